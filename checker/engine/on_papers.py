"""The rules for drafts, run on each paper too. `rules/vocabulary/rules-on-papers.yaml` says which, and how.

A paper only ever adds findings to a verdict. What it leaves unsaid makes no rule unknown, and lets none pass.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from ..core.fact import Place
from ..core.text import Text
from ..core.vocabulary import compiled, words
from ..filing.paper import Paper
from ..filing.stand_in import day_of, stand_in
from ..results import Finding, Verdict
from .law import milder
from .rule import Rule
from .scope import Setting

_TOPIC = "rules-on-papers"


def with_findings_on_papers(
    verdicts: dict[Rule, Verdict], setting: Setting, judge: Callable[[Rule, Setting], Verdict]
) -> list[Verdict]:
    """The plan's verdicts, with what `judge` finds when each paper stands in as the draft."""
    verdicts = dict(verdicts)
    for paper in setting.filing.own_papers:
        day = day_of(paper, setting.day)
        filing = stand_in(paper, setting.filing, day)
        company = setting.board, setting.control, setting.instruments
        own_setting = Setting(filing, setting.law, setting.calendar, day, *company, setting.verdict_of, measured=False)
        reported = _places_reported(verdicts.values(), paper)
        for rule, verdict in verdicts.items():
            terms = _terms_for(rule, paper)
            if terms is None:
                continue
            found = [finding for finding in judge(rule, own_setting).findings if not _is_right(finding, paper)]
            if "gives_way" in terms:
                found = [finding for finding in found if not any(_follows_from(finding, one) for one in reported)]
            if found:
                added = tuple(_as_of_paper(finding, paper, terms) for finding in found)
                verdicts[rule] = replace(verdict, outcome="fail", findings=verdict.findings + added)
    return list(verdicts.values())


def _places_reported(verdicts: Iterable[Verdict], paper: Paper) -> list[Place]:
    findings = (finding for verdict in verdicts for finding in verdict.findings)
    return [finding.place for finding in findings if finding.place.path == paper.path and finding.place.anchor]


def _follows_from(finding: Finding, reported: Place) -> bool:
    """Whether it stands in the same paragraph or cell as a place that is already reported, or quotes its words."""
    assert reported.anchor
    if any(place.anchor and place.anchor[0] == reported.anchor[0] for place in (finding.place, *finding.related)):
        return True
    return reported.excerpt[reported.start : reported.end] in finding.message.zh


def _terms_for(rule: Rule, paper: Paper) -> dict[str, Any] | None:
    """The item of the list under which this rule runs on this paper, if it does."""
    items: list[dict[str, Any]] = words(_TOPIC, "rules")
    for terms in items:
        is_its_stage = paper.stage in terms.get("stages", [paper.stage])
        if rule.info.id in terms["ids"] and is_its_stage and paper.kind not in terms.get("not_kinds", []):
            return terms
    return None


def _is_right(finding: Finding, paper: Paper) -> bool:
    """Whether it is no mistake in a paper. One with no place in the paper's text is of something left unsaid."""
    if finding.place.path != paper.path or not finding.place.anchor:
        return True
    index, start, end = finding.place.anchor
    text = paper.document.passages[index].text
    parts = {
        "words": text[start:end],
        "sentence": text[:start].rpartition("。")[2] + text[start:].partition("。")[0],
        "paragraph": text,
        "message": finding.message.zh,
    }
    for allowance in words(_TOPIC, "right_in_a_paper"):
        if not finding.rule.startswith(tuple(allowance["rules"])):
            continue
        is_its_kind = paper.kind in allowance.get("kinds", [paper.kind])
        if is_its_kind and all(compiled(allowance[key]).search(parts[key]) for key in parts.keys() & allowance.keys()):
            return True
    return False


def _as_of_paper(finding: Finding, paper: Paper, terms: dict[str, Any]) -> Finding:
    """Its subject takes the paper's kind, so that a waiver for the draft does not cover a paper."""
    speaker = words(_TOPIC, "draft_as_speaker")
    message = Text(
        compiled(speaker["zh"]).sub(paper.name.zh, finding.message.zh),
        compiled(speaker["en"]).sub("paper", finding.message.en),
    )
    severity = milder(finding.severity, terms.get("at_most", finding.severity))
    return replace(finding, subject=f"{paper.kind}/{finding.subject}", message=message, severity=severity)
