format: 1
id: grant-trading-day
group: timeline
title: {zh: 授予日为交易日, en: Each grant is on a trading day}
about:
  zh: 授予日、授权日必须为交易日。调休上班的周末不是交易日。交易所尚未公布休市安排的年份，结论是暂定的；日历之外的工作日无法判断。
  en: >-
    A grant is made on a trading day, which a weekend worked in lieu is not. In a year whose holidays the exchanges
    have yet to announce the answer is provisional, and a weekday past the calendar's end is unknown.
severity: error
law:
  - {source: trial}
  - {source: measures, article: 72}
for_each: grant in grant_days.grants()
law_of: grant.granted
let:
  day: grant.granted
  next_day:
    zh: 下一个交易日为{grant_days.next_open(day)}。
    en: The next trading day is {grant_days.next_open(day)}.
subject: "{day}"
at: day
help:
  zh: 请将授予日改为交易日。{next_day if known(grant_days.next_open(day)) else ''}
  en: Grant on a trading day. {next_day if known(grant_days.next_open(day)) else ''}
checks:
  - when: not is_provisional(day)
    require: is_trading_day(day)
    message: {zh: "授予日{day}不是交易日。", en: "The grant day, {day}, is not a trading day."}
  - when: is_provisional(day)
    require: is_trading_day(day)
    severity: warning
    message: {zh: "按暂定的日历，授予日{day}休市。", en: "By the provisional calendar, the exchanges close on the grant day, {day}."}
  - when: is_provisional(day) and is_trading_day(day)
    severity: note
    message: {zh: "授予日{day}是否为交易日尚属暂定。", en: "That the grant day, {day}, is a trading day is still provisional."}
    help: {zh: 请对照交易所当年的休市通知。, en: Confirm it against the exchange's notice for that year.}
examples:
  - {name: a Monday, set: {timeline.granted: 2026-02-09}, expect: pass, cites: 第七十二条}
  - {name: a Saturday worked in lieu, set: {timeline.granted: 2026-02-14}, expect: error, says: 2026-02-24}
  - {name: the reserve on a holiday, set: {timeline: {granted: 2026-02-09, reserve_granted: 2026-10-07}}, expect: error}
  - name: a second batch on a holiday
    set: {timeline.grants: [{reserve: true, granted: 2026-09-07}, {reserve: true, granted: 2026-10-07}]}
    expect: error
    findings: 1
  - {name: no grant yet, expect: not-applicable}
  - {name: a provisional trading day, set: {timeline.granted: 2027-03-10}, expect: note}
  - {name: a provisional holiday, set: {timeline.granted: 2027-10-05}, expect: warning}
  - {name: a weekday past the calendar, set: {timeline.granted: 2031-03-12}, expect: unknown}
  - {name: a Sunday past it, set: {timeline.granted: 2031-03-09}, expect: error}
  - {name: a Sunday in 2014, set: {timeline.granted: 2014-06-08}, expect: warning}
