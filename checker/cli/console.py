"""The terminal: language, colour, encodings and the progress bar."""

import contextlib
import locale
import os
import re
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any

import click

from ..core.text import Language, Text
from ..reports.terminal import disarm, safe

_PATIENCE_SECONDS = 0.5


def locale_language() -> Language:
    for name in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(name):
            break
    else:
        try:
            value = locale.getlocale()[0] or ""  # Windows sets none of them.
        except ValueError:
            value = ""
    return "zh" if value.lower().startswith(("zh", "chinese")) else "en"


def early_language() -> Language:
    """For help and usage errors, which come before the options are parsed."""
    asked = re.search(r"--lang[ =](zh|en)\b", " ".join(sys.argv[1:]).lower())
    return locale_language() if not asked else "zh" if asked[1] == "zh" else "en"


def language() -> Language:
    """That of `--lang`, else of the configuration, else of the locale."""
    chosen: Language | None = click.get_current_context().meta.get("language")
    return chosen or early_language()


def on_terminal() -> bool:
    return sys.stdout.isatty()


def wants_colour() -> bool:
    if os.environ.get("NO_COLOR") or not on_terminal() or os.environ.get("TERM") == "dumb":
        return False
    return os.name != "nt" or "WT_SESSION" in os.environ


def width() -> int:
    """Fixed when piped, so that output does not depend on the window."""
    try:
        return max(60, os.get_terminal_size(sys.stdout.fileno()).columns)
    except (OSError, ValueError):
        return 100


def show(text: str, *, for_people: bool = True, error: bool = False) -> None:
    """Text for people goes out in the console's own encoding, as far as that reaches; anything else as UTF-8."""
    stream = sys.stderr if error else sys.stdout
    encoding = (stream.encoding or "utf-8") if for_people else "utf-8"
    try:
        "中".encode(encoding)
    except UnicodeEncodeError:
        encoding = "utf-8"  # A console with no Chinese at all would lose every citation.
    stream.flush()
    rest = memoryview(text.encode(encoding, "replace"))
    while rest:
        rest = rest[stream.buffer.write(rest) :]
    stream.buffer.flush()


def tell(line: str) -> None:
    """One line on standard error."""
    show(disarm(safe(line)) + "\n", error=True)


@contextlib.contextmanager
def progress_bar(language: Language) -> Iterator[Callable[[int, int], None] | None]:
    """On a terminal, a bar that appears once a run has gone on for a moment, and is wiped when it ends."""
    if not sys.stderr.isatty():
        yield None
        return
    due = time.monotonic() + _PATIENCE_SECONDS
    bars: list[Any] = []
    with contextlib.ExitStack() as stack:

        def advance(done: int, total: int) -> None:
            nonlocal due
            if done == total or time.monotonic() < due:
                return
            if not bars:
                from rich.console import Console
                from rich.progress import BarColumn, MofNCompleteColumn, Progress

                columns = Text("正在检查", "Checking").say(language), BarColumn(), MofNCompleteColumn()
                bar = Progress(*columns, console=Console(stderr=True), transient=True, auto_refresh=False)
                bars.append((stack.enter_context(bar), bar.add_task("", total=total)))
            bar, task = bars[0]
            bar.update(task, completed=done, refresh=True)
            due = time.monotonic() + _PATIENCE_SECONDS / 5

        yield advance
