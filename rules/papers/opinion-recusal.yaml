format: 1
id: opinion-recusal
group: papers
title: {zh: 法律意见书关于回避的表述与分配表相符, en: The opinion's statement on recusal fits the allocation table}
about:
  zh: 分配表中有董事的，法律意见书不能称无董事需要回避；列明回避董事姓名的，应包括分配表中的每一名董事。
  en: >-
    Where the allocation table has a director, the opinion can't say that no director had to stand aside. If it names
    those who did, it names each director in the table.
severity: error
needs: papers
law:
  - {source: measures, article: 33}
for_each: paper in opinions.on_the_draft('legal-opinion')
let:
  statement: opinions.recusal(paper)
# An opinion that is silent on recusal is for opinion-heads to report.
when: known(statement.denied) or known(statement.affirmed)
checks:
  # Without the table there is nothing to hold the statement to.
  - require: stated(people[0])
    message: {zh: 没有分配表。, en: There is no allocation table.}
  - for_each: director in directors_in_table
    require: not known(statement.denied) or known(statement.affirmed)
    subject: "{director.name}"
    at: statement.denied
    also: director.post
    message:
      zh: 法律意见书称没有董事需要回避，但激励对象{director.name}任{director.post}。
      en: The opinion says that no director had to stand aside, but the grantee {director.name} is {director.post}.
    help: {zh: 核对董事会的表决情况，并据实修改意见。, en: "Check how the board voted, and correct the opinion."}
  - for_each: director in directors_in_table
    when: count(statement.names) > 0
    require: opinions.is_named(director, statement)
    severity: warning
    subject: "{director.name}"
    at: statement.affirmed
    also: director.post
    message:
      zh: 法律意见书所列回避表决的董事为{join(statement.names)}，其中没有任{director.post}的激励对象{director.name}。
      en: The opinion names {join(statement.names)} as standing aside, but not the grantee {director.name}, who is {director.post}.
    help: {zh: 核对该董事是否回避表决，并补列其姓名。, en: "Check that this director stood aside, and add the name."}
example_base:
  set: {grantees.0.name: 甲一, grantees.0.post: 董事、总经理}
  papers: |
    # 关于样本精密股份有限公司2026年限制性股票激励计划（草案）的法律意见书

    本所律师认为，关联董事甲一已回避表决。
examples:
  - {name: the director is named, expect: pass, cites: 第三十三条}
  - {name: nobody is named, edits: {甲一: ""}, expect: pass}
  - {name: another is named, edits: {甲一: 丙三}, expect: warning, says: 丙三}
  - {name: nobody had to stand aside, edits: {关联董事甲一已: 全体董事均无需}, expect: error}
  - {name: the others had no need to, edits: {回避表决。: 回避表决；全体其他董事无需回避。}, expect: pass}
  - {name: both are said, edits: {回避表决。: 回避表决。不存在未披露的关联董事。}, expect: pass}
  - {name: no director in the table, set: {grantees.0.post: 董事会秘书}, edits: {关联董事甲一已: 全体董事均无需}, expect: pass}
  - {name: a subsidiary's director, set: {grantees.0.post: 样本贸易董事}, edits: {关联董事甲一已: 全体董事均无需}, expect: pass}
  - {name: no table, set: {grantees: null}, expect: unknown}
  - {name: the opinion is silent, edits: {关联董事甲一已回避表决: 本计划合法}, expect: not-applicable}
  - {name: a group row, set: {grantees.0.count: 2, plan.participants: 3}, edits: {关联董事甲一已: 全体董事均无需}, expect: pass}
