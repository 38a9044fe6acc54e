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
    help:
      zh: 如非有意从严，请改为当时规定的天数。
      en: Unless the longer period is meant, use the days that the rules give.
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
    help:
      zh: 请补入遗漏的期间。
      en: Add the periods that are left out.
  - for_each: statement in clause.find('report_window') if any(amount.side == 'after' for amount in statement.amounts['length'])
    law: [{source: measures, article: 16}]
    require: any(amount.side != 'after' for amount in statement.amounts['length'])
    subject: direction
    message:
      zh: 草案把窗口期写在了报告公告之后；法定窗口期在公告之前。
      en: The draft bars the days after a report. The law bars those before it.
    help:
      zh: 改为“公告前”。
      en: Make it before publication.
  - for_each: statement in clause.find('report_window') if count(statement.amounts['length']) == 1
    law: [{source: measures, article: 16}]
    let:
      amount: statement.amounts['length'][0]
      needed: longest_of(statement.words, law.limit_on('blackout_days', add_days(last_draft_day, limit.signing_days)))
    # Calendar days in the usual words are judged above.
    when: not matches(statement.words, vocabulary.clauses.blackout.pattern) and known(needed)
    require: amount.fewest_days >= needed
    subject: working days
    message:
      zh: 草案规定的窗口期为{amount.words}，可能短于法定的{needed:days}。
      en: The draft bars "{amount.words}", which can be less than the {needed:days} that the law bars.
    help:
      zh: 按自然日写足法定天数。
      en: Give the law's number of calendar days.
  - for_each: choice in clause.choices('put_off_report', 'new_date')
    law: [{source: measures, article: 16}]
    require: "false"
    severity: warning
    subject: put off
    message:
      zh: 报告推迟公告的，草案自新的公告日倒算窗口期；应自原预约公告日倒算。
      en: Where a report is put off, the draft counts back from the new date. The window opens before the date first booked.
    help:
      zh: 改为自原预约公告日前起算。
      en: Count from the date first booked.
  - for_each: statement in clause.find('event_window')
    law: [{source: measures, article: 16}]
    require: "'on_disclosure' in statement.says and 'too_early' not in statement.says"
    subject: end of event
    message:
      zh: 草案的重大事件窗口期在依法披露之日前即告结束。
      en: The draft's blackout for a major event ends before the day of its disclosure.
    help:
      zh: 改为至依法披露之日止。
      en: Have it run through that day.
  - for_each: statement in clause.find('event_window')
    law: [{source: measures, article: 16}]
    require: "'on_event' in statement.says and 'on_deciding' in statement.says"
    severity: warning
    subject: start of event
    message:
      zh: 草案的重大事件窗口期未同时自事件发生之日和进入决策程序之日起算。
      en: The draft's blackout for a major event doesn't open both when it happens and when it comes up for decision.
    help:
      zh: 改为“自重大事件发生之日或者进入决策程序之日”。
      en: Name both days.
  - for_each: statement in clause.find('event_window') if limit.event_trading_days > 0
    law: [{source: measures, article: 16}]
    require: any(amount.value >= limit.event_trading_days for amount in statement.amounts['tail'])
    severity: warning
    subject: after event
    message:
      zh: 当时重大事件的窗口期至披露后{limit.event_trading_days}个交易日，草案的较短。
      en: At the draft's date a major event's blackout ran for {limit.event_trading_days} trading days after disclosure. The draft's is shorter.
    help:
      zh: 补足披露后的交易日。
      en: Add those days.
  - for_each: act in [act for name in ['blackouts', 'dealing_in_blackout'] for act in clause.acts(name, 'deal')]
    law: [{source: measures, article: 16}]
    require: not act.is_allowed
    subject: allowed
    message:
      zh: 草案称“{act.words}”；窗口期内不得授予限制性股票或行使权益。
      en: The draft says "{act.words}", but nothing may be granted or released in a blackout.
    help:
      zh: 改为“不得”。
      en: Bar it.
  - for_each: ["statement in clause.find('blackouts')", "item in statement.items['periods'] if count(item.names) > 0"]
    law: [{source: measures, article: 16}]
    require: not item.has_proviso
    subject: exception
    message:
      zh: 草案在窗口期“{item.words}”中增设了例外。
      en: "The draft makes an exception to a blackout: \"{item.words}\"."
    help:
      zh: 删去该例外。
      en: Delete it.
  - for_each: statement in clause.find('blackouts')
    law: [{source: measures, article: 16}]
    let: 
      # A report that the draft names nowhere has its finding above.
      expected: "[kind for hit in text.find(vocabulary.clauses.blackout_named) for kind in reports_in(hit.words, limit.blackout_days)]"
      dropped: "[words.names[kind] for kind in keys(words.names) if (kind in expected or kind == 'event') and kind not in statement.says]"
    also: statement.items['periods']
    require: count(dropped) == 0
    severity: warning
    subject: list
    message:
      zh: 草案此处列举的窗口期遗漏了：{dropped}。
      en: "This list of blackouts leaves out: {dropped}."
    help:
      zh: 逐项补齐。
      en: List them all.
words:
  names:
    annual: {zh: 年度报告, en: annual reports}
    half-year: {zh: 半年度报告, en: half-year reports}
    quarterly: {zh: 季度报告, en: quarterly reports}
    forecast: {zh: 业绩预告, en: forecasts}
    flash: {zh: 业绩快报, en: flash reports}
    event: {zh: 重大事件, en: major events}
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
  - name: a whole list
    draft: &list |
      # 样本股份有限公司股票期权激励计划（草案）

      本激励计划拟向激励对象授予股票期权100万份，行权价格为每股5元。

      不得在下列期间行权：1、年报、半年报公告前15日（推迟的，自原预约日起算）；2、季报、业绩预告、快报公告前5日；3、自有较大影响的重大事件发生或进入决策程序之日至披露之日。
    expect: pass
  - {name: after a report, edits: {公告前5日: 公告后5日}, draft: *list, expect: error}
  - {name: too few trading days, edits: {前15日: 前10个交易日}, draft: *list, expect: error}
  - {name: enough trading days, edits: {前15日: 前11个交易日}, draft: *list, expect: pass}
  - {name: counted from the new date, edits: {原预约日: 实际公告日前15日}, draft: *list, expect: warning}
  - {name: an event that ends at the decision, edits: {至披露之日: 至董事会决议之日}, draft: *list, expect: error}
  - {name: an event that opens late, edits: {或进入决策程序: ""}, draft: *list, expect: warning}
  - {name: exercise is allowed, edits: {不得: 可以}, draft: *list, expect: error}
  - {name: an exception, edits: {前5日: 前5日，董事会同意的除外}, draft: *list, expect: error}
  - {name: no major events, edits: {；3、自有较大影响的重大事件发生或进入决策程序之日至披露之日: ""}, draft: *list, expect: warning}
  - {name: a week, edits: {前15日: 前一周}, draft: *list, expect: error}
  - {name: too few days in other words, edits: {半年报公告前15日: 半年报出具前的至少10天}, draft: *list, expect: error}
  - {name: a period of its own may have an exception, edits: {至披露之日: 至披露之日；4、盘点期间，董事会同意的除外}, draft: *list, expect: pass}
  - {name: one list of two drops a report, edits: {至披露之日。: 至披露之日。不得在下列期间授予：1、年报、半年报公告前15日；2、业绩预告、快报公告前5日；3、重大事件期间。}, draft: *list, expect: warning, says: 季度报告}
  - name: two trading days after an event in 2021
    draft: *list
    set: {plan.announced: 2021-06-01}
    edits: {2、季报、: 2、, 年报、半年报公告前15日: 年报、半年报、季报公告前30日, 前5日: 前10日, 披露之日: 披露后2个交易日}
    expect: pass
  - name: one day after it
    draft: *list
    set: {plan.announced: 2021-06-01}
    edits: {2、季报、: 2、, 年报、半年报公告前15日: 年报、半年报、季报公告前30日, 前5日: 前10日, 披露之日: 披露后1个交易日}
    expect: warning
