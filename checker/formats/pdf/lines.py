"""Runs of text on a PDF page, gathered into lines that read as they look."""

from collections.abc import Iterable

from ..latex import fraction, grouped
from .page import Rule, Run

_MOST_BARS = 40


def same_line(one: Run, other: Run) -> bool:
    """Subscripts and superscripts count as on the line."""
    return abs(one.base - other.base) < 0.6 * max(one.size, other.size)


def merged(runs: list[Run]) -> Run:
    """The runs of one line, from left to right, as one."""
    if len(runs) == 1:
        return runs[0]
    runs = sorted(runs, key=lambda run: run.left)
    main = max(runs, key=lambda run: (round(run.size), len(run.text)))
    texts, raised, last = [], "", runs[0]
    for run in runs:
        if run is not last and run.text == last.text and run.left - last.left < 0.15 * run.size:
            continue  # Bold type, made by printing twice.
        if run is not last and run.size < 0.85 * last.size + bool(raised) * last.size and _is_raised(run, main):
            raised += run.text
        else:
            texts.append(_power(raised) + (" " if run.left - last.right > 0.45 * main.size else "") + run.text)
            raised = ""
        last = run
    return Run("".join(texts) + _power(raised), runs[0].left, max(run.right for run in runs), main.base, main.size)


def _is_raised(run: Run, main: Run) -> bool:
    return run.size < 0.85 * main.size and main.base - run.base > 0.25 * main.size


def _power(text: str) -> str:
    return f"^{grouped(text.strip())} " if text else ""


def by_line(runs: Iterable[Run]) -> list[list[Run]]:
    """From top to bottom."""
    lines: list[list[Run]] = []
    main = None
    for run in sorted(runs, key=lambda run: run.base):
        if main and same_line(main, run):
            lines[-1].append(run)
            main = run if run.size > 1.1 * main.size else main
        else:
            lines.append([run])
            main = run
    return lines


def lines_of(runs: Iterable[Run]) -> list[Run]:
    return [merged(line) for line in by_line(runs)]


def with_fractions(runs: list[Run], bars: list[Rule]) -> list[Run]:
    """Spell out each stacked fraction: a bar level with an equals sign, with text close above and below it."""
    signs = [run for run in runs if "=" in run.text or "＝" in run.text or "\uf03d" in run.text][:_MOST_BARS]
    found = [
        (bar, sign)
        for sign in signs
        for bar in bars
        if abs(bar.at - sign.middle) < 0.25 * sign.size and sign.right - 1 < bar.start
    ]
    for bar, sign in sorted(found, key=lambda pair: pair[0].end - pair[0].start)[:_MOST_BARS]:
        near = [run for run in runs if bar.start - 2 < run.left and run.right < bar.end + 2]
        above = [run for run in near if 0 < bar.at - run.middle < 1.3 * sign.size]
        below = [run for run in near if 0 < run.middle - bar.at < 1.5 * sign.size]
        if above and below:
            text = fraction(merged(above).text.strip(), merged(below).text.strip())
            whole, parts = Run(text, bar.start, bar.end, sign.base, sign.size), {*above, *below}
            runs = [whole if run is above[0] else run for run in runs if run is above[0] or run not in parts]
    return runs
