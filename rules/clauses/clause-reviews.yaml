format: 1
id: clause-reviews
group: clauses
title: {zh: 法定的审核和意见由法定机构作出, en: "Each review and opinion is given, and by the body that the law names"}
about:
  zh: 法律意见由律师事务所出具；名单由薪酬与考核委员会（此前为监事会）核实，并由其发表意见；条件是否成就和价格、数量的调整由董事会审议；回购方案经股东会批准；登记前经交易所确认。草案不得免除这些程序或改交他人。
  en: >-
    A law firm gives the legal opinions. The pay committee (formerly the supervisors) checks the names and gives its
    opinions. The board decides whether conditions are met, and makes adjustments. Shareholders approve a buy-back, and
    the exchange confirms before registration. A draft may not drop these steps or hand them to another.
severity: error
needs: draft
law:
  - {source: measures, article: 38}
words:
  independents_meeting: 独立董事专门会议
  legal_opinion: 法律意见
  optional: 可以?(?:视情况|自行决定是否)?聘请律师
checks:
  - for_each: act in [act for slot in [clause.acts('legal_opinion', 'opine'), clause.acts('legal_opinion', 'counsel_opines')] for act in slot]
    require: act.is_open and act.actors != ['others'] and not matches(act.words, words.optional)
    subject: legal opinion
    message:
      zh: 草案称“{act.words}”；法律意见应当由律师事务所出具，不能免除或替代。
      en: The draft says "{act.words}", but a law firm must give the legal opinion.
    help:
      zh: 改为由律师事务所出具法律意见。
      en: Have a law firm give it.
  - for_each: act in clause.acts('opinion_on_plan', 'opine') if not matches(act.words, words.legal_opinion)
    law: [{source: measures, article: 34}]
    require: act.actors != ['others']
    severity: warning
    subject: opinion
    message:
      zh: 草案称“{act.words}”；该意见应由法定的监督机构或律师事务所发表。
      en: The draft says "{act.words}", but that opinion is for the supervising body or a law firm.
    help:
      zh: 改由薪酬与考核委员会（此前为独立董事、监事会）或律师事务所发表。
      en: Give it to the pay committee (formerly the independent directors and supervisors) or to counsel.
  - for_each: statement in clause.find('managers_opinion')
    law: [{source: measures, article: 44}]
    require: "false"
    severity: warning
    subject: opinion of a manager
    message:
      zh: 草案把应由监督机构或律师事务所发表的意见交给了公司的管理人员或部门。
      en: The draft gives an officer or a department an opinion that is for the supervising body or a law firm.
    help:
      zh: 改由法定机构发表。
      en: Give it to the body that the law names.
  - for_each: act in clause.acts('disclosure', 'disclose')
    law: [{source: measures, article: 4}]
    require: not act.is_waived
    severity: warning
    subject: disclosure
    message:
      zh: 草案称“{act.words}”；实施激励计划的各个步骤均应依法披露。
      en: The draft says "{act.words}", but each step of a plan must be disclosed.
    help:
      zh: 改为应当及时披露。
      en: Require prompt disclosure.
  - for_each: act in clause.acts('overseers_opinion', 'opine')
    law: [{source: measures, article: 44}]
    require: act.is_open
    subject: no opinion
    message:
      zh: 草案称“{act.words}”；监督机构应当发表意见。
      en: The draft says "{act.words}", but the supervising body must give its opinion.
    help:
      zh: 改为应当发表明确意见。
      en: Require the opinion.
  - for_each: statement in clause.find('list_review')
    law: [{source: measures, article: 36}]
    require: "'overseer' in statement.doers or all(act.is_open and count(act.actors) == 0 for act in statement.acts['check'])"
    severity: warning
    subject: names
    message:
      zh: 草案此处的激励对象名单未经薪酬与考核委员会（此前为监事会）审核。
      en: The draft doesn't have the pay committee (formerly the supervisors) check the names here.
    help:
      zh: 改由该机构审核。
      en: Have that body check them.
  - for_each: act in clause.acts('conditions_review', 'decide')
    law: [{source: measures, article: 44}]
    require: act.is_open and act.actors != ['others']
    subject: conditions
    message:
      zh: 草案称“{act.words}”；条件是否成就应当由董事会审议。
      en: The draft says "{act.words}", but the board must decide whether the conditions are met.
    help:
      zh: 改由董事会审议。
      en: Have the board decide.
  - for_each: choice in clause.choices('conditions_review', 'afterwards')
    law: [{source: measures, article: 44}]
    require: "false"
    subject: conditions afterwards
    message:
      zh: 草案把条件是否成就的审议放在了授出或行使权益之后。
      en: The draft has the conditions reviewed only after the grant or the release.
    help:
      zh: 请改为在授出或行使权益之前审议。
      en: Put the review first.
  - for_each: act in clause.acts('adjusting_body', 'adjust')
    law: [{source: measures, article: 46}]
    require: act.actors != ['management']
    subject: adjustment
    message:
      zh: 草案称“{act.words}”；价格和数量应当由董事会调整。
      en: The draft says "{act.words}", but the board must make the adjustments.
    help:
      zh: 改由董事会审议。
      en: Have the board decide.
  - for_each: act in clause.acts('buyback_approval', 'submit')
    law: [{source: measures, article: 27}]
    require: act.is_open
    severity: warning
    subject: buy-back
    message:
      zh: 草案称“{act.words}”；回购股份方案应当依法提交股东会批准。
      en: The draft says "{act.words}", but a buy-back must be put to the shareholders.
    help:
      zh: 改为提交股东会批准。
      en: Put it to them.
  - for_each: act in clause.acts('exchange_confirmation', 'apply')
    law: [{source: measures, article: 41}]
    require: act.is_open
    subject: exchange
    message:
      zh: 草案称“{act.words}”；办理登记前应当向证券交易所申请并经其确认。
      en: The draft says "{act.words}", but the exchange must confirm before anything is registered.
    help:
      zh: 改为先向证券交易所提出申请。
      en: Apply to the exchange first.
  - for_each: statement in clause.find('no_committee')
    law: [{source: measures, article: 51, from: 2025-03-27}]
    require: text.has(words.independents_meeting)
    severity: warning
    subject: no committee
    message:
      zh: 公司未设薪酬与考核委员会，草案却未规定由独立董事专门会议履行其职责。
      en: The company has no pay committee, and the draft doesn't give its duties to the independent directors' meeting.
    help:
      zh: 改由独立董事专门会议审核名单并发表意见。
      en: Have that meeting check the names and give the opinions.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    律师应出具法律意见。监事会应就本计划是否有利于公司发表意见。

    薪酬委员会负责对名单进行审核。授出权益前，董事会应就条件是否成就进行审议。

    回购方案应提交股东会。公司须向交易所申请后办理登记。

    ## 调整程序

    股东会授权董事会调整授予价格。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: a manager opines as well, edits: {律师应: 总经理应同时发表意见。律师应}, expect: warning}
  - {name: no announcement, edits: {律师应: 授予情况无需公告。律师应}, expect: warning}
  - {name: an opinion from inside, edits: {律师: 法务部}, expect: error}
  - {name: no legal opinion, edits: {律师应: 无需律师}, expect: error}
  - {name: a manager's opinion, edits: {监事会: 总经理}, expect: warning}
  - {name: no opinion, edits: {监事会应: 监事会无需}, expect: error}
  - {name: a department checks the names, edits: {薪酬委员会: 人力资源部}, expect: warning}
  - {name: the chair decides on conditions, edits: {董事会应就: 董事长应就}, expect: error}
  - {name: conditions are reviewed afterwards, edits: {权益前: 权益后}, expect: error}
  - {name: a manager adjusts, edits: {授权董事会: 授权总经理}, expect: error}
  - {name: a buy-back without shareholders, edits: {应提交: 无需提交}, expect: warning}
  - {name: no word to the exchange, edits: {须向: 无需向}, expect: error}
  - {name: no committee, edits: {律师应: 公司未设薪酬委员会。律师应}, as_of: 2025-03-27, expect: warning}
  - {name: "no committee, before that article", edits: {律师应: 公司未设薪酬委员会。律师应}, as_of: 2025-03-26, expect: pass}
