format: 1
id: summary-mismatch
group: text
title: {zh: 摘要与草案一致, en: The summary agrees with the draft}
about:
  zh: 两份文件都写明的数量、价格、人数、期限和分期安排应当一致。名单行、文字表述或相同语句中的其他数字不一致的，给予警告。业绩考核目标逐期比对指标、数值及“且”“或”关系；摘要未载明自主定价依据的，给予警告。措辞不同的语句列为提示，其余省略内容仅在清单中注明。
  en: >-
    Every quantity, price, head count, term and schedule that both give must agree. A row that only one has, other
    wording, or another figure in a sentence that both have is a warning. So is another target, metric or connective,
    and so is leaving out the reasons for a self-set price. Reworded passages are listed in one note, and the checklist
    says what else the summary leaves out.
severity: error
needs: summary
let:
  nothing: {zh: 未列, en: not listed}
help:
  zh: 请对照草案核对摘要，使两者的表述一致。
  en: Compare the summary with the draft, and make them agree.
checks:
  - &difference
    for_each: fact in versions.in_summary()
    when: fact.kind == 'figure'
    at: [fact.after_place, fact.before_place]
    also: fact.before_place
    message:
      zh: "{fact.title}：摘要为{default(fact.after, nothing)}，草案为{default(fact.before, nothing)}。"
      en: "{fact.title}: {default(fact.after, nothing)} in the summary, but {default(fact.before, nothing)} in the draft."
    help: {zh: 核对摘要是否出自草案的旧版本。, en: Check whether the summary was made from an older version of the draft.}
  - <<: *difference
    when: fact.kind != 'figure'
    severity: warning
  # A summary from which the main terms can't be read has not been compared.
  - for_each: award in awards
    let:
      brief: versions.counterpart(award, summary)
      has_price_if_needed: known(brief.price) or not known(award.price)
      has_main_terms: known(brief.total) and known(brief.tranches) and has_price_if_needed
    require: has_main_terms or lacking('summary', '摘要中的数量、价格和分期安排', 'The quantity, price and schedule in the summary')
    message: {zh: 无法读出摘要。, en: The summary can't be read.}
  # The reasons for a price under the usual floor are what the summary's readers most need.
  - for_each: award in awards if default(award.price_explained, false)
    needs: draft
    only_if: known(summary.draft)
    let:
      brief: versions.counterpart(award, summary)
      is_self_set: text.has(vocabulary.versions.self_set_price)
    when: is_self_set and default(known(brief.price), false) and not default(brief.price_explained, false)
    severity: warning
    subject: "{award.instrument}/price_explained"
    at: brief.price
    also: award.price_explained
    message:
      zh: 草案对{award.instrument}的{price_name(award)}采用自主定价并说明了依据，摘要未载明定价依据。
      en: The draft sets its own {price_name(award)} for {award.instrument} and gives reasons, which the summary leaves out.
    help: {zh: 在摘要中补充定价方式及其依据。, en: Add the pricing method and its reasons to the summary.}
  - needs: draft
    for_each: passage in versions.reworded_in_summary() if passage.reverses
    severity: warning
    subject: "{passage.after}"
    at: passage.place
    also: passage.other_place
    message:
      zh: 摘要为“{passage.after}”，草案为“{passage.before}”，含义不同。
      en: The summary says “{passage.after}” where the draft says “{passage.before}”, which changes the sense.
  # Whether other words mean the same is for counsel to judge. They are one finding with many places.
  - needs: draft
    for_each: passage in versions.reworded_in_summary() if passage.kind != 'omitted' and not passage.reverses
    severity: note
    subject: wording
    at: passage.place
    message:
      zh: 摘要的这些语句与草案措辞不同或为草案所无，未能逐字核对，请人工比对。
      en: These passages of the summary are worded otherwise in the draft, or are not in it. Compare them yourself.
  - needs: draft
    let:
      omitted: "[passage for passage in versions.reworded_in_summary() if passage.kind == 'omitted']"
      chapters: versions.sections(omitted)
    when: count(omitted) > 0
    remark:
      zh: 摘要略去草案的{count(omitted)}处语句，分布于：{chapters}。
      en: "The summary leaves out {count(omitted)} passages of the draft, in: {chapters}."
example_base:
  draft: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）

    本激励计划拟授予限制性股票150.72万股，激励对象共计20人。授予价格为10.00元/股。

    | 姓名 | 职务 | 获授数量（万股） |
    |---|---|---|
    | 甲 | 总经理 | 50.72 |
    | 核心骨干（19人） | | 100.00 |
    | 合计 | | 150.72 |

    | 解除限售期 | 解除限售时间 | 比例 |
    |---|---|---|
    | 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 40% |
    | 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 60% |

    考核目标为2026年营业收入增长率不低于15%。
  summary: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）摘要

    本激励计划拟授予限制性股票150.720万股，激励对象共计20人。授予价格为10元/股。

    | 解除限售期 | 解除限售时间 | 比例 |
    |---|---|---|
    | 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 40% |
    | 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 60% |

    考核目标为2026年营业收入增长率不低于15%。
examples:
  - {name: the same terms, expect: pass}
  - {name: the same terms in other words, edits: {150.720万股: "1,507,200股", 10元/股: 每股10元}, expect: note, says: 请人工比对}
  - {name: within the draft's rounding, edits: {150.720万股: "1,507,249股"}, expect: note}
  - {name: an older quantity, edits: {150.720万股: 140.31万股}, expect: error, says: ["1,403,100", "1,507,200"]}
  - {name: a fen on the price, edits: {10元/股: 10.01元/股}, expect: error}
  - {name: a head more, edits: {20人: 21人}, expect: error}
  - {name: tranches swapped, edits: {"24个月内 | 40%": "24个月内 | 60%", "36个月内 | 60%": "36个月内 | 40%"}, expect: error}
  - {name: another target, edits: {15%: 12%}, expect: warning, says: 摘要为12%，草案为15%}
  - {name: its price can't be found, edits: {授予价格为10元/股。: ""}, expect: unknown, says: summary}
  - {name: another metric, edits: {营业收入: 净利润}, expect: warning, says: 净利润增长率不低于15%}
  - {name: a passage of its own, edits: {考核目标为: 激励对象离职的由公司另行处理。考核目标为}, expect: note}
  - name: the reasons for a self-set price are left out
    draft: |
      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票150.72万股，激励对象共计20人。授予价格为10.00元/股。

      本次授予价格采用自主定价方式，是为了在人才竞争中稳定核心团队，不会损害股东利益。

      考核目标为2026年营业收入增长率不低于15%。
    edits: {"| 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 40% |\n| 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 60% |\n": ""}
    expect: warning
    says: 摘要未载明定价依据
  - {name: a passage is left out, edits: {考核目标为2026年营业收入增长率不低于15%。: ""}, expect: pass, remarks: 1}
  - {name: nothing is left out, expect: pass, remarks: 0}
  - {name: no summary, summary: "", expect: not-applicable}
