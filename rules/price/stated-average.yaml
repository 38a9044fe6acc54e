format: 1
id: stated-average
group: price
title: {zh: 所列交易均价与行情一致, en: The printed averages are the market's}
about:
  zh: >-
    所列的交易均价及其一半应等于日行情中的成交额除以成交量，容差为所印的位数。期间可能有除权、除息而所列均价较低的给予警告，因为许多计划据此调整均价。
  en: >-
    Each printed average, or half of it, must be turnover ÷ volume in the daily prices, within its digits. One that is
    lower is a warning where the stock may have gone ex-dividend or ex-rights in the span, since many plans adjust for that.
severity: error
needs: prices
let:
  day: market.priced_on()
help:
  zh: 请核对均价及定价基准日；基准日不是公告日的，请提供定价基准日后重新核查。
  en: Check the figure and the pricing date. If that is not the day of the announcement, give the pricing date in the plan file.
checks:
  - for_each: [award in awards if known(award.averages), days in keys(award.averages)]
    let:
      actual: market.average(days)
    require: agrees(award.averages[days], actual)
    unless: market.was_adjusted(award.averages[days], days)
    subject: average/{days}
    at: award.averages[days]
    also: actual
    message:
      zh: 所列前{days}个交易日均价为{award.averages[days]:yuan}，而按{day}之前的行情计算应为{actual:yuan}。
      en: The {days}-day average is given as {award.averages[days]:yuan}; the prices before {day} make it {actual:yuan}.
  - for_each:
      - award in awards if known(award.half_prices)
      - days in keys(award.half_prices) if not known(award.averages[days])
    let:
      actual: market.average(days)
    require: agrees(award.half_prices[days] * 2, actual)
    unless: market.was_adjusted(award.half_prices[days] * 2, days)
    subject: half/{days}
    at: award.half_prices[days]
    also: actual
    message:
      zh: 所列前{days}个交易日均价的一半为{award.half_prices[days]:yuan}，而按{day}之前的行情计算应为{actual / 2:yuan}。
      en: Half the {days}-day average is given as {award.half_prices[days]:yuan}; the prices before {day} make it {actual / 2:yuan}.
example_base:
  set: {awards.0.averages: {1: 18.00}}
  prices: |
    日期,成交量(股),成交额(元)
    2026-01-14,10000,180049
examples:
  - {name: it rounds to the printed one, expect: pass}
  - {name: it rounds to the next, edits: {"180049": "180051"}, expect: error, says: 18.0051元}
  - {name: it is printed too high, edits: {"180049": "179949"}, expect: error}
  - {name: the day is missing, edits: {01-14: 01-13}, expect: unknown, says: prices}
  - {name: another pricing date, set: {plan.priced_on: 2026-01-14}, edits: {01-14: 01-13}, expect: pass}
  - {name: no date, set: {plan.announced: null}, expect: unknown, says: plan.announced}
  - {name: a half rounded up, set: {awards.0.averages: null, awards.0.half_prices: {1: 9.01}}, expect: pass}
  - {name: a half a fen higher, set: {awards.0.averages: null, awards.0.half_prices: {1: 9.02}}, expect: error}
  - {name: a half a fen too low, set: {awards.0.averages: null, awards.0.half_prices: {1: 8.99}}, expect: error}
  - name: lower over a span that may hold an ex-date
    set: {awards.0.averages: {20: 19.80}}
    prices: &month |
      日期,成交量(股),成交额(元)
      2025-12-16,100,2000
      2025-12-17,100,2000
      2025-12-18,100,2000
      2025-12-19,100,2000
      2025-12-22,100,2000
      2025-12-23,100,2000
      2025-12-24,100,2000
      2025-12-25,100,2000
      2025-12-26,100,2000
      2025-12-29,100,2000
      2025-12-30,100,2000
      2025-12-31,100,2000
      2026-01-05,100,2000
      2026-01-06,100,2000
      2026-01-07,100,2000
      2026-01-08,100,2000
      2026-01-09,100,2000
      2026-01-12,100,2000
      2026-01-13,100,2000
      2026-01-14,100,2000
    expect: warning
  - {name: higher over it, set: {awards.0.averages: {20: 20.01}}, prices: *month, expect: error}
  - {name: a lower half over it, set: {awards.0.averages: null, awards.0.half_prices: {20: 9.90}}, prices: *month, expect: warning}
  - {name: a higher half over it, set: {awards.0.averages: null, awards.0.half_prices: {20: 10.02}}, prices: *month, expect: error}
  - {name: no prices, prices: "", expect: not-applicable}
