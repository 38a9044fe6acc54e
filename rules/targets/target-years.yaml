format: 1
id: target-years
group: targets
title:
  zh: 考核年度与基期前后一致
  en: The years of the targets are in order
about:
  zh: 各期应有各自的考核年度，逐年衔接，晚于基期，且在草案公告或预留授予时尚未结束。各行文字、累计区间及正文所述的考核年度应与表格一致。
  en: >-
    Each period tests its own year, in order, after its base, and not one that is over when the draft appears or the
    reserve is granted. A row's words, a cumulative span and the sentence on the years of appraisal agree with the table.
severity: warning
law:
  - {source: measures, article: 10}
always: true
checks:
  - &slip
    only_if: known(performance.targets)
    for_each: slip in targets.slips('row_year')
    subject: "{slip.kind}/{slip.about}/{slip.found}"
    at: slip.place
    also: slip.other_place
    message:
      zh: "{slip.about}的考核内容写的是{slip.found}年，而该期的考核年度为{slip.expected}年。"
      en: "The target for {slip.about} speaks of {slip.found}, but the period tests {slip.expected}."
    help: {zh: "改为{slip.expected}年，或更正考核年度。", en: "Write {slip.expected}, or correct the year of appraisal."}
  - <<: *slip
    for_each: slip in targets.slips('base_not_before')
    message:
      zh: "{slip.about}以{slip.found}年为基期，而所考核的是{slip.expected}年。"
      en: "The target for {slip.about} measures {slip.expected} against a base of {slip.found}."
    help: {zh: "请将基期改为考核年度之前的年度。", en: "Use a base year before the year that is tested."}
  - <<: *slip
    for_each: slip in targets.slips('year_order')
    message:
      zh: "{slip.about}考核{slip.found}年，而上一期已考核{slip.expected}年。"
      en: "The year of {slip.about} is {slip.found}, but the period before already tests {slip.expected}."
    help: {zh: "各期应依次考核不同年度。", en: "Give each period its own year, in order."}
  - <<: *slip
    for_each: slip in targets.slips('year_skipped')
    message:
      zh: "{slip.about}考核{slip.found}年，与上一期的{slip.expected}年不相衔接。"
      en: "The year of {slip.about} is {slip.found}, which does not follow the {slip.expected} of the period before."
    help: {zh: "核对两期的考核年度。", en: "Check the years of both periods."}
  - <<: *slip
    for_each: slip in targets.slips('year_past')
    message:
      zh: "{slip.about}考核{slip.found}年，而草案于{slip.expected}年公告，该年度已经结束。"
      en: "The year of {slip.about} is {slip.found}, which was over when the draft appeared in {slip.expected}."
    help: {zh: "改为考核{slip.expected}年或以后年度。", en: "Test {slip.expected} or a later year."}
  - <<: *slip
    for_each: slip in targets.slips('reserve_year_past')
    message:
      zh: "预留部分{slip.about}考核{slip.found}年，而按所述授予时间，该年度届时已经或即将结束。"
      en: "The reserve tests {slip.found} in {slip.about}, but that year is over, or nearly so, by the time of its grant."
    help: {zh: "改为自{slip.expected}年起考核。", en: "Begin with {slip.expected}."}
  - <<: *slip
    for_each: slip in targets.slips('base_metric')
    message:
      zh: "{slip.about}以{slip.found}为基数，考核的却是{slip.expected}的增长。"
      en: "In {slip.about} the base is {slip.found}, but the growth is that of {slip.expected}."
    help: {zh: "请将基数与考核指标改为同一指标。", en: "Use one metric for the base and the growth."}
  - <<: *slip
    for_each: slip in targets.slips('base_differs')
    message:
      zh: "{slip.about}以{slip.found}年为基期，按表中其他各处应为{slip.expected}年。"
      en: "The base of {slip.about} is {slip.found}, where the rest of the table implies {slip.expected}."
    help: {zh: "统一基期，或说明变更的原因。", en: "Use one base, or say why it changes."}
  - <<: *slip
    for_each: slip in targets.slips('cumulative_span')
    message:
      zh: "{slip.about}累计的是{slip.found}年，按其他各期应为{slip.expected}年。"
      en: "The target for {slip.about} adds up {slip.found}, where the other periods imply {slip.expected}."
    help: {zh: "核对累计区间。", en: "Check the span of years."}
  - <<: *slip
    for_each: slip in targets.slips('years_stated')
    message:
      zh: "正文称考核年度为{slip.found}，而表格考核的是{slip.expected}年。"
      en: "The text gives the years of appraisal as {slip.found}, but the table tests {slip.expected}."
    help: {zh: "使正文与表格一致。", en: "Make the text and the table agree."}
  - <<: *slip
    for_each: slip in targets.slips('years_counted')
    message:
      zh: "“{slip.found}”与所列年度不符：所列为{slip.expected}个年度。"
      en: "“{slip.found}” miscounts the years, of which {slip.expected} are named."
    help: {zh: "更正年度或个数。", en: "Correct the years or the count."}
  - {needs: draft, unread: targets.unread_years()}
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
examples:
  - {name: all is in order, expect: pass}
  - {name: a row speaks of the year before, edits: {"2027年收入增长率": "2026年收入增长率"}, expect: warning, says: "写的是2026年"}
  - {name: growth over its own year, edits: {"以2025年收入为基数，2026": "以2026年收入为基数，2026"}, expect: warning, says: "以2026年为基期"}
  - {name: one year twice, edits: {"2028年收入较": "2027年收入较"}, expect: warning, says: "上一期已考核2027年"}
  - {name: a year left out, edits: {"2028年收入较": "2029年收入较"}, expect: warning, says: "不相衔接"}
  - {name: a reserve granted after its year, edits: {"在2026年第三": "在2027年第三"}, expect: warning, says: "即将结束"}
  - {name: the base is another metric, edits: {"以2025年收入为基数，2027": "以2025年净利润为基数，2027"}, expect: warning, says: "以净利润为基数"}
  - {name: one row has another base, edits: {"以2025年收入为基数，2028": "以2024年收入为基数，2028"}, expect: warning, says: "应为2025年"}
  - {name: the sentence gives other years, edits: {"2026-2028年三": "2025-2027年三"}, expect: warning, says: "正文称"}
  - {name: the sentence miscounts, edits: {"三个会计": "两个会计"}, expect: warning, says: "所列为3个"}
  - {name: a cell that is not understood, edits: {"以2025年收入为基数，2028年收入增长率不低于30%，或净利润不低于2亿元": "Y=S2025×(1+30%)"}, expect: unknown}
  - {name: one that names no year, edits: {"以2025年收入为基数，2028年收入增长率不低于30%，或净利润不低于2亿元": "Y=S×(1+30%)"}, expect: pass}
  - name: targets that are announced and not found
    draft: |
      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票200万股。各年度业绩考核目标如下：
    expect: unknown
  - {name: no targets, draft: "", expect: not-applicable}
  - name: a draft that sets none
    draft: |
      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票200万股。
    expect: not-applicable
