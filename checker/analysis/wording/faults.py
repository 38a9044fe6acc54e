"""What the checks of references, definitions and restatements give to their rules."""

from dataclasses import dataclass

from ...core.fact import Place


@dataclass(frozen=True)
class WordingFault:
    """Some words that disagree with another part of the same document."""

    kind: str
    """Which fault it is. The function that gives it lists the kinds."""
    words: str
    """The words as they are printed."""
    right: str
    """What the other part says, or nothing where there is no such part."""
    place: Place
    """Where the words stand."""
    other: Place | None = None
    """Where the other part stands."""

    @property
    def subject(self) -> str:
        """What a finding at it is about: its kind and its words."""
        return f"{self.kind}/{self.words}"
