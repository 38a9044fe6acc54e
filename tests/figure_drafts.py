"""Short drafts for the rules on figures, and what those rules find in them."""

from datetime import date

from jililint.core.calendar import Calendar
from jililint.engine.evaluate import evaluate, setting_for
from jililint.engine.loading import load_rulebook
from jililint.filing.load import open_filing
from jililint.filing.sources import NamedBytes

TITLE = "# 示例科技股份有限公司2026年限制性股票激励计划（草案）"
SIZE = "本激励计划拟向激励对象授予限制性股票500万股，占本激励计划公告时公司股本总额20,000万股的2.50%。"
SPLIT = SIZE + "其中首次授予400万股，预留100万股。"
HEADER = "姓名|职务|获授数量（万股）|占授予总量的比例|占股本总额的比例"
_IDS = ("stated-percentage", "stated-total", "adjustment-formula", "expense-table")
_BOOK = load_rulebook()


def table(*rows):
    lines = [f"|{row}|" for row in rows]
    return "\n".join([lines[0], "|---" * (rows[0].count("|") + 1) + "|", *lines[1:]])


def verdicts(*blocks, title=TITLE):
    filing = open_filing(NamedBytes("draft.md", "\n\n".join([title, *blocks]).encode()))
    rules = [rule for rule in _BOOK.rules.values() if rule.info.id in _IDS]
    found = evaluate(rules, setting_for(filing, _BOOK.law, Calendar(), date(2026, 3, 2)))
    return {verdict.rule.id: verdict for verdict in found}


def findings(*blocks, **options):
    return [finding for verdict in verdicts(*blocks, **options).values() for finding in verdict.findings]


def marked(finding):
    return finding.place.excerpt[finding.place.start : finding.place.end]


def mistakes(*blocks, **options):
    """Each finding's rule, its severity, the words that it marks, and what it says they should be."""
    return [
        (found.rule, found.severity, marked(found), found.message.zh.partition("应为")[2].split("（")[0].rstrip("。"))
        for found in findings(*blocks, **options)
    ]
