format: 1
id: target-mismatch
group: targets
title:
  zh: 同一考核目标各处一致
  en: A target agrees wherever it is printed
about:
  zh: 特别提示、指标合理性说明、另一激励工具及预留部分所载的同一年度目标应当一致；对标企业的家数应与名单相符。整体不同的两套目标视为有意安排。
  en: >-
    A year's target is the same in the opening notice, in the reasons, for the other instrument and for the reserve, and
    the number of peers is that of their list. Two schedules that differ throughout are taken to differ on purpose.
severity: warning
law:
  - {source: measures, article: 11}
always: true
checks:
  - &slip
    only_if: known(performance.targets)
    for_each: slip in targets.slips('twin')
    subject: "{slip.kind}/{slip.about}/{slip.found}"
    at: slip.place
    also: slip.other_place
    message:
      zh: "{slip.about}此处为{slip.found}，而另一处同一年度的目标为{slip.expected}。"
      en: "The target for {slip.about} is {slip.found} here, but {slip.expected} where the same year's is printed again."
    help: {zh: "统一两处数值；确有不同的，请说明原因。", en: "Make the two agree, or say why they differ."}
  - <<: *slip
    for_each: slip in targets.slips('twin_base')
    message:
      zh: "{slip.about}此处以{slip.found}年为基期，另一处为{slip.expected}年。"
      en: "The base of {slip.about} is {slip.found} here, but {slip.expected} elsewhere."
    help: {zh: "统一基期。", en: "Use one base."}
  - <<: *slip
    for_each: slip in targets.slips('quoted_figure')
    message:
      zh: "正文称{slip.about}的目标为{slip.found}，而表格为{slip.expected}。"
      en: "The text gives {slip.found} for {slip.about}, but the table says {slip.expected}."
    help: {zh: "使正文与表格一致。", en: "Make the text and the table agree."}
  - <<: *slip
    for_each: slip in targets.slips('quoted_metric')
    message:
      zh: "正文称考核指标为“{slip.found}”，而实际考核的是{slip.expected}。"
      en: "The text names “{slip.found}” as the metric, but the targets test {slip.expected}."
    help: {zh: "按实际的考核指标改写。", en: "Name the metrics that are tested."}
  - <<: *slip
    for_each: slip in targets.slips('peers_counted')
    message:
      zh: "正文称对标企业为{slip.found}家，名单列有{slip.expected}家。"
      en: "The text counts {slip.found} peers, but {slip.expected} are listed."
    help: {zh: "更正家数或名单。", en: "Correct the number or the list."}
  - <<: *slip
    for_each: slip in targets.slips('twin_metric')
    message:
      zh: "{slip.about}此处考核{slip.found}，而另一处同一年度、同一数值考核的是{slip.expected}。"
      en: "The metric of {slip.about} is {slip.found} here, but {slip.expected} where the same year's figure is printed again."
    help: {zh: "统一指标名称。", en: "Use one metric."}
  - <<: *slip
    for_each: slip in targets.slips('quoted_base')
    message:
      zh: "正文称以{slip.found}年为基数，而表格的基期为{slip.expected}年。"
      en: "The text gives the base as {slip.found}, but the table uses {slip.expected}."
    help: {zh: "使正文与表格一致。", en: "Make the text and the table agree."}
  - <<: *slip
    for_each: slip in targets.slips('quoted_connective')
    message:
      zh: "正文所述的各项条件为“{slip.found}”，而表格为“{slip.expected}”。"
      en: "In the text the conditions are “{slip.found}”, but in the table they are “{slip.expected}”."
    help: {zh: "统一使用“且”或“或”。", en: "Use 且 or 或 throughout."}
  - {needs: draft, unread: targets.unread_repeats()}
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

    预留部分若在2026年第三季度报告披露后授予，其目标如下：

    | 解除限售期 | 业绩考核目标 |
    |---|---|
    | 第一个解除限售期 | 2027年收入较2025年增长不低于20.0%或净利润不低于15,000万元 |
    | 第二个解除限售期 | 2028年收入较2025年增长不低于30.0%或净利润不低于20,000万元 |

    公司选取收入或净利润作为考核指标，2026-2028年净利润目标值分别为1.00亿元、1.50亿元和2.00亿元。

    公司选取3家对标企业，分别为甲科技、乙电子、丙材料。
examples:
  - {name: all is in order, expect: pass}
  - {name: the reserve's differs, edits: {"15,000万元": "16,000万元"}, expect: warning, says: "16,000万元"}
  - {name: the reserve's rate differs, edits: {"2028年收入较2025年增长不低于30.0%": "2028年收入较2025年增长不低于31%"}, expect: warning, says: "31%"}
  - {name: the reasons give another figure, edits: {"1.50亿元": "1.40亿元"}, expect: warning, says: "正文称"}
  - {name: the reasons name another metric, edits: {"选取收入或净利润": "选取净资产收益率"}, expect: warning, says: "实际考核的是"}
  - {name: a peer too few, edits: {"3家": "4家"}, expect: warning, says: "列有3家"}
  - {name: no targets, draft: "", expect: not-applicable}
  - name: a draft that sets none
    draft: |
      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票200万股。
    expect: not-applicable
