"""The names of the company, the plan and the instrument, wherever a paper about this plan gives them."""

from collections.abc import Iterator

from ...core.fact import Fact
from ...core.logic import lift
from ...core.text import Text, listed, same
from ...core.vocabulary import pattern, patterns
from ...filing.differences import Difference
from ...filing.model import Filing
from ...filing.paper import Paper
from ...filing.paper_identity import PlanInHand
from ...plan.showing import shown
from ...reading.figures import figures_in
from ...reading.instruments import CLASSES
from ...reading.papers.cover import company_names, in_title, plan_names
from ...reading.prose import prose_of
from ...reading.sentence import Sentence, normalise_punctuation

_COMPANY = Text("公司名称", "The company's name")
_CODE = Text("证券代码", "The stock code")
_PLAN = Text("计划名称", "The plan's name")
_INSTRUMENT = Text("激励工具", "The instrument")
_DAYS_OF_DRAFTING = 45
"""A meeting this near to the draft's date is about this draft, and not about an earlier plan's."""


def in_names(filing: Filing, paper: Paper) -> Iterator[Difference]:
    yield from _in_company(filing, paper)
    plan = PlanInHand.of(filing)
    misnomers = [name for name in _names_of_this_plan(plan, paper) if not plan.may_be_called(name.value)]
    yield from _one_for_each_form("name", _PLAN, plan.words, Fact("", plan.place), misnomers)
    if not misnomers and paper.kind != "self-check":  # Its questions are about every instrument.
        yield from _in_class(plan, paper)


def _one_for_each_form(
    subject: str, title: Text, right: Text, ours: Fact[str], wrong: list[Fact[str]]
) -> Iterator[Difference]:
    for form in dict.fromkeys(name.value for name in wrong):
        first, *further = dict.fromkeys(name.place for name in wrong if name.value == form)
        yield Difference(f"{subject}/{form}", "statement", title, right, same(form), ours.place, first, tuple(further))


def _in_company(filing: Filing, paper: Paper) -> Iterator[Difference]:
    name, code, their_code = filing.company.name, filing.company.code, paper.facts.company.code
    if name:
        right = normalise_punctuation(name.value)
        wrong = [
            theirs
            for theirs in company_names(paper.document)
            if not theirs.value.endswith(right) and not right.endswith(theirs.value)  # A line may break within it.
        ]
        yield from _one_for_each_form("company", _COMPANY, same(name.value), name, wrong)
    if code and their_code and code.value != their_code.value:
        yield from _one_for_each_form("code", _CODE, same(code.value), code, [their_code])


def _names_of_this_plan(plan: PlanInHand, paper: Paper) -> Iterator[Fact[str]]:
    """The mentions that can't be of another plan: the title, the signature page, and the meetings on this draft."""
    if paper.kind != "other" and (titled := in_title(paper.document, pattern("draft", "plan_name"))):
        yield titled
    for sentence, match in plan_names(prose_of(paper.document)):
        if pattern("draft-kind", "ownership_plan_in_title").search(match[0]):
            continue  # It is often adopted at the same meeting.
        is_defined = pattern("draft", "defined_as_this_plan").match(sentence.text, match.end())
        is_a_draft = pattern("papers", "names_a_draft").match(sentence.text, match.end())
        is_signed = pattern("papers", "signature_page").search(sentence.text)
        if is_defined or is_signed or (is_a_draft and _tells_of_the_drafting(sentence, plan)):
            yield sentence.says(match[0], match.span())


def _tells_of_the_drafting(sentence: Sentence, plan: PlanInHand) -> bool:
    days = [fact.value for figure in figures_in(sentence) if figure.unit == "date" and (fact := figure.fact("date"))]
    if not days or not plan.announced:
        return False
    return all(abs((day - plan.announced.value).days) <= _DAYS_OF_DRAFTING for day in days)


def _in_class(plan: PlanInHand, paper: Paper) -> Iterator[Difference]:
    """A paper that names only the class of restricted stock which the plan does not use."""
    ours = [instrument for instrument in plan.instruments if instrument.value in CLASSES]
    if len(ours) != 1:
        return
    [other] = set(CLASSES) - {lift(ours[0])}
    prose, nouns = prose_of(paper.document), patterns("draft", "nouns")
    if nouns[ours[0].value].search(prose.text):
        return
    for sentence in prose.own(nouns[other]):
        if match := nouns[other].search(sentence.text):
            right = listed(shown(instrument, "instrument") for instrument in plan.instruments)
            yield from _one_for_each_form(
                "instrument", _INSTRUMENT, right, ours[0], [sentence.says(match[0], match.span())]
            )
            return
