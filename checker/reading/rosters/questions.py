"""A roster's yes-or-no columns. The header is a question, which may be put either way round.

是否独立董事              是  ->  an independent director
是否不属于持股5%以上股东  否  ->  a holder of at least 5%
"""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern, patterns, words
from ...plan.model import Grantee, Sanction
from ...plan.tidy import tidy
from ...plan.ties import is_major, ratio_in, standing_in, tie_called
from ...plan.values import BadValueError
from .cells import is_nothing, sanctions_in, tie_in

_FINEST_HOLDING = Fraction(1, 1_000_000)
"""A holding that is under some figure is taken to be under it by at least this."""


class Answer(NamedTuple):
    """What one cell makes of its person."""

    facts: Grantee
    doubt: str | None = None
    """The subject on which the cell admits something without saying what."""


class Question(NamedTuple):
    header: str
    subjects: list[str]
    """The keys of `question_subjects` in roster.yaml that the header speaks of."""
    is_negative: bool

    def answer(self, text: str) -> Answer:
        """Raises BadValueError for a cell that is no answer.

        >>> question_in("是否不属于公司监事", []).answer("否").facts.post.value
        '监事'
        """
        reply = tidy(text)
        if pattern("roster", "says_yes").match(reply):
            return self._denied() if self.is_negative else self._admitted(text)
        if self.is_negative and pattern("roster", "says_no").match(reply):
            return self._admitted(text)
        if is_nothing(text) or pattern("roster", "says_no").match(reply):
            return self._denied()
        if "sanction" in self.subjects:
            return Answer(Grantee(sanctions=sanctions_in(text)))
        if {"controller", "relative", "some_tie"}.intersection(self.subjects):
            return Answer(Grantee(tie=tie_in(text)))
        raise BadValueError("请填“是”或“否”。", "Write 是 or 否.")

    def _admitted(self, text: str) -> Answer:
        standing = standing_in(text)
        if standing and standing.tie:
            return Answer(Grantee(tie=Fact(standing.tie)))  # As in 是（实际控制人之子）.
        subject = self.subjects[0]
        if subject == "office":
            offices = patterns("roster", "question_subjects")["office"].findall(self.header)
            return Answer(Grantee(post=Fact("或".join(offices))))
        if subject == "sanction":
            return self._admitted_sanction(text)
        if subject in ("controller", "holder", "relative", "some_tie"):
            return self._admitted_tie()
        if subject in ("foreign", "home"):
            return Answer(Grantee(foreign=Fact(subject == "foreign")))
        if subject == "earlier_award":
            return Answer(Grantee(), doubt="earlier_award")
        return Answer(Grantee())

    def _admitted_sanction(self, text: str) -> Answer:
        for wording in (text, self.header):
            try:
                return Answer(Grantee(sanctions=sanctions_in(wording)))
            except BadValueError:
                continue
        return Answer(Grantee(), doubt="sanction")

    def _admitted_tie(self) -> Answer:
        """Of the several standings that a header may list, the first stands for all, and keeps the header's words."""
        if pattern("roster", "admits_any_relative").search(self.header) or not self._names_a_principal:
            return Answer(Grantee(), doubt="tie")
        listed = pattern("roster", "question_words").sub("", self.header)
        if relative := pattern("roster", "relative_of_principal").search(self.header):
            return Answer(Grantee(tie=Fact(tie_called(relative["relative"]) or "other", text=listed)))
        if "controller" in self.subjects or "relative" in self.subjects:
            return Answer(Grantee(tie=Fact("controller", text=listed)))
        least = ratio_in(self.header)
        if not least:
            return Answer(Grantee(), doubt="tie")
        return Answer(Grantee(holding=Fact(least, bounds=(least, Fraction(1)))))

    @property
    def _names_a_principal(self) -> bool:
        return "controller" in self.subjects or is_major(ratio_in(self.header))

    def _denied(self) -> Answer:
        """A denial settles only what the header asks. One who is no controller may still be a controller's child."""
        facts = Grantee()
        asks_of_relatives_alone = pattern("roster", "relative_of_principal").search(self.header)
        if "holder" in self.subjects and not asks_of_relatives_alone and (limit := ratio_in(self.header)):
            facts.holding = Fact(Fraction(0), bounds=(Fraction(0), limit - _FINEST_HOLDING))
        if self._names_a_principal and {"relative", "some_tie"}.intersection(self.subjects):
            facts.tie = Fact("none")
        if "sanction" in self.subjects:
            facts.sanctions = list[Sanction]()
        if self.subjects[0] in ("foreign", "home"):
            facts.foreign = Fact(self.subjects[0] == "home")
        if self.subjects[0] == "earlier_award":
            facts.other_plans = Fact(Fraction(0))
        if self.subjects[0] == "employee":
            facts.post = Fact(words("roster", "not_an_employee"))
        return Answer(facts)


def question_in(header: str, cells: Iterable[str]) -> Question | None:
    """The question that a column asks, if its header is worded as one or some cell is a bare yes.

    >>> question_in("独立董事", ["", "√"]).subjects, question_in("与实际控制人的关系", ["无", "配偶"])
    (['office'], None)
    """
    subjects = [name for name, wording in patterns("roster", "question_subjects").items() if wording.search(header)]
    if not subjects:
        return None
    is_worded_as_one = pattern("roster", "asks").search(header)
    if not is_worded_as_one and not any(pattern("roster", "says_yes").fullmatch(tidy(cell)) for cell in set(cells)):
        return None
    return Question(header, subjects, bool(pattern("roster", "asks_in_the_negative").search(header)))
