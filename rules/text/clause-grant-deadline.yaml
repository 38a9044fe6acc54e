format: 1
id: clause-grant-deadline
group: text
title: {zh: 草案规定的授予期限不长于法定期限, en: The draft's grant deadline is no longer than the law's}
about:
  zh: 草案写明的自股东会通过（或授予条件成就）至完成授予的期限，不得长于法定期限。法定期限按自然日计，写作工作日的即更长。更短的只作提示。
  en: >-
    The time that a draft allows from approval, or from the grant conditions being met, to the grant is no longer than
    the law's. That is in calendar days, so as many working days are too long. A shorter time is a note.
severity: error
needs: draft
law:
  - {source: memo-1, article: 第六项}
  - {source: measures, article: 42}
terms:
  # As many months as the reserve is allowed are taken to be the reserve's, though the sentence does not say so.
  is_for_first_grant(amount): amount.months != default(limit.reserve_months, 0)
  sure_grant_times: clause.amounts('time_for_grant', 'usual_time')
  # Months are only roughly so many days, and in an unusual order of words the time may be of something else.
  likely_grant_times: >-
    [amount for statement in clause.find('time_for_grant') if statement.amounts['usual_time'] == []
    for amount in statement.amounts['time'] if is_for_first_grant(amount)]
  is_grant_time_restated: any(other.value == limit.grant_days for other in sure_grant_times)
let:
  days: amount.fewest_days
subject: deadline
at: amount.value
help: {zh: "请按法定期限改为{limit.grant_days:days}内。", en: "Write {limit.grant_days:days}, which is what the law allows."}
checks:
  - for_each: amount in sure_grant_times
    let:
      # A draft that bears only its month may date from after a change in that month, which its day would tell.
      within_later_limit: days <= law.limit_on('grant_days', last_draft_day) and draft_day
    require: days <= limit.grant_days or within_later_limit
    message:
      zh: 草案规定的授予期限达{days:days}（按自然日计），长于法定的{limit.grant_days:days}。
      en: The draft allows {days:days} by the calendar for the grant; the most is {limit.grant_days}.
  - for_each: amount in sure_grant_times
    when: days < limit.grant_days and not is_grant_time_restated
    require: "false"
    severity: note
    message:
      zh: 草案规定的授予期限为{days:days}，短于法定的{limit.grant_days:days}；公司须受其约束。
      en: The draft allows {days:days} for the grant, where the law allows {limit.grant_days}. The shorter time will bind.
  - for_each: amount in sure_grant_times
    when: days < limit.grant_days and is_grant_time_restated
    require: "false"
    severity: warning
    message:
      zh: 草案此处的授予期限为{amount.words}，别处为{limit.grant_days:days}。
      en: The draft allows "{amount.words}" for the grant here, and {limit.grant_days:days} elsewhere.
    help: {zh: 统一各处的期限。, en: Give one time throughout.}
  - for_each: amount in likely_grant_times
    require: days <= limit.grant_days
    severity: warning
    message:
      zh: 草案规定在{amount.words}内授予；除预留部分外，法定期限为{limit.grant_days:days}。
      en: The draft allows "{amount.words}" for the grant; but for the reserve, the most is {limit.grant_days:days}.
examples:
  - name: sixty days
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。

      董事会应于股东会批准本计划之日起60日内办妥授予和登记；未能在六十日内完成上述工作的，本计划终止。
    expect: pass
    cites: 第四十二条
  - {name: sixty-one, draft: *draft, edits: {60日: 61日}, expect: error, says: 61日}
  - {name: the second mention, draft: *draft, edits: {六十日: 九十日}, expect: error}
  - {name: both are one mistake, draft: *draft, edits: {60日: 90日, 六十日: 九十日}, expect: error}
  - {name: from the grant conditions, draft: *draft, edits: {股东会批准本计划之日起60日: 授予条件成就后90日}, expect: error}
  - {name: two months, draft: *draft, edits: {60日: 两个月}, expect: pass}
  - {name: three months, draft: *draft, edits: {60日: 三个月}, expect: warning}
  - {name: fifty-nine, draft: *draft, edits: {60日: 59日, 六十日: 五十九日}, expect: note}
  - {name: fifty-nine and sixty, draft: *draft, edits: {60日: 59日}, expect: warning, says: 别处}
  - {name: sixty working days, draft: *draft, edits: {60日: 60个工作日}, expect: error, says: 82日}
  - {name: forty-five working days, draft: *draft, edits: {60日: 45个工作日}, expect: error, says: 61日}
  - {name: forty-six working days, draft: *draft, edits: {60日: 46个工作日}, expect: error, says: 64日}
  - {name: forty-four working days, draft: *draft, edits: {60日: 44个工作日}, expect: pass}
  - {name: a time for something else, draft: *draft, edits: {本计划终止。: 本计划终止。激励对象应在授予条件成就后90日内缴足授予款。}, expect: pass}
  - {name: thirty under the memorandum, draft: *draft, as_of: 2016-08-12, edits: {60日: 30日, 六十日: 三十日}, expect: pass}
  - {name: sixty under it, draft: *draft, as_of: 2016-08-12, expect: warning}
  - {name: dated only by the month of the change, draft: *draft, edits: {（草案）: "（草案）\n\n2016年8月"}, expect: unknown}
  - {name: no deadline is given, draft: *draft, edits: {60日内: 尽快, 未能在六十日内: 未能按时}, expect: not-applicable}
  - {name: in another order, draft: *draft, edits: {董事会应于股东会批准本计划之日起60日内办妥授予和登记: 从股东会批准到完成授予不得超过90天}, expect: warning}
  - {name: the reserve's months, draft: *draft, edits: {60日: 12个月}, expect: pass}
  - {name: forty-four working days throughout, draft: *draft, edits: {60日: 44个工作日, 六十日: 44个工作日}, expect: pass}
