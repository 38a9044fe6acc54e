import pytest

from jililint.run.changes import select_changed
from jililint.run.selection import select


@pytest.fixture
def repository(desk):
    desk("plans/a.yaml", "draft: 甲草案.docx\nroster: ../data/名单.csv\n")
    desk("deals/b.plan.yaml", "plan: {}\namends: ../plans/a.yaml\nsummary: 激励计划摘要.pdf\n")
    for name in (
        "plans/甲草案.docx",
        "plans/乙.pdf",
        "deals/激励计划摘要.pdf",
        "data/名单.csv",
        "docs/激励计划.md",
        "docs/a.md",
        "ci.yaml",
    ):
        desk(name, "plan: {}")


def paths(selection):
    return [target.path.replace("\\", "/") for target in selection.targets]


@pytest.mark.parametrize(
    ("changed", "checked"),
    [
        (["ci.yaml", "docs/a.md"], []),
        (
            [".jililint.yaml"],
            ["deals/b.plan.yaml", "deals/激励计划摘要.pdf", "docs/激励计划.md", "plans/a.yaml", "plans/乙.pdf"],
        ),
        (["docs/激励计划.md", "plans/乙.pdf"], ["docs/激励计划.md", "plans/乙.pdf"]),
        (["deals/激励计划摘要.pdf"], ["deals/激励计划摘要.pdf", "deals/b.plan.yaml"]),
        (["data/名单.csv"], ["plans/a.yaml", "deals/b.plan.yaml"]),
        (["plans/甲草案.docx", "plans/a.yaml"], ["plans/a.yaml", "deals/b.plan.yaml"]),
    ],
)
def test_what_a_change_rechecks(repository, changed, checked):
    assert paths(select_changed(changed, lambda _: False)) == checked


def test_a_draft_that_a_plan_names_is_checked_once(repository):
    assert paths(select(["plans", "plans/甲草案.docx"], lambda _: False)) == ["plans/a.yaml", "plans/乙.pdf"]
    assert paths(select(["plans/甲草案.docx"], lambda _: False)) == ["plans/甲草案.docx"]
