format: 1
id: grant-blackout
group: timeline
title: {zh: 不在窗口期内授予限制性股票, en: No restricted stock is granted in a blackout}
about:
  zh: >-
    董事、高级管理人员不得买卖股票的期间内，不得授予第一类限制性股票。窗口期按授予日当日的规定计算；报告推迟的，自原预约日起算。在公告日当天授予的给予警告。
    2016年8月13日起股票期权的授权不受此限，第二类限制性股票的窗口期在实务中适用于归属。
    每次授予按其所含的激励工具分别判断。
  en: >-
    Class 1 restricted stock may not be granted while directors and officers may not deal. The windows are those in
    force on the grant day, and one for a report that was put off starts from its first date. A grant on the day of
    publication is a warning. Options have been free of this since 2016-08-13, and practice applies it to the
    vesting of class 2 stock, not its grant. Each grant is judged by the instruments that it holds.
severity: error
law: grant-bar
shows: [blackouts]
for_each: [grant in grant_days.grants(), award in grant_days.awards_in(grant)]
law_of: grant.granted
let:
  day: grant.granted
  # The reserve of a mixed plan may have gone to an instrument that no blackout bars.
  is_mixed_reserve: default(grant.reserve, false) and count(instruments_in(grant)) > 1
  is_shared: is_mixed_reserve and (shared_reserve > 0 or not known(award.reserve))
  next_day:
    zh: 按已知的日期，此后最早的可授予日为{grant_days.next_lawful(day)}。
    en: By the dates given, the next lawful day is {grant_days.next_lawful(day)}.
  reasons: grant_days.bars(day)
  certain: "[bar for bar in reasons if not bar.doubtful]"
subject: "{day}"
at: day
also: reasons
help:
  zh: 请改在窗口期之外授予。{next_day if known(grant_days.next_lawful(day)) else ''}
  en: Grant outside the blackouts. {next_day if known(grant_days.next_lawful(day)) else ''}
checks:
  # 1. The day is in no window, and all the windows are given.
  - require: count(certain) == 0 and blackouts_stated
    unless: is_shared and not stated(grant.instrument)
    message:
      zh: 授予日{day}处于窗口期：{[bar.reason for bar in certain]}。
      en: "The grant on {day} falls in a blackout: {[bar.reason for bar in certain]}."
  # 2. It is not the day of a report's publication.
  - when: count(certain) == 0
    require: count(reasons) == 0
    severity: warning
    message:
      zh: 授予日{day}正是报告的公告日，当日是否已出窗口期并不明确。
      en: The grant on {day} falls on the day of a report's publication, which may still be barred.
  # 3. No report that is due about then has been left out, or given with the wrong year.
  - for_each: kind in keys(limit.reporting_months)
    let:
      seems_clear: count(reasons) == 0 and known(timeline.reports[0]) and known(timeline.events)
      due: month_of(day) in limit.reporting_months[kind]
      days_away: "[abs(days_between(day, report.date)) for report in timeline.reports if report.kind == kind]"
      listed: any(days < limit.same_season_days for days in days_away)
    when: due and seems_clear and not listed
    severity: note
    subject: "{day}/{kind}"
    message:
      zh: 授予日{day}前后通常会披露{vocabulary.values.report[kind]['zh']}，但所提供的公告日中没有该报告。
      en: No {vocabulary.values.report[kind]['en']} is listed near the grant on {day}, though one is due about then.
    help: {zh: 请核对各项报告的年份，并补上遗漏的公告日。, en: "Check each report's year, and add any that is left out."}
example_base:
  set: {timeline: {granted: 2026-04-09, reports: [], events: []}}
examples:
  - {name: no grant yet, set: {timeline.granted: null}, expect: not-applicable}
  - {name: no report dates, set: {timeline.reports: null}, expect: unknown, says: timeline.reports}
  - name: a mistyped year
    set: {timeline.reports: [{kind: annual, date: 2025-04-24}, {kind: quarterly, date: 2026-04-28}]}
    expect: note
    says: No annual report
  - {name: no half-year report in August, set: {timeline.granted: 2026-08-03, timeline.reports: [{kind: half-year, date: 2026-12-01}]}, expect: note}
  - {name: one that is near enough, set: {timeline.granted: 2026-08-04, timeline.reports: [{kind: half-year, date: 2026-12-01}]}, expect: pass}
  - {name: no annual report in March, set: {timeline.granted: 2026-03-10, timeline.reports: &january [{kind: forecast, date: 2026-01-20}]}, expect: note}
  - {name: neither report in April, set: {timeline.reports: *january}, expect: note, findings: 2}
  - {name: no quarterly report in October, set: {timeline.granted: 2026-10-12, timeline.reports: *january}, expect: note}
  - {name: no word of events, set: {timeline.events: null}, expect: unknown}
  - {name: 15 days before the annual report, set: {timeline.reports: [{kind: annual, date: 2026-04-24}]}, expect: error, says: 2026-04-27, cites: 第十六条}
  - {name: the day of publication, set: {timeline.reports: [{kind: annual, date: 2026-04-09}]}, expect: warning}
  - {name: the reserve's grant too, set: {timeline.granted: 2026-06-01, timeline.reserve_granted: 2026-08-20, timeline.reports: [{kind: 半年报, date: 2026-08-21}]}, expect: error}
  - name: a mixed plan that grants only its options in the window
    set:
      awards: &mixed [{instrument: restricted-1, total: 1000000, reserve: 0}, {instrument: option, total: 1000000, reserve: 100000}]
      timeline.reports: &august [{kind: half-year, date: 2026-08-21}]
      timeline.granted: 2026-07-01
      timeline.grants: [{instrument: option, granted: 2026-08-20}]
    expect: pass
  - name: only its stock
    set: {awards: *mixed, timeline.reports: *august, timeline.granted: 2026-07-01, timeline.grants: [{instrument: restricted-1, granted: 2026-08-20}]}
    expect: error
  - name: a reserve of options alone
    set: {awards: *mixed, timeline.reports: *august, timeline.granted: 2026-07-01, timeline.reserve_granted: 2026-08-20}
    expect: pass
  - name: a shared reserve whose instrument is not given
    set: {awards: *mixed, plan.shared_reserve: 1, timeline.reports: *august, timeline.granted: 2026-07-01, timeline.reserve_granted: 2026-08-20}
    expect: warning
  - name: a mixed plan with both in reserve
    set: {awards: *mixed, awards.0.reserve: 1, timeline.reports: *august, timeline.granted: 2026-07-01, timeline.reserve_granted: 2026-08-20}
    expect: error
  - name: stock alone with no word of its reserve
    set: {awards.0.reserve: null, timeline.reports: *august, timeline.granted: 2026-07-01, timeline.reserve_granted: 2026-08-20}
    expect: error
  - {name: an option, set: {awards.0.instrument: option, timeline.reports: [{kind: annual, date: 2026-04-10}]}, expect: not-applicable}
  - {name: class 2 stock, set: {awards.0.instrument: restricted-2, timeline.reports: [{kind: annual, date: 2026-04-10}]}, expect: not-applicable}
  - {name: a report put off, set: {timeline.reports: [{kind: annual, scheduled: 2026-04-24, date: 2026-04-30}]}, expect: error}
  - {name: a report brought forward, set: {timeline.reports: [{kind: annual, scheduled: 2026-04-30, date: 2026-04-24}]}, expect: error}
  - {name: put off to the grant day, set: {timeline.reports: [{kind: annual, scheduled: 2026-04-01, date: 2026-04-09}]}, expect: warning}
  - {name: the same in Beijing, set: {company.board: bse, timeline.reports: [{kind: annual, scheduled: 2026-04-01, date: 2026-04-09}]}, expect: error}
  - {name: an event disclosed that day, set: {timeline.events: [{from: 2026-04-01, disclosed: 2026-04-09}]}, expect: error}
  - {name: an event not yet disclosed, set: {timeline.events: [{from: 2026-04-09}]}, expect: error}
  - name: the first day of each window from 2024-05-24
    set:
      timeline.granted: 2024-05-24
      timeline.reports: [{kind: annual, date: 2024-06-08}, {kind: half-year, date: 2024-06-08}, {kind: quarterly, date: 2024-05-29},
        {kind: forecast, date: 2024-05-29}, {kind: flash, date: 2024-05-29}]
    expect: error
    says: [年度报告（2024-06-08）公告前15日内、半年度报告, 季度报告（2024-05-29）, 业绩预告, 业绩快报]
  - name: a day outside each
    set:
      timeline.granted: 2024-05-24
      timeline.events: [{from: 2024-05-20, disclosed: 2024-05-23}]
      timeline.reports: [{kind: annual, date: 2024-06-09}, {kind: half-year, date: 2024-06-09}, {kind: quarterly, date: 2024-05-30},
        {kind: forecast, date: 2024-05-30}, {kind: flash, date: 2024-05-30}]
    expect: pass
  - name: the first day of each window until 2024-05-23
    set:
      timeline.granted: 2024-05-23
      timeline.reports: [{kind: annual, date: 2024-06-22}, {kind: half-year, date: 2024-06-22}, {kind: quarterly, date: 2024-06-02},
        {kind: forecast, date: 2024-06-02}, {kind: flash, date: 2024-06-02}]
    expect: error
    says: [年度报告（2024-06-22）公告前30日内、半年度报告, 季度报告（2024-06-02）, 业绩预告, 业绩快报]
  - name: a day outside each from 2022-01-05
    set:
      timeline.granted: 2022-01-05
      timeline.events: [{from: 2022-01-01, disclosed: 2022-01-04}]
      timeline.reports: [{kind: annual, date: 2022-02-05}, {kind: half-year, date: 2022-02-05}, {kind: quarterly, date: 2022-01-16},
        {kind: forecast, date: 2022-01-16}, {kind: flash, date: 2022-01-16}]
    expect: pass
  - {name: just inside on that day, set: {timeline.granted: 2022-01-05, timeline.reports: [{kind: flash, date: 2022-01-15}]}, expect: error}
  - name: the first day of each window until 2022-01-04, and two trading days after an event
    set:
      timeline.granted: 2022-01-04
      timeline.events: [{from: 2021-12-20, disclosed: 2021-12-30}]
      timeline.reports: [{kind: annual, date: 2022-02-03}, {kind: half-year, date: 2022-02-03}, {kind: quarterly, date: 2022-02-03},
        {kind: forecast, date: 2022-01-14}, {kind: flash, date: 2022-01-14}]
    expect: error
    says: [年度报告（2022-02-03）公告前30日内、半年度报告, 季度报告（2022-02-03）, 业绩预告, 业绩快报, 重大事件]
  - name: a day outside each until then
    set:
      timeline.granted: 2022-01-04
      timeline.events: [{from: 2021-12-20, disclosed: 2021-12-29}]
      timeline.reports: [{kind: annual, date: 2022-02-04}, {kind: half-year, date: 2022-02-04}, {kind: quarterly, date: 2022-02-04},
        {kind: forecast, date: 2022-01-15}, {kind: flash, date: 2022-01-15}]
    expect: pass
  - name: an option and a forecast on 2007-04-05
    set: {awards.0.instrument: option, timeline.granted: 2007-04-05, timeline.reports: [{kind: forecast, date: 2007-04-10}]}
    expect: warning
  - name: the first day of each window until 2007-04-04
    set:
      timeline.granted: 2007-04-04
      timeline.events: [{from: 2007-03-20, disclosed: 2007-04-02}]
      timeline.reports: [{kind: annual, date: 2007-05-04}, {kind: half-year, date: 2007-05-04}, {kind: quarterly, date: 2007-05-04}]
    expect: warning
    says: [年度报告（2007-05-04）公告前30日内、半年度报告, 季度报告（2007-05-04）, 重大事件]
  - name: a day outside each of those
    set:
      timeline.granted: 2007-04-04
      timeline.events: [{from: 2007-03-20, disclosed: 2007-03-30}]
      timeline.reports: [{kind: annual, date: 2007-05-05}, {kind: half-year, date: 2007-05-05}, {kind: quarterly, date: 2007-05-05},
        {kind: forecast, date: 2007-04-10}]
    expect: pass
