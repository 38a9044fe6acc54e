format: 1
id: grant-size
group: timeline
title: {zh: 授予数量不超过股东会批准的数量, en: No more is granted than shareholders approved}
about:
  zh: >-
    预留部分各批授予的合计不得超过预留数量，首次授予的合计不得超过其余部分。其间有股本变动的，折算为草案公告时的股数后比较。
    未列明股本变动的，至多给予警告。
  en: >-
    The batches of the reserve together stay within the reserve, and the first grants within the rest. Quantities are
    taken back through any share changes to those of the draft's day. Where such changes are not given, an excess is a
    warning at most.
severity: error
law:
  - {source: measures, article: 44}
terms:
  # A grant's shares as they stood on the draft's day.
  shares_before_changes(grant): grant.shares / versions.scale([divisor(event) for event in versions.events_before(grant.granted)])
  sized_grants(is_reserve): "[grant for grant in grant_days.grants() if known(grant.shares) and default(grant.reserve, false) == is_reserve]"
  grants_only_of(award, is_reserve): >-
    [grant for grant in sized_grants(is_reserve) if all(instrument == award.instrument for instrument in instruments_in(grant))]
  granted_in(grants): sum(shares_before_changes(grant) for grant in grants)
  approved_of(award, is_reserve): award.reserve + shared_reserve if is_reserve else award.total - award.reserve
  # Adjusted quantities are rounded to whole shares, so less than one share over is no excess.
  is_within(grants, approved): granted_in(grants) < approved + 1
only_if: known(timeline.grants)
for_each: is_reserve in [false, true]
let:
  part: vocabulary.values.grant['reserve' if is_reserve else 'first']
  part_name: {zh: "{part['zh']}", en: "{part['en']}"}
unless: not stated(timeline.adjustments)
help:
  zh: 请调减授予数量；其间有送股、转增或配股的，请提供该等事项后重新核查。
  en: Grant less. If there was a bonus or rights issue in between, list it in the plan file.
checks:
  - for_each: award in awards
    let:
      grants: grants_only_of(award, is_reserve)
    when: count(grants) > 0
    require: is_within(grants, approved_of(award, is_reserve))
    subject: "{award.instrument}/{'reserve' if is_reserve else 'first'}"
    at: grants[count(grants) - 1].shares
    also: award.reserve if is_reserve else award.total
    message:
      zh: "{award.instrument}的{part_name}合计{granted_in(grants):shares}（按草案公告时的股本计），超过计划规定的{approved_of(award, is_reserve):shares}。"
      en: >-
        In all, {part_name} of {award.instrument} comes to {granted_in(grants):shares} as of the draft's day; the plan
        allows {approved_of(award, is_reserve):shares}.
  # Grants of several instruments at once, and those from a shared reserve, are held to the plan's whole.
  - let:
      grants: sized_grants(is_reserve)
      approved: plan_reserve if is_reserve else plan_total - plan_reserve
      each_is_within: all(is_within(grants_only_of(award, is_reserve), approved_of(award, is_reserve)) for award in awards)
    when: count(grants) > 0 and each_is_within
    require: is_within(grants, approved)
    subject: "{'reserve' if is_reserve else 'first'}"
    at: grants[count(grants) - 1].shares
    message:
      zh: "{part_name}合计{granted_in(grants):shares}（按草案公告时的股本计），超过计划规定的{approved:shares}。"
      en: In all, {part_name} comes to {granted_in(grants):shares} as of the draft's day; the plan allows {approved:shares}.
example_base:
  set:
    awards: [{instrument: restricted-1, total: 1000000, reserve: 200000}]
    timeline:
      adjustments: []
      grants: [{reserve: true, granted: 2026-06-01, shares: 100000}, {reserve: true, granted: 2026-09-01, shares: 100000}]
examples:
  - {name: two batches use up the reserve, expect: pass, cites: 第四十四条}
  - {name: a share more, set: {timeline.grants.1.shares: 100001}, expect: error, findings: 1}
  - {name: no word of share changes, set: {timeline.grants.1.shares: 100001, timeline.adjustments: null}, expect: warning}
  - {name: a bonus issue between them, set: {timeline.grants.1.shares: 140000, timeline.adjustments: &bonus [{kind: bonus, ratio: 0.4, date: 2026-07-01}]}, expect: pass}
  - {name: which does not enlarge the first, set: {timeline.grants.0.shares: 140000, timeline.grants.1.shares: 140000, timeline.adjustments: *bonus}, expect: error}
  - {name: the first grant takes from the reserve, set: {timeline.grants: [{granted: 2026-03-02, shares: 800001}]}, expect: error}
  - {name: it takes all the rest, set: {timeline.grants: [{granted: 2026-03-02, shares: 800000}]}, expect: pass}
  - name: two instruments overdraw a shared reserve
    set:
      awards: [{instrument: restricted-1, total: 1000000, reserve: 0}, {instrument: option, total: 1000000, reserve: 0}]
      plan.shared_reserve: 199999
      timeline.grants.0.instrument: option
      timeline.grants.1.instrument: restricted-1
    expect: error
    findings: 1
  - name: one instrument takes the other's reserve
    set:
      awards: [{instrument: restricted-1, total: 1000000, reserve: 300000}, {instrument: option, total: 1000000, reserve: 100000}]
      timeline.grants.0.instrument: option
      timeline.grants.1.instrument: option
    expect: error
    says: options
  - {name: no quantities are given, set: {timeline.grants: [{granted: 2026-03-02}]}, expect: not-applicable}
