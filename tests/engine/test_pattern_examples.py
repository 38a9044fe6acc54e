"""`jililint test` on the vocabulary of a checkout."""

import pytest

TOPIC = """\
posting:
  about: The period for which the names are posted.
  pattern: 公示期
  matches: [公示期为十日]
  misses: [锁定期]
disputes:
  about: How a dispute is settled.
  pattern: 仲裁
  under: 争议
  matches: ["# 争议\\n提交仲裁"]
  misses: ["# 释义\\n提交仲裁"]
names:
  about: Plain words need no examples.
  value: [甲, 乙]
"""


@pytest.fixture
def run_topic(desk, cli):
    for folder in ("law", "calendar", "examples"):
        desk(f"rules/{folder}/README", "")

    def run(text):
        desk("rules/vocabulary/sample.yaml", text)
        ran = cli("test", "rules/vocabulary")
        return ran.status, [line.rpartition("sample.yaml:")[2] for line in ran.out.splitlines()]

    return run


def test_each_example_counts(run_topic):
    assert run_topic(TOPIC) == (0, ["4 passed, 0 failed"])


@pytest.mark.parametrize(
    ("old", "new", "fault", "passed"),
    [
        ("pattern: 公示期", "pattern: 公告期", "1: posting must match '公示期为十日'.", 3),
        ("pattern: 公示期", "pattern: 期", "1: posting must not match '锁定期'.", 3),
        ("pattern: 公示期", "pattern: 公示(", "1: posting can't be used (missing ), unterminated", 2),
        ("pattern: 公示期", "pattern: <<draft.absent>>", "1: posting can't be used ('absent').", 2),
        ("  misses: [锁定期]\n", "", "1: posting needs both matches and misses.", 2),
        ("  about: How a dispute is settled.\n", "", "6: disputes has no explanation (about).", 4),
        ("under: 争议", "under: 争议|释义", "6: disputes must not match", 3),
        ("[甲, 乙]", "[甲, 乙|丙]", "14: names.1 needs both matches and misses.", 4),
    ],
)
def test_a_fault_is_shown_on_its_line(run_topic, old, new, fault, passed):
    status, lines = run_topic(TOPIC.replace(old, new))
    assert (status, lines[-1]) == (1, f"{passed} passed, 1 failed")
    assert lines[0].startswith(fault)
