# The subjects of the rules on size and price (see checker/reading/unread.py). A figure on one of these that no reader
# understood makes its rule unknown.

other_plans:
  about: A quantity that follows a mention of another plan, or of all the plans in force.
  pattern: >-
    (?:(?:其[他它]|另|此前|之前|以前|以往|历[次年]|原有?|既有|前[期次两几]|上一?[期次轮]|早[前先]|存量|存续|全部[^，；。]{0,6}有效)
    [^，；。\n]{0,14}(?:激励计划|激励方案|股权激励|期权计划|股票计划))[^。\n]*
  not_under: <<draft.accounting>>
  units: [shares]
  equations: false
  matches: [公司早先推出的激励方案下挂着80万股]
  misses: [本激励计划授予80万股, "# 会计处理\n前期激励计划的80万股已摊销"]

told_of_other_plans:
  about: A quantity in a sentence that has turned to another of the company's plans.
  pattern: (?:激励计划|激励方案|股权激励)[^。\n]*
  not_under: <<draft.accounting>>
  units: [shares]
  plan: other
  equations: false
  matches: [2023年激励计划另挂着80万股]
  misses: [公司于2023年回购80万股, "# 会计处理\n2023年激励计划的80万股已摊销"]

any_quantity:
  about: >-
    Any quantity, or share of the capital, in a sentence on incentives. The rule asks only about those that are large
    enough to break the cap by themselves.
  pattern: <<figures.shares>>|(?:<<draft.capital>>)[^，；。\d\n]{0,6}<<figures.ratio>>
  sentence: 计划|激励|期权|限制性股票
  not_sentence: 回购(?!注销)|持[有股]|公开发行|[不未][^，；。]{0,4}(?:超[过出]|高于)|超[过出][^，；。]{0,40}的(?:，|情形)|以内
  not_under: <<draft.accounting>>
  units: [shares, ratio]
  matches: [老计划里还压着1600万股]
  misses: [控股股东有1600万股, 计划回购1600万股, "# 会计处理\n按期权1,600万份测算"]

any_award:
  about: A quantity that someone is granted. The rule asks only about those that are over the cap for one person.
  pattern: 获授[^，；。\d\n]{0,16}<<figures.shares>>
  not_sentence: (?:[2-9二两三四五六七八九十]|\d\d)[名位人]|[合共总]计|即[不未]得?超过|类激励对象
  units: [shares]
  equations: false
  matches: [核心骨干赵丙获授260万股]
  misses: [60名骨干获授260万股]

person_over_cap:
  about: The words say that someone's total is over a share of the capital, and nothing puts it to the vote.
  pattern: 累计获授[^，；。\n]{0,24}超[过出][^，；。\d\n]{0,16}股本[^，；。\d\n]{0,4}<<figures.ratio>>
  not_sentence: '[不未无若如]'
  not_paragraph: 特别决议
  units: [ratio]
  equations: false
  matches: [甲累计获授的股票超过股本总额的1%]
  misses: [甲累计获授的股票未超过股本总额的1%, 甲累计获授超过股本总额的1%。该事项须经特别决议]

pool_share:
  about: The share of the capital that all the plans in force, or the other ones, come to.
  pattern: >-
    (?:全部|所有|各期|其[他它]|历次|两期)[^，；。\n]{0,16}(?:激励计划|股权激励)(?:(?!本(?:激励)?计划(?:拟|首次|授予)|<<plans-in-force.one_person>>)[^；。\n]){0,90}?
    (?<=股本总额|总股本的|本总额的|总额的比|股本比例)[^，；。\d\n]{0,8}<<figures.ratio>>
  not_sentence: <<plans-in-force.one_person>>|激励对象通过|[不未无]
  units: [ratio]
  equations: false
  matches: [全部有效的激励计划累计将超过股本总额的10%]
  misses: [全部有效的激励计划累计不超过股本总额的10%]

person_awards:
  about: What one grantee was granted before, or would hold in all.
  pattern: >-
    (?:(?:<<plans-in-force.one_person>>)[^；。\n]{0,40}(?:此前|之前|曾|已经?|累计|另)[^；。\n]{0,60}?|另行?|额外)(?:获授|被授予|获得)[^；。\n]{0,40}?<<figures.shares>>
  not_sentence: 即[不未]得?超过
  units: [shares]
  equations: false
  matches: [张某此前已获授115万股]
  misses: [向张某授予15万股, 任一激励对象累计获授不超过1%，即不超过200万股]

reserve_size:
  about: A quantity or a share of the plan that is kept for later grants.
  pattern:
    - (?:预留|留作|留待|留存|保留|储备)(?:(?!首次|价|考核|比例如下|期|解除限售|归属|行权|[不未]得?超[过出])[^，；。\n]){0,24}?(?:<<figures.shares>>|(?:总[量额数]|比例)[^，；。\d\n]{0,4}<<figures.ratio>>)
    - <<figures.shares>>[^，；。\d\n]{0,8}(?:留作|留待|作为预留|暂不授[予出])
  not_sentence: 任期|任职|[不未]得?(?:超[过出]|高于)[^，；。]{0,30}[%之]
  not_under: <<draft.accounting>>
  units: [shares, ratio]
  plan: this
  matches: [另留待日后授予200万股, 预留比例为25%, 其余80万股暂不授予]
  misses: ["# 会计处理\n预留的50万股另行测算", 预留部分不超过授予总量的20%, 保留授予总量的20%至任期届满]

price:
  about: An amount or a percentage in a statement of what some grantees pay, or of how that is fixed.
  pattern:
    - (?:(?:授予|行权|认购|购买|购股|受让)价|定价|作价)(?:(?!面值|票面|净资产|大于|高于|发行价|收盘|调整|回购)[^；。\n\d]){0,50}?<<draft-price.unit_price>>
    - (?:对象|员工|人员|董事|高管|预留)[^，；。\n\d]{0,16}(?:按照?|以|每股|单价)[^，；。\n\d]{0,4}<<draft-price.unit_price>>
    - <<grants.reserve>>[^；。\n\d]{0,24}价[^；。\n\d]{0,30}的<<figures.ratio>>
    - (?:(?:按照?|以)(?:授予|行权)价格的|价格[^，；。\n\d]{0,16}(?:下浮|折让|优惠|下调))<<figures.ratio>>
    - 交易日[^，；。\n\d]{0,12}均价[^，；。\n\d]{0,10}<<draft-price.unit_price>>
  not_sentence: 回购|调整|假设|公允|面值|每股收益
  not_under: <<draft.accounting>>|调整|回购|考核
  units: [yuan, ratio]
  plan: this
  matches: [购股价折后5元, 骨干按授予价格的70%认购, 前1个交易日均价更正为27元, 外籍员工每股只需5元, 预留部分的价格为首次授予价格的80%]
  misses: ["# 会计处理\n授予价格5元", 授予价格不低于面值1元, 回购价格为授予价格5元]

discount:
  about: A price is set at a discount in 折, and the sentence does not say what that comes to.
  pattern: (?:授予|行权|认购)价[^；。\n]{0,40}[\d一二三四五六七八九对]折
  not_sentence: 元|均价的?五折
  plan: this
  matches: [预留部分的授予价格为首次授予价格的八折]
  misses: [授予价格为均价的七折，即每股7元]

par_value:
  about: An amount that is given as the par value.
  pattern: (?:面值|票面金额|票面价值)(?:(?![且并及和与低高]|均价)[^，；。\n\d]){0,10}(?:<<figures.yuan>>|<<figures.digits>>(?=美元|港[元币]))
  not_sentence: 可转[换债]|债券
  units: [yuan, bare]
  matches: [每股面值折合0.1元, 面值0.0001美元]
  misses: [不低于面值且不低于5元, 可转债面值100元]

part_of_a_share:
  about: A quantity that is granted and is not whole, as when its 万 was dropped.
  pattern: (?:授予|授出|获授|预留)(?:(?!每|人均|平均)[^，；。\n\d]){0,20}\d[\d,]*\.\d*[1-9]\d*[股份](?![/额])
  matches: [授予股票期权75.55份]
  misses: [授予股票期权75.55万份, 授予7500.00股, 授予后每股转增0.4股]

price_in_myriads:
  about: The price of one share is given in 万元 or 亿元.
  pattern:
    - (?:价格?|面值)[^，；。\n\d]{0,12}\d[\d.]*[万亿]元/[股份]
    - (?:价格?|面值)[^，；。\n\d]{0,6}每[股份][^，；。\n\d]{0,4}\d[\d.]*[万亿]元
  matches: [授予价格为7.45万元/股, 行权价格为每份8万元]
  misses: [授予价格为7.45元/股, 回购价款为745万元]
