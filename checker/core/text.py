"""Messages in both of the product's languages."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

Language = Literal["zh", "en"]


class Text(NamedTuple):
    """One message, in Chinese and in English."""

    zh: str
    en: str

    def say(self, language: Language) -> str:
        if language == "zh":
            return self.zh
        return self.en


def same(words: str) -> Text:
    """Words that read alike in both languages, such as a name."""
    return Text(words, words)


def listed(items: Iterable[Text]) -> Text:
    """Items run together with each language's own comma."""
    parts = list(items)
    return Text("、".join(part.zh for part in parts), ", ".join(part.en for part in parts))


def suggest(wrong: str, known: Iterable[str]) -> Text:
    """The likely fix for a mistyped name, or else the names to choose from.

    >>> suggest("optoin", ["option", "sar"]).en
    'Did you mean option?'
    """
    from difflib import get_close_matches

    names = list(known)
    if close := get_close_matches(wrong.lower()[:60], names, 1):
        return Text(f"是否应为 {close[0]}？", f"Did you mean {close[0]}?")
    if len(names) > 24:
        return Text("请核对拼写。", "Check the spelling.")
    return Text(f"可用的有：{'、'.join(names)}。", f"Choose from {', '.join(names)}.")


def unfolded(chinese: str) -> str:
    """Chinese without the spaces that YAML puts where a long line was folded."""
    if " " not in chinese:
        return chinese
    return re.sub(r"(?<=[，。、；：）”]) +", "", chinese)
