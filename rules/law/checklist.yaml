# The order of the checklist: by group, then as in `order`, then by id.
groups:
  size: {zh: 权益数量, en: Size}
  price: {zh: 价格, en: Price}
  schedule: {zh: 期限与分期安排, en: Schedule}
  parties: {zh: 主体资格, en: Parties}
  timeline: {zh: 实施时间, en: Timeline}
  targets: {zh: 业绩考核, en: Performance targets}
  figures: {zh: 数据与计算, en: Figures}
  accounting: {zh: 会计处理, en: Accounting}
  clauses: {zh: 条款, en: Clauses}
  text: {zh: 内容与版本, en: Text and versions}
  slips: {zh: 文字疏漏, en: Drafting slips}
  state: {zh: 国有控股, en: State control}
  papers: {zh: 配套文件, en: Papers filed with the plan}
  queries: {zh: 问询风险, en: Likely queries}
  house: {zh: 内部规则, en: House rules}
order: [pool-cap, person-cap, reserve-cap, term-cap, term-covers-schedule, first-lock, tranche-length, tranche-share,
  tranche-sum, tranche-overlap, company-bar, excluded-role, excluded-holder, barred-person, date-order, posting-period,
  review-disclosure, cooling-off, grant-trading-day, grant-blackout, grant-deadline, grant-size, grant-price,
  missing-fact, stated-total, stated-percentage, conflicting-figure, adjustment-formula, required-content, state-lock]
# The ids of the first release, which a firm's rule has never been able to take. Don't add to them: a firm may already
# be using the id of any later rule, and then its own rule runs in place of ours.
reserved_ids: [adjustment-formula, amendment-changes, amendment-limit, barred-person, board-code, buyback-price,
  clause-blackout, clause-cap, clause-grant-deadline, clause-posting, clause-reserve-deadline, company-bar,
  conflicting-figure, cooling-off, excluded-holder, excluded-role, expense-table, first-lock, grant-blackout,
  grant-deadline, grant-trading-day, instrument-board, law-date, missing-fact, misspelt-term, no-assistance,
  no-deferral, numbering, person-cap, pool-cap, posting-period, price-floor, price-par, required-content, reserve-cap,
  reserve-deadline, review-disclosure, roster-mismatch, short-swing, stale-text, state-board, state-content,
  state-first-plan, state-lock, state-pool, state-price, state-retention, state-spread, state-term, stated-average,
  stated-percentage, stated-total, summary-mismatch, term-cap, term-covers-schedule, tranche-length, tranche-overlap,
  tranche-share, tranche-sum, unlisted-grantee, wrong-vocabulary]
