"""Where a document's bytes come from: a path on disk, or a name with bytes that are already in memory."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from ..core import capacity
from ..core.files import read_bytes, refuse_if_larger
from ..plan import file
from ..plan.model import Plan
from .kinds import LINKED_KINDS, Kind


class NamedBytes(NamedTuple):
    """A file in memory. The end of its name tells its format, and findings give the name as their path."""

    name: str
    data: bytes


Source = str | NamedBytes


def name_of(source: Source) -> str:
    """What reports call it.

    >>> name_of("plans/a.yaml"), name_of(NamedBytes("草案.md", b""))
    ('plans/a.yaml', '草案.md')
    """
    if isinstance(source, NamedBytes):
        return source.name
    return source


def bytes_of(source: Source) -> bytes:
    if isinstance(source, NamedBytes):
        refuse_if_larger(len(source.data), capacity.FILE_BYTES, source.name)
        return source.data
    return read_bytes(source)


def identity_of(source: Source) -> tuple[str, str]:
    """A key that is equal for two ways to name one file."""
    if isinstance(source, NamedBytes):
        return "memory", os.path.normpath(source.name)
    return "disk", os.path.realpath(source)


def is_plan_file(path: str) -> bool:
    return path.lower().endswith(file.SUFFIXES)


def path_beside(path: str, link: str) -> str:
    """The path that `link` means when it is written in the file at `path`, with either kind of slash."""
    return os.path.normpath(os.path.join(os.path.dirname(path), link.replace("\\", "/")))


def linked_paths(plan: Plan, path: str) -> Iterator[tuple[Kind, str]]:
    """The files that the plan file at `path` points to."""
    for kind in LINKED_KINDS:
        links = getattr(plan, kind.name) or []
        if not isinstance(links, list):
            links = [links]
        for link in links:
            yield kind, path_beside(path, link.value)
