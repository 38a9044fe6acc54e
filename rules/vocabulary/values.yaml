# The values that a plan file chooses among: each with its names, and the other spellings that counsel types.
# Spellings are compared without regard to case, width, spaces, hyphens or underscores.

board:
  about: The boards on which a company may be listed.
  value:
    sse-main: {zh: 沪市主板, en: Shanghai main board, also: [沪主板, 上交所主板, 上海主板, 上证主板, 上海证券交易所主板, 沪市, sse]}
    szse-main:
      zh: 深市主板
      en: Shenzhen main board
      also: [深主板, 深交所主板, 深圳主板, 深证主板, 深圳证券交易所主板, 中小板, 中小企业板, 深市中小板, 深交所中小板]
    chinext: {zh: 创业板, en: ChiNext, also: [深交所创业板, 深市创业板, 深圳证券交易所创业板, gem]}
    star: {zh: 科创板, en: STAR Market, also: [上交所科创板, 沪市科创板, 上海证券交易所科创板]}
    bse: {zh: 北交所, en: Beijing Stock Exchange, also: [北京证券交易所, 北证, 京市]}

instrument:
  about: The instruments that a plan may grant.
  value:
    restricted-1:
      zh: 第一类限制性股票
      en: class 1 restricted stock
      also: [限制性股票, 一类限制性股票, 第1类限制性股票, I类限制性股票, 第I类限制性股票, 第一类, 一类, 限制性股票(第一类), rs1]
    restricted-2:
      zh: 第二类限制性股票
      en: class 2 restricted stock
      also: [二类限制性股票, 第2类限制性股票, II类限制性股票, 第II类限制性股票, 第二类, 二类, 限制性股票(第二类), rs2]
    option: {zh: 股票期权, en: options, also: [期权, stock option, stock options]}
    sar: {zh: 股票增值权, en: appreciation rights, also: [增值权]}

state_control:
  about: Whether the state controls the company, and at what level.
  value:
    none: {zh: 非国有控股, en: not state-controlled, also: [无, 否, 非国有, 非国企, 民营, 民企, 民营企业, "no", "false"]}
    local: {zh: 地方国有控股, en: locally state-controlled, also: [地方, 地方国企, 地方国有, 地方国资, 地方国有企业, 省属国企, 市属国企]}
    central: {zh: 中央企业控股, en: centrally state-controlled, also: [中央, 央企, 中央企业, 央企控股, 中央国企, 中央国有控股]}

opinion:
  about: The opinions that an auditor may give.
  value:
    standard:
      zh: 无保留意见
      en: unqualified
      also: [标准, 标准意见, 无保留, 标准无保留, 标准无保留意见, 标准的无保留意见, 带强调事项段的无保留意见, clean]
    qualified: {zh: 保留意见, en: qualified, also: [保留]}
    adverse: {zh: 否定意见, en: adverse, also: [否定]}
    disclaimer: {zh: 无法表示意见, en: a disclaimer, also: [无法表示, 拒绝表示意见]}

tie:
  about: How a grantee is tied to a controller or a major holder. Longer wordings are read by ties.yaml.
  value:
    none: {zh: 无, en: none, also: [否, 无关联, 无关联关系, 无关系, "no", "false"]}
    controller: {zh: 实际控制人, en: controller, also: [实控人, 控股股东, 实际控制人本人, 本人]}
    spouse: {zh: 配偶, en: spouse, also: [妻子, 丈夫, 妻, 夫, 夫妻]}
    parent: {zh: 父母, en: parent, also: [父亲, 母亲, 父, 母]}
    child: {zh: 子女, en: child, also: [儿子, 女儿, 子, 女]}
    sibling: {zh: 兄弟姐妹, en: sibling, also: [兄弟, 姐妹, 兄妹, 姐弟, 哥哥, 弟弟, 姐姐, 妹妹, 兄, 弟, 姐, 妹, brother, sister]}
    other: {zh: 其他亲属, en: other relative, also: [其他, 女婿, 儿媳, 侄子, 侄女, 外甥, 外甥女]}

sanction:
  about: The measures that a regulator or an exchange may take against a person.
  value:
    unsuitable: {zh: 不适当人选认定, en: finding of unsuitability, also: [不适当人选, 认定为不适当人选, 被认定为不适当人选]}
    penalty: {zh: 行政处罚, en: administrative penalty, also: [处罚, 证监会行政处罚]}
    market-ban: {zh: 市场禁入措施, en: market ban, also: [市场禁入, 证券市场禁入, 禁入]}
    censure: {zh: 公开谴责, en: public censure, also: [谴责]}

report:
  about: The reports that close a period to grants.
  value:
    annual: {zh: 年度报告, en: annual report, also: [年报, 年度]}
    half-year: {zh: 半年度报告, en: half-year report, also: [半年报, 中报, 中期报告, 半年度, interim, semi-annual]}
    quarterly:
      zh: 季度报告
      en: quarterly report
      also: [季报, 季度, 一季报, 三季报, 一季度报告, 三季度报告, 第一季度报告, 第三季度报告]
    forecast: {zh: 业绩预告, en: earnings forecast, also: [预告]}
    flash: {zh: 业绩快报, en: flash report, also: [快报]}

source:
  about: Where the shares come from.
  value:
    new-issue: {zh: 定向发行, en: new issue, also: [增发, 定向增发, 发行新股, 新股]}
    buy-back: {zh: 回购, en: bought-back shares, also: [二级市场回购, 回购股份, 库存股]}
    both: {zh: 定向发行和回购, en: new and bought-back shares, also: [两者]}

origin:
  about: The day from which a schedule's months run.
  value:
    grant: {zh: 授予日, en: the grant, also: [授权日, 授予]}
    registration: {zh: 登记完成日, en: registration, also: [登记, 登记日, 授予登记完成日, 授予登记完成之日, 上市日]}

grant:
  about: The two grants of a plan.
  value:
    first: {zh: 首次授予, en: the first grant, also: [首次]}
    reserve: {zh: 预留授予, en: the reserve's grant, also: [预留]}

adjustment:
  about: The events for which a price is adjusted.
  value:
    dividend: {zh: 派息, en: dividend, also: [分红, 现金分红]}
    bonus: {zh: 送股、转增或拆细, en: bonus issue or split, also: [送股, 转增, 送转, 拆细, 资本公积转增股本, 派送股票红利, split]}
    rights: {zh: 配股, en: rights issue, also: []}
    consolidation: {zh: 缩股, en: consolidation, also: [合股]}

severity:
  about: How grave a finding is.
  value:
    error: {zh: 错误, en: error, also: []}
    warning: {zh: 警告, en: warning, also: []}
    note: {zh: 提示, en: note, also: []}

language:
  about: The languages of a report.
  value:
    zh: {zh: 中文, en: Chinese, also: [zh-cn]}
    en: {zh: 英文, en: English, also: []}

grant_condition:
  about: What a grant was conditional on. The bars of articles 7 and 8 hold for every plan, and put off no deadline.
  value:
    results: {zh: 业绩条件, en: a test of results, also: [业绩, 业绩考核, 授予业绩条件, performance]}
    other: {zh: 其他实质条件, en: another real condition, also: [其他]}
    eligibility: {zh: 仅主体资格条件, en: eligibility alone, also: [主体资格, 法定条件, 无, none]}

measure:
  about: How a performance target measures its indicator.
  value:
    level: {zh: 绝对值, en: level, also: []}
    growth: {zh: 增长率, en: growth, also: [增长]}
    compound: {zh: 复合增长率, en: compound growth, also: []}
    increase: {zh: 增长量, en: increase, also: []}

comparison:
  about: How a result is set against its target.
  value:
    at-least: {zh: 不低于, en: at least, also: [达到]}
    above: {zh: 高于, en: above, also: [大于, 超过]}
    at-most: {zh: 不高于, en: at most, also: [不超过]}
    below: {zh: 低于, en: below, also: [小于]}

connective:
  about: How the conditions of one period are joined.
  value:
    all: {zh: 同时满足, en: all of, also: [且]}
    any: {zh: 满足其一, en: any of, also: [或]}
    mixed: {zh: 且与或并用, en: a mix of and and or, also: []}

appraised:
  about: Whose performance a scale of ratios goes by.
  value:
    company: {zh: 公司层面, en: company, also: [公司]}
    unit: {zh: 业务单元层面, en: business unit, also: [部门, 子公司]}
    person: {zh: 个人层面, en: individual, also: [个人]}
