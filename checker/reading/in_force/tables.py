"""Reads a table of the company's plans, with a row for each."""

from collections.abc import Sequence
from functools import partial

from ...core.vocabulary import pattern
from ...formats.model import Document, Passage, Table
from ..prose import prose_of
from ..scope import scope_of
from ..tables.cells import figure_in, is_amount, unit_in_header, unit_in_titles
from ..tables.header import plain_words
from ..whose_plan import names_another_plan
from .statements import Kind, OtherPlans, PlanFigure, Plans, kind_by_words, plans_named
from .wording import LEAST_GRANT

_words = partial(pattern, "plans-in-force")


def read_tables(document: Document, found: OtherPlans) -> None:
    """Add what the tables say.

    2023年激励计划 | 90 | 60 under 计划 | 授予数量（万股） | 尚未行权数量（万股） gives a `granted` and a `remaining`.
    """
    for table in document.tables:
        body = [row for row in table.rows if any(map(is_amount, row))]
        heads = table.rows[: table.rows.index(body[0])] if body else []
        if not heads or not any(_names_plans(row, document) for row in body):
            continue
        headers = [
            plain_words("".join(dict.fromkeys(cell.text for cell in cells))) for cells in zip(*heads, strict=False)
        ]
        if _words("not_a_table_of_plans").search("|".join(headers)):
            continue
        titles = _titles(document, table)
        for row in body:
            _read_row(row, headers, titles, _names_plans(row, document), found)


def _titles(document: Document, table: Table) -> list[str]:
    """The lines above a table, the nearest first."""
    first = table.rows[0][0].index
    lines = [passage.text for passage in document.passages[max(0, first - 1) : first]]
    if lead := scope_of(document).lead(table):
        lines.append(lead.text)
    return lines


def _names_plans(row: Sequence[Passage], document: Document) -> Plans:
    """The other plans that a row is about."""
    for cell in row:
        words = plain_words(cell.text)
        if (named := plans_named(words)) and names_another_plan(words, prose_of(document).title):
            return named
    return frozenset()


def _read_row(row: Sequence[Passage], headers: list[str], titles: list[str], plans: Plans, found: OtherPlans) -> None:
    if plans:
        for words in (*titles, *(cell.text for cell in row)):
            found.note_standing(words.rpartition("，")[2], plans)
    figures = []
    for cell, header in zip(row, headers, strict=False):
        unit = unit_in_header(header, "shares") or unit_in_titles(titles, "shares")
        figure = figure_in(cell, unit)
        if not figure or _words("column_of_no_shares").search(header):
            continue
        is_ratio = figure.scanned.unit == "ratio"
        if is_ratio and not _words("share_of_capital").search(header):
            continue
        if not is_ratio and figure.number and figure.number.value < LEAST_GRANT:
            continue  # A serial number.
        if fact := figure.fact("ratio" if is_ratio else "shares"):
            figures.append(PlanFigure(fact, _kind(header, plans), plans, cell, is_ratio))
    if not all(figure.is_ratio for figure in figures):
        for statement in figures:
            if statement.is_ratio:
                statement.kind = "aside"  # It only measures the row's quantity.
    found.figures += figures


def _kind(header: str, plans: Plans) -> Kind | None:
    if not plans:
        return "aside"  # This plan's own row, or the total.
    return kind_by_words(header)
