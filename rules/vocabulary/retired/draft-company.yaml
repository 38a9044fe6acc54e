# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
company: 股份有限公司
name: <<draft-company.name_opening_a_line>>
defined_name: <<draft-company.name_being_defined>>
listing: <<draft-company.listing_details>>
code: <<draft-company.stock_code>>
own_code: <<draft-company.code_is_the_companys>>
board_size: 董事会由(<<draft.whole>>)[名位]董事
boards:
  star: 科创板(?:股票)?上市(?:规则|公司)
  chinext: 创业板(?:股票)?上市(?:规则|公司)
  bse: 北京证券交易所(?:股票上市规则|上市公司)
main_rules:
  sse-main: 上海证券交易所股票上市规则
  szse-main: 深圳证券交易所(?:股票上市规则|上市公司自律监管指[南引]第1号)
main_board: (?:股本总额|总股本)(?:的|比例)?10(?:\.0+)?%
growth_board: 第二类限制性股票|归属期|(?:股本总额|总股本)(?:的|比例)?20(?:\.0+)?%
year: 20\d\d|[二贰][〇零○ΟO0][〇零○ΟO0一二三四五六七八九]{2}
month: 月
date_line: ^(?:[^，；、]{0,40}(?:公司|董事会)|(?:公告|签署)?日期：)?\s? (?P<date>(?P<year><<year>>)年(?P<month>\d\d?|[一二三四五六七八九十]{1,2})月(?:(?P<day>\d\d?|[一二三四五六七八九十]{1,3})日)?)$
state: <<draft-company.state_supervision>>
state_hint: 国资|国有|央企|中央企业|国企
local: <<draft-company.local_state_owner>>
central: <<draft-company.central_state_owner>>
state_rules: 国有控股上市公司
par_value: (?:面值|票面金额)（?(?:为|即|是|，即)?(?:每股|人民币){0,2}(<<draft.money>>)
