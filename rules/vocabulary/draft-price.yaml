# A draft's prices, the market prices behind them, and its reasons for them (checker/reading/pricing/).

unit_price:
  about: An amount that can be the price of one share.
  pattern: <<figures.yuan>>(?<![万亿]元)
  matches: [6.50元, 五元]
  misses: [300万元]

percentage:
  about: A ratio that is printed with a per cent sign, or in words.
  pattern: <<figures.ratio>>(?<![\d‰])
  matches: [50%, 百分之五十, 二分之一]
  misses: [20/60个交易日]

small_change:
  about: The `tenths` and `hundredths` of a yuan, in words.
  pattern: >-
    (?=零?.[角分](?![之别期配]))零?(?:(?P<tenths>[\d一二两三四五六七八九壹贰叁肆伍陆柒捌玖])角)?
    (?:(?P<hundredths>[\d一二两三四五六七八九壹贰叁肆伍陆柒捌玖])分)?(?<=[角分])
  matches: [贰角伍分, 零五分, 6角]
  misses: [二分之一, 的分配]

may_hold_money:
  about: A quick sign that a sentence is worth searching for a price.
  pattern: '[\d一二三四五六七八九十壹贰叁肆伍陆柒捌玖拾]元'
  matches: [每股6.50元]
  misses: [多元化]

price_sign:
  about: A sentence with an amount in it may be about a price.
  pattern: 价|购买|认购|授予|出资|支付
  matches: [授予价格, 购买公司股票]
  misses: [摊销费用]

aside:
  about: Words in brackets that can be dropped, since they hold no amount.
  pattern: （[^（）元]{0,120}）
  matches: [（含预留部分）]
  misses: [（21.50元/股）]

# The price.

price_name:
  about: The name of the plan's price.
  pattern: (?:授予|行权)价
  matches: [授予价格, 行权价]
  misses: [回购价格]

amount:
  about: The figure of a price, as the group `amount`.
  pattern: (?:每[股份]|人民币){0,2}(?P<amount><<unit_price>>)
  matches: [每股人民币6.50元]
  misses: [每股收益]

named_price:
  about: A price after its name, with the words between them as the group `gap`. One in a subtraction is none.
  pattern: >-
    (?<![-—=减])(?<!减去)(?:(?:授予|行权|认购|归属|购股)价格?|(?:授予|获授)[^，；\d]{0,12}(?:股票|部分|期权|权益)的价格|预留(?:部分|权益|股票|股份)?的?(?:价格|定价))
    (?P<gap>[^；\d]{0,60}?)<<amount>>
  matches: [授予价格为每股6.50元, 授予限制性股票的价格为6元]
  misses: [收盘价减去授予价格为4元]

purchase_price:
  about: The price at which a grantee may buy.
  pattern: (?:以|按照?)<<amount>>(?:/[股份])?的?(?:授予|行权)?(?:价格)?(?:出资)?(?:购买|认购|获授|行权|(?:向[^，；]{0,20})?授予)
  matches: [以每股6.50元的价格购买]
  misses: [以每股6.50元的价格回购]

price_by_formula:
  about: A price that is given as the result of its formula.
  pattern: >-
    (?:授予|行权)价格[^；]{0,20}[为按][^；]{0,70}均价[^；]{0,20}的<<percentage>>(?:确定)?，[即为]<<amount>>
  matches: [授予价格为前20个交易日均价的50%，即6元]
  misses: [前20个交易日均价的50%，即6元]

second_price:
  about: A second instrument's price, with the word for price left out.
  pattern: (?:(?<=元，)|(?<=元/[股份]，))(?:第.类)?(?:限制性股票|股票期权)为<<amount>>
  matches: [行权价格为10元，限制性股票为5元]
  misses: [限制性股票为5元]

price_of_a_class:
  about: A further class's price, with the word for price left out.
  pattern: >-
    (?:(?<=元，)|(?<=元/[股份]，)|(?<=元、)|(?<=元/[股份]、)|(?<=价格：)|(?<=其中))
    (?=[^，；\d]{0,20}(?:<<of_a_class>>))(?:(?!<<not_the_price>>|薪|持有)[^，；\d]){2,30}?<<amount>>
  matches: [授予价格为8元，第二类激励对象为6元, 授予价格：A类8元]
  misses: [授予价格为8元，均价为16元]

passing_price:
  about: Any amount that follows the price's name closely, or is listed after such an amount.
  pattern: >-
    (?:(?:授予|行权)价格?[^，；\d]{0,24}?|(?:(?<=元)|(?<=元/[股份]))[、和及或](?:每股)?|类[^，；\d]{0,12}?)
    (?P<amount><<unit_price>>)
  matches: [授予价格调整为6元, 8元或9元, 乙类为9元]
  misses: [均价为12元]

only_plain_words:
  about: All that may stand between the price's name and its figure in a plain statement of it.
  pattern: >-
    ^(?:.{0,50}(?:授予|行权)价格|[^，]{0,12}自主定价[^，]{0,8})?
    (?:[为是即：，均拟并]|确定|设定|定为|统一|相同|一致|保持|[与同]首次授予[^，]{0,18}|的确定方式|以下价格中较高者){0,7}$
  matches: [确定为, 与首次授予相同，为]
  misses: [不低于]

not_the_price:
  about: Words between the price's name and a figure that make the figure something else.
  pattern: 均价|收盘|面值|票面|回购|调整|高于|大于|净资产|公允|成本|费用|差|=
  matches: [不低于股票面值, 与收盘价之差为]
  misses: [确定为]

repurchase:
  about: The clause is about buying shares back.
  pattern: 回购价格|回购注销
  matches: [回购价格为]
  misses: [股票来源为回购的股份]

changed:
  about: The sentence is about a price that was adjusted or is only supposed.
  pattern: 调整[为前后至]|原(?:授予|行权)价|假设|[若如]按|如果|可比公司|例如
  matches: [授予价格调整为, 假设授予价格为]
  misses: [授予价格为]

# Whose price it is.

last_price:
  about: An earlier price in the clause. An instrument that is named before it is not the next price's.
  pattern: \d元
  matches: [授予价格为5元]
  misses: [授予价格]

reserve_only:
  about: The words, from their start, are about the reserve and not the first grant.
  pattern: >-
    ^(?:(?!<<grants.first_grant>>|<<grants.mentions_reserve>>).){0,80}?<<grants.reserve>>
  matches: [预留部分的授予价格]
  misses: [首次授予及预留的授予价格, 授予价格（含预留）]

same_price:
  about: The reserve's price is said to be that of the first grant.
  pattern: 相同|一致
  matches: [与首次授予相同]
  misses: [另行确定]

of_a_class:
  about: Only some of the grantees pay the price.
  pattern: >-
    类激励对象|类对象|类人员|[A-D甲乙丙]类|[A-D]组|核心(?:技术|业务)?(?:人员|员工)的?(?:授予|行权|为)|先生|女士|总经理|中层|对于?[^，；]{2,20}的(?:激励对象|员工)，|[一二两三]档|类权益|董事(?!会)|高级管理|高管|(?:其他|其余|部分)激励对象|外籍|特别授予|(?:回购|发行)部分
  matches: [第一类激励对象, 董事的授予价格]
  misses: [第一类限制性股票, 董事会确定]

for_a_class:
  about: The words after a price give it to some of the grantees.
  pattern: (?:/[股份])?（(?:仅?适用于?|限)?[^）]{0,12}(?:<<of_a_class>>)
  matches: [/股（适用于第一类激励对象）]
  misses: [/股（含预留）]

alike:
  about: One price is given for all the instruments that are named.
  pattern: 均为
  matches: [授予价格均为]
  misses: [交易均价为]

respectively:
  about: Prices that are listed in the order of their instruments or classes, as the group `prices`.
  pattern: >-
    (?:授予|行权)价格[^；，\d]{0,20}分别为
    (?P<prices>(?:(?:每[股份])?<<unit_price>>(?:/[股份])?[、和及与/]?){2,4})
  matches: [行权价格和授予价格分别为10元/份和5元/股]
  misses: [授予价格为5元]

conjunction:
  about: What joins the names in such a list.
  pattern: '[、和及与/]'
  matches: [期权和限制性股票]
  misses: [限制性股票]

# The method of fixing it.

method:
  about: The words say how the price is fixed.
  pattern: (?:授予|行权)价格[^；]{0,60}(?:不得?低于|较高者|确定方[法式]|均价|自主定价)|定价方[法式]为
  matches: [授予价格按回购均价确定, 定价方式为自主定价]
  misses: [授予价格为5元]

not_method:
  about: Such words are about an adjustment, a repurchase or the reserve, and not the first grant's price.
  pattern: 调整|回购价格|回购注销|<<grants.mentions_reserve>>(?!）)
  matches: [授予价格的调整方法, 预留部分授予价格的确定方法]
  misses: [授予价格（含预留）的确定方法]

part_of_the_market:
  about: The price is set at a part of a market price, whatever its span of days.
  pattern: >-
    (?:授予|行权|预留[^，；]{0,8})价格[^；]{0,12}(?:不得?低于|按照?|[定则]为)(?:(?!回购|发行|净资产|[HB]股|%)[^；]){0,80}
    (?:均价|市价|市场价格?|股价|下列价格中?)(?:之一|孰高者?|较高者)?的<<percentage>>
  matches: [预留部分的授予价格按届时市价的40%]
  misses: [授予价格占均价的46.15%]

# Market prices in sentences.

may_quote_the_market:
  about: A quick sign that a sentence is worth searching for a market price.
  pattern: 交易日[^\n]*(?:均价|收盘价)
  matches: [前1个交易日股票交易均价]
  misses: [授予日须为交易日]

span_of_days:
  about: A market price over so many `days`, of some `kind`. The group `more` holds any further spans.
  pattern: >-
    前(?P<days><<figures.trading_days>>)(?P<more>(?:[、或及和与者/前]{1,3}<<figures.digits>>(?:个?交易日)?){1,3})?
    [^，；\d%]{0,18}?(?P<kind>均价|平均收盘价|收盘价)
  matches: [前20个交易日公司股票交易均价, 前一个交易日收盘价]
  misses: [前20个交易日股票交易总额]

listed_spans:
  about: Several spans of `days` whose figures follow in the same order. With `of_averages`, those are the averages.
  pattern: >-
    (?P<days><<figures.digits>>(?:个交易日)?(?:[^，；\d]{0,12}[/、和及]前?<<figures.digits>>(?:个交易日)?){1,3})
    (?<=日)[^，；\d%]{0,24}?(?:(?P<of_averages>均价(?:分别|之一，为(?![^；]{0,80}%)))|分别)
  matches: [前1、20个交易日均价分别为, 占前1个交易日、前20个交易日均价的比例分别为]
  misses: [前20个交易日均价为]

closing:
  about: The market price is a closing price.
  pattern: 收盘
  matches: [平均收盘价]
  misses: [交易均价]

other_market:
  about: The market price is that of the company's H or B shares.
  pattern: '[HB]股'
  matches: [公司H股股票交易均价]
  misses: [公司A股股票交易均价]

then_adjusted:
  about: The market price is then given again, adjusted for a dividend or a bonus issue.
  pattern: '[^；]{0,30}?(?:除[权息]|调整)后[^，；\d]{0,10}<<unit_price>>'
  matches: [，除息后为9.80元]
  misses: [，遇除息则相应调整]

links:
  about: The small words that may stand between a market price's name and each of its figures.
  pattern: (?:[，（）：为即是约的]|之一|价格|/[股份]|每[股份]|人民币|[☑√✓✔■]){1,7}
  matches: [，即每股人民币]
  misses: [不低于]

multiplied:
  about: An amount is followed by the ratio that it is multiplied by.
  pattern: (?:/股)?[×*的]\d
  matches: [/股×50%, 的50%]
  misses: [的一半]

price_is:
  about: After a market price, these words set the plan's price against it.
  pattern: (?<=，)[^，；\d]{0,12}(?:授予|行权)价格?约?(?:占|为)(?:(?!发行|回购|净资产|收盘)[^，；\d]){0,12}
  matches: [，本次授予价格为该均价的]
  misses: [授予价格为该均价的]

figures_after_span:
  about: >-
    The figures after a span of days, where they are printed: the `market_price`, a `ratio` of it and that `part` as
    an amount. A ratio that is printed again in a multiplication is taken there. The last line asks for a market price
    or a ratio.
  pattern: >-
    (?:的<<percentage>>(?=<<links>>?<<unit_price>><<multiplied>>))?
    <<links>>?(?:(?P<market_price><<unit_price>>)<<links>>?[×*]?)?
    (?:(?:其|比[例率][约为是]{0,2}|(?P<price_is><<price_is>>))?(?P<ratio><<percentage>>)(?:确定)?
    (?:<<links>>?(?:不低于(?:每股)?|<<figures.digits>>[×*]<<percentage>>)?=?(?P<part><<unit_price>>)(?!<<multiplied>>))?)?
    (?(market_price)|(?(ratio)|(?!)))
  matches: [每股12.00元的50%，即6.00元, 为14.00元，其80%为11.20元]
  misses: [未予披露]

sets_a_floor:
  about: The words make a part of a market price the least that the price may be, or one of several choices.
  pattern: 低于|较高|孰高|或|之一
  matches: [不低于, 以较高者为准]
  misses: [授予价格占均价的]

share_of:
  about: The words give one thing as a share of another.
  pattern: 占
  matches: [授予价格占均价的]
  misses: [均价的]

price_against_averages:
  about: The percentages after several spans of days measure the plan's price against each average.
  pattern: ^(?=.*均价).*?(?:占|(?:价格|^[^，；]{0,4})(?:约?为|相当于))
  matches: [授予价格占前1、20个交易日均价的比例分别为]
  misses: [不低于前1、20个交易日均价的一半]

# Market prices in tables.

average_header:
  about: A header that names the trading average.
  pattern: 均价|交易价格|平均价
  matches: [交易均价（元/股）]
  misses: [授予价格]

quote_columns:
  about: What a column of a table of trading averages holds. The first that fits is taken.
  value:
    turnover: {pattern: "总[额量]|成交[额量金]", matches: [交易总额, 成交量], misses: [成交均价]}
    part: {pattern: <<percentage>>, matches: [均价的50%], misses: [占比（%）]}
    price_ratio: {pattern: <<share_of>>, matches: [授予价格占均价的比例], misses: [折扣比例]}
    other_ratio: {pattern: 比例|比重, matches: [折扣比例], misses: [交易均价]}
    average: {pattern: <<average_header>>, matches: [交易均价], misses: [授予价格]}
    price: {pattern: 价, matches: [授予价格], misses: [期间]}

# Reasons for the pricing, and an adviser who is in fact engaged.

method_heading:
  about: A heading on the price.
  pattern: 价格|定价
  matches: [授予价格及其确定方法]
  misses: [激励对象的范围]

other_heading:
  about: A heading under which the price is only adjusted, paid back or accounted for.
  pattern: 调整|回购|会计
  matches: [授予价格的调整方法]
  misses: [授予价格的确定方法]

pricing:
  about: The sentence itself speaks of how the price is fixed.
  pattern: 定价(?!模型|基准)|(?:授予|行权)价格(?:的)?确定
  matches: [本次定价, 授予价格的确定]
  misses: [期权定价模型, 定价基准日]

reason:
  about: The words give a reason.
  pattern: 为了|目的|考虑|基于|原因|本着|激励效果|激励力度|有效性|积极性|稳定|吸引|人才|竞争|薪酬
  matches: [为了留住核心人才]
  misses: [授予价格为每股5元]

not_reasons:
  about: Such words recite a rule, or give the reasons for something else.
  pattern: 财务顾问|应当在|相应的?调整|回购注销|会计准则|考核指标的|定价模型
  matches: [应当在草案中说明定价依据, 考核指标的设定考虑了行业状况]
  misses: [本次定价考虑了行业状况]

own_method_word:
  about: The sentence may set out a method of pricing.
  pattern: 定价|均价|交易价格
  matches: [交易均价的40%, 自主定价]
  misses: [授予价格为5元]

own_method_by_name:
  about: The company says that it prices by a method of its own.
  pattern: 自主定价|自行定价
  matches: [采用自主定价方式]
  misses: [定价方式为均价的一半]

average_just_before:
  about: The words before a percentage make it a part of a trading average.
  pattern: (?:均价|交易价格)[^；]{0,40}$
  matches: [不低于交易均价的]
  misses: [交易均价为10元；增长率为]

engaged:
  about: The words say that a financial adviser is engaged or has given an opinion.
  pattern: (?:聘请|聘任|委托)[^；]{0,50}财务顾问|财务顾问[^；]{0,40}(?:定价|价格)|《[^》]{0,90}财务顾问报告》
  matches: [已聘请独立财务顾问, 详见《甲公司独立财务顾问报告》]
  misses: [已聘请律师事务所]

not_engaged:
  about: The words say that no financial adviser is engaged.
  pattern: (?:未|没有|不|无需|无须)(?:再另行|再|拟|予|另行|就[^，；]{0,16}|为[^，；]{0,16})?(?:聘请|聘任|委托|聘用)(?:任何)?(?:独立)?财务顾问
  matches: [本次未聘请独立财务顾问, 不再另行聘请财务顾问, 未就本次定价聘请独立财务顾问]
  misses: [未按照建议聘请独立财务顾问, 已聘请独立财务顾问]

only_supposed:
  about: Such a denial is the condition of a rule that the draft recites.
  pattern: 若|如[果未不公]|顾问的，|不得不
  matches: [公司未聘请独立财务顾问的，应当说明]
  misses: [公司未聘请独立财务顾问]

conditional:
  about: Such words only say that an adviser may or should be engaged, or deny it.
  pattern: 如有|必要|建议|可以?(?:要求公司)?聘请|应当?聘请|若|如果|未聘请|不聘请|无需
  matches: [认为有必要的，可以聘请, 未聘请]
  misses: [公司已聘请]
