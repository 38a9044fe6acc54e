format: 1
id: review-disclosure
group: timeline
title: {zh: 名单审核意见在股东会前5日披露, en: The review of the names is disclosed 5 days before the meeting}
about:
  zh: >-
    对激励名单的审核及公示情况的说明，应在股东会审议前5日披露，且应在公示期满之后作出。不少草案写作“前3至5日”，故不足5日的给予警告；股东会当日或之后才披露的为错误。
  en: >-
    The statement on the review and posting of the names is disclosed 5 days before the shareholders meet, and not
    before the posting ends. Many drafts say 3 to 5 days, so a shortfall is a warning. It is an error to disclose
    nothing before the day of the meeting.
severity: warning
law:
  - {source: measures, article: 36, limits: {review_days: 5}}
law_of: timeline.review_disclosed
at: timeline.review_disclosed
let:
  missed_the_meeting: default(timeline.review_disclosed >= timeline.approved, false)
checks:
  - when: missed_the_meeting
    severity: error
    also: timeline.approved
    message:
      zh: 名单审核意见于{timeline.review_disclosed}才披露，股东会（{timeline.approved}）审议前未予披露。
      en: The review was disclosed only on {timeline.review_disclosed}, so the meeting of {timeline.approved} voted without it.
    help:
      zh: 请最迟于{add_days(timeline.approved, -limit.review_days)}披露，或推迟股东会。
      en: Disclose it by {add_days(timeline.approved, -limit.review_days)}, or put the meeting off.
  - when: not missed_the_meeting
    require: days_between(timeline.review_disclosed, timeline.approved) >= limit.review_days
    unit: days
    label: {zh: 审核意见提前披露的天数, en: Days from the review's disclosure to the meeting}
    also: timeline.approved
    message:
      zh: 名单审核意见于{timeline.review_disclosed}披露，距股东会（{timeline.approved}）不足{limit.review_days:days}。
      en: The review was disclosed on {timeline.review_disclosed}, not {limit.review_days:days} before the meeting of {timeline.approved}.
    help:
      zh: 请最迟于{add_days(timeline.approved, -limit.review_days)}披露，或推迟股东会。
      en: Disclose it by {add_days(timeline.approved, -limit.review_days)}, or put the meeting off.
  - when: known(timeline.posted)
    require: timeline.review_disclosed >= timeline.posted.to
    also: timeline.posted.to
    message:
      zh: 名单审核意见于{timeline.review_disclosed}披露，当时公示（至{timeline.posted.to}）尚未结束。
      en: The review was disclosed on {timeline.review_disclosed}, before the posting ended on {timeline.posted.to}.
    help: {zh: 公示期满、听取意见后再披露。, en: Disclose it once the posting is over and the comments are heard.}
example_base:
  set: {timeline: {review_disclosed: 2026-01-28, approved: 2026-02-02}}
examples:
  - {name: exactly five days, expect: pass, cites: 第三十六条}
  - {name: four, set: {timeline.review_disclosed: 2026-01-29}, expect: warning, says: 2026-01-28}
  - {name: on the last day of the posting, set: {timeline.posted: {from: 2026-01-19, to: 2026-01-28}}, expect: pass}
  - {name: before it ends, set: {timeline.posted: {from: 2026-01-20, to: 2026-01-29}}, expect: warning}
  - {name: no meeting date, set: {timeline.approved: null}, expect: unknown, says: timeline.approved}
  - {name: no disclosure is given, set: {timeline.review_disclosed: null}, expect: not-applicable}
  - {name: the eve of the meeting, set: {timeline.review_disclosed: 2026-02-01}, expect: warning}
  - {name: its day, set: {timeline.review_disclosed: 2026-02-02}, expect: error, findings: 1}
