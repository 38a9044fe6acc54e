format: 1
id: cooling-off
group: timeline
title: {zh: 前次计划终止后3个月内不审议新计划, en: No new plan is considered for 3 months after one ends}
about:
  zh: >-
    终止计划或计划未获股东会通过的，自公告之日起3个月内，董事会和股东会不得再次审议股权激励计划。公告日不计入；恰在末日审议的给予警告。
    2016年8月13日前为6个月。
  en: >-
    For 3 months from the announcement that a plan was ended or voted down, neither the board nor the shareholders
    consider another. The day of the announcement is not counted, and a meeting on the very last day is a warning.
    Before 2016-08-13 it was 6 months.
severity: error
sources:
  memo-3: {zh: 《股权激励有关事项备忘录3号》, en: Memorandum No. 3 on Equity Incentives, from: 2008-09-16, until: 2016-08-12, basis: secondary}
law:
  - {source: memo-3, article: 第一项, limits: {cooling_months: 6}}
  - {source: measures, article: 50, limits: {cooling_months: 3}}
only_if: known(timeline.previous_terminated)
law_of: default(timeline.board_approved, law_date())
let:
  ended: timeline.previous_terminated
  last_day: add_months(ended, limit.cooling_months)
  # The first meeting after the earlier plan ended. The draft's date stands in for the board's meeting.
  board_met: default(timeline.board_approved, plan.announced)
  day: board_met if board_met >= ended else timeline.approved
  # A board's resolution is announced within two trading days, so a draft dated in them may have been passed too soon.
  first_trading_day_after: grant_days.next_open(add_days(last_day, 1))
  second_trading_day_after: grant_days.next_open(add_days(first_trading_day_after, 1))
  is_close: default(board_met <= second_trading_day_after, false)
  day_is_sure: not is_close or stated(timeline.board_approved)
at: day
also: ended
help:
  zh: 请推迟至{add_days(last_day, 1)}或以后审议。
  en: Put it off until {add_days(last_day, 1)} or later.
checks:
  - require: (day >= last_day or day < ended) and day_is_sure
    message:
      zh: 前次计划于{ended}公告终止，本计划在{limit.cooling_months:months}内（{day}）即予审议。
      en: The earlier plan's end was announced on {ended}, and this one was considered within {limit.cooling_months:months}, by {day}.
  - when: default(day == last_day, false)
    severity: warning
    message:
      zh: 本计划于{day}审议，正是前次计划公告终止后{limit.cooling_months:months}的末日。
      en: This plan was considered on {day}, the last day of the {limit.cooling_months:months} after the earlier one's end.
example_base:
  set: {timeline.previous_terminated: 2025-10-13}
examples:
  - {name: the day after three months, set: {timeline.board_approved: 2026-01-14}, expect: pass, cites: 第五十条}
  - {name: the last day, set: {timeline.board_approved: 2026-01-13}, expect: warning}
  - {name: the day before it, set: {timeline.board_approved: 2026-01-12}, expect: error, says: 推迟至2026年1月14日}
  - {name: the day of the announcement, set: {timeline.board_approved: 2025-10-13}, expect: error}
  - {name: only the draft's date is known, set: {plan.announced: 2026-01-12}, expect: error}
  - {name: a draft dated on the last day, set: {plan.announced: 2026-01-13}, expect: warning}
  - {name: a draft of the next day, set: {plan.announced: 2026-01-14}, expect: unknown}
  - {name: a draft two trading days after, expect: unknown, says: timeline.board_approved}
  - {name: a draft three trading days after, set: {plan.announced: 2026-01-16}, expect: pass}
  - {name: the board met first and the shareholders after, set: {timeline.board_approved: 2025-10-12, timeline.approved: 2025-10-13}, expect: error}
  - {name: both met before the earlier plan ended, set: {timeline.board_approved: 2025-09-01, timeline.approved: 2025-10-12}, expect: pass}
  - {name: no earlier plan ended, set: {timeline.previous_terminated: null}, expect: not-applicable}
  - {name: after six months in 2016, set: {timeline: {previous_terminated: 2016-02-11, board_approved: 2016-08-12}}, expect: pass, cites: 备忘录3号}
  - {name: within six in 2008, set: {timeline: {previous_terminated: 2008-03-17, board_approved: 2008-09-16}}, expect: warning}
  - {name: before the memorandum, set: {timeline: {previous_terminated: 2008-03-17, board_approved: 2008-09-15}}, expect: not-applicable}
