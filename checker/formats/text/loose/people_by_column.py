"""Rebuilds a table of people whose cells come one to a line, as plain `pdftotext` and many viewers give it.

The cells come in no fixed order, but each column keeps its own from top to bottom. So the scraps are sorted into
columns, and the table is rebuilt only if every column then has one cell for each row.
"""

from collections import deque
from dataclasses import dataclass, field
from fractions import Fraction

from ...layout.outline import number_of
from .people import LooseRow, is_figure_heading, is_name, people_table, usual_position
from .scraps import MOST_CELL_LINES, Line, LooseCell, Rebuilt, Scrap, has_open_bracket, loose_pattern, text_of

_COLUMNS = 3
"""Of figures: the quantity, and its percentages of the plan and of the capital."""
_MOST_ENDS_TRIED = 12


@dataclass(slots=True)
class _Sorted:
    word_headings: list[Scrap] = field(default_factory=list)
    figure_headings: dict[str, LooseCell] = field(default_factory=dict)
    """By their words, since a new page repeats them."""
    figures: list[Scrap] = field(default_factory=list)
    phrases: list[LooseCell] = field(default_factory=list)
    """Names, posts, nationalities and labels."""


def _heading_at(scraps: list[Scrap], start: int) -> LooseCell:
    """The longest heading of figures that begins here on lines that follow one another."""
    for end in range(min(len(scraps), start + MOST_CELL_LINES), start, -1):
        cell = scraps[start:end]
        is_block = cell[-1].line - cell[0].line == len(cell) - 1
        if is_block and not any(scrap.is_a("word_heading") for scrap in cell) and is_figure_heading(cell):
            return cell
    return []


def _interleaved_headings(scraps: list[Scrap]) -> list[LooseCell]:
    """The headings of figures, where the header comes line by line: each scrap goes to the next that is unfinished."""
    cells: list[LooseCell] = [[] for _ in range(_COLUMNS)]
    waiting = deque(cells)
    for scrap in scraps[: _COLUMNS * MOST_CELL_LINES]:
        if scrap.is_a("word_heading"):
            continue
        cell = waiting.popleft()
        cell.append(scrap)
        if not is_figure_heading(cell) or (cell is cells[0] and not cell[-1].text.endswith(("）", ")"))):
            waiting.append(cell)
        if not waiting:
            return cells
    return []


def _continues(phrase: LooseCell, scrap: Scrap, by_block: bool) -> bool:
    """Whether a scrap is the next line of a cell. `by_block` takes it that blank lines part all the cells."""
    if len(phrase) >= MOST_CELL_LINES:
        return False
    text = text_of(phrase)
    if has_open_bracket(text) or loose_pattern("unfinished").search(text):
        return True
    if scrap.line != phrase[-1].line + 1 or number_of(scrap.text):
        return False
    if by_block or scrap.text[0] in "（(、" or (text.isascii() and scrap.text.isascii()):
        return True
    return not is_name(phrase[0]) and scrap.has("cut_word") and not is_name(scrap)


def _sort(scraps: list[Scrap], by_block: bool) -> _Sorted:
    found = _Sorted()
    interleaved = _interleaved_headings(scraps)
    found.figure_headings = {text_of(heading): heading for heading in interleaved}
    heading_texts = {scrap.text for heading in interleaved for scrap in heading}
    index = 0
    while index < len(scraps):
        scrap = scraps[index]
        index += 1
        if scrap.text in heading_texts:
            continue
        if scrap.is_a("figure"):
            found.figures.append(scrap)
        elif scrap.is_a("word_heading"):
            found.word_headings.append(scrap)
        elif scrap.is_a("nationality"):
            found.phrases.insert(max(0, len(found.phrases) - 1), [scrap])  # It may interrupt the last phrase.
        elif scrap.has("heading_opening") and (heading := _heading_at(scraps, index - 1)):
            found.figure_headings.setdefault(text_of(heading), heading)
            index += len(heading) - 1
        elif found.phrases and _continues(found.phrases[-1], scrap, by_block):
            found.phrases[-1].append(scrap)
        else:
            found.phrases.append([scrap])
    return found


def _is_person(phrase: LooseCell) -> bool:
    return is_name(phrase[0]) and all(is_name(scrap) or scrap.is_a("bracketed_name") for scrap in phrase)


def _rows(found: _Sorted) -> list[LooseRow]:
    """The rows without their figures, or none if a person lacks a post or a nationality."""
    rows: list[LooseRow] = []
    without_post: deque[LooseRow] = deque()
    nationalities = []
    for phrase in found.phrases:
        text = text_of(phrase)
        is_label = loose_pattern("group_label").search(text) or number_of(text)
        if loose_pattern("nationality").fullmatch(text):
            nationalities.append(phrase)
        elif _is_person(phrase):
            rows.append(LooseRow(name=phrase))
            without_post.append(rows[-1])
        elif without_post and not is_label:
            without_post.popleft().words = phrase
        else:
            rows.append(LooseRow(words=phrase))
    people = [row for row in rows if row.name]
    if without_post or len(nationalities) not in (0, len(people)):
        return []
    for person, nationality in zip(people, sorted(nationalities, key=lambda cell: cell[0].line), strict=False):
        person.nationality = nationality
    return rows


def _value(figure: Scrap) -> Fraction:
    digits = "".join(character for character in figure.text if character.isdigit() or character == ".")
    return Fraction(digits or 0)


def _without_serials(figures: list[Scrap]) -> list[Scrap]:
    """The figures without the first 1, the first 2 after it and so on. A new group may count from 1 again."""
    kept = []
    expected = 1
    for figure in figures:
        if figure.text in (str(expected), "1"):
            expected = int(figure.text) + 1
        else:
            kept.append(figure)
    return kept


def _misfit(figure: Scrap, quantity: Scrap, ratio: Fraction) -> Fraction:
    """How far a percentage is from a quantity's, as a share of the larger. Within the rounding it is 0."""
    printed, expected = _value(figure), _value(quantity) * ratio
    last_place = Fraction(1, 10 ** len(figure.text.removesuffix("%").partition(".")[2]))
    if abs(printed - expected) <= last_place:
        return Fraction(0)
    return abs(printed - expected) / max(printed, expected)


def _figure_columns(figures: list[Scrap]) -> list[list[Scrap]]:
    """The quantities, and two columns of percentages, each of which goes where it is nearest to proportion."""
    has_signs = any(figure.text.endswith("%") for figure in figures)
    plain = [figure for figure in figures if not figure.text.endswith("%")]
    if not plain:
        return []
    largest = max(map(_value, plain))
    largest_share, last_quantity = Fraction(100), largest  # Without signs, only a table with a total can be read.
    if has_signs:
        largest_share = max(_value(figure) for figure in figures if figure.text.endswith("%"))
        last_quantity = _value(plain[-1])
    if not last_quantity:
        return []
    ratios = largest_share / largest, _value(figures[-1]) / last_quantity
    quantities: list[Scrap] = []
    shares: list[list[Scrap]] = [[], []]
    for figure in figures:
        fits = [
            (_misfit(figure, quantities[len(column)], ratio), position)
            for position, (column, ratio) in enumerate(zip(shares, ratios, strict=True))
            if len(column) < len(quantities)
        ]
        if fits and (figure.text.endswith("%") or (not has_signs and min(fits)[0] < Fraction(1, 20))):
            shares[min(fits)[1]].append(figure)
        elif figure.text.endswith("%"):
            return []
        else:
            quantities.append(figure)
    return [quantities, *shares]


def _rebuild(scraps: list[Scrap], path: str, by_block: bool) -> Rebuilt | None:
    found = _sort(scraps, by_block)
    rows = _rows(found)
    figures = found.figures
    if any(scrap.is_a("serial_heading") for scrap in found.word_headings):
        figures = _without_serials(figures)
    columns = _figure_columns(figures)
    if not rows or not columns or len(found.figure_headings) != len(columns):
        return None
    counted = [row for row in rows if row.name or not _is_title(text_of(row.words))]
    if len(counted) > len(columns[0]):  # 二、预留部分 may be a title too, over a row of its own.
        counted = [row for row in counted if not number_of(text_of(row.words))]
    if any(len(column) != len(counted) for column in columns):
        return None
    for row, *own_figures in zip(counted, *columns, strict=True):
        row.figures = own_figures
    if not _is_in_order(counted):
        return None
    table = people_table(path, found.word_headings, sorted(found.figure_headings.values(), key=usual_position), rows)
    return Rebuilt(table, scraps[0].line, scraps[-1].line)


def _is_in_order(rows: list[LooseRow]) -> bool:
    """Whether the totals stand where they must. Labels that came out of their order would misplace every figure."""
    largest = max(rows, key=lambda row: (_value(row.figures[0]), row is rows[-1]))
    totals = [row for row in rows if loose_pattern("total").search(text_of(row.words))]
    if totals and largest not in totals:
        return False
    # A phrase that is neither a label nor a title, above a person, is most likely the stray half of a post.
    last_person = max((index for index, row in enumerate(rows) if row.name), default=0)
    return all(row.name or loose_pattern("group_label").search(text_of(row.words)) for row in rows[:last_person])


def _is_title(text: str) -> bool:
    if loose_pattern("group_title").fullmatch(text):
        return True
    return number_of(text) is not None and not loose_pattern("group_label").search(text)


def rebuild_by_column(lines: list[Line], path: str) -> Rebuilt | None:
    """The longest table that the first lines make, if it leaves out no person.

    姓名, 职务, 张甲, 李乙, 董事, 副总裁, three headings, 30, 10, 75%, 25%, 0.3%, 0.1%  ->  a header and two rows
    """
    scraps = [scrap for line in lines for scrap in line]
    last_figure = max((index for index, scrap in enumerate(scraps) if scrap.is_a("figure")), default=0)
    # What follows the table may be the next heading, or a second table.
    ends = [index for index, scrap in enumerate(scraps) if index > last_figure and number_of(scrap.text)]
    ends += [len(scraps), last_figure + 1]
    ends += [index for index in range(last_figure, 0, -1) if scraps[index].has("heading_opening")]
    for end in ends[:_MOST_ENDS_TRIED]:
        cuts_line = end < len(scraps) and scraps[end].line == scraps[end - 1].line
        if cuts_line or any(map(is_name, scraps[end:])):
            continue
        for by_block in (False, True):
            if rebuilt := _rebuild(scraps[:end], path, by_block):
                return rebuilt
    return None
