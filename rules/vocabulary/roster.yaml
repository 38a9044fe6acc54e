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
      pattern: 关联关系|亲属关系|实际控制人|实控人|^关系$|^tie$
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
      pattern: 职务|职位|岗位|^(?:post|position|title)$
      matches: [现任职务]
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
