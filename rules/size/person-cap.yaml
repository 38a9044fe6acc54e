format: 1
id: person-cap
group: size
title: {zh: 单人累计获授不超过股本总额的1%, en: No one holds over 1% through the plans}
about:
  zh: >-
    任何一名激励对象通过全部有效计划获授的股票，累计不得超过股本总额的1%，经股东会特别决议批准的除外。多人合并的一行，人均已超过的即有人超过；
    否则需要名单才能判断。
  en: >-
    One person's shares under all plans in force may not pass 1% of the capital unless shareholders approve by
    special resolution. A group row fails when even its average is over; otherwise it takes a roster to settle.
severity: error
law:
  - {source: trial, article: 12, severity: error, limits: {person_cap: 1%}}
  - {source: measures, article: 14, limits: {person_cap: 1%}}
terms:
  most_for_one: capital * limit.person_cap
  # What one person holds under other plans is at most what those plans cover in all.
  held_earlier(person): bounded(person.other_plans, 0, plan.other_plans)
  held_in_all(person): shares_to(person) + held_earlier(person)
let:
  most: most_for_one
help:
  zh: 每人累计获授不得超过{round_down(most, 0):shares}；超过的，须就此提请股东会以特别决议批准。
  en: The most for one person is {round_down(most, 0):shares}. For more, ask the shareholders for a special resolution.
checks:
  - for_each: person in people
    let: {held: held_in_all(person)}
    when: not person.is_group
    require: held <= most
    unless: person.special_resolution
    at: [person.shares, person]
    unit: shares
    label: {zh: "单人累计获授（{person.name}）", en: "Largest holding ({person.name})"}
    message:
      zh: "{person.name}累计获授{held:shares}，占股本总额的比例为{held / capital:percent}，上限为{limit.person_cap:percent}。"
      en: "{person.name} would hold {held:shares}, {held / capital:percent} of the capital; the most is {limit.person_cap:percent}."
  - for_each: person in people
    let:
      # In a group row, someone holds at least the average, and nobody more than the whole.
      largest: bounded(each_member, held_in_all(person) / person.count, held_in_all(person))
    when: person.is_group
    require: largest <= most
    unless: person.special_resolution
    at: [person.shares, person]
    message:
      zh: "{person.name}共{person.count}人，人均{round_down(least(largest), 0):shares}，其中必然有人超过股本总额的{limit.person_cap:percent}。"
      en: >-
        The {person.count} people in {person.name} average {round_down(least(largest), 0):shares}, so someone is over
        {limit.person_cap:percent} of the capital.
  - only_if: has_rights
    for_each: person in people
    when: not person.is_group and not default(held_in_all(person) > most, false)
    require: granted_to(person) + held_earlier(person) <= most
    unless: person.special_resolution
    at: [person.shares, person]
    severity: note
    message:
      zh: 计入股票增值权后，{person.name}累计获授超过股本总额的{limit.person_cap:percent}。
      en: With the appreciation rights, {person.name} is over {limit.person_cap:percent} of the capital.
  # The draft's own word on one person's total, where the allocation does not already show someone to be over.
  - needs: draft
    only_if: not default(any(not person.is_group and default(held_in_all(person) > most, false) and not default(person.special_resolution, false) for person in people), false)
    for_each: total in pool.person_totals()
    require: total.shares <= most
    unless: total.special_resolution
    at: total.place
    subject: "{total.name}/total"
    message:
      zh: 草案载明激励对象{total.name}累计获授{total.shares:shares}，占股本总额的比例为{total.shares / capital:percent}，上限为{limit.person_cap:percent}。
      en: >-
        The draft gives one person {total.shares:shares} in all, {total.shares / capital:percent} of the capital; the
        most is {limit.person_cap:percent}.
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.amounts.person_awards, pool.person_totals())"}
  - {needs: draft, unread: evidence.unclaimed(vocabulary.amounts.person_over_cap)}
  - needs: draft
    only_if: known(most)
    unread: evidence.unclaimed(vocabulary.amounts.any_award, pool.harmless(most))
  - {unread: "participants.unread('earlier_award')"}
examples:
  - {name: exactly 1%, set: {grantees.0.shares: 2000000}, expect: pass}
  - {name: one share over, set: {grantees.0.shares: 2000001}, expect: error, says: "2,000,000股", cites: 第十四条}
  - {name: over through an earlier plan, set: {grantees.0.other_plans: 1000001}, expect: error}
  - {name: approved by special resolution, set: {grantees.0.shares: 3000000, grantees.0.special_resolution: true}, expect: pass}
  - {name: no word of a resolution, set: {grantees.0.shares: 3000000, grantees.0.special_resolution: null}, expect: warning}
  - {name: the company has no other plan, set: {grantees.0.other_plans: null}, expect: pass}
  - {name: it has one and the person's part is not given, set: {grantees.0.other_plans: null, plan.other_plans: 5000000}, expect: unknown}
  - name: two instruments add up
    set: {awards.1: {instrument: option}, grantees.0.shares: {restricted-1: 1000000, option: 1000001}}
    expect: error
  - name: a row for each instrument
    set: {awards.1: {instrument: option}, grantees.0.shares: {restricted-1: 1000000}, grantees.1: {name: 甲, shares: {option: 1000001}}}
    expect: error
  - {name: two rows that may be namesakes, set: {grantees.1.name: 甲, grantees.1.shares: 1000001}, expect: warning}
  - name: namesakes with staff numbers
    set: {grantees.0.staff_number: A1, grantees.1.staff_number: A2, grantees.1.name: 甲, grantees.1.shares: 1000001}
    expect: pass
  - {name: a head count in the name, set: {grantees.1.name: 核心骨干（50人）, grantees.1.shares: 4000000}, expect: unknown}
  - {name: a group that shares 1%, set: {grantees.1.count: 2, grantees.1.shares: 2000000}, expect: pass}
  - {name: a group that averages 1%, set: {grantees.1.count: 2, grantees.1.shares: 4000000}, expect: unknown, says: roster}
  - name: a group that averages more
    set: {grantees.1.count: 2, grantees.1.shares: 4000002, grantees.1.special_resolution: false}
    expect: error
  - {name: a count of one is no group, set: {grantees.0.count: 1, grantees.0.shares: 2000001}, expect: error, says: would hold}
  - {name: no grantees are listed, set: {grantees: null}, expect: unknown}
  - {name: exactly 1% in 2014, as_of: 2014-06-03, set: {grantees.0.shares: 2000000}, expect: pass}
  - {name: over in 2014, as_of: 2014-06-03, set: {grantees.0.shares: 2000001}, expect: error}
  - {name: appreciation rights at 1%, set: {awards.0.instrument: sar, grantees.0.shares: 2000000}, expect: pass}
  - name: shares at 1% and a right on top
    set: {awards.1: {instrument: sar}, grantees.0.shares: {restricted-1: 2000000, sar: 1}}
    expect: note
  - name: a stated total of exactly 1%
    draft: &draft |
      证券代码：600999

      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本计划拟授予限制性股票500万股，占公司股本总额20,000万股的2.50%。

      | 姓名 | 职务 | 获授数量（万股） |
      |---|---|---|
      | 王甲 | 董事 | 200 |
      | 李乙 | 财务总监 | 150 |
      | 赵丙 | 董事会秘书 | 150 |
      | 合计 | | 500 |

      公司不存在其他有效的激励计划。总经理累计获授200万股。
    expect: pass
  - {name: a stated total one share over, draft: *draft, edits: {获授200万股: "获授2,000,001股"}, expect: error}
