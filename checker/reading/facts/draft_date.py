"""The date that a draft bears."""

from datetime import date
from functools import partial
from itertools import pairwise

from ...core import numerals
from ...core.fact import Fact
from ...core.vocabulary import pattern
from ..prose import Prose
from ..sentence import Sentence

_CLOSING_PASSAGES = 6
_SIGNATURE_LENGTH = 50
_pattern = partial(pattern, "draft-company")


def read_date(prose: Prose) -> Fact[date] | None:
    """The date under the signature, or else the cover's. A whole date outranks a bare month.

    甲股份有限公司董事会 / 二〇二六年三月二日  ->  2026-03-02
    """
    passages = prose.document.passages
    under_signatures = [
        passage
        for above, passage in pairwise(passages)
        if len(above.text) < _SIGNATURE_LENGTH and _pattern("signature").search(above.text)
    ]
    closing = [*under_signatures, *passages[-_CLOSING_PASSAGES:]]
    lines = [Sentence.whole(passage) for passage in reversed(closing) if not passage.in_table]
    dates = [found for line in lines + prose.opening if (found := _date_alone_on(line))]
    whole_dates = [found for found in dates if not _pattern("ends_with_month").search(found.text)]
    return next(iter(whole_dates or dates), None)


def _date_alone_on(line: Sentence) -> Fact[date] | None:
    """A bare month gives its first day.

    >>> from jililint.formats.model import Passage
    >>> str(_date_alone_on(Sentence.whole(Passage("draft.md", "二0二六年三月"))).value)
    '2026-03-01'
    """
    match = _pattern("line_of_date").match(line.text)
    if not match:
        return None
    # Typists put the digit 0 among Chinese numerals.
    year = numerals.whole(match["year"]) or numerals.whole(match["year"].replace("0", "〇"))
    month, day = numerals.whole(match["month"]), numerals.whole(match["day"] or "1")
    if not year or not month or not day:
        return None
    try:
        return Fact(date(year, month, day), line.place(match.span("date")), match["date"])
    except ValueError:
        return None
