format: 1
id: expense-table
group: accounting
title: {zh: 股份支付费用与授予安排相符, en: The expense table fits the award}
about:
  zh: >-
    各年费用应与各期在其等待期（限售期）内直线摊销的结果相符，起算日以首年费用推定；限售期自登记日起算的，摊销期可以略长。
    第一类限制性股票的总费用应等于数量乘以市价与授予价格之差。测算所用的数量、日期和年度应与计划及摊销表一致，
    会计处理的表述应符合股份支付准则。
  en: >-
    The years follow from spreading each tranche evenly over its lock-up, from whichever start date the first year
    implies. The spread may run a little longer, since a lock-up starts on registration. The total of class 1 stock is
    its quantity times the market price less the grant price. The estimate's quantity, dates and years agree with the
    plan and its tables, and its sentences agree with the accounting standard on share-based payment.
severity: warning
needs: draft
# Tolerances of this check, not law: the share of the total by which a year may be out, as conventions for counting
# days differ, and the months that may pass between the grant and its registration, and those between the valuation and
# the draft.
law:
  - limits: {expense_tolerance: 0.5%, registration_wait: 3, valuation_age: 6}
words:
  not_recurring:
    pattern: (?<!不[在于])(?<!不作为)(?<!不计入)(?<!不属于)(?<!不列入)(?<!扣除)非经常性损益(?=中?列[支示报]|[。，；]|$)
    sentence: 激励成本|股份支付费用|激励费用|摊销
    not_sentence: 净利润[^。]{0,30}(?:指|依据|为准)|扣除非经常|考核
  remeasured:
    pattern: (?:按照?|以|根据)[^，；。\n]{0,16}(?:资产负债表日|报告期末|[解归行][除属权]限?售?日)[^，；。\n]{0,10}公允价值
    except: 不(?:再|应|得)?(?:按照?|以|根据)|授[予权]日[^，；。\n]{0,10}公允价值
    not_paragraph: 现金结算|增值权|负债的公允价值
  price_added:
    pattern: (?:公允价值|收盘价格?|市价|市场价格)(?:（[^（）\n]{0,40}）)?[+＋加]上?授予价格
let:
  class_one: "[award for award in awards if award.instrument == 'restricted-1']"
  # A revised draft keeps the estimate of the version that it revises.
  is_first_version: known(plan.announced) and not text.has('修订稿|修正案|调整后）')
  # Drafts often assume a grant on the day of their last closing price, so a month is allowed for.
  early_grants: >-
    [grant for grant in expense.assumed_grants() if is_first_version and add_months(grant.last, 1) < plan.announced]
checks:
  - for_each: award in awards
    when: filing.kind != 'summary' and award.instrument != 'sar' and default(award.total, 1) != 0 and not expense.is_tabled(award)
    require: lacking('expense', '费用摊销表', 'The table that spreads the expense over the years')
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
    help:
      zh: 请核对授予数量和每股成本，更正总费用并重新计算各年的摊销金额。
      en: Check the quantity and the cost of a share, then correct the total and each year.
  # The years fit other lock-ups, which shows what the drafter did.
  - for_each: &each_line
      - award in awards
      - spread in expense.spreads(award, limit.expense_tolerance, limit.registration_wait)
    when: any(true for months in spread.fitting)
    require: spread.fits
    subject: years
    message:
      zh: 各年费用与按各期等待期或限售期（{spread.locks}个月）直线摊销的结果不符。表中数字与按{spread.fitting}个月摊销相符。
      en: The years don't fit an even spread over lock-ups of {spread.locks} months, but they do fit {spread.fitting}.
    help: &right_years
      zh: 首年金额不变时，各年的金额（单位同摊销表）应为{spread.years}。请核对测算所用的期限。
      en: With the same first year they would be {spread.years}. Check the lock-ups that the estimate used.
  # Otherwise a misfit is a finding only if nothing else in the draft could explain it.
  - for_each: *each_line
    when: not any(true for months in spread.fitting)
    require: >-
      spread.fits
      or (not spread.settled and lacking('tranche-costs', '各类别、各期的单位成本', 'The cost of each tranche'))
    subject: years
    message:
      zh: 各年费用与按各期等待期或限售期（{spread.locks}个月）直线摊销的结果不符。
      en: The years don't fit an even spread over lock-ups of {spread.locks} months.
    help: *right_years
  # The estimate against the plan, and against itself.
  - for_each: row in expense.blank_rows()
    require: false
    subject: blank
    message: {zh: 摊销表的该行未填写各年费用。, en: This row of the expense table has no amounts.}
    help: {zh: 请补填总费用和各年费用。, en: Fill in the total and each year.}
  - for_each: quantity in expense.wrong_quantities()
    require: false
    subject: quantity
    message:
      zh: 费用测算所用的数量写作{quantity.words}，而本计划首次授予的数量为{quantity.right:shares}。
      en: The estimate is made for {quantity.words}, but the first grant is of {quantity.right:shares}.
    help: {zh: 请更正数量，并核对总费用是否按正确的数量测算。, en: "Correct the quantity, and check which one the total was worked out for."}
  - for_each: mismatch in expense.mismatches()
    when: not any(grant.place == mismatch.place for grant in early_grants)
    require: false
    also: mismatch.other_place
    message:
      zh: "{mismatch.what}写作{mismatch.printed}，而按摊销表应为{mismatch.other}。"
      en: "{mismatch.what} is given as {mismatch.printed}, but the expense table gives {mismatch.other}."
    help: {zh: 请核对两处，更正有误的一处。, en: "Check both places, and correct the one that is wrong."}
  - for_each: grant in early_grants
    require: false
    subject: grant-date
    also: plan.announced
    message:
      zh: 测算假设于{grant.words}授予，早于草案的日期（{plan.announced}）。
      en: The estimate assumes a grant in {grant.words}, before the draft's own date of {plan.announced}.
    help: {zh: 请改为股东会审议之后的日期，并重新测算各年费用。, en: "Assume a day after the shareholders' meeting, and spread the cost again."}
  - only_if: is_first_version
    for_each: day in expense.valuation_days()
    when: not any(grant.place == day.place for grant in expense.assumed_grants())
    require: add_months(plan.announced, -limit.valuation_age) <= day.last and day.first <= add_months(plan.announced, 1)
    subject: valuation-date
    also: plan.announced
    message:
      zh: 估值基准日写作{day.words}，与草案的日期（{plan.announced}）相距过远。
      en: The valuation is dated {day.words}, which is far from the draft's own date of {plan.announced}.
    help: {zh: 请核对该日期是否沿用了旧稿。, en: Check whether this date was left from an earlier draft.}
  # The sentences on the accounting.
  - for_each: hit in text.find(words.not_recurring)
    require: false
    message:
      zh: 草案称激励成本在“非经常性损益”中列支，而分期摊销的股份支付费用属于经常性损益。
      en: The cost is said to be a non-recurring item. A share-based expense that is spread over the years is recurring.
    help: {zh: 请改为“经常性损益”。, en: Write 经常性损益.}
  - only_if: not has_rights
    for_each: hit in text.find(words.remeasured)
    require: false
    message:
      zh: 此处写作“{hit.words}”。以权益结算的股份支付按授予日的公允价值计量，其后不再重新计量。
      en: This says {hit.words}. An award that is settled in shares is measured at its grant-date value and never again.
    help: {zh: 请改为按照授予日的公允价值。, en: Write 按照授予日的公允价值.}
  - for_each: hit in text.find(words.price_added)
    require: false
    message:
      zh: 单位成本写作“{hit.words}”。授予价格由激励对象支付，应从市价中减去。
      en: The cost of a share is given as {hit.words}. The grantee pays the grant price, so it is taken off.
    help: {zh: 请改为市价减去授予价格。, en: Change the plus to a minus.}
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
  - {name: 元 for 万元, edits: {（万元）: （元）}, expect: warning, says: "应为12,000,000.00"}
  - name: a row left blank
    edits: {"| 1,200.00 | 450.00 | 600.00 | 150.00 |": "| 1,200.00 | | | |"}
    expect: warning
    says: 未填写各年费用
  - {name: the first grant's quantity, edits: {测算。: 对授予的240万股进行测算。}, expect: pass}
  - {name: another quantity, edits: {测算。: 对授予的204万股进行测算。}, expect: warning, says: 数量写作204万股}
  - {name: the table's years, edits: {测算。: 测算，2026年-2028年摊销情况如下。}, expect: pass}
  - {name: other years, edits: {测算。: 测算，2026年-2027年摊销情况如下。}, expect: warning, says: 应为2026-2028}
  - {name: too short a span, edits: {测算。: 测算，在授予日后12个月内摊销。}, expect: warning, says: 摊销期写作12个月}
  - {name: a grant in another year, edits: {测算。: 测算，假设2027年7月授予。}, expect: warning, says: 应为2026}
  - name: a grant a month before the draft
    set: {plan.announced: 2026-08-01}
    edits: {测算。: 测算，假设2026年7月1日授予。}
    expect: pass
  - name: a grant earlier than that
    set: {plan.announced: 2026-08-02}
    edits: {测算。: 测算，假设2026年7月1日授予。}
    expect: warning
    says: 早于草案的日期
  - name: a grant of last year is reported once, beside another mistake
    set: {plan.announced: 2026-06-02}
    edits: {测算。: 测算，假设2025年7月授予，2026年-2027年摊销情况如下。}
    expect: warning
    findings: 2
    says: 摊销的起止年度
  - name: a revised draft keeps its estimate
    set: {plan.announced: 2026-12-02}
    edits: {（草案）: （草案修订稿）, 测算。: 测算，假设2026年7月授予。}
    expect: pass
  - {name: a valuation six months old, set: {plan.announced: 2026-07-02}, edits: {暂以: 并于2026年1月2日用}, expect: pass}
  - {name: an older one, set: {plan.announced: 2026-07-03}, edits: {暂以: 并于2026年1月2日用}, expect: warning, says: 估值基准日}
  - {name: a valuation a month ahead, set: {plan.announced: 2026-06-02}, edits: {暂以: 并于2026年7月2日用}, expect: pass}
  - {name: a later one, set: {plan.announced: 2026-06-01}, edits: {暂以: 并于2026年7月2日用}, expect: warning}
  - name: an assumed grant is no day of valuation
    set: {plan.announced: 2026-03-02}
    edits: {测算。: 测算，假设公司于2026年7月1日对激励对象授予。}
    expect: pass
  - {name: a recurring item, edits: {测算。: 测算。激励成本计入经常性损益，不作为非经常性损益。}, expect: pass}
  - {name: a non-recurring item, edits: {测算。: 测算。激励成本在非经常性损益中列支。}, expect: warning}
  - {name: the value at the grant, edits: {测算。: 测算。公司在各资产负债表日按授予日的公允价值确认费用。}, expect: pass}
  - {name: the value at each year's end, edits: {测算。: 测算。公司按资产负债表日的公允价值确认费用。}, expect: warning}
  - {name: the grant price added, edits: {收盘价减授予价格: 收盘价加授予价格}, expect: warning, says: 应从市价中减去}
  - name: a summary need not have the table
    edits: {（草案）: （草案）摘要, 2026年 | 2027年: 甲 | 乙}
    expect: not-applicable
