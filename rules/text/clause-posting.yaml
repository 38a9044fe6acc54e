format: 1
id: clause-posting
group: text
title: {zh: 草案规定的名单公示期不短于法定期间, en: The draft's posting of names is no shorter than the law's}
about:
  zh: 草案写明的激励对象公示期，以及在股东会前披露名单审核意见的天数，不得少于法定天数。常见的“前3至5日”只作提示。
  en: >-
    The days that a draft gives for posting the names, and for disclosing their review ahead of the meeting, are at
    least the law's. The common "3 to 5 days" is a note.
severity: error
needs: draft
law:
  - {source: measures, article: 36}
terms:
  review_clauses: "[hit for hit in text.find(vocabulary.clauses.review) if known(hit.numbers[0])]"
let:
  days: clause_days(hit)
at: hit.numbers[0]
checks:
  - for_each: hit in text.find(vocabulary.clauses.posting) if known(hit.numbers[0])
    require: days >= limit.posting_days
    subject: posting
    message:
      zh: 草案规定的公示期可短至{days:days}，不得少于{limit.posting_days:days}。
      en: The draft lets the names be posted for {days:days}; the least is {limit.posting_days}.
    help: {zh: "改为不少于{limit.posting_days}天。", en: "Make it at least {limit.posting_days:days}."}
  - for_each: hit in review_clauses if not matches(hit.words, vocabulary.clauses.gives_range)
    require: days >= limit.review_days
    severity: warning
    subject: review
    message: &late
      zh: 草案允许在股东会前{days:days}才披露名单审核意见，法定为前{limit.review_days:days}。
      en: The draft lets the review of the names be disclosed {days:days} before the meeting; the law says {limit.review_days}.
  # A range lets the company comply, though its near end is too late.
  - for_each: hit in review_clauses if matches(hit.words, vocabulary.clauses.gives_range)
    require: days >= limit.review_days
    severity: note
    subject: review
    message: *late
examples:
  - name: ten days and five
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。

      名单在公司内部张贴，公示期不少于十天。公司于股东会召开前5日披露审核及公示的结果。
    expect: pass
    cites: 第三十六条
  - {name: nine days, draft: *draft, edits: {十天: 9天}, expect: error, says: 9日}
  - {name: fifteen, draft: *draft, edits: {十天: 十五日}, expect: pass}
  - {name: eight working days, draft: *draft, edits: {十天: 8个工作日}, expect: pass}
  - {name: five working days, draft: *draft, edits: {十天: 5个工作日}, expect: error, says: 短至5日}
  - {name: the figure comes first, draft: *draft, edits: {公示期不少于十天: 进行为期7天的公示}, expect: error}
  - {name: the review four days ahead, draft: *draft, edits: {前5日: 前4日}, expect: warning}
  - {name: three to five days ahead, draft: *draft, edits: {前5日: 前3至5日}, expect: note}
  - {name: five to seven, draft: *draft, edits: {前5日: 前5至7日}, expect: pass}
  - {name: before the Measures, draft: *draft, as_of: 2016-08-12, edits: {十天: 3天}, expect: not-applicable}
