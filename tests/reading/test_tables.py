import random
import re
from fractions import Fraction

import pytest

from jililint.formats.model import Passage, Table
from jililint.formats.sheets import Sheet
from jililint.reading.tables.cells import Unit, figure_in, is_dash
from jililint.reading.tables.grid import grid_of
from jililint.reading.tables.header import find_header

ROLES = {"name": re.compile("姓名"), "shares": re.compile("数量")}
# "<" continues the cell on the left, and "^" the cell above.
LAYOUT = [
    ["名单（万股）", "<", "<", "<"],
    ["姓名", "获授数量", "<", "部门"],
    ["^", "首次", "预留（股）", "^"],
    ["甲", "1.5", "200", "研发"],
    ["姓名", "获授数量", "<", "部门"],
    ["乙", "2", "-", "^"],
]


def as_table(layout):
    rows = []
    for texts in layout:
        row = []
        for column, text in enumerate(texts):
            if text == "<":
                row.append(row[-1])
            elif text == "^":
                row.append(rows[-1][column])
            else:
                row.append(Passage("draft.md", text))
        rows.append(row)
    return Table(rows)


def as_sheet(layout):
    rows = [[cell.text for cell in row] for row in as_table(layout).rows]
    covered = {(r, c) for r, row in enumerate(layout) for c, text in enumerate(row) if text in ("<", "^")}
    return Sheet("roster.xlsx", "一", rows, range(1, len(rows) + 1), frozenset(covered))


@pytest.mark.parametrize("make", [as_table, as_sheet])
def test_a_table_and_a_sheet_read_alike(make):
    grid = grid_of(make(LAYOUT))
    header = find_header(grid, ROLES, needs=["name"])
    assert header.rows == range(1, 3)
    assert [column.words for column in header.not_understood] == ["部门"]
    assert list(header.body()) == [3, 5]
    assert list(grid.own_cells(2)) == [1, 2]
    figures = [
        figure_in(grid.cell(3, column.number), header.unit(column, "shares")) for column in header.with_role("shares")
    ]
    assert [figure.fact("shares").value for figure in figures] == [15_000, 200]
    assert is_dash(grid.cell(5, 2))
    assert grid.transposed().repeats_left(0, 2)


@pytest.mark.parametrize("make", [as_table, as_sheet])
@pytest.mark.parametrize("first_row", [["一、董事", "<", "<"], ["一、董事", "", ""], ["甲", "董事", "待定"]])
def test_a_first_row_without_figures_is_no_tier(make, first_row):
    grid = grid_of(make([["姓名", "<", "数量"], first_row]))
    assert find_header(grid, ROLES).rows == range(1)


def test_a_header_without_a_needed_role_is_none():
    assert find_header(grid_of(as_table([["部门", "数量"], ["研发", "3"]])), ROLES, needs=["name"]) is None


def test_a_figure_keeps_its_value_and_place_whatever_stands_around_it():
    chance = random.Random(1)
    for _ in range(200):
        hundredths = chance.randrange(1, 10**7)
        digits = f"{hundredths // 100:,}.{hundredths % 100:02}"
        unit = chance.choice(["", "万", "万股", "（万股）", "万（份）", "万股/万份", "万股(份)"])
        text = chance.choice(["", "约", "不超过"]) + digits + unit + chance.choice(["", "*", "（注1）", "注2"])
        figure = figure_in(Passage("draft.md", text), Unit("万", "股"))
        assert (figure.number.value, figure.number.step) == (Fraction(hundredths * 100), 100), text
        assert figure.place.excerpt[figure.place.start : figure.place.end] == digits


@pytest.mark.parametrize("text", ["", "-", "（12）", "12、13", "1.2.3", "10%20%", "第1期"])
def test_a_cell_that_is_not_one_figure_has_none(text):
    assert figure_in(Passage("draft.md", text)) is None
