"""A Word paragraph's words as pieces that remember where in the XML they stand, so that a comment can find them."""

from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from .. import latex
from ..superscripts import is_note_mark, without_raised_digits
from .package import Element


class Piece(NamedTuple):
    """Some of a line's words, and where they stand in the XML."""

    text: str
    holder: Element | None = None
    """The run, equation or control that a comment can stand around. An automatic number has none."""
    source: Element | None = None
    """The child that it comes from, if the holder is a run that may be cut."""
    raised: bool = False


class SourceLine(NamedTuple):
    """A paragraph, or as much of it as stands between manual line breaks."""

    paragraph: Element
    pieces: list[Piece]


def with_superscripts(pieces: list[Piece]) -> list[Piece]:
    """Put `^` before a power and a space after it, and leave out the marks of notes.

    >>> pieces = [Piece("60%"), Piece("1", raised=True), Piece("，(1+r)"), Piece("2", raised=True)]
    >>> "".join(piece.text for piece in with_superscripts(pieces))
    '60% ，(1+r)^2 '
    """
    shown: list[Piece] = []
    before = ""
    for raised, group in groupby(pieces, lambda piece: piece.raised):
        stretch = list(group)
        text = "".join([piece.text for piece in stretch])
        if not raised:
            shown += _cut_like(stretch, without_raised_digits(text))
        elif not text.strip() or is_note_mark(before, text):
            shown.append(Piece(" "))
        elif before.strip():
            shown += [Piece("^"), *stretch, Piece(" ")]
        else:
            shown += [*stretch, Piece(" ")]  # Nothing stands before it to be raised to a power.
        before = text
    return shown


def _cut_like(pieces: list[Piece], shown: Sequence[str]) -> list[Piece]:
    """The pieces, with what `shown` has in place of each of their characters."""
    if shown == "".join([piece.text for piece in pieces]):
        return pieces
    spans = pairwise(accumulate((len(piece.text) for piece in pieces), initial=0))
    return [piece._replace(text="".join(shown[start:end])) for piece, (start, end) in zip(pieces, spans, strict=True)]


def without_latex(pieces: list[Piece]) -> list[Piece]:
    r"""Spell out the formulas that a converter left as LaTeX. Each goes to the piece in which it begins.

    >>> [piece.text for piece in without_latex([Piece(r"Q=$Q_0\times"), Piece(" n$。")])]
    ['Q=Q0×n', '。']
    """
    text = "".join([piece.text for piece in pieces])
    if "$" not in text:
        return pieces
    shown = list(text)  # What stands in for each character, so that the pieces' offsets still hold.
    for formula in latex.DOLLARS.finditer(text):
        start, end = formula.span()
        shown[start:end] = [""] * (end - start)
        shown[start] = latex.linear(formula[1])
    return _cut_like(pieces, shown)
