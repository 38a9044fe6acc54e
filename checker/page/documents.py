"""A filing's documents and the places in them, as plain data."""

from typing import Any

from ..core.fact import Place
from ..core.text import Language
from ..filing.model import Filing
from ..formats.model import Document, Passage, Table
from ..reports import wording


def documents_of(filing: Filing) -> list[dict[str, Any]]:
    """Every document that has a text to show, the draft first."""
    found = []
    for filed in filing.documents():
        document = getattr(filed.content, "document", None)
        if isinstance(filed.content, Filing):
            document = filed.content.draft
        if isinstance(document, Document):
            found.append({"path": document.path, "blocks": [_block(block) for block in document.blocks]})
    return found


def _block(block: Passage | Table) -> dict[str, Any]:
    if isinstance(block, Table):
        return {"rows": _rows(block)}
    return {"index": block.index, "text": block.text, "level": block.level, "contents": block.contents}


def _rows(table: Table) -> list[list[dict[str, Any]]]:
    """Each merged cell once, in the row where it begins, with the columns and rows that it spans."""
    cells: dict[Passage, dict[str, Any]] = {}
    corners: dict[Passage, tuple[int, int]] = {}
    rows: list[list[dict[str, Any]]] = [[] for _ in table.rows]
    for row_number, row in enumerate(table.rows):
        for column_number, passage in enumerate(row):
            if passage not in cells:
                cells[passage] = {"index": passage.index, "text": passage.text}
                corners[passage] = row_number, column_number
                rows[row_number].append(cells[passage])
            top, left = corners[passage]
            cells[passage] |= {"rows": row_number - top + 1, "columns": column_number - left + 1}
    return rows


def place_of(place: Place, language: Language) -> dict[str, Any]:
    """`anchor` is the passage's index and a span of its text, counted in characters and not in UTF-16 units."""
    return {
        "path": place.path,
        "where": " · ".join(filter(None, (wording.position(place, language), place.section))),
        "quotation": wording.quotation(place),
        "anchor": place.anchor,
    }
