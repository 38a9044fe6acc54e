"""A paper that is filed with the plan, such as the legal opinion."""

import datetime
from dataclasses import dataclass

from ..core.fact import Fact
from ..core.text import Text
from ..formats.model import Document


@dataclass(eq=False)
class Paper:
    """An opinion, a report, a resolution or a notice about the plan."""

    kind: str
    """`legal-opinion`, `adviser-report`, `appraisal-rules`, `self-check`, `roster`, `resolution`, `committee-opinion`,
    `grant-notice`, `adjustment-notice` or `other`."""
    name: Text
    """What its kind is called, such as 法律意见书."""
    document: Document
    """Its text."""
    date: Fact[datetime.date] | None
    """The date that it bears. A bare month gives its first day."""

    @property
    def path(self) -> str:
        """The file, as it was named."""
        return self.document.path
