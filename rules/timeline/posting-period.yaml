format: 1
id: posting-period
group: timeline
title: {zh: 激励对象名单在股东会前公示不少于10天, en: The names are posted for 10 days before the meeting}
about:
  zh: 召开股东会前，须在公司内部公示激励对象的姓名和职务不少于10天。按自然日计，首日和末日均计入；股东会当日及以后的不计。
  en: >-
    Grantees' names and posts are shown within the company for at least 10 days before the shareholders meet. These are
    calendar days, the first and last included. Days from the meeting on don't count.
severity: error
law:
  - {source: measures, article: 36, limits: {posting_days: 10}}
law_of: timeline.posted.start
let:
  last: default(min([timeline.posted.to, add_days(timeline.approved, -1)]), timeline.posted.to)
  days: max([0, days_between(timeline.posted.start, last) + 1])
checks:
  - require: days >= limit.posting_days
    unit: days
    label: {zh: 名单公示天数, en: Days of posting}
    at: timeline.posted.to
    also: timeline.approved
    message:
      zh: 名单自{timeline.posted.start}起在股东会前只公示了{days:days}，不得少于{limit.posting_days:days}。
      en: From {timeline.posted.start} the names were posted for {days:days} before the meeting; the least is {limit.posting_days}.
    help:
      zh: 至少公示至{add_days(timeline.posted.start, limit.posting_days - 1)}，此后再召开股东会。
      en: Keep them up through {add_days(timeline.posted.start, limit.posting_days - 1)}, and hold the meeting after that.
  - when: days >= limit.posting_days and known(timeline.approved)
    require: timeline.posted.to < timeline.approved
    at: timeline.posted.to
    also: timeline.approved
    message:
      zh: 股东会于{timeline.approved}审议时，名单公示（至{timeline.posted.to}）尚未结束。
      en: The shareholders met on {timeline.approved}, before the posting ended on {timeline.posted.to}.
    help: {zh: 公示期满后再召开股东会。, en: Hold the meeting once the posting is over.}
example_base:
  set: {timeline.posted: {from: 2026-01-16, to: 2026-01-25}}
examples:
  - {name: exactly ten days, expect: pass, cites: 第三十六条}
  - {name: nine, set: {timeline.posted.to: 2026-01-24}, expect: error, says: [9日, 2026-01-25]}
  - {name: the meeting is the next day, set: {timeline.approved: 2026-01-26}, expect: pass}
  - {name: the meeting is on the tenth day, set: {timeline.approved: 2026-01-25}, expect: error}
  - {name: posted after the meeting, set: {timeline.approved: 2026-01-12}, expect: error, says: 公示了0日}
  - {name: no posting is given, set: {timeline.posted: null}, expect: not-applicable}
  - {name: before the renumbering, set: {timeline.posted: {from: 2024-01-16, to: 2024-01-25}}, expect: pass, cites: 第三十七条}
  - {name: under the trial measures, set: {timeline.posted: {from: 2015-01-16, to: 2015-01-17}}, expect: not-applicable}
  - {name: ten days are up but it runs on, set: {timeline.posted.to: 2026-01-26, timeline.approved: 2026-01-26}, expect: error, says: 尚未结束}
