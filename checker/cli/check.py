"""`jililint check`."""

import os
from datetime import date
from typing import Any

import click

from .. import api
from ..core.errors import InputError, refusal
from ..core.files import read_bytes
from ..core.text import Text
from ..reports.render import FORMATS, render
from ..results import SEVERITIES, FileReport, Finding, Run, Severity
from . import console
from .console import language
from .options import (
    as_of_option,
    both,
    config_option,
    configure,
    format_option,
    lang_option,
    link_options,
    rules_option,
)
from .output import refuse_input, require_replaceable, write_copy, write_report

_FORMATS_FOR_PEOPLE = ("text", "concise")
_MOST_JOBS_BY_DEFAULT = 8


@click.command(help=both("检查计划文件、草案及其所在的文件夹。", "Check plan files, drafts, and folders of them."))
@click.argument("paths", nargs=-1)
@format_option(*FORMATS)
@click.option("--output", "-o", metavar="FILE", help=both("把报告写入文件。", "Write the report to a file."))
@lang_option
@as_of_option
@click.option(
    "--fail-on",
    type=click.Choice(SEVERITIES),
    help=both("达到该级别即不通过；默认 error。", "The least severity that fails; by default error."),
)
@click.option(
    "--fail-on-unknown", is_flag=True, help=both("有无法判断的规则即不通过。", "Fail when a rule lacks a fact.")
)
@click.option(
    "--select",
    metavar="RULES",
    multiple=True,
    help=both("只运行这些规则或分组，以逗号分隔。", "Run only these rules or groups, parted by commas."),
)
@click.option(
    "--ignore", metavar="RULES", multiple=True, help=both("不运行这些规则或分组。", "Leave out these rules or groups.")
)
@rules_option
@config_option
@click.option(
    "--annotate",
    metavar="DIR",
    help=both("把带批注的 Word 副本写入该文件夹。", "Write commented copies of Word drafts to this folder."),
)
@click.option(
    "--redline",
    metavar="DIR",
    help=both(
        "把带批注和修订的 Word 副本写入该文件夹。",
        "Write copies of Word drafts to this folder, with the comments and with the fixes as tracked changes.",
    ),
)
@click.option(
    "--with",
    "papers",
    metavar="FILE",
    multiple=True,
    help=both(
        "一并检查的文件，如法律意见书、摘要、名单或行情；自动识别种类，可多次给出。",
        "A file that goes with the plan, such as the legal opinion, summary, roster or prices. Repeat it for each.",
    ),
)
@link_options
@click.option(
    "--changed",
    is_flag=True,
    help=both(
        "把路径视为改动过的文件，只检查受影响的计划（供钩子使用）。",
        "Take the paths as changed files, and check the plans that they touch. The hook uses this.",
    ),
)
@click.option(
    "--jobs",
    type=click.IntRange(1),
    metavar="N",
    help=both("并行进程数；默认为 CPU 核数。", "Processes to use; by default one a core."),
)
def check(
    paths: tuple[str, ...],
    format_: str,
    output: str | None,
    as_of: date | None,
    fail_on: Severity | None,
    fail_on_unknown: bool,
    select: tuple[str, ...],
    ignore: tuple[str, ...],
    rules: tuple[str, ...],
    config: str | None,
    annotate: str | None,
    redline: str | None,
    papers: tuple[str, ...],
    changed: bool,
    jobs: int | None,
    **links: Any,
) -> int:
    if output == "-":
        output = None
    if output:  # Said now, and not after a long run.
        refuse_input(output, [*paths, *papers, *filter(None, links.values())])
        require_replaceable(output)
    try:
        configuration = configure(config, paths)
        with console.progress_bar(language()) as progress:
            run = api.check(
                paths,
                as_of=as_of,
                select=select,
                ignore=ignore,
                rules=rules,
                config=configuration,
                papers=papers,
                jobs=jobs or min(os.cpu_count() or 1, _MOST_JOBS_BY_DEFAULT),
                changed=changed,
                detailed=format_ == "html",
                progress=progress,
                output_folder=[folder for folder in (annotate, redline) if folder],
                **links,
            )
    except InputError as error:
        if format_ in _FORMATS_FOR_PEOPLE:
            raise
        # A program that reads the report must find the error in it.
        failed = Run((FileReport(error.faults[0].place.path, error),))
        _deliver(failed, format_, output)
        return failed.exit_status()
    _deliver(run, format_, output)
    if annotate:
        _write_word_copies(run, annotate, redline=False)
    if redline:
        _write_word_copies(run, redline, redline=True)
    return run.exit_status(fail_on, fail_on_unknown or run.fail_on_unknown)


def _deliver(run: Run, format_: str, output: str | None) -> None:
    if output:
        write_report(output, render(run, format_, language()).encode("utf-8", "replace"))
    else:
        report = render(run, format_, language(), colour=console.wants_colour(), width=console.width())
        console.show(report, for_people=format_ in _FORMATS_FOR_PEOPLE)


def _write_word_copies(run: Run, folder: str, *, redline: bool) -> None:
    from ..reports.annotate import annotate, commented

    findings_by_draft: dict[str, list[Finding]] = {}
    for report in run.files:
        for path, _ in report.inputs:
            if path.lower().endswith(".docx"):
                findings_by_draft.setdefault(path, []).extend(commented(report))
    if not findings_by_draft:
        raise refusal(
            folder, "没有可批注的 Word 草案（.docx）。", "No Word draft (.docx) was checked, so none is commented."
        )
    copies = {path: os.path.join(folder, os.path.basename(path)) for path in findings_by_draft}
    for copy in copies.values():  # All are vetted before any is written.
        refuse_input(copy, findings_by_draft)
    for path, findings in findings_by_draft.items():
        written = write_copy(copies[path], annotate(read_bytes(path), path, findings, language(), redline=redline))
        if redline:
            console.tell(Text(f"修订副本：{written}", f"Redlined copy: {written}").say(language()))
        else:
            console.tell(Text(f"批注副本：{written}", f"Commented copy: {written}").say(language()))
