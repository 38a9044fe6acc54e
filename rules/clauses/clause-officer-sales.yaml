format: 1
id: clause-officer-sales
group: clauses
title: {zh: 董事、高管的限售和短线交易条款合法, en: The draft's limits on officers' dealing are the law's}
about:
  zh: 董事、高级管理人员每年转让不得超过所持股份的25%，离职后半年内不得转让；6个月内反向买卖的收益归公司。
  en: >-
    Directors and officers sell at most 25% of their shares in a year, and none for 6 months after leaving. The gain
    from a purchase and a sale within 6 months belongs to the company.
severity: error
needs: draft
law:
  - {source: company-law, article: 160, limits: {yearly_sale_share: 25%, months_after_leaving: 6}}
checks:
  - for_each: amount in clause.amounts('yearly_sales', 'share')
    require: amount.value <= limit.yearly_sale_share and amount.bound not in ['at_least', 'over']
    subject: yearly sales
    message:
      zh: 草案对董事、高级管理人员每年转让股份的限制（{amount.words}）宽于法定的不超过{limit.yearly_sale_share:percent}。
      en: The draft's limit on an officer's yearly sales ("{amount.words}") is looser than the law's {limit.yearly_sale_share:percent} at most.
    help:
      zh: 改为不得超过{limit.yearly_sale_share:percent}。
      en: Make it no more than {limit.yearly_sale_share:percent}.
  - for_each: amount in clause.amounts('sales_after_leaving', 'wait')
    require: amount.months >= limit.months_after_leaving
    subject: after leaving
    message:
      zh: 草案规定离职后{amount.words}内不得转让，法定为{limit.months_after_leaving:months}。
      en: The draft bars sales for "{amount.words}" after leaving; the law says {limit.months_after_leaving:months}.
    help:
      zh: 改为半年。
      en: Make it {limit.months_after_leaving:months}.
  - for_each: statement in clause.find('sales_after_leaving') if all(amount.bound == 'at_most' for amount in statement.amounts['wait'])
    require: not any(act.is_allowed for act in statement.acts['sell'])
    subject: sale on leaving
    message:
      zh: 草案允许董事、高级管理人员离职后即转让股份。
      en: The draft lets a director or an officer sell on leaving.
    help:
      zh: 改为离职后半年内不得转让。
      en: Bar sales for {limit.months_after_leaving:months}.
  - for_each: amount in clause.amounts('short_swing', 'window')
    law: [{source: securities-law, article: 44, limits: {short_swing_months: 6}}]
    require: amount.months >= limit.short_swing_months
    subject: short swing
    message:
      zh: 草案的短线交易期间为{amount.words}，法定为{limit.short_swing_months:months}。
      en: The draft's short-swing period is "{amount.words}"; the law's is {limit.short_swing_months:months}.
    help:
      zh: 改为{limit.short_swing_months:months}。
      en: Make it {limit.short_swing_months:months}.
  - for_each: statement in clause.find('short_swing')
    law: [{source: securities-law, article: 44}]
    require: "'to_dealer' not in statement.says and not any(act.is_waived for act in statement.acts['recover'])"
    subject: gain
    message:
      zh: 草案把短线交易的收益留给了本人；该收益归公司所有，董事会应当收回。
      en: The draft leaves a short-swing gain with the dealer. It belongs to the company, and the board must recover it.
    help:
      zh: 改为收益归公司所有，由董事会收回。
      en: Give it to the company.
  - for_each: amount in clause.amounts('grant_after_sale', 'wait')
    law: [{source: securities-law, article: 44}]
    require: amount.months >= limit.short_swing_months
    severity: warning
    subject: deferred grant
    message:
      zh: 草案对减持后推迟授予只规定了{amount.words}，短于短线交易的{limit.short_swing_months:months}。
      en: The draft defers a grant after a sale by reference to "{amount.words}", where the short-swing period is {limit.short_swing_months:months}.
    help:
      zh: 改为{limit.short_swing_months:months}。
      en: Make it {limit.short_swing_months:months}.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    董事每年转让的股份不得超过所持股份的25%；离职后半年内不得转让所持股份。

    董事买入后6个月内卖出的，收益归公司。高管曾减持的，推迟六个月授予。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: more each year, edits: {25%: 26%}, expect: error}
  - {name: the wrong way round, edits: {超过: 低于}, expect: error}
  - {name: five months after leaving, edits: {半年: 五个月}, expect: error}
  - {name: no bar on leaving, edits: {半年内不得: 即可}, expect: error}
  - {name: a shorter swing, edits: {6个月: 5个月}, expect: error}
  - {name: the dealer keeps the gain, edits: {归公司: 归其本人}, expect: error}
  - {name: a shorter deferral, edits: {六个月: 五个月}, expect: warning}
  - {name: sales once the half year is over, edits: {半年内不得: 满半年后可以}, expect: pass}
  - {name: sales within it, edits: {半年内不得: 半年内可以}, expect: error}
  - {name: the former Company Law, as_of: 2024-06-30, edits: {25%: 26%}, expect: error, cites: 第一百四十一条}
  - {name: the present one, as_of: 2024-07-01, edits: {25%: 26%}, expect: error, cites: 第一百六十条}
  - {name: its first day, as_of: 2006-01-01, edits: {25%: 26%}, expect: error}
  - {name: before it, as_of: 2005-12-31, edits: {25%: 26%}, expect: not-applicable}
