# What kind of document a file is.

papers:
  about: >-
    The documents that are filed with a plan and are no plan, each with its kind, its name and the words of its title.
    The first that matches is taken. One that `may_precede_plan` is not refused if a plan's title follows it. A `voice`
    is how such a paper speaks of itself, which tells it where the title is lost or broken: the words must come near
    the start, and at least `times` in all.
  value:
    - kind: self-check
      zh: 自查表
      en: a self-inspection form
      title: {pattern: 自查表, matches: [激励计划自查表], misses: [经自查]}
    - kind: legal-opinion
      zh: 法律意见书
      en: a legal opinion
      title: {pattern: 法律意见, matches: [激励计划的法律意见书], misses: [法律法规汇编]}
      voice: {pattern: '本法律意见|本所(?:及?经办)?律师|本所(?:接受|同意|认为)', matches: [本所律师认为], misses: [律师事务所]}
      times: 4
    - kind: adviser-report
      zh: 独立财务顾问报告
      en: a financial adviser's report
      title: {pattern: '财务顾问(?:报告|意见|核查意见)', matches: [独立财务顾问报告], misses: [独立财务顾问：甲证券]}
      voice: {pattern: '本(?:独立)?财务顾问', matches: [本独立财务顾问认为], misses: [聘请独立财务顾问]}
      times: 4
    - kind: other
      zh: 修订说明公告
      en: a revision notice
      title:
        pattern: 修订(?:情况|内容)?的?(?:说明|公告|对照)|更正(?:说明)?公告|关于(?:修订|更正)(?!.*意见)
        matches: [草案修订情况的说明, 更正公告]
        misses: [草案修订稿, 关于修订激励计划的核查意见]
    - kind: committee-opinion
      zh: 核查意见或独立意见
      en: a committee's opinion
      title:
        pattern: (?:核查|审核|独立|审查)意见|事项的意见|公示情况的?说明
        matches: [监事会核查意见, 名单的公示情况说明]
        misses: [征求意见稿]
      voice: {pattern: '(?:核查|审核|独立)意见如下|发表如下(?:核查|审核|独立)意见', matches: [发表核查意见如下], misses: [发表核查意见。]}
      times: 1
    - kind: appraisal-rules
      zh: 考核管理办法
      en: a set of appraisal rules
      title:
        pattern: 考核(?:管理|实施){0,2}(?:办法|细则|制度)|计划(?:实施)?管理办法
        matches: [实施考核管理办法, 激励计划管理办法]
        misses: [股权激励管理办法]
      voice: {pattern: '制[定订]本(?:考核)?办法', matches: [特制定本办法], misses: [制定本激励计划]}
      times: 1
    - kind: other
      zh: 自查报告
      en: a self-inspection report
      title: {pattern: 自查(?:情况)?的?报告, matches: [买卖公司股票情况的自查报告], misses: [经自查]}
    - kind: resolution
      zh: 会议决议
      en: a resolution of a meeting
      title: {pattern: '决议的?(?:公告|$)', matches: [董事会决议公告], misses: [经股东会决议通过]}
      voice: {pattern: '会议的?召开(?:和出席)?情况', matches: [一、董事会会议召开情况], misses: [召开股东会]}
      times: 1
      may_precede_plan: true
    - kind: other
      zh: 会议通知或会议资料
      en: a notice of a meeting, or its papers
      title: {pattern: '会议?的?通知|会议(?:资料|材料)', matches: [召开股东会的通知], misses: [通知债权人]}
      may_precede_plan: true
    - kind: other
      zh: 终止激励计划的公告
      en: a notice that a plan is ended
      title: {pattern: '关于(?:拟|提前)?终止', matches: [关于终止实施激励计划的公告], misses: [激励计划的终止]}
    - kind: release-notice
      zh: 解除限售、归属或行权公告
      en: a notice of unlocking, vesting or exercise
      title:
        pattern: (?:解除限售|解锁|归属|行权)(?:条件(?:已经?)?(?:成就|达成|满足)|结果|暨|(?:股份|股票)?上市)|(?:符合|满足).{0,4}条件|自主行权
        matches: [解除限售条件成就的公告, 行权结果公告, 符合归属条件的公告]
        misses: [调整行权价格的公告, 行权条件未成就]
      voice: {pattern: '本次(?:符合|可|申请)?(?:解除限售|解锁|归属|行权)', matches: [本次可解除限售的数量], misses: [本次激励计划]}
      times: 4
    - kind: buyback-notice
      zh: 回购注销或作废公告
      en: a notice of a buy-back or cancellation
      title: {pattern: '(?:注销|作废).{0,60}公告', matches: [回购注销实施公告, 作废部分限制性股票的公告], misses: [调整回购价格的公告]}
      voice: {pattern: '本次(?:回购注销|注销|作废)', matches: [本次回购注销的原因], misses: [由公司回购注销]}
      times: 3
    - kind: adjustment-notice
      zh: 调整公告
      en: an adjustment notice
      title:
        pattern: 调整(?!.{0,60}向.{0,40}授予).{0,80}公告
        matches: [关于调整激励对象名单及授予数量的公告]
        misses: [关于调整名单并向激励对象授予股票期权的公告]
      voice: {pattern: '本次调整|《关于调整', matches: [本次调整后], misses: [调整方法]}
      times: 3
    - kind: grant-notice
      zh: 授予公告
      en: a grant notice
      title:
        pattern: 授予(?!方案|计划|日)[^，]{0,30}公告(?!日)|授予(?:登记|结果)
        matches: [授予限制性股票的公告, 授予登记完成]
        misses: [首期授予方案摘要公告]
      voice: {pattern: '授予条件(?:均?已经?)成就', matches: [授予条件已经成就], misses: [授予条件成就后]}
      times: 1
    - kind: roster
      zh: 激励对象名单
      en: a list of names
      title: {pattern: '(?:对象|人员)名单|分配明细', matches: [激励对象名单], misses: [激励对象的范围]}
    - kind: other
      zh: 授予协议
      en: a grant agreement
      title: {pattern: '协议书?(?:$|（)|授予协议', matches: [股权激励协议书], misses: [协议转让]}
    - kind: other
      zh: 其他公告
      en: a notice
      title:
        pattern: 关于.{2,80}(?<!摘要)的?(?<!摘要的)(?:提示性|进展)?(?:公告(?!编号)|议案|说明|回复|批复)|(?:实施|进展|提示性)公告
        matches: [关于激励计划获得批复的公告, 权益分派实施公告]
        misses: [关于激励计划草案摘要的公告, 关于激励计划草案摘要公告]

on_a_plan:
  about: A title is that of something about a plan, though the words that say what have been lost.
  pattern: 关于(?!.*摘要).{0,60}<<plan_in_title>>
  matches: [关于2026年股票期权激励计划（草案）的]
  misses: [关于激励计划（草案）摘要的公告]

letterhead:
  about: A line of a firm's address or numbers, or one in English, which may stand above or within a title.
  pattern: 地址|电话|传真|邮编|邮政编码|网址|邮箱|www\.|\d(?:层|楼)|^[ -~]+$
  matches: [地址：甲市乙路1号。, 丙大厦12层, ABC Law Firm]
  misses: [2026年股票期权激励计划]

start_of_text:
  about: What shows that a title has ended and a sentence begun, where the two have run together.
  pattern: '[，。：《]|本次?(?:激励)?计划|根据|依据|（以下简称'
  matches: [本激励计划拟授予, 根据有关规定]
  misses: [激励计划的核查意见]

assurance:
  about: The board's assurance, which follows the title of a notice and may run on from it.
  pattern: 本公司(?:及|董事会|监事会|全体).*
  matches: [本公司及董事会全体成员保证公告内容真实]
  misses: [甲公司董事会决议公告]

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
