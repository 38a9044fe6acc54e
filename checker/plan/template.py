"""The plan file that `init` prints. Each key's comment is its title in the model, with the values that it takes."""

import os
import re

from ..core.text import Language, Text
from .keys import Key, keys_of
from .model import Plan
from .values import choices

_HEAD = Text(
    "# 股权激励计划。请把示例值换成本计划的事实；不确定的请删去该行，报告会将其列为无法判断。\n"
    "# 检查：jililint check 本文件。全部可用的键：jililint schema。\n",
    "# An equity incentive plan. Replace the sample values with your plan's facts. Delete a line that you are not\n"
    "# sure of: the report will list it as unknown. Check it with jililint check; jililint schema lists every key.\n",
)
_KEY_LINE = re.compile(r"(?:# )?(?P<indent>[ -]*)(?P<name>\w+):")
"""A line that gives a key, which may be commented out."""
_COMMENT_COLUMN = 38
_INDENT, _LIST_INDENT = 2, 4


def template(language: Language) -> str:
    """template.yaml, with a comment on each key."""
    with open(os.path.join(os.path.dirname(__file__), "template.yaml"), encoding="utf-8") as file:
        lines = file.read().splitlines()
    record_at_indent: dict[int, type] = {0: Plan}
    for number, line in enumerate(lines):
        match = _KEY_LINE.match(line)
        if not match:
            continue
        indent = len(match["indent"])
        key = keys_of(record_at_indent[indent])[match["name"]]
        if key.holds_records and key.many:
            record_at_indent[indent + _LIST_INDENT] = key.kind
        elif key.holds_records:
            record_at_indent[indent + _INDENT] = key.kind
        wide_characters = sum(not character.isascii() for character in line)
        lines[number] = f"{line.ljust(_COMMENT_COLUMN - wide_characters)}  # {_comment(key, language)}"
    return _HEAD.say(language) + "\n".join(lines) + "\n"


def _comment(key: Key, language: Language) -> str:
    title = key.title.say(language)
    if key.holds_records or not choices(key.kind):
        return title
    spellings = (Text(choice.name.zh, value).say(language) for value, choice in choices(key.kind).items())
    return f"{title}: {', '.join(spellings)}"
