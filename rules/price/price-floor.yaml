format: 1
id: price-floor
group: price
title: {zh: 授予价格、行权价格不低于定价基准, en: The price is not under its floor}
about:
  zh: >-
    限制性股票的授予价格原则上不低于草案公布前1个交易日均价与前20、60、120个交易日均价之一的较高者的50%，股票期权不低于该较高者。
    长期均价由公司任选其一，故取所列的最低者。采用其他方法定价的，须说明定价依据并聘请独立财务顾问。科创板和北交所的规则可能要求不低于每一个均价，
    只满足其一的给予警告。2016年8月13日前，新发行的限制性股票只看20日均价，股票期权看收盘价。预留部分另定价格或定价方法的，同样检查；价格因派息等事项调整的，下限作同样调整。提供日行情的，均价按成交额除以成交量计算，不作舍入。
  en: >-
    Restricted stock is priced at no less than half, and options at no less than the whole, of the higher of the
    1-day average and one of the 20, 60 and 120-day averages. The company picks that one, so the lowest given is
    used. A lower price is lawful with stated reasons and an independent financial adviser. STAR's and Beijing's
    rules may mean every average, so clearing only one is a warning there. Before 2016-08-13, newly issued
    restricted stock looked to the 20-day average alone, and options to closing prices. With daily prices, each average
    is turnover ÷ volume, unrounded. The reserve's own price or method is tested too. A price that was adjusted for a
    dividend or a share change is held to the floor as adjusted alike.
severity: error
# The readers of drafts also go by floor_share here, to know the usual floor when a draft recites it.
law:
  - {source: measures, article: 23, instruments: [restricted-1, restricted-2], limits: {floor_share: 50%}}
  - {source: measures, article: 29, instruments: [option, sar], limits: {floor_share: 100%}}
# The averages, and the reference price that is made of them, are defined in law/prices.yaml.
terms:
  # Whether the price would be lawful by the plan's own figure for an average.
  clears_own_average(award, days): award.price >= given_average(award, days) * limit.floor_share
  # A closing price is the plan's own where it gives one, and otherwise comes from the daily prices.
  close_from_market(award, days): known(prices) and not known(award.closes[days])
  mean_close(award, days): market.mean_close(days) if close_from_market(award, days) else award.closes[days]
for_each: award in awards
let:
  floor: reference_price(award) * limit.floor_share
  # Any other way of pricing is lawful with both of these.
  has_reasons_and_adviser: award.price_explained and plan.financial_adviser
  is_under_floor: default(award.price < floor, false)
  # What keeps a price under the floor from being lawful, as far as it is known.
  no_reasons: {zh: ；未说明定价依据, en: "; no reasons for the pricing are given"}
  reasons_not_found: {zh: ；未见对定价依据的说明, en: "; no reasons for the pricing were found"}
  no_adviser: {zh: ；未聘请独立财务顾问, en: "; no independent financial adviser is engaged"}
  adviser_not_found: {zh: ；未见聘请独立财务顾问的记载, en: "; nothing says that an independent financial adviser is engaged"}
  without_reasons: no_reasons if known(award.price_explained) else reasons_not_found
  without_adviser: no_adviser if known(plan.financial_adviser) else adviser_not_found
  on_reasons: "'' if default(award.price_explained, false) else without_reasons"
  on_adviser: "'' if default(plan.financial_adviser, false) else without_adviser"
at: award.price
checks:
  # 1. The price is not under the floor.
  - require: award.price >= floor
    unit: yuan
    let:
      # Many plans lower an average for a dividend or share change within its span, which the daily prices don't show.
      # Where that would explain the shortfall, the finding is only a warning.
      clears_last_day: award.price >= average(award, 1) * limit.floor_share
      clears_span_with_ex_date: any(market.has_ex_date(days) and clears_own_average(award, days) for days in given_spans(award))
      may_be_adjusted: known(prices) and default(clears_last_day and clears_span_with_ex_date, false)
      was_adjusted: may_be_adjusted and lacking('adjusted', '均价是否经除权除息调整', 'Whether the averages were adjusted')
      # A price that was adjusted for later events (art. 46) is held to the floor as adjusted alike. It is known to have
      # been where the plan revises another, or is dated after the events.
      events: pricing.adjustments()
      adjusted_floor: >-
        versions.adjusted(round_up(least(floor), 2), [deduction(event) for event in events], [divisor(event) for event in events])
      follows_events: known(amends) or default(all(event.date < plan.announced for event in events), false)
      price_was_adjusted: follows_events or lacking('price_adjusted', '价格是否已经除权除息调整', 'Whether the price was adjusted')
      clears_adjusted_floor: known(events[0]) and known(floor) and award.price >= adjusted_floor and price_was_adjusted
    unless: has_reasons_and_adviser or was_adjusted or clears_adjusted_floor
    label: {zh: "{award.instrument}的{price_name(award)}", en: "Price of {award.instrument}"}
    message:
      zh: "{award.instrument}的{price_name(award)}为{award.price:yuan}，低于{least(floor):yuan}（交易均价{least(reference_price(award)):yuan}的{limit.floor_share:percent}）{on_reasons}{on_adviser}。"
      en: >-
        The {price_name(award)} of {award.instrument}, {award.price:yuan}, is under the floor of {least(floor):yuan}
        ({limit.floor_share:percent} of the average, {least(reference_price(award)):yuan}){on_reasons}{on_adviser}.
    help: &raise_or_explain
      zh: 将价格提高至{round_up(least(floor), 2):yuan}或以上；或者说明定价依据并聘请独立财务顾问。
      en: Raise it to {round_up(least(floor), 2):yuan}, or both explain the pricing and engage an independent financial adviser.
  # 2. The price meets the floor as it is printed, but the average behind that was rounded and may be a little higher.
  - let:
      highest_floor: market.at_most(floor)
    when: default(floor <= award.price < highest_floor, false) and not default(has_reasons_and_adviser, false)
    remark:
      zh: >-
        {award.instrument}的{price_name(award)}{award.price:yuan}紧贴下限：均价经四舍五入，下限实际可能高至{highest_floor:yuan}。请用未经舍入的均价确认，或用
        --prices 提供日行情。
      en: >-
        The {price_name(award)} of {award.instrument}, {award.price:yuan}, is within rounding of its floor, which may be as
        high as {highest_floor:yuan}. Confirm it on the unrounded average, or give daily prices with --prices.
  # 3. On STAR and in Beijing, a price that meets the floor may have to clear every long average, and not just one.
  - law:
      - {source: star-rules, article: "10.6", boards: [star], instruments: [restricted-1, restricted-2]}
      - {source: bse-supervision, article: 23, boards: [bse]}
    let:
      every_average: max([average(award, days) for days in spans]) * limit.floor_share
      floor_by_every_average: least(every_average)
    when: default(award.price >= floor, false)
    require: award.price >= every_average
    unless: has_reasons_and_adviser
    severity: warning
    message:
      zh: "{award.instrument}的{price_name(award)}{award.price:yuan}符合按其中一个长期均价计算的下限，但低于按最高的均价计算的{floor_by_every_average:yuan}。"
      en: >-
        The {price_name(award)} of {award.instrument}, {award.price:yuan}, clears one long average but is under
        {floor_by_every_average:yuan}, the floor from the highest.
    help:
      zh: 将价格提高至{round_up(floor_by_every_average, 2):yuan}，或说明定价依据并聘请独立财务顾问。
      en: Raise it to {round_up(floor_by_every_average, 2):yuan}, or explain the pricing and engage an independent financial adviser.
  # 4. Before the Measures, newly issued restricted stock had a floor from one average alone.
  - law:
      - source: memo-1
        article: 第三项
        instruments: [restricted-1, restricted-2]
        limits: {old_floor_share: 50%, old_average_days: 20}
    let:
      old_floor: average(award, limit.old_average_days) * limit.old_floor_share
    when: default(award.source != 'buy-back', true)
    require: award.price >= old_floor
    unit: yuan
    label: {zh: "{award.instrument}的{price_name(award)}", en: "Price of {award.instrument}"}
    message:
      zh: 授予价格{award.price:yuan}低于{old_floor:yuan}（前{limit.old_average_days}个交易日均价的{limit.old_floor_share:percent}）。
      en: >-
        The grant price, {award.price:yuan}, is under {old_floor:yuan} ({limit.old_floor_share:percent} of the
        {limit.old_average_days}-day average).
    help:
      zh: 将价格提高至{round_up(old_floor, 2):yuan}或以上。股票来源为回购的不受此限。
      en: Raise it to {round_up(old_floor, 2):yuan}. Bought-back shares have no floor.
  # 5. Before the Measures, an option had a floor from closing prices.
  - law:
      - {source: trial, article: 24, instruments: [option, sar], limits: {old_mean_close_days: 30}}
    let:
      last_close: mean_close(award, 1)
      long_mean_close: mean_close(award, limit.old_mean_close_days)
      higher_close: max([last_close, long_mean_close])
    require: award.price >= higher_close
    unit: yuan
    label: {zh: "{award.instrument}的{price_name(award)}", en: "Price of {award.instrument}"}
    message:
      zh: 行权价格{award.price:yuan}低于前一交易日收盘价与前{limit.old_mean_close_days}个交易日平均收盘价的较高者{least(higher_close):yuan}。
      en: >-
        The exercise price, {award.price:yuan}, is under {least(higher_close):yuan}, the higher of the last and the
        {limit.old_mean_close_days}-day mean close.
    help:
      zh: 将价格提高至{round_up(least(higher_close), 2):yuan}或以上。
      en: Raise it to {round_up(least(higher_close), 2):yuan}.
  # 6. A price of the company's own can't be weighed, by an adviser or by a shareholder, without the averages.
  - when: default(has_reasons_and_adviser, false) and not known(given_average(award, 1)) and not known(prices)
    require: known(floor) or lacking('awards.averages', '交易均价', 'Average trading prices')
    message: {zh: 未载明交易均价。, en: No trading average is given.}
  # 7. The reserve has a fixed price of its own. Where the first grant is under the floor too, that is the one finding.
  - when: known(award.reserve_price) and not is_under_floor
    require: award.reserve_price >= floor
    unless: has_reasons_and_adviser
    subject: "{award.instrument}/reserve"
    at: award.reserve_price
    message:
      zh: "{award.instrument}预留部分的{price_name(award)}为{award.reserve_price:yuan}，低于{least(floor):yuan}{on_reasons}{on_adviser}。"
      en: >-
        The {price_name(award)} of the reserve of {award.instrument}, {award.reserve_price:yuan}, is under the floor of
        {least(floor):yuan}{on_reasons}{on_adviser}.
    help: *raise_or_explain
  # 8. Where no price can be tested, the method takes too small a part of the market price.
  - needs: draft
    for_each: method in pricing.methods(award)
    let:
      price_is_tested: known(floor) and known(award.reserve_price if method.of_reserve else award.price)
      of_reserve: {zh: 预留部分, en: "the reserve of "}
      grant: of_reserve if method.of_reserve else ''
    when: not price_is_tested and not is_under_floor
    require: method.share >= limit.floor_share
    unless: has_reasons_and_adviser
    subject: "{award.instrument}/method"
    at: method.place
    message:
      zh: "{award.instrument}{grant}按市场价格的{method.share:percent}定价，低于{limit.floor_share:percent}{on_reasons}{on_adviser}。"
      en: >-
        The price of {grant}{award.instrument} is set at {method.share:percent} of the market price, under
        {limit.floor_share:percent}{on_reasons}{on_adviser}.
    help:
      zh: 将比例提高至{limit.floor_share:percent}或以上；或者说明定价依据并聘请独立财务顾问。
      en: Raise it to {limit.floor_share:percent}, or both explain the pricing and engage an independent financial adviser.
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.amounts.price, pricing.understood())"}
  - {needs: draft, unread: evidence.unclaimed(vocabulary.amounts.discount)}
examples:
  - {name: exactly half, set: {awards.0.price: 10.00, awards.0.averages: {1: 18, 20: 20}}, expect: pass, cites: 第二十三条}
  - {name: a fen under, set: {awards.0.price: 9.99}, expect: error, says: 10.00元或以上}
  - {name: the floor is not rounded down, set: {awards.0.price: 10.01, awards.0.averages.20: 20.0208}, expect: error, says: 10.02元}
  - {name: the one-day average is the higher, set: {awards.0.averages.1: 24.10}, expect: error}
  - {name: any one long average will do, set: {awards.0.averages: {1: 18.00, 20: 30.00, 120: 20.00}}, expect: pass}
  - {name: the 60-day one too, set: {awards.0.averages: {1: 18.00, 60: 20.00}}, expect: pass}
  - {name: only half-prices are printed, set: {awards.0.averages: null, awards.0.half_prices: {1: 9.00, 20: 12.01}}, expect: error}
  - {name: no averages, set: {awards.0.averages: null}, expect: unknown, says: awards.averages}
  - {name: no one-day average, set: {awards.0.averages: {20: 20.00}}, expect: unknown}
  - {name: under the one average that is given, set: {awards.0.averages: {20: 25.00}}, expect: error}
  - {name: reasons and an adviser, set: {awards.0.price: 5, awards.0.price_explained: true, plan.financial_adviser: true}, expect: pass}
  - {name: reasons and no adviser, set: {awards.0.price: 5, awards.0.price_explained: true}, expect: error}
  - {name: an adviser and no reasons, set: {awards.0.price: 5, plan.financial_adviser: true}, expect: error}
  - {name: no word of an adviser, set: {awards.0.price: 5, awards.0.price_explained: true, plan.financial_adviser: null}, expect: warning}
  - name: an option at the average
    set: {awards.0.instrument: option, awards.0.price: 20.00, awards.0.averages: {1: 18, 20: 20}}
    expect: pass
    cites: 第二十九条
  - {name: an option a fen under, set: {awards.0.instrument: option, awards.0.price: 19.99}, expect: error}
  - {name: appreciation rights under it, set: {awards.0.instrument: sar}, expect: warning, cites: 参照}
  - {name: every average cleared on STAR, set: {company.board: star, awards.0.averages.60: 24, awards.0.averages.120: 24}, expect: pass}
  - {name: two of them not given on STAR, set: {company.board: star}, expect: unknown}
  - name: only one cleared on STAR
    set: {company.board: star, awards.0.price: 10.00, awards.0.averages: {1: 18, 20: 20, 60: 20.10}}
    expect: warning
  - {name: only one cleared in Beijing, set: {company.board: bse, awards.0.averages.60: 24.10}, expect: warning}
  - {name: half the 20-day average in 2016, as_of: 2016-08-12, set: {awards.0.price: 10.00, awards.0.averages.1: 30}, expect: pass}
  - {name: a fen under it in 2008, as_of: 2008-05-07, set: {awards.0.price: 9.99, awards.0.source: new-issue}, expect: warning}
  - {name: no floor before the memorandum, as_of: 2008-05-06, expect: not-applicable}
  - {name: none for bought-back shares, as_of: 2014-06-03, set: {awards.0.price: 1, awards.0.source: buy-back}, expect: not-applicable}
  - {name: an old option at the close, as_of: 2014-06-03, set: {awards.0.instrument: option, awards.0.closes: {1: 11.00, 30: 12.00}}, expect: pass}
  - {name: an old option under it, as_of: 2014-06-03, set: {awards.0.instrument: option, awards.0.closes: {1: 12.01, 30: 11.00}}, expect: warning}
  - {name: on a rounded floor, set: {awards.0.price: 10.00}, expect: pass, remarks: 1}
  - {name: on a printed half, set: {awards.0.averages: null, awards.0.half_prices: {1: 9.00, 20: 12.00}}, expect: pass}
  - {name: rounded up past all doubt, set: {awards.0.price: 10.01, awards.0.averages.20: 20.01}, expect: pass, remarks: 0}
  - {name: at the most that the floor can be, set: {awards.0.price: 10.0025}, expect: pass, remarks: 0}
  - {name: on a rounded floor with reasons, set: {awards.0.price: 10, awards.0.price_explained: true, plan.financial_adviser: true}, expect: pass}
  - name: reasons and an adviser but no averages
    set: {awards.0.averages: null, awards.0.price_explained: true, plan.financial_adviser: true}
    expect: unknown
  - {name: a reserve at the floor, set: {awards.0.reserve_price: 10.00, awards.0.averages: {1: 18, 20: 20}}, expect: pass}
  - {name: a reserve a fen under, set: {awards.0.reserve_price: 9.99}, expect: error, says: [预留部分, 未聘请独立财务顾问]}
  - name: adjusted for a dividend since the pricing
    set: {awards.0.price: 9.50, plan.priced_on: 2025-06-01, timeline.adjustments: &paid [{kind: dividend, cash: 0.5, date: 2025-07-01}]}
    expect: pass
  - {name: by a fen too much, set: {awards.0.price: 9.49, plan.priced_on: 2025-06-01, timeline.adjustments: *paid}, expect: error}
  - {name: the dividend came before the pricing, set: {awards.0.price: 9.50, timeline.adjustments: *paid}, expect: error}
  - name: it may have been adjusted for one after the draft
    set: {awards.0.price: 9.50, timeline.adjustments: [{kind: dividend, cash: 0.5, date: 2026-06-01}]}
    expect: warning
  - name: or for one on the day of the draft
    set: {awards.0.price: 9.50, timeline.adjustments: [{kind: dividend, cash: 0.5, date: 2026-01-15}]}
    expect: warning
  - name: a method at half
    draft: &method |
      证券代码：600999

      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      授予价格为10元/股，不低于前1个交易日均价18元的50%和前20个交易日均价20元的50%。

      预留部分的授予价格不低于届时前20个交易日均价的50%。
    expect: pass
  - {name: a method under half, draft: *method, edits: {日均价的50%: 日均价的49.99%}, expect: warning}
  - name: exactly half of the market's average
    set: {awards.0.price: 10.00}
    prices: &month |
      日期,成交量(手),成交额(元)
      2025-12-16,100,200000
      2025-12-17,100,200000
      2025-12-18,100,200000
      2025-12-19,100,200000
      2025-12-22,100,200000
      2025-12-23,100,200000
      2025-12-24,100,200000
      2025-12-25,100,200000
      2025-12-26,100,200000
      2025-12-29,100,200000
      2025-12-30,100,200000
      2025-12-31,100,200000
      2026-01-05,100,200000
      2026-01-06,100,200000
      2026-01-07,100,200000
      2026-01-08,100,200000
      2026-01-09,100,200000
      2026-01-12,100,200000
      2026-01-13,100,200000
      2026-01-14,100,200000
    expect: pass
  - {name: the market's is a hair higher, set: {awards.0.price: 10.00}, prices: *month, edits: {"200000": "200400"}, expect: error, says: 10.001元}
  - {name: the market's last day is higher, prices: *month, edits: {"01-14,100,200000": "01-14,100,240001"}, expect: error}
  - {name: a day is missing, prices: *month, edits: {"2026-01-07,100,200000\n": ""}, expect: unknown, says: prices}
  - {name: a gap doesn't hide a breach, set: {awards.0.price: 9.99}, prices: *month, edits: {01-14: 01-15}, expect: error}
  - {name: the plan chose a longer span, set: {awards.0.averages: {1: 20.00, 60: 20.00}}, prices: *month, expect: unknown}
  - {name: it chose none and one will do, set: {awards.0.averages: null}, prices: *month, expect: pass}
  - {name: it chose none and a longer one might do, set: {awards.0.averages: null}, prices: *month, edits: {"200000": "1200000"}, expect: unknown}
  - name: an old option under the market's close
    as_of: 2014-06-03
    set: {awards.0.instrument: option}
    prices: "日期,收盘,成交量,成交额\n2026-01-14,12.01,100,1201"
    expect: warning
  - name: its average may be adjusted for a dividend
    set: {awards.0.price: 10.00, timeline.adjustments: [{kind: dividend, cash: 1, date: 2026-01-05}]}
    prices: *month
    edits: {"200000": "210000"}
    expect: warning
