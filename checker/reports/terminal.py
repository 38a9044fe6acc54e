"""Text made safe to print. A draft's words must never steer a terminal or a CI job that shows them."""

import re
from unicodedata import category

_BREAKS = frozenset("\t\n\r\u2028\u2029")
_HIDDEN_CATEGORIES = frozenset({"Cc", "Cf", "Cs"})
_NONCHARACTERS = frozenset("\ufffe\uffff")


def _shown(character: str) -> str:
    if character in _BREAKS:
        return " "
    if category(character) not in _HIDDEN_CATEGORIES and character not in _NONCHARACTERS:
        return character
    code = ord(character)
    if 0xDC80 <= code <= 0xDCFF:  # How Python holds a byte of a file name that is not in the system's encoding.
        code -= 0xDC00
    if code < 0x100:
        return f"\\x{code:02x}"
    if code < 0x10000:
        return f"\\u{code:04x}"
    return f"\\U{code:08x}"


def safe(text: str) -> str:
    r"""One line that can only be read: breaks become spaces, and control and invisible characters are spelt out.

    The result holds no escape sequence, reorders nothing around it, encodes as UTF-8 and is legal in XML.

    >>> print(safe("授予\n价格\x1b[2J"))
    授予 价格\x1b[2J
    """
    if text.isprintable():
        return text
    return "".join(map(_shown, text))


def without_legacy_commands(report: str, bracket: str = "\\[") -> str:
    r"""A job's runner obeys `##[command]` anywhere in a line. `bracket` is how the format can spell `[` otherwise.

    >>> print(without_legacy_commands("甲##[error]"))
    甲##\[error]
    """
    return report.replace("##[", "##" + bracket)


def disarm(report: str) -> str:
    r"""A report in which no line is a command to GitHub Actions, which obeys what a job prints.

    >>> print(disarm("::error::x"))
    :\:error::x
    """
    report = without_legacy_commands(report)
    if "::" not in report:
        return report
    return re.sub(r"(?m)^([^\S\n]*):(?=:\w)", r"\1:\\", report)
