"""Many files checked as one run, on several cores where that pays."""

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache

from ..core.errors import refusal
from ..filing.sources import is_plan_file
from ..results import FileReport, Finding, Run
from .checking import Checked, Checker
from .selection import Target, select, select_changed
from .settings import nearest, read_configuration

Progress = Callable[[int, int], None]
_PLANS_TO_A_DRAFT = 40
_DRAFTS_WORTH_A_PROCESS = 2
_worker: list[Checker] = []


def run(
    checker: Checker,
    paths: Sequence[str],
    *,
    changed: bool = False,
    jobs: int = 1,
    progress: Progress | None = None,
    leaving: str | None = None,
) -> Run:
    """`leaving` is a folder of the run's own output, whose files are not checked."""
    configuration = checker.configuration
    _ = checker.rules  # A wrong rule file or rule id is the call's fault, not each file's.
    paths = paths or ([] if changed else configuration.located(configuration.paths))

    def excluded(path: str) -> bool:
        if leaving and os.path.realpath(os.path.dirname(path)) == os.path.realpath(leaving):
            return True
        return any(configuration.matches(path, glob.value) for glob in configuration.exclude or [])

    targets, skipped = (select_changed if changed else select)(paths, excluded)
    if checker.links and len(targets) > 1:
        options = " ".join(f"--{name}" for name in checker.links)
        raise refusal("", f"{options} 只能用于一个文件。", f"With {options}, check one file at a time.")
    groups = _by_configuration(checker, targets)
    results: dict[Target, Checked] = {}
    findings: list[Finding] = []
    for own, members in groups:
        for target, checked in zip(members, _each(own, members, jobs), strict=True):
            results[target] = checked
            if progress:
                progress(len(results), len(targets))
        findings += _stale_waivers(own, [results[target] for target in members], changed)
    reports = [report for target in targets if (report := results[target].report)]
    skipped += [target.path for target in targets if not results[target].report]
    if not reports and not changed:
        reports = [_nothing_in(path, len(skipped)) for path in paths or [""]]
    return Run(tuple(reports), tuple(skipped), tuple(findings), checker.book.law.reviewed)


def _by_configuration(checker: Checker, targets: list[Target]) -> list[tuple[Checker, list[Target]]]:
    """A file is checked under its nearest configuration, whatever else is in the run."""
    configuration = checker.configuration
    if not configuration.yields:
        return [(checker, targets)]
    own, find = configuration.place and configuration.place.path, cache(nearest)
    members: dict[str | None, list[Target]] = {}
    for target in targets:
        members.setdefault(find(os.path.dirname(target.path)) or own, []).append(target)
    groups = [
        (replace(checker, configuration=read_configuration(path)) if path and path != own else checker, group)
        for path, group in members.items()
    ]
    _ = [each.rules for each, _ in groups]
    return groups


def _stale_waivers(checker: Checker, results: list[Checked], changed: bool) -> list[Finding]:
    reports = [result.report for result in results if result.report]
    read = [path for report in reports for path, _ in report.inputs]
    judged = checker.waivers_for(read) if read else []
    used = {place for result in results for place in result.used_waivers}
    if changed or any(report.problem for report in reports):
        # One that names no path may be meant for a file that this run did not read.
        used |= {waiver.place for waiver in judged if not waiver.path}
    return list(checker.stale_verdict(judged, used).findings)


def _nothing_in(path: str, skipped: int) -> FileReport:
    problem = refusal(
        path,
        f"没有找到计划文件或草案（已跳过 {skipped} 个其他文件）。请给出文件或文件夹的路径。",
        f"No plan file or draft was found ({skipped} other files were skipped). Name a file or a folder that has one.",
    )
    return FileReport(path, problem)


def _start_worker(checker: Checker) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C for all.
    _worker.append(checker)


def _check_in_worker(target: Target) -> Checked:
    return _worker[0].check(target)


def _each(checker: Checker, targets: list[Target], jobs: int) -> Iterator[Checked]:
    plans = sum(is_plan_file(target.path) for target in targets)
    drafts = len(targets) - plans
    jobs = min(jobs, (drafts + plans // _PLANS_TO_A_DRAFT) // _DRAFTS_WORTH_A_PROCESS)
    done = 0
    if jobs > 1:
        from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

        pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(checker,))
        try:
            for checked in pool.map(_check_in_worker, targets, chunksize=1 if drafts else _PLANS_TO_A_DRAFT):
                done += 1
                yield checked
        except BrokenProcessPool:
            pass  # A worker was killed, say for memory. The rest is checked here.
        finally:
            pool.shutdown(cancel_futures=True)
    yield from map(checker.check, targets[done:])
