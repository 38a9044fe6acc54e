"""What the checks of references, definitions and restatements give to their rules."""

from dataclasses import dataclass

from ...core.fact import Place
from ...formats.model import Document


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


def is_in_fragment(document: Document, place: Place) -> bool:
    """Whether words stand in the remains of a table that lost its borders, where any slip may be the conversion's."""
    return place.anchor is not None and document.passages[place.anchor[0]].fragment
