format: 1
id: first-lock
group: schedule
title: {zh: 授予至首次行使权益不少于12个月, en: The first release is at least 12 months after the grant}
about:
  zh: >-
    授予日与首次解除限售、归属或行权之间不得少于12个月，预留部分同样适用。第一类限制性股票的限售期依第七十二条自登记完成之日起算，
    草案自授予日起算而可能不足的给予警告。正文、释义和特别提示中的每一处表述都须符合；允许提前行使权益的给予警告。2016年8月13日前，向实际控制人发行的股票锁定36个月。
  en: >-
    At least 12 months pass between a grant, the reserve's too, and its first unlock, vesting or exercise. Article 72
    runs class 1 stock's lock-up from registration, so counting from the grant is a warning where it may fall
    short. Every statement in a draft is held to this, and a clause that allows early release is a warning. Before 2016-08-13, new shares issued to a controller were locked for 36 months.
severity: error
law:
  - {source: trial, article: 22, instruments: [option, sar], limits: {lock_months: 12}}
  - {source: memo-1, article: 第三项, instruments: [restricted-1, restricted-2], limits: {lock_months: 12}}
  - {source: measures, article: 24, instruments: [restricted-1, restricted-2], limits: {lock_months: 12}}
  - {source: measures, article: 30, instruments: [option, sar], limits: {lock_months: 12}}
let:
  first_month: first_opening(schedule)
  # The later checks look behind a schedule that passes on its face.
  long_enough: first_month >= limit.lock_months
  first_grant: grant_days.first_grant(award)
  opens: add_months(first_grant.granted, first_month)
  after_registration: opens >= add_months(first_grant.registered, limit.lock_months)
  reserve_counts_from_first_grant: >-
    grant_days.is_reserve(schedule) and default(schedule.tranches[0].from_grant == 'first' and long_enough, false)
checks:
  - for_each: [award in awards, schedule in award.schedules]
    at: "[tranche.start for tranche in schedule.tranches if default(tranche.start == first_month, true)]"
    require: first_month >= limit.lock_months
    unit: months
    label: {zh: "{schedule_name(award, schedule)}首次{release_name(award)}", en: "First {release_name(award)} of {schedule_name(award, schedule)}"}
    message:
      zh: "{schedule_name(award, schedule)}在授予后{first_month:months}即首次{release_name(award)}，而该间隔不得少于{limit.lock_months:months}。"
      en: The first {release_name(award)} of {schedule_name(award, schedule)} comes after {first_month:months}; the least is {limit.lock_months}.
    help:
      zh: 将第一期改为满{limit.lock_months:months}后开始。
      en: Open the first period at month {limit.lock_months} or later.
  - for_each: [award in awards, schedule in award.schedules]
    law:
      - {source: measures, article: 72, instruments: [restricted-1], limits: {months_to_register: 2}}
    when: default(award.counted_from == 'grant' and long_enough, false) and not known(schedule.name)
    # Without the dates, the months must leave time for registration.
    require: default(after_registration, first_month >= limit.lock_months + limit.months_to_register)
    severity: warning
    at: award.counted_from
    message:
      zh: 首次解除限售的{first_month:months}自授予日起算；限售期应自授予登记完成之日起算，届时可能不足{limit.lock_months:months}。
      en: >-
        The {first_month:months} to the first unlock run from the grant. The lock-up runs from registration, and so may
        fall short of {limit.lock_months}.
    help: {zh: 改为自授予登记完成之日起算。, en: Count from the day on which registration is complete.}
  - for_each: [award in awards, schedule in award.schedules]
    at: "[tranche.start for tranche in schedule.tranches if default(tranche.start == first_month, true)]"
    law:
      - {source: measures, article: 24, instruments: [restricted-1, restricted-2]}
      - {source: measures, article: 30, instruments: [option, sar]}
    when: reserve_counts_from_first_grant and not (known(opens) and count(grant_days.grants_under(award, schedule)) > 0)
    # Without the dates, we know only that the reserve is granted later.
    require: first_month > limit.lock_months
    severity: warning
    message:
      zh: "{schedule_name(award, schedule)}自首次授予起{first_month:months}即可{release_name(award)}，距预留授予日不足{limit.lock_months:months}。"
      en: >-
        The first {release_name(award)} of {schedule_name(award, schedule)} comes {first_month:months} after the first grant,
        which is under {limit.lock_months} after the reserve's own.
    help: {zh: 改为自预留授予之日起算。, en: Count from the reserve's own grant.}
  - for_each: [award in awards, schedule in award.schedules, "batch in grant_days.grants_under(award, schedule)"]
    at: schedule.tranches[0].start
    also: batch.granted
    when: reserve_counts_from_first_grant and known(opens)
    require: opens >= add_months(batch.granted, limit.lock_months)
    # Where the reserve has several schedules, a batch that names none may follow another.
    unless: >-
      count([other for other in award.schedules if grant_days.is_reserve(other)]) > 1 and not stated(batch.schedule)
    message:
      zh: "{schedule_name(award, schedule)}自{opens}起即可{release_name(award)}，距预留授予日（{batch.granted}）不足{limit.lock_months:months}。"
      en: >-
        The first {release_name(award)} of {schedule_name(award, schedule)} can come on {opens},
        under {limit.lock_months:months} after the reserve's own grant on {batch.granted}.
    help: {zh: 改为自预留授予之日起算。, en: Count from the reserve's own grant.}
  - for_each:
      - award in awards
      - schedule in award.schedules
      - person in people if default(person.tie == 'controller', false)
    at: "[tranche.start for tranche in schedule.tranches if default(tranche.start == first_month, true)]"
    law:
      - {source: memo-1, article: 第三项, instruments: [restricted-1], limits: {controller_lock_months: 36}}
    when: not known(schedule.name) and default(award.source != 'buy-back', true)
    require: first_month >= limit.controller_lock_months
    message:
      zh: "{person.name}为实际控制人，其获授的新股应锁定{limit.controller_lock_months:months}，而计划只规定了{first_month:months}。"
      en: "{person.name} is a controller, whose new shares are locked for {limit.controller_lock_months:months}, not {first_month}."
    help: {zh: 为其单独规定锁定期。, en: Give this person a schedule of their own.}
  # What the sentences say, wherever they stand. A figure that a schedule has too is reported there alone.
  - needs: draft
    for_each: [award in awards, "lock in evidence.on_schedule('lock', award)"]
    when: not any(default(first_opening(schedule) == lock.value, false) for schedule in award.schedules)
    require: lock.value >= limit.lock_months
    subject: lock.subject
    message:
      zh: 此处规定的限售期或等待期为{lock.words}，不得少于{limit.lock_months:months}。
      en: The lock-up or waiting period here is {lock.words}; the least is {limit.lock_months:months}.
    help:
      zh: 改为不少于{limit.lock_months:months}，并与各期安排保持一致。
      en: Make it {limit.lock_months:months} or more, in line with the schedule.
  - needs: draft
    law:
      - {source: measures, article: 24, instruments: [restricted-1, restricted-2], limits: {months_to_grant: 2}}
      - {source: measures, article: 30, instruments: [option, sar], limits: {months_to_grant: 2}}
    for_each: [award in awards, "kind in ['opening', 'lock']", "lock in evidence.on_schedule(kind, award)"]
    when: (lock.origin == 'approval' or lock.origin == 'announcement') and lock.value >= limit.lock_months
    require: lock.value >= limit.lock_months + limit.months_to_grant
    severity: warning
    subject: "'origin'"
    message:
      zh: 限售期或等待期自授予之前的日期（股东会通过日或草案公告日）起算，授予至首次行使权益可能不足{limit.lock_months:months}。
      en: >-
        The months run from the plan's approval or announcement. The grant comes later, so the first release may be
        under {limit.lock_months:months} after it.
    help: {zh: 改为自授予日起算；第一类限制性股票自授予登记完成之日起算。, en: "Count from the grant, or from registration for class 1 stock."}
  - needs: draft
    law:
      - {source: measures, article: 72, instruments: [restricted-1]}
    for_each: [award in awards, "lock in evidence.on_schedule('lock', award)"]
    when: lock.origin == 'grant' and lock.value >= limit.lock_months and default(award.counted_from == 'registration', false)
    require: lock.value >= limit.lock_months + limit.months_to_register
    severity: warning
    subject: "'two-origins'"
    also: award.counted_from
    message:
      zh: 此处的限售期自授予日起算，而解除限售安排自授予登记完成之日起算，两处不一致。
      en: The lock-up runs from the grant here, but from registration in the schedule.
    help: {zh: 统一为自授予登记完成之日起算。, en: Count from the day on which registration is complete in both.}
  - needs: draft
    law:
      - {source: measures, article: 72, instruments: [restricted-1]}
    for_each:
      - award in awards
      - opening in evidence.on_schedule('opening', award) if opening.origin == 'grant'
      - lock in evidence.on_schedule('lock', award) if lock.origin == 'registration'
    when: >-
      lock.of_reserve == opening.of_reserve and opening.value >= limit.lock_months
      and not default(award.counted_from == 'grant', false)
    require: opening.value >= limit.lock_months + limit.months_to_register
    severity: warning
    subject: "'two-origins'"
    at: opening
    also: lock
    message:
      zh: 此处的解除限售安排自授予日起算，而正文的限售期自授予登记完成之日起算，两处不一致。
      en: The schedule counts from the grant here, but the text counts the lock-up from registration.
    help: {zh: 统一为自授予登记完成之日起算。, en: Count from the day on which registration is complete in both.}
  - needs: draft
    law:
      - {source: measures, article: 24, instruments: [restricted-1, restricted-2]}
      - {source: measures, article: 30, instruments: [option, sar]}
    for_each: [award in awards, "lock in evidence.on_schedule('lock', award)"]
    when: >-
      lock.from_first_grant and lock.value >= limit.lock_months
      and not any(default(schedule.tranches[0].from_grant == 'first', false) for schedule in award.schedules)
    require: lock.value > limit.lock_months
    severity: warning
    subject: lock.subject
    message:
      zh: 预留部分自首次授予起{lock.words}即可行使权益，距预留授予日不足{limit.lock_months:months}。
      en: The reserve is released {lock.words} after the first grant, which is under {limit.lock_months:months} after its own.
    help: {zh: 改为自预留授予之日起算。, en: Count from the reserve's own grant.}
  - needs: draft
    law:
      - {source: measures, article: 24, instruments: [restricted-1, restricted-2]}
      - {source: measures, article: 30, instruments: [option, sar]}
    for_each: [award in awards, "clause in evidence.on_schedule('with_first_grant', award)"]
    severity: warning
    subject: clause.subject
    message:
      zh: 预留部分授予较晚，却与首次授予部分同时行使权益，距预留授予日可能不足{limit.lock_months:months}。
      en: The reserve is granted later but released with the first grant, which may be under {limit.lock_months:months} after its own.
    help: {zh: 改为自预留授予之日起算。, en: Count from the reserve's own grant.}
  - needs: draft
    law:
      - {source: measures, article: 24, instruments: [restricted-1, restricted-2]}
      - {source: measures, article: 30, instruments: [option, sar]}
    for_each: [award in awards, "clause in evidence.on_schedule('early', award)"]
    severity: warning
    subject: clause.subject
    message:
      zh: 此处允许不按既定安排提前行使权益（“{clause.words}”），可能早于授予后{limit.lock_months:months}。
      en: This lets awards be released ahead of the schedule ({clause.words}), perhaps within {limit.lock_months:months} of the grant.
    help: {zh: 删去该安排，改为仍按原定的各期安排执行。, en: "Remove it, and keep to the schedule."}
  # A longer time could not break the limit, whatever it is the length of.
  - needs: draft
    unread: >-
      [length for length in evidence.unread_on_schedule(vocabulary.releases.lengths_of_lock_ups)
      if default(length.value < limit.lock_months, true)]
  - {needs: draft, unread: "evidence.unread_on_schedule(vocabulary.releases.early_release)"}
  - {needs: draft, unread: "evidence.unclaimed(vocabulary.releases.release_on_a_date)"}
  - {needs: draft, unread: "evidence.objects(vocabulary.releases.pictures_of_schedules)"}
examples:
  - {name: exactly twelve months, expect: pass, cites: 第二十四条}
  - {name: eleven, set: {awards.0.tranches.0.from: 11}, expect: error, says: 11个月即首次解除限售}
  - {name: an option at twelve, set: {awards.0.instrument: option}, expect: pass, cites: 第三十条}
  - {name: an option at eleven, set: {awards.0.instrument: option, awards.0.tranches.0.from: 11}, expect: error}
  - {name: class 2 stock at eleven, set: {awards.0.instrument: restricted-2, awards.0.tranches.0.from: 11}, expect: error, says: 归属}
  - {name: the reserve at six, set: {awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 6}]}]}, expect: error, says: 预留部分}
  - {name: no schedule, set: {awards.0.tranches: null}, expect: unknown}
  - {name: counted from registration, set: {awards.0.counted_from: registration}, expect: pass}
  - {name: twelve from the grant, set: {awards.0.counted_from: grant}, expect: warning, cites: 第七十二条}
  - {name: thirteen from the grant, set: {awards.0.counted_from: grant, awards.0.tranches.0.from: 13}, expect: warning}
  - {name: fourteen from the grant, set: {awards.0.counted_from: grant, awards.0.tranches.0.from: 14}, expect: pass}
  - name: thirteen from a grant that was registered in a month
    set: {awards.0.counted_from: grant, awards.0.tranches.0.from: 13, timeline: {granted: 2026-02-09, registered: 2026-03-09}}
    expect: pass
  - name: the reserve opens twelve months after the first grant
    set: {awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 12, from_grant: first}]}]}
    expect: warning
  - name: the same before the reserve is granted
    set:
      awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 12, from_grant: first}]}]
      timeline: {granted: 2026-02-10}
    expect: warning
  - name: it opens twelve after its own grant, by the dates
    set:
      awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 18, from_grant: first}]}]
      timeline: {granted: 2026-02-10, reserve_granted: 2026-08-10}
    expect: pass
  - name: it opens a day under twelve after its own grant
    set:
      awards.0.other_schedules: [{name: 预留部分, tranches: [{from: 18, from_grant: first}]}]
      timeline: {granted: 2026-02-10, reserve_granted: 2026-08-11}
    expect: error
  - {name: stock at twelve in 2014, as_of: 2014-06-03, expect: pass}
  - {name: stock at eleven in 2014, as_of: 2014-06-03, set: {awards.0.tranches.0.from: 11}, expect: warning}
  - {name: an option at twelve in 2014, as_of: 2014-06-03, set: {awards.0.instrument: option}, expect: pass}
  - {name: an option at eleven in 2014, as_of: 2014-06-03, set: {awards.0.instrument: option, awards.0.tranches.0.from: 11}, expect: warning}
  - {name: a controller at 36 in 2014, as_of: 2014-06-03, set: {grantees.0.tie: controller, awards.0.tranches: [{from: 36}]}, expect: pass}
  - name: a controller at 35 in 2014
    as_of: 2014-06-03
    set: {grantees.0.tie: controller, awards.0.source: new-issue, awards.0.tranches: [{from: 35}]}
    expect: warning
  - name: a draft with nothing but its table
    draft: &draft |
      # 样本股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票100万股，有效期为72个月。

      | 解除限售期 | 时间 | 解除限售比例 |
      |---|---|---|
      | 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 50% |
      | 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 50% |

      其他安排另行约定。
    expect: pass
  - {name: a sentence at a year, draft: *draft, edits: {其他安排另行约定: 限售期为一年}, expect: pass}
  - {name: a sentence at eleven months, draft: *draft, edits: {其他安排另行约定: 限售期为十一个月}, expect: error}
  - {name: a sentence at 364 days, draft: *draft, edits: {其他安排另行约定: 登记后364日为锁定期}, expect: error}
  - {name: a sentence that repeats the table, draft: *draft, edits: {起12个月后: 起6个月后, 其他安排另行约定: 限售期为6个月}, expect: error}
  - {name: twelve from approval, draft: *draft, edits: {其他安排另行约定: 限售期为自股东会通过之日起12个月}, expect: warning}
  - {name: thirteen from the announcement, draft: *draft, edits: {其他安排另行约定: 限售期为自草案公告之日起13个月}, expect: warning}
  - {name: fourteen from approval, draft: *draft, edits: {其他安排另行约定: 限售期为自股东会通过之日起14个月}, expect: pass}
  - {name: the text counts twelve from the grant, draft: *draft, edits: {其他安排另行约定: 限售期为自授予之日起12个月}, expect: warning}
  - {name: the text counts fourteen from the grant, draft: *draft, edits: {其他安排另行约定: 限售期为自授予之日起14个月}, expect: pass}
  - {name: the table counts twelve from the grant, draft: *draft, edits: {自登记完成之日起12个月后: 自授予之日起12个月后, 其他安排另行约定: 限售期为自登记完成之日起12个月}, expect: warning}
  - {name: the table counts fourteen from the grant, draft: *draft, edits: {自登记完成之日起12个月后: 自授予之日起14个月后, 其他安排另行约定: 限售期为自登记完成之日起14个月}, expect: pass}
  - {name: the reserve at twelve from the first grant, draft: *draft, edits: {其他安排另行约定: 预留部分自首次授予登记之日起满12个月后解除限售}, expect: warning}
  - {name: the reserve at thirteen from it, draft: *draft, edits: {其他安排另行约定: 预留部分自首次授予登记之日起满13个月后解除限售}, expect: pass}
  - {name: the reserve with the first grant, draft: *draft, edits: {其他安排另行约定: 预留部分与首次授予部分同时解除限售}, expect: warning}
  - {name: early release, draft: *draft, edits: {其他安排另行约定: 控制权变更时股票可以提前解除限售}, expect: warning}
  - {name: eleven months that are not understood, draft: *draft, edits: {其他安排另行约定: 解锁所需的时间定在十一个月左右}, expect: unknown}
  - {name: twelve that are not, draft: *draft, edits: {其他安排另行约定: 解锁所需的时间定在十二个月左右}, expect: pass}
  - {name: a year beside a longer table, draft: *draft, edits: {起12个月后: 起14个月后, 其他安排另行约定: 限售期为一年}, expect: pass}
  - name: a table from the grant is reported once
    draft: *draft
    edits: {自登记完成之日起12个月后: 自授予之日起12个月后, 其他安排另行约定: 登记完成后12个月为锁定期}
    expect: warning
  - name: a reserve from the first grant is reported once
    draft: *draft
    edits:
      其他安排另行约定: |
        预留部分自首次授予登记之日起满12个月后解除限售，安排如下：

        | 解除限售期 | 时间 | 解除限售比例 |
        |---|---|---|
        | 第一个解除限售期 | 自首次授予登记之日起12个月后至24个月内 | 50% |
        | 第二个解除限售期 | 自首次授予登记之日起24个月后至48个月内 | 50% |

        其余从略
    expect: warning
  - name: an option at thirteen from approval
    draft: &options |
      # 样本股份有限公司2026年股票期权激励计划（草案）

      本激励计划拟授予股票期权100万份，有效期为72个月。

      | 行权期 | 时间 | 行权比例 |
      |---|---|---|
      | 第一个行权期 | 自授权之日起12个月后至24个月内 | 50% |
      | 第二个行权期 | 自授权之日起24个月后至36个月内 | 50% |

      等待期为自股东会通过之日起13个月。
    expect: warning
  - {name: an option at fourteen from approval, draft: *options, edits: {13个月: 14个月}, expect: pass}
