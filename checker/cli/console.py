"""The terminal: language, colour, encodings and the progress bar."""

import contextlib
import locale
import os
import re
import sys
import time
from collections.abc import Callable, Iterator

import click

from ..core.text import Language, Text
from ..reports.terminal import disarm, safe

_PATIENCE_SECONDS = 0.5


def _locale_name() -> str:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return value
    try:
        return locale.getlocale()[0] or ""  # Windows sets none of them.
    except ValueError:
        return ""


def locale_language() -> Language:
    if _locale_name().lower().startswith(("zh", "chinese")):
        return "zh"
    return "en"


def early_language() -> Language:
    """For help and usage errors, which come before the options are parsed."""
    asked = re.search(r"--lang[ =](zh|en)\b", " ".join(sys.argv[1:]).lower())
    if not asked:
        return locale_language()
    if asked[1] == "zh":
        return "zh"
    return "en"


def language() -> Language:
    """That of `--lang`, else of the configuration, else of the locale."""
    chosen: Language | None = click.get_current_context().meta.get("language")
    return chosen or early_language()


def on_terminal() -> bool:
    return sys.stdout.isatty()


def wants_colour() -> bool:
    if os.environ.get("NO_COLOR") or not on_terminal() or os.environ.get("TERM") == "dumb":
        return False
    return os.name != "nt" or "WT_SESSION" in os.environ  # The older Windows console prints the codes.


def width() -> int:
    """Fixed when piped, so that output does not depend on the window."""
    try:
        return max(60, os.get_terminal_size(sys.stdout.fileno()).columns)
    except (OSError, ValueError):
        return 100


def show(text: str, *, for_people: bool = True, error: bool = False) -> None:
    """Text for people goes out in the console's own encoding, as far as that reaches; anything else as UTF-8."""
    stream = sys.stdout
    if error:
        stream = sys.stderr
    encoding = "utf-8"
    # A console with no Chinese at all would lose every citation, so it gets UTF-8 too.
    if for_people and stream.encoding and "中".encode(stream.encoding, "ignore"):
        encoding = stream.encoding
    stream.flush()
    rest = memoryview(text.encode(encoding, "replace"))
    while rest:  # An unbuffered stream may take only a part.
        rest = rest[stream.buffer.write(rest) :]
    stream.buffer.flush()


def tell(line: str) -> None:
    """One line on standard error."""
    show(disarm(safe(line)) + "\n", error=True)


def _open_bar(stack: contextlib.ExitStack, total: int, language: Language) -> Callable[[int], None]:
    """Show a bar until the stack closes, and give the function that moves it."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress

    columns = Text("正在检查", "Checking").say(language), BarColumn(), MofNCompleteColumn()
    bar = stack.enter_context(Progress(*columns, console=Console(stderr=True), transient=True, auto_refresh=False))
    task = bar.add_task("", total=total)
    return lambda done: bar.update(task, completed=done, refresh=True)


@contextlib.contextmanager
def progress_bar(language: Language) -> Iterator[Callable[[int, int], None] | None]:
    """On a terminal, a bar that appears once a run has gone on for a moment, and is wiped when it ends."""
    if not sys.stderr.isatty():
        yield None
        return
    due = time.monotonic() + _PATIENCE_SECONDS
    move_bar: Callable[[int], None] | None = None
    with contextlib.ExitStack() as stack:

        def advance(done: int, total: int) -> None:
            nonlocal due, move_bar
            if done == total or time.monotonic() < due:
                return
            if move_bar is None:
                move_bar = _open_bar(stack, total, language)
            move_bar(done)
            due = time.monotonic() + _PATIENCE_SECONDS / 5

        yield advance
