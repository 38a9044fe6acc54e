"""An offline compliance checker for the equity incentive plans of Chinese listed companies."""

from typing import TYPE_CHECKING, Any

from .core.errors import InputError
from .core.fact import Place
from .core.text import Text
from .core.version import VERSION as __version__
from .results import FileReport, Finding, Run, Verdict

if TYPE_CHECKING:
    from .api import check, read_draft, recognise, render, word_copy

__all__ = [
    "FileReport",
    "Finding",
    "InputError",
    "Place",
    "Run",
    "Text",
    "Verdict",
    "__version__",
    "check",
    "read_draft",
    "recognise",
    "render",
    "word_copy",
]


def __getattr__(name: str) -> Any:
    """The engine is imported on first use, so that `--version` and `--help` don't wait for it."""
    if name not in __all__:
        raise AttributeError(name)
    from . import api

    return getattr(api, name)
