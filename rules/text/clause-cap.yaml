format: 1
id: clause-cap
group: text
title: {zh: 草案援引的比例上限与所在板块一致, en: The caps that the draft quotes are those of its board}
about:
  zh: >-
    草案援引的总量、单人和预留比例上限，应为草案公告日其所在板块的上限。援引了更高上限的给予警告（实际是否超限另有规则检查）；
    总量上限更低的只作提示，国有控股公司援引国资上限的除外。
  en: >-
    The caps that a draft quotes for all plans, for one person and for the reserve are those of its board on its date.
    A higher one is a warning; other rules check the actual figures. A lower cap for all plans is a note, unless it is
    the one for state control.
severity: warning
needs: draft
law:
  - {source: trial, article: 12}
  - {source: measures, article: 14}
  - {source: star-rules, article: "10.8", boards: [star], exception: true}
  - {source: chinext-rules, article: 8.4.5, boards: [chinext], exception: true}
  - {source: bse-supervision, article: 24, boards: [bse], exception: true}
let:
  quoted: amount.value
at: quoted
checks:
  - for_each: amount in clause.amounts('cap_on_all_plans', 'cap')
    let:
      # A draft that bears only its month may date from after a change in that month, which its day would tell.
      within_later_cap: quoted <= law.limit_on('pool_cap', last_draft_day) and draft_day
    require: quoted <= limit.pool_cap or within_later_cap
    subject: pool
    message: &pool_message
      zh: 草案称全部有效计划以股本总额的{quoted:percent}为限，本板块当时的上限为{limit.pool_cap:percent}。
      en: The draft quotes {quoted:percent} of the capital as the cap on all plans; its board's was {limit.pool_cap:percent}.
    help: {zh: "改为{limit.pool_cap:percent}。", en: "Make it {limit.pool_cap:percent}."}
  # A company under state control has a lower cap of its own, and rightly quotes that.
  - for_each: amount in clause.amounts('cap_on_all_plans', 'cap') if amount.bound == 'at_most'
    when: quoted < limit.pool_cap and default(company.state_control == 'none', true)
    require: "false"
    severity: note
    subject: pool
    message: *pool_message
    help: {zh: "如非有意从严，请改为{limit.pool_cap:percent}。", en: "Unless the lower cap is meant, write {limit.pool_cap:percent}."}
  - law: [{source: trial, article: 12}, {source: measures, article: 14}]
    for_each: amount in clause.amounts('cap_on_one_person', 'cap')
    require: quoted <= limit.person_cap
    subject: person
    message:
      zh: 草案称单人累计获授以股本总额的{quoted:percent}为限，法定上限为{limit.person_cap:percent}。
      en: The draft quotes {quoted:percent} of the capital as the cap for one person; the law's is {limit.person_cap:percent}.
    help: {zh: "改为{limit.person_cap:percent}；超过的须经股东会特别决议。", en: "Make it {limit.person_cap:percent}. More needs a special resolution."}
  - law: [{source: memo-2, article: 第四项}, {source: measures, article: 15}]
    for_each: amount in clause.amounts('cap_on_reserve', 'cap')
    require: quoted <= limit.reserve_cap
    subject: reserve
    message:
      zh: 草案称预留比例以{quoted:percent}为限，法定上限为{limit.reserve_cap:percent}。
      en: The draft quotes {quoted:percent} as the cap on the reserve; the law's is {limit.reserve_cap:percent}.
    help: {zh: "改为{limit.reserve_cap:percent}。", en: "Make it {limit.reserve_cap:percent}."}
example_base:
  set: {company.board: sse-main}
examples:
  - name: the main board's caps
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。

      任一激励对象经由全部有效计划取得的股票不超过总股本的1%，所有有效计划合计不超过总股本的10.00%，预留部分不超过拟授予权益总量的20%。
    expect: pass
  - {name: a higher pool, draft: *draft, edits: {10.00%: 10.01%}, expect: warning, says: 改为10%}
  - {name: a higher pool in words, draft: *draft, edits: {10.00%: 百分之二十}, expect: warning, says: 改为10%}
  - {name: a lower pool, draft: *draft, edits: {10.00%: 9.99%}, expect: note}
  - {name: a higher cap for one person, draft: *draft, edits: {的1%: 的1.01%}, expect: warning}
  - {name: a higher reserve, draft: *draft, edits: {的20%: 的20.1%}, expect: warning, cites: 第十五条}
  - {name: 20% on STAR, draft: *draft, set: {company.board: star}, edits: &twenty {10.00%: 20%}, expect: pass, cites: 第10.8条}
  - {name: 10% on STAR, draft: *draft, set: {company.board: star}, expect: note}
  - {name: 10% on STAR under state control, draft: *draft, set: {company.board: star, company.state_control: local}, expect: pass}
  - {name: 30% in Beijing, draft: *draft, set: {company.board: bse}, edits: {10.00%: 30%}, expect: pass, cites: 第二十四条}
  - {name: 20% as ChiNext is reformed, draft: *draft, as_of: 2020-06-12, set: {company.board: chinext}, edits: *twenty, expect: pass, cites: 第8.4.5条}
  - {name: the day before, draft: *draft, as_of: 2020-06-11, set: {company.board: chinext}, edits: *twenty, expect: warning}
  - name: dated only by that month
    draft: *draft
    set: {company.board: chinext}
    edits: {10.00%: 20%, （草案）: "（草案）\n\n2020年6月"}
    expect: unknown
  - {name: today's reserve in 2014, draft: *draft, as_of: 2014-06-03, expect: warning, says: 法定上限为10%}
  - {name: a cap in other words, draft: *draft, edits: {不超过总股本的10.00%: 以总股本的15%为限}, expect: warning, says: 改为10%}
