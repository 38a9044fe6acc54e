"""What a draft tells of the company's own audit opinions and dividends, as against the law's list of bars.

公司2025年度财务报告被出具了无法表示意见的审计报告   ->  audit_opinion: disclaimer, in a draft of 2026
最近一个会计年度……被出具否定意见或者无法表示意见      ->  nothing, since it only recites the law

Whatever else is said on these subjects stays unread.
"""

from datetime import date
from functools import partial

from ...core.fact import Fact
from ...core.vocabulary import pattern, patterns
from ...plan.model import Company
from ..figures import figures_in
from ..prose import Prose
from ..sentence import Sentence

_pattern = partial(pattern, "bars")


def read_company_bars(prose: Prose, company: Company, announced: Fact[date] | None) -> None:
    """Fill in the bars that the draft admits. It is never taken to prove that there is none."""
    for opinion, wording in patterns("bars", "opinions").items():
        for sentence, match in prose.matches(wording):
            lead = _words_before(sentence, match.start())
            if not _is_admitted(lead, announced) or _pattern("no_longer").search(sentence.text):
                continue
            if _pattern("internal_control").search(lead.text.rpartition("，")[2]):
                company.control_opinion = sentence.says(opinion, match.span())
            else:
                company.audit_opinion = sentence.says(opinion, match.span())
    for sentence, match in prose.matches(_pattern("dividend_withheld")):
        lead = _words_before(sentence, match.start())
        if _is_admitted(lead, announced) and not _pattern("no_longer").search(sentence.text):
            company.dividend_default = sentence.says(True, match.span())


def _words_before(sentence: Sentence, position: int) -> Sentence:
    return sentence.part(sentence.text.rfind("；", 0, position) + 1, position)


def _is_admitted(lead: Sentence, announced: Fact[date] | None) -> bool:
    """Whether the words state it as a fact, of the company itself, and of the year before the draft's."""
    if _pattern("not_admitted").search(lead.text):
        return False
    years = [figure.number.value for figure in figures_in(lead, "year") if figure.number]
    if not years:
        return bool(_pattern("last_year").search(lead.text))
    return announced is not None and years[-1] == announced.value.year - 1
