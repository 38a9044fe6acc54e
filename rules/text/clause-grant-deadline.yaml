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
  deadline_clauses: "[hit for hit in text.find(vocabulary.clauses.grant_deadline) if known(hit.numbers[0])]"
  # As many months as the reserve is allowed are taken to be the reserve's, though the paragraph does not say so.
  is_for_first_grant(hit): known(hit.numbers[0]) and hit.numbers[0] != default(limit.reserve_months, 0)
subject: deadline
at: hit.numbers[0]
help: {zh: "法定期限为{limit.grant_days:days}。", en: "The law allows {limit.grant_days:days}."}
checks:
  - for_each: hit in deadline_clauses
    let:
      days: clause_days(hit)
      # A draft that bears only its month may date from after a change in that month, which its day would tell.
      within_later_limit: days <= law.limit_on('grant_days', last_draft_day) and draft_day
    require: days <= limit.grant_days or within_later_limit
    message:
      zh: 草案规定的授予期限达{days:days}（按自然日计），长于法定的{limit.grant_days:days}。
      en: The draft allows {days:days} by the calendar for the grant; the most is {limit.grant_days}.
  - for_each: hit in deadline_clauses
    let:
      days: clause_days(hit)
    when: days < limit.grant_days
    require: "false"
    severity: note
    message:
      zh: 草案规定的授予期限为{days:days}，短于法定的{limit.grant_days:days}；公司须受其约束。
      en: The draft allows {days:days} for the grant, where the law allows {limit.grant_days}. The shorter time will bind.
  # Months are only roughly so many days, so this is a warning.
  - for_each: hit in text.find(vocabulary.clauses.grant_months) if is_for_first_grant(hit)
    let:
      days: hit.numbers[0] * 30
    require: days <= limit.grant_days
    severity: warning
    message:
      zh: 草案规定在{hit.numbers[0]:months}内授予；除预留部分外，法定期限为{limit.grant_days:days}。
      en: The draft allows {hit.numbers[0]:months} for the grant; but for the reserve, the most is {limit.grant_days:days}.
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
  - {name: fifty-nine, draft: *draft, edits: {60日: 59日}, expect: note}
  - {name: sixty working days, draft: *draft, edits: {60日: 60个工作日}, expect: error, says: 82日}
  - {name: forty-five working days, draft: *draft, edits: {60日: 45个工作日}, expect: error, says: 61日}
  - {name: forty-six working days, draft: *draft, edits: {60日: 46个工作日}, expect: error, says: 64日}
  - {name: forty-four working days, draft: *draft, edits: {60日: 44个工作日}, expect: pass}
  - {name: a time for something else, draft: *draft, edits: {本计划终止。: 本计划终止。激励对象应在授予条件成就后90日内缴足授予款。}, expect: pass}
  - {name: thirty under the memorandum, draft: *draft, as_of: 2016-08-12, edits: {60日: 30日, 六十日: 三十日}, expect: pass}
  - {name: sixty under it, draft: *draft, as_of: 2016-08-12, expect: warning}
  - {name: dated only by the month of the change, draft: *draft, edits: {（草案）: "（草案）\n\n2016年8月"}, expect: unknown}
  - {name: no deadline is given, draft: *draft, edits: {60日内: 尽快, 未能在六十日内: 未能按时}, expect: not-applicable}
