"""Whether a sentence says that an act must, may or must not be done, and by whom.

A negation belongs to its own verb. In 尚未解除限售的股票可以质押 the 未 denies 解除限售, and 质押 is allowed.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal, cast

from ...core.built_in import compile_pattern
from ...core.fact import Place
from ...core.vocabulary import pattern, patterns
from ..sentence import Sentence

Force = Literal["must", "may", "does", "must_not", "need_not", "does_not"]
_OPPOSITE: dict[Force, Force] = {
    "must": "must_not",
    "must_not": "must",
    "may": "need_not",
    "need_not": "may",
    "does": "does_not",
    "does_not": "does",
}
"""To say that one must not vote is to say that one must abstain, and that one may vote that one need not."""


@dataclass(frozen=True)
class Act:
    """What a clause lays down about one act."""

    force: Force
    """`must`, `may`, `must_not` or `need_not`; or `does` or `does_not` where it is stated as a plain fact."""
    actors: list[str]
    """Those of the slot's actors that are named since the act before it, or else nearest before that."""
    in_proviso: bool
    """Whether it stands in an exception, after 但 or the like."""
    words: str
    """The phrase that says so."""
    place: Place
    """Where that phrase stands."""

    @property
    def is_done(self) -> bool:
        """Whether it must be done, or simply is."""
        return self.force in ("must", "does")

    @property
    def is_allowed(self) -> bool:
        """Whether the clause says in so many words that it may or must be done."""
        return self.force in ("must", "may")

    @property
    def is_open(self) -> bool:
        """Whether it must or may be done, or simply is."""
        return self.force in ("must", "may", "does")

    @property
    def is_waived(self) -> bool:
        """Whether it need not be done, must not be, or simply is not."""
        return not self.is_open

    @property
    def is_barred(self) -> bool:
        """Whether it must not be done, or simply is not."""
        return self.force in ("must_not", "does_not")


def phrases(sentence: Sentence) -> list[tuple[int, int]]:
    """The spans within which a modal reaches."""
    return spans_between(pattern("grammar", "phrase_break"), sentence.text)


def spans_between(gap: re.Pattern[str], text: str) -> list[tuple[int, int]]:
    """The spans that some gaps leave, less any that is empty.

    >>> spans_between(re.compile("，"), "甲乙，，丙")
    [(0, 2), (4, 5)]
    """
    spans, start = [], 0
    for match in gap.finditer(text):
        spans.append((start, match.start()))
        start = match.end()
    spans.append((start, len(text)))
    return [(start, end) for start, end in spans if start < end]


def acts_in(
    sentence: Sentence,
    verb: re.Pattern[str],
    opposite: re.Pattern[str] | None = None,
    actors: Mapping[str, re.Pattern[str]] | None = None,
) -> Iterator[Act]:
    """What a sentence lays down about a verb, phrase by phrase. A mention in a condition lays down nothing.

    >>> from jililint.formats.model import Passage
    >>> sentence = Sentence.whole(Passage("", "股票不得转让或质押，但经董事会同意的，尚未解锁的股票可以质押"))
    >>> [(act.force, act.in_proviso) for act in acts_in(sentence, re.compile("质押"))]
    [('must_not', False), ('may', True)]
    """
    text, spans = sentence.text, phrases(sentence)
    for number, (start, end) in enumerate(spans):
        earlier, since = spans[:number], start
        said = set()
        for match in _verbs(text, start, end, verb, opposite):
            earlier, since = [*earlier, (since, match.end())], match.end()
            force = _force(text, start, end, match)
            if force is None:
                continue
            if match.re is opposite:
                force = _OPPOSITE[force]
            named = _actors(text, earlier, actors or {})
            if (force, *named) not in said:
                said.add((force, *named))
                in_proviso = bool(pattern("grammar", "proviso").search(text, 0, end))
                yield Act(force, named, in_proviso, text[start:end], sentence.place((start, end)))


def _verbs(text: str, start: int, end: int, *wanted: re.Pattern[str] | None) -> list[re.Match[str]]:
    matches = [match for verb in wanted if verb for match in verb.finditer(text, start, end)]
    return sorted(matches, key=lambda match: match.start())


def _force(text: str, start: int, end: int, verb: re.Match[str]) -> Force | None:
    """The force of a verb in the phrase `text[start:end]`, or None where the verb is only mentioned."""
    before = text[start : verb.start()]
    if pattern("grammar", "not_without").search(before) or pattern("grammar", "only_if_first").match(text, verb.end()):
        return "must"
    negation = pattern("grammar", "negates_the_verb").search(before)
    modal = _governing_modal(before[: negation.start()] if negation else before)
    if pattern("grammar", "qualifies_a_noun").match(text, verb.end(), end):
        return None
    if modal is None and pattern("grammar", "condition").search(text[start:end]):
        return None
    if negation:
        return _denied(modal)
    if modal:
        return modal
    if pattern("grammar", "forbids_afterwards").search(text, verb.end()):
        return "must_not"
    return "does"


def _denied(modal: Force | None) -> Force:
    """The force of 不 after a modal: 可以不 is `need_not`, and 不得不 is `must`."""
    if modal is None:
        return "does_not"
    return _OPPOSITE[modal]


@cache
def _modals() -> re.Pattern[str]:
    table = patterns("grammar", "modals")
    return compile_pattern("|".join(f"(?P<{force}>{wording.pattern})" for force, wording in table.items()))


def _governing_modal(before: str) -> Force | None:
    """The last modal before a verb, passing over one whose own verb describes a noun (不得行权的期权由公司注销).

    A `may` gives way to an earlier modal, since in 应就可否行权发表意见 it belongs to the matter in hand.
    """
    describes_a_noun = pattern("grammar", "qualifies_a_noun")
    modals = [modal for modal in _modals().finditer(before) if not describes_a_noun.match(before, modal.end())]
    forces = [cast(Force, modal.lastgroup) for modal in modals]
    firmer = [force for force in forces if force != "may"]
    return next(reversed(firmer or forces), None)


def _actors(text: str, spans: list[tuple[int, int]], actors: Mapping[str, re.Pattern[str]]) -> list[str]:
    """Those named in the last of the spans that names any."""
    for start, end in reversed(spans):
        if named := [name for name, wording in actors.items() if wording.search(text, start, end)]:
            return named
    return []
