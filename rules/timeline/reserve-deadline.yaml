format: 1
id: reserve-deadline
group: timeline
title: {zh: 预留权益在12个月内明确授予对象, en: The reserve is granted within 12 months of approval}
about:
  zh: 预留权益须在股东会审议通过后12个月内明确授予对象，否则失效。期限自审议通过日而非首次授予日起算。末日休市而次一交易日授予的给予警告。分批授予的，每批均须在期限内。
  en: >-
    The reserve lapses unless its grantees are fixed within 12 months of shareholders' approval, not of the first
    grant. A grant on the next trading day after a last day that was closed is a warning. Every batch must be in time.
severity: error
law:
  - {source: measures, article: 15, limits: {reserve_months: 12}}
for_each: grant in grant_days.reserve_grants()
subject: "{grant.granted if known(timeline.grants) else 'plan'}"
law_of: grant.granted
let:
  last_day: add_months(timeline.approved, limit.reserve_months)
  moved_on: default(grant.granted <= grant_days.next_open(last_day), false)
at: grant.granted
also: timeline.approved
help:
  zh: 预留授予最迟应在{last_day}作出，逾期的预留权益失效。
  en: The reserve must be granted by {last_day}; after that it has lapsed.
checks:
  - when: not moved_on
    require: grant.granted <= last_day
    message:
      zh: 预留授予日{grant.granted}距股东会审议通过（{timeline.approved}）已超过{limit.reserve_months:months}。
      en: The reserve was granted on {grant.granted}, over {limit.reserve_months:months} after approval on {timeline.approved}.
  - when: moved_on
    require: grant.granted <= last_day
    severity: warning
    message:
      zh: 期限于{last_day}届满，该日休市；{grant.granted}授予的，只有期限可以顺延才不逾期。
      en: >-
        The time ran out on {last_day}, when the exchanges were closed. {grant.granted} is in time only if
        the last day moves on.
  - require: grant.granted >= timeline.approved
    message:
      zh: 预留授予日{grant.granted}早于股东会审议通过之日（{timeline.approved}）。
      en: The reserve's grant on {grant.granted} comes before approval on {timeline.approved}.
    help: {zh: 请核对两个日期；预留授予应在股东会审议通过之后作出。, en: Check both dates.}
  # The Measures give the reserve no time for registration, and practice allows it that of the first grant.
  - let:
      days_taken: grant_days.counted_days(grant.granted, grant.registered)
    when: known(grant.registered)
    require: days_taken <= limit.grant_days
    severity: warning
    at: grant.registered
    also: grant.granted
    message:
      zh: 预留授予（{grant.granted}）至登记完成已用{days_taken:days}，实务中应在{limit.grant_days:days}内完成。
      en: The reserve granted on {grant.granted} took {days_taken:days} to register; practice allows {limit.grant_days}.
    help: {zh: 核对日期，并向交易所确认。, en: "Check the dates, and confirm with the exchange."}
examples:
  - {name: on the day of approval, set: {timeline: {approved: 2025-06-10, reserve_granted: 2025-06-10}}, expect: pass}
  - {name: before it, set: {timeline: {approved: 2025-06-10, reserve_granted: 2025-06-09}}, expect: error}
  - {name: on the last day, set: {timeline: {approved: 2025-06-10, reserve_granted: 2026-06-10}}, expect: pass}
  - {name: a day late, set: {timeline: {approved: 2025-06-10, granted: 2025-07-10, reserve_granted: 2026-06-11}}, expect: error}
  - {name: the last day is a Saturday, set: {timeline: {approved: 2025-06-13, reserve_granted: 2026-06-15}}, expect: warning}
  - {name: on a last day past the calendar, set: {timeline: {approved: 2030-03-12, reserve_granted: 2031-03-12}}, expect: pass}
  - {name: no approval date, set: {timeline.reserve_granted: 2026-06-10}, expect: unknown}
  - {name: not yet granted, set: {timeline.approved: 2025-06-10}, expect: not-applicable}
  - name: a second batch that is late
    set: {timeline: {approved: 2025-06-10, grants: [{name: 预留第一批, granted: 2026-01-12}, {name: 预留第二批, granted: 2026-06-11}]}}
    expect: error
    findings: 1
  - {name: registered on day 60, set: {timeline: {approved: 2025-06-10, reserve_granted: 2026-05-08, reserve_registered: 2026-07-07}}, expect: pass}
  - {name: on day 61, set: {timeline: {approved: 2025-06-10, reserve_granted: 2026-05-08, reserve_registered: 2026-07-08}}, expect: warning}
