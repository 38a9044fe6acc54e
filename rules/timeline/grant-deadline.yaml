format: 1
id: grant-deadline
group: timeline
title: {zh: 在期限内完成授予和登记, en: The grant is made and registered in time}
about:
  zh: >-
    股东会通过（或授予条件成就）后60日内须授予权益并完成公告、登记；起算日不计，不得授予的期间不计，重叠的窗口期只扣除一次。第二类限制性股票和股票增值权只看授予。
    不含第一类限制性股票的计划能否扣除窗口期存疑；末日为休市日能否顺延也存疑，均不作为错误。2016年8月13日前为30日。
  en: >-
    The grant is made, announced and registered within 60 days of approval, or of its conditions being met. The first
    day and barred days are not counted, and overlapping windows count once. Class 2 stock and appreciation rights
    need only be granted. It is doubtful whether a plan with no class 1 stock can skip barred days, and whether a
    last day on a holiday moves on, so neither is an error. Before 2016-08-13 it was 30 days.
severity: error
law:
  - {source: memo-1, article: 第六项, limits: {grant_days: 30, skips_barred_days: false}}
  - {source: measures, article: 42, limits: {grant_days: 60, skips_barred_days: true}}
only_if: known(timeline.granted)
law_of: default(deadline_start, timeline.granted)
let:
  # The day on which the company was done. Class 1 stock and options must be registered too.
  must_register: any(award.instrument in ['restricted-1', 'option'] for award in awards)
  last_step: default(timeline.registered, timeline.granted)
  done: last_step if must_register else timeline.granted
  # The days until then, with and without the blackouts.
  elapsed: days_between(deadline_start, done)
  outside_known_windows: grant_days.counted_days(deadline_start, done)
  # A window that is not given could only lower the count.
  all_windows_given: blackouts_stated and all(stated(event.disclosed) for event in timeline.events)
  outside_windows: outside_known_windows if known(all_windows_given) else bounded(all_windows_given, 0, outside_known_windows)
  used: outside_windows if limit.skips_barred_days else elapsed
  # Two ways of being in time only on a doubtful reading.
  last_day: grant_days.deadline(deadline_start, limit.grant_days, limit.skips_barred_days)
  saved_by_moving_on: default(used > limit.grant_days and done <= grant_days.next_open(last_day), false)
  saved_by_skipping: default(elapsed > limit.grant_days and used <= limit.grant_days, false)
at: done
also: deadline_start
help:
  zh: 期限的末日为{last_day}。逾期的须披露原因并终止计划。
  en: The last day is {last_day}. A company that misses it must say why and end the plan.
checks:
  # 1. The days that count are within the limit.
  - when: not saved_by_moving_on
    require: used <= limit.grant_days
    unit: days
    label: {zh: 授予及登记所用天数, en: Days taken to grant and register}
    message:
      zh: 自{deadline_start}起至{done}已用{used:days}（不计入的期间已扣除），期限为{limit.grant_days:days}。
      en: From {deadline_start} to {done} is {used:days} that count; the most is {limit.grant_days}.
  # 2. It was done on the first trading day after a last day that was closed.
  - when: saved_by_moving_on
    severity: warning
    message:
      zh: 期限于{last_day}届满，该日休市；{done}完成的，只有期限可以顺延才不逾期。
      en: The time ran out on {last_day}, when the exchanges were closed. {done} is in time only if the last day moves on.
  # 3. A plan of options or appreciation rights relies on blackouts that don't bar it.
  - when: saved_by_skipping and all(award.instrument in ['option', 'sar'] for award in awards)
    severity: warning
    message:
      zh: 自{deadline_start}起至{done}共{elapsed:days}，扣除窗口期后才未逾期；而期权的授权不受窗口期限制，能否扣除存疑。
      en: >-
        From {deadline_start} to {done} is {elapsed:days}, in time only with the blackouts left out. They don't bar a
        grant of options, so they may count.
  # 4. A plan of class 2 stock relies on them, which it may if it bars its own grants in them.
  - let:
      has_class_1: any(award.instrument == 'restricted-1' for award in awards)
      has_class_2: any(award.instrument == 'restricted-2' for award in awards)
    when: saved_by_skipping and has_class_2 and not has_class_1
    severity: note
    message:
      zh: 自{deadline_start}起至{done}共{elapsed:days}，扣除窗口期后才未逾期；请确认计划对第二类限制性股票规定了不得授予的期间。
      en: >-
        From {deadline_start} to {done} is {elapsed:days}, in time only with the blackouts left out. Confirm that the
        plan bars grants of class 2 stock in them.
  # 5. Until the day of registration is given, the rule can't pass.
  - require: not must_register or stated(timeline.registered)
    message: {zh: 尚未给出登记完成日。, en: The day of registration is not given.}
  # 6. The grant is not too early.
  - require: timeline.granted >= deadline_start
    at: timeline.granted
    message:
      zh: 授予日{timeline.granted}早于股东会通过或授予条件成就之日（{deadline_start}）。
      en: The grant on {timeline.granted} comes before approval, or before its conditions were met ({deadline_start}).
    help: {zh: 在该日或之后授予。, en: Grant on or after that day.}
example_base:
  set: {timeline: {approved: 2026-05-08, granted: 2026-05-11, registered: 2026-07-07, reports: [], events: []}}
examples:
  - {name: registered on day 60, expect: pass, cites: 第四十二条}
  - {name: on day 61, set: {timeline.registered: 2026-07-08}, expect: error, says: [61日, 2026-07-07]}
  - {name: granted on the day of approval, set: {timeline.granted: 2026-05-08}, expect: pass}
  - {name: granted before it, set: {timeline.granted: 2026-05-07}, expect: error}
  - {name: it runs from the conditions, set: {timeline.conditions_met: 2026-05-09, timeline.registered: 2026-07-08}, expect: pass}
  - {name: no grant yet, set: {timeline: {approved: 2026-05-08}}, expect: not-applicable}
  - {name: no approval date, set: {timeline.approved: null}, expect: unknown}
  - {name: not yet registered, set: {timeline.registered: null}, expect: unknown, says: timeline.registered}
  - {name: not even granted in time, set: {timeline.registered: null, timeline.granted: 2026-07-08}, expect: error}
  - {name: class 2 stock need only be granted, set: {awards.0.instrument: restricted-2, timeline.registered: 2027-07-08}, expect: pass}
  - {name: in time whatever the windows, set: {timeline.reports: null}, expect: pass}
  - {name: late unless there were windows, set: {timeline.reports: null, timeline.registered: 2026-07-08}, expect: unknown}
  - {name: late unless an event still runs, set: {timeline.events: [{from: 2026-06-01}], timeline.registered: 2026-07-08}, expect: unknown}
  - name: two windows of the same five days
    set: {timeline.registered: 2026-07-14, timeline.reports: [{kind: forecast, date: 2026-07-01}, {kind: flash, date: 2026-07-01}]}
    expect: error
  - name: a barred day is not counted
    set: {timeline.registered: 2026-07-08, timeline.events: [{from: 2026-06-01, disclosed: 2026-06-01}]}
    expect: pass
  - name: options that need the barred day
    set: {awards.0.instrument: option, timeline.registered: 2026-07-08, timeline.events: [{from: 2026-06-01, disclosed: 2026-06-01}]}
    expect: warning
  - {name: options on day 60, set: {awards.0.instrument: option}, expect: pass}
  - name: class 2 stock that needs it
    set:
      awards.0.instrument: restricted-2
      timeline: {approved: 2026-05-08, granted: 2026-07-08, reports: [], events: [{from: 2026-06-01, disclosed: 2026-06-01}]}
    expect: note
  - {name: day 60 is a Sunday, set: {timeline.approved: 2026-05-06, timeline.registered: 2026-07-06}, expect: warning}
  - name: approved before the renumbering
    set: {timeline: {approved: 2025-03-26, granted: 2025-03-27, registered: 2025-04-21}}
    expect: pass
    cites: 第四十四条
  - name: approved on its day
    set: {timeline: {approved: 2025-03-27, granted: 2025-03-27, registered: 2025-04-21}}
    expect: pass
    cites: 第四十二条
  - {name: day 30 in 2014, set: {timeline: {approved: 2014-06-03, granted: 2014-06-04, registered: 2014-07-03}}, expect: pass}
  - {name: day 31 in 2014, set: {timeline: {approved: 2014-06-03, granted: 2014-06-04, registered: 2014-07-04}}, expect: warning}
