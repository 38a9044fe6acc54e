format: 1
id: target-threshold
group: targets
title:
  zh: 考核指标的数值合理、表述无误
  en: The thresholds of the targets make sense
about:
  zh: 触发值不高于目标值；下限不写成上限；单位与指标相符；各期数值不因笔误而下降、重复或相差悬殊；各期的指标及“且”“或”关系前后一致。
  en: >-
    A trigger is not above its target, a floor is not written as a ceiling, and each unit fits its metric. Thresholds
    do not fall, repeat or leap by a slip, and periods that are otherwise alike test the same metrics in the same way.
severity: warning
law:
  - {source: measures, article: 11}
always: true
checks:
  - &slip
    only_if: known(performance.targets)
    for_each: slip in targets.slips('trigger_above')
    subject: "{slip.kind}/{slip.about}/{slip.found}"
    at: slip.place
    also: slip.other_place
    message:
      zh: "{slip.about}的触发值（较低一档）{slip.found}高于目标值（较高一档）{slip.expected}。"
      en: "The trigger of {slip.about}, {slip.found}, is above its target of {slip.expected}."
    help: {zh: "核对两个数值及其单位。", en: "Check both figures and their units."}
  - <<: *slip
    for_each: slip in targets.slips('ceiling')
    message:
      zh: "{slip.about}的目标写作“{slip.found}”，按此表述，业绩越好反而越不能达标。"
      en: "The target for {slip.about} says “{slip.found}”, so a better result would fail it."
    help: {zh: "改为“{slip.expected}”。", en: "Write “{slip.expected}”."}
  - <<: *slip
    for_each: slip in targets.slips('rate_unit')
    message:
      zh: "{slip.about}是比率，数值却写作{slip.found}。"
      en: "The target for {slip.about} is a rate, but is given as {slip.found}."
    help: {zh: "改为百分比，或更正指标名称。", en: "Give a percentage, or correct the metric."}
  - <<: *slip
    for_each: slip in targets.slips('amount_unit')
    message:
      zh: "{slip.about}是金额或数量，数值却写作{slip.found}。"
      en: "The target for {slip.about} is an amount, but is given as {slip.found}."
    help: {zh: "补上“增长率”及基期，或更正单位。", en: "Say that it is growth and give its base, or correct the unit."}
  - <<: *slip
    for_each: slip in targets.slips('out_of_scale')
    message:
      zh: "{slip.about}的{slip.found}与{slip.expected}相差悬殊。"
      en: "In {slip.about}, {slip.found} is out of all proportion to {slip.expected}."
    help: {zh: "请核对数值的位数，以及单位是“万元”还是“亿元”。", en: "Check the zeros, and 万 against 亿."}
  - <<: *slip
    for_each: slip in targets.slips('falls')
    message:
      zh: "{slip.about}为{slip.found}，低于上一期的{slip.expected}。"
      en: "The target for {slip.about} is {slip.found}, under the {slip.expected} of the period before."
    help: {zh: "核对数值及单位；确需递减的，请说明原因。", en: "Check the figures and units, or say why the target falls."}
  - <<: *slip
    for_each: slip in targets.slips('repeats')
    message:
      zh: "{slip.about}为{slip.found}，与上一期相同，而其余各期逐期提高。"
      en: "The target for {slip.about} repeats the {slip.expected} of the period before, though the others rise."
    help: {zh: "核对是否沿用了上一行的数值。", en: "Check whether the row above was copied."}
  - <<: *slip
    for_each: slip in targets.slips('sum_under_year')
    message:
      zh: "{slip.about}的多年累计目标{slip.found}低于其中单年的目标{slip.expected}。"
      en: "In {slip.about} the cumulative target of {slip.found} is under the {slip.expected} for one of its years."
    help: {zh: "核对位数及单位。", en: "Check the zeros and the unit."}
  - <<: *slip
    for_each: slip in targets.slips('connective_differs')
    message:
      zh: "{slip.about}的各项条件为“{slip.found}”，而别处相同的条件为“{slip.expected}”。"
      en: "In {slip.about} the conditions are “{slip.found}”, but the same ones elsewhere are “{slip.expected}”."
    help: {zh: "统一使用“且”或“或”。", en: "Use 且 or 或 throughout."}
  - <<: *slip
    for_each: slip in targets.slips('metric_differs')
    message:
      zh: "{slip.about}考核{slip.found}，其他各期考核{slip.expected}。"
      en: "The metric of {slip.about} is {slip.found}, but the other periods test {slip.expected}."
    help: {zh: "核对指标名称。", en: "Check the name of the metric."}
  - <<: *slip
    for_each: slip in targets.slips('no_unit')
    message:
      zh: "{slip.about}的{slip.found}没有单位，其他各期写作{slip.expected}等。"
      en: "The {slip.found} of {slip.about} has no unit, where another is written {slip.expected}."
    help: {zh: "补上单位。", en: "Add the unit."}
  - {needs: draft, unread: targets.unread()}
example_base:
  draft: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）

    2026年3月2日

    本激励计划拟授予限制性股票200万股。

    本激励计划的考核年度为2026-2028年三个会计年度。

    | 解除限售期 | 考核年度 | 业绩考核目标 |
    |---|---|---|
    | 第一个解除限售期 | 2026年 | 以2025年收入为基数，2026年收入增长率不低于10%，或净利润不低于1亿元 |
    | 第二个解除限售期 | 2027年 | 以2025年收入为基数，2027年收入增长率不低于20%，或净利润不低于1.5亿元 |
    | 第三个解除限售期 | 2028年 | 以2025年收入为基数，2028年收入增长率不低于30%，或净利润不低于2亿元 |
examples:
  - {name: all is in order, expect: pass}
  - {name: a trigger above its target, edits: {"不低于1亿元": "目标值为1亿元，触发值为1.01亿元"}, expect: warning, says: "高于目标值"}
  - {name: a trigger at its target, edits: {"不低于1亿元": "目标值为1亿元，触发值为1亿元"}, expect: pass}
  - {name: a ceiling, edits: {"不低于20%": "不高于20%"}, expect: warning, says: "不高于"}
  - {name: a rate in yuan, edits: {"不低于20%": "不低于20万元"}, expect: warning, says: "是比率"}
  - {name: 万 for 亿, edits: {"2028年收入增长率不低于30%，或净利润不低于2亿元": "2028年收入增长率不低于30%，或净利润不低于2万元"}, expect: warning, says: "低于上一期"}
  - {name: a zero too many, edits: {"不低于2亿元": "不低于20亿元"}, expect: warning, says: "相差悬殊"}
  - {name: a copied row, edits: {"不低于30%": "不低于20%"}, expect: warning, says: "与上一期相同"}
  - {name: and for or, edits: {"20%，或": "20%，且"}, expect: warning, says: "同时满足"}
  - {name: another metric, edits: {"净利润不低于2亿元": "利润总额不低于2亿元"}, expect: warning, says: "其他各期考核净利润"}
  - {name: no targets, draft: "", expect: not-applicable}
  - name: a draft that sets none
    draft: |
      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票200万股。
    expect: not-applicable
