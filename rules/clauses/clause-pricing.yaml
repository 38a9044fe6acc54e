format: 1
id: clause-pricing
group: clauses
title: {zh: 定价和调整条款的方向正确, en: The clauses on price and adjustment point the right way}
about:
  zh: 价格不得低于票面金额，原则上不得低于草案公布前各参考价格的较高者；自主定价应聘请独立财务顾问；北交所公司应说明定价依据。派息调整的下限和增发时的调整写反的，给予警告。
  en: >-
    The price is no less than par, and in principle no less than the higher of the reference prices from before the
    draft. A price by another method needs an independent financial adviser, and a Beijing company always explains its
    basis. A reversed floor after a dividend, or an adjustment for a new issue, is a warning.
severity: error
needs: draft
law:
  - {source: measures, article: 23}
  - {source: measures, article: 29, instruments: [option, sar], exception: true}
sources:
  bse-listing-rules: {zh: 《北京证券交易所股票上市规则》, en: Beijing Stock Exchange Listing Rules, from: 2021-11-15}
terms:
  # A plan of two instruments may price only one by its own method. Words that name neither price cover both.
  is_self_priced(floor): >-
    any(own.says == [] or floor.choices['price'] == [] or any(name in floor.says for name in own.says)
    for own in clause.find('self_pricing'))
checks:
  - for_each: act in clause.acts('price_floor', 'go_below')
    require: not act.is_open
    severity: warning
    subject: floor
    message:
      zh: 草案称“{act.words}”，把价格下限写反了。
      en: The draft says "{act.words}", which reverses the floor on the price.
    help:
      zh: 改为不低于票面金额，且不低于各参考价格的较高者。
      en: Make it no less than par, and no less than the higher of the reference prices.
  - for_each: choice in clause.choices('price_floor', 'capped')
    require: "false"
    subject: ceiling
    message:
      zh: 草案称“{choice.words}”，把价格下限写成了上限。
      en: The draft says "{choice.words}", which turns the floor on the price into a ceiling.
    help:
      zh: 改为不低于票面金额，且不低于各参考价格的较高者。
      en: Make it no less than par, and no less than the higher of the reference prices.
  - for_each: ["statement in clause.find('price_floor')", "choice in statement.choices['which']"]
    require: is_self_priced(statement)
    severity: warning
    subject: lower
    message:
      zh: 草案以参考价格的较低者为下限；法定原则为较高者。
      en: The draft takes the lower of the reference prices as its floor; the law takes the higher.
    help:
      zh: 改为较高者；确属自主定价的，说明依据并聘请独立财务顾问。
      en: Take the higher, or else explain the method and engage an adviser.
  - for_each: statement in clause.find('other_adjustments') if statement.doers != []
    law: [{source: measures, article: 48}]
    require: "'shareholders' in statement.doers"
    severity: warning
    subject: other adjustments
    message:
      zh: 草案允许不经股东会即因其他原因调整价格或数量；这属于对计划的变更。
      en: The draft allows an adjustment for any other reason without the shareholders. That is a change to the plan.
    help:
      zh: 改为经董事会决议并提交股东会审议。
      en: Put it to the shareholders.
  - for_each: choice in clause.choices('reference_average', 'after_draft')
    require: "false"
    subject: after the draft
    message:
      zh: 草案称“{choice.words}”；参考价格取草案公布前的交易均价。
      en: The draft says "{choice.words}", but the averages are of the days before its publication.
    help:
      zh: 改为“前”。
      en: Make it before.
  - for_each: choice in clause.choices('reference_average', 'upside_down')
    law: [{source: measures, article: 72}]
    require: "false"
    subject: average
    message:
      zh: 草案把交易均价写成了交易总量除以交易总额。
      en: The draft defines an average as volume over turnover.
    help:
      zh: 改为交易总额除以交易总量。
      en: Make it turnover over volume.
  - for_each: act in clause.acts('adviser', 'engage')
    law: [{source: measures, article: 35}]
    only_if: clause.has('self_pricing')
    require: not act.is_waived
    subject: adviser
    message:
      zh: 草案采用自主定价，却称“{act.words}”。
      en: The draft fixes the price by its own method, yet says "{act.words}".
    help:
      zh: 聘请独立财务顾问，对定价的合理性发表意见。
      en: Engage an independent financial adviser to opine on the price.
  - law: [{source: bse-listing-rules, article: 8.4.2, boards: [bse]}]
    only_if: sets_out_procedure
    require: clause.has('pricing_basis')
    severity: warning
    subject: basis
    message:
      zh: 北交所公司的草案未说明定价依据及定价方式。
      en: The draft of a Beijing company doesn't explain the basis of its price.
    help:
      zh: 补充定价依据及其合理性的说明。
      en: Explain the basis and the method.
  - for_each: act in clause.acts('price_after_dividend', 'stay_below')
    require: not act.is_open
    severity: warning
    subject: dividend floor
    message:
      zh: 草案称“{act.words}”；经派息调整的价格应有下限，且不得低于票面金额。
      en: The draft says "{act.words}", but a price that is adjusted for a dividend may not fall below par.
    help:
      zh: 改为调整后的价格仍须大于票面金额。
      en: Keep it above par.
  - for_each: statement in clause.find('adjustment_symbols')
    law: [{source: measures, article: 46}]
    require: "false"
    severity: warning
    subject: symbols
    message:
      zh: 调整公式的符号说明把调整前和调整后写反了。
      en: The key to a formula has the figures before and after the adjustment the wrong way round.
    help:
      zh: 改为P0、Q0为调整前，P、Q为调整后。
      en: P0 and Q0 are before it, and P and Q after.
  - for_each: act in clause.acts('adjusting_for_events', 'adjust')
    law: [{source: measures, article: 46}]
    require: act.is_open
    severity: warning
    subject: no adjustment
    message:
      zh: 草案称“{act.words}”；发生转增、拆细、配股等除权事项的，应作相应调整。
      en: The draft says "{act.words}", but a bonus issue, a split or a rights issue calls for an adjustment.
    help:
      zh: 改为应作相应调整。
      en: Require the adjustment.
  - for_each: act in clause.acts('new_issue', 'adjust')
    law: [{source: measures, article: 46}]
    require: not act.is_open
    severity: warning
    subject: new issue
    message:
      zh: 草案称“{act.words}”；增发新股不除权，通常不调整价格和数量。
      en: The draft says "{act.words}", but a new issue to others takes nothing from a share, and calls for no adjustment.
    help:
      zh: 核对是否漏了“不”字。
      en: Check for a dropped negative.
example_base:
  set: {company.board: sse-main}
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    授予价格不低于股票面值，且不低于下列价格的较高者：草案公告前20个交易日的均价（交易总额/交易总量）。

    经派息调整后，P仍须大于1。在增发新股的情况下，数量不做调整。

    因其他原因需要调整授予价格的，须经股东会批准。

    股东会负责审批本计划的实施、变更和终止。公司须向交易所申请后办理登记。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: symbols swapped, edits: {经派息: P0为调整后的价格。经派息}, expect: warning}
  - {name: no adjustment for a bonus issue, edits: {经派息: 有转增股本等事项的，数量不作调整。经派息}, expect: warning}
  - {name: below par, edits: {不低于股票: 可以低于股票}, expect: warning}
  - {name: a ceiling, edits: {且不低于: 且不高于}, expect: error}
  - {name: the lower price, edits: {较高: 较低}, expect: warning}
  - {name: after the draft, edits: {公告前: 公告后}, expect: error}
  - {name: upside down, edits: {交易总额/交易总量: 交易总量/交易总额}, expect: error}
  - {name: its own method and no adviser, edits: {经派息: 本计划采用自主定价，不聘请独立财务顾问。经派息}, expect: error}
  - {name: no adviser is needed, edits: {经派息: 本次不聘请独立财务顾问。经派息}, expect: pass}
  - {name: another adjustment by the board, edits: {须经股东会: 须经董事会}, expect: warning}
  - {name: no basis in Beijing, set: {company.board: bse}, as_of: 2021-11-15, expect: warning}
  - {name: the day before its rules, set: {company.board: bse}, as_of: 2021-11-14, expect: pass}
  - {name: below one after a dividend, edits: {仍须大于: 可以小于}, expect: warning}
  - {name: adjusted for a new issue, edits: {不做: 做相应}, expect: warning}
  - {name: the lower price by its own method, edits: {较高: 较低, 经派息: 本计划采用自主定价。经派息}, expect: pass}
  - {name: the same price is named, edits: {较高: 较低, 经派息: 授予价格采用自主定价。经派息}, expect: pass}
  - {name: only the options have their own method, edits: {较高: 较低, 经派息: 行权价格采用自主定价。经派息}, expect: warning}
