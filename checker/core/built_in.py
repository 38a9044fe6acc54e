"""The built-in YAML parsed and its patterns compiled, by way of the cache (see cache.py)."""

import _sre  # type: ignore[import-not-found]
import re
from collections.abc import Callable, Iterator
from typing import Any

from .cache import built_in_cache

_parsed_files: list[Any] = []
"""Those whose strings are yet to be added to `_strings`. Most runs never ask for them."""
_strings: set[str] = set()


def parsed(kind: str, source: bytes, parse: Callable[[], Any]) -> Any:
    """What `parse` makes of the source of a built-in file."""
    data = built_in_cache().get(kind, source)
    if data is None:
        data = parse()
        built_in_cache().put(kind, source, data)
    _parsed_files.append(data)
    return data


def has_string(text: str) -> bool:
    """Whether this is a whole key or value of a built-in file that has been parsed."""
    while _parsed_files:
        _strings.update(_strings_in(_parsed_files.pop()))
    return text in _strings


def _strings_in(data: Any) -> Iterator[str]:
    waiting = [data]
    while waiting:
        value = waiting.pop()
        if isinstance(value, str):
            yield value
        elif isinstance(value, dict):
            waiting += [*value, *value.values()]
        elif isinstance(value, list):
            waiting += value


def compile_pattern(source: str) -> re.Pattern[str]:
    """`re.compile(source, re.VERBOSE)`, for a pattern made of built-in words alone.

    >>> compile_pattern("(?P<act> 授予 | 归属 )日").search("首次授予日")["act"]
    '授予'
    """
    return kept_pattern(source) or _compile_and_keep(source)


def kept_pattern(source: str) -> re.Pattern[str] | None:
    """The pattern, if the cache has it."""
    program = built_in_cache().get("pattern", source.encode(errors="surrogatepass"))
    if program is None:
        return None
    return _pattern_from(source, program)


# `re.compile` has two steps. Python code turns the pattern into a list of numbers, which is slow, and the matching
# engine checks and takes that list, which is quick. `re` has no public way to keep what lies between them, so these
# two functions take the steps as `re._compiler.compile` does. On a Python where that fails, `re.compile` is used.


def _compile_and_keep(source: str) -> re.Pattern[str]:
    try:
        tree = re._parser.parse(source, re.VERBOSE.value)  # type: ignore[attr-defined]
        code = re._compiler._code(tree, re.VERBOSE.value)  # type: ignore[attr-defined]
        program = (int(tree.state.flags), list(map(int, code)), tree.state.groups, dict(tree.state.groupdict))
        pattern = _pattern_from(source, program)
    except (AttributeError, TypeError):
        return re.compile(source, re.VERBOSE)
    built_in_cache().put("pattern", source.encode(errors="surrogatepass"), program)
    return pattern


def _pattern_from(source: str, program: tuple[int, list[int], int, dict[str, int]]) -> re.Pattern[str]:
    flags, code, groups, number_of_name = program
    name_of_number = {number: name for name, number in number_of_name.items()}
    names = tuple(map(name_of_number.get, range(groups)))  # Group 0 is the whole match.
    pattern: re.Pattern[str] = _sre.compile(source, flags, code, groups - 1, number_of_name, names)
    return pattern
