"""What the commands share: help in both languages, common options, and the configuration."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any, TypeVar

import click

from .. import api
from ..core.logic import lift
from ..core.text import Text
from ..filing.kinds import LINKED_KINDS
from ..plan import values
from ..run.arguments import folders_of
from ..run.checking import Checker
from ..run.settings import Configuration, ConfigurationError
from .console import early_language, language

F = TypeVar("F", bound=Callable[..., Any])


def both(zh: str, en: str) -> str:
    """Help text, which is needed before any option is read, so no configuration bears on it."""
    return Text(zh, en).say(early_language())


def _remember_language(context: click.Context, _: click.Parameter, value: str | None) -> None:
    context.meta["language"] = value


def typed_as(kind: str) -> Callable[[click.Context, click.Parameter, str | None], Any]:
    """The callback of an option whose value is spelt as in a plan file."""

    def read(_: click.Context, __: click.Parameter, text: str | None) -> Any:
        if text is None:
            return None
        try:
            return values.read(kind, text).value
        except values.BadValueError as error:
            raise click.BadParameter(error.message.say(language())) from None

    return read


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
    callback=typed_as("date"),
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


def link_options(command: F) -> F:
    """An option such as `--summary FILE` for each kind of document that has one."""
    for kind in reversed(LINKED_KINDS):  # The help lists last what is added first.
        if kind.option_help:
            command = click.option(f"--{kind.name}", metavar="FILE", help=both(*kind.option_help))(command)
    return command


def configure(config: str | None = None, paths: Sequence[str] = ()) -> Configuration:
    """Read the configuration, and speak its language from here on unless `--lang` names one."""
    meta = click.get_current_context().meta
    try:
        configuration = api.configuration_for(paths, config)
    except ConfigurationError as error:
        meta["language"] = meta.get("language") or error.language
        raise
    meta["language"] = meta.get("language") or lift(configuration.lang)
    return configuration


def make_checker(config: str | None, rules: Sequence[str] = ()) -> Checker:
    """For the commands that are about the rules themselves."""
    return Checker(configure(config), date.today(), rule_folders=folders_of(rules))
