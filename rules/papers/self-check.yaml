format: 1
id: self-check
group: papers
title: {zh: 自查表的回答与计划相符, en: The self-check form's answers fit the plan}
about:
  zh: >-
    逐题识别问句是正问还是反问，再将回答与相应规则的结果或计划的事实比较。回答合规而计划不合规的、存在该事项却填“不适用”的，为错误；
    回答表示不合规而计划未见此情形的，给予警告。无从核实的回答在清单中注明。
  en: >-
    Each question is parsed, since forms put them either way round, and its answer is compared with a rule's outcome or
    with the plan's facts. An answer that the plan contradicts is an error, and so is 不适用 where the matter arises. An
    answer that admits a breach which the plan doesn't show is a warning. The checklist says how many answers could
    not be verified.
severity: error
needs: papers
only_if: any(paper.kind == 'self-check' for paper in own_papers)
words:
  # The rule that settles each question. The questions themselves are in vocabulary/self-check.yaml.
  rules:
    audit: company-bar
    control: company-bar
    dividend: company-bar
    assistance: no-assistance
    unsuitable: barred-person
    penalised: barred-person
    pool: pool-cap
    reserve: reserve-cap
    term: term-cap
    first_lock: first-lock
    length: tranche-length
    share: tranche-share
    overlap: tranche-overlap
    complete: required-content
  # Where one rule settles several questions, a pattern for the subject or the message of a finding on each.
  findings:
    audit: ^audit
    control: ^control
    dividend: ^dividend
    unsuitable: 不适当
    penalised: 处罚|禁入
  # The questions that arise only in some plans.
  conditional: [reserve, peers, adviser, recusal, officers_listed, officers_targets]
terms:
  is_awarded(answer): any(award.instrument == answer.instrument for award in awards)
let:
  answers: self_check.answers()
  by_rule: "[answer for answer in answers if answer.topic in keys(words.rules)]"
  everyone: default(people, [])
at: answer
help: {zh: 核对该项的问法和计划的内容，更正回答或修改计划。, en: "Read the question again, and correct either the answer or the plan."}
checks:
  # 1. The form says that all is well, and a rule has found otherwise.
  - for_each: answer in by_rule if answer.claim == 'complies'
    let: &breaches
      on_topic: >-
        [breach for breach in outcomes.breaches(words.rules[answer.topic]) if answer.topic not in keys(words.findings)
         or matches(breach.subject, words.findings[answer.topic]) or matches(breach.words, words.findings[answer.topic])]
      is_on_whole_plan: not known(answer.instrument) or default(count(awards) == 1 and is_awarded(answer), false)
      breaches: "[breach for breach in on_topic if is_on_whole_plan or starts_with(breach.subject, [answer.instrument])]"
    require: count(breaches) == 0
    subject: &topic "{answer.topic}/{default(answer.instrument, 'plan')}"
    also: breaches
    message:
      zh: 自查表对“{answer.question}”填“{answer.printed}”，与计划不符：{breaches[0].message}
      en: "The form answers “{answer.printed}” to “{answer.question}”, which the plan contradicts: {breaches[0].message}"
  # 2. The form admits a breach that no rule has found, as when an answer is copied from a form that asks the other way round.
  - for_each: answer in by_rule if answer.claim == 'departs'
    let: *breaches
    require: count(breaches) > 0
    severity: warning
    subject: *topic
    message: &admits
      zh: 自查表对“{answer.question}”填“{answer.printed}”，但计划中未见此种情形；请注意该题的问法。
      en: The form answers “{answer.printed}” to “{answer.question}”, but the plan shows no such thing. Mind which way round it asks.
  # 3. A question of fact, where the thing may be lawful and so no rule need fail.
  - &fact
    for_each: answer in answers if answer.topic in ['holders', 'barred_posts', 'person'] and answer.claim == 'complies'
    let: &people_meant
      holders: >-
        [person for person in everyone if default(person.holding >= limit.major_holding, false)
         or default(person.tie in limit.restricted_ties, false) or 'foreigners' in answer.also_asks and default(person.foreign, false)]
      barred: >-
        [person for person in everyone if default(has_role(person, vocabulary.roles.independent_director)
         or 'supervisors' in answer.also_asks and has_role(person, vocabulary.roles.supervisor), false)]
      over_cap: >-
        [person for person in everyone if not person.is_group
         and default(shares_to(person) + default(person.other_plans, 0) > capital * limit.person_cap, false)]
      meant: holders if answer.topic == 'holders' else barred if answer.topic == 'barred_posts' else over_cap
    require: count(meant) == 0
    subject: *topic
    also: meant
    message:
      zh: 自查表对“{answer.question}”填“{answer.printed}”，但激励对象{join([person.name for person in meant])}属于此种情形。
      en: The form answers “{answer.printed}” to “{answer.question}”, but this is so of {join([person.name for person in meant])}.
  - <<: *fact
    # A group row may hide a holder or a foreigner, so nothing can be said against admitting one.
    for_each: answer in answers if answer.topic in ['barred_posts', 'person'] and answer.claim == 'departs'
    require: count(meant) > 0
    severity: warning
    message: *admits
  - for_each: answer in answers if answer.topic == 'recusal' and answer.claim == 'departs'
    require: count(directors_in_table) == 0
    subject: *topic
    also: directors_in_table
    message:
      zh: 自查表对“{answer.question}”填“{answer.printed}”，但激励对象中的董事{join([person.name for person in directors_in_table])}应当回避。
      en: The form answers “{answer.printed}” to “{answer.question}”, but {join([person.name for person in directors_in_table])} must stand aside.
  # 4. 不适用 is right only where the matter does not arise.
  - &inapplicable
    for_each: answer in answers if answer.claim == 'not-applicable' and (known(answer.instrument) or answer.topic in words.conditional)
    let:
      arises: >-
        known(answer.instrument) and is_awarded(answer)
        or answer.topic == 'reserve' and plan_reserve > 0
        or answer.topic == 'peers' and known(targets.peers())
        or answer.topic == 'adviser' and plan.financial_adviser
        or answer.topic in ['recusal', 'officers_listed', 'officers_targets'] and count(directors_in_table) > 0
    require: not default(arises, false)
    subject: *topic
    message:
      zh: 自查表对“{answer.question}”填“{answer.printed}”，但本计划存在该事项。
      en: The form answers “{answer.printed}” to “{answer.question}”, but the matter arises in this plan.
  - <<: *inapplicable
    for_each: answer in answers if answer.claim == 'not-applicable' and answer.topic in ['pool', 'person', 'term']
    require: "false"
    severity: warning
  # 5. The form answers for an instrument that the plan does not use.
  - for_each: answer in answers if answer.claim == 'complies' and known(answer.instrument)
    when: not default(is_awarded(answer), true)
    severity: note
    subject: instrument/{answer.instrument}
    message:
      zh: 自查表回答了本计划未采用的激励工具的问题，宜填“不适用”。
      en: The form answers a question on an instrument that this plan does not use. The usual answer is 不适用.
  # 6. The form is that of the company's own board.
  - for_each: answer in answers if answer.topic == 'pool' and known(answer.percentage)
    require: answer.percentage == limit.pool_cap
    severity: warning
    subject: form
    message:
      zh: 自查表所问的总量上限为{printed(answer.percentage)}，而适用于公司的上限为{limit.pool_cap:percent}。
      en: The form asks about a cap of {printed(answer.percentage)}, but the company's is {limit.pool_cap:percent}.
    help: {zh: 改用公司所在板块的自查表。, en: Use the form for the company's own board.}
  # 7. The head of the form names an adviser if there is one.
  - for_each: answer in self_check.adviser()
    require: answer == plan.financial_adviser
    severity: warning
    subject: adviser
    also: plan.financial_adviser
    message:
      zh: 自查表表头所填的独立财务顾问情况与计划或其他文件不一致。
      en: The head of the form and the plan or another paper disagree on whether there is an independent financial adviser.
  - let:
      unverified: "[answer for answer in by_rule if matches(outcomes.of(words.rules[answer.topic]), 'unknown|declared')]"
    when: known(unverified[0])
    at: unverified
    remark:
      zh: 有{count(unverified)}项回答因相应规则缺少事实或仅有声明而未能核实。
      en: "{count(unverified)} of the answers could not be verified, because their rules lack facts or rest on a declaration."
  - unread: self_check.unread()
example_base:
  papers: |
    # 上市公司股权激励计划自查表

    独立财务顾问：无

    | 序号 | 事项 | 是/否/不适用 |
    |---|---|---|
    | 1 | 财务会计报告是否未被出具否定意见 | 是 |
    | 2 | 是否包括持股5%以上的股东及外籍员工 | 否 |
    | 3 | 是否包括独立董事 | 否 |
    | 4 | 全部在有效期内的计划的股票总数是否未超过股本的10% | 是 |
    | 5 | 单一激励对象获授的股票是否超过股本的1% | 否 |
    | 6 | 预留比例是否未超过20% | 是 |
    | 7 | 各期解除限售的比例是否超过50% | 否 |
    | 8 | 每期行权时限是否不少于12个月 | 不适用 |
    | 9 | 关联董事是否回避表决 | 不适用 |
examples:
  - {name: every answer fits, expect: pass}
  - {name: an adverse audit opinion, set: {company.audit_opinion: adverse}, expect: error, says: 否定意见}
  - {name: a breach that is another question's, set: {company.dividend_default: true}, expect: pass}
  - {name: too large a reserve, set: {awards.0.reserve: 400001}, expect: error, says: 预留}
  - {name: too large a tranche, set: {awards.0.tranches.0.share: 60%, awards.0.tranches.1.share: 40%}, expect: error}
  - name: too large a tranche of another instrument
    set:
      awards:
        - {instrument: restricted-1, total: 1000000, reserve: 0, tranches: [{from: 12, share: 50%}, {from: 24, share: 50%}]}
        - {instrument: option, total: 1000000, reserve: 0, tranches: [{from: 12, share: 100%}]}
      grantees: null
    edits: {12个月 | 不适用: 12个月 | 是}
    expect: pass
  - {name: an adviser's report that is said not to apply, set: {plan.financial_adviser: true}, edits: {顾问：无: 顾问：甲证券, 关联董事是否回避表决: 独立财务顾问的意见是否完整}, expect: error}
  - name: there are peers
    draft: |
      # 样本精密股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票100万股，激励对象共计20人。授予价格为10.00元/股。公司选取了8家上市公司作为对标企业。
    as_of: 2026-01-15
    set: {company.code: 600999}
    edits: {关联董事是否回避表决: 对照公司是否不少于3家}
    expect: error
    says: 对照公司
  - {name: the breach is admitted, set: {awards.0.reserve: 400001}, edits: {20% | 是: 20% | 否}, expect: pass}
  - {name: the wrong way round, edits: {20% | 是: 20% | 否}, expect: warning}
  - {name: a holder of five per cent, set: {grantees.0.holding: 5%}, expect: error, says: 甲}
  - {name: a controller's child, set: {grantees.0.tie: child}, expect: error}
  - {name: a foreigner, set: {grantees.0.foreign: true}, expect: error}
  - {name: a foreigner of whom the form does not ask, set: {grantees.0.foreign: true}, edits: {及外籍员工: ""}, expect: pass}
  - {name: an independent director, set: {grantees.1.post: 独立董事}, expect: error}
  - {name: a supervisor of whom the form does not ask, set: {grantees.1.post: 监事}, expect: pass}
  - {name: a supervisor of whom it does, set: {grantees.1.post: 监事}, edits: {独立董事: 独立董事、监事}, expect: error}
  - {name: one per cent exactly, set: {grantees.0.other_plans: 1000000}, expect: pass}
  - {name: a share more though it is lawful, set: {grantees.0.other_plans: 1000001, grantees.0.special_resolution: true}, expect: error}
  - {name: that is admitted, set: {grantees.0.other_plans: 1000001}, edits: {1% | 否: 1% | 是}, expect: pass}
  - {name: admitted of nobody, edits: {1% | 否: 1% | 是}, expect: warning}
  - {name: there is a reserve, edits: {20% | 是: 20% | 不适用}, expect: error, says: 存在该事项}
  - {name: there is none, set: {awards.0.reserve: 0}, edits: {20% | 是: 20% | 不适用}, expect: pass}
  - {name: there is such an instrument, edits: {50% | 否: 50% | 不适用}, expect: error}
  - {name: there is a director, set: {grantees.0.post: 董事长}, expect: error}
  - {name: who did not stand aside, set: {grantees.0.post: 董事长}, edits: {表决 | 不适用: 表决 | 否}, expect: error, says: 应当回避}
  - {name: nobody had to, edits: {表决 | 不适用: 表决 | 否}, expect: pass}
  - {name: the pool always matters, edits: {10% | 是: 10% | 不适用}, expect: warning}
  - {name: an answer on options, edits: {12个月 | 不适用: 12个月 | 是}, expect: note}
  - {name: another board's form, edits: {股本的10%: 股本的20%}, expect: warning}
  - {name: there is an adviser, set: {plan.financial_adviser: true}, expect: warning}
  - {name: a blank, edits: {20% | 是: "20% | "}, expect: unknown}
