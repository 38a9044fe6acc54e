"""What a draft says in words: financial assistance, what officers retain, deferral and the source of its shares."""

from collections.abc import Iterator
from functools import partial

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...plan.model import Award
from ..permission import permissions
from ..prose import Prose
from ..scope import Instruments, Scope
from ..sentence import Sentence
from ..unread import claim

_pattern = partial(pattern, "draft-statements")


def read_assistance(prose: Prose) -> Fact[bool] | None:
    """Whether the company helps grantees to pay. An offer anywhere outweighs the usual promise to give none.

    公司承诺不为激励对象提供贷款  ->  False
    公司将为激励对象提供借款  ->  True
    """
    statements = [
        statement
        for sentence in prose.having(_pattern("assists"))
        for clause in sentence.split()
        for statement in _assistance_in(prose, clause)
    ]
    return _most_permissive(statements)


def _assistance_in(prose: Prose, clause: Sentence) -> Iterator[Fact[bool]]:
    """An offer counts only if it is the company's or a shareholder's, to grantees. Any other stays unread."""
    for match in _pattern("assists_in_something_else").finditer(clause.text):
        claim(prose.document, clause.place(match.span()))
    clause = clause.without(_pattern("assists_in_something_else"))
    is_to_grantees = bool(_pattern("company_and_grantees").search(clause.text))
    for permission in permissions(prose.document, clause, _pattern("assists"), claims=False):
        if permission.is_allowed and not is_to_grantees:
            continue
        claim(prose.document, permission.place)
        if permission.is_allowed:
            yield clause.says(True, permission.span)
        elif promise := _pattern("no_assistance").search(clause.text):
            yield clause.says(False, promise.span())


def read_retention(prose: Prose) -> Figure | None:
    """The share that directors and officers keep to the end of their term.

    获授总量的20%锁定至任期考核合格后  ->  1/5
    """
    return prose.figure(_pattern("retained_share"), "ratio")


def read_deferral(prose: Prose, scope: Scope, awards: dict[str, Award]) -> None:
    """Fill in whether each award's failed tranche may carry forward. One clause that lets it outweighs all others.

    未达标的，不得递延至下期  ->  False
    未达标的，可以递延至下期  ->  True
    """
    statements = list(_deferral_statements(prose, scope))
    forfeiture = next(prose.own(_pattern("failed_tranche_lapses")), None)
    for instrument, award in awards.items():
        award.deferral = _most_permissive([fact for instruments, fact in statements if instrument in instruments])
        if not award.deferral and forfeiture:
            award.deferral = forfeiture.says(False)


def _most_permissive(statements: list[Fact[bool]]) -> Fact[bool] | None:
    return max(statements, key=lambda statement: statement.value, default=None)


def _deferral_statements(prose: Prose, scope: Scope) -> Iterator[tuple[Instruments, Fact[bool]]]:
    for sentence in prose.own(_pattern("defers")):
        if not sentence.text or sentence.under(pattern("draft", "accounting")):
            continue
        is_about_failure = bool(_pattern("conditions_not_met").search(sentence.text))
        for clause in sentence.split():
            for statement in _deferrals_in(prose, clause, is_about_failure):
                yield scope.within(clause.text, clause.passage), statement


def _deferrals_in(prose: Prose, clause: Sentence, is_about_failure: bool) -> Iterator[Fact[bool]]:
    """To put off what has not failed, such as an exercise that falls in a blackout, is no deferral."""
    for permission in permissions(prose.document, clause, _pattern("defers")):
        start, _ = permission.span
        phrase = clause.text[:start].rpartition("，")[2] + clause.text[start:].partition("，")[0]
        if _pattern("defers_something_else").search(phrase):
            continue
        if is_about_failure or not permission.is_allowed:
            yield clause.says(permission.is_allowed, permission.span)


def read_share_sources(prose: Prose, scope: Scope, awards: dict[str, Award]) -> None:
    """Fill in where each award's shares come from. A sentence on that instrument alone outranks one on several.

    股票来源为向激励对象定向发行  ->  new-issue
    """
    statements = []
    for sentence in prose.own(_pattern("source_of_shares")):
        if source := _source_in(sentence):
            statements.append((scope.within(sentence.text, sentence.passage), source))
    statements.sort(key=lambda statement: len(statement[0]))
    for instrument, award in awards.items():
        award.source = next((source for instruments, source in statements if instrument in instruments), None)


def _source_in(sentence: Sentence) -> Fact[str] | None:
    subject = _pattern("source_of_shares").search(sentence.text)
    if not subject:
        return None
    issued = _pattern("new_issue").search(sentence.text, subject.end())
    bought_back = _pattern("buy_back").search(sentence.text, subject.end())
    if issued and bought_back:
        return sentence.says("both")
    if issued:
        return sentence.says("new-issue")
    if bought_back:
        return sentence.says("buy-back")
    return None
