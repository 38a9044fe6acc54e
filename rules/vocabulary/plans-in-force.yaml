# The company's other plans in force, and what one person holds under them all (checker/reading/in_force/).
# A figure's lead is the words since the figure before it.

may_tell_of_plans:
  about: A quick sign that a sentence may give a plan's figures, or say whether it is in force.
  pattern: 计划|激励|[%股份]|分之
  matches: [该计划已实施完毕, 尚有80万股]
  misses: [董事会负责解释]

clause:
  about: The words between two commas or semicolons.
  pattern: '[^，；]+'
  matches: [尚有80万股]
  misses: [，]

# Which plans.

label_of_a_plan:
  about: The `year` or the `number` by which a plan is known. The year of a date or of a meeting is none.
  pattern: >-
    (?=20\d\d|第|首期)(?:(?<!\d)(?P<year>20\d\d)(?!\d)年?度?)?(?P<number>首期|第[一二三四五六七八九十\d]{1,2}期)?(?<=[\d年度期])
    (?=(?:[、和及与至-]|20\d\d年?度?|第?[一二两三四五六七八九十\d]{1,2}[期个次项]|首期|(?:[^，；\d]{0,12}会(?:审议)?(?:批准|通过)|实施|推出|公告|设立)[了的]|[的“”《]){0,10}
    (?:A股|第[一二]类|限制性股票|股票期权|期权|股票增值权|股权|员工持股|激励|长期|[与和及暨]){0,8}(?:计划|股权激励))
  matches: [2023年股票期权激励计划, 2021年、2022年两期激励计划, 第二期期权计划, 2022年实施的股权激励]
  misses: [2023年5月激励计划, 2023年第一次临时股东大会, 2024年经营计划]

mentions_another:
  about: >-
    Another plan is spoken of without its full name, and a quantity or a share of the capital follows that is no
    limit.
  pattern: >-
    (?:(?:20\d\d年?度?[、和及与至])+20\d\d年?度?(?:实施的|推出的)?[一二两三四五]?[期个次项]?|20\d\d年[^，；]{0,16}(?:实施|推出|批准|通过)的|20\d\d年(?=计划)
    |(?:其[他它余]|此前|之前|以前|先前|原有|既有|现有|现行|存续|另一?[期个项]|上一?[期次轮]|前[一两二三几][期次轮]|以往|历次|已实施|已推出)
    (?:[已尚仍正在处于的中且]|有效期内|有效|实施|执行|推出|存续|各期|两期){0,8}
    |(?:尚在|仍在|正在|尚处于|仍处于)(?:有效期内|实施中?|执行中?)的)
    (?:第[一二]类|限制性股票|股票期权|期权|股权|激励|[与和及]){0,6}计划
    (?=(?:(?!超过|超出|高于|<<draft.this_plan>>(?!草案|公告)).){0,90}?(?:<<figures.shares>>|股本[^，；]{0,20}<<figures.ratio>>(?!以内)))
  matches: [2021年、2022年两期激励计划尚有90万股, 其他尚在有效期内的股权激励计划涉及股本总额的8%, 上一期激励计划尚有80万股]
  misses: [与其他激励计划合计不超过股本总额的10%, 其他激励计划相互独立]

plans_at_large:
  about: A clause is about the other plans together, and no longer the one that was last named.
  pattern: (?:上述|以上|前述)(?!计划|激励计划)|其[他它][^，；]{0,16}计划|各期[^，；]{0,8}计划
  matches: [上述权益合计, 其他激励计划]
  misses: [上述计划已注销, 该计划]

not_an_incentive:
  about: The words before a figure are about shares that were bought back or issued, or an employee share scheme.
  pattern: >-
    (?:回购(?![及并和/、]?注销)|持股计划|公开发行|可转[换债]|持有|增持|减持)(?:(?!激励计划).)*$
  matches: [累计回购股份, 第一期员工持股计划涉及]
  misses: [已回购注销, 以回购股份实施的2023年激励计划尚有]

# Whether they are in force.

plan_is_running:
  about: A plan is said to be in force, or is said in the present tense to cover shares.
  pattern: >-
    有效期内|[尚仍正]在?(?:实施|执行|存续|有效)|[时在]实施|实施中|执行中|有效期至|等待期内|限售期内|存续|继续有效|现行|有效的
    |[尚并]?未(?:实施完毕|执行完毕|结束|终止|到期|届满)|所?涉及?的?标的|未[^，；]{0,6}(?:解除限售|行权|归属)
  matches: [尚在有效期内, 尚未实施完毕, 所涉及的标的股票]
  misses: [于2022年实施]

introduces_running_plans:
  about: A list of the plans that are in force follows.
  pattern: (?:有效期内|有效|在实施|实施中)的[^，；]{0,8}计划[^；]{0,12}：$
  matches: [公司尚在有效期内的激励计划如下：]
  misses: [历次激励计划如下：]

plan_is_over:
  about: A plan is said to have ended, or not to count.
  pattern: >-
    (?<!未)(?<!未全部)(?:(?:实施|执行)完[毕成]|终止实施)|已经?(?:于[^，；]{0,12})?(?:提前)?(?:终止|结束|到期|届满|失效$)
    |(?:已全部|均已|全部已)(?:解除限售|解锁|行权|归属|注销|回购|作废|失效)|不再?(?:计入|纳入)|不在有效期
  matches: [已实施完毕, 已于2024年终止, 所授股份已全部解除限售]
  misses: [尚未实施完毕, 已解除限售40万股]

only_a_part:
  about: What has ended is one period or one part of a plan, and not all of it.
  pattern: 第.个|部分|首[次批]|预留|<<figures.shares>>已
  matches: [第一个行权期已届满, 40万股已全部注销]
  misses: [该计划已届满]

# What a figure of another plan counts.

remaining:
  about: A lead that makes its figure the shares still in force.
  pattern: >-
    [尚仍还]有(?!效)|尚余|剩余|余下|结余|余额|存量|有效(?:权益|数量|的?(?:标的)?(?:股票|股份|期权|限制性))
    |(?:有效期内|仍然?有效|存续)(?:的|所?涉及的?)?(?:标的|权益|股票|股份|期权|限制性|第.类|数量)
    |未(?:行权|行使|解除限售|解锁|归属)(?![^，；]{0,16}(?:注销|作废))|(?:扣除|剔除|扣减)[^，；]{0,30}后
  matches: [该计划尚有, 尚未归属的股票为, 仍在有效期内的权益为, 扣除已注销部分后为]
  misses: [该计划已归属, 未行权而注销]

remains:
  about: A tail that makes its figure the shares still in force.
  pattern: >-
    ^[^，；\d]{0,10}?(?:[尚仍](?:在|处于)有效期|仍然?有效|尚?未(?:行权|行使|解除限售|解锁|归属))(?![^，；]{0,16}(?:注销|作废))
  matches: [权益仍在有效期内, 尚未解除限售]
  misses: [已解除限售]

ended:
  about: A lead that makes its figure shares that are no longer under their plan.
  pattern: 注销|作废|失效|放弃|(?:已经?|完成|累计)[^，；未]{0,16}(?:行权|行使|解除限售|解锁|归属)|^(?:行权|解除限售|解锁|归属)了?$
  matches: [已回购注销, 累计行权]
  misses: [已授予]

has_ended:
  about: A tail that says the same.
  pattern: ^[^，；\d]{0,8}?已(?:于[\d年月日]{1,11})?[^，；\d未]{0,8}(?:注销|作废|失效|行权|解除限售|解锁|归属)
  matches: [限制性股票已解除限售]
  misses: [已登记]

covered:
  about: A lead that makes its figure what a plan covers.
  pattern: (?:涉及|所涉|标的)(?!.*授[予出])
  matches: [所涉标的股票为]
  misses: [首次授予, 涉及的预留授予]

left_out:
  about: Words that say what a figure does not include. They do not make it a figure of what has ended.
  pattern: （?(?:不含|不包[括含]|已[扣剔]除)已?[^，；（）\d本]{0,16}(?:注销|作废|失效)[^，；（）\d]{0,12}）
  matches: [（不含已注销部分）]
  misses: [（不含本计划）, 扣除已注销的]

granted:
  about: A lead that makes its figure what a plan granted.
  pattern: 授[予出]|数量|总[量数额]|规模|登记|预留|[合共]计|对应|项下|计划[^，；]{0,8}[为的有占（：]|计划$
  matches: [首次授予, 权益总量为]
  misses: [公司另有]

adjusted_to:
  about: The figure takes the place of the one before it, after a bonus issue or the like.
  pattern: 调整(?:为|至|后[^，；\d]{0,10})$|(?:增[加至]|变更?)[为至]$
  matches: [权益分派后调整为]
  misses: [未作调整的]

of_which:
  about: The parts of a figure follow.
  pattern: 其中|包括|含(?!本)
  matches: [，其中首次授予]
  misses: [，另有]

next_in_a_list:
  about: All that stands between two figures of one list.
  pattern: ^[^，；\d]{0,6}[、和及与](?:第.类)?(?:限制性股票|股票期权)?$
  matches: [、, 限制性股票和, 、股票期权]
  misses: [，已注销]

in_all:
  about: The words make a figure a total.
  pattern: '[合共总累]计|一共|总共|之和|共(?=$|占|涉及)'
  matches: [合计为, 共]
  misses: [分别为]

# This plan, and all plans together.

this_grant:
  about: This plan as the owner of a figure, and not as the way to name a day.
  pattern: (?:<<draft.this_plan>>|本[次期])(?![^，；]{0,8}(?:公告|公布|披露|签署|提交|出具))
  matches: [本激励计划拟授予, 本次授予]
  misses: [截至本激励计划草案公告日]

is_this_plans:
  about: A lead that makes its figure this plan's own.
  pattern: <<this_grant>>(?:(?!20\d\d年|其[他它]|前[期次]).)*$
  matches: [加上本次拟授予的]
  misses: [除本计划外其他计划尚有]

adds_this_plan:
  about: The words take this plan together with the others.
  pattern: >-
    (?:加上|连同|加之|计入|叠加|(?<!不)包[括含]|(?<![不包])含|[与和及同])<<this_grant>>
    |<<this_grant>>(?:[与和及]|连同|实施后)|连同(?=其[他它]|20\d\d年|前[期次]|此前|上一?期)
  matches: [连同本激励计划, 本计划与2023年计划, 连同其他计划]
  misses: [不含本计划, 截至本计划公告日]

total_of_this_plan:
  about: A total that directly follows this plan's name, in the same clause, is of its own instruments.
  pattern: (?:加上|连同|加之)<<this_grant>>[^，；]{0,12}授[予出]的[^，；]{0,16}$(?<!后合计)
  matches: [加上本次拟授予的权益合计]
  misses: [连同本计划合计]

without_this_plan:
  about: The words leave this plan out of a total.
  pattern: (?:不含|不包[括含]|除)<<this_grant>>[^；]*$
  matches: [全部有效计划（不含本计划）涉及]
  misses: [全部有效计划（含本计划）涉及]

plans_together:
  about: The company's plans are added up, with no word for all.
  pattern: (?:公司|有效期内的|有效的)(?:各期|股权)?激励计划(?:累计|合计)
  matches: [公司股权激励计划累计涉及, 有效期内的各期激励计划合计]
  misses: [本激励计划合计授予]

counts_all_plans:
  about: From here on a sentence counts all the plans in force.
  pattern: (?:全部|所有|各期)[^，；]{0,12}(?:有效|实施中|存续)[^，；]{0,16}计划|<<plans_together>>|(?:加上|连同)(?:其[他它]|此前|前[期次])[^，；]{0,16}计划
  matches: [全部在有效期内的股权激励计划, 连同其他激励计划]
  misses: [全部解除限售之日止]

all_plans:
  about: A lead that makes its figure the total of all plans in force.
  pattern: >-
    (?:(?:全部|所有)[^，；]{0,12}(?:有效|实施中|存续)|^(?:(?!其[他它]|20\d\d年).)*<<plans_together>>)(?:(?!其[他它中])[^，；]){0,70}(?:，(?:[合共总累]计|约?占)[^，；]{0,40})?$
  matches: [全部有效计划涉及股票, 全部有效计划所涉股票，合计为]
  misses: [全部有效计划均合规，本次授予]

goes_on_adding:
  about: A sentence on this plan carries on the sum that its paragraph began.
  pattern: 加上|连同|[合共总]计|因此
  matches: [连同本计划合计580万股]
  misses: [本计划拟授予500万股]

sums_up:
  about: A sentence opens by summing up those before it.
  pattern: ^(?:上述|以上|前述|因此|据此|综上|[两二三]者|[两三]期|[合共]计)
  matches: [上述合计580万股]
  misses: [2023年计划合计80万股]

new_subject:
  about: Words before a percentage that give it another subject than the last figure.
  pattern: 加上|连同|加之|[合共总累]计|全部|所有|其[他它]
  matches: [，连同本计划合计占]
  misses: [，约占]

share_of_capital:
  about: The words before a ratio, or over its column, make it a share of the capital.
  pattern: <<draft.capital>>|股本|占比[约为达]*$
  matches: [占公司股本总额的, 累计占比为]
  misses: [占授予总量的]

limit_before:
  about: The words before a figure make it a limit.
  pattern: 超过|超出|[高低少多]于|不足|未达|未满|上限|限额|[≤≥<>]
  matches: [累计不超过股本总额的]
  misses: [累计占股本总额的]

says_it_is_exceeded:
  about: The words before a limit say that it is exceeded.
  pattern: ^(?:(?![不未无若如]).)*?超[过出]
  matches: [累计将超过股本总额的]
  misses: [累计未超过股本总额的]

limit_in_shares:
  about: The words before a quantity make it a limit that has been worked out in shares.
  pattern: ^即.{0,4}超过|不得超过|上限
  matches: [即未超过]
  misses: [合计不超过]

limit_after:
  about: So do these words after it.
  pattern: ^(?:（含）)?(?:以[内下上]|之内|为限|的，|时|的?(?:上限|限[额制]))
  matches: [以内, 的上限]
  misses: [，符合规定]

# Tables of plans.

not_a_table_of_plans:
  about: A header of people or of money, whose rows are not the plans' quantities.
  pattern: 姓名|费用|摊销|成本
  matches: [姓名|获授数量]
  misses: [计划名称|授予数量]

column_of_no_shares:
  about: A column whose numbers count something other than shares.
  pattern: 序号|价|元|人数|日期|时间|年[度份]|期限|月
  matches: [授予价格（元/股）, 激励对象人数]
  misses: [授予数量（万股）]

# One person.

one_person:
  about: The words are about one grantee.
  pattern: >-
    先生|女士|某|董事长|总经理|总裁|总监|财务负责人|董事会秘书|(?:[一1][名位]|单[个一名]|任一|该名?|个别)(?:激励对象|董事|高级管理人员|员工)
    |个人|单人|最[多高]的?(?:激励对象|一人|者)|激励对象[^，；\d的]{2,4}(?:此前|已|曾|通过)
  matches: [甲先生, 获授最多的激励对象, 有一名激励对象]
  misses: [向激励对象授予]

several_people:
  about: The words take several grantees together.
  pattern: (?:[2-9二两三四五六七八九十]|\d\d)[名位人]|等人|(?:先生|女士)[、和及与]|董事[、及和与]高级?管|全体|(?:骨干|人员|员工)(?:累计|合计|共)
  matches: [等3人, 董事、高级管理人员, 甲先生和乙女士]
  misses: [1名激励对象, 董事、总经理甲]

awarded:
  about: The words tell of what someone is or was granted.
  pattern: 获授|授予|获得|取得
  matches: [累计获授]
  misses: [累计减持]

cumulative:
  about: A lead that makes its figure all that a person has been granted.
  pattern: 累计|[合共总]计|连同|加上|全部[^，；]{0,12}有效|最[多高]的?(?:激励对象|一人|者)
  matches: [连同本次累计为, 通过全部有效计划获授]
  misses: [此前获授]

holds_or_sells:
  about: A lead that makes its figure a holding, a dealing or what has ended, and no award.
  pattern: 持有(?![^，；]{0,12}(?:激励|权益|期权|限制性))|持股|控制(?!人)|[增减]持|转让|注销|作废|(?:加上|连同)[^，；]{0,16}的$
  matches: [合计持有公司股份, 加上本次获授的]
  misses: [累计获授, 实际控制人甲累计获授]

puts_to_resolution:
  about: The paragraph says that an award will be put to a special resolution. A recital of the rule does not.
  pattern: >-
    (?:^|[。；])(?:(?!非经|未经|除非|无需|无须|不需|不再|任何|[如若]).)*?特别决议
  matches: [尚需股东会以特别决议审议通过]
  misses: [非经股东会特别决议批准不得超过, 无需提请特别决议]
