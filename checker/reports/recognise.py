"""Tell a report of ours from any other file, so that `--output` replaces nothing that a person made.

Each test asks for what only our own writer prints. A plan file in JSON also begins with `"format": 1`, and a
draft in Markdown may well mention jililint, so neither of those is enough.
"""

import json
import re
from typing import Any

# The line of counts, with which the formats for a terminal and for GitHub end.
_COUNTS = r"(?:已核查 \d+ 个文件[，：。]|\d+ files? checked[,:.])"
_LAST_LINE = re.compile(rf"{_COUNTS}[^\n]*\n")
_OPENINGS = (
    re.compile(rf"## jililint\n\n\*\*{_COUNTS}"),
    re.compile(r'<\?xml [^\n]*\n<testsuites name="jililint" '),
    re.compile(r'<!DOCTYPE html>\n(?:[^\n]*\n){1,4}<meta name="generator" content="jililint [\d.]+">'),
)
_JSON_KEYS = {"format", "version", "law_reviewed", "files"}
_GITLAB_KEYS = {"description", "check_name", "fingerprint", "severity", "location"}


def is_report(data: bytes) -> bool:
    """Whether these bytes are a report that `jililint check` wrote, in any format and either language.

    >>> is_report(b"0 files checked, 1 unreadable.\\n")
    True
    >>> is_report(b'{"format": 1, "awards": []}')
    False
    """
    try:
        text = data.decode("utf-8").replace("\r\n", "\n")
    except UnicodeDecodeError:
        return False
    if any(opening.match(text) for opening in _OPENINGS):
        return True
    last_line_start = text.rfind("\n", 0, -1) + 1
    if _LAST_LINE.fullmatch(text, last_line_start):
        return True
    try:
        return _is_json_report(json.loads(text))
    except (ValueError, RecursionError):
        return False


def _is_json_report(data: Any) -> bool:
    match data:
        case {"runs": [{"tool": {"driver": {"name": "jililint"}}}]}:
            return True
        case dict():
            return data.keys() >= _JSON_KEYS
        case list():
            return all(isinstance(issue, dict) and issue.keys() == _GITLAB_KEYS for issue in data)
    return False
