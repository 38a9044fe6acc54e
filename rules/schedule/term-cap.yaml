format: 1
id: term-cap
group: schedule
title: {zh: 有效期不超过10年, en: The plan lasts at most 10 years}
about:
  zh: 有效期自首次授予权益日起不得超过10年。草案中对有效期的每一处表述都须符合。
  en: The plan runs for at most 10 years from its first grant. Every statement of the term in a draft is held to this.
severity: error
law:
  - {source: trial, article: 22, instruments: [option, sar], limits: {term_months: 120}}
  - {source: measures, article: 13, limits: {term_months: 120}}
subject: plan
at: term
message:
  zh: 本计划的有效期为{term:months}，而法定上限为{limit.term_months:months}。
  en: The term is {term:months}; the most is {limit.term_months}.
help:
  zh: 将有效期缩短至{limit.term_months:months}以内。
  en: Shorten it to {limit.term_months:months} or less.
checks:
  - for_each: term in statements(plan.term_months)
    require: term <= limit.term_months
    unit: months
    label: {zh: 有效期, en: Term}
  - for_each: [award in awards if known(award.term_months), term in statements(award.term_months)]
    require: term <= limit.term_months
  - only_if: not known(plan.term_months)
    for_each: [award in awards, tranche in award.tranches]
    let:
      term: bounded(plan.term_months, tranche.to, plan.term_months)
    require: term <= limit.term_months
    at: tranche.to
  - needs: draft
    for_each: [award in awards, "stated_term in evidence.on_schedule('term', award)"]
    let:
      term: stated_term.value
    when: not default(plan.term_months > limit.term_months, false)
    require: term <= limit.term_months
    at: stated_term
  - {needs: draft, unread: "evidence.unread_on_schedule(vocabulary.releases.lengths_of_terms)"}
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.releases.term_in_other_words)"}
examples:
  - {name: no term and a period to month 121, set: {plan.term_months: null, awards.0.tranches.1.to: 121}, expect: error}
  - {name: no term and a period to month 120, set: {plan.term_months: null, awards.0.tranches.1.to: 120}, expect: unknown}
  - {name: exactly ten years, set: {plan.term_months: 10年, awards.0.term_months: 120}, expect: pass, cites: 第十三条}
  - {name: a month more, set: {plan.term_months: 121}, expect: error}
  - {name: an instrument's own term, set: {awards.0.term_months: 121}, expect: error}
  - {name: the term is not given, set: {plan.term_months: null}, expect: unknown}
  - {name: an old option at ten years, as_of: 2014-06-03, set: {awards.0.instrument: option, plan.term_months: 120}, expect: pass}
  - {name: an old option over it, as_of: 2014-06-03, set: {awards.0.instrument: option, plan.term_months: 121}, expect: warning}
  - name: a draft with nothing but its table
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票100万股，有效期为72个月。

      | 解除限售期 | 时间 | 解除限售比例 |
      |---|---|---|
      | 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 50% |
      | 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 50% |

      其他安排另行约定。
    expect: pass
  - {name: a sentence at ten years, draft: *draft, edits: {其他安排另行约定: 本计划的实施期限为十年}, expect: pass}
  - {name: a sentence over it, draft: *draft, edits: {其他安排另行约定: 本计划的实施期限为121个月}, expect: error}
  - {name: the same beside a term at the limit, draft: *draft, edits: {72个月: 120个月, 其他安排另行约定: 本计划的实施期限为121个月}, expect: error}
  - {name: an extension, draft: *draft, edits: {其他安排另行约定: 有效期可延长两年}, expect: unknown}
