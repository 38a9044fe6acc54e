"""Markdown and plain text. One reader serves both, since text saved from a converter holds Markdown's marks too."""

import html
import re
from collections.abc import Iterator

from ..core import capacity
from ..core.errors import refusal
from ..core.fact import Place
from . import latex
from .layout.grid import Cell, Grids, refuse_if_longer
from .layout.outline import number_of
from .model import Block, Passage
from .normal import joined, passage

_PREFIX = re.compile(r"[ \u3000]{0,12}(?:> ?){0,6}(?:(#{1,6})(?:\s+|$|(?=[^\x00-\x7f]))|[-+*] +)?")
_MARKED = re.compile(r"[$\\<&*_`\[]")
_INLINE = re.compile(
    r"""\\(?P<escaped>[!-'*-/:-@^-`{-~])
    | \$\$(?P<display>[^$]{1,2000})\$\$
    | \$(?P<math>[^$]{1,2000})\$(?!\d{1,9}[万亿,.])
    | \\\((?P<round>[^$]{1,300}?)\\\)
    | \\(?P<bracket>[][()])
    | !\[[^][]{0,300}\]\([^()]{0,2000}\)
    | \[(?P<link>[^][]{1,300})\]\((?:https?:|mailto:|\#|\./)[^()]{0,2000}\)
    | (?P<mark>\*\*\*?|__)(?![年月*_])(?P<strong>[^*_](?:[^*]|\*(?!\*)){0,2000}?)(?P=mark)
    | `(?P<code>[^`]{1,2000})`
    | (?P<raised><sup>)
    | (?P<gap></?(?:br|p|div|li)\b[^<>]{0,300}>)
    | </?(?:su[bp]|span|strong|em|[biua]|font|center|img|ins|mark|h[1-6]|[uo]l|html|body)
      (?:\s+[a-z-]+=[^<>]{0,2000})?/?>
    | (?P<entity>&\#?\w{1,10};)""",
    re.VERBOSE,
)
_HIDDEN = {"<!--": "-->", "<details>": "</details>", "<del>": "</del>", "<style": "</style>", "~~": "~~"}
_HIDING = re.compile("<!--|<details>(?=\\s{0,9}<summary>[a-z_]{1,30}<)|<del>|<style|~~(?=[^~\n]{1,500}~~)")
_TABLE_TAG = re.compile(r"<(/?)(table|t[rdh]|thead|tbody|tfoot|caption|colgroup|col)(?=[\s>/])([^<>]{0,500})>", re.I)
_TABLE_START = re.compile(r"<table[\s>]", re.I)
_SPAN = re.compile(r"""(row|col)span\s{0,3}=\s{0,3}["']?([0-9]{1,9})""", re.I)
_RULE = re.compile(r"[-=*_|:+ \t]{3,}|```\w*")
_PIPE = re.compile(r"(?<!\\)\|")


def _unmark(match: re.Match[str]) -> str:
    kind = match.lastgroup
    if kind in ("display", "math", "round"):
        return latex.linear(html.unescape(match[kind]))
    if kind in ("strong", "link"):
        return _INLINE.sub(_unmark, match[kind])
    if kind == "entity":
        return html.unescape(match[0])
    return {None: "", "raised": "^", "gap": " "}.get(kind) or (match[kind] if kind else "")


def _plain(text: str) -> str:
    """Words without their inline Markdown, HTML and LaTeX."""
    if not _MARKED.search(text):
        return text
    if "$" not in text and re.search(r"\\(?:times|div|frac)\b", text):
        return latex.linear(text)
    text = _INLINE.sub(_unmark, text)
    return re.sub(r"(?<![A-Za-z_])([A-Za-z])_(?:\{(\w{1,4})\}|(?=\d))", r"\1\2", text) if "_" in text else text


def _without_hidden(text: str) -> str:
    """Blank out comments, struck-out words and a converter's notes on pictures, keeping the count of lines."""
    parts, at, unclosed = [], 0, set()
    for match in _HIDING.finditer(text):
        if match.start() < at or match[0] in unclosed:
            continue
        closing = _HIDDEN[match[0]]
        end = text.find(closing, match.end())
        if end < 0:
            unclosed.add(match[0])
            continue
        parts += [text[at : match.start()], "\n" * text.count("\n", match.start(), end)]
        at = end + len(closing)
    return "".join(parts) + text[at:]


class _Reader:
    def __init__(self, text: str, path: str) -> None:
        self.path = path
        self.text = _without_hidden(text)
        self.grids = Grids(path)

    def blocks(self) -> Iterator[Block]:
        at, line = 0, 1
        while True:
            table = _TABLE_START.search(self.text, at)
            lines = self.text[at : table.start() if table else None].split("\n")
            yield from self._lines(lines, line)
            if not table:
                return
            line += len(lines) - 1
            blocks, at = self._html_table(table.start(), line)
            yield from blocks
            line += self.text.count("\n", table.start(), at)

    def _words(self, text: str, line: int) -> Passage:
        lines = text.split("\n") if "$" not in text else [text]
        return joined([passage(self.path, _plain(words), line + offset) for offset, words in enumerate(lines)])

    def _html_table(self, at: int, line: int) -> tuple[list[Block], int]:
        """The table that opens at `at`, and where it ends. A table inside a cell is read as that cell's words."""
        loose: list[Block] = []
        rows: list[list[Cell]] = []
        parts: list[Passage] = []
        spans: dict[str, int] | None = None
        first, depth = line, 0
        for tag in _TABLE_TAG.finditer(self.text, at):
            words = self.text[at : tag.start()]
            if spans is not None:
                parts.append(self._words(words, line))
            elif words.strip():
                loose += self._lines(words.split("\n"), line)
            line += self.text.count("\n", at, tag.end())
            at, closing, name = tag.end(), tag[1], tag[2].lower()
            if name == "table":
                depth += -1 if closing else 1
            if depth > 1 or (depth and name == "table"):
                continue
            if spans is not None:
                rows[-1].append(Cell(joined(parts), spans.get("col") or 1, spans.get("row") or 1))
                parts, spans = [], None
            if not depth:
                return [*loose, self.grids.table(rows, first)], at
            if not closing and name in ("tr", "td", "th"):
                if name == "tr" or not rows:
                    rows.append([])
                if name != "tr":
                    spans = {kind.lower(): int(count) for kind, count in _SPAN.findall(tag[3])}
                    self.grids.allow(len(rows), len(rows[-1]), first)
        raise refusal(
            Place(self.path, first),
            "表格缺少结束标记 </table>，文件可能不完整。请补全或重新导出。",
            "This table has no closing </table>, so the file may be cut short. Close it, or export the file again.",
        )

    def _lines(self, lines: list[str], first: int) -> Iterator[Block]:
        at = 0
        while at < len(lines):
            text, line = lines[at].strip(), first + at
            end = at + 1
            if not text or _RULE.fullmatch(text):
                pass
            elif text in ("$$", "\\[") and (closing := _formula_end(lines, at)):
                end = closing + 1
                yield passage(self.path, latex.linear(" ".join(lines[at + 1 : closing])), line + 1)
            elif rows := ("|" in text and _pipe_rows(lines, at)) or ("\t" in text and _tabbed_rows(lines, at)):
                end = max(rows) + 1
                yield self._table(rows, first)
            else:
                prefix = _PREFIX.match(text)
                assert prefix
                words = text[prefix.end() :].removesuffix("\\")
                yield passage(self.path, _plain(words), line, level=len(prefix[1] or ""))
            at = end

    def _table(self, rows: dict[int, list[str]], first: int) -> Block:
        line = first + min(rows)
        self.grids.allow(len(rows), max(map(len, rows.values())), line)
        cells = [[Cell(self._words(cell, first + at)) for cell in row] for at, row in rows.items()]
        return self.grids.table(cells, line)


def _formula_end(lines: list[str], start: int) -> int | None:
    return next(
        (at for at in range(start + 1, min(start + 20, len(lines))) if lines[at].strip() in ("$$", "\\]")), None
    )


def _following(lines: list[str], at: int, separator: str) -> int | None:
    """The line of a table's next row. Blank lines end a table, unless the whole text is double-spaced."""
    if at + 1 < len(lines) and separator in lines[at + 1]:
        return at + 1
    spaced = at + 2 < len(lines) and not lines[at + 1].strip() and not (at and lines[at - 1].strip())
    return at + 2 if spaced and lines[at + 2].count(separator) == lines[at].count(separator) else None


def _pipe_rows(lines: list[str], start: int) -> dict[int, list[str]]:
    rows: dict[int, list[str]] = {}
    at = _following(lines, start, "|")
    fenced = lines[start].strip().startswith("|") and lines[start].strip().endswith("|")
    if fenced or (at and _RULE.fullmatch(lines[at].strip())):
        at = start
        while at is not None:
            text = lines[at].strip()
            if not _RULE.fullmatch(text):
                rows[at] = _PIPE.split(text.removeprefix("|").removesuffix("|"), capacity.COLUMNS + 1)
            at = _following(lines, at, "|")
    return rows


def _is_row(line: str) -> bool:
    """Whether tabs part cells here, and don't just indent a paragraph or follow its number."""
    cells = line.strip().split("\t", 2)
    number = number_of(cells[0].strip())
    return len(cells) > 2 or (len(cells) == 2 and not (number and number.end == len(cells[0].strip())))


def _tabbed_rows(lines: list[str], start: int) -> dict[int, list[str]]:
    rows: dict[int, list[str]] = {}
    at = start if _is_row(lines[start]) else None
    while at is not None and (_is_row(lines[at]) or lines[at].count("\t") == lines[start].count("\t")):
        rows[at] = lines[at].split("\t", capacity.COLUMNS + 1)
        at = _following(lines, at, "\t")
    width = max((len(lines[at].rstrip().split("\t", capacity.COLUMNS + 1)) for at in rows), default=0)
    rows = {at: row[:width] for at, row in rows.items()}
    return rows if len(rows) > 1 or lines[start].strip().count("\t") > 2 else {}


def read_markup(text: str, path: str) -> list[Block]:
    refuse_if_longer(sum(map(text.lower().count, ("\n", "\t", "|", "<td", "<th", "<table"))), path)
    return list(_Reader(text, path).blocks())
