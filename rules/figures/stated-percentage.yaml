format: 1
id: stated-percentage
group: figures
title: {zh: 所列比例计算正确, en: The printed percentages are right}
about:
  zh: >-
    正文和表格中的每个比例，均按其文字或表头所指的基数重新计算，包括价格与交易均价之比。容差取决于各数所印的位数。
    末位相差1的为警告；草案已说明四舍五入的，为凑足合计而调整的末位不予报告。
  en: >-
    Each percentage in the text and the tables, price ratios included, is worked out again on the base that its words
    name, within the printed digits of every figure. One out in the last digit is a warning. A digit that was moved
    to make a column add up passes if the draft has a note on rounding.
severity: error
needs: draft
let:
  proved: proof.of_draft()
  grave: mistake.gross and mistake.sure and not mistake.balancing
  # A digit that was moved to make a column add up is no mistake where the draft warns of rounding.
  excused: mistake.balancing and proved.has_rounding_note
only_if: proved.percentages.count > 0
for_each: mistake in proved.percentages.mistakes
also: mistake.related
# A digit that was moved on purpose may be kept, with a note on rounding.
fix: {at: mistake.corrections, when: not mistake.balancing}
message:
  zh: "{mistake.name}写作{mistake.printed}，应为{mistake.right}（{mistake.reason}）。{mistake.note}"
  en: "{mistake.name} is printed as {mistake.printed} but should be {mistake.right} ({mistake.reason}).{mistake.note}"
help:
  zh: 请核对计算所用的数字，并更正此处。
  en: Check the figures that it is worked out from, and correct it.
checks:
  - when: grave
  - when: not grave and not excused
    severity: warning
example_base:
  draft: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）

    本激励计划拟向激励对象授予第一类限制性股票300.00万股，占公司股本总额9,000.00万股的3.33%。其中首次授予240.00万股，占授予总量的80.00%；预留60.00万股，占授予总量的20.00%。

    授予价格为每股5.01元，不低于草案公告前1个交易日股票交易均价每股10.01元的50%，即每股5.01元。

    | 姓名 | 职务 | 获授数量（万股） | 占授予总量的比例 | 占股本总额的比例 |
    |---|---|---|---|---|
    | 甲 | 董事 | 40.00 | 13.33% | 0.44% |
    | 乙 | 财务总监 | 40.00 | 13.33% | 0.44% |
    | 核心骨干（18人） | | 160.00 | 53.33% | 1.78% |
    | 预留部分 | | 60.00 | 20.00% | 0.67% |
    | 合计 | | 300.00 | 100.00% | 3.33% |
examples:
  - {name: every percentage is right, expect: pass}
  - {name: one out in the last digit, edits: {1.78%: 1.79%}, expect: warning, says: 应为1.78%}
  - {name: two out in the last digit, edits: {1.78%: 1.80%}, expect: error, says: 应为1.78%, fixes: {'1.80': '1.78'}}
  - {name: the wrong base, edits: {授予总量的80.00%: 股本总额的80.00%}, expect: error, says: [应为2.67%, 以300.00万股为基数]}
  - {name: a half-price that is too low, edits: {即每股5.01元: 即每股4.91元}, expect: error, says: 10.01元 × 50%}
  - {name: a balancing row with no note, edits: {160.00 | 53.33%: 160 | 53.34%}, expect: warning, fixes: {}}
  - name: a balancing row under a note on rounding
    edits: {160.00 | 53.33%: 160 | 53.34%, 授予价格为: 表中尾差系四舍五入所致。授予价格为}
    expect: pass
  - name: a column on two bases is one mistake
    edits: {董事 | 40.00 | 13.33%: 董事 | 40.00 | 16.67%, 13.33%: 16.67%, 53.33%: 66.67%}
    expect: error
    says: 以240.00万股为基数
  - name: a single percentage
    draft: &single |
      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟向激励对象授予限制性股票300万股，占公司股本总额10,000万股的3%。
    expect: pass
  - {name: no percentage is printed, draft: *single, edits: {"，占公司股本总额10,000万股的3%": ""}, expect: not-applicable}
