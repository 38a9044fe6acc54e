"""The answers of the self-check forms that were given."""

from ...core.fact import Fact, Place
from ...filing.paper import Paper
from ...reading.papers.self_check import Answer, read_adviser, read_form
from ..context import Context


def answers(context: Context) -> list[Answer]:
    """Each answer on a known subject, in every self-check form."""
    return [answer for form in _forms(context) for answer in read_form(form.document).answers]


def unread(context: Context) -> list[Place]:
    """The questions on a known subject whose answers could not be read, and any form in which none could."""
    return [place for form in _forms(context) for place in read_form(form.document).unread]


def adviser(context: Context) -> list[Fact[bool]]:
    """Whether the head of each form names an independent financial adviser."""
    return [named for form in _forms(context) if (named := read_adviser(form.document))]


def _forms(context: Context) -> list[Paper]:
    return [paper for paper in context.filing.own_papers if paper.kind == "self-check"]
