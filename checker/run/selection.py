"""Which files a run checks: those that are named, and those in the folders that are named."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ..core.errors import InputError
from ..core.fact import Fact
from ..core.files import decode
from ..filing.kinds import LINKED_KINDS, PAPERS, Kind
from ..filing.sources import NamedBytes, Source, bytes_of, identity_of, is_plan_file, linked_paths, name_of
from ..plan.file import read_plan_file
from ..plan.model import Plan
from .wildcards import is_lock_file, matching_paths

_DRAFT_SUFFIXES = (".docx", ".pdf", ".md", ".markdown", ".txt", ".doc", ".wps")
_PLAN_SUFFIXES = (".plan.yaml", ".plan.yml", ".plan.json")
_FOLDERS_NOT_ENTERED = ("node_modules", "__pycache__", "site-packages")
_LINK_KEYS = "|".join(kind.name for kind in LINKED_KINDS)
_LINK_LINE = re.compile(rf"""\b({_LINK_KEYS})["']? ?[:：] ?["']?([^"'#,}}\n]{{1,999}})""")
_LIST_OF_PAPERS = re.compile(rf"""\b{PAPERS.name}["']? ?[:：](\s*\[[^]]*|.*(?:\n *- .*)*)""")
_ITEM = re.compile(r"""(?![\s-])[^"'#,\[\n\0]{1,999}""")


class Target(NamedTuple):
    source: Source
    named: bool
    """A file that was asked for by name is refused if it is some other document. Any other is skipped."""

    @property
    def path(self) -> str:
        return name_of(self.source)


class Selection(NamedTuple):
    targets: list[Target]
    skipped: list[str]


def select(sources: Iterable[Source], excluded: Callable[[str], bool]) -> Selection:
    """The files to check. Only those that are found in a folder can be `excluded`."""
    targets: list[Target] = []
    for source in sources:
        if isinstance(source, NamedBytes):
            targets.append(Target(source, named=True))
            continue
        for path in matching_paths(source):
            if os.path.isdir(path):
                targets += [found_target(file) for file in files_under(path) if not excluded(file)]
            else:
                targets.append(Target(path, named=True))
    return once_each(targets)


def has_draft_suffix(path: str) -> bool:
    return path.lower().endswith(_DRAFT_SUFFIXES)


def is_named_as_plan(path: str) -> bool:
    """Whether its name, such as `a.plan.yaml`, says that it is a plan and no other YAML or JSON."""
    return path.lower().endswith(_PLAN_SUFFIXES)


def found_target(path: str) -> Target:
    """A file that nobody named. It counts as named all the same if its own name calls it a plan."""
    return Target(path, named=is_named_as_plan(path))


def files_under(folder: str) -> Iterator[str]:
    """Every file that might be checked. A folder that can't be listed is yielded itself, to be reported."""
    unreadable: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unreadable.append):
        folders[:] = sorted(name for name in folders if not name.startswith(".") and name not in _FOLDERS_NOT_ENTERED)
        for name in sorted(names):
            if not name.startswith(".") and (is_plan_file(name) or has_draft_suffix(name)):
                yield os.path.join(parent, name).removeprefix(os.curdir + os.sep)
    for error in unreadable:
        yield error.filename


def links_of(plan_file: Source) -> Iterator[tuple[Kind, str]]:
    """The files that a plan file points to. A faulty one still has inputs, which its lines give."""
    path, text = name_of(plan_file), ""
    try:
        data = bytes_of(plan_file)
        text = decode(data, path)
        plan = read_plan_file(data, path)
    except InputError:
        plan = Plan()
        for key, link in _LINK_LINE.findall(text):
            if key != PAPERS.name:
                setattr(plan, key, Fact(link.strip().replace("\0", "")))
        for listed in _LIST_OF_PAPERS.findall(text):
            plan.papers = [Fact(link.strip()) for link in _ITEM.findall(listed)]
    return linked_paths(plan, path)


def once_each(targets: list[Target]) -> Selection:
    """Drop repeats, Word's lock files, and the files that are checked along with a plan file in the run."""
    checked_with_a_plan = _checked_with_a_plan(targets)
    chosen: dict[Source, Target] = {}
    for target in targets:
        if checked_with_a_plan and identity_of(target.source) in checked_with_a_plan:
            continue
        same_file = target.source
        if isinstance(same_file, str):
            same_file = os.path.abspath(same_file)
        if target.named or same_file not in chosen:
            chosen[same_file] = target
    return Selection(
        targets=[target for target in chosen.values() if not is_lock_file(target.path)],
        skipped=[target.path for target in chosen.values() if is_lock_file(target.path)],
    )


def _checked_with_a_plan(targets: list[Target]) -> set[tuple[str, str]]:
    """The identities of the drafts, rosters and prices that the run's plan files point to."""
    plan_files = [target.source for target in targets if is_plan_file(target.path)]
    if len(plan_files) == len(targets):
        return set()  # There is nothing to drop, so the plan files need not be read twice.
    identities = set()
    for plan_file in plan_files:
        for kind, path in links_of(plan_file):
            if kind.only_compared:
                continue
            if isinstance(plan_file, NamedBytes):
                identities.add(identity_of(plan_file._replace(name=path)))
            else:
                identities.add(identity_of(path))
    return identities
