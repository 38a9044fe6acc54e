"""What a draft says of its named grantees: ties to a controller or a major holder, and what it offers for them.

    激励对象包括实际控制人甲一先生及其配偶乙二女士。  ->  甲一 is a controller, and 乙二 a spouse

This finds the words about each person. What they mean is read by plan/ties.py, as it is for a roster.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...plan.model import Grantee
from ...plan.ties import note_standing, standing_around_name, standing_in
from ..prose import Prose
from ..sentence import Sentence, normalise_punctuation

_REACH = 110
"""How many characters on each side of a name may tell of that person."""
_SURELY_ABOUT, _PERHAPS_ABOUT = 3, 8
"""Reasons within so many paragraphs of a name are about that person, or may be."""


class _Proposal(NamedTuple):
    """A vote on a grant above the cap on one person."""

    sentence: Sentence
    wording: str
    """The paragraphs that may say whose grant it is."""


def read_ties(prose: Prose, grantees: list[Grantee], whole_draft: bool) -> None:
    """Fill in each named grantee. Only in a whole draft does silence on a point mean no."""
    people = [grantee for grantee in grantees if not grantee.group]
    clauses = list(_affirming_clauses(prose))
    for person in people:
        tied_by_post = _read_post(person)
        tied_by_prose = _read_clauses(person, clauses)
        if tied_by_post or tied_by_prose:
            person.necessity_explained = _reasons_for(person, prose, clauses, whole_draft)
    _read_resolutions(prose, people, whole_draft)
    _read_reasons_for_foreigners(prose, people)


def _spellings(person: Grantee) -> list[str]:
    """A name in two scripts, `A（甲）`, may be used in either."""
    if not person.name:
        return []
    return [part for part in re.split("[（）]", person.name.value) if len(part) > 1]


def _is_named(person: Grantee, text: str) -> bool:
    return any(spelling in text for spelling in _spellings(person))


def _affirming_clauses(prose: Prose) -> Iterator[Sentence]:
    """Each clause on controllers and major holders, without what it denies."""
    for sentence in prose.having(pattern("ties", "on_principals")):
        for clause in sentence.without(pattern("draft", "aside")).split():
            if not pattern("ties", "takes_no_part").search(clause.text):
                yield clause.without(pattern("ties", "leaves_out"))


def _read_post(person: Grantee) -> bool:
    """Note what the person's post says of them, and tell whether it says anything."""
    if person.post and (standing := standing_in(person.post.value)):
        note_standing(person, standing, person.post.place)
        return True
    return False


def _read_clauses(person: Grantee, clauses: list[Sentence]) -> bool:
    """Note what the clauses that name the person say of them, and tell whether any says anything."""
    is_tied = False
    for spelling in _spellings(person):
        for clause in clauses:
            start = clause.text.find(spelling)
            if start >= 0:
                is_tied |= _read_around_name(person, clause, start, start + len(spelling))
    return is_tied


def _read_around_name(person: Grantee, clause: Sentence, start: int, end: int) -> bool:
    before, after = clause.text[max(0, start - _REACH) : start], clause.part(end, end + _REACH)
    standing = standing_around_name(before, after.text)
    if not standing:
        return False
    note_standing(person, standing, clause.place((start, end)))
    if holding := pattern("ties", "holding_after_name").match(after.text):
        person.holding = after.read("ratio", holding.span("holding"))
    return True


def _reasons_for(person: Grantee, prose: Prose, clauses: list[Sentence], whole_draft: bool) -> Fact[bool] | None:
    """Whether the draft says why a tied person takes part. None where reasons are given that may be theirs."""
    spellings = _spellings(person)
    mentions = [sentence for sentence in prose.sentences if any(name in sentence.text for name in spellings)]
    if reasons := _reasons_after(prose, mentions, _SURELY_ABOUT):
        return reasons
    if not whole_draft or _reasons_after(prose, mentions, _PERHAPS_ABOUT):
        return None
    if any(pattern("ties", "gives_reasons").search(clause.text) for clause in clauses):
        return None
    return Fact(False)


def _reasons_after(prose: Prose, mentions: list[Sentence], paragraphs: int) -> Fact[bool] | None:
    """The first reasons within so many paragraphs, counted from one that holds a mention."""
    within_reach = {
        mention.passage.index + later
        for mention in mentions
        if not mention.passage.in_table
        for later in range(paragraphs)
    }
    for sentence in prose.having(pattern("ties", "gives_reasons")):
        if sentence.passage.index in within_reach:
            return sentence.says(True)
    return None


def _read_reasons_for_foreigners(prose: Prose, people: list[Grantee]) -> None:
    foreigners = [person for person in people if person.foreign and person.foreign.value]
    if not foreigners:
        return
    reasons = _reasons_after(prose, list(prose.having(pattern("ties", "on_foreigners"))), _SURELY_ABOUT)
    for person in foreigners:
        person.necessity_explained = person.necessity_explained or reasons


def _read_resolutions(prose: Prose, people: list[Grantee], whole_draft: bool) -> None:
    """Only a resolution on a grant above the cap counts. It covers those whom its paragraph names, or else all."""
    proposals = list(_proposals(prose, people))
    wording = "\n".join(proposal.wording for proposal in proposals)
    covers_all = not any(_is_named(person, wording) for person in people)
    for person in people:
        if proposals and (covers_all or _is_named(person, wording)):
            person.special_resolution = proposals[0].sentence.says(True)
        elif whole_draft:
            person.special_resolution = Fact(False)


def _proposals(prose: Prose, people: list[Grantee]) -> Iterator[_Proposal]:
    last_in_paragraph = {sentence.passage: sentence for sentence in prose.having(pattern("ties", "special_majority"))}
    for passage, sentence in last_in_paragraph.items():
        if _is_conditional(sentence):
            continue
        paragraph = wording = normalise_punctuation(passage.text)
        if pattern("ties", "refers_back").match(paragraph):
            wording = normalise_punctuation(prose.document.passages[passage.index - 1].text) + paragraph
        if pattern("ties", "above_personal_cap").search(wording) or _puts_a_person_to_the_vote(paragraph, people):
            yield _Proposal(sentence, wording)


def _is_conditional(sentence: Sentence) -> bool:
    """Whether the words that lead up to its last mention of the vote are such as 非经."""
    *_, leading_words, _ = pattern("ties", "special_majority").split(sentence.text)
    return bool(pattern("ties", "only_in_case").search(leading_words))


def _puts_a_person_to_the_vote(paragraph: str, people: list[Grantee]) -> bool:
    """Whether it speaks of a special resolution, the share capital and a grantee, though not of the cap itself."""
    if not pattern("ties", "special_resolution").search(paragraph) or not pattern("draft", "capital").search(paragraph):
        return False
    return any(_is_named(person, paragraph) for person in people)
