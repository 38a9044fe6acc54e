format: 1
id: unlisted-grantee
group: parties
title: {zh: 计划文件所列人员见于草案或名单, en: Whoever the plan file names is in the draft or the roster}
about:
  zh: 计划文件按姓名为草案中的激励对象补充事实。姓名写错，事实就落不到本人身上。不在分配表中的人仍按激励对象核查，但不计入表中的合计。
  en: >-
    A plan file adds facts to a draft's grantees by name, so a misspelt name leaves the real person without them. Someone
    whom the table doesn't name is still checked as a grantee, but is not added to its sums.
severity: warning
needs: draft
only_if: participants.plan_file_names_anyone()
for_each: person in filing.strangers
message:
  zh: 草案的分配表中没有{person.name}。
  en: The draft's table doesn't name {person.name}.
help:
  zh: 表中列名的有：{[row.name for row in grantees]}。请核对姓名；其属于合并列示的人员的，请提供激励对象名单。
  en: >-
    Its rows are {[row.name for row in grantees]}. Check the spelling; for a member of a group row, a roster confirms it.
example_base:
  draft: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）

    本激励计划拟授予限制性股票150万股，激励对象共计3人。

    | 姓名 | 职务 | 获授数量（万股） |
    |---|---|---|
    | 甲乙 | 总经理 | 50 |
    | 核心骨干（2人） | | 100 |
    | 合计 | | 150 |
examples:
  - {name: a name from the table, set: {grantees: [{name: 甲 乙, tie: none}]}, expect: pass}
  - {name: a misspelt one, set: {grantees: [{name: 甲已, tie: none}]}, expect: warning, says: 甲乙}
  - {name: a member whom the roster has, set: {grantees: [{name: 丙, tie: none}]}, roster: "姓名,数量(万股)\n丙,60\n丁,40\n", expect: pass}
  - {name: the plan file names nobody, set: {grantees: null}, expect: not-applicable}
  - {name: no draft, draft: "", expect: not-applicable}
