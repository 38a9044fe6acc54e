"""Which sentences tell of another of the company's plans, so that their figures are not taken for this one's."""

from collections.abc import Sequence

from ..core.vocabulary import pattern
from .sentence import Sentence


def turns_to_other_plans(sentences: Sequence[Sentence], title: str) -> dict[int, int]:
    """For each sentence on another plan, by its number, the offset from which it is.

    In a draft of 2026, 本计划授予100万股，2023年限制性股票激励计划尚有50万股 turns at 2023年. The rest of that
    paragraph follows suit, until a sentence takes this plan for its subject again.
    """
    own_names = _own_names(sentences, title)
    turns: dict[int, int] = {}
    for number, sentence in enumerate(sentences):
        if number in turns or (offset := _turn(sentence, own_names)) is None:
            continue
        turns[number] = offset
        for later in range(number + 1, len(sentences)):
            following = sentences[later]
            if following.passage is not sentence.passage or pattern("draft", "returns_to_this_plan").match(
                following.text
            ):
                break
            turns[later] = 0
    return _set_apart(sentences, turns) | turns


def names_another_plan(words: str, title: str) -> bool:
    """Whether a cell that names a plan names one other than the title's.

    >>> [names_another_plan(cell, "甲公司2026年期权激励计划") for cell in ("2023年期权激励计划", "2026年期权激励计划")]
    [True, False]
    """
    if pattern("draft", "this_plan").search(words):
        return False
    named, ours = (pattern("draft", "plan_name").search(text) for text in (words, title))
    return not (named and ours and _same_plan(named[0], ours[0]))


def _own_names(sentences: Sequence[Sentence], title: str) -> set[str]:
    """The name in the title and the one that is defined as 本计划. With neither, the first name in the text."""
    name = pattern("draft", "plan_name")
    mentions = [match for sentence in sentences for match in name.finditer(sentence.text)]
    defined = (match for match in mentions if pattern("draft", "defined_as_this_plan").match(match.string, match.end()))
    names = {match[0] for match in (name.search(title), next(defined, None)) if match}
    return names or {match[0] for match in mentions[:1]}


def _turn(sentence: Sentence, own_names: set[str]) -> int | None:
    """Where a sentence first names another plan or tells of the past. What stands in brackets does not count."""
    name, history = pattern("draft", "plan_name"), pattern("draft", "tells_of_the_past")
    unnamed = pattern("plans-in-force", "mentions_another").search(sentence.text)
    if not unnamed and not name.search(sentence.text) and not history.search(sentence.text):
        return None
    text = pattern("draft", "aside").sub(lambda match: " " * len(match[0]), sentence.text)
    starts = [match.start() for match in name.finditer(text) if not any(_same_plan(match[0], own) for own in own_names)]
    if (past := history.search(text)) and not pattern("draft", "supposes").search(text):
        starts.append(past.start())
    if unnamed and text[unnamed.start()] != " ":
        starts.append(unnamed.start())
    return min(starts, default=None)


def _set_apart(sentences: Sequence[Sentence], turns: dict[int, int]) -> dict[int, int]:
    """The sentences under a heading on other plans, and the lines of particulars that follow a mention of one."""
    this_plan = pattern("draft", "this_plan")
    headings = {heading for sentence in sentences for heading in sentence.passage.headings}
    on_other_plans = {heading for heading in headings if pattern("draft", "other_plans_heading").match(heading.text)}
    found: dict[int, int] = {}
    in_particulars = False
    for number, sentence in enumerate(sentences):
        in_particulars = in_particulars and bool(pattern("draft", "line_of_particulars").match(sentence.text))
        is_apart = in_particulars or not on_other_plans.isdisjoint(sentence.passage.headings)
        if is_apart and not this_plan.search(sentence.passage.text):
            found[number] = 0
        if number in turns and pattern("draft", "introduces_particulars").search(sentence.text):
            in_particulars = not this_plan.search(sentence.text)
    return found


def _same_plan(name: str, ours: str) -> bool:
    """Whether one name is the other, or the other with words left out."""
    shorter, longer = sorted((name, ours), key=len)
    rest = iter(longer)
    return all(character in rest for character in shorter) and (name == shorter or len(longer) - len(shorter) <= 2)
