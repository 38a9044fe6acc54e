# Lists of grantees. Patterns see a cell in lower case, with no spaces, and with full-width characters made plain.
# Units and the labels of totals are in tables.yaml, and ties in ties.yaml.

columns:
  about: What a column holds. A header takes the first role that fits, so `ignored` shields those after it.
  value:
    other_plans:
      pattern: 其[他它].{0,12}计划(?!.{0,20}(?:比例|%))|^(?:往期|前期|历次|以前|此前|已获授)(?!.{0,20}(?:比例|%|日期))|^other_?plans
      matches: [其他有效计划获授数量, 往期获授]
      misses: [其他计划占股本比例, 前期授予日期]
    tie:
      pattern: 关联关系|亲属关系|实际控制人|实控人|(?:股东|董事|高管|董监高).{0,12}关系|^关系$|^tie$
      matches: [与实际控制人的关系]
      misses: [劳动关系]
    holding:
      pattern: 持股比例|持股占比|^持股\(?%|^holding
      matches: [持股比例(%)]
      misses: [持股数量]
    special_resolution:
      pattern: 特别决议|^special_?resolution
      matches: [是否提请特别决议]
      misses: [董事会决议]
    necessity_explained:
      pattern: 必要性|^necessity
      matches: [是否说明必要性]
      misses: [说明]
    sanctions:
      pattern: 处罚|不适当人选|市场禁入|^sanction
      matches: [处罚情况]
      misses: [奖励情况]
    foreign:
      pattern: 外籍|^foreign
      matches: [是否外籍]
      misses: [籍贯]
    nationality:
      pattern: 国籍|^nationality
      matches: [国籍]
      misses: [户籍]
    staff_number:
      pattern: 工号|(?:员工|职工|人员|职员|雇员)(?:编号|编码|号|id|代码)|^(?:staff|employee)_?(?:number|no|id)
      matches: [工号, 员工编号]
      misses: [序号]
    identity:
      pattern: 身份证|证件号
      matches: [身份证号码]
      misses: [证件类型]
    ignored:
      pattern: >-
        比例|占|%|金额|价|款|日期|时间|序号|拼音|英文|调整前|持股|持有|第.{1,2}(?:[期批]|个.{2,4}期)|已(?:解除|解锁|行权|归属)|职级|等级|来源|^(?:单位|no\.?$|percent)
      matches: [占授予总量的比例, 姓名拼音, 第一期数量, 调整前数量]
      misses: [获授数量, 调整后数量]
    instrument:
      pattern: 激励(?:工具|方式|形式|类型)|(?:权益|工具|股票)(?:类型|类别|种类)|授予工具|^工具$|^instrument
      matches: [激励工具, 权益类型]
      misses: [人员类别]
    batch:
      pattern: 批次|授予(?:类型|类别)|首次/?或?预留
      matches: [授予批次, 首次/预留]
      misses: [首次授予数量]
    count:
      pattern: ^人数
      matches: [人数]
      misses: [个人数量]
    name:
      pattern: 姓名|名字|^(?:激励对象|被激励人|授予对象|员工|人员)(?:名称)?$|^(?:full)?name$
      matches: [姓名, 激励对象]
      misses: [激励对象名单, 人员类别]
    post:
      pattern: 职务|职位|岗位|任职情况|兼任|兼职|(?:人员|对象)(?:类别|类型)|用工(?:形式|性质|类型)|^身份$|^(?:post|position|title)$
      matches: [现任职务, 人员类别]
      misses: [职称]
    remark:
      pattern: 备注|说明
      matches: [备注]
      misses: [注册地]
    shares:
      pattern: >-
        数量|股数|份数|份额|额度|(?:获授|授予|授出)(?:$|.{0,6}(?:[股份量数万]|权益))|限制性股票|期权|增值权|^合计|^总计|万股|^(?:shares|quantity|options?|restricted|sar|total)
      matches: [获授数量(万股), 首次授予, 股票期权]
      misses: [授予条件, 部门]

tie_to_others:
  about: A column of ties to directors or officers, which names no controller or shareholder.
  pattern: ^(?!.*(?:控制人|实控人|股东)).*(?:董事|高管|高级管理|董监高)
  matches: [与董事、高管的关联关系]
  misses: [与董事、实际控制人的关系, 关联关系]

column_of_a_part:
  about: For each figure, the header of a column that is added to the others of its kind.
  value:
    holding:
      pattern: ^(?!.*(?:合计|总计|直接.{0,2}间接)).*(?:直接|间接|一致行动)
      matches: [间接持股比例]
      misses: [直接及间接持股比例, 授予后持股比例]
    other_plans:
      pattern: ^(?!.*(?:合计|总计|小计|总数|总量|是否)).
      matches: [其他计划股票期权]
      misses: [其他计划合计]

# Yes-or-no columns.

asks:
  about: A header that is worded as a question.
  pattern: 是否|有无|是/否|y/n|\?$
  matches: [是否独立董事, 独立董事(是/否)]
  misses: [与实际控制人的关系]

asks_in_the_negative:
  about: A question to which yes is a denial.
  pattern: (?:^|是否|确认|承诺)(?:最?近.{1,4}[月年]内?)?[为均]?(?:不|未|无|没有|非)(?!适当)|(?:不存在|(?<!有)无|没有).{0,4}关系
  matches: [是否不属于独立董事, 最近12个月内未受处罚, 是否与实际控制人无关联关系]
  misses: [是否被认定为不适当人选, 有无关联关系, 不适当人选]

question_words:
  about: The words that only make a question of a header.
  pattern: \(?是/否\)?|(?:是否|有无)(?:不属于|不是|不为|属于|[为系是非])?|\?
  matches: [是否属于实际控制人]
  misses: [实际控制人]

question_subjects:
  about: What a question may ask about. Where it asks several things at once, a yes is taken to admit the first.
  value:
    controller:
      pattern: <<ties.controller>>
      matches: [是否为实际控制人]
      misses: [是否在控股子公司任职]
    holder:
      pattern: <<ties.above_a_share>>|[≥>]=?<<figures.ratio>>|[大要]股东
      matches: [是否持股5%以上, 是否主要股东]
      misses: [是否持股]
    office:
      pattern: (?<!非)独立董事|(?<!非)独董|(?<!总)监事(?!会)
      matches: [是否独立董事, 是否监事]
      misses: [是否非独立董事, 是否经监事会核实]
    relative:
      pattern: 配偶|父母|子女
      matches: [是否为其配偶]
      misses: [是否已婚]
    some_tie:
      pattern: 亲属|关联|(?<!劳动)(?<!聘用)(?<!劳务)关系
      matches: [有无关联关系]
      misses: [是否存在劳动关系]
    sanction:
      pattern: 处罚|不适当人选|禁入|谴责
      matches: [是否受过处罚]
      misses: [是否获奖]
    earlier_award:
      pattern: (?:其[他它]|往期|前期|历次|以前|此前).{0,12}(?:计划|激励|获授)
      matches: [是否参与其他激励计划]
      misses: [是否参与本计划]
    foreign:
      pattern: 外籍|外国|^foreign
      matches: [是否外籍]
      misses: [是否外派]
    home:
      pattern: 中国国?籍
      matches: [是否中国国籍]
      misses: [是否在中国工作]
    employee:
      pattern: ^(?:是否)?(?:[为系在与]|属于)?(?:本?公司(?:[及或]子公司)?)?(?:正式|在职|签[订署]|存在)?(?:员工|任职|劳动合同|劳动关系)$
      matches: [是否为公司员工, 是否与公司签订劳动合同]
      misses: [是否为核心员工, 是否在子公司任职]

relative_of_principal:
  about: A question about a principal's near relatives, and not about the principal. The first is in `relative`.
  pattern: (?:人|股东)[的之]?(?P<relative>配偶|父母|子女|兄弟)
  matches: [是否为实际控制人的配偶、父母、子女]
  misses: [是否为实际控制人及其配偶]

admits_any_relative:
  about: A question that a cousin or a business partner would answer with yes as well.
  pattern: 亲属|关联|关系
  matches: [是否为实际控制人的近亲属]
  misses: [是否为实际控制人的配偶]

says_yes:
  about: The start of a cell that answers yes.
  pattern: ^(?:是的?|有|属于|存在|yes|y|true|[√✓✔☑])(?![^\W\d])
  matches: [是, "是(董事长之子)", √]
  misses: [有效, 不是]

says_no:
  about: A whole cell that answers no. A dash says only that there is nothing to tell.
  pattern: (?:否|不是|不属于|不存在|no?|false|[×✗x])$
  matches: [否, ×]
  misses: ["-", 否决]

not_an_employee:
  about: The post that is recorded for someone whom a yes-or-no column says the company doesn't employ.
  value: 非公司员工

# What was not understood, by the subject that it may bear on.

shares_held:
  about: A column of the shares that a person already holds.
  pattern: 持股(?:数|总|情况)|持有.{0,6}(?:股份|股票|股数)
  matches: [持股数量, 目前持有公司股份]
  misses: [员工持股计划份额]

header_may_bear_on:
  about: The header of a column that has no known role, and that a rule should not pass over.
  value:
    role:
      pattern: 独立|独董|监事|董监|在职|任职资格|劳动关系|聘用关系|雇佣
      matches: [董监高情况, 在职状态]
      misses: [入职日期]
    tie:
      pattern: <<shares_held>>|股东|亲属|家属|家庭|配偶|关联|一致行动|表决权
      matches: [家庭成员, 持股数量]
      misses: [部门]
    sanction:
      pattern: 违[法规]|处分|谴责|监管措施|诚信|失信|立案|合规
      matches: [违规记录]
      misses: [考核结果]
    earlier_award:
      pattern: (?:历史|历年|以往|上一?期|已有|存量|尚未).{0,6}(?:激励|授|计划|权益|解除|行权|归属)
      matches: [历史激励情况]
      misses: [本期激励]

cell_may_bear_on:
  about: Words in a remark, or under an unknown header, that a rule should not pass over.
  value:
    role:
      pattern: <<roles.barred_post>>
      matches: [兼任监事]
      misses: [监事会办公室]
    tie:
      pattern: <<ties.principal>>|配偶|之[子女妻夫父母]|儿子|女儿|亲属|持[股有].{0,10}%
      matches: [董事长之子, 持股6%]
      misses: [子公司员工]
    sanction:
      pattern: (?<![未无])(?<!未受)(?<!未受过)(?:行政处罚|不适当人选|市场禁入|公开谴责)
      matches: [曾受行政处罚]
      misses: [未受行政处罚]
    earlier_award:
      pattern: (?:其他|往期|前期|此前|20\d\d年).{0,16}(?:获授|授予).{0,10}\d
      matches: [2024年计划已获授80万股]
      misses: [2024年入职]

instruments:
  about: The words that name each instrument in a header, a heading, a cell or a sheet's name.
  value:
    restricted-2:
      pattern: (?:二|2|ii)类|restricted-?2
      matches: [第二类限制性股票, ii类]
      misses: [第一类限制性股票]
    restricted-1:
      pattern: (?:一|1|(?<!i)i)类|restricted-?1
      matches: [第一类限制性股票, i类]
      misses: [ii类]
    option:
      pattern: 期权|option
      matches: [股票期权]
      misses: [股票增值权]
    sar:
      pattern: 增值权|^sar
      matches: [股票增值权]
      misses: [necessary]

restricted:
  about: Restricted stock, whose class the plan must tell where the words don't.
  pattern: 限制性股票
  matches: [获授的限制性股票]
  misses: [股票期权]

reserve:
  about: The words speak of the reserve.
  pattern: <<grants.mentions_reserve>>|^reserve
  matches: [预留授予, reserve]
  misses: [首次授予]

first_grant:
  about: The words speak of the first grant. So does "including the reserve".
  pattern: <<grants.first_grant>>|(?:含|包括)<<grants.mentions_reserve>>
  matches: [首次授予, 数量(含预留)]
  misses: [预留授予]

group:
  about: A name that stands for several people, or for the reserve.
  pattern: \d[人名]|(?:人员|骨干|员工|激励对象)等?(?:\(.{0,40}\))?$|^<<reserve>>
  matches: [核心骨干(9人), 其他员工, 预留部分]
  misses: [员工1, 甲一]

total_or_reserve:
  about: A whole name that is a table's total or its reserve, and so no grantee of a plan file.
  pattern: ^(?:合计|总计|小计|共计|<<grants.mentions_reserve>>(?:部分|权益|股份|份额|激励对象)?)(?:\(.{0,20}\))?$
  matches: [合计(52人), 预留部分]
  misses: [综合计划部骨干]

footnote:
  about: The start of a note or a signature under the list.
  pattern: ^(?:注|备注|说明|制表|填表|审核|复核|审批|日期|数据来源|note)
  matches: ["注:不含预留", "制表人:甲"]
  misses: [甲一]

nothing:
  about: A whole cell that says there is none. A blank cell says nothing at all.
  pattern: <<tables.dash>>|^(?:否|没有|none|no|n/a)$
  matches: ["-", 无, n/a]
  misses: [无锡]

home_in_english:
  about: The English spellings of Chinese nationality.
  value: [china, chinese, cn, chn, prc]

day:
  about: Where a whole date stands among the words of a cell.
  pattern: \d{4}[-/.年]\d\d?[-/.月]\d\d?
  matches: [行政处罚2025.3.1, 2025年3月1日被处罚]
  misses: [2025年3月被处罚]

heading:
  about: In a row with only a few characters, the signs of a heading. Without them it is someone's name.
  pattern: 部|组|类|期权|<<grants.mentions_reserve>>|首次|高管|董事|骨干|、
  matches: [销售部, 高管]
  misses: [甲一]

the_rest:
  about: The name of the group that stands for whoever a roster leaves out.
  value: 名单以外的激励对象
