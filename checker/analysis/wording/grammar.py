"""Broken wording that rules ask for: stock phrases with a slip, and brackets or quotation marks without a partner."""

import re
from collections.abc import Iterator

from ...core.vocabulary import pattern, words
from ...reading.prose import prose_of
from ...reading.search import Hit, hits
from ..context import Context
from . import stock_phrases
from .spelling import misspelt

_PARTNERS = {"（": "）", "《": "》", "“": "”", "【": "】", "〔": "〕"}
_MARK = re.compile(f"[{''.join(_PARTNERS)}{''.join(_PARTNERS.values())}]")
_LINE = re.compile(r".+")


def broken_phrases(context: Context) -> list[Hit]:
    """Each stock phrase with a word dropped, added or mistyped, with the words that should stand there as `right`.

    What `misspelt-term` reports is left out.
    """
    if not context.filing.draft:
        return []
    prose = prose_of(context.filing.draft)
    reported = [*misspelt(context), *hits(prose, words("lexicon", "days_without_within"))]
    for name in ("miswritten_phrases", "doubtful"):
        reported += hits(prose, list(words("lexicon", name)))
    return [
        Hit(prose, start, end, right=right)
        for start, end, right in stock_phrases.broken_phrases(prose.text)
        if not any(hit.start < end and start < hit.end for hit in reported) and not prose.passage_at(start).fragment
    ]


def unpaired_marks(context: Context) -> list[Hit]:
    """Each bracket, title mark or quotation mark that has no partner in its paragraph or in the next or the last."""
    if not context.filing.draft:
        return []
    prose = prose_of(context.filing.draft)
    return [
        Hit(prose, offset, offset + 1)
        for offset in unpaired_offsets(prose.text)
        if not prose.passage_at(offset).fragment
    ]


def unpaired_offsets(text: str) -> list[int]:
    """Where the marks without a partner stand. A page break may part a pair, so it may span two lines.

    >>> unpaired_offsets("依据《公司法和《证券法》。\\n1）授予（含\\n预留）。")
    [2]
    """
    found: list[int] = []
    left_open: list[int] = []
    for line in _LINE.finditer(text):
        unpaired = list(_unpaired_in_line(text, line))
        for offset in list(unpaired):
            opener = next((start for start in left_open if _PARTNERS[text[start]] == text[offset]), None)
            if opener is not None:
                left_open.remove(opener)
                unpaired.remove(offset)
        found += left_open
        left_open = [offset for offset in unpaired if text[offset] in _PARTNERS]
        found += [offset for offset in unpaired if offset not in left_open]
    return sorted(offset for offset in found + left_open if not _is_in_formula(text, offset))


def _unpaired_in_line(text: str, line: re.Match[str]) -> Iterator[int]:
    open_by_closer: dict[str, list[int]] = {closer: [] for closer in _PARTNERS.values()}
    for mark in _MARK.finditer(text, line.start(), line.end()):
        if mark[0] in _PARTNERS:
            open_by_closer[_PARTNERS[mark[0]]].append(mark.start())
        elif open_by_closer[mark[0]]:
            open_by_closer[mark[0]].pop()
        elif not pattern("sentences", "half_bracketed_number").search(text, max(0, mark.start() - 4), mark.end()):
            yield mark.start()
    for offsets in open_by_closer.values():
        yield from offsets


def _is_in_formula(text: str, offset: int) -> bool:
    """The brackets of a formula or an interval follow other rules, and conversion often damages them."""
    return bool(pattern("sentences", "notation").search(text, max(0, offset - 8), offset + 8))
