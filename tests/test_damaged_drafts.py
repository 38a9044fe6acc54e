"""However a draft is damaged, it is checked or refused: no reader or rule crashes on it."""

import random
import re
from datetime import date

import pytest
from clause_drafts import CLASS_2
from figure_drafts import table
from slip_drafts import MIXED

from jililint.core.errors import OtherDocumentError
from jililint.filing.sources import NamedBytes
from jililint.run.checking import Checker
from jililint.run.selection import Target
from jililint.run.settings import Configuration

TARGETS_AND_EXPENSE = "\n\n".join(
    [
        "## 第二十章 业绩考核",
        table(
            "归属期|考核年度|目标值（Am）|触发值（An）",
            "第一个归属期|2026年|以2025年营业收入为基数，增长率不低于20%|15%",
            "第二个归属期|2027年|2026年至2027年累计净利润不低于1.5亿元|1.2亿元",
        ),
        table("业绩完成度|公司层面归属比例", "A≥Am|100%", "An≤A＜Am|A/Am×100%", "A＜An|0"),
        table("考核分数|S≥80|60≤S＜80|S＜60", "个人层面归属比例|100%|80%|0%"),
        "## 第二十一章 会计处理",
        "公司用Black-Scholes模型计算公允价值，假设2026年7月授予，参数如下：",
        "1、标的股价：20.00元/股",
        "2、有效期分别为：12个月、24个月",
        "3、历史波动率：13.50%、15.20%",
        "4、无风险利率：1.50%、2.10%",
        "5、股息率：0.50%",
        table("需摊销的总费用（万元）|2026年|2027年|2028年", "1,200.00|450.00|600.00|150.00"),
    ]
)
NUMBER = re.compile(r"\d[\d,.]*|[一二三四五六七八九十两]+")
ODD_NUMBERS = ["0", "0.00", "-1", "", "9" * 29, "0.000000001", "9999", "13", "1/0", "零", "半", "一百二", "1.2.3"]
ODD_WORDS = ["不", "|", "%", "万", "（", "）", "、", "，", "。", "至", "≥", "个月", "年", "预留", "\n", "\n\n## "]


def damaged(draft, chance, edits):
    """The draft with some numbers made odd, words added or dropped, and lines lost, repeated or swapped."""
    lines = draft.split("\n")
    for _ in range(edits):
        filled = [number for number, line in enumerate(lines) if line]
        at, other = chance.choice(filled), chance.choice(filled)
        line, cut = lines[at], chance.randrange(len(lines[at]))
        numbers = list(NUMBER.finditer(line))
        edit = chance.choice(["number", "number", "number", "numbers", "add", "drop", "lose", "repeat", "swap"])
        if edit == "number" and numbers:
            start, end = chance.choice(numbers).span()
            lines[at] = line[:start] + chance.choice(ODD_NUMBERS) + line[end:]
        elif edit == "numbers":
            lines[at] = NUMBER.sub(chance.choice(ODD_NUMBERS), line)
        elif edit == "add":
            lines[at] = line[:cut] + chance.choice(ODD_WORDS) + line[cut:]
        elif edit == "drop":
            lines[at] = line[:cut] + line[cut + chance.randint(1, 12) :]
        elif edit == "lose":
            del lines[at]
        elif edit == "repeat":
            lines.insert(at, line)
        elif edit == "swap":
            lines[at], lines[other] = lines[other], line
    return "\n".join(lines)


def crash_in(checker, text):
    """Why it was refused, unless that is because it no longer reads as a draft."""
    report = checker.check(Target(NamedBytes("草案.md", text.encode()), named=True)).report
    if report.problem and not isinstance(report.problem, OtherDocumentError):
        return str(report.problem)
    return None


@pytest.fixture(scope="module")
def checker():
    return Checker(Configuration(), date(2026, 6, 1))


@pytest.mark.parametrize("seed", range(12))
def test_a_damaged_draft_crashes_nothing(checker, seed):
    chance = random.Random(seed)
    body = damaged(chance.choice([CLASS_2, MIXED]), chance, edits=8)
    assert crash_in(checker, f"{body}\n\n{damaged(TARGETS_AND_EXPENSE, chance, edits=4)}") is None
