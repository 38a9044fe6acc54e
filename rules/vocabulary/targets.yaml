# A draft's performance targets, and the peers with which it compares the company.

heading_of_conditions:
  about: A heading over conditions or targets.
  pattern: 条件|考核|业绩|绩效|目标
  matches: [归属条件, 公司层面业绩考核]
  misses: [归属安排]

nth_period:
  about: A period by its number, which is the group.
  pattern: 第([一二三四五六七八九十\d]{1,2})(?:个|期|批|次|[解行归考])
  matches: [第二个归属期, 第3行权期]
  misses: [第二类限制性股票]

span_of_years:
  about: A year, or the first and the last of several, each in a group.
  pattern: (20\d\d)年?(?:度?[-—~～至](20\d\d))?
  matches: [2026年, 2026年度至2028年度]
  misses: [第三年]

only_a_year:
  about: A whole cell that gives the year of appraisal and no target.
  pattern: ^20\d\d年?度?$
  matches: [2026年度, "2026"]
  misses: [2026年收入达到5亿元]

year_of_targets:
  about: A heading that gives a year of appraisal to the targets under it.
  pattern: ^20\d\d年?度?(?:的?(?:业绩|考核)*(?:目标值?|指标值))?$
  matches: [2026年目标值, 2026年度]
  misses: [2025年实际值]

heading_of_codes:
  about: The heading of a column of stock codes, which may be of any market.
  pattern: 代码
  matches: [证券代码]
  misses: [证券简称]

peers:
  about: The companies with which the company is compared.
  pattern: (?:对标|可比|对照|样本)(?:企业|公司|样本)
  matches: [对标企业]
  misses: [同行业平均水平]

count_of_companies:
  about: So many companies. The group is the number.
  pattern: (<<figures.number>>)家
  matches: [选取20家, 十五家]
  misses: [国家政策]

list_of_peers:
  about: The names of the peers in running text, in whichever of the two groups matched.
  pattern:
    - 选[取择定]了?([^。，；：\n]{2,200}?)作?为[^。\n]{0,6}<<peers>>
    - <<peers>>(?:名单)?(?:分别|确定)?(?:为|包括|是|如下：)：?([^。，；：\n]{2,200})
  matches: [选取甲科技、乙电子作为对标企业, 对标企业包括甲科技和乙电子]
  misses: [不低于对标企业的中位数]

between_names:
  about: What separates the names in a list.
  pattern: "[、和及与]"
  matches: [甲科技、乙电子]
  misses: [甲科技]

stock_code:
  about: A peer's stock code, on the mainland or with its market's suffix.
  pattern: (?<![\d,.])\d{4,6}(?:\.[A-Z]{2}|(?<=\d{6})(?![\d,.]))
  matches: ["600999", 0999.HK]
  misses: [2026年, "123456.78"]

# The words of one condition. They are read without spaces.

item_number:
  about: The number of an item in a list of conditions.
  pattern: (?:^|(?<=[：；。，或且]))(?:（\d）|\d[、）]|\d\.(?=20\d\d[年-]|\D)|[①-⑨])
  matches: [条件之一：1.2026年收入, （2）净利润]
  misses: [不低于1.2亿元, 3.5亿元]

aside:
  about: Brackets that only give a symbol, a note mark or a base's amount, and spaces.
  pattern: \s|（(?:[A-Za-z][mn\d]?(?:/[A-Za-z][mn]?)?|单位[^）]*|注\d?|含|含本数|[\d.,]+[万亿]?元)）|单位：(?:人民币)?[万亿]?元
  matches: [营业收入单位：亿元, 目标值（Am）, 净利润（1.5亿元）]
  misses: [净利润（万元）]

comparisons:
  about: How a result is set against its threshold. The first that fits wins.
  value:
    at-least: {pattern: '不[得应能]?[低少小]于|≥|>=|大于或?等于|(?<![未不])达到?(?:或超过)?|至少为?', matches: [不得低于, 达到], misses: [未达到]}
    at-most: {pattern: '不[得应能]?(?:[高多大]于|超过)|≤|<=', matches: [不高于], misses: [高于]}
    above: {pattern: '[高大]于|超过|>', matches: [超过], misses: [低于]}
    below: {pattern: '[低少小]于|<|未达到?|不足', matches: [未达到], misses: [达到]}

before_threshold:
  about: >-
    What stands just before a threshold. The group `comparison` is missing after words such as 目标值为, and `whole`
    is the base of which the threshold is a percentage.
  pattern: >-
    (?:(?P<comparison>不[得应能]?(?:[低少小高多大]于|超过)|[≥≤]|[<>]=?|大于或?等于|未?达到?(?:或超过)?|至少为?|[高大低少小]于|超过|不足)
    |(?:(?<=[目指]标)|(?<=目标值)|(?<=触发值)|(?<=目标值分别)|(?<=触发值分别)|(?<=目标分别))[为：]|(?<=[入润率量])在|(?<=增长)|(?<=增长率)为?|^(?=基数的))
    (?:人民币)?(?:(?P<whole>(?:20\d\d年|上一?年|基数)[^，；\d]{0,16})的|20\d\d年)?$
  matches: [收入不低于人民币, 目标值分别为, 达到2025年收入的]
  misses: [上年收入分别为, 权重]

zero_threshold:
  about: A threshold of nought, put in words.
  pattern: (?:实现)?扭亏(?:为盈)?|为正[数值]?|大于零|(?<=实现)盈利|(?<=正增长)
  matches: [净利润为正, 实现扭亏为盈]
  misses: [盈利能力]

unit_noun:
  about: A unit of a target that the scanner does not know.
  pattern: 美元|[吨件个家台项次辆套款倍天]|[GMgm][Ww][Hh]?|平方米
  matches: [吨, GWh]
  misses: [或]

scale_of_column:
  about: A heading's unit other than money, such as 万吨. The group is its scale.
  pattern: ([万亿])<<unit_noun>>
  matches: [销量（万吨）]
  misses: [收入（万元）]

between_thresholds:
  about: What joins the thresholds of a list that has one for each year.
  pattern: ^(?:<<unit_noun>>)?[、和及与](?:20\d\d年)?$
  matches: [、, 吨和]
  misses: [或]

through:
  about: What joins the first and the last year of a span.
  pattern: ^[-—–~～至到－]{1,2}$
  matches: [至, "-"]
  misses: [、]

base:
  about: The words that name the base of a growth rate.
  pattern: >-
    (?:以|(?<![^，；：（])(?=20))[^，；：以]{2,70}?作?为(?:业绩|计算|考核)?基[数准础期年]
    |与[^，；]{2,24}相比
    |(?:相?较于?|[相定对]?比于?|相对于?)(?:公司)?20\d\d(?:年?度?[-—~～至、和及]20\d\d)*年?度?
    |同比|较上一?年度?
  matches: [以2025年收入为基数, 较2023-2025年, 同比增长]
  misses: [2026年收入, 占收入比例]

year_before:
  about: The base is whichever year comes before.
  pattern: 同比|上一?年|前一年
  matches: [同比]
  misses: [以2025年为基数]

measures:
  about: What is measured of a metric, other than its level. The first that fits wins.
  value:
    compound: {pattern: '复合|年均增长', matches: [复合增长率], misses: [增长率]}
    increase: {pattern: '增长[量额]|增量|增加额', matches: [销量增量], misses: [经济增加值]}
    growth: {pattern: '增长(?:比?率)?|增幅|增速', matches: [收入增幅], misses: [净利润]}

cumulative:
  about: The years are added up.
  pattern: 累计|累积|合计|之和|总和
  matches: [两年累计收入]
  misses: [平均收入]

count_of_years:
  about: How many years a span is said to hold, which is the group.
  pattern: (?<![\d第])([两二三四五六2-6])(?:个会计年度|个年度|个考核年度|年(?!度))
  matches: [三个会计年度, 两年累计]
  misses: [2025年, 第二年]

metrics:
  about: The metrics that drafts name in various ways. The first that fits wins.
  value:
    shortfall: {pattern: '亏损|下降|降幅|下滑', matches: [净利润下降幅度], misses: [扭亏为盈]}
    return-on-equity: {pattern: '净资产收益率|ROE', matches: [加权平均净资产收益率], misses: [国债收益率]}
    cash-return: {pattern: '现金回报率|EOE', matches: [净资产现金回报率], misses: [现金分红]}
    return-on-assets: {pattern: '(?:总资产|资本)(?:报酬|回报|收益)率|ROA|ROIC', matches: [总资产报酬率], misses: [总资产]}
    earnings-a-share: {pattern: 每股收益, matches: [基本每股收益], misses: [每股净资产]}
    value-added: {pattern: '经济增加值|EVA', matches: [ΔEVA], misses: [增加值率]}
    research: {pattern: '研发(?:投入|费用|支出)', matches: [研发投入占营业收入比例], misses: [研发人员]}
    debt: {pattern: 负债率, matches: [资产负债率], misses: [负债]}
    cash-flow: {pattern: '现金流', matches: [经营现金流量净额], misses: [现金分红]}
    margin: {pattern: '利润率|[毛净]利率', matches: [毛利率], misses: [净利润]}
    ebitda: {pattern: '息税|EBIT', matches: [EBITDA], misses: [所得税]}
    total-profit: {pattern: 利润总额, matches: [利润总额], misses: [收入总额]}
    net-profit: {pattern: 净利润, matches: [扣非净利润], misses: [毛利润]}
    revenue: {pattern: '收入(?![^或、/]{0,6}[比占])|营收', matches: [营业总收入], misses: [海外收入占比]}
    volume: {pattern: '销售?量|出货量|产量|出栏量', matches: [销售量], misses: [销售额]}
    market-value: {pattern: 市值, matches: [总市值], misses: [市场价值]}

amounts:
  about: The metrics that are amounts, where more is better and a later target is expected to be higher.
  value: [ebitda, total-profit, net-profit, revenue, volume]

rates:
  about: The metrics that are percentages, where more is better.
  value: [return-on-equity, cash-return, return-on-assets, margin]

after_non_recurring:
  about: A profit is taken after non-recurring items.
  pattern: 扣非|非经常性
  matches: [扣非净利润]
  misses: [归母净利润]

not_the_metric:
  about: The words around a metric's name that are no part of it.
  pattern: >-
    ^.*[：；]|^[，。、]*(?:并且|而且|同时|或者|[且或])|^[，。、]+|<<figures.year>>[-—–~～至、和及]*|[两二三四五](?:个会计年度|年)
    |(?:授予时点?|生效)?(?:最近|[前上])一个?(?:会计|财务)年度|(?:对应|各)?考核年度|^年度|(?<![市母子限])公司|经审计后?的?|实际(?:达成|完成值)|实现|年均|复合|累计值?|正?增长(?:比?率|[量额])?|增[幅速量]
    |(?:业绩)?考核(?:目标|指标|要求|条件|值)[A-Z\d]?|经营业绩|目标值?|触发值?|分别|较基数|每年|[均应需须]$|为?(?<![A-Z])[A-Z]\d*$|（[^（）]*[元%吨][^（）]*）|[，“”]
  matches: [公司2026年经审计的, 目标值]
  misses: [营业收入]

around_base_metric:
  about: The words of a base that are not its metric.
  pattern: ^[以与]|作?为(?:业绩|计算|考核)?基[数准础期年]$|相比$
  matches: [以收入为基数]
  misses: [营业收入]

between_metrics:
  about: What joins two metrics that share one threshold.
  pattern: 或者?|/|[和及与、]
  matches: [收入或净利润]
  misses: [净利润]

against_peers:
  about: A comparison with peers or with the industry. The group is what must be matched.
  pattern: (?:不低于|高于|达到|不少于)((?:同期|当年)?(?:同?行业|对标|可比|同类)[^，；。]*)
  matches: [且不低于对标企业75分位值]
  misses: [不低于10%]

any_one:
  about: A lead that says that one of the conditions is enough.
  pattern: 之一|其一|任一|任意一|其中一|孰高
  matches: [满足下列条件之一]
  misses: [同时满足下列条件]

all_of:
  about: A lead that says that every condition is needed.
  pattern: 同时(?:满足|达[到成])|均[需须]
  matches: [同时满足下列条件]
  misses: [满足下列条件]

connectives:
  about: What joins one condition to the next.
  value:
    any: {pattern: '^[^\w]*或', matches: [；或以], misses: [且收入或利润]}
    all: {pattern: '^[^\w]*(?:[并而]?且|同时|并|[和及])', matches: [，且], misses: [或]}

# Tables and paragraphs of targets.

period_label:
  about: A label that names a period. The group is its number.
  pattern: 第([一二三四五六七八九十\d]{1,2})(?:个|期|批|次|[解行归考])(?!会计|月|交易)
  matches: [首次授予第二个归属期]
  misses: [第三个会计年度, 第三季度]

about_targets:
  about: Words that show that a table or a sentence is about targets.
  pattern: 考核|业绩|绩效|目标|触发|不低于|增长
  matches: [业绩考核目标]
  misses: [归属比例]

columns:
  about: The roles of the columns of a table of targets. The first that fits wins.
  value:
    trigger: {pattern: '触发|门槛', matches: [触发值], misses: [目标值]}
    target: {pattern: '^(?!.*÷).*(?:目标|考核值|指标|条件|要求)', matches: [目标值], misses: [考核年度]}
    ignored: {pattern: '(?:行权|归属|限售|解锁)(?:比例|系数|时间|数量)|权重|权益.*比例', matches: [归属比例], misses: [归属期]}

end_of_targets:
  about: A row under the targets that begins something else, such as the bands.
  pattern: 完成[度情比率]|达成率|权重|^注|系数|(?:行权|归属|限售|解锁)比例
  matches: [业绩完成度]
  misses: [研发投入比例]

no_target:
  about: A cell that says that there is no target.
  pattern: ^(?:不适用|不考核|无|[-—/]+)$
  matches: [不适用, /]
  misses: [不低于5%]

class_of_grantee:
  about: Words that confine targets to some of the grantees.
  pattern: 第[一二三四1-4]类激励对象|[A-D]类激励对象|[^，。；：、（）]{0,10}(?:子公司|事业部|板块)(?=[^，。；]{0,12}(?:激励对象|任职|人员|层面))
  matches: [第二类激励对象, 在子公司任职的激励对象]
  misses: [第二类限制性股票]

granted_late:
  about: The reserve is granted when the year in the group is all but over.
  pattern: (20\d\d)年度?(?:第?三季度?报告?|9月30日|1[0-2]月\d\d?日)[^，；。前]{0,14}后
  matches: [2026年第三季度报告披露之后授予]
  misses: [2026年三季报披露前授予]

granted_in:
  about: The reserve is granted in the year in the group.
  pattern: '[在于](20\d\d)年度?内?授[予出]'
  matches: [若预留部分在2027年授予]
  misses: [2026年9月30日前授予]

conditions_of_grant:
  about: Targets that must be met before the grant, and open no period.
  pattern: 授予(?:时|的)?(?:业绩|考核)?条件|授予时
  matches: [授予业绩条件]
  misses: [归属条件]

rationale:
  about: A heading over the reasons for the targets.
  pattern: 科学性|合理性
  matches: [考核指标的科学性和合理性说明]
  misses: [业绩考核要求]

# Scales of ratios.

ratio_heading:
  about: The heading of the ratios that a scale gives.
  pattern: ^(?!.*÷|.*系数=).*(?:(?:行权|归属|限售|解锁|成就|层面)[^，]{0,6}比例|系数)
  matches: [个人层面归属比例, 标准系数]
  misses: [完成比例, 占股本的比例]

ratio_symbol:
  about: What stands before the figure in X=80%.
  pattern: ^[A-Za-z]\d?=
  matches: [X1=80%]
  misses: [80%]

grade:
  about: A cell that names grades.
  pattern: >-
    ^(?![^，]*[≥≤<>=])(?:[^，]{0,10}?(?:优|良|合格|及格|称职|达标|改进|卓越|杰出|一般|较?差|较好|第.档)[^，]{0,16}
    |中等?|(?:[^，]{0,8}为)?[A-Z][A-Za-z]?[+-]?(?![A-Za-z%\d(（])[^，]{0,14}|[A-Z][+-]?（.{1,5}）|中（.）)$
  matches: [优秀（A）, B+, 结果为C及以下]
  misses: [A≥Am, 营业收入]

grade_name:
  about: The name of one grade.
  pattern: (?<![A-Za-z])[A-Z]{1,2}(?:\+|-(?![优良中差不合称达基卓杰一待需较]|及格))?(?![A-Za-z])|(?:不|基本)?(?:合格|及格|称职|达标)|优秀|优良|良好|卓越|杰出|一般|[待需]改进|较差|较好|[优良中差]
  matches: [B+, 不合格]
  misses: [Am]

top_grade:
  about: A grade that is the best of its scale.
  pattern: ^(?:[AS]|优|卓越|杰出|合格|达标)
  matches: [优秀]
  misses: [不合格]

bottom_grade:
  about: A grade that is the worst of its scale.
  pattern: ^(?:[C-E]|不|较?差)
  matches: [不合格]
  misses: [合格]

failing_grade:
  about: A grade that is a failure by its very name.
  pattern: 不(?:合格|及格|称职|达标)
  matches: [不合格]
  misses: [合格]

appraised:
  about: Whose result a scale turns into a ratio. The first that fits wins.
  value:
    person: {pattern: 个人, matches: [个人层面], misses: [公司层面]}
    unit: {pattern: '部门|单元|事业部|子公司|所在单位|板块层面|BG', matches: [业务单元], misses: [公司层面]}
    company: {pattern: '公司|业绩完成|指标', matches: [公司层面], misses: [考核等级]}

range_like:
  about: A cell that gives a range of results, whether or not it can be read.
  pattern: '[≥≤<>≧≦]|\d[分%]?(?:（含）)?[-~～—至]\d|\d[分%]?(?:（含）)?及?以[上下]|^[A-Z]=100$|[低高]于\d'
  matches: [A≥Am, 60分以下]
  misses: [优秀, X=80%]

around_range:
  about: The words of a range that do not bear on its bounds.
  pattern: \s|^当|时$|分(?![数值])|[*×]100%(?=[≥≤<>])
  matches: [60分]
  misses: [A≥Am]

bound:
  about: An end of a range, as a number, a symbol, or a multiple of a symbol.
  pattern: ^(?:(?P<before>-?<<figures.digits>>%?)[*×]?)?(?P<symbol>[A-Z][mn])?(?:[*×](?P<after><<figures.digits>>%?))?$
  matches: [80%, 0.8Am, Am*80%]
  misses: [A/Am]

range_in_words:
  about: A range such as 60-79, 80（含）-90（不含） or 60以下, with its ends and what is said of each.
  pattern: >-
    ^(?P<first><<figures.digits>>%?)(?P<first_note>（不?含）)?
    (?:[-~～—至](?P<second><<figures.digits>>%?)|(?P<also>及)?以(?:(?P<up>上)|下))(?P<last_note>（不?含[^）]*）)?$
  matches: [60-79, 60以下（不含60）]
  misses: [S≥60]

excluded_end:
  about: A note that an end is not in its range.
  pattern: 不含
  matches: [（不含）]
  misses: [（含）]

signs:
  about: The signs that words or other forms stand for in a range.
  value: {不低于: ≥, 不高于: ≤, 低于: <, 高于: ">", ">=": ≥, "<=": ≤, ≧: ≥, ≦: ≤}

# What the prose says of the targets.

symbol_defined:
  about: A heading gives the target or the trigger its symbol.
  pattern: (?:(?P<target>目标)|触发)[值增长率]{0,4}（(?P<symbols>[A-Z][mn](?:/[A-Z][mn])*)）
  matches: [目标值（Am）, 触发值（An/Bn）]
  misses: [营业收入（A）]

letter_defined:
  about: A metric is given a letter.
  pattern: (?P<metric>[^，；（）/]{2,40})（(?P<letter>[A-Z])）
  matches: [营业收入（A）]
  misses: [目标值（Am）]

symbol:
  about: The symbol of a target or of a trigger.
  pattern: (?<![A-Za-z])[A-Z][mn](?![a-z])
  matches: [A≥Am]
  misses: [Amount]

years_tested:
  about: A clause lists the years of appraisal, in whichever group matched.
  pattern: >-
    考核(?:年度|期间?)分?别?[为是：]((?:20\d\d年?度?[-—–~～至、和及与]{0,2}){2,6}(?:共?.个(?:会计)?年度)?)
    |((?:20\d\d年?度?[-—–~～至、和及与]{0,2}){2,6}的?共?.个会计年度)(?=中|内|作为|，分年度|，每)
  matches: [考核年度为2026-2027年两个会计年度, 在2026年至2028年三个会计年度中]
  misses: [考核年度为2026年]

metrics_chosen:
  about: A clause says which metrics the plan uses, in whichever group matched.
  pattern: >-
    (?:选[取用择]|采用)了?([^。；]{2,120}?)作?为[^，。；]{0,16}指标
    |(?:业绩|考核)指标(?:为|是|包括|选[取用])了?([^，。；]{2,60})
  matches: [选取营业收入作为公司层面考核指标, 业绩指标为净利润]
  misses: [该指标反映盈利能力]

not_a_target:
  about: A sentence gives forecasts, results or an outcome, so its figures are no targets.
  pattern: (?<!合理)预计|据[^，]{0,12}预测|[一二三前]季度(?!报)|上半年|假设|举例|例如|^若|^如|行业[^，]{0,8}(?:规模|增速)
  matches: [预计收入达到5亿元]
  misses: [目标为收入达到5亿元]

grades_counted:
  about: A clause counts the grades, and may list them first.
  pattern: (?:分为|分成|划分|设置?为|包括)：?(?P<names>[^，。；：]{0,60}?)共?等?(?P<count>[两二三四五六七八2-8])(?:个(?:考核|评价)?(?:档次?|等级|级别|等次)|[档级])
  matches: [分为A、B、C三个档次, 划分为四档]
  misses: [分为两个层面]

loose_ends:
  about: What is left at either end of a metric's name once the years and the like are gone.
  pattern: ^(.{3,})的?(?=\1$)|^(?:年度|[为的、/或且]|（）)+|(?:[的、/值]|（）)+$(?<![加市]值)
  matches: [的净利润]
  misses: [经济增加值]

joined_ranges:
  about: What stands between a range's ends is not one result, but several or a formula.
  pattern: '[且或，%]'
  matches: [A或B]
  misses: [A/Am]

only_a_symbol:
  about: A result is named only by its letter.
  pattern: ^[A-Z]\d*$
  matches: [X1]
  misses: [收入]

heading_of_targets:
  about: A heading or a label that announces targets.
  pattern: (?:考核|业绩)(?:目标|指标|条件|要求)|目标值|触发值
  matches: [业绩考核目标]
  misses: [考核年度]

metric_of_table:
  about: A lead says which metric the table after it is of, which is the group.
  pattern: (?:对|以|选[取用])(?:公司的?)?([^，。；对以]{2,30}?)(?:进行考核|作?为[^，。；]{0,10}指标)
  matches: [对营业收入增长率进行考核]
  misses: [分年度进行考核]

names_a_grant:
  about: A cell beside some periods names only their grant or their instrument.
  pattern: 首次|预留|授予|期权|股票
  matches: [首次授予的限制性股票]
  misses: [销售人员]

granted_early:
  about: The reserve is granted while the year in the group is still open.
  pattern: (20\d\d)年度?(?:第?三季度?报告?|\d\d?月\d\d?日)[^，；。后]{0,14}前
  matches: [2026年三季报披露前授予]
  misses: [2026年三季报披露后授予]

money:
  about: A threshold is a sum of money.
  pattern: 元$
  matches: [5000万元]
  misses: [15%]

other_level:
  about: A clause is about the appraisal of a person or a unit, and not the company's.
  pattern: (?:个人|部门|单元|子公司|事业部)[^，。；]{0,12}(?:选[取用择]|采用|指标[为是包])
  matches: [子公司层面考核指标为净利润]
  misses: [公司层面考核指标为净利润]

peers_after_count:
  about: The whole list of the peers that were just counted, which is the group.
  pattern: (?:分别[为是]|具体为|包括|如下)：?((?:[^、，。；：]{2,24}、){2,}[^、，。；：等]{2,40})(?:。|$)
  matches: [分别为甲科技、乙电子、丙材料。]
  misses: [包括甲科技、乙电子、丙材料等。]

between_listed_peers:
  about: What separates those names. A 和 counts only between the last two, since a name may hold one.
  pattern: 、|(?<=[^、]{3})[和及](?=[^、]{3,}$)
  matches: [甲科技和乙电子]
  misses: [和甲科技]

multiple:
  about: A threshold is a multiple, or a number of points, which a rate may be.
  pattern: '[倍个]$'
  matches: [2倍]
  misses: [2万元]

a_rate:
  about: A metric that is a rate of some amount, and not the amount.
  pattern: '[率比占]'
  matches: [收入完成率]
  misses: [营业收入]

headline_metrics:
  about: The metrics that the reasons for the targets would not name unless they were tested.
  value: [return-on-equity, earnings-a-share, value-added, ebitda, total-profit, net-profit, revenue, margin]

open_ended_grade:
  about: A cell stands for grades that it does not name.
  pattern: 以[上下]|其他|其余
  matches: [C及以下]
  misses: [C/D]

other_letters_bound:
  about: A result is set against the target or the trigger of another.
  pattern: (?<![A-Za-z])([A-Z])[≥≤<>/](?!\1)[A-Z][mn]|(?<![A-Za-z])([A-Z])[mn][≥≤<>](?!\2)[A-Z](?![a-z])
  matches: [B≥Am, An≤B]
  misses: [An≤A<Am]

revised_title:
  about: The title of a plan that has been revised.
  pattern: 修订|修正|调整后
  matches: [草案修订稿]
  misses: [草案]

metric_of_turnaround:
  about: The metric that is meant where a target only says to return to profit.
  value: 净利润

part_of_business:
  about: A metric is that of one market, product or business, and not the whole company's.
  pattern: 海外|境[内外]|国[内外际]|(?<!主营)业务|板块|产品|^[^及]*子公司
  matches: [海外收入, 新业务收入]
  misses: [主营业务收入]

years_only_counted:
  about: A lead counts the years of appraisal without naming them.
  pattern: (?<=[期在的])(?<![\d年度]的)[两二三四五六2-6]个会计年度(?=[中内])
  matches: [在归属期的三个会计年度中]
  misses: [在2026-2028年的三个会计年度中]

quotient:
  about: A formula divides one symbol by another.
  pattern: (?<![-+A-Za-z])([A-Z][mn]?)[/÷]([A-Z][mn]?)(?![a-z])
  matches: [X=A/Am]
  misses: [(A-An)/(Am-An)]

turnaround:
  about: A target is a return to profit.
  pattern: (?:实现)?扭亏|盈利
  matches: [实现扭亏为盈]
  misses: [为正]

nothing_more:
  about: All that is left of a formula only turns it into a percentage.
  pattern: '(?:[)）]?[*×]100%|(?<=[A-Za-z]))$'
  matches: [×100%]
  misses: [×80%]

conditions_of_release:
  about: Words that turn from the conditions of the grant to those that open a period.
  pattern: (?:解除限售|解锁|行权|归属|生效)时?的?(?:业绩|法定)?(?:条件|考核)|考核要求|<<period_label>>
  matches: [解除限售时的业绩条件]
  misses: [授予业绩条件]

targets_follow:
  about: A lead announces the company's targets.
  pattern: 业绩(?:考核)?(?:目标|指标|条件|要求)?(?:具体)?(?:如下|见下表)
  matches: [各年度业绩考核目标如下]
  misses: [业绩考核目标已达成]

growth_in_any_unit:
  about: A bare 增长 may be followed by a rate or by an amount.
  pattern: ^增长$
  matches: [增长]
  misses: [增长率]

rate_units:
  about: A threshold that is a rate, or a bare number that may be one with its sign lost.
  pattern: '[%倍\d]$'
  matches: [15%]
  misses: [30万]

piece_of_targets:
  about: A piece of a broken table is from a table of targets.
  pattern: <<heading_of_targets>>|增长率|净利润|营业收入
  matches: [年营业收入增]
  misses: [归属比例]

# Weights.

weight:
  about: A weight is spoken of.
  pattern: 权重
  matches: [指标权重]
  misses: [权益]

heading_of_weights:
  about: A whole cell that heads a row or a column of weights.
  pattern: (?:各|业绩|考核|指标|所占|对应)*权重(?:占比|比例|系数)?
  matches: [指标权重]
  misses: [业绩指标]

total_of_weights:
  about: The weight beside these words is the sum of the others.
  pattern: 合计|总计
  matches: [合计]
  misses: [累计收入]

weights_stated:
  about: A sentence gives a weight, or a list of them, which is the group.
  pattern: 权重(?:占比)?(?:分别|各)?[为是占：]?(<<figures.ratio>>(?:[、和及与]<<figures.ratio>>)*)
  matches: [权重为60%, 权重分别为60%和40%]
  misses: [按权重计算]

clause_mark:
  about: What ends a clause within a sentence.
  pattern: '[，；]'
  matches: [收入，利润]
  misses: [收入、利润]

weighted_term:
  about: One result, or its quotient by its target, times a percentage.
  pattern: >-
    (?:[^+＋=，；。%\d*×\\-]{1,30}\d?\\?[*×]\d\d?(?:\.\d+)?%|\d\d?(?:\.\d+)?%\\?[*×][^+＋=，；。%\d*×\\-]{1,30}\d?)
  matches: [A/Am×60%, 40%*X2]
  misses: [80%]

weighted_sum:
  about: The whole right side of a formula that adds up weighted results.
  pattern: (?<==)<<weighted_term>>(?:[+＋]<<weighted_term>>)+(?=$|[，；。])
  matches: [P=A/Am×60%+B/Bm×40%]
  misses: [X=80%+(A-An)/(Am-An)×20%]

# What the sentences around a scale say of it.

heading_of_a_level:
  about: A short heading that turns to the appraisal of another level.
  pattern: ^.{0,12}(?:层面|个人)[^，。]{0,12}$
  matches: [（四）个人层面绩效考核]
  misses: [个人层面的比例按下表确定。]

pass_mark:
  about: Nothing is released under a score, which is in whichever group matched.
  pattern: (?:(?:未达到?|低于|不足|小于)(\d+(?:\.\d+)?)分|(\d+(?:\.\d+)?)分以下)[^；。\d]{0,60}?(?:不得|不能|不可|不予)(?:行权|归属|解除限售|解锁)
  matches: [得分未达到80分的，当期不得行权]
  misses: [得分低于80分的，按70%归属]

ratio_of_grades:
  about: Some grades, in `grades`, get the percentage in `ratio`.
  pattern: >-
    (?:结果|等级|评级|评价)(?:为|是|达到)(?P<grades>(?:[“”"、或/]|<<grade_name>>)+)[档级]?[的时]?，?则?
    (?:(?![不未或及和]|以[上下]|结果)[^，；。\d]){0,30}?(?:比例为|系数为|按照?|可(?:行权|归属|解除限售|解锁))(?P<ratio><<figures.ratio>>)
  matches: [考核结果为“合格”的，归属比例为80%]
  misses: [考核结果为合格及以上的，归属比例为100%]

only_if_it_fails:
  about: A sentence tells of a failure or of a limit on something else, so that a ceiling in it is no target.
  pattern: 若|如果|未|否则|不得(?:行权|归属|解除)|薪酬|收益水平|激励收益|费用|成本|剔除
  matches: [若净利润不高于1亿元]
  misses: [净利润不高于1亿元]
