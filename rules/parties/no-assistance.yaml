format: 1
id: no-assistance
group: parties
title: {zh: 公司不为激励对象提供财务资助, en: The company gives no financial assistance}
about:
  zh: 公司不得为激励对象获取权益提供贷款、担保或其他财务资助。2025年3月27日起条文加上了“损害公司利益”，此后给予警告。
  en: >-
    The company may not lend the price, guarantee a loan or otherwise fund a grantee. Since 2025-03-27 the ban is
    qualified by harm to the company's interests, so it is a warning from then.
severity: error
law:
  - {source: trial, article: 10}
  - {source: measures, article: 21, until: 2025-03-26}
  - {source: measures, article: 21, from: 2025-03-27, severity: warning}
at: plan.financial_assistance
message: {zh: 公司为激励对象获取权益提供财务资助。, en: The company gives grantees financial assistance.}
help: {zh: 删去资助安排，由激励对象自筹资金。, en: "Remove it, and have grantees find their own funds."}
checks:
  - require: not plan.financial_assistance
  # The draft's own promise proves nothing, so it leaves the rule declared.
  - needs: draft
    when: default(not plan.financial_assistance and evidence.only_in_draft(plan.financial_assistance), false)
    require: lacking('plan.financial_assistance', '公司是否提供财务资助', 'Company gives financial assistance')
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.bans.assistance)"}
examples:
  - {name: none, expect: pass}
  - {name: the plan doesn't say, set: {plan.financial_assistance: null}, expect: unknown}
  - {name: the last day of the plain ban, as_of: 2025-03-26, set: {plan.financial_assistance: true}, expect: error}
  - {name: a day later, as_of: 2025-03-27, set: {plan.financial_assistance: true}, expect: warning}
  - {name: under the trial measures, as_of: 2014-06-03, set: {plan.financial_assistance: true}, expect: warning}
  - name: a draft's promise
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票100万股。公司不为激励对象提供贷款或其他财务资助。
    expect: declared
  - {name: a promise that the plan file confirms, draft: *draft, set: {plan.financial_assistance: false}, expect: pass}
  - {name: a promise and an advance, draft: *draft, edits: {财务资助。: 财务资助。公司可为激励对象垫付认购款。}, expect: warning}
  - {name: words that are not understood, draft: *draft, edits: {财务资助。: 财务资助。认购款可由他人垫付。}, expect: unknown}
