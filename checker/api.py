"""The Python API, on which the command line stands.

What `jililint` exports is kept working from release to release; its submodules are not.
"""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

from .core.errors import refusal
from .core.text import Language
from .filing.enclosures import kind_of_source
from .filing.load import open_filing
from .filing.sources import bytes_of, name_of
from .plan.model import Plan
from .reports import render as formats
from .results import Agenda, Run
from .run import arguments, batch
from .run.arguments import File, Path
from .run.checking import Checker
from .run.rule_choice import rule_names
from .run.settings import Configuration, find_configuration, read_configuration


def check(
    paths: File | Iterable[File],
    *,
    as_of: date | None = None,
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    rules: Path | Iterable[Path] = (),
    config: File | Configuration | None = None,
    summary: File | None = None,
    amends: File | None = None,
    roster: File | None = None,
    prices: File | None = None,
    papers: File | Iterable[File] = (),
    kinds: Mapping[str, str] | None = None,
    jobs: int = 1,
    changed: bool = False,
    detailed: bool = True,
    progress: batch.Progress | None = None,
    output_folder: str | Iterable[str] | None = None,
) -> Run:
    """Check plan files, drafts and folders, as `jililint check` does.

    Each file is a path, or a pair of a name and bytes. A plan file that is given as bytes can point only to the other
    files that are given so. A file that can't be read gets a report with a `problem`. A wrong configuration, rule file
    or rule id raises InputError.

    `papers` are the files of `--with`: the papers that are filed with the plan, and its summary, roster or prices.
    Each is taken for what `recognise` says it is, unless `kinds` gives another kind under the file's name.

    With `changed`, the paths are the files of a commit. Without `detailed`, the run is quicker but lacks the headroom
    and the overview that HTML shows. `progress` is told how many files are done, and of how many. Files that are found
    in `output_folder`, or in any of several, are not checked.

    >>> plan = b"awards: [{instrument: option, total: 100, reserve: 30}]"
    >>> check(("plan.yaml", plan), select="reserve-cap").files[0].outcomes
    {'reserve-cap': 'fail'}
    """
    sources = arguments.sources_of(paths)
    links = arguments.links_given({"summary": summary, "amends": amends, "roster": roster, "prices": prices})
    enclosed = arguments.enclosed_files(papers)
    checker = Checker(
        configuration_for(sources, config),
        today=date.today(),
        as_of=as_of,
        links=links,
        enclosed=enclosed,
        overrides=arguments.kinds_given(kinds),
        rule_folders=arguments.folders_of(rules),
        select=rule_names(select),
        ignore=rule_names(ignore),
        detailed=detailed,
        in_memory=arguments.files_in_memory([*sources, *links.values(), *enclosed]),
    )
    output_folders = arguments.folders_of(output_folder or ())
    return batch.run(checker, sources, changed=changed, jobs=jobs, progress=progress, output_folders=output_folders)


def recognise(file: File) -> str:
    """What a file is, such as `draft`, `plan`, `prices` or `legal-opinion`. Raises InputError if it can't be read.

    >>> recognise(("a.md", "# 甲公司2026年股票期权激励计划实施考核管理办法".encode()))
    'appraisal-rules'
    """
    return kind_of_source(arguments.only_source_of(file), {})


def read_draft(path: File) -> dict[str, Any]:
    """The facts of a draft, as `jililint extract --format json` prints them. Raises InputError."""
    from .plan.writing import as_data

    return as_data(read_facts(path))


def render(run: Run, format: str = "text", language: Language = "en") -> str:
    """A run in one of the formats of `jililint check --format`."""
    if format not in formats.FORMATS:
        raise refusal("", f"没有 {format} 这种格式。", f"There is no format {format}.")
    return formats.render(run, format, language)


def word_copy(file: File, run: Run, *, redline: bool = False, language: Language = "en") -> bytes:
    """A copy of a Word file that `run` checked, with each finding as a comment. Raises InputError.

    With `redline`, the findings' fixes are tracked changes in it too.
    """
    from .reports.annotate import copy_for

    source = arguments.only_source_of(file)
    return copy_for(run, bytes_of(source), name_of(source), language, redline=redline)


def read_facts(file: File) -> Plan:
    """The facts of a draft or a plan file, each with its place. Raises InputError."""
    return open_filing(arguments.only_source_of(file)).facts


def dates(
    file: File,
    *,
    config: File | Configuration | None = None,
    beside: Iterable[File] = (),
    instrument: str | None = None,
) -> Agenda:
    """The grant days, deadlines and windows that `jililint dates` shows. Raises InputError.

    `beside` holds the files that a plan file points to, where it is given as bytes. `instrument`, such as
    `option`, gives the days for a grant of that one alone.
    """
    from .run.agenda import agenda

    source = arguments.only_source_of(file)
    in_memory = arguments.files_in_memory(arguments.sources_of(beside))
    checker = Checker(configuration_for([source], config), today=date.today(), in_memory=in_memory)
    return agenda(checker.open(source), instrument)


def configuration_for(files: Iterable[File], config: File | Configuration | None = None) -> Configuration:
    """The configuration that is named, or else the one that is nearest to these files."""
    if isinstance(config, Configuration):
        return config
    if config:
        return read_configuration(arguments.only_source_of(config))
    return find_configuration(arguments.sources_of(files))
