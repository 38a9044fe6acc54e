"""The one reader of clauses. It finds each statement of a declared clause, and fills its slots. It knows no law."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ...core.fact import Fact, Place
from ...core.vocabulary import compiled, pattern
from ..prose import Prose
from ..scope import scope_of
from ..sentence import Sentence
from .acts import Act, acts_in
from .amounts import Amount, amounts_in
from .declaration import Declaration
from .lists import Item, items_after


@dataclass(frozen=True)
class Clause:
    """One statement of a standard clause. Each mapping is by the name of a slot."""

    _sentence: Sentence
    acts: dict[str, list[Act]]
    """What it lays down about each act."""
    amounts: dict[str, list[Amount]]
    """Its lengths of time and its proportions."""
    choices: dict[str, list[Fact[str]]]
    """Which of a slot's alternatives it words."""
    items: dict[str, list[Item]]
    """The items of the list that it opens."""
    instruments: list[str]
    """The plan's instruments that it is about."""

    @property
    def words(self) -> str:
        """Its words."""
        return self._sentence.text

    @property
    def place(self) -> Place:
        """Where it stands."""
        return self._sentence.place()

    @property
    def is_understood(self) -> bool:
        """Whether any of its slots could be filled. A clause that has no slots is understood once it is found."""
        slots: list[list[Any]] = [*self.acts.values(), *self.amounts.values()]
        slots += [*self.choices.values(), *self.items.values()]
        return not slots or any(slots)


def read_clauses(prose: Prose, declaration: Declaration) -> list[Clause]:
    """Every statement of a clause that is about this plan, in reading order."""
    return [_filled(prose, sentence, declaration) for sentence in _statements(prose, declaration)]


def _statements(prose: Prose, declaration: Declaration) -> Iterator[Sentence]:
    """The sentences that hold every cue, or their parts between semicolons where the clause's `reach` is `limb`."""
    for sentence in prose.own(compiled(declaration.cues[0])):
        if not _stands_rightly(sentence, declaration):
            continue
        parts = sentence.split("；") if declaration.data.get("reach") == "limb" else [sentence]
        for part in parts:
            if not all(compiled(cue).search(part.text) for cue in declaration.cues):
                continue
            unless = declaration.pattern("unless")
            if not (unless and unless.search(part.text)):
                yield part


def _stands_rightly(sentence: Sentence, declaration: Declaration) -> bool:
    under, not_under = declaration.pattern("under"), declaration.pattern("not_under")
    if under and not sentence.under(under):
        return False
    return not (not_under and sentence.under(not_under))


def _filled(prose: Prose, sentence: Sentence, declaration: Declaration) -> Clause:
    return Clause(
        sentence,
        {name: _acts(sentence, slot) for name, slot in declaration.slots("act").items()},
        {name: _amounts(sentence, slot) for name, slot in declaration.slots("amount").items()},
        {name: _choices(sentence, slot) for name, slot in declaration.slots("choice").items()},
        {name: _items(prose, sentence, slot) for name, slot in declaration.slots("list").items()},
        list(scope_of(prose.document).within(sentence.text, sentence.passage)),
    )


def _table(sources: Mapping[str, Any]) -> dict[str, re.Pattern[str]]:
    return {name: compiled(source) for name, source in sources.items()}


def _acts(sentence: Sentence, slot: dict[str, Any]) -> list[Act]:
    opposite = compiled(slot["opposite"]) if "opposite" in slot else None
    return list(acts_in(sentence, compiled(slot["act"]), opposite, _table(slot.get("by", {}))))


def _amounts(sentence: Sentence, slot: dict[str, Any]) -> list[Amount]:
    """With `beside`, only the figures between the same two commas as those words."""
    parts = [sentence]
    if "beside" in slot:
        pieces = (piece for limb in sentence.split("；") for piece in limb.split("，"))
        parts = [piece for piece in pieces if compiled(slot["beside"]).search(piece.text)]
    if "apart_from" in slot:
        parts = [part.without(compiled(slot["apart_from"])) for part in parts]
    named = {Fraction(value): wording for value, wording in _table(slot.get("named", {})).items()}
    return [amount for part in parts for amount in amounts_in(part, slot["amount"], named)]


def _choices(sentence: Sentence, slot: dict[str, Any]) -> list[Fact[str]]:
    matches = ((name, wording.search(sentence.text)) for name, wording in _table(slot["choice"]).items())
    return [Fact(name, sentence.place(match.span()), match[0]) for name, match in matches if match]


def _items(prose: Prose, sentence: Sentence, slot: dict[str, Any]) -> list[Item]:
    if not pattern("grammar", "opens_a_list").search(sentence.text.partition("；")[0]):
        return []
    return items_after(prose, sentence, _table(slot["list"]))
