"""Whether what a draft says of its targets, in its sentences and its headings, agrees with the tables."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest

from ...core.fact import Fact, Figure
from ...core.logic import lift
from ...core.text import Text, same
from ...core.vocabulary import pattern, words
from ...formats.model import Document, Table
from ...plan.metrics import by_gauge, family_of, gauge_of
from ...plan.targets import Condition, TargetPeriod, TargetSchedule
from ...reading.targets import scale_words, statements
from ...reading.targets.peers import counted_and_listed
from ...reading.targets.ranges import range_in
from ...reading.targets.scales import PrintedScale, printed_scales
from ...reading.targets.schedules import PrintedSchedule, lead_of, printed_schedules
from .slip import TargetSlip, conditions_of, name_of, slip_between, values_of, years_as_one
from .thresholds import ceilings, contrary

_NOTHING = same("")


def _years_of(schedule: PrintedSchedule) -> list[Fact[int]]:
    return [period.year for period in schedule.facts.periods or [] if period.year]


def _fits(stated: list[int], schedule: PrintedSchedule) -> bool:
    """The stated years are the periods' own, or all those that their conditions measure."""
    own = set(values_of(_years_of(schedule)))
    measured = {year for _, condition in conditions_of(schedule.facts) for year in values_of(condition.years)}
    return set(stated) in (own, own | measured)


def years_stated(draft: Document) -> Iterator[TargetSlip]:
    """The sentence on the years of appraisal counts them rightly, and names those of its table."""
    schedules = [schedule for schedule in printed_schedules(draft) if _years_of(schedule)]
    for stated in statements.years_tested(draft):
        under_it = [schedule for schedule in schedules if _is_last_said_before(stated, schedule)]
        candidates = under_it or ([] if stated.of_reserve else schedules)
        every_year = sorted({year for schedule in candidates for year in values_of(_years_of(schedule))})
        is_read_whole = all(len(_years_of(schedule)) == len(schedule.periods) for schedule in candidates)
        fits = stated.years == every_year or any(_fits(stated.years, schedule) for schedule in candidates)
        if candidates and is_read_whole and not fits and not (stated.of_reserve and not candidates[-1].facts.reserve):
            periods = candidates[0].facts.periods or []
            yield slip_between("years_stated", _NOTHING, stated.words, years_as_one(_years_of(candidates[0])), *periods)
        elif stated.number and stated.number != len(stated.years):
            yield slip_between("years_counted", _NOTHING, stated.words, Fact(len(stated.years)))
        elif not under_it and stated.first_open_year and stated.years[0] < stated.first_open_year.value:
            first = Fact(stated.years[0], stated.words.place)
            yield slip_between("reserve_year_past", Text("第1期", "period 1"), first, stated.first_open_year)


def years_counted(draft: Document) -> Iterator[TargetSlip]:
    """A lead such as 在归属期的三个会计年度中 counts the years of its table."""
    for schedule in printed_schedules(draft):
        years = set(values_of(_years_of(schedule)))
        measured = {year for _, condition in conditions_of(schedule.facts) for year in values_of(condition.years)}
        if schedule.facts.reserve or len(years) != len(schedule.periods):
            continue
        for sentence in schedule.lead:
            match = pattern("targets", "years_only_counted").search(sentence.text)
            if match and statements.years_counted_in(match[0]) not in (len(years), len(years | measured)):
                yield slip_between("years_counted", _NOTHING, sentence.says(match[0], match.span()), Fact(len(years)))


def _is_last_said_before(stated: statements.YearsTested, schedule: PrintedSchedule) -> bool:
    said = [one for sentence in schedule.lead for one in statements.years_tested_in(sentence)]
    return bool(said) and said[-1] == stated


def spans_counted(draft: Document) -> Iterator[TargetSlip]:
    """In 2026-2028年三年累计, the count is that of the years."""
    for schedule in printed_schedules(draft):
        for period, condition in conditions_of(schedule.facts):
            place = condition.years[-1].place if condition.years else None
            if not (condition.years and place and condition.cumulative):
                continue
            match = pattern("targets", "count_of_years").match(place.excerpt[place.end :].lstrip("的"))
            if match and statements.years_counted_in(match[0]) != len(condition.years):
                yield slip_between("years_counted", _NOTHING, Fact(match[0], place), Fact(len(condition.years)), period)


def quotations(draft: Document) -> Iterator[TargetSlip]:
    """A target that a paragraph repeats has the figure of some table."""
    tabled = _tabled(draft)
    for quoted in (condition for stated in statements.quoted_targets(draft) for condition in stated.conditions):
        alike = [(period, condition) for period, condition in tabled if _is_quotation_of(quoted, period, condition)]
        if not alike or not quoted.target:
            continue
        period, model = alike[0]
        periods = [period for period, _ in alike]
        known = {figure.value for _, condition in alike for figure in _thresholds(condition)}
        for figure, printed in ((quoted.target, model.target), (quoted.trigger, model.trigger)):
            if figure and printed and figure.value not in known:
                yield slip_between("quoted_figure", name_of(period, model), figure, printed, *periods)


def _tabled(draft: Document) -> list[tuple[TargetPeriod, Condition]]:
    return [pair for schedule in printed_schedules(draft) for pair in conditions_of(schedule.facts)]


def bases_named(draft: Document) -> Iterator[TargetSlip]:
    """A base that a paragraph names is that of some target."""
    bases = [condition.base_years for _, condition in _tabled(draft) if condition.base_years]
    first_year = min((period.year.value for period, _ in _tabled(draft) if period.year), default=0)
    for years in statements.bases_named(draft, first_year):
        if bases and values_of(years) not in map(values_of, bases):
            yield slip_between("quoted_base", _NOTHING, years_as_one(years), years_as_one(bases[0]))


def ceilings_stated(draft: Document) -> Iterator[TargetSlip]:
    """No paragraph holds a result of which more is better to a ceiling. The schedules have their own check."""
    in_schedules = {condition.place for _, condition in _tabled(draft)}
    for condition in statements.conditions_in_prose(draft):
        if condition.place not in in_schedules and lift(condition.comparison) == "at-most":
            period = TargetPeriod(year=condition.years[-1] if condition.years else None, conditions=[condition])
            yield from ceilings(TargetSchedule(periods=[period]))


def connectives_quoted(draft: Document) -> Iterator[TargetSlip]:
    """A paragraph that repeats a period's conditions joins them as the table does."""
    periods = [period for schedule in printed_schedules(draft) for period in schedule.facts.periods or []]
    for stated in statements.quoted_targets(draft):
        gauges = set(map(gauge_of, stated.conditions))
        tabled = [period.needs for period in periods if period.needs and by_gauge(period).keys() == gauges]
        if stated.needs and tabled and all(contrary(stated.needs, needs) for needs in tabled):
            yield slip_between("quoted_connective", _NOTHING, stated.needs, tabled[0])


def _is_quotation_of(quoted: Condition, period: TargetPeriod, condition: Condition) -> bool:
    gauge = gauge_of(quoted)
    if not quoted.years or not period.year or gauge != gauge_of(condition):
        return False
    if gauge.cumulative and condition.years:
        return values_of(quoted.years) == values_of(condition.years)
    return values_of(quoted.years) == (period.year.value,)


def _thresholds(condition: Condition) -> list[Figure]:
    return [figure for figure in (condition.target, condition.trigger, *(condition.tiers or [])) if figure]


def metrics_named(draft: Document) -> Iterator[TargetSlip]:
    """The reasons for the targets name no metric that the tables lack."""
    schedules = printed_schedules(draft)
    metrics = [one.metric for schedule in schedules for _, one in conditions_of(schedule.facts) if one.metric]
    tested = {family_of(metric.value) for metric in metrics}
    if not tested - {None} or any(period.unread for schedule in schedules for period in schedule.periods):
        return
    expected = replace(metrics[0], value="、".join(dict.fromkeys(metric.value for metric in metrics)))
    for clause, named in statements.metrics_chosen(draft):
        if named & set(words("targets", "headline_metrics")) - tested:
            yield slip_between("quoted_metric", _NOTHING, clause, expected)


def grades_stated(draft: Document) -> Iterator[TargetSlip]:
    """The sentence before a scale counts its own list rightly, and lists the grades of the table."""
    for scale in printed_scales(draft):
        said = [statements.grades_counted_in(one) for one in lead_of(draft, draft.blocks.index(scale.table))]
        stated = next((one for one in reversed(said) if one), None)
        if stated and scale.grade_names and (slip := _against_grades(stated, scale)):
            yield slip


def _against_grades(stated: statements.GradesCounted, scale: PrintedScale) -> TargetSlip | None:
    listed = _by_script(stated.names)
    tabled = _by_script(pattern("targets", "grade_name").findall("、".join(scale.grade_names)))
    ways_to_count = {*map(len, listed.values()), stated.words.value.count("、") + 1}
    if listed and stated.number not in ways_to_count:
        return slip_between("grades_counted", _NOTHING, stated.words, Fact(len(stated.names)), scale.facts)
    if not tabled or any(pattern("targets", "open_ended_grade").search(name) for name in scale.grade_names):
        return None
    in_table = Fact("、".join(dict.fromkeys(scale.grade_names)), scale.facts.place)
    scripts = listed.keys() & tabled.keys()
    counts = {len(scale.facts.bands or []), *map(len, tabled.values())}
    lists_differ = scripts and all(listed[script] != tabled[script] for script in scripts)
    if lists_differ or (not listed and stated.number not in counts):
        return slip_between("grades_stated", _NOTHING, stated.words, in_table, scale.facts)
    return None


def _by_script(names: list[str]) -> dict[bool, set[str]]:
    """Grades in letters apart from grades in words, since 优秀（A） is one grade."""
    found: dict[bool, set[str]] = {}
    for name in names:
        found.setdefault(name.isascii(), set()).add(name)
    return found


def scales_stated(draft: Document) -> Iterator[TargetSlip]:
    """The pass mark and the ratios in the sentences around a scale are those of its table."""
    scales = printed_scales(draft)
    for scale in scales:
        if sum(other.table is scale.table for other in scales) > 1:
            continue  # A sentence may be about any of them.
        for sentence in scale_words.sentences_around(draft, scale.table):
            for mark in scale_words.pass_marks(sentence):
                yield from _against_pass_mark(mark, scale)
            for grades, ratio in scale_words.ratios_of_grades(sentence):
                yield from _against_ratios(grades, ratio, scale)


def _against_pass_mark(mark: Figure, scale: PrintedScale) -> Iterator[TargetSlip]:
    failing = [band.when for band in scale.facts.bands or [] if band.when and band.ratio and not band.ratio.value]
    tops = [found.high for when in failing if (found := range_in(when.value)) and found.high]
    scores = [top for top in tops if not top.symbol and not top.text.endswith("%")]
    # A band that ends at 59 and takes it in has a pass mark of 60.
    if scores and not any(mark.value in (top.factor, top.factor + top.step) for top in scores):
        yield slip_between("pass_mark", _NOTHING, mark, failing[0], scale.facts)


def _against_ratios(grades: list[str], ratio: Figure, scale: PrintedScale) -> Iterator[TargetSlip]:
    for band in scale.facts.bands or []:
        names = pattern("targets", "grade_name").findall(band.grade.value) if band.grade else []
        if band.grade and band.ratio and set(names) & set(grades) and band.ratio.value != ratio.value:
            yield slip_between("ratio_stated", same(band.grade.value), ratio, band.ratio, scale.facts)


def peers_stated(draft: Document) -> Iterator[TargetSlip]:
    """The number of peers is that of their list."""
    for block, following in zip_longest(draft.blocks, draft.blocks[1:]):
        if not isinstance(block, Table) and (pair := counted_and_listed(block, following)):
            counted, listed = pair
            if counted.value != listed.value:
                yield slip_between("peers_counted", _NOTHING, counted, listed)


def symbols(draft: Document) -> Iterator[TargetSlip]:
    """A symbol means one thing, and the bands use it as the table of targets defines it."""
    tables = [schedule.block for schedule in printed_schedules(draft) if isinstance(schedule.block, Table)]
    for table in dict.fromkeys(tables):
        position = draft.tables.index(table)
        scales = [one for one in printed_scales(draft) if one.table in draft.tables[position : position + 2]]
        cells = statements.cells_of(table)
        defined = list(statements.symbols_defined(cells))
        yield from _defined_twice(defined)
        named = [cell for scale in scales for cell in statements.cells_of(scale.table)]
        yield from _defined_twice(list(statements.letters_defined(list(dict.fromkeys(cells + named)))))
        printed = {name for cell in cells for name in pattern("targets", "symbol").findall(cell.text)}
        for scale in scales:
            if defined:
                yield from _symbols_of_scale(scale, defined, printed)


def _defined_twice(defined: list[statements.Symbol]) -> Iterator[TargetSlip]:
    first: dict[str, statements.Symbol] = {}
    for symbol in defined:
        earlier = first.setdefault(symbol.name.value, symbol)
        if earlier.meaning != symbol.meaning:
            yield slip_between("symbol_twice", same(symbol.name.value), _quoted(symbol.name), _quoted(earlier.name))
            return


def _quoted(fact: Fact[str]) -> Fact[str]:
    """The fact with the words at its place as its text."""
    if not fact.place:
        return fact
    return replace(fact, text=fact.place.excerpt[fact.place.start : fact.place.end])


def _symbols_of_scale(scale: PrintedScale, defined: list[statements.Symbol], printed: set[str]) -> Iterator[TargetSlip]:
    triggers = {symbol.name.value: symbol.name for symbol in defined if symbol.meaning == "trigger"}
    known = Fact("、".join(sorted(printed)), defined[0].name.place)
    for band in scale.facts.bands or []:
        if not band.when:
            continue
        used = pattern("targets", "symbol").findall(
            band.when.value + " " + (band.formula.value if band.formula else "")
        )
        mixed = pattern("targets", "other_letters_bound").search(band.when.value)
        if mixed or not printed.issuperset(used):
            yield slip_between("symbol_unknown", _NOTHING, band.when, known, scale.facts)
        elif band.formula and _exceeds_whole(band.formula.value, set(triggers)):
            yield slip_between("formula_over_whole", _NOTHING, band.formula, band.when, scale.facts)
        elif band.ratio and band.ratio.value == 1 and len(used) == 1 and used[0] in triggers:
            yield slip_between("symbol_swapped", same(used[0]), band.when, _quoted(triggers[used[0]]), scale.facts)


def _exceeds_whole(formula: str, triggers: set[str]) -> bool:
    """Between the trigger and the target, A/An and Am/A are both over 1. With a further factor they may not be."""
    match = pattern("targets", "quotient").search(formula)
    if not match or not pattern("targets", "nothing_more").match(formula, match.end()):
        return False
    above, below = match.groups()
    return below in triggers or (len(below) == 1 and len(above) == 2 and above not in triggers)
