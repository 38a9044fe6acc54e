format: 1
id: expense-table
group: figures
title: {zh: 股份支付费用与授予安排相符, en: The expense table fits the award}
about:
  zh: >-
    第一类限制性股票按市价减授予价格估值的，总费用应等于数量乘以该差额；各年费用应与各期在其限售期内直线摊销的结果相符，
    起算日以首年费用推定。限售期自登记日起算的，摊销期可以略长。
  en: >-
    Where class 1 stock is valued at the market price less the grant price, the total is the quantity times that
    difference. The years follow from spreading each tranche evenly over its lock-up, from whichever start date the
    first year implies. The spread may run a little longer, since the lock-up starts on registration.
severity: warning
needs: draft
# Tolerances of this check, not law: the share of the total by which a year may be out, as conventions for counting
# days differ, and the months that may pass between the grant and its registration.
law:
  - limits: {expense_tolerance: 0.5%, registration_wait: 3}
let:
  class_one: "[award for award in awards if award.instrument == 'restricted-1']"
checks:
  - for_each: award in class_one
    when: filing.kind != 'summary' and not expense.is_tabled(award)
    require: lacking('expense', '第一类限制性股票的费用摊销表', 'The expense table of the class 1 stock')
    message: {zh: 未找到费用摊销表。, en: No expense table was found.}
  - for_each: [award in class_one, "total in expense.valuations(award)"]
    require: total.agrees
    subject: total
    also: total.source
    message:
      zh: 总费用写作{total.printed}；按{total.quantity:shares}、每股成本{total.unit_cost:yuan}计算，应为{total.right}。
      en: >-
        The total expense is printed as {total.printed}, but {total.quantity:shares} at a cost of
        {total.unit_cost:yuan} each come to {total.right}.
  # The years fit other lock-ups, which shows what the drafter did.
  - for_each: &each_line
      - award in class_one
      - spread in expense.spreads(award, limit.expense_tolerance, limit.registration_wait)
    when: any(true for months in spread.fitting)
    require: spread.fits
    subject: years
    message:
      zh: 各年费用与按限售期（{spread.locks}个月）直线摊销的结果不符。表中数字与按{spread.fitting}个月摊销相符。
      en: The years don't fit an even spread over lock-ups of {spread.locks} months, but they do fit {spread.fitting}.
    help: &right_years
      zh: 首年不变时，各年应为{spread.years}。请核对测算所用的限售期。
      en: With the same first year they would be {spread.years}. Check the lock-ups that the estimate used.
  # Otherwise a misfit is a finding only if nothing else in the draft could explain it.
  - for_each: *each_line
    when: not any(true for months in spread.fitting)
    require: >-
      spread.fits
      or (not spread.settled and lacking('tranche-costs', '各类别、各期的单位成本', 'The cost of each tranche'))
    subject: years
    message:
      zh: 各年费用与按限售期（{spread.locks}个月）直线摊销的结果不符。
      en: The years don't fit an even spread over lock-ups of {spread.locks} months.
    help: *right_years
example_base:
  draft: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）

    本激励计划拟向激励对象授予第一类限制性股票240.00万股，不设预留。授予价格为每股5.00元。

    | 解除限售期 | 解除限售时间 | 比例 |
    |---|---|---|
    | 第一个解除限售期 | 自登记完成之日起12个月后的首个交易日起至24个月内的最后一个交易日止 | 50% |
    | 第二个解除限售期 | 自登记完成之日起24个月后的首个交易日起至36个月内的最后一个交易日止 | 50% |

    每股成本为授予日收盘价减授予价格，暂以收盘价10.00元测算。

    | 需摊销的总费用（万元） | 2026年 | 2027年 | 2028年 |
    |---|---|---|---|
    | 1,200.00 | 450.00 | 600.00 | 150.00 |
examples:
  - {name: six months in the first year, expect: pass}
  - {name: the total is of another price, edits: {收盘价10.00: 收盘价10.50}, expect: warning, says: "应为1,320.00"}
  - {name: a year out by the tolerance, edits: {600.00 | 150.00: 606.00 | 144.00}, expect: pass}
  - {name: a year out by more, edits: {600.00 | 150.00: 606.10 | 143.90}, expect: warning, says: "450.00、600.00、150.00"}
  - {name: three months to registration, edits: {450.00 | 600.00 | 150.00: 373.33 | 626.67 | 200.00}, expect: pass}
  - name: four months longer than the lock-ups
    edits: {450.00 | 600.00 | 150.00: 353.57 | 632.14 | 214.29}
    expect: warning
    says: 按16、28个月摊销相符
  - name: tranches valued by a model may differ
    edits: {暂以: 并按模型扣除限制成本，暂以, 600.00 | 150.00: 690.00 | 60.00}
    expect: unknown
  - {name: the years don't add up, edits: {600.00: 700.00}, expect: not-applicable}
  - {name: there is no table of years, edits: {2026年 | 2027年: 甲 | 乙}, expect: unknown}
