"""Slips in the titles of laws, and in the company's own name."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache

from ...core import numerals
from ...core.vocabulary import pattern, words
from ...reading.search import by_line
from .edits import Correction, difference

_WIDEST_SLIP = 2
"""How many characters in a row may differ between two forms of one name."""
_SHORT_TITLE = 11
"""A title of up to this length is a word away from many others, so only one character of it may differ."""


def misspelt_titles(text: str) -> Iterator[Correction]:
    """Titles that part from a known one for a word, though not at their start.

    >>> [slip.right for slip in misspelt_titles("依据《上市公司股权激励管理方法》和《中华人民共和国公司法》")]
    ['上市公司股权激励管理办法']
    """
    known = _known_titles()
    meant_by_title: dict[str, str | None] = {}
    for match in pattern("lexicon", "title").finditer(text):
        title = _comparable(match[1])
        if title not in meant_by_title:
            meant_by_title[title] = _title_meant(title, known)
        if meant := meant_by_title[title]:
            yield Correction(match.start(1), match.end(1), known[meant])


@cache
def _known_titles() -> dict[str, str]:
    """The lexicon's titles, by the form in which they are compared."""
    return {_comparable(title): title for title in words("lexicon", "titles").split()}


def _comparable(title: str) -> str:
    """A title without what may rightly vary.

    >>> _comparable("企业会计准则第十一号——股份支付（2006年）")
    '企业会计准则11号股份支付'
    """

    def in_digits(numeral: re.Match[str]) -> str:
        return str(numerals.chinese(numeral[0]))

    return pattern("lexicon", "title_layout").sub("", pattern("lexicon", "spelt_number").sub(in_digits, title))


def _title_meant(title: str, known: Iterable[str]) -> str | None:
    """The known title for which this one is a slip, if any."""
    distances = {
        other: difference(title, other).size for other in known if other[:_WIDEST_SLIP] == title[:_WIDEST_SLIP]
    }
    near = [other for other, distance in distances.items() if distance <= _WIDEST_SLIP]
    if any(title in other or other in title for other in near):
        return None  # It is right, or a short form.
    near = [other for other in near if len(other) > _SHORT_TITLE or distances[other] == 1]
    return min(near, key=lambda other: distances[other], default=None)


def misspelt_company_names(text: str, name: str) -> Iterator[Correction]:
    """Each form of the company's name but the commonest, where the draft must mean its own company."""
    uses = list(_uses_of_name(text, name))
    counts = Counter(form for _, form in dict.fromkeys(uses))
    # The name was read from the cover, which may itself be the one with the slip. It wins a tie.
    right = max([name, *counts], key=lambda form: counts[form])
    for end, form in uses:
        if not right.endswith(form):
            yield Correction(end - len(form), end, right)


def _uses_of_name(text: str, name: str) -> Iterator[tuple[int, str]]:
    """Where each use of the name ends, and the form that it has there."""
    lengths = [len(name) + extra for extra in (0, -1, 1, -_WIDEST_SLIP, _WIDEST_SLIP)]
    for match in by_line(words("lexicon", "own_company")).finditer(text):
        end = match.start(1)
        stretches = [text[max(0, end - length) : end] for length in lengths]
        # Nothing marks where a name begins in running text, so its first character must be right.
        forms = [form for form in stretches if form[:1] == name[0] and difference(form, name).size <= _WIDEST_SLIP]
        if forms:
            yield end, min(forms, key=lambda form: difference(form, name).size)
    for match in pattern("lexicon", "own_title").finditer(text):
        yield match.end(1), match[1]
