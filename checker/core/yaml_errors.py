"""Puts the YAML parser's complaints into words that say what to change."""

import re

import yaml

from . import capacity
from .errors import Fault
from .fact import Place
from .text import Text

_LONGEST_EXCERPT = 300
PLAIN_INDENT = Text("缩进只能用半角空格，不能用制表符或全角空格。", "Indent with plain spaces only.")
_ADVICE_BY_SIGN = (
    (r"^ *[\t\u3000\u00a0]", PLAIN_INDENT),
    (r"^```", Text("请删去代码块的 ``` 标记。", "Remove the ``` lines round the text.")),
    (r": \*", Text("以 * 开头的文字（如 *ST）请加引号。", "Put quotes round text that begins with *.")),
    (
        r'"[^"]*\\',
        Text(
            "双引号内的反斜杠是转义符。请改用单引号或 /。",
            "In double quotes a backslash is an escape. Use single quotes, or /.",
        ),
    ),
    (
        r"，\s*\w+: ",
        Text("全角逗号不能分隔各项。请每行写一项。", "A full-width comma parts no keys. Put each on its own line."),
    ),
    (
        r"[{\[].*[：，]|\"[：，]",
        Text("请把全角的冒号、逗号改为半角。", "Replace the full-width colon or comma with : or ,"),
    ),
    (r"^[ -]*\w+:[^\s/]", Text("冒号后应有一个空格。", "Put a space after the colon.")),
)
TOO_DEEP = Text(f"嵌套超过 {capacity.NESTING} 层的上限。", f"Nesting is over the limit of {capacity.NESTING} levels.")
_GENERAL_ADVICE = Text("请检查此处的缩进、引号和括号。", "Check the indentation, quotes and brackets here.")


def _control_character(text: str, path: str) -> Fault:
    line_number = 1
    if found := yaml.reader.Reader.NON_PRINTABLE.search(text):
        line_number += text.count("\n", 0, found.start())
    message = Text("此行含有控制字符。请删去。", "This line holds a control character. Remove it.")
    return Fault(Place(path, line_number), message)


def _advice(lines: list[str], index: int) -> tuple[int, Text]:
    """The index of the line at fault, and what to do there. The parser often notices a mistake one line late."""
    for nearby in (index, max(index - 1, 0)):
        for sign, advice in _ADVICE_BY_SIGN:
            if re.search(sign, lines[nearby][:_LONGEST_EXCERPT]):
                return nearby, advice
    return index, _GENERAL_ADVICE


def syntax_fault(error: yaml.YAMLError, text: str, lines: list[str], path: str) -> Fault:
    """The fault to report. For a line indented with a tab, it says to indent with plain spaces."""
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        return _control_character(text, path)
    cause = getattr(error, "problem", "")
    if "nesting" in str(cause):  # The parser looks ahead, and may meet its own limit before ours.
        return Fault(Place(path, mark.line + 1), TOO_DEEP)
    index, advice = _advice(lines, min(mark.line, len(lines) - 1))
    excerpt = lines[index][:_LONGEST_EXCERPT]
    message = Text(f"语法错误（{cause}）。{advice.zh}", f"Syntax error ({cause}). {advice.en}")
    return Fault(Place(path, line=index + 1, column=1, excerpt=excerpt, end=len(excerpt)), message)
