"""What a dropped file is taken for."""

import re

from .. import api
from ..core.errors import refusal
from ..core.text import Text
from ..filing.enclosures import later_notice, name_of_kind
from ..filing.kinds import CONFIGURATION_KIND, LATER_NOTICES, PAPER_KINDS
from ..filing.sources import NamedBytes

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
OTHER_KIND = "other"
"""The kind of a document that is no draft and no known paper."""


def kind_of_file(file: NamedBytes) -> str:
    """What `jililint.recognise` says. Raises InputError for a file that the page has no use for."""
    kind = api.recognise(file)
    if kind in LATER_NOTICES:
        raise later_notice(kind, file.name)
    if kind == CONFIGURATION_KIND:
        raise refusal(
            file.name,
            "这是配置文件。配置须在生成本页时写入，请联系提供本页的同事。",
            "This is a configuration, which can only be built into the page. Ask whoever gave you the page.",
        )
    return kind


def role_for(kind: str) -> str:
    """The role that a file of this kind takes until the user gives it another.

    >>> role_for("prices"), role_for("legal-opinion")
    ('prices', 'papers')
    """
    if kind in PAPER_KINDS:
        return "papers"
    return kind


def overriding_kind(role: str, kind: str) -> str | None:
    """The kind as which a file must be read, where its role says otherwise than its contents."""
    if role == "papers" and kind not in PAPER_KINDS:
        return OTHER_KIND
    if role in ("draft", "summary") and kind != role:
        return role
    return None


def roles_offered(kind: str) -> dict[str, Text]:
    """Every role, with a paper under its own name, such as 法律意见书."""
    if kind in PAPER_KINDS and kind != OTHER_KIND:
        name = name_of_kind(kind)
        return ROLES | {"papers": Text(name.zh, re.sub("^(?:an?|the) ", "", name.en).capitalize())}
    return ROLES
