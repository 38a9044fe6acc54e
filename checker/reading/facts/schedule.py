"""Each instrument's schedules: the first grant's, the reserve's and those of other classes of grantee."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...formats.model import Passage
from ...plan.model import Award, Schedule, Tranche
from ..prose import Prose
from ..scope import CLASSES, Instruments, Scope, narrowed
from ..sentence import Sentence
from .mentions import with_others
from .periods import Run, runs

_NAME_LENGTH = 40
_REACH = 200
_KEYS = ("start", "to", "share")
_words = partial(pattern, "draft-schedule")


class Found(NamedTuple):
    run: Run
    column: str
    instruments: Instruments
    reserve: bool
    group: str
    """The class of grantee that it is for, as printed."""

    @property
    def chapter(self) -> tuple[Passage, ...]:
        return self.run.block.headings[:1]

    def tranches(self) -> list[Tranche]:
        periods = (period for period in self.run.periods if self.column in period.shares or not period.shares)
        return [period.tranche(self.column, reserve=self.reserve) for period in periods]

    def schedule(self) -> Schedule:
        tranches = self.tranches()
        place = tranches[0].place
        return Schedule(name=_name(self), reserve=Fact(self.reserve, place), tranches=tranches, place=place)


def _reserve_only(text: str) -> bool:
    return bool(_words("reserve").search(text)) and not _words("both_grants").search(text)


def _is_reserve(run: Run) -> bool:
    rows = "；".join(period.text for period in run.periods)
    if _words("reserve").search(rows):
        return _reserve_only(rows)
    lead = run.lead.text.rstrip("；").rpartition("；")[2] if run.lead else ""
    if _words("reserve").search(lead):
        return _reserve_only(lead) and not _words("first_subject").match(lead)
    headings = run.block.headings[-1:]
    return not _words("first").search(lead) and any(_reserve_only(heading.text) for heading in headings)


def _found(prose: Prose, scope: Scope) -> Iterator[Found]:
    for run in runs(prose.document):
        lead = run.lead.text if run.lead else ""
        rows = "|".join(period.text for period in run.periods)
        for column in dict.fromkeys(column for period in run.periods for column in period.shares) or [""]:
            about = scope.instruments
            labels = "|".join(period.cells[0].text for period in run.periods)
            for hint in (*map(scope.named, (column, labels, rows, lead)), scope.section(run.block)):
                about = narrowed(about, hint)
            groups = _words("of_a_class").findall("|".join((lead, rows, column)))
            yield Found(run, column, about, _is_reserve(run) or _reserve_only(column), groups[-1] if groups else "")


def _name(found: Found) -> Fact[str]:
    lead = found.run.lead
    if not lead or found.column:
        return Fact(
            found.column or found.run.periods[0].cells[0].text[:_NAME_LENGTH], found.run.periods[0].cells[0].place()
        )
    conditions = _words("condition").findall(lead.text) if found.reserve else []
    name = _words("filler").sub("", conditions[-1] if conditions else found.group or lead.text)[:_NAME_LENGTH]
    return lead.says(name or lead.text[:_NAME_LENGTH])


def _values(tranches: list[Tranche]) -> list[list[Any]]:
    return [[fact.value if (fact := getattr(one, key)) else None for key in _KEYS] for one in tranches]


def _restate(one: Tranche, key: str, other: Fact[Any] | None) -> None:
    if other:
        fact = getattr(one, key)
        setattr(one, key, with_others(fact, [other]) if fact else other)


def _fill(award: Award, found: list[Found]) -> None:
    """A table that another chapter prints again is a restatement. If it differs, the limits apply to it too."""
    main = next((one for one in found if not one.reserve), found[0])
    award.tranches, award.counted_from = main.tranches(), main.run.periods[0].origin
    others: dict[str, Schedule] = {}
    by_chapter = Counter(one.chapter for one in found if (one.reserve, one.group) == (main.reserve, main.group))
    for one in found:
        tranches = one.tranches()
        if one is main:
            continue
        elsewhere = one.chapter != main.chapter and by_chapter[one.chapter] == by_chapter[main.chapter] == 1
        alike = (one.reserve, one.group, len(tranches)) == (main.reserve, main.group, len(award.tranches))
        identical = _values(tranches) == _values(award.tranches)
        if alike and (elsewhere or identical):
            for stated, again in zip(award.tranches, tranches, strict=True):
                for key in _KEYS:
                    _restate(stated, key, getattr(again, key))
        if not (alike and identical):
            others.setdefault(repr((one.reserve, one.group, _values(tranches))), one.schedule())
    award.other_schedules = list(others.values()) or None


def _listed(clause: Sentence, name: str, kind: str, group: str = "list") -> list[Fact[Any] | None]:
    match = _words(name).search(clause.text)
    items = pattern("draft", kind).finditer(clause.text, *match.span(group)) if match else iter(())
    return [clause.read(kind, item.span()) for item in items]


def _clauses(prose: Prose, scope: Scope) -> Iterator[tuple[Sentence, Instruments]]:
    """Prose on the first grant's schedule. What follows a turn to the reserve alone is left."""
    for sentence in prose.own(_words("restating")):
        if _words("not_the_schedule").search(sentence.text) or sentence.under(_words("other_heading")):
            continue
        before = (
            sentence.passage.text[max(0, sentence.offsets[0] - _REACH) : sentence.offsets[0]] if sentence.text else ""
        )
        if _reserve_only(before.rstrip("。").rpartition("。")[2]) and not _words("first").search(sentence.text):
            continue
        for clause in sentence.without(pattern("draft", "aside")).split():
            turn = _words("reserve").search(clause.text) if _reserve_only(clause.text) else None
            clause = clause.part(0, turn.start()) if turn else clause
            if not _words("of_a_class").search(clause.text):
                yield clause, scope.within(clause.text, clause.passage)
            if turn:
                break


def _compare_prose(award: Award, clauses: list[Sentence]) -> None:
    tranches = award.tranches or []
    for clause in clauses:
        starts = _listed(clause, "month_list", "months")
        for key, stated in (("start", starts), ("share", _listed(clause, "share_list", "portion"))):
            for one, fact in zip(tranches, stated, strict=True) if len(stated) == len(tranches) else ():
                _restate(one, key, fact)
        if not starts:
            for fact in _listed(clause, "first_month", "months", "month"):
                _restate(tranches[0], "start", fact)


def _from_prose(clauses: list[Sentence]) -> list[Tranche] | None:
    """Where there is no table: the months and the shares that prose lists. It gives no period's close."""
    starts: list[Fact[Any] | None] = []
    shares: list[Fact[Any] | None] = []
    first: list[Fact[Any] | None] = []
    for clause in clauses:
        starts = starts or _listed(clause, "month_list", "months") or _listed(clause, "spread", "months")
        shares = shares or _listed(clause, "share_list", "portion") or _listed(clause, "spread", "portion", "shares")
        first = first or _listed(clause, "first_month", "months", "month")
    if len(starts) != len(shares):
        starts = (first + [None] * len(shares))[: len(shares)]
    pairs = zip(starts, shares, strict=True)
    return [Tranche(start=start, share=share, place=share.place) for start, share in pairs if share] or None


def read_schedules(prose: Prose, scope: Scope, awards: dict[str, Award]) -> None:
    """Fills in each award."""
    found = list(_found(prose, scope))
    clauses = list(_clauses(prose, scope))
    for instrument, award in awards.items():
        own = [one for one in found if instrument in one.instruments]
        if own and all(one.reserve for one in own) and not _words("reserve").search(own[0].run.periods[0].text):
            own[0] = own[0]._replace(reserve=False)
        said = [clause for clause, about in clauses if about == (instrument,)]
        reserve_alone = award.total is not None and not award.total.value
        if own and (reserve_alone or not all(one.reserve for one in own)):
            _fill(award, own)
            if not reserve_alone and all(one.reserve and one.reserve.value for one in award.other_schedules or []):
                _compare_prose(award, said)
        else:
            award.other_schedules = [one.schedule() for one in own] or None
            award.tranches = _from_prose(said)
        if award.counted_from and award.counted_from.value == "grant" and instrument == CLASSES[0]:
            registered = next(prose.own(_words("from_registration")), None)
            award.counted_from = None if registered else award.counted_from
