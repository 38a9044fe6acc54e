"""What a dropped file is taken for."""

import os

from ..core.errors import InputError
from ..core.text import Text
from ..filing.sources import NamedBytes, bytes_of, is_plan_file
from ..formats.read import read_document
from ..formats.sheets import read_sheets
from ..reading.daily_prices.export import find_export
from ..reading.kind import classify, kind_of

ROLES = {
    "draft": Text("草案", "Draft"),
    "summary": Text("摘要", "Summary"),
    "papers": Text("配套文件", "Related paper"),
    "roster": Text("激励对象名单", "Roster"),
    "prices": Text("日行情", "Daily prices"),
    "amends": Text("已获批的原计划", "Approved plan"),
    "earlier": Text("上一稿", "Previous draft"),
    "plan": Text("计划文件", "Plan file"),
    "unused": Text("不使用", "Not used"),
}
LINKED_ROLES = ("draft", "summary", "roster", "prices", "amends", "papers")
"""Those that are also keys of a plan file."""
SHARED_ROLES = ("papers", "unused")
"""Those that several files may have at once."""
_SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".et", ".csv", ".tsv")


def role_of(file: NamedBytes) -> str:
    """The role that a file's contents suggest. Raises InputError, with the command's message, if it can have none.

    >>> role_of(NamedBytes("a.csv", "日期,成交量,成交额\\n2026-01-14,500,10000".encode()))
    'prices'
    """
    data = bytes_of(file)
    if is_plan_file(file.name):
        return "plan"
    suffix = os.path.splitext(file.name)[1].lower()
    if suffix in (*_SHEET_SUFFIXES, ".txt") and _holds_prices(file):
        return "prices"
    if suffix in _SHEET_SUFFIXES:
        read_sheets(data, file.name)
        return "roster"
    document = read_document(data, file.name)
    kind = kind_of(document)
    if kind == "roster":
        return "roster"
    if kind in ("draft", "summary", "other"):
        return classify(document)
    return "papers"


def _holds_prices(file: NamedBytes) -> bool:
    try:
        return any(map(find_export, read_sheets(file.data, file.name)))
    except InputError:
        return False
