"""Facts that rest on a draft's own word."""

from typing import Any

from ...core.fact import Fact


def only_in_draft(fact: Fact[Any]) -> bool:
    """Whether the draft alone states a fact, so that no plan file confirms it."""
    return all(statement.place and statement.place.anchor for statement in (fact, *fact.others))
