"""What a draft says of each grantee, put on that person, and what it offers so that they may take part.

    激励对象包括实际控制人甲一先生及其配偶乙二女士。  ->  甲一 is a controller, and 乙二 a spouse

reading/participants/ reads the sentences. Someone whom they tell of and the table doesn't name is a described person.
"""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from ...core.fact import Fact, Figure, agree, sum_of
from ...core.vocabulary import pattern, shipped, words
from ...formats.model import Document, once_per_document
from ...plan.model import Grantee
from ...plan.ties import closer_tie, is_major, note_standing, ratio_in, standing_in
from ..kind import is_whole_draft
from ..participants.records import Statement
from ..participants.statements import statements_of
from ..prose import Prose, prose_of
from ..recited_limits import limits_in_law
from ..sentence import Sentence, normalise_punctuation
from .mentions import with_others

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
    statements = statements_of(prose.document).statements
    for person in people:
        own = [one for one in statements if one.name and person.name and one.name.text == person.name.value]
        tied_by_post = _read_post(person)
        for statement in own:
            _note(person, statement.facts)
        if tied_by_post or any(map(_tells_of_a_tie, own)):
            person.necessity_explained = _reasons_for(_mentions_of(person, prose), prose, whole_draft)
    _read_resolutions(prose, people, whole_draft)
    _read_reasons_for_foreigners(prose, people)


def _spellings(person: Grantee) -> list[str]:
    """A name in two scripts, `A（甲）`, may be used in either."""
    if not person.name:
        return []
    return [part for part in re.split("[（）]", person.name.value) if len(part) > 1]


def _is_named(person: Grantee, text: str) -> bool:
    return any(spelling in text for spelling in _spellings(person))


@once_per_document
def described_people(document: Document) -> list[Grantee]:
    """Those whom the prose takes in with some office, tie, holding or sanction, and whom the table doesn't name.

    Someone who is only described, as in 激励对象包括实际控制人之子, is a group with those words for a name.
    """
    prose = prose_of(document)
    by_name: dict[str, list[Statement]] = {}
    for statement in statements_of(document).statements:
        if not statement.name:
            by_name.setdefault(_quoted(statement), []).append(statement)
        elif not statement.name.in_table:
            by_name.setdefault(statement.name.text, []).append(statement)
    return [_described_person(name, statements, prose) for name, statements in by_name.items()]


def _quoted(statement: Statement) -> str:
    place = statement.facts.place
    assert place
    return f"“{place.excerpt[place.start : place.end]}”"


def _described_person(name: str, statements: list[Statement], prose: Prose) -> Grantee:
    first = statements[0]
    place = first.facts.place
    person = Grantee(name=Fact(name, place, name), group=Fact(not first.name), place=place)
    for statement in statements:
        _note(person, statement.facts)
    if any(map(_tells_of_a_tie, statements)):
        mentions = _mentions_of(person, prose) if first.name else [one.sentence for one in statements]
        person.necessity_explained = _reasons_for(mentions, prose, is_whole_draft(prose))
        person.post = person.post or _post_in(mentions, name)
    return person


def _post_in(mentions: list[Sentence], name: str) -> Fact[str] | None:
    """The titles before a name and the posts after it, in every sentence that has it."""
    posts = []
    for sentence in mentions:
        before, _, after = sentence.text.partition(name)
        if after:
            posts += pattern("participants", "title_before_name").findall(before)
        posts += [match["post"] for match in pattern("participants", "stated_post").finditer(after or before)]
    if not posts:
        return None
    text = "、".join(dict.fromkeys(posts))
    return Fact(text, mentions[0].place(), text)


def _tells_of_a_tie(statement: Statement) -> bool:
    """A statement with no fact at all is of a relative of an unstated kind."""
    facts = statement.facts
    if facts.holding:
        return is_major(facts.holding.value)
    return not (facts.post or facts.sanctions or facts.other_plans)


def _note(person: Grantee, stated: Grantee) -> None:
    """Add one statement to what is known of a person."""
    person.tie = closer_tie(person.tie, stated.tie)
    if stated.holding and (not person.holding or stated.holding.value > person.holding.value):
        person.holding = stated.holding
    if stated.post and not (person.post and pattern("roles", "barred_post").search(_present_post(person.post))):
        posts = "、".join(post.value for post in (person.post, stated.post) if post)
        person.post = Fact(posts, stated.post.place, posts)
    if stated.sanctions:
        known = {sanction.kind.value for sanction in person.sanctions or [] if sanction.kind}
        new = [sanction for sanction in stated.sanctions if sanction.kind and sanction.kind.value not in known]
        person.sanctions = [*(person.sanctions or []), *new]
    if stated.other_plans:
        person.other_plans = _with_earlier_award(person.other_plans, stated.other_plans)


def _present_post(post: Fact[str]) -> str:
    return pattern("roles", "negated").sub("", post.value)


def _with_earlier_award(known: Figure | None, stated: Figure) -> Figure:
    """A draft repeats itself, so the same figure again is the same award. Another figure is another award."""
    if not known:
        return stated
    if agree(known, stated):
        return with_others(known, [stated])
    return sum_of([known, stated])


def _read_post(person: Grantee) -> bool:
    """Note what the person's post says of them, and tell whether it says anything."""
    if person.post and (standing := standing_in(person.post.value)):
        note_standing(person, standing, person.post.place)
        return True
    return False


def _mentions_of(person: Grantee, prose: Prose) -> list[Sentence]:
    spellings = _spellings(person)
    return [sentence for sentence in prose.sentences if any(name in sentence.text for name in spellings)]


def _reasons_for(mentions: list[Sentence], prose: Prose, whole_draft: bool) -> Fact[bool] | None:
    """Whether the draft says why a tied person takes part. None where reasons are given that may be theirs."""
    if reasons := _reasons_after(prose, mentions, _SURELY_ABOUT):
        return reasons
    if not whole_draft or _reasons_after(prose, mentions, _PERHAPS_ABOUT):
        return None
    statements = statements_of(prose.document).statements
    if any(pattern("ties", "gives_reasons").search(one.sentence.text) for one in statements if _tells_of_a_tie(one)):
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
    last_in_paragraph = {
        sentence.passage: sentence for sentence in prose.sentences if _special_majorities(sentence.text)
    }
    for passage, sentence in last_in_paragraph.items():
        if _is_conditional(sentence):
            continue
        paragraph = wording = normalise_punctuation(passage.text)
        if pattern("ties", "refers_back").match(paragraph):
            wording = normalise_punctuation(prose.document.passages[passage.index - 1].text) + paragraph
        if _is_above_personal_cap(wording) or _puts_a_person_to_the_vote(paragraph, people):
            yield _Proposal(sentence, wording)


def _special_majorities(text: str) -> list[re.Match[str]]:
    """Each mention of a special resolution, by its name or by a majority that the law asks of one."""
    return [
        match
        for match in pattern("ties", "resolution_or_majority").finditer(text)
        if not match["majority"] or ratio_in(match["majority"]) in _majorities_in_law()
    ]


def _majorities_in_law() -> set[Fraction]:
    law = shipped(*words("ties", "majority_set_in").split("/"))["law"]
    return {Fraction(int(one["limits"]["votes_in_favour"]), int(one["limits"]["votes_present"])) for one in law}


def _is_above_personal_cap(text: str) -> bool:
    matches = pattern("ties", "above_a_ratio").finditer(text)
    return any(ratio_in(match["ratio"]) in limits_in_law("person_cap") for match in matches)


def _is_conditional(sentence: Sentence) -> bool:
    """Whether the words that lead up to its last mention of the vote are such as 非经."""
    *earlier, last = _special_majorities(sentence.text)
    leading_words = sentence.text[earlier[-1].end() if earlier else 0 : last.start()]
    return bool(pattern("ties", "only_in_case").search(leading_words))


def _puts_a_person_to_the_vote(paragraph: str, people: list[Grantee]) -> bool:
    """Whether it speaks of a special resolution, the share capital and a grantee, though not of the cap itself."""
    if not pattern("ties", "special_resolution").search(paragraph) or not pattern("draft", "capital").search(paragraph):
        return False
    return any(_is_named(person, paragraph) for person in people)
