# A draft recites the law's own figures. The readers take those from the rules' dated provisions.

set_in:
  about: For each limit that drafts recite, the rule whose `law` sets it.
  value:
    person_cap: size/person-cap.yaml
    pool_cap: size/pool-cap.yaml
    state_pool_cap: state/state-pool.yaml
    major_holding: parties/excluded-holder.yaml
    floor_share: price/price-floor.yaml
    term_months: schedule/term-cap.yaml
