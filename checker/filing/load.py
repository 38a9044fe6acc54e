"""From a path to a Filing: the file itself, and each file that it points to."""

import os
from collections.abc import Callable

from ..core import capacity
from ..core.errors import refusal
from ..core.fact import Fact
from ..core.files import read_bytes
from ..core.logic import lift
from ..core.vocabulary import words
from ..plan import file
from ..plan.model import ALL_AWARDS, Plan
from ..plan.values import board_of
from .model import Filing

Opener = Callable[[str], bytes]
LINKS = ("draft", "summary", "roster", "prices", "amends")


def is_plan_file(path: str) -> bool:
    return path.lower().endswith(file.SUFFIXES)


def linked_paths(plan: Plan, path: str) -> dict[str, str]:
    """The files that a plan file points to, by key."""
    return {
        name: os.path.normpath(os.path.join(os.path.dirname(path), link.value.replace("\\", "/")))
        for name in LINKS
        if (link := getattr(plan, name))
    }


def load(path: str, links: dict[str, str] | None = None, opener: Opener = read_bytes) -> Filing:
    """Read a plan file or a draft. `links` names further files, in place of those that a plan file names."""
    filing, links = _version(path, links or {}, opener, [])
    if "summary" in links:
        filing.summary = _draft(links["summary"], opener)
        if filing.draft and filing.inputs[filing.draft.path] == filing.summary.inputs[links["summary"]]:
            raise refusal(
                links["summary"],
                "摘要与草案是同一份文件。请给出摘要本身。",
                "The summary is the same file as the draft. Name the summary itself.",
            )
        filing.inputs |= filing.summary.inputs
    if "roster" in links:
        from ..reading.rosters.entries import read_roster
        from .people import enrol

        data = filing.inputs[links["roster"]] = opener(links["roster"])
        totals = {lift(award.instrument): award.total.value if award.total else None for award in filing.awards or []}
        filing.roster = enrol(filing, read_roster(data, links["roster"], totals))
    if "prices" in links:
        from ..reading.daily_prices import read_prices

        data = filing.inputs[links["prices"]] = opener(links["prices"])
        filing.prices = read_prices(data, links["prices"], lift(filing.company.code))
        if declared := filing.plan.declares:
            filing.plan.declares = [rule for rule in declared if rule.value not in words("prices", "settles")]
    return filing


def _version(path: str, links: dict[str, str], opener: Opener, later: list[str]) -> tuple[Filing, dict[str, str]]:
    """One version of the plan with those before it, and its links. `later` holds the versions that amend it."""
    if is_plan_file(path):
        data = opener(path)
        typed = _in_order(_completed(file.read_plan_file(data, path)))
        links = linked_paths(typed, path) | links
        filing = Filing(path, typed, inputs={path: data})
        if "draft" in links:
            _add_draft(filing, _draft(links["draft"], opener))
    else:
        filing = _draft(path, opener)
    if "amends" in links:
        chain = [*later, path]
        _refuse_loop(chain, links["amends"])
        filing.amends = _version(links["amends"], {}, opener, chain)[0]
        _refuse_other_company(filing, filing.amends)
        filing.inputs |= filing.amends.inputs
    return filing, links


def _refuse_loop(chain: list[str], earlier: str) -> None:
    if os.path.realpath(earlier) in map(os.path.realpath, chain):
        shown = " → ".join([*chain, earlier])
        raise refusal(
            chain[-1],
            f"amends 形成了循环：{shown}。每一版只能指向更早的一版。",
            f"amends goes round in a loop: {shown}. Each version must point to an earlier one.",
        )
    if len(chain) > capacity.AMENDMENTS:
        raise refusal(
            chain[-1],
            f"amends 超过 {capacity.AMENDMENTS} 层的上限。请删去最早几版的 amends。",
            f"amends goes back past the limit of {capacity.AMENDMENTS} versions. Remove it from the earliest.",
        )


def _refuse_other_company(filing: Filing, earlier: Filing) -> None:
    """A code or a name may change with time, but hardly both."""
    code, other = lift(filing.company.code), lift(earlier.company.code)
    name = lift(filing.company.name)
    if code and other and code != other and (not name or name != lift(earlier.company.name)):
        raise refusal(
            earlier.path,
            f"这是 {other} 的计划，而变更后的计划属于 {code}。请核对 amends。",
            f"This is a plan of {other}, but the revised one is of {code}. Check amends.",
        )


def _add_draft(filing: Filing, draft: Filing) -> None:
    from .merge import merge_plans

    source = draft.facts if draft.awards else filing.facts
    if len(source.awards or []) == 1 and len(filing.awards or []) <= 1:
        _name_instrument(filing.facts, source)
    filing.facts, filing.unlisted = merge_plans(filing.facts, draft.facts)
    filing.kind, filing.draft, filing.drafted = draft.kind, draft.draft, draft.drafted
    filing.inputs |= draft.inputs


def _draft(path: str, opener: Opener) -> Filing:
    from ..formats.read import read_document
    from ..reading.facts.plan import extract_plan
    from ..reading.kind import classify

    data = opener(path)
    document = read_document(data, path)
    kind = classify(document)
    facts = _completed(extract_plan(document))
    return Filing(path, facts, kind, document, facts, inputs={path: data})


def _in_order(plan: Plan) -> Plan:
    """A plan file may list its tranches in any order."""
    for tranches in (schedule.tranches for award in plan.awards or [] for schedule in award.schedules):
        if tranches and all(tranche.start for tranche in tranches):
            tranches.sort(key=lambda tranche: lift(tranche.start))
    return plan


def _completed(plan: Plan) -> Plan:
    """Add what follows from the stated facts: the board from the code, and whose shares a lone award's are."""
    company = plan.company
    if company.code and not company.board and (board := board_of(company.code.value)):
        company.board = Fact(board, company.code.place, board)
    if len(plan.awards or []) == 1 and not plan.draft:
        _name_instrument(plan, plan)
    return plan


def _name_instrument(plan: Plan, source: Plan) -> None:
    instrument = (source.awards or [])[0].instrument
    for grantee in plan.grantees or []:
        if instrument and grantee.shares and ALL_AWARDS in grantee.shares:
            grantee.shares[instrument.value] = grantee.shares.pop(ALL_AWARDS)
