# The table that spreads a plan's expense over the years, and how the text values class 1 stock.

mentions_expense:
  about: The top of a table, or the text just above it, is about the expense.
  pattern: 摊销|费用|成本
  matches: [需摊销的总费用]
  misses: [营业收入]

calendar_year:
  about: The digits of a year, by which a header's years are seen to run forwards.
  pattern: 20\d\d
  matches: [2026年]
  misses: [第一年]

header_of_year:
  about: The whole header of one year's column.
  pattern: >-
    ^(?:<<calendar_year>>(?:年度?)?|第[一二三四五六七\d]个?(?:<<figures.digits>>个月|年度?))
    (?:（?\d{1,2}[-—–~至]\d{1,2}月）?)?
    (?:的|当年|应|需|摊销|费用|成本|金额|额|（|）|/|万|元|人民币)*$
  matches: [2026年（万元）, 2026年7-12月, 第二个12个月]
  misses: [2026年净利润]

header_of_later_years:
  about: The header of a column of years that is worded otherwise.
  pattern: ^(?:(?!合计|总计|总[额费成]|累计|数量|计划).){0,6}(?:<<calendar_year>>|以后|之后)(?:(?!合计|总计|总[额费成]|累计|数量|计划).){0,16}$
  matches: [2029年及以后]
  misses: [2026至2029年合计]

header_of_quantity:
  about: The header of the quantity that a line covers.
  pattern: 数量|[股份]数|份额|万?[股份]）
  matches: [授予数量, 限制性股票（万股）]
  misses: [总费用（万元）]

header_of_total:
  about: The header of a line's total, unless it also matches `header_of_rate` or `header_of_quantity`.
  pattern: 合计|总计|总[额费成]|摊销|费用|成本
  matches: [需摊销的总费用]
  misses: [授予价格]

header_of_rate:
  about: The header of an amount for each share, or of a percentage.
  pattern: 单位(?!：)|每[股份]|元/|比例|占
  matches: [单位成本, 公允价值（元/股）]
  misses: [总费用（单位：万元）]

header_of_column_not_added:
  about: The header of a column that a total row does not add up.
  pattern: <<header_of_rate>>|价格|（元）|序号
  matches: [授予价格, 每股成本]
  misses: [2026年（万元）]

label_of_total:
  about: The label of a line that sums the others.
  pattern: 合计|总计|^总
  matches: [合计, 总费用]
  misses: [期权总费用]

label_of_subtotal_or_detail:
  about: The label of a line that keeps the lines from simply adding up.
  pattern: 小计|合计|其中
  matches: [首次授予小计, 其中：高级管理人员]
  misses: [首次授予]

label_of_partial_cost:
  about: The label of a line that is the reserve's, one period's, or an effect on each share.
  pattern: <<grants.reserve>>|每股|^第.{1,3}[期批]
  matches: [预留授予, 对每股收益的影响, 第一期]
  misses: [首次及预留授予]

total_in_text:
  about: The total expense as a sentence gives it. The group is its digits.
  pattern: (?:总[^，；。\d]{0,4}(?:费用|成本|价值)|(?:费用|成本|价值)(?:总额|合计|共计|总计))[^，；。\d]{0,12}(<<figures.digits>>)万元
  matches: [总摊销费用为1200.50万元, 成本合计约800万元]
  misses: [当年费用为300万元]

in_ten_thousand_yuan:
  about: Amounts are given in 万元.
  pattern: 万元
  matches: [单位：万元]
  misses: [单位：元]

market_price:
  about: The market price at which a share is valued. The group is its digits.
  pattern: (?:收盘价格?|市场价格?|市价|股票价格)(?:[^，；。\d]{0,12}|（[^（）]{0,40}）[^，；。\d]{0,4})(<<figures.digits>>)元
  matches: [以收盘价10.00元测算, 市价（2026年3月2日）为9.80元]
  misses: [收盘价减授予价格，共1200万元]

cost_of_a_share:
  about: The fair value or the cost of one share. The group is its digits.
  pattern: (?:每股|单位)[^，；。\d]{0,20}(?:公允价值|成本|费用)[^，；。\d]{0,6}(<<figures.digits>>)元
  matches: [每股限制性股票的公允价值为5.00元]
  misses: [每股面值为1.00元]

valuation_model:
  about: A model, a discount or a forfeiture rate enters the value, so it is no plain difference of prices.
  pattern: 限制成本|限制性?因素|看跌|认沽|折[价扣]|机会成本|锁定成本|模型|估值工具|Black|B-S|离职率
  matches: [扣除限制成本, 以看跌期权估值]
  misses: [限制性股票的成本]

header_of_price:
  about: A column of prices or values of one share, whose unit is not that of the table's amounts.
  pattern: <<header_of_rate>>|价格
  matches: [单位成本（元）, 行权价格（元）]
  misses: [总费用（元）]

header_of_target:
  about: A table of years that sets targets, though a word such as 摊销 stands in a measure's name.
  pattern: 目标值|触发值|考核|息税|增长率
  matches: [息税折旧摊销前利润目标值]
  misses: [需摊销的总费用]

introduces_combined_table:
  about: The table that follows is of all the instruments together.
  pattern: (?:股票|期权)(?:与|和|及)[^，；。]{0,16}(?:股票|期权)[^，；。]{0,6}(?:合计|合并|总)
  matches: [限制性股票与股票期权合计需摊销的费用如下]
  misses: [股票期权合计需摊销的费用如下]
