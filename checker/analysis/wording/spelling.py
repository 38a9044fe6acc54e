"""The slips of spelling that rules ask for: misspelt terms and names, and sentences printed twice."""

import re
from itertools import pairwise

from ...filing.model import Filing
from ...reading.prose import prose_of
from ...reading.search import Hit
from ...reading.sentence import normalise_punctuation
from ..context import Context
from .edits import Correction, without_overlaps
from .lexicon import has_traditional_characters
from .near_misses import near_misses
from .proper_names import misspelt_company_names, misspelt_titles

_SHORTEST_REPEAT = 15
"""A shorter sentence may be repeated on purpose."""


def misspelt(context: Context) -> list[Hit]:
    """Each slip in a term, a law's title or the company's name, with the words that should stand there as `right`."""
    return context.filing.once(_misspelt)


def repeated(context: Context) -> list[Hit]:
    """Sentences that a paragraph prints twice running. The hit is the second."""
    if not context.filing.draft:
        return []
    prose = prose_of(context.filing.draft)
    found, start = [], 0
    for first, second in pairwise(re.split("[。；]", prose.text)):
        start += len(first) + 1
        # The first may have an outline number or a lead-in that the second lacks.
        if len(second) >= _SHORTEST_REPEAT and "\n" not in second and first.endswith(second):
            found.append(Hit(prose, start, start + len(second)))
    return found


def _misspelt(filing: Filing) -> list[Hit]:
    if not filing.draft:
        return []
    prose = prose_of(filing.draft)
    # One slip may be found in two ways, and the first to be listed stands.
    corrections: list[Correction] = []
    if name := filing.company.name:
        corrections += misspelt_company_names(prose.text, normalise_punctuation(name.value))
    corrections += near_misses(prose.text)
    corrections += misspelt_titles(prose.text)
    return [
        Hit(prose, start, end, right=right)
        for start, end, right in sorted(without_overlaps(corrections))
        if not has_traditional_characters(prose.text[max(0, start - 1) : end + 1])
    ]
