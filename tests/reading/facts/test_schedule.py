import pytest
from extracted import MIXED, extracted, periods, schedule, table, value

HALVES = [(12, 24, "50%"), (24, 36, "50%")]
THIRDS = [(24, 36, "1/3"), (36, 48, "1/3"), (48, 60, "1/3")]


@pytest.mark.parametrize(
    "blocks",
    [
        [schedule(*HALVES)],
        [table("期次|时间|比例（%）", "第一次|12-24个月|50", "第二次|24-36个月|50")],
        [table("期次|时间|比例", "第1期|满一年后至满两年内|50%", "第2期|满两年后至满三年内|50%")],
        [table("批次|限售期|时间|比例", "第一批|12个月|期满后12个月内|50%", "第二批|24个月|期满后12个月内|50%")],
        [table("期次|第一期|第二期", "时间|12个月后至24个月内|24个月后至36个月内", "比例|50%|50%")],
        [table("期次|时间|比例", "第一期|12个月后至|50%", "|24个月内|", "第二期|24个月后至36个月内|50%")],
        [table("期次|时间|比例", "第一期第二期|12个月后至24个月内止24个月后至36个月内止|50%50%")],
        [table("期次|时间|比例|累计比例", "第一期|12个月后至24个月内|50%|50%", "第二期|24个月后至36个月内|50%|100%")],
        ["第一期：授予12个月后至24个月内，解除限售50%；第二期：授予24个月后至36个月内，解除限售50%。"],
    ],
)
def test_each_way_of_printing_a_schedule(blocks):
    award = extracted(*blocks).awards[0]
    assert (periods(award.tranches), award.other_schedules) == (HALVES, None)


def test_prose_alone_leaves_the_closes_unknown():
    award = extracted("限售期分别为12个月、24个月，各期解除限售的比例分别为50%、50%。").awards[0]
    assert periods(award.tranches) == [(12, None, "50%"), (24, None, "50%")]


def test_a_share_that_cannot_be_read_stays_unknown():
    award = extracted(schedule((12, 24, "50%"), (24, 36, "待定"))).awards[0]
    assert periods(award.tranches) == [(12, 24, "50%"), (24, 36, None)]


def test_reserve_and_class_schedules():
    award = extracted(
        "第一类激励对象的安排如下：",
        schedule(*THIRDS),
        "第二类激励对象的安排如下：",
        schedule(*HALVES),
        "若预留部分在2027年授出，安排如下：",
        schedule(*HALVES),
    ).awards[0]
    others = [(one.name.value, one.reserve.value, periods(one.tranches)) for one in award.other_schedules]
    assert periods(award.tranches) == THIRDS
    assert others == [("第二类激励对象", False, HALVES), ("预留部分在2027年授出", True, HALVES)]


def test_a_period_may_open_from_one_grant_and_close_from_the_other():
    mixed = table("期次|时间|比例", "第一期|首次授予24个月后至预留授予36个月内|100%")
    tranche = extracted(schedule(*HALVES), "预留部分如下：", mixed).awards[0].other_schedules[0].tranches[0]
    assert (tranche.from_grant.value, tranche.to_grant.value) == ("first", "reserve")


def test_each_instrument_has_its_own_schedule():
    awards = extracted(schedule(*THIRDS, word="行权", origin="授权"), schedule(*HALVES), title=MIXED).awards
    found = [(periods(award.tranches), award.counted_from.value) for award in awards]
    assert found == [(HALVES, "registration"), (THIRDS, "grant")]


def test_tables_of_targets_and_of_valuation_are_no_schedules():
    award = extracted(
        table("期次|营业收入增长率", "第一个解除限售期|20%"),
        "# 第九章 会计处理",
        table("期次|期限|比例", "第一个解除限售期|12个月|30%"),
    ).awards[0]
    assert award.tranches is None


@pytest.mark.parametrize(
    ("text", "months"),
    [
        ("本激励计划的有效期自授予之日起至全部解除限售之日止，最长不超过48个月。", 48),
        ("本计划有效期为五年。", 60),
        ("本激励计划自授予之日起至全部解除限售之日止，最长不超过72个月。", 72),
        ("本激励计划有效期最长不超过60个月。预留部分的有效期最长不超过36个月。", 60),
        ("在本激励计划有效期内，离职后不超过6个月的不得转让。", None),
    ],
)
def test_the_term(text, months):
    term = extracted(text).plan.term_months
    assert (value(term), term.others if term else ()) == (months, ())


def test_the_plans_term_is_its_longest_instruments():
    plan = extracted("股票期权的有效期为60个月，限制性股票的有效期为48个月。", title=MIXED)
    assert ([award.term_months.value for award in plan.awards], plan.plan.term_months.value) == ([48, 60], 60)


def test_a_table_printed_again_is_a_further_schedule_only_if_it_differs():
    def award(again):
        return extracted("# 第五章 安排", schedule(*HALVES), "# 第八章 条件", schedule(*again)).awards[0]

    changed = [(12, 24, "60%"), (24, 36, "40%")]
    assert award(HALVES).other_schedules is None
    assert periods(award(changed).other_schedules[0].tranches) == changed
    assert [other.text for other in award(changed).tranches[0].share.others] == ["60%"]


def test_prose_supplies_the_shares_that_a_table_lacks():
    windows = table("期次|时间", "第一期|12个月后至24个月内", "第二期|24个月后至36个月内")
    assert periods(extracted("各期解除限售的比例分别为50%、50%。", windows).awards[0].tranches) == HALVES


def test_years_in_a_target_are_no_months():
    targets = table("期次|目标|比例", "第一个解除限售期|两年内净利润累计一亿元|50%", "第二个解除限售期|三年内翻番|50%")
    assert extracted(schedule(*HALVES), "目标如下：", targets).awards[0].other_schedules is None
