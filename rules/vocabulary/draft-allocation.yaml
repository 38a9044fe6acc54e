# The allocation tables, which say who is granted how much, and the head counts in and around them
# (checker/reading/allocation/). Patterns see Chinese punctuation. The words of any table are in tables.yaml.

# The header.

column_heading:
  about: A cell that shows its row to be the header of a table of people or quantities.
  pattern: 姓名|职务|职位|岗位|数量|比例|万?[股份]）|激励对象$|类别|序号|国籍|^占|^限制性股票$|^股票期权$|人数
  matches: [姓名, 获授权益（万份）, 占总股本, 股票期权]
  misses: [一、股票期权, 核心骨干]

column_roles:
  about: >-
    What a column holds. It has the first role that its header matches, so `other` keeps figures that are no grant
    from being taken for one.
  value:
    serial:
      pattern: ^(?:序号?|编号)$
      matches: [序号, 编号]
      misses: [员工编号]
    capital_share:
      pattern: 占.{0,40}(?:股本|股份总|总股[数份]|A股总|已发行)|股本.{0,8}比
      matches: [占草案公告日股本总额的比例, 总股本占比]
      misses: [占授予总量的比例]
    plan_share:
      pattern: ^(?!.{0,40}(?:薪酬|持股)).{0,80}?(?:占|比例|比重)
      matches: [占授予总量的比例, 分配比重]
      misses: [持股比例, 收益占薪酬的比例]
    count:
      pattern: 人数
      matches: [人数（人）]
      misses: [人均数量]
    other:
      pattern: (?:权益|激励)(?:类型|形式|工具|种类|方式)|第.个?[期批]|人均|平均|均价|元/|金额|价值|价格|薪酬|持股|持有|已获|累计|关系|来源|是否
      matches: [激励工具, 第一期数量, 人均获授数量, 已获授数量]
      misses: [获授数量, 第一类限制性股票]
    quantity:
      pattern: 数量|[股份]数|份额|额度|总量|[（/]万?[股份]|万[股份]|获授|授予.{0,6}(?:股票|期权|权益)|^(?:第.类)?限制性股票$|^股票期权$|^合计
      matches: [获授数量, 权益（万份）, 第二类限制性股票, 合计]
      misses: [授予日, 股票代码]
    name:
      pattern: 姓名|名字|^(?:激励对象|人员|对象)(?:名称|名单)?$
      matches: [激励对象姓名, 激励对象]
      misses: [激励对象类别]
    nationality:
      pattern: 国籍|国家|地区
      matches: [国籍, 国家或地区]
      misses: [籍贯]
    post:
      pattern: 职务|职位|岗位|任职|职级|职称
      matches: [职务, 任职情况]
      misses: [入职日期]
    category:
      pattern: 类别|类型|分类|层级|激励对象|人员
      matches: [激励对象类别, 人员范围]
      misses: [备注]

sum_column:
  about: The header of a column that adds up the instruments' columns.
  pattern: 合计|总计|总[数量额]
  matches: [合计（万股）, 获授权益总数]
  misses: [获授数量]

underlying_shares:
  about: The header of a column that repeats a quantity of options as the shares behind them.
  pattern: 标的股票|对应|涉及
  matches: [对应标的股票数量]
  misses: [获授的限制性股票数量]

usual_scale:
  about: What quantities are counted in where no unit is stated and they are too small to be shares.
  value: 万

granting:
  about: In a header, the words that make a table of people and quantities an allocation.
  pattern: 获授|授予|授出|分配|激励|期权|限制性|权益
  matches: [获授数量, 激励对象类别]
  misses: [股东类别, 股份数量]

other_subject:
  about: In a header, the words of a table about votes, costs or earlier holdings.
  pattern: 回避|摊销|费用|成本|变动|减持|历次|前次|与董事会
  matches: [是否回避表决, 需摊销的总费用, 变动前数量]
  misses: [本次获授数量]

introduces_a_table:
  about: A paragraph that leads into a new table, and so is no footnote between the pieces of one.
  pattern: 如下|下表|名单|分配
  matches: [具体情况如下：, 预留授予名单]
  misses: [注：甲为外籍员工。]

# The labels of rows.

count_in_label:
  about: The head count in a label, with its brackets or the word that leads into it.
  pattern: （[^（）]{0,12}<<figures.people>>）|(?:共计?|合计|总计|小计|不超过|约)*<<figures.people>>
  matches: [核心骨干（共40人）, 合计52人]
  misses: [核心骨干（含子公司）]

summed_count:
  about: A head count in brackets that is called a sum. Under a list of names its row may be their subtotal.
  pattern: （(?:合计|总计|小计)\d
  matches: [董事和高级管理人员（合计5人）]
  misses: [核心骨干（共计40人）]

only_a_count:
  about: A label that is empty or only a head count, because its words stand in the row above.
  pattern: ^<<count_in_label>>?$
  matches: [（40人）, 共计40人]
  misses: [核心骨干（40人）]

and_another_group:
  about: The words after one head count in a label, up to the next, where the next is no part of the first.
  pattern: ^）?[、及和与](?!.{0,20}(?:其中|含|包括|[共合总]计))
  matches: [）及核心骨干（40人]
  misses: [，其中外籍2人, 及核心骨干，共计48人]

outline_number:
  about: The number of a heading inside the table. Each style is a group, since headings of one rank share a style.
  pattern: ^(?:(?P<chinese>[一二三四五六]{1,2}[、.])|(?P<digits>\d{1,2}[、.])|(?P<bracketed>（[一二三四五六\d]）))
  matches: [一、董事, 2.核心骨干, （一）首次授予]
  misses: [一线员工, （40人）]

section_heading:
  about: A heading inside the table that has no number.
  pattern: ^(?:(?:首次|预留)(?:授予)?(?:部分)?|合计|其他激励对象)$
  matches: [首次授予部分, 其他激励对象]
  misses: [需要激励的其他人员]

of_which:
  about: A row that begins with this repeats a part of the group above it.
  pattern: 其中
  matches: [其中：外籍员工]
  misses: [其他人员, 中层管理人员]

ends_the_grantees:
  about: The label of a row that comes after a run of grantees, which is the reserve or a plain sum.
  pattern: <<grants.mentions_reserve>>|^(?:合计|总计|小计)
  matches: [预留部分, 小计（3人）]
  misses: [核心骨干（合计40人）]

plain_total:
  about: The whole label of the row that ends a table.
  pattern: ^(?:合计|总计)<<count_in_label>>?$
  matches: [合计, 总计（52人）]
  misses: [首次授予合计, 小计]

kind_of_staff:
  about: A word in the label of a group of grantees.
  pattern: 人员|骨干|员工|管理|其他|其它|核心|对象|人才|团队|干部|中层|高层|董事|高管|经理|总监|技术|业务|外籍|公司|主管|负责人|专家|职工
  matches: [核心骨干, 子公司负责人]
  misses: [首次授予合计, 张三]

unread_rows:
  about: The name of the group that stands for rows which could not be read.
  value: 其余激励对象（表中未能读出）

# People.

personal_name:
  about: One person's name, with any aside or note mark.
  pattern:
    - ^[^\W\da-zA-Z]{2,5}(?:（[^（）]{1,30}）|注?\d|\*)?$
    - ^[^\W\d]{1,8}(?:[·•・.][^\W\d]{1,8}){1,3}$
    - ^[A-Za-zÀ-ž][A-Za-zÀ-ž\s.，·'’-]{1,50}(?:（[^（）]{1,30}）|[^\W\d]{2,4})?$
    - ^[^\W\d]$
  matches: [张三（董事）, 阿里木·买买提, JOHN DOE（杜约翰）, 甲]
  misses: [董事会认为需要激励的人, 40人]

not_a_name:
  about: A word that no person's name holds.
  pattern: <<kind_of_staff>>|<<tables.sum_label>>|<<grants.mentions_reserve>>|授予|首次|其中|部分
  matches: [核心骨干, 小计, 预留, 首次授予]
  misses: [张三]

unusual_name:
  about: Words that have the shape of a name but are more often a group's label, where no post stands beside them.
  pattern: ^(?:[^\W\da-zA-Z]{4,5}|[A-Z]{2,4}[^\W\da-zA-Z]{2,4})$
  matches: [销售精英, IT工程师]
  misses: [张三, 李小四]

post_after_name:
  about: A post in brackets after the name, where the table has no column for it.
  pattern: （[^（）]{0,30}(?:董事|监事|经理|总监|总裁|核心)
  matches: [张三（副总经理）]
  misses: [张三（中国香港）]

mark_after_name:
  about: The mark of a footnote after a name, which may be a bare digit.
  pattern:
    - <<tables.note_mark>>
    - (?<=[^\W\da-zA-Z])\d$
  matches: [张三（注1）, 张三2]
  misses: [张三, 员工A1]

home:
  about: A nationality that is mainland China's.
  pattern: ^(?:中国|中国大陆|中国内地|中华人民共和国|中国籍|中)$
  matches: [中国, 中国籍]
  misses: [中国香港, 中非]

not_abroad:
  about: A nationality that does not make its holder foreign for certain, or a dash in its place.
  pattern: 香港|澳门|台湾|^中国|^[-—/]
  matches: [中国香港, 台湾地区, /]
  misses: [新加坡]

# Head counts in prose.

head_count_wordings:
  about: The ways in which a sentence counts the grantees. The group `people` is the count.
  value:
    grantees_number:
      pattern: >-
        (?:激励对象|激励人数|授予对象|授予人数)的?
        (?:总人数|人数|总数|数量|范围|合计|共计|总计|总共|共有|共|预计|暂定|上限|最多|拟|为|有|总|约|不超过|：)*
        (?P<people><<figures.people>>)(?![^，；]{0,6}(?:外籍|董事|高级管理))
      matches: [激励对象共计52人, 激励对象总人数不超过五十人]
      misses: [激励对象有2名为外籍员工, 激励对象中有3人]
    after_a_list:
      pattern: >-
        激励对象(?!中)(?:(?!其中|外籍|实际控制人|\d[人名])[^；]){0,150}
        (?:，(?:共计|总计|合计|共)|等(?:共计?|不超过)?)(?P<people><<figures.people>>)
      matches: [激励对象为董事和核心骨干，共计52人, 激励对象包括核心骨干等52人]
      misses: [激励对象包括外籍员工，共计2人]
    of_an_award:
      pattern: (?:授予|获授)[^，；。\d]{0,12}的(?:总?人数|人员)(?:合计|共计|总计|共|为|有|不超过)+(?P<people><<figures.people>>)
      matches: [授予限制性股票的人数为23人]
      misses: [授予的董事人数为2人]
    granted_to:
      pattern: 向(?:不超过)?(?P<people><<figures.people>>)激励对象
      matches: [拟向52名激励对象授予]
      misses: [向2名董事授予]

at_most:
  about: In a statement of a head count, the words that make it a ceiling.
  pattern: 不超过
  matches: [激励对象不超过52人]
  misses: [激励对象共计52人]

all_grantees:
  about: In or before a statement of a head count, the words that show it to be the plan's own.
  pattern: <<draft.this_plan>>|激励计划|本次|首次|总人数|上述激励对象|激励对象(?:数量|人数)
  matches: [本计划的激励对象共52人, 激励对象总人数为52人]
  misses: [该部门的激励对象共5人]

only_some_grantees:
  about: In the clause before a statement of a head count, the words that narrow it to some of the grantees.
  pattern: <<grants.reserve>>|类(?!限制性)|其中(?!首次)|外籍|董事|高级管理|核心|其他|子公司|新增|调整|离职|已|[A-D]组
  matches: [预留授予的, 第一类, 其中外籍]
  misses: [第一类限制性股票的, 其中首次授予的, 本计划（含预留）的]

counted_twice:
  about: Beside a table, the words that say one person may stand in several of its rows.
  pattern: 重复|重叠|重合|交叉|同时(?:获授|被授予|属于)|既[^，。]{0,20}又
  matches: [合计人数已剔除重复人员, 甲既是董事又是核心技术人员]
  misses: [同时披露名单]
