"""A row of a table of people while it is rebuilt, and the table that such rows make."""

from dataclasses import dataclass, field

from ...model import Passage, Table
from .scraps import LooseCell, Scrap, cell_of, loose_pattern, text_of


@dataclass(slots=True)
class LooseRow:
    """A person, a group, a total, or the title of a group, which has no figures."""

    name: LooseCell = field(default_factory=list)
    words: LooseCell = field(default_factory=list)
    """The person's post, or else the row's label."""
    nationality: LooseCell = field(default_factory=list)
    figures: list[Scrap] = field(default_factory=list)


def is_name(scrap: Scrap) -> bool:
    """Whether a scrap can only be a person's name.

    >>> is_name(Scrap("张甲", 1, 0)), is_name(Scrap("副总裁", 1, 0)), is_name(Scrap("合计", 1, 0))
    (True, False, False)
    """
    return scrap.is_a("name") and not scrap.has("not_in_name") and not scrap.is_a("nationality")


def is_figure_heading(scraps: LooseCell) -> bool:
    """Whether the scraps make the whole heading of a column of quantities or of percentages."""
    text = text_of(scraps)
    return any(loose_pattern(entry).fullmatch(text) for entry in ("quantity_heading", "percentage_heading"))


def usual_position(heading: LooseCell) -> int:
    """Quantities come first, then percentages of the plan, and then those of the capital."""
    text = text_of(heading)
    if loose_pattern("quantity_heading").fullmatch(text):
        return 0
    if loose_pattern("capital").search(text):
        return 2
    return 1


def people_table(path: str, headings: list[Scrap], figure_headings: list[LooseCell], rows: list[LooseRow]) -> Table:
    """`headings` holds those of the columns of words. The serial numbers, which say nothing, are left out."""
    top = figure_headings[0][0].line
    entries = ["name_heading", "post_heading"]
    if not any(row.name for row in rows):
        entries = ["people_heading"]
    elif any(row.nationality for row in rows):
        entries.append("nationality_heading")
    header = [[scrap for scrap in headings if scrap.is_a(entry)][:1] for entry in entries]
    grid = [[cell_of(path, cell, top) for cell in (*header, *figure_headings)]]
    for row in rows:
        line = min(scrap.line for scrap in (*row.name, *row.words, *row.figures))
        cells: list[Passage]
        if row.name:
            cells = [cell_of(path, cell, line) for cell in (row.name, row.words, row.nationality)[: len(entries)]]
        else:
            cells = [cell_of(path, row.words, line)] * len(entries)
        if row.figures:
            cells += [cell_of(path, [figure], line) for figure in row.figures]
        else:
            cells += cells[:1] * len(figure_headings)
        grid.append(cells)
    return Table(grid)
