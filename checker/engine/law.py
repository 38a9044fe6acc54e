"""The law as dated tables: sources, and their provisions with the limits that they set.

A table lists the provisions on one point. For a day, a board and an instrument, at most one of them governs:

    - {source: measures, article: 14, limits: {pool_cap: 10%}}
    - {source: star-rules, article: "10.8", boards: [star], exception: true, limits: {pool_cap: 20%}}
"""

import re
from collections.abc import Callable, Iterator
from datetime import date
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import combinations
from typing import Any, NamedTuple

from ..core import numerals
from ..core.text import Text, same
from ..results import SEVERITIES, Severity

_FLAGS = {"true": True, "false": False}


def milder(one: Severity, other: Severity) -> Severity:
    """The less grave of the two.

    >>> milder("error", "note")
    'note'
    """
    return max(one, other, key=SEVERITIES.index)


class Source(NamedTuple):
    """A legal text that provisions cite."""

    title: Text
    first: date
    last: date
    """The first and last days on which it is in force."""
    basis: str
    """`primary` where its text was read, `secondary` where it is known from filings and commentary."""
    by_analogy: tuple[str, ...]
    """The instruments that it doesn't name, and is applied to all the same."""
    renumbered: date
    former_numbers: dict[str, str]
    """For an article's number today, its number before `renumbered`."""


class Provision(NamedTuple):
    """One row of a table: what a source says on the point, when, and of whom."""

    source: Source | None
    article: str
    clause: str
    first: date
    last: date
    boards: tuple[str, ...]
    instruments: tuple[str, ...]
    control: tuple[str, ...]
    """These three are its scope. An empty one takes in all."""
    exception: bool
    """Whether it overrides a general provision."""
    basis: str
    severity: Severity | None
    limits: dict[str, Any]
    written_limits: dict[str, Any]
    """The limits as the rule file has them, which tells 100% from 1."""

    def applies_by_analogy(self, instruments: tuple[str, ...]) -> bool:
        if not self.source or not instruments:
            return False
        return set(instruments) <= set(self.source.by_analogy)

    def ceiling(self, instruments: tuple[str, ...]) -> Severity:
        """The gravest finding that it can support."""
        ceiling: Severity = "error"
        if self.severity:
            ceiling = self.severity
        elif self.basis == "secondary":
            ceiling = "warning"
        if self.applies_by_analogy(instruments):
            return milder(ceiling, "warning")
        return ceiling

    def citation(self, day: date, instruments: tuple[str, ...] = ()) -> Text | None:
        """The source, and the article as it was numbered on that day."""
        if not self.source:
            return None
        article = self.article
        if day < self.source.renumbered:
            article = self.source.former_numbers.get(article, article)
        cited = self.source.title.zh + _article_in_words(article) + self.clause
        if self.applies_by_analogy(instruments):
            return Text(f"参照{cited}", f"{cited}, by analogy")
        return same(cited)


def _article_in_words(article: str) -> str:
    """An article as lawyers cite it.

    >>> [_article_in_words(article) for article in ("14", "10.8", "附件一")]
    ['第十四条', '第10.8条', '附件一']
    """
    if article.isdigit():
        return f"第{numerals.spelt(int(article))}条"
    if article[:1].isdigit():
        return f"第{article}条"
    return article


Governing = tuple[Provision | None, Text | None]
"""The provision in force, and its citation."""


class LawTable(tuple[Provision, ...]):
    """Provisions of which at most one governs."""

    @cached_property
    def scoped_by(self) -> frozenset[str]:
        """Which of `boards` and `control` its answer can depend on."""
        return frozenset(scope for scope in ("boards", "control") if any(getattr(row, scope) for row in self))

    @cached_property
    def governing(self) -> Callable[[date, str, str, tuple[str, ...]], Governing]:
        """Takes a day, a board, a kind of control and instruments. It remembers, since every check of a file asks."""
        return lru_cache(maxsize=4096)(self._governing)

    def _governing(self, day: date, board: str, control: str, instruments: tuple[str, ...]) -> Governing:
        in_force = [
            provision
            for provision in self
            if provision.first <= day <= provision.last
            and _takes_in(provision.boards, board)
            and _takes_in(provision.control, control)
        ]
        candidates = []
        for instrument in instruments or ("",):
            covering = [provision for provision in in_force if _takes_in(provision.instruments, instrument)]
            exceptions = [provision for provision in covering if provision.exception]
            candidates += (exceptions or covering)[:1]
        if not candidates:
            return None, None
        # Where a plan's instruments fall under several provisions, the strictest governs.
        strictest = min(candidates, key=lambda provision: SEVERITIES.index(provision.ceiling(instruments)))
        return strictest, strictest.citation(day, instruments)

    def values_of(self, limit: str) -> list[Any]:
        """Every value that the table gives a limit, in the order of its rows."""
        return [provision.limits[limit] for provision in self if limit in provision.limits]

    def overlaps(self) -> Iterator[tuple[int, int]]:
        """The positions of each two provisions that could both apply."""
        for (position, one), (other_position, other) in combinations(enumerate(self), 2):
            if _could_both_apply(one, other):
                yield position, other_position


def _takes_in(scope: tuple[str, ...], value: str) -> bool:
    return not scope or value in scope


def _could_both_apply(one: Provision, other: Provision) -> bool:
    if one.exception != other.exception:
        return False  # The exception overrides the other.
    if one.last < other.first or other.last < one.first:
        return False
    scopes = (one.boards, other.boards), (one.instruments, other.instruments), (one.control, other.control)
    return all(not ours or not theirs or set(ours) & set(theirs) for ours, theirs in scopes)


def _day(entry: dict[str, Any], key: str, otherwise: date) -> date:
    if key in entry:
        return date.fromisoformat(entry[key])
    return otherwise


def make_source(entry: dict[str, Any]) -> Source:
    return Source(
        title=Text(entry["zh"], entry["en"]),
        first=_day(entry, "from", date.min),
        last=_day(entry, "until", date.max),
        basis=entry.get("basis", "primary"),
        by_analogy=tuple(entry.get("by_analogy", ())),
        renumbered=_day(entry, "renumbered", date.min),
        former_numbers=entry.get("former_numbers", {}),
    )


def make_provision(entry: dict[str, Any], source: Source | None) -> Provision:
    first, last, basis = _day(entry, "from", date.min), _day(entry, "until", date.max), "primary"
    if source:  # A provision is in force no longer than its source.
        first, last, basis = max(first, source.first), min(last, source.last), source.basis
    return Provision(
        source=source,
        article=entry.get("article", ""),
        clause=entry.get("clause", ""),
        first=first,
        last=last,
        boards=tuple(entry.get("boards", ())),
        instruments=tuple(entry.get("instruments", ())),
        control=tuple(entry.get("control", ())),
        exception=entry.get("exception") == "true",
        basis=entry.get("basis") or basis,
        severity=entry.get("severity"),
        limits=limit_value(entry.get("limits", {})),
        written_limits=entry.get("limits", {}),
    )


def limit_value(written: Any) -> Any:
    """What a limit is worth: a number, a date, a flag, a word, or a list or mapping of these.

    >>> limit_value(["10%", "12", "1/3", "2025-03-27", "true", "annual"])
    [Fraction(1, 10), 12, Fraction(1, 3), datetime.date(2025, 3, 27), True, 'annual']
    """
    if isinstance(written, dict):
        return {name: limit_value(item) for name, item in written.items()}
    if isinstance(written, list):
        return [limit_value(item) for item in written]
    if re.fullmatch(r"\d{4}-\d\d-\d\d", written):
        return date.fromisoformat(written)
    if re.fullmatch(r"\d{1,9}/[1-9]\d{0,8}", written):
        return Fraction(written)
    number = numerals.arabic(written.removesuffix("%"))
    if number is None:
        return _FLAGS.get(written, written)
    value = number.value
    if written.endswith("%"):
        value /= 100
    if value.denominator == 1:
        return int(value)
    return value
