"""Which rules a run uses, by `select` and `ignore`."""

from collections.abc import Iterable, Sequence

from ..core.errors import Fault, InputError, refusal
from ..core.fact import Fact, Place
from ..core.text import Text, suggest
from ..engine.loading import Rulebook
from .settings import Configuration
from .waivers import STALE_WAIVER

_LONGEST_NAME_SHOWN = 60


def rule_names(given: str | Iterable[str]) -> tuple[str, ...]:
    """The names in one text or in several, parted by commas or spaces.

    >>> rule_names("pool-cap"), rule_names(["size，price", "term-cap"])
    (('pool-cap',), ('size', 'price', 'term-cap'))
    """
    if isinstance(given, str):
        given = [given]
    return tuple(" ".join(given).replace("，", " ").replace(",", " ").split())


def chosen_ids(
    book: Rulebook, configuration: Configuration, select: Sequence[str], ignore: Sequence[str]
) -> frozenset[str]:
    """The ids to run. `select` replaces the configuration's choice, and `ignore` adds to what it leaves out."""
    regraded = [Fact(name, severity.place) for name, severity in (configuration.severities or {}).items()]
    waived = [waiver.rule for waiver in configuration.waivers or []]
    require_known_rules(book, [*regraded, *waived])

    ignored = [Fact(name) for name in ignore]
    if select:
        selected = [Fact(name) for name in select]
    else:
        selected = configuration.select or [Fact("*")]
        ignored += configuration.ignore or []
    chosen = _ids_named(book, selected) - _ids_named(book, ignored)
    if not chosen:
        raise refusal(
            "", "所有规则都已排除，没有可运行的规则。", "Every rule is left out, so nothing would be checked."
        )
    return chosen


def _ids_named(book: Rulebook, names: list[Fact[str]]) -> frozenset[str]:
    """The rules that these name: by id, by group, or by a prefix that ends in `*`."""
    groups = {rule_id: rule.data.get("group", "house") for rule_id, rule in book.rules.items()}
    groups[STALE_WAIVER.id] = None
    found: set[str] = set()
    for name in names:
        if name.value.endswith("*"):
            ids = [rule_id for rule_id in groups if rule_id.startswith(name.value[:-1])]
        else:
            ids = [rule_id for rule_id, group in groups.items() if name.value in (rule_id, group)]
        if not ids:
            raise InputError([_no_such_rule(book, name)])
        found.update(ids)
    return frozenset(found)


def require_known_rules(book: Rulebook, names: Iterable[Fact[str] | None]) -> None:
    """Raise InputError with a fault for each name that is no rule's id."""
    unknown = [name for name in names if name and name.value not in book.rules and name.value != STALE_WAIVER.id]
    if unknown:
        raise InputError(_no_such_rule(book, name) for name in unknown)


def _no_such_rule(book: Rulebook, name: Fact[str]) -> Fault:
    shown, suggestion = name.value[:_LONGEST_NAME_SHOWN], suggest(name.value, book.rules)
    message = Text(f"没有 {shown} 这条规则。{suggestion.zh}", f"There is no rule {shown}. {suggestion.en}")
    return Fault(name.place or Place(""), message)
