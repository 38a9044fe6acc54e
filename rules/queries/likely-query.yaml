format: 1
id: likely-query
group: queries
title: {zh: 不易招致交易所问询, en: Nothing is likely to draw an exchange's query}
about:
  zh: >-
    下列安排并不违法，但交易所可能要求公司说明其合理性、是否存在利益输送：临近年末才推出却考核当年业绩；价格远低于市价；
    董事、高级管理人员获授大部分权益。本规则只作提示，所用的界限是本工具的取值，不是法律规定。
  en: >-
    These are lawful, but an exchange may ask the company to justify them and to show that they pass no benefit to
    insiders: a draft late in the year that tests that year, a price far under the market, and directors and officers
    who take most of the grant. The rule gives notes only, and its thresholds are this tool's and not the law's.
severity: note
law:
  - source: measures
    article: 3
    limits:
      query_late_month: 10
      query_price_share: {restricted-1: 40%, restricted-2: 40%, option: 60%, sar: 60%}
      query_officer_share: 2/3
terms:
  is_officer(person): >-
    not person.is_group and (has_role(person, vocabulary.roles.director) or has_role(person, vocabulary.roles.officer))
let:
  officers: "[person for person in default(grantees, []) if default(is_officer(person), false)]"
  officers_share: sum(granted_to(person) for person in officers) / (plan_total - plan_reserve)
# What is not known raises no note, and leaves nothing for counsel to verify.
checks:
  - only_if: known(plan.announced) and known(performance.targets)
    for_each: [schedule in performance.targets, period in schedule.periods]
    when: known(period.year)
    require: period.year != year_of(plan.announced) or month_of(plan.announced) < limit.query_late_month
    subject: late-target
    at: period.year
    also: plan.announced
    message:
      zh: 草案日期为{plan.announced}，仍以{period.year:plain}年为考核年度。当年业绩已大体确定，交易所可能问询该目标有无激励作用。
      en: >-
        The draft is dated {plan.announced} and tests {period.year:plain}, whose results are largely known. The exchange
        may ask what that target can encourage.
    help:
      zh: 建议结合前三季度业绩说明该目标的挑战性，或自下一年度开始考核。
      en: Explain why the target is hard, given the first three quarters, or begin with next year.
  - for_each: award in default(awards, [])
    let: {share: award.price / reference_price(award)}
    when: known(share)
    require: share >= limit.query_price_share[award.instrument]
    subject: "{award.instrument}/price"
    at: award.price
    message:
      zh: >-
        {price_name(award)}{award.price:yuan}仅为市场参考价{reference_price(award):yuan}的{share:percent}。
        交易所可能问询定价依据，以及是否存在利益输送。
      en: >-
        The price of {award.price:yuan} is only {share:percent} of the market price of {reference_price(award):yuan}.
        The exchange may ask for its basis, and whether it passes a benefit to the grantees.
    help: {zh: 建议结合考核目标和同行业案例充分说明定价的合理性。, en: "Justify the price by the targets, and by comparable plans."}
  - for_each: share in [officers_share]
    when: known(share) and known(grantees)
    require: share <= limit.query_officer_share
    subject: officers
    at: officers
    message:
      zh: >-
        {count(officers)}名董事、高级管理人员获授首次授予权益的{share:percent}。交易所可能问询分配的依据，
        以及是否与其贡献相匹配。
      en: >-
        {count(officers)} directors and officers take {share:percent} of the first grant. The exchange may ask how the
        awards were allocated, and whether they match what each person contributes.
    help: {zh: 建议说明各人获授数量的确定依据。, en: Explain how each person's award was decided.}
example_base:
  set:
    performance: {targets: [{periods: [{period: 1, year: 2026}, {period: 2, year: 2027}]}]}
    awards.0.averages: {1: 20, 20: 20}
    awards.0.total: 300万股
    awards.0.reserve: 0
    grantees: [{name: 甲, post: 董事长, shares: 200万股}, {name: 核心骨干, count: 20, shares: 100万股}]
examples:
  - {name: the end of September, set: {plan.announced: 2026-09-30}, expect: pass}
  - {name: October, set: {plan.announced: 2026-10-01}, expect: note, says: 仍以2026年为考核年度}
  - {name: October with next year's targets, set: {plan.announced: 2025-10-01}, expect: pass}
  - {name: class 1 stock at the threshold, set: {awards.0.price: 8.00}, expect: pass}
  - {name: class 1 stock under it, set: {awards.0.price: 7.99}, expect: note, says: 39.95%}
  - {name: class 2 stock at the threshold, set: {awards.0.instrument: restricted-2, awards.0.price: 8.00}, expect: pass}
  - {name: class 2 stock under it, set: {awards.0.instrument: restricted-2, awards.0.price: 7.99}, expect: note}
  - {name: options at the threshold, set: {awards.0.instrument: option, awards.0.price: 12.00}, expect: pass}
  - {name: options under it, set: {awards.0.instrument: option, awards.0.price: 11.99}, expect: note}
  - {name: rights at the threshold, set: {awards.0.instrument: sar, awards.0.price: 12.00}, expect: pass}
  - {name: rights under it, set: {awards.0.instrument: sar, awards.0.price: 11.99}, expect: note}
  - {name: officers take over two thirds, set: {grantees.0.shares: 201万股}, expect: note, says: 67%}
  - {name: nothing to go by, set: {awards.0.averages: null, performance: null, grantees: null}, expect: not-applicable}
