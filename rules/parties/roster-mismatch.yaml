format: 1
id: roster-mismatch
group: parties
title: {zh: 激励对象名单与分配表一致, en: The roster agrees with the allocation table}
about:
  zh: 名单中各人的数量、其余人员的合计及人数应与分配表一致。名单不全的给予警告，未列入的部分仍按多人合并的一行对待。
  en: >-
    Each named person's quantity, and the sum and number of the others, must be the table's. A partial roster is a
    warning, and whoever it leaves out is still judged as a group row.
severity: error
needs: roster
let:
  heads: rosters.planned_heads()
  listed_heads: rosters.listed_heads()
  # Where the plan gives no head count, a shortfall of shares is taken for people left out.
  may_be_partial: default(heads > listed_heads, not known(heads))
help:
  zh: 请核对激励对象名单与草案，更正有误的一处。
  en: Compare the roster with the draft, and correct the one that is wrong.
checks:
  # Each person whom the table names.
  - for_each: tally in rosters.tallies()
    let: &tally
      what: rosters.of_instrument(tally)
      # The table's rounding may explain a difference. The roster's may not, since a roster is expected to be exact.
      equal: agrees(tally.planned, rosters.unrounded(tally.listed)) or tally.planned == tally.listed
      is_partial: may_be_partial and tally.short
    when: known(tally.person)
    require: equal
    subject: "{tally.person.name}/{tally.instrument}"
    at: [tally.listed, tally.person]
    also: tally.planned
    message:
      zh: "{tally.person.name}获授的{what}在名单中为{tally.listed:shares}，在分配表中为{tally.planned:shares}。"
      en: "{tally.person.name} has {tally.listed:shares} of {what} in the roster, and {tally.planned:shares} in the table."
  # All the others together, where the roster should have every one of them.
  - for_each: tally in rosters.tallies()
    let: *tally
    when: not known(tally.person) and not is_partial
    require: equal
    subject: others/{tally.instrument}
    at: [tally.listed, listed_heads]
    also: tally.planned
    message:
      zh: 分配表未列名的人员在名单中共获授{what}{tally.listed:shares}，按计划应为{tally.planned:shares}。
      en: Those whom the table doesn't name have {tally.listed:shares} of {what} in the roster; the plan gives them {tally.planned:shares}.
    help: {zh: 核对是否有人重复、遗漏或姓名有误。, en: "Look for a repeated row, a missing one, or a misspelt name."}
  # The same, where it leaves some out.
  - for_each: tally in rosters.tallies()
    let: *tally
    when: not known(tally.person) and is_partial
    require: equal
    severity: warning
    subject: others/{tally.instrument}
    at: [tally.listed, listed_heads]
    also: tally.planned
    message:
      zh: 名单不全：分配表未列名的人员应获授{what}{tally.planned:shares}，名单只列了{listed_heads}人、{tally.listed:shares}。
      en: >-
        The roster is partial: those whom the table doesn't name get {tally.planned:shares} of {what}, and it lists
        {listed_heads} with {tally.listed:shares}.
    help: {zh: 补全名单；未列入的人未经核查。, en: Complete it. Those left out are not checked.}
  # The head count is judged only where the quantities agree, so that one missing row makes one finding.
  - when: >-
      known(heads)
      and all(agrees(tally.planned, tally.listed) for tally in rosters.tallies() if not known(tally.person))
    require: agrees(heads, listed_heads)
    subject: head-count
    at: listed_heads
    also: heads
    message:
      zh: 分配表未列名的人员在名单中有{listed_heads}人，按计划应为{heads}人。
      en: The roster has {listed_heads} people whom the table doesn't name; the plan counts {heads}.
  - for_each: person in rosters.absent()
    severity: warning
    message: {zh: "分配表中的{person.name}不在名单中。", en: "{person.name} is in the table and not in the roster."}
  - for_each: fact in rosters.variances()
    severity: warning
    at: fact.places
    also: fact.places
    message:
      zh: "{fact.person.name}的“{fact.title}”在名单中为{fact.listed}，在计划中为{fact.planned}；已按较严者核查。"
      en: "{fact.person.name}: {fact.title} is {fact.listed} in the roster, and {fact.planned} in the plan. The stricter is used."
  - for_each: unmatched in rosters.footings()
    require: agrees(unmatched.total, unmatched.rows)
    subject: total/{unmatched.total:plain}
    at: unmatched.total
    message:
      zh: 名单的合计为{unmatched.total:shares}，各行之和为{unmatched.rows:shares}。
      en: The roster's total is {unmatched.total:shares}, but its rows add up to {unmatched.rows:shares}.
    help:
      zh: 请核对名单各行的数量，并更正合计数。
      en: Check each row of the roster, and correct its total.
  - for_each: person in rosters.namesakes()
    severity: note
    message:
      zh: "{person.name}在名单中有多行，无法判断是否为同一人，已合并计算。"
      en: "{person.name} has several rows, which may or may not be one person's. They are counted together."
    help: {zh: 请在名单中增加“工号”一列，以区分同名人员。, en: Add a column of staff numbers (工号).}
  - for_each: person in rosters.hidden()
    severity: warning
    subject: hidden/{person.name}
    message:
      zh: "{person.name}所在的行在工作簿中被隐藏或筛选掉，仍已计入名单。"
      en: "The row of {person.name} is hidden or filtered out in the workbook. It is counted all the same."
    help: {zh: 不再授予的，删除该行；否则取消隐藏。, en: "Delete the row if the person is out, and otherwise show it."}
example_base:
  set: {plan.participants: 3, grantees.1: {name: 核心骨干, count: 2, shares: 800000}}
  roster: |
    姓名,职务,关联关系,获授数量（万股）
    甲,总经理,无,100
    丙,工程师,无,50
    丁,工程师,无,30
examples:
  - {name: they agree, expect: pass}
  - {name: a roster of the group alone, edits: {"甲,总经理,无,100\n": ""}, expect: pass}
  - {name: a named person has one share more, edits: {"100": "1000001股"}, expect: error, says: "甲 has 1,000,001"}
  - {name: the table is rounded, set: {grantees.0.shares: 100.00万}, edits: {"100": "1000049股"}, expect: pass}
  - {name: the roster is rounded, set: {grantees.0.shares: 1000049}, edits: {"100": "100.00"}, expect: warning}
  - {name: the others have one share more, edits: {"30": "300001股"}, expect: error, says: "800,001股"}
  - {name: all are there with one share less, edits: {"30": "299999股"}, expect: error, says: "799,999股"}
  - {name: one is left out, edits: {"丁,工程师,无,30\n": ""}, expect: warning, says: 名单不全}
  - {name: one is left out and the rest have more, edits: {"丁,工程师,无,30\n": "", "50": "81"}, expect: error}
  - {name: one is left out and the rest have it all, edits: {"丁,工程师,无,30\n": "", "50": "80"}, expect: error, says: 有1人}
  - {name: short with no head count, set: {plan.participants: null, grantees.1: {name: 骨干, group: true, shares: 800001}}, expect: warning}
  - {name: a head too many, edits: {"30": "20\n戊,工程师,无,10"}, expect: error, says: 有3人}
  - name: a named person is left out
    set: {grantees.2: {name: 乙, shares: 5}}
    expect: warning
    says: 乙不在名单中
  - {name: a tie that the plan denies, edits: {"总经理,无": "总经理,配偶"}, expect: warning, says: 在名单中为配偶}
  - {name: a total that adds up, edits: {"30": "30\n合计,,,180"}, expect: pass}
  - {name: a total that doesn't, edits: {"30": "30\n合计,,,181"}, expect: error, says: "1,810,000股"}
  - {name: one name twice, edits: {丁: 丙}, expect: note}
  - {name: the head count shows that it is one person, set: {grantees.1.count: 2}, edits: {"30": "20\n丙,工程师,无,10"}, expect: pass}
  - {name: no roster, roster: "", expect: not-applicable}
