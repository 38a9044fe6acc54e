format: 1
id: grant-deadline
group: timeline
title: {zh: 在期限内完成授予和登记, en: The grant is made and registered in time}
about:
  zh: >-
    股东会通过后60日内须授予权益并完成公告、登记；起算日不计，不得授予的期间不计，重叠的窗口期只扣除一次。第二类限制性股票和股票增值权无须登记。
    设有业绩等授予条件的，自条件成就之日起算；第七条、第八条的主体资格要求不属于此类条件。各激励工具分别授予的，分别判断。
    不含第一类限制性股票的授予能否扣除窗口期存疑，但既扣除窗口期又在窗口期内授予的，按任一理解均不合规。末日为休市日能否顺延也存疑。2016年8月13日前为30日。
  en: >-
    Each first grant is made, announced and registered within 60 days of approval. The first day and barred days are
    not counted, and overlapping windows count once. Class 2 stock and appreciation rights need no registration. The
    days run from the meeting of a real condition, such as a test of results, which the eligibility of articles 7 and 8
    is not. It is doubtful whether a grant with no class 1 stock can skip barred days, but it can't both skip them and
    be made on one. It is also doubtful whether a last day on a holiday moves on. Before 2016-08-13 it was 30 days.
severity: error
law:
  - {source: memo-1, article: 第六项, limits: {grant_days: 30, skips_barred_days: false}}
  - {source: measures, article: 42, limits: {grant_days: 60, skips_barred_days: true}}
for_each: grant in grant_days.first_grants()
law_of: default(grant_period_start, grant.granted)
let:
  start: grant_period_start
  instruments: instruments_in(grant)
  is_deferred: default(grant.deferred, false)
  # The day on which the company was done. Class 1 stock and options must be registered too.
  must_register: any(instrument in ['restricted-1', 'option'] for instrument in instruments)
  published: default(max([grant.granted, grant.announced]), grant.granted)
  done: default(max([published, grant.registered]), published) if must_register else published
  # The days until then, with and without the blackouts.
  elapsed: days_between(start, done)
  outside_known_windows: grant_days.counted_days(start, done)
  # A window that is not given could only lower the count.
  all_windows_given: blackouts_stated and all(stated(event.disclosed) for event in timeline.events)
  outside_windows: outside_known_windows if known(all_windows_given) else bounded(all_windows_given, 0, outside_known_windows)
  used: outside_windows if limit.skips_barred_days else elapsed
  # Two ways of being in time only on a doubtful reading.
  last_day: grant_days.deadline(start, limit.grant_days, limit.skips_barred_days)
  saved_by_moving_on: default(used > limit.grant_days and done <= grant_days.next_open(last_day), false)
  saved_by_skipping: default(elapsed > limit.grant_days and used <= limit.grant_days, false)
  # One reading must serve both tests: windows whose days are skipped also bar the grant.
  has_class_1: default(any(instrument == 'restricted-1' for instrument in instruments), true)
  windows_at_grant: "[bar for bar in grant_days.bars(grant.granted) if not bar.doubtful]"
  last_day_unskipped: add_days(start, limit.grant_days)
  late_unskipped: default(done > default(grant_days.next_open(last_day_unskipped), last_day_unskipped), false)
  fails_both_readings: limit.skips_barred_days and not has_class_1 and late_unskipped and count(windows_at_grant) > 0
  relies_on_skipping: saved_by_skipping and not has_class_1 and not fails_both_readings and not is_deferred
  # Whether it is in time only because the days run from the conditions.
  since_approval: grant_days.counted_days(timeline.approved, done) if has_class_1 else days_between(timeline.approved, done)
  relies_on_condition: grant_condition_in_doubt and default(used <= limit.grant_days and since_approval > limit.grant_days, false)
  is_state_controlled: default(company.state_control != 'none', false)
# A plan's only grant needs no name.
subject: "{grant.granted if known(timeline.grants) else 'plan'}"
at: done
also: start
help:
  zh: 请在期限的末日（{last_day}）或之前完成；逾期的，须披露原因并终止本计划。
  en: Finish by the last day, {last_day}. A company that misses it must say why and end the plan.
checks:
  # 1. The days that count are within the limit.
  - when: not saved_by_moving_on and not fails_both_readings and not is_deferred
    require: used <= limit.grant_days
    unit: days
    label: {zh: 授予及登记所用天数, en: Days taken to grant and register}
    message:
      zh: 自{start}起至{done}已用{used:days}（不计入的期间已扣除），期限为{limit.grant_days:days}。
      en: From {start} to {done} is {used:days} that count; the most is {limit.grant_days}.
  # 2. It was done on the first trading day after a last day that was closed.
  - when: saved_by_moving_on and not fails_both_readings and not is_deferred
    severity: warning
    message:
      zh: 期限于{last_day}届满，该日休市；{done}完成的，只有期限可以顺延才不逾期。
      en: The time ran out on {last_day}, when the exchanges were closed. {done} is in time only if the last day moves on.
  # 3. It needs the blackouts to be skipped, and was made in one.
  - when: fails_both_readings and not is_deferred
    also: windows_at_grant
    message:
      zh: >-
        自{start}起至{done}共{elapsed:days}，且授予日{grant.granted}处于窗口期：不扣除窗口期则已超过{limit.grant_days:days}，扣除窗口期则该日不得授予。
      en: >-
        From {start} to {done} is {elapsed:days}, and the grant on {grant.granted} falls in a blackout. If blackouts
        count, it is over the {limit.grant_days} days. If they are skipped, they bar that day.
    help:
      zh: 请在{last_day_unskipped}或之前完成，或者改在窗口期之外授予。
      en: Finish by {last_day_unskipped}, or grant outside the blackouts.
  # 4. A grant of options or appreciation rights relies on blackouts that don't bar it.
  - when: relies_on_skipping and all(instrument != 'restricted-2' for instrument in instruments)
    severity: warning
    message:
      zh: 自{start}起至{done}共{elapsed:days}，扣除窗口期后才未逾期；而期权的授权不受窗口期限制，能否扣除存疑。
      en: >-
        From {start} to {done} is {elapsed:days}, in time only with the blackouts left out. They don't bar a
        grant of options, so they may count.
  # 5. A grant of class 2 stock relies on them, which it may if the plan bars its own grants in them.
  - when: relies_on_skipping and any(instrument == 'restricted-2' for instrument in instruments)
    severity: note
    message:
      zh: 自{start}起至{done}共{elapsed:days}，扣除窗口期后才未逾期；请确认计划对第二类限制性股票规定了不得授予的期间。
      en: >-
        From {start} to {done} is {elapsed:days}, in time only with the blackouts left out. Confirm that the
        plan bars grants of class 2 stock in them.
  # 6. It relies on a condition that may be only a matter of form.
  - &condition
    when: relies_on_condition and not is_deferred and not is_state_controlled
    severity: warning
    at: timeline.conditions_met
    also: timeline.approved
    message:
      zh: >-
        自股东会通过（{timeline.approved}）至{done}已用{since_approval:days}，只有计划设有业绩等授予条件、期限自{start}起算才不逾期；公司和激励对象未发生禁止情形不属于此类条件。
      en: >-
        From approval on {timeline.approved} to {done} is {since_approval:days}. That is in time only if the grant waited
        until {start} for a real condition, which the company's and the grantees' eligibility is not.
    help:
      zh: 请核实计划是否设有业绩等授予条件，并在计划文件中注明授予条件的种类。
      en: Find out whether the plan has such a condition, and give its kind in the plan file.
  # 7. The same under state control, where a grant usually does wait for a test of results.
  - <<: *condition
    when: relies_on_condition and not is_deferred and is_state_controlled
    severity: note
  # 8. By practice, a grant that waits out an officer's earlier sale of shares is outside the days.
  - when: is_deferred and default(elapsed > limit.grant_days, false)
    severity: note
    message:
      zh: 暂缓授予的部分于{done}完成，距{start}共{elapsed:days}；暂缓期间不计入{limit.grant_days:days}属于实务做法。
      en: The deferred grant was done on {done}, {elapsed:days} after {start}. Only practice leaves the wait out of the {limit.grant_days} days.
    help: {zh: 请确认计划规定了暂缓授予。, en: Confirm that the plan provides for a deferred grant.}
  # 9. Until the day of registration is given, the rule can't pass.
  - require: not must_register or stated(grant.registered if known(timeline.grants) else timeline.registered)
    message: {zh: 尚未给出登记完成日。, en: The day of registration is not given.}
  # 10. The grant is not too early.
  - require: grant.granted >= start
    at: grant.granted
    message:
      zh: 授予日{grant.granted}早于股东会通过或授予条件成就之日（{start}）。
      en: The grant on {grant.granted} comes before approval, or before its conditions were met ({start}).
    help: {zh: 请改在该日或之后授予。, en: Grant on or after that day.}
  # 11. No instrument is left without a grant.
  - let:
      not_yet_granted: "[award for award in awards if default(award.total > award.reserve, true) and not known(grant_days.first_grant(award))]"
    when: known(timeline.grants)
    require: count(not_yet_granted) == 0 or lacking('timeline.grants', '其余激励工具的授予日', 'The grant of each other instrument')
    message: {zh: 尚有激励工具未授予。, en: An instrument has yet to be granted.}
example_base:
  set: {timeline: {approved: 2026-05-08, granted: 2026-05-11, registered: 2026-07-07, reports: [], events: []}}
examples:
  - {name: registered on day 60, expect: pass, cites: 第四十二条}
  - {name: on day 61, set: {timeline.registered: 2026-07-08}, expect: error, says: [61日, 2026-07-07]}
  - {name: granted on the day of approval, set: {timeline.granted: 2026-05-08}, expect: pass}
  - {name: granted before it, set: {timeline.granted: 2026-05-07}, expect: error}
  - {name: it runs from a test of results, set: {<<: &later {timeline.conditions_met: 2026-05-09, timeline.registered: 2026-07-08}, timeline.grant_condition: results}, expect: pass}
  - {name: but not from eligibility, set: {<<: *later, timeline.grant_condition: eligibility}, expect: error}
  - {name: a condition of no stated kind, set: *later, expect: warning, says: 授予条件的种类}
  - {name: the same under state control, set: {<<: *later, company.state_control: local}, expect: note}
  - {name: one that is not needed, set: {timeline.conditions_met: 2026-05-09}, expect: pass}
  - name: announced on day 61
    set: {awards.0.instrument: restricted-2, timeline.granted: null, timeline.grants: [{granted: 2026-07-07, announced: 2026-07-08}]}
    expect: error
  - name: the options are registered a day later than the stock
    set:
      awards: &mixed [{instrument: restricted-1, total: 1000000, reserve: 0}, {instrument: option, total: 1000000, reserve: 0}]
      timeline.grants: [{instrument: option, granted: 2026-05-11, registered: 2026-07-08}]
    expect: error
    findings: 1
  - name: the stock has no grant yet
    set: {awards: *mixed, timeline.granted: null, timeline.grants: [{instrument: option, granted: 2026-05-11, registered: 2026-06-08}]}
    expect: unknown
  - name: the stock is all in reserve
    set: {awards: *mixed, awards.0.reserve: 1000000, timeline.granted: null, timeline.grants: [{instrument: option, granted: 2026-05-11, registered: 2026-06-08}]}
    expect: pass
  - {name: a deferred grant, set: {timeline.grants: [{deferred: true, granted: 2026-07-01, registered: 2026-07-08}]}, expect: note}
  - {name: one that is in time anyway, set: {timeline.grants: [{deferred: true, granted: 2026-07-01, registered: 2026-07-07}]}, expect: pass}
  - name: class 2 stock on day 61 and in a window
    set: {awards.0.instrument: restricted-2, timeline.granted: 2026-07-08, timeline.registered: null, timeline.events: &window [{from: 2026-07-01, disclosed: 2026-07-08}]}
    expect: error
    findings: 1
  - {name: on day 60 and in it, set: {awards.0.instrument: restricted-2, timeline.granted: 2026-07-07, timeline.events: *window}, expect: pass}
  - name: options granted in it and registered on day 61
    set: {awards.0.instrument: option, timeline.granted: 2026-07-01, timeline.registered: 2026-07-08, timeline.events: *window}
    expect: error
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
