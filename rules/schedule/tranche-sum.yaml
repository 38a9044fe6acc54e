format: 1
id: tranche-sum
group: schedule
title: {zh: 各期比例合计为100%, en: Each schedule adds up to 100%}
about:
  zh: 每一套安排的各期比例之和应为100%。差额在所印小数的舍入范围内的给予警告。
  en: The shares of each schedule add up to the whole award. A gap no bigger than the printed rounding is a warning.
severity: error
checks:
  - for_each: [award in awards, schedule in award.schedules]
    let:
      total: sum(tranche.share for tranche in schedule.tranches)
    when: stated(schedule.tranches[0])
    require: total == 1
    at: schedule.tranches[-1].share
    message:
      zh: "{schedule_name(award, schedule)}各期比例（{[tranche.share for tranche in schedule.tranches]:percent}）合计为{total:percent}，应为100%。"
      en: >-
        The shares of {schedule_name(award, schedule)} ({[tranche.share for tranche in schedule.tranches]:percent}) add up to
        {total:percent}, not 100%.
    help: {zh: 核对各期比例，并确认没有遗漏某一期。, en: "Check each share, and that no period is left out."}
  # A list in a sentence, unless it only repeats a schedule. Thirds lose up to a point by rounding.
  - needs: draft
    for_each: [award in awards, "total in evidence.on_schedule('total', award)"]
    when: >-
      not any(default(sum(tranche.share for tranche in schedule.tranches) == total.value, false)
      for schedule in award.schedules)
    require: abs(total.value - 1) <= 0.01
    subject: total.subject
    message:
      zh: 此处各期比例（{total.words}）合计为{total.value:percent}，应为100%。
      en: These shares ({total.words}) add up to {total.value:percent}, not 100%.
    help: {zh: 核对各期比例，并确认没有遗漏某一期。, en: "Check each share, and that no period is left out."}
examples:
  - {name: halves, expect: pass}
  - {name: thirds, set: {awards.0.tranches: [{share: 1/3}, {share: 1/3}, {share: 1/3}]}, expect: pass}
  - {name: 99%, set: {awards.0.tranches.1.share: 49%}, expect: error, says: 合计为99%}
  - {name: 101%, set: {awards.0.tranches.1.share: 51%}, expect: error}
  - {name: rounded thirds, set: {awards.0.tranches: [{share: 33.33%}, {share: 33.33%}, {share: 33.33%}]}, expect: warning}
  - {name: the reserve at 90%, set: {awards.0.other_schedules: [{tranches: [{share: 50%}, {share: 40%}]}]}, expect: error}
  - {name: a share is not given, set: {awards.0.tranches.1.share: null}, expect: unknown}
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
  - {name: thirds in a sentence, draft: *draft, edits: {其他安排另行约定: 预留部分各期解除限售比例分别为33%、33%、33%}, expect: pass}
  - {name: less in a sentence, draft: *draft, edits: {其他安排另行约定: 预留部分各期解除限售比例分别为33%、33%、32.9%}, expect: error}
