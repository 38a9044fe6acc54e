"""What Word's styles add to a paragraph: its list, its level as a heading, and the look of its words."""

import re
from typing import NamedTuple

from ...core import capacity
from ..symbols import symbol_font
from .package import Element, attribute, children, children_named, integer, is_on

LEVELS = 9
"""Word's lists and outline have this many levels. An outline level past them means body text."""
_CONTENTS_STYLE = re.compile(r"(?i)(?:toc|目录) ?\d")


class Look(NamedTuple):
    """What the formatting of a run does to the reading of its words. None leaves a setting as it is inherited."""

    hidden: bool | None = None
    strike: bool | None = None
    double_strike: bool | None = None
    raised: bool | None = None
    ascii_font: str | None = None
    """The font of its ASCII characters: one that `symbol_font` names, or empty for an ordinary font."""
    other_font: str | None = None
    """The same for the other characters that a symbol font has."""

    @property
    def struck(self) -> bool:
        return bool(self.strike or self.double_strike)

    def under(self, other: "Look") -> "Look":
        """This look, with whatever the other sets laid over it."""
        if other == PLAIN:
            return self
        return self._replace(**{name: value for name, value in other._asdict().items() if value is not None})


PLAIN = Look()


def _switch(element: Element | None) -> bool | None:
    if element is None:
        return None
    return is_on(element)


def _font(fonts: Element | None, characters: str) -> str | None:
    name = attribute(fonts, characters + "Theme") or attribute(fonts, characters)
    if name is None:
        return None
    return symbol_font(name) or ""


def look_of(properties: dict[str, Element]) -> Look:
    """What a run's properties set by themselves, without any style."""
    raised = None
    if "vertAlign" in properties:
        raised = attribute(properties["vertAlign"]) == "superscript"
    return Look(
        hidden=_switch(properties.get("vanish")),
        strike=_switch(properties.get("strike")),
        double_strike=_switch(properties.get("dstrike")),
        raised=raised,
        ascii_font=_font(properties.get("rFonts"), "ascii"),
        other_font=_font(properties.get("rFonts"), "hAnsi"),
    )


class Style(NamedTuple):
    list_id: int | None = None
    list_level: int | None = None
    heading_level: int = 0
    """From 1 for the outermost heading; 0 for body text."""
    look: Look = PLAIN
    contents: bool = False
    """Whether it is a style of the table of contents."""

    def with_paragraph_properties(self, properties: dict[str, Element]) -> "Style":
        """This style, with whatever the properties set laid over it."""
        style = self
        if "numPr" in properties:
            listing = children(properties["numPr"])
            if (list_id := integer(listing.get("numId"))) is not None:
                style = style._replace(list_id=list_id)
            if (list_level := integer(listing.get("ilvl"))) is not None:
                style = style._replace(list_level=list_level)
        outline_level = integer(properties.get("outlineLvl"))
        if outline_level is None:
            return style
        if outline_level >= LEVELS:
            return style._replace(heading_level=0)
        return style._replace(heading_level=outline_level + 1)

    def with_run_properties(self, properties: dict[str, Element]) -> "Style":
        return self._replace(look=self.look.under(look_of(properties)))


class Styles:
    """A file's styles by id, each with what it inherits."""

    def __init__(self, root: Element | None) -> None:
        self._elements = {attribute(style, "styleId"): style for style in children_named(root, "style")}
        self._resolved: dict[str | None, Style] = {None: Style()}

    def get(self, name: str | None, depth: int = 0) -> Style:
        if name not in self._resolved:
            parts = children(self._elements.get(name))
            style = Style()
            if depth < capacity.NESTING:  # Styles may be based on one another in a ring.
                style = self.get(attribute(parts.get("basedOn")), depth + 1)
            style = style.with_paragraph_properties(children(parts.get("pPr")))
            style = style.with_run_properties(children(parts.get("rPr")))
            contents = _CONTENTS_STYLE.fullmatch(attribute(parts.get("name")) or "")
            self._resolved[name] = style._replace(contents=bool(contents))
        return self._resolved[name]
