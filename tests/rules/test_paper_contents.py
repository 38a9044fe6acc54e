"""What each kind of paper must hold, in the layouts and wordings of several firms and exchanges."""

import random
from datetime import date, timedelta
from fractions import Fraction

import pytest

import jililint
from jililint.core.numerals import decimal
from jililint.filing.load import open_filing
from jililint.filing.sources import NamedBytes

PLAN = """\
company: {name: 样本精密股份有限公司, code: 600999, share_capital: 2亿股, par_value: 1, state_control: none}
plan: {announced: 2026-01-15, term_months: 48, participants: 20, other_plans: 0}
awards:
  - instrument: restricted-1
    total: 200万股
    reserve: 20万股
    price: 12.00
    averages: {1: 18.00, 20: 20.00}
    tranches: [{from: 12, to: 24, share: 50%}, {from: 24, to: 36, share: 50%}]
grantees:
  - {name: 甲一, post: 董事、总经理, shares: 50万股}
  - {name: 核心骨干, count: 19, shares: 130万股}
"""
MIXED = PLAN.replace("grantees:", "  - {instrument: option, total: 100万份, reserve: 0, price: 20.00}\ngrantees:")
MIXED = MIXED[: MIXED.index("grantees:")]
NAME = "2026年限制性股票激励计划"


def paper(title, *paragraphs):
    return "\n\n".join([f"# {title}", *paragraphs])


def files(texts, suffix=".md"):
    return [NamedBytes(f"paper-{number}{suffix}", text.encode()) for number, text in enumerate(texts)]


def verdict(rule, *papers, plan=PLAN, name="plan.yaml", suffix=".md"):
    (report,) = jililint.check([(name, plan.encode())], papers=files(papers, suffix), select=[rule]).files
    assert not report.problem
    return next(each for each in report.verdicts if each.rule.id == rule)


def result(rule, *papers, **options):
    """The severity and the subject of each finding, or the outcome if there is none."""
    found = verdict(rule, *papers, **options)
    return [(finding.severity, finding.subject) for finding in found.findings] or found.outcome


def facts(*papers, plan=PLAN):
    return open_filing(NamedBytes("plan.yaml", plan.encode()), enclosed=files(papers))


# The legal opinion.

SECTIONS = {
    "company": ("公司的情况", "经核查，公司不存在不得实行股权激励的情形。"),
    "content": ("计划的条款", "本所认为，《激励计划（草案）》的主要内容不违反《管理办法》。"),
    "procedure": ("审议情况", "据此，公司已取得现阶段必要的批准。"),
    "participants": ("参加人员", "本所经办律师认为，激励对象的主体资格合法有效。"),
    "disclosure": ("公告", "综上，公司已依法履行现阶段的信息披露义务。"),
    "assistance": ("资金来源", "公司承诺不向参加者提供贷款或其他财务资助。"),
    "harm": ("对公司的影响", "我们认为，本计划没有侵害公司和全体股东的利益。"),
    "recusal": ("表决", "经查验，董事甲一未参与表决，已经回避。"),
}


def opinion(title=f"{NAME}（草案）", without=None):
    sections = [f"## {heading}\n\n{text}" for head, (heading, text) in SECTIONS.items() if head != without]
    return paper(f"关于样本精密股份有限公司{title}的法律意见书", *sections)


def test_an_opinion_may_conclude_section_by_section_under_any_headings():
    assert result("opinion-heads", opinion()) == "pass"


@pytest.mark.parametrize("head", ["content", "disclosure", "assistance", "harm", "recusal", "procedure"])
def test_a_head_that_is_left_out(head):
    assert result("opinion-heads", opinion(without=head)) == [("error", head)]


@pytest.mark.parametrize("words", ["本计划的激励对象不包括公司董事", "审议《提请股东会授权的议案》时，甲一已回避"])
def test_other_words_on_recusal_are_never_a_missing_head(words):
    assert result("opinion-heads", opinion(without="recusal") + f"\n\n{words}。") == "unknown"


def test_the_committees_view_is_not_the_lawyers():
    text = opinion(without="harm") + "\n\n薪酬与考核委员会认为，本计划不存在损害公司利益的情形。"
    (place,) = verdict("opinion-heads", text).unread
    assert "委员会" in place.excerpt


@pytest.mark.parametrize(
    "step", ["首次授予事项", "调整及授予", "预留部分授予", "变更事项", "终止实施", "（草案）之补充法律意见书（一）"]
)
def test_a_later_opinion_is_not_asked_for_the_heads(step):
    assert result("opinion-heads", opinion(NAME + step, without="harm")) == "not-applicable"


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("本计划不涉及关联董事回避表决", [("error", "甲一")]),
        ("激励对象中不包括公司董事，故无需回避", [("error", "甲一")]),
        ("不存在需要回避表决的董事", [("error", "甲一")]),
        ("公司董事均不是激励对象，董事会表决时不涉及回避事项", [("error", "甲一")]),
        ("董事乙二、丙三作为激励对象回避了表决", [("warning", "甲一")]),
        ("董事甲一为激励对象。该董事已回避表决", "pass"),
        ("除甲一外，其他董事均无需回避，关联董事已回避表决", "pass"),
        ("激励对象不包括独立董事，关联董事已回避表决", "pass"),
    ],
)
def test_the_statement_on_recusal(words, expected):
    assert result("opinion-recusal", opinion(without="recusal") + f"\n\n本所认为，{words}。") == expected


def test_a_report_settles_that_there_is_an_adviser():
    cheap = PLAN.replace("price: 12.00", "price: 8.00\n    price_explained: true")
    report = paper(f"关于样本精密股份有限公司{NAME}（草案）之独立财务顾问报告", "本独立财务顾问认为，定价方法合理。")
    assert result("price-floor", opinion(), plan=cheap) != "pass"
    assert result("price-floor", report, plan=cheap) == "pass"


# The appraisal rules.

DRAFT = paper(
    f"样本精密股份有限公司{NAME}（草案）",
    "2026年1月15日",
    "本激励计划拟授予限制性股票100万股，激励对象共计20人。授予价格为10.00元/股。",
    """| 解除限售期 | 业绩考核目标 |
|---|---|
| 第一个解除限售期 | 以2025年营业收入为基数，2026年营业收入增长率不低于15% |
| 第二个解除限售期 | 以2025年营业收入为基数，2027年营业收入增长率不低于30% |""",
    "| 个人考核结果 | A | B | C |\n|---|---|---|---|\n| 个人层面解除限售比例 | 100% | 80% | 0% |",
)
TARGETS = {
    "sentences in cells": DRAFT.split("\n\n")[3],
    "a column for the metric": """| 解除限售期 | 考核年度 | 营业收入较2025年增长率 |
|---|---|---|
| 第一个解除限售期 | 2026年 | 不低于15% |
| 第二个解除限售期 | 2027年 | 不低于30% |""",
    "a list": "第一个解除限售期：以2025年营业收入为基数，2026年营业收入增长率不低于15%；\n\n"
    "第二个解除限售期：以2025年营业收入为基数，2027年营业收入增长率不低于30%。",
}
GRADES = {
    "across": DRAFT.split("\n\n")[4],
    "down": "| 个人考核结果 | 个人层面解除限售比例 |\n|---|---|\n| A | 100% |\n| B | 80% |\n| C | 0 |",
    "worst first": "| 个人考核结果 | 个人层面解除限售比例 |\n|---|---|\n| C | 0 |\n| B | 80% |\n| A | 100% |",
}


@pytest.mark.parametrize("targets", TARGETS)
@pytest.mark.parametrize("grades", GRADES)
def test_the_appraisal_rules_in_several_layouts(targets, grades):
    rules = paper(
        f"样本精密股份有限公司{NAME}实施考核管理办法", "## 公司层面业绩考核", TARGETS[targets], GRADES[grades]
    )

    def severities(text):
        found = verdict("appraisal-rules", text, plan=DRAFT, name="draft.md")
        return [finding.severity for finding in found.findings] or found.outcome

    assert severities(rules) == "pass"
    assert severities(rules.replace("30%", "35%")) == ["error"]
    assert severities(rules.replace("2025年", "2024年")) == ["error", "error"]
    assert severities(rules.replace("80%", "60%")) == ["error"]


# The self-check form.

QUESTIONS = [  # Each in the two ways that forms put it, with the answer of a lawful plan to the first.
    ("上市后最近36个月内是否未出现过未按章程进行利润分配的情形", "上市后最近36个月内出现过未按章程进行利润分配的情形"),
    ("是否未为激励对象提供贷款等财务资助", "是否为激励对象提供贷款等财务资助"),
    ("是否未包括独立董事", "是否包括独立董事"),
    ("最近12个月内是否未被认定为不适当人选", "是否最近12个月内被认定为不适当人选"),
    ("预留比例是否未超过20%", "预留比例是否超过20%"),
    ("登记日与首次解除限售日的间隔是否不少于12个月", "登记日与首次解除限售日的间隔是否少于1年"),
]
LAYOUTS = {
    "table": ("| 序号 | 事项 | 是/否/不适用 | 备注 |\n|---|---|---|---|\n", "| {0} | {1} | {2} | 见草案 |\n", ".md"),
    "ticks": ("| 序号 | 事项 | 是 | 否 | 不适用 |\n|---|---|---|---|---|\n", "| {0} | {1} | {3} | {4} | |\n", ".md"),
    "boxes": ("| 序号 | 事项 | 回答 |\n|---|---|---|\n", "| {0} | {1} | {5} |\n", ".md"),
    "lines": ("序号 事项 是否存在该事项（是/否/不适用）\n", "{0} {1} {2}\n", ".txt"),
    "broken lines": ("", "{0}\n{1}\n{2}\n", ".txt"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("is_negative", [True, False])
def test_the_form_in_either_polarity_and_any_layout(layout, is_negative):
    head, row, suffix = LAYOUTS[layout]

    def form(reversed_at=None):
        text = "上市公司股权激励计划自查表\n\n" + head
        for number, (negative, positive) in enumerate(QUESTIONS, 1):
            is_yes = is_negative != (number == reversed_at)
            marks = ("是", "√", "", "☑是 □否") if is_yes else ("否", "", "√", "□是 ☑否")
            text += row.format(number, negative if is_negative else positive, *marks)
        return text

    assert result("self-check", form(), suffix=suffix) == "pass"
    too_soon = PLAN.replace("from: 12", "from: 11")
    assert result("self-check", form(), plan=too_soon, suffix=suffix) == [("error", "first_lock/restricted-1")]
    for number, topic in enumerate(["dividend", "assistance", "barred_posts", "unsuitable", "reserve"], 1):
        assert result("self-check", form(number), suffix=suffix) == [("warning", f"{topic}/plan")]


def test_a_question_with_no_answer_does_not_take_the_next_ones():
    form = "上市公司股权激励计划自查表\n\n1 预留比例是否超过20%\n\n2 是否未包括独立董事 是\n"
    (place,) = verdict("self-check", form, suffix=".txt").unread
    assert "预留" in place.excerpt


def test_the_checklist_counts_the_answers_that_no_rule_could_verify():
    rows = "| 事项 | 回答 |\n|---|---|\n| 预留比例是否超过20% | 否 |\n| 是否提供财务资助 | 否 |"
    (remark,) = verdict("self-check", paper("股权激励计划自查表", rows)).remarks
    assert remark.zh.startswith("有1项")


def test_a_breach_of_one_instrument_contradicts_only_its_own_question():
    plan = MIXED.replace("price: 20.00}", "price: 20.00, tranches: [{from: 12, to: 24, share: 100%}]}")
    rows = "| 事项 | 回答 |\n|---|---|\n| 各期解除限售比例是否超过50% | 否 |\n| 每期行权比例是否超过50% | 否 |"
    assert result("self-check", paper("股权激励计划自查表", rows), plan=plan) == [("error", "share/option")]


# Resolutions and dates.


def board(votes, attendance="本次会议应到董事7人，实到7人。"):
    return paper(
        "样本精密股份有限公司第二届董事会第五次会议决议公告",
        "会议通知于2026年1月9日发出，会议于2026年1月14日以通讯方式召开。" + attendance,
        "（一）审议通过《关于聘任会计师的议案》",
        "表决结果：同意9票，反对0票，弃权0票。",
        f"（二）审议通过了《关于〈{NAME}（草案）〉及其摘要的议案》",
        *votes.split("\n"),
    )


@pytest.mark.parametrize(
    "votes",
    [
        "表决结果：{}票同意，0票反对，0票弃权，1票回避。",
        "关联董事甲一先生回避了本议案的表决。\n表决情况：赞成{}票、反对0票、弃权0票。",
        "1.议案内容：\n见公告。\n2.议案表决结果：同意{}票；反对0票；弃权0票。\n3.回避表决情况：\n董事甲一回避表决。",
        "董事甲一为激励对象，回避表决。同意票{}票，反对票0票，弃权票0票。",
        "甲一回避表决。同意：{}票 反对：0票 弃权：0票",
    ],
)
def test_the_boards_votes_in_several_wordings(votes):
    assert result("resolution-votes", board(votes.format(6))) == "pass"
    assert result("resolution-votes", board(votes.format(7))) == [("error", "2026-01-14/1")]


def meeting(in_favour, against):
    whole = in_favour + against
    percentages = [decimal(Fraction(100 * count, whole), 4) for count in (in_favour, against)]
    return paper(
        "样本精密股份有限公司2026年第一次临时股东会决议公告",
        "（一）股东会召开的时间：2026年2月3日",
        f"| 出席的股东人数 | 20 |\n|---|---|\n| 出席的股东所持有表决权的股份总数（股） | {whole:,} |",
        f"1、议案名称：关于{NAME}（草案）的议案",
        "| 股东类型 | 同意票数 | 比例（%） | 反对票数 | 比例（%） | 弃权票数 | 比例（%） |\n"
        "|---|---|---|---|---|---|---|\n"
        f"| A股 | {in_favour:,} | {percentages[0]} | {against:,} | {percentages[1]} | 0 | 0.0000 |",
        "（二）涉及重大事项，5%以下股东的表决情况",
    )


def test_two_thirds_in_shanghais_table():
    generator = random.Random(39)
    for _ in range(8):
        against = generator.randint(1, 3 * 10**9)
        assert result("resolution-votes", meeting(2 * against, against)) == "pass"
        assert result("resolution-votes", meeting(2 * against - 1, against)) == [("error", "2026-02-03/1/majority")]


REVIEW = paper(
    f"样本精密股份有限公司董事会薪酬与考核委员会关于{NAME}激励对象名单的公示情况说明及核查意见",
    "公司于2026年1月16日至1月25日在内部公示了名单。",
    "样本精密股份有限公司董事会薪酬与考核委员会",
    "2026年1月27日",
)
PASSED = board("同意6票，反对0票，弃权0票，回避1票。"), REVIEW, meeting(9, 1)


def test_the_papers_supply_the_dates_with_their_places():
    timeline = facts(*PASSED).timeline
    days = [timeline.board_approved, timeline.posted.start, timeline.posted.to, timeline.review_disclosed]
    assert [(str(day.value), day.place.path) for day in [*days, timeline.approved]] == [
        ("2026-01-14", "paper-0.md"),
        ("2026-01-16", "paper-1.md"),
        ("2026-01-25", "paper-1.md"),
        ("2026-01-27", "paper-1.md"),
        ("2026-02-03", "paper-2.md"),
    ]


def test_the_plan_files_date_stands_and_the_difference_is_reported():
    plan = PLAN + "timeline: {approved: 2026-02-04}"
    assert facts(*PASSED, plan=plan).timeline.approved.value == date(2026, 2, 4)
    assert result("paper-dates", *PASSED, plan=plan) == [("error", "approved/2026-02-03")]


def test_a_short_posting_reaches_the_timeline_rule():
    (finding,) = verdict("posting-period", REVIEW.replace("1月25日", "1月23日")).findings
    assert (finding.severity, finding.place.path) == ("error", "paper-0.md")


def test_a_rejected_plan_has_no_day_of_approval():
    assert facts(meeting(1, 1).replace("的议案\n", "的议案\n\n审议结果：不通过\n")).timeline.approved is None


@pytest.mark.parametrize(
    "words",
    [
        f"公司将于2026年2月3日召开股东会，审议通过《{NAME}（草案）》后实施。",
        f"2026年1月14日，董事会薪酬与考核委员会第二次会议审议通过了《{NAME}（草案）》。",
        f"2026年3月2日，第二届董事会第六次会议审议通过了《关于调整〈{NAME}（草案）〉的议案》。",
    ],
)
def test_what_is_not_a_step_of_approval(words):
    timeline = facts(opinion() + "\n\n" + words).timeline
    assert (timeline.board_approved, timeline.approved) == (None, None)


def test_a_second_meeting_or_posting_is_not_a_second_date_for_the_first():
    text = "\n\n".join(
        [
            opinion(f"{NAME}预留授予事项"),
            f"2026年1月14日，第二届董事会第五次会议审议通过了《{NAME}（草案）》。",
            f"2026年1月20日，第二届董事会第六次会议再次审议通过了《{NAME}（草案）》。",
            "2026年1月21日至2026年1月30日，公司公示了名单。",
            "2026年9月1日至2026年9月10日，公司公示了名单。",
            "2026年9月11日，公司披露了《预留授予激励对象名单的公示情况说明》。",
        ]
    )
    assert result("paper-dates", text) == "pass"
    assert facts(text).timeline.review_disclosed is None
    assert result("paper-dates", text.replace("第六次", "第五次")) == [("error", "board_approved/2026-01-20")]


def test_the_posting_of_the_reserves_names_is_not_the_plans():
    timeline = facts(REVIEW.replace("激励对象名单", "预留授予激励对象名单")).timeline
    assert (timeline.posted, timeline.review_disclosed) == (None, None)


# Grants and adjustments.


def notice(*paragraphs, of="首次授予限制性股票", plan_name=NAME):
    return paper(f"样本精密股份有限公司关于向{plan_name}激励对象{of}的公告", *paragraphs)


def granted(day="2026年2月10日", shares="170万股", price="12.00"):
    return f"董事会确定{day}为授予日，以{price}元/股的价格向19名激励对象授予{shares}限制性股票。"


def adjustment(*paragraphs):
    return paper(f"样本精密股份有限公司关于调整{NAME}授予价格的公告", "## 本次调整的主要内容", *paragraphs)


@pytest.mark.parametrize(
    ("rule", "terms", "severity"),
    [
        ("grant-trading-day", {"day": "2026年2月8日"}, "error"),
        ("grant-deadline", {"day": "2026年9月8日"}, "error"),
        ("grant-size", {"shares": "181万股"}, "warning"),
        ("grant-price", {"price": "11.00"}, "warning"),
    ],
)
def test_a_notice_reaches_the_rules_on_grants(rule, terms, severity):
    plan = PLAN + "timeline: {approved: 2026-02-03, reports: [], events: []}"
    assert not verdict(rule, notice(granted()), plan=plan).findings
    (finding,) = verdict(rule, notice(granted(**terms)), plan=plan).findings
    assert (finding.severity, finding.place.path) == (severity, "paper-0.md")


def test_a_grant_that_the_plan_file_gives_by_its_day_is_one_grant():
    plan = PLAN + "timeline: {granted: 2026-02-10, registered: 2026-03-02}"
    (grant,) = facts(notice(granted()), notice(granted()), plan=plan).timeline.grants
    assert (grant.granted.place.path, grant.registered.value.month, grant.shares.value) == ("plan.yaml", 3, 1_700_000)


def test_a_reserve_notice_retells_the_first_grant_without_supplying_it():
    text = notice(
        "## 已履行的程序", granted(), "## 本次授予", granted("2026年9月8日", "20万股"), of="授予预留限制性股票"
    )
    (grant,) = facts(text).timeline.grants
    assert (grant.reserve.value, grant.granted.value.month, grant.shares.value) == (True, 9, 200_000)


def test_each_instrument_has_its_own_figures():
    text = notice(
        "授予日：2026年2月10日",
        "授予数量：股票期权100万份，限制性股票170万股",
        "股票期权行权价格：20.00元/份",
        "限制性股票授予价格：12.00元/股",
        of="首次授予股票期权与限制性股票",
        plan_name="2026年股票期权与限制性股票激励计划",
    )
    grants = facts(text, plan=MIXED).timeline.grants
    assert [(each.instrument.value, each.shares.value, each.price.value) for each in grants] == [
        ("restricted-1", 1_700_000, 12),
        ("option", 1_000_000, 20),
    ]


@pytest.mark.parametrize(
    ("words", "right", "severity"),
    [
        ("每股派发现金红利0.30元（含税）。授予价格由12.00元/股调整为{}元/股。", "11.70", "error"),
        ("每10股派3.000000元人民币现金。调整后的授予价格P=P0-V=12.00-0.30={}元/股。", "11.70", "error"),
        ("每10股送红股1股，转增4股（即每股转增0.4股）。授予价格由每股12元调整为每股{}元。", "8.00", "error"),
        ("每10股派2元。每10股派1元。授予价格由12.00元/股调整为{}元/股。", "11.70", "warning"),
        ("每10股派3元，按总股本折算每股现金红利为0.28元。授予价格由12.00元/股调整为{}元/股。", "11.72", "warning"),
    ],
)
def test_an_adjusted_price_in_several_wordings(words, right, severity):
    assert result("adjustment-notice", adjustment(words.format(right))) == "pass"
    assert [each[0] for each in result("adjustment-notice", adjustment(words.format("11.50")))] == [severity]


def test_two_equal_dividends_are_no_error():
    words = "2025年度权益分派为每10股派1元；2026年半年度权益分派为每10股派1元。授予价格由12.00元/股调整为11.80元/股。"
    assert result("adjustment-notice", adjustment(words)) == "pass"


def test_any_dividend_and_bonus_issue():
    generator = random.Random(46)
    for _ in range(10):
        cash, shares = Fraction(generator.randint(1, 900), 100), generator.randint(1, 10)
        price = (12 - cash / 10) / (1 + Fraction(shares, 10))
        words = f"每10股派现金{decimal(cash)}元，转增{shares}股。授予价格由12.00元/股调整为{{}}元/股。"
        assert result("adjustment-notice", adjustment(words.format(decimal(price, 2, 2)))) == "pass"
        wrong = adjustment(words.format(decimal(price + Fraction(2, 100), 2, 2)))
        assert result("adjustment-notice", wrong) == [("error", "price/12.00元")]


def test_the_drafts_own_formula_is_used():
    formula = "## 授予价格的调整方法\n\n1、派息\n\nP=P0-V÷2\n\n"
    formula += "其中：P0为调整前的授予价格；V为每股的派息额；P为调整后的授予价格。"
    options = {"plan": f"{DRAFT}\n\n{formula}", "name": "draft.md"}
    words = "每股派0.40元。授予价格由10.00元/股调整为{}元/股。"
    assert result("adjustment-notice", adjustment(words.format("9.80")), **options) == "pass"
    assert result("adjustment-notice", adjustment(words.format("9.60")), **options) == [("warning", "price/10.00元")]


@pytest.mark.parametrize(("days_before_grant", "expected"), [(1, "11.70"), (-1, "12.00")])
def test_a_distribution_counts_against_the_grants_that_follow_it(days_before_grant, expected):
    day = date(2026, 2, 10) - timedelta(days_before_grant)
    adjusted = adjustment(f"每股派0.30元，除息日为2026年2月{day.day}日。授予价格由12.00元/股调整为11.70元/股。")
    assert result("grant-price", adjusted, notice(granted(price=expected))) == "pass"
    assert result("grant-price", adjusted, notice(granted(price="11.60"))) == [("error", "restricted-1/2026-02-10")]
