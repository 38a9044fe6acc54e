"""`jililint extract`, `init` and `schema`: the commands that print a file."""

import json
from typing import Any

import click

from ..core.errors import InputError
from ..core.text import Text
from ..filing.load import open_filing
from ..plan import model, writing
from ..plan.schema import schema_of
from ..plan.template import template
from ..run.settings import Configuration
from . import console
from .console import language
from .options import both, format_option, lang_option, make_checker
from .output import write_new

output_option = click.option(
    "--output", "-o", metavar="FILE", help=both("写入一个新文件。", "Write to a new file, not to the screen.")
)


def _print(text: str, path: str | None) -> None:
    if not path:
        console.show(text, for_people=console.on_terminal())
    else:
        write_new(path, text.encode("utf-8", "replace"))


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
    make_checker(None, [draft])
    try:
        plan = open_filing(draft).facts
    except InputError as error:
        if format_ == "json" and not output:
            print_problem(draft, error)
        raise
    _print(as_json(writing.as_data(plan)) if format_ == "json" else writing.as_yaml(plan, language()), output)


@click.command(
    help=both("输出带注释的计划文件模板。", "Print a commented plan file to start from, or write it to FILE.")
)
@click.argument("file", required=False)
@output_option
@lang_option
def init(file: str | None, output: str | None) -> None:
    make_checker(None)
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

        found = rule_schema()
    elif kind == "config":
        found = schema_of(Configuration, Text("配置文件", "jililint configuration"))
    else:
        found = schema_of(model.Plan, Text("股权激励计划", "jililint plan file"))
    _print(as_json(found), output)
