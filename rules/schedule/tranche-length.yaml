format: 1
id: tranche-length
group: schedule
title: {zh: 每期时限不少于12个月, en: Each period lasts at least 12 months}
about:
  zh: 每个解除限售期、归属期或行权期不得少于12个月，按草案所写的月数计算，预留部分和各类激励对象的安排同样适用。
  en: Each unlock, vesting or exercise period lasts at least 12 months, in nominal months, in every schedule.
severity: error
law: periods
checks:
  - for_each: [award in awards, schedule in award.schedules, tranche in schedule.tranches]
    require: tranche.to - tranche.start >= limit.period_months
    unit: months
    label: {zh: "{tranche_name(award, schedule, tranche)}", en: "{tranche_name(award, schedule, tranche)}"}
    at: [tranche.to, tranche]
    message:
      zh: "{tranche_name(award, schedule, tranche)}只有{tranche.to - tranche.start:months}，而每期时限不得少于{limit.period_months:months}。"
      en: "{tranche_name(award, schedule, tranche)} lasts {tranche.to - tranche.start:months}; the least is {limit.period_months}."
    help:
      zh: 将该期的届满时间改为第{tranche.start + limit.period_months}个月或以后。
      en: End the period at month {tranche.start + limit.period_months} or later.
  # What the sentences say, unless a schedule shows the same fault.
  - needs: draft
    for_each: [award in awards, "period in evidence.on_schedule('period', award)"]
    when: >-
      not any(default(tranche.to - tranche.start < limit.period_months, false)
      for schedule in award.schedules for tranche in default(schedule.tranches, []))
    require: period.value >= limit.period_months
    subject: period.subject
    message:
      zh: 按此处的规定（{period.words}），一期的时限不足{limit.period_months:months}。
      en: By these words ({period.words}), a period lasts under {limit.period_months:months}.
    help:
      zh: 将每期的时限改为不少于{limit.period_months:months}。
      en: Let each period last {limit.period_months:months} or more.
examples:
  - {name: exactly twelve months, expect: pass, cites: 第二十五条}
  - {name: eleven, set: {awards.0.tranches.1.to: 35}, expect: error, says: [第2个解除限售期只有11个月, month 36]}
  - {name: an option at twelve, set: {awards.0.instrument: option}, expect: pass, cites: 第三十一条}
  - {name: an option at eleven, set: {awards.0.instrument: option, awards.0.tranches.1.to: 35}, expect: error}
  - {name: appreciation rights at eleven, set: {awards.0.instrument: sar, awards.0.tranches.1.to: 35}, expect: warning}
  - {name: in the reserve, set: {awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 12, to: 18}]}]}, expect: error}
  - {name: the close is not given, set: {awards.0.tranches.1.to: null}, expect: unknown}
  - {name: before the Measures, as_of: 2016-08-12, set: {awards.0.tranches.1.to: 30}, expect: not-applicable}
  - {name: on their first day, as_of: 2016-08-13, set: {awards.0.tranches.1.to: 30}, expect: error}
  - name: a draft with nothing but its table
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票100万股，有效期为72个月。

      | 解除限售期 | 时间 | 解除限售比例 |
      |---|---|---|
      | 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 50% |
      | 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 50% |

      其他安排另行约定。
    expect: pass
  - {name: a sentence at a year, draft: *draft, edits: {其他安排另行约定: 每个解除限售期为一年}, expect: pass}
  - {name: a sentence at eleven months, draft: *draft, edits: {其他安排另行约定: 每个解除限售期为11个月}, expect: error}
