format: 1
id: clause-adoption
group: clauses
title: {zh: 激励计划经股东会审议通过后方可实施, en: The plan takes effect only once shareholders approve it}
about:
  zh: 激励计划由董事会提交股东会审议。2025年3月27日前，草案由薪酬与考核委员会拟订。
  en: >-
    The board puts the plan to the shareholders. Until 2025-03-26 the pay committee draws it up.
severity: error
needs: draft
law:
  - {source: measures, article: 33}
checks:
  - for_each: statement in clause.find('taking_effect')
    require: "'shareholders' in statement.says"
    subject: taking effect
    message:
      zh: 草案规定本计划不经股东会审议即生效或实施。
      en: The draft has the plan take effect without the shareholders' approval.
    help:
      zh: 改为经股东会审议通过后方可实施。
      en: Have the plan take effect only on the shareholders' approval.
  - for_each: act in clause.acts('submission', 'submit')
    when: all('shareholders' in statement.says for statement in clause.find('taking_effect'))
    require: not act.is_waived
    subject: submission
    message:
      zh: 草案称“{act.words}”；激励计划应当提交股东会审议。
      en: The draft says "{act.words}", but the plan must be put to the shareholders.
    help:
      zh: 改为经股东会审议通过后方可实施。
      en: Have the plan take effect only on the shareholders' approval.
  - for_each: act in clause.acts('highest_body', 'approves')
    require: act.actors != ['others']
    subject: highest body
    message:
      zh: 草案把审批本计划的实施、变更和终止交给了股东会以外的机构。
      en: The draft gives the approval, change and ending of the plan to a body other than the shareholders.
    help:
      zh: 改为由股东会负责。
      en: Give them to the shareholders.
  - for_each: choice in clause.choices('start_of_grants', 'before_approval')
    law: [{source: measures, article: 42}]
    require: "false"
    subject: early grant
    message:
      zh: 草案允许在股东会审议通过前授予权益。
      en: The draft allows a grant before the shareholders' approval.
    help:
      zh: 改为经股东会审议通过后方可实施。
      en: Have the plan take effect only on the shareholders' approval.
  - for_each: choice in clause.choices('start_of_grants', 'from_board')
    law: [{source: measures, article: 42}]
    require: "false"
    severity: warning
    subject: counted from the board
    message:
      zh: 草案以董事会审议通过作为授予的起点；法定起点为股东会审议通过。
      en: The draft starts the time for a grant at the board's approval. The law starts it at the shareholders'.
    help:
      zh: 请改为自股东会审议通过之日起算。
      en: Name the shareholders.
  - for_each: choice in clause.choices('appointments', 'swapped')
    law: [{source: company-law}]
    require: "false"
    severity: warning
    subject: appointments
    message:
      zh: 草案称“{choice.words}”；董事由股东会选举，高级管理人员由董事会聘任。
      en: The draft says "{choice.words}", but shareholders elect directors and the board appoints officers.
    help:
      zh: 改正选举和聘任的机构。
      en: Name the right body for each.
  - for_each: act in clause.acts('drafting', 'draws_up')
    law: [{source: measures, article: 原第三十三条, until: 2025-03-26}]
    require: act.actors != ['management']
    subject: drafting
    message:
      zh: 草案称“{act.words}”；当时激励计划草案应由薪酬与考核委员会拟订。
      en: The draft says "{act.words}", but at its date the pay committee had to draw up the plan.
    help:
      zh: 改为由薪酬与考核委员会拟订。
      en: Have the pay committee draw it up.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    股东会负责审批本计划的实施、变更和终止。薪酬委员会负责拟订本计划。

    本计划应提交股东会审议。本计划经股东会批准后生效。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: on the board's approval, edits: {经股东会批准: 经董事会批准}, expect: error}
  - {name: a grant before approval, edits: {后生效。: 后生效。股东会批准本计划前，董事会可以先行授予。}, expect: error}
  - {name: counted from the board, edits: {后生效。: 后生效。公司应在董事会审议通过后60日内授予。}, expect: warning}
  - {name: officers are elected, edits: {后生效。: 后生效。董事须经董事会聘任，高级管理人员须经股东会选举。}, expect: warning}
  - {name: not put to shareholders, edits: {应提交: 无需提交}, expect: error}
  - {name: the board is the highest body, edits: {股东会负责: 董事会负责}, expect: error}
  - {name: drawn up by a department, edits: {薪酬委员会: 人力资源部}, as_of: 2025-03-26, expect: error}
  - {name: the same once the article was gone, edits: {薪酬委员会: 人力资源部}, as_of: 2025-03-27, expect: pass}
