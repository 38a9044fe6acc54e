# What a draft says of the company, and the date that it bears.

joint_stock_company:
  about: The end of a listed company's name.
  pattern: 股份有限公司
  matches: [甲科技股份有限公司]
  misses: [甲科技有限公司]

name_opening_a_line:
  about: The company's name, in the group, at the start of a line of the cover or of a running header.
  pattern: ^(?:公司名称：)?([^\W\d][^，；：、《》“”\s]{1,38}?股份有限公司|[^\W\d][^，；：、《》“”\s]{1,30}?有限公司)
  matches: [甲科技股份有限公司2026年激励计划, 公司名称：甲科技有限公司]
  misses: [《甲科技股份有限公司章程》]

name_being_defined:
  about: The company's name, in the group, where the text gives it a short form or a line of its own.
  pattern: (?:^|[、，：《]|[和及由]|依据)([^\W\d][^，；：、《》“”\s]{1,38}?股份有限公司)(?:（以下简称|$)
  matches: [本计划由甲科技股份有限公司（以下简称公司）制订]
  misses: [乙证券股份有限公司担任顾问]

listing_details:
  about: The code, the short name and the notice's number, which may stand before the name on its line.
  pattern:
    - (?:证券|股票|公司)代码：?\s?\d{6}
    - 公告编号：?[临\d-]{1,12}
    - (?:证券|股票)简称：\S{3,6}?(?=证券|股票|公告|$)
  matches: [证券代码：600999, 公告编号：临2026-001, 证券简称：甲乙科技]
  misses: [公司名称：甲科技股份有限公司]

stock_code:
  about: A stock code with its label. The group is the code.
  pattern: (?:证券|股票|公司|A股)代码[^\d，；]{0,8}(\d{6})(?!\d)
  matches: [股票代码为“300999”]
  misses: [邮政编码：100000, 公司代码：91110000]

code_is_the_companys:
  about: A code in the body of the text is the company's own, and not a peer's.
  pattern: ^.{0,3}(?:证券|股票|公司)代码|本公司[^；]{0,30}代码
  matches: [证券代码：600999, 本公司股票已上市，代码为600999]
  misses: [对标企业乙的证券代码为600998]

before_par_value:
  about: The words up to the figure of a share's par value.
  pattern: >-
    (?:面值|票面金额|票面价值)(?:，即|[（：为即是均系]|每股|人民币|RMB|¥|￥){0,6}
    (?=<<figures.yuan>>|[\d一二三四五六七八九壹贰叁肆伍陆柒捌玖][角分])
  matches: [面值为人民币1.00元, 票面金额（每股壹元）, 每股面值：壹角]
  misses: [不低于票面金额，且不低于5元]

par_of_a_bond:
  about: The words before a par value make it a bond's.
  pattern: 可转[换债]|债券|每张
  matches: [可转债每张面值]
  misses: [普通股每股面值]

number_of_directors:
  about: The size of the board of directors, in the group.
  pattern: 董事会由(<<figures.number>>)[名位]董事
  matches: [董事会由九名董事组成]
  misses: [委员会由3名董事组成]

# The board, where the draft prints no code.

rules_of_board:
  about: Each board that has rules of its own, by the words that cite them.
  value:
    star:
      pattern: 科创板(?:股票)?上市(?:规则|公司)
      matches: [科创板股票上市规则]
      misses: [分拆至科创板]
    chinext:
      pattern: 创业板(?:股票)?上市(?:规则|公司)
      matches: [创业板上市公司自律监管指南]
      misses: [创业板指数]
    bse:
      pattern: 北京证券交易所(?:股票上市规则|上市公司)
      matches: [北京证券交易所股票上市规则]
      misses: [北京证券交易所网站]

rules_of_main_board:
  about: Each main board, by the words that cite its rules. Growth companies cite these too.
  value:
    sse-main:
      pattern: 上海证券交易所股票上市规则
      matches: [《上海证券交易所股票上市规则》]
      misses: [上海证券交易所科创板股票上市规则]
    szse-main:
      pattern: 深圳证券交易所(?:股票上市规则|上市公司自律监管指[南引]第1号)
      matches: [深圳证券交易所上市公司自律监管指南第1号]
      misses: [深圳证券交易所创业板股票上市规则]

exchanges:
  about: Each exchange by name, under its main or only board.
  value:
    sse-main: {pattern: 上海证券交易所|上交所, matches: [上交所], misses: [上海分公司]}
    szse-main: {pattern: 深圳证券交易所|深交所, matches: [深圳证券交易所], misses: [深圳分公司]}
    bse: {pattern: 北京证券交易所|北交所, matches: [北交所], misses: [北京分公司]}

growth_boards:
  about: The growth board of each exchange that has one, by its main board.
  value: {sse-main: star, szse-main: chinext}

quoted_share_of_capital:
  about: A ratio of the share capital, in the group. It shows the board if it is that board's cap on all plans.
  pattern: (?:股本总额|总股本)(?:的|比例)?(<<figures.ratio>>)
  matches: [不超过股本总额的20%]
  misses: [授予总量的20%]

class_two_stock:
  about: The plan grants class 2 stock, which suggests a growth board.
  pattern: 第二类限制性股票|归属期
  matches: [第一个归属期]
  misses: [第一类限制性股票]

# The draft's date.

line_of_date:
  about: >-
    A date alone on a line, or after the signature. Its year may mix the digit 0 with Chinese numerals, as no date in
    the text does.
  pattern: >-
    ^(?:[^，；、]{0,40}(?:公司|董事会)|(?:公告|签署)?日期：)?\s?
    (?P<date>
    (?P<year>20\d\d|[二贰][〇零○ΟO0][〇零○ΟO0一二三四五六七八九]{2})年
    (?P<month><<figures.number>>)月
    (?:(?P<day><<figures.number>>)日)?
    )$
  matches: [二0二六年三月, 甲股份有限公司董事会2026年3月2日]
  misses: [2026年3月2日召开会议]

ends_with_month:
  about: A date gives no day.
  pattern: 月$
  matches: [2026年3月]
  misses: [2026年3月2日]

signature:
  about: The line above the date at the end of a draft.
  pattern: (?:董事会|有限公司)$
  matches: [甲股份有限公司董事会]
  misses: [由董事会负责解释]

# State control.

state_supervision:
  about: The plan is subject to a state-assets authority or its rules.
  pattern: 国资委|国有资产监督管理|国有控股上市公司|国资监管|国有资产监管|国资主管|国资发|国资考分|中央企业控股
  matches: [须经国资委批准]
  misses: [客户多为国有企业]

hints_at_state:
  about: Words that leave room for state control, so that a draft with them is not taken to be private.
  pattern: (?<![中我全各外跨])(?:国资|国有(?![关效])|国企)|央企
  matches: [国有股东, 中央企业, 国企改革]
  misses: [国家有关规定, 中国企业会计准则, 我国资本市场, 中华人民共和国有关法律]

local_state_owner:
  about: A local authority, or a company that one owns.
  pattern:
    - (?<!上)[省市区县州](?:人民政府|政府)?(?:国资|国有资产监督管理|国有资产管理|财政[厅局])
    - "[省市]属(?:国有)?(?:企业|控股|国企)"
  matches: [甲省国资委, 市属国有企业]
  misses: [国务院国资委, 上市国资企业]

central_state_owner:
  about: The central authority, or a company that it owns.
  pattern: 中央企业|国务院国资委|国务院国有资产监督管理
  matches: [报国务院国资委批准]
  misses: [报甲市国资委批准]

state_controlled_company:
  about: The words in the title of the rules for all state-controlled companies.
  pattern: 国有控股上市公司
  matches: [国有控股上市公司（境内）]
  misses: [国有参股公司]
