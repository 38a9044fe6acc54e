"""The marks of Markdown, HTML and LaTeX that stand among a line's words."""

import html
import re

from .. import latex
from ..model import ObjectMark, Passage
from ..normal import joined, passage
from ..superscripts import is_note_mark, without_raised_digits

_ANY_MARK = re.compile(r"[$\\<&*_`\[]")
_MARK = re.compile(
    r"""\\(?P<escaped>[!-'*-/:-@^-`{-~])
    | \$\$(?P<display>[^$]{1,2000})\$\$
    | \$(?P<math>[^$]{1,2000})\$(?!\d{1,9}[万亿,.])
    | \\\((?P<round>[^$]{1,300}?)\\\)
    | \\(?P<bracket>[][()])
    | !\[[^][]{0,300}\]\([^()]{0,2000}\)
    | \[(?P<link>[^][]{1,300})\]\((?:https?:|mailto:|\#|\./)[^()]{0,2000}\)
    | (?P<mark>\*\*\*?|__)(?![年月*_])(?P<strong>[^*_](?:[^*]|\*(?!\*)){0,2000}?)(?P=mark)
    | `(?P<code>[^`]{1,2000})`
    | <sup>(?P<superscript>[^<>]{1,20})</sup>
    | (?P<raised><sup>)
    | (?P<gap></?(?:br|p|div|li)\b[^<>]{0,300}>)
    | </?(?:su[bp]|span|strong|em|[biua]|font|center|img|ins|mark|h[1-6]|[uo]l|html|body)
      (?:\s+[a-z-]+=[^<>]{0,2000})?/?>
    | (?P<entity>&\#?\w{1,10};)""",
    re.VERBOSE,
)
_PICTURE = re.compile(r"!\[[^][]{0,300}\]\(|<img\b")
_BARE_LATEX = re.compile(r"\\(?:times|div|frac)\b")
_SUBSCRIPT = re.compile(r"(?<![A-Za-z_])([A-Za-z])_(?:\{(\w{1,4})\}|(?=\d))")
_HIDING_ENDS = {"<!--": "-->", "<details>": "</details>", "<del>": "</del>", "<style": "</style>", "~~": "~~"}
_HIDING_ENDS |= {"<s>": "</s>", "<strike>": "</strike>"}
_HIDING_START = re.compile(
    "<!--|<details>(?=\\s{0,9}<summary>[a-z_]{1,30}<)|<del>|<s>|<strike>|<style|~~(?=[^~\n]{1,500}~~)"
)


def _shown_for(mark: re.Match[str]) -> str:
    kind = mark.lastgroup
    if kind is None:  # A picture, or a tag that only sets the type.
        return ""
    if kind in ("display", "math", "round"):
        return latex.linear(html.unescape(mark[kind]))
    if kind in ("strong", "link"):
        return _MARK.sub(_shown_for, mark[kind])
    if kind == "entity":
        return html.unescape(mark[0])
    if kind == "superscript":
        if is_note_mark(mark.string[max(0, mark.start() - 100) : mark.start()], mark[kind]):
            return " "
        return "^" + mark[kind]
    if kind == "raised":
        return "^"
    if kind == "gap":
        return " "
    return mark[kind]


def without_marks(text: str) -> str:
    r"""Words without their inline Markdown, HTML and LaTeX.

    >>> without_marks(r"**调整后**：$Q = Q_0 \times (1+n)$")
    '调整后：Q=Q0×(1+n)'
    """
    text = without_raised_digits(text)
    if not _ANY_MARK.search(text):
        return text
    if "$" not in text and _BARE_LATEX.search(text):
        return latex.linear(text)
    text = _MARK.sub(_shown_for, text)
    if "_" in text:
        text = _SUBSCRIPT.sub(r"\1\2", text)
    return text


def line_words(path: str, text: str, line_number: int, level: int = 0) -> Passage:
    """A line's words without their marks, with a note of any picture among them."""
    words = passage(path, without_marks(text), line_number, level=level)
    if _PICTURE.search(text):
        words.hold(ObjectMark("picture", line_or_page=line_number))
    return words


def cell_words(path: str, text: str, line_number: int) -> Passage:
    """A cell's words, each on its own line of the source. A formula may run over lines, so it is read whole."""
    lines = [text]
    if "$" not in text:
        lines = text.split("\n")
    return joined([line_words(path, line, number) for number, line in enumerate(lines, line_number)])


def without_hidden(text: str) -> str:
    """Blank out comments, struck-out words and a converter's notes on pictures, keeping the count of lines.

    >>> without_hidden("每股~~5~~6元<!-- 待定 -->")
    '每股6元'
    """
    kept = []
    position = 0
    never_closed = set()  # Remembered, so that the rest of the text is searched only once for each.
    for opening in _HIDING_START.finditer(text):
        if opening.start() < position or opening[0] in never_closed:
            continue
        closing = _HIDING_ENDS[opening[0]]
        end = text.find(closing, opening.end())
        if end < 0:
            never_closed.add(opening[0])
            continue
        kept.append(text[position : opening.start()])
        kept.append("\n" * text.count("\n", opening.start(), end))
        position = end + len(closing)
    return "".join(kept) + text[position:]
