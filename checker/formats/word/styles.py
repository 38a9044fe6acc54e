"""What Word's styles and lists add to a paragraph: its automatic number, its rank as a heading, and hiding."""

import re
from typing import NamedTuple

from ...core import capacity
from .package import Element, attribute, children, integer, is_on, name_of

_LEVELS = 9
_SERIES = {
    "ideographTraditional": "甲乙丙丁戊己庚辛壬癸",
    "ideographZodiac": "子丑寅卯辰巳午未申酉戌亥",
    "decimalEnclosedCircle": "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳",
    "decimalEnclosedCircleChinese": "①②③④⑤⑥⑦⑧⑨⑩",
    "lowerLetter": "abcdefghijklmnopqrstuvwxyz",
    "upperLetter": "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
}
_FRAMES = {
    "decimalZero": "{:02}",
    "decimalEnclosedParen": "({})",
    "decimalEnclosedFullstop": "{}.",
    "none": "",
    "bullet": "",
}
_ROMAN = (("C", 100), ("XC", 90), ("L", 50), ("XL", 40), ("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1))
_COUNTING, _BANKERS = "〇一二三四五六七八九十百", "零壹贰叁肆伍陆柒捌玖拾佰"


def _chinese(value: int, signs: str) -> str:
    hundreds, tens, ones = value // 100, value // 10 % 10, value % 10
    text = signs[hundreds] + signs[11] if hundreds else ""
    if tens:
        text += (signs[tens] if tens > 1 or hundreds or signs == _BANKERS else "") + signs[10]
    elif hundreds and ones:
        text += "零"
    return text + (signs[ones] if ones or not value else "")


def spelt(value: int, style: str) -> str:
    """A number in one of Word's number formats."""
    if 0 < value <= len(_SERIES.get(style, "")):
        return _SERIES[style][value - 1]
    if value < 1000 and ("Counting" in style or "Legal" in style):
        return _chinese(value, _COUNTING if "Counting" in style else _BANKERS)
    if style in ("ideographDigital", "taiwaneseDigital"):
        return "".join(_COUNTING[int(digit)] for digit in str(value))
    if style == "ideographEnclosedCircle" and value < 1000:
        return f"（{_chinese(value, _COUNTING)}）"
    if style.endswith("Roman") and value < 400:
        text = ""
        for sign, worth in _ROMAN:
            text, value = text + sign * (value // worth), value % worth
        return text.lower() if style.startswith("lower") else text
    return _FRAMES.get(style, "{}").format(value)


class Style(NamedTuple):
    list_id: int | None = None
    list_level: int | None = None
    rank: int = 0
    """Its level as a heading, from 1."""
    hidden: bool = False
    contents: bool = False

    def under(self, paragraph: dict[str, Element], run: dict[str, Element]) -> "Style":
        """This style, with the given paragraph and run properties laid over it."""
        style = self
        if "numPr" in paragraph:
            listing = children(paragraph["numPr"])
            list_id, level = integer(listing.get("numId")), integer(listing.get("ilvl"))
            style = style._replace(
                list_id=self.list_id if list_id is None else list_id,
                list_level=self.list_level if level is None else level,
            )
        if (rank := integer(paragraph.get("outlineLvl"))) is not None:
            style = style._replace(rank=rank + 1 if rank < _LEVELS else 0)
        return style._replace(hidden=is_on(run["vanish"])) if "vanish" in run else style


class Styles:
    def __init__(self, root: "Element | None") -> None:
        listed = [] if root is None else [style for style in root if name_of(style) == "style"]
        self._sources = {attribute(style, "styleId"): style for style in listed}
        self._known: dict[str | None, Style] = {None: Style()}

    def get(self, name: str | None, depth: int = 0) -> Style:
        if name not in self._known:
            parts = children(self._sources.get(name))
            base = self.get(attribute(parts.get("basedOn")), depth + 1) if depth < capacity.NESTING else Style()
            style = base.under(children(parts.get("pPr")), children(parts.get("rPr")))
            contents = re.fullmatch(r"(?i)(?:toc|目录) ?\d", attribute(parts.get("name")) or "")
            self._known[name] = style._replace(contents=bool(contents))
        return self._known[name]


class _Level(NamedTuple):
    start: int = 1
    style: str = "decimal"
    text: str = ""
    arabic: bool = False
    """Whether it shows the numbers of outer levels in digits, whatever their own format."""
    restart: int | None = None
    paragraph_style: str | None = None


def _levels(parent: "Element | None") -> dict[int, _Level]:
    levels = {}
    for level in [] if parent is None else parent:
        if name_of(level) == "lvl":
            parts = children(level)
            formats = (attribute(one) for one in level.iter("{*}numFmt"))
            levels[integer(level, "ilvl") or 0] = _Level(
                integer(parts.get("start")) or 0,
                next((style for style in formats if style and style != "custom"), "decimal"),
                (attribute(parts.get("lvlText")) or "")[:100],
                is_on(parts.get("isLgl")),
                integer(parts.get("lvlRestart")),
                attribute(parts.get("pStyle")),
            )
    return levels


class Numbering:
    """Counts paragraphs as Word does: lists with one definition share a count, until one sets its own start."""

    def __init__(self, root: "Element | None", styles: Styles) -> None:
        parts = [] if root is None else list(root)
        self._styles = styles
        self._definitions = {integer(one, "abstractNumId"): one for one in parts if name_of(one) == "abstractNum"}
        self._sources = {integer(one, "numId"): one for one in parts if name_of(one) == "num"}
        self._lists: dict[int, tuple[dict[int, _Level], dict[int, int], dict[int, int]]] = {}
        self._counts: dict[int | None, dict[int, int]] = {}

    def _definition(self, list_id: int | None) -> int | None:
        return integer(children(self._sources.get(list_id)).get("abstractNumId"))

    def _open(self, list_id: int) -> tuple[dict[int, _Level], dict[int, int], dict[int, int]]:
        """A list's levels, the starts that it has yet to set, and its count."""
        definition = self._definition(list_id)
        if linked := attribute(children(self._definitions.get(definition)).get("numStyleLink")):
            definition = self._definition(self._styles.get(linked).list_id)
        levels, starts = _levels(self._definitions.get(definition)), {}
        for override in self._sources[list_id].iterchildren("{*}lvlOverride"):
            levels |= _levels(override)
            depth, start = integer(override, "ilvl") or 0, integer(children(override).get("startOverride"))
            if start is not None and depth in levels:
                starts[depth], levels[depth] = start, levels[depth]._replace(start=start)
        return levels, starts, self._counts.setdefault(definition, {})

    def next(self, style: Style, style_name: str | None) -> str:
        """Count one paragraph, and give the number that Word prints before it."""
        if not style.list_id or style.list_id not in self._sources:
            return ""
        if style.list_id not in self._lists:
            self._lists[style.list_id] = self._open(style.list_id)
        levels, starts, counts = self._lists[style.list_id]
        depth = style.list_level
        if depth is None:
            depth = next((at for at, level in levels.items() if style_name and level.paragraph_style == style_name), 0)
        if depth not in levels or depth >= _LEVELS:
            return ""
        own = levels[depth]
        counts[depth] = starts.pop(depth, counts.get(depth, own.start - 1) + 1)
        for other in range(_LEVELS):
            level = levels.get(other, _Level())
            if other < depth:
                counts.setdefault(other, level.start)
            elif other > depth and (level.restart is None or depth < level.restart):
                counts.pop(other, None)

        def number(match: re.Match[str]) -> str:
            at = int(match[1]) - 1
            level = levels.get(at, _Level())
            return spelt(counts.get(at, level.start), "decimal" if own.arabic else level.style)

        return "" if own.style == "bullet" else re.sub("%([1-9])", number, own.text)
