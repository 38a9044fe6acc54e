format: 1
id: reserve-cap
group: size
title: {zh: 预留比例不超过上限, en: The reserve stays within its cap}
about:
  zh: 预留权益占本计划拟授予权益（首次授予加预留）的比例不得超过上限。同时采用多种工具的，按整个计划合并计算。
  en: The reserve may be only so much of the first grant and reserve together. A mixed plan is tested as a whole.
severity: error
law:
  - {source: memo-2, article: 第四项, limits: {reserve_cap: 10%}}
  - {source: measures, article: 15, limits: {reserve_cap: 20%}}
let:
  most: round_down((plan_total - least(plan_reserve)) * limit.reserve_cap / (1 - limit.reserve_cap), 0)
at: ["[award.reserve for award in awards]", plan.shared_reserve]
message:
  zh: 预留{plan_reserve:shares}，占本计划的比例为{plan_reserve / plan_total:percent}，上限为{limit.reserve_cap:percent}。
  en: >-
    The reserve of {plan_reserve:shares} is {plan_reserve / plan_total:percent} of the plan; the most is
    {limit.reserve_cap:percent}.
help:
  zh: 请调减预留数量：首次授予数量不变时，最多可预留{most:shares}。
  en: Reserve less. With the first grant as it is, the reserve can be at most {most:shares}.
checks:
  - require: plan_reserve / plan_total <= limit.reserve_cap
    unit: percent
    label: {zh: 预留比例, en: Reserve}
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.amounts.reserve_size, pool.sizes())"}
examples:
  - {name: exactly 20%, set: {awards.0.reserve: 400000}, expect: pass, cites: 第十五条}
  - {name: one share over, set: {awards.0.reserve: 400001}, expect: error, says: "399,999股"}
  - {name: over by less than the rounding, set: {awards.0.total: 200.04万, awards.0.reserve: 40.01万}, expect: warning}
  - {name: the reserve is not given, set: {awards.0.reserve: null}, expect: unknown}
  - name: one instrument is over but the plan is not
    set: {awards.0.reserve: 800000, awards.1: {instrument: option, total: 2000000, reserve: 0}}
    expect: pass
  - {name: a shared reserve counts once, set: {awards.0.reserve: 0, plan.shared_reserve: 500000}, expect: pass}
  - {name: a shared reserve one over, set: {awards.0.reserve: 0, plan.shared_reserve: 500001}, expect: error}
  - {name: no cap before the memorandum, as_of: 2008-05-06, expect: not-applicable}
  - {name: 10% on its first day, as_of: 2008-05-07, expect: pass}
  - {name: over 10% on its last, as_of: 2016-08-12, set: {awards.0.reserve: 200001}, expect: warning}
  - {name: the same a day later, as_of: 2016-08-13, set: {awards.0.reserve: 200001}, expect: pass}
