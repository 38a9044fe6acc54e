format: 1
id: amendment-limit
group: text
title: {zh: 变更不得降低价格或提前行使权益, en: An amendment neither lowers the price nor brings release forward}
about:
  zh: >-
    股东会审议通过后的变更，不得降低授予价格或行权价格，不得导致提前解除限售、归属或加速行权（包括提高前期比例）。因派息、股本变动按公式调整的价格除外；高于公式计算结果的给予警告。
    日期表明变更在审议之前的不受此限；修订稿称尚待股东会审议而未给出审议日期的，给予警告。
  en: >-
    Once shareholders have approved a plan, a change may not lower its price, or release anything sooner, which a larger
    early tranche does. A price adjusted by formula for a dividend or share change is no such change, and one
    above the formula's is a warning. The limit doesn't
    apply where the dates put the change before approval, and is a warning where the revision says that it still awaits
    approval and no date is given.
severity: error
needs: amends
law:
  - {source: measures, article: 48}
shows: [adjusting]
let:
  earlier: versions.counterpart(award, amends)
unless: not versions.after_approval()
help:
  zh: 请恢复原条款，或终止本计划后另行制定。变更发生在股东会审议之前，或因派息、股本变动而调价的，请提供股东会审议日期或调整事项后重新核查。
  en: >-
    Restore the term, or end the plan and adopt another. If the change came before approval, give the day of the vote; if
    it follows a dividend or share change, list that in the plan file.
checks:
  # 1. The price is not under the earlier one, once that is adjusted for the events since.
  - for_each: award in awards
    let:
      events: versions.adjustments()
      deductions: "[deduction(event) for event in events]"
      divisors: "[divisor(event) for event in events]"
      lowest: versions.adjusted(earlier.price, deductions, divisors)
      after_events: {zh: "（经调整为{lowest:yuan}）", en: " ({lowest:yuan} once adjusted)"}
      after_any_events: after_events if known(events[0]) else ''
    require: award.price >= lowest
    subject: "{award.instrument}/price"
    at: award.price
    also: earlier.price
    message:
      zh: "{award.instrument}的{price_name(award)}由{earlier.price:yuan}{after_any_events}降为{award.price:yuan}。"
      en: >-
        The {price_name(award)} of {award.instrument} falls from {earlier.price:yuan}{after_any_events}
        to {award.price:yuan}.
  # 2. Nor is it over the formula's. A price that was left as it stood may be adjusted later.
  - &higher
    law:
      - {source: measures, article: 46}
    for_each: award in awards
    let:
      events: versions.adjustments()
      deductions: "[deduction(event) for event in events]"
      divisors: "[divisor(event) for event in events]"
      by_formula: versions.adjusted(earlier.price, deductions, divisors)
      highest: versions.adjusted_highest(earlier.price, deductions, divisors)
      is_over: known(events[0]) and default(award.price > highest, false)
    when: is_over and award.price != earlier.price
    severity: warning
    subject: "{award.instrument}/price"
    at: award.price
    also: earlier.price
    message:
      zh: "{award.instrument}的{price_name(award)}为{award.price:yuan}，而{earlier.price:yuan}按公式调整后应为{by_formula:yuan}。"
      en: The {price_name(award)} of {award.instrument} is {award.price:yuan}, but the formula turns {earlier.price:yuan} into {by_formula:yuan}.
    help:
      zh: 请按计划规定的公式重新计算，并核对派息、股本变动等调整事项有无遗漏。
      en: Work it out again by the plan's formula, and check that every dividend and share change is listed.
  - <<: *higher
    when: is_over and award.price == earlier.price
    severity: note
  # 3. No schedule releases more by some month than it did.
  - &sooner
    for_each:
      - award in awards
      - revision in versions.revisions(award, versions.counterpart(award, amends))
      - step in versions.advances(revision)
    when: revision.certain
    subject: "{award.instrument}/{default(revision.schedule.name, 'first')}"
    at: step.place
    also: step.earlier_place
    message:
      zh: "{schedule_name(award, revision.schedule)}满{step.month:months}时累计可{release_name(award)}{step.share:percent}，变更前为{step.earlier_share:percent}。"
      en: >-
        By month {step.month}, {step.share:percent} of {schedule_name(award, revision.schedule)} is open for
        {release_name(award)}; before the change it was {step.earlier_share:percent}.
  # 4. The same, where a schedule was added or dropped, so that it is uncertain whom it moves.
  - <<: *sooner
    when: not revision.certain
    severity: warning
  # 5. The months don't start from an earlier day.
  - for_each: award in awards
    when: default(award.counted_from == 'grant' and earlier.counted_from == 'registration', false)
    severity: warning
    subject: "{award.instrument}/counted_from"
    at: award.counted_from
    also: earlier.counted_from
    message:
      zh: "{award.instrument}的各期由登记完成日起算改为自授予日起算，可能因此提前。"
      en: The periods of {award.instrument} now run from the grant and not from registration, which may bring them forward.
example_base:
  amends: {plan.announced: 2025-06-02}
examples:
  - {name: nothing changed, expect: pass, cites: 第四十八条}
  - {name: a fen lower, set: {awards.0.price: 11.99}, expect: error, says: 由12.00元降为11.99元}
  - {name: the article's former number, as_of: 2025-03-26, set: {awards.0.price: 11.99}, expect: error, cites: 第五十条}
  - {name: before the measures, as_of: 2016-08-12, set: {awards.0.price: 11.99}, expect: not-applicable}
  - {name: changed on the day of approval, set: {awards.0.price: 11, timeline.approved: 2026-01-15}, expect: error}
  - {name: changed the day before, set: {awards.0.price: 11, timeline.approved: 2026-01-16}, expect: pass}
  - {name: less a dividend, set: {awards.0.price: 11.50, timeline.adjustments: [{kind: dividend, cash: 0.5}]}, expect: pass}
  - {name: a fen more than it, set: {awards.0.price: 11.49, timeline.adjustments: [{kind: dividend, cash: 0.5}]}, expect: error, says: 经调整为11.50元}
  - {name: a fen less than it, set: {awards.0.price: 11.51, timeline.adjustments: [{kind: dividend, cash: 0.5}]}, expect: warning, says: 应为11.50元}
  - {name: not adjusted for it, set: {timeline.adjustments: [{kind: dividend, cash: 0.5}]}, expect: note}
  - name: a dividend from before the plan
    set: {awards.0.price: 11.50, timeline.adjustments: [{kind: dividend, cash: 0.5, date: 2025-06-01}]}
    expect: error
  - name: a bonus issue and a dividend on one day
    set: {awards.0.price: 8.21, timeline.adjustments: &both [{kind: bonus, ratio: 0.4, date: 2025-06-02}, {kind: dividend, cash: 0.5, date: 2025-06-02}]}
    expect: pass
  - {name: a fen under that, set: {awards.0.price: 8.20, timeline.adjustments: *both}, expect: error}
  - {name: cut off and not rounded, set: {awards.0.price: 7.05, timeline.adjustments: [{kind: bonus, ratio: 0.7}]}, expect: warning}
  - {name: a rights issue, set: {awards.0.price: 10.00, timeline.adjustments: &rights [{kind: rights, ratio: 0.5, close: 20, offer: 10}]}, expect: pass}
  - {name: a fen under it, set: {awards.0.price: 9.99, timeline.adjustments: *rights}, expect: error}
  - {name: a consolidation, set: {awards.0.price: 24, timeline.adjustments: &halved [{kind: consolidation, ratio: 0.5}]}, expect: pass}
  - {name: not raised with it, set: {awards.0.price: 23.99, timeline.adjustments: *halved}, expect: error}
  - name: a dividend that comes after the revision
    set: {awards.0.price: 11.70, timeline.adjustments: [{kind: dividend, cash: 0.30, date: 2026-01-16}]}
    expect: error
  - {name: an event without its figure, set: {awards.0.price: 6, timeline.adjustments: [{kind: bonus}]}, expect: unknown, says: ratio}
  - {name: no earlier price, amends: {awards.0.price: null}, expect: unknown}
  - {name: a month sooner, set: {awards.0.tranches.1.from: 23}, expect: error, says: 满23个月时累计可解除限售100%}
  - {name: a month later, set: {awards.0.tranches.1.from: 25}, expect: pass}
  - {name: more in the first tranche, set: {awards.0.tranches.0.share: 51%, awards.0.tranches.1.share: 49%}, expect: error}
  - {name: less in it, set: {awards.0.tranches.0.share: 49%, awards.0.tranches.1.share: 51%}, expect: pass}
  - {name: no earlier schedule, amends: {awards.0.tranches: null}, expect: unknown}
  - name: a new class that is released sooner
    set: {awards.0.other_schedules: [{name: 第二类激励对象, tranches: [{from: 12, to: 24, share: 100%}]}]}
    expect: warning
  - {name: counted from the grant, amends: {awards.0.counted_from: registration}, set: {awards.0.counted_from: grant}, expect: warning}
  - {name: counted from registration, amends: {awards.0.counted_from: grant}, set: {awards.0.counted_from: registration}, expect: pass}
  - name: a revision that awaits approval
    draft: &revised |
      # 示例科技股份有限公司2026年限制性股票激励计划（草案修订稿）

      本激励计划拟授予限制性股票200万股，授予价格为11.00元/股。本激励计划经股东会审议通过后方可实施。
    expect: warning
  - {name: it says so but the date is given, draft: *revised, set: {timeline.approved: 2025-06-20}, expect: error}
  - {name: no earlier version, amends: "", expect: not-applicable}
