format: 1
id: state-spread
group: state
title: {zh: 国有控股公司分3年以上匀速行使权益, en: A state-controlled company releases evenly over 3 years}
about:
  zh: 自第一期开始至最后一期届满不少于3年，各期原则上匀速。实务中40%、30%、30%的安排常获批准，故不匀速的只作提示。
  en: >-
    From the opening of the first period to the close of the last is at least 3 years, and the periods are even in
    principle. Schedules such as 40%, 30%, 30% are often approved, so unevenness is a note.
severity: warning
law: state-periods
let:
  whole_span: last_closing(schedule) - first_opening(schedule)
  shares: "[tranche.share for tranche in schedule.tranches]"
checks:
  - for_each: [award in awards, schedule in award.schedules]
    at: schedule.tranches
    require: whole_span >= limit.state_spread_months
    unit: months
    label: {zh: "{schedule_name(award, schedule)}各期合计", en: "All periods of {schedule_name(award, schedule)}"}
    message:
      zh: "{schedule_name(award, schedule)}的各期时限合计{whole_span:months}；国有控股上市公司不应少于{limit.state_spread_months:months}。"
      en: >-
        The periods of {schedule_name(award, schedule)} span {whole_span:months}; under state control the least is
        {limit.state_spread_months}.
    help: {zh: 请增加期数，或延长各期的时限。, en: "Add a period, or lengthen them."}
  # One point is what thirds lose by rounding. A schedule that holds more back for later is stricter.
  - for_each: [award in awards, schedule in award.schedules]
    at: schedule.tranches
    when: default(whole_span >= limit.state_spread_months and shares[0] - min(shares) > 0.01, false)
    severity: note
    message:
      zh: "{schedule_name(award, schedule)}的各期比例为{shares:percent}；国有控股上市公司原则上匀速{release_name(award)}。"
      en: The periods of {schedule_name(award, schedule)} release {shares:percent}; under state control they are even in principle.
    help:
      zh: 请将各期比例调整为大致相等，或就现有安排征求国资监管机构的意见。
      en: Make the shares about equal, or ask the state-asset authority about them.
  # What the sentences say, unless a schedule shows the same fault.
  - needs: draft
    for_each: [award in awards, "stated_span in evidence.on_schedule('span', award)"]
    when: >-
      not any(default(last_closing(schedule) - first_opening(schedule) < limit.state_spread_months, false)
      for schedule in award.schedules)
    require: stated_span.value >= limit.state_spread_months
    subject: stated_span.subject
    message:
      zh: 此处规定各期合计{stated_span.words}；国有控股上市公司不应少于{limit.state_spread_months:months}。
      en: Here the periods span {stated_span.words}; under state control the least is {limit.state_spread_months:months}.
    help: {zh: 请增加期数，或延长各期的时限。, en: "Add a period, or lengthen them."}
example_base:
  set: {company.state_control: central}
examples:
  - {name: exactly three years, set: {awards.0.tranches: &periods [{from: 24, to: 36, share: 34%}, {from: 36, to: 48, share: 33%}, {from: 48, to: 60, share: 33%}]}, expect: pass}
  - {name: a month short, set: {awards.0.tranches: *periods, awards.0.tranches.2.to: 59}, expect: warning, says: 35个月}
  - {name: an option over three years, set: {awards.0.tranches: *periods, awards.0.instrument: option}, expect: pass}
  - {name: an option a month short, set: {awards.0.tranches: *periods, awards.0.instrument: option, awards.0.tranches.2.to: 59}, expect: warning}
  - {name: more in the first period, set: {awards.0.tranches: *periods, awards.0.tranches.0.share: 34.1%}, expect: note}
  - {name: more in the last, set: {awards.0.tranches: *periods, awards.0.tranches.0.share: 30%, awards.0.tranches.2.share: 37%}, expect: pass}
  - {name: the last close is not given, set: {awards.0.tranches: *periods, awards.0.tranches.2.to: null}, expect: unknown}
  - {name: a private company, set: {awards.0.tranches: *periods, company.state_control: none}, expect: not-applicable}
  - name: a draft with nothing but its table
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票100万股，有效期为72个月。本计划须经国务院国资委批准。

      | 解除限售期 | 时间 | 解除限售比例 |
      |---|---|---|
      | 第一个解除限售期 | 自登记完成之日起24个月后至36个月内 | 1/3 |
      | 第二个解除限售期 | 自登记完成之日起36个月后至48个月内 | 1/3 |
      | 第三个解除限售期 | 自登记完成之日起48个月后至60个月内 | 1/3 |

      其他安排另行约定。
    expect: pass
  - {name: a sentence at three years, draft: *draft, edits: {其他安排另行约定: 其后36个月内分期解除限售}, expect: pass}
  - {name: a sentence a month short, draft: *draft, edits: {其他安排另行约定: 其后35个月内分期解除限售}, expect: warning}
