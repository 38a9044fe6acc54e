"""Tables in HTML, which a converter writes wherever cells are merged."""

import re
from typing import NamedTuple

from ...core.errors import refusal
from ...core.fact import Place
from ..layout.grid import Cell, Grids
from ..model import Passage, Table
from ..normal import joined
from .inline import cell_words

_TABLE_TAG = re.compile(r"<(/?)(table|t[rdh]|thead|tbody|tfoot|caption|colgroup|col)(?=[\s>/])([^<>]{0,500})>", re.I)
TABLE_START = re.compile(r"<table[\s>]", re.I)
_SPAN = re.compile(r"""(row|col)span\s{0,3}=\s{0,3}["']?([0-9]{1,9})""", re.I)


class HtmlTable(NamedTuple):
    table: Table
    loose_words: list[tuple[str, int]]
    """What stands in no cell, such as a caption, each with the number of its line."""
    end: int
    """The offset after its closing tag."""


class _OpenCell(NamedTuple):
    spans: dict[str, int]
    parts: list[Passage]

    def closed(self) -> Cell:
        return Cell(joined(self.parts), across=self.spans.get("col") or 1, down=self.spans.get("row") or 1)


def read_html_table(text: str, start: int, first_line: int, grids: Grids) -> HtmlTable:
    """The table that opens at `start`. A table inside a cell is read as that cell's words.

    >>> found = read_html_table("<table><tr><td colspan=2>合计<td>30</table>", 0, 1, Grids("草案.md"))
    >>> [cell.text for cell in found.table.rows[0]]
    ['合计', '合计', '30']
    """
    loose_words = []
    rows: list[list[Cell]] = []
    cell: _OpenCell | None = None
    position, line, depth = start, first_line, 0
    for tag in _TABLE_TAG.finditer(text, start):
        words = text[position : tag.start()]
        if cell:
            cell.parts.append(cell_words(grids.path, words, line))
        elif words.strip():
            loose_words.append((words, line))
        line += text.count("\n", position, tag.end())
        position = tag.end()

        is_closing, name, attributes = bool(tag[1]), tag[2].lower(), tag[3]
        if name == "table" and is_closing:
            depth -= 1
        elif name == "table":
            depth += 1
        if depth > 1 or (depth == 1 and name == "table"):
            continue
        if cell:  # Any tag of this table ends the cell, since HTML lets `</td>` be left out.
            rows[-1].append(cell.closed())
            cell = None
        if depth == 0:
            return HtmlTable(grids.table(rows, first_line), loose_words, position)
        if is_closing or name not in ("tr", "td", "th"):
            continue
        if name == "tr" or not rows:
            rows.append([])
        if name != "tr":
            cell = _OpenCell({kind.lower(): int(count) for kind, count in _SPAN.findall(attributes)}, [])
            grids.allow(len(rows), len(rows[-1]), first_line)
    raise refusal(
        Place(grids.path, first_line),
        "表格缺少结束标记 </table>，文件可能不完整。请补全或重新导出。",
        "This table has no closing </table>, so the file may be cut short. Close it, or export the file again.",
    )
