"""The clauses of a draft, as rules ask for them. A clause is given by its name, or by a declaration of a rule's own."""

import json
from collections import Counter
from typing import Any, TypeVar

from ...formats.model import Document, once_per_document
from ...reading.clauses.acts import Act
from ...reading.clauses.amounts import Amount
from ...reading.clauses.declaration import Declaration, declared
from ...reading.clauses.reader import Choice, Clause, filling_of, read_clauses
from ...reading.prose import prose_of
from ..context import Context

T = TypeVar("T")


@once_per_document
def _already_read(_: Document) -> dict[str, list[Clause]]:
    return {}


def _declaration_of(clause: Any) -> Declaration:
    if not isinstance(clause, str):
        return Declaration(clause)
    if clause not in declared():
        raise ValueError(f"no clause is named {clause}")
    return declared()[clause]


def _slot(slots: dict[str, list[T]], name: str) -> list[T]:
    if name not in slots:
        raise ValueError(f"the clause has no slot of this kind named {name}")
    return slots[name]


def find(context: Context, clause: Any) -> list[Clause]:
    """Every statement of a clause in the draft, in reading order. Without a draft there is none."""
    draft = context.filing.draft
    if not draft:
        return []
    read, key = _already_read(draft), json.dumps(clause, default=str)
    if key not in read:
        read[key] = read_clauses(prose_of(draft), _declaration_of(clause))
    return read[key]


def has(context: Context, clause: Any) -> bool:
    """Whether the draft states a clause at all."""
    return bool(find(context, clause))


def acts(context: Context, clause: Any, slot: str) -> list[Act]:
    """What all the statements of a clause lay down about one act."""
    return [act for statement in find(context, clause) for act in _slot(statement.acts, slot)]


def amounts(context: Context, clause: Any, slot: str) -> list[Amount]:
    """The figures that all the statements of a clause give for one slot."""
    return [amount for statement in find(context, clause) for amount in _slot(statement.amounts, slot)]


def choices(context: Context, clause: Any, name: str) -> list[Choice]:
    """Each place where a statement of a clause words the alternative of this name."""
    slots = (slot for statement in find(context, clause) for slot in statement.choices.values())
    return [choice for slot in slots for choice in slot if choice.name == name]


def odd_amounts(context: Context, clause: Any, slot: str) -> list[Amount]:
    """The figures for a slot that differ from the one which the draft gives most often, or else first."""
    given = amounts(context, clause, slot)
    if not given:
        return []
    [(usual, _)] = Counter(amount.fewest_days for amount in given).most_common(1)
    return [amount for amount in given if amount.fewest_days != usual]


def unread(context: Context, clause: Any) -> list[Clause]:
    """The statements of a clause whose first slot, which decides what they mean, could not be filled."""
    slot = _declaration_of(clause).deciding_slot
    return [statement for statement in find(context, clause) if slot and not filling_of(statement, slot)]
