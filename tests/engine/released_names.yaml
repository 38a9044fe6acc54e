# Every name that a rule file could use in the first release, with its type. It is a record: don't edit it.
# A record's name here is only a label, since a rule never writes it. Brackets hold a pattern's capturing groups.
filing: model.Filing
functions:
  sum:
    parameters: [list of number]
    required: 1
    result: number
  count:
    parameters: [list of any]
    required: 1
    result: number
  max:
    parameters: [list of any]
    required: 1
    result: any
  min:
    parameters: [list of any]
    required: 1
    result: any
  all:
    parameters: [list of truth]
    required: 1
    result: truth
  any:
    parameters: [list of truth]
    required: 1
    result: truth
  known:
    parameters: [any]
    required: 1
    result: truth
  default:
    parameters: [any, any]
    required: 2
    result: any
  stated:
    parameters: [any]
    required: 1
    result: truth
  bounded:
    parameters: [any, number, number]
    required: 3
    result: number
  lacking:
    parameters: [string, string, string]
    required: 3
    result: any
  least:
    parameters: [number]
    required: 1
    result: number
  agrees:
    parameters: [number, number]
    required: 2
    result: truth
  abs:
    parameters: [number]
    required: 1
    result: number
  round_up:
    parameters: [number, number]
    required: 2
    result: number
  round_down:
    parameters: [number, number]
    required: 2
    result: number
  printed:
    parameters: [any]
    required: 1
    result: string
  statements:
    parameters: [any]
    required: 1
    result: list of any
  values:
    parameters: [dict of any]
    required: 1
    result: list of any
  keys:
    parameters: [dict of any]
    required: 1
    result: list of any
  position:
    parameters: [any, list of any]
    required: 2
    result: number
  previous:
    parameters: [any, list of any]
    required: 2
    result: list of any
  join:
    parameters: [list of any]
    required: 1
    result: message
  matches:
    parameters: [string, any]
    required: 2
    result: truth
  add_days:
    parameters: [date, number]
    required: 2
    result: date
  add_months:
    parameters: [date, number]
    required: 2
    result: date
  days_between:
    parameters: [date, date]
    required: 2
    result: number
  law_date:
    parameters: []
    required: 0
    result: date
  is_trading_day:
    parameters: [date]
    required: 1
    result: truth
  is_provisional:
    parameters: [date]
    required: 1
    result: truth
  without:
    parameters: [string, any]
    required: 2
    result: string
  starts_with:
    parameters: [string, list of string]
    required: 2
    result: truth
  month_of:
    parameters: [date]
    required: 1
    result: number
  conflicts.found:
    parameters: []
    required: 0
    result: list of conflicts.Conflict
  content.states:
    parameters: [dict of any, truth]
    required: 1
    result: truth
  content.has_section:
    parameters: [any]
    required: 1
    result: truth
  expense.is_tabled:
    parameters: [model.Award]
    required: 1
    result: truth
  expense.spreads:
    parameters: [model.Award, number, number]
    required: 3
    result: list of expense.Spread
  expense.valuations:
    parameters: [model.Award]
    required: 1
    result: list of expense.Valuation
  formulas.read:
    parameters: [model.Document, dict of any]
    required: 2
    result: list of formulas.Formula
  grant_days.is_reserve:
    parameters: [model.Schedule]
    required: 1
    result: truth
  grant_days.bars:
    parameters: [date]
    required: 1
    result: list of grant_days.Bar
  grant_days.counted_days:
    parameters: [date, date]
    required: 2
    result: number
  grant_days.deadline:
    parameters: [date, number, truth]
    required: 3
    result: date
  grant_days.next_open:
    parameters: [date]
    required: 1
    result: date
  grant_days.next_lawful:
    parameters: [date]
    required: 1
    result: date
  grounds.of:
    parameters: [text.Hit]
    required: 1
    result: string
  instrument_terms.misused:
    parameters: []
    required: 0
    result: list of instrument_terms.Misuse
  law.limit_on:
    parameters: [string, date]
    required: 2
    result: any
  market.priced_on:
    parameters: []
    required: 0
    result: date
  market.average:
    parameters: [number]
    required: 1
    result: number
  market.mean_close:
    parameters: [number]
    required: 1
    result: number
  market.has_ex_date:
    parameters: [number]
    required: 1
    result: truth
  market.was_adjusted:
    parameters: [number, number]
    required: 2
    result: truth
  market.at_most:
    parameters: [number]
    required: 1
    result: number
  numbering.breaks:
    parameters: []
    required: 0
    result: list of numbering.Break
  numbering.references:
    parameters: []
    required: 0
    result: list of numbering.Reference
  proof.of_draft:
    parameters: []
    required: 0
    result: proof.Proof
  rosters.tallies:
    parameters: []
    required: 0
    result: list of people.Tally
  rosters.of_instrument:
    parameters: [people.Tally]
    required: 1
    result: message
  rosters.unrounded:
    parameters: [number]
    required: 1
    result: number
  rosters.planned_heads:
    parameters: []
    required: 0
    result: number
  rosters.listed_heads:
    parameters: []
    required: 0
    result: number
  rosters.absent:
    parameters: []
    required: 0
    result: list of model.Grantee
  rosters.namesakes:
    parameters: []
    required: 0
    result: list of model.Grantee
  rosters.footings:
    parameters: []
    required: 0
    result: list of roster.Footing
  rosters.variances:
    parameters: []
    required: 0
    result: list of rosters.Variance
  spelling.misspelt:
    parameters: []
    required: 0
    result: list of text.Hit
  spelling.repeated:
    parameters: []
    required: 0
    result: list of text.Hit
  targets.unset:
    parameters: [string, number]
    required: 2
    result: list of number
  targets.peers:
    parameters: []
    required: 0
    result: number
  text.find:
    parameters: [any, string]
    required: 1
    result: list of text.Hit
  text.has:
    parameters: [any, string]
    required: 1
    result: truth
  text.substitutions:
    parameters: [dict of string, any]
    required: 1
    result: list of text.Hit
  versions.is_reserve:
    parameters: [model.Schedule]
    required: 1
    result: truth
  versions.in_summary:
    parameters: []
    required: 0
    result: list of differences.Difference
  versions.changes:
    parameters: []
    required: 0
    result: list of differences.Difference
  versions.counterpart:
    parameters: [model.Award, model.Filing]
    required: 2
    result: model.Award
  versions.after_approval:
    parameters: []
    required: 0
    result: truth
  versions.adjustments:
    parameters: []
    required: 0
    result: list of model.Adjustment
  versions.adjusted:
    parameters: [number, list of number, list of number]
    required: 3
    result: number
  versions.revisions:
    parameters: [model.Award, model.Award]
    required: 2
    result: list of versions.Revision
  versions.advances:
    parameters: [versions.Revision]
    required: 1
    result: list of versions.Advance
records:
  model.Filing: {path: string, facts: model.Plan, kind: string, draft: model.Document, drafted: model.Plan, summary: model.Filing,
    amends: model.Filing, roster: any, prices: any, unlisted: list of model.Grantee, inputs: dict of builtins.bytes, awards: list
      of model.Award, company: model.Company, grantees: list of model.Grantee, people: list of model.Grantee, plan: model.Terms,
    strangers: list of model.Grantee, timeline: model.Timeline}
  model.Plan: {place: fact.Place, format: number, draft: string, summary: string, roster: string, prices: string, amends: string,
    company: model.Company, plan: model.Terms, awards: list of model.Award, grantees: list of model.Grantee, timeline: model.Timeline,
    waivers: list of model.Waiver}
  fact.Place: {}
  model.Company: {place: fact.Place, name: string, code: string, board: string, share_capital: number, par_value: number,
    state_control: string, audit_opinion: string, control_opinion: string, dividend_default: truth, penalised: truth, net_assets: number,
    directors: number, outside_directors: number, small_or_tech: truth}
  model.Terms: {place: fact.Place, announced: date, priced_on: date, term_months: number, participants: number, other_plans: number,
    capital_share: number, shared_reserve: number, financial_adviser: truth, financial_assistance: truth, first_plan: truth,
    recent_grants: number, officer_retention: number, declares: list of string}
  model.Award: {place: fact.Place, instrument: string, total: number, reserve: number, source: string, price: number, price_method: string,
    averages: dict of number, half_prices: dict of number, closes: dict of number, price_explained: truth, deferral: truth,
    term_months: number, counted_from: string, tranches: list of model.Tranche, other_schedules: list of model.Schedule,
    schedules: list of model.Schedule}
  model.Tranche: {place: fact.Place, start: number, to: number, share: number, from_grant: string, to_grant: string}
  model.Schedule: {place: fact.Place, name: string, reserve: truth, tranches: list of model.Tranche}
  model.Grantee: {place: fact.Place, name: string, staff_number: string, post: string, count: number, group: truth, shares: dict
      of number, other_plans: number, holding: number, tie: string, foreign: truth, necessity_explained: truth, special_resolution: truth,
    sanctions: list of model.Sanction, last_sale: date, is_group: truth}
  model.Sanction: {place: fact.Place, kind: string, until: date, date: any}
  model.Timeline: {place: fact.Place, previous_terminated: date, board_approved: date, posted: model.Posting, review_disclosed: date,
    approved: date, conditions_met: date, granted: date, registered: date, reserve_granted: date, reserve_registered: date,
    reports: list of model.Report, events: list of model.Event, adjustments: list of model.Adjustment}
  model.Posting: {place: fact.Place, start: date, to: date}
  model.Report: {place: fact.Place, kind: string, scheduled: date, date: any}
  model.Event: {place: fact.Place, start: date, disclosed: date}
  model.Adjustment: {place: fact.Place, kind: string, cash: number, ratio: number, close: number, offer: number, date: any}
  model.Waiver: {place: fact.Place, rule: string, subject: string, reason: string, expires: date, path: string}
  model.Document: {path: string, format: string, blocks: list of any, passages: list of model.Passage, margins: list of
      model.Passage, unread_pages: list of number, paragraphs: list of model.Passage, tables: list of model.Table}
  model.Passage: {path: string, text: string, index: number, starts: list of list of number, paged: truth, level: number,
    headings: list of any, contents: truth, in_table: truth, origin: list of number}
  model.Table: {rows: list of list of model.Passage, headings: list of model.Passage}
  builtins.bytes: {}
  conflicts.Conflict: {subject: string, label: message, kept: message, other: message, where: message, place: fact.Place,
    others: list of fact.Place, slight: truth}
  expense.Spread: {fits: truth, settled: truth, locks: list of number, fitting: list of number, years: list of string, place: fact.Place}
  expense.Valuation: {agrees: truth, printed: string, right: string, quantity: number, unit_cost: number, place: fact.Place,
    source: fact.Place}
  formulas.Formula: {text: string, adjusts: string, event: string, reading: string, right: string, place: fact.Place}
  grant_days.Bar: {subject: string, reason: message, first: date, last: date, doubtful: truth, place: fact.Place}
  text.Hit: {right: string, clause: string, groups: list of string, instruments: list of string, numbers: list of number,
    paragraph: string, passage: model.Passage, place: fact.Place, section: string, sentence: string, subject: string, words: string}
  instrument_terms.Misuse: {words: string, right: string, instrument: string, place: fact.Place}
  numbering.Break: {kind: string, number: string, right: string, subject: string, place: fact.Place, other: fact.Place,
    damaged: truth}
  numbering.Reference: {subject: string, right: string, place: fact.Place}
  proof.Proof: {percentages: proof.Claims, totals: proof.Claims, has_rounding_note: truth, table_proved: truth, expenses: list
      of proof_expense.Expense}
  proof.Claims: {count: number, mistakes: list of proof.Mistake}
  proof.Mistake: {subject: string, name: message, printed: string, right: string, reason: message, gross: truth, sure: truth,
    balancing: truth, note: message, place: fact.Place, related: list of fact.Place}
  proof_expense.Expense: {table: model.Table, label: string, headers: dict of string, cells: dict of proof_model.Number,
    periods: list of number, total: proof_model.Equation, years: list of proof_model.Number}
  proof_model.Number: {value: number, step: number, exact: truth, scale: number, unit: string, place: fact.Place, name: message}
  proof_model.Equation: {stated: proof_model.Number, operands: abc.Sequence, name: message, subject: string, sure: truth,
    note: message, also: abc.Sequence, gross: truth, range: list of number, value: number, working: message}
  abc.Sequence: {}
  people.Tally: {instrument: string, planned: number, listed: number, person: model.Grantee, short: truth}
  roster.Footing: {total: number, rows: number}
  rosters.Variance: {subject: string, person: model.Grantee, title: message, planned: message, listed: message, places: list
      of fact.Place}
  differences.Difference: {subject: string, kind: string, title: message, before: message, after: message, before_place: fact.Place,
    after_place: fact.Place, covers: list of fact.Place}
  versions.Revision: {schedule: model.Schedule, earlier: list of model.Schedule, certain: truth}
  versions.Advance: {month: number, share: number, earlier_share: number, place: fact.Place, earlier_place: fact.Place}
terms: {adds_up: 2, dated_by_month: 0, last_draft_day: 0, draft_day: 0, clause_days: 1, is_manager: 1, capital: 0, shared_reserve: 0,
  plan_total: 0, plan_reserve: 0, plan_shares: 0, has_rights: 0, granted_to: 1, shares_to: 1, has_role: 2, period_name: 1,
  release_name: 1, price_name: 1, award_name: 1, named_schedule: 2, schedule_name: 2, tranche_name: 3, each_member: 0, has_key_post: 1,
  grants_made: 0, deadline_start: 0, blackouts_stated: 0, given_average: 2, average: 2, spans: 0, given_spans: 1, long_spans: 1,
  long_averages: 1, reference_price: 1, mean_close: 2, most_for_one: 0, deduction: 1, divisor: 1, interest_clauses: 0, is_at_fault: 1,
  reports_in: 2, longest_of: 2, blackout_on: 2, blackout_clauses: 0, pool_clauses: 0, deadline_clauses: 0, review_clauses: 0,
  reserve_clauses: 0, clause_months: 1, item_named: 1, parts_lacking: 1, is_incomplete: 1, incomplete_items: 0, is_absent: 1,
  has_conditions: 0, has_company_measure: 0}
limits: {blackout_days: dict of number, event_trading_days: number, put_off_reports: list of any, put_off_through_publication: truth,
  period_months: number, period_share: number, state_lock_months: number, state_spread_months: number, provincial_cap: number,
  signing_days: number, required_items: list of string, expense_tolerance: number, registration_wait: number, first_law: date,
  sanction_months: number, sanction_kinds: list of string, major_holding: number, holders_admitted: string, class_2_allowed: truth,
  floor_share: number, old_floor_share: number, lock_months: number, months_to_register: number, controller_lock_months: number,
  term_months: number, person_cap: number, pool_cap: number, reserve_cap: number, outside_share: number, first_plan_cap: number,
  small_company_cap: number, state_pool_cap: number, state_pool_floor: number, two_year_cap: number, two_year_special_cap: number,
  fair_share: number, below_assets_share: number, retained_share: number, state_term_months: number, measures_for_all: truth,
  least_peers: number, cooling_months: number, grant_days: number, skips_barred_days: truth, posting_days: number, reserve_months: number,
  review_days: number, swing_months: number, swing_holding: number}
tables: [blackouts, put-off-reports, periods, state-periods, provincial-first-plans, signing, required-items]
sources: [transition, sell-down, trial, memo-1, memo-2, measures, star-rules, chinext-rules, bse-supervision, officer-dealing,
  state-2006, state-2008, central-2019, central-2020, company-law-2005, memo-3, securities-law]
groups: [size, price, schedule, parties, timeline, figures, text, slips, state, house]
formats: [number, plain, percent, yuan, shares, months, days]
rules: [pool-cap, person-cap, reserve-cap, price-floor, price-par, stated-average, term-cap, term-covers-schedule, first-lock,
  tranche-length, tranche-share, tranche-sum, tranche-overlap, no-deferral, company-bar, excluded-role, excluded-holder,
  barred-person, instrument-board, no-assistance, roster-mismatch, unlisted-grantee, posting-period, review-disclosure,
  cooling-off, grant-trading-day, grant-blackout, grant-deadline, reserve-deadline, short-swing, missing-fact, stated-total,
  stated-percentage, conflicting-figure, adjustment-formula, board-code, expense-table, law-date, required-content, amendment-changes,
  amendment-limit, buyback-price, clause-blackout, clause-cap, clause-grant-deadline, clause-posting, clause-reserve-deadline,
  summary-mismatch, misspelt-term, numbering, stale-text, wrong-vocabulary, state-lock, state-board, state-content, state-first-plan,
  state-pool, state-price, state-retention, state-spread, state-term]
vocabulary: {buyback.grant_price: string(), buyback.price: mapping, buyback.price.pattern: string(), buyback.price.sentence: string(),
  buyback.interest: mapping, buyback.interest.pattern: string(), buyback.interest.sentence: string(), buyback.interest.not_sentence: string(),
  buyback.interest.except: list(), buyback.higher: mapping, buyback.higher.pattern: list(), buyback.higher.sentence: string(),
  buyback.higher.not_sentence: string(), buyback.deposit: string(), buyback.other_rate: string(), buyback.barred: string(),
  buyback.blameless: list(), buyback.company_event: string(), buyback.carve_out: mapping, buyback.carve_out.pattern: string(),
  buyback.carve_out.paragraph: string(), buyback.turn: string(), buyback.condition: string(), buyback.numbered: 'string(1,2)',
  buyback.above: string(), buyback.below: string(), buyback.cases: string(), clauses.working: string(), clauses.days: string(1),
  clauses.reports: mapping, clauses.reports.annual: string(), clauses.reports.half-year: string(), clauses.reports.quarterly: string(),
  clauses.reports.forecast: string(), clauses.reports.flash: string(), clauses.report: string(), clauses.published: string(),
  clauses.blackout: mapping, clauses.blackout.pattern: 'string(1,2)', clauses.blackout.except: string(), clauses.blackout_named: string(),
  clauses.approval: string(), clauses.start: string(), clauses.granting: string(), clauses.grant_deadline: mapping, clauses.grant_deadline.pattern: 'list(1,2)',
  clauses.grant_deadline.except: string(), clauses.grant_deadline.sentence: string(), clauses.grant_months: mapping, clauses.grant_months.pattern: string(1),
  clauses.grant_months.not_paragraph: string(), clauses.reserve_period: string(1), clauses.reserve_fixed: string(), clauses.reserve_deadline: mapping,
  clauses.reserve_deadline.pattern: 'list(1,2,3)', clauses.reserve_deadline.paragraph: string(), clauses.reserve_from_grant: mapping,
  clauses.reserve_from_grant.pattern: string(1), clauses.reserve_from_grant.not_sentence: string(), clauses.years: string(),
  clauses.posting: mapping, clauses.posting.pattern: 'list(1,2)', clauses.posting.not_sentence: string(), clauses.review: string(1),
  clauses.range: string(), clauses.within: string(), clauses.of_capital: string(1), clauses.one_person: string(), clauses.pool_cap: mapping,
  clauses.pool_cap.pattern: string(1), clauses.pool_cap.except: string(), clauses.person_cap: mapping, clauses.person_cap.pattern: string(1),
  clauses.reserve_cap: mapping, clauses.reserve_cap.pattern: string(1), codes.boards: mapping, codes.boards.sse-main: list(),
  codes.boards.szse-main: list(), codes.boards.chinext: list(), codes.boards.star: list(), codes.boards.bse: list(), codes.exchanges: mapping,
  codes.exchanges.sse-main: string(), codes.exchanges.star: string(), codes.exchanges.szse-main: string(), codes.exchanges.chinext: string(),
  codes.exchanges.bse: string(), codes.trading_days: list(), codes.main_board: list(), codes.main_boards: list(), content.front: string(),
  content.release: string(), content.gap: string(), content.items: mapping, content.items.purpose: mapping, content.items.purpose.name: message,
  content.items.purpose.parts: list, content.items.purpose.trace: string(), content.items.purpose.signs: string(), content.items.scope: mapping,
  content.items.scope.name: message, content.items.scope.parts: list, content.items.scope.trace: string(), content.items.scope.signs: string(),
  content.items.quantity: mapping, content.items.quantity.name: message, content.items.quantity.parts: list, content.items.allocation: mapping,
  content.items.allocation.name: message, content.items.allocation.parts: list, content.items.allocation.trace: string(),
  content.items.schedule: mapping, content.items.schedule.name: message, content.items.schedule.parts: list, content.items.price: mapping,
  content.items.price.name: message, content.items.price.parts: list, content.items.price.trace: string(), content.items.conditions: mapping,
  content.items.conditions.name: message, content.items.conditions.parts: list, content.items.conditions.trace: string(),
  content.items.procedure: mapping, content.items.procedure.name: message, content.items.procedure.parts: list, content.items.procedure.trace: string(),
  content.items.procedure.signs: string(), content.items.adjustment: mapping, content.items.adjustment.name: message, content.items.adjustment.parts: list,
  content.items.adjustment.trace: string(), content.items.adjustment.signs: string(), content.items.accounting: mapping,
  content.items.accounting.name: message, content.items.accounting.parts: list, content.items.accounting.trace: string(),
  content.items.changes: mapping, content.items.changes.name: message, content.items.changes.parts: list, content.items.changes.signs: string(),
  content.items.events: mapping, content.items.events.name: message, content.items.events.parts: list, content.items.events.trace: string(),
  content.items.disputes: mapping, content.items.disputes.name: message, content.items.disputes.parts: list, content.items.disputes.signs: string(),
  content.items.duties: mapping, content.items.duties.name: message, content.items.duties.parts: list, content.items.duties.trace: string(),
  content.items.duties.signs: string(), content.items.truth: mapping, content.items.truth.name: message, content.items.truth.anywhere: string(),
  content.items.truth.parts: list, content.items.refund: mapping, content.items.refund.name: message, content.items.refund.anywhere: string(),
  content.items.refund.parts: list, content.items.refund.signs: string(), content.items.assistance: mapping, content.items.assistance.name: message,
  content.items.assistance.anywhere: string(), content.items.assistance.parts: list, content.conditions: string(), content.performance: string(),
  content.company_measure: mapping, content.company_measure.pattern: string(), content.company_measure.under: string(),
  content.company_measure.not_under: string(), content.own_measure: mapping, content.own_measure.pattern: string(), content.own_measure.not_under: string(),
  content.own_measure.not_sentence: string(), content.reasons: string(), content.period: string(1), content.year: 'string(1,2)',
  content.bare_year: string(), content.reserve_target: mapping, content.reserve_target.pattern: string(), content.reserve_target.under: string(),
  content.reserve_target.not_under: string(), content.reserve_target_elsewhere: string(), content.first_target: mapping,
  content.first_target.pattern: string(), content.first_target.under: string(), content.first_target.not_under: string(),
  content.peers: string(), content.benchmark: mapping, content.benchmark.pattern: string(), content.benchmark.under: string(),
  content.peer_count: string(1), content.peer_names: 'string(1,2)', content.peer_separator: string(), content.code: string(),
  draft.number: string(), draft.whole: string(), draft.quantity: string(), draft.money: string(), draft.percent: string(),
  draft.portion: string(), draft.people: string(), draft.months: string(), draft.capital: string(), draft.this_plan: string(),
  draft.space: string(), draft.aside: string(), draft.unit_line: string(), draft.nouns: mapping, draft.nouns.restricted-1: string(),
  draft.nouns.restricted-2: string(), draft.nouns.restricted: string(), draft.nouns.option: string(), draft.nouns.sar: string(),
  draft.verbs: mapping, draft.verbs.restricted-1: string(), draft.verbs.restricted-2: string(), draft.verbs.restricted: string(),
  draft.verbs.option: string(), draft.verbs.sar: string(), draft.form: string(), draft.plan_name: string(), draft.called_this: string(),
  draft.history: string(), draft.other_plans_heading: string(), draft.particulars: string(), draft.particular: string(),
  draft.supposed: string(), draft.own_subject: string(), draft.end_of_cover: string(), draft.run_on_title: string(), draft.unticked: string(),
  draft.accounting: string(), draft.loose: string(), draft.chapters: list(), files.draft_name: string(), formulas.events: mapping,
  formulas.events.bonus: string(), formulas.events.rights: string(), formulas.events.consolidation: string(), formulas.events.dividend: string(),
  formulas.events.issue: string(), formulas.inverse: string(), formulas.definition: 'string(1,2)', formulas.roles: mapping,
  formulas.roles.ratio: string(), formulas.roles.after: string(), formulas.roles.before: string(), formulas.roles.close: string(),
  formulas.roles.offer: string(), formulas.roles.cash: string(), formulas.letters: mapping, formulas.letters.p1: string(),
  formulas.letters.p2: string(), formulas.letters.n: string(), formulas.letters.v: string(), formulas.adjusted: mapping,
  formulas.adjusted.q: string(), formulas.adjusted.p: string(), formulas.subjects: mapping, formulas.subjects.quantity: string(),
  formulas.subjects.price: string(), instruments.period: mapping, instruments.period.restricted-1: message, instruments.period.restricted-2: message,
  instruments.period.option: message, instruments.period.sar: message, instruments.release: mapping, instruments.release.restricted-1: message,
  instruments.release.restricted-2: message, instruments.release.option: message, instruments.release.sar: message, instruments.price: mapping,
  instruments.price.restricted-1: message, instruments.price.restricted-2: message, instruments.price.option: message, instruments.price.sar: message,
  instruments.reserve: string(), lexicon.names: string(), lexicon.fixed: string(), lexicon.phrases: string(), lexicon.short: string(),
  lexicon.titles: string(), lexicon.title: string(1), lexicon.spelt_number: string(), lexicon.title_layout: string(), lexicon.set_phrases: mapping,
  lexicon.doubtful: mapping, lexicon.own_company: string(1), lexicon.own_title: string(1), outline.numeral: string(), outline.either: string(),
  outline.number: 'string(part,chapter,section,article,han,han_bracket,digit,decimal,digit_bracket,digit_half,circled,letter)',
  outline.note: string(), outline.title: string(), outline.contents: string(), outline.leader: string(), outline.page_suffix: string(),
  outline.page_number: string(), outline.running_header: string(), outline.opener: string(), outline.sequel: string(), outline.figure: string(),
  prices.columns: mapping, prices.columns.day: string(), prices.columns.code: string(), prices.columns.volume: string(),
  prices.columns.turnover: string(), prices.columns.high: string(), prices.columns.low: string(), prices.columns.close: string(),
  prices.columns.previous: string(), prices.columns.status: string(), prices.bare_columns: list(), prices.volume_units: mapping,
  prices.turnover_units: mapping, prices.vendors: mapping, prices.vendors.tushare: mapping, prices.vendors.tushare.headers: list(),
  prices.vendors.tushare.volume: string(), prices.vendors.tushare.turnover: string(), prices.vendors.baostock: mapping,
  prices.vendors.baostock.headers: list(), prices.vendors.baostock.volume: string(), prices.vendors.baostock.turnover: string(),
  prices.vendors.akshare-eastmoney: mapping, prices.vendors.akshare-eastmoney.headers: list(), prices.vendors.akshare-eastmoney.volume: string(),
  prices.vendors.akshare-eastmoney.turnover: string(), prices.vendors.akshare-sina: mapping, prices.vendors.akshare-sina.headers: list(),
  prices.vendors.akshare-sina.volume: string(), prices.vendors.akshare-sina.turnover: string(), prices.terminal_title: string(),
  prices.adjusted: string(), prices.suspended: string(), prices.settles: list(), proof.rounding_note: string(), proof.figure: string(),
  proof.carries_on: string(), proof.amount: 'string(shares,people)', proof.share: 'string(base,percent,reserved)', proof.not_stated: string(),
  proof.not_stated_after: string(), proof.further_percent: string(1), proof.same_subject: string(), proof.aside: string(),
  proof.reserve: string(), proof.first: string(), proof.turn: string(), proof.whole_grant: string(), proof.added: string(),
  proof.breakdown: string(), proof.together: string(), proof.capital: string(), proof.part_of_capital: string(), proof.other_capital: string(),
  proof.staff: string(), proof.staff_total: string(), proof.staff_count: string(), proof.grantees: string(), proof.plan: string(),
  proof.not_plan: string(), proof.past: string(), proof.other_day: string(), proof.this_day: string(), proof.all_plans: string(),
  proof.grand_total: string(), proof.head_count: 'string(1,2)', proof.counted_twice: string(), proof.ceiling: string(),
  proof.span: 'string(days,more)', proof.price_aside: string(), proof.money: string(1), proof.percent: string(1), proof.price: string(1),
  proof.pricing: string(), proof.average: string(1), proof.of: string(), proof.price_is: string(), proof.result: string(1),
  proof.is_ratio: string(), proof.is_floor: string(), proof.price_topic: string(), proof.respectively: string(), proof.cell_span: string(1),
  proof.cell_number: 'string(1,2)', proof.average_header: string(), proof.ratio_header: string(), proof.turnover_header: string(),
  proof.expense: string(), proof.period: string(), proof.year: string(), proof.later_period: string(), proof.amount_cell: string(1),
  proof.nothing: string(), proof.quantity_header: string(), proof.total_header: string(), proof.not_total_header: string(),
  proof.not_added: string(), proof.total_row: string(), proof.part_row: string(), proof.money_unit: string(), proof.not_the_cost: string(),
  proof.expense_total: string(1), proof.market_price: string(1), proof.unit_cost: string(1), proof.valuation_model: string(),
  roles.independent_director: string(), roles.supervisor: string(), roles.director: string(), roles.officer: string(), roles.core_staff: string(),
  roles.negated: list(), roles.lesser: list(), roster.columns: mapping, roster.columns.other_plans: string(), roster.columns.tie: string(),
  roster.columns.holding: string(), roster.columns.special_resolution: string(), roster.columns.necessity_explained: string(),
  roster.columns.sanctions: string(), roster.columns.foreign: string(), roster.columns.nationality: string(), roster.columns.staff_number: string(),
  roster.columns.identity: string(), roster.columns.ignored: string(), roster.columns.instrument: string(), roster.columns.batch: string(),
  roster.columns.count: string(), roster.columns.name: string(), roster.columns.post: string(), roster.columns.remark: string(),
  roster.columns.shares: string(), roster.instruments: mapping, roster.instruments.restricted-2: string(), roster.instruments.restricted-1: string(),
  roster.instruments.option: string(), roster.instruments.sar: string(), roster.restricted: string(), roster.reserve: string(),
  roster.first_grant: string(), roster.unit: 'string(scale,short)', roster.title_unit: 'string(scale,short)', roster.total: string(),
  roster.group: string(), roster.heads: string(1), roster.no_grantee: string(), roster.footnote: string(), roster.nothing: string(),
  roster.principal: string(), roster.denial: string(), roster.relation: 'string(relation,joined)', roster.controller: string(),
  roster.day: string(), roster.heading: string(), roster.the_rest: string(), slips.pasted: mapping, slips.not_quoted: mapping,
  slips.not_quoted.except: string(), slips.not_quoted.not_sentence: string(), slips.not_quoted.not_under: string(), slips.blank: string(),
  slips.carried_over: list, slips.years: 'string(1,2,3)', slips.title_year: string(1), slips.own_year: mapping, slips.own_year.pattern: string(1),
  slips.own_year.not_paragraph: string(), slips.bodies: mapping, slips.not_history: mapping, slips.not_history.except: string(),
  slips.not_history.not_sentence: string(), slips.supervisor_titles: mapping, slips.in_use: mapping, slips.in_use.not_sentence: string(),
  slips.trial: mapping, slips.contract_law: mapping, slips.guides: mapping, slips.sell_down: mapping, slips.bse_trial: mapping,
  slips.article: 'string(1,2)', slips.measures_articles: list, slips.company_law_articles: list, slips.securities_law_articles: list,
  slips.exchange_names: mapping, slips.defined_exchange: string(1), slips.initials: mapping, slips.initials.sse: string(),
  slips.initials.szse: string(), slips.initials.bse: string(), slips.exchange: mapping, slips.exchange.pattern: string(1),
  slips.exchange.except: string(), slips.exchange.not_sentence: string(), slips.board_rules: list, slips.numeral: string(),
  slips.scrap: string(), slips.period: 'string(1,2,3)', slips.period_time: string(), slips.reference: string(1), slips.own_reference: string(),
  values.board: mapping, values.board.sse-main: mapping, values.board.sse-main.zh: string(), values.board.sse-main.en: string(),
  values.board.sse-main.also: list(), values.board.szse-main: mapping, values.board.szse-main.zh: string(), values.board.szse-main.en: string(),
  values.board.szse-main.also: list(), values.board.chinext: mapping, values.board.chinext.zh: string(), values.board.chinext.en: string(),
  values.board.chinext.also: list(), values.board.star: mapping, values.board.star.zh: string(), values.board.star.en: string(),
  values.board.star.also: list(), values.board.bse: mapping, values.board.bse.zh: string(), values.board.bse.en: string(),
  values.board.bse.also: list(), values.instrument: mapping, values.instrument.restricted-1: mapping, values.instrument.restricted-1.zh: string(),
  values.instrument.restricted-1.en: string(), values.instrument.restricted-1.also: list(1), values.instrument.restricted-2: mapping,
  values.instrument.restricted-2.zh: string(), values.instrument.restricted-2.en: string(), values.instrument.restricted-2.also: list(1),
  values.instrument.option: mapping, values.instrument.option.zh: string(), values.instrument.option.en: string(), values.instrument.option.also: list(),
  values.instrument.sar: mapping, values.instrument.sar.zh: string(), values.instrument.sar.en: string(), values.instrument.sar.also: list(),
  values.state_control: mapping, values.state_control.none: mapping, values.state_control.none.zh: string(), values.state_control.none.en: string(),
  values.state_control.none.also: list(), values.state_control.local: mapping, values.state_control.local.zh: string(),
  values.state_control.local.en: string(), values.state_control.local.also: list(), values.state_control.central: mapping,
  values.state_control.central.zh: string(), values.state_control.central.en: string(), values.state_control.central.also: list(),
  values.opinion: mapping, values.opinion.standard: mapping, values.opinion.standard.zh: string(), values.opinion.standard.en: string(),
  values.opinion.standard.also: list(), values.opinion.qualified: mapping, values.opinion.qualified.zh: string(), values.opinion.qualified.en: string(),
  values.opinion.qualified.also: list(), values.opinion.adverse: mapping, values.opinion.adverse.zh: string(), values.opinion.adverse.en: string(),
  values.opinion.adverse.also: list(), values.opinion.disclaimer: mapping, values.opinion.disclaimer.zh: string(), values.opinion.disclaimer.en: string(),
  values.opinion.disclaimer.also: list(), values.tie: mapping, values.tie.none: mapping, values.tie.none.zh: string(), values.tie.none.en: string(),
  values.tie.none.also: list(), values.tie.controller: mapping, values.tie.controller.zh: string(), values.tie.controller.en: string(),
  values.tie.controller.also: list(), values.tie.spouse: mapping, values.tie.spouse.zh: string(), values.tie.spouse.en: string(),
  values.tie.spouse.also: list(), values.tie.parent: mapping, values.tie.parent.zh: string(), values.tie.parent.en: string(),
  values.tie.parent.also: list(), values.tie.child: mapping, values.tie.child.zh: string(), values.tie.child.en: string(),
  values.tie.child.also: list(), values.tie.sibling: mapping, values.tie.sibling.zh: string(), values.tie.sibling.en: string(),
  values.tie.sibling.also: list(), values.tie.other: mapping, values.tie.other.zh: string(), values.tie.other.en: string(),
  values.tie.other.also: list(), values.sanction: mapping, values.sanction.unsuitable: mapping, values.sanction.unsuitable.zh: string(),
  values.sanction.unsuitable.en: string(), values.sanction.unsuitable.also: list(), values.sanction.penalty: mapping, values.sanction.penalty.zh: string(),
  values.sanction.penalty.en: string(), values.sanction.penalty.also: list(), values.sanction.market-ban: mapping, values.sanction.market-ban.zh: string(),
  values.sanction.market-ban.en: string(), values.sanction.market-ban.also: list(), values.sanction.censure: mapping, values.sanction.censure.zh: string(),
  values.sanction.censure.en: string(), values.sanction.censure.also: list(), values.report: mapping, values.report.annual: mapping,
  values.report.annual.zh: string(), values.report.annual.en: string(), values.report.annual.also: list(), values.report.half-year: mapping,
  values.report.half-year.zh: string(), values.report.half-year.en: string(), values.report.half-year.also: list(), values.report.quarterly: mapping,
  values.report.quarterly.zh: string(), values.report.quarterly.en: string(), values.report.quarterly.also: list(), values.report.forecast: mapping,
  values.report.forecast.zh: string(), values.report.forecast.en: string(), values.report.forecast.also: list(), values.report.flash: mapping,
  values.report.flash.zh: string(), values.report.flash.en: string(), values.report.flash.also: list(), values.source: mapping,
  values.source.new-issue: mapping, values.source.new-issue.zh: string(), values.source.new-issue.en: string(), values.source.new-issue.also: list(),
  values.source.buy-back: mapping, values.source.buy-back.zh: string(), values.source.buy-back.en: string(), values.source.buy-back.also: list(),
  values.source.both: mapping, values.source.both.zh: string(), values.source.both.en: string(), values.source.both.also: list(),
  values.origin: mapping, values.origin.grant: mapping, values.origin.grant.zh: string(), values.origin.grant.en: string(),
  values.origin.grant.also: list(), values.origin.registration: mapping, values.origin.registration.zh: string(), values.origin.registration.en: string(),
  values.origin.registration.also: list(), values.grant: mapping, values.grant.first: mapping, values.grant.first.zh: string(),
  values.grant.first.en: string(), values.grant.first.also: list(), values.grant.reserve: mapping, values.grant.reserve.zh: string(),
  values.grant.reserve.en: string(), values.grant.reserve.also: list(), values.adjustment: mapping, values.adjustment.dividend: mapping,
  values.adjustment.dividend.zh: string(), values.adjustment.dividend.en: string(), values.adjustment.dividend.also: list(),
  values.adjustment.bonus: mapping, values.adjustment.bonus.zh: string(), values.adjustment.bonus.en: string(), values.adjustment.bonus.also: list(),
  values.adjustment.rights: mapping, values.adjustment.rights.zh: string(), values.adjustment.rights.en: string(), values.adjustment.rights.also: list(),
  values.adjustment.consolidation: mapping, values.adjustment.consolidation.zh: string(), values.adjustment.consolidation.en: string(),
  values.adjustment.consolidation.also: list(), values.severity: mapping, values.severity.error: mapping, values.severity.error.zh: string(),
  values.severity.error.en: string(), values.severity.error.also: list(), values.severity.warning: mapping, values.severity.warning.zh: string(),
  values.severity.warning.en: string(), values.severity.warning.also: list(), values.severity.note: mapping, values.severity.note.zh: string(),
  values.severity.note.en: string(), values.severity.note.also: list(), values.language: message, versions.item_number: string(),
  versions.own_figures: string(), versions.proportion: string(), versions.awaits_approval: string(), versions.was_approved: string()}
includes: {buyback.grant_price: (), buyback.deposit: (), buyback.other_rate: (), buyback.barred: (), buyback.blameless: (),
  buyback.company_event: (), buyback.turn: (), buyback.condition: (), buyback.numbered: '(1,2)', buyback.above: (), buyback.below: (),
  buyback.cases: (), clauses.working: (), clauses.days: (1), clauses.report: (), clauses.published: (), clauses.blackout_named: (),
  clauses.approval: (), clauses.start: (), clauses.granting: (), clauses.reserve_period: (1), clauses.reserve_fixed: (),
  clauses.years: (), clauses.review: (1), clauses.range: (), clauses.within: (), clauses.of_capital: (1), clauses.one_person: (),
  codes.trading_days: (), codes.main_board: (), codes.main_boards: (), content.front: (), content.release: (), content.gap: (),
  content.conditions: (), content.performance: (), content.reasons: (), content.period: (1), content.year: '(1,2)', content.bare_year: (),
  content.reserve_target_elsewhere: (), content.peers: (), content.peer_count: (1), content.peer_names: '(1,2)', content.peer_separator: (),
  content.code: (), draft-allocation.heading: (), draft-allocation.sum_column: (), draft-allocation.underlying: (), draft-allocation.header_unit: (1),
  draft-allocation.unit: (1), draft-allocation.usual_unit: (), draft-allocation.about: (), draft-allocation.elsewhere: (),
  draft-allocation.number_cell: '(1,2)', draft-allocation.blank_cell: (), draft-allocation.head_count: (1), draft-allocation.counted: (1),
  draft-allocation.no_label: (1), draft-allocation.outline: '(1,2,3)', draft-allocation.section: (), draft-allocation.summing: (),
  draft-allocation.partial: (), draft-allocation.first_grant: (), draft-allocation.part_of: (), draft-allocation.reserve: (),
  draft-allocation.closes_a_part: (), draft-allocation.introduces: (), draft-allocation.last_row: (1), draft-allocation.group: (),
  draft-allocation.not_a_name: (), draft-allocation.person: (), draft-allocation.long_name: (), draft-allocation.post_in_name: (),
  draft-allocation.and_also: (), draft-allocation.name_mark: (), draft-allocation.unread_rows: (), draft-allocation.home: (),
  draft-allocation.not_abroad: (), draft-company.company: (), draft-company.name: (1), draft-company.defined_name: (1),
  draft-company.listing: (), draft-company.code: (1), draft-company.own_code: (), draft-company.par_value: (1), draft-company.board_size: (1),
  draft-company.main_board: (), draft-company.growth_board: (), draft-company.year: (), draft-company.month: (), draft-company.date_line: '(date,year,month,day)',
  draft-company.signature: (), draft-company.state: (), draft-company.state_hint: (), draft-company.local: (), draft-company.central: (),
  draft-company.state_rules: (), draft-kind.ownership_plan: (), draft-kind.title: (), draft-kind.title_line: (), draft-kind.summary: (),
  draft-kind.subject: (), draft-kind.ownership_subject: (), draft-kind.incentive_subject: (), draft-kind.unlisted: (), draft-kind.listed: (),
  draft-kind.plan_like: (), draft-price.aside: (), draft-price.price_sign: (), draft-price.amount: (amount), draft-price.price: '(gap,amount)',
  draft-price.purchase: (amount), draft-price.by_formula: (amount), draft-price.elliptic: (amount), draft-price.plain_gap: (),
  draft-price.not_the_price: (), draft-price.repurchase: (), draft-price.changed: (), draft-price.last_price: (), draft-price.reserve_only: (),
  draft-price.same_price: (), draft-price.of_a_class: (), draft-price.alike: (), draft-price.respectively: (prices), draft-price.conjunction: (),
  draft-price.method: (), draft-price.not_method: (), draft-price.span_word: (), draft-price.span: '(days,more,kind)', draft-price.spans: '(days,amounts)',
  draft-price.closing: (), draft-price.other_market: (), draft-price.then_adjusted: (), draft-price.link: (), draft-price.figure: '(average,ratio,part)',
  draft-price.cell_span: (1), draft-price.cell_money: (1), draft-price.average_header: (), draft-price.half_header: (),
  draft-price.part_header: (), draft-price.method_heading: (), draft-price.other_heading: (), draft-price.pricing: (), draft-price.reason: (),
  draft-price.not_reasons: (), draft-price.own_method_word: (), draft-price.engaged: (), draft-price.conditional: (), draft-quantities.quantity: (),
  draft-quantities.clause_mark: (), draft-quantities.tail: (), draft-quantities.listed_on: (), draft-quantities.aside: (),
  draft-quantities.capital: (), draft-quantities.capital_after: (), draft-quantities.footnote: (), draft-quantities.other_capital: (),
  draft-quantities.supposed_capital: (), draft-quantities.dated: (), draft-quantities.capital_share: (1), draft-quantities.any_part: (),
  draft-quantities.unrelated: (), draft-quantities.not_a_grant: (), draft-quantities.reserve: (), draft-quantities.reserved_after: (),
  draft-quantities.first: (), draft-quantities.remainder: (), draft-quantities.granted: (), draft-quantities.no_reserve: (),
  draft-quantities.reserve_word: (), draft-quantities.subject: (), draft-quantities.headline: (), draft-quantities.breakdown: (),
  draft-quantities.some_grantees: (), draft-quantities.of_the_plan: (), draft-quantities.label: (), draft-quantities.head_count: (1),
  draft-quantities.head_count_after_list: (1), draft-quantities.counting: (), draft-quantities.some_people: (), draft-quantities.ceiling: (),
  draft-quantities.no_other_plans: (), draft-quantities.excepting: (), draft-quantities.pool: (), draft-quantities.all_plans: (),
  draft-quantities.not_all_plans: (), draft-quantities.outstanding: (), draft-quantities.earlier_plan: (), draft-quantities.first_plan: (),
  draft-quantities.first_in_title: (), draft-quantities.later_in_title: (), draft-schedule.month_word: (), draft-schedule.full_year: (),
  draft-schedule.period_word: (), draft-schedule.ordinal: (1), draft-schedule.opening: (), draft-schedule.closing: (), draft-schedule.edge: '(1,2)',
  draft-schedule.ending: (), draft-schedule.range: '(1,2)', draft-schedule.window: (), draft-schedule.from_the_opening: (),
  draft-schedule.maybe_from_the_opening: (), draft-schedule.nth_month: (), draft-schedule.registration: (), draft-schedule.grant: (),
  draft-schedule.from_registration: (), draft-schedule.share_cell: (1), draft-schedule.share_in_prose: (1), draft-schedule.share_header: (),
  draft-schedule.in_percent: (), draft-schedule.not_share_header: (), draft-schedule.reserve: (), draft-schedule.first: (),
  draft-schedule.both_grants: (), draft-schedule.first_subject: (), draft-schedule.of_a_class: (), draft-schedule.whose: (),
  draft-schedule.grouping: (), draft-schedule.condition: (), draft-schedule.as_follows: (), draft-schedule.filler: (), draft-schedule.restating: (),
  draft-schedule.month_list: (list), draft-schedule.first_month: (month), draft-schedule.share_list: (list), draft-schedule.spread: '(list,shares)',
  draft-schedule.not_the_schedule: (), draft-schedule.further_lock: (), draft-schedule.other_heading: (), draft-schedule.term_word: (),
  draft-schedule.term: (months), draft-schedule.not_the_term: (), draft-schedule.recited: (), draft-schedule.part_of_the_plan: (),
  draft-schedule.whole_plan: (), draft-schedule.to_the_end: (), draft-schedule.from_approval: (), draft-schedule.in_years: (),
  draft-statements.denial: (), draft-statements.excepting: (), draft-statements.assistance_word: (), draft-statements.no_assistance: (),
  draft-statements.assistance: (offer), draft-statements.refused: (), draft-statements.deferral: (), draft-statements.not_a_tranche: (),
  draft-statements.no_deferral: (), draft-statements.allowed: (), draft-statements.negative: (), draft-statements.failure: (),
  draft-statements.forfeited: (), draft-statements.source_subject: (), draft-statements.new_issue: (), draft-statements.buy_back: (),
  draft-statements.retention: (1), draft-statements.holder: (), draft-statements.denied: (), draft-statements.denies_all: (),
  draft-statements.controller: (), draft-statements.major: (), draft-statements.major_holding: (), draft-statements.posts: (),
  draft-statements.kin: (), draft-statements.kin_of_kin: (), draft-statements.relative_before: (relation), draft-statements.relative_after: (relation),
  draft-statements.self_before: (controller), draft-statements.self_after: (controller), draft-statements.holding: (1),
  draft-statements.tie_in_post: '(controller,relation)', draft-statements.necessity: (), draft-statements.foreign: (), draft-statements.special_resolution: (),
  draft-statements.two_thirds: (), draft-statements.above_cap: (), draft-statements.that_matter: (), draft-statements.unless: (),
  draft.number: (), draft.whole: (), draft.quantity: (), draft.money: (), draft.percent: (), draft.portion: (), draft.people: (),
  draft.months: (), draft.capital: (), draft.this_plan: (), draft.space: (), draft.aside: (), draft.unit_line: (), draft.form: (),
  draft.plan_name: (), draft.called_this: (), draft.history: (), draft.other_plans_heading: (), draft.particulars: (), draft.particular: (),
  draft.supposed: (), draft.own_subject: (), draft.end_of_cover: (), draft.run_on_title: (), draft.unticked: (), draft.accounting: (),
  draft.loose: (), draft.chapters: (), files.draft_name: (), formulas.inverse: (), formulas.definition: '(1,2)', instrument-terms.measures_quoted: (),
  instrument-terms.further_lock: (), instrument-terms.valuation: (), instrument-terms.comparison: (), instrument-terms.paired: (),
  instruments.reserve: (), lexicon-words.singles: (), lexicon-words.counters: (), lexicon-words.before_counter: (), lexicon-words.particles: (),
  lexicon-words.never_doubled: (), lexicon-words.variants: (), lexicon-words.words: (), lexicon-words.sounds: (), lexicon.names: (),
  lexicon.fixed: (), lexicon.phrases: (), lexicon.short: (), lexicon.titles: (), lexicon.title: (1), lexicon.spelt_number: (),
  lexicon.title_layout: (), lexicon.own_company: (1), lexicon.own_title: (1), outline.numeral: (), outline.either: (), outline.number: '(part,chapter,section,article,han,han_bracket,digit,decimal,digit_bracket,digit_half,circled,letter)',
  outline.note: (), outline.title: (), outline.contents: (), outline.leader: (), outline.page_suffix: (), outline.page_number: (),
  outline.running_header: (), outline.opener: (), outline.sequel: (), outline.figure: (), prices.bare_columns: (), prices.terminal_title: (),
  prices.adjusted: (), prices.suspended: (), prices.settles: (), proof.rounding_note: (), proof.figure: (), proof.carries_on: (),
  proof.amount: '(shares,people)', proof.share: '(base,percent,reserved)', proof.not_stated: (), proof.not_stated_after: (),
  proof.further_percent: (1), proof.same_subject: (), proof.aside: (), proof.reserve: (), proof.first: (), proof.turn: (),
  proof.whole_grant: (), proof.added: (), proof.breakdown: (), proof.together: (), proof.capital: (), proof.part_of_capital: (),
  proof.other_capital: (), proof.staff: (), proof.staff_total: (), proof.staff_count: (), proof.grantees: (), proof.plan: (),
  proof.not_plan: (), proof.past: (), proof.other_day: (), proof.this_day: (), proof.all_plans: (), proof.grand_total: (),
  proof.head_count: '(1,2)', proof.counted_twice: (), proof.ceiling: (), proof.span: '(days,more)', proof.price_aside: (),
  proof.money: (1), proof.percent: (1), proof.price: (1), proof.pricing: (), proof.average: (1), proof.of: (), proof.price_is: (),
  proof.result: (1), proof.is_ratio: (), proof.is_floor: (), proof.price_topic: (), proof.respectively: (), proof.cell_span: (1),
  proof.cell_number: '(1,2)', proof.average_header: (), proof.ratio_header: (), proof.turnover_header: (), proof.expense: (),
  proof.period: (), proof.year: (), proof.later_period: (), proof.amount_cell: (1), proof.nothing: (), proof.quantity_header: (),
  proof.total_header: (), proof.not_total_header: (), proof.not_added: (), proof.total_row: (), proof.part_row: (), proof.money_unit: (),
  proof.not_the_cost: (), proof.expense_total: (1), proof.market_price: (1), proof.unit_cost: (1), proof.valuation_model: (),
  roles.independent_director: (), roles.supervisor: (), roles.director: (), roles.officer: (), roles.core_staff: (), roles.negated: (),
  roles.lesser: (), roster.restricted: (), roster.reserve: (), roster.first_grant: (), roster.unit: '(scale,short)', roster.title_unit: '(scale,short)',
  roster.total: (), roster.group: (), roster.heads: (1), roster.no_grantee: (), roster.footnote: (), roster.nothing: (),
  roster.principal: (), roster.denial: (), roster.relation: '(relation,joined)', roster.controller: (), roster.day: (),
  roster.heading: (), roster.the_rest: (), slips.blank: (), slips.years: '(1,2,3)', slips.title_year: (1), slips.article: '(1,2)',
  slips.defined_exchange: (1), slips.numeral: (), slips.scrap: (), slips.period: '(1,2,3)', slips.period_time: (), slips.reference: (1),
  slips.own_reference: (), versions.item_number: (), versions.own_figures: (), versions.proportion: (), versions.awaits_approval: (),
  versions.was_approved: ()}
