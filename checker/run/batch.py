"""Many files checked as one run, each under its nearest configuration."""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

from ..core.errors import refusal
from ..core.logic import lift
from ..filing.sources import Source, name_of
from ..results import FileReport, Finding, Run
from .changes import select_changed
from .checking import Checked, Checker
from .selection import Selection, Target, select
from .settings import Configuration, nearest_configuration, read_configuration
from .workers import check_each

Progress = Callable[[int, int], None]
"""It is told how many files are done, and of how many."""


def run(
    checker: Checker,
    sources: Sequence[Source],
    *,
    changed: bool = False,
    jobs: int = 1,
    progress: Progress | None = None,
    output_folders: Sequence[str] = (),
) -> Run:
    """Check files and folders or, if they are the `changed` files of a commit, the plans that they touch."""
    configuration = checker.configuration
    checker.load_rules()
    if not sources and not changed:
        sources = configuration.located(configuration.paths)
    targets, skipped = _selection(configuration, sources, changed, output_folders)
    options = " ".join(f"--{name}" for name in checker.links)
    if checker.enclosed:
        options = f"{options} --with".strip()
    if options and len(targets) > 1:
        raise refusal("", f"{options} 只能用于一个文件。", f"With {options}, check one file at a time.")

    results: dict[Target, Checked] = {}
    stale_waivers: list[Finding] = []
    for own_checker, group in _grouped_by_configuration(checker, targets):
        for target, checked in zip(group, check_each(own_checker, group, jobs), strict=True):
            results[target] = checked
            if progress:
                progress(len(results), len(targets))
        stale_waivers += _stale_waivers(own_checker, [results[target] for target in group], changed)

    reports = [report for target in targets if (report := results[target].report)]
    skipped += [target.path for target in targets if not results[target].report]
    if not reports and not changed:  # A gate must not turn green because it found nothing to check.
        reports = [_nothing_found(name_of(source), len(skipped)) for source in sources or [""]]
    return Run(
        files=tuple(reports),
        skipped=tuple(skipped),
        findings=tuple(stale_waivers),
        law_reviewed=checker.book.law.reviewed,
        fail_on=lift(configuration.fail_on) or "error",
        fail_on_unknown=bool(lift(configuration.fail_on_unknown)),
    )


def _selection(
    configuration: Configuration, sources: Sequence[Source], changed: bool, output_folders: Sequence[str]
) -> Selection:
    def excluded(path: str) -> bool:
        if os.path.realpath(os.path.dirname(path)) in map(os.path.realpath, output_folders):
            return True  # It is one of our own commented copies.
        return configuration.excludes(path)

    if changed:
        return select_changed(map(name_of, sources), excluded)
    return select(sources, excluded)


def _grouped_by_configuration(checker: Checker, targets: list[Target]) -> list[tuple[Checker, list[Target]]]:
    """A file is checked under its nearest configuration, whatever else is in the run."""
    if not checker.configuration.gives_way:
        return [(checker, targets)]
    nearest = cache(nearest_configuration)
    targets_by_configuration: dict[str, list[Target]] = {}
    for target in targets:
        path = checker.configuration.path
        if isinstance(target.source, str):
            path = nearest(os.path.dirname(target.source)) or path
        targets_by_configuration.setdefault(path, []).append(target)

    groups = []
    for path, group in targets_by_configuration.items():
        own_checker = checker
        if path != checker.configuration.path:
            own_checker = replace(checker, configuration=read_configuration(path))
            own_checker.load_rules()
        groups.append((own_checker, group))
    return groups


def _stale_waivers(checker: Checker, results: list[Checked], changed: bool) -> tuple[Finding, ...]:
    """The findings on the configuration's waivers, as far as the files that were read can tell."""
    reports = [result.report for result in results if result.report]
    paths_read = [path for report in reports for path, _ in report.inputs]
    if not paths_read:
        return ()
    waivers = checker.waivers_for(paths_read)
    used = {place for result in results for place in result.used_waivers}
    if changed or any(report.problem for report in reports):
        # One that names no path may be meant for a file that this run did not read.
        used |= {waiver.place for waiver in waivers if not waiver.path}
    return checker.stale_verdict(waivers, used).findings


def _nothing_found(path: str, skipped: int) -> FileReport:
    problem = refusal(
        path,
        f"没有找到计划文件或草案（已跳过 {skipped} 个其他文件）。请给出文件或文件夹的路径。",
        f"No plan file or draft was found ({skipped} other files were skipped). Name a file or a folder that has one.",
    )
    return FileReport(path, problem)
