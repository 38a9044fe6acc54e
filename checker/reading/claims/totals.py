"""The sums that a draft's text claims: first grant plus reserve, and the instruments against the whole plan."""

from collections.abc import Iterator
from itertools import combinations, islice

from ...core.fact import Figure
from ...core.text import Text
from ...formats.model import Document
from ...plan.values import choices
from ..facts.quantities import Size, figures_in, quantities_of
from ..sentence import Sentence
from .equations import Ledger, Number, Sum, sign
from .percentages import Amount

_REACH = 8
"""How many paragraphs after a total its parts may stand."""
_MOST_STATEMENTS = 12
_ROLES = {
    "total": Text("授予总量", "total"),
    "first": Text("首次授予数量", "first grant"),
    "reserve": Text("预留数量", "reserve"),
}
_WHOLE = Text("本计划", "the plan")


def _position(figure: Figure | Number) -> int:
    return figure.place.anchor[0] if figure.place and figure.place.anchor else -1


def _statements(figure: Figure) -> list[Figure]:
    return [each for each in (figure, *figure.others[:_MOST_STATEMENTS]) if each.text]


def _nearest(part: Figure, total: Figure) -> Figure | None:
    after = [each for each in _statements(part) if 0 <= _position(each) - _position(total) <= _REACH]
    return min(after, key=_position, default=None)


def _groupings(total: Figure, parts: list[Figure]) -> Iterator[tuple[Figure, list[Figure]]]:
    """Each statement of the total with those of its parts that follow it; or else the facts as they were settled."""
    found = False
    for stated in _statements(total):
        near = [_nearest(part, stated) for part in parts]
        if any(near):
            found = True
            yield stated, [each or part for each, part in zip(near, parts, strict=True)]
    if not found and total.text:
        yield total, parts


class _Sums:
    def __init__(self, document: Document, ledger: Ledger) -> None:
        self.document, self.ledger = document, ledger
        self._kept: set[frozenset[Number]] = set()
        self._nearby: dict[int, list[Number]] = {}

    def _number(self, figure: Figure, role: str, owner: Text) -> Number:
        number = self.ledger.of(figure)
        number.name = number.name or Text(f"{owner.zh}的{_ROLES[role].zh}", f"The {_ROLES[role].en} of {owner.en}")
        return number

    def _keep(self, equation: Sum) -> None:
        key = frozenset([equation.stated, *equation.operands])
        if key not in self._kept and not (equation.off and self._has_further_parts(equation)):
            self._kept.add(key)
            self.ledger.equations.append(equation)

    def _quantities_in(self, index: int) -> list[Number]:
        if index not in self._nearby:
            found = islice(figures_in(Sentence.whole(self.document.passages[index])), 2 * _MOST_STATEMENTS)
            self._nearby[index] = [self.ledger.of(figure) for figure, *_ in found]
        return self._nearby[index]

    def _has_further_parts(self, equation: Sum) -> bool:
        """Whether other quantities in the same paragraphs make up the total, as a second class of grantee would."""
        positions = {_position(number) for number in (equation.stated, *equation.operands)}
        nearby = [number for index in sorted(positions - {-1}) for number in self._quantities_in(index)]
        spare = [number for number in nearby if number is not equation.stated and number not in equation.operands]
        extras = (extra for count in (1, 2, 3) for extra in combinations(spare[:_MOST_STATEMENTS], count))
        return any(not Sum(equation.stated, [*equation.operands, *extra], equation.name, "").off for extra in extras)

    def add(self, subject: str, members: list[tuple[Figure | None, str, Text]]) -> None:
        """The first member is the sum of the others. One that is not printed was worked out from the rest."""
        figures = [figure for figure, *_ in members if figure and (figure.text or not figure.value)]
        if len(figures) < len(members) or sum(bool(figure.value) for figure in figures) < 3:
            return
        for total, parts in _groupings(figures[0], figures[1:]):
            stated, *operands = (
                self._number(figure, role, owner)
                for figure, (_, role, owner) in zip((total, *parts), members, strict=True)
            )
            self._keep(Sum(stated, operands, stated.name or _WHOLE, subject))

    def add_breakdown(self, total: Amount, one: Amount, other: Amount) -> None:
        """Three quantities in a row, where the words make the last two the first grant and the reserve."""
        together = total.sentence.passage is other.sentence.passage and one.depth == other.depth
        if together and not total.role and {one.role, other.role} == {"granted", "reserve"}:
            between = total.sentence.passage.text[
                total.sentence.offsets[total.end - 1] : one.sentence.offsets[one.end - 1]
            ]
            if sign("breakdown").search(between) and not any(amount.past for amount in (total, one, other)):
                name = total.number.name or Text("授予总量", "The total")
                self._keep(Sum(total.number, [one.number, other.number], name, f"{total.number.written()}/total"))

    def add_size(self, subject: str, size: Size, owner: Text) -> None:
        self.add(f"{subject}/total", [(getattr(size, role), role, owner) for role in _ROLES])


def read_sizes(document: Document, amounts: list[Amount], ledger: Ledger) -> None:
    sizes, sums = quantities_of(document), _Sums(document, ledger)
    owners = {instrument: choices("instrument")[instrument].name for instrument in sizes.awards}
    for instrument, size in sizes.awards.items():
        sums.add_size(instrument, size, owners[instrument])
    sums.add_size("plan", sizes.whole, _WHOLE)
    for role in _ROLES:
        parts = [(getattr(size, role), role, owners[instrument]) for instrument, size in sizes.awards.items()]
        if sizes.shared_reserve and role == "total":
            parts.append((sizes.shared_reserve, "reserve", _WHOLE))
        sums.add(f"instruments/{role}", [(getattr(sizes.whole, role), role, _WHOLE), *parts])
    for three in zip(amounts, amounts[1:], amounts[2:], strict=False):
        sums.add_breakdown(*three)
