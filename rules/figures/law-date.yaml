format: 1
id: law-date
group: figures
title: {zh: 计划的日期在规则覆盖的期间内, en: The plan's date is one that the rules cover}
about:
  zh: 早于《试行办法》的日期没有任何上限可查，多半是年份写错了。
  en: No limit is known for a day before the trial measures, so such a date is most likely a mistyped year.
severity: warning
law:
  - limits: {first_law: 2006-01-01}
require: law_date() >= limit.first_law
at: plan.announced
message:
  zh: "计划的日期（{law_date()}）早于{limit.first_law}。本程序未收录当时的规定，各项上限均未核查。"
  en: No law is known for {law_date()}, which is before {limit.first_law}, so no limit was checked.
help: {zh: 请核对该日期的年份。, en: Check the year.}
examples:
  - {name: the first day of the trial measures, as_of: 2006-01-01, expect: pass}
  - {name: the day before, as_of: 2005-12-31, expect: warning}
