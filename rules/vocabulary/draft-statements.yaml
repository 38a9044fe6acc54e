# What a draft says in words, with no figure of its own.

# The rules that a draft declares to be met.

denial:
  about: The words leave someone out of the grantees.
  pattern: 不包[括含]|不含|不存在|没有|[，、中]无|未(?:参[与加]|包[括含]|含)|不参[与加]|不在|不得成为|不能成为|不属于|均不|均非|不是|不涉及
  matches: [不包括独立董事, 激励对象中无外籍员工]
  misses: [包括董事, 无锡分公司]

takes_no_part:
  about: What follows the people whom a plan leaves out.
  pattern: '[不未]参[与加]|不在[^；\n]{0,16}范围|不得成为'
  matches: [未参与本计划, 不在激励范围之内]
  misses: [参与本计划]

major_holder_or_controller:
  about: A holder above some share, or the controller.
  pattern: <<figures.ratio>>以上|实际控制人
  matches: [持股5%以上的股东, 实际控制人]
  misses: [持股5%以下的股东]

share_of_capital:
  about: A ratio of the share capital, as the end of a cap.
  pattern: (?:股本总额|总股本|股份总数)[^；，%\n]{0,20}的?<<figures.ratio>>
  matches: [股本总额的1%, 总股本的百分之十]
  misses: [授予总量的20%]

declares_rule:
  about: >-
    Each rule, by the words that say it is met. A ratio in them must be the law's, which `limit_recited_for` names.
  value:
    company-bar:
      pattern: (?:不存在|未出现|未发生)[^；\n]{0,90}不得(?:实行|实施)股权激励
      matches: [公司不存在不得实行股权激励的情形]
      misses: [有下列情形的，不得实行股权激励]
    barred-person:
      pattern:
        - (?:不存在|不包[括含]|未出现|没有)[^；\n]{0,90}(?:不得|不能|不适合)(?:成为|作为|参与)[^；\n]{0,10}激励
        - 激励对象[^；\n]{0,12}符合[^；\n]{0,20}第八条
      matches: [不存在不得成为激励对象的情形, 激励对象均符合办法第八条]
      misses: [下列人员不得成为激励对象]
    excluded-role:
      pattern:
        - <<denial>>[^；\n]{0,50}独立(?:非执行)?董事
        - 不包[括含](?:本?公司)?董事、
        - 独立董事[^；\n]{0,70}<<takes_no_part>>
      matches: [激励对象不含独立董事, 不包括公司董事、高级管理人员, 独立董事不参与本计划]
      misses: [独立董事应当发表意见]
    excluded-holder:
      pattern:
        - <<denial>>[^；\n]{0,60}<<major_holder_or_controller>>
        - <<major_holder_or_controller>>[^；\n]{0,50}<<takes_no_part>>
      matches: [不包括持股5%以上的股东, 实际控制人未参与本计划]
      misses: [激励对象包括实际控制人]
    person-cap:
      pattern: (?:[未不]得?超过|未达到)[^；，\n]{0,40}<<share_of_capital>>
      matches: [每人获授均未超过股本总额的1%]
      misses: [甲获授超过股本总额的1%]
    pool-cap:
      pattern: (?:全部|所有|其他有效)[^；\n]{0,70}[未不]得?超过[^；，\n]{0,40}<<share_of_capital>>
      matches: [全部有效计划累计不超过总股本的10%]
      misses: [本计划不超过总股本的10%]
    no-assistance:
      pattern: <<no_assistance>>
      matches: [公司不为激励对象提供贷款]
      misses: [公司为激励对象提供贷款]
    price-par:
      pattern: 不得?低于[^；，\n]{0,10}(?:票面金额|面值)
      matches: [不低于股票票面金额]
      misses: [每股面值1元]
    price-floor:
      pattern: 不得?低于(?:下列|以下)价格(?:中|的|中的)?(?:较|孰|最)高[者值]
      matches: [不低于下列价格较高者]
      misses: [不低于下列价格较低者]
    no-deferral:
      pattern: <<no_deferral>>
      matches: [不得递延至下期]
      misses: [可以递延至下期]

limit_recited_for:
  about: The limit whose figure a declaration of the rule recites.
  value: {excluded-holder: major_holding, person-cap: person_cap, pool-cap: pool_cap}

share_of_a_price:
  about: The share of an average that an item of the price floor takes, in the group.
  pattern: 的(<<figures.ratio>>)
  matches: [交易均价的50%]
  misses: [交易均价10元]

contradicts_rule:
  about: Each rule, by the words that take back a declaration of it.
  value:
    excluded-holder:
      pattern: 激励对象[^；]{0,12}(?<!不)包[括含]了?(?:(?!不)[^；，]){0,30}<<major_holder_or_controller>>
      matches: [激励对象包括公司实际控制人甲]
      misses: [激励对象不包括实际控制人]

states_exception:
  about: A declaration makes its own exception.
  pattern: 除
  matches: [除甲以外]
  misses: [不包括甲]

# Financial assistance.

mentions_assistance:
  about: A sentence is worth reading for an offer or a refusal of assistance.
  pattern: 财务资助|提供[^；，\n]{0,12}(?:贷款|借款|担保)
  matches: [任何形式的财务资助, 提供无息借款]
  misses: [提供咨询]

no_assistance:
  about: The promise to give grantees no assistance.
  pattern: (?:不得?|不会|未|不存在)(?:为|向|以|对|提供)[^；\n]{0,70}(?:财务资助|贷款)
  matches: [不为激励对象提供贷款]
  misses: [为资金不足者提供贷款]

offers_assistance:
  about: The company or a shareholder gives grantees a loan or a guarantee. The group `offer` is the words to quote.
  pattern: >-
    (?:公司|股东|承诺)[^；]{0,24}?
    (?P<offer>(?:为|向)[^；，\n]{0,14}(?:激励对象|其)[^；，\n]{0,40}提供[^；，\n]{0,12}(?:贷款|借款|担保|财务资助))
  matches: [公司将为激励对象提供借款]
  misses: [公司为子公司提供担保]

negates_offer:
  about: A word before the end of an offer that makes it none.
  pattern: 不(?!足)|未|无(?!息)|否|禁止|严禁|没有
  matches: [公司不为其提供, 是否为其提供]
  misses: [资金不足, 无息借款]

# Whether a failed tranche carries forward.

carries_forward:
  about: Something is put off to a later period.
  pattern: 递延|[顺延][延期][至到](?:下|以后|后续|次年)|(?:结转|累[积计]|并入)[至到]?下一?[个期年]
  matches: [递延行权, 顺延至下一年, 结转至下期]
  misses: [相应顺延]

defers_something_else:
  about: What is put off is a tax, a payment or a day, and no tranche.
  pattern: 递延(?:所得税|收益|支付|纳税)|交易日|授予日|休假|产假|下一[^，；]{0,8}日$
  matches: [递延所得税资产, 顺延至下一个交易日]
  misses: [递延至下期解除限售]

no_deferral:
  about: Carrying forward is forbidden.
  pattern: >-
    (?:不得|不可|不能|不予|不再|不作|不做|不应|禁止|不允许|不存在|不)
    (?:[^，；\n]{0,24}[或、及和]|再|以|进行|将[^，；\n]{0,12})?(?:递延|顺延|结转)
  matches: [不得递延, 不得行权或递延至下期]
  misses: [不达标的可以递延]

allows_deferral:
  about: Carrying forward is allowed, or simply happens.
  pattern: (?:(?<![不无])(?:可以?|允许|有权)|则|自动|^)(?:申请|将[^，；]{0,12})?<<carries_forward>>
  matches: [可以递延至下期, 则顺延至下一年]
  misses: [不可递延]

any_negation:
  about: A word of refusal anywhere in a clause on carrying forward.
  pattern: 不|无|禁止
  matches: [亦无递延安排]
  misses: [递延的处理]

conditions_not_met:
  about: A sentence is about a tranche that has failed.
  pattern: 递延|未满足|未达|未成就|未完成|不达标|不能
  matches: [业绩未达目标的]
  misses: [条件成就后]

failed_tranche_lapses:
  about: A tranche that fails is cancelled, which leaves nothing to carry forward.
  pattern: (?:未达到|未满足|达不到|未成就)[^；\n]{0,70}(?:注销|作废)
  matches: [未达到目标的，由公司回购注销]
  misses: [离职的，由公司回购注销]

# The source of the shares, and what officers retain.

source_of_shares:
  about: The words after these say where the shares come from.
  pattern: (?:股票|股份)的?来源
  matches: [标的股票来源]
  misses: [资金来源]

new_issue:
  about: The shares are newly issued.
  pattern: 定向发行|定向增发|增发|发行新股|发行股份|非公开发行|向激励对象发行
  matches: [向激励对象定向发行]
  misses: [已发行的股票]

buy_back:
  about: The shares were bought back.
  pattern: 回购
  matches: [从二级市场回购]
  misses: [股东转让]

retained_share:
  about: The share that an officer keeps until the term of office ends, in the group.
  pattern: (<<figures.ratio>>)[^；%]{0,40}(?:至|到)任[期职][^；]{0,16}(?:考核|期满|届满)
  matches: [20%锁定至任期考核合格后]
  misses: [任职期间每年转让不超过25%]
