import random

from extracted import MIXED, markdown, schedule, table

from jililint.formats.read import read_document
from jililint.plan.file import read_plan_file
from jililint.plan.writing import as_data, as_yaml
from jililint.reading.facts.plan import extract_plan

BLOCKS = (
    "本激励计划拟授予权益总计300万份，占股本总额10,000万股的3%。本激励计划的激励对象共计11人。",
    "股票期权激励计划：拟授予200万份，其中首次授予160万份，预留40万份，行权价格为10.00元/份。",
    "限制性股票激励计划：拟授予100万股，授予价格为5.00元/股。本激励计划的有效期为48个月。",
    "公告前1个交易日股票交易均价为10.00元；公告前20个交易日股票交易均价为9.80元。",
    table(
        "姓名|职务|限制性股票（万股）|股票期权（万份）",
        "甲|董事|20|10",
        "核心骨干（10人）||80|150",
        "预留||-|40",
        "合计||100|200",
    ),
    "安排如下：",
    schedule((12, 24, "50%"), (24, 36, "50%"), word="解除限售/行权"),
)
DRAFT = markdown(*BLOCKS, title=MIXED)


def read(text):
    return extract_plan(read_document(text.encode(), "draft.md"))


def test_a_whole_plan():
    found = as_data(read(DRAFT))
    tranches = [{"from": 12, "to": 24, "share": "50%"}, {"from": 24, "to": 36, "share": "50%"}]
    alike = {"averages": {"1": "10.00", "20": "9.80"}, "counted_from": "registration", "tranches": tranches}
    assert found["company"] == {"name": "示例科技股份有限公司", "share_capital": 100_000_000}
    assert found["plan"] == {"term_months": 48, "participants": 11}
    assert found["awards"] == [
        {"instrument": "restricted-1", "total": 1_000_000, "reserve": 0, "price": "5.00", **alike},
        {"instrument": "option", "total": 2_000_000, "reserve": 400_000, "price": "10.00", **alike},
    ]
    assert [person["shares"] for person in found["grantees"]] == [
        {"restricted-1": 200_000, "option": 100_000},
        {"restricted-1": 800_000, "option": 1_500_000},
    ]


def test_the_width_of_punctuation_and_digits_changes_nothing():
    narrow = DRAFT.translate(str.maketrans("（），；：", "(),;:"))
    wide = DRAFT.translate(str.maketrans("0123456789%", "０１２３４５６７８９％"))
    for variant in (narrow, wide):
        assert as_data(read(variant))["awards"] == as_data(read(DRAFT))["awards"]


def test_whatever_is_read_from_a_damaged_draft_is_a_plan_file_that_reads_back():
    chance = random.Random(7)
    for _ in range(60):
        text = DRAFT
        for _ in range(chance.randint(1, 12)):
            at, source = chance.randrange(40, len(text)), chance.randrange(len(DRAFT))
            text = text[:at] + DRAFT[source : source + chance.choice([0, 1, 4, 30])] + text[at + chance.randint(0, 6) :]
        plan = read(text)
        assert as_data(read_plan_file(as_yaml(plan, "en").encode(), "plan.yaml")) == as_data(plan)
