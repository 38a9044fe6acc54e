"""Which files a run checks: those named, those in folders, and for the hook those that a change touches."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ..core.errors import InputError
from ..core.fact import Fact
from ..core.files import decode, read_bytes
from ..core.vocabulary import pattern
from ..filing.kinds import LINKED_KINDS
from ..filing.sources import is_plan_file, linked_paths
from ..plan.file import read_plan_file
from ..plan.model import Plan

_DRAFT_SUFFIXES = (".docx", ".pdf", ".md", ".markdown", ".txt", ".doc", ".wps")
_PLAN_NAME = re.compile(r"\.plan\.(?:ya?ml|json)$", re.IGNORECASE)
_LINK_LINE = re.compile(
    rf"""\b({"|".join(kind.name for kind in LINKED_KINDS)})["']? ?[:：] ?["']?([^"'#,}}\n]{{1,999}})"""
)
CONFIGURATION = ".jililint.yaml"
_ALSO_ALONE = ("summary", "amends")
_NOT_ENTERED = ("node_modules", "__pycache__", "site-packages")


class Target(NamedTuple):
    path: str
    named: bool
    """A file that was asked for by name is refused if it is some other document. Any other is skipped."""


class Selection(NamedTuple):
    targets: list[Target]
    skipped: list[str]


def _walk(folder: str) -> Iterator[str]:
    """Every file that might be checked. A folder that can't be listed is yielded itself, to be reported."""
    unreadable: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unreadable.append):
        folders[:] = sorted(name for name in folders if name[0] != "." and name not in _NOT_ENTERED)
        for name in sorted(names):
            if name[0] != "." and (is_plan_file(name) or name.lower().endswith(_DRAFT_SUFFIXES)):
                yield os.path.join(parent, name).removeprefix(os.curdir + os.sep)
    yield from (error.filename for error in unreadable)


def links_of(path: str) -> dict[str, str]:
    """The files that a plan file points to. A faulty one still has inputs, which its lines give."""
    text = ""
    try:
        text = decode(data := read_bytes(path), path)
        plan = read_plan_file(data, path)
    except InputError:
        plan = Plan()
        for name, value in _LINK_LINE.findall(text):
            setattr(plan, name, Fact(value.strip().replace("\0", "")))
    return {kind.name: os.path.realpath(link) for kind, link in linked_paths(plan, path)}


def _is_lock_file(path: str) -> bool:
    return os.path.basename(path).startswith("~$")


def _expanded(path: str) -> list[str]:
    """Windows leaves wildcards to the program."""
    if os.path.lexists(path) or not re.search(r"[*?]", path):
        return [path]
    from glob import glob

    return sorted(glob(path, recursive=True)) or [path]


def select(paths: Iterable[str], excluded: Callable[[str], bool]) -> Selection:
    targets: list[Target] = []
    for path in (match for given in paths for match in _expanded(given)):
        if os.path.isdir(path):
            targets += [Target(found, bool(_PLAN_NAME.search(found))) for found in _walk(path) if not excluded(found)]
        else:
            targets.append(Target(path, True))
    return _once_each(targets)


def _once_each(targets: list[Target]) -> Selection:
    """A draft that a plan file in the run names is checked with that plan, and not again alone.

    A summary or an earlier version is only compared with its plan, so it keeps a check of its own.
    """
    taken: set[str] = set()
    if not all(is_plan_file(target.path) for target in targets):
        for path in (target.path for target in targets if is_plan_file(target.path)):
            taken |= {link for name, link in links_of(path).items() if name not in _ALSO_ALONE}
    chosen: dict[str, Target] = {}
    for target in targets:
        same_file = os.path.abspath(target.path)
        if (target.named or same_file not in chosen) and not (taken and os.path.realpath(target.path) in taken):
            chosen[same_file] = target
    skipped = [target.path for target in chosen.values() if _is_lock_file(target.path)]
    return Selection([target for target in chosen.values() if not _is_lock_file(target.path)], skipped)


def _is_the_hooks(path: str) -> bool:
    *folders, name = os.path.normpath(path).split(os.sep)
    if is_plan_file(name):
        return name[0] != "." and ("plans" in folders or bool(_PLAN_NAME.search(name)))
    return name.lower().endswith(_DRAFT_SUFFIXES) and bool(
        "plans" in folders or pattern("files", "draft_name").search(name)
    )


def select_changed(paths: Iterable[str], excluded: Callable[[str], bool]) -> Selection:
    """Of these changed files, the plans and drafts; and each plan below this folder that points to one of them."""
    changed = list(paths)
    touched = {os.path.realpath(path) for path in changed}
    plans = {
        path: set(links_of(path).values()) for path in _walk(os.curdir) if is_plan_file(path) and _is_the_hooks(path)
    }
    if any(os.path.basename(path) == CONFIGURATION for path in changed):
        changed += _walk(os.curdir)
    found = [path for path in changed if _is_the_hooks(path)]
    while reached := [path for path, links in plans.items() if links & touched]:
        found += reached
        touched |= {os.path.realpath(path) for path in reached}
        plans = {path: links for path, links in plans.items() if path not in reached}
    return _once_each([Target(path, bool(_PLAN_NAME.search(path))) for path in found if not excluded(path)])
