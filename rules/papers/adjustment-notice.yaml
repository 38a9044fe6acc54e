format: 1
id: adjustment-notice
group: papers
title: {zh: 调整后的价格、数量和人数计算无误, en: "An adjusted price, quantity or head count is worked out right"}
about:
  zh: >-
    按文件所述的派息、送转方案和草案的公式重新计算调整后的价格与数量；未读出草案公式的，按通常公式计算。
    涉及多次分派或差异化分红的，至多给予警告。调整前的数值应为计划的数值或另一次调整的结果，调整后的人数应与退出人数相符，文中的算式应当成立。
  en: >-
    The price and the quantity are worked out again from the distribution that the paper tells of, by the draft's own
    formulas, or by the usual ones where those are not read. With several distributions, or one that is diluted, a
    difference is a warning at most. The figure before is the plan's or the result of another adjustment, the head
    count fits the number who left, and each sum that is shown gives its result.
severity: error
needs: papers
law:
  - {source: measures, article: 46}
shows: [adjusting]
words:
  subjects:
    price: {zh: 价格, en: price}
    quantity: {zh: 数量, en: quantity}
    people: {zh: 人数, en: head count}
terms:
  divisors_of(change): "[divisor(event) for event in change.events]"
  # A price may be rounded either way, to its last digit, and to the fen at the coarsest.
  is_price_of(change, exact): abs(change.after - exact) < (min([change.step, 0.01]) if change.step > 0 else 0.01)
  # Each person's award may be rounded to a whole share.
  slack_of(change): max([change.step, default(plan.participants, 1)])
  doubt_of(change): not change.is_plain and lacking('papers', '各次分派的实际金额', 'What each distribution came to')
let:
  changes: notices.changes()
  wrong_sums: "[working for paper in own_papers if paper.stage != 'draft' for working in notices.wrong_sums(paper)]"
checks:
  - for_each: change in changes if change.subject == 'price' and count(change.events) > 0
    let:
      deductions: "[deduction(event) for event in change.events]"
      usual: notices.by_usual_formula(change.before, deductions, divisors_of(change))
      expected: default(notices.by_own_formula(change), usual)
      # Over several distributions, the price is rounded each time.
      fits_by_steps: >-
        not change.is_plain and least(versions.adjusted(change.before, deductions, divisors_of(change)))
        <= change.after <= versions.adjusted_highest(change.before, deductions, divisors_of(change))
      # Where the amounts are in doubt, the paper's own sum shows which it used. That sum is tested below.
      has_own_sum: not change.is_plain and change.is_worked
    when: not change.has_wrong_sum
    require: is_price_of(change, expected) or fits_by_steps or has_own_sum
    unless: doubt_of(change) or (is_price_of(change, usual) and lacking('draft', '草案的公式是否有误', 'Whether the formula is misprinted'))
    subject: "price/{printed(change.before)}"
    at: change.after
    also: change.events
    message:
      zh: 价格由{printed(change.before)}调整为{printed(change.after)}，但按所述分派方案和公式计算应为{round_down(expected + 0.005, 2):yuan}。
      en: The price goes from {printed(change.before)} to {printed(change.after)}, but the distribution and the formula give {round_down(expected + 0.005, 2):yuan}.
    help: {zh: 按每股金额重新计算；同时派息和送转的，先扣除派息额。, en: "Work it out again for one share. With both a dividend and a bonus issue, the dividend comes off first."}
  - for_each: change in changes if change.subject == 'quantity' and count(change.events) > 0
    let:
      expected: default(notices.by_own_formula(change), change.before * versions.scale(divisors_of(change)))
      excess: change.after - expected
    require: excess <= slack_of(change) and (change.has_drop_outs or -excess <= slack_of(change))
    unless: doubt_of(change) or (change.has_drop_outs and lacking('papers', '放弃的权益如何处理', 'What became of the awards given up'))
    subject: "quantity/{printed(change.before)}"
    at: change.after
    also: change.events
    message:
      zh: 数量由{printed(change.before)}调整为{printed(change.after)}，但按所述分派方案和公式计算应为{round_down(expected, 0):shares}。
      en: The quantity goes from {printed(change.before)} to {printed(change.after)}, but the distribution and the formula give {round_down(expected, 0):shares}.
    help:
      zh: 请按计划规定的公式重新计算，并更正调整后的数量。
      en: Work it out again by the plan's formula, and correct the quantity.
  - for_each: change in changes if change.subject == 'people' and known(change.leavers)
    require: change.before - change.leavers == change.after
    severity: warning
    subject: "people/{printed(change.before)}"
    at: change.after
    message:
      zh: 人数由{printed(change.before)}调整为{printed(change.after)}，与所述{change.leavers}人退出不符。
      en: The head count goes from {change.before} to {change.after}, but {change.leavers} are said to have dropped out.
    help:
      zh: 请核对调整前后的名单，更正人数。
      en: Compare the lists before and after, and correct the head count.
  # Where the figure can be worked out again, the checks above say which statement is wrong.
  - for_each: change in changes if not known(change.events[0]) and not (change.subject == 'people' and known(change.leavers))
    require: change.after == change.usual_result
    severity: warning
    subject: "{change.subject}/{printed(change.before)}"
    at: change.after
    also: change.usual_result
    message:
      zh: "{words.subjects[change.subject]}由{printed(change.before)}调整为{printed(change.after)}，另一处为{printed(change.usual_result)}。"
      en: The {words.subjects[change.subject]} goes from {printed(change.before)} to {printed(change.after)}, but elsewhere to {printed(change.usual_result)}.
    help: {zh: 确认哪一处正确并统一。, en: "Settle which is right, and use it throughout."}
  - for_each: change in changes if change.is_in_notice and known(change.origins[0])
    require: any(agrees(change.before, origin) for origin in change.origins)
    severity: warning
    subject: "{change.subject}/{printed(change.before)}/before"
    at: change.before
    also: change.origins[0]
    message:
      zh: 调整前的{words.subjects[change.subject]}{printed(change.before)}既不是计划的数值，也不是所提供文件中另一次调整的结果。
      en: The {words.subjects[change.subject]} before the adjustment, {printed(change.before)}, is neither the plan's nor the result of another adjustment in the papers.
    help: {zh: 核对该数值；此前另有调整的，请一并提供其公告。, en: "Check it. If there was an earlier adjustment, give its notice too."}
  - only_if: known(wrong_sums[0])
    for_each: working in wrong_sums
    subject: "sum/{working.printed}"
    at: working
    message:
      zh: 算式的结果写为{working.printed}，应为{working.right}。
      en: The sum is said to come to {working.printed}, but comes to {working.right}.
    help:
      zh: 请重新计算，并更正该结果。
      en: Work it out again, and correct the result.
  - unread: notices.changes_unread()
example_base:
  papers: |
    # 样本精密股份有限公司关于调整2026年限制性股票激励计划相关事项的公告

    公司向全体股东每10股派发现金红利2.00元，每10股转增4股。

    授予价格由12.00元/股调整为8.43元/股，授予数量由180.00万股调整为252.00万股。
examples:
  - {name: the dividend comes off first, expect: pass, cites: 第四十六条}
  - {name: the decimals are cut off, edits: {8.43: "8.42"}, expect: pass}
  - {name: a fen too high, edits: {8.43: "8.44"}, expect: error, says: "8.43"}
  - {name: the dividend comes off last, edits: {8.43: "8.37"}, expect: error}
  - {name: a diluted dividend that is not given, edits: {8.43: "8.44", 公司向: 本次为差异化分红。公司向}, expect: warning}
  - {name: a diluted dividend that is given, edits: {8.43: "8.44", 转增4股。: 转增4股。折算后每股现金红利为0.18元。}, expect: pass}
  - {name: a diluted dividend in a sum, edits: {调整为8.43元/股，: 调整为8.44元/股。本次为差异化分红，P=（12.00-0.18）÷1.4=8.44元/股。}, expect: pass}
  - {name: a sum with another dividend, edits: {调整为8.43元/股，: 调整为8.44元/股。P=（12.00-0.18）÷1.4=8.44元/股。}, expect: error}
  - {name: a wrong quantity, edits: {252.00: "250.00"}, expect: error, says: "2,520,000"}
  - {name: less after someone left, edits: {252.00万股。: 250.00万股。有人离职。}, expect: pass}
  - {name: more after someone left, edits: {252.00万股。: 254.00万股。有人离职。}, expect: warning}
  - {name: a share for each person too many, edits: {252.00万股: "2,520,002股"}, expect: pass}
  - {name: one more, edits: {252.00万股: "2,520,003股"}, expect: error}
  - {name: a share for each person too few, edits: {252.00万股: "2,519,998股"}, expect: pass}
  - {name: a whole fen out, edits: {2.00元: 0.24元, 每10股转增4股: 每10股转增4.97股, 8.43: "8.01", 252.00: "269.46"}, expect: error}
  - {name: a price in whole yuan, edits: {2.00元: 0.24元, 每10股转增4股: 每10股转增4.97股, 8.43: "8", 252.00: "269.46"}, expect: pass}
  - name: two dividends that are each rounded up
    edits: {2.00元，每10股转增4股: 1.09元。每10股派2.09元, 8.43: "11.70", ，授予数量由180.00万股调整为252.00万股: ""}
    expect: pass
  - name: three that are each rounded down
    edits: {2.00元，每10股转增4股: 1.06元。每10股派2.06元。每10股派3.06元, 8.43: "11.37", ，授予数量由180.00万股调整为252.00万股: ""}
    expect: pass
  - name: two results after someone left
    edits: {公司向全体股东每10股派发现金红利2.00元，每10股转增4股: 有人离职，数量由180万股调整为170万股, 授予价格由12.00元/股调整为8.43元/股，: "", 252.00: "171.00"}
    expect: warning
  - name: two results after one person is counted out
    edits: {公司向全体股东每10股派发现金红利2.00元，每10股转增4股: 1名激励对象离职，数量由180万股调整为170万股, 授予价格由12.00元/股调整为8.43元/股，: "", 252.00: "171.00"}
    expect: warning
  - {name: another paper, edits: {关于调整2026年限制性股票激励计划相关事项的公告: 2026年限制性股票激励计划（草案）的法律意见书}, expect: not-applicable}
  - {name: another price before, set: {awards.0.price: 12.5}, expect: warning}
  - {name: the head count fits, edits: {252.00万股。: 252.00万股。1名激励对象离职，人数由2人调整为1人。}, expect: pass}
  - {name: the head count does not, edits: {252.00万股。: 252.00万股。2名激励对象离职，人数由2人调整为1人。}, expect: warning}
  - {name: a sum that is right, edits: {252.00万股。: 252.00万股。P=（12.00-0.20）÷（1+0.4）=8.43元/股。}, expect: pass}
  - {name: a sum that is wrong, edits: {调整为8.43元/股，: 调整为8.56元/股。P=（12.00-0.20）÷（1+0.4）=8.56元/股。}, expect: error, says: 算式}
  - {name: no distribution is found, edits: {每10股派发现金红利2.00元，每10股转增4股: 分配了利润}, expect: unknown}
