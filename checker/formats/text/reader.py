"""Markdown or plain text as paragraphs and tables, each with the number of its line."""

import re
from collections.abc import Iterator
from heapq import merge

from .. import latex
from ..layout.grid import Cell, Grids, refuse_if_longer
from ..model import Block, Passage, Table
from ..normal import passage
from .html_tables import TABLE_START, read_html_table
from .inline import cell_words, line_words, without_hidden
from .line_tables import RowsByLine, is_divider, table_rows
from .loose.pages import page_furniture
from .loose.tables import loose_tables
from .loose.wrapping import unwrapped

# An indent, the marks of a quotation, and then a heading's hashes or a bullet. Any of them may be absent.
_PREFIX = re.compile(r"[ \u3000]{0,12}(?:> ?){0,6}(?:(#{1,6})(?:\s+|$|(?=[^\x00-\x7f]))|[-+*] +)?")
_LONGEST_FORMULA_LINES = 20
_LONGEST_COVER = 40
_PASSAGE_MARKS = ("\n", "\t", "|", "<td", "<th", "<table")


def _formula_end(lines: list[str], start: int) -> int | None:
    """If a formula set on lines of its own opens here, the index of the line that closes it."""
    if lines[start].strip() not in ("$$", "\\["):
        return None
    for index in range(start + 1, min(start + _LONGEST_FORMULA_LINES, len(lines))):
        if lines[index].strip() in ("$$", "\\]"):
            return index
    return None


def _paragraph(path: str, line: str, line_number: int) -> Passage:
    prefix = _PREFIX.match(line)
    assert prefix
    hashes = prefix[1] or ""
    words = line[prefix.end() :].removesuffix("\\")  # Markdown's mark of a line break.
    return line_words(path, words, line_number, level=len(hashes))


def _table(rows: RowsByLine, first_line: int, grids: Grids) -> Table:
    line_number = first_line + min(rows)
    grids.allow(len(rows), max(map(len, rows.values())), line_number)
    cells = [[Cell(cell_words(grids.path, cell, first_line + index)) for cell in row] for index, row in rows.items()]
    return grids.table(cells, line_number)


def _blocks(text: str, first_line: int, grids: Grids) -> Iterator[Block]:
    """The blocks of some text that holds no HTML table."""
    lines = text.split("\n")
    index = 0
    while index < len(lines):
        line = lines[index].strip()
        if not line or is_divider(line):
            index += 1
        elif closing := _formula_end(lines, index):
            formula = latex.linear(" ".join(lines[index + 1 : closing]))
            yield passage(grids.path, formula, first_line + index + 1)
            index = closing + 1
        elif rows := table_rows(lines, index):
            yield _table(rows, first_line, grids)
            index = max(rows) + 1
        else:
            yield _paragraph(grids.path, line, first_line + index)
            index += 1


def _first_line(block: Block) -> int:
    if isinstance(block, Table):
        return min((cell.place().line or 0 for row in block.rows for cell in row), default=0)
    return block.place().line or 0


def read_plain_text(text: str, path: str) -> tuple[list[Block], list[Passage]]:
    """The bare blocks and the running headers of a text that may have been taken from a PDF."""
    refuse_if_longer(text.count("\n"), path)
    lines = without_hidden(text).split("\n")
    headers, page_numbers = page_furniture(lines)
    margins = [passage(path, lines[index], index + 1) for index in headers]
    for index in (*headers, *page_numbers):
        lines[index] = ""
    rebuilt = loose_tables(lines, path)
    for _, first_line, last_line in rebuilt:
        lines[first_line - 1 : last_line] = [""] * (last_line - first_line + 1)
    blocks = read_markup("\n".join(lines), path)
    blocks = list(merge(blocks, [found.table for found in rebuilt], key=_first_line))
    if furniture := headers + page_numbers:
        blocks = unwrapped(blocks, lines, cover_end=min(min(furniture), _LONGEST_COVER))
    return blocks, margins


def read_markup(text: str, path: str) -> list[Block]:
    r"""The text's bare blocks, which `build` makes into a Document.

    >>> [(line.text, line.level, line.place().line) for line in read_markup("# 总则\n\n每股 **5** 元", "草案.md")]
    [('总则', 1, 1), ('每股5元', 0, 3)]
    """
    refuse_if_longer(sum(map(text.lower().count, _PASSAGE_MARKS)), path)
    text = without_hidden(text)
    grids = Grids(path)
    blocks: list[Block] = []
    position, line_number = 0, 1
    while opening := TABLE_START.search(text, position):
        blocks += _blocks(text[position : opening.start()], line_number, grids)
        line_number += text.count("\n", position, opening.start())
        found = read_html_table(text, opening.start(), line_number, grids)
        for words, words_line in found.loose_words:
            blocks += _blocks(words, words_line, grids)
        blocks.append(found.table)
        line_number += text.count("\n", opening.start(), found.end)
        position = found.end
    blocks += _blocks(text[position:], line_number, grids)
    return blocks
