# The words that decide which equation a percentage or a total claims (checker/reading/claims/).
# The figures themselves are read by draft-quantities.yaml and draft-price.yaml.

rounding_note:
  about: The draft says that its figures may not add up because they are rounded.
  pattern: 四舍五入|尾差|尾数|舍入
  matches: [尾差系四舍五入所致]
  misses: [不足一股的部分不予登记]

# A figure that is given twice over.

may_restate:
  about: A quick sign that a sentence may give a figure again in brackets.
  pattern: '[股份元角分整%十一二三四五六七八九]（|[大小]写'
  matches: [500万股（伍佰万股）]
  misses: [本计划（草案）]

joins_a_restatement:
  about: All that stands between a figure and the same figure in other numerals.
  pattern: (?:零?.[角分]){0,2}整?(?:/[股份])?(?:（即?|[，（](?=[大小]写))(?:[大小]写[：为]?|人民币|每[股份]|[¥￥]){0,3}$
  matches: [（即, 贰角（, ，大写：]
  misses: [（其中, ，即]

ends_a_restatement:
  about: What follows the second figure.
  pattern: ^(?:零?.[角分]){0,2}整?(?:/[股份])?(?:[），；]|$)
  matches: [）, 整）]
  misses: [为预留）]

# A table of the plan's sizes.

size_columns:
  about: What a column of such a table holds. The first that fits is taken.
  value:
    other: {pattern: 比例|占|价|元|人数|日期|时间, matches: [首次授予占比], misses: [首次授予数量]}
    first: {pattern: <<grants.first_grant_alone>>, matches: [首次授予], misses: [首次及预留]}
    reserve: {pattern: <<grants.reserve>>, matches: [预留授予], misses: [合计（含预留）]}
    total: {pattern: "合计|总计|总[量数额]", matches: [激励工具合计], misses: [激励工具]}

total_row:
  about: The label of the row that sums the others.
  pattern: ^[合总]计$
  matches: [合计]
  misses: [期权合计]

# What a percentage measures.

opens_with_its_share:
  about: A sentence opens with its percentage, so what that measures is in the sentence before.
  pattern: ^[约共]?占
  matches: [约占股本总额的1%]
  misses: [预留部分占20%]

clause_or_bracket:
  about: Where the words that lead up to a percentage begin.
  pattern: '[，；（）]'
  matches: [80万股，约]
  misses: [80万股约]

only_same_subject:
  about: All that may stand before 占 in its clause when the last quantity is the one that it measures.
  pattern: >-
    ^(?:[约均共的其，：]|合计|总计|累计|分别|大约|对应|所?涉及|标的|公司|本次|<<draft.this_plan>>
    |拟|授予|授出|首次|<<grants.mentions_reserve>>|部分|权益|A股|普通股|股票|期权|限制性|第.类|增值权|股份
    |数量|总[数量额]|激励对象|人数|已?回购|上述|该|[股份]|/)*$
  matches: [约, 预留部分, 涉及的标的股票]
  misses: [董事获授的部分]

change_of_subject:
  about: After these words, a percentage no longer measures the last quantity alone.
  pattern: <<added>>|<<all_plans>>|%|通过|控制|扣除|剔除
  matches: [加上前期计划的部分, 并通过持股平台控制]
  misses: [，约]

whole_grant:
  about: The words name the plan's whole quantity without printing it.
  pattern: 本[^，；]{0,16}授[予出][^，；]{0,16}(?:数量|总[数量额])
  matches: [本计划拟授予的权益数量]
  misses: [本计划的激励对象人数]

added:
  about: The words add a quantity to those before it.
  pattern: 加上|连同|加之
  matches: [加上本次授予的]
  misses: [其中本次授予的]

together:
  about: The words take several quantities together.
  pattern: 合计|总计|共计|累计
  matches: [合计]
  misses: [分别]

of_which:
  about: The words open the parts of a total.
  pattern: 其中
  matches: [500万股，其中首次授予]
  misses: [500万股，另有]

# What it is a percentage of.

part_of_capital:
  about: The base is a part of the share capital, or the capital after some event.
  pattern: A股|流通|扣除|剔除|不包括|不含|[施予成行记册]后|子公司
  matches: [A股股本总额, 授予完成后股本总额]
  misses: [公告时股本总额]

other_capital:
  about: A column's base is such a capital, or one that its header prints.
  pattern: <<part_of_capital>>|\d[万亿]?股
  matches: [占流通股本的比例, 占总股本2亿股的比例]
  misses: [占总股本的比例]

after_bare_head_count:
  about: What may follow the size of the staff where it is printed without its 人.
  pattern: ^[的）]
  matches: [的4.80%]
  misses: [年末]

past:
  about: The figure is of another day or is someone's holding, so the capital of today may not be its base.
  pattern: >-
    回购[^，；]{0,12}\d|回购股份[数总占]|于?20\d\d年\d{1,2}月\d{1,2}日[，起]
    |当时|届时|持有|持股|假设|控股股东|实际控制人
  matches: [已回购股份510万股, 2022年5月6日，公司授予]
  misses: [本计划授予500万股]

other_day:
  about: The base is the capital of another day.
  pattern: 当时|届时|授予[日时]|20\d\d年[^，；\d]{0,16}计划|前[次期]
  matches: [授予时股本总额, 当时总股本]
  misses: [本计划公告时股本总额]

this_day:
  about: The base is said to be the capital on the day of this draft.
  pattern: 本[次期]?(?:股权|限制性股票|股票期权)?(?:激励)?(?:计划|草案)[^，；]{0,10}(?:公告|公布|披露|签署)
  matches: [本激励计划草案公告时]
  misses: [前次激励计划公告时]

all_plans:
  about: The sentence counts all the plans in force.
  pattern: (?:全部|所有)[^，；]{0,12}有效|加上本
  matches: [全部在有效期内的计划, 加上本次授予]
  misses: [本计划的有效期]

grand_total:
  about: The words before a quantity make it a total of those before it.
  pattern: (?:全部|所有)[^，；]{0,12}有效[^，；]{0,40}$|(?:合计|共计|总计|累计)(?:为|数量为)?$
  matches: [全部有效计划涉及股票, 合计为]
  misses: [合计数中包含]

heading_of_sizes:
  about: In a table with a row for each grant, the heading of a column of quantities.
  pattern: ^(?!.*(?:比例|占比|费用|成本)).*(?:数量|[股份][)）])
  matches: [期权数量（万份）]
  misses: [占授予数量的比例]
