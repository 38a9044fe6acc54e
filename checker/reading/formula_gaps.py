"""The places where a draft has an adjustment formula that gave no text.

2、缩股
[a picture]
其中：Q0为调整前的数量；n为缩股比例。  ->  the picture, or where nothing marks one, the definitions
"""

from collections.abc import Iterator

from ..core.fact import Place
from ..core.vocabulary import pattern
from ..formats.model import Document, Passage, UnreadObject
from .formulas import names_event_alone, printed_formulas

_PASSAGES_TO_HEADING = 12
_PASSAGES_TO_FORMULA = 4
"""How far above its definitions a formula may stand, as it does past a page's header and number."""


def missing_formulas(draft: Document) -> list[Place]:
    """Each picture or object that stands where a formula would, and each set of definitions that has no formula."""
    objects = [found for found in draft.unread_objects if _stands_for_formula(found, draft)]
    with_formula = {formula.passage.index for formula in printed_formulas(draft)}
    with_formula |= {found.passage.index for found in objects}
    return [*(found.place for found in objects), *_definitions_alone(draft, with_formula)]


def _stands_for_formula(found: UnreadObject, draft: Document) -> bool:
    passage = found.passage
    following = next((later for later in draft.passages[passage.index + 1 :] if later.text), passage)
    if "=" in passage.text or "=" in following.text:
        return found.kind == "formula" and _is_about_adjusting(passage, draft)  # A picture beside a formula is a seal.
    if found.kind == "formula":
        return _is_about_adjusting(passage, draft) or _is_legend(following)
    return _is_legend(following) or (names_event_alone(passage) and _is_under_adjusting(passage, draft))


def _is_legend(passage: Passage) -> bool:
    return bool(pattern("formulas", "legend").search(passage.text))


def _is_under_adjusting(passage: Passage, draft: Document) -> bool:
    """The passages above it count too, since a short heading is not always known for one."""
    above = draft.passages[max(0, passage.index - _PASSAGES_TO_HEADING) : passage.index + 1]
    return any(pattern("formulas", "adjusting").search(other.text) for other in (*passage.headings, *above))


def _is_about_adjusting(passage: Passage, draft: Document) -> bool:
    return _is_under_adjusting(passage, draft) or _is_legend(passage) or names_event_alone(passage)


def _definitions_alone(draft: Document, with_formula: set[int]) -> Iterator[Place]:
    since_formula = _PASSAGES_TO_FORMULA + 1
    for passage in draft.passages:
        if passage.index in with_formula:
            since_formula = 0
        elif passage.text:
            since_formula += 1
        if not _is_legend(passage):
            continue
        if since_formula > _PASSAGES_TO_FORMULA:
            yield passage.place()
        if passage.index not in with_formula:
            since_formula = _PASSAGES_TO_FORMULA  # A formula has one set of definitions.
