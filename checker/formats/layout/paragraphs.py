"""Joins the paragraphs that the end of a line or a page has broken."""

import re
from collections.abc import Callable

from ...core.vocabulary import pattern
from ..model import Block, Passage, Table
from ..normal import joined
from .outline import Number, is_title, number_of

# Lengths in characters.
_FULL_LINE = 28
_FULL_HEADING_LINE = 20
_SCRAP = 15

_SENTENCE_ENDS = "。；：;:！？"
_SIGN_OF_PROSE = re.compile(r"[，《\d]")
_FORMULA = re.compile(r"[A-Za-z]\w{0,4}=|.{0,200}=[^\u4e00-\u9fff]{3,200}$", re.ASCII)


def opens_paragraph(text: str) -> bool:
    """Whether a line starts something new, whatever came before it.

    >>> opens_paragraph("（二）授予日"), opens_paragraph("注：合计数含预留。"), opens_paragraph("个交易日内")
    (True, True, False)
    """
    return bool(number_of(text) or is_title(text) or pattern("outline", "opens_paragraph").match(text))


def _stops_in_mid_sentence(text: str) -> bool:
    if text[-1] in "，、《（“" and len(text) >= _SCRAP:
        return True
    if len(text) < _FULL_HEADING_LINE:
        return False
    return any(text.rfind(opening) > text.rfind(closing) for opening, closing in ("《》", "“”"))


def _may_end_without_stop(text: str) -> bool:
    """A paragraph often ends with a bracket, a quotation or a formula."""
    last_sentence = text.rpartition("。")[2]
    return text.endswith(("）", ")", "。”")) or "=" in last_sentence


def _is_numbered_heading(text: str, number: Number) -> bool:
    return number.divides or (number.style == "han" and not _SIGN_OF_PROSE.search(text))


def _heading_runs_on(heading: Passage, after: Passage) -> bool:
    """A numbered heading that fills its line goes on into a few words, or into a second marked heading."""
    if len(heading.text) < _FULL_HEADING_LINE:
        return False
    if heading.level and after.level:
        return True
    if len(after.text) >= _SCRAP:
        return False
    return after.text[-1] not in "。：" or len(heading.text) >= _FULL_LINE + 2


def _runs_on(before: Passage, after: Passage) -> bool:
    text = before.text
    if text[-1] in _SENTENCE_ENDS or before.contents or after.contents or opens_paragraph(after.text):
        return False
    number = number_of(text)
    if number and number.end == len(text):  # A number alone takes the next line, but a chapter takes only a title.
        return not number.divides or len(after.text) < _FULL_LINE + _SCRAP
    if _FORMULA.match(after.text) or _FORMULA.match(text):
        return False
    if pattern("outline", "continues_sentence").match(after.text) or _stops_in_mid_sentence(text):
        return True
    if _may_end_without_stop(text):
        is_tail = any(mark in after.text[:_SCRAP] for mark in "。×")
        return is_tail and len(text) >= _FULL_LINE and not before.level
    if number and (before.level or _is_numbered_heading(text, number)):
        return _heading_runs_on(before, after)
    next_is_heading = after.level and after.text[-1] not in "。；："
    return len(text) >= _FULL_LINE and not before.level and not next_is_heading


def join_paragraphs(blocks: list[Block], runs_on: Callable[[Passage, Passage], bool] = _runs_on) -> list[Block]:
    """The blocks, with each broken paragraph made whole. `runs_on` tells whether a line goes on in the next.

    >>> lines = [Passage("草案.md", text) for text in ("有效期自授予", "之日起计算。", "二、授予日")]
    >>> [paragraph.text for paragraph in join_paragraphs(lines)]
    ['有效期自授予之日起计算。', '二、授予日']
    """
    whole: list[Block] = []
    lines: list[Passage] = []
    for block in blocks:
        if lines and (isinstance(block, Table) or not runs_on(lines[-1], block)):
            whole.append(joined(lines))
            lines = []
        if isinstance(block, Table):
            whole.append(block)
        else:
            lines.append(block)
    if lines:
        whole.append(joined(lines))
    return whole
