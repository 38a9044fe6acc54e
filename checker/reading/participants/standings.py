"""The offices, ties and holdings that a sentence gives to grantees, each bound to the one person whom it is about.

激励对象包括实际控制人甲一先生及其配偶乙二女士    甲一 is a controller, and 乙二 a spouse
甲一为职业经理人，乙二是实际控制人的女儿          乙二 is a child, and nothing is said of 甲一
激励对象包括董事（含独立董事）                    someone unnamed is an independent director
"""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...plan.model import Grantee
from ...plan.ties import is_major, ratio_in, tie_called
from .names import names_from, subjects_before
from .records import Mention, Name, Statement, Unread
from .stance import stance_on

_pattern = partial(pattern, "participants")
_SEEN_FROM_THE_OTHER_SIDE = {"parent": "child", "child": "parent"}


class _Description(NamedTuple):
    """Some words that describe people, such as 实际控制人之子."""

    subject: str
    """`role` or `tie`."""
    start: int
    end: int
    facts: Grantee
    names: list[Name]
    """Those who are named right beside the words. Without any, the words are about the sentence's subject."""


def read_standings(mention: Mention, principals: set[str]) -> Iterator[Statement | Unread]:
    """`principals` are the names of controllers and major holders, to whom a tie may be given by name alone."""
    text = mention.sentence.text
    titles = [match.span() for match in _pattern("title_of_a_document").finditer(text)]
    for description in (*_offices(mention), *_ties(mention), *_ties_by_name(mention, principals)):
        if not any(start <= description.start < end for start, end in titles):
            yield from _statements(mention, description)


def principals_named(mention: Mention) -> Iterator[str]:
    """Those whom a sentence calls a controller or a major holder, whether or not they take part."""
    text = mention.sentence.text
    for match in _pattern("principal").finditer(text):
        if _is_principal(match):
            position = _end_of(_pattern("is_called"), text, _end_of(_pattern("more_titles"), text, match.end()))
            yield from (name.text for name in names_from(position, text, mention.names))


def _end_of(wording: re.Pattern[str], text: str, position: int) -> int:
    match = wording.match(text, position)
    return match.end() if match else position


def _ends_at(text: str, position: int) -> bool:
    """Whether a description is whole here, and doesn't only qualify something else."""
    return position == len(text) or bool(_pattern("ends_a_description").match(text, position))


def _is_principal(match: re.Match[str]) -> bool:
    return not match["holder"] or is_major(ratio_in(match["ratio"]))


def _offices(mention: Mention) -> Iterator[_Description]:
    text = mention.sentence.text
    for match in _pattern("barred_office").finditer(text):
        names = names_from(match.end(), text, mention.names)
        if names and _pattern("another_person").match(text, match.end()):
            names = []
        is_held = any(held.start() < match.start() < held.end() for held in _pattern("holder_of_office").finditer(text))
        if not (names or is_held or _ends_at(text, match.end())):
            continue  # The office is that of someone who acts, as in 独立董事应当发表意见.
        place = mention.sentence.place(match.span())
        facts = Grantee(post=Fact(match[0], place, match[0]), place=place)
        yield _Description("role", match.start(), match.end(), facts, names[:1] if _is_one(text, names) else names)


def _is_one(text: str, names: list[Name]) -> bool:
    """Whether the next name has a title of its own, as 乙二 does in 独立董事甲一、总经理乙二."""
    return len(names) > 1 and not _pattern("joins_names").fullmatch(text, names[0].end, names[1].start)


def _ties(mention: Mention) -> Iterator[_Description]:
    text = mention.sentence.text
    for match in _pattern("principal").finditer(text):
        position = _end_of(_pattern("more_titles"), text, match.end())
        names = names_from(position, text, mention.names)
        if _is_one(text, names):
            names = names[:1]
        if names and _pattern("another_person").match(text, match.end()):
            names = []
        if names:
            position = names[-1].end
        relatives = list(_relatives(mention, match.start(), position)) if _is_principal(match) else []
        if _is_only_referred_to(text, match.start(), position):
            names = [name for name in names if name.in_table]
            if names:
                yield _principal(mention, match, names[-1].end, names)
        elif names or _ends_at(text, position) or _is_a_holding(match):
            yield _principal(mention, match, position, names)
        yield from relatives


def _is_a_holding(match: re.Match[str]) -> bool:
    """Whether the words are a verb, as in 持有公司6%的股份, and so need no noun to end them."""
    return bool(match["holder"]) and not match["shareholder"]


def _is_only_referred_to(text: str, start: int, end: int) -> bool:
    """Whether the principal is there only to describe someone else, as in 实际控制人甲一之子 or 与实际控制人系夫妻."""
    return bool(_pattern("possessive").match(text, end) or _pattern("compared_with").search(text[:start]))


def _principal(mention: Mention, match: re.Match[str], end: int, names: list[Name]) -> _Description:
    sentence = mention.sentence
    place = sentence.place((match.start(), end))
    facts = Grantee(place=place)
    if match["controller"]:
        facts.tie = Fact(_tie_of_subject(sentence.text[: match.start()]), place)
    elif match["holder"] and not pattern("ties", "above_a_share").search(match[0]):
        facts.holding = sentence.read("ratio", match.span("ratio"))
    elif match["holder"] and (least := ratio_in(match["ratio"])) and is_major(least):
        facts.holding = Fact(least, place, bounds=(least, Fraction(1)))
    return _Description("tie", match.start(), end, facts, names)


def _tie_of_subject(before: str) -> str:
    """In 甲一的父亲是实际控制人 the controller is not 甲一, who is a child."""
    relative = _pattern("whose_relative_is").search(before)
    if not relative:
        return "controller"
    tie = tie_called(relative["relative"]) or "other"
    return _SEEN_FROM_THE_OTHER_SIDE.get(tie, tie)


def _relatives(mention: Mention, start: int, position: int) -> Iterator[_Description]:
    """Each relative in the list that follows a principal, as in 及其配偶乙二、儿子丙三."""
    text = mention.sentence.text
    if pair := _pattern("are_related").match(text, position):
        yield _relative(mention, start, pair.end(), _tie_of_pair(pair["pair"]), [])
        return
    link = _pattern("first_relative").match(text, position)
    while link:
        names = names_from(_end_of(_pattern("that_is"), text, link.end()), text, mention.names)
        if _is_one(text, names):
            names = names[:1]
        tie = "other" if link["further"] else tie_called(link["relative"])
        yield _relative(mention, start, link.end(), tie, names)
        link = _pattern("next_relative").match(text, names[-1].end if names else link.end())


def _tie_of_pair(pair: str) -> str | None:
    """父子 doesn't say who is the child, and the law treats both alike."""
    tie = tie_called(pair)
    return "child" if tie == "parent" else tie


def _relative(mention: Mention, start: int, end: int, tie: str | None, names: list[Name]) -> _Description:
    place = mention.sentence.place((start, end))
    return _Description("tie", start, end, Grantee(tie=Fact(tie, place) if tie else None, place=place), names)


def _ties_by_name(mention: Mention, principals: set[str]) -> Iterator[_Description]:
    """As in 乙二系甲一先生之子, where the draft says elsewhere that 甲一 is the controller."""
    text = mention.sentence.text
    for name in mention.names:
        if name.text in principals and not _pattern("principal_just_before").search(text[: name.start]):
            yield from _relatives(mention, name.start, name.end)


def _statements(mention: Mention, description: _Description) -> Iterator[Statement | Unread]:
    """A person of the table takes part anyway. Anyone else must be included by the words themselves."""
    sentence = mention.sentence
    names = description.names or _subjects(mention, description)
    end = max([description.end, *(name.end for name in description.names)])
    stance = stance_on(sentence.text, description.start, end, mention.lead_in)
    if stance in ("excluded", "supposed"):
        return
    is_said_of_them = bool(names) and not description.names
    takes_part = stance == "included" or (stance == "excepted" and bool(names)) or is_said_of_them
    if _is_shared_out(mention, description, names):
        yield Unread(description.subject, sentence.place())
        return
    for name in names:
        if name.in_table:
            yield Statement(name, description.facts, sentence)
    others = [name for name in names if not name.in_table]
    if (names and not others) or not mention.is_on_grantees or _is_on_something_else(mention, description, names):
        return
    if not takes_part:
        yield Unread(description.subject, sentence.place())
        return
    if not others:
        yield Statement(None, description.facts, sentence)
    for other in others:
        yield Statement(other, description.facts, sentence)


def _subjects(mention: Mention, description: _Description) -> list[Name]:
    """Those of whom the words are said, as of 甲一 in 甲一现任总经理，系实际控制人之子."""
    text = mention.sentence.text
    names = subjects_before(description.start, text, mention.names)
    if not names:
        if _pattern("opens_with_pronoun").match(text):
            return mention.last_named
        if _pattern("opens_with_as").match(text, 0, description.start):
            return names_from(_end_of(_pattern("that_is"), text, description.end), text, mention.names)
        return []
    between = text[names[-1].end : description.start]
    if _pattern("turns_to_others").search(between):
        return []
    is_a_verb = description.facts.holding or _pattern("not_employed").match(text, description.start)
    if is_a_verb or _pattern("says_of_subject").search(between):
        return names
    return []


def _is_shared_out(mention: Mention, description: _Description, names: list[Name]) -> bool:
    """分别 gives each of several people something else, and the order is not worked out."""
    if len(names) < 2 or description.names:
        return False
    return bool(_pattern("respectively").search(mention.sentence.text, names[-1].end, description.start))


def _is_on_something_else(mention: Mention, description: _Description, names: list[Name]) -> bool:
    """Offices and holders are also named as those who vote, opine or may not trade, and in clauses on leavers."""
    text = mention.sentence.text
    if not names and mention.sentence.under(_pattern("heading_on_other_things")):
        return True
    if not names and _pattern("not_employed").match(text, description.start):
        return True
    if _pattern("lists_grantees").search(text[: description.start].rpartition("；")[2]):
        return False
    clause = text[: description.start].rpartition("，")[2] + text[description.start :].partition("；")[0]
    if not names and _pattern("on_procedure").search(clause):
        return True
    return bool(_pattern("acts").match(text, description.end))
