"""The law of another day than the one that a check is judged by."""

from datetime import date
from typing import Any

from ..context import Context


def limit_on(context: Context, name: str, day: date) -> Any:
    """What `limit.name` is on that day."""
    return context.limit(name, day)
