format: 1
id: date-order
group: timeline
title: {zh: 各项程序的先后顺序正确, en: The steps are taken in order}
about:
  zh: >-
    草案先经董事会审议，再予公告、公示，然后提交股东会；每次授予之后才有公告和登记，预留授予在首次授予之后。
    修订稿的董事会审议日和公告日可以晚于股东会。
  en: >-
    The board passes the draft, which is then announced and its names posted, and then the shareholders meet. A grant
    comes before its announcement and its registration, and the reserve after the first grant. A revision may be
    passed and announced after the meeting.
severity: error
law:
  - {source: measures, article: 33}
let:
  is_revision: known(amends) or known(plan.priced_on)
  board_is_late: default(timeline.board_approved >= timeline.approved, false)
help: {zh: 请核对两个日期；确属顺序颠倒的，应重新履行在后的程序。, en: "Check both dates. If they are right, take the later step again."}
checks:
  # 1. The board comes before the shareholders.
  - when: known(timeline.board_approved) and known(timeline.approved) and not known(amends)
    require: not board_is_late
    subject: board/meeting
    at: timeline.approved
    also: timeline.board_approved
    message:
      zh: 股东会于{timeline.approved}审议，未晚于董事会审议草案之日（{timeline.board_approved}）。
      en: The shareholders voted on {timeline.approved}, but the board must pass the draft before that, and did so on {timeline.board_approved}.
  # 2. The board comes before the announcement. A draft's cover may bear an earlier day than its publication.
  - when: known(timeline.board_approved) and known(plan.announced) and not known(draft) and not is_revision and not board_is_late
    require: timeline.board_approved <= plan.announced
    subject: board/announcement
    at: timeline.board_approved
    also: plan.announced
    message:
      zh: 草案于{plan.announced}公告，早于董事会审议之日（{timeline.board_approved}）。
      en: The draft was announced on {plan.announced}, before the board passed it on {timeline.board_approved}.
  # 3. The announcement comes before the meeting. Once a grant has been made, a later draft can only be a revision.
  - let:
      follows_a_grant: any(grant.granted < plan.announced for grant in grant_days.grants())
    when: known(plan.announced) and known(timeline.approved) and not is_revision and not board_is_late
    require: plan.announced < timeline.approved
    unless: (known(draft) or follows_a_grant) and lacking('amends', '变更前的计划', 'The version that it amends')
    subject: announcement/meeting
    at: timeline.approved
    also: plan.announced
    message:
      zh: 股东会于{timeline.approved}审议，未晚于草案公告之日（{plan.announced}）。
      en: The shareholders voted on {timeline.approved}, but the draft must be announced before that, and was on {plan.announced}.
    help: {zh: 请核对两个日期；本文件为修订稿的，请一并提供变更前的版本。, en: "Check both dates. If this is a revision, check it together with the earlier version."}
  # 4. The names that are posted are those which the board has passed.
  - law:
      - {source: measures, article: 36}
    when: known(timeline.posted) and known(timeline.board_approved) and not is_revision and not board_is_late
    require: timeline.posted.start >= timeline.board_approved
    severity: warning
    subject: board/posting
    at: timeline.posted.start
    also: timeline.board_approved
    message:
      zh: 名单自{timeline.posted.start}起公示，早于董事会审议草案之日（{timeline.board_approved}）。
      en: The names were posted from {timeline.posted.start}, before the board passed the draft on {timeline.board_approved}.
  # 5. A grant comes before its registration.
  - law: &granting
      - {source: measures, article: 42}
    for_each: grant in grant_days.grants() if known(grant.registered)
    require: grant.registered >= grant.granted
    subject: "{grant.granted}/registration"
    at: grant.registered
    also: grant.granted
    message:
      zh: 登记完成日{grant.registered}早于授予日{grant.granted}。
      en: The registration on {grant.registered} comes before its grant on {grant.granted}.
  # 6. It comes before its announcement.
  - law: *granting
    for_each: grant in grant_days.grants() if known(grant.announced)
    require: grant.announced >= grant.granted
    severity: warning
    subject: "{grant.granted}/announcement"
    at: grant.announced
    also: grant.granted
    message:
      zh: 授予公告日{grant.announced}早于授予日{grant.granted}。
      en: The announcement on {grant.announced} comes before its grant on {grant.granted}.
    help: {zh: 请核对两个日期；董事会预先确定授予日的，授予条件须在该日仍然成就。, en: "Check both dates. If the board fixed the day ahead, the conditions must still hold on it."}
  # 7. A registration whose grant is not given is still after approval.
  - law: *granting
    for_each: day in [timeline.registered, timeline.reserve_registered] if known(day)
    when: count(grant_days.grants()) == 0 and known(timeline.approved)
    require: day >= timeline.approved
    subject: meeting/registration
    at: day
    also: timeline.approved
    message:
      zh: 登记完成日{day}早于股东会审议通过之日（{timeline.approved}）。
      en: The registration on {day} comes before approval on {timeline.approved}.
  # 8. The reserve follows the first grant. One from before approval is for reserve-deadline to report.
  - law:
      - {source: measures, article: 15}
    for_each: grant in grant_days.reserve_grants()
    let:
      first_day: min(first.granted for first in grant_days.first_grants())
    when: known(grant_days.first_grants()[0]) and default(grant.granted >= timeline.approved, true)
    require: grant.granted >= first_day
    severity: warning
    subject: "{grant.granted}/first-grant"
    at: grant.granted
    also: first_day
    message:
      zh: 预留授予日{grant.granted}早于首次授予日{first_day}。
      en: The reserve's grant on {grant.granted} comes before the first grant on {first_day}.
example_base:
  set: {timeline: {board_approved: 2026-01-15, approved: 2026-02-03}}
examples:
  - {name: announced on the day of the board's meeting, expect: pass, cites: 第三十三条}
  - {name: no dates, set: {timeline: null}, expect: not-applicable}
  - {name: announced the day before it, set: {timeline.board_approved: 2026-01-16}, expect: error}
  - {name: the shareholders meet first, set: {timeline.approved: 2026-01-12}, expect: error, findings: 1}
  - {name: both meet on one day, set: {timeline.approved: 2026-01-15}, expect: error, findings: 1, says: 董事会审议草案}
  - {name: announced on the day of the meeting, set: {timeline: {approved: 2026-01-15}}, expect: error}
  - {name: announced the day before, set: {timeline: {approved: 2026-01-16}}, expect: pass}
  - {name: announced after a grant, set: {timeline: {approved: 2026-01-05, granted: 2026-01-14}}, expect: warning}
  - {name: announced on the day of one, set: {timeline: {approved: 2026-01-05, granted: 2026-01-15}}, expect: error}
  - {name: a revision after approval, amends: {plan.announced: 2025-06-02}, set: {timeline.approved: 2025-06-20}, expect: not-applicable}
  - {name: posted from the board's day, set: {timeline.posted: {from: 2026-01-15, to: 2026-01-25}}, expect: pass}
  - {name: posted before it, set: {timeline.posted: {from: 2026-01-14, to: 2026-01-25}}, expect: warning}
  - {name: all on one day, set: {timeline.grants: [{granted: 2026-02-03, announced: 2026-02-03, registered: 2026-02-03}], timeline.reserve_granted: 2026-02-03}, expect: pass}
  - {name: a reserve registered before its grant, set: {timeline.reserve_granted: 2026-06-02, timeline.reserve_registered: 2026-06-01}, expect: error}
  - {name: announced before its grant, set: {timeline.grants: [{granted: 2026-02-05, announced: 2026-02-04}]}, expect: warning}
  - {name: registered before approval, set: {timeline.registered: 2026-02-02}, expect: error}
  - {name: registered on its day, set: {timeline.registered: 2026-02-03}, expect: pass}
  - {name: the reserve comes first, set: {timeline.granted: 2026-02-04, timeline.reserve_granted: 2026-02-03}, expect: warning}
