format: 1
id: summary-mismatch
group: text
title: {zh: 摘要与草案一致, en: The summary agrees with the draft}
about:
  zh: 两份文件都写明的数量、价格、人数、期限和分期安排应当一致。名单行、文字表述或相同语句中的其他数字不一致的，给予警告。摘要省略的内容不算不一致。
  en: >-
    Every quantity, price, head count, term and schedule that both give must agree. A row that only one has, other
    wording, or another figure in a sentence that both have is a warning. What the summary leaves out is no mismatch.
severity: error
needs: summary
let:
  nothing: {zh: 未列, en: not listed}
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

    本激励计划拟授予限制性股票1,507,200股，激励对象共计20人。授予价格为每股10元。

    | 解除限售期 | 解除限售时间 | 比例 |
    |---|---|---|
    | 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 40% |
    | 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 60% |

    考核目标为2026年营业收入增长率不低于15%。
examples:
  - {name: the same terms in other words, expect: pass}
  - {name: within the draft's rounding, edits: {"1,507,200": "1,507,249"}, expect: pass}
  - {name: an older quantity, edits: {"1,507,200股": 140.31万股}, expect: error, says: ["1,403,100", "1,507,200"]}
  - {name: a fen on the price, edits: {每股10元: 每股10.01元}, expect: error}
  - {name: a head more, edits: {20人: 21人}, expect: error}
  - {name: tranches swapped, edits: {"24个月内 | 40%": "24个月内 | 60%", "36个月内 | 60%": "36个月内 | 40%"}, expect: error}
  - {name: another target, edits: {15%: 12%}, expect: warning, says: 摘要为12%，草案为15%}
  - {name: its price can't be found, edits: {授予价格为每股10元。: ""}, expect: unknown, says: summary}
  - {name: no summary, summary: "", expect: not-applicable}
