format: 1
id: barred-person
group: parties
title: {zh: 激励对象近期未受处罚或不适当人选认定, en: No grantee was lately sanctioned}
about:
  zh: >-
    最近12个月内被认定为不适当人选，或因重大违法违规被行政处罚、采取市场禁入措施的人不得成为激励对象；禁入期未满的同样不得参加。试行办法下为最近3年，
    并包括公开谴责。《公司法》规定的任职禁止情形和内幕交易须由律师核查。
  en: >-
    No one may take part who in the last 12 months was found unsuitable, or was penalised or banned from the market
    for a major violation, or whose ban still runs. Under the trial measures it was 3 years, and a public censure
    counted. Counsel must verify disqualification under the Company Law, and insider dealing.
severity: error
law:
  - {source: trial, article: 8, limits: {sanction_months: 36, sanction_kinds: [unsuitable, penalty, censure]}}
  - {source: measures, article: 8, limits: {sanction_months: 12, sanction_kinds: [unsuitable, penalty, market-ban]}}
  - source: measures
    article: 8
    instruments: [sar]
    exception: true
    severity: note
    limits: {sanction_months: 12, sanction_kinds: [unsuitable, penalty, market-ban]}
for_each: ["person in participants.everyone()", sanction in person.sanctions if sanction.kind in limit.sanction_kinds]
let:
  recent_until: add_months(sanction.date, limit.sanction_months)
  is_recent: default(recent_until >= law_date(), false)
  still_runs: default(sanction.until >= law_date(), false)
  barred_until: max([recent_until, default(sanction.until, recent_until)])
checks:
  - when: is_recent or still_runs
    at: sanction.date
    message:
      zh: "{person.name}于{sanction.date}受到{sanction.kind}，未满{limit.sanction_months:months}或仍在禁入期内，不得成为激励对象。"
      en: >-
        {person.name} may not take part: the {sanction.kind} of {sanction.date} is within the last
        {limit.sanction_months:months}, or still runs.
    help:
      zh: 请将其从激励对象中剔除，或待{barred_until}之后再推出计划。
      en: Take them out, or wait until after {barred_until}.
  - when: not known(sanction.date)
    severity: warning
    at: [sanction, person]
    message:
      zh: "{person.name}曾受到{sanction.kind}而未给出确切日期；在最近{limit.sanction_months:months}内的，不得成为激励对象。"
      en: "{person.name} has a {sanction.kind} with no exact date. It bars them if it is within {limit.sanction_months:months}."
    help: {zh: 请核实受到该处理的具体日期。, en: Give its day.}
  - {unread: "participants.unread('sanction')"}
examples:
  - {name: no sanctions, expect: pass}
  - {name: twelve months to the day, set: {grantees.0.sanctions: [{kind: penalty, date: 2025-01-15}]}, expect: error}
  - {name: a day longer ago, set: {grantees.0.sanctions: [{kind: unsuitable, date: 2025-01-14}]}, expect: pass}
  - {name: an old ban on its last day, set: {grantees.0.sanctions: [{kind: market-ban, date: 2021-01-15, until: 2026-01-15}]}, expect: error}
  - {name: a censure is no bar now, set: {grantees.0.sanctions: [{kind: censure, date: 2025-12-01}]}, expect: pass}
  - {name: sanctions are not given, set: {grantees.0.sanctions: null}, expect: unknown}
  - {name: the date is not given, set: {grantees.0.sanctions: [{kind: penalty}]}, expect: warning}
  - {name: three years to the day in 2014, as_of: 2014-06-03, set: {grantees.0.sanctions: [{kind: censure, date: 2011-06-03}]}, expect: warning}
  - {name: a day more in 2014, as_of: 2014-06-03, set: {grantees.0.sanctions: [{kind: penalty, date: 2011-06-02}]}, expect: pass}
  - {name: appreciation rights only, set: {awards.0.instrument: sar, grantees.0.sanctions: [{kind: penalty, date: 2025-01-15}]}, expect: note}
  - {name: and a day longer ago, set: {awards.0.instrument: sar, grantees.0.sanctions: [{kind: penalty, date: 2025-01-14}]}, expect: pass}
