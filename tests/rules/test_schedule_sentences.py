"""A sentence beside a lawful table is held to the same limits, in whatever words it is put."""

from pathlib import Path

import pytest
from extracted import CHAPTERS, OPTIONS, STOCK, markdown, schedule, table

import jililint

RULES = ["first-lock", "tranche-length", "tranche-share", "tranche-sum", "tranche-overlap", "term-cap", "no-deferral"]
RULES += ["no-assistance", "state-lock", "state-spread"]
HEAD = ["证券代码：600999", "2024年3月", "本激励计划拟授予100万股。本激励计划的有效期最长不超过60个月。"]
PROMISES = "公司不为激励对象提供贷款或其他财务资助。当期条件未成就的，不得递延至下期。"
TABLE = schedule((12, 24, "40%"), (24, 36, "30%"), (36, 48, "30%"))


def draft(*blocks, title=STOCK, periods=TABLE):
    return markdown(*HEAD, CHAPTERS, PROMISES, "各期安排如下：", periods, *blocks, title=title)


def raised(report):
    """The findings and the unread words, each as `rule severity words`."""
    assert not report.problem
    found = [(one.rule, one.severity, one.place) for one in report.findings]
    found += [(verdict.rule.id, "unread", place) for verdict in report.verdicts for place in verdict.unread]
    return [f"{rule} {kind} {place.excerpt[place.start : place.end]}" for rule, kind, place in found]


@pytest.fixture
def checked(desk):
    return lambda *blocks, **keys: raised(jililint.check([desk("d.md", draft(*blocks, **keys))], select=RULES).files[0])


@pytest.fixture(scope="module")
def raised_by(tmp_path_factory):
    """What each sentence below raises. They are checked in one run, so that the rules are loaded once."""
    folder = tmp_path_factory.mktemp("sentences")
    sentences = [*LAWFUL, *(words for cases in BREACHES.values() for words, _ in cases)]
    paths = {str(folder / f"{number}.md"): words for number, words in enumerate(sentences)}
    for path, words in paths.items():
        Path(path).write_text(draft(words), "utf-8")
    return {paths[report.path]: raised(report) for report in jililint.check(list(paths), select=RULES).files}


BREACHES = {
    "first-lock error": [
        ("登记完成后的六个月是锁定期。", "六个月"),
        ("本计划的限售期为半年。", "半年"),
        ("激励对象获授的股票锁定9个月。", "9个月"),
        ("自授予之日起满半年，激励对象即可申请解除限售。", "半年"),
        ("登记完成180日后即可办理首批解除限售。", "180日"),
        ("自登记之日起未满十个月不得解除限售。", "十个月"),
        ("授予日起26周内不得解锁，其后分期解锁。", "26周"),
        ("授予日与首次解除限售日之间的间隔不得少于6个月。", "6个月"),
        ("各批股票适用不同的限售期，均自登记之日起计算，分别为6个月、18个月。", "6个月"),
        ("首个解除限售日为授予登记后第8个月的首个交易日。", "8个月"),
        ("预留部分自其授予之日起3个月后可以解除限售。", "3个月"),
        ("第二类激励对象的限售期缩短为陆个月。", "陆个月"),
        ("核心技术人员所获股票的锁定时间仅为六个月。", "六个月"),
        ("经过三百天，激励对象便可申请首期解锁。", "三百天"),
        ("限售期（自登记完成之日起算）：11个月。", "11个月"),
        ("登记完成后经过两个季度即可申请首期解除限售。", "两个季度"),
        ("首批股票于登记完成之日起第七个月的第一个交易日起解除限售。", "七个月"),
        ("首期股票的禁售期为登记之日起半年。", "半年"),
        ("首次授予部分的限售期为12个月，预留部分为6个月。", "6个月"),
        (table("词语|指|含义", "限售期|指|股票不得转让的期间，自登记完成之日起6个月"), "6个月"),
        (table("类别|人数|限售期", "顾问组|5|6个月"), "6个月"),
    ],
    "first-lock warning": [
        ("限售期为自股东会审议通过本计划之日起12个月。", "12个月"),
        ("限售期为12个月，自草案公告之日起计算。", "12个月"),
        ("限售期为自授予之日起12个月。", "12个月"),
        ("预留部分自首次授予登记完成之日起满12个月后解除限售。", "12个月"),
        ("各期的起算日均为股东会审议通过本计划之日。", "起算日均为股东会审议通过本计划之日"),
        ("预留部分的限售期自首次授予登记完成之日起算。", "自首次授予登记完成之日起算"),
        ("首批股票登记完成当年即可解除限售。", "登记完成当年即可解除限售"),
        ("预留部分与首次授予部分同步解除限售。", "与首次授予部分同步解除限售"),
        ("公司控制权发生变更的，尚未解除限售的股票立即全部解除限售。", "立即全部解除限售"),
        ("激励对象退休的，董事会可以决定其股票提前解除限售。", "提前解除限售"),
        ("激励对象因公身故的，其股票不受限售期的限制。", "不受限售期的限制"),
        ("公司被合并时，限售期视为届满。", "限售期视为届满"),
        ("股票不得提前解除限售，但经董事会批准的除外。", "但经董事会批准的除外"),
    ],
    "first-lock unread": [
        ("股票解锁所需的时间，公司定在五个月左右。", "五个月"),
        ("首批股票自2024年10月8日起解除限售。", "2024年10月8日起解除限售"),
        ("股票自登记完成之日起6个月内不得转让。", "6个月"),
        ("授予后60个交易日即可解除限售。", "60个交易日"),
    ],
    "tranche-length error": [
        ("每个解除限售期为六个月。", "六个月"),
        ("第三个解除限售期自第36个月起，为期半年。", "半年"),
        ("前一期解除限售满三个月后，即可申请下一期解除限售。", "三个月"),
        ("相邻两期解除限售之间间隔半年。", "半年"),
        ("限售期满后，激励对象在未来24个月内分三期解除限售。", "24个月"),
        ("预留部分的解除限售时间自登记之日起12个月后至登记之日起18个月内。", "18个月"),
    ],
    "tranche-share error": [
        ("第一期与第二期合并一次性解除限售。", "合并一次性解除限售"),
        ("第二期和第三期在同一日解除限售。", "在同一日解除限售"),
        ("利润翻番的，激励对象可在第一个解除限售期解除限售全部获授股票。", "解除限售全部获授"),
        ("后两期合并解除限售。", "合并解除限售"),
        ("业绩达标的，第二期的份额并入第一期解除限售。", "并入第一期"),
        ("高级管理人员获授的股票在限售期满后一次性解除限售。", "一次性解除限售"),
        ("激励对象在首期即可解除限售其获授总量的六成。", "六成"),
        ("预留部分分两期解除限售，比例分别为60%、40%。", "60%"),
        ("预留部分满12个月后解除限售三分之二。", "三分之二"),
    ],
    "tranche-share unread": [("七成股票安排在首期解锁。", "七成")],
    "tranche-sum error": [("预留部分各期解除限售比例分别为50%、40%。", "50%、40%")],
    "tranche-overlap warning": [("各解除限售期可以相互重叠。", "可以相互重叠")],
    "term-cap error": [
        ("本计划的实施期限为十二年。", "十二年"),
        ("本计划自首次授予之日起十一年内有效。", "十一年"),
    ],
    "term-cap unread": [("有效期届满前，董事会可将其延长八年。", "八年"), ("本计划长期有效。", "计划长期有效")],
    "no-deferral error": [
        ("当年业绩未达标的，该期股票可留待下一年度考核。", "留待下一年"),
        ("未达标的股票暂不回购，待下一年度达标后解除限售。", "待下一年度达标后解除限售"),
        ("未达标部分不予注销，顺延一年。", "顺延一年"),
        ("考核不合格的部分结转至下一期。", "结转至下一期"),
        ("未达标的股票并非不得递延。", "递延"),
        ("未达标的股票不得递延，但经董事会同意的除外。", "但经董事会同意的除外"),
        ("除董事会另行批准外，未达标的股票不得递延。", "除董事会另行批准外"),
        ("未能解除限售的部分，可于次年达标时一并解除限售。", "于次年达标时一并"),
        ("第一年未完成目标而两年累计完成的，可以补充解除限售。", "补充解除限售"),
    ],
    "no-deferral unread": [("未达标的股票原则上不得递延。", "递延")],
    "no-assistance error": [
        ("激励对象资金不足的，由公司先行垫付认购款。", "垫付"),
        ("激励对象可以向公司申请无息借款。", "申请无息借款"),
        ("公司可为激励对象的银行贷款提供担保。", "提供担保"),
        ("控股股东将为激励对象的融资提供连带责任保证。", "提供连带责任保证"),
        ("本计划不禁止公司向激励对象提供借款。", "提供借款"),
        ("公司不为激励对象提供贷款，但可以为其融资提供担保。", "提供担保"),
        ("公司不向激励对象提供财务资助，但确有困难的除外。", "但确有困难的除外"),
    ],
}


@pytest.mark.parametrize(
    ("words", "expected"), [(words, f"{end} {marked}") for end, cases in BREACHES.items() for words, marked in cases]
)
def test_a_breach_in_a_sentence(raised_by, words, expected):
    assert raised_by[words] == [expected]


LAWFUL = [
    "登记完成后的十二个月是锁定期。",
    "自登记之日起未满一年不得解除限售。",
    "登记完成365日后即可办理首批解除限售。",
    "每批股票解除限售后，激励对象自愿继续锁定6个月。",
    "激励对象承诺自每批次限售期届满之日起6个月内不转让该批股票。",
    "每批股票自解除限售之日起再由公司统一锁定6个月。",
    "不得授予的期间不计入60日的限制期。",
    "激励对象在6个月的限售期内发生异动的，不影响限售期届满之日起6个月后的解除限售。",
    "激励对象连续旷工满10天的，其未解除限售的股票由公司回购。",
    "自登记之日起不满六个月的，未解除限售的股票按活期存款利率计息回购。",
    "激励对象因获授的股票而取得的红股与之一并解除限售。",
    "激励对象上一年度为优秀的，每期可解除限售100%。",
    "激励对象未能按期缴款的，给予5日宽限期。",
    "不论借款、担保还是别的财务资助，公司对激励对象一律不予提供。",
    "激励对象的竞业限制期为6个月。",
    "## 禁售期\n\n高级管理人员所持股票的锁定期为6个月。",
    "限售期满后另设6个月的额外限售期。",
    "激励对象退休的，已满足条件的股票应在离职之日起半年内解除限售。",
    "董事在解除限售前6个月内减持的，推迟6个月办理。",
    "公司应在解除限售条件成就后30日内办理解除限售。",
    "激励对象在解除限售前须在公司任职满6个月。",
    "限售期满后，激励对象在未来36个月内分三期解除限售。",
    "变更本计划不得导致提前解除限售。",
    "公司控制权变更的，激励对象不得提前解除限售。",
    "公司提前终止本计划的，未解除限售的股票由公司回购。",
    "当期可解除限售的股票由公司一次性办理解除限售。",
    "考核结果为良好的，当期解除限售比例为80%。",
    "至第二期累计解除限售比例为70%。",
    "预留部分分两期解除限售，比例分别为50%、50%。",
    "2021年限制性股票激励计划的限售期为6个月。",
    "未达标的股票不得递延，法律法规另有规定的除外。",
    "解除限售日为非交易日的，顺延至下一个交易日。",
    "公司不以任何方式为激励对象垫付资金，亦不提供担保。",
    "激励对象的个人所得税由公司代付后从其工资中扣还。",
    "激励对象不得以获授的股票为他人提供担保。",
]


@pytest.mark.parametrize("words", LAWFUL)
def test_lawful_words_raise_nothing(raised_by, words):
    assert raised_by[words] == []


def test_a_waiting_period_of_options(checked):
    periods = schedule((12, 24, "50%"), (24, 36, "50%"), word="行权", origin="授权")
    assert checked("股票的锁定期为九个月。", title=OPTIONS, periods=periods) == ["first-lock unread 九个月"]
    assert checked("等待期为自授权日起九个月。", title=OPTIONS, periods=periods) == ["first-lock error 九个月"]


def test_a_short_lock_in_both_the_table_and_the_text_is_one_finding(checked):
    periods = schedule((6, 24, "50%"), (24, 36, "50%"))
    assert checked("限售期为六个月。", periods=periods) == ["first-lock error 6个月"]


def test_a_table_that_counts_from_approval(checked):
    periods = schedule((12, 24, "50%"), (24, 36, "50%"), origin="股东会审议通过")
    assert checked(periods=periods) == ["first-lock warning 12个月"]


def test_a_table_that_counts_from_the_grant_while_the_text_counts_from_registration(checked):
    periods = schedule((12, 24, "50%"), (24, 36, "50%"), origin="授予")
    assert checked("限售期为自登记完成之日起12个月。", periods=periods) == ["first-lock warning 12个月"]


def test_a_schedule_only_in_prose(checked):
    periods = "登记完成满一年后解除限售30%，满两年后解除限售70%。"
    assert checked(periods=periods) == ["tranche-share error 70%"]


def test_the_table_of_an_earlier_plan_is_not_judged(checked):
    assert checked("公司2021年限制性股票激励计划的解除限售安排如下：", schedule((6, 12, "100%"))) == []


def test_a_figure_that_would_close_a_period_before_it_opens_is_dropped(checked):
    periods = TABLE.replace("36个月后至授予登记完成之日起48个月内", "36个月后，另加考察时间24个月")
    assert [found for found in checked(periods=periods) if "unread" not in found] == []


def test_state_control_doubles_the_lock_in_a_sentence(checked):
    periods = schedule((24, 36, "1/3"), (36, 48, "1/3"), (48, 60, "1/3"))
    found = checked("本计划须经国务院国资委批准。", "限售期为一年半。", "其后24个月内分两期解除限售。", periods=periods)
    assert found == ["state-lock warning 一年半", "state-spread warning 24个月"]
