format: 1
id: clause-reserve-deadline
group: text
title: {zh: 草案规定的预留授予期限不长于法定期限, en: The draft's time for the reserve is no longer than the law's}
about:
  zh: 草案写明的明确预留授予对象的期限，不得长于法定期限，且应自股东会审议通过起算，而非自首次授予起算。更短的只作提示。
  en: >-
    The time that a draft allows for naming the reserve's grantees is no longer than the law's, and runs from
    shareholders' approval, not from the first grant. A shorter time is a note.
severity: error
needs: draft
law:
  - {source: measures, article: 15}
terms:
  # The time after which the reserve lapses, 超过……, names no start.
  runs_from_grant(statement, amount): "'first_grant' in statement.says and 'approval' not in statement.says and amount.bound != 'over'"
  reserve_times: >-
    [amount for statement in clause.find('time_for_reserve') for amount in statement.amounts['time'] if not runs_from_grant(statement, amount)]
  short_reserve_times: "[amount for amount in reserve_times if amount.months < limit.reserve_months]"
  is_reserve_time_restated: any(other.months == limit.reserve_months for other in reserve_times)
let:
  months: amount.months
subject: reserve
at: amount.value
help:
  zh: 改为自股东会审议通过后{limit.reserve_months:months}内明确授予对象，逾期失效。
  en: Have the grantees named within {limit.reserve_months:months} of approval, and the reserve lapse after that.
checks:
  - for_each: amount in reserve_times
    require: months <= limit.reserve_months
    message:
      zh: 草案规定预留权益在{months:months}内授予，长于法定的{limit.reserve_months:months}。
      en: The draft allows {months:months} for the reserve; the most is {limit.reserve_months}.
  - for_each: amount in short_reserve_times
    when: not is_reserve_time_restated
    require: "false"
    severity: note
    message:
      zh: 草案规定预留权益在{months:months}内授予，短于法定的{limit.reserve_months:months}；公司须受其约束。
      en: The draft allows {months:months} for the reserve, where the law allows {limit.reserve_months}. The shorter time will bind.
  - for_each: amount in short_reserve_times
    when: is_reserve_time_restated
    require: "false"
    severity: warning
    message:
      zh: 草案此处的预留授予期限为{months:months}，别处为{limit.reserve_months:months}。
      en: The draft allows {months:months} for the reserve here, and {limit.reserve_months:months} elsewhere.
    help: {zh: 统一各处的期限。, en: Give one time throughout.}
  # The first grant follows approval, so the full time from the grant is too long.
  - for_each: ["statement in clause.find('time_for_reserve')", "amount in statement.amounts['time'] if runs_from_grant(statement, amount)"]
    require: months < limit.reserve_months
    # An undated draft may be older than the Measures, when this was the practice.
    unless: not stated(plan.announced)
    message:
      zh: 草案的预留授予期限（{months:months}）自首次授予起算；法定期限自股东会审议通过起算，届满更早。
      en: The draft counts the reserve's {months:months} from the first grant. The law counts from approval, which is earlier.
examples:
  - name: twelve months from approval
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。

      预留部分的人选应于股东会批准本计划后12个月内确定，超过十二个月未确定的即失效。
    expect: pass
    cites: 第十五条
  - {name: thirteen, draft: *draft, edits: {后12个月内: 后13个月内}, expect: error, says: 13个月}
  - {name: the lapse comes later, draft: *draft, edits: {十二个月: 十八个月}, expect: error}
  - {name: a year, draft: *draft, edits: {12个月内: 一年内}, expect: pass}
  - {name: a calendar year is no period, draft: *draft, edits: {12个月内: 在2026年内}, expect: pass}
  - {name: two years, draft: *draft, edits: {12个月内: 两年内}, expect: error, says: 24个月}
  - {name: eleven, draft: *draft, edits: {12个月内: 11个月内, 十二个月: 十一个月}, expect: note}
  - {name: eleven and twelve, draft: *draft, edits: {12个月内: 11个月内}, expect: warning, says: 别处}
  - {name: twelve from the first grant, draft: *draft, set: {plan.announced: 2016-08-13}, edits: &grant {股东会批准本计划后: 首次授予日后}, expect: error}
  - {name: eleven from the first grant, draft: *draft, edits: {股东会批准本计划后12: 首次授予日后11}, expect: pass}
  - {name: the same in an undated draft, draft: *draft, edits: *grant, expect: warning}
  - {name: the same before the Measures, draft: *draft, set: {plan.announced: 2016-08-12}, edits: *grant, expect: not-applicable}
  - {name: no reserve, draft: *draft, edits: {预留部分: 其他}, expect: not-applicable}
  - {name: a year and a half, draft: *draft, edits: {12个月内: 一年半内}, expect: error, says: 18个月}
