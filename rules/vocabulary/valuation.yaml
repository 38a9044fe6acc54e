# How a draft prints the inputs of its valuation, and what it says of its estimate.

inputs:
  about: The label of each input of the Black-Scholes model. Of two that begin at one place, the first wins.
  value:
    strike:
      pattern: (?:行权|授予|执行)(?:/(?:行权|授予))?价格?(?![的格])
      matches: [行权价：18.77元, 授予/行权价格]
      misses: [行权价格的确定方法]
    share_price:
      pattern: (?:标的|当前|基准)(?:股票|资产)?的?(?:股价|价格|现价|市价)|(?:授[予权]日|[估测][值算]日)的?(?:公司)?(?:股票)?(?:市场|收盘)?(?:价格?|股价)|(?:公平|股票)?市场价格|股票(?:价格|市价|现价)|公司股价
      matches: [标的股价, 授予日价格, 公平市场价格]
      misses: [标的股票数量]
    term:
      pattern: 有效期限?|(?:预期|剩余|存续|到期|期权|激励)的?(?:期限|年限|时间)|存续期
      matches: [有效期分别为, 预期期限]
      misses: [行权期]
    volatility:
      pattern: 波动率
      matches: [历史波动率]
      misses: [股价波动]
    rate:
      pattern: 无风险(?:收益|利|报酬)率
      matches: [无风险利率, 无风险收益率]
      misses: [存款利率]
    dividend_yield:
      pattern: 股息(?:收益)?率|分红率|股利率|红利(?:收益)?率
      matches: [股息率, 预期分红率]
      misses: [净资产收益率]
    unit_value:
      pattern: 估值结果(?!/)|(?:每[份股]|单位|单份)[^，；。\d]{0,12}(?:价值|成本)
      matches: [每份股票期权的公允价值, 估值结果]
      misses: [估值结果/市场价格, 期权的公允价值]

leads_to_value:
  about: What may stand between an input's label and its first figure.
  pattern: ^(?:[^，；。\d]{0,14}|[^；。\d]{0,8}第[一1][^；。\d]{0,12}|[^；。]{0,200}[=≈]|[^，；。]{0,12}年期?国债[^，；。\d]{0,6})$
  matches: [分别为：, S=, ：3.5年期国债收益率]
  misses: [的取值，参考了]

between_values:
  about: What parts the figures of one input, where there is one for each tranche.
  pattern: ^年?(?:/[股份])?(?:[、，；,/|和及与\s]|以及){0,2}(?:第[二三四五六2-6][^，；。\d]{0,12})?$
  matches: [、, ；第二个行权期为]
  misses: [，取自最近]

term_to_first_day:
  about: The draft says that each term runs to the first day of its period.
  pattern: 至[^，；）]{0,10}首个?(?:可?行权|可?归属|交易)[^，；）]{0,4}日
  matches: [授予日至每期首个行权日的期限]
  misses: [授予日至每期期满的期限]

closing_price:
  about: A closing price that the share price is said to be. The group is the price.
  pattern: 收盘价格?[^；）\d]{0,6}(<<figures.yuan>>)
  matches: [假设授予日收盘价为5.61元/股]
  misses: [2026年3月2日收盘价）]

other_model:
  about: A model other than Black-Scholes, by name.
  pattern: 二[叉项]树|二项式|三叉树|蒙特[·•]?卡[洛罗]|(?i:monte\s?carlo|binomial)|亚式期权
  matches: [采用二叉树模型, 蒙特卡洛模拟]
  misses: [布莱克-斯科尔斯模型]

deduction:
  about: Something is taken off the model's value, such as the cost of a further lock-up or of staff who leave.
  pattern: 限制成本|限售成本|锁定成本|看跌|认沽|流动性折|限售[^，；。]{0,6}折[价扣]|离职率|失效率
  matches: [扣除董事的限制成本, 按5%的离职率]
  misses: [激励成本]

assumed_grant:
  about: The day or month on which the estimate takes the grant to be made. The group is the date.
  pattern: (?:假[设定]|预[估计](?=[^，；。（]{0,8}授[予权]日))(?:(?!收盘|股价)[^，；。（]){0,40}?(<<figures.date>>)(?![^，；。]{0,12}(?:收盘|股价))
  matches: [假设公司于2026年4月初授予, 假定首次授予日为2026年4月1日, 预估授予日在2026年5月中旬]
  misses: [假设以2026年3月2日收盘价计算]

speaks_of_the_grant:
  about: The sentence of an assumed date must be about the grant.
  pattern: 授[予权出]
  matches: [假设4月授予]
  misses: [假设4月行权]

valuation_day:
  about: The day on which the model was run, or whose close it took. One of the groups is the date.
  pattern: (?:并?于|以)(<<figures.date>>)(?:[用运对]|作?为[^，；。]{0,6}基准日)|(<<figures.date>>)[^，；。\d]{0,8}收盘
  matches: [并于2026年3月2日用该模型, 以2026年3月2日为计算的基准日, 2026年3月2日公司股票收盘价]
  misses: [假设于2026年4月1日授予]

years_covered:
  about: The years over which the text says that the table spreads the cost. The groups are the first and the last.
  pattern: (20\d\d)年?度?[-—–~～至]{1,2}(20\d\d)年?度?[^，；。]{0,20}(?:摊销|成本|费用)
  matches: [则2026年-2028年期权成本摊销情况]
  misses: [考核年度为2026-2028年]

months_covered:
  about: The length of time over which the text says that the cost is spread. The group is that length.
  pattern: (?:在|[后起]|分)的?(<<figures.months>>)内?(?:进行|分期)?摊销
  matches: [在授予日后48个月内进行摊销, 分四年摊销]
  misses: [在等待期内摊销]

quantity_covered:
  about: The words before the quantity that an estimate is made for.
  pattern: (?:授[予出]|对)(?:(?!预留|其中|董事|高级管理|高管|类激励对象|不含|不包)[^，；。]){0,16}$
  matches: [对首次授予的, 向激励对象授予股票期权]
  misses: [授予的预留部分, 授予董事的]

estimates:
  about: A sentence is part of the estimate of the expense.
  pattern: 测算|摊销|会计成本|公允价值|总成本|总费用
  matches: [进行预测算]
  misses: [本计划拟授予100万股]

in_yuan:
  about: A header or a unit line that gives amounts in plain yuan.
  pattern: （(?:人民币)?元）|单位：(?:人民币)?元
  matches: [总费用（元）, 单位：人民币元]
  misses: [总费用（万元）, 每股成本（元/股）]

total_of_the_plan:
  about: The text's figure for the cost of all the instruments together. The group is the amount, in 万元.
  pattern: (?:合计|共计|总共)[^，；。\d]{0,12}(?:费用|成本)[^，；。\d]{0,8}(<<figures.digits>>)万元
  matches: [合计应确认股份支付费用预计为120.50万元]
  misses: [合计授予120万股]
