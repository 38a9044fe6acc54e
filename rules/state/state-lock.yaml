format: 1
id: state-lock
group: state
title: {zh: 国有控股公司的限售期、等待期不少于24个月, en: A state-controlled company's first lock lasts 24 months}
about:
  zh: 中央和地方国有控股上市公司的限售期或等待期原则上不少于2年，预留部分同样适用。
  en: In a central or local state-controlled company, the first release comes 2 years after the grant, the reserve's too.
severity: warning
law: state-periods
checks:
  - for_each: [award in awards, schedule in award.schedules]
    let:
      first: first_opening(schedule)
    require: first >= limit.state_lock_months
    unit: months
    label: {zh: "{schedule_name(award, schedule)}首次{release_name(award)}", en: "First {release_name(award)} of {schedule_name(award, schedule)}"}
    at: "[tranche.start for tranche in schedule.tranches if default(tranche.start == first, true)]"
    message:
      zh: "{schedule_name(award, schedule)}在授予后{first:months}即首次{release_name(award)}；国有控股上市公司原则上不少于{limit.state_lock_months:months}。"
      en: >-
        The first {release_name(award)} of {schedule_name(award, schedule)} comes after {first:months}; under state control
        the least is {limit.state_lock_months}.
    help:
      zh: 将第一期改为满{limit.state_lock_months:months}后开始，或取得国资监管机构的同意。
      en: Open the first period at month {limit.state_lock_months}, or get the state-asset authority's consent.
  # What the sentences say, unless a schedule shows the same fault.
  - needs: draft
    for_each: [award in awards, "lock in evidence.on_schedule('lock', award)"]
    when: not any(default(first_opening(schedule) < limit.state_lock_months, false) for schedule in award.schedules)
    require: lock.value >= limit.state_lock_months
    subject: lock.subject
    message:
      zh: 此处规定的限售期或等待期为{lock.words}；国有控股上市公司原则上不少于{limit.state_lock_months:months}。
      en: The lock-up or waiting period here is {lock.words}; under state control the least is {limit.state_lock_months:months}.
    help:
      zh: 改为不少于{limit.state_lock_months:months}，并与各期安排保持一致。
      en: Make it {limit.state_lock_months:months} or more, in line with the schedule.
  - needs: draft
    unread: >-
      [length for length in evidence.unread_on_schedule(vocabulary.releases.lengths_of_lock_ups)
      if default(length.value < limit.state_lock_months, true)]
example_base:
  set: {company.state_control: local}
examples:
  - {name: exactly 24 months, set: {awards.0.tranches: &periods [{from: 24}, {from: 36}]}, expect: pass, cites: 175号）第二十二条}
  - {name: 23 months, set: {awards.0.tranches: *periods, awards.0.tranches.0.from: 23}, expect: warning, says: 23个月}
  - {name: a central company's option at 24, set: {awards.0.tranches: *periods, company.state_control: central, awards.0.instrument: option}, expect: pass, cites: 第二十一条}
  - {name: an option at 23, set: {awards.0.tranches: *periods, awards.0.instrument: option, awards.0.tranches.0.from: 23}, expect: warning}
  - {name: the reserve at 12, set: {awards.0.tranches: *periods, awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 12}]}]}, expect: warning, says: 预留部分}
  - {name: a private company, set: {awards.0.tranches: *periods, company.state_control: none, awards.0.tranches.0.from: 12}, expect: not-applicable}
  - {name: control is not given, set: {awards.0.tranches: *periods, company.state_control: null, awards.0.tranches.0.from: 12}, expect: unknown, says: company.state_control}
  - {name: no schedule, set: {awards.0.tranches: null}, expect: unknown}
  - {name: the first day of the rule, as_of: 2006-09-30, set: {awards.0.tranches: *periods}, expect: pass}
  - {name: the day before, as_of: 2006-09-29, set: {awards.0.tranches: *periods}, expect: not-applicable}
  - name: a draft with nothing but its table
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票100万股，有效期为72个月。本计划须经国务院国资委批准。

      | 解除限售期 | 时间 | 解除限售比例 |
      |---|---|---|
      | 第一个解除限售期 | 自登记完成之日起24个月后至36个月内 | 1/3 |
      | 第二个解除限售期 | 自登记完成之日起36个月后至48个月内 | 1/3 |
      | 第三个解除限售期 | 自登记完成之日起48个月后至60个月内 | 1/3 |

      其他安排另行约定。
    expect: pass
  - {name: a sentence at two years, draft: *draft, edits: {其他安排另行约定: 限售期为两年}, expect: pass}
  - {name: a sentence at 23 months, draft: *draft, edits: {其他安排另行约定: 限售期为23个月}, expect: warning}
  - {name: 23 months that are not understood, draft: *draft, edits: {其他安排另行约定: 解锁所需的时间定在23个月左右}, expect: unknown}
  - {name: 24 that are not, draft: *draft, edits: {其他安排另行约定: 解锁所需的时间定在24个月左右}, expect: pass}
