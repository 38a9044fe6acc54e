"""The grant calendar, as `jililint dates` works it out."""

from typing import Any

from ..core.errors import InputError
from ..core.text import Language
from ..engine.scope import Setting
from ..run.agenda import agenda


def calendar_of(setting: Setting, language: Language) -> dict[str, Any] | None:
    """None until the day of approval or of a grant is known."""
    try:
        found = agenda(setting)
    except InputError:
        return None
    lawful_days = [entry.day for entry in found.days if entry.status == "lawful"]
    return {
        "start": found.start,
        "daysAllowed": found.days_allowed,
        "deadline": found.deadline,
        "lastLawfulDay": max(lawful_days, default=None),
        "reserveDeadline": found.reserve_deadline,
        "days": [
            {"date": entry.day, "status": entry.status, "reasons": [why.say(language) for why in entry.reasons]}
            for entry in found.days
        ],
        "windows": [[window.first, window.last, window.reason.say(language)] for window in found.overview.windows],
        "caveats": [caveat.say(language) for caveat in found.caveats],
        "citations": [citation.say(language) for citation in found.citations],
    }
