"""`jililint check`."""

import os
from collections.abc import Sequence
from datetime import date

import click

from ..core.errors import InputError, refusal
from ..core.files import read_bytes
from ..core.logic import lift
from ..core.text import Text
from ..reports.render import FORMATS, render
from ..results import SEVERITIES, FileReport, Finding, Run, Severity
from ..run import batch
from . import console
from .console import language
from .options import as_of_option, both, config_option, format_option, lang_option, make_checker, rules_option
from .output import refuse_input, require_replaceable, write_copy, write_report

_FOR_PEOPLE = ("text", "concise")


def _ids(given: Sequence[str]) -> tuple[str, ...]:
    return tuple(name for text in given for name in text.replace("，", ",").replace(",", " ").split())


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
@click.option("--summary", metavar="FILE", help=both("与该草案摘要核对。", "Compare with this summary."))
@click.option("--amends", metavar="FILE", help=both("与变更前的版本核对。", "Compare with the version that it amends."))
@click.option(
    "--roster", metavar="FILE", help=both("激励对象名单（XLSX 或 CSV）。", "The list of grantees, as XLSX or CSV.")
)
@click.option("--prices", metavar="FILE", help=both("日行情导出文件。", "An export of daily prices."))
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
    changed: bool,
    jobs: int | None,
    **linked: str | None,
) -> int:
    links = {name: path for name, path in linked.items() if path}
    if output == "-":
        output = None
    if output:
        refuse_input(output, [*paths, *links.values()])
        require_replaceable(output)  # Said now, and not after a long run.
    try:
        checker = make_checker(
            config,
            paths,
            rules,
            as_of=as_of,
            links=links,
            select=_ids(select),
            ignore=_ids(ignore),
            detailed=format_ == "html",
        )
        with console.progress_bar(language()) as progress:
            run = batch.run(
                checker,
                paths,
                changed=changed,
                jobs=jobs or min(os.cpu_count() or 1, 8),
                progress=progress,
                leaving=annotate,
            )
    except InputError as error:
        if format_ in _FOR_PEOPLE:
            raise
        run = Run((FileReport(error.faults[0].place.path, error),))
        _deliver(run, format_, output)
        return 2
    _deliver(run, format_, output)
    if annotate:
        _annotate(run, annotate)
    configuration = checker.configuration
    return run.exit_status(
        fail_on or lift(configuration.fail_on) or "error", fail_on_unknown or bool(lift(configuration.fail_on_unknown))
    )


def _deliver(run: Run, format_: str, output: str | None) -> None:
    if output:
        write_report(output, render(run, format_, language()).encode("utf-8", "replace"))
    else:
        report = render(run, format_, language(), colour=console.wants_colour(), width=console.width())
        console.show(report, for_people=format_ in _FOR_PEOPLE)


def _annotate(run: Run, folder: str) -> None:
    from ..reports.annotate import annotate

    drafts: dict[str, list[Finding]] = {}
    for report in run.files:
        for path, _ in report.inputs:
            if path.lower().endswith(".docx"):
                drafts.setdefault(path, []).extend(report.findings)
    if not drafts:
        raise refusal(
            folder, "没有可批注的 Word 草案（.docx）。", "No Word draft (.docx) was checked, so none is commented."
        )
    for path in drafts:
        refuse_input(os.path.join(folder, os.path.basename(path)), drafts)
    for path, findings in drafts.items():
        data = annotate(read_bytes(path), path, findings, language())
        copy = write_copy(os.path.join(folder, os.path.basename(path)), data)
        console.tell(Text(f"批注副本：{copy}", f"Commented copy: {copy}").say(language()))
