"""Markdown for a comment on a pull request or for a job's summary, short enough for GitHub to take."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..core.fact import Place
from ..core.text import Language, Text
from ..results import SEVERITIES, Finding, Run
from .entries import faults, is_undated, level
from .summary import counts, open_rules
from .terminal import safe
from .unread import all_unread
from .wording import (
    PLACES_SHOWN,
    READ_YOURSELF,
    colon,
    cut,
    elsewhere,
    grade,
    quotation,
    remarks,
    see_also,
    suggested_edits,
    undated,
    where_in_full,
)

_MOST_CHARACTERS = 60_000
"""GitHub refuses a comment of more than 65,536. The rest is room for the heading and the last lines."""
_LONGEST_FIELD = 1_000
_WORD = re.compile(r"[!-~]+")
_PUNCTUATION = re.compile(r"[\\`*_\[\]<>|~&#!{}]")
_LIVE = re.compile(r"[@$]|[#!~%&]\w|://|www\.|:[\w+-]{1,40}:", re.IGNORECASE)
"""Mentions, references, links, emoji and formulas, which code hosts find in text whatever its backslashes."""


def _code(text: str) -> str:
    text = cut(safe(text), _LONGEST_FIELD)
    if "`" not in text:
        return f"`{text}`"
    fence = max(re.findall("`+", text), key=len) + "`"  # Longer than any row of backticks within.
    return f"{fence} {text} {fence}"


def _word(match: re.Match[str]) -> str:
    if _LIVE.search(match[0]):
        return _code(match[0])
    return _PUNCTUATION.sub(r"\\\g<0>", match[0])


def _text(text: str) -> str:
    """Words that render as they are. They must not start a line."""
    return _WORD.sub(_word, cut(safe(text), _LONGEST_FIELD))


class _Block(NamedTuple):
    rank: int
    """The lowest are kept when not all will fit."""
    heading: str
    text: str


def _place(place: Place, language: Language) -> str:
    line = f"  - {_code(where_in_full(place, language))}"
    if excerpt := "".join(quotation(place)).strip():
        line += colon(language) + _code(excerpt)
    return line


def _finding(finding: Finding, language: Language) -> str:
    notes = remarks(finding, language) + suggested_edits(finding, language)
    if rest := finding.related[PLACES_SHOWN:]:
        notes.insert(0, see_also(rest, language))
    head = f"- **{grade(finding, language)}** {_code(finding.rule)}{colon(language)}"
    return "\n".join(
        [
            head + _text(finding.message.say(language)),
            *(_place(place, language) for place in (finding.place, *elsewhere(finding)[:PLACES_SHOWN])),
            *(f"  - {label}{colon(language)}{_text(words)}" for label, words in notes),
        ]
    )


def _blocks(run: Run, language: Language) -> Iterator[_Block]:
    def block(path: str, finding: Finding) -> _Block:
        return _Block(SEVERITIES.index(level(finding)) + 1, _code(path), _finding(finding, language))

    for report in run.files:
        if is_undated(report):
            yield _Block(len(SEVERITIES), _code(report.path), f"- {undated(report).say(language)}")
        yield from (block(report.path, fault)._replace(rank=0) for fault in faults(report))
        yield from (block(report.path, finding) for finding in report.findings)
    yield from (block(finding.place.path, finding) for finding in run.findings)
    for place, rules in all_unread(run):
        text = f"- {', '.join(map(_code, rules))}\n{_place(place, language)}"
        yield _Block(SEVERITIES.index("warning") + 1, READ_YOURSELF.say(language), text)
    for title, items in open_rules(run, language).items():
        yield from (
            _Block(0, title, f"- {_code(open_rule.name)}{colon(language)}{_text(open_rule.words)}")
            for open_rule in items
        )


def _fitting(blocks: list[_Block]) -> list[_Block]:
    """The gravest blocks that fit, in their own order."""
    room, kept = _MOST_CHARACTERS, []
    for index, block in sorted(enumerate(blocks), key=lambda pair: pair[1].rank):
        room -= len(f"\n### {block.heading}\n\n{block.text}\n")
        if room < 0:
            break
        kept.append(index)
    return [blocks[index] for index in sorted(kept)]


def render(run: Run, language: Language) -> str:
    blocks = list(_blocks(run, language))
    kept = _fitting(blocks)
    lines, heading = ["## jililint", "", f"**{counts(run).say(language)}**"], None
    for block in kept:
        if block.heading != heading:
            heading = block.heading
            lines += ["", f"### {heading}", ""]
        lines.append(block.text)
    if left_out := len(blocks) - len(kept):
        words = Text(
            f"篇幅所限，另有 {left_out} 项未列出。用 `--format html` 可得到完整报告。",
            f"{left_out} more did not fit here. `--format html` gives the whole report.",
        )
        lines += ["", words.say(language)]
    return "\n".join([*lines, ""])
