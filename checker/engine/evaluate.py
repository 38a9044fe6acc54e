"""Rules run on a filing, each to one verdict.

A check's keys are taken in this order: `needs`, `only_if`, `unread` or else `for_each`, and then for each item
`law_of`, `law`, `when`, and `remark` or else `require` and `unless`.
"""

import re
from collections.abc import Iterable
from datetime import date
from itertools import product

from ..core import logic
from ..core.calendar import Calendar
from ..core.errors import refusal
from ..core.logic import NEAR, Truth, Unknown, lift
from ..core.text import Text
from ..filing.model import Filing
from ..plan.model import Award, Company
from ..plan.values import choices
from ..results import Severity, Verdict
from .closures import bindings
from .definitions import Definitions
from .headroom import Headroom, headroom_of, tightest_measure
from .law import milder
from .on_papers import with_findings_on_papers
from .rule import Check, Rule
from .scope import Scope, Setting
from .tally import Tally, plain_verdict
from .types import attributes
from .wording import describe, places_of

_RULE_MISTAKES = (ArithmeticError, AttributeError, LookupError, OSError, TypeError, ValueError, re.error)
"""What a rule can raise that passed the type checks, such as by adding to a value of no fixed type."""


def setting_for(filing: Filing, law: Definitions, calendar: Calendar, day: date) -> Setting:
    """The filing under the law of a day. An unknown board or control starts as the first possibility."""
    board = lift(filing.company.board) or next(iter(choices("board")))
    control = lift(filing.company.state_control) or next(iter(choices("state_control")))
    instruments = tuple(award.instrument.value for award in filing.awards or [] if award.instrument)
    verdicts: dict[str, Verdict] = {}

    def verdict_of(rule_id: str) -> Verdict:
        if rule_id not in verdicts:
            afresh = setting_for(filing, law, calendar, day)
            (verdicts[rule_id],) = evaluate([law.built_in.rules[rule_id]], afresh, measured=False)
        return verdicts[rule_id]

    return Setting(filing, law, calendar, day, board, control, instruments, verdict_of)


def evaluate(rules: Iterable[Rule], setting: Setting, *, measured: bool = True) -> list[Verdict]:
    """Without `measured`, the verdicts go without their figures and headroom, which most reports don't show."""
    setting.measured = measured
    verdicts = {rule: _verdict(rule, setting) for rule in rules}
    if setting.filing.papers:
        return with_findings_on_papers(verdicts, setting, _verdict)
    return list(verdicts.values())


def _verdict(rule: Rule, setting: Setting) -> Verdict:
    if rule.needs and not _has_documents(setting.filing, rule.needs):
        return plain_verdict(rule, "not-applicable", (), ())
    is_declared = any(fact.value == rule.info.id for fact in setting.filing.plan.declares or [])
    return _run_for_every_possible_company(rule, setting).verdict(rule, is_declared=is_declared)


def _has_documents(filing: Filing, needs: list[str]) -> bool:
    return all(filing.has(name) for name in needs)


def _run_for_every_possible_company(rule: Rule, setting: Setting) -> Tally:
    """Where the law turns on a board or control that is not known, only what holds for every one of them stands."""
    company = setting.filing.company
    if company.board and company.state_control:
        return _run_rule(rule, setting)
    # One trial shows whether this rule's law turns on either.
    trial = setting.supposing(setting.board, setting.control)
    tally = _run_rule(rule, trial)
    boards, controls, open_keys = [setting.board], [setting.control], []
    if "boards" in trial.consulted and not company.board:
        boards = list(choices("board"))
        open_keys.append("board")
    if "control" in trial.consulted and not company.state_control:
        controls = list(choices("state_control"))
        open_keys.append("state_control")
    if not open_keys:
        return tally
    tallies = [_run_rule(rule, setting.supposing(board, control)) for board, control in product(boards, controls)]
    return _common_ground(tallies, Unknown(frozenset(attributes(Company)[key].missing for key in open_keys)))


def _common_ground(tallies: list[Tally], which_company: Unknown) -> Tally:
    """The mildest tally, which is also unknown if any other differs from it."""
    mildest = min(tallies, key=lambda tally: (tally.gravity(), not tally.ran, not tally.unknown))
    mildest.measures = [measure for measure in mildest.measures if all(measure in tally.measures for tally in tallies)]
    for tally in tallies:
        mildest.unread |= tally.unread
        if tally.unknown:
            mildest.add_unknown(Unknown(frozenset(tally.missing)))
        if tally.gravity() != mildest.gravity() or tally.ran != mildest.ran:
            mildest.add_unknown(which_company)
    return mildest


def _run_rule(rule: Rule, setting: Setting) -> Tally:
    tally = Tally()
    for check, needs in zip(rule.checks, rule.check_needs, strict=True):
        if needs and not _has_documents(setting.filing, needs):
            continue
        try:
            if check.remark:
                tally.remarks |= _remarks_of(check, setting)
            else:
                _run_check(check, setting, tally)
        except _RULE_MISTAKES as error:
            name, path = rule.info.id, setting.filing.path
            raise refusal(
                rule.place(check.steps),
                f"规则 {name} 无法用于 {path}（{error}）。请修改规则，或用 --ignore {name} 跳过。",
                f"Rule {name} can't run on {path} ({error}). Correct the rule, or leave it out with --ignore {name}.",
            ) from error
    return tally


def _remarks_of(check: Check, setting: Setting) -> dict[Text, None]:
    """A remark bears on no outcome, so whatever else its check meets is set aside."""
    aside = Tally()
    _run_check(check, setting, aside)
    return aside.remarks


def _run_check(check: Check, setting: Setting, tally: Tally) -> None:
    # What does not hang on the loops is settled before them, so that a rule out of force costs nothing.
    if _is_out_of_force(check, setting):
        return
    loop_scope = Scope(setting)
    if check.only_if:
        is_wanted = logic.every(condition(loop_scope) for condition in check.only_if)
        if isinstance(is_wanted, Unknown):
            tally.add_unknown(is_wanted)
        if is_wanted is not True:
            return
    if check.unread:
        tally.unread |= dict.fromkeys(places_of(check.unread(loop_scope)))
        return
    if check.is_search and check.loops and not check.has_own_day:
        tally.add_run(setting.citation(check.table))  # A search that meets nothing has passed.

    award_slot = next((loop.slot for loop in check.loops if loop.name == "award"), None)
    headrooms: list[Headroom] = []
    for doubt in bindings(check.loops, loop_scope):
        if doubt is not None:
            tally.add_unknown(doubt)
            continue
        scope = Scope(setting, loop_scope.items())  # A copy, so that each item works out its own lets.
        day = setting.day
        if check.law_of:
            day = check.law_of(scope)
        if isinstance(day, Unknown):
            continue  # The act has not happened yet.
        instruments = setting.instruments
        award = scope.get(award_slot)
        if isinstance(award, Award) and award.instrument:
            instruments = (award.instrument.value,)
        scope.context = setting.view(day, instruments)
        _judge_item(check, scope, tally, headrooms, measured=setting.measured)
    if headrooms:
        tally.measures.append(tightest_measure(check, headrooms))


def _is_out_of_force(check: Check, setting: Setting) -> bool:
    """Whether no provision of its law could apply to any item."""
    if not check.table or check.has_own_day or check.always:
        return False
    if not setting.instruments:  # They are unknown, so they could be any.
        setting = setting.view(setting.day, tuple(choices("instrument")))
    return setting.provision(check.table) is None


def _judge_item(check: Check, scope: Scope, tally: Tally, headrooms: list[Headroom], *, measured: bool) -> None:
    """Test one item, under the law of its day and instrument."""
    provision, citation = scope.context.governing(check.table)
    if check.table and not provision and not check.always:
        return
    is_wanted: Truth = True
    if check.when:
        is_wanted = logic.every(condition(scope) for condition in check.when)
    if is_wanted is False or is_wanted is NEAR:
        return
    if check.remark:
        if is_wanted is True:
            tally.remarks[check.remark(scope)] = None
        return
    tally.add_run(citation)

    holds: Truth = False  # In a search, to be met is to be a finding.
    if check.require:
        holds = check.require(scope)
    elif comparison := check.comparison:
        figure, limit = comparison.figure(scope), comparison.limit(scope)
        holds = logic.COMPARISONS[comparison.sign](figure, limit)
        if measured and is_wanted is True and (headroom := headroom_of(comparison, figure, limit, scope)):
            headrooms.append(headroom)
    if holds is True:
        return

    is_cured: Truth = False
    if check.unless:
        is_cured = check.unless(scope)
    if is_cured is True:
        return
    if isinstance(holds, Unknown) or isinstance(is_wanted, Unknown):
        tally.add_unknown(Unknown(logic.missing_in(holds, is_wanted)))
        return

    severity: Severity = check.severity
    if holds is NEAR or is_cured is not False:  # Rounding, or a cure that we can't see, may yet rescue it.
        severity = milder(severity, "warning")
    if provision:
        severity = milder(severity, provision.ceiling(scope.context.instruments))
    tally.add_finding(*describe(check, scope, severity, citation))
