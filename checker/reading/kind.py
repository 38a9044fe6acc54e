"""Whether a document is a draft, a summary, or something else that must not be checked as one."""

import re
from functools import partial
from typing import Literal

from ..core.errors import InputError, OtherDocumentError, refusal
from ..core.vocabulary import pattern, words
from ..formats.model import Document
from .prose import Prose, prose_of

_SAMPLE = 20_000
_LINE_LENGTH = 90
_words = partial(pattern, "draft-kind")


def _count(name: str, prose: Prose) -> int:
    return len(_words(name).findall(prose.text))


def _refuse(document: Document, zh: str, en: str) -> InputError:
    return refusal(
        document.path,
        f"{zh}请改为提供上市公司的股权激励计划草案或其摘要。",
        f"{en} Give the draft of a listed company's equity incentive plan (激励计划草案) or its summary instead.",
        OtherDocumentError,
    )


def _reads_as_a_plan(prose: Prose) -> bool:
    """For a text with no title: it is in Chinese, and speaks of itself as a plan."""
    sample = prose.text[:_SAMPLE]
    chinese = len(sample) - len(sample.encode("ascii", "ignore"))
    speaks = len(pattern("draft", "this_plan").findall(sample))
    return chinese * 2 > len(sample) and speaks * 2000 >= len(sample) and bool(_words("subject").search(prose.text))


def _later_title(prose: Prose) -> str:
    """A plan's title further down, as on a newspaper page that opens with the board's resolution."""
    lines = (sentence.text for sentence in prose.having(_words("title")) if len(sentence.text) <= _LINE_LENGTH)
    return next((line for line in lines if _words("title_line").match(line)), "")


def classify(document: Document) -> Literal["draft", "summary"]:
    """Raises OtherDocumentError for any other kind of document."""
    prose = prose_of(document)
    title = prose.title
    titled = _words("title").search(title)
    if not titled and (
        _words("ownership_plan").search(title)
        or _count("ownership_subject", prose) > _count("incentive_subject", prose)
    ):
        raise _refuse(
            document,
            "这是员工持股计划的文件，适用另一套规则。",
            "This belongs to an employee share ownership plan (员工持股计划), which other rules govern.",
        )
    other = next((kind for kind in words("draft-kind", "others") if re.search(kind["title"], title)), None)
    if other:
        title = _later_title(prose) if "followed" in other else ""
        if not title:
            raise _refuse(document, f"从标题看，这是{other['zh']}。", f"By its title this is {other['en']}.")
    elif not (titled and _words("plan_like").search(title + prose.text[:_SAMPLE])) and not _reads_as_a_plan(prose):
        raise _refuse(
            document,
            "文中未见股权激励计划的标题或条款。",
            "It has neither the title nor the terms of an equity incentive plan.",
        )
    if _count("unlisted", prose) > _count("listed", prose):
        raise _refuse(
            document,
            "这是新三板挂牌公司的激励计划，不适用上市公司的规则。",
            "This is the plan of a company quoted on the NEEQ (新三板), which other rules govern.",
        )
    return "summary" if _words("summary").search(title) else "draft"
