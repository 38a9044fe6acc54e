"""Reads the figures of the company's other plans from a draft's paragraphs and notes."""

from functools import partial
from itertools import groupby

from ...core.fact import agree, less, sum_of
from ...core.vocabulary import pattern
from ...formats.model import Document
from ..allocation.tables import allocations
from ..figures import ScannedFigure, figures_in
from ..prose import prose_of
from ..sentence import Sentence
from .statements import Kind, OtherPlans, PlanFigure, Plans, kind_by_words, plans_named
from .wording import clause_before, is_a_limit, is_a_rate, is_of_capital, is_the_capital

_MOST_ADDED = 12
"""How many figures a subtotal is tried against."""
_words = partial(pattern, "plans-in-force")


def read_sentences(document: Document, found: OtherPlans) -> None:
    """Add what the sentences say.

    2023年激励计划授予90万股，已注销10万股，连同本计划合计580万股 gives one figure each of `granted`, `ended` and `all`.
    """
    prose, wanted = prose_of(document), _words("may_tell_of_plans")
    sentences = zip(prose.having(wanted), prose.own(wanted), strict=True)
    names = [row.head.text for table in allocations(document) for row in table.rows if row.kind == "person"]
    plans: Plans = frozenset()
    headings, lists_running_plans = None, False
    for passage, paragraph in groupby(sentences, lambda pair: pair[0].passage):
        if passage.headings != headings:
            plans, headings, lists_running_plans = frozenset(), passage.headings, False
        reader = _Paragraph(found, plans, names)
        for sentence, own_part in paragraph:
            reader.read(sentence, len(own_part.text))
        plans = reader.plans  # The particulars of a plan may follow it, a line each.
        if lists_running_plans:
            found.running.add(plans)
        lists_running_plans |= bool(_words("introduces_running_plans").search(sentence.text))


def _last_clause(words: str) -> str:
    return words.replace("；", "，").rpartition("，")[2]


class _Paragraph:
    """Reads clauses in order, since a figure belongs to the plan that was last named."""

    def __init__(self, found: OtherPlans, plans: Plans, names: list[str]) -> None:
        self._found = found
        self._names = names
        """Those of the grantees."""
        self.plans = plans
        self._figures: list[PlanFigure] = []
        """Those of the paragraph so far, less the asides."""
        self._whole: PlanFigure | None = None
        """The figure that is being broken down, after 其中."""
        self._this_plan_is_listed = False
        """Whether this plan has been added to the others, so that a total from here on includes it."""

    def read(self, sentence: Sentence, turn: int) -> None:
        """`turn` is where the sentence turns to another plan, or else its length."""
        text = sentence.text
        if counting := _words("counts_all_plans").search(text):
            turn = min(turn, counting.start())
        elif turn == len(text) and self._figures and _words("goes_on_adding").search(text):
            turn = 0
        if turn == len(text) or sentence.under(pattern("draft", "accounting")):
            return
        self._whole = None
        if not _words("sums_up").match(text):
            self._this_plan_is_listed = False
        figures = figures_in(sentence, "shares", "ratio")
        since, last = 0, None
        for clause in _words("clause").finditer(text):
            self._follow(clause[0], is_of_others=clause.end() > turn)
            for figure in figures:
                if not clause.start() <= figure.start < clause.end() or figure.start < turn:
                    continue
                if is_the_capital(figure) or is_a_rate(figure):
                    self._record(figure, "aside")
                    continue
                lead = _words("left_out").sub("", text[since : figure.start])
                last = self._read_figure(figure, lead, last)
                since = figure.end

    def _follow(self, clause: str, *, is_of_others: bool) -> None:
        """Keep track of whose clause it is, and of what it says of that plan."""
        if _words("adds_this_plan").search(clause):
            self._this_plan_is_listed = True
        if not is_of_others:
            return
        if named := plans_named(clause):
            self.plans = named
        elif _words("plans_at_large").search(clause):
            self.plans = frozenset()
        if not _words("counts_all_plans").search(clause):
            self._found.note_standing(clause, self.plans)

    def _read_figure(self, figure: ScannedFigure, lead: str, last: PlanFigure | None) -> PlanFigure | None:
        """`lead` is all the words since `last`, the sentence's figure before it. Returns the new last figure."""
        is_listed = last is not None and bool(_words("next_in_a_list").fullmatch(lead))
        if last and is_listed and last.is_ratio == (figure.unit == "ratio"):
            return self._record(figure, last.kind)
        if figure.unit == "ratio" and not is_of_capital(figure):
            return last
        if is_a_limit(figure) and _words("says_it_is_exceeded").search(clause_before(figure)):
            return last  # It is left unread, since it gives no figure to test.
        if is_a_limit(figure) or self._is_one_persons(figure):
            self._record(figure, "aside")
            return last
        if named := plans_named(_last_clause(lead)):
            self.plans = named  # One clause may list several plans, each with its figure.
        if figure.unit == "ratio" and last and not self._is_a_figure_of_its_own(lead, last):
            self._record(figure, "aside")
            return last
        if self._figures and _words("adjusted_to").search(clause_before(figure)):
            superseded = self._figures.pop()
            kind, superseded.kind = superseded.kind, "aside"
            return self._record(figure, kind)
        if self._figures and _words("of_which").search(lead):
            self._whole = self._whole or self._figures[-1]
        return self._record(figure, self._kind(figure, lead, last))

    def _is_one_persons(self, figure: ScannedFigure) -> bool:
        words = figure.before.rpartition("；")[2]
        return bool(_words("one_person").search(words)) or any(name and name in words for name in self._names)

    def _is_a_figure_of_its_own(self, lead: str, last: PlanFigure) -> bool:
        """Whether a percentage does more than measure the figure before it."""
        if last.kind == "all" and not last.is_ratio:
            return False
        if last.kind == "own" and self._this_plan_is_listed:
            return True
        return bool(plans_named(lead) or _words("new_subject").search(lead))

    def _kind(self, figure: ScannedFigure, lead: str, last: PlanFigure | None) -> Kind | None:
        words = pattern("draft", "aside").sub("", lead)
        clause = _last_clause(words)
        if self._is_of_all_plans(figure, lead, last):
            if _words("limit_before").search(clause):
                return "ceiling"
            for earlier in self._figures:
                if earlier.kind == "all" and figure.unit == "shares":
                    earlier.kind = "aside"  # It was a step on the way to this total.
            return "all"
        if _words("without_this_plan").search(lead) and _words("all_plans").search(words):
            return "remaining"
        if _words("is_this_plans").search(clause):
            self._this_plan_is_listed |= bool(self._figures)
            return "own"
        if _words("not_an_incentive").search(figure.before.rpartition("；")[2]):
            return "aside"
        kind = kind_by_words(clause, pattern("draft", "aside").sub("", figure.after))
        if kind is None or figure.unit == "ratio":
            kind = kind_by_words(words) or kind  # As in 尚未归属的股票，约占股本总额的2%.
        if self._is_a_part(kind) or self._is_a_subtotal(figure, clause):
            return "aside"
        if self._is_the_balance(figure):
            return "remaining"
        return kind

    def _is_of_all_plans(self, figure: ScannedFigure, lead: str, last: PlanFigure | None) -> bool:
        words = pattern("draft", "aside").sub("", lead)
        if _words("without_this_plan").search(lead):
            return False
        if _words("all_plans").search(words):
            return True
        if not self._this_plan_is_listed:
            return False
        if _words("in_all").search(_words("adds_this_plan").split(words)[-1]):
            # In 加上本次授予的合计500万股，共计580万股, the first total is only this plan's.
            return not _words("total_of_this_plan").search(words)
        follows_this_plan = last is not None and last.kind == "own"
        return figure.unit == "ratio" and (follows_this_plan or bool(_words("adds_this_plan").search(words)))

    def _is_a_part(self, kind: Kind | None) -> bool:
        """What has ended, and what remains of a grant, say more than the whole does. Other parts only repeat it."""
        if not self._whole or self._whole.kind in ("all", "own", "ended") or kind == "ended":
            return False
        return kind != "remaining" or self._whole.kind == "remaining"

    def _is_a_subtotal(self, figure: ScannedFigure, clause: str) -> bool:
        fact = figure.fact("shares")
        if not fact or not _words("in_all").search(clause):
            return False
        earlier = [each.fact for each in self._figures[-_MOST_ADDED:] if not each.is_ratio]
        return any(agree(sum_of(earlier[start:]), fact) for start in range(len(earlier) - 1))

    def _is_the_balance(self, figure: ScannedFigure) -> bool:
        """Whether it is what the plan's grants leave once all that has ended is taken off, whatever its words."""
        fact = figure.fact("shares")
        earlier = [each for each in self._found.figures if each.plans == self.plans and not each.is_ratio]
        granted = [each.fact for each in earlier[-_MOST_ADDED:] if each.kind in ("granted", "covered")]
        ended = [each.fact for each in earlier[-_MOST_ADDED:] if each.kind == "ended"]
        return bool(fact and granted and ended and agree(less(sum_of(granted), sum_of(ended)), fact))

    def _record(self, figure: ScannedFigure, kind: Kind | None) -> PlanFigure | None:
        is_ratio = figure.unit == "ratio"
        fact = figure.fact("ratio" if is_ratio else "shares")
        if not fact:
            return None
        statement = PlanFigure(fact, kind, self.plans, figure.sentence.passage, is_ratio)
        self._found.figures.append(statement)
        if kind != "aside":
            self._figures.append(statement)
        return statement
