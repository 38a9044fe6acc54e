"""Word's automatic numbers, which a file doesn't store: they are counted from its lists as it is read."""

import re
from typing import NamedTuple

from .number_formats import spelt
from .package import Element, attribute, children, children_named, descendants, integer, is_on
from .styles import LEVELS, Style, Styles

_LONGEST_TEMPLATE = 100


class _ListLevel(NamedTuple):
    start: int = 1
    number_format: str = "decimal"
    template: str = ""
    """What is printed, with `%1` for the number of the first level and so on: `第%1章`."""
    in_digits: bool = False
    """Whether it shows the numbers of outer levels in digits, whatever their own format."""
    restart_after: int | None = None
    """Only a paragraph of this level (from 1) or an outer one restarts it. None means any outer level."""
    paragraph_style: str | None = None


def _number_format(level: Element) -> str:
    """A custom format is followed by a standard one for older versions of Word."""
    for element in descendants(level, "numFmt"):
        name = attribute(element)
        if name and name != "custom":
            return name
    return "decimal"


def _levels(parent: Element | None) -> dict[int, _ListLevel]:
    levels = {}
    for level in children_named(parent, "lvl"):
        parts = children(level)
        levels[integer(level, "ilvl") or 0] = _ListLevel(
            start=integer(parts.get("start")) or 0,
            number_format=_number_format(level),
            template=(attribute(parts.get("lvlText")) or "")[:_LONGEST_TEMPLATE],
            in_digits=is_on(parts.get("isLgl")),
            restart_after=integer(parts.get("lvlRestart")),
            paragraph_style=attribute(parts.get("pStyle")),
        )
    return levels


class _NumberedList(NamedTuple):
    """Each mapping is by depth, from 0."""

    levels: dict[int, _ListLevel]
    pending_starts: dict[int, int]
    """The list's own first numbers, until it has used them."""
    counts: dict[int, int]
    """The last numbers printed. Lists with one definition share them."""

    def depth_of_style(self, style_name: str | None) -> int:
        for depth, level in self.levels.items():
            if style_name and level.paragraph_style == style_name:
                return depth
        return 0

    def count_paragraph(self, depth: int) -> None:
        if depth in self.pending_starts:
            self.counts[depth] = self.pending_starts.pop(depth)
        elif depth in self.counts:
            self.counts[depth] += 1
        else:
            self.counts[depth] = self.levels[depth].start
        for outer in range(depth):  # A level that was skipped counts as begun.
            self.counts.setdefault(outer, self.levels.get(outer, _ListLevel()).start)
        for inner in range(depth + 1, LEVELS):
            restart_after = self.levels.get(inner, _ListLevel()).restart_after
            if restart_after is None or depth < restart_after:
                self.counts.pop(inner, None)

    def printed(self, depth: int) -> str:
        own = self.levels[depth]
        if own.number_format == "bullet":
            return ""

        def number(placeholder: re.Match[str]) -> str:
            named_depth = int(placeholder[1]) - 1
            level = self.levels.get(named_depth, _ListLevel())
            value = self.counts.get(named_depth, level.start)
            if own.in_digits:
                return str(value)
            return spelt(value, level.number_format)

        return re.sub("%([1-9])", number, own.template)


class Numbering:
    """Counts paragraphs as Word does: lists with one definition share a count, until one sets its own start.

    The second paragraph of a list whose level prints `第%1章` in `chineseCounting` gets 第二章.
    """

    def __init__(self, root: Element | None, styles: Styles) -> None:
        self._styles = styles
        self._definitions = {integer(item, "abstractNumId"): item for item in children_named(root, "abstractNum")}
        self._list_elements = {integer(item, "numId"): item for item in children_named(root, "num")}
        self._lists: dict[int, _NumberedList] = {}
        self._counts_by_definition: dict[int | None, dict[int, int]] = {}

    def _definition_id(self, list_id: int | None) -> int | None:
        return integer(children(self._list_elements.get(list_id)).get("abstractNumId"))

    def _open(self, list_id: int) -> _NumberedList:
        definition_id = self._definition_id(list_id)
        if linked_style := attribute(children(self._definitions.get(definition_id)).get("numStyleLink")):
            definition_id = self._definition_id(self._styles.get(linked_style).list_id)
        levels = _levels(self._definitions.get(definition_id))
        starts = {}
        for override in children_named(self._list_elements[list_id], "lvlOverride"):
            levels |= _levels(override)
            depth = integer(override, "ilvl") or 0
            start = integer(children(override).get("startOverride"))
            if start is not None and depth in levels:
                starts[depth] = start
                levels[depth] = levels[depth]._replace(start=start)
        return _NumberedList(levels, starts, self._counts_by_definition.setdefault(definition_id, {}))

    def next_number(self, style: Style, style_name: str | None) -> str:
        """Count one paragraph, and give the number that Word prints before it."""
        if not style.list_id or style.list_id not in self._list_elements:
            return ""
        if style.list_id not in self._lists:
            self._lists[style.list_id] = self._open(style.list_id)
        numbered_list = self._lists[style.list_id]
        depth = style.list_level
        if depth is None:
            depth = numbered_list.depth_of_style(style_name)
        if depth not in numbered_list.levels or depth >= LEVELS:
            return ""
        numbered_list.count_paragraph(depth)
        return numbered_list.printed(depth)
