"""A Word paragraph's words as pieces that remember where in the XML they stand, so that a comment can find them."""

from itertools import accumulate, pairwise
from typing import NamedTuple

from .. import latex
from .package import Element


class Piece(NamedTuple):
    """Some of a line's words, and where they stand in the XML."""

    text: str
    holder: "Element | None" = None
    """The run, equation or control that a comment can stand around. An automatic number has none."""
    source: "Element | None" = None
    """The child that it comes from, if the holder is a run that may be cut."""


class SourceLine(NamedTuple):
    """A paragraph, or as much of it as stands between manual line breaks."""

    paragraph: Element
    pieces: list[Piece]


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
    spans = pairwise(accumulate((len(piece.text) for piece in pieces), initial=0))
    return [piece._replace(text="".join(shown[start:end])) for piece, (start, end) in zip(pieces, spans, strict=True)]
