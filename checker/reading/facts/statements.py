"""What a draft says in words: the source of its shares, deferral, assistance, retention, and what it vouches for."""

from collections.abc import Iterator
from functools import partial

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern, patterns
from ...plan.model import Award
from ..prose import Prose
from ..scope import Instruments, Scope
from ..sentence import Sentence

_words = partial(pattern, "draft-statements")


def read_declarations(prose: Prose) -> list[Fact[str]] | None:
    """Words that the draft contradicts elsewhere vouch for nothing, unless they state the exception."""
    found = []
    for rule, vouching in patterns("draft-statements", "declares").items():
        if not vouching.search(prose.text):
            continue  # A pattern may look past its sentence, to the items of the list that it opens.
        contrary = patterns("draft-statements", "contradicts").get(rule)
        contradicted = contrary and contrary.search(prose.text)
        for sentence, match in prose.matches(vouching):
            if not contradicted or _words("excepting").search(sentence.text):
                found.append(sentence.says(rule, match.span()))
                break
    return found or None


def read_assistance(prose: Prose) -> Fact[bool] | None:
    """An offer of assistance anywhere outweighs the usual promise to give none."""
    promised = None
    for sentence in prose.having(_words("assistance_word")):
        for clause in sentence.split():
            offer = _words("assistance").search(clause.text)
            if offer and not _words("refused").search(clause.text, 0, offer.end()):
                return clause.says(True, offer.span("offer"))
            if not promised and (promise := _words("no_assistance").search(clause.text)):
                promised = clause.says(False, promise.span())
    return promised


def read_retention(prose: Prose) -> Figure | None:
    return prose.figure(_words("retention"), "ratio")


def _deferrals(clause: Sentence, failing: bool) -> Iterator[Fact[bool]]:
    """`failing` is whether its sentence is about conditions that are not met."""
    denied = _words("negative").search(clause.text)
    for part in clause.split("，"):
        match = _words("deferral").search(part.text)
        if not match or _words("not_a_tranche").search(part.text):
            continue
        allowed = bool(_words("allowed").search(part.text)) and not _words("no_deferral").search(part.text)
        if failing if allowed else denied:
            yield part.says(allowed, match.span())


def _deferral_clauses(prose: Prose, scope: Scope) -> Iterator[tuple[Instruments, Fact[bool]]]:
    for sentence in prose.own(_words("deferral")):
        failing = bool(_words("failure").search(sentence.text))
        for clause in sentence.split():
            if found := max(_deferrals(clause, failing), key=lambda fact: fact.value, default=None):
                yield scope.within(clause.text, clause.passage), found


def _source(sentence: Sentence) -> Fact[str] | None:
    subject = _words("source_subject").search(sentence.text)
    if not subject:
        return None
    issued, bought = (_words(name).search(sentence.text, subject.end()) for name in ("new_issue", "buy_back"))
    if not issued and not bought:
        return None
    return sentence.says("both" if issued and bought else "new-issue" if issued else "buy-back")


def read_award_statements(prose: Prose, scope: Scope, awards: dict[str, Award]) -> None:
    """Fills in each award. One clause that lets a tranche carry forward outweighs any that forbid it."""
    deferrals = list(_deferral_clauses(prose, scope))
    forfeit = next(prose.own(_words("forfeited")), None)
    sources = [(sentence, source) for sentence in prose.own(_words("source_subject")) if (source := _source(sentence))]
    for instrument, award in awards.items():
        own = [fact for about, fact in deferrals if instrument in about]
        award.deferral = max(own, key=lambda fact: fact.value, default=forfeit.says(False) if forfeit else None)
        about = [(scope.within(sentence.text, sentence.passage), source) for sentence, source in sources]
        fitting = sorted((pair for pair in about if instrument in pair[0]), key=lambda pair: len(pair[0]))
        award.source = fitting[0][1] if fitting else None
