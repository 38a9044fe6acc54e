format: 1
id: fair-value
group: accounting
title: {zh: 期权定价结果与所列参数相符, en: The valuation follows from its own inputs}
about:
  zh: >-
    按草案所列的标的股价、有效期、波动率、无风险利率和股息率，以 Black-Scholes 模型逐期重算股票期权和第二类限制性股票的价值，
    并与所列总费用核对；同时核对各参数与本计划的价格、分期安排是否一致。采用其他模型的，不作判断。
  en: >-
    Options and class 2 stock are valued afresh by Black-Scholes, tranche by tranche, from the inputs that the draft
    prints, and the result is set against its total expense. The inputs are also set against the plan's own price and
    schedule. A draft that uses another model is left unknown.
severity: warning
needs: draft
law:
  - source: measures
    article: 9
    clause: 第（十）项
    # Bounds of this check, not law: the part of the total by which a sound estimate may be out, the least volatility
    # that a share or an index can have, the highest risk-free rate,
    # and how far the share price may be from the last day's average.
    limits: {valuation_tolerance: 0.1%, least_volatility: 1%, highest_rate: 10%, share_price_gap: 35%}
let:
  modelled: "[award for award in awards if award.instrument != 'restricted-1']"
terms:
  estimates_of(award): fair_value.estimates(award, limit.valuation_tolerance)
  fits_tranches(figures, award): count(figures) in [0, 1, count(award.tranches)] or has_classes(award)
  has_classes(award): any(not default(schedule.reserve, false) for schedule in default(award.other_schedules, []))
  # A term is the time to the period's first day, or at the most to its last.
  fits_period(term, run): >-
    term.months == term.tranche.start if run.terms_run_to_first_day
    else term.tranche.start <= term.months <= term.tranche.to
  terms_fit(run): all(fits_period(term, run) for term in run.periods)
  rates_fit(run): all(rate <= limit.highest_rate for rate in run.rates)
  close_fits(run): not known(run.quoted_close) or all(price == run.quoted_close for price in run.share_prices)
checks:
  # 1. The inputs against the plan.
  - for_each: [award in modelled, "run in fair_value.inputs(award)", strike in run.strikes]
    when: count(run.strikes) == 1 and known(award.price)
    require: any(strike == other.price for other in modelled)
    subject: "{award.instrument}/strike"
    also: award.price
    message:
      zh: 估值参数中的{price_name(award)}为{strike:yuan}，与本计划的{award.price:yuan}不一致。
      en: The valuation uses a price of {strike:yuan}, but the plan's {price_name(award)} is {award.price:yuan}.
    help: &recompute {zh: 请核对该参数，并按正确的参数重新测算。, en: "Check this input, and run the estimate again."}
  - for_each: &each_run [award in modelled, "run in fair_value.inputs(award)"]
    require: close_fits(run)
    subject: share-price
    at: run.share_prices
    also: run.quoted_close
    message:
      zh: 标的股价写作{run.share_prices[0]:yuan}，但其所依据的收盘价为{run.quoted_close:yuan}。
      en: The share price is {run.share_prices[0]:yuan}, but the close that it is said to be is {run.quoted_close:yuan}.
    help: *recompute
  - for_each: [award in modelled, "run in fair_value.inputs(award)", price in run.share_prices]
    when: known(award.averages[1]) and close_fits(run)
    require: abs(price - award.averages[1]) <= award.averages[1] * limit.share_price_gap
    subject: share-price
    also: award.averages[1]
    message:
      zh: 标的股价{price:yuan}与草案公告前1个交易日的交易均价{award.averages[1]:yuan}相差过大。
      en: The share price of {price:yuan} is far from the last day's average of {award.averages[1]:yuan}.
    help: *recompute
  - for_each:
      - award in modelled
      - run in fair_value.inputs(award)
      - figures in [run.terms, run.volatilities, run.rates, run.dividend_yields]
    when: known(award.tranches)
    require: fits_tranches(figures, award)
    subject: "{award.instrument}/count"
    also: award.tranches[0]
    message:
      zh: "{award.instrument}分{count(award.tranches)}期，但该项估值参数列出了{count(figures)}个数值。"
      en: This input has {count(figures)} figures, but {award.instrument} has {count(award.tranches)} tranches.
    help: {zh: 请为每一期各列一个数值。, en: Give one figure for each tranche.}
  - for_each: *each_run
    when: known(terms_fit(run))
    require: terms_fit(run)
    subject: "{award.instrument}/terms"
    at: run.terms
    also: award.tranches[0].start
    message:
      zh: 估值所用的有效期为{run.terms}个月，与各期的起始时间（{[one.start for one in award.tranches]}个月）不符。
      en: The terms are {run.terms} months, but the periods open at {[one.start for one in award.tranches]} months.
    help: *recompute
  - for_each: *each_run
    require: max(run.volatilities) >= limit.least_volatility
    subject: volatility
    message:
      zh: 波动率写作{printed(run.volatilities[0])}，明显偏低，可能误将小数写成了百分数。
      en: A volatility of {printed(run.volatilities[0])} is too low to be real. A decimal may have been given a % sign.
    help: *recompute
  - for_each: [award in modelled, "run in fair_value.inputs(award)", rate in run.rates]
    require: rate <= limit.highest_rate
    subject: rate
    message:
      zh: 无风险利率写作{printed(rate)}，高得不合常理，小数点可能有误。
      en: A risk-free rate of {printed(rate)} is too high to be real. Its decimal point may have slipped.
    help: *recompute

  # 2. The total against the inputs. An input that is already reported would only be reported again here.
  - only_if: not known(fair_value.other_model())
    for_each: &each_estimate [award in modelled, "estimate in estimates_of(award)"]
    when: all(close_fits(run) and rates_fit(run) and default(terms_fit(run), true) for run in fair_value.inputs(award))
    require: >-
      agrees(estimate.printed, estimate.computed)
      or (estimate.is_under and known(fair_value.deduction())
          and lacking('deduction', '从模型价值中扣除的金额', 'The amount that is taken off the value of the model'))
    subject: "{award.instrument}/total"
    also: estimate.sources
    let:
      because: {zh: "{estimate.explanation}。", en: "{estimate.explanation}."}
      no_reason: {zh: 单独调整任何一项常见假设，均不能得出草案所列的金额。, en: No usual change of one input gives it.}
    message:
      zh: >-
        {award.instrument}的总费用写作{estimate.printed_words}万元；按所列参数计算，各期单位价值为{estimate.unit_values}元，
        总费用应约为{estimate.right_words}万元。{because if known(estimate.explanation) else no_reason}
      en: >-
        The total expense of {award.instrument} is printed as {estimate.printed_words}万元, but the printed inputs give
        {estimate.unit_values} yuan each and about {estimate.right_words}万元 in all.
        {because if known(estimate.explanation) else no_reason}
    help:
      zh: 请与测算底稿核对，更正总费用，或补充、更正所用的参数。
      en: Compare with the calculation, and correct the total or print the inputs that were really used.
  - only_if: not known(fair_value.other_model()) and not known(fair_value.deduction())
    for_each: [award in modelled, "estimate in estimates_of(award)", value in estimate.wrong_unit_values]
    when: count(modelled) == 1 and agrees(estimate.printed, estimate.computed)
    require: false
    subject: "{award.instrument}/unit-value"
    also: estimate
    message:
      zh: 单位价值写作{value:yuan}；按所列参数和总费用，各期应为{estimate.unit_values}元。
      en: The unit value is printed as {value:yuan}, but the inputs and the total give {estimate.unit_values} yuan.
    help: {zh: 请更正该单位价值。, en: Correct this value.}

  # 3. What could not be recomputed.
  - only_if: count(modelled) > 0 and known(fair_value.other_model())
    unread: "[fair_value.other_model()]"
  - for_each: award in modelled
    when: >-
      count(fair_value.inputs(award)) > 0 and count(estimates_of(award)) == 0
      and (filing.kind != 'summary' or expense.is_tabled(award))
    require: lacking('valuation', '重算所需的全部估值参数及对应的总费用', 'All the inputs of the valuation, and its total')
    message: {zh: 无法重算。, en: It can't be recomputed.}
example_base:
  draft: |
    # 示例科技股份有限公司2026年股票期权激励计划（草案）

    本激励计划拟向激励对象授予股票期权200.00万份，不设预留。行权价格为每股12.00元。

    草案公告前1个交易日公司股票交易均价为每股12.00元。

    | 行权期 | 行权时间 | 比例 |
    |---|---|---|
    | 第一个行权期 | 自授予之日起12个月后的首个交易日起至24个月内的最后一个交易日止 | 50% |
    | 第二个行权期 | 自授予之日起24个月后的首个交易日起至36个月内的最后一个交易日止 | 50% |

    ## 会计处理

    公司以Black-Scholes模型测算公允价值，参数如下。

    1、标的股价：12.65元/股；2、有效期：1年、2年；3、历史波动率：19.98%、24.50%；4、无风险利率：1.50%、2.10%。

    | 需摊销的总费用（万元） | 2026年 | 2027年 | 2028年 |
    |---|---|---|---|
    | 373.73 | 130.65 | 186.11 | 56.97 |
  set: {plan.announced: 2026-03-02}
examples:
  - {name: the inputs give the total, expect: pass}
  - {name: a total at the tolerance, edits: {373.73 | 130.65: 374.38 | 131.30}, expect: pass}
  - {name: a total past it, edits: {373.73 | 130.65: 374.39 | 131.31}, expect: warning, says: 应约为373.73万元}
  - {name: a dividend yield that is not printed, edits: {373.73 | 130.65: 350.00 | 106.92}, expect: warning, says: 股息率取约}
  - name: a tenth of the total
    edits: {373.73 | 130.65 | 186.11 | 56.97: 37.37 | 13.06 | 18.61 | 5.70}
    expect: warning
    says: 相差10倍
  - name: a lower total after a deduction
    edits: {参数如下: 并扣除董事的限制成本, 373.73 | 130.65: 350.00 | 106.92}
    expect: unknown
  - name: a deduction does not explain a higher total
    edits: {参数如下: 并扣除董事的限制成本, 373.73 | 130.65: 400.00 | 156.92}
    expect: warning
  - {name: another model, edits: {Black-Scholes: 二叉树}, expect: unknown}
  - {name: no inputs are printed, edits: {3、历史波动率：19.98%、24.50%；: ""}, expect: not-applicable}
  - {name: an input is missing, edits: {2、有效期：1年、2年；: ""}, expect: unknown}
  - {name: a summary with no table, edits: {（草案）: （草案）摘要, 2026年 | 2027年: 甲 | 乙}, expect: pass}
  - {name: class 1 stock is not modelled, draft: "# 示例公司2026年限制性股票激励计划（草案）\n\n本计划授予第一类限制性股票10万股，波动率为20%，不采用二叉树模型测算。", expect: not-applicable}
  - {name: the plan's own price, edits: {2、有效期: 行权价格：12.00元；有效期}, expect: pass}
  - {name: another price, edits: {2、有效期: 行权价格：12.50元；有效期}, expect: warning, says: 与本计划的12.00元不一致}
  - {name: the close that it quotes, edits: {12.65元/股: 12.65元/股（假设收盘价为12.65元）}, expect: pass}
  - {name: another close, edits: {12.65元/股: 12.56元/股（假设收盘价为12.65元）}, expect: warning, says: 收盘价为12.65元}
  - {name: a share price at the gap, edits: {均价为每股12.00: 均价为每股20, 12.65元/股: 13元/股}, expect: warning, says: 总费用应约为}
  - {name: a share price past it, edits: {均价为每股12.00: 均价为每股20, 12.65元/股: 12.99元/股}, expect: warning, findings: 2, says: 相差过大}
  - {name: three volatilities, edits: {24.50%: 24.50%、25%}, expect: warning, says: 列出了3个数值}
  - {name: terms past the periods, edits: {1年、2年: 25个月、36个月}, expect: warning, says: 与各期的起始时间}
  - {name: terms before the periods, edits: {1年、2年: 11个月、24个月}, expect: warning, says: 与各期的起始时间}
  - {name: terms to each period's end, edits: {1年、2年: 2年、3年}, expect: warning, says: 总费用应约为}
  - {name: terms said to end on the first day, edits: {1年、2年: 2年、3年（授予日至每期首个行权日）}, expect: warning, says: 与各期的起始时间}
  - {name: the least volatility, edits: {19.98%、24.50%: 1%、1%}, expect: warning, says: 总费用应约为}
  - {name: a decimal with a percent sign, edits: {19.98%、24.50%: 0.1998%、0.245%}, expect: warning, findings: 2, says: 明显偏低}
  - {name: the value of one option, edits: {参数如下: 每份期权的公允价值为1.87元}, expect: pass}
  - {name: a wrong value of one option, edits: {参数如下: 每份期权的公允价值为1.78元}, expect: warning, says: 单位价值写作1.78元}
  - {name: the highest rate, edits: {2.10%: 10%}, expect: warning, says: 总费用应约为}
  - {name: a rate above it, edits: {2.10%: 10.01%}, expect: warning, says: 高得不合常理}
