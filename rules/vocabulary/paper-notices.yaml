# How a notice tells of a grant, and of an adjustment to the price, the quantity or the head count.

history:
  about: The heading of a section that retells the plan as it was approved, or the steps taken before.
  pattern: 已履行|履行的|(?:审批|决策|审议|批准)程序|批准[和与及]授权|简述|计划的?(?:概述|概要|主要内容|实施情况)|批准及实施|历次|历史
  matches: [已履行的相关审批程序, 激励计划简述]
  misses: [本次授予的具体情况, 本次调整的主要内容]

grant_day:
  about: The day of a grant.
  pattern:
    - (?:以|确定)(?P<before><<resolutions.day>>)作?为[^，。；]{0,30}?(?:授予|授权)日
    - (?:授予|授权)日期?(?:（[^）]{1,8}）)?(?:确定)?[：为](?P<after><<resolutions.day>>)
  matches: [以2026年3月20日为首次授予日, 授权日：2026年3月20日]
  misses: [授予日收盘价]

key_line:
  about: A line of a notice's key points, such as 2、授予数量：300万股.
  pattern: ^[^，。：]{0,24}(?:授予|授权|行权)(?:的?数量|价格|人数)：
  matches: [2、限制性股票授予数量：300万股]
  misses: [本计划的授予数量为300万股]

supposed:
  about: The day or the figure is only supposed, or is the one before a change.
  pattern: 假[设定]|调整前|调整为|原定
  matches: [假设授予日为2026年3月20日]
  misses: [调整后的授予价格]

granted:
  about: The figures of a grant. The group is the figure.
  value:
    shares:
      pattern: (?:授[予权]的?数量[：为]|激励对象(?:首次|预留)?授予)[^，。；\d]{0,20}?(<<figures.shares>>)
      matches: [向20名激励对象授予限制性股票合计300万股, 授予数量：300万份]
      misses: [公司股本总额5000万股]
    price:
      pattern: (?:(?:授予|行权)价格(?:（调整后）)?均?[：为](?:每[股份]|人民币){0,2}|以(?=[\d.]+元/[股份]的))(<<figures.yuan>>)
      matches: [授予价格为每股5.00元, 以5.00元/股的价格]
      misses: [收盘价为9.00元]
    people:
      pattern: (?:向[^，。；\d]{0,16}?(?=\d+[名位][^，。；]{0,6}激励对象)|授予人数：(?:共计?)?)(<<figures.people>>)
      matches: [向符合条件的20名激励对象, 授予人数：20人]
      misses: [2名激励对象离职]

instrument_and_quantity:
  about: An instrument and its quantity, with no more words. The group is the quantity.
  pattern: (?:授予)?(?:第.类)?(?:限制性股票|股票期权)为?(<<figures.shares>>)
  matches: [限制性股票170万股]
  misses: [股本总额5000万股]

parts:
  about: Which part of the plan a grant or a figure belongs to.
  value:
    first: {pattern: 首次, matches: [首次授予], misses: [本次授予]}
    reserve: {pattern: 预留, matches: [预留授予], misses: [保留意见]}
    deferred: {pattern: 暂缓授予, matches: [暂缓授予部分], misses: [首次授予]}

plan_name:
  about: A plan's name or a title in marks, which names instruments that the words round it may not be about.
  pattern: 《[^》]*》|(?:限制性|第.类|股票|股权|期权|增值权|[与及和暨]){1,8}激励计划
  matches: [股票期权与限制性股票激励计划]
  misses: [授予股票期权]

of_options:
  about: A figure that only options have.
  pattern: 行权价格|[\d万]份|元/份
  matches: [300万份, 行权价格]
  misses: [300万股, 股份]

changes:
  about: A figure before and after an adjustment.
  value:
    price:
      pattern: 价格[^，。；\d]{0,16}?[由从](?:原来?的?)?(?:每[股份]|人民币){0,2}(?P<before><<figures.yuan>>)(?:/[股份])?，?(?:相应)?(?:调整|调减|下调|变更)[为至到](?:每[股份]|人民币){0,2}(?P<after><<figures.yuan>>)
      matches: [授予价格由5.00元/股调整为4.80元/股]
      misses: [授予价格为4.80元/股]
    quantity:
      pattern: '[由从](?:原来?的?)?(?P<before><<figures.shares>>)，?(?:相应)?(?:调整|调减|调增|变更|减少|增加)[为至到](?P<after><<figures.shares>>)'
      matches: [授予数量由304.00万股调整为300.00万股]
      misses: [授予数量为300万股]
    people:
      pattern: '[由从](?:原来?的?)?(?P<before><<figures.people>>)，?(?:相应)?(?:调整|调减|变更|减少)[为至到](?P<after><<figures.people>>)'
      matches: [激励对象由69人调整为68人]
      misses: [激励对象共68人]

not_of_the_awards:
  about: The figure that changes is the company's capital or a buy-back's.
  pattern: 股本|注册资本|回购
  matches: [公司总股本, 回购价格]
  misses: [授予数量]

leavers:
  about: So many grantees left or gave up their awards. The group is the count.
  pattern: (<<figures.people>>)(?:拟|原|首次|授予|的){0,4}(?:激励对象|员工)(?:(?!\d+[名人位])[^，。；]){0,30}?(?:离职|放弃|不再|取消|身故|退休|辞职)
  matches: [2名激励对象因个人原因自愿放弃]
  misses: [向68名激励对象授予]

in_part:
  about: Someone gave up only a part, and so is still a grantee.
  pattern: 部分(?!激励对象)[^，。；]{0,8}(?:股票|期权|权益|份额)|放弃[^，。；]{0,12}部分
  matches: [自愿放弃部分限制性股票]
  misses: [部分激励对象离职]

drop_outs:
  about: Some awards fell away, so that a quantity does not follow from a formula alone.
  pattern: 离职|放弃|不再(?:具备|符合)|作废|注销
  matches: [因离职不再具备资格]
  misses: [资本公积转增股本]

per_shares:
  about: The shares for which a distribution is quoted. The group is their number, and is empty for one share.
  pattern: 每(<<figures.number>>)?股
  matches: [每10股派2元, 每股派0.2元]
  misses: [全体股东]

distributions:
  about: What is given for those shares. The group is the figure.
  value:
    cash:
      pattern: (?:派[发送]?|分配|发放|现金(?:红利|股利|分红))(?:现金|红利|股利|股息|分红|人民币|金额|[息为]){0,5}(<<figures.digits>>)元
      matches: [派发现金红利2.00元, 派2.5元人民币现金]
      misses: ["共计派发现金红利1,000万元"]
    from_reserves:
      pattern: 转增(?:股本|股份)?(<<figures.digits>>)股
      matches: [转增4股]
      misses: [不转增股本]
    from_profits:
      pattern: 送(?:红股)?(<<figures.digits>>)股
      matches: [送红股1股]
      misses: [不送红股]

occasion:
  about: The period for which a distribution is made. The groups are its year and any part of that year.
  pattern: (20\d\d)年(?:(半年|中期|[第前]?[一三]季)|年)?度?的?(?:权益分[派配]|利润分配|分红)
  matches: [2025年年度权益分派, 2026年半年度利润分配]
  misses: [2025年年度股东会]

several_amounts:
  about: One sentence lists the amounts of several distributions.
  pattern: 元(?:（含税）)?[和及、][\d.]+元|分别
  matches: [每股派0.2元和0.1元]
  misses: [每股派0.2元]

in_all:
  about: What follows is the whole distribution, and no longer the amount for each share.
  pattern: 共计?[派转送]|合计|总额|总计
  matches: [共计派发]
  misses: [每10股派发]

diluted:
  about: The distribution is spread over shares that get none, so that the amount for each share is a little less.
  pattern: 折算|摊薄|虚拟分派|差异化|除权除息(?:参考)?价
  matches: [按总股本折算的每股现金红利]
  misses: [每股现金红利]

other_event:
  about: A rights issue or a consolidation has taken place. Their terms are not read.
  pattern: (?:实施|完成)了?[^，。；、]{0,8}(?:配股|缩股)|(?:配股|缩股)[^，。；、]{0,8}(?:完毕|完成)
  matches: [公司实施了配股]
  misses: [若有派息、配股或缩股等事项]

ex_date:
  about: The day on which a distribution takes effect.
  pattern: 除[权息][^，。；\d]{0,6}日[为：]{0,2}(?P<day><<resolutions.day>>)
  matches: [除权除息日为2026年5月28日]
  misses: [股权登记日为2026年5月27日]

working:
  about: A sum that is worked in figures, with its result.
  pattern: =(?P<sum>[（\[]*\d(?:[\d.,（）\[\]+\-−×÷*/]|万?[股份]|元(?:/[股份])?){2,80}?)[=≈](?P<result><<figures.digits>>)(?![\d.,]*(?:%|<<units_in_working>>?(?:[-+−×÷*]|/[\d（])))
  matches: [P=P0-V=5.00-0.20=4.80元/股, =（5.00-0.20）÷（1+0.4）≈3.43]
  misses: [P=P0-V]

mixed_scales:
  about: A sum has figures both in 万 and in single shares.
  pattern: 万.*\d[股份]|\d[股份].*万
  matches: [100万股+5000股]
  misses: [100万股+5万股]

worked_price:
  about: The words before a working say that it gives the adjusted price, starting from its first figure.
  pattern: (?:调整后[^，。；=]{0,30}价格[为：]?P?|P)(?:=[（\[]*P0[^=]{0,30})?$
  matches: [调整后的授予价格, P=（P0-V）÷（1+n）]
  misses: [每股现金红利V, 除权除息参考价]

units_in_working:
  about: The units and the commas in a sum.
  pattern: 元(?:/[股份])?|万?[股份]|,
  matches: [5.00元/股]
  misses: [5.00-0.20]
