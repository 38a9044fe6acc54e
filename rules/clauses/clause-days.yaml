format: 1
id: clause-days
group: clauses
title: {zh: 授予日、可行权日为交易日，归属前任职满12个月, en: "Grants and releases fall on trading days, after enough service"}
about:
  zh: 授予日和可行权日必须为交易日。第二类限制性股票以任职期限为归属条件的，不足12个月时给予警告，因为归属后不设限售期以此为前提。
  en: >-
    The day of a grant or an exercise must be a trading day. Where class 2 stock requires service before vesting, less
    than 12 months is a warning, since only that much lets it go without a lock-up.
severity: error
needs: draft
law:
  - {source: measures, article: 72}
terms:
  clause_moves_the_day: any(act.is_open for act in clause.acts('trading_day', 'move'))
checks:
  - for_each: act in clause.acts('trading_day', 'is_trading_day')
    require: act.is_done or (act.force == 'does_not' and clause_moves_the_day)
    subject: trading day
    message:
      zh: 草案称“{act.words}”；授予日、可行权日必须为交易日。
      en: The draft says "{act.words}", but the day of a grant or an exercise must be a trading day.
    help:
      zh: 改为必须为交易日，遇非交易日顺延。
      en: Require a trading day, and move any other to the next.
  - for_each: act in clause.acts('trading_day', 'move')
    require: act.is_open
    subject: trading day
    message:
      zh: 草案称遇非交易日“{act.words}”；授予日、可行权日必须为交易日。
      en: Of a day without trading the draft says "{act.words}", but the day of a grant or an exercise must be a trading day.
    help:
      zh: 改为顺延至其后的第一个交易日。
      en: Move it to the next trading day.
  - for_each: amount in clause.amounts('service_before_vesting', 'service')
    law: [{source: star-rules, article: "10.7", boards: [star], limits: {months_of_service: 12}}, {source: chinext-rules, article: 8.4.6, boards: [chinext], limits: {months_of_service: 12}}]
    require: amount.months >= limit.months_of_service
    severity: warning
    subject: service
    message:
      zh: 草案要求归属前任职{amount.words}；满{limit.months_of_service:months}的，归属后方可不设限售期。
      en: The draft asks for "{amount.words}" of service before vesting. Only {limit.months_of_service:months} lets the shares go without a lock-up.
    help:
      zh: 改为{limit.months_of_service:months}以上。
      en: Make it at least {limit.months_of_service:months}.
example_base:
  set: {company.board: star}
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    授予日必须为交易日，该日为非交易日的，予以顺延。每批股票归属前，须有12个月以上的任职期限。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: any day, edits: {必须为交易日: 可以为任一自然日}, expect: error}
  - {name: the day is not moved, edits: {予以: 不作}, expect: error}
  - {name: twelve months on ChiNext, set: {company.board: chinext}, expect: pass}
  - {name: eleven months on STAR, edits: {12个月: 11个月}, expect: warning}
  - {name: eleven months on ChiNext, edits: {12个月: 11个月}, set: {company.board: chinext}, expect: warning}
