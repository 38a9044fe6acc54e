"""Lawful wordings that come close to a clause's cue, and unlawful ones in words that the rules' examples don't use."""

from pathlib import Path

import pytest
from clause_drafts import class_1, found

from jililint.core.vocabulary import rules_folder

RULES = [*(path.stem for path in Path(rules_folder(), "clauses").glob("*.yaml")), "clause-blackout", "clause-posting"]

LAWFUL = [
    "激励对象成为独立董事或监事等不能持有公司股票的人员时，其尚未解除限售的限制性股票由公司按授予价格加上银行同期"
    "存款利息回购。",
    "激励对象辞职、因个人原因被解除劳动关系的，尚未解除限售的股票由公司按授予价格与回购时股票市价孰低值回购。",
    "激励对象获授的限制性股票在额外锁定期满后，可以依法转让。",
    "本激励计划授予的限制性股票自解锁之日起即可转让。",
    "个人考核未达到解除限售条件的，其余满足条件的激励对象仍可解除限售。",
    "公司达到业绩考核目标的，激励对象因个人考核原因不能解除限售的部分由公司回购注销。",
    "公司满足业绩考核目标的，激励对象个人考核不合格则当期不得归属。",
    "公司发生上述第1条规定情形之一的，激励对象不再享有继续解除限售的权利。",
    "激励对象发生上述第2条规定情形之一的，公司将终止其参与本计划的权利，其他激励对象不受影响。",
    "公司发生控制权变更的，本计划正常实施，不存在加速行权的安排。",
    "无论公司控制权是否变更，激励对象均不能加速行权或提前解锁。",
    "董事会对本计划作出决议须经无关联关系董事过半数通过，再提交股东会。",
    "股东会就本计划表决时，赞成票不得少于出席会议股东所持表决权的三分之二，方为通过。",
    "除非获得出席会议的股东所持表决权百分之六十七以上同意，本计划不得通过。",
    "本次不涉及关联董事，无需回避表决。",
    "董事每年转让股份不超过所持总数的25%，所持股份不超过1000股的，可一次全部转让。",
    "董事在离职后180日内不得转让其所持股份。",
    "公示期少于10天的，公司应当补足。",
    "公司终止本计划的，须自公告之日起三个月后才可以再次审议股权激励计划。",
    "公司未能在60日内完成上述工作的，不得继续授予，也不得延期。",
    "超过12个月未明确激励对象的，预留权益不再有效。",
    "授予价格不得低于面值；若经调整后低于面值，则按面值执行。",
    "经派息调整后，若P小于1，则P为1。",
    "公司在发生增发新股的情况下，限制性股票的数量和授予价格均保持不变，不因此调整。",
    "股票期权各行权期结束后，未行权的当期期权不再继续有效，由公司注销。",
    "律师事务所经核查后可出具法律意见书，公司方可授予。",
    "发生争议的，在协商期间任何一方不得提起诉讼；协商不成的，可向法院起诉。",
    "下列期间一律不得行权：1、年报和半年报公告前15日内；2、季报以及业绩预告、快报公告前"
    "5日内；3、对股价有较大影响的重大事件，从其发生或提交决策之日起，到对外公布当天为止。",
    "激励对象可在除下列期间以外的交易日行权：1、年度报告、半年度报告公告前15日内；2、季度报告、业绩预告、业绩"
    "快报公告前5日内；3、重大事件发生至披露期间。",
    "股东会审议通过本计划后，董事会根据授权决定激励对象名单的变更。",
    "股东会审议通过本计划后，激励对象发生职务变更的，由董事会决定其权益的处理。",
    "股东会审议通过后，因激励对象终止劳动关系而回购的，由董事会决定。",
]

UNLAWFUL = [
    ("本计划由出席股东会的股东所持表决权的二分之一以上同意。", "clause-vote", "error", "majority"),
    ("作为激励对象的董事及关联董事可以回避表决。", "clause-recusal", "error", "directors"),
    ("本计划经股东会审议通过后，董事会有权自行决定终止本计划。", "clause-amendment", "error", "ending"),
    ("计划终止的，自公告之日起30日内不再审议股权激励计划。", "clause-lapse", "error", "wait"),
    ("激励对象可将尚未解除限售的股票质押给银行。", "clause-transfer", "error", "disposal"),
    ("董事在离职后90日内，不得转让所持股份。", "clause-officer-sales", "error", "after leaving"),
    ("激励对象成为独立董事的，其已获授的股票不作变更。", "clause-forfeiture", "error", "barred"),
    ("最近6个月内被证券交易所认定为不适当人选；", "clause-bars", "error", "sanction look back"),
    ("监事会无需就本计划是否有利于公司，是否损害股东利益发表意见。", "clause-reviews", "error", "no opinion"),
    ("披露文件有虚假记载的，激励对象可以保留已获得的利益。", "clause-promises", "error", "return"),
    ("授予日必须为工作日。", "clause-days", "error", "trading day"),
]


def all_findings(text):
    return [(rule, *finding) for rule in RULES for finding in found(rule, class_1(text))]


@pytest.mark.parametrize("text", LAWFUL)
def test_a_lawful_wording_draws_no_finding(text):
    assert all_findings(text) == []


@pytest.mark.parametrize(("text", "rule", "severity", "subject"), UNLAWFUL)
def test_one_mistake_draws_one_finding(text, rule, severity, subject):
    assert all_findings(text) == [(rule, severity, subject)]
