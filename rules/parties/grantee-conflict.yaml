format: 1
id: grantee-conflict
group: parties
title: {zh: 同一激励对象的姓名、职务和数量前后一致, en: "A grantee has one name, one post and one quantity"}
about:
  zh: >-
    草案正文或另一张分配表所述的姓名、职务、获授数量应与分配表一致。姓名仅一字之差且职务相同的，视为同一人的两种写法。
  en: >-
    A grantee's name, post and quantity in the prose, or in a second allocation table, must be those of the table. Two
    names that differ by one character and hold the same office are taken for one person's.
severity: warning
needs: draft
only_if: any(not person.is_group for person in default(grantees, []))
for_each: conflict in participants.conflicts()
subject: "{conflict.name}/{conflict.kind}"
at: conflict.place
also: conflict.listed_at
checks:
  - when: conflict.kind == 'name'
    message:
      zh: 此处为“{conflict.stated}”，分配表中同一职务的激励对象为“{conflict.listed}”，姓名前后不一。
      en: The name here is {conflict.stated}, but the allocation table gives that office to {conflict.listed}.
    help: {zh: 按身份证件统一姓名的写法。, en: Spell the name as the person's identity document does.}
  - when: conflict.kind == 'post'
    message:
      zh: "{conflict.name}的职务在此处为“{conflict.stated}”，在分配表中为“{conflict.listed}”。"
      en: "{conflict.name} is {conflict.stated} here, and {conflict.listed} in the allocation table."
    help: {zh: 核对其现任职务，并在各处完整列示。, en: "Check the present post, and give it in full in both places."}
  - when: conflict.kind == 'quantity'
    message:
      zh: "{conflict.name}的获授数量在此处为{conflict.stated}，在分配表中为{conflict.listed}股（份）。"
      en: "{conflict.name} is granted {conflict.stated} here, and {conflict.listed} in the allocation table."
    help: {zh: 核对获授数量并统一。, en: Check the quantity and make the two agree.}
example_base:
  draft: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）

    激励对象中，甲一明先生担任公司总经理。其中甲一明获授50万股。

    | 姓名 | 职务 | 获授数量（万股） |
    |---|---|---|
    | 甲一明 | 总经理 | 50 |
    | 核心骨干（2人） | | 100 |
    | 合计 | | 150 |
examples:
  - {name: they agree, expect: pass}
  - {name: one character differs, edits: {甲一明先生: 甲一鸣先生}, expect: warning, says: 姓名前后不一}
  - {name: a like name in another office, edits: {甲一明先生担任公司总经理: 甲一鸣先生担任公司销售经理}, expect: pass}
  - {name: another post, edits: {担任公司总经理: 担任公司财务总监}, expect: warning, says: 职务在此处为“财务总监”}
  - {name: another quantity, edits: {获授50万股: 获授60万股}, expect: warning, says: "500,000"}
  - {name: no draft, draft: "", expect: not-applicable}
