"""Rebuilds a table of people whose rows each have their figures on one line, as `pdftotext -layout` gives it.

Spaces line the columns up too roughly to go by, so the words decide, and positions only break ties in the header.
"""

from collections import Counter
from itertools import combinations, islice, pairwise, product, takewhile

from ...layout.outline import number_of
from .people import LooseRow, is_figure_heading, is_name, people_table, usual_position
from .scraps import MOST_CELL_LINES, Line, LooseCell, Rebuilt, Scrap, has_open_bracket, text_of

_MOST_FIGURES = 8
_MOST_HEADER_LINES = 12
_SAME_COLUMN = 4
"""Scraps that begin fewer characters apart than this are in one column."""
_MOST_TRIALS = 3_000


def _last_figures(line: Line) -> list[Scrap]:
    return list(takewhile(lambda scrap: scrap.is_a("figure"), reversed(line)))[::-1]


def _is_word_heading(scrap: Scrap) -> bool:
    return scrap.is_a("word_heading")


def _suit(headings: list[LooseCell], figures: list[Scrap]) -> bool:
    """Whether a quantity comes first, no percentage stands under one, and the capital's column is not misplaced."""
    positions = [usual_position(heading) for heading in headings]
    if positions[0] != 0 or (2, 1) in pairwise(positions):
        return False
    return not any(position == 0 and "%" in figure.text for position, figure in zip(positions, figures, strict=True))


def _figure_headings(header: list[Line], figures: list[Scrap]) -> list[LooseCell]:
    """Deal each line's scraps to the columns in order. Of the ways that make whole headings, take the straightest."""
    lines = [[scrap for scrap in line if not _is_word_heading(scrap)] for line in header]
    ways = product(*(combinations(range(len(figures)), len(line)) for line in lines))
    candidates = []
    for way in islice(ways, _MOST_TRIALS):
        cells: list[LooseCell] = [[] for _ in figures]
        for line, columns in zip(lines, way, strict=True):
            for scrap, column in zip(line, columns, strict=True):
                cells[column].append(scrap)
        if all(map(is_figure_heading, cells)) and _suit(cells, figures):
            candidates.append(cells)

    def crookedness(cells: list[LooseCell]) -> int:
        return sum(abs(scrap.column - cell[0].column) for cell in cells for scrap in cell)

    return min(candidates, key=crookedness, default=[])


def _is_group_title(line: Line) -> bool:
    return number_of(text_of(line)) is not None or line[0].is_a("group_title")


def _is_part_of_name(scrap: Scrap, name: LooseCell, left_edge: int) -> bool:
    """A name stands first. The end of a post, such as 秘书, may look like one, but is further right."""
    stands_first = scrap.column - left_edge < _SAME_COLUMN
    if not name:
        return stands_first and is_name(scrap)
    if not name[0].text.isascii():  # Only a foreign name takes more than one line.
        return False
    return scrap.is_a("bracketed_name") or (stands_first and scrap.text.isascii())


def _opens_row(scrap: Scrap, lines: list[Line]) -> bool:
    """In a text with no layout, a name is the first of a row's words, wherever the serial number pushed it."""
    return is_name(scrap) and not any(line[0].column for line in lines)


def _row(lines: list[Line], figures: list[Scrap], has_names: bool) -> LooseRow:
    row = LooseRow(figures=figures)
    scraps = [scrap for line in lines for scrap in line if scrap not in figures and not scrap.is_a("serial")]
    if not has_names:
        return LooseRow(words=scraps, figures=figures)
    left_edge = min((scrap.column for scrap in scraps), default=0)
    for scrap in scraps:
        if scrap.is_a("nationality"):
            row.nationality.append(scrap)
        elif _is_part_of_name(scrap, row.name, left_edge) or (scrap is scraps[0] and _opens_row(scrap, lines)):
            row.name.append(scrap)
        else:
            row.words.append(scrap)
    if not row.words:  # A person has a post, so this is only a short label.
        row.name, row.words = [], row.name
    return row


def _lines_below(own: list[Line], between: list[Line], next_has_words: bool, is_laid_out: bool) -> int:
    """How many of the lines under a row's figures are its own.

    In a text that keeps the page's layout a cell is centred, so it has as many lines below its figures as above them.
    In one that doesn't, a row's figures come after all its words.
    """
    if not is_laid_out:
        return 0
    free = list(takewhile(lambda line: not _is_group_title(line), between[:MOST_CELL_LINES]))
    count = min(len(own) - 1, len(free))
    if count == len(between) and count and not next_has_words:
        count -= 1
    while count < len(free) and has_open_bracket("".join(map(text_of, (*own, *free[:count])))):
        count += 1
    return count


def _rows(body: list[Line], width: int, has_names: bool) -> tuple[list[LooseRow], int]:
    """The rows, and how many of the lines they take up."""
    anchors = [index for index, line in enumerate(body) if len(_last_figures(line)) >= width]
    is_laid_out = any(line[0].column for line in body)
    rows = []
    start = 0
    for anchor, following in zip(anchors, [*anchors[1:], len(body)], strict=True):
        for index in range(start, anchor):
            if _is_group_title(body[index]):
                title = [scrap for line in body[start : index + 1] for scrap in line]
                rows.append(LooseRow(words=title))
                start = index + 1
        own = body[start : anchor + 1]
        next_has_words = following == len(body) or not all(scrap.is_a("figure") for scrap in body[following])
        start = anchor + 1 + _lines_below(own, body[anchor + 1 : following], next_has_words, is_laid_out)
        rows.append(_row([*own, *body[anchor + 1 : start]], body[anchor][-width:], has_names))
    return rows, start


def rebuild_by_row(lines: list[Line], path: str) -> Rebuilt | None:
    """None unless every row has all its figures, and every column of figures a whole heading.

    姓名  职务  数量（万股）  占总数的比例 / 张甲  董事  10  50%  ->  a header and one row
    """
    widths = Counter(len(_last_figures(line)) for line in lines if len(line) > 1 and _last_figures(line))
    width = max(widths, key=widths.__getitem__, default=0)
    if not 0 < width <= _MOST_FIGURES:
        return None
    first_row = next(index for index, line in enumerate(lines) if len(_last_figures(line)) >= width)
    for depth in range(min(first_row, _MOST_HEADER_LINES), 0, -1):
        header = lines[:depth]
        if any(map(_is_group_title, header)) or not any(scrap.has("heading_word") for scrap in header[-1]):
            continue
        if figure_headings := _figure_headings(header, lines[first_row][-width:]):
            break
    else:
        return None
    repeated = {text_of(line) for line in header}
    body = [line for line in lines[depth:] if text_of(line) not in repeated]
    headings = [scrap for line in header for scrap in line]
    rows, used = _rows(body, width, has_names=any(scrap.is_a("name_heading") for scrap in headings))
    stray_figures = [scrap for row in rows for scrap in row.words if scrap.is_a("figure")]
    if stray_figures or not all(row.words for row in rows) or any(map(_last_figures, body[used:])):
        return None
    table = people_table(path, headings, figure_headings, rows)
    return Rebuilt(table, lines[0][0].line, body[used - 1][0].line)
