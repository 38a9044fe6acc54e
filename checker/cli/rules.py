"""`jililint rules`, `explain` and `test`: the commands about rules."""

import os
from collections.abc import Iterator

import click

from ..core.errors import Fault, refusal
from ..core.text import Text, suggest
from ..core.vocabulary import rules_folder
from ..engine.examples import examples_of, failure_of
from ..engine.explanation import explanation
from ..engine.loading import is_built_in, load_rulebook, with_examples
from ..engine.pattern_examples import read_topic, vocabulary_files
from ..reports import catalogue
from ..reports.terminal import safe
from ..results import Explanation
from ..run.waivers import STALE_WAIVER
from . import console
from .console import language
from .options import both, config_option, format_option, lang_option, make_checker, rules_option

_STALE_WAIVER = Explanation(STALE_WAIVER, "none", (), ())


@click.command(help=both("列出全部规则。", "List the rules."))
@format_option("text", "json", "markdown")
@rules_option
@config_option
@lang_option
def rules(format_: str, rules: tuple[str, ...], config: str | None) -> None:
    book = make_checker(config, rules=rules).book
    found = [*map(explanation, book.rules.values()), _STALE_WAIVER]
    console.show(catalogue.listing(found, format_, language()), for_people=format_ == "text")


@click.command(help=both("说明一条规则：依据、适用期间和示例。", "Explain one rule, with its law, dates and examples."))
@click.argument("rule")
@format_option("text", "json")
@rules_option
@config_option
@lang_option
def explain(rule: str, format_: str, rules: tuple[str, ...], config: str | None) -> None:
    book = make_checker(config, rules=rules).book
    if rule not in book.rules and rule != STALE_WAIVER.id:
        mend = suggest(rule, book.rules)
        raise refusal("", f"没有 {rule} 这条规则。{mend.zh}", f"There is no rule {rule}. {mend.en}")
    found = explanation(with_examples(book.rules[rule])) if rule in book.rules else _STALE_WAIVER
    console.show(catalogue.one(found, format_, language(), console.width()), for_people=format_ == "text")


def _within(path: str, places: tuple[str, ...]) -> bool:
    return any((os.path.realpath(path) + os.sep).startswith(os.path.realpath(place) + os.sep) for place in places)


def _ancestors(path: str) -> Iterator[str]:
    path = os.path.abspath(path)
    while path != (parent := os.path.dirname(path)):
        yield path
        path = parent


@click.command(
    help=both(
        "运行规则文件中的示例；默认为全部规则。",
        "Run the examples in the rule files in DIR; by default, of every rule.",
    )
)
@click.argument("folders", metavar="[DIR]...", nargs=-1)
@config_option
@lang_option
def test(folders: tuple[str, ...], config: str | None) -> int:
    configuration = make_checker(config).configuration
    # A checkout's own rules are tested in place of the installed ones.
    built_in = next((up for folder in folders for up in _ancestors(folder) if is_built_in(up)), rules_folder())
    own = [
        folder for folder in [*configuration.located(configuration.rules), *folders] if not _within(folder, (built_in,))
    ]
    book = load_rulebook(own, thorough=len(own) < len(folders) or not folders, built_in=built_in)
    chosen = [rule for rule in book.rules.values() if not folders or _within(rule.tree.path, folders)]
    if not chosen and not any(_within(path, folders) for path in vocabulary_files(built_in)):
        raise refusal(folders[0], "其中没有规则文件。", "It holds no rule file.")
    passed, faults = 0, []
    for rule in chosen:
        examples = list(examples_of(rule))
        if not examples:
            faults.append(
                Fault(rule.place(), Text("该规则没有示例。请添加 examples。", "The rule has no examples. Add some."))
            )
        for example in examples:
            if failure := failure_of(example):
                faults.append(Fault(example.place, Text(*(f"{example.name}: {words}" for words in failure))))
            else:
                passed += 1
    for path in vocabulary_files(built_in):
        if not folders or _within(path, folders):
            patterns, undocumented = read_topic(path)
            failures = [fault for entry in patterns for fault in entry.failures()]
            passed += sum(len(entry.matches) + len(entry.misses) for entry in patterns) - len(failures)
            faults += undocumented + failures
    total = Text(f"{passed} 个示例通过，{len(faults)} 个未通过", f"{passed} passed, {len(faults)} failed")
    console.show("".join(safe(fault.say(language())) + "\n" for fault in faults) + total.say(language()) + "\n")
    return int(bool(faults))
