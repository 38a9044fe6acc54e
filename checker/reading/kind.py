"""Whether a document is a draft, a summary, or something else that must not be checked as one."""

from functools import partial
from typing import Literal

from ..core.errors import InputError, OtherDocumentError, refusal
from ..core.vocabulary import compiled, pattern, words
from ..formats.model import Document
from .prose import Prose, prose_of

_SAMPLE_LENGTH = 20_000
_TITLE_LENGTH = 90
_CHARACTERS_PER_SELF_REFERENCE = 2000
"""A plan calls itself 本计划 at least once in this many characters."""
_pattern = partial(pattern, "draft-kind")


def classify(document: Document) -> Literal["draft", "summary"]:
    """Go by the title, and raise OtherDocumentError for any other kind of document.

    2026年限制性股票激励计划（草案）摘要  ->  summary
    关于2026年限制性股票激励计划的法律意见书  ->  refused
    """
    prose = prose_of(document)
    if _is_ownership_plan(prose):
        raise _refusal(
            document,
            "这是员工持股计划的文件，适用另一套规则。",
            "This belongs to an employee share ownership plan (员工持股计划), which other rules govern.",
        )
    title = _title_of_plan(prose)
    if _mentions("neeq_company", prose) > _mentions("listed_company", prose):
        raise _refusal(
            document,
            "这是新三板挂牌公司的激励计划，不适用上市公司的规则。",
            "This is the plan of a company quoted on the NEEQ (新三板), which other rules govern.",
        )
    if _pattern("summary").search(title):
        return "summary"
    return "draft"


def is_whole_draft(prose: Prose) -> bool:
    """Whether it is the full text, so that its silence on a point means something."""
    return prose.complete and not _pattern("summary").search(prose.title)


def _mentions(entry: str, prose: Prose) -> int:
    return len(_pattern(entry).findall(prose.text))


def _refusal(document: Document, zh: str, en: str) -> InputError:
    return refusal(
        document.path,
        f"{zh}请改为提供上市公司的股权激励计划草案或其摘要。",
        f"{en} Give the draft of a listed company's equity incentive plan (激励计划草案) or its summary instead.",
        OtherDocumentError,
    )


def _is_ownership_plan(prose: Prose) -> bool:
    if _pattern("plan_in_title").search(prose.title):
        return False
    if _pattern("ownership_plan_in_title").search(prose.title):
        return True
    return _mentions("ownership_plan_in_text", prose) > _mentions("incentive_plan_in_text", prose)


def _title_of_plan(prose: Prose) -> str:
    """The title, which may be empty. Raises where the document is no plan."""
    for other in words("draft-kind", "other_documents"):
        if not compiled(other["title"]).search(prose.title):
            continue
        if "may_precede_plan" in other and (title := _title_further_down(prose)):
            return title
        raise _refusal(prose.document, f"从标题看，这是{other['zh']}。", f"By its title this is {other['en']}.")
    if _is_titled_as_plan(prose) or _reads_as_plan(prose):
        return prose.title
    raise _refusal(
        prose.document,
        "文中未见股权激励计划的标题或条款。",
        "It has neither the title nor the terms of an equity incentive plan.",
    )


def _title_further_down(prose: Prose) -> str:
    """A newspaper page may open with the board's resolution, and print the plan after it."""
    for sentence in prose.having(_pattern("plan_in_title")):
        if len(sentence.text) <= _TITLE_LENGTH and _pattern("line_of_title").match(sentence.text):
            return sentence.text
    return ""


def _is_titled_as_plan(prose: Prose) -> bool:
    if not _pattern("plan_in_title").search(prose.title):
        return False
    return bool(_pattern("particular_plan").search(prose.title + prose.text[:_SAMPLE_LENGTH]))


def _reads_as_plan(prose: Prose) -> bool:
    """For a text with no title: it is in Chinese, and speaks of itself as a plan."""
    sample = prose.text[:_SAMPLE_LENGTH]
    ascii_characters = len(sample.encode("ascii", "ignore"))
    is_chinese = ascii_characters * 2 < len(sample)
    self_references = len(pattern("draft", "this_plan").findall(sample))
    speaks_of_itself = self_references * _CHARACTERS_PER_SELF_REFERENCE >= len(sample)
    return is_chinese and speaks_of_itself and bool(_pattern("incentive_terms").search(prose.text))
