"""What is worked out from the built-in rules, kept between runs as Python keeps its bytecode.

Parsing the YAML under `rules/` and compiling its patterns takes longer than checking a draft, and gives the same
result every time. So the results are kept in one file, in the `__pycache__` of `rules/`:

- Only someone who could already change the program's bytecode can write there.
- An entry is found by a digest of what it was made from, so an edited rule is never answered from the cache.
  The file is ignored if it is damaged, or comes from another version of the program or of Python.
- Nothing of a user's document or a firm's rule may be put in it.
- Where it can't be read or written, the work is simply done again. It may be deleted at any time.
"""

import atexit
import marshal
import os
import sys
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib.util import cache_from_source, find_spec
from typing import Any
from zlib import crc32

from .version import VERSION

_MOST_ENTRIES = 5_000
"""About twice what the rules need. Only editing them leads past it, and the cache then starts afresh."""


class Cache:
    """Plain values (strings, numbers, lists and mappings), each under the kind of work and the source that gave it."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._entries = self._read()
        self._has_news = False

    def get(self, kind: str, source: bytes) -> Any:
        """The value that was put, or None."""
        packed = self._entries.get(_key(kind, source))
        if packed is None:
            return None
        return marshal.loads(packed)

    def put(self, kind: str, source: bytes, value: Any) -> None:
        self._entries[_key(kind, source)] = marshal.dumps(value)
        self._has_news = True

    def save(self) -> None:
        """Write the file whole or not at all, with whatever other runs have added to it meanwhile."""
        if not self._has_news:
            return
        self._has_news = False
        entries = self._read() | self._entries
        if len(entries) > _MOST_ENTRIES:
            entries = {}
        body = marshal.dumps(entries)
        unfinished = f"{self._path}.{os.getpid()}"
        try:
            os.makedirs(os.path.dirname(self._path), exist_ok=True)
            with open(unfinished, "xb", opener=_writable_by_owner_alone) as file:
                file.write(_header(body) + body)
            os.replace(unfinished, self._path)
        except OSError:
            with suppress(OSError):
                os.remove(unfinished)

    def _read(self) -> dict[bytes, bytes]:
        try:
            with open(self._path, "rb") as file:
                if not _is_trusted(os.fstat(file.fileno())):
                    return {}
                header, body = file.readline(), file.read()
        except OSError:
            return {}
        if header != _header(body):
            return {}
        entries: dict[bytes, bytes] = marshal.loads(body)
        return entries


def _key(kind: str, source: bytes) -> bytes:
    return kind.encode() + sha256(source).digest()


def _header(body: bytes) -> bytes:
    return f"{VERSION} {sys.version!a} {crc32(body)}\n".encode()


def _writable_by_owner_alone(path: str, flags: int) -> int:
    return os.open(path, flags, 0o644)


def _is_trusted(status: os.stat_result) -> bool:
    """Whether the file is this user's, or that of whoever installed the program. Windows reports no owners."""
    if not hasattr(os, "getuid"):
        return True
    return status.st_uid in (os.getuid(), os.stat(__file__).st_uid) and not status.st_mode & 0o022


@cache
def rules_folder() -> str:
    """Where the built-in `rules/` is installed."""
    spec = find_spec("jililint.rules")
    assert spec and spec.origin
    return os.path.dirname(spec.origin)


@cache
def built_in_cache() -> Cache:
    """The one cache of this installation. It is saved as the process ends."""
    bytecode = cache_from_source(os.path.join(rules_folder(), "parsed.py"))
    kept = Cache(os.path.splitext(bytecode)[0] + ".cache")
    atexit.register(kept.save)
    return kept
