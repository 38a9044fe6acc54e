"""Weights, what the prose says of a scale, and layouts of targets that once looked like slips."""

import pytest
from target_drafts import HEAD, by_period, in_brief, performance_in, table

import jililint

RULES = ["target-years", "target-threshold", "target-mismatch", "target-scale"]
TARGETS = by_period("以2025年为基数，2026年营业收入增长率不低于10%", "以2025年为基数，2027年营业收入增长率不低于20%")
GRADES = table("考核结果|A|B|C", "解除限售比例|100%|80%|0")


def result_of(body):
    (result,) = jililint.check(("草案.md", (HEAD + body).encode()), select=RULES).files
    return result


def said(body):
    return [finding.message.en for finding in result_of(body).findings]


def short_of_a_whole(weights, total):
    return [f"The weights, {weights}, add up to {total} and not to 100%."]


@pytest.mark.parametrize(
    "layout",
    [
        table("考核指标|权重", "营业收入|60%", "净利润|{}"),
        table("考核指标|权重", "营业收入|60%", "净利润|{}", "合计|100%"),
        table("考核指标|营业收入|净利润", "指标权重|60%|{}"),
        "营业收入的权重为60%，净利润的权重为{}。",
        "营业收入和净利润的权重分别为60%和{}。",
        "公司层面解除限售比例X=X1×60%+X2×{}。",
        "业绩完成率P=60%×A/Am+{}×B/Bm。",
    ],
)
def test_weights_make_a_whole(layout):
    assert said(TARGETS + layout.format("40%")) == []
    assert said(TARGETS + layout.format("30%")) == short_of_a_whole("60%、30%", "90%")


def test_each_period_has_its_own_weights():
    rows = ["第一期|营业收入|50%", "第一期|净利润|50%", "第二期|营业收入|70%", "第二期|净利润|40%"]
    assert said(table("期间|指标|权重", *rows)) == short_of_a_whole("70%、40%", "110%")


@pytest.mark.parametrize(
    "body",
    [
        "业务单元人员的考核权重为10%，其他人员的考核权重为60%。",
        "公司层面解除限售比例X=80%+(A-An)/(Am-An)×20%。",
        table("考核指标|权重", "营业收入|33%", "净利润|33%", "毛利率|33%"),
        "考核结果分为A-优秀、B-合格、C-不合格三个档次。\n\n" + GRADES,
        "考核结果为B的，解除限售比例为80%。\n\n" + GRADES,
        "考核结果为B及以上的，可按不低于80%的比例解除限售。\n\n" + GRADES,
        "另须以2022年为基数，2025年营业收入增长率不低于5%，方可实施本计划。",
        "对标企业共3家，见下表：\n\n" + table("股票代码|名称", "600999|甲", "NYSE:YI|乙", "SEHK:99|丙"),
        "若2026年净利润不高于1亿元，则当期不得解除限售。",
    ],
)
def test_what_only_looks_like_a_slip(body):
    assert said(TARGETS + body) == []


def test_a_ratio_in_the_prose_is_that_of_the_table():
    body = TARGETS + GRADES + "考核结果为“B”的，解除限售比例为70%。"
    assert said(body) == ["The text gives 70% for B, but the table says 80%."]


def test_a_condition_of_the_grant_is_no_ceiling():
    (finding,) = result_of("授予条件：2025年净资产收益率不高于8%。\n\n" + TARGETS).findings
    assert (finding.rule, "净资产收益率 in 2025" in finding.message.en) == ("target-threshold", True)


@pytest.mark.parametrize(("trigger", "count"), [("3.5", 0), ("3.6", 1)])
def test_a_list_shares_its_last_unit(trigger, count):
    targets = table(
        "解除限售期|考核年度|营业收入触发值（亿元）|营业收入目标值（亿元）", "第一期|2026|3.5|4", "第二期|2027|4.5|5"
    )
    prose = f"2026-2027年营业收入触发值分别为{trigger}、4.5亿元，目标值分别为4、5亿元。"
    assert len(said(targets + prose)) == count


def periods_of(body):
    return [in_brief(period) for schedule in performance_in(body).targets for period in schedule.periods]


def test_a_unit_after_a_colon_is_no_metric():
    body = table("解除限售期|考核年度|甲业务收入目标值单位：亿元|营业收入目标值单位：亿元", "第一期|2026|9|48")
    assert periods_of(body) == ["2026: 甲业务收入 9亿元; 营业收入 48亿元"]


def test_years_may_head_the_targets():
    body = "单位：亿元\n\n" + table("考核指标|权重|2026年目标值|2027年目标值", "净利润|60%|3|4", "营业收入|40%|30|40")
    assert periods_of(body) == ["2026: 净利润 3亿元; 营业收入 30亿元", "2027: 净利润 4亿元; 营业收入 40亿元"]


def test_rows_that_ran_together_are_parted_by_their_sentences():
    body = table("解除限售期|业绩考核目标", "第一期第二期|2026年净利润不低于1亿元。2027年净利润不低于2亿元。")
    assert periods_of(body) == ["2026: 净利润 1亿元", "2027: 净利润 2亿元"]


def test_an_unread_threshold_leaves_only_its_own_rule_unknown():
    body = table("解除限售期|考核年度|业绩考核目标", "第一期|2026|净利润不低于1亿元", "第二期|2027|Y=S×(1+62%)")
    outcomes = {verdict.rule.id: verdict.outcome for verdict in result_of(body).verdicts}
    assert [rule for rule, outcome in outcomes.items() if outcome == "unknown"] == ["target-threshold"]
