"""Files checked on several cores, where there are enough of them to pay for starting the processes."""

import signal
from collections.abc import Iterator

from ..core.cache import built_in_cache
from ..filing.sources import is_plan_file
from .checking import Checked, Checker
from .selection import Target

_PLAN_FILES_TO_A_DRAFT = 40
"""So many plan files take about as long as one draft."""
_DRAFTS_WORTH_A_PROCESS = 2
_checker_of_this_worker: list[Checker] = []


def check_each(checker: Checker, targets: list[Target], jobs: int) -> Iterator[Checked]:
    """The result for each target in order, using at most `jobs` processes."""
    plan_files = sum(is_plan_file(target.path) for target in targets)
    drafts = len(targets) - plan_files
    work_in_drafts = drafts + plan_files // _PLAN_FILES_TO_A_DRAFT
    processes = min(jobs, work_in_drafts // _DRAFTS_WORTH_A_PROCESS)
    done = 0
    if processes > 1:
        files_at_a_time = _PLAN_FILES_TO_A_DRAFT
        if drafts:
            files_at_a_time = 1
        for checked in _check_in_processes(checker, targets, processes, files_at_a_time):
            done += 1
            yield checked
    for target in targets[done:]:
        yield checker.check(target)


def _check_in_processes(
    checker: Checker, targets: list[Target], processes: int, files_at_a_time: int
) -> Iterator[Checked]:
    """It stops early if a worker is killed, say for memory, and leaves the rest to its caller."""
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool = ProcessPoolExecutor(processes, initializer=_start_worker, initargs=(checker,))
    try:
        yield from pool.map(_check_in_worker, targets, chunksize=files_at_a_time)
    except BrokenProcessPool:
        return
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(checker: Checker) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C for all.
    _checker_of_this_worker.append(checker)


def _check_in_worker(target: Target) -> Checked:
    checked = _checker_of_this_worker[0].check(target)
    built_in_cache().save()  # A worker ends without running its exit handlers.
    return checked
