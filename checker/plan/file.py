"""A plan file, YAML or JSON, read into a Plan with all of its faults listed at once."""

from contextlib import suppress

from ..core.errors import OtherDocumentError, refusal
from ..core.fact import Fact, Place
from ..core.nodes import Node, parse
from ..core.vocabulary import pattern, words
from .contradictions import contradictions
from .keys import read_record
from .model import Grant, Grantee, Plan
from .tidy import tidy
from .ties import note_standing, standing_in
from .values import BadValueError, board_of, read

SUFFIXES = (".yaml", ".yml", ".json")
_TELLING_KEYS = {"company", "plan", "awards", "grantees", "timeline", "draft"}
"""A file with none of these is some other YAML or JSON."""


def read_plan_file(data: bytes, path: str) -> Plan:
    """The facts that a plan file states. Raises InputError with every fault that it has.

    >>> plan = read_plan_file("company: {code: 600999, board: 主板, share_capital: 1亿股}".encode(), "plan.yaml")
    >>> plan.company.board.value, int(plan.company.share_capital.value)
    ('sse-main', 100000000)
    """
    tree = parse(data, path)
    top = tree.root.value
    if not isinstance(top, dict) or _TELLING_KEYS.isdisjoint(map(tidy, top)):
        raise refusal(
            Place(path, 1),
            "这不是计划文件：其中没有 company、plan、awards 或 draft。可用 jililint init 生成模板。",
            "This is no plan file: it has no company, plan, awards or draft. jililint init prints one to start from.",
            OtherDocumentError,
        )
    _name_main_board(tree.root)
    plan = read_record(Plan, tree.root, tree)
    for grantee in plan.grantees or []:
        _read_group_in_name(grantee)
        _read_tie_in_post(grantee)
    for grant in plan.timeline.grants or []:
        _read_reserve_in_name(grant)
    tree.faults.extend(contradictions(plan, path))
    tree.raise_faults()
    return plan


def _name_main_board(root: Node) -> None:
    """A main board that is given without its exchange takes it from the code."""
    board, code = root.find(["company", "board"]), root.find(["company", "code"])
    if not isinstance(board.value, str) or not isinstance(code.value, str):
        return
    if tidy(board.value) not in words("codes", "main_board"):
        return
    implied = board_of(tidy(code.value))
    if implied in words("codes", "main_boards"):
        board.value = implied


def _read_group_in_name(grantee: Grantee) -> None:
    """A row copied from a table may show by its name that it is a group's, as 核心骨干（9人） does."""
    name = grantee.name
    if not name or grantee.count or grantee.group:
        return
    text = tidy(name.value)
    if not pattern("roster", "group").search(text):
        return
    if heads := pattern("figures", "people").search(text):
        with suppress(BadValueError):
            grantee.count = read("count", heads[0], name.place)
    if not grantee.count:
        grantee.group = Fact(True, name.place, name.text)


def _read_reserve_in_name(grant: Grant) -> None:
    """A grant named 预留第二批 is from the reserve, unless it says otherwise."""
    if grant.name and not grant.reserve and pattern("typed", "reserve_grant").search(tidy(grant.name.value)):
        grant.reserve = Fact(True, grant.name.place, grant.name.text)


def _read_tie_in_post(grantee: Grantee) -> None:
    if grantee.post and (standing := standing_in(grantee.post.value)):
        note_standing(grantee, standing, grantee.post.place)
