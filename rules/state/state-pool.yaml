format: 1
id: state-pool
group: state
title: {zh: 国有控股公司的激励总量, en: A state-controlled company's total awards}
about:
  zh: >-
    授予总量在股本总额的0.1%至10%之间，创业板和北交所的公司也不例外；中央企业控股的科创板公司可至20%。
    中央企业控股的公司两个完整年度内累计授予一般不超过3%，有重大战略转型等特殊需要的可至5%。
  en: >-
    Awards come to between 0.1% and 10% of the capital, on ChiNext and in Beijing too; a central enterprise's STAR
    company may go to 20%. A central enterprise's company grants at most 3% in two full years, or 5% for a major
    change of strategy.
severity: warning
law:
  - {source: state-2006, article: 14, control: [local, central], limits: {state_pool_cap: 10%, state_pool_floor: 0.1%}}
  - {source: central-2020, control: [central], boards: [star], exception: true}
let:
  pooled: plan_shares + plan.other_plans
  cap: default(limit.state_pool_cap, limit.pool_cap)
at: "[award.total for award in awards]"
checks:
  # What breaks the board's own cap is reported by pool-cap.
  - when: not default(pooled > capital * limit.pool_cap, false)
    require: pooled <= capital * cap
    message:
      zh: 全部有效计划占股本总额的{pooled / capital:percent}；国有控股上市公司的上限为{cap:percent}。
      en: All plans in force cover {pooled / capital:percent} of the capital; under state control the most is {cap:percent}.
    help:
      zh: 请调减授予数量，使全部有效计划不超过股本总额的{cap:percent}。
      en: Grant less, so that all plans in force stay within {cap:percent} of the capital.
  - when: default(plan_total + plan.other_plans < capital * limit.state_pool_floor, false)
    severity: note
    message:
      zh: 授予总量不足股本总额的{limit.state_pool_floor:percent}，低于国有控股上市公司的通常范围。
      en: The awards come to under {limit.state_pool_floor:percent} of the capital, below the range set for state control.
    help:
      zh: 请核对授予数量；数量无误的，请在报送国资监管机构审核时说明。
      en: Check the quantity. If it is right, point it out to the state-asset authority.
  - law:
      - {source: central-2019, control: [central], limits: {two_year_cap: 3%, two_year_special_cap: 5%}}
    let:
      granted: plan_total + bounded(plan.recent_grants, 0, plan.other_plans)
    require: granted <= capital * limit.two_year_cap
    message:
      zh: 两个完整年度内累计授予占股本总额的{granted / capital:percent}；中央企业控股的上市公司一般不超过{limit.two_year_cap:percent}。
      en: >-
        Grants in two full years come to {granted / capital:percent} of the capital; for a central enterprise's company
        the most is generally {limit.two_year_cap:percent}.
    help:
      zh: 请调减授予数量；有重大战略转型等特殊需要的，可申请放宽至{limit.two_year_special_cap:percent}。
      en: Grant less. A special need, such as a major change of strategy, allows {limit.two_year_special_cap:percent}.
example_base:
  set: {company.state_control: local, company.board: star}
examples:
  - {name: exactly 10%, set: {plan.other_plans: 18000000}, expect: pass}
  - {name: one share over, set: {plan.other_plans: 18000001}, expect: warning}
  - {name: over the board's own cap, set: {plan.other_plans: 38000001}, expect: not-applicable}
  - {name: other plans not given, set: {plan.other_plans: null}, expect: unknown}
  - {name: exactly 0.1%, set: {awards.0.total: 200000}, expect: pass}
  - {name: under it, set: {awards.0.total: 199999}, expect: note}
  - name: a central company on STAR at 20%
    as_of: 2020-04-23
    set: {company.state_control: central, plan.other_plans: 38000000, plan.recent_grants: 0}
    expect: pass
    cites: 178号
  - name: the day before it could
    as_of: 2020-04-22
    set: {company.state_control: central, plan.other_plans: 38000000, plan.recent_grants: 0}
    expect: warning
  - name: a central company in Beijing stays within 10%
    set: {company.state_control: central, company.board: bse, plan.other_plans: 38000001, plan.recent_grants: 0}
    expect: warning
    says: 上限为10%
  - {name: 3% in two years, set: {company.state_control: central, plan.recent_grants: 4000000}, expect: pass}
  - {name: over 3%, set: {company.state_control: central, plan.recent_grants: 4000001}, expect: warning, says: 放宽至5%}
  - {name: earlier grants may be recent, set: {company.state_control: central, plan.other_plans: 4000001}, expect: unknown, says: plan.recent_grants}
  - {name: a local company has no two-year limit, set: {awards.0.total: 8000000}, expect: pass}
  - {name: a private company, set: {company.state_control: none}, expect: not-applicable}
