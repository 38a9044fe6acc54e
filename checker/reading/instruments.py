"""Which instruments some words name, and which of them a plan uses."""

from collections import Counter

from ..core.vocabulary import pattern, patterns
from .prose import Prose

Instruments = tuple[str, ...]
CLASSES = ("restricted-1", "restricted-2")
_EITHER_CLASS = "restricted"
_ALL = (*CLASSES, "option", "sar")
_STATEMENT_LENGTH = 60
_BORNE_OUT = 12
"""An instrument that the draft says it uses must have a twelfth of the mentions of the commonest one."""
_MANY_MENTIONS = 20


def instruments_in(text: str, by: str) -> set[str]:
    """The instruments that a text names (`by` is "nouns"), or whose own terms it uses ("verbs").

    >>> sorted(instruments_in("限制性股票的归属", "nouns")), sorted(instruments_in("限制性股票的归属", "verbs"))
    (['restricted-1', 'restricted-2'], ['restricted-2'])
    """
    found = {name for name, term in patterns("draft", by).items() if term.search(text)}
    if _EITHER_CLASS in found and found.isdisjoint(CLASSES):
        found.update(CLASSES)
    return found - {_EITHER_CLASS}


def instruments_of(prose: Prose) -> Instruments:
    """Those that the title or a statement such as 激励工具为股票期权 names, provided that the text bears them out."""
    nouns, statement = _mentions(prose, "nouns"), _statement_of_form(prose)
    found = {name for name in ("option", "sar") if _is_used(name, nouns, prose.title, statement)}
    if _is_used(_EITHER_CLASS, nouns, prose.title, statement):
        found.update(_classes_used(nouns, _mentions(prose, "verbs"), prose.title + statement))
    return tuple(name for name in _ALL if name in found)


def _mentions(prose: Prose, by: str) -> Counter[str]:
    return Counter({name: len(term.findall(prose.text)) for name, term in patterns("draft", by).items()})


def _statement_of_form(prose: Prose) -> str:
    opening = pattern("draft", "introduces_instruments")
    matches = filter(None, (opening.search(sentence.text) for sentence in prose.own(opening)))
    return "\n".join(match.string[match.end() :][:_STATEMENT_LENGTH] for match in matches)


def _is_used(name: str, nouns: Counter[str], title: str, statement: str) -> bool:
    noun, most = patterns("draft", "nouns")[name], max(nouns.values())
    if noun.search(title):
        return True
    if noun.search(statement):
        return nouns[name] * _BORNE_OUT >= most
    if instruments_in(title, "nouns") and nouns[name] < _MANY_MENTIONS:
        return False  # The title names another, and a few mentions are an earlier plan's or a template's.
    return nouns[name] * 3 >= most > 0


def _classes_used(nouns: Counter[str], verbs: Counter[str], declared: str) -> Instruments:
    """Class 1 stock is unlocked and class 2 stock vests, so the verbs tell them apart where the name does not."""
    busiest = max(CLASSES, key=lambda name: verbs[name])
    if all(nouns[name] and verbs[name] * 4 >= verbs[busiest] > 0 for name in CLASSES):
        return CLASSES
    named = [name for name in CLASSES if patterns("draft", "nouns")[name].search(declared)]
    if borne_out := tuple(name for name in named if verbs[name] * _BORNE_OUT >= verbs[busiest]):
        return borne_out
    if verbs[busiest]:
        return (busiest,)
    return (max(CLASSES, key=lambda name: nouns[name]),)
