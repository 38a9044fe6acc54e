"""The one spelling that text has in a Document, whichever format it came from."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache

from .model import Passage

_SPACES = "\t\n\v\f\r\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000"
_INVISIBLE = (
    "\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff\ufffe\uffff"
)
_VARIANTS = "０-９Ａ-Ｚａ-ｚ％．＝＋－／＜＞＊₀-₉ₙ\u2f00-\u2fd5\uf900-\ufaff\ufb00-\ufb04\U0001d400-\U0001d7ff"
_SYMBOL_FONT = dict(
    zip(
        "\x2d\x61\x62\x64\x6d\x73\x53\xa3\xb3\xb4\xb8\xb1\xb9\xbb\xd6\xd7\xb7\xe5\x6c\x6e\x75\xd8\xa8\x6f\x52\xfe\xfc",
        "-αβδμσ∑≤≥×÷±≠≈√·•∑●■◆➢□□☑☑√",
        strict=True,
    )
)
# Mathematical signs, and the radicals that some PDF fonts give in place of whole characters.
_LOOK_ALIKES = dict(zip("−∗⩾⩽≧≦⻓⻅⻔⻛⻆⻋⻚⻩⺠⻄", "-*≥≤≥≤长见门风角车页黄民西", strict=True))
_ODD = re.compile(f"[{_SPACES}{_INVISIBLE}{_VARIANTS}{''.join(_LOOK_ALIKES)}\uf020-\uf0ff\ud800-\udfff]")
_LOOSE_SPACE = re.compile(r" (?:(?<![0-9A-Za-z] )|(?![0-9A-Za-z]))")
_NUMBER_THEN_DIGIT = re.compile(r" {0,9}(\d{1,2}\.)(?: {1,9}(?=\d)|(?=20\d\d ?年))")


@cache
def _plain(character: str) -> str:
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if "\uf020" <= character <= "\uf0ff":  # Symbol and Wingdings keep their glyphs at U+F000 plus a byte.
        byte = chr(ord(character) - 0xF000)
        if byte in _SYMBOL_FONT:
            return _SYMBOL_FONT[byte]
        if byte.isascii() and byte.isprintable():
            return byte
        return "•"
    if re.match(f"[{_SPACES}]", character):
        return " "
    if re.match(f"[{_VARIANTS}]", character):
        return unicodedata.normalize("NFKC", character)
    return ""


def respell(text: str) -> str:
    """Each character in its plain form, with every space kept."""
    return _ODD.sub(lambda match: _plain(match[0]), text)


def printed_length(text: str) -> int:
    """How many characters other than spaces some text has in a passage."""
    return len("".join(respell(text).split()))


def normalise(text: str) -> str:
    """Text as `Passage.text` describes it. An item's number keeps its space, or it would read as a decimal.

    >>> normalise("授予 １２０ 万股 A share"), normalise("1. 2026 年")
    ('授予120万股A share', '1. 2026年')
    """
    text = respell(text)
    number = _NUMBER_THEN_DIGIT.match(text)
    if number:
        return f"{number[1]} {_close_up(text[number.end() :])}"
    return _close_up(text)


def _close_up(text: str) -> str:
    if " " not in text:
        return text
    return _LOOSE_SPACE.sub("", " ".join(text.split()))


def passage(path: str, text: str, number: int | None = None, *, paged: bool = False, level: int = 0) -> Passage:
    """Words from one line or page. A reader sets `level` where the source marks a heading."""
    words = Passage(path, normalise(text), paged=paged, level=level)
    if number is not None:
        words.starts = ((0, number),)
    return words


def _is_letter_or_digit(character: str) -> bool:
    return character.isascii() and character.isalnum()


def extend(first: Passage, rest: Iterable[Passage]) -> Passage:
    """Run further passages on to the first, keeping where each came from.

    >>> whole = extend(passage("草案.md", "授予价", 7), [passage("草案.md", "格为5元", 8)])
    >>> whole.text, whole.starts
    ('授予价格为5元', ((0, 7), (3, 8)))
    """
    texts = [first.text]
    starts = list(first.starts)
    origin = list(first.origin)
    length = len(first.text)
    for part in rest:
        first.hold(*part._objects)
        if not part.text:
            continue
        if _is_letter_or_digit(texts[-1][-1:]) and _is_letter_or_digit(part.text[0]):
            texts.append(" ")  # Two numbers must not become one.
            length += 1
        if not length:
            starts.clear()  # The line of an empty beginning is no place to point to.
        starts += [(length + offset, number) for offset, number in part.starts if not starts or starts[-1][1] != number]
        origin += part.origin
        first.fragment |= part.fragment
        texts.append(part.text)
        length += len(part.text)
    first.text = "".join(texts)
    first.starts = tuple(starts)
    first.origin = tuple(origin)
    return first


def joined(parts: Sequence[Passage]) -> Passage:
    """The first passage, with the others run on to it."""
    if len(parts) == 1:
        return parts[0]
    return extend(parts[0], parts[1:])
