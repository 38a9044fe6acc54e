"""What kind of document a file is: a draft, a summary, or a paper that must not be checked as either."""

from functools import partial
from typing import Any, Literal, NamedTuple

from ..core.errors import OtherDocumentError, refusal
from ..core.text import Text
from ..core.vocabulary import compiled, pattern, words
from ..formats.layout.outline import number_of
from ..formats.model import Document, once_per_document
from .prose import Prose, prose_of

Kind = Literal[
    "draft",
    "summary",
    "legal-opinion",
    "adviser-report",
    "appraisal-rules",
    "self-check",
    "roster",
    "resolution",
    "committee-opinion",
    "grant-notice",
    "adjustment-notice",
    "release-notice",
    "buyback-notice",
    "other",
]
"""`appraisal-rules` is the 考核管理办法. A `release-notice` is of unlocking, vesting or exercise."""

_SAMPLE_LENGTH = 20_000
_TITLE_LENGTH = 90
_HEAD_PASSAGES = 60
_OPENING_WORDS = 1_200
"""A paper first speaks of itself within this many characters, its table of contents aside."""
_CHARACTERS_PER_SELF_REFERENCE = 2000
"""A plan calls itself 本计划 at least once in this many characters."""
_pattern = partial(pattern, "draft-kind")

_OWNERSHIP_PLAN = Text(
    "这是员工持股计划的文件，适用另一套规则。",
    "This belongs to an employee share ownership plan (员工持股计划), which other rules govern.",
)
_NEEQ_PLAN = Text(
    "这是新三板挂牌公司的激励计划，不适用上市公司的规则。",
    "This is the plan of a company quoted on the NEEQ (新三板), which other rules govern.",
)
_ON_A_PLAN = Text("从标题看，这是激励计划的相关文件。", "By its title this is a paper about a plan.")
_NO_PLAN = Text(
    "文中未见股权激励计划的标题或条款。", "It has neither the title nor the terms of an equity incentive plan."
)


class _Verdict(NamedTuple):
    kind: Kind
    why_no_plan: Text | None = None


def kind_of(document: Document) -> Kind:
    """The kind, by the title or else by how the document speaks of itself. It never raises.

    2026年限制性股票激励计划（草案）摘要  ->  summary
    关于调整2026年限制性股票激励计划授予价格的公告  ->  adjustment-notice
    a cover that is a picture, and then 本所律师认为 again and again  ->  legal-opinion
    """
    return _verdict(document).kind


def classify(document: Document) -> Literal["draft", "summary"]:
    """Raise OtherDocumentError, which names the kind, for anything but a draft or a summary."""
    kind, reason = _verdict(document)
    if reason is not None:
        raise refusal(
            document.path,
            f"{reason.zh}请改为提供上市公司的股权激励计划草案或其摘要。",
            f"{reason.en} Give the draft of a listed company's equity incentive plan (激励计划草案) "
            "or its summary instead.",
            OtherDocumentError,
        )
    if kind == "summary":
        return "summary"
    return "draft"


@once_per_document
def _verdict(document: Document) -> _Verdict:
    prose = prose_of(document)
    if _is_ownership_plan(prose):
        return _Verdict("other", _OWNERSHIP_PLAN)
    title, head = prose.title, _head(document)
    if paper := _paper_by_title(head) or _paper_by_title(title) or _paper_by_voice(prose, head):
        title = ""
        if "may_precede_plan" in paper:
            title = _title_further_down(prose)
        if not title:
            return _Verdict(paper["kind"], Text(f"这是{paper['zh']}。", f"This is {paper['en']}."))
    elif not (_is_titled_as_plan(prose) or _reads_as_plan(prose)):
        return _Verdict("other", _NO_PLAN)
    elif _pattern("on_a_plan").search(head) and not prose.complete:
        return _Verdict("other", _ON_A_PLAN)
    if _mentions("neeq_company", prose) > _mentions("listed_company", prose):
        return _Verdict("other", _NEEQ_PLAN)
    if _pattern("summary").search(title):
        return _Verdict("summary")
    return _Verdict("draft")


def is_whole_draft(prose: Prose) -> bool:
    """Whether it is the full text, so that its silence on a point means something."""
    return prose.complete and not _pattern("summary").search(prose.title)


def _mentions(entry: str, prose: Prose) -> int:
    return len(_pattern(entry).findall(prose.text))


def _is_ownership_plan(prose: Prose) -> bool:
    if _pattern("plan_in_title").search(prose.title):
        return False
    if _pattern("ownership_plan_in_title").search(prose.title):
        return True
    return _mentions("ownership_plan_in_text", prose) > _mentions("incentive_plan_in_text", prose)


def _head(document: Document) -> str:
    """The words above the first sentence or heading, as one line and without any letterhead, however long."""
    lines: list[str] = []
    for passage in document.passages[:_HEAD_PASSAGES]:
        text = passage.text
        if passage.contents or pattern("draft", "end_of_cover").match(text) or number_of(text):
            break
        if _pattern("letterhead").search(text) and not _pattern("plan_in_title").search(text):
            continue
        own_words = _pattern("assurance").sub("", text)
        if "。" in own_words or "，" in own_words or len(own_words) > _TITLE_LENGTH:
            if not _pattern("plan_in_title").search("".join(lines)):  # A long title may have run on into the text.
                lines.append(_pattern("start_of_text").split(own_words[:_TITLE_LENGTH])[0])
            break
        lines.append(own_words)
        if own_words != text:
            break
    return "".join(lines).replace(" ", "")


def _paper_by_title(title: str) -> dict[str, Any] | None:
    papers: list[dict[str, Any]] = words("draft-kind", "papers")
    return next((paper for paper in papers if compiled(paper["title"]).search(title)), None)


def _paper_by_voice(prose: Prose, head: str) -> dict[str, Any] | None:
    """A draft may quote its lawyers or its adviser, but not at its start."""
    opening = "".join(passage.text for passage in prose.document.passages if not passage.contents)[:_OPENING_WORDS]
    papers: list[dict[str, Any]] = words("draft-kind", "papers")
    for paper in papers:
        if "voice" not in paper:
            continue
        voice = compiled(paper["voice"])
        times = int(paper["times"])
        if times == 1 and _is_titled_as_plan(prose) and not _pattern("on_a_plan").search(head):
            continue  # One phrase under a plan's own title is more likely pasted in by mistake.
        if voice.search(opening) and len(voice.findall(prose.text)) >= times:
            return paper
    return None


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
