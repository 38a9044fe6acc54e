"""The way in: a run as text in any format. Only the module of the format asked for is imported."""

from importlib import import_module

from ..core.text import Language
from ..results import Run

_TERMINAL = ("text", "concise")
FORMATS = (*_TERMINAL, "json", "sarif", "github", "gitlab", "junit", "markdown", "html")


def render(run: Run, format: str, language: Language, *, colour: bool = False, width: int = 100) -> str:
    """The whole report, ending in a line break. `colour` and `width` bear only on the formats for a terminal."""
    if format not in FORMATS:
        raise ValueError(f"No such format: {format!r}. The formats are {', '.join(FORMATS)}.")
    module = import_module(f".{format}", __package__)
    if format in _TERMINAL:
        return str(module.render(run, language, colour, width))
    return str(module.render(run, language))
