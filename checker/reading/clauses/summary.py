"""What a clause reads in a short text, in the words that its examples use."""

from typing import Any

from ...formats.read import read_document
from ..prose import prose_of
from .acts import Act
from .amounts import Amount
from .declaration import Declaration
from .reader import Choice, filling_of, read_clauses


def reading_of(declaration: Declaration, text: str) -> dict[str, str]:
    """What a clause reads in a text, as examples write it. Each line of the text is a paragraph.

    >>> reading_of(Declaration({"cue": "公示", "slots": {"length": {"amount": ["days"]}}}), "公示不少于十天")
    {'found': 'yes', 'length': '10 days at_least'}
    """
    document = read_document(text.replace("\n", "\n\n").encode(), "example.md")
    clauses = read_clauses(prose_of(document), declaration)
    read = {"found": "yes" if clauses else "no"}
    for slot in declaration.data.get("slots", {}):
        parts = (_written(part) for clause in clauses for part in filling_of(clause, slot))
        read[slot] = "; ".join(filter(None, parts))
    return read


def _written(part: Any) -> str:
    if isinstance(part, Act):
        return " ".join([part.force, *part.actors])
    if isinstance(part, Amount):
        return " ".join(filter(None, [str(part.value.value), part.unit, part.bound, part.side]))
    if isinstance(part, Choice):
        return part.name
    return " ".join(part.names)
