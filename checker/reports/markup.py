"""XML and HTML built so that a plain string is always text. Only a `Markup` is written as it is."""

from collections.abc import Iterable
from html import escape
from typing import TypeAlias

from .terminal import safe


class Markup(str):
    """A string that is markup already."""


Content: TypeAlias = str | Iterable["Content"] | None


def _written(content: Content) -> str:
    if isinstance(content, Markup):
        return content
    if isinstance(content, str):
        return escape(safe(content), quote=False)
    if content is None:
        return ""
    return "".join(map(_written, content))


def lines(parts: Iterable[Content]) -> Markup:
    """The parts, each on a line of its own."""
    return Markup("\n".join(map(_written, parts)))


def _attribute(key: str, value: str) -> str:
    return f' {key.rstrip("_").replace("_", "-")}="{escape(safe(value))}"'


def opening(element: str, /, **attributes: object) -> Markup:
    """A start tag. `class_` gives `class`, `aria_label` gives `aria-label`, and None gives no attribute."""
    given = [_attribute(key, str(value)) for key, value in attributes.items() if value is not None]
    return Markup(f"<{element}{''.join(given)}>")


def tag(element: str, /, *content: Content, **attributes: object) -> Markup:
    """An element. Its content may be nested in lists, and None among it is nothing.

    >>> tag("p", "价格<5元", [None, tag("b", "甲")], class_="note")
    '<p class="note">价格&lt;5元<b>甲</b></p>'
    """
    return Markup(f"{opening(element, **attributes)}{_written(content)}</{element}>")
