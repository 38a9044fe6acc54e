format: 1
id: appraisal-rules
group: papers
title: {zh: 考核管理办法与草案的考核安排一致, en: The appraisal rules have the plan's targets and grades}
about:
  zh: >-
    考核管理办法中各期的考核年度、基期、指标、目标值、触发值、“且”“或”关系及各档比例应与草案一致，不一致的为错误。
    期数或个人考核等级的划分不同的，给予警告。只在一份文件中读出的内容列为未能核对。
  en: >-
    Each period's year, base year, metrics, targets, triggers and connective, and each band's ratio, are the plan's. A
    difference is an error. Another number of periods, or other personal grades, is a warning. What could be read in
    only one of the two documents is quoted as unread.
severity: error
needs: papers
law:
  - {source: measures, article: 11}
let:
  rulebooks: "[paper for paper in own_papers if paper.kind == 'appraisal-rules']"
  nothing: {zh: 未列, en: not listed}
checks:
  - &difference
    for_each: [paper in rulebooks, fact in appraisal.differences(paper)]
    only_if: count(rulebooks) > 0
    when: fact.kind != 'row'
    subject: "{fact.subject}"
    at: [fact.after_place, fact.before_place]
    also: fact.before_place
    message:
      zh: "{fact.title}：考核管理办法为{default(fact.after, nothing)}，激励计划为{default(fact.before, nothing)}。"
      en: "{fact.title}: {default(fact.after, nothing)} in the appraisal rules, but {default(fact.before, nothing)} in the plan."
    help: {zh: 核对考核管理办法是否出自草案的旧版本。, en: Check whether the rules were made from an older version of the draft.}
  - <<: *difference
    when: fact.kind == 'row'
    severity: warning
  - unread: "[place for paper in rulebooks for place in appraisal.not_compared(paper)]"
example_base:
  draft: |
    # 样本精密股份有限公司2026年限制性股票激励计划（草案）

    本激励计划拟授予限制性股票100万股，激励对象共计20人。授予价格为10.00元/股。

    | 解除限售期 | 业绩考核目标 |
    |---|---|
    | 第一个解除限售期 | 以2025年为基数，2026年营业收入增长率不低于15% |
    | 第二个解除限售期 | 以2025年为基数，2027年营业收入增长率不低于30% |

    | 个人考核结果 | 优秀 | 合格 | 不合格 |
    |---|---|---|---|
    | 个人层面解除限售比例 | 100% | 80% | 0% |
  papers: |
    # 样本精密股份有限公司2026年限制性股票激励计划实施考核管理办法

    | 解除限售期 | 业绩考核目标 |
    |---|---|
    | 第一个解除限售期 | 以2025年为基数，2026年营业收入增长率不低于15% |
    | 第二个解除限售期 | 以2025年为基数，2027年营业收入增长率不低于30% |

    | 个人考核结果 | 优秀 | 合格 | 不合格 |
    |---|---|---|---|
    | 个人层面解除限售比例 | 100% | 80% | 0% |
  as_of: 2026-01-15
examples:
  - {name: the same, expect: pass, cites: 第十一条}
  - {name: another target, edits: {不低于30%: 不低于25%}, expect: error, says: 25%}
  - {name: another ratio, edits: {80%: 70%}, expect: error, says: 70%}
  - {name: other grades, edits: {优秀: 良好}, expect: warning}
  - {name: no grades are read, edits: {个人层面解除限售比例: 人数}, expect: unknown}
  - {name: another paper, edits: {实施考核管理办法: （草案）的法律意见书}, expect: not-applicable}
