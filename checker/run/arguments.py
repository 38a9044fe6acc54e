"""The arguments of the API, in whichever form they are given, made into the one form that a run takes."""

import os
from collections.abc import Iterable, Mapping
from typing import TypeGuard

from ..core.errors import refusal
from ..core.text import suggest
from ..filing.kinds import FILE_KINDS
from ..filing.sources import NamedBytes, Source
from .wildcards import is_lock_file, matching_paths, only_matching_path

Path = str | os.PathLike[str]
File = Path | tuple[str, bytes]
"""A path, or a name with the file's bytes."""


def _is_name_with_bytes(given: object) -> TypeGuard[tuple[str, bytes]]:
    return isinstance(given, tuple) and len(given) == 2 and isinstance(given[1], bytes | bytearray | memoryview)


def _source(file: File) -> Source:
    if isinstance(file, tuple):
        name, data = file
        return NamedBytes(os.fspath(name), bytes(data))
    return os.fspath(file)


def sources_of(files: File | Iterable[File]) -> list[Source]:
    """One file or several. A pair of a name and bytes is one file, and a pair of paths is two.

    >>> sources_of(("a.yaml", b"{}")), sources_of(("a.yaml", "b.yaml"))
    ([NamedBytes(name='a.yaml', data=b'{}')], ['a.yaml', 'b.yaml'])
    """
    if isinstance(files, str | os.PathLike) or _is_name_with_bytes(files):
        return [_source(files)]
    return [_source(file) for file in files]  # type: ignore[arg-type]  # mypy can't rule the pair out.


def only_source_of(file: File) -> Source:
    """A file where just one is taken, so that a wildcard must stand for no more."""
    source = _source(file)
    if isinstance(source, NamedBytes):
        return source
    return only_matching_path(source)


def links_given(files: Mapping[str, File | None]) -> dict[str, Source]:
    return {kind_name: only_source_of(file) for kind_name, file in files.items() if file}


def enclosed_files(files: File | Iterable[File]) -> tuple[Source, ...]:
    """The files of `--with`, of which a wildcard may stand for many."""
    found: list[Source] = []
    for source in sources_of(files):
        if isinstance(source, NamedBytes):
            found.append(source)
        else:
            found += [path for path in matching_paths(source) if not is_lock_file(path)] or [source]
    return tuple(found)


def kinds_given(kinds: Mapping[str, str] | None) -> dict[str, str]:
    """The kinds that a caller gives to files. One that does not exist is refused."""
    for name, kind in (kinds or {}).items():
        if kind not in FILE_KINDS:
            hint = suggest(kind, FILE_KINDS)
            raise refusal(name, f"没有 {kind} 这类文件。{hint.zh}", f"There is no kind of file {kind}. {hint.en}")
    return dict(kinds or {})


def folders_of(folders: Path | Iterable[Path]) -> tuple[str, ...]:
    if isinstance(folders, str | os.PathLike):
        folders = [folders]
    return tuple(match for folder in folders for match in matching_paths(os.fspath(folder)))


def files_in_memory(sources: Iterable[Source]) -> tuple[NamedBytes, ...]:
    """Those that are given as bytes. Two may not share a name, since a finding could then be in either."""
    by_name: dict[str, NamedBytes] = {}
    for source in sources:
        if not isinstance(source, NamedBytes):
            continue
        if by_name.setdefault(os.path.normpath(source.name), source).data != source.data:
            raise refusal(
                source.name,
                "两份不同的文件使用了这个名称。请分别命名。",
                "Two different files have this name. Give each a name of its own.",
            )
    return tuple(by_name.values())
