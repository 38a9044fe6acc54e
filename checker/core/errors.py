"""What goes wrong with a user's files. Every such error names the file, the place and the cause."""

from collections.abc import Iterable
from typing import NamedTuple

from .fact import Place
from .text import Language, Text


class Fault(NamedTuple):
    """One thing wrong with a file: the cause, followed by the likely fix."""

    place: Place
    message: Text

    def say(self, language: Language) -> str:
        """The place and the message on one line.

        >>> Fault(Place("名单.xlsx", line=4, sheet="首次"), Text("缺少姓名。", "No name.")).say("en")
        '名单.xlsx[首次]:4: No name.'
        """
        place = self.place
        where = place.path
        if place.sheet:
            where += f"[{place.sheet}]"
        if place.line:
            where += f":{place.line}"
        elif place.page:
            where += Text(f" 第{place.page}页", f" page {place.page}").say(language)
        if not where:
            return self.message.say(language)
        return f"{where}: {self.message.say(language)}"


class InputError(Exception):
    """A file can't be used. It carries all of the file's faults."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def say(self, language: Language) -> str:
        return "\n".join(fault.say(language) for fault in self.faults)

    def __str__(self) -> str:
        return self.say("en")


class OtherDocumentError(InputError):
    """A readable file that is no plan, draft or summary. It is refused when named, and skipped in a folder."""


def refusal(where: str | Place, zh: str, en: str, kind: type[InputError] = InputError) -> InputError:
    """An error with one fault, for the caller to raise."""
    if isinstance(where, str):
        where = Place(where)
    return kind([Fault(where, Text(zh, en))])


def internal(path: str, error: Exception) -> InputError:
    """A fault of the product's own, put so that nobody takes it for a pass."""
    cause = f"{type(error).__name__}: {error}"[:200]
    return refusal(
        path,
        f"jililint 内部出错，未完成检查（{cause}）。请向维护者报告。",
        f"jililint failed inside, and did not finish its check ({cause}). Please report this.",
    )
