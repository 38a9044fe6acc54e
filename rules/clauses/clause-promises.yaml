format: 1
id: clause-promises
group: clauses
title: {zh: 公司和激励对象的承诺符合规定, en: The promises of the company and the grantees are as the law requires}
about:
  zh: 公司保证披露真实，并与激励对象签订协议；披露不实的，激励对象返还全部利益。公司负担个人所得税、股东提供股票、未行使的权益享有股东权利、排除诉讼，或计划影响上市条件的，给予警告。
  en: >-
    The company guarantees its disclosure and signs an agreement with each grantee, who returns every gain if the
    disclosure proves false. It is a warning if the company bears the grantees' tax, a shareholder supplies the shares,
    an unexercised award carries a vote, a dispute may not go to court, or the plan breaks the listing conditions.
severity: error
needs: draft
law:
  - {source: measures, article: 20}
checks:
  - for_each: act in clause.acts('return_of_gains', 'give_back')
    require: act.is_open
    subject: return
    message:
      zh: 草案称“{act.words}”；披露不实的，激励对象应当返还全部利益。
      en: The draft says "{act.words}", but grantees must return every gain if the disclosure proves false.
    help:
      zh: 改为应当返还全部利益。
      en: Require them to return it all.
  - for_each: choice in clause.choices('return_of_gains', 'part')
    require: "false"
    subject: part of the gains
    message:
      zh: 草案只要求返还“{choice.words}”；激励对象应当返还全部利益。
      en: The draft asks only for "{choice.words}" back. Grantees must return every gain.
    help:
      zh: 改为“全部利益”。
      en: Make it every gain.
  - for_each: statement in clause.find('true_disclosure')
    require: "'asserted' not in statement.says and not any(act.is_waived for act in statement.acts['liability'])"
    subject: assurance
    message:
      zh: 草案的保证未否定虚假记载，或免除了相应责任。
      en: The draft's assurance doesn't deny false statements, or disclaims liability for them.
    help:
      zh: 改为保证不存在虚假记载、误导性陈述或者重大遗漏。
      en: Guarantee that there is no false statement, misleading statement or material omission.
  - for_each: act in clause.acts('agreement', 'sign')
    require: act.is_open
    subject: agreement
    message:
      zh: 草案称“{act.words}”；公司应当与激励对象签订协议。
      en: The draft says "{act.words}", but the company must sign an agreement with each grantee.
    help:
      zh: 改为应当签订协议。
      en: Require the agreement.
  - for_each: choice in clause.choices('precedence', 'the_plan')
    law: [{source: measures, article: 3}]
    require: "false"
    subject: precedence
    message:
      zh: 草案规定与法律法规冲突时以本计划为准；激励计划应当符合法律法规。
      en: The draft has the plan prevail over the law. A plan must comply with it.
    help:
      zh: 改为以法律法规为准。
      en: Have the law prevail.
  - for_each: choice in clause.choices('income_tax', 'company')
    law: [{source: measures, article: 21}]
    require: "false"
    severity: warning
    subject: tax
    message:
      zh: 草案称“{choice.words}”；公司负担激励对象的税款，可能构成财务资助。
      en: The draft says "{choice.words}". To bear the grantees' tax may be financial assistance.
    help:
      zh: 改为由激励对象承担，公司代扣代缴。
      en: Have the grantees bear it, and the company withhold it.
  - for_each: choice in clause.choices('share_source', 'from_holder')
    law: [{source: measures, article: 12}]
    require: "false"
    severity: warning
    subject: source
    message:
      zh: 草案的股票来自股东；办法列明的来源为发行和回购。
      en: The draft's shares come from a shareholder. The sources that the law names are a new issue and a buy-back.
    help:
      zh: 改为发行或回购，或说明该方式的法律依据。
      en: Use one of those, or give the legal basis for this one.
  - for_each: act in clause.acts('rights_before_release', 'enjoy')
    law: [{source: measures, article: 28}]
    require: not act.is_open
    severity: warning
    subject: rights
    message:
      zh: 草案称“{act.words}”；尚未行权或归属的权益不是股份，没有股东权利。
      en: The draft says "{act.words}", but an award that is not yet a share has no shareholder's rights.
    help:
      zh: 改为“不享有”。
      en: Deny those rights.
  - for_each: act in clause.acts('going_to_court', 'sue')
    law: [{source: measures, article: 9}]
    require: not act.is_barred
    severity: warning
    subject: dispute
    message:
      zh: 草案称“{act.words}”；争议解决机制不能排除诉讼和仲裁。
      en: The draft says "{act.words}", but the way of settling disputes can't shut out both courts and arbitration.
    help:
      zh: 写明协商不成时可以起诉或申请仲裁。
      en: Allow a suit or arbitration if talks fail.
  - for_each: act in clause.acts('listing_condition', 'cause')
    law: [{source: measures, article: 3}]
    require: not act.is_open
    severity: warning
    subject: listing
    message:
      zh: 草案称“{act.words}”；激励计划不应使股权分布不符合上市条件。
      en: The draft says "{act.words}", but a plan should not break the conditions of listing.
    help:
      zh: 核对是否漏了“不”字。
      en: Check for a dropped negative.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    董事保证本计划不存在虚假记载。

    披露有虚假记载的，激励对象应返还全部利益。公司应与激励对象签订协议。

    个人所得税由公司代扣。股票来源为定向发行。股票在归属前不享有表决权。

    发生争议的，可以起诉。本计划不会导致股权分布不符合上市条件。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: the plan prevails, edits: {可以起诉。: 可以起诉。与法规冲突的，以本计划为准。}, expect: error}
  - {name: nothing is returned, edits: {应返还: 无需返还}, expect: error}
  - {name: part is returned, edits: {全部: 部分}, expect: error}
  - {name: a dropped negative, edits: {不存在: 存在}, expect: error}
  - {name: no agreement, edits: {应与: 无需与}, expect: error}
  - {name: the company bears the tax, edits: {代扣: 承担}, expect: warning}
  - {name: a holder's shares, edits: {定向发行: 控股股东转让}, expect: warning}
  - {name: a vote before vesting, edits: {不享有: 享有}, expect: warning}
  - {name: no suit, edits: {可以起诉: 不得起诉}, expect: warning}
  - {name: too few public shares, edits: {不会: 会}, expect: warning}
