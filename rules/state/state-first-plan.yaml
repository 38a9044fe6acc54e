format: 1
id: state-first-plan
group: state
title: {zh: 国有控股公司首次激励不超过股本总额的1%, en: A state-controlled company's first plan stays within 1%}
about:
  zh: >-
    首次实施的计划原则上不超过股本总额的1%，以后各期不受此限。2019年10月24日起，中央企业控股的中小市值或科技创新型公司可至3%；
    地方企业能否参照取决于当地规定，故只作提示。
  en: >-
    A first plan covers at most 1% of the capital in principle; later plans are free of this. From 2019-10-24 a central
    enterprise's small-cap or technology company may go to 3%. Whether a local one may is for its province, so that
    is a note.
severity: warning
law:
  - {source: state-2006, article: 14, control: [local, central], limits: {first_plan_cap: 1%, small_company_cap: 1%}}
  - {source: central-2019, control: [central], exception: true, limits: {first_plan_cap: 1%, small_company_cap: 3%}}
tables:
  provincial-first-plans:
    - {from: 2019-10-24, control: [local], basis: secondary, limits: {provincial_cap: 3%}}
when: plan.first_plan
let:
  is_small: default(company.small_or_tech, false)
  cap: limit.small_company_cap if is_small else limit.first_plan_cap
  province_may_allow: >-
    default(company.small_or_tech, true) and default(plan_total <= capital * limit.provincial_cap, false)
  would_pass_if_small: >-
    not known(company.small_or_tech) and default(plan_total <= capital * limit.small_company_cap, false)
at: "[award.total for award in awards]"
also: plan.first_plan
message:
  zh: 首次实施的计划占股本总额的{plan_total / capital:percent}；国有控股上市公司原则上不超过{cap:percent}。
  en: This first plan covers {plan_total / capital:percent} of the capital; under state control the most is {cap:percent} in principle.
checks:
  - when: not province_may_allow
    # Where being small would rescue the plan, the rule is unknown and asks whether the company is.
    require: plan_total <= capital * cap or (would_pass_if_small and company.small_or_tech)
    help:
      zh: 请将授予数量减至{round_down(capital * cap, 0):shares}以内，或取得国资监管机构的同意。
      en: Cut it to {round_down(capital * cap, 0):shares}, or get the state-asset authority's consent.
  - when: province_may_allow
    require: plan_total <= capital * cap
    severity: note
    help:
      zh: 中央企业控股的中小市值或科技创新型公司可放宽至{limit.provincial_cap:percent}；请确认当地有同样的规定且本公司适用。
      en: >-
        A central enterprise's small-cap or technology company may go to {limit.provincial_cap:percent}. Confirm that
        the province allows this company the same.
example_base:
  set: {company.state_control: local, company.small_or_tech: false, plan.first_plan: true}
examples:
  - {name: exactly 1%, expect: pass, cites: 175号）第十四条}
  - {name: one share over, set: {awards.0.total: 2000001}, expect: warning, says: "2,000,000股"}
  - {name: a later plan, set: {awards.0.total: 4000000, plan.first_plan: false}, expect: not-applicable}
  - {name: not known to be the first, set: {awards.0.total: 4000000, plan.first_plan: null}, expect: unknown, says: plan.first_plan}
  - {name: within 1% whichever it is, set: {plan.first_plan: null}, expect: pass}
  - {name: a central company at 1%, set: {company.state_control: central}, expect: pass, cites: 102号}
  - {name: a large central company over it, set: {company.state_control: central, awards.0.total: 2000001}, expect: warning}
  - name: a small central company at 3% on the first day
    as_of: 2019-10-24
    set: {company.state_control: central, company.small_or_tech: true, awards.0.total: 6000000}
    expect: pass
  - {name: over 3%, set: {company.state_control: central, company.small_or_tech: true, awards.0.total: 6000001}, expect: warning}
  - name: over 1% the day before
    as_of: 2019-10-23
    set: {company.state_control: central, company.small_or_tech: true, awards.0.total: 2000001}
    expect: warning
  - name: a central company at 3% that may be small
    set: {company.state_control: central, company.small_or_tech: null, awards.0.total: 6000000}
    expect: unknown
    says: company.small_or_tech
  - {name: a small local company at 1%, set: {company.small_or_tech: true}, expect: pass}
  - {name: a small local company at 3%, as_of: 2019-10-24, set: {company.small_or_tech: true, awards.0.total: 6000000}, expect: note}
  - {name: the day before any may, as_of: 2019-10-23, set: {company.small_or_tech: true, awards.0.total: 6000000}, expect: warning}
  - {name: a small local company over 3%, set: {company.small_or_tech: true, awards.0.total: 6000001}, expect: warning}
  - {name: a private company, set: {company.state_control: none, awards.0.total: 4000000}, expect: not-applicable}
