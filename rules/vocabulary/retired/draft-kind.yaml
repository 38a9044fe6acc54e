# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
others:
- zh: 法律意见书
  en: a legal opinion
  title: 法律意见
- zh: 独立财务顾问报告
  en: a financial adviser's report
  title: 财务顾问(?:报告|意见)
- zh: 考核管理办法
  en: a set of appraisal rules
  title: 考核(?:管理|实施){0,2}(?:办法|细则|制度)|计划(?:实施)?管理办法
- zh: 核查意见或独立意见
  en: a committee's opinion
  title: (?:核查|审核|独立|审查)意见|事项的意见
- zh: 激励对象名单
  en: a list of names
  title: (?:对象|人员)名单|分配明细
- zh: 自查表或自查报告
  en: a self-inspection form or report
  title: 自查[表报]
- zh: 修订说明公告
  en: a revision notice
  title: 修订(?:情况|内容)?的?(?:说明|公告|对照)|更正(?:说明)?公告|关于(?:修订|更正)
- zh: 授予公告
  en: a grant notice
  title: 授予(?!方案|计划)[^，]{0,30}公告|授予(?:登记|结果)
- zh: 会议决议或通知
  en: a resolution or a notice of a meeting
  title: 决议(?:公告|$)|会议?的?通知|会议(?:资料|材料)
  followed: by the plan itself, on a newspaper page
- zh: 授予协议
  en: a grant agreement
  title: 协议书?(?:$|（)|授予协议
- zh: 其他公告
  en: a notice about a plan
  title: 关于.{2,80}(?<!摘要)的(?:提示性|进展)?(?:公告|议案|说明|回复|批复)
ownership_plan: 持股计划
title: <<draft-kind.plan_in_title>>
title_line: <<draft-kind.line_of_title>>
subject: <<draft-kind.incentive_terms>>
ownership_subject: 员工持股计划
incentive_subject: 激励计划
unlisted: <<draft-kind.neeq_company>>
listed: <<draft-kind.listed_company>>
plan_like: <<draft-kind.particular_plan>>
