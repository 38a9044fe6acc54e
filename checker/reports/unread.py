"""The passages that no reader understood, which every report quotes so that counsel reads them."""

from typing import NamedTuple

from ..core.fact import Place
from ..core.text import Language, Text
from ..results import FileReport, Finding, Run
from .wording import series

NOT_UNDERSTOOD = Text("未能自动识别", "not understood")


class UnreadPassage(NamedTuple):
    place: Place
    rules: dict[str, Text]
    """The title of each rule that it keeps from passing, by the rule's id."""

    def as_note(self) -> Finding:
        """The same in the shape of a finding, for the formats that have no other. It is never counted as one."""
        zh, en = self._titles("zh"), self._titles("en")
        message = Text(
            f"此处未能自动识别，请人工核对是否符合：{zh}。",
            f"This was not understood, so read it yourself. It bears on: {en}.",
        )
        words = self.place.excerpt[self.place.start : self.place.end]
        return Finding(next(iter(self.rules)), "note", f"unread/{words}", message, self.place)

    def _titles(self, language: Language) -> str:
        return series([title.say(language) for title in self.rules.values()], language)


def unread_in(report: FileReport) -> list[UnreadPassage]:
    """In reading order. A passage comes once, however many rules it bears on."""
    rules_at: dict[Place, dict[str, Text]] = {}
    for verdict in report.verdicts:
        for place in verdict.unread:
            rules_at.setdefault(place, {})[verdict.rule.id] = verdict.rule.title

    def reading_order(place: Place) -> tuple[bool, str, tuple[int, ...], int]:
        return place.path != report.path, place.path, place.anchor or (), place.line or 0

    return [UnreadPassage(place, rules_at[place]) for place in sorted(rules_at, key=reading_order)]


def all_unread(run: Run) -> list[UnreadPassage]:
    return [passage for report in run.files for passage in unread_in(report)]
