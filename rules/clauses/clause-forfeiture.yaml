format: 1
id: clause-forfeiture
group: clauses
title: {zh: 应当终止的权益不得继续行使, en: Awards that must end are not kept alive}
about:
  zh: 公司或激励对象出现禁止情形、条件未成就、行权期届满或计划终止的，尚未行使的权益应当终止，并回购或注销；授予条件未成就的不得授予。辞职或因过错被解聘者保留权益的，给予警告。
  en: >-
    Awards end, and are bought back or cancelled, when the company or the grantee becomes barred, a condition fails, an
    exercise period runs out or the plan ends. Nothing is granted unless its conditions are met. Awards that outlive a
    resignation or a dismissal for misconduct are a warning.
severity: error
needs: draft
law:
  - {source: measures, article: 18}
checks:
  - for_each: act in [act for slot in [clause.acts('company_bars', 'keeps'), clause.acts('person_bars', 'keeps'), clause.acts('barred_midway', 'keeps')] for act in slot]
    require: not act.is_open
    subject: barred
    message:
      zh: 草案称“{act.words}”；公司或激励对象出现禁止情形后，尚未行使的权益应当终止行使。
      en: The draft says "{act.words}", but awards end once the company or the grantee is barred.
    help:
      zh: 改为不得行使，由公司回购注销、注销或作废。
      en: Have the awards bought back, cancelled or made void.
  - for_each: act in clause.acts('failed_release', 'keeps')
    law: [{source: measures, article: 26}]
    require: not act.is_open
    subject: failed conditions
    message:
      zh: 草案称“{act.words}”；条件未成就的权益不得行使。
      en: The draft says "{act.words}", but an award whose conditions fail may not be released.
    help:
      zh: 改为不得行使，由公司回购注销、注销或作废。
      en: Have the awards bought back, cancelled or made void.
  - for_each: act in clause.acts('lapsed_options', 'keeps')
    law: [{source: measures, article: 32}]
    require: not act.is_open
    subject: lapsed options
    message:
      zh: 草案称“{act.words}”；行权期结束后未行权的期权应当注销。
      en: The draft says "{act.words}", but an option that is not exercised in its period must be cancelled.
    help:
      zh: 改为不得行使，由公司回购注销、注销或作废。
      en: Have the awards bought back, cancelled or made void.
  - for_each: act in clause.acts('awards_at_ending', 'keeps')
    law: [{source: measures, article: 26}]
    require: not act.is_open
    subject: plan ended
    message:
      zh: 草案称“{act.words}”；计划终止时，尚未行使的权益应当回购或注销。
      en: The draft says "{act.words}", but awards must be bought back or cancelled when the plan ends.
    help:
      zh: 改为不得行使，由公司回购注销、注销或作废。
      en: Have the awards bought back, cancelled or made void.
  - for_each: act in clause.acts('dismissal', 'keeps')
    law: [{source: measures, article: 8}]
    require: not act.is_open
    severity: warning
    subject: dismissal
    message:
      zh: 草案称“{act.words}”；辞职或因过错离职的人已不是可以激励的员工。
      en: The draft says "{act.words}", but one who resigns or is dismissed is no longer an employee.
    help:
      zh: 改为不得行使，由公司回购注销、注销或作废。
      en: Have the awards bought back, cancelled or made void.
  - for_each: choice in [choice for slot in [clause.choices('failed_release', 'spared'), clause.choices('lapsed_options', 'spared'), clause.choices('awards_at_ending', 'spared')] for choice in slot]
    law: [{source: measures, article: 26}]
    require: "false"
    subject: not cancelled
    message:
      zh: 草案称“{choice.words}”；不能行使的权益应当回购或注销。
      en: The draft says "{choice.words}", but an award that can't be released must be bought back or cancelled.
    help:
      zh: 改为由公司回购注销或注销。
      en: Have it bought back or cancelled.
  - for_each: act in clause.acts('failed_grant', 'grant')
    law: [{source: measures, article: 47}]
    require: not act.is_allowed
    subject: failed grant
    message:
      zh: 草案称“{act.words}”；授予条件未成就的，不得授予，也不得递延授予。
      en: The draft says "{act.words}", but nothing may be granted, then or later, if the conditions of the grant fail.
    help:
      zh: 改为不得授予。
      en: Bar the grant.
  - for_each: choice in clause.choices('all_conditions', 'any_one')
    law: [{source: measures, article: 10}]
    require: "false"
    severity: warning
    subject: any condition
    message:
      zh: 草案称“{choice.words}”即可；各项条件应当同时满足。
      en: The draft asks only for "{choice.words}". All the conditions must be met.
    help:
      zh: 改为“同时满足下列条件”。
      en: Require them all.
  - for_each: statement in clause.find('lost_though_met')
    law: [{source: measures, article: 10}]
    require: "false"
    severity: warning
    subject: dropped negative
    message:
      zh: 草案规定条件成就时反而不得授予或行使权益，意思相反。
      en: The draft withholds an award because its conditions are met, which is the reverse of what is meant.
    help:
      zh: 核对是否漏了“未”字。
      en: Check for a dropped negative.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    ## 授予条件

    同时满足下列条件方可授予。授予条件未达成的，不得授予。

    激励对象改任独立董事的，其股票不得解除限售。未满足解除限售条件的，由公司回购。

    行权期结束后未行权的期权即告作废。本计划终止时，尚未归属的股票一律失效。

    激励对象主动辞职的，尚未归属的股票取消。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: an independent director keeps them, edits: {不得解除限售: 继续解除限售}, cites: 第十八条, expect: error}
  - {name: released though the conditions fail, edits: {由公司回购: 仍可解除限售}, expect: error}
  - {name: not bought back, edits: {由公司回购: 不予回购}, expect: error}
  - {name: exercised late, edits: {即告作废: 可在一年内行权}, expect: error}
  - {name: sped up at the end, edits: {一律失效: 加速归属}, expect: error}
  - {name: kept on resigning, edits: {取消: 继续归属}, expect: warning}
  - {name: granted though the conditions fail, edits: {不得授予: 仍可授予}, expect: error}
  - {name: any one condition, edits: {同时满足下列: 满足下列任一}, expect: warning}
  - {name: lost though they are met, edits: {未满足解除限售条件的，由公司回购: 满足解除限售条件的，由公司回购注销}, expect: warning}
