"""The slips of spelling that rules ask for: misspelt terms and names, and sentences printed twice."""

import re
from dataclasses import replace
from itertools import pairwise

from ...core.vocabulary import pattern
from ...filing.model import Filing
from ...formats.layout.outline import number_of
from ...formats.model import Passage
from ...reading.prose import prose_of
from ...reading.search import Hit
from ...reading.sentence import Sentence, normalise_punctuation
from ..context import Context
from .edits import Correction, without_overlaps
from .faults import WordingFault
from .lexicon import has_traditional_characters
from .near_misses import near_misses
from .proper_names import misspelt_company_names, misspelt_titles

_SHORTEST_REPEAT = 15
"""A shorter sentence may be repeated on purpose."""
_SHORTEST_DISTANT_REPEAT = 20
_SECTION_DEPTH = 2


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
        if (
            len(second) >= _SHORTEST_REPEAT
            and "\n" not in second
            and first.endswith(second)
            and not prose.passage_at(start).fragment
        ):
            found.append(Hit(prose, start, start + len(second)))
    return found


def with_mark_before(hit: Hit) -> Hit:
    """A hit together with the character before it, so that deleting a sentence leaves no mark doubled."""
    return replace(hit, start=max(hit.start - 1, 0))


def repeated_apart(context: Context) -> list[WordingFault]:
    """Sentences that one section prints again further on. The kind is `repeat`, and `other` is the first."""
    if not context.filing.draft:
        return []
    first_printed: dict[tuple[Passage, str], Sentence] = {}
    found: dict[Passage, WordingFault] = {}
    for sentence in prose_of(context.filing.draft).sentences:
        passage = sentence.passage
        if (
            not passage.headings
            or passage.in_table
            or passage.fragment
            or len(sentence.text) < _SHORTEST_DISTANT_REPEAT
        ):
            continue
        if not passage.text.endswith("。"):
            continue  # A caption or a lead-in may stand with each of several tables.
        number = number_of(sentence.text)
        words = sentence.text[number.end :] if number else sentence.text
        first = first_printed.setdefault((passage.headings[:_SECTION_DEPTH][-1], words), sentence)
        if first.passage is not passage and not sentence.under(pattern("slips", "may_repeat")):
            # Several sentences that were pasted together are one mistake.
            found.setdefault(passage, WordingFault("repeat", words, "", sentence.place(), first.place()))
    return list(found.values())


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
        and not prose.passage_at(start).fragment
    ]
