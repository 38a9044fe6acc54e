"""The one reader of clauses. It finds each statement of a declared clause, and fills its slots. It knows no law."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ...core.fact import Place
from ...core.vocabulary import pattern
from ..prose import Prose
from ..sentence import Sentence
from .acts import Act, acts_in, spans_between
from .amounts import Amount, amounts_in
from .declaration import Declaration, wording, wordings
from .lists import Item, items_after

_LEAD_IN_PASSAGES = 6
_FEWEST_KNOWN_ITEMS = 2
"""A list is told from other lists by its items, since the words that open lists are all alike."""


@dataclass(frozen=True)
class Choice:
    """One of a slot's alternatives, where a clause words it."""

    name: str
    """The name that the clause's declaration gives it."""
    words: str
    """The words that show it."""
    place: Place
    """Where they stand."""


@dataclass(frozen=True)
class Clause:
    """One statement of a standard clause. Each mapping is by the name of a slot."""

    words: str
    """Its words."""
    place: Place
    """Where it stands."""
    acts: dict[str, list[Act]]
    """What it lays down about each act."""
    amounts: dict[str, list[Amount]]
    """Its lengths of time and its proportions."""
    choices: dict[str, list[Choice]]
    """Which of a slot's alternatives it words."""
    items: dict[str, list[Item]]
    """The items of the list that it opens."""

    @property
    def says(self) -> list[str]:
        """The names of all its choices, and of all the known items in its list."""
        chosen = [choice.name for choices in self.choices.values() for choice in choices]
        return chosen + [name for items in self.items.values() for item in items for name in item.names]

    @property
    def doers(self) -> list[str]:
        """All who must, may or simply do perform any of its acts."""
        acts = [act for acts in self.acts.values() for act in acts]
        return [actor for act in acts if act.is_open for actor in act.actors]


def filling_of(clause: Clause, slot: str) -> list[Any]:
    """What fills a slot, of whichever kind it is."""
    slots: dict[str, list[Any]] = {**clause.acts, **clause.amounts, **clause.choices, **clause.items}
    return slots[slot]


def read_clauses(prose: Prose, declaration: Declaration) -> list[Clause]:
    """Every statement of a clause that is about this plan, in reading order."""
    clauses = (_filled(prose, sentence, declaration) for sentence in _statements(prose, declaration))
    return [clause for clause in clauses if all(_is_the_list_sought(items) for items in clause.items.values())]


def _is_the_list_sought(items: list[Item]) -> bool:
    return len({name for item in items for name in item.names}) >= _FEWEST_KNOWN_ITEMS


def _statements(prose: Prose, declaration: Declaration) -> Iterator[Sentence]:
    for sentence in prose.own(wording(declaration.cues[0])):
        for part in _parts(sentence, declaration.reach):
            if _has_the_cues(part, declaration) and _stands_rightly(prose, sentence, declaration):
                yield part


def _parts(sentence: Sentence, reach: str) -> list[Sentence]:
    if reach == "sentence":
        return [sentence]
    if reach == "limb":
        return list(sentence.split("；"))
    return [sentence.part(start, end) for start, end in spans_between(pattern("grammar", "comma"), sentence.text)]


def _has_the_cues(part: Sentence, declaration: Declaration) -> bool:
    if not all(wording(cue).search(part.text) for cue in declaration.cues):
        return False
    unless = declaration.pattern("unless")
    return not (unless and unless.search(part.text))


def _stands_rightly(prose: Prose, sentence: Sentence, declaration: Declaration) -> bool:
    under, not_under, led_by = (declaration.pattern(key) for key in ("under", "not_under", "led_by"))
    if under and not sentence.under(under):
        return False
    if not_under and sentence.under(not_under):
        return False
    return not led_by or _is_led_by(prose, sentence, led_by)


def _is_led_by(prose: Prose, sentence: Sentence, lead: re.Pattern[str]) -> bool:
    index = sentence.passage.index
    nearby = prose.document.passages[max(0, index - _LEAD_IN_PASSAGES) : index + 1]
    return any(lead.search(Sentence.whole(passage).text) for passage in nearby)


def _filled(prose: Prose, sentence: Sentence, declaration: Declaration) -> Clause:
    return Clause(
        sentence.text,
        sentence.place(),
        {name: _acts(sentence, slot) for name, slot in declaration.slots("act").items()},
        {name: _amounts(sentence, slot) for name, slot in declaration.slots("amount").items()},
        {name: _choices(sentence, slot) for name, slot in declaration.slots("choice").items()},
        {
            name: items_after(prose, sentence, wordings(slot["list"]))
            for name, slot in declaration.slots("list").items()
        },
    )


def _words_for(sentence: Sentence, slot: dict[str, Any]) -> list[Sentence]:
    """The words that fill a slot: all but those that it is `apart_from`, and of these the phrases `beside` some."""
    if "apart_from" in slot:
        sentence = sentence.without(wording(slot["apart_from"]))
    if "beside" not in slot:
        return [sentence]
    return [phrase for phrase in _parts(sentence, "phrase") if wording(slot["beside"]).search(phrase.text)]


def _acts(sentence: Sentence, slot: dict[str, Any]) -> list[Act]:
    verb, actors = wording(slot["act"]), wordings(slot.get("by", {}))
    opposite = wording(slot["opposite"]) if "opposite" in slot else None
    return [act for words in _words_for(sentence, slot) for act in acts_in(words, verb, opposite, actors)]


def _amounts(sentence: Sentence, slot: dict[str, Any]) -> list[Amount]:
    named = {Fraction(value): name for value, name in wordings(slot.get("named", {})).items()}
    return [amount for words in _words_for(sentence, slot) for amount in amounts_in(words, slot["amount"], named)]


def _choices(sentence: Sentence, slot: dict[str, Any]) -> list[Choice]:
    return [
        Choice(name, match[0], words.place(match.span()))
        for words in _words_for(sentence, slot)
        for name, alternative in wordings(slot["choice"]).items()
        if (match := alternative.search(words.text))
    ]
