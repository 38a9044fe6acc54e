format: 1
id: amendment-changes
group: text
title: {zh: 较前一版本的实质变更, en: What changed since the earlier version}
about:
  zh: 逐项列出数量、价格、分期安排、激励对象、业绩考核目标的变化，以及其他改写、新增或删去的语句，供与修订说明核对。考核要求放宽的，特别指出。
  en: >-
    Lists each change of quantity, price, schedule, grantee or target, and every other passage that was reworded, added
    or removed, to be set against the revision notice. A target that has been eased is called out.
severity: note
needs: amends
help:
  zh: 请确认该项变更已履行审议程序，并在修订公告中披露。
  en: Confirm that the change was approved, and disclose it in the notice of amendment.
checks:
  - &change
    for_each: fact in versions.changes()
    at: [fact.after_place, fact.before_place]
    also: fact.before_place
    when: known(fact.before) and known(fact.after) and not fact.eased
    message: {zh: "{fact.title}：由{fact.before}改为{fact.after}。", en: "{fact.title}: changed from {fact.before} to {fact.after}."}
  - <<: *change
    when: not known(fact.before)
    message: {zh: "新增{fact.title}（{fact.after}）。", en: "{fact.title} is added ({fact.after})."}
  - <<: *change
    when: not known(fact.after)
    message: {zh: "删去{fact.title}（{fact.before}）。", en: "{fact.title} is removed ({fact.before})."}
  - <<: *change
    when: fact.eased
    message:
      zh: "{fact.title}有所放宽：由{fact.before}改为{fact.after}。"
      en: "{fact.title}: eased from {fact.before} to {fact.after}."
    help:
      zh: 降低考核要求常受交易所问询。请说明原因及合理性，并就是否损害公司及股东利益取得意见。
      en: Exchanges often query an eased condition. Give the reasons, and obtain opinions on whether it harms shareholders.
  - &passage
    needs: draft
    for_each: passage in versions.reworded()
    when: passage.kind == 'reworded'
    subject: "{passage.before}{passage.after}"
    at: passage.place
    also: passage.other_place
    message: {zh: "表述由“{passage.before}”改为“{passage.after}”。", en: "Reworded from “{passage.before}” to “{passage.after}”."}
  - <<: *passage
    when: passage.kind == 'added'
    message: {zh: "新增“{passage.after}”。", en: "Added: “{passage.after}”."}
  - <<: *passage
    when: passage.kind == 'omitted'
    message: {zh: "删去“{passage.before}”。", en: "Removed: “{passage.before}”."}
examples:
  - {name: nothing changed, amends: {plan.announced: 2025-12-01}, expect: pass}
  - {name: the price rose, amends: {awards.0.price: 11}, expect: note, says: 由11.00元改为12.00元}
  - {name: a larger award, amends: {awards.0.total: 1999999}, expect: note, findings: 2, says: "首次授予数量：由1,799,999股"}
  - {name: a schedule changes once, amends: {awards.0.tranches.0.share: 60%, awards.0.tranches.1.share: 40%}, expect: note}
  - {name: one person for another, amends: {grantees.1.name: 丙}, expect: note, findings: 2, says: [新增乙, 删去丙]}
  - name: a lower target
    amends: {performance.targets: [{periods: [{year: 2026, conditions: [{metric: 净利润, target: 2亿元}]}]}]}
    set: {performance.targets: [{periods: [{year: 2026, conditions: [{metric: 净利润, target: 1亿元}]}]}]}
    expect: note
    says: 有所放宽：由2亿元改为1亿元
  - name: a passage is reworded
    amends: &with_passage "# 示例科技股份有限公司2026年限制性股票激励计划（草案）\n\n本激励计划拟授予限制性股票100万股，授予价格为10元/股。\n\n激励对象离职的，其尚未解除限售的股票由公司回购注销。"
    draft: "# 示例科技股份有限公司2026年限制性股票激励计划（草案）\n\n本激励计划拟授予限制性股票100万股，授予价格为10元/股。\n\n激励对象离职的，其尚未解除限售的股票由公司另行回购注销。"
    expect: note
    says: 表述由
  - name: a passage is removed
    amends: *with_passage
    draft: &without_passage "# 示例科技股份有限公司2026年限制性股票激励计划（草案）\n\n本激励计划拟授予限制性股票100万股，授予价格为10元/股。"
    expect: note
    says: 删去“激励对象离职
  - {name: a passage is added, amends: *without_passage, draft: *with_passage, expect: note, says: 新增“激励对象离职}
  - {name: no earlier version, expect: not-applicable}
