format: 1
id: stated-total
group: figures
title: {zh: 各项之和等于合计, en: The parts add up to their total}
about:
  zh: >-
    激励对象获授数量加上预留应等于权益总量，各行人数之和应等于激励对象人数。对草案还核对各项小计、首次授予与预留之和、
    各激励工具之和，以及各年摊销费用之和。容差取决于所印的位数。
  en: >-
    The grantees and the reserve add up to the award, and the rows to the head count, within the printed digits. In a
    draft, so do the subtotals, the first grant and the reserve, the instruments, and the years of the expense.
severity: error
terms:
  adds_up(parts, total): parts == total or default(agrees(parts, total), false)
  heads_in(rows): sum(row.count for row in rows if row.is_group) + count([row for row in rows if not row.is_group])
let:
  # A draft's own table is proved cell by cell, so the first three checks are for grantees listed in a plan file.
  typed: known(grantees) and not known(filing.drafted.grantees)
  proved: proof.of_draft()
  grave: mistake.gross and mistake.sure
  # Some grantee's shares are given as one figure for all the instruments.
  unsplit: any(default('all' in person.shares, false) for person in grantees)
help:
  zh: 请核对各项数字，更正有误的一处，使合计与各项之和一致。
  en: Check the figures, and correct the one that is wrong so that they add up.
checks:
  # A plan file: each award's grantees and reserve make its total.
  - only_if: typed
    for_each: award in awards if not unsplit
    let:
      listed: sum(person.shares[award.instrument] for person in grantees if award.instrument in person.shares)
    require: adds_up(listed + award.reserve, award.total)
    at: award.total
    message:
      zh: "{award.instrument}的激励对象合计{listed:shares}，预留{award.reserve:shares}，与总量{award.total:shares}不符。"
      en: The grantees of {award.instrument} hold {listed:shares} and the reserve is {award.reserve:shares}, but the total is {award.total:shares}.
    help:
      zh: 按各行计算，总量应为{listed + award.reserve:shares}。
      en: By the rows, the total should be {listed + award.reserve:shares}.
  # Where the shares are not split by instrument, only the whole plan can be added up.
  - only_if: typed and unsplit
    let:
      listed: sum(granted_to(person) for person in grantees)
    require: adds_up(listed + plan_reserve, plan_total)
    at: "[award.total for award in awards]"
    message:
      zh: 激励对象合计{listed:shares}，预留{plan_reserve:shares}，与总量{plan_total:shares}不符。
      en: The grantees hold {listed:shares} and the reserve is {plan_reserve:shares}, but the total is {plan_total:shares}.
  # The rows hold the head count.
  - only_if: typed and known(plan.participants)
    let:
      heads: heads_in(grantees)
      # Groups that hold different instruments may be made up of the same people.
      held: "[keys(person.shares) for person in grantees if person.is_group]"
      may_overlap: default(any(one != held[0] for one in held), false)
      rows_match: not may_overlap and adds_up(heads, plan.participants)
      rows_cover: may_overlap and heads >= plan.participants
      # A person may have a row for each instrument, and is then one head.
      people_match: not known(roster) and default(heads_in(people) == plan.participants, false)
    require: rows_match or rows_cover or people_match
    subject: participants
    at: plan.participants
    message:
      zh: 各行人数合计{heads}人，与激励对象人数{plan.participants}人不符。
      en: The rows hold {heads} people, but the head count is {plan.participants}.
  # A draft: its table must be readable, and each wrong sum is an error unless it may only be rounding or loose words.
  - needs: draft
    only_if: not typed
    require: proved.table_proved or lacking('allocation', '可读取的权益分配表', 'An allocation table that can be read')
    message: {zh: 未能读取权益分配表。, en: The allocation table could not be read.}
  - needs: draft
    for_each: mistake in proved.totals.mistakes if not mistake.disputed
    when: grave
    also: mistake.related
    fix: mistake.corrections
    message: &message
      zh: "{mistake.name}写作{mistake.printed}，应为{mistake.right}（{mistake.reason}）。"
      en: "{mistake.name} is printed as {mistake.printed} but should be {mistake.right} ({mistake.reason})."
  - needs: draft
    for_each: mistake in proved.totals.mistakes if not mistake.disputed
    when: not grave
    severity: warning
    also: mistake.related
    fix: mistake.corrections
    message: *message
examples:
  - {name: one person in two rows, set: {grantees.1.name: 甲, plan.participants: 1}, expect: pass}
  - {name: a head count that is a ceiling, set: {plan.participants: 不超过3人}, expect: pass}
  - {name: it adds up, expect: pass}
  - {name: one share out, set: {grantees.1.shares: 800001}, expect: error, says: "2,000,001股", fixes: {}}
  - {name: within the rounding, set: {grantees.1.shares: 80.00万, grantees.0.shares: 1000030}, expect: pass}
  - {name: the reserve is not given, set: {awards.0.reserve: null}, expect: unknown}
  - {name: not split by instrument, set: {awards.1: {instrument: option, total: 5, reserve: 0}}, expect: error}
  - {name: a head too many, set: {grantees.1.count: 2}, expect: error, says: 3人}
  - name: groups of different instruments may be the same people
    set:
      awards.1: &options {instrument: option, total: 500, reserve: 0}
      grantees: &groups
        - {name: 骨干, count: 8, shares: {restricted-1: 1800000}}
        - {name: 骨干（期权）, count: 5, shares: {option: 500}}
      plan.participants: 10
    expect: pass
  - {name: or none of them, set: {awards.1: *options, grantees: *groups, plan.participants: 13}, expect: pass}
  - name: and two rows of one name may be two people
    set:
      awards.1: *options
      grantees:
        - {name: 甲, shares: {restricted-1: 100}}
        - {name: 甲, shares: {option: 100}}
        - {name: 骨干, count: 8, shares: {restricted-1: 1799900}}
        - {name: 骨干（期权）, count: 5, shares: {option: 400}}
      plan.participants: 15
    expect: pass
  - {name: but they can't be too few, set: {awards.1: *options, grantees: *groups, plan.participants: 14}, expect: error}
  - {name: no grantees are listed, set: {grantees: null}, expect: not-applicable}
  - name: a draft that adds up
    draft: &draft |
      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟向激励对象授予第一类限制性股票300.00万股，占公司股本总额9,000.00万股的3.33%。其中首次授予240.00万股，占授予总量的80.00%；预留60.00万股，占授予总量的20.00%。

      本激励计划首次授予的激励对象共计20人。

      | 姓名 | 职务 | 获授数量（万股） | 占授予总量的比例 | 占股本总额的比例 |
      |---|---|---|---|---|
      | 甲 | 董事 | 40.00 | 13.33% | 0.44% |
      | 乙 | 财务总监 | 40.00 | 13.33% | 0.44% |
      | 核心骨干（18人） | | 160.00 | 53.33% | 1.78% |
      | 预留部分 | | 60.00 | 20.00% | 0.67% |
      | 合计 | | 300.00 | 100.00% | 3.33% |

      | 需摊销的总费用（万元） | 2026年 | 2027年 | 2028年 |
      |---|---|---|---|
      | 1,200.00 | 450.00 | 600.00 | 150.00 |
    expect: pass
  - {name: one wrong row, draft: *draft, edits: {160.00: 106.00}, expect: error, says: [核心骨干, 应为160.00万]}
  - {name: first grant plus reserve, draft: *draft, edits: {授予240.00: 授予246.00}, expect: error, says: 应为240.00万股}
  - {name: the rows hold another head count, draft: *draft, edits: {18人: 19人}, expect: error, says: 应为21人}
  - {name: years within their rounding, draft: *draft, edits: {450.00: 450.02}, expect: pass}
  - {name: years just past their rounding, draft: *draft, edits: {450.00: 450.03}, expect: warning}
  - {name: years that don't add up, draft: *draft, edits: {450.00: 450.04}, expect: error, says: "应为1,200.04"}
  - {name: a cell that can't be read, draft: *draft, edits: {160.00: 待定}, expect: unknown}
