"""The percentages that a draft's sentences give for quantities and head counts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from ...core.text import Text
from ...formats.model import Document
from ..prose import prose_of
from ..sentence import Sentence
from .bases import Bases, kind_of, share
from .equations import Ledger, Number, Ratio, Sum, best, sign

_LEAD_LENGTH = 80
_MOST_RECALLED = 8
_HEAD_COUNTS = ("staff", "grantees")


@dataclass(eq=False)
class Amount:
    """A quantity or a head count that is not the base of a percentage."""

    number: Number
    people: bool
    role: str
    """reserve, granted (the first grant) or nothing."""
    sentence: Sentence
    end: int
    depth: int
    """How many brackets it stands in."""
    lead: str
    past: bool
    """Whether its sentence tells of another plan."""
    measured: bool = False


def _lead(text: str, start: int, end: int) -> str:
    """The words of the clause that ends at `end`, from `start` at the earliest."""
    words = sign("aside").sub("", text[max(start, end - _LEAD_LENGTH) : end])
    return re.split("[，；（）]", words)[-1]


def _role(lead: str) -> str:
    return "reserve" if sign("reserve").search(lead) else "granted" if sign("first").search(lead) else ""


def _depth(text: str, end: int) -> int:
    return max(0, text.count("（", 0, end) - text.count("）", 0, end))


class _Reader:
    """Reads in order, since a percentage measures something that was said before it."""

    def __init__(self, document: Document, ledger: Ledger, bases: Bases) -> None:
        self.ledger, self.bases = ledger, bases
        self.on_other_plans = {id(sentence) for sentence in prose_of(document).on_other_plans}
        self.amounts: list[Amount] = []
        self.staff: list[Number] = []
        self.measured: list[Number] = []
        """What the last percentage measured."""

    def _amounts(self, sentence: Sentence, start: int, end: int) -> Iterator[Amount]:
        for match in sign("amount").finditer(sentence.text, start, end):
            if figure := sentence.read("count" if match["people"] else "shares", match.span()):
                lead = _lead(sentence.text, start, match.start())
                depth = _depth(sentence.text, match.start())
                yield Amount(
                    self.ledger.of(figure),
                    bool(match["people"]),
                    _role(lead),
                    sentence,
                    match.end(),
                    depth,
                    lead,
                    id(sentence) in self.on_other_plans,
                )
            start = match.end()

    def read(self, sentences: list[Sentence]) -> Iterator[Amount]:
        """One paragraph. It may carry on from the last one, where a page end parted them."""
        self.amounts = self.amounts[-_MOST_RECALLED:] if sign("carries_on").match(sentences[0].text) else []
        for sentence in sentences:
            start = 0
            for match in [*sign("share").finditer(sentence.text), None]:
                for amount in self._amounts(sentence, start, match.start() if match else len(sentence.text)):
                    if amount.people and sign("staff_total").search(amount.lead):
                        self.staff = [amount.number]
                        continue
                    self._grand_total(amount)
                    self.amounts = [*self.amounts[-_MOST_RECALLED:], amount]
                    yield amount
                if match:
                    self._percentages(sentence, match, start)
                    start = match.end()

    def _grand_total(self, total: Amount) -> None:
        """All plans in force. Some of the figures before it may be taken off, or be no part of it."""
        if total.people or total.role or not sign("grand_total").search(total.lead):
            return
        earlier = [amount.number for amount in self.amounts if not amount.people]
        own = [number for number in earlier if any(number.value == plan.value for plan in self.bases.every_total)]
        others = [number for number in earlier if number not in own]
        if not own or not others or not sign("all_plans").search(total.sentence.text, 0, total.end):
            return
        name = Text("全部有效计划涉及的股票总数", "The shares under all plans in force")
        reached = {own[-1].value}
        for number in others:
            reached |= {value + way * number.value for value in reached for way in (1, -1)}
        equation = Sum(total.number, [others[-1], own[-1]], name, "all-plans", sure=False)
        slack = sum(number.step for number in (*earlier, total.number) if not number.exact) / 2
        if not equation.off or all(abs(value - total.number.value) > slack for value in reached):
            self.ledger.equations.append(equation)

    def _by_role(self, sentence: Sentence, role: str) -> list[list[Number]]:
        """For words such as "the reserve", which point to a quantity without printing it."""
        around = self.bases.scope.within(sentence.text, sentence.passage)
        stated = [amount.number for amount in self.amounts if amount.role == role and not amount.people]
        roles = [role, "granted"] if role == "total" else [role]
        settled = [number for each in roles for number in self.bases.named(each, "", around)]
        return [[number] for number in stated[-1:] + settled]

    def _last(self, amounts: list[Amount], sentence: Sentence, end: int, lead: str) -> list[list[Number]]:
        """The last figure outside any brackets; then those that no percentage has measured, and their sums."""
        near = [amount.number for amount in amounts if amount.sentence is sentence]
        fresh = [amount.number for amount in amounts if amount.sentence is sentence and not amount.measured]
        depth = _depth(sentence.text, end)
        level = [amount for amount in amounts if amount.depth <= depth][-1:]
        found = [[number] for number in (*(amount.number for amount in level), *reversed(fresh))]
        if level and level[0].people:
            # A head count is often followed by the few directors among them.
            return sorted(found, key=lambda part: -part[0].value)
        if level and level[0].measured and level[0].number in self.measured:
            found.insert(0, self.measured)
        if level and sign("added").search(level[0].lead):
            *earlier, last = (amount.number for amount in amounts)
            pairs = [[other, last] for other in reversed(earlier)]
            return pairs and [*pairs, *([*earlier[n:], last] for n in range(len(earlier))), *found]
        if sign("together").search(lead):
            sums = [near[-count:] for count in range(2, len(near) + 1)]
            return [fresh] * (len(fresh) > 1) + found + sums
        return found

    def _parts(self, sentence: Sentence, match: re.Match[str], start: int, people: bool) -> list[list[Number]]:
        """What a percentage may measure, the likeliest first."""
        amounts = [amount for amount in self.amounts if amount.people == people]
        ends = [amount.end for amount in amounts if amount.sentence is sentence]
        since = max([start, *ends])
        lead = _lead(sentence.text, since, match.start())
        if not sign("same_subject").fullmatch(lead) or sign("turn").search(sentence.text, since, match.start()):
            return []
        role = "reserve" if match["reserved"] else _role(lead)
        role = role or ("total" if not amounts and sign("whole_grant").search(lead) else "")
        if role and not people and not (ends and ends[-1] + len(lead) == match.start()):
            return [] if id(sentence) in self.on_other_plans else self._by_role(sentence, role)
        return (
            self._last(amounts, sentence, match.start(), lead)
            if ends or sign("carries_on").match(sentence.text)
            else []
        )

    def _bases(self, sentence: Sentence, words: tuple[int, int], kind: str, part: Number) -> list[Number] | None:
        """What it may be a percentage of. None where that is the capital of today, which the draft does not print."""
        text, people = sentence.text[slice(*words)], kind in _HEAD_COUNTS
        if kind == "staff":
            counts = sign("staff_count").finditer(sentence.text, *words)
            found = [self.ledger.read(sentence, count.span(), "人", exact=True) for count in counts]
            self.staff = [number for number in found if number and number.value] or self.staff
            return self.staff
        printed = [a.number for a in self._amounts(sentence, *words) if a.people == people and a.number.value]
        clause = sentence.text.rfind("；", 0, words[0]) + 1
        past = id(sentence) in self.on_other_plans or sign("past").search(sentence.text, clause, words[0])
        if printed or people:
            if kind == "capital" and not past:
                self.bases.add_capital(printed[0])
            return printed
        if kind == "capital":
            today = sign("this_day").search(text) or sign("all_plans").search(sentence.text, 0, words[0])
            if sign("part_of_capital").search(text) or sign("other_day").search(text) or (past and not today):
                return []
            return self.bases.capital or None
        if past:
            return []
        around = self.bases.scope.within(sentence.text, sentence.passage)
        role = "granted" if kind == "first" else ""
        nearby = [a.number for a in self.amounts if not a.people and a.role == role and a.number.value > part.value]
        return self.bases.named(role or "total", text, around) + nearby[::-1]

    def _percentages(self, sentence: Sentence, match: re.Match[str], start: int) -> None:
        text, words = sentence.text, match["base"] or ""
        kind = "plan" if match["reserved"] else kind_of(words)
        if (
            not kind
            or sign("not_stated").search(sign("aside").sub("", words))
            or sign("not_stated_after").match(text, match.end())
        ):
            return
        spans = [match.span("reserved" if match["reserved"] else "percent")]
        while further := sign("further_percent").match(text, spans[-1][1] + 1):
            spans.append(further.span(1))
        people = kind in _HEAD_COUNTS
        readings = [self._parts(sentence, match, start, people)]
        if len(spans) > 1:
            fresh = [amount.number for amount in self.amounts if not amount.measured and amount.people == people]
            readings = [[[number]] for number in fresh[-len(spans) :]] if len(fresh) >= len(spans) else []
        for amount in self.amounts:
            amount.measured = True
        for span, parts in zip(spans, readings, strict=False):
            if parts and (stated := self.ledger.read(sentence, span, "%")):
                base = match.span("base") if words else (match.start(), match.start())
                self._judge(stated, parts, kind, self._bases(sentence, base, kind, parts[0][0]))

    def _judge(self, stated: Number, parts: list[list[Number]], kind: str, bases: list[Number] | None) -> None:
        claims = [share(stated, part, "+".join(number.written() for number in part), kind) for part in parts]
        readings: list[Ratio] = [claim.of(base) for claim in claims for base in bases or ()]
        self.measured = parts[0]
        if bases is None:
            self.bases.without_capital.append(claims[0])
        elif readings:
            equation = best(readings)
            self.measured = list(equation.operands[:-1])
            other = self.bases.explain(equation, claims[0])
            # The words for a plan's several totals are used loosely, and a sum may have parts that are not printed.
            equation.sure = len(self.measured) == 1 and not (
                other and kind != "capital" and other not in self.bases.capital
            )
            self.ledger.equations.append(equation)


def read_prose(document: Document, ledger: Ledger, bases: Bases) -> list[Amount]:
    """Returns the quantities that it met, in order."""
    reader = _Reader(document, ledger, bases)
    paragraphs = groupby(prose_of(document).having(sign("figure")), lambda sentence: sentence.passage)
    return [amount for _, sentences in paragraphs for amount in reader.read(list(sentences)) if not amount.people]
