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
  is_long_enough(amount): amount.fewest_days >= limit.posting_days and amount.bound not in ['at_most', 'under']
checks:
  - for_each: amount in clause.amounts('posting', 'length')
    require: is_long_enough(amount)
    subject: posting
    message:
      zh: 草案规定的公示期（{amount.words}）可能少于法定的{limit.posting_days:days}。
      en: The draft's time for posting the names ("{amount.words}") can be less than the law's {limit.posting_days:days}.
    help: {zh: "改为不少于{limit.posting_days}天。", en: "Make it at least {limit.posting_days:days}."}
  - for_each: hit in review_clauses if not matches(hit.words, vocabulary.clauses.gives_range)
    let: {days: clause_days(hit)}
    require: days >= limit.review_days
    at: hit.numbers[0]
    severity: warning
    subject: review
    message: &late
      zh: 草案允许在股东会前{days:days}才披露名单审核意见，法定为前{limit.review_days:days}。
      en: The draft lets the review of the names be disclosed {days:days} before the meeting; the law says {limit.review_days}.
    help: &disclose_sooner
      zh: 请改为在股东会审议前{limit.review_days:days}披露。
      en: Have it disclosed {limit.review_days:days} before the meeting.
  # A range lets the company comply, though its near end is too late.
  - for_each: hit in review_clauses if matches(hit.words, vocabulary.clauses.gives_range)
    let: {days: clause_days(hit)}
    require: days >= limit.review_days
    at: hit.numbers[0]
    severity: note
    subject: review
    message: *late
    help: *disclose_sooner
  - for_each: choice in clause.choices('review_disclosure', 'too_late')
    require: "false"
    subject: review
    message:
      zh: 草案把名单审核意见的披露放在了股东会当日或之后；法定为会前{limit.review_days:days}。
      en: The draft has the review of the names disclosed at or after the meeting; the law says {limit.review_days:days} before it.
    help:
      zh: 改为股东会审议前{limit.review_days:days}披露。
      en: Disclose it {limit.review_days:days} before the meeting.
  - for_each: choice in clause.choices('posting', 'after_meeting')
    require: "false"
    subject: posting after
    message:
      zh: 草案把名单公示放在了股东会之后。
      en: The draft has the names posted after the meeting.
    help:
      zh: 改为召开股东会前公示。
      en: Post them before it.
  - for_each: act in [act for slot in [clause.acts('posting', 'post'), clause.acts('review_disclosure', 'disclose')] for act in slot]
    require: act.is_open
    subject: no posting
    message:
      zh: 草案称“{act.words}”；名单应当公示，审核情况应当披露。
      en: The draft says "{act.words}", but the names must be posted, and their review disclosed.
    help:
      zh: 恢复该程序。
      en: Restore that step.
  - for_each: amount in clause.odd_amounts('posting', 'length')
    only_if: all(is_long_enough(amount) for amount in clause.amounts('posting', 'length'))
    require: "false"
    severity: warning
    subject: two lengths
    message:
      zh: 草案此处的公示期为{amount.words}，与别处不一致。
      en: The draft posts the names for "{amount.words}" here, and for another time elsewhere.
    help:
      zh: 统一各处的公示期。
      en: Give one length throughout.
examples:
  - name: ten days and five
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。

      名单在公司内部张贴，公示期不少于十天。公司于股东会召开前5日披露审核及公示的结果。
    expect: pass
    cites: 第三十六条
  - {name: nine days, draft: *draft, edits: {十天: 9天}, expect: error, says: 9天}
  - {name: fifteen, draft: *draft, edits: {十天: 十五日}, expect: pass}
  - {name: eight working days, draft: *draft, edits: {十天: 8个工作日}, expect: pass}
  - {name: five working days, draft: *draft, edits: {十天: 5个工作日}, expect: error, says: 5个工作日}
  - {name: the figure comes first, draft: *draft, edits: {公示期不少于十天: 进行为期7天的公示}, expect: error}
  - {name: the review four days ahead, draft: *draft, edits: {前5日: 前4日}, expect: warning}
  - {name: three to five days ahead, draft: *draft, edits: {前5日: 前3至5日}, expect: note}
  - {name: five to seven, draft: *draft, edits: {前5日: 前5至7日}, expect: pass}
  - {name: before the Measures, draft: *draft, as_of: 2016-08-12, edits: {十天: 3天}, expect: not-applicable}
  - {name: a week, edits: {十天: 一周}, draft: *draft, expect: error}
  - {name: two weeks, edits: {十天: 两周}, draft: *draft, expect: pass}
  - {name: ten days at most, edits: {不少于: 不超过}, draft: *draft, expect: error}
  - {name: the review after the meeting, edits: {前5日: 后5日内}, draft: *draft, expect: error}
  - {name: posted after the meeting, edits: {名单在公司内部张贴: 股东会召开后，名单在内部公示}, draft: *draft, expect: error}
  - {name: not posted, edits: {在公司内部张贴，公示期不少于十天: 无需公示}, draft: *draft, expect: error}
  - {name: two lengths, edits: {的结果。: 的结果。名单的公示期为十五天。}, draft: *draft, expect: warning}
