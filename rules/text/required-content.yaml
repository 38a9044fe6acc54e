format: 1
id: required-content
group: text
title: {zh: 草案载明法定事项和承诺, en: The draft states what the law requires}
about:
  zh: >-
    草案须载明第九条的各项内容，以及第二十条、第二十一条的承诺。整项找不到的为错误；只缺一部分，或只见于特别提示、释义的给予警告。摘要只须有主要条款。
    董事、高级管理人员参与的（科创板不论何人参与），须有公司业绩和个人绩效指标；每一期（含预留）都须有目标；以同行业公司为对照的，不少于3家。本规则只查有无，不评价内容。
  en: >-
    A draft states each item of article 9, and the undertakings of articles 20 and 21. An item that is nowhere is an
    error; one that lacks a part, or is only in the front matter, is a warning. A summary needs only the key terms.
    Where directors or officers take part, and in every STAR plan, there are company and individual measures. Each
    period, the reserve's too, has a target, and a group of peers has at least 3. The rule finds that a matter is
    stated, not that it is well stated.
severity: error
needs: draft
terms:
  # A key names one of the items in rules/vocabulary/content.yaml, which explains parts, traces and signs.
  item_named(key): vocabulary.content.items[key]
  name_of(key): item_named(key)['name']
  parts_of(key): item_named(key)['parts']
  may_stand_anywhere(key): known(item_named(key)['anywhere'])

  # An item is incomplete when one of its parts is not stated where it should be.
  parts_lacking(key): "[part['name'] for part in parts_of(key) if not content.states(part, may_stand_anywhere(key))]"
  is_incomplete(key): count(parts_lacking(key)) > 0
  incomplete_items: "[key for key in limit.required_items if is_incomplete(key)]"

  # It is absent, which is an error, only when nothing at all in the draft hints at it.
  is_mentioned(part): content.states(part, true) or default(content.has_section(part['heading']), false)
  has_trace(key): default(content.has_section(item_named(key)['trace']), false)
  has_signs(key): default(text.has(item_named(key)['signs']), false)
  is_absent(key): not (any(is_mentioned(part) for part in parts_of(key)) or has_trace(key) or has_signs(key))
  recovers_gains_by_article: >-
    any(matches(hit.paragraph, vocabulary.content.gains_recovered) for hit in text.find(limit.cites_return_of_gains))
  is_undertaking_absent(key): is_absent(key) and not (key == 'refund' and recovers_gains_by_article)

  # A draft with no conditions at all gets one finding for that, and none for each thing that they should hold.
  has_conditions: filing.kind == 'draft' and count(parts_lacking('conditions')) < count(parts_of('conditions'))
  has_company_measure: text.has(vocabulary.content.company_measure)
  has_targets: has_conditions and has_company_measure
  has_reserve: default(least(plan_reserve) > 0, false)
tables:
  required-items:
    # Drafts of that time dealt with change and termination among the events.
    - source: trial
      article: 13
      limits:
        required_items: [purpose, scope, quantity, allocation, schedule, price, conditions, procedure, adjustment, events, duties]
    - source: measures
      article: 9
      limits:
        required_items: [purpose, scope, quantity, allocation, schedule, price, conditions, procedure, adjustment, accounting,
          changes, events, disputes, duties]
words:
  summary: [purpose, scope, quantity, allocation, schedule, price, conditions]
  levels:
    company: {zh: 公司业绩指标, en: a measure of the company's results}
    individual: {zh: 个人绩效指标, en: a measure of each person's performance}
law: required-items
checks:
  # The items of the plan.
  - only_if: filing.kind == 'draft'
    for_each: key in incomplete_items if is_absent(key)
    message: &absent {zh: "草案未载明{name_of(key)}。", en: "The draft doesn't state {name_of(key)}."}
    help: &add {zh: 请补充该项内容。, en: Add it.}
  - only_if: filing.kind == 'draft'
    for_each: key in incomplete_items if not is_absent(key)
    severity: warning
    message:
      zh: 就{name_of(key)}，草案正文中未找到：{parts_lacking(key)}。
      en: "On {name_of(key)}, the body of the draft seems to lack: {parts_lacking(key)}."
    help: &confirm {zh: 请核对草案，确未载明的，请予补充。, en: "Check, and add what is missing."}
  - only_if: filing.kind == 'summary'
    for_each: key in words.summary if is_absent(key)
    severity: warning
    message: {zh: "摘要未载明{name_of(key)}。", en: "The summary doesn't state {name_of(key)}."}
    help: *add
  # The undertakings.
  - law: &undertakings [{source: measures, article: 20}]
    only_if: filing.kind == 'draft'
    for_each: key in ['truth', 'refund'] if is_incomplete(key) and is_undertaking_absent(key)
    message: *absent
    help: *add
  - law: *undertakings
    only_if: filing.kind == 'draft'
    for_each: key in ['refund'] if is_incomplete(key) and not is_undertaking_absent(key)
    severity: warning
    message:
      zh: 草案提到披露不实时收回利益，但未找到{name_of(key)}。
      en: The draft speaks of recovering gains, but seems to lack {name_of(key)}.
    help: *confirm
  # An offer of assistance is reported by no-assistance.
  - law: [{source: measures, article: 21}]
    only_if: filing.kind == 'draft' and not default(plan.financial_assistance, false)
    for_each: key in ['assistance'] if is_incomplete(key)
    message: *absent
    help: *add
  # The performance conditions.
  - law:
      - {source: measures, article: 11, limits: {measures_for_all: false}}
      - {source: star-rules, article: "10.2", boards: [star], exception: true, limits: {measures_for_all: true}}
    only_if: has_conditions
    for_each: level in ['company', 'individual']
    let:
      measure: vocabulary.content.company_measure if level == 'company' else vocabulary.content.individual_measure
    when: limit.measures_for_all or any(is_manager(person) for person in people)
    require: text.has(measure)
    severity: warning
    message:
      zh: 本计划须以{words.levels[level]}作为行使权益的条件，草案中未找到。
      en: This plan needs {words.levels[level]} among its conditions, and none was found.
    help: *confirm
  - law: &each [{source: measures, article: 10}]
    only_if: has_targets
    for_each: award in awards if known(award.tranches)
    let: {unset: "targets.unset(award.instrument, count(award.tranches))"}
    require: count(unset) == 0
    severity: warning
    at: award.tranches[unset[0] - 1]
    message:
      zh: "{award.instrument}分{count(award.tranches)}期{release_name(award)}，未找到第{unset}期的业绩目标。"
      en: "{award.instrument} has {count(award.tranches)} periods, and no target was found for number {unset}."
    help: {zh: 为每一期分别设立条件。, en: Set conditions for each period.}
  - law: *each
    only_if: has_targets and has_reserve
    let:
      covers_reserve: text.has(vocabulary.content.reserve_target) or text.has(vocabulary.content.reserve_target_elsewhere)
      # Targets that don't single out the first grant apply to the reserve too.
      singles_out_first_grant: text.has(vocabulary.content.first_grant_target)
    require: covers_reserve or not singles_out_first_grant
    severity: warning
    subject: reserve
    at: text.find(vocabulary.content.first_grant_target)
    message: {zh: 业绩目标只针对首次授予，未找到预留部分的业绩目标。, en: "The targets are for the first grant, and none was found for the reserve."}
    help: {zh: 写明预留部分各期的目标，或写明与首次授予一致。, en: "Give the reserve's targets, or say that they are the first grant's."}
  - law: [{source: measures, article: 11, limits: {least_peers: 3}}]
    only_if: filing.kind == 'draft' and text.has(vocabulary.content.benchmark)
    let: {peers: targets.peers()}
    require: default(peers, lacking('peers', '对标企业名单', 'The list of peers')) >= limit.least_peers
    severity: warning
    subject: peers
    at: peers
    message:
      zh: 业绩目标以同行业公司为对照，但只找到{peers}家，不应少于{limit.least_peers}家。
      en: The targets are set against peers, but only {peers} can be found; the least is {limit.least_peers}.
    help:
      zh: 请将对照公司增加至不少于{limit.least_peers}家。
      en: Name at least {limit.least_peers} peers.
  - law: [{source: measures, article: 11}]
    only_if: has_targets
    require: text.has(vocabulary.content.reasons_for_measures)
    severity: note
    subject: reasons
    message:
      zh: 草案未说明考核指标的科学性和合理性；该说明须与草案同时披露。
      en: The draft doesn't explain why its measures are sound and reasonable. That must be published with it.
    help:
      zh: 请在草案中补充说明考核指标的科学性和合理性。
      en: Add to the draft why the measures are sound and reasonable.
examples:
  - name: a whole draft
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      ## 特别提示

      公司承诺披露文件不存在虚假记载。激励对象承诺，文件如有虚假记载，即返还所得。公司不提供财务资助。

      ## 第一章 目的

      留住骨干。

      ## 第二章 激励对象的确定依据和范围

      依法从员工中选定。

      ## 第三章 数量与分配

      股票来源为定向发行。本激励计划拟授予限制性股票100万股，占公司股本总额的1%，其中预留10万股。

      | 姓名 | 职务 | 获授数量（万股） | 占授予总量的比例 |
      |---|---|---|---|
      | 甲 | 董事 | 90 | 90% |
      | 预留 | | 10 | 10% |

      ## 第四章 有效期、授予日

      | 解除限售期 | 时间 | 比例 |
      |---|---|---|
      | 第一个解除限售期 | 自登记完成之日起12个月后的首个交易日起至24个月内的最后一个交易日止 | 50% |
      | 第二个解除限售期 | 自登记完成之日起24个月后的首个交易日起至36个月内的最后一个交易日止 | 50% |

      ## 第五章 授予价格

      授予价格为每股5元。

      ## 第六章 授予与解除限售的考核条件

      首次及预留部分的目标如下，兼顾了科学性和合理性：

      | 期间 | 目标 |
      |---|---|
      | 第一期 | 净利润增长10% |
      | 第二期 | 净利润增长20% |

      个人考核结果须为合格。

      ## 第七章 授予与解除限售的程序

      由董事会办理。

      ## 第八章 调整

      遇除权除息，调整后的数量和调整后的授予价格由董事会审议。

      ## 第九章 会计处理

      公允价值按收盘价确定，分期摊销。

      ## 第十章 计划的变更与终止

      由股东会决定。

      ## 第十一章 异动

      控制权变更或合并、分立不影响本计划。职务变更的照旧，辞职或身故的回购。

      ## 第十二章 公司与激励对象的权利义务

      依协议办理。纠纷交由法院裁判。
    expect: pass
  - {name: an item is absent, draft: *draft, edits: &dispute {纠纷交由法院裁判。: ""}, expect: error, says: 争端解决机制, cites: 第九条}
  - {name: a heading with nothing under it, draft: *draft, edits: {留住骨干。: ""}, expect: error, says: 目的}
  - name: no conditions at all are one finding
    draft: *draft
    edits: {授予与解除限售的考核条件: 其他, 个人考核结果须为合格。: ""}
    expect: error
  - {name: a part is absent, draft: *draft, edits: {或身故: ""}, expect: warning, says: 死亡}
  - {name: only in the front matter, draft: *draft, edits: {纠纷交由法院裁判。: "", 财务资助。: 财务资助。纠纷交由法院裁判。}, expect: warning}
  - {name: the trial measures asked for less, draft: *draft, as_of: 2016-08-12, edits: *dispute, expect: pass, cites: 第十三条}
  - {name: what they did ask for, draft: *draft, as_of: 2016-08-12, edits: {留住骨干。: ""}, expect: warning}
  - {name: a summary needs less, draft: *draft, edits: {（草案）: （草案）摘要, 纠纷交由法院裁判。: "", 公司不提供财务资助。: ""}, expect: pass}
  - {name: a summary needs the key terms, draft: *draft, edits: {（草案）: （草案）摘要, 留住骨干。: ""}, expect: warning, says: 摘要}
  - {name: the company's undertaking, draft: *draft, edits: {公司承诺披露文件不存在虚假记载。: ""}, expect: error, cites: 第二十条}
  - {name: the grantees', draft: *draft, edits: {激励对象承诺，文件如有虚假记载，即返还所得。: ""}, expect: error}
  - {name: a recovery is no undertaking, draft: *draft, edits: {即返还所得: 由董事会收回所得}, expect: warning}
  - {name: nor is a recovery by its article, draft: *draft, edits: {激励对象承诺，文件如有虚假记载，即返还所得: "\n\n有《管理办法》第二十条情形的，收回所得"}, expect: warning}
  - {name: no word on assistance, draft: *draft, edits: {公司不提供财务资助。: ""}, expect: error, cites: 第二十一条}
  - {name: assistance is another rule's, draft: *draft, edits: {公司不提供财务资助。: 公司为激励对象提供借款。}, expect: pass}
  - {name: a director with no individual measure, draft: *draft, edits: {个人考核结果须为合格。: ""}, expect: warning, cites: 第十一条}
  - {name: no company measure, draft: *draft, edits: {净利润增长10%: 另定, 净利润增长20%: 另定}, expect: warning, says: 公司业绩指标}
  - {name: staff need none, draft: *draft, set: {company.board: sse-main}, edits: &staff {个人考核结果须为合格。: "", "| 董事 |": "| 工程师 |"}, expect: pass}
  - {name: on STAR they do, draft: *draft, set: {company.board: star}, edits: *staff, expect: warning, cites: 第10.2条}
  - {name: a period with no target, draft: *draft, edits: {"| 第二期 | 净利润增长20% |": ""}, expect: warning, says: 第2期, cites: 第十条}
  - {name: a reserve with none, draft: *draft, edits: {首次及预留部分: 首次授予部分}, expect: warning, says: 预留部分}
  - {name: a reserve of one share, draft: *draft, set: {awards: [{instrument: restricted-1, reserve: 1}]}, edits: {首次及预留部分: 首次授予部分}, expect: warning}
  - {name: no reserve to set them for, draft: *draft, edits: {首次及预留部分: 首次授予部分, 其中预留10万股: 不设预留, "| 预留 | | 10 | 10% |": ""}, expect: pass}
  - {name: three peers, draft: *draft, edits: {个人考核: 增速不低于对标企业均值，对标企业共3家。个人考核}, expect: pass}
  - {name: two peers, draft: *draft, edits: {个人考核: 增速不低于对标企业均值，对标企业共2家。个人考核}, expect: warning, says: 只找到2家}
  - {name: peers that are not listed, draft: *draft, edits: {个人考核: 增速不低于对标企业均值。个人考核}, expect: unknown}
  - {name: no reasons for the measures, draft: *draft, edits: {，兼顾了科学性和合理性: ""}, expect: note}
  - {name: a plan file has no text, expect: not-applicable}
