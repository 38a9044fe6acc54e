"""The inputs of the Black-Scholes model, wherever a draft prints them: a line each, in one sentence, or in a table.

1、标的股价：12.00元/股；2、有效期：1年、2年；3、历史波动率：20%、22%；4、无风险利率：1.50%、2.10%
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise

from ...core.built_in import compile_pattern
from ...core.calendar import MONTHS_IN_YEAR
from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern, patterns
from ...formats.model import Block, Document, Passage, Table, once_per_document
from ..figures import ScannedFigure, figure_at, figures_in
from ..scope import Instruments, scope_of
from ..sentence import Sentence
from ..tables.grid import distinct, grid_of

_UNITS = {
    "share_price": "yuan",
    "strike": "yuan",
    "unit_value": "yuan",
    "term": "months",
    "volatility": "ratio",
    "rate": "ratio",
    "dividend_yield": "ratio",
}
_MOST_BLOCKS_APART = 6
_LABEL_LENGTH = 30


@dataclass(eq=False)
class ModelInputs:
    """One run of the model. An input has one figure, or one for each tranche. A term is in months."""

    instruments: Instruments
    last_block: int
    """The position in the document's blocks at which its last input stands."""
    figures: dict[str, list[Figure]] = field(default_factory=dict)
    lines: dict[str, Sentence] = field(default_factory=dict)
    """For each input, the words that give it, with their asides."""

    def of(self, name: str) -> list[Figure]:
        return self.figures.get(name, [])

    @property
    def quoted_close(self) -> Figure | None:
        """The 12.00 of 标的股价：12.00元（假设授予日收盘价为12.00元）, in the brackets."""
        line = self.lines.get("share_price")
        match = line and pattern("valuation", "closing_price").search(line.text)
        figure = line and match and figure_at(line, match.span(1))
        return figure.fact("price") if figure else None

    @property
    def terms_run_to_first_day(self) -> bool:
        line = self.lines.get("term")
        return bool(line and pattern("valuation", "term_to_first_day").search(line.text))


@once_per_document
def model_inputs(document: Document) -> list[ModelInputs]:
    """Each run of the model in order. A run ends where an input is given again, or after a gap."""
    blocks = document.blocks
    runs: list[ModelInputs] = []
    for number in _blocks_near_a_volatility(blocks):
        for name, figures, line in _inputs_in(blocks[number]):
            if not runs or _begins_another_run(runs[-1], name, figures, number):
                runs.append(ModelInputs((), number))
            run = runs[-1]
            run.figures.setdefault(name, figures)
            run.lines.setdefault(name, line)
            run.last_block = number
            if name == "volatility":
                run.instruments = scope_of(document).section(blocks[number])
    return [run for run in runs if run.of("volatility")]


def _begins_another_run(run: ModelInputs, name: str, figures: list[Figure], number: int) -> bool:
    if number - run.last_block > _MOST_BLOCKS_APART:
        return True
    if name == "unit_value" or name not in run.figures:
        return False
    return "volatility" in run.figures or [one.value for one in run.of(name)] != [one.value for one in figures]


def _blocks_near_a_volatility(blocks: list[Block]) -> list[int]:
    volatility = patterns("valuation", "inputs")["volatility"]
    near: set[int] = set()
    for number, block in enumerate(blocks):
        cells = [block] if isinstance(block, Passage) else [cell for row in block.rows for cell in row]
        if any(volatility.search(cell.text) for cell in cells):
            near.update(range(max(0, number - _MOST_BLOCKS_APART), min(len(blocks), number + _MOST_BLOCKS_APART)))
    return sorted(near)


@cache
def _labels() -> re.Pattern[str]:
    table = patterns("valuation", "inputs")
    return compile_pattern("|".join(f"(?P<{name}>{label.pattern})" for name, label in table.items()))


def _inputs_in(block: Block) -> list[tuple[str, list[Figure], Sentence]]:
    if isinstance(block, Table):
        grid = grid_of(block)
        by_rows, by_columns = (list(_inputs_in_rows(map(distinct, rows))) for rows in (grid, grid.transposed()))
        return max(by_rows, by_columns, key=len)
    return list(_inputs_in_words(Sentence.whole(block)))


def _inputs_in_words(whole: Sentence) -> Iterator[tuple[str, list[Figure], Sentence]]:
    """Each label with the figures between it and the next. Asides hold other figures, so they are passed over."""
    aside = pattern("draft", "aside")
    words = whole.without(aside).without(aside)
    labels = list(_labels().finditer(words.text))
    for label, following in pairwise([*labels, None]):
        assert label and label.lastgroup
        end = following.start() if following else len(words.text)
        if figures := _listed_figures(words.part(label.end(), end), _UNITS[label.lastgroup]):
            line_end = words.offsets[end] if following else None
            yield label.lastgroup, figures, whole.part(words.offsets[label.start()], line_end)


def _inputs_in_rows(rows: Iterator[list[Passage]]) -> Iterator[tuple[str, list[Figure], Sentence]]:
    """Rows of a label and its values. A later cell that is more than a figure explains the input, and ends them."""
    for cells in rows:
        labels = (_labels().search(cell.text[:_LABEL_LENGTH]) for cell in cells[:2])
        position, label = next(((at, found) for at, found in enumerate(labels) if found), (0, None))
        if not label or not label.lastgroup or "/" in cells[position].text.replace("/股", "").replace("/份", ""):
            continue
        figures: list[Figure] = []
        for cell in cells[position + 1 :]:
            if figures and len(cell.text) > _LABEL_LENGTH // 2:
                break
            words = Sentence.whole(cell).without(pattern("draft", "aside"))
            figures += _listed_figures(words, _UNITS[label.lastgroup], cells[position].text)
        if figures:
            yield label.lastgroup, figures, Sentence.whole(cells[position + 1])


def _listed_figures(words: Sentence, unit: str, header: str = "") -> list[Figure]:
    """The run of figures in this unit that the words begin with."""
    found: list[Figure] = []
    end = 0
    for figure in figures_in(words):
        value = _in_unit(figure, unit, header)
        gap = words.text[end : figure.start]
        if value is None or (figure.after.startswith(("×", "*", "+", "）", "期")) and not figure.text.endswith("%")):
            continue  # Another kind of figure, or a step of the working.
        if not pattern("valuation", "between_values" if found else "leads_to_value").match(gap):
            break
        found.append(value)
        end = figure.end
    return found


def _in_unit(figure: ScannedFigure, unit: str, header: str) -> Figure | None:
    """A bare number takes its unit from what follows it, as in 3.51年, or else from its row's label."""
    if figure.number is None:
        return None
    value = figure.number.value
    if figure.unit == "bare" and unit == "months" and (figure.after.startswith("年") or "年" in header):
        value *= MONTHS_IN_YEAR
    elif figure.unit == "bare" and unit == "ratio" and "%" in header:
        value /= 100
    elif figure.unit == "bare" and not figure.after.strip("。；") and (value == 0 or (header and unit != "ratio")):
        pass
    elif figure.unit != unit:
        return None
    return Fact(value, figure.place, figure.text)
