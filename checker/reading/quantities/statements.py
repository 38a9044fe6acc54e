"""What a sentence states with a quantity or a percentage. Each statement keeps the figure that it was read from."""

from dataclasses import dataclass
from typing import Literal

from ...core.fact import Figure
from ..figures import ScannedFigure
from ..scope import Instruments
from ..sentence import Sentence

Grant = Literal["first", "reserve"]
Role = Literal["capital", "total", "first", "reserve", "staff"]
BaseKind = Literal["capital", "plan", "first", "staff", "grantees"]

_LEAST_GRANT = 100


@dataclass(eq=False)
class QuantityStatement:
    """A number of shares, options or people, such as the 80万股 of 其中首次授予80万股限制性股票."""

    figure: ScannedFigure
    fact: Figure
    lead: str
    """The words before it in its clause, less asides: 其中首次授予."""
    tail: str
    """The few words after it that still describe it: 限制性股票."""
    grant: Grant | None
    """The grant that it belongs to, whether it is all of that grant or one person's part."""
    of_other_plan: bool
    """Whether its sentence has turned to another of the company's plans by then."""
    role: Role | None = None
    """Which of the company's or the plan's own figures it gives. None for any other, such as one person's shares."""
    instruments: Instruments = ()
    """Those that a total, a first grant or a reserve is of."""
    sure: bool = False
    """Whether it can only be a statement of its role, and so may be held against the others."""

    @property
    def sentence(self) -> Sentence:
        return self.figure.sentence

    @property
    def counts_people(self) -> bool:
        return self.figure.unit == "people"

    @property
    def could_be_a_grant(self) -> bool:
        """A handful of shares is a rate, as in 每10股转增4股."""
        return not self.counts_people and self.fact.value >= _LEAST_GRANT


@dataclass(eq=False)
class PercentageStatement:
    """Words that give something as a share of a base, such as 占股本总额2亿股的1.50%."""

    figures: list[ScannedFigure]
    """The percentage, or each of a list such as 1.20%和0.30%."""
    span: tuple[int, int]
    """The words from 占 to the end of the first percentage."""
    base_span: tuple[int, int]
    """The words that name the base. It is empty in 预留比例为20%."""
    base: BaseKind | None
    """None where the base is of another kind, or the words set a limit and state no figure of the plan."""
    printed_bases: list[QuantityStatement]
    """The quantities among the words of the base: 2亿股."""
    of_reserve: bool
    """Whether it is the reserve's share of the plan by its very name."""

    @property
    def sentence(self) -> Sentence:
        return self.figures[0].sentence

    @property
    def base_words(self) -> str:
        return self.sentence.text[slice(*self.base_span)]


@dataclass(eq=False)
class StatingSentence:
    """A sentence with what it states, in order."""

    sentence: Sentence
    quantities: list[QuantityStatement]
    """All of them, with those that are the base of a percentage."""
    percentages: list[PercentageStatement]
    on_other_plans: bool
    """Whether any part of it tells of another of the company's plans."""
