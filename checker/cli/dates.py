"""`jililint dates`."""

import click

from .. import api
from ..core.errors import InputError
from ..reports.agenda import as_json, as_text
from . import console
from .console import language
from .files import print_problem
from .options import both, config_option, configure, format_option, lang_option, typed_as


@click.command(
    help=both(
        "推算可授予日、各项期限和各期的起止交易日。",
        "Show the lawful grant days, the deadlines, and each tranche's window.",
    )
)
@click.argument("plan")
@click.option(
    "--instrument",
    metavar="NAME",
    callback=typed_as("instrument"),
    help=both("只看单独授予该激励工具的日期。", "The days for a grant of this instrument alone."),
)
@format_option("text", "json")
@config_option
@lang_option
def dates(plan: str, instrument: str | None, format_: str, config: str | None) -> None:
    try:
        agenda = api.dates(plan, config=configure(config, [plan]), instrument=instrument)
    except InputError as error:
        if format_ == "json":
            print_problem(plan, error)
        raise
    if format_ == "json":
        console.show(as_json(agenda, language()), for_people=False)
    else:
        console.show(as_text(agenda, language(), console.wants_colour(), console.width()))
