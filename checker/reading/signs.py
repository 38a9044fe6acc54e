"""Vocabulary entries that are tables of patterns: each names a value, and the words that show it."""

import re
from functools import cache

from ..core.vocabulary import expand, words


@cache
def signs(topic: str, name: str) -> dict[str, re.Pattern[str]]:
    return {value: re.compile(expand(source, topic), re.VERBOSE) for value, source in words(topic, name).items()}
