"""A rule's `fix`: the exact change of words that puts a finding right.

fix: hit                                   # its words give way to its `right`
fix: {old: "{hit.groups[0]}", new: "{year}", when: count(awards) == 1}
"""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ..core.changes import Fix, distinct_changes
from ..core.fact import Place
from ..core.logic import Unknown, lift
from ..core.text import Text
from ..results import Verdict
from .closures import Compiled, Evaluator
from .expressions import Compiler
from .scope import Scope
from .syntax import ExpressionError
from .templates import compile_template
from .types import TRUTH


class FixRecipe(NamedTuple):
    """The keys under `fix`, compiled. Each may be absent."""

    when: Evaluator | None
    at: Evaluator | None
    old: Evaluator | None
    new: Evaluator | None


def compile_fix(source: str | dict[str, str], compiler: Compiler) -> FixRecipe:
    if isinstance(source, str):
        source = {"at": source}
    if "at" not in source and "new" not in source:
        raise ExpressionError("fix 应有 new 或 at。", "A fix needs new or at.")

    def compiled(key: str, compile_source: Callable[[str], Evaluator]) -> Evaluator | None:
        if key not in source:
            return None
        return compile_source(source[key])

    return FixRecipe(
        when=compiled("when", lambda condition: compiler.expression(condition, TRUTH).value),
        at=compiled("at", lambda things: compiler.expression(things).run),
        old=compiled("old", lambda template: _compile_words(template, compiler)),
        new=compiled("new", lambda template: _compile_words(template, compiler)),
    )


def _compile_words(template: str, compiler: Compiler) -> Evaluator:
    """A template that gives None where a value in it is unknown, so that 未知 is never written into a draft."""
    values: list[Compiled] = []

    def compile_value(source: str) -> Compiled:
        values.append(compiler.expression(source))
        return values[-1]

    fill = compile_template(template, "zh", compile_value)

    def words(scope: Scope) -> str | None:
        if any(isinstance(lift(value.run(scope)), Unknown | None) for value in values):
            return None
        return str(fill(scope))

    return words


def fixes_of(recipe: FixRecipe, scope: Scope, own_place: Place) -> tuple[Fix, ...]:
    """A fix for every place that the recipe names, or none at all: half a change is worse than none."""
    if recipe.when and recipe.when(scope) is not True:
        return ()
    old = None
    if recipe.old and (old := recipe.old(scope)) is None:
        return ()
    things = [own_place]
    if recipe.at:
        things = list(_each(recipe.at(scope)))
    fixes: list[Fix] = []
    for thing in things:
        new = getattr(thing, "right", None) or None
        if recipe.new:
            new = recipe.new(scope)
        made = _fixes_at(_place_of(thing), old, new, scope)
        if not made:
            return ()
        fixes += made
    return tuple(dict.fromkeys(fixes))


def _each(value: Any) -> Iterator[Any]:
    if not isinstance(value, list):
        yield value
        return
    for item in value:
        yield from _each(item)


def _place_of(thing: Any) -> Any:
    place = getattr(thing, "place", thing)
    if callable(place):
        return place()
    return place


def _fixes_at(place: Any, old: str | None, new: Any, scope: Scope) -> list[Fix]:
    """Only a draft, a summary or a paper is changed: never a plan file, a sheet or the version that was approved."""
    if not isinstance(place, Place) or not place.anchor or not isinstance(new, str):
        return []
    from ..reading.fixes import fixes_at  # A plan file's check imports no reader of drafts.

    filing = scope.context.filing
    documents = [filing.draft, *(paper.document for paper in filing.papers)]
    if filing.summary:
        documents.append(filing.summary.draft)
    for document in documents:
        if document and document.path == place.path:
            return fixes_at(document, place, old, new)
    return []


def unexpected_fixes(expected: dict[str, str], verdict: Verdict) -> Text | None:
    """How a verdict's fixes differ from an example's `fixes`, which maps old words to new. None if they agree."""
    got = distinct_changes(fix for finding in verdict.findings for fix in finding.fixes)
    if set(got) == set(expected.items()):
        return None
    wanted, found = _as_mapping(list(expected.items())), _as_mapping(got)
    return Text(f"修改应为 {wanted}，实为 {found}。", f"Expected the fixes {wanted}, got {found}.")


def _as_mapping(changes: list[tuple[str, str]]) -> str:
    return "{" + ", ".join(f"{old}: {new}" for old, new in changes) + "}"
