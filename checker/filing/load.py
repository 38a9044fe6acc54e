"""The one way to open a filing: a plan file or a draft, and each document that goes with it.

Each reader is imported where it is used, so that the check of a lone plan file starts quickly.
"""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack
from fractions import Fraction
from typing import Literal, NamedTuple

from ..core import capacity
from ..core.errors import OtherDocumentError, refusal
from ..core.fact import Fact
from ..core.logic import lift
from ..core.vocabulary import words
from ..formats.model import Document
from ..plan.file import read_plan_file
from ..plan.model import ALL_AWARDS, Plan
from ..plan.values import board_of
from .enclosures import kind_of_source, later_notice, name_of_kind, paper_named_alone, sort_by_kind
from .kinds import (
    DRAFT,
    EARLIER_VERSION,
    LATER_NOTICES,
    LINKED_KINDS,
    PAPERS,
    PLAN_FILE,
    PRICES,
    ROSTER,
    SUMMARY,
    Kind,
)
from .model import Draft, FiledDocument, Filing
from .paper import Paper
from .sources import NamedBytes, Source, bytes_of, identity_of, is_plan_file, linked_paths, name_of

_KINDS_OF_A_VERSION = (DRAFT, EARLIER_VERSION)
"""An earlier version is read for its terms alone. Its own summary, roster and prices may be long gone."""


class _Opening(NamedTuple):
    """What is known while one version of a plan is being opened."""

    in_memory: dict[str, NamedBytes]
    """The files that a plan file in memory may point to, by their normalised names."""
    versions: tuple[Source, ...]
    """The version that was asked for, then each earlier one, down to the one in hand."""
    overrides: Mapping[str, str]
    """The kinds that the caller gives to files, by their names."""


def open_filing(
    source: Source,
    links: Mapping[str, Source] | None = None,
    beside: Iterable[NamedBytes] = (),
    enclosed: Sequence[Source] = (),
    overrides: Mapping[str, str] | None = None,
) -> Filing:
    """Read a plan file or a draft, from a path or from a name with bytes.

    `links` gives further documents by the name of their kind, in place of those that a plan file points to.
    `enclosed` gives more whose kind is yet to be recognised, unless `overrides` gives it under the file's name.
    A plan file on disk points to files on disk. One in memory points only to those in `beside`, and never to the disk.

    >>> plan = NamedBytes("new.yaml", b"{plan: {term_months: 60}, amends: old.yaml}")
    >>> filing = open_filing(plan, beside=[NamedBytes("old.yaml", b"plan: {term_months: 48}")])
    >>> [(document.kind.name, document.path) for document in filing.documents()]
    [('plan', 'new.yaml'), ('amends', 'old.yaml')]
    """
    in_memory = {os.path.normpath(file.name): file for file in beside}
    named = {kind: links[kind.name] for kind in LINKED_KINDS if links and kind.name in links}
    return _open_version(_Opening(in_memory, (source,), overrides or {}), LINKED_KINDS, named, enclosed)


def _open_version(
    opening: _Opening, kinds: Sequence[Kind], named: Mapping[Kind, Source], enclosed: Sequence[Source]
) -> Filing:
    source = opening.versions[-1]
    path, data = name_of(source), bytes_of(source)
    if is_plan_file(path):
        filing = _filing_of_plan_file(path, data)
    else:
        filing = _filing_of_draft(path, data, opening)
    enclosed = [file for file in enclosed if identity_of(file) != identity_of(source)]
    with ExitStack() as stack:
        if enclosed or filing.facts.papers:
            from ..formats.read import reading_each_once

            stack.enter_context(reading_each_once())  # Each is read to be recognised, and again to be checked.
        _add_documents(filing, opening, kinds, named, enclosed)
    return filing


def _add_documents(
    filing: Filing, opening: _Opening, kinds: Sequence[Kind], named: Mapping[Kind, Source], enclosed: Sequence[Source]
) -> None:
    given = sort_by_kind(named, enclosed, opening.overrides)
    linked = _linked_files(filing, opening, [kind for kind in kinds if kind is PAPERS or kind not in given])
    for kind in kinds:
        files = given.get(kind) or linked.get(kind, [])
        if kind is PAPERS:  # These add to the plan file's, where any other takes the place of its own.
            files = list({identity_of(file): file for file in linked.get(kind, []) + files}.values())
        for file in files:
            _READERS[kind](filing, file, opening)
    if filing.papers:
        from .paper_facts import add_paper_facts

        add_paper_facts(filing)


def _linked_files(filing: Filing, opening: _Opening, kinds: Sequence[Kind]) -> dict[Kind, list[Source]]:
    """The files of these kinds that a plan file points to."""
    named, enclosed = {}, []
    for kind, path in linked_paths(filing.facts, filing.path):
        if kind not in kinds:
            continue
        if kind is PAPERS:
            enclosed.append(_follow_link(path, opening))
        else:
            named[kind] = _follow_link(path, opening)
    return sort_by_kind(named, enclosed, opening.overrides)


def _follow_link(path: str, opening: _Opening) -> Source:
    if not isinstance(opening.versions[-1], NamedBytes):
        return path
    if path not in opening.in_memory:
        raise refusal(
            path,
            "计划文件指向该文件，但未一并提供。请同时给出。",
            "The plan file points to this file, which was not given with it. Give both together.",
        )
    return opening.in_memory[path]


def _filing_of_plan_file(path: str, data: bytes) -> Filing:
    facts = read_plan_file(data, path)
    _add_implied_facts(facts)
    _sort_tranches(facts)
    filing = Filing(path, facts)
    filing.add(FiledDocument(PLAN_FILE, path, data, facts))
    return filing


def _filing_of_draft(path: str, data: bytes, opening: _Opening) -> Filing:
    draft = _read_draft(path, data, opening)
    filing = Filing(path, draft.facts)
    filing.add(FiledDocument(DRAFT, path, data, draft))
    return filing


def _read_draft(path: str, data: bytes, opening: _Opening) -> Draft:
    from ..formats.read import read_document
    from ..reading.facts.plan import extract_plan
    from ..reading.length import refuse_if_too_long

    document = read_document(data, path)
    kind = _draft_or_summary(document, opening.overrides.get(path))
    refuse_if_too_long(document)
    facts = extract_plan(document)
    _add_implied_facts(facts)
    return Draft(document, facts, kind)


def _draft_or_summary(document: Document, override: str | None) -> Literal["draft", "summary"]:
    """Anything else is refused, with the way to check it if there is one."""
    from ..reading.kind import classify, kind_of

    kind = override or kind_of(document)
    if kind == "draft":
        return "draft"
    if kind == "summary":
        return "summary"
    if kind in LATER_NOTICES:
        raise later_notice(kind, document.path, OtherDocumentError)
    if kind != "other" or override:
        raise paper_named_alone(kind, document.path)
    return classify(document)  # It refuses the file, and says why that is no plan.


def _add_draft(filing: Filing, source: Source, opening: _Opening) -> None:
    from .merge import merge_plans

    path, data = name_of(source), bytes_of(source)
    if filing.draft:
        raise refusal(
            path,
            "这是一份草案，而被检查的文件已是草案或摘要。请以草案为检查对象；变更前的版本请用 --amends 给出。",
            "This is a draft, and the file being checked is already a draft or a summary. Name the draft first, "
            "and give an earlier version with --amends.",
        )
    draft = _read_draft(path, data, opening)
    awards = draft.facts.awards or filing.awards or []
    if len(awards) == 1 and len(filing.awards or []) <= 1:
        _assign_shares_to(awards[0].instrument, filing.facts)
    filing.facts, filing.unlisted = merge_plans(filing.facts, draft.facts)
    filing.add(FiledDocument(DRAFT, path, data, draft))


def _add_earlier_version(filing: Filing, source: Source, opening: _Opening) -> None:
    _refuse_endless_chain(opening.versions, source)
    earlier = _open_version(opening._replace(versions=(*opening.versions, source)), _KINDS_OF_A_VERSION, {}, ())
    _refuse_other_company(filing, earlier)
    filing.add(FiledDocument(EARLIER_VERSION, earlier.path, earlier.inputs[earlier.path], earlier))


def _add_summary(filing: Filing, source: Source, opening: _Opening) -> None:
    path, data = name_of(source), bytes_of(source)
    summary = _filing_of_draft(path, data, opening)
    if any(draft.data == data for draft in filing.documents(DRAFT)):
        raise refusal(
            path,
            "摘要与草案是同一份文件。请给出摘要本身。",
            "The summary is the same file as the draft. Name the summary itself.",
        )
    filing.add(FiledDocument(SUMMARY, path, data, summary))


def _add_roster(filing: Filing, source: Source, opening: _Opening) -> None:
    from ..reading.rosters.entries import read_roster
    from .people import enrol

    path, data = name_of(source), bytes_of(source)
    filing.add(FiledDocument(ROSTER, path, data, enrol(filing, read_roster(data, path, _award_totals(filing)))))


def _award_totals(filing: Filing) -> dict[str, Fraction | None]:
    """Each instrument's total, if it is known. They tell 股 from 万股 where a roster names no unit."""
    totals: dict[str, Fraction | None] = {}
    for award in filing.awards or []:
        totals[lift(award.instrument)] = None
        if award.total:
            totals[lift(award.instrument)] = award.total.value
    return totals


def _add_prices(filing: Filing, source: Source, opening: _Opening) -> None:
    from ..reading.daily_prices import read_prices

    path, data = name_of(source), bytes_of(source)
    filing.add(FiledDocument(PRICES, path, data, read_prices(data, path, lift(filing.company.code))))
    # What the prices can prove is no longer taken on the plan's word.
    if declared := filing.plan.declares:
        filing.plan.declares = [rule for rule in declared if rule.value not in words("prices", "settles")]


def _add_paper(filing: Filing, source: Source, opening: _Opening) -> None:
    from ..formats.read import read_document
    from ..reading.length import refuse_if_too_long
    from ..reading.papers.cover import read_paper_date, read_stage
    from .paper_identity import other_plan_of

    path, data = name_of(source), bytes_of(source)
    kind, document = kind_of_source(source, opening.overrides), read_document(data, path)
    refuse_if_too_long(document)
    paper = Paper(kind, name_of_kind(kind), document, read_paper_date(document), read_stage(document, kind))
    paper.other_plan = other_plan_of(paper, filing)
    filing.add(FiledDocument(PAPERS, path, data, paper))


_READERS: dict[Kind, Callable[[Filing, Source, _Opening], None]] = {
    DRAFT: _add_draft,
    EARLIER_VERSION: _add_earlier_version,
    SUMMARY: _add_summary,
    ROSTER: _add_roster,
    PRICES: _add_prices,
    PAPERS: _add_paper,
}


def _refuse_endless_chain(versions: tuple[Source, ...], earlier: Source) -> None:
    if identity_of(earlier) in map(identity_of, versions):
        loop = " → ".join(name_of(version) for version in (*versions, earlier))
        raise refusal(
            name_of(versions[-1]),
            f"amends 形成了循环：{loop}。每一版只能指向更早的一版。",
            f"amends goes round in a loop: {loop}. Each version must point to an earlier one.",
        )
    if len(versions) > capacity.AMENDMENTS:
        raise refusal(
            name_of(versions[-1]),
            f"amends 超过 {capacity.AMENDMENTS} 层的上限。请删去最早几版的 amends。",
            f"amends goes back past the limit of {capacity.AMENDMENTS} versions. Remove it from the earliest.",
        )


def _refuse_other_company(filing: Filing, earlier: Filing) -> None:
    """A code or a name may change with time, but hardly both."""
    code, earlier_code = lift(filing.company.code), lift(earlier.company.code)
    if not code or not earlier_code or code == earlier_code:
        return
    name = lift(filing.company.name)
    if name and name == lift(earlier.company.name):
        return
    raise refusal(
        earlier.path,
        f"这是 {earlier_code} 的计划，而变更后的计划属于 {code}。请核对 amends。",
        f"This is a plan of {earlier_code}, but the revised one is of {code}. Check amends.",
    )


def _sort_tranches(plan: Plan) -> None:
    """A plan file may list its tranches in any order."""
    for award in plan.awards or []:
        for schedule in award.schedules:
            if schedule.tranches and all(tranche.start for tranche in schedule.tranches):
                schedule.tranches.sort(key=lambda tranche: lift(tranche.start))


def _add_implied_facts(plan: Plan) -> None:
    """Add what follows from the stated facts: the board from the code, and whose shares a lone award's are."""
    company = plan.company
    if company.code and not company.board and (board := board_of(company.code.value)):
        company.board = Fact(board, company.code.place, board)
    # A plan file that points to a draft may state only one of the draft's awards.
    if plan.awards and len(plan.awards) == 1 and not plan.draft:
        _assign_shares_to(plan.awards[0].instrument, plan)


def _assign_shares_to(instrument: Fact[str] | None, plan: Plan) -> None:
    """Put each grantee's bare quantity under the plan's only instrument."""
    if instrument is None:
        return
    for grantee in plan.grantees or []:
        if grantee.shares and ALL_AWARDS in grantee.shares:
            grantee.shares[instrument.value] = grantee.shares.pop(ALL_AWARDS)
