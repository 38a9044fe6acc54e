"""Which files the hook checks: the plans and drafts that a change touches."""

import os
from collections.abc import Callable, Iterable

from ..core.vocabulary import pattern
from ..filing.sources import is_plan_file
from .selection import Selection, files_under, found_target, has_draft_suffix, is_named_as_plan, links_of, once_each
from .settings import CONFIGURATION


def select_changed(paths: Iterable[str], excluded: Callable[[str], bool]) -> Selection:
    """Of these changed files, the plans and drafts; and each plan below this folder that points to one of them."""
    changed = list(paths)
    candidates = list(changed)
    if any(os.path.basename(path) == CONFIGURATION for path in changed):
        candidates += files_under(os.curdir)  # A new configuration may change any verdict.
    found = [path for path in candidates if _looks_like_a_plan_or_draft(path)]
    found += _plans_that_point_to(changed)
    return once_each([found_target(path) for path in found if not excluded(path)])


def _looks_like_a_plan_or_draft(path: str) -> bool:
    """A repository holds many other files, so the hook goes by their names and by a folder called `plans`."""
    *folders, name = os.path.normpath(path).split(os.sep)
    if is_plan_file(name):
        return not name.startswith(".") and ("plans" in folders or is_named_as_plan(name))
    if has_draft_suffix(name):
        return "plans" in folders or bool(pattern("files", "draft_name").search(name))
    return False


def _plans_that_point_to(changed: list[str]) -> list[str]:
    """The plan files below this folder that point to a changed file, directly or through an earlier version."""
    links_by_plan = {
        path: {os.path.realpath(link) for _, link in links_of(path)}
        for path in files_under(os.curdir)
        if is_plan_file(path) and _looks_like_a_plan_or_draft(path)
    }
    touched = {os.path.realpath(path) for path in changed}
    found = []
    while reached := [path for path, links in links_by_plan.items() if links & touched]:
        for path in reached:
            found.append(path)
            touched.add(os.path.realpath(path))
            del links_by_plan[path]
    return found
