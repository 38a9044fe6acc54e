"""Runs of text on a PDF page, gathered into lines that read as they look.

Distances here are multiples of the size of the type, so they hold for small print too.
"""

import re
from collections.abc import Iterable

from ..latex import fraction, grouped
from ..superscripts import is_note_mark
from .page import RulingLine, TextRun

_MOST_FRACTIONS = 40
_SMALL_TYPE = 0.85
_WORD_GAP = 0.45
_EQUALS_SIGN = re.compile("[=＝\uf03d]")  # The last is that of the Symbol font.


def same_line(one: TextRun, other: TextRun) -> bool:
    """Subscripts and superscripts count as on the line."""
    return abs(one.baseline - other.baseline) < 0.6 * max(one.size, other.size)


def _is_overprint(run: TextRun, previous: TextRun) -> bool:
    """Bold type may be made by printing the same words twice."""
    return run.text == previous.text and run.left - previous.left < 0.15 * run.size


def _is_superscript(run: TextRun, previous: TextRun, main: TextRun, begun: bool) -> bool:
    """A superscript begins smaller than the words before it. Once `begun`, it need not shrink again."""
    largest = _SMALL_TYPE * previous.size
    if begun:
        largest += previous.size
    is_small = run.size < largest and run.size < _SMALL_TYPE * main.size
    return is_small and main.baseline - run.baseline > 0.25 * main.size


def _power(before: str, superscript: str) -> str:
    if not superscript:
        return ""
    if is_note_mark(before, superscript):
        return " "
    return f"^{grouped(superscript.strip())} "


def merged(runs: list[TextRun]) -> TextRun:
    """The runs of one line, from left to right, as one.

    >>> merged([TextRun("(1+r)", 0, 25, baseline=100, size=10), TextRun("n", 25, 28, baseline=96, size=6)]).text
    '(1+r)^n '
    """
    if len(runs) == 1:
        return runs[0]
    runs = sorted(runs, key=lambda run: run.left)
    main = max(runs, key=lambda run: (round(run.size), len(run.text)))
    previous = runs[0]
    text, superscript = previous.text, ""
    for run in runs[1:]:
        if _is_overprint(run, previous):
            continue
        if _is_superscript(run, previous, main, begun=bool(superscript)):
            superscript += run.text
        else:
            text += _power(text, superscript)
            superscript = ""
            if run.left - previous.right > _WORD_GAP * main.size:
                text += " "
            text += run.text
        previous = run
    return TextRun(
        text + _power(text, superscript), runs[0].left, max(run.right for run in runs), main.baseline, main.size
    )


def by_line(runs: Iterable[TextRun]) -> list[list[TextRun]]:
    """The runs of each line, from top to bottom."""
    lines: list[list[TextRun]] = []
    main = None  # The line's largest type, since a superscript comes first and must not set the level.
    for run in sorted(runs, key=lambda run: run.baseline):
        if main and same_line(main, run):
            lines[-1].append(run)
            if run.size > 1.1 * main.size:
                main = run
        else:
            lines.append([run])
            main = run
    return lines


def lines_of(runs: Iterable[TextRun]) -> list[TextRun]:
    return [merged(line) for line in by_line(runs)]


def _fraction_bars(runs: list[TextRun], horizontals: list[RulingLine]) -> list[tuple[RulingLine, TextRun]]:
    """Each line that is level with an equals sign and follows it, with that sign. Inner fractions come first."""
    signs = [run for run in runs if _EQUALS_SIGN.search(run.text)]
    bars = [
        (bar, sign)
        for sign in signs[:_MOST_FRACTIONS]
        for bar in horizontals
        if abs(bar.at - sign.middle) < 0.25 * sign.size and sign.right - 1 < bar.start
    ]
    return sorted(bars, key=lambda pair: pair[0].end - pair[0].start)[:_MOST_FRACTIONS]


def with_fractions(runs: list[TextRun], horizontals: list[RulingLine]) -> list[TextRun]:
    """Spell out each stacked fraction: a bar level with an equals sign, with text close above and below it.

    >>> runs = [TextRun("P=", 0, 10, 103, 10), TextRun("P0", 16, 26, 96, 10), TextRun("1+n", 13, 29, 110, 10)]
    >>> [run.text for run in with_fractions(runs, [RulingLine(100, 12, 30)])]
    ['P=', 'P0/(1+n)']
    """
    for bar, sign in _fraction_bars(runs, horizontals):
        near = [run for run in runs if bar.start - 2 < run.left and run.right < bar.end + 2]
        above = [run for run in near if 0 < bar.at - run.middle < 1.3 * sign.size]
        below = [run for run in near if 0 < run.middle - bar.at < 1.5 * sign.size]
        if not (above and below):
            continue
        text = fraction(merged(above).text.strip(), merged(below).text.strip())
        position = runs.index(above[0])
        parts = {*above, *below}
        whole = TextRun(text, bar.start, bar.end, sign.baseline, sign.size)
        runs = [run for run in (*runs[:position], whole, *runs[position:]) if run not in parts]
    return runs
