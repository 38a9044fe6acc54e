"""Typed text in the one form in which it is compared."""

import re
import unicodedata

_ZERO_WIDTH_SPACE = "\u200b"
_SPACE_BETWEEN_NUMBERS = re.compile(r"\d\s+(?!\d{3}(?!\d))\d")


def tidy(text: str) -> str:
    """The text in lower case, with no spaces and with full-width characters made plain.

    >>> tidy("５ ０００ 股（Ａ）")
    '5000股(a)'

    Where a space parts two numbers, and not the thousands of one, the spaces stay. They must not be read as one.

    >>> tidy("1  2")
    '1 2'
    """
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace(_ZERO_WIDTH_SPACE, "")
    pieces = text.lower().split()
    if len(pieces) > 1 and _SPACE_BETWEEN_NUMBERS.search(text):
        return " ".join(pieces)
    return "".join(pieces)
