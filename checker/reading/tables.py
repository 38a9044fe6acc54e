"""The one table layer."""

from collections.abc import Sequence

from ..formats.model import Passage


def distinct(row: Sequence[Passage]) -> list[Passage]:
    """A row's cells that hold text, a merged one once."""
    return [cell for cell in dict.fromkeys(row) if cell.text]
