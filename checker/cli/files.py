"""`jililint extract`, `init` and `schema`: the commands that print a file."""

import json
from typing import Any

import click

from .. import api
from ..core.errors import InputError
from ..core.text import Text
from ..plan import model, writing
from ..plan.schema import schema_of
from ..plan.template import template
from ..run.settings import Configuration
from . import console
from .console import language
from .options import both, configure, format_option, lang_option
from .output import write_new

output_option = click.option(
    "--output", "-o", metavar="FILE", help=both("写入一个新文件。", "Write to a new file, not to the screen.")
)


def _print(text: str, path: str | None) -> None:
    """To a new file if one is named, and otherwise to the screen."""
    if path:
        write_new(path, text.encode("utf-8", "replace"))
    else:
        console.show(text, for_people=console.on_terminal())


def as_json(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"


def print_problem(path: str, error: InputError) -> None:
    """A program that asked for JSON gets JSON."""
    _print(as_json({"path": path, "problem": error.say(language())}), None)


@click.command(help=both("读取草案，输出对应的计划文件。", "Print the plan file that is read from a draft."))
@click.argument("draft")
@format_option("yaml", "json")
@output_option
@lang_option
def extract(draft: str, format_: str, output: str | None) -> None:
    configure(paths=[draft])
    try:
        plan = api.read_facts(draft)
    except InputError as error:
        if format_ == "json" and not output:
            print_problem(draft, error)
        raise
    if format_ == "json":
        _print(as_json(writing.as_data(plan)), output)
    else:
        _print(writing.as_yaml(plan, language()), output)


@click.command(
    help=both("输出带注释的计划文件模板。", "Print a commented plan file to start from, or write it to FILE.")
)
@click.argument("file", required=False)
@output_option
@lang_option
def init(file: str | None, output: str | None) -> None:
    configure()
    _print(template(language()), file or output)


@click.command(
    help=both("输出计划文件、配置或规则文件的 JSON Schema。", "Print the JSON Schema of plan, config or rule files.")
)
@click.argument("kind", type=click.Choice(["plan", "config", "rule"]), default="plan")
@output_option
@lang_option
def schema(kind: str, output: str | None) -> None:
    if kind == "rule":
        from ..engine.validation import rule_schema

        json_schema = rule_schema()
    elif kind == "config":
        json_schema = schema_of(Configuration, Text("配置文件", "jililint configuration"))
    else:
        json_schema = schema_of(model.Plan, Text("股权激励计划", "jililint plan file"))
    _print(as_json(json_schema), output)
