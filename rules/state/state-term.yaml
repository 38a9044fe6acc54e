format: 1
id: state-term
group: state
title: {zh: 国有控股公司的有效期自股东会通过起不超过10年, en: A state-controlled company's plan ends within 10 years of approval}
about:
  zh: 有效期自股东会通过之日（而非授予日）起算，一般不超过10年。给出通过日和授予日后才检查。
  en: The 10 years run from shareholders' approval, not from the grant. It is checked once both dates are given.
severity: warning
law:
  - {source: state-2006, article: 19, control: [local, central], limits: {state_term_months: 120}}
only_if: known(timeline.approved) and count(grant_days.first_grants()) > 0
let:
  end: add_months(min(grant.granted for grant in grant_days.first_grants()), plan.term_months)
  last_day: add_months(timeline.approved, limit.state_term_months)
require: end <= last_day
at: plan.term_months
message:
  zh: 有效期自授予日起算至{end}，晚于股东会通过后满{limit.state_term_months:months}之日（{last_day}）。
  en: Counted from the grant the plan ends on {end}, after {last_day}, which is {limit.state_term_months:months} from approval.
help: {zh: 缩短有效期，或改为自股东会通过之日起算。, en: "Shorten the term, or count it from approval."}
example_base:
  set: {company.state_control: local, plan.term_months: 120, timeline: {approved: 2026-02-10, granted: 2026-02-10}}
examples:
  - {name: exactly ten years, expect: pass, cites: 第十九条}
  - {name: a day more, set: {timeline.granted: 2026-02-11}, expect: warning}
  - {name: no term, set: {plan.term_months: null}, expect: unknown}
  - {name: no grant yet, set: {timeline.granted: null}, expect: not-applicable}
  - {name: a private company, set: {company.state_control: none}, expect: not-applicable}
