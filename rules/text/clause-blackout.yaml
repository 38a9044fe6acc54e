format: 1
id: clause-blackout
group: text
title: {zh: 草案规定的窗口期不短于法定期间, en: The draft's blackouts are no shorter than the law's}
about:
  zh: >-
    草案写明的报告公告前的天数，不得少于草案公告日的规定；更长的只作提示，只援引现行规定的不检查。
    规定放宽前7日内签署的草案，以及2022年1月5日前北交所公司的草案，只给予警告。
  en: >-
    The days that a draft bars before each report are at least those in force on its date. Longer ones are a note,
    and a bare reference to the rules in force is left alone. A draft signed within 7 days before the windows were
    shortened, or a Beijing company's before 2022-01-05, gets only a warning.
severity: error
needs: draft
law:
  - {source: trial, article: 26}
  - {source: measures, article: 16}
  - {source: measures, article: 16, boards: [bse], until: 2022-01-04, exception: true, severity: warning}
shows: [blackouts]
tables:
  # A draft is signed some days before it is published, and may already follow a rule that is about to take effect.
  signing: [{limits: {signing_days: 7}}]
terms:
  # The kinds of report that some words name, among those for which `days` gives a window.
  reports_in(words, days): "[kind for kind in keys(days) if matches(words, vocabulary.clauses.reports[kind])]"
  longest_of(words, days): max(days[kind] for kind in reports_in(words, days))
  # One figure for several reports must be long enough for each of them.
  blackout_on(hit, day): longest_of(hit.groups[0], law.limit_on('blackout_days', day))
  is_comparable(hit): known(hit.numbers[0]) and known(blackout_on(hit, law_date()))
  blackout_clauses: "[hit for hit in text.find(vocabulary.clauses.blackout) if is_comparable(hit)]"
checks:
  # Too short, even by the law of a few days later.
  - for_each: hit in blackout_clauses
    let: &window
      days: hit.numbers[0]
      needed: blackout_on(hit, law_date())
      latest_publication: add_days(last_draft_day, limit.signing_days)
      enough_once_published: days >= blackout_on(hit, latest_publication)
    require: enough_once_published
    subject: &subject "{reports_in(hit.groups[0], limit.blackout_days)[0]}"
    at: days
    message: &short
      zh: 草案规定的窗口期为公告前{days:days}，短于当时规定的{needed:days}。
      en: The draft bars {days:days} before publication, where the law of its date bars {needed}.
    help: {zh: "改为{needed:days}。", en: "Make it {needed:days}."}
  # Too short only on the day of signing. A draft that bears only its month may have been signed after the change.
  - for_each: hit in blackout_clauses
    let: *window
    when: days < needed and enough_once_published
    require: days >= blackout_on(hit, last_draft_day) and draft_day
    severity: warning
    subject: *subject
    at: days
    message: *short
    help: {zh: 该天数数日后才施行；请核对草案的公告日。, en: That figure came into force days later. Check when the draft was published.}
  - for_each: hit in blackout_clauses
    let: *window
    when: days > needed
    require: "false"
    severity: note
    subject: longer
    message:
      zh: 草案规定的窗口期长于当时的规定。这并不违法，但公司和激励对象须受其约束。
      en: The draft's blackouts are longer than the law of its date asks. That is lawful, but they will bind.
  # A draft that spells out its blackouts must list them all.
  - only_if: count(blackout_clauses) > 0
    let:
      mentions: text.find(vocabulary.clauses.blackout_named)
      named: "[kind for hit in mentions for kind in reports_in(hit.words, limit.blackout_days)]"
      omitted: "[words.names[kind] for kind in keys(limit.blackout_days) if kind not in named]"
    law: [{source: measures, article: 16}]
    require: count(omitted) == 0
    severity: warning
    at: blackout_clauses
    message:
      zh: 草案列举的窗口期遗漏了{omitted}公告前的期间。
      en: "The draft's list of blackouts leaves out the days before: {omitted}."
words:
  names:
    annual: {zh: 年度报告, en: annual reports}
    half-year: {zh: 半年度报告, en: half-year reports}
    quarterly: {zh: 季度报告, en: quarterly reports}
    forecast: {zh: 业绩预告, en: forecasts}
    flash: {zh: 业绩快报, en: flash reports}
examples:
  - name: the law's own days
    draft: &draft |
      # 样本股份有限公司限制性股票激励计划（草案）

      本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。

      授予须避开年度报告、半年度报告公告前十五日（推迟的，从原预约公告日前15日算至年度报告公告前1日），以及季度报告、业绩预告、业绩快报公告前5日。
    expect: pass
    cites: 第十六条
  - {name: a day short of the annual window, draft: *draft, edits: {十五日: 十四日}, expect: error, says: 改为15日}
  - {name: both figures of one window, draft: *draft, edits: {十五日: 十日, 前15日: 前10日}, expect: error}
  - {name: a day short of the quarterly window, draft: *draft, edits: {前5日: 前4日}, expect: error}
  - {name: a day longer, draft: *draft, edits: {前5日: 前6日}, expect: note}
  - {name: the former days, draft: *draft, edits: {十五日: 三十日, 前15日: 前30日, 前5日: 前10日}, expect: note}
  - {name: a report left out, draft: *draft, edits: {季度报告、: ""}, expect: warning, says: 季度报告}
  - {name: the day on which they were shortened, draft: *draft, set: {plan.announced: 2024-05-24}, expect: pass}
  - {name: the day before, draft: *draft, set: {plan.announced: 2024-05-23}, expect: warning, findings: 2}
  - {name: seven days before, draft: *draft, set: {plan.announced: 2024-05-17}, expect: warning, findings: 2}
  - {name: eight days before, draft: *draft, set: {plan.announced: 2024-05-16}, expect: error, findings: 2}
  - {name: dated only by that month, draft: *draft, edits: {（草案）: "（草案）\n\n2024年5月"}, expect: unknown, says: plan.announced}
  - {name: dated by the month before, draft: *draft, edits: {（草案）: "（草案）\n\n2024年4月"}, expect: error, findings: 2}
  - name: Beijing before the national rule followed
    draft: *draft
    set: {plan.announced: 2021-12-01, company.board: bse}
    edits: {十五日: 三十日, 前15日: 前30日, 前5日: 前10日}
    expect: warning
  - {name: Beijing on the last such day, draft: *draft, set: {plan.announced: 2022-01-04, company.board: bse}, expect: warning, findings: 2}
  - {name: Beijing on the next, draft: *draft, set: {plan.announced: 2022-01-05, company.board: bse}, expect: error, findings: 2}
  - {name: under the trial measures, draft: *draft, set: {plan.announced: 2014-06-03}, expect: warning, findings: 2}
  - name: no days are given
    draft: |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。

      不得在法律法规禁止的期间授予。
    expect: not-applicable
