"""The way in: a run as text in any format. Only the module of the format asked for is imported."""

from importlib import import_module

from ..core.text import Language
from ..results import Run
from .terminal import without_legacy_commands

_TERMINAL = ("text", "concise")
FORMATS = (*_TERMINAL, "json", "sarif", "github", "gitlab", "junit", "markdown", "html")
_BRACKETS = {
    "json": "\\u005b",
    "sarif": "\\u005b",
    "gitlab": "\\u005b",
    "junit": "&#91;",
    "html": "&#91;",
    "markdown": "\\[",
}
"""How each format spells `[` where it would make a CI command, since a job may print any report to its log."""


def render(run: Run, format: str, language: Language, *, colour: bool = False, width: int = 100) -> str:
    """The whole report, ending in a line break. `colour` and `width` bear only on the formats for a terminal."""
    if format not in FORMATS:
        raise ValueError(f"No such format: {format!r}. The formats are {', '.join(FORMATS)}.")
    module = import_module(f".{format}", __package__)
    if format in _TERMINAL:
        return str(module.render(run, language, colour, width))
    return without_legacy_commands(module.render(run, language), _BRACKETS.get(format, "\\["))
