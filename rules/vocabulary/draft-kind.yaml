# What kind of document a file is.

other_documents:
  about: >-
    The documents that are filed with a plan and are no plan, each with its name and the words of its title. The first
    that matches is taken. One that `may_precede_plan` is not refused if a plan's title follows it.
  value:
    - zh: 法律意见书
      en: a legal opinion
      title: {pattern: 法律意见, matches: [激励计划的法律意见书], misses: [法律法规汇编]}
    - zh: 独立财务顾问报告
      en: a financial adviser's report
      title: {pattern: '财务顾问(?:报告|意见)', matches: [独立财务顾问报告], misses: [独立财务顾问：甲证券]}
    - zh: 考核管理办法
      en: a set of appraisal rules
      title:
        pattern: 考核(?:管理|实施){0,2}(?:办法|细则|制度)|计划(?:实施)?管理办法
        matches: [实施考核管理办法, 激励计划管理办法]
        misses: [股权激励管理办法]
    - zh: 核查意见或独立意见
      en: a committee's opinion
      title: {pattern: '(?:核查|审核|独立|审查)意见|事项的意见', matches: [监事会核查意见], misses: [征求意见稿]}
    - zh: 激励对象名单
      en: a list of names
      title: {pattern: '(?:对象|人员)名单|分配明细', matches: [激励对象名单], misses: [激励对象的范围]}
    - zh: 自查表或自查报告
      en: a self-inspection form or report
      title: {pattern: '自查[表报]', matches: [激励计划自查表], misses: [经自查]}
    - zh: 修订说明公告
      en: a revision notice
      title:
        pattern: 修订(?:情况|内容)?的?(?:说明|公告|对照)|更正(?:说明)?公告|关于(?:修订|更正)
        matches: [草案修订情况的说明, 更正公告]
        misses: [草案修订稿]
    - zh: 授予公告
      en: a grant notice
      title:
        pattern: 授予(?!方案|计划)[^，]{0,30}公告|授予(?:登记|结果)
        matches: [授予限制性股票的公告, 授予登记完成]
        misses: [首期授予方案摘要公告]
    - zh: 会议决议或通知
      en: a resolution or a notice of a meeting
      title:
        pattern: 决议(?:公告|$)|会议?的?通知|会议(?:资料|材料)
        matches: [董事会决议公告, 召开股东会的通知]
        misses: [经股东会决议通过]
      may_precede_plan: true
    - zh: 授予协议
      en: a grant agreement
      title: {pattern: '协议书?(?:$|（)|授予协议', matches: [股权激励协议书], misses: [协议转让]}
    - zh: 其他公告
      en: a notice about a plan
      title:
        pattern: 关于.{2,80}(?<!摘要)的(?:提示性|进展)?(?:公告|议案|说明|回复|批复)
        matches: [关于终止激励计划的公告]
        misses: [关于激励计划草案摘要的公告]

plan_in_title:
  about: A title names an incentive plan.
  pattern: (?:激励|期权|限制性股票|增值权|授予)(?:计划|方案)
  matches: [限制性股票激励计划, 首期授予方案]
  misses: [员工持股计划]

line_of_title:
  about: A draft's title on a line of its own.
  pattern: ^[^《〈<“，。：]{0,50}<<plan_in_title>>（?草案[^）]{0,6}）?(?:摘要)?的?(?:公告)?$
  matches: [甲公司股票期权激励计划（草案）摘要]
  misses: [审议《股票期权激励计划（草案）》]

particular_plan:
  about: The text is one company's plan, and not an article on such plans.
  pattern: 草案|摘要|<<draft.this_plan>>|20\d\d年
  matches: [激励计划（草案）, 本激励计划]
  misses: [浅谈股权激励计划]

summary:
  about: A title is that of a summary.
  pattern: 摘要
  matches: [激励计划（草案）摘要]
  misses: [激励计划（草案）]

incentive_terms:
  about: Words that any incentive plan uses.
  pattern: 限制性股票|股票期权|增值权|激励对象
  matches: [向激励对象授予]
  misses: [本计划的持有人]

ownership_plan_in_title:
  about: A title names a share ownership plan.
  pattern: 持股计划
  matches: [核心人员持股计划]
  misses: [股东减持计划]

ownership_plan_in_text:
  about: A text with more of these than of `incentive_plan_in_text` is on an employee share ownership plan.
  pattern: 员工持股计划
  matches: [本员工持股计划]
  misses: [员工持股平台]

incentive_plan_in_text:
  about: A mention of an incentive plan.
  pattern: 激励计划
  matches: [本激励计划]
  misses: [激励机制]

neeq_company:
  about: A text with more of these than of `listed_company` is that of a company quoted on the NEEQ.
  pattern: 非上市公众公司|全国中小企业股份转让系统|挂牌公司|全国股转
  matches: [非上市公众公司监督管理办法]
  misses: [上市公司]

listed_company:
  about: A mention of an exchange, or of the rules for listed companies.
  pattern: 上市公司股权激励管理办法|证券交易所|[北上深]交所
  matches: [深圳证券交易所]
  misses: [全国股转系统]
