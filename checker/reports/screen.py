"""A report for a terminal while it is drawn. Measuring, wrapping, columns and colour are left to rich.

Words reach rich only as `rich.text.Text`, never as markup, so a draft's `[red]` is printed as it stands.
Each part of rich is imported where it is first needed: a piped concise report needs none of it.
"""

import io
import re
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from .terminal import disarm, safe

if TYPE_CHECKING:
    from rich.console import Console, RenderableType
    from rich.text import Text as StyledText

# rich breaks lines only at white space, and Chinese has none. This character is white space of no width.
_MAY_BREAK = "\x1f"
# An ASCII word or one Chinese character, with the punctuation that must stay on its line.
_UNBREAKABLE = re.compile(r"[（《“‘]?(?:[!-~]+|[^ ])[，。、；：？！）》”’]* *")
_NARROWEST_COLUMN = 20


def _breakable(words: str) -> "StyledText":
    from rich.text import Text as StyledText

    return StyledText(_UNBREAKABLE.sub(rf"\g<0>{_MAY_BREAK}", safe(words)), overflow="fold")


class Screen:
    """The lines of a report. Styles have rich's names, such as `bold red`.

    >>> screen = Screen(colour=False, width=30)
    >>> screen.add_list([("名单", "未提供[red]，无法核对激励对象的身份。")], indent=0)
    >>> screen.lines
    ['名单  未提供[red]，无法核对激', '      励对象的身份。']
    """

    def __init__(self, colour: bool, width: int) -> None:
        self.colour = colour
        self.width = width
        self.lines: list[str] = []

    def paint(self, text: str, style: str) -> str:
        """The text in a style, or as it is when colour is off."""
        if not self.colour:
            return text
        from rich.style import Style

        return Style.parse(style).render(text)

    def add(self, *lines: str) -> None:
        """Add lines that are safe already. They stay whole however long, so that a search finds a whole message."""
        self.lines += lines

    def add_paragraph(self, words: str, indent: int = 0) -> None:
        """Add words, wrapped to the screen."""
        self.draw(_breakable(words), indent)

    def add_list(self, items: Iterable[tuple[str, str]], indent: int, name_width: int = 0, gap: int = 2) -> None:
        """Add a column of names, with each one's words wrapped beside it."""
        from rich.cells import cell_len

        rows = [(safe(name), words) for name, words in items]
        name_width = max([name_width, *(cell_len(name) for name, _ in rows)]) + gap
        # A name may be a long path. The list then runs past the screen's edge, and nothing is cut.
        words_width = max(self.width - indent - name_width, _NARROWEST_COLUMN)
        if all(cell_len(safe(words)) < words_width for _, words in rows):  # Nothing wraps, so no table is needed.
            for name, words in rows:
                padding = " " * (name_width - cell_len(name))
                self.add(f"{' ' * indent}{name}{padding}{safe(words)}".rstrip(" "))
            return
        self._draw_list(rows, indent, name_width, words_width)

    def _draw_list(self, rows: list[tuple[str, str]], indent: int, name_width: int, words_width: int) -> None:
        from rich.table import Table
        from rich.text import Text as StyledText

        grid = Table.grid()
        grid.add_column(width=name_width, no_wrap=True)
        grid.add_column(width=words_width)
        for name, words in rows:
            grid.add_row(StyledText(name), _breakable(words))
        self.draw(grid, indent, name_width + words_width)

    def draw(self, renderable: "RenderableType", indent: int = 0, width: int | None = None) -> None:
        """Add whatever rich can draw, without the spaces that it leaves at the ends of lines."""
        options = self._console.options.update_width(width or self.width - indent)
        for segments in self._console.render_lines(renderable, options, pad=False):
            line = " " * indent
            for text, style, _ in segments:
                if style and self.colour:
                    text = style.render(text)
                line += text
            self.lines.append(line.replace(_MAY_BREAK, "").rstrip(" "))

    @cached_property
    def _console(self) -> "Console":
        from rich.console import Console

        return Console(file=io.StringIO(), width=self.width, markup=False, emoji=False, highlight=False)

    def report(self) -> str:
        """All the lines, ending in a line break."""
        return disarm("\n".join(self.lines) + "\n")
