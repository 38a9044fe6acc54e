"""The lists of periods that run down a table's columns: 第一个归属期, 第二个归属期 and so on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..core import numerals
from ..core.vocabulary import pattern
from ..formats.model import Passage, Table
from .figures import figures_in
from .outline_numbers import in_script_of
from .sentence import Sentence


class PeriodLabel(NamedTuple):
    """A cell that names a period by its number."""

    cell: Passage
    row: Sequence[Passage]
    prefix: str
    numeral: str
    suffix: str
    value: int

    def label_for(self, value: int) -> str:
        """The cell's words with another number.

        >>> period_label(Passage("draft.md", "预留第三个归属期"), []).label_for(2)
        '预留第二个归属期'
        """
        before = self.cell.text.removesuffix(self.numeral + self.suffix)
        return before + in_script_of(self.numeral, value) + self.suffix

    @property
    def times(self) -> tuple[str, ...]:
        """The months, years and dates in its row, as they are printed."""
        found: list[str] = []
        for cell in self.row:
            if pattern("numbering", "year_cell").fullmatch(cell.text):
                found.append(cell.text)
            found += [figure.text for figure in figures_in(Sentence.whole(cell), "months", "year", "date")]
        return tuple(found)


def period_label(cell: Passage, row: Sequence[Passage]) -> PeriodLabel | None:
    match = pattern("numbering", "period_label").fullmatch(cell.text)
    if not match:
        return None
    prefix, numeral, suffix = match.groups()
    value = numerals.whole(numeral)
    if value is None:
        return None
    return PeriodLabel(cell, row, prefix, numeral, suffix, value)


def period_lists(table: Table) -> Iterator[list[PeriodLabel]]:
    """Each column's lists. One ends where the words around the number change, or the numbers start again."""
    for column in zip(*table.rows, strict=True):
        labels: list[PeriodLabel] = []
        for cell, row in zip(column, table.rows, strict=True):
            label = period_label(cell, row)
            if not label or (labels and labels[-1].cell is cell):
                continue  # A merged cell stands in each row that it covers, and counts once.
            if labels and _opens_another_list(labels[-1], label):
                yield labels
                labels = []
            labels.append(label)
        if labels:
            yield labels


def _opens_another_list(last: PeriodLabel, label: PeriodLabel) -> bool:
    if (label.prefix, label.suffix) != (last.prefix, last.suffix):
        return True
    return label.value == 1 and last.value > 1
