format: 1
id: excluded-holder
group: parties
title: {zh: 主要股东、实际控制人及其近亲属的资格, en: Major holders and their close family are left out or justified}
about:
  zh: >-
    单独或合计持股5%以上的股东、实际控制人及其配偶、父母、子女不得成为激励对象，兄弟姐妹不在此列。科创板、创业板（2020年6月12日起）和北交所允许担任董事、
    高级管理人员或核心技术、业务人员者参加，但须说明必要性、合理性。2016年8月13日前，经关联股东回避的股东大会表决即可参加。
  en: >-
    A holder of 5% or more, a controller, and the spouse, parents and children of either may not take part; siblings
    may. STAR, ChiNext (from 2020-06-12) and Beijing admit one who is a director, an officer or core staff, if the plan
    says why. Before 2016-08-13 a shareholders' vote, with related holders abstaining, admitted them.
severity: error
for_each: person in participants.everyone()
let:
  # Neither a major holder, nor tied to one or to a controller in a way that the law of the day names.
  ordinary: person.holding < limit.major_holding and person.tie not in limit.restricted_ties
  # Appreciation rights are settled in cash, so the bar reaches one who gets nothing else only by analogy.
  only_rights: default(all(award.instrument == 'sar' for award in awards), false) or default(keys(person.shares) == ['sar'], false)
  is_outsider: default(has_role(person, vocabulary.roles.non_employee), false)
  # The rest only words the message.
  is_major_holder: default(person.holding >= limit.major_holding, false)
  by_holding: {zh: "持股{person.holding:percent}", en: "holds {person.holding:percent}"}
  by_control: {zh: 为实际控制人, en: is a controller}
  by_family: {zh: "为实际控制人或主要股东的{person.tie}", en: "is the {person.tie} of a controller or major holder"}
  by_list: {zh: "属于“{participants.listed_standings(person)}”", en: "is one of “{participants.listed_standings(person)}”"}
  by_one_tie: by_control if default(person.tie == 'controller', false) else by_family
  by_tie: by_one_tie if participants.listed_standings(person) == '' else by_list
  by_facts: by_holding if is_major_holder else by_tie
  by_description: {zh: 被列入激励对象, en: is counted among the grantees}
  other_post: {zh: "其职务为“{person.post}”，未表明属于上述人员。", en: "Their post, {person.post}, is not shown to be one of those."}
  no_post: {zh: 文件未载明其职务。, en: Their post is not given.}
  post_fault: other_post if known(person.post) else no_post
  on_post: "'' if default(has_key_post(person), false) and not is_outsider else post_fault"
  no_reasons: {zh: 计划未作该项说明。, en: The plan gives no such reasons.}
  reasons_not_found: {zh: 未见计划作出该项说明。, en: No such reasons were found.}
  reasons_fault: no_reasons if known(person.necessity_explained) else reasons_not_found
  on_reasons: "'' if default(person.necessity_explained, false) else reasons_fault"
  why: by_description if participants.is_only_described(person) else by_facts
at: ["person.holding if is_major_holder else person.tie", person]
law:
  - source: memo-1
    article: 第二项
    limits: {major_holding: 5%, restricted_ties: [controller], holders_admitted: by-vote}
  - source: measures
    article: 8
    limits: {major_holding: 5%, restricted_ties: [controller, spouse, parent, child], holders_admitted: never}
  - source: star-rules
    article: "10.4"
    boards: [star]
    exception: true
    limits: {major_holding: 5%, restricted_ties: [controller, spouse, parent, child], holders_admitted: in-post}
  - source: chinext-rules
    article: 8.4.2
    boards: [chinext]
    exception: true
    limits: {major_holding: 5%, restricted_ties: [controller, spouse, parent, child], holders_admitted: in-post}
  - source: bse-supervision
    article: 22
    boards: [bse]
    exception: true
    limits: {major_holding: 5%, restricted_ties: [controller, spouse, parent, child], holders_admitted: in-post}
checks:
  - only_if: limit.holders_admitted == 'never'
    when: not only_rights
    require: ordinary
    message: {zh: "{person.name}{why}，不得成为激励对象。", en: "{person.name} {why}, and may not take part."}
    help: {zh: 将其从激励对象中剔除。, en: Take them out of the plan.}
  - only_if: limit.holders_admitted == 'never'
    when: only_rights
    require: ordinary
    severity: note
    message: {zh: "{person.name}{why}；若授予股票，其不得成为激励对象。", en: "{person.name} {why}, and could not be granted shares."}
    help:
      zh: 请确认其仅获授以现金结算的股票增值权，并说明其参与的合理性。
      en: Confirm that they get only rights that are settled in cash, and say why they take part.
  - only_if: limit.holders_admitted == 'in-post'
    require: ordinary
    unless: person.necessity_explained and not is_outsider and (has_key_post(person) or lacking('grantees.post', '职务', 'Post'))
    message:
      zh: "{person.name}{why}，须担任董事、高级管理人员或核心技术、业务人员，且计划须说明其成为激励对象的必要性、合理性。{on_post}{on_reasons}"
      en: >-
        {person.name} {why}, and so must be a director, an officer or core staff, and the plan must say why
        they are included. {on_post} {on_reasons}
    help: {zh: 在草案中写明其职务并说明必要性、合理性，或将其剔除。, en: "State the post and the reasons in the draft, or take them out."}
  - only_if: limit.holders_admitted == 'by-vote'
    require: ordinary
    message:
      zh: "{person.name}{why}，原则上不得成为激励对象。"
      en: "{person.name} {why}, and in principle may not take part."
    help: {zh: 须经股东大会表决通过，关联股东回避。, en: "Shareholders must approve it, with related holders abstaining."}
  - {unread: "participants.unread('tie')"}
examples:
  - {name: just under 5%, set: {grantees.0.holding: 4.99%}, expect: pass}
  - {name: exactly 5%, set: {grantees.0.holding: 5%}, expect: error, says: 持股5%, cites: 第八条}
  - {name: the controller, set: {grantees.0.tie: controller, grantees.0.necessity_explained: true}, expect: error, says: 甲为实际控制人，}
  - {name: a spouse, set: {grantees.0.tie: 配偶}, expect: error, says: 的配偶}
  - {name: a sibling, set: {grantees.0.tie: sibling}, expect: pass}
  - {name: ties are not given, set: {grantees.0.tie: null}, expect: unknown}
  - {name: appreciation rights only, set: {awards.0.instrument: sar, grantees.0.tie: controller}, expect: note}
  - name: one who gets only the rights of a mixed plan
    set: {awards.1: {instrument: sar}, grantees.0.shares: {sar: 1000}, grantees.0.tie: controller}
    expect: note
  - name: on STAR a clerk whose post names an officer
    set: {company.board: star, grantees.0.tie: child, grantees.0.necessity_explained: true, grantees.0.post: 行政专员（董事长之子）}
    expect: warning
  - name: on STAR with no post in the company
    set: {company.board: star, grantees.0.tie: spouse, grantees.0.necessity_explained: true, grantees.0.post: 未在公司任职}
    expect: error
  - {name: on STAR with post and reasons, set: {company.board: star, grantees.0.tie: child, grantees.0.necessity_explained: true}, expect: pass}
  - {name: on STAR without reasons, set: {company.board: star, grantees.0.holding: 5%}, expect: error, cites: 第10.4条}
  - {name: on STAR under 5%, set: {company.board: star, grantees.0.holding: 4.99%}, expect: pass}
  - name: on STAR in a post that may not qualify
    set: {company.board: star, grantees.0.tie: child, grantees.0.necessity_explained: true, grantees.0.post: 行政助理}
    expect: warning
  - name: on STAR in a department's or a subsidiary's post
    set: {company.board: star, grantees.0.tie: child, grantees.0.necessity_explained: true, grantees.0.post: 销售部总经理、子公司董事、副总经理助理}
    expect: warning
  - {name: a tie that the post gives, set: {grantees.0.post: 董事（实际控制人之子）}, expect: error, says: 的子女}
  - {name: a tie that the post denies, set: {grantees.0.post: 董事（非实际控制人）}, expect: pass}
  - {name: a denial of something else, set: {grantees.0.post: 非独立董事、实际控制人}, expect: error, says: 甲为实际控制人，}
  - {name: on ChiNext without reasons, set: {company.board: chinext, grantees.0.holding: 5%}, expect: error}
  - {name: on ChiNext under 5%, set: {company.board: chinext, grantees.0.holding: 4.99%}, expect: pass}
  - name: on ChiNext before its reform
    as_of: 2020-06-11
    set: {company.board: chinext, grantees.0.tie: controller, grantees.0.necessity_explained: true}
    expect: error
  - {name: in Beijing without reasons, set: {company.board: bse, grantees.0.holding: 5%}, expect: error}
  - {name: in Beijing under 5%, set: {company.board: bse, grantees.0.holding: 4.99%}, expect: pass}
  - {name: a major holder in 2014, as_of: 2014-06-03, set: {grantees.0.holding: 5%}, expect: warning}
  - {name: the controller in 2014, as_of: 2014-06-03, set: {grantees.0.tie: controller}, expect: warning}
  - {name: a child with less in 2014, as_of: 2014-06-03, set: {grantees.0.tie: child, grantees.0.holding: 4.99%}, expect: pass}
