format: 1
id: grant-price
group: timeline
title: {zh: 授予时的价格与经调整的计划价格一致, en: "A grant is made at the plan's price, as adjusted"}
about:
  zh: >-
    授予价格或行权价格应为计划规定的价格，并就草案公告后至授予日的派息、股本变动按公式调整。低于该价格的为错误，高于的给予警告；未列明调整事项或其日期的，至多给予警告。
    预留部分在授予时另行定价的，按该次的交易均价核对下限。
  en: >-
    The price at a grant is the plan's, adjusted by formula for each dividend and share change since the draft. A lower
    one is an error and a higher one a warning. Where the events or their dates are not given, it is a warning at most.
    A batch of the reserve that is priced at its own grant is held to the floor of its own averages.
severity: error
law:
  - {source: measures, article: 46}
shows: [adjusting]
for_each: [grant in grant_days.grants() if known(grant.price), award in grant_days.awards_in(grant)]
law_of: grant.granted
let:
  is_reserve: default(grant.reserve, false)
  is_priced_anew: is_reserve and known(grant.averages)
  # One price can't be that of several instruments.
  instrument_is_clear: count(grant_days.awards_in(grant)) == 1
  planned: default(award.reserve_price, award.price) if is_reserve else award.price
  events: versions.events_before(grant.granted)
  deductions: "[deduction(event) for event in events]"
  divisors: "[divisor(event) for event in events]"
  by_formula: versions.adjusted(planned, deductions, divisors)
  events_are_sure: stated(timeline.adjustments) and all(stated(event.date) for event in events)
subject: "{award.instrument}/{grant.granted}"
at: grant.price
also: planned
message:
  zh: "{award.instrument}于{grant.granted}以{grant.price:yuan}授予，而计划规定的{planned:yuan}按已列明的派息、股本变动调整后为{by_formula:yuan}。"
  en: >-
    The grant of {award.instrument} on {grant.granted} is at {grant.price:yuan}, but the plan's {planned:yuan}, adjusted
    for the events that are listed, is {by_formula:yuan}.
help:
  zh: 请按公式重新计算，并核对派息、股本变动有无遗漏；预留部分另行定价的，请提供该次授予前的交易均价。
  en: Work it out again, or add the missing event to the plan file. For a reserve that is priced anew, give the grant its averages.
checks:
  - require: instrument_is_clear or stated(grant.instrument)
  - when: instrument_is_clear and not is_priced_anew
    require: grant.price >= by_formula
    # A plan may leave the reserve to be priced at its own grant.
    unless: not events_are_sure or (is_reserve and not stated(award.reserve_price))
  - when: instrument_is_clear and not is_priced_anew
    require: grant.price <= versions.adjusted_highest(planned, deductions, divisors)
    severity: warning
  - law:
      - {source: measures, article: 23, instruments: [restricted-1, restricted-2]}
      - {source: measures, article: 29, instruments: [option, sar]}
    let:
      # The company picks one of the longer averages, so the lowest will do.
      longer: "[grant.averages[days] for days in keys(grant.averages) if days != 1]"
      chosen: min(longer) if known(longer[0]) else lacking('timeline.grants.averages', '较长期间的交易均价', 'A longer average')
      floor: max([grant.averages[1], chosen]) * limit.floor_share
    when: instrument_is_clear and is_priced_anew
    require: grant.price >= floor
    unless: award.price_explained and plan.financial_adviser
    also: grant.averages[1]
    message:
      zh: 预留的{award.instrument}于{grant.granted}以{grant.price:yuan}授予，低于按该次交易均价计算的下限{floor:yuan}。
      en: The reserve of {award.instrument} was granted on {grant.granted} at {grant.price:yuan}, under the floor of {floor:yuan} that its own averages give.
    help:
      zh: 提高价格，或说明定价依据并聘请独立财务顾问发表意见。
      en: Raise the price, or explain its basis and engage an independent financial adviser.
  - law:
      - {source: measures, article: 23, instruments: [restricted-1, restricted-2]}
      - {source: measures, article: 29, instruments: [option]}
    when: instrument_is_clear and is_priced_anew
    require: grant.price >= company.par_value
    also: company.par_value
    message:
      zh: 预留的{award.instrument}于{grant.granted}以{grant.price:yuan}授予，低于股票面值{company.par_value:yuan}。
      en: The reserve of {award.instrument} was granted on {grant.granted} at {grant.price:yuan}, under the par value of {company.par_value:yuan}.
    help: {zh: 请将价格提高至不低于股票面值。, en: Raise the price to par at least.}
example_base:
  set: {timeline: {grants: [{granted: 2026-06-10, price: 11.50}], adjustments: [{kind: dividend, cash: 0.5, date: 2026-06-10}]}}
examples:
  - {name: less a dividend, expect: pass, cites: 第四十六条}
  - {name: a fen lower, set: {timeline.grants.0.price: 11.49}, expect: error, says: 11.50元}
  - {name: a fen higher, set: {timeline.grants.0.price: 11.51}, expect: warning}
  - {name: the dividend comes after the grant, set: {timeline.adjustments.0.date: 2026-06-11}, expect: error}
  - {name: no word of dividends, set: {timeline.adjustments: null}, expect: warning}
  - {name: no price is given, set: {timeline.grants.0.price: null}, expect: not-applicable}
  - {name: the reserve's own price, set: {awards.0.reserve_price: 13, timeline.grants.0.reserve: true, timeline.grants.0.price: 12.50}, expect: pass}
  - {name: a cheaper reserve that may be priced anew, set: {timeline.grants.0.reserve: true, timeline.grants.0.price: 9}, expect: warning}
  - {name: one price for two instruments, set: {awards: [{instrument: option}, {instrument: restricted-1}]}, expect: unknown}
  - {name: a batch at its own floor, set: {timeline.grants.0: &batch {reserve: true, granted: 2026-09-01, price: 8, averages: {1: 15.00, 20: 16.00, 60: 19.00}}}, expect: pass}
  - {name: a fen under it, set: {timeline.grants.0: {<<: *batch, price: 7.99}}, expect: error, cites: 第二十三条}
  - {name: with reasons and an adviser, set: {timeline.grants.0: {<<: *batch, price: 1}, awards.0.price_explained: true, plan.financial_adviser: true}, expect: pass}
  - {name: but under par, set: {timeline.grants.0: {<<: *batch, price: 0.99}, awards.0.price_explained: true, plan.financial_adviser: true}, expect: error}
  - {name: no longer average, set: {timeline.grants.0: {<<: *batch, averages: {1: 15.00}}}, expect: unknown}
