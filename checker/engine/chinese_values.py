"""The limits of a rule file and the facts of a plan file, put into Chinese by their titles."""

import re
from typing import Any

from ..core.vocabulary import entries, words
from ..plan.keys import Key, keys_of
from ..plan.model import Award, Grantee, Plan, Tranche
from ..plan.values import choices

_ENGLISH_WORD = re.compile(r"[a-z]{2}")
_TRUTHS = {"true": "是", "false": "否"}
_NOT_GIVEN = "未提供"
_ITEMS = {Award: "第{}种激励工具", Tranche: "第{}期", Grantee: "第{}名激励对象"}


def has_english(text: str) -> bool:
    """Whether there is an English word or key in it. A symbol such as P0 or Am is none."""
    return bool(_ENGLISH_WORD.search(text))


def limits_in_chinese(written: dict[str, Any]) -> str:
    """A limit without a title, such as a firm's own, keeps its name.

    >>> limits_in_chinese({"lock_months": "12", "blackout_days": {"annual": "15"}, "house_term": "48"})
    '授予至首次行使权益的最短间隔：12个月；公告前的窗口期：年度报告15日；house_term：48'
    """
    titles = words("limit-titles", "titles")
    parts = []
    for name, value in written.items():
        title, unit = titles.get(name, name), ""
        if isinstance(title, dict):
            title, unit = title["title"], title["unit"]
        parts.append(f"{title}：{_limit(value, unit)}")
    return "；".join(parts)


def _limit(value: Any, unit: str) -> str:
    if isinstance(value, str):
        return _word(value) + unit
    if not value:
        return "无"
    if isinstance(value, dict):
        text = "，".join(_pair(_word(name), _limit(item, unit)) for name, item in value.items())
    else:
        text = "、".join(_limit(item, unit) for item in value)
    if has_english(text):
        return f"共{len(value)}项"  # It is a table for the rule's own use.
    return text


def _pair(name: str, value: str) -> str:
    if value[:1].isdigit():
        return name + value
    return f"{name} → {value}"


def _word(value: str) -> str:
    """The Chinese for a value that is chosen from any list, or else the value itself."""
    own_words: dict[str, str] = _TRUTHS | words("limit-titles", "values")
    if value in own_words:
        return own_words[value]
    for kind in entries("values"):
        if value in choices(kind):
            return choices(kind)[value].name.zh
    return value


def change_in_chinese(path: str, value: Any) -> str:
    """One entry of an example's `set`. A step that is no key of a plan file stays as it is.

    >>> change_in_chinese("company.board", "star"), change_in_chinese("timeline.granted", None)
    ('上市板块：科创板', '首次授予日：未提供')
    >>> change_in_chinese("awards.0.tranches.1.from", "20")
    '第2期的起始月数：20'
    """
    titles: list[str] = []
    key: Key | None = None
    record: Any = Plan
    for step in path.split("."):
        if key and key.by:
            titles[-1] += f"（{_entry(key, step)}）"
            key = key._replace(by="")
        elif key and step.isdigit():
            titles[-1] = _ITEMS.get(key.kind, titles[-1] + "第{}项").format(int(step) + 1)
        elif isinstance(record, type) and step in keys_of(record):
            if key and not key.many:
                titles.pop()  # A heading, such as the company, adds nothing to the titles under it.
            key = keys_of(record)[step]
            titles.append(key.title.zh)
            record = key.kind
        else:
            titles.append(step)
    if len(titles) > 1 and titles[0] == _ITEMS[Award].format(1):
        del titles[0]  # The example plan has only the one.
    return f"{'的'.join(titles)}：{_fact(key, value)}"


def _entry(key: Key, name: str) -> str:
    if key.by == "days":
        return f"前{name}个交易日"
    return _word(name)


def _fact(key: Key | None, value: Any) -> str:
    if value is None or key is None:
        return _NOT_GIVEN
    if isinstance(value, list):
        return "、".join(_fact(key, item) for item in value) or "无"
    if isinstance(value, dict):
        return f"（{'，'.join(_field(key, name, item) for name, item in value.items())}）"
    if not key.holds_records and value in choices(key.kind):
        return choices(key.kind)[value].name.zh
    return _TRUTHS.get(value, str(value))


def _field(key: Key, name: str, value: Any) -> str:
    if key.by:
        return f"{_entry(key, name)}：{_fact(key._replace(by=''), value)}"
    if key.holds_records and (inner := keys_of(key.kind).get(name)):
        return f"{inner.title.zh}：{_fact(inner, value)}"
    return name
