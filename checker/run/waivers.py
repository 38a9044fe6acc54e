"""Waivers set against findings, and the findings about waivers that are stale."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date

from ..core.fact import Place
from ..core.logic import lift
from ..core.text import Text
from ..plan.model import Waiver
from ..results import Finding, RuleInfo, Verdict, Waived

STALE_WAIVER = RuleInfo(
    "stale-waiver",
    Text("豁免", "Waivers"),
    Text("豁免仍然有效且有所指", "Each waiver is current and in use"),
    Text(
        "已过期的豁免不再起作用；没有对应发现的豁免应当删去，以免日后掩盖新的问题。",
        "An expired waiver no longer holds. One that matches no finding should go, before it hides a new one.",
    ),
    "warning",
)


def _has_expired(waiver: Waiver, today: date) -> bool:
    return waiver.expires is not None and waiver.expires.value < today


def waive(verdicts: list[Verdict], waivers: list[Waiver], today: date) -> tuple[list[Verdict], set[Place | None]]:
    """The verdicts with waived findings marked, and the places of the waivers that were used."""
    current: dict[tuple[str, str], list[Waiver]] = {}
    for waiver in waivers:
        if not _has_expired(waiver, today):
            current.setdefault((lift(waiver.rule), lift(waiver.subject)), []).append(waiver)
    used: set[Place | None] = set()
    if not current:
        return verdicts, used

    def marked(finding: Finding) -> Finding:
        matching = current.get((finding.rule, finding.subject))
        if not matching:
            return finding
        # A plan file and the configuration may both waive it. Neither is stale, and the last gives the reason.
        used.update(waiver.place for waiver in matching)
        waiver = matching[-1]
        return replace(finding, waived=Waived(lift(waiver.reason), lift(waiver.expires), waiver.place))

    return [replace(verdict, findings=tuple(map(marked, verdict.findings))) for verdict in verdicts], used


def stale_findings(waivers: Iterable[Waiver], used: set[Place | None], today: date) -> Iterator[Finding]:
    """A finding for each waiver that has expired, or that met no finding."""
    for waiver in waivers:
        rule, subject, expires = lift(waiver.rule), lift(waiver.subject), lift(waiver.expires)
        if _has_expired(waiver, today):
            message = Text(
                f"对 {rule}（{subject}）的豁免已于 {expires} 到期。",
                f"The waiver of {rule} ({subject}) expired on {expires}.",
            )
            advice = Text("请改正该问题，或重新确认后延长期限。", "Fix the fault, or review the waiver and extend it.")
        elif waiver.place not in used:
            message = Text(
                f"对 {rule}（{subject}）的豁免没有对应的发现。", f"The waiver of {rule} ({subject}) matches no finding."
            )
            advice = Text(
                "请删去，或核对 subject 与报告中的对象是否一致。", "Remove it, or match its subject to the report's."
            )
        else:
            continue
        place = waiver.place or Place("")
        yield Finding(STALE_WAIVER.id, STALE_WAIVER.severity, f"{rule}/{subject}", message, place, advice)
