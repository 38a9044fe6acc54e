"""All that a roster's row says of its person, apart from the shares granted. Every column of a kind counts.

岗位 | 职务 | 是否独立董事    技术专家 | 董事 | 是  ->  the post 技术专家、董事、独立董事
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple, TypeVar

from ...core.fact import Fact, Figure, Place, sum_of
from ...core.vocabulary import pattern, patterns
from ...plan.model import Grantee, Sanction
from ...plan.tidy import tidy
from ...plan.ties import closer_tie, note_standing, standing_in
from ..tables.header import Column
from .cells import flag_in, holding_in, is_foreign, is_nothing, sanctions_in, tie_in
from .layout import Layout
from .questions import Answer, question_in
from .records import Unread

T = TypeVar("T")
_ROLES_READ_ELSEWHERE = ("name", "shares")
_ROLES_OF_CURES = ("special_resolution", "necessity_explained")
"""Their headers may name what they cure, as in 是否说明实际控制人参与的必要性, and yet ask nothing about it."""
_ATTRIBUTES = (
    "staff_number", "post", "tie", "holding", "other_plans", "foreign", "necessity_explained", "special_resolution",
    "sanctions",
)  # fmt: skip


class FactColumn(NamedTuple):
    """A column that tells something of each person."""

    column: Column
    read: Callable[[str], Answer]
    """Given a cell's text. It raises BadValueError with what to write instead."""


def fact_columns(layout: Layout, earlier_shares: Callable[[Column, str], Figure]) -> list[FactColumn]:
    """The columns that are understood, from the left. `earlier_shares` reads a quantity under another plan."""
    found = []
    for column in layout.header.columns:
        if column.repeats_left or column.role in _ROLES_READ_ELSEWHERE:
            continue
        question = None
        if column.role not in _ROLES_OF_CURES:
            question = question_in(column.words, _texts_of(layout, column))
        if question:
            found.append(FactColumn(column, question.answer))
        elif read := _reader_of(column, earlier_shares):
            found.append(FactColumn(column, read))
    return found


def _texts_of(layout: Layout, column: Column) -> Iterator[str]:
    rows = range(layout.header.rows.stop, len(layout.grid))
    return filter(None, (layout.grid.texts(row)[column.number] for row in rows))


def _reader_of(column: Column, earlier_shares: Callable[[Column, str], Figure]) -> Callable[[str], Answer] | None:
    if column.role == "tie" and pattern("roster", "tie_to_others").search(column.words):
        return _tie_to_others
    readers: dict[str | None, Callable[[str], Answer]] = {
        "post": _post,
        "remark": _remark,
        "staff_number": partial(_one_fact, "staff_number", _words),
        "tie": partial(_one_fact, "tie", tie_in),
        "holding": partial(_one_fact, "holding", partial(holding_in, column.words)),
        "other_plans": partial(_one_fact, "other_plans", partial(earlier_shares, column)),
        "nationality": partial(_one_fact, "foreign", is_foreign),
        "foreign": partial(_one_fact, "foreign", flag_in),
        "necessity_explained": partial(_one_fact, "necessity_explained", flag_in),
        "special_resolution": partial(_one_fact, "special_resolution", flag_in),
        "sanctions": partial(_one_fact, "sanctions", sanctions_in),
    }
    return readers.get(column.role)


def _one_fact(attribute: str, read: Callable[[str], Any], text: str) -> Answer:
    return Answer(Grantee(**{attribute: read(text)}))


def _words(text: str) -> Fact[str] | None:
    return None if is_nothing(text) else Fact(text, text=text)


def _with_standing(facts: Grantee, text: str) -> Grantee:
    if standing := standing_in(text):
        note_standing(facts, standing, None)
    return facts


def _post(text: str) -> Answer:
    return Answer(_with_standing(Grantee(post=_words(text)), text))


def _remark(text: str) -> Answer:
    """A remark may add an office or a tie. One that only hints at something is left for the user to read."""
    facts = _with_standing(Grantee(), text)
    affirmed = pattern("ties", "denies_tie").sub("", pattern("roles", "negated").sub("", text))
    if pattern("roles", "barred_post").search(affirmed):
        facts.post = Fact(text, text=text)
    if facts.post or facts.tie or facts.holding:
        return Answer(facts)
    return Answer(facts, doubt=next(_subjects_of("cell_may_bear_on", tidy(affirmed)), None))


def _tie_to_others(text: str) -> Answer:
    """A director's spouse is not barred as such, but the director may be the controller."""
    facts = _with_standing(Grantee(), text)
    if facts.tie or facts.holding or is_nothing(text):
        return Answer(facts)
    return Answer(facts, doubt="tie")


def _subjects_of(entry: str, text: str) -> Iterator[str]:
    return (subject for subject, wording in patterns("roster", entry).items() if wording.search(text))


def unread_columns(layout: Layout, understood: list[FactColumn]) -> Iterator[Unread]:
    """The other columns whose header or cells suggest that they bear on a rule. An empty one hides nothing."""
    numbers = {fact_column.column.number for fact_column in understood}
    for column in layout.header.columns:
        if column.number in numbers or column.repeats_left or column.role not in (None, "ignored"):
            continue
        subjects = set(_subjects_of("header_may_bear_on", column.words))
        if "holding" in layout.columns and pattern("roster", "shares_held").search(column.words):
            continue  # The percentage beside it says the same.
        if not subjects and column.role == "ignored":
            continue
        texts = [tidy(text) for text in set(_texts_of(layout, column)) if not is_nothing(text) and text != "0"]
        if not texts:
            continue
        subjects.update(_subjects_of("cell_may_bear_on", "\n".join(texts)))
        cell = column.cells[-1] if column.cells else layout.grid.cell(layout.header.rows.start, column.number)
        yield from (Unread(subject, cell.place()) for subject in sorted(subjects))


Statement = tuple[str, Any]
"""A grantee's attribute, with the value that one cell gives it."""


def statements_in(answer: Answer) -> list[Statement]:
    values = ((attribute, getattr(answer.facts, attribute)) for attribute in _ATTRIBUTES)
    return [(attribute, value) for attribute, value in values if value is not None]


def person_from(name: str, statements: list[tuple[Column, Statement]], place: Place) -> Grantee:
    """The person of one row. Where columns of one kind differ, the one that says more stands."""
    by_attribute: dict[str, list[tuple[Column, Any]]] = {}
    for column, (attribute, value) in statements:
        by_attribute.setdefault(attribute, []).append((column, value))
    person = Grantee(name=Fact(name, place, name), place=place)
    for attribute, stated in by_attribute.items():
        if attribute == "sanctions":
            person.sanctions = [_placed_sanction(sanction, place) for _, listed in stated for sanction in listed]
        elif len(stated) == 1:
            setattr(person, attribute, placed(stated[0][1], place))
        else:
            setattr(person, attribute, placed(_together(attribute, stated), place))
    return person


def _together(attribute: str, stated: list[tuple[Column, Fact[Any]]]) -> Fact[Any]:
    facts = [fact for _, fact in stated]
    if attribute == "post":
        posts = "、".join(dict.fromkeys(fact.value for fact in facts))
        return Fact(posts, text=posts)
    if attribute == "tie":
        closest = facts[0]
        for fact in facts[1:]:
            closest = closer_tie(closest, fact) or closest
        return closest
    if attribute in ("holding", "other_plans"):
        # Columns of parts, such as direct and indirect holdings, add up. A column of their total is not added again.
        is_part = patterns("roster", "column_of_a_part")[attribute].search
        parts = [fact for column, fact in stated if is_part(column.words)]
        added = sum_of(parts) if attribute == "other_plans" else Fact(sum((part.value for part in parts), Fraction(0)))
        return max([*facts, added], key=lambda fact: Fraction(fact.value))
    if attribute == "foreign":
        return max(facts, key=lambda fact: bool(fact.value))
    return facts[0]


def placed(fact: Fact[T], place: Place) -> Fact[T]:
    """A reading is shared by every cell with the same text, so each row takes a copy with its own place."""
    return Fact(fact.value, place, fact.text, fact.bounds)


def _placed_sanction(sanction: Sanction, place: Place) -> Sanction:
    kind, day = sanction.kind, sanction.date
    return Sanction(kind=kind and placed(kind, place), date=day and placed(day, place), place=place)
