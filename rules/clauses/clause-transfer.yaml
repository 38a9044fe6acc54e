format: 1
id: clause-transfer
group: clauses
title: {zh: 权益在行使前不得转让、担保或偿债, en: "Awards are not transferred, pledged or used to pay debts"}
about:
  zh: 限制性股票在解除限售或归属前、股票期权在任何时候，均不得转让、用于担保或偿还债务，公司同意也不例外。草案未作规定或遗漏其中一项的，给予警告。
  en: >-
    Restricted stock before its release, and an option at any time, may not be transferred, pledged or used to pay
    debts, even with the company's consent. A draft that is silent on any of the three gets a warning.
severity: error
needs: draft
law:
  - {source: measures, article: 22}
  - {source: measures, article: 28, instruments: [option, sar], exception: true}
terms:
  allows_disposal: any(act.is_allowed for act in clause.acts('no_transfer', 'dispose'))
let:
  omitted: "[words.uses[name] for name in keys(words.uses) if count(clause.choices('no_transfer', name)) == 0]"
words:
  uses:
    transfer: {zh: 转让, en: transfer}
    pledge: {zh: 用于担保, en: pledge}
    debts: {zh: 用于偿还债务, en: paying debts}
checks:
  - for_each: act in clause.acts('no_transfer', 'dispose')
    require: not act.is_allowed
    subject: disposal
    message:
      zh: 草案称“{act.words}”；尚未行使的权益不得转让、用于担保或偿还债务。
      en: The draft says "{act.words}", but an award may not be transferred, pledged or used to pay debts before its release.
    help:
      zh: 改为“不得转让、用于担保或偿还债务”，不设例外。
      en: Bar all three, with no exception.
  - for_each: choice in clause.choices('no_transfer', 'by_consent')
    when: not allows_disposal
    require: "false"
    subject: consent
    message:
      zh: 草案允许经同意处分尚未行使的权益；法律未设此例外。
      en: The draft lets an award be disposed of with consent. The law makes no such exception.
    help:
      zh: 删去该例外。
      en: Delete the exception.
  - for_each: statement in clause.find('transfer_timing')
    require: "false"
    severity: warning
    subject: timing
    message:
      zh: 草案把转让和担保的限制写在了行使权益之后；该限制适用于行使之前。
      en: The draft bars a transfer or a pledge after the release. The bar applies before it.
    help:
      zh: 改为“前”。
      en: Make it before.
  - for_each: act in clause.acts('locked_dividends', 'sell')
    require: not act.is_allowed
    severity: warning
    subject: dividends
    message:
      zh: 草案称“{act.words}”；因限售股票取得的股份通常应同时限售。
      en: The draft says "{act.words}", but the shares that locked stock earns are normally locked with it.
    help:
      zh: 改为同时限售，不得出售。
      en: Lock them too.
  - only_if: sets_out_procedure and not allows_disposal and not clause.has('transfer_timing')
    at: clause.find('no_transfer')
    require: count(omitted) == 0
    severity: warning
    subject: omitted
    message:
      zh: 草案未禁止将尚未行使的权益{omitted}。
      en: "The draft doesn't bar these uses of an award before its release: {omitted}."
    help:
      zh: 写明“不得转让、用于担保或偿还债务”。
      en: Bar transfer, pledge and use to pay debts.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    股东会负责审批本计划的实施、变更和终止。公司须向交易所申请后办理登记。

    获授的股票在解除限售前不得转让、担保或偿还债务。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: after the release, edits: {限售前: 限售后}, expect: warning}
  - {name: bonus shares may be sold, edits: {债务。: 债务。因获授的股票而取得的股票红利可以出售。}, expect: warning}
  - {name: a pledge is allowed, edits: {、担保或偿还债务: ，但可以质押}, expect: error}
  - {name: with consent, edits: {偿还债务: 偿还债务，经董事会同意的除外}, expect: error}
  - {name: a pledge is not barred, edits: {、担保: ""}, says: 担保, expect: warning}
  - {name: other words, edits: {不得转让、担保或偿还债务: 不得让与他人，也不得质押或抵偿债务}, expect: pass}
