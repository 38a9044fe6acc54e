"""The limit on a draft's length. Every rule reads the whole draft, so it is lower than the limits on a file."""

from ..core import capacity
from ..core.errors import refusal
from ..formats.model import Document


def refuse_if_too_long(draft: Document) -> None:
    """Ask this only of a draft or a summary: a roster may be longer, and so may a file that is to be skipped."""
    most_characters, most_passages = capacity.DRAFT_CHARACTERS, capacity.DRAFT_PASSAGES
    characters = sum(len(passage.text) for passage in draft.passages)
    if characters > most_characters or len(draft.passages) > most_passages:
        raise refusal(
            draft.path,
            f"草案超过 {most_characters:,} 字或 {most_passages:,} 个段落和单元格的上限。"
            "请只保留草案正文，把名单和附件另存为单独的文件。",
            f"The draft is over the limit of {most_characters:,} characters or {most_passages:,} paragraphs and cells. "
            "Keep only the draft, and move any long list or annex to a file of its own.",
        )
