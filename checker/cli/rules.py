"""`jililint rules`, `explain` and `test`: the commands about rules."""

import click

from ..core.errors import refusal
from ..core.text import Language, Text, suggest
from ..engine.explanation import explanation
from ..engine.loading import load_rulebook, with_examples
from ..engine.testing import run_examples
from ..reports import catalogue
from ..reports.terminal import safe
from ..results import Explanation
from ..run.waivers import STALE_WAIVER
from . import console
from .console import language
from .options import both, config_option, format_option, lang_option, make_checker, rules_option

_STALE_WAIVER = Explanation(STALE_WAIVER, "none", (), ())
"""It is reported as a rule is, though it has no rule file."""


def _language_of_limits(format_: str) -> Language:
    """JSON keeps the names that rule files use, since programs read it."""
    if format_ == "json":
        return "en"
    return language()


@click.command(help=both("列出全部规则。", "List the rules."))
@format_option("text", "json", "markdown")
@click.option(
    "--names",
    is_flag=True,
    help=both("改为列出规则文件可用的名称（英文，Markdown）。", "List the names that rule files may use, as Markdown."),
)
@rules_option
@config_option
@lang_option
def rules(format_: str, names: bool, rules: tuple[str, ...], config: str | None) -> None:
    if names:
        from ..engine.public_names import names_page  # It imports every analysis.

        console.show(names_page(load_rulebook()), for_people=False)
        return
    book = make_checker(config, rules=rules).book
    found = [*(explanation(rule, _language_of_limits(format_)) for rule in book.rules.values()), _STALE_WAIVER]
    console.show(catalogue.listing(found, format_, language()), for_people=format_ == "text")


@click.command(help=both("说明一条规则：依据、适用期间和示例。", "Explain one rule, with its law, dates and examples."))
@click.argument("rule")
@format_option("text", "json")
@rules_option
@config_option
@lang_option
def explain(rule: str, format_: str, rules: tuple[str, ...], config: str | None) -> None:
    book = make_checker(config, rules=rules).book
    if rule in book.rules:
        found = explanation(with_examples(book.rules[rule]), _language_of_limits(format_))
    elif rule == STALE_WAIVER.id:
        found = _STALE_WAIVER
    else:
        hint = suggest(rule, book.rules)
        raise refusal("", f"没有 {rule} 这条规则。{hint.zh}", f"There is no rule {rule}. {hint.en}")
    console.show(catalogue.one(found, format_, language(), console.width()), for_people=format_ == "text")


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
    results = run_examples(folders, configuration.located(configuration.rules))
    passed, failed = results.passed, len(results.faults)
    total = Text(f"{passed} 个示例通过，{failed} 个未通过", f"{passed} passed, {failed} failed")
    lines = [safe(fault.say(language())) for fault in results.faults]
    console.show("\n".join([*lines, total.say(language())]) + "\n")
    return int(failed > 0)
