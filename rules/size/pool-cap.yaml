format: 1
id: pool-cap
group: size
title: {zh: 全部有效计划的标的股票总数不超过上限, en: All plans in force stay within the pool}
about:
  zh: >-
    本计划（含预留）与其他有效期内计划所涉标的股票合计，不得超过股本总额的一定比例，股东会决议也不能豁免。其他计划的数量以公司自行披露的为准，但不少于激励对象在其中已获授的合计数。
    以现金结算的股票增值权不涉及股票，计入后才超限的只作提示。
  en: >-
    This plan, with its reserve, and the company's other plans in force may cover only so much of the share capital.
    No vote allows more. The figure for other plans is the company's own, but no less than the grantees hold under
    them. Appreciation rights involve no shares, so a breach that only they cause is a note.
severity: error
law:
  - {source: trial, article: 12, severity: error, limits: {pool_cap: 10%}}
  - {source: measures, article: 14, limits: {pool_cap: 10%}}
  - {source: star-rules, article: "10.8", boards: [star], exception: true, limits: {pool_cap: 20%}}
  - {source: chinext-rules, article: 8.4.5, boards: [chinext], exception: true, limits: {pool_cap: 20%}}
  - {source: bse-supervision, article: 24, boards: [bse], exception: true, limits: {pool_cap: 30%}}
let:
  most: capital * limit.pool_cap
  # The other plans cover at least what this plan's grantees hold under them.
  held_by_grantees: default(least(sum(default(person.other_plans, 0) for person in people)), 0)
  others: max([plan.other_plans, held_by_grantees])
  pooled: plan_shares + others
  room: max([0, round_down(most - least(others), 0)])
at: "[award.total for award in awards]"
also: plan.other_plans
help:
  zh: 请调减授予数量：本计划（含预留）最多可授予{room:shares}。
  en: Grant less. This plan, with its reserve, can cover at most {room:shares}.
checks:
  - only_if: any(award.instrument != 'sar' for award in awards)
    require: pooled <= most
    unit: shares
    label: {zh: 全部有效计划的标的股票, en: Shares under all plans in force}
    message:
      zh: 全部在有效期内的激励计划所涉及的标的股票为{pooled:stock}，占股本总额的比例为{pooled / capital:percent}，上限为{limit.pool_cap:percent}。
      en: >-
        All plans in force cover {pooled:stock}, {pooled / capital:percent} of the capital; the most is
        {limit.pool_cap:percent}.
  - only_if: has_rights
    when: not default(pooled > most, false)
    require: plan_total + plan.other_plans <= most
    severity: note
    message:
      zh: 计入股票增值权后，全部有效计划占股本总额的比例为{(plan_total + plan.other_plans) / capital:percent}，超过{limit.pool_cap:percent}。
      en: >-
        With the appreciation rights, all plans come to {(plan_total + plan.other_plans) / capital:percent} of the
        capital, over {limit.pool_cap:percent}.
  # A grant under a plan that is not said to be running or over matters only if it would take the pool past the cap.
  - needs: draft
    only_if: default(least(pooled) + sum(grant.shares for grant in pool.unsettled()) > most, true)
    unread: pool.unsettled()
  - {needs: draft, unread: pool.doubted_capital()}
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.amounts.other_plans, pool.understood())"}
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.amounts.told_of_other_plans, pool.understood())"}
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.amounts.pool_share, pool.understood())"}
  - needs: draft
    only_if: default(least(pooled) <= most, false)
    unread: evidence.unclaimed(vocabulary.amounts.any_quantity, pool.harmless(most - least(pooled)))
examples:
  - {name: exactly 10%, set: {plan.other_plans: 18000000}, expect: pass, cites: 《上市公司股权激励管理办法》第十四条}
  - {name: one share over, set: {plan.other_plans: 18000001}, expect: error, says: [10.000001%, "1,999,999股"]}
  - {name: other plans not given, set: {plan.other_plans: null}, expect: unknown, says: plan.other_plans}
  - {name: over whatever the others hold, set: {plan.other_plans: null, awards.0.total: 20000001}, expect: error, says: at least}
  - {name: the grantees' earlier awards fill it, set: {plan.other_plans: 0, grantees.0.other_plans: 18000000}, expect: pass}
  - {name: they alone break it, set: {plan.other_plans: null, grantees.0.other_plans: 18000001}, expect: error}
  - {name: vouched for in the plan, set: {plan.other_plans: null, plan.declares: [pool-cap]}, expect: declared}
  - {name: a shared reserve counts, set: {plan.other_plans: 18000000, plan.shared_reserve: 1}, expect: error}
  - {name: over by less than the rounding, set: {plan.other_plans: 18000001, awards.0.total: 200.00万}, expect: warning}
  - {name: only the percentage is printed, set: {company.share_capital: null, plan.capital_share: 10.10%}, expect: error}
  - {name: before any rule, as_of: 2005-12-31, expect: not-applicable}
  - {name: 10% on the first day of the trial measures, as_of: 2006-01-01, set: {plan.other_plans: 18000000}, expect: pass}
  - {name: over on their last day, as_of: 2016-08-12, set: {plan.other_plans: 18000001}, expect: error, cites: （试行）》第十二条}
  - {name: the first day of the Measures, as_of: 2016-08-13, expect: pass, cites: 办法》第十四条}
  - {name: 20% on STAR's first day, as_of: 2019-03-01, set: {company.board: star, plan.other_plans: 38000000}, expect: pass}
  - {name: the day before it, as_of: 2019-02-28, set: {company.board: star, plan.other_plans: 38000000}, expect: error}
  - {name: over 20% on STAR, set: {company.board: star, plan.other_plans: 38000001}, expect: error, cites: 第10.8条}
  - {name: 20% as ChiNext is reformed, as_of: 2020-06-12, set: {company.board: chinext, plan.other_plans: 38000000}, expect: pass}
  - {name: the day before the reform, as_of: 2020-06-11, set: {company.board: chinext, plan.other_plans: 38000000}, expect: error}
  - {name: over 20% on ChiNext, set: {company.board: chinext, plan.other_plans: 38000001}, expect: error}
  - {name: 30% as Beijing opens, as_of: 2021-11-15, set: {company.board: bse, plan.other_plans: 58000000}, expect: pass}
  - {name: the day before it opens, as_of: 2021-11-14, set: {company.board: bse, plan.other_plans: 58000000}, expect: error}
  - {name: over 30% in Beijing, set: {company.board: bse, plan.other_plans: 58000001}, expect: error}
  - {name: 1% is lawful on any board, set: {company.code: null}, expect: pass}
  - {name: 15% depends on the board, set: {company.code: null, plan.other_plans: 28000000}, expect: unknown, says: company.board}
  - {name: 31% is lawful on none, set: {company.code: null, plan.other_plans: 60000000}, expect: error}
  - {name: appreciation rights at 10%, set: {awards.0.instrument: sar, plan.other_plans: 18000000}, expect: pass}
  - {name: appreciation rights over it, set: {awards.0.instrument: sar, plan.other_plans: 18000001}, expect: note, cites: 参照}
  - name: shares fill the pool and rights go over
    set: {plan.other_plans: 18000000, awards.1: {instrument: sar, total: 1}}
    expect: note
  - name: an earlier grant that would just fit if it is still in force
    draft: &draft |
      证券代码：600999

      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本计划拟授予限制性股票500万股，占公司股本总额20,000万股的2.50%。

      全部有效的激励计划涉及的股票累计不超过股本总额的10%。2023年激励计划授予1,500万股。
    expect: declared
  - {name: one that would not, draft: *draft, edits: {"1,500万股": "15,000,001股"}, expect: unknown}
  - name: a full pool and a quantity that is not understood
    draft: *draft
    edits: {"授予1,500万股。": "尚有1,500万股。\n\n老计划里还压着16万股。"}
    expect: unknown
