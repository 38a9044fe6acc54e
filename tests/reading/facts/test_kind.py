import pytest
from extracted import document

from jililint.core.errors import OtherDocumentError
from jililint.reading.kind import classify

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
