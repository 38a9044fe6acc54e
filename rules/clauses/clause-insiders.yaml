format: 1
id: clause-insiders
group: clauses
title: {zh: 内幕信息知情人的自查和排除合法, en: "Insiders' trades are reviewed, and insider dealers are left out"}
about:
  zh: 公司应对内幕信息知情人在草案公告前6个月内的买卖进行自查。知悉内幕信息而买卖股票，或泄露内幕信息导致内幕交易的，不得成为激励对象。
  en: >-
    The company reviews its insiders' trades of the 6 months before the draft. One who dealt on inside information, or
    leaked it to one who did, may not take part.
severity: error
needs: draft
law:
  - {source: measures, article: 37, limits: {insider_review_months: 6}}
checks:
  - for_each: amount in clause.amounts('insider_review', 'look_back')
    require: amount.months >= limit.insider_review_months and amount.side != 'after'
    subject: look back
    message:
      zh: 草案规定的自查期间（{amount.words}）未覆盖草案公告前{limit.insider_review_months:months}。
      en: The draft's review ("{amount.words}") doesn't cover the {limit.insider_review_months:months} before its publication.
    help:
      zh: 改为草案公告前{limit.insider_review_months:months}内。
      en: Make it the {limit.insider_review_months:months} before publication.
  - for_each: act in clause.acts('insider_review', 'review')
    require: act.is_open
    subject: review
    message:
      zh: 草案免除了对内幕信息知情人买卖股票的自查。
      en: The draft does without the review of insiders' trades.
    help:
      zh: 改为应当自查。
      en: Require the review.
  - for_each: act in clause.acts('insider_bar', 'take_part')
    require: not act.is_open
    subject: insider dealers
    message:
      zh: 草案称“{act.words}”；从事内幕交易或泄露内幕信息的人不得成为激励对象。
      en: The draft says "{act.words}", but one who dealt on or leaked inside information may not take part.
    help:
      zh: 改为“不得成为激励对象”。
      en: Bar them.
  - for_each: choice in clause.choices('insider_bar', 'by_consent')
    require: "false"
    subject: exception
    message:
      zh: 草案增设了例外“{choice.words}”；法定例外仅限于依法不属于内幕交易的情形。
      en: The draft adds the exception "{choice.words}". The only one in law is for a trade that is not insider dealing.
    help:
      zh: 删去该例外。
      en: Delete it.
example_base:
  draft: |
    # 样本股份有限公司限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元。

    公司应对知情人在草案公告前6个月内的交易进行自查。泄露内幕信息的，不得成为激励对象。
examples:
  - {name: the lawful wording, expect: pass}
  - {name: five months, edits: {6个月: 5个月}, expect: error}
  - {name: after the draft, edits: {公告前: 公告后}, expect: error}
  - {name: no review, edits: {应对: 无需对}, expect: error}
  - {name: a tipper may take part, edits: {不得: 仍可}, expect: error}
  - {name: with consent, edits: {成为激励对象: 成为激励对象，经董事会同意的除外}, expect: error}
