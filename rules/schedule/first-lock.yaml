format: 1
id: first-lock
group: schedule
title: {zh: 授予至首次行使权益不少于12个月, en: The first release is at least 12 months after the grant}
about:
  zh: >-
    授予日与首次解除限售、归属或行权之间不得少于12个月，预留部分同样适用。第一类限制性股票的限售期依第七十二条自登记完成之日起算，
    草案自授予日起算而可能不足的给予警告。2016年8月13日前，向实际控制人发行的股票锁定36个月。
  en: >-
    At least 12 months pass between a grant, the reserve's too, and its first unlock, vesting or exercise. Article 72
    runs class 1 stock's lock-up from registration, so counting from the grant is a warning where it may fall
    short. Before 2016-08-13, new shares issued to a controller were locked for 36 months.
severity: error
law:
  - {source: trial, article: 22, instruments: [option, sar], limits: {lock_months: 12}}
  - {source: memo-1, article: 第三项, instruments: [restricted-1, restricted-2], limits: {lock_months: 12}}
  - {source: measures, article: 24, instruments: [restricted-1, restricted-2], limits: {lock_months: 12}}
  - {source: measures, article: 30, instruments: [option, sar], limits: {lock_months: 12}}
for_each: [award in awards, schedule in award.schedules]
let:
  first: first_opening(schedule)
  # The later checks look behind a schedule that passes on its face.
  long_enough: first >= limit.lock_months
  after_registration: add_months(timeline.granted, first) >= add_months(timeline.registered, limit.lock_months)
  after_reserve_grant: add_months(timeline.granted, first) >= add_months(timeline.reserve_granted, limit.lock_months)
at: "[tranche.start for tranche in schedule.tranches if default(tranche.start == first, true)]"
checks:
  - require: first >= limit.lock_months
    unit: months
    label: {zh: "{schedule_name(award, schedule)}首次{release_name(award)}", en: "First {release_name(award)} of {schedule_name(award, schedule)}"}
    message:
      zh: "{schedule_name(award, schedule)}在授予后{first:months}即首次{release_name(award)}，不得少于{limit.lock_months:months}。"
      en: The first {release_name(award)} of {schedule_name(award, schedule)} comes after {first:months}; the least is {limit.lock_months}.
    help:
      zh: 将第一期改为满{limit.lock_months:months}后开始。
      en: Open the first period at month {limit.lock_months} or later.
  - law:
      - {source: measures, article: 72, instruments: [restricted-1], limits: {months_to_register: 2}}
    when: default(award.counted_from == 'grant' and long_enough, false) and not known(schedule.name)
    # Without the dates, the months must leave time for registration.
    require: default(after_registration, first >= limit.lock_months + limit.months_to_register)
    severity: warning
    at: award.counted_from
    message:
      zh: 首次解除限售的{first:months}自授予日起算；限售期应自授予登记完成之日起算，届时可能不足{limit.lock_months:months}。
      en: >-
        The {first:months} to the first unlock run from the grant. The lock-up runs from registration, and so may
        fall short of {limit.lock_months}.
    help: {zh: 改为自授予登记完成之日起算。, en: Count from the day on which registration is complete.}
  - law:
      - {source: measures, article: 24, instruments: [restricted-1, restricted-2]}
      - {source: measures, article: 30, instruments: [option, sar]}
    when: >-
      grant_days.is_reserve(schedule)
      and default(schedule.tranches[0].from_grant == 'first' and long_enough, false)
    # Without the dates, we know only that the reserve is granted later.
    require: default(after_reserve_grant, first > limit.lock_months)
    severity: warning
    message:
      zh: "{schedule_name(award, schedule)}自首次授予起{first:months}即可{release_name(award)}，距预留授予日不足{limit.lock_months:months}。"
      en: >-
        The first {release_name(award)} of {schedule_name(award, schedule)} comes {first:months} after the first grant,
        which is under {limit.lock_months} after the reserve's own.
    help: {zh: 改为自预留授予之日起算。, en: Count from the reserve's own grant.}
  - law:
      - {source: memo-1, article: 第三项, instruments: [restricted-1], limits: {controller_lock_months: 36}}
    for_each: person in people if default(person.tie == 'controller', false)
    when: not known(schedule.name) and default(award.source != 'buy-back', true)
    require: first >= limit.controller_lock_months
    message:
      zh: "{person.name}为实际控制人，其获授的新股应锁定{limit.controller_lock_months:months}，现为{first:months}。"
      en: "{person.name} is a controller, whose new shares are locked for {limit.controller_lock_months:months}, not {first}."
    help: {zh: 为其单独规定锁定期。, en: Give this person a schedule of their own.}
examples:
  - {name: exactly twelve months, expect: pass, cites: 第二十四条}
  - {name: eleven, set: {awards.0.tranches.0.from: 11}, expect: error, says: 11个月即首次解除限售}
  - {name: an option at twelve, set: {awards.0.instrument: option}, expect: pass, cites: 第三十条}
  - {name: an option at eleven, set: {awards.0.instrument: option, awards.0.tranches.0.from: 11}, expect: error}
  - {name: class 2 stock at eleven, set: {awards.0.instrument: restricted-2, awards.0.tranches.0.from: 11}, expect: error, says: 归属}
  - {name: the reserve at six, set: {awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 6}]}]}, expect: error, says: 预留部分}
  - {name: no schedule, set: {awards.0.tranches: null}, expect: unknown}
  - {name: counted from registration, set: {awards.0.counted_from: registration}, expect: pass}
  - {name: twelve from the grant, set: {awards.0.counted_from: grant}, expect: warning, cites: 第七十二条}
  - {name: thirteen from the grant, set: {awards.0.counted_from: grant, awards.0.tranches.0.from: 13}, expect: warning}
  - {name: fourteen from the grant, set: {awards.0.counted_from: grant, awards.0.tranches.0.from: 14}, expect: pass}
  - name: thirteen from a grant that was registered in a month
    set: {awards.0.counted_from: grant, awards.0.tranches.0.from: 13, timeline: {granted: 2026-02-09, registered: 2026-03-09}}
    expect: pass
  - name: the reserve opens twelve months after the first grant
    set: {awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 12, from_grant: first}]}]}
    expect: warning
  - name: it opens twelve after its own grant, by the dates
    set:
      awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 18, from_grant: first}]}]
      timeline: {granted: 2026-02-10, reserve_granted: 2026-08-10}
    expect: pass
  - {name: stock at twelve in 2014, as_of: 2014-06-03, expect: pass}
  - {name: stock at eleven in 2014, as_of: 2014-06-03, set: {awards.0.tranches.0.from: 11}, expect: warning}
  - {name: an option at twelve in 2014, as_of: 2014-06-03, set: {awards.0.instrument: option}, expect: pass}
  - {name: an option at eleven in 2014, as_of: 2014-06-03, set: {awards.0.instrument: option, awards.0.tranches.0.from: 11}, expect: warning}
  - {name: a controller at 36 in 2014, as_of: 2014-06-03, set: {grantees.0.tie: controller, awards.0.tranches: [{from: 36}]}, expect: pass}
  - name: a controller at 35 in 2014
    as_of: 2014-06-03
    set: {grantees.0.tie: controller, awards.0.source: new-issue, awards.0.tranches: [{from: 35}]}
    expect: warning
