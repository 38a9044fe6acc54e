format: 1
id: tranche-overlap
group: schedule
title: {zh: 后一期不早于前一期届满开始, en: No period opens before the last one closes}
about:
  zh: >-
    后一行权期的起算日不得早于前一行权期的届满日。条文只针对股票期权，限制性股票各期重叠的给予警告。自首次授予起算开始、自预留授予起算届满的安排，
    月数相接也会重叠。
  en: >-
    An exercise period may not open before the one before it closes. The text says so of options alone, so for
    restricted stock it is a warning. Periods that open from the first grant and close from the reserve's overlap
    even where their months meet.
severity: error
law:
  - {source: measures, article: 25, instruments: [restricted-1, restricted-2], severity: warning}
  - {source: measures, article: 31, instruments: [option, sar]}
let:
  counts_from_two_grants: default(tranche.from_grant == 'first' and before.to_grant == 'reserve', false)
checks:
  - for_each:
      - award in awards
      - schedule in award.schedules
      - tranche in schedule.tranches
      - before in previous(tranche, schedule.tranches)
    at: tranche.start
    also: before.to
    when: not counts_from_two_grants
    require: tranche.start >= before.to
    message:
      zh: "{tranche_name(award, schedule, tranche)}自第{tranche.start}个月开始，而前一期至第{before.to}个月才届满。"
      en: "{tranche_name(award, schedule, tranche)} opens at month {tranche.start}, before the last one closes at month {before.to}."
    help:
      zh: 将本期改为自第{before.to}个月开始，或提前结束前一期。
      en: Open it at month {before.to}, or close the last one sooner.
  - for_each:
      - award in awards
      - schedule in award.schedules
      - tranche in schedule.tranches
      - before in previous(tranche, schedule.tranches)
    at: tranche.start
    also: before.to
    when: counts_from_two_grants
    let:
      batches: "[batch.granted for batch in grant_days.reserve_grants()]"
      opens: add_months(grant_days.first_grant(award).granted, tranche.start)
      last_one_closes: add_months(max(batches), before.to)
    # Without the dates, we know only that the reserve is granted later.
    require: default(opens >= last_one_closes, tranche.start > before.to)
    message:
      zh: "{tranche_name(award, schedule, tranche)}自首次授予起{tranche.start:months}开始，而前一期至预留授予起{before.to:months}才届满，两期重叠。"
      en: >-
        {tranche_name(award, schedule, tranche)} opens {tranche.start:months} after the first grant, before the last one
        closes, {before.to:months} after the reserve's later grant.
    help: {zh: 各期的开始和届满应自同一次授予起算。, en: Count both ends of each period from the same grant.}
  - needs: draft
    for_each: [award in awards, "clause in evidence.on_schedule('overlap', award)"]
    require: "false"
    subject: clause.subject
    message: {zh: 此处允许后一期在前一期届满之前开始。, en: This lets a period open before the last one closes.}
    help: {zh: 改为后一期的起算日不早于前一期的届满日。, en: Have each period open only once the last has closed.}
example_base:
  set: {awards.0.instrument: option}
examples:
  - {name: one opens as the last closes, expect: pass}
  - {name: listed out of order, set: {awards.0.tranches: [{from: 24, to: 36}, {from: 12, to: 24}]}, expect: pass}
  - {name: a month too soon, set: {awards.0.tranches.0.to: 25}, expect: error, cites: 第三十一条}
  - {name: restricted stock, set: {awards.0.instrument: restricted-1, awards.0.tranches.0.to: 25}, expect: warning}
  - {name: the close is not given, set: {awards.0.tranches.0.to: null}, expect: unknown}
  - {name: counted from two grants, set: {awards.0.tranches.0.to_grant: reserve, awards.0.tranches.1.from_grant: first}, expect: error}
  - name: two grants whose dates leave no overlap
    set:
      awards.0.tranches: [{from: 12, to: 24, to_grant: reserve}, {from: 30, to: 42, from_grant: first}]
      timeline: {granted: 2026-02-10, reserve_granted: 2026-08-10}
    expect: pass
  - {name: before the Measures, as_of: 2016-08-12, set: {awards.0.tranches.0.to: 25}, expect: not-applicable}
