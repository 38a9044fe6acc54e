"""What a draft's prose says of named grantees: ties to a controller or major holder, and the cures offered."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from ...core.fact import Fact, Place
from ...core.vocabulary import pattern, patterns, words
from ...plan import values
from ...plan.model import Grantee
from ..prose import Prose
from ..sentence import Sentence, normalise_punctuation

_REACH = 110
_KIN_LENGTH = 6
_NEAR, _FAR = 3, 8
"""Reasons within so many paragraphs of a name are about that person, or may be."""
_words = partial(pattern, "draft-statements")


def _spellings(grantee: Grantee) -> list[str]:
    """A name in two scripts, `A（甲）`, may be used in either."""
    name = grantee.name.value if grantee.name and not grantee.group else ""
    return [part for part in re.split("[（）]", name) if len(part) > 1]


def _affirmed(prose: Prose) -> Iterator[Sentence]:
    """Each clause on controllers and major holders, without what it denies."""
    for sentence in prose.having(_words("holder")):
        for clause in sentence.without(pattern("draft", "aside")).split():
            if not _words("denies_all").search(clause.text):
                yield clause.without(_words("denied"))


def _relation(match: re.Match[str] | None) -> str | None:
    relations = patterns("draft-statements", "relations")
    if match and _words("kin_of_kin").search(match[0] + match.string[match.end() :][:_KIN_LENGTH]):
        return "other"
    return next((tie for tie, sign in relations.items() if match and sign.match(match["relation"])), None)


def _tie(grantee: Grantee, own: re.Match[str] | None, relation: str | None, place: Place | None) -> None:
    """`own` is the words that make the grantee a controller or a major holder in their own right."""
    if own and own["controller"]:
        grantee.tie = Fact("controller", place)
    elif own:
        least = values.read("ratio", words("draft-statements", "major_holding")).value
        grantee.holding = grantee.holding or Fact(least, place, bounds=(least, Fraction(1)))
    if relation:
        grantee.tie = grantee.tie or Fact(relation, place)


def _read_post(grantee: Grantee) -> bool:
    match = _words("tie_in_post").search(normalise_punctuation(grantee.post.value)) if grantee.post else None
    relation = _relation(match)
    if not grantee.post or not match or (match["relation"] and not relation):
        return False
    _tie(grantee, None if relation else match, relation, grantee.post.place)
    return True


def _read_tie(grantee: Grantee, clause: Sentence, start: int, end: int) -> bool:
    before, after = clause.text[max(0, start - _REACH) : start], clause.text[end : end + _REACH]
    relation = _relation(_words("relative_before").search(before)) or _relation(_words("relative_after").match(after))
    own = _words("self_before").search(before) or _words("self_after").match(after)
    if not own and not relation:
        return False
    _tie(grantee, own, relation, clause.place((start, end)))
    if holding := _words("holding").match(after):
        grantee.holding = clause.read("ratio", (end + holding.start(1), end + holding.end(1)))
    return True


def _reasons(prose: Prose, spellings: list[str], reach: int = _NEAR) -> Fact[bool] | None:
    """Reasons given in a paragraph that names the person, or soon after it."""
    named = {s.passage.index for s in prose.having(re.compile("|".join(spellings))) if not s.passage.in_table}
    for sentence in prose.having(_words("necessity")):
        if any(sentence.passage.index - back in named for back in range(reach)):
            return sentence.says(True)
    return None


def _read_ties(prose: Prose, people: list[Grantee], whole_draft: bool) -> None:
    clauses = list(_affirmed(prose))
    text = "\n".join(clause.text for clause in clauses)
    for person in people:
        spellings = [spelling for spelling in _spellings(person) if spelling in text]
        tied = _read_post(person)
        for spelling in spellings:
            for clause in clauses:
                if (start := clause.text.find(spelling)) >= 0:
                    tied |= _read_tie(person, clause, start, start + len(spelling))
        if tied:
            names = [re.escape(spelling) for spelling in _spellings(person)] or ["(?!)"]
            silent = whole_draft and not any(_words("necessity").search(clause.text) for clause in clauses)
            silent = silent and not _reasons(prose, names, _FAR)
            person.necessity_explained = _reasons(prose, names) or (Fact(False) if silent else None)


def _proposals(prose: Prose, people: list[Grantee]) -> Iterator[tuple[Sentence, str]]:
    """Each vote on a grant above the cap, with the words that may say whose grant it is."""
    passages = prose.document.passages
    for sentence in {sentence.passage: sentence for sentence in prose.having(_words("two_thirds"))}.values():
        text = normalise_punctuation(sentence.passage.text)
        if _words("unless").search(["", *_words("two_thirds").split(sentence.text)][-2]):
            continue
        before = (
            normalise_punctuation(passages[sentence.passage.index - 1].text)
            if _words("that_matter").match(text)
            else ""
        )
        named = pattern("draft", "capital").search(text) and any(s in text for one in people for s in _spellings(one))
        if _words("above_cap").search(before + text) or (named and _words("special_resolution").search(text)):
            yield sentence, before + text


def _read_resolutions(prose: Prose, people: list[Grantee], whole_draft: bool) -> None:
    """Only a resolution on a grant above the cap counts. It covers those whom its paragraph names, or else all."""
    proposals = list(_proposals(prose, people))
    text = "\n".join(words for _, words in proposals)
    named = {id(person) for person in people if any(spelling in text for spelling in _spellings(person))}
    for person in people:
        if proposals and (id(person) in named or not named):
            person.special_resolution = proposals[0][0].says(True)
        elif whole_draft:
            person.special_resolution = Fact(False)


def read_ties(prose: Prose, grantees: list[Grantee], whole_draft: bool) -> None:
    """Fills in each named grantee."""
    people = [grantee for grantee in grantees if not grantee.group]
    _read_ties(prose, people, whole_draft)
    _read_resolutions(prose, people, whole_draft)
    foreigners = [person for person in people if person.foreign and person.foreign.value]
    reasons = _reasons(prose, [_words("foreign").pattern]) if foreigners else None
    for person in foreigners:
        person.necessity_explained = person.necessity_explained or reasons
