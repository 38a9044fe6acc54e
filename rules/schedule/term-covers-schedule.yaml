format: 1
id: term-covers-schedule
group: schedule
title: {zh: 有效期覆盖全部各期, en: The term covers every period}
about:
  zh: 最后一期不应在计划有效期届满后才结束。预留部分授予较晚，其最后一期的月数与有效期相同的，也会超出有效期。
  en: >-
    No period should close after the plan has ended. The reserve is granted later, so a reserve schedule as long as
    the term outlasts it too.
severity: warning
for_each: [award in awards, schedule in award.schedules]
let:
  term: default(award.term_months, plan.term_months)
  last: last_closing(schedule)
at: schedule.tranches[-1].to
also: term
checks:
  - require: last <= term
    unit: months
    label: {zh: "{schedule_name(award, schedule)}的最后一期", en: "Last period of {schedule_name(award, schedule)}"}
    message:
      zh: "{schedule_name(award, schedule)}的最后一期至第{last}个月届满，而有效期只有{term:months}。"
      en: The last period of {schedule_name(award, schedule)} closes at month {last}, but the term is {term:months}.
    help:
      zh: 将有效期延长至{last:months}或以上，或缩短各期安排。
      en: Lengthen the term to {last:months} or more, or shorten the schedule.
  - when: grant_days.is_reserve(schedule) and default(schedule.tranches[-1].to_grant != 'first', true)
    require: default(last != term, true)
    severity: note
    message:
      zh: "{schedule_name(award, schedule)}的最后一期至预留授予后第{last}个月届满；有效期若自首次授予起算{term:months}，将先于该期结束。"
      en: >-
        The last period of {schedule_name(award, schedule)} closes {last:months} after the reserve's grant, so a term of
        {term:months} from the first grant ends before it.
    help: {zh: 延长有效期，为预留授予留出时间。, en: Lengthen the term by the time that the reserve may wait.}
examples:
  - {name: the term ends with the last period, set: {plan.term_months: 36}, expect: pass}
  - {name: a month short, set: {plan.term_months: 35}, expect: warning}
  - {name: the instrument's own term is short, set: {awards.0.term_months: 35}, expect: warning}
  - {name: the term is not given, set: {plan.term_months: null}, expect: unknown}
  - {name: a reserve as long as the term, set: {awards.0.other_schedules: [{name: 预留部分, tranches: [{to: 60}]}]}, expect: note}
  - {name: counted from the first grant, set: {awards.0.other_schedules: [{name: 预留部分, tranches: [{to: 60, to_grant: first}]}]}, expect: pass}
