format: 1
id: clause-state
group: clauses
title: {zh: 国有控股公司的审批和授予价值条款, en: A state-controlled company's clauses on approval and grant value}
about:
  zh: 计划应在股东会审议前报履行出资人职责的机构审核；董事、高级管理人员的权益授予价值不高于薪酬总水平的40%。
  en: >-
    The state-asset authority reviews the plan before the shareholders vote. A director's or an officer's grant is worth
    at most 40% of their whole pay.
severity: warning
needs: draft
law:
  - {source: state-2006, article: 25, control: [local, central]}
checks:
  - for_each: act in clause.acts('state_approval', 'approve')
    require: act.is_open
    subject: approval
    message:
      zh: 草案称“{act.words}”；国有控股上市公司的计划应经国资监管机构或其授权单位审核。
      en: The draft says "{act.words}", but a state-controlled company's plan needs the state-asset authority's review.
    help:
      zh: 写明审核同意后再提交股东会。
      en: Put that review before the shareholders' vote.
  - for_each: choice in clause.choices('state_approval', 'after_meeting')
    require: "false"
    subject: order
    message:
      zh: 草案把国资审核放在了股东会之后。
      en: The draft puts the state-asset authority's review after the shareholders' vote.
    help:
      zh: 写明审核同意后再提交股东会。
      en: Put that review before the shareholders' vote.
  - for_each: amount in clause.amounts('grant_value_cap', 'share')
    law: [{source: central-2019, control: [local, central], limits: {grant_value_share: 40%}}]
    require: amount.value <= limit.grant_value_share
    subject: grant value
    message:
      zh: 草案允许权益价值达薪酬总水平的{amount.value:percent}，国资规定的上限为{limit.grant_value_share:percent}。
      en: The draft lets a grant be worth {amount.value:percent} of the whole pay; under state control the most is {limit.grant_value_share:percent}.
    help:
      zh: 改为不高于{limit.grant_value_share:percent}。
      en: Make it at most {limit.grant_value_share:percent}.
example_base:
  set: {company.state_control: local}
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    本计划须报市国资委批准。高管的权益授予价值不高于其薪酬总水平的40%。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: no approval, edits: {须报: 无需报}, expect: warning}
  - {name: approval comes last, edits: {须报: 经股东会审议通过后报}, expect: warning}
  - {name: more of their pay, edits: {40%: 41%}, expect: warning}
  - {name: a private company, edits: {40%: 41%}, set: {company.state_control: none}, expect: not-applicable}
