# How the papers that are filed with a plan say what they are about.

# The stage of the plan that a paper belongs to.

after_title:
  about: The short lines that follow a title's last word, and may be taken for part of it.
  pattern: (?:(?<=意见书)|(?<=顾问报告)|(?<=核查意见)|(?<=管理办法)|(?<=的公告)|(?<=决议公告))(?!（授予日).+
  matches: [激励计划的法律意见书行权期, 的核查意见一、调整方法]
  misses: [激励对象名单的核查意见（授予日）, 激励计划的法律意见书]

title_of_later_stage:
  about: The title is of something that follows the grant.
  pattern: (?:解除限售|解锁|归属|行权)(?:期|条件|结果)|回购注销|作废|注销|终止实施|权益分派
  matches: [第一个归属期归属条件成就的法律意见书, 回购注销部分限制性股票的核查意见]
  misses: [调整行权价格的法律意见书]

title_of_grant_stage:
  about: The title is of a grant, or of an adjustment before it.
  pattern: 授予日|调整|向.{0,30}授予|授予(?:部分)?(?:相关|有关)?事[项宜]|授予(?:限制性股票|股票期权|权益)?[的之](?:法律|独立|核查)|预留(?:部分)?授予
  matches: [激励对象名单（授予日）, 首次授予相关事项的法律意见书, 向激励对象授予股票期权的核查意见, 首次授予的法律意见书]
  misses: [首次授予激励对象名单的核查意见]

title_of_draft_stage:
  about: The title is of the draft, or of the posting of its names.
  pattern: 草案|公示情况|自查|考核
  matches: [激励计划（草案）的法律意见书]
  misses: [董事会决议公告]

fixes_grant_day:
  about: The text fixes the day of a grant, or votes on making one.
  pattern: \d日[作定]?为[^，。；\n]{0,20}授[予权]日|授[予权]日(?:确定)?[为：]20\d\d年|《关于向[^》\n]{0,50}授予[^》\n]{0,20}议案》
  matches: [以2026年5月6日为首次授予日, 授予日为2026年5月6日, 《关于向激励对象授予股票期权的议案》]
  misses: [授权董事会确定授予日]

closing_date:
  about: A whole date that ends the signature, after whoever signs, or that an opinion gives as the day of its issue.
  pattern: (?:^[^，；。]{0,60}?(?<![至于\d])|^本法律意见书的?出具日期?为)(<<figures.date>>)。?$
  matches: [甲公司薪酬与考核委员会2026年1月19日, 经办律师：乙2026年1月19日, 本法律意见书出具日为2026年1月19日。]
  misses: [有效期至2026年1月19日]

# Which company, plan and version it is about.

owner_of_plan:
  about: >-
    A company's full name where it can only be that of the plan's own company. The group is the name, which may have
    some of the words before it.
  pattern: >-
    ([一-鿿（）A-Za-z]{2,30}?(?:股份有限公司|股份公司|有限公司|股份有限))
    (?=\n?(?:<<draft.plan_name>>|(?:A股)?(?:限制性股票|股票期权|股权)激励计划|(?:公司)?章程》|（以下简称：?“?(?:本|上市)?公司))
  matches: [甲乙股份有限公司2026年股票期权激励计划, 《甲乙股份公司章程》, 甲乙股份有限公司（以下简称“公司”）]
  misses: [甲乙证券股份有限公司关于2026年股票期权激励计划]

before_company_name:
  about: What runs into the start of a company's name.
  pattern: ^.*(?:关于|接受|担任|作为|系指|根据|依据|同意|通过了?|制定了?|拟[定订]了?)|^[受指为就对与及]
  matches: [乙律师事务所关于甲股份有限公司, 受甲股份有限公司]
  misses: [甲股份有限公司]

legal_form:
  about: The end of a company's name, rightly or wrongly written.
  pattern: (?:股份)?(?:有限)?公司$|股份有限$
  matches: [甲股份有限公司, 甲股份公司]
  misses: [甲科技]

plan_year:
  about: The year in a plan's name, which is the group.
  pattern: ^(20\d\d)
  matches: [2026年股票期权激励计划]
  misses: [第二期股权激励计划]

plan_ordinal:
  about: The number in a plan's name. The group is missing from 首期.
  pattern: 首期|第([一二三四五六七八九十\d]{1,2})期
  matches: [首期股权激励计划, 2026年第二期股票期权激励计划]
  misses: [2026年第二类限制性股票激励计划]

version:
  about: A title's words for the version of the draft. The group is empty for the first.
  pattern: 草案[）（]{0,2}((?:第?[一二三四]次)?修[订正]稿?)?
  matches: [激励计划（草案）, （草案修订稿）, （草案）（二次修订稿）]
  misses: [激励计划相关事项]

first_revision:
  about: What the words for a first revision may have or lack.
  pattern: 第|一次|稿
  matches: [第一次修订稿]
  misses: [二次修订]

signature_page:
  about: The line that says which document a signature page belongs to.
  pattern: 无正文|之?签[章署字](?:盖章)?页
  matches: [（本页无正文，为《法律意见书》之签署页）]
  misses: [经签字盖章后生效]

names_a_draft:
  about: What follows a plan's name where its draft is meant.
  pattern: （?草案
  matches: [（草案）及其摘要]
  misses: [第一个归属期]

# Which of its statements are compared.

loosely_about_the_plan:
  about: The kinds of paper that deal with other business too, so that a figure in one may not be the plan's.
  value: [resolution, other]

growth:
  about: A measure is a rate of growth, and not an amount.
  pattern: 增长率|增幅|增速
  matches: [营业收入增长率（A）]
  misses: [营业收入（A）]
