# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
years: <<slips.counted_years>>
bodies:
  股东大会: 股东会
  监事会: 董事会薪酬与考核委员会
supervisor_titles:
  董事、监事和高级管理人员所持本公司股份: 董事和高级管理人员所持本公司股份
  股东及董事、监事、高级管理人员减持股份(?=》): 股东及董事、高级管理人员减持股份
trial:
  股权激励管理办法（试行）|股权激励有关事项备忘录: 《上市公司股权激励管理办法》
contract_law:
  《(?:中华人民共和国)?合同法》: 《中华人民共和国民法典》
guides:
  业务办理指南第[59]号|信息披露业务指南第4号|(?:中小企业板|创业板|主板)信息披露业务备忘录: 交易所现行的《自律监管指南》
sell_down:
  股东、董监高减持股份的若干规定: 《上市公司股东减持股份管理暂行办法》
  高级管理人员减持(?:股份)?实施细则: 交易所关于减持股份的《自律监管指引》
bse_trial:
  北京证券交易所股票上市规则（试行）: 《北京证券交易所股票上市规则》
measures_articles:
- old:
  - 三十六
  - '36'
  new: 第三十五条
  about: 财务顾问|专业意见|定价
- old:
  - 三十七
  - '37'
  new: 第三十六条
  about: 公示
- old:
  - 三十八
  - '38'
  new: 第三十七条
  about: 内幕|自查
- old:
  - 三十九
  - '39'
  new: 第三十八条
  about: 法律意见书
- old:
  - 四十四
  - '44'
  new: 第四十二条
  about: 60日|六十日
- old:
  - 四十八
  - '48'
  new: 第四十六条
  about: 除[权息]|调整
- old:
  - 五十
  - '50'
  new: 第四十八条
  about: 变更|加速行权|提前解除限售
- old:
  - 五十一
  - '51'
  new: 第四十九条
  about: 终止
- old:
  - 五十二
  - '52'
  new: 第五十条
  about: '[3三]个月'
company_law_articles:
- old:
  - 一百四十一
  - '141'
  new: 第一百六十条
  about: 转让|禁售|限售
- old:
  - 一百四十二
  - '142'
  new: 第一百六十二条
  about: 回购|收购
- old:
  - 一百四十六
  - '146'
  new: 第一百七十八条
  about: 不得担任|任职资格
securities_law_articles:
- old:
  - 四十七
  - '47'
  new: 第四十四条
  about: 短线|[6六]个月
board_rules:
- pattern: 创业板(?:股票上市规则|上市公司(?:自律|持续)监管)
  boards:
  - chinext
- pattern: 科创板(?:股票上市规则|上市公司(?:自律|持续)监管)
  boards:
  - star
- pattern: 深圳证券交易所(?:股票上市规则|上市公司自律监管指南第1号)
  boards:
  - szse-main
  - sse-main
  - star
  - bse
- pattern: 上海证券交易所股票上市规则
  boards:
  - sse-main
  - szse-main
  - chinext
  - bse
numeral: <<numbering.label_numeral>>
scrap: '[（(][）)].{0,400}|[^。；;：:=＝，]{2,30}|[^。；;：:）)]{0,400}[^\W\dA-Za-z]'
period: (.{0,16}?)第([一二三四五六七八九十]|\d)([个期批次].{0,10})
period_time: \d\d(?=个月)|20\d\d
reference: 第([一二三四五六七八九十]{1,3}|\d\d?)[章节]
own_reference: <<numbering.before_own_reference>>
