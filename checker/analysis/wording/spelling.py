"""Near misses of the field's terms, of the titles of laws, and of the company's own name."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from ...core import numerals
from ...core.vocabulary import pattern, words
from ...filing.model import Filing
from ...reading.prose import prose_of
from ...reading.search import Hit, by_line
from ...reading.sentence import normalise_punctuation
from ..context import Context
from .lexicon import Miss, difference
from .near_misses import apart, near_misses

_NEAR = 2
"""How many characters in a row may differ between two forms of one name."""
_SHORT_TITLE = 11
_SENTENCE = 15


def _distance(one: str, other: str) -> int:
    return max(map(len, difference(one, other)[1:]))


def _in_digits(match: re.Match[str]) -> str:
    return str(numerals.chinese(match[0]))


def _titles(text: str) -> Iterator[Miss]:
    """A title that parts from a known one for a word, though not at its start. One cut short is a short form."""
    layout = pattern("lexicon", "title_layout")
    known = {layout.sub("", title): title for title in words("lexicon", "titles").split()}
    nearest: dict[str, str | None] = {}
    for match in pattern("lexicon", "title").finditer(text):
        title = layout.sub("", pattern("lexicon", "spelt_number").sub(_in_digits, match[1]))
        if title not in nearest:
            near = [other for other in known if other[:_NEAR] == title[:_NEAR] and _distance(title, other) <= _NEAR]
            right = any(title in other or other in title for other in near)
            # A short title is a word away from many others.
            near = [other for other in near if len(other) > _SHORT_TITLE or _distance(title, other) == 1]
            nearest[title] = None if right else min(near, key=lambda other: _distance(title, other), default=None)
        if other := nearest[title]:
            yield Miss(*match.span(1), known[other])


def _company(text: str, name: str) -> Iterator[Miss]:
    """Where the draft must mean its own company, each form of the name but the commonest."""
    uses = []
    for match in by_line(words("lexicon", "own_company")).finditer(text):
        end = match.start(1)
        forms = [text[max(0, end - len(name) - step) : end] for step in (0, -1, 1, -_NEAR, _NEAR)]
        form = min(forms, key=lambda form: (form[:1] != name[0], _distance(form, name)))
        # Nothing marks where a name begins in running text, so its first character must be right.
        if form[:1] == name[0] and _distance(form, name) <= _NEAR:
            uses.append((end, form))
    uses += [(match.end(1), match[1]) for match in pattern("lexicon", "own_title").finditer(text)]
    counts = Counter(form for _, form in dict.fromkeys(uses))
    right = max([name, *counts], key=counts.__getitem__)
    for end, form in uses:
        if not right.endswith(form):
            yield Miss(end - len(form), end, right)


def _misspelt(filing: Filing) -> list[Hit]:
    if not filing.draft:
        return []
    prose, name = prose_of(filing.draft), filing.company.name
    text = prose.text
    found = apart(
        [*(_company(text, normalise_punctuation(name.value)) if name else ()), *near_misses(text), *_titles(text)]
    )
    return [Hit(prose, miss.start, miss.end, right=miss.right) for miss in sorted(found)]


def misspelt(context: Context) -> list[Hit]:
    """Each slip, with the right words. One within a title or the company's name is given once."""
    return context.filing.once(_misspelt)


def repeated(context: Context) -> list[Hit]:
    """Sentences that a paragraph prints twice running."""
    if not context.filing.draft:
        return []
    prose = prose_of(context.filing.draft)
    found, start = [], 0
    for one, other in pairwise(prose.text.replace("；", "。").split("。")):
        start += len(one) + 1
        if len(other) >= _SENTENCE and "\n" not in other and one.endswith(other):
            found.append(Hit(prose, start, start + len(other)))
    return found
