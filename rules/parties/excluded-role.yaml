format: 1
id: excluded-role
group: parties
title: {zh: 激励对象不含独立董事、监事, en: No independent director or supervisor takes part}
about:
  zh: >-
    独立董事不得成为激励对象。监事至2025年3月26日为明文禁止；此后条文随监事会的取消而删去，仍任监事的给予警告。外籍员工须担任董事、高级管理人员或核心技术、
    业务人员，科创板和创业板还须说明必要性。外部顾问、经销商等非公司员工给予警告。身份依职务及草案正文判断，多人合并的一行需要名单。
  en: >-
    An independent director may not take part. Supervisors were barred in terms until 2025-03-26; the words went
    with the supervisory boards, so one who remains is a warning. A foreign national must be a director, an officer
    or core staff, and on STAR and ChiNext the plan must say why they are included. An outside consultant, a dealer or
    anyone else who is no employee is a warning. Roles are read from the post and the draft's prose,
    and a group row takes a roster to settle.
severity: error
for_each: person in participants.everyone()
let:
  post: without(default(person.post, person.name) if person.is_group else person.post, vocabulary.roles.negated)
  by_post: {zh: "{person.name}的职务为“{post}”", en: "{person.name} is listed as {post}"}
  by_description: {zh: "草案将{person.name}列入激励对象", en: "The draft counts {person.name} among the grantees"}
  who: by_description if default(participants.is_only_described(person), false) else by_post
  settled: not person.is_group or each_member
at: [person.post, person]
help: {zh: 将其从激励对象中剔除。, en: Take them out of the plan.}
checks:
  - law:
      - {source: trial, article: 8, severity: error}
      - {source: measures, article: 8}
      - {source: measures, article: 8, instruments: [sar], exception: true, severity: note}
    require: not matches(post, vocabulary.roles.independent_director) and settled
    message:
      zh: "{who}；独立董事不得成为激励对象。"
      en: "{who}. An independent director may not take part."
  - law:
      - {source: memo-2, article: 第一项}
      - {source: measures, article: 8, until: 2025-03-26}
      - {source: measures, article: 8, from: 2025-03-27, severity: warning}
      - {source: measures, article: 8, instruments: [sar], exception: true, severity: note}
    require: not matches(post, vocabulary.roles.supervisor) and settled
    message:
      zh: "{who}；监事不应成为激励对象。"
      en: "{who}. A supervisor should not take part."
  - law:
      - {source: trial, article: 8}
      - {source: measures, article: 8}
    # A controller's relative with no post is found by excluded-holder.
    when: default(matches(post, vocabulary.roles.non_employee), false) and default(person.tie == 'none', true)
    severity: warning
    message:
      zh: "{who}，似非公司员工；激励对象限于公司的董事、高级管理人员、核心人员及其他员工。"
      en: "{who}, which suggests no employee. Only the company's directors and staff may take part."
    help: {zh: 写明其与公司或子公司的劳动、聘用关系，或将其剔除。, en: "State their employment with the company or a subsidiary, or take them out."}
  - law: [{source: measures, article: 8}]
    when: default(person.foreign, false) and not person.is_group and known(person.post)
    require: has_key_post(person)
    severity: note
    message:
      zh: "{person.name}为外籍员工，其职务（{post}）未表明属于董事、高级管理人员或核心技术、业务人员。"
      en: "{person.name} is a foreign national whose post ({post}) doesn't show a director, an officer or core staff."
    help: {zh: 确认其属于核心技术人员或核心业务人员。, en: Confirm that they are core technical or business staff.}
  - law:
      - {source: star-rules, article: "10.4", boards: [star]}
      - {source: chinext-rules, article: 8.4.2, boards: [chinext]}
    when: default(person.foreign, false)
    require: person.necessity_explained
    severity: warning
    message:
      zh: "{person.name}为外籍员工，计划未说明其成为激励对象的必要性、合理性。"
      en: "{person.name} is a foreign national, and the plan doesn't say why including them is necessary and reasonable."
    help: {zh: 在草案中补充说明。, en: Add the reasons to the draft.}
  - {unread: "participants.unread('role')"}
examples:
  - {name: a manager and an engineer, expect: pass}
  - {name: an independent director, set: {grantees.1.post: 独立董事}, expect: error, cites: 第八条}
  - {name: an independent outside director, set: {grantees.1.post: 独立外部董事}, expect: error}
  - {name: an outside consultant, set: {grantees.1.post: 外部顾问}, expect: warning, says: 似非公司员工}
  - {name: a dealer in 2014, as_of: 2014-06-03, set: {grantees.1.post: 经销商}, expect: warning}
  - {name: one who manages the dealers, set: {grantees.1.post: 经销商管理部经理}, expect: pass}
  - {name: spaced out in a table, set: {grantees.1.post: 独 立 董 事}, expect: error}
  - {name: a non-independent director, set: {grantees.1.post: 非独立董事、副总经理}, expect: pass}
  - {name: one who was and no longer is, set: {grantees.1.post: 副总经理（曾任监事）}, expect: pass}
  - {name: independent in brackets, set: {grantees.1.post: 董事（独立）}, expect: error}
  - {name: former offices and a subsidiary's, set: {grantees.1.post: 财务总监事业部负责人、原监事、前独立董事、子公司监事}, expect: pass}
  - {name: the post is not given, set: {grantees.1.post: null}, expect: unknown}
  - {name: a group that leaves them out, set: {grantees.1: {name: 骨干员工（不含独立董事、监事）, count: 9}}, expect: unknown, says: roster}
  - {name: an independent director in 2007, as_of: 2007-06-01, set: {grantees.1.post: 独立董事}, expect: error}
  - {name: a supervisor before the memorandum, as_of: 2008-05-06, set: {grantees.1.post: 监事}, expect: pass}
  - {name: a supervisor under it, as_of: 2008-05-07, set: {grantees.1.post: 监事}, expect: warning}
  - {name: a supervisor on the last day of the bar, as_of: 2025-03-26, set: {grantees.1.post: 职工代表监事}, expect: error}
  - {name: a supervisor a day later, as_of: 2025-03-27, set: {grantees.1.post: 监事会主席}, expect: warning}
  - {name: appreciation rights only, set: {awards.0.instrument: sar, grantees.1.post: 独立董事}, expect: note}
  - {name: foreign core staff, set: {grantees.1.foreign: true}, expect: pass}
  - {name: a foreign employee in another post, set: {grantees.1.foreign: true, grantees.1.post: 销售经理}, expect: note}
  - {name: no reasons for one on STAR, set: {company.board: star, grantees.0.foreign: true}, expect: warning}
