"""YAML as it is typed on a Chinese keyboard and on Windows, put into the form that the parser takes."""

import re

_WIDE_COLON = re.compile(r"^([ -]*\w+) ?：[ \u3000]?", re.MULTILINE | re.ASCII)
_WIDE_SPACE = re.compile(r"(?<=[:,-])[\u3000\u00a0]")
_INLINE_COLLECTION = re.compile(r"^([ -]*(?:\w+: +)?)([{\[｛].*)", re.MULTILINE | re.ASCII)
_QUOTED = re.compile(r"""((?<![^\s:：,，{\[])(?:"(?:[^"\\]|\\.)*"|'[^']*'))""")
# A full-width comma may belong to a value, as in 董事，总经理. It parts entries only before a key or a brace.
_PLAIN_SIGNS = (
    (re.compile("｛"), "{"),
    (re.compile("｝"), "}"),
    (re.compile(r"[，；、]\s*(?=(?:[A-Za-z][\w-]*|\d+) ?(?:：|: )|\{)", re.ASCII), ", "),
    (re.compile(r"([{,] *[\w-]+) ?：[ \u3000]?", re.ASCII), r"\1: "),
    (re.compile(r"(?<=[A-Za-z])[，、]\s*(?=[A-Za-z][ -Z^-z，、]*\])"), ", "),
)
_QUOTED_WITH_BACKSLASH = re.compile(r"""(?<=[\s:\[,])"[^"\n\\]*\\[^"\n]*"(?=[ \t]*(?:[,}\]#]|$))""", re.MULTILINE)
_PATH = re.compile(r"""^"(?:[A-Za-z]:|\.\.?)\\|\.[A-Za-z]{2,8}"$""")
_MEANT_ESCAPE = re.compile(r"\\(?:[\\/]|x[0-9A-F]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8})")


def plain_yaml(text: str) -> str:
    """The text with plain colons, commas and spaces where they are syntax, and with Windows paths escaped.

    >>> plain_yaml("- {name：甲，post：董事，总经理，shares：1，000股}")
    '- {name: 甲, post: 董事，总经理, shares: 1，000股}'
    """
    if not text.isascii():
        text = _WIDE_COLON.sub(r"\1: ", text)
        text = _WIDE_SPACE.sub(" ", text)
        text = _INLINE_COLLECTION.sub(lambda line: line[1] + _with_plain_signs(line[2]), text)
    if "\\" in text:
        text = _QUOTED_WITH_BACKSLASH.sub(lambda quoted: _with_literal_backslashes(quoted[0]), text)
    return text


def _with_plain_signs(collection: str) -> str:
    pieces = _QUOTED.split(collection)
    for position in range(0, len(pieces), 2):  # The pieces between these are in quotes.
        for wide, plain in _PLAIN_SIGNS:
            pieces[position] = wide.sub(plain, pieces[position])
    return "".join(pieces)


def _with_literal_backslashes(quoted: str) -> str:
    """In double quotes a backslash begins an escape, which nobody who pastes a path means."""
    if _PATH.search(quoted) and "\\" in _MEANT_ESCAPE.sub("", quoted):
        return quoted.replace("\\", "\\\\")
    return quoted
