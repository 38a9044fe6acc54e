import pytest
from extracted import document

from jililint.core.errors import OtherDocumentError
from jililint.reading.kind import classify, kind_of

COMPANY = "示例科技股份有限公司"
BODY = "本激励计划拟向激励对象授予限制性股票100万股。"


@pytest.mark.parametrize(
    ("blocks", "kind"),
    [
        ([f"# {COMPANY}2026年限制性股票激励计划（草案）"], "draft"),
        ([COMPANY, "第一期股权激励计划", "（草案修订稿）", BODY], "draft"),
        ([COMPANY, "2026年股票期权计划（草案）摘要公告", BODY], "summary"),
        ([f"{COMPANY}关于2026年限制性股票激励计划（草案）摘要的公告", BODY], "summary"),
        ([BODY], "draft"),
        ([f"{COMPANY}董事会决议公告", "会议通过了议案。", "# 限制性股票激励计划（草案）摘要公告", BODY], "summary"),
    ],
)
def test_drafts_and_summaries_are_accepted(blocks, kind):
    assert classify(document(*blocks, title="")) == kind


@pytest.mark.parametrize(
    ("title", "cause"),
    [
        (f"示例律师事务所关于{COMPANY}2026年限制性股票激励计划（草案）的法律意见书", "a legal opinion"),
        (f"关于{COMPANY}2026年股票期权激励计划（草案）之独立财务顾问报告", "a financial adviser's report"),
        (f"{COMPANY}关于向激励对象首次授予限制性股票的公告", "a grant notice"),
        (f"{COMPANY}关于股权激励计划（草案）的修订说明公告", "a revision notice"),
        ("薪酬与考核委员会关于2026年股权激励计划（草案）的核查意见", "a committee's opinion"),
        (f"{COMPANY}2026年限制性股票激励计划实施考核管理办法", "appraisal rules"),
        (f"{COMPANY}2026年限制性股票激励计划激励对象名单", "a list of names"),
        (f"{COMPANY}董事会决议公告", "a resolution"),
        (f"{COMPANY}2026年员工持股计划（草案）", "员工持股计划"),
    ],
)
def test_other_documents_are_refused_by_their_title(title, cause):
    with pytest.raises(OtherDocumentError, match=f"draft.md: .*{cause}.*Give the draft"):
        classify(document(f"# {title}", BODY, title=""))


def test_a_neeq_plan_is_refused():
    with pytest.raises(OtherDocumentError, match="NEEQ"):
        classify(document("本激励计划依据《非上市公众公司监督管理办法》制定。", BODY))


def test_a_listed_company_may_recall_its_time_on_the_neeq():
    blocks = ("本激励计划依据《上市公司股权激励管理办法》制定。", "公司曾在全国中小企业股份转让系统挂牌。")
    assert classify(document(*blocks)) == "draft"


@pytest.mark.parametrize("text", ["# Notes\n\nThis tool reads a 激励计划 of 限制性股票.", "今天开会讨论了预算。"])
def test_unrelated_text_is_refused(text):
    with pytest.raises(OtherDocumentError, match="neither the title nor the terms"):
        classify(document(text, title=""))


PLAN = "2026年限制性股票激励计划"
TITLES = {
    f"{PLAN}（草案）": "draft",
    f"{PLAN}（草案）摘要公告": "summary",
    f"关于{PLAN}调整及授予事项的法律意见书": "legal-opinion",
    f"关于{PLAN}（草案）之独立财务顾问报告": "adviser-report",
    f"{PLAN}实施考核管理办法": "appraisal-rules",
    "上市公司股权激励计划自查表": "self-check",
    f"{PLAN}激励对象名单（授予日）": "roster",
    "2026年第一次临时股东会决议公告": "resolution",
    f"监事会关于{PLAN}激励对象名单的公示情况说明": "committee-opinion",
    f"关于调整{PLAN}并向激励对象授予限制性股票的公告": "grant-notice",
    f"关于{PLAN}首次授予登记完成的公告": "grant-notice",
    f"关于调整{PLAN}激励对象名单及授予数量的公告": "adjustment-notice",
    f"关于{PLAN}首次授予部分第一个归属期符合归属条件的公告": "release-notice",
    f"关于{PLAN}第二个解除限售期解锁暨上市的公告": "release-notice",
    f"关于调整{PLAN}回购价格并回购注销部分限制性股票的公告": "buyback-notice",
    f"关于作废{PLAN}部分已授予尚未归属的限制性股票的公告": "buyback-notice",
    f"关于{PLAN}内幕信息知情人买卖公司股票情况的自查报告": "other",
    f"关于终止实施{PLAN}暨回购注销的公告": "other",
    "2025年度权益分派实施公告": "other",
}
LETTERHEAD = ["地址：甲市乙路1号，丙大厦12层。", "Jia & Yi Law Offices", "电话：010-00000000"] * 8


@pytest.mark.parametrize(("title", "kind"), TITLES.items())
def test_a_title_gives_the_kind_however_it_is_broken(title, kind):
    for lines in ([title], [title[:-3], title[-3:]], [title[:9], title[9:-1], title[-1]]):
        assert kind_of(document(COMPANY, *lines, BODY, title="")) == kind


def test_a_title_is_found_under_a_long_letterhead():
    opinion = document(*LETTERHEAD, f"关于{COMPANY}{PLAN}（草案）的", "法律意见书", BODY, title="")
    assert kind_of(opinion) == "legal-opinion"


@pytest.mark.parametrize(
    ("sentence", "kind"),
    [
        ("本所律师认为，上述内容合法。", "legal-opinion"),
        ("本独立财务顾问认为，上述内容可行。", "adviser-report"),
        ("本次回购注销不影响经营。", "buyback-notice"),
    ],
)
def test_a_paper_whose_title_is_cut_is_known_by_its_voice(sentence, kind):
    assert kind_of(document(f"{PLAN}（草案）", BODY, *[sentence] * 4, title="")) == kind


def test_one_pasted_phrase_does_not_outweigh_a_plan_s_title():
    assert kind_of(document(f"{PLAN}（草案）", "为完善激励机制，特制定本办法。", BODY, title="")) == "draft"
    assert kind_of(document("为完善激励机制，特制定本办法。", BODY, title="")) == "appraisal-rules"


def test_a_draft_may_quote_its_lawyers():
    assert (
        kind_of(document(f"{PLAN}（草案）", *[BODY] * 60, *["本所律师认为，上述内容合法。"] * 4, title="")) == "draft"
    )


def test_a_title_about_a_plan_is_no_draft_s():
    assert kind_of(document(f"关于{COMPANY}{PLAN}（草案）的", BODY, title="")) == "other"
