"""What a file is, told from what it holds: the one function behind `--with`, `papers:` and the page."""

import os

from ..core import nodes
from ..core.errors import InputError
from .kinds import CONFIGURATION_KIND, PLAN_FILE, PRICES, ROSTER
from .sources import is_plan_file

_SHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".et")
_PLAN_KEYS = {"company", "plan", "awards", "grantees", "timeline", "draft"}
_CONFIGURATION_KEYS = {
    *("lang", "fail_on", "fail_on_unknown", "select", "ignore", "severities"),
    *("paths", "exclude", "rules", "closures", "waivers"),
}


def recognise(data: bytes, path: str) -> str:
    """One of `FILE_KINDS`. Raises InputError for a file that can't be read at all.

    >>> recognise("姓名,职务\\n甲,经理".encode(), "1.csv"), recognise(b"date,volume,amount", "2.csv")
    ('roster', 'prices')
    >>> recognise("# 关于甲公司股票期权激励计划的法律意见书".encode(), "3.md"), recognise(b"lang: zh", "4.yaml")
    ('legal-opinion', 'configuration')
    """
    if is_plan_file(path):
        return _kind_of_structured_file(data, path)
    if is_sheet(path):
        if _holds_prices(data, path):
            return PRICES.name
        return ROSTER.name

    from ..formats.read import read_document
    from ..reading.kind import kind_of

    kind = kind_of(read_document(data, path))
    if kind == "other" and path.lower().endswith(".txt"):
        return _kind_of_tabbed_text(data, path) or kind
    return kind


def is_sheet(path: str) -> bool:
    return path.lower().endswith(_SHEET_SUFFIXES)


def _kind_of_structured_file(data: bytes, path: str) -> str:
    """One that is faulty, or is neither, counts as a plan file, whose reader then says what is wrong."""
    if "jililint" in os.path.basename(path):  # A browser drops the dot of `.jililint.yaml` on saving.
        return CONFIGURATION_KIND
    try:
        top = nodes.parse(data, path).root.value
    except InputError:
        return PLAN_FILE.name
    if isinstance(top, dict) and _PLAN_KEYS.isdisjoint(top) and not _CONFIGURATION_KEYS.isdisjoint(top):
        return CONFIGURATION_KIND
    return PLAN_FILE.name


def _holds_prices(data: bytes, path: str) -> bool:
    from ..formats.sheets import read_sheets
    from ..reading.daily_prices.export import find_export

    return any(find_export(sheet) for sheet in read_sheets(data, path))


def _kind_of_tabbed_text(data: bytes, path: str) -> str | None:
    """Vendors and spreadsheets save tables as `.txt` too."""
    from ..reading.rosters.entries import read_roster

    try:
        if _holds_prices(data, path):
            return PRICES.name
        read_roster(data, path, {})
    except InputError:
        return None
    return ROSTER.name
