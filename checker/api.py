"""The Python API. What `jililint` exports is kept working from release to release; its submodules are not."""

import os
from collections.abc import Iterable
from datetime import date
from typing import Any

from .core.errors import refusal
from .core.text import Language
from .filing.load import open_filing
from .reports import render as formats
from .results import Run
from .run import batch
from .run.checking import Checker
from .run.settings import find_configuration, read_configuration

Path = str | os.PathLike[str]


def check(
    paths: Path | Iterable[Path],
    *,
    as_of: date | None = None,
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    rules: Iterable[Path] = (),
    config: Path | None = None,
    summary: Path | None = None,
    amends: Path | None = None,
    roster: Path | None = None,
    prices: Path | None = None,
    jobs: int = 1,
) -> Run:
    """Check plan files, drafts and folders, as `jililint check` does.

    A file that can't be read gets a report with a `problem`. A wrong configuration, rule file or rule id raises
    InputError.
    """
    names = [os.fspath(paths)] if isinstance(paths, str | os.PathLike) else [os.fspath(path) for path in paths]
    links = {"summary": summary, "amends": amends, "roster": roster, "prices": prices}
    checker = Checker(
        read_configuration(os.fspath(config)) if config else find_configuration(names),
        date.today(),
        as_of,
        {name: os.fspath(path) for name, path in links.items() if path},
        tuple(os.fspath(folder) for folder in rules),
        tuple(select),
        tuple(ignore),
    )
    return batch.run(checker, names, jobs=jobs)


def read_draft(path: Path) -> dict[str, Any]:
    """The facts of a draft, as `jililint extract --format json` prints them. Raises InputError."""
    from .plan.writing import as_data

    return as_data(open_filing(os.fspath(path)).facts)


def render(run: Run, format: str = "text", language: Language = "en") -> str:
    """A run in one of the formats of `jililint check --format`."""
    if format not in formats.FORMATS:
        raise refusal("", f"没有 {format} 这种格式。", f"There is no format {format}.")
    return formats.render(run, format, language)
