format: 1
id: tranche-share
group: schedule
title: {zh: 每期比例不超过50%, en: No period releases over 50%}
about:
  zh: 每期解除限售、归属或行权的比例不得超过获授总额的50%，因此至少分两期。
  en: No period may release more than half of the award, so there are at least two.
severity: error
law: periods
checks:
  - for_each: [award in awards, schedule in award.schedules, tranche in schedule.tranches]
    require: tranche.share <= limit.period_share
    unit: percent
    label: {zh: "{tranche_name(award, schedule, tranche)}", en: "{tranche_name(award, schedule, tranche)}"}
    at: tranche.share
    message:
      zh: "{tranche_name(award, schedule, tranche)}的比例为{tranche.share:percent}，上限为{limit.period_share:percent}。"
      en: "{tranche_name(award, schedule, tranche)} releases {tranche.share:percent}; the most is {limit.period_share:percent}."
    help:
      zh: 请将该期至少{tranche.share - limit.period_share:percent}的比例调至其他各期。
      en: Move at least {tranche.share - limit.period_share:percent} to other periods.
  - for_each:
      - award in awards
      - schedule in award.schedules
      - tranche in schedule.tranches
    let:
      together: "[other for other in schedule.tranches if default(other.start == tranche.start, false)]"
      share: sum(other.share for other in together)
    when: count(together) > 1 and position(tranche, together) == count(together)
    require: share <= limit.period_share
    at: tranche.share
    also: "[other.share for other in together]"
    message:
      zh: "{schedule_name(award, schedule)}有{count(together)}期同在第{tranche.start}个月开始，合计{share:percent}，上限为{limit.period_share:percent}。"
      en: >-
        {count(together)} periods of {schedule_name(award, schedule)} open at month {tranche.start}, and together release
        {share:percent}; the most is {limit.period_share:percent}.
    help: {zh: 核对各期的起始月数。, en: Check the month in which each period opens.}
  # What the sentences say, unless a schedule shows the same share.
  - needs: draft
    for_each: [award in awards, "share in evidence.on_schedule('share', award)"]
    when: >-
      not any(default(tranche.share == share.value, false)
      for schedule in award.schedules for tranche in default(schedule.tranches, []))
    require: share.value <= limit.period_share
    subject: share.subject
    message:
      zh: 按此处的规定（{share.words}），一期即可行使获授总量的{share.value:percent}，上限为{limit.period_share:percent}。
      en: By these words ({share.words}), one period releases {share.value:percent}; the most is {limit.period_share:percent}.
    help:
      zh: 各期应分别行使，每期不超过{limit.period_share:percent}。
      en: Keep the periods apart, with at most {limit.period_share:percent} in each.
  # A smaller ratio could not break the limit, whatever it is a share of.
  - needs: draft
    unread: >-
      [share for share in evidence.unread_on_schedule(vocabulary.releases.shares_of_periods)
      if default(share.value > limit.period_share, true)]
  - {needs: draft, unread: "evidence.unread_on_schedule(vocabulary.releases.merging)"}
examples:
  - {name: half and half, expect: pass}
  - {name: 51%, set: {awards.0.tranches.0.share: 51%}, expect: error, says: 1%的比例调至}
  - {name: an option in halves, set: {awards.0.instrument: option}, expect: pass}
  - {name: an option at 51%, set: {awards.0.instrument: option, awards.0.tranches.1.share: 51%}, expect: error}
  - {name: two that open together at 50%, set: {awards.0.tranches: [{from: 12, share: 25%}, {from: 12, share: 25%}]}, expect: pass}
  - {name: two that open together at 70%, set: {awards.0.tranches: [{from: 12, share: 40%}, {from: 12, share: 30%}]}, expect: error}
  - name: three that open together at 60%
    set: {awards.0.tranches: [{from: 12, share: 20%}, {from: 12, share: 20%}, {from: 12, share: 20%}]}
    expect: error
    says: 有3期同在第12个月开始，合计60%
  - {name: the share is not given, set: {awards.0.tranches.0.share: null}, expect: unknown}
  - {name: before the Measures, as_of: 2016-08-12, set: {awards.0.tranches.0.share: 60%}, expect: not-applicable}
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
  - {name: a sentence at half, draft: *draft, edits: {其他安排另行约定: 首期解除限售获授总量的一半}, expect: pass}
  - {name: a sentence at 51%, draft: *draft, edits: {其他安排另行约定: 首期解除限售获授总量的51%}, expect: error}
  - {name: two periods merge, draft: *draft, edits: {其他安排另行约定: 两期合并解除限售}, expect: error}
  - {name: 51% that is not understood, draft: *draft, edits: {其他安排另行约定: 51%安排在首期解锁}, expect: unknown}
  - {name: 50% that is not, draft: *draft, edits: {其他安排另行约定: 50%安排在首期解锁}, expect: pass}
  - name: half in a sentence, beside smaller periods
    draft: *draft
    edits: {"24个月内 | 50%": "24个月内 | 40%", "36个月内 | 50%": "36个月内 | 40%", 其他安排另行约定: 首期解除限售获授总量的一半}
    expect: pass
