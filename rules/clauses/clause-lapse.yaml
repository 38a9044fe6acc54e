format: 1
id: clause-lapse
group: clauses
title: {zh: 逾期未授予的后果合法, en: "A missed deadline ends the plan, and the next plan waits"}
about:
  zh: 未按期完成授予的，应当终止计划；逾期未明确对象的预留权益失效；计划终止或未获通过后3个月内不得再次审议股权激励计划。
  en: >-
    A plan that is not granted in time ends, and a reserve that is not assigned in time lapses. After a plan ends or is
    voted down, no other is considered for 3 months.
severity: error
needs: draft
law:
  - {source: measures, article: 50, limits: {months_before_next_plan: 3}}
checks:
  - for_each: amount in clause.amounts('wait_for_next_plan', 'wait')
    require: amount.months >= limit.months_before_next_plan
    subject: wait
    message:
      zh: 草案规定{amount.words}后即可再次审议激励计划，法定间隔为{limit.months_before_next_plan:months}。
      en: The draft waits "{amount.words}" before another plan; the law says {limit.months_before_next_plan:months}.
    help:
      zh: 改为{limit.months_before_next_plan:months}。
      en: Make it {limit.months_before_next_plan:months}.
  - for_each: statement in clause.find('wait_for_next_plan') if not any(amount.bound != 'at_most' for amount in statement.amounts['wait'])
    require: not any(act.is_allowed for act in statement.acts['consider'])
    subject: no wait
    message:
      zh: 草案允许不经法定间隔即再次审议激励计划。
      en: The draft lets another plan be considered without the wait that the law sets.
    help:
      zh: 改为{limit.months_before_next_plan:months}内不得再次审议。
      en: Bar another plan for {limit.months_before_next_plan:months}.
  - for_each: act in clause.acts('missed_deadline', 'goes_on')
    law: [{source: measures, article: 42}]
    require: not act.is_open and act.force != 'need_not'
    subject: missed deadline
    message:
      zh: 草案称“{act.words}”；未按期完成授予的，应当宣告终止实施。
      en: The draft says "{act.words}", but a plan that is not granted in time must be ended.
    help:
      zh: 改为披露原因并终止实施本计划。
      en: Have the company give its reasons and end the plan.
  - for_each: act in clause.acts('late_reserve', 'goes_on')
    law: [{source: measures, article: 15}]
    require: not act.is_open
    subject: late reserve
    message:
      zh: 草案称“{act.words}”；逾期未明确激励对象的，预留权益失效。
      en: The draft says "{act.words}", but a reserve whose grantees are not named in time lapses.
    help:
      zh: 改为“预留权益失效”。
      en: Have it lapse.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    未能在60日内完成授予的，本计划终止，3个月内不得再次审议股权激励计划。

    逾期未确定对象的，预留权益失效。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: two months, edits: {3个月: 2个月}, expect: error}
  - {name: six months, edits: {3个月: 半年}, expect: pass}
  - {name: no wait, edits: {3个月内不得: 公司可随时}, expect: error}
  - {name: allowed once the wait is over, edits: {3个月内不得: 满3个月后可以}, expect: pass}
  - {name: the plan need not end, edits: {本计划终止: 本计划无需终止}, expect: error}
  - {name: the time is extended, edits: {本计划终止: 董事会可以延期}, expect: error}
  - {name: the reserve lives on, edits: {失效: 继续有效}, expect: error}
