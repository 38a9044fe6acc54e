format: 1
id: target-scale
group: targets
title:
  zh: 考核结果与比例的对应关系完整、有序
  en: Each result has one ratio, and a better one never gets less
about:
  zh: 各档区间不重叠、无遗漏；较好的考核结果对应的比例不低于较差的，且不超过100%；正文所述的等级及表中的符号与表格一致；各项指标的权重合计为100%。涉及两项以上指标的组合条件，不检查其区间。
  en: >-
    Bands leave no gap and do not overlap. A better result never gets less, and no ratio is over 100%. The grades in the
    text, and the symbols in the bands, agree with the tables. Weights add up to 100%.
    Bands that combine several results are not tested for gaps.
severity: warning
law:
  - {source: measures, article: 11}
always: true
only_if: known(performance.scales) or targets.has_weights()
checks:
  - &slip
    for_each: slip in targets.slips('bands_gap')
    subject: "{slip.kind}/{slip.about}/{slip.found}"
    at: slip.place
    also: slip.other_place
    message:
      zh: "“{slip.found}”与“{slip.expected}”之间的结果没有对应比例。"
      en: "Results between “{slip.found}” and “{slip.expected}” have no ratio."
    help: {zh: "使两档首尾相接，且端点只归入一档。", en: "Make the bands meet, with the boundary in just one."}
  - <<: *slip
    for_each: slip in targets.slips('bands_overlap')
    message:
      zh: "“{slip.found}”与“{slip.expected}”重叠，同一结果对应两档。"
      en: "“{slip.found}” overlaps “{slip.expected}”, so one result falls in two bands."
    help: {zh: "使两档首尾相接，且端点只归入一档。", en: "Make the bands meet, with the boundary in just one."}
  - <<: *slip
    for_each: slip in targets.slips('bands_apart')
    message:
      zh: "“{slip.found}”的上限不是“{slip.expected}”的下限。"
      en: "“{slip.found}” does not end where “{slip.expected}” begins."
    help: {zh: "核对目标值与触发值的符号。", en: "Check the symbols of the target and the trigger."}
  - <<: *slip
    for_each: slip in targets.slips('worse_gets_more')
    message:
      zh: "较差的考核结果“{slip.about}”对应的比例为{slip.found}，高于较好的{slip.expected}。"
      en: "The worse result, {slip.about}, gets {slip.found}, which is more than {slip.expected}."
    help: {zh: "核对两档的比例是否颠倒。", en: "Check whether the two ratios were swapped."}
  - <<: *slip
    for_each: slip in targets.slips('over_whole')
    message:
      zh: "考核结果{slip.about}对应的比例为{slip.found}，超过当期的全部额度。"
      en: "The ratio for {slip.about} is {slip.found}, which is more than the whole tranche."
    help: {zh: "请将该比例改为不超过100%。", en: "No ratio should be over 100%."}
  - <<: *slip
    for_each: slip in targets.slips('failure_gets_all')
    message:
      zh: "考核结果为{slip.about}的，比例仍为{slip.found}。"
      en: "A result of {slip.about} still gets {slip.found}."
    help: {zh: "未达标的，当期不应全额行使权益。", en: "A failed appraisal should not release the whole tranche."}
  - <<: *slip
    for_each: slip in targets.slips('grade_twice')
    message:
      zh: "等级{slip.about}出现两次，分别对应{slip.expected}和{slip.found}。"
      en: "Grade {slip.about} appears twice, with {slip.expected} and with {slip.found}."
    help: {zh: "更正等级名称。", en: "Correct the name of the grade."}
  - <<: *slip
    for_each: slip in targets.slips('grades_counted')
    message:
      zh: "正文称“{slip.found}”，而实际列出的等级为{slip.expected}个。"
      en: "“{slip.found}” lists {slip.expected} grades."
    help: {zh: "更正个数或所列等级。", en: "Correct the count or the list."}
  - <<: *slip
    for_each: slip in targets.slips('grades_stated')
    message:
      zh: "正文称“{slip.found}”，而表格的等级为{slip.expected}。"
      en: "The text says “{slip.found}”, but the table has {slip.expected}."
    help: {zh: "使正文与表格一致。", en: "Make the text and the table agree."}
  - <<: *slip
    for_each: slip in targets.slips('symbol_twice')
    message:
      zh: "符号{slip.about}有两种含义：“{slip.expected}”和“{slip.found}”。"
      en: "The symbol {slip.about} stands for two things, in “{slip.expected}” and in “{slip.found}”."
    help: {zh: "请为目标值和触发值分别使用不同的符号。", en: "Give each its own symbol."}
  - <<: *slip
    for_each: slip in targets.slips('symbol_unknown')
    message:
      zh: "“{slip.found}”所用的符号与考核目标表的定义（{slip.expected}）不符。"
      en: "The symbols in “{slip.found}” do not fit those that the targets define ({slip.expected})."
    help: {zh: "按考核目标表更正符号。", en: "Use the symbols of the table of targets."}
  - <<: *slip
    for_each: slip in targets.slips('symbol_swapped')
    message:
      zh: "“{slip.found}”对应100%，而{slip.about}的定义是“{slip.expected}”。"
      en: "“{slip.found}” releases everything, but {slip.about} is defined by “{slip.expected}”."
    help: {zh: "核对目标值与触发值的符号是否颠倒。", en: "Check whether the symbols of the target and the trigger were swapped."}
  - <<: *slip
    for_each: slip in targets.slips('twin_scale')
    message:
      zh: "考核结果{slip.about}此处对应{slip.found}，另一处为{slip.expected}。"
      en: "The ratio for {slip.about} is {slip.found} here, but {slip.expected} where the scale is printed again."
    help: {zh: "统一两处比例；确有不同的，请说明原因。", en: "Make the two agree, or say why they differ."}
  - <<: *slip
    for_each: slip in targets.slips('formula_over_whole')
    message:
      zh: "在“{slip.expected}”时，按“{slip.found}”算得的比例超过100%。"
      en: "Where “{slip.expected}”, the formula “{slip.found}” gives more than 100%."
    help: {zh: "应以实际完成值除以目标值。", en: "Divide the result by the target."}
  - <<: *slip
    for_each: slip in targets.slips('pass_mark')
    message:
      zh: "正文称低于{slip.found}分的不得行使权益，而表格中比例为0的一档是“{slip.expected}”。"
      en: "The text puts the pass mark at {slip.found}, but the band that gets nothing is “{slip.expected}”."
    help: {zh: "使正文与表格一致。", en: "Make the text and the table agree."}
  - <<: *slip
    for_each: slip in targets.slips('ratio_stated')
    message:
      zh: "正文称考核结果{slip.about}对应{slip.found}，而表格为{slip.expected}。"
      en: "The text gives {slip.found} for {slip.about}, but the table says {slip.expected}."
    help: {zh: "使正文与表格一致。", en: "Make the text and the table agree."}
  - <<: *slip
    for_each: slip in targets.slips('weights_sum')
    message:
      zh: "各项指标的权重（{slip.found}）合计为{slip.expected}，不等于100%。"
      en: "The weights, {slip.found}, add up to {slip.expected} and not to 100%."
    help: {zh: "更正权重，使其合计为100%。", en: "Correct the weights so that they add up to 100%."}
  - <<: *slip
    for_each: slip in targets.slips('weights_differ')
    message:
      zh: "计算公式中的权重为{slip.found}，而所列的权重为{slip.expected}。"
      en: "The formula uses weights of {slip.found}, but they are given as {slip.expected}."
    help: {zh: "统一两处的权重。", en: "Make the two agree."}
  - for_each: band in targets.untested_scales()
    remark:
      zh: 以“{band}”开始的各档未能解析为单一区间，未检查其是否重叠或遗漏。
      en: The bands that begin with “{band}” are not simple ranges, so they were not tested for gaps or overlaps.
example_base:
  draft: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）

    2026年3月2日

    本激励计划拟授予限制性股票200万股。

    | 解除限售期 | 考核年度 | 营业收入目标值（Am） | 营业收入触发值（An） |
    |---|---|---|---|
    | 第一个解除限售期 | 2026年 | 10亿元 | 8亿元 |

    | 完成情况 | 公司层面解除限售比例 |
    |---|---|
    | A≥Am | 100% |
    | An≤A<Am | 80% |
    | A<An | 0 |

    个人考核结果分为优秀、合格、不合格三个档次。

    | 考核结果 | 优秀 | 合格 | 不合格 |
    |---|---|---|---|
    | 分数 | 90分及以上 | 60-89分 | 60分以下 |
    | 个人层面解除限售比例 | 100.0% | 70% | 0% |
examples:
  - {name: all is in order, expect: pass}
  - {name: a boundary in neither band, edits: {"An≤A<Am": "An<A<Am"}, expect: warning, says: "没有对应比例"}
  - {name: a boundary in both, edits: {"An≤A<Am": "An≤A≤Am"}, expect: warning, says: "重叠"}
  - {name: scores left out, edits: {"60-89分": "60-88分"}, expect: warning, says: "没有对应比例"}
  - {name: the wrong end, edits: {"A<An": "A<Am"}, expect: warning, says: "的上限不是"}
  - {name: a worse grade gets more, edits: {"70% | 0%": "0% | 70%"}, expect: warning, says: "较差的"}
  - {name: more than the whole, edits: {"100.0%": "100.1%"}, expect: warning, says: "超过当期"}
  - {name: a miscount, edits: {"三个档次": "四个档次"}, expect: warning, says: "为3个"}
  - {name: other grades, edits: {"分为优秀、合格、不合格三": "分为优秀、良好、合格、不合格四"}, expect: warning, says: "而表格的等级"}
  - {name: one symbol for two things, edits: {"触发值（An）": "触发值（Am）"}, expect: warning, findings: 2}
  - {name: the symbols swapped, edits: {"（Am） | 营业收入触发值（An）": "（An） | 营业收入触发值（Am）"}, expect: warning, says: "对应100%"}
  - {name: no targets, draft: "", expect: not-applicable}
  - {name: the same pass mark, edits: {"三个档次。": "三个档次。低于60分的不得解除限售。"}, expect: pass}
  - {name: another pass mark, edits: {"三个档次。": "三个档次。低于70分的不得解除限售。"}, expect: warning, says: "低于70分"}
  - {name: another ratio, edits: {"三个档次。": "三个档次。结果为合格的，比例为80%。"}, expect: warning, says: "而表格为70%"}
  - {name: weights that make a whole, edits: {"200万股。": "200万股。收入权重为60%，净利润权重为40%。"}, expect: pass}
  - {name: weights that don't, edits: {"200万股。": "200万股。收入权重为60%，净利润权重为50%。"}, expect: warning, says: "合计为110%"}
  - name: other weights in the formula
    edits: {"200万股。": "200万股。收入和净利润的权重分别为50%、50%，P=A×60%+B×40%。"}
    expect: warning
    says: 公式中的权重为60%、40%
