"""What the commands share: help in both languages, common options, and the configuration."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any, TypeVar

import click

from ..core.logic import lift
from ..plan import values
from ..run.checking import Checker
from ..run.settings import find_configuration, read_configuration
from .console import early_language, language

F = TypeVar("F", bound=Callable[..., Any])


def both(zh: str, en: str) -> str:
    """Help text, which is needed before any option is read, so no configuration bears on it."""
    return zh if early_language() == "zh" else en


def _remember_language(context: click.Context, _: click.Parameter, value: str | None) -> None:
    context.meta["language"] = value


def _date(_: click.Context, __: click.Parameter, text: str | None) -> date | None:
    try:
        day: date | None = None if text is None else values.read("date", text).value
    except values.BadValueError as error:
        raise click.BadParameter(error.message.say(language())) from None
    return day


def format_option(*formats: str) -> Callable[[F], F]:
    return click.option(
        "--format",
        "format_",
        type=click.Choice(formats, case_sensitive=False),
        default=formats[0],
        help=both("输出格式。", "The form of the output."),
    )


lang_option = click.option(
    "--lang",
    type=click.Choice(["zh", "en"], case_sensitive=False),
    is_eager=True,
    expose_value=False,
    callback=_remember_language,
    help=both("输出语言；默认随系统。", "The language; by default the locale's."),
)
as_of_option = click.option(
    "--as-of",
    metavar="DATE",
    callback=_date,
    help=both("按该日的规定检查，代替草案的日期。", "Use the law of this day, not that of the plan's date."),
)
config_option = click.option(
    "--config",
    metavar="FILE",
    help=both("配置文件；默认向上查找 .jililint.yaml。", "The configuration; by default .jililint.yaml, found upward."),
)
rules_option = click.option(
    "--rules", metavar="DIR", multiple=True, help=both("自有规则所在的文件夹。", "A folder of your own rules.")
)


def make_checker(config: str | None, paths: Sequence[str] = (), rules: Sequence[str] = (), **more: Any) -> Checker:
    configuration = read_configuration(config) if config else find_configuration(paths)
    meta = click.get_current_context().meta
    meta["language"] = meta.get("language") or lift(configuration.lang)
    return Checker(configuration, date.today(), rule_folders=tuple(rules), **more)
