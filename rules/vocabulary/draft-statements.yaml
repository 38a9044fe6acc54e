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
        - 不得成为激励对象的人员[，均]{0,2}不得?参[与加]
      matches: [不存在不得成为激励对象的情形, 激励对象均符合办法第八条, 不得成为激励对象的人员不参与]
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
      pattern:
        - (?:不得?低于|(?:行权|授予)价格?(?:(?!公平|%|分之)[^；\n]){0,24}[为取])(?:下列|以下)价格(?:中|的|中的)?(?:较|孰|最)高[者值]
        - 不得?低于(?=公平市场价格[^；\n]{0,30}(?:下列|以下)价格(?:中|的|中的)?(?:较|孰|最)高)
      matches: [不低于下列价格较高者, 行权价格为下列价格较高者, 不低于公平市场价格的60%，该价格取以下价格的较高者]
      misses: [不低于下列价格较低者]
    no-deferral:
      pattern: <<no_deferral>>
      matches: [不得递延至下期]
      misses: [可以递延至下期]

outside_majority:
  about: A state-controlled company holds itself to a board on which outside directors have at least half the seats.
  pattern: 外部董事[^；，。\n]{0,30}(?:半数以上|过半)
  matches: [外部董事占董事会成员半数以上]
  misses: [委员会由外部董事组成]

restricted_stock:
  about: A title may cover restricted stock, since it is not of options or rights alone.
  pattern: 限制性|股权激励
  matches: [限制性股票激励计划]
  misses: [股票期权激励计划]

promised_if_central:
  about: Each rule that asks more of a central enterprise's company, by the words that promise that too.
  value:
    state-pool:
      pattern: 两个完整年度[^；。\n]{0,50}(?:不超过|未超过|以内)
      matches: [两个完整年度内累计授予不超过股本总额的3%]
      misses: [两个完整年度的业绩]
    state-price:
      pattern: 低于每股净资产
      matches: [公平市场价格低于每股净资产的]
      misses: [每股净资产为5元]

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

# Whether a clause allows what the law forbids outright.

carries_on_a_list:
  about: A phrase adds to the things that the last one allowed or forbade.
  pattern: ^(?:[也亦]?包括|包含|含|以及|及|或|如(?![果激公有需])|例如)
  matches: [包括为其贷款提供担保]
  misses: [但可以提供担保]

denies_a_ban:
  about: The words before an act deny that it is forbidden.
  pattern: (?:并非|不是|并不|不意味着?|不视为|不代表)(?:绝对|一律|完全)?(?:不得|不能|不可以?|禁止)[^，；]{0,30}$|(?:不会?|并未|未)(?:禁止|排除|限制|反对|拒绝)[^，；]{0,30}$
  matches: [并非不得, 本计划不禁止公司]
  misses: [公司不得]

plain_refusal:
  about: The words before an act refuse it with no modal.
  pattern: (?:不(?![足达合满符低少高超同]|能[^，]{0,8}的)|[未无](?![达满完成能息偿解行归法力论])|杜绝)[^，；]{0,50}$
  matches: [公司不以任何方式, 亦无]
  misses: [资金不足的由公司, 未达标部分]

only_asks:
  about: The words before an act ask whether it is done, as an adviser's opinion must.
  pattern: (?:是否|有无)[^，；]{0,50}$
  matches: [核查公司是否为激励对象]
  misses: [公司为激励对象]

refused_afterwards:
  about: The next phrase refuses all that this one lists.
  pattern: ，[^，；]{0,8}(?:均|一律|一概|都)[^，；]{0,4}不(?:予|会|得)?(?:提供|给予|允许|准许|安排)
  matches: [，公司均承诺不予提供]
  misses: [，公司均可提供]

hedges_a_ban:
  about: The words before an act forbid it only as a rule, which leaves room for exceptions.
  pattern: (?:原则上|一般|通常)[^，；]{0,30}$
  matches: [原则上不得]
  misses: [一律不得]

exception_after:
  about: An exception that follows a ban.
  pattern: (?<=[，（])(?:但是?)?[^，（）]{0,40}(?:除外|不在此限|不受此限)|(?<=，)除非[^，]{2,40}
  matches: [不得递延，但经董事会同意的除外]
  misses: [不得递延，由公司注销]

exception_before:
  about: An exception that comes straight before a ban.
  pattern: (?<![解扣剔免排废])(?:除非[^，]{2,30}|除[^，]{0,30}(?:同意|批准|决定|认定|困难|特殊)[^，]{0,12}外|[非未]经[^，]{2,20}(?:同意|批准))(?=，?[^，]{0,50}$)
  matches: [除董事会另行批准外，不得递延, 未经董事会同意不得递延]
  misses: [除上述情形外，不得递延]

defers_to_the_law:
  about: An exception is only for what the law itself provides, or for a change in the shares.
  pattern: 法律|法规|证监会|交易所|监管|转增|派息
  matches: [法律法规另有规定的除外]
  misses: [董事会同意的除外]

# Financial assistance.

loan:
  about: A loan, and not a rate of interest that is named after one.
  pattern: '[贷借]款(?!基准|利率|利息|市场)'
  matches: [无息借款]
  misses: [同期贷款利率]

assists:
  about: Someone lends, guarantees, advances or subsidises money.
  pattern:
    - (?:提供|给予)(?:(?!不|用于|转让)[^；，。\n]){0,16}?(?:<<loan>>|担保|资助|(?:资金|融资|财务)支持|增信|(?:责任|信用)保证|(?:购股|认购)补贴)
    - (?:发放|安排|申请|获得)(?:不超过[^；，。\n]{0,12}|[^；，。\n不]){0,8}?<<loan>>
    - 财务资助|垫[付资款缴支]|代为?[垫付]|贴息|出借|借[给予]|向公司借[款支]|承担连带(?:保证|担保)|(?:[贷借]款|融资)[^；，。\n]{0,6}承担[^；，。\n]{0,4}利息|(?:余款|认购款|购股款)[^；。\n]{0,20}(?:分期(?:扣|缴|支付)|缓[缴交])
    - (?:认购|购股|行权|出资)[^；，。\n]{0,8}(?:款项?|资金)[^；，。\n]{0,8}由公司[^；，。\n]{0,6}(?:承担|支付|补贴|提供|解决)
  matches: [提供担保, 申请借款, 申请不超过行权款30%的无息借款, 先行垫付, 认购款由公司承担]
  misses: [提供咨询, 代扣代缴, 申请归属前不得用于担保]

assists_in_something_else:
  about: Such words are about a tax, a subsidiary's debts, or what a grantee does with the award.
  pattern:
    - (?:垫[付缴]|代为?[垫付])[^；，。]{0,12}税[费款]?|税[^；，。]{0,12}(?:垫[付缴]|代为?[垫付])
    - (?:为|向|对)[^；，。]{0,6}(?:子公司|他人|第三[方人]|关联方|外)提供[^；，。]{0,6}(?:担保|借款|财务资助)
    - (?:转让|质押|抵押|违规)[^；，。]{0,8}(?:提供担保|出借)
  matches: [代付个人所得税, 为子公司提供担保, 不得转让或提供担保]
  misses: [为激励对象提供担保]

company_and_grantees:
  about: A clause names the company or a shareholder, and the grantees or what they must pay.
  pattern: ^(?=.*(?:公司|股东|实际控制人))(?=.*(?:激励对象|员工|认购|购股|缴款|行权[资款价]|出资|[为向]其|其(?:工资|薪|奖金)))(?!.*(?:银行|金融机构|券商|证券公司)(?:可以?|将)?(?:为|向|申请|提供)(?!.*(?:担保|贴息|保证)))
  matches: [公司将为激励对象提供借款]
  misses: [激励对象可向银行申请贷款，与公司无关]

no_assistance:
  about: The promise to give grantees no assistance.
  pattern: (?:不得?|不会|未|不存在)(?:为|向|以|对|提供)[^；\n]{0,70}(?:财务资助|贷款)|(?:财务资助|贷款)<<refused_afterwards>>
  matches: [不为激励对象提供贷款, 无论何种财务资助，公司一律不提供]
  misses: [为资金不足者提供贷款]

# Whether a failed tranche carries forward.

later_period:
  about: A period or a year after the one in hand.
  pattern: (?:下一?|以后|后续|之后|其后|次|后一|最后一|第[二三四五])个?(?:各|的|任一|任何)?(?:考核|会计|解除限售|解锁|行权|归属)?[期年批]
  matches: [下一个行权期, 以后年度, 次年]
  misses: [下一个交易日]

defers:
  about: A tranche is put off to a later period, or made up in one.
  pattern:
    - 递延
    - (?:[顺延][延期后迟]|推迟|结转|累[积计加]|并入|转入|计入|滚[动存入]|留[待存至到]|保留|转[至到])[至到入]?<<later_period>>
    - (?:顺延|延期|延后|推迟)(?:一年|一期|12个月)?再?(?:考核|解除限售|解锁|行权|归属)|(?:顺延|延期|延后)(?:一年|一期|12个月)|宽限期[^，；。\n]{0,6}(?:达标|达到|完成业绩)
    - (?:在|于|待)<<later_period>>[^，；。\n]{0,12}(?:达标|达成|达到|成就|满足|完成)[^，；。\n]{0,8}[时后]再?(?:予以|申请|办理)?(?:解除限售|解锁|行权|归属)
    - (?:补充?|追溯|追补|补足|恢复|补办)(?:解除限售|解锁|行权|归属)
    - (?:在|于|与|待|随)<<later_period>>[^，；。\n]{0,24}(?:一并|一同|合并|补[足回]|再次|重新|再行)
  matches: [递延行权, 留待下一年, 延期一年解锁, 补充归属, 待下一年达标后解锁, 与下一期一并考核]
  misses: [相应顺延, 顺延至下一个交易日]

defers_something_else:
  about: What is put off is a tax, a payment or a day, and no tranche.
  pattern: 递延(?:所得税|收益|支付|纳税)|交易日|授予日|减持|短线|窗口期|休假|产假|下一[^，；]{0,8}日$
  matches: [递延所得税资产, 顺延至下一个交易日]
  misses: [递延至下期解除限售]

no_deferral:
  about: Carrying forward is forbidden.
  pattern: >-
    (?:不得|不可|不能|不予|不再|不作|不做|不应|禁止|不允许|不存在|不)
    (?:[^，；\n]{0,24}[或、及和]|再|以|进行|将[^，；\n]{0,12})?(?:递延|顺延|结转)
  matches: [不得递延, 不得行权或递延至下期]
  misses: [不达标的可以递延]

conditions_not_met:
  about: A sentence is about a tranche that has failed.
  pattern: 递延|未能?(?:满足|达|成就|完成|实现|通过|解除限售|解锁|归属)|[不没]有?(?:达|能|合格|满足|符合)|达不到|低于|差额|未获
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
  pattern: (<<figures.ratio>>)[^；%]{0,40}(?:至|到)(?:其|[^；，%]{0,24}(?:的|所属))?任[期职][^；]{0,16}(?:考核|期满|届满|满后)
  matches: [20%延长锁定至其任期满后, 20%留至限制期满后的任期考核合格, 20%锁定至任期考核合格后]
  misses: [任职期间每年转让不超过25%]
