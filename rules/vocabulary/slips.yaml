# Words for `stale-text`. What the law has repealed, renamed or renumbered, and when, is in rules/law/repeals.yaml.

# Words that were pasted in, or never filled in.

pasted:
  about: What another kind of document calls itself or its parties, and what a plan would say.
  swaps:
    本办法: 《管理办法》
    本所(?=规定|认定|要求|相关|有关|业务|的|《): 证券交易所
    本(?:报告(?![期书])|法律意见书|员工持股计划|持股计划): 本激励计划
    本(?:协议|合同)(?!书): 本激励计划
    甲方: 公司
    乙方: 激励对象
  matches: [符合本办法, 本所规定的情形, 本法律意见书, 按本协议办理, 甲方, 乙方]
  misses: [本所在地, 本报告期, 本协议书]

not_quoted:
  about: >-
    Where pasted words count: outside quotations, annexes and accounts of the company's business. The 本 must not end
    another word.
  except: '[基根文成股资样版日]本|[“「][^“”「」\n]{0,58}本[办所报法协合]'
  not_sentence: '[条款][^，“]{0,4}[：，]“|以下简称|客户|项目|承包|法律意见书认为'
  not_under: 考核(?:管理)?办法$|附件|法律意见|顾问意见|律师意见
  matches: [符合本办法]
  misses: [基本, 乙方是公司的客户, "# 附件：项目名单\n符合本办法"]

calls_itself_measures:
  about: The document holds rules of its own that it calls 本办法.
  pattern: 简称[：“]{0,2}本办法|^《?本办法》?$|制[定订]本办法
  matches: [以下简称“本办法”, 特制定本办法]
  misses: [符合本办法的规定]

blank:
  about: >-
    A blank that was not filled in, a figure still in drafting brackets, or Word's error for a broken reference.
  pattern: >-
    【[\sXx×*＊●•·_/-]{0,8}】
    |\[[\sXx×*＊●•·_]{0,8}\](?=[年月日人名万股份元%个])
    |【(?:待[^】\n]{0,8}|\d[\d,.]{0,14}%?)】(?![\d第])
    |(?:20\d?|(?<![A-Za-z]))(?:[Xx]{2,6}|×{2,6}|_{2,20})(?=[年月日人名万股份元%个]|\.[Xx×]|公司|科技|有限|证券|律师)
    |20\d[Xx]年
    |年月日
    |月日(?=$|[，。])
    |错误[!！]未(?:找到引用源|定义书签)
  matches: [每股【】元, '共[]人', 【待定】, 共XX人, 202X年, 于年月日签署, 于月日。, 错误！未找到引用源]
  misses: [国资发【2006】175号, 比例X×比例Y]

drafting_note:
  about: A note from one drafter to another, or a mark that stands for something not yet known.
  pattern: >-
    (?<![看对等期有])待(?:定(?![期价向义])|补充|更新|填写?(?!补)|(?:确认|核实|讨论|确定)(?=[）】\]，。；]|$))
    |(?<![A-Za-z])(?:TBD|TBC|TODO)(?![A-Za-z])
    |[（【\[][^（）【】\[\]\n]{0,30}(?:请[^，。）】\n]{0,8}(?:确认|补充|核实|核对|填写|提供|更新)|此处[^，。）】\n]{0,8}(?:删除|补充|修改|插入|填)|如不适用|(?:律师|券商|起草人?|内部)(?:批?注|意见：))
    |[（【\[](?:批注|Note)
    |(?:讨论稿|征求意见稿|内部稿|初稿)(?=）?$)
    |第[?？]{1,3}[届次个期章条]
    |(?<![A-Za-z=×+?？])[?？]{1,4}(?=[年月日人名万股份元%])
    |(?<=[\u4e00-\u9fff\d%])[?？]{1,3}(?=[）。]|$)
    |（[?？]{1,3}）
  matches: [授予价格待定, 人数TBD, （请公司确认人数）, 【批注, 激励计划（讨论稿）, '第?届', 共？人, 是否改为三期？, '共12人（?）']
  misses: [等待定期报告披露, 待确认的收入, '??为调整后的数量']

carried_over:
  about: >-
    Words of one clause that were carried into another. `words` gives what each should say, and `where` the place in
    which it is wrong.
  value:
    # The bar on grants, among the days for exercise. The deadline for the grant rightly speaks of it.
    - words:
        swaps:
          不得授[予出]的?期间: 不得行权的期间
        matches: [不得授予的期间]
        misses: [不得行权的期间]
      where:
        under: ^(?!.*授[予权]日).*可行权日(?!\n.*授[予权]日)
        not_sentence: <<figures.days>>(?:之?内|的?期限)|不计[算入]
        matches: ["# 可行权日\n另有规定的除外"]
        misses: ["# 授予日和可行权日\n另有规定的除外", "# 可行权日\n该期间不计入60日内"]
    # Incapacity or death, in the clause on retirement.
    - words:
        swaps:
          (?:丧失劳动能力|身故|死亡)前(?=本): 退休前
        matches: [按身故前本计划的规定]
        misses: [身故前已归属]
      where:
        sentence: 退休
        not_sentence: 能力[^前]|(?:身故|死亡)[^前]|伤|去世
        matches: [退休的，按身故前的规定]
        misses: [按身故前的规定, 退休或身故的，按身故前的规定]
    # Incapacity, in the clause on death.
    - words:
        swaps:
          丧失劳动能力前(?=本): 身故前
        matches: [按丧失劳动能力前本计划的规定]
        misses: [丧失劳动能力前已归属]
      where:
        sentence: 身故|死亡
        not_paragraph: 能力[^前]|退休|伤
        not_under: 丧失
        matches: [身故的，按丧失劳动能力前的规定]
        misses: [按丧失劳动能力前的规定, 因伤或身故的，按丧失劳动能力前的规定, "# 丧失劳动能力\n身故的，按丧失劳动能力前的规定"]
    # Retirement, in the clause on incapacity or death.
    - words:
        swaps:
          退休前(?=本): 该情形发生前
        matches: [按退休前本计划的规定]
        misses: [退休前已归属]
      where:
        sentence: 丧失劳动能力|身故|死亡
        not_paragraph: 退休[^前]
        not_under: 退休
        matches: [身故的，按退休前的规定]
        misses: [按退休前的规定, 退休的照旧。身故的，按退休前的规定, "# 退休后身故\n身故的，按退休前的规定"]
    # The formulas for the grant price, under those for the buy-back price.
    - words:
        swaps:
          调整后的授予价格: 调整后的回购价格
        matches: [P为调整后的授予价格]
        misses: [P0为调整前的授予价格]
      where:
        under: ^(?!.*授予价格).*回购价格的?调整
        sentence: P1?为调整后的授予价格
        matches: ["# 回购价格的调整\nP为调整后的授予价格"]
        misses: [P为调整后的授予价格, "# 回购价格的调整\n按调整后的授予价格回购"]
    # Leaving, in the clause on death.
    - words:
        swaps:
          激励对象离职前(?=[需应须]): 继承人
        matches: [激励对象离职前应缴清税款]
        misses: [激励对象离职前已归属]
      where:
        paragraph: ^[^。]{0,24}(?:身故|死亡)
        not_paragraph: 离职[^前]|丧失|退休|辞
        matches: [因病身故的，激励对象离职前应缴清税款]
        misses: [激励对象离职前应缴清税款, 退休或身故的，激励对象离职前应缴清税款]
    # The period of the lock, where that of the release is meant.
    - words:
        swaps:
          ^等待期内: 行权期内
          ^限售期内: 解除限售期内
        matches: [等待期内, 限售期内]
        misses: [解除限售期内]
      where:
        sentence: 期内，?(?:须|需|必须)?同时满足.{0,50}方可(?:行权|解除限售)
        matches: [期内同时满足下列条件方可行权]
        misses: [期内不得转让]

may_repeat:
  about: The headings under which parallel cases rightly repeat a sentence.
  pattern: 异动|情况.{0,2}变化|特殊情|变更|终止|调整|条件|考核|安排|释义|会计|回购|离职|期$|提示
  matches: [发生异动的处理]
  misses: [授予程序]

# Years left from an earlier plan.

counted_years:
  about: >-
    A span of years, and how many the draft says that they are. The groups are the first, the last and the count.
  pattern: (20\d\d)年?度?[-—–~～至]{1,2}(20\d\d)年?度?[的共]?([两二三四五六2-6])个?(?:会计|考核)年度
  matches: [2026-2028年三个会计年度]
  misses: [2026-2028年各会计年度]

title_year:
  about: The plan's title. The group is its year.
  pattern: (20\d\d)年度?[^，。\n\d]{0,24}激励计划(?:（草案[^）\n]{0,8}）)?(?:摘要)?$
  matches: [2026年限制性股票激励计划（草案）]
  misses: [2023年激励计划尚在实施]

own_year:
  about: The title of this plan's appraisal rules or grant agreement. The group is its year.
  pattern: (20\d\d)年度?[^，。\n\d《》]{0,20}(?:激励计划(?:实施)?考核(?:管理)?办法|(?:授予|激励)协议书?)(?=》)
  not_paragraph: 尚在|正在实施|已实施|前[期次]|20\d\d年\d\d?月
  matches: [按《2026年激励计划实施考核管理办法》考核]
  misses: [前期计划按《2023年激励计划考核办法》考核]

# Names and numbers that the law has dropped.

not_history:
  about: >-
    Where a body's former name is stale. A past meeting and a title keep the name that they had, and a draft may
    tell of the change itself.
  except: >-
    (?:20\d\d年年?度?|第.{1,3}[次届])(?:临时)?(?:股东大会|监事会)
    |(?:取消|撤销|不再?设[置立]?|原|行使.{0,12})监事会
    |监事会的?(?:职[权责]|取消)
    |股东会[/（或]原?股东大会
    |股东大会[/（或]股东会
    |股东会、董事会、经理层
    |《[^》\n]{0,50}》
  not_sentence: 20\d\d年\d\d?月\d\d?日.{0,60}(?:召开|审议通过)|尚在(?:实施|有效期)
  matches: [提交股东大会审议]
  misses:
    - 2023年年度股东大会
    - 取消监事会
    - 监事会的职权
    - 股东会（原股东大会
    - 股东大会或股东会
    - 股东会、董事会、经理层
    - 《股东大会议事规则》
    - 2023年5月8日，公司召开股东大会

names_of_one_body:
  about: >-
    The names under which one body does its work on a plan, before and after the new Company Law. A draft that has the
    `usual` one throughout has the other only by mistake, and `swap` corrects it.
  value:
    - {swap: {股东大会: 股东会}, usual: 股东会}
    - {swap: {股东会: 股东大会}, usual: 股东大会}
    - {swap: {监事会: 董事会薪酬与考核委员会}, usual: 薪酬与考核委员会}

in_use:
  about: Where an instrument is cited as if it were in force.
  not_sentence: 废止|失效|原《|当时
  matches: [依据《合同法》处理]
  misses: [《合同法》已经废止]

renamed_title_in_use:
  about: >-
    The same for a title that was only renamed. The repealed 实施细则 begin with the same words, and are reported as
    repealed.
  except: 股东及董事、监事、高级管理人员减持股份(?!》)
  not_sentence: 废止|失效|原《|当时
  matches: [《股东及董事、监事、高级管理人员减持股份》]
  misses: [股东及董事、监事、高级管理人员减持股份, 该规则已经废止]

article:
  about: An article of a law, also as the last of several. The groups are the law's name and the number.
  pattern: (管理办法|激励办法|公司法|证券法)》?”?(?:第[^条\n]{1,6}条(?:第.款)?[、和及与]){0,3}第([^条\n]{2,6})条
  matches: [《管理办法》第三十六条, 《公司法》第141条、第142条]
  misses: [《公司章程》第三十六条]

# Another exchange, or another board.

exchange_names:
  about: Each exchange, by the first character of its name.
  value: {上: 上海证券交易所, 深: 深圳证券交易所, 北: 北京证券交易所}

initials:
  about: That character, by the exchange's key.
  value: {sse: 上, szse: 深, bse: 北}

defined_exchange:
  about: The draft's definition of its exchange. The group is the first character of the name.
  pattern: ^(?:证券)?交易所[^\n指]{0,8}\n?指\n?([上深北])[海圳京]证券交易所
  matches: ["证券交易所\n指\n深圳证券交易所"]
  misses: [经深圳证券交易所确认]

exchange:
  about: >-
    An exchange, or the branch of the registrar that serves it, where the company's own must be meant. The group is
    the first character.
  pattern: ([上深北])(?:[海圳京]证券交易所|交所|[海圳京]分公司)
  except: (?<!结算有限责任公司)(?<!结算有限公司)(?<!结算公司)(?<!结算)(?<!登记公司)[上深北][海圳京]分公司
  not_sentence: 指数|综指|成指|同行业|对标|可比|行业分类|子公司.{0,20}上市|分拆|转板|[沪深]股通|曾任|历任 |(?:证券交易所|交所)[、和及与或][上深北]
  matches: [经上交所确认, 在登记结算有限责任公司深圳分公司登记]
  misses: [包括上海分公司的员工, 采用上海证券交易所综合指数]

growth_boards:
  about: The growth board of each exchange that has one, by its main board.
  value: {sse-main: star, szse-main: chinext}

rulebooks:
  about: The titles of the rules of one board, by that board.
  value:
    chinext:
      pattern: 创业板(?:股票上市规则|上市公司(?:自律|持续)监管)
      matches: [创业板股票上市规则]
      misses: [创业板综合指数]
    star:
      pattern: 科创板(?:股票上市规则|上市公司(?:自律|持续)监管)
      matches: [科创板上市公司自律监管指南]
      misses: [在科创板上市]
    szse-main:
      pattern: 深圳证券交易所(?:股票上市规则|上市公司自律监管指南第1号)
      matches: [深圳证券交易所股票上市规则]
      misses: [深圳证券交易所创业板股票上市规则]
    sse-main:
      pattern: 上海证券交易所股票上市规则
      matches: [上海证券交易所股票上市规则]
      misses: [上海证券交易所科创板股票上市规则]
