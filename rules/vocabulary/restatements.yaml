# Facts other than figures that a document states more than once, for `conflicting-statement`.

# The cover, the running header, the definitions and the signature. In each pattern the first group is the fact.

code:
  about: The stock code.
  pattern: (?:证券|股票|公司)代码：\s?(\d{6})
  matches: [证券代码：002999]
  misses: [债券代码：127999]

short_name:
  about: The short name.
  pattern: (?:证券|股票|公司)简称：\s?([^\d\s：，（]{2,8}?)(?=$|\s|公告编号|[证股公债转][券票司债]|上市地)
  matches: [证券简称：甲科技公告编号：2026-001]
  misses: [证券简称：002999]

name:
  about: The full name, at the start of a line.
  pattern: ^([\u4e00-\u9fff（）]{2,24}?股份有限公司)
  matches: [甲科技股份有限公司2026年激励计划]
  misses: [财务顾问：乙证券股份有限公司]

year:
  about: The year in the plan's title.
  pattern: (20\d\d)年度?[^，。\d月]{0,24}(?:激励计划|股票|期权)
  matches: [2026年限制性股票激励计划]
  misses: [2026年3月]

version:
  about: The version in the plan's title.
  pattern: (?:计划|^)（(草案[^（）\n]{0,8}|[^（）\n]{0,4}修订[稿版])）(?!（)
  matches: [激励计划（草案修订稿）, （二次修订稿）]
  misses: [激励计划（摘要）, 激励计划（草案）（修订稿]

revised:
  about: A version after the first.
  pattern: 修订|修正|更[新正]
  matches: [草案修订稿]
  misses: [草案]

date:
  about: A date that ends a line of its own, or the signature's line.
  pattern: (?:^|董事会|公司)([2二][\d〇零○OΟ一二三四五六七八九]{3}年[\d一二三四五六七八九十]{1,2}月(?:[\d一二三四五六七八九十]{1,3}日)?)$
  matches: [二〇二六年三月, 董事会2026年3月2日]
  misses: [于2026年3月]

year_and_month:
  about: The year and the month of such a date, as the groups.
  pattern: (.{4})年(.{1,2})月
  matches: [2026年3月]
  misses: [2026年]

wrong_labels:
  about: A label that belongs to the other of the code and the short name, with the right words.
  swaps:
    (证券|股票|公司)简称：\s?(\d{6}): \1代码：\2
    (证券|股票|公司)代码：\s?((?!证券|股票|公司)[\u4e00-\u9fff]{3,4}): \1简称：\2
  matches: [证券简称：002999, 证券代码：甲科技]
  misses: [证券代码：002999, 证券简称：甲科技]

plan_by_year:
  about: A plan that is named by its year. `stale-text` judges the year of appraisal rules and agreements.
  pattern: (20\d\d)年度?(?:第.期)?(?:A股)?(?:限制性股票|股票期权|股票增值权|股权|[与和及]){1,3}激励计划(?!(?:实施)?考核|.{0,8}协议)
  matches: [2026年股票期权与限制性股票激励计划]
  misses: [2026年限制性股票激励计划实施考核管理办法]

defines_this_plan:
  about: The words before the plan's name in its own row of the definitions.
  pattern: (?:^|\n)[^\n，。]{0,24}本(?:激励)?计划[^\n，。]{0,24}\n?指(?![标数定导引南出])\n?[^\n，。]{0,50}$
  matches: ["本激励计划\n指\n甲股份有限公司"]
  misses: [本激励计划与, 本激励计划的指标衔接了]

tells_of_another_plan:
  about: A paragraph or a heading may tell of another plan.
  pattern: 尚在|正在|已[经于]?(?:实施|终止|授予|完成)|实施完毕|前[期次]|其[他它].{0,6}激励|有效期内|历史|相互独立|\d月\d\d?日|终止了|曾
  matches: [尚在实施, 2023年5月8日]
  misses: [提交股东会审议]

only_on_this_plan:
  about: The headings of the chapters that have no reason to name another plan.
  pattern: 程序|管理机构|权利|异动|附则|声明|争议|调整|有效期
  matches: [实施程序]
  misses: [激励计划的目的]

issuer_of_shares:
  about: The name of the company whose shares are issued or bought back, which is the group.
  pattern: (?:定向(?:发行|增发)|回购)的?((?:(?!公司|人民币|的|普通|[和或及向]|股|境内)[\u4e00-\u9fff]){3,6})(?:人民币)?A股
  matches: [定向发行的乙科技A股]
  misses: [定向发行的本公司A股, 定向发行人民币A股]

# The terms of the plan.

award_in_common_clause:
  about: A grant that names its award, in the chapter on who may take part, which is common to all of a plan's instruments.
  pattern: 授予(?:股票期权|期权|(?:第[一二]类)?限制性股票)(?=时|的激励对象名单)
  under: 激励对象的?确定
  matches: ["# 激励对象的确定\n在授予股票期权时任职"]
  misses: [在授予股票期权时任职, "# 激励对象的确定\n授予股票期权的数量"]

source_of_shares:
  about: A statement of where the shares come from.
  pattern: (?:股票|股份)的?来源(?:均|全部)?(?:为|是|于|：)[^。；\n]{4,90}
  not_sentence: 资金来源
  matches: [股票来源为定向发行的股票]
  misses: [股票来源和数量, 回购股份的来源为自有股票，资金来源为自筹]

sources:
  about: Each source, by the words that name it.
  value:
    issue: {pattern: 发行|增发, matches: [定向发行], misses: [回购]}
    buy-back: {pattern: 回购|库存股, matches: [二级市场回购], misses: [定向发行]}

grants:
  about: Each grant, by the words that single it out.
  value:
    first: {pattern: 首次, matches: [首次授予], misses: [本次授予]}
    reserve: {pattern: 预留, matches: [预留部分], misses: [保留]}

reserve_cut_off:
  about: The report or the day on which a reserve's terms turn. The groups are the year and the rest.
  pattern: (20\d\d)年度?的?(第?[一三13]季度?报告?|半年度?报告?|\d\d?月\d\d?日)(?=》?(?:披露|公告|公布)?(?:之?日)?(?:（[^）\n]{1,12}）)?[之以]?[前后])
  sentence: 预留.{0,60}授[予出]|授[予出].{0,20}预留
  not_sentence: 假设|预计|召开
  matches: [预留部分在2026年第三季度报告披露前授予]
  misses: [在2026年9月30日前入职, 假设预留部分在2026年9月30日前授予]

reports:
  about: Each periodic report, by its names.
  value:
    first-quarter: {pattern: '[一1]季', matches: [一季报], misses: [三季报]}
    half-year: {pattern: 半年, matches: [半年报], misses: [年报]}
    third-quarter: {pattern: '[三3]季', matches: [第三季度报告], misses: [一季报]}

no_reserve:
  about: The plan says that it has no reserve.
  pattern: (?:无|不设置?|未设置?|不含有|没有|不安排|不涉及)预留(?:权益|份额|部分|股份|股票|限制性股票|股票期权)?(?=[，。；）]|$)
  not_sentence: '[若如]'
  matches: [本次授予无预留权益。]
  misses: [不含预留部分, 如无预留，则不适用]

reserve_clause:
  about: A clause that deals with a reserve.
  pattern: 预留(?:部分|授予|权益|激励对象|的?限制性股票|的?股票期权)
  except: (?:无|不设置?|未设置?|不含有?|没有|不安排|不涉及)预留|预留[^，。]{0,8}（[如若]有）
  not_sentence: 不适用|是否
  matches: [预留部分的激励对象另行确定]
  misses: [无预留权益, 预留部分（如有）, 是否有预留权益]

count_of_periods:
  about: The number of periods in which an award is released, which is the group.
  pattern: 分为?([两二三四五六2-6])个?(?:期|次|批次?)(?=解除限售|解锁|行权|归属|进行(?:解除限售|行权|归属))
  matches: [分三期归属]
  misses: [分两次授予]

any_award:
  about: The words for a grant of any instrument.
  value: 授予权益
