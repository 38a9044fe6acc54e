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
        return _SYMBOL_FONT.get(byte, byte if byte.isascii() and byte.isprintable() else "•")
    if re.match(f"[{_SPACES}]", character):
        return " "
    return unicodedata.normalize("NFKC", character) if re.match(f"[{_VARIANTS}]", character) else ""


def respell(text: str) -> str:
    """Each character in its plain form, with every space kept."""
    return _ODD.sub(lambda match: _plain(match[0]), text)


def normalise(text: str) -> str:
    text = respell(text)
    number = _NUMBER_THEN_DIGIT.match(text)
    if number:
        return f"{number[1]} {_close_up(text[number.end() :])}"
    return _close_up(text)


def _close_up(text: str) -> str:
    return _LOOSE_SPACE.sub("", " ".join(text.split())) if " " in text else text


def passage(path: str, text: str, number: int | None = None, *, paged: bool = False, level: int = 0) -> Passage:
    """Words from one line or page. A reader sets `level` where the source marks a heading."""
    return Passage(path, normalise(text), starts=() if number is None else ((0, number),), paged=paged, level=level)


def _is_word(character: str) -> bool:
    return character.isascii() and character.isalnum()


def extend(first: Passage, rest: Iterable[Passage]) -> Passage:
    """Run further passages on to the first, keeping where each came from."""
    texts, starts, origin, length = [first.text], list(first.starts), list(first.origin), len(first.text)
    for part in rest:
        if not part.text:
            continue
        if _is_word(texts[-1][-1:]) and _is_word(part.text[0]):
            texts.append(" ")
            length += 1
        if not length:
            starts.clear()
        starts += [(length + at, number) for at, number in part.starts if not starts or starts[-1][1] != number]
        origin += part.origin
        texts.append(part.text)
        length += len(part.text)
    first.text, first.starts, first.origin = "".join(texts), tuple(starts), tuple(origin)
    return first


def joined(parts: Sequence[Passage]) -> Passage:
    return extend(parts[0], parts[1:]) if len(parts) > 1 else parts[0]
