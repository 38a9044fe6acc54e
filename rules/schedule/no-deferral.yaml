format: 1
id: no-deferral
group: schedule
title: {zh: 条件未成就的权益不得递延, en: A failed tranche is not carried forward}
about:
  zh: 当期条件未成就的权益不得递延至下期。以累计业绩作为考核目标不属于递延。2016年8月13日前并不禁止。
  en: A tranche whose conditions fail may not move to a later period. A cumulative target is no deferral. It was lawful before 2016-08-13.
severity: error
law: periods
checks:
  - for_each: award in awards
    require: not award.deferral
    at: award.deferral
    message:
      zh: "{award.instrument}当期条件未成就的部分可以递延至以后各期。"
      en: A failed tranche of {award.instrument} may be carried to a later period.
    help: {zh: 删去递延条款，改为回购注销、作废或注销。, en: "Remove the clause: a failed tranche is bought back, lapses or is cancelled."}
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.bans.deferral)"}
examples:
  - {name: no deferral, expect: pass}
  - {name: deferral, set: {awards.0.deferral: true}, expect: error}
  - {name: the plan doesn't say, set: {awards.0.deferral: null}, expect: unknown}
  - {name: before the Measures, as_of: 2016-08-12, set: {awards.0.deferral: true}, expect: not-applicable}
