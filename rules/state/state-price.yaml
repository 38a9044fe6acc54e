format: 1
id: state-price
group: state
title: {zh: 国有控股公司按公平市场价格定价, en: A state-controlled company prices at the fair market price}
about:
  zh: >-
    行权价格不低于公平市场价格，限制性股票不低于其50%；独立财务顾问的意见不能豁免。公平市场价格原为前1日收盘价与前30日平均收盘价的较高者，
    现多取《管理办法》的交易均价，草案列出哪种即用哪种。中央企业控股的公司，公平市场价格低于每股净资产的，限制性股票不低于其60%。
  en: >-
    An option is priced at the fair market price or more, and restricted stock at half of it; an adviser's opinion is
    no remedy. That price was the higher of the last close and the 30-day mean close, and is now usually taken from the
    Measures' averages, so whichever the plan gives is used. Where it is under net assets a share, a central
    enterprise's company prices restricted stock at 60% of it.
severity: warning
law:
  - {source: state-2006, article: 18, control: [local, central], instruments: [option, sar], limits: {fair_share: 100%}}
  - {source: state-2008, control: [local, central], instruments: [restricted-1, restricted-2], limits: {fair_share: 50%}}
for_each: award in awards
let:
  fair: default(max([award.closes[1], award.closes[30]]), reference_price(award))
  is_explained: default(award.price_explained and plan.financial_adviser, false)
  is_under_floor: default(award.price < reference_price(award) * limit.floor_share, false)
at: award.price
checks:
  # An uncured breach of the Measures' own floor is reported by price-floor.
  - when: is_explained or not is_under_floor
    require: award.price >= fair * limit.fair_share
    message:
      zh: "{award.instrument}的{price_name(award)}{award.price:yuan}低于公平市场价格（{least(fair):yuan}）的{limit.fair_share:percent}。"
      en: >-
        The {price_name(award)} of {award.instrument}, {award.price:yuan}, is under {limit.fair_share:percent} of the fair
        market price, {least(fair):yuan}.
    help:
      zh: 请将价格提高至{round_up(least(fair) * limit.fair_share, 2):yuan}。属于中央企业控股的科创板公司的，也可改为延长限售期并提高业绩目标。
      en: >-
        Raise it to {round_up(least(fair) * limit.fair_share, 2):yuan}. A central enterprise's STAR company may instead
        lengthen the lock-up and raise the targets.
  - law:
      - {source: central-2020, control: [central], instruments: [restricted-1, restricted-2], limits: {below_assets_share: 60%}}
    when: fair < company.net_assets and award.price >= fair * limit.fair_share
    require: award.price >= fair * limit.below_assets_share
    message:
      zh: 公平市场价格（{fair:yuan}）低于每股净资产，授予价格{award.price:yuan}不应低于其{limit.below_assets_share:percent}。
      en: >-
        The fair market price, {fair:yuan}, is under net assets a share, so the grant price of {award.price:yuan} should be
        at least {limit.below_assets_share:percent} of it.
    help:
      zh: 请将价格提高至{round_up(fair * limit.below_assets_share, 2):yuan}。
      en: Raise it to {round_up(fair * limit.below_assets_share, 2):yuan}.
example_base:
  set: {company.state_control: local, awards.0.averages: {1: 18, 20: 20}, awards.0.price_explained: true, plan.financial_adviser: true}
examples:
  - {name: exactly half, set: {awards.0.price: 10.00}, expect: pass, cites: 171号}
  - {name: a fen under with an adviser, set: {awards.0.price: 9.99}, expect: warning, says: 10.00元}
  - {name: a breach of the Measures themselves, set: {awards.0.price: 9.99, plan.financial_adviser: false}, expect: not-applicable}
  - {name: an option at the market price, set: {awards.0.instrument: option, awards.0.price: 20.00}, expect: pass, cites: 第十八条}
  - {name: an option a fen under, set: {awards.0.instrument: option, awards.0.price: 19.99}, expect: warning}
  - {name: under the last close, set: {awards.0.price: 10.00, awards.0.closes: {1: 21, 30: 19}, plan.financial_adviser: false}, expect: warning}
  - {name: under the mean close, set: {awards.0.price: 10.00, awards.0.closes: {1: 19, 30: 21}}, expect: warning}
  - {name: no market price, set: {awards.0.averages: null}, expect: unknown}
  - {name: the first day of the floor for stock, as_of: 2008-10-21, expect: pass}
  - {name: the day before, as_of: 2008-10-20, expect: not-applicable}
  - {name: 60% below net assets, set: {company.state_control: central, company.net_assets: 20.01}, expect: pass}
  - {name: a fen under 60%, set: {company.state_control: central, company.net_assets: 20.01, awards.0.price: 11.99}, expect: warning}
  - {name: half below net assets, set: {company.state_control: central, company.net_assets: 20.01, awards.0.price: 10.00}, expect: warning, says: 60%}
  - {name: at net assets, set: {company.state_control: central, company.net_assets: 20.00, awards.0.price: 10.00}, expect: pass}
  - {name: net assets not given, set: {company.state_control: central, awards.0.price: 10.00}, expect: unknown, says: company.net_assets}
  - {name: a local company below net assets, set: {company.net_assets: 25, awards.0.price: 10.00}, expect: pass}
  - {name: a private company, set: {company.state_control: none, awards.0.price: 5.00}, expect: not-applicable}
