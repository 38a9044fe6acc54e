# Quantities in a draft's sentences, and the percentages that measure them (checker/reading/quantities/).
# A figure's lead is what stands before it in its clause, and its tail is the few words that follow.

may_hold_a_quantity:
  about: A quick sign that a sentence is worth scanning for quantities, head counts and percentages.
  pattern: \d[%万亿股份人名位]|[百千万亿佰仟萬][股份]|百分之
  matches: [授予80万股, 共20人, 一千五百万份]
  misses: [2026年3月, 每股10元]

small_numeral:
  about: A few shares or people in Chinese numerals. These are turns of phrase and no figures of the plan.
  pattern: '[一二两三四五六七八九十]+[股份人名位]'
  matches: [一股, 两名]
  misses: [十万股, 3名]

clause_mark:
  about: Where a lead begins. A colon that only introduces the figure is no break.
  pattern: '[，；]|(?<![为计：])：(?![\d一二两三四五六七八九十壹贰叁肆伍陆柒捌玖拾]|不超过|[合共总]计|[共约☑√✓✔■是本]|$)'
  matches: [其中，预留, 第一部分：股票期权]
  misses: [数量为：, 数量：不超过]

end_of_tail:
  about: Where the words after a quantity stop describing it.
  pattern: 其中|[，；：\d与和及、占]
  matches: [限制性股票，其中, 期权和]
  misses: [第一类限制性股票]

listed_on:
  about: A list of quantities goes on.
  pattern: '[与和及、]'
  matches: [和股票期权]
  misses: [股票期权]

aside:
  about: Words in brackets that can be dropped, since they hold no quantity and do not just name an instrument.
  pattern: （(?![^（）]{0,16}(?:股票|期权|增值权)）)(?:(?!\d[万亿]?[股份])[^（）]){0,120}）
  matches: [（以下简称本计划）]
  misses: [（含预留20万股）, （第二类限制性股票）]

# The share capital and the staff.

capital:
  about: A lead that makes its figure the company's share capital.
  pattern: >-
    (?<!对象)(?<!授予)(?<!授予的)(?<!回购)(?<!标的)(?<!新发行的)(?<!新增的)(?<!新增)(?<!涉及的)(?<!预留)(?<!预留的)(?<!激励)(?:<<draft.capital>>|公司股本)
    (?:<<footnote>>|为|即|是|按|（|：|的|约|共计|合计|数量)*$
  matches: [占公司股本总额, 总股本①为]
  misses: [授予的股份总数为, 回购股份总数, 新发行的股份总数为]

capital_after:
  about: A tail that makes its figure the share capital.
  pattern: ^的?(?:<<draft.capital>>)
  matches: [的总股本]
  misses: [限制性股票]

footnote:
  about: The mark of a footnote.
  pattern: \^\d\s?|[¹²³①②]|\[注?\d?\]
  matches: [①, '[注1]']
  misses: [注销]

other_capital:
  about: A lead that makes its figure some other capital than the company's whole capital of today.
  pattern: >-
    A股(?:股本|股份|总股本)|H股|B股|扣除|剔除|不包括|不含|变更|增[加至]|减[少至]|调整|(?<!转股)后的?(?:公司)?总?股本|子公司|回购|最近一次
  matches: [A股股本总额, 扣除回购股份后的总股本]
  misses: [公司股本总额, 可转债转股后总股本]

supposed_capital:
  about: A sentence in which the capital is only supposed.
  pattern: ^[若如]|假[设定]|每股收益
  matches: [若全部行权, 假设总股本不变]
  misses: [公告时总股本]

dated:
  about: The day for which a capital is given.
  pattern: \d{4}年[\d月日底末]{0,7}
  matches: [截至2025年12月31日, 2025年末]
  misses: [本年末]

staff_total:
  about: A lead that makes its head count the company's whole staff.
  pattern: >-
    (?:(?:公司|在职|在册|全体|全部)(?:员工|职工|人员)|员工(?=总)|职工(?=总)|公司(?=总))(?:总?人数|总数)(?:为|共计|合计)?$
  matches: [公司员工总数为, 在职员工人数]
  misses: [激励对象总人数为, 外籍员工人数]

# Leads and tails that give a quantity its role in the plan, or none.

unrelated:
  about: A lead that makes its figure something other than the size of a grant.
  pattern: >-
    占|公开发行|回购|注销|作废|已|持有|累计|先生|女士|每|调整|购买|类激励对象|类对象|董事|高级管理|高管|外籍|员工|人员|骨干|个人
    |有效期|全部|加上|假设|剩余|其余|放弃|增加|减少|库存|专用|第.[个批次](?!性)|批次|对应|来源|少于|低于|由$
  matches: [已回购, 向甲先生授予, 第二个归属期]
  misses: [本计划拟授予, 其中预留]

not_a_grant:
  about: A tail that makes its figure the base of a proportion.
  pattern: ^的(?:比例|$)
  matches: [的比例为]
  misses: [的限制性股票]

remainder:
  about: A lead that means only "the rest", which may be the reserve.
  pattern: ^(?:剩余|其余)的?$
  matches: [剩余, 其余的]
  misses: [剩余未解除限售的]

reserved_after:
  about: A tail that makes its figure the reserve.
  pattern: ^(?:[^，；\d]{0,8}(?:作为|为|用于))?<<grants.mentions_reserve>>
  matches: [作为预留权益, 预留股份]
  misses: [限制性股票含预留]

granted:
  about: A lead that makes its figure a quantity that is granted.
  pattern: 标的股票为|授予|授出|涉及|数量|总[量数额]|发行|激励总
  matches: [拟授予, 涉及的标的股票为]
  misses: [公司现有]

no_reserve:
  about: The words deny that there is a reserve.
  pattern: >-
    (?:无|不设置?|未设置?|没有|不含|不涉及|不存在|不作|不做|不进行)<<grants.mentions_reserve>>
    |一次性(?:全部)?授[予出]|<<grants.mentions_reserve>>：.{0,40}[☑√✓✔■]否
  matches: [不设置预留权益, 为一次性授予, 是否有预留：☑否]
  misses: [是否有预留：☑是, 设置预留权益]

subject:
  about: The plan or the company is the subject, as where the plan's size is stated.
  pattern: <<draft.this_plan>>|本次|拟|公司向
  matches: [本激励计划授予, 公司向激励对象授予]
  misses: [其中股票期权]

headline:
  about: The words before a quantity make it the first and chief one of a sentence on the plan.
  pattern: (?:(?!其中|\d万?[股份]).){0,200}?(?:<<subject>>|[：）])(?:(?!其中|\d万?[股份]).)*$
  matches: [本激励计划拟授予]
  misses: [激励对象获授]

breakdown:
  about: The words open the breakdown of a total.
  pattern: ^.{0,6}?其中
  matches: [其中首次授予, （一）其中]
  misses: [本激励计划授予的权益其中]

some_grantees:
  about: The words make what follows a part for some grantees, or a supposed one, and not the plan's size.
  pattern: >-
    外籍|实际控制人|先生|女士|(?:[一二三A-D]类|其他)激励对象|获授的|分别|[若如]|董事[、及和]高|调整|20\d\d年(?:首次|预留|已)?授[予出]|回购的?股[票份]|定向发行(?:部分|的)
  matches: [向外籍员工授予, 第一类激励对象]
  misses: [向激励对象授予]

of_the_plan:
  about: In a plan of several instruments, the sentence is about all of them.
  pattern: 本次?(?:激励)?计划[^，；]{0,20}权益
  matches: [本激励计划拟授予权益总计]
  misses: [本激励计划拟授予股票期权]

label:
  about: A paragraph opens with the name of its instrument and a colon.
  pattern: '[^，。；：]{0,24}(?:计划|部分|股票|期权)[：:]'
  matches: [股票期权激励计划：]
  misses: [具体情况如下：]

any_part:
  about: Before a percentage, these make it that of a part or of all plans, and not that of this plan.
  pattern: <<grants.first_grant>>|<<grants.mentions_reserve>>|其中|全部|累计
  matches: [其中首次授予, 全部有效计划]
  misses: [本计划拟授予]

# Percentages, and the bases that they name. One of any other base is not judged.

percentage:
  about: A ratio that is printed with a per cent sign, or as 百分之.
  pattern: <<figures.ratio>>(?<=%)|百分之<<figures.number>>
  matches: [1.50%, 百分之三]
  misses: [1/3]

share_of_a_base:
  about: A percentage with the words for its base, or the reserve's own proportion, which needs none.
  pattern: >-
    (?:(?:占|(?:约为|相当于|部分为|为)(?=[^，；%占为\d]{0,24}(?:总[额量数]|总股本)))
    (?P<base>(?:[^，；%占（）]|（(?:[^（）%]|（[^（）%]{0,20}）){0,80}）){0,70}?)(?:，比例[约为]{0,2})?
    |(?<=<<grants.mentions_reserve>>)(?:权益|部分|授予)?的?比例[约为：]{0,2})
    (?P<percentage><<percentage>>)
  matches: [占股本总额2亿股的1.50%, 为授予总量的20%, 预留比例为20%]
  misses: [增长率为20%, 归属比例为30%]

before_next_percentage:
  about: What joins the percentages of a list.
  pattern: '[、和及与，]'
  matches: [和0.30%]
  misses: [至0.30%]

limit_in_base:
  about: Words that make a percentage a limit or a holding, and no figure of this plan.
  pattern: 超过|超出|高于|低于|少于|不得|不足|达到|上限为|[≤≥<>]|每年|持有|持股
  matches: [授予总量的比例不超过, 其持有股份总数的]
  misses: [授予总量的比例为]

limit_after_percentage:
  about: What follows a percentage makes it a limit or one end of a range.
  pattern: ^(?:以[上下内]|的|[-~—至]\d)
  matches: [以内, 至30%]
  misses: [，符合规定]

base_is_capital:
  about: The base is the share capital.
  pattern: <<draft.capital>>|股份总量|总股份|股本(?=的|比|\d|$)
  matches: [公司股本总额的, 股本比例]
  misses: [授予总量的, 股本溢价]

base_is_staff:
  about: The base is the company's staff.
  pattern: (?:员工|职工|在职人员|在册人员|雇员)|公司[^，；]{0,20}总人数
  matches: [员工总数的, 公司2025年末总人数的]
  misses: [激励对象总人数的]

base_is_grantees:
  about: The base is the number of grantees.
  pattern: 激励(?:对象)?(?:总人数|总数|人数)
  matches: [激励对象总人数的]
  misses: [激励对象获授总量的]

base_is_a_grant:
  about: The base is the size of the plan, of one instrument or of the first grant.
  pattern: >-
    (?:授予|授出|激励|权益|期权|股票|增值权|计划)[^，；]{0,12}(?:总[量数额份]|数量|份额|额度|上限|量的|权益(?:的|比|$))|总授予量
  matches: [本计划拟授出权益总数的, 授予总量的]
  misses: [净利润的]

base_is_no_grant:
  about: Words that make such a base something else after all, such as one person's award.
  pattern: 薪酬|个人|本人|其获授|回购|有效|当期可|各期|收入|利润|出资
  matches: [其获授权益总量的, 全部有效计划总量的]
  misses: [本计划授予总量的]

# That no other plan is in force. The figures of those that are stand in plans-in-force.yaml.

no_other_plans:
  about: The words deny that another plan is in force.
  pattern: >-
    (?:无|不存在|没有|未有|并无)(?:其[他它]|同时|尚在|正在|仍在|处于|尚处于|有效期内|有效|实施|执行|过程中|中|的){2,8}(?:股权)?激励计划
    |未(?:曾)?(?:实施|实行|推出)过?(?:其他|任何)?股权激励
  matches: [不存在其他有效的股权激励计划, 未曾实施过股权激励]
  misses: [存在其他有效的股权激励计划]

excepting:
  about: Such a denial makes an exception of some other plan.
  pattern: 除(?!本)[^，]{1,60}外
  matches: [除2023年激励计划外]
  misses: [除本激励计划外]

# Whether this plan is the company's first.

earlier_plan:
  about: The words tell of a plan that the company has run before.
  pattern: (?:20\d\d年|期)[^，；]{0,20}激励计划[^；]{0,40}(?:有效期|实施|授予|终止)
  matches: [2023年股票期权激励计划尚在有效期内]
  misses: [2023年员工持股计划已实施]

first_plan:
  about: The words call this plan the company's first.
  pattern: 首次(?:实施|推出|实行)(?:的)?股权激励|本(?:激励)?计划[为系是]公司(?:上市以来|上市后)?的?(?:首[次期]|第一[次期])
  matches: [公司首次实施股权激励, 本计划为公司上市后的第一期]
  misses: [本计划首次授予]

first_in_title:
  about: A title calls the plan the first. The first of one year need not be the company's first.
  pattern: (?<!年)(?:首期|第一期)
  matches: [首期限制性股票激励计划]
  misses: [2026年第一期股票期权激励计划]

later_in_title:
  about: A title calls the plan a later one.
  pattern: 第[二三四五六七八九十]期
  matches: [第二期股票期权激励计划]
  misses: [第二类限制性股票激励计划]
