format: 1
id: short-swing
group: timeline
title: {zh: 卖出股票后6个月内暂缓授予, en: A grant waits 6 months after an insider's sale}
about:
  zh: >-
    董事、监事、高级管理人员和持股5%以上的股东卖出股票后6个月内获授第一类限制性股票，可能构成短线交易，实务中暂缓授予。2020年3月1日起，其配偶、父母、子女的买卖合并计算：这些亲属获授的同样适用，其卖出也应填入。
    2026年4月7日起，《关于短线交易监管的若干规定》豁免股权激励的授予、登记和行权。
  en: >-
    Class 1 stock granted to a director, supervisor, officer or 5% holder within 6 months of a sale may be a short-swing
    trade, so practice defers the grant. Since 2020-03-01 a spouse, parents and children count with the insider, so a
    grant to one of them waits too, and a sale by one is given as the person's own. From 2026-04-07
    the CSRC's rules on short-swing trading exempt a plan's grants, registration and exercise.
severity: warning
sources:
  securities-law: {zh: 《中华人民共和国证券法》, en: Securities Law, from: 2006-01-01, renumbered: 2020-03-01, former_numbers: {44: 47}}
law:
  - source: securities-law
    article: 44
    until: 2020-02-29
    instruments: [restricted-1]
    basis: secondary
    limits: {swing_months: 6, swing_holding: 5%, swing_ties: [controller], swing_counts_family: false}
  - source: securities-law
    article: 44
    from: 2020-03-01
    until: 2026-04-06
    instruments: [restricted-1]
    basis: secondary
    limits: {swing_months: 6, swing_holding: 5%, swing_ties: [controller, spouse, parent, child], swing_counts_family: true}
law_of: grant.granted
for_each:
  - person in people if known(person.last_sale)
  - grant in participants.grants_to_a_seller()
only_if: default(any(known(person.last_sale) for person in people), false)
let:
  last_day: add_months(person.last_sale, limit.swing_months)
  may_get_class_1: default('restricted-1' in person.shares or 'all' in person.shares, true)
  own_post: without(without(post_or_group_name(person), vocabulary.roles.negated), vocabulary.roles.officers_family)
  holds_office: matches(own_post, [vocabulary.roles.director, vocabulary.roles.officer, vocabulary.roles.supervisor])
  is_major_holder: person.holding >= limit.swing_holding
  # A controller is taken for a major holder. The shares of a spouse, parent or child count as the insider's own.
  is_officers_family: limit.swing_counts_family and default(matches(person.post, vocabulary.roles.officers_family), false)
  is_of_the_family: default(person.tie in limit.swing_ties, false) or is_officers_family
when: may_get_class_1 and (holds_office or is_major_holder or is_of_the_family)
require: grant.granted > last_day or person.last_sale > add_months(grant.granted, limit.swing_months)
at: person.last_sale
also: grant.granted
message:
  zh: "{person.name}于{person.last_sale}卖出股票，与授予日{grant.granted}相距不超过{limit.swing_months:months}，可能构成短线交易。"
  en: >-
    {person.name} sold shares on {person.last_sale}, within {limit.swing_months:months} of the grant on {grant.granted},
    which may be a short-swing trade.
help:
  zh: 对其暂缓至{add_days(last_day, 1)}或以后授予。
  en: Defer their grant to {add_days(last_day, 1)} or later.
example_base:
  set: {timeline.granted: 2026-02-10, grantees.0.last_sale: 2025-08-10}
examples:
  - {name: on the last day of the six months, expect: warning, says: 2026-02-11, cites: 第四十四条}
  - {name: the day after, set: {timeline.granted: 2026-02-11}, expect: pass}
  - {name: a sale six months after the grant, set: {grantees.0.last_sale: 2026-08-10}, expect: warning}
  - {name: a day later, set: {grantees.0.last_sale: 2026-08-11}, expect: pass}
  - {name: a holder of 5%, set: {grantees.0.post: 核心骨干, grantees.0.holding: 5%}, expect: warning}
  - {name: a holder of less, set: {grantees.0.post: 核心骨干, grantees.0.holding: 4.99%}, expect: not-applicable}
  - {name: the holding is not given, set: {grantees.0.post: 核心骨干, grantees.0.holding: null}, expect: unknown}
  - {name: a controller's spouse, set: {grantees.0.post: 核心骨干, grantees.0.tie: spouse}, expect: warning}
  - {name: a controller's sibling, set: {grantees.0.post: 核心骨干, grantees.0.tie: sibling}, expect: not-applicable}
  - {name: an officer's child, set: {grantees.0.post: 工程师（总经理之子）}, expect: warning}
  - name: a spouse before relatives counted
    set: {grantees.0.post: 工程师（总经理配偶）, grantees.0.tie: spouse, grantees.0.holding: 4.99%, timeline.granted: 2020-02-29, grantees.0.last_sale: 2020-01-06}
    expect: not-applicable
  - name: a holder of 5% then, on the last day of the six months
    set: {grantees.0.post: 核心骨干, grantees.0.holding: 5%, timeline.granted: 2020-01-06, grantees.0.last_sale: 2019-07-06}
    expect: warning
  - {name: and a day later, set: {timeline.granted: 2020-01-07, grantees.0.last_sale: 2019-07-06}, expect: pass}
  - {name: an option, set: {awards.0.instrument: option}, expect: not-applicable}
  - name: one who has only the plan's options
    set: {awards.1: {instrument: option}, grantees.0.shares: {option: 1000}}
    expect: not-applicable
  - {name: no sale is given, set: {grantees.0.last_sale: null}, expect: not-applicable}
  - {name: no grant yet, set: {timeline.granted: null}, expect: not-applicable}
  - {name: the last day before the exemption, set: {timeline.granted: 2026-04-06, grantees.0.last_sale: 2026-01-05}, expect: warning}
  - {name: its first day, set: {timeline.granted: 2026-04-07, grantees.0.last_sale: 2026-01-05}, expect: not-applicable}
  - {name: under the former number, set: {timeline.granted: 2020-02-29, grantees.0.last_sale: 2020-01-06}, expect: warning, cites: 第四十七条}
  - {name: under today's, set: {timeline.granted: 2020-03-01, grantees.0.last_sale: 2020-01-06}, expect: warning, cites: 第四十四条}
  - {name: the first day of the law, set: {timeline.granted: 2006-01-01, grantees.0.last_sale: 2005-12-01}, expect: warning}
  - {name: the day before, set: {timeline.granted: 2005-12-31, grantees.0.last_sale: 2005-12-01}, expect: not-applicable}
