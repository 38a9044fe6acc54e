# The bodies, acts and things that clauses speak of, each with its synonyms. A clause includes one as <<name>>.

# Bodies.

shareholders:
  about: The shareholders' meeting.
  pattern: 股东（?大?）?会
  matches: [股东会, 股东大会, 股东（大）会]
  misses: [控股股东]

board:
  about: The board itself, and not its committee or its secretary.
  pattern: 董事[会局](?!(?:下设的?)?(?:薪酬|提名)|秘书|办公室)
  matches: [董事会, 董事局]
  misses: [董事会薪酬与考核委员会, 董事会秘书]

committee:
  about: The board's pay committee.
  pattern: 薪酬[与和及、]?(?:考核|提名|绩效)?(?:与考核)?委员会|考核委员会|提名委员会|薪委会
  matches: [薪酬与考核委员会, 提名与薪酬委员会, 绩效考核委员会, 提名委员会, 薪委会]
  misses: [审计委员会]

overseer:
  about: A body to which the law, at one date or another, gives the review of a plan and its grantees.
  pattern: <<committee>>|监事会|独立(?:非执行)?董事
  matches: [薪酬委员会, 监事会, 独立董事专门会议]
  misses: [董事会]

counsel:
  about: Outside lawyers.
  pattern: (?<!公司)律师|律师事务所|律所
  matches: [律师, 公司律师事务所, 律所]
  misses: [法务部]

management:
  about: An officer or a department, to which the law gives no decision on a plan.
  pattern: 董事长|总经理|总裁|管理层|经营层|董事会(?:秘书|办公室)|(?:法务|法律事务|人力资源|人事|证券事务|证券|财务|内审|审计)部|法务人员|内部法律顾问
  matches: [董事长, 总经理办公会, 总裁, 管理层, 经营层, 董事会秘书, 法务部门, 法务人员, 内部法律顾问]
  misses: [董事会]

state_authority:
  about: A state-asset authority.
  pattern: 国资委|国资监管|国有资产(?:监督)?管理|履行出资人职责
  matches: [市国资委, 国资监管机构, 国有资产监督管理委员会, 履行出资人职责的机构]
  misses: [证监会]

# Things.

plan:
  about: The plan.
  pattern: 计划|激励方案|股权激励|草案
  matches: [本计划, 激励方案, 股权激励, 草案]
  misses: [回购方案]

award:
  about: What a plan awards.
  pattern: 股票|期权|权益|增值权
  matches: [限制性股票, 期权, 权益, 增值权]
  misses: [资金]

price:
  about: The price that a grantee pays.
  pattern: (?:授予|行权)[/或和及、]?(?:授予|行权)?价
  matches: [授予价格, 授予/行权价格]
  misses: [回购价格]

report:
  about: A report that opens a blackout.
  pattern: (?:年度|季度|定期|中期)报告|[年季]报|业绩[预快]
  matches: [半年度报告, 季报, 业绩快报]
  misses: [审计报告]

these_cases:
  about: The cases in a list that follows.
  pattern: (?:下列|下述|以下|如下)[^；：]{0,24}(?:情[形况]|人员)|情[形况](?:之一)?的?：|不[得能]成为[^；：]{0,12}：
  matches: [下列任一情形, 不得实行的情形：, 不得成为激励对象：]
  misses: [上述情形]

these_periods:
  about: The periods in a list that follows.
  pattern: (?:下列|下述|以下|如下)[^；：，]{0,6}(?:期间|区间|时间|期限|窗口期)|(?:期间|窗口期)[^；：，]{0,6}：
  matches: [下列期间, 窗口期包括：]
  misses: [上述期间]

one_person:
  about: Any one grantee.
  pattern: (?:任[何意]?一[名位个]?|任何|单[个一名位]|每一?[名位个])激励对象|激励对象(?:获授的)?个人
  matches: [任何一名激励对象, 任何激励对象, 单个激励对象, 每位激励对象, 激励对象个人]
  misses: [全部激励对象]

and_all_plans:
  about: A sentence turns to all the company's plans together.
  pattern: '[，且]本?(?:公司)?在?(?:全部|所有)'
  matches: [，公司全部有效计划]
  misses: [通过全部有效计划]

start_of_grant_time:
  about: The event from which the time for the grant runs.
  pattern: <<shareholders>>[^；，]{0,24}?(?:通过|批准)|计划生效|(?:授予|授权|获授|授出)(?:权益)?的?条件[^；，]{0,4}?(?:成就|达成|满足)
  matches: [股东会审议通过, 本计划生效, 获授权益条件成就]
  misses: [董事会审议通过, 归属条件成就]

within_a_time:
  about: The words that make a length of time a deadline.
  pattern: '[日天周月年半][之以]?内|(?:超过|[晚迟]于|[最至][迟晚长]|期限为)[^，；]{0,24}[日天周月年]|[日天周月年]为限'
  matches: [60日内, 一年半以内, 不得晚于通过后90天, 以两年为限]
  misses: [12个月后]

at_most:
  about: The words that make a proportion a cap.
  pattern: (?:[未不]得?|未曾|没有|不[会能应可])(?:超[过出]|[高多大]于)|为限|上限|以内|最[高多]|至多
  matches: [不得超过, 以10%为限, 上限为, 10%以内, 最高, 至多]
  misses: [超过]

# Acts.

decide:
  about: A body takes a decision, or has a matter put to it.
  pattern: 审议|审批|决定|批准|同意|表决|决议|(?:提交|提请|报请?|经)(?:公司)?<<shareholders>>(?!备案|[通报]?报告)
  matches: [审议, 审批, 决定, 批准, 同意, 表决, 作出决议, 提交股东会]
  misses: [报股东会备案]

opine:
  about: An opinion is given.
  pattern: (?:发表|出具)[^，；、]{0,6}意见
  matches: [发表明确意见, 出具法律意见书]
  misses: [听取公示意见]

release:
  about: An award is unlocked, vests or is exercised.
  pattern: 解除限售|解锁|归属|行权|行使
  matches: [解除限售, 解锁, 归属, 行权, 行使]
  misses: [授予]

keep_award:
  about: An award, or the plan, goes on as if nothing had happened.
  pattern:
    - (?:继续|正常|照常|加速|提前|仍)(?:予以|办理|申请)?(?:<<release>>|有效|实施|执行|持有|保留)
    - 按照?[^，；]{0,24}(?:程序|安排)(?:继续)?(?:进行|执行|办理|<<release>>)(?![^，；]{0,4}<<cancel>>)
    - (?:(?<=可)|(?<=可以)|(?<=有权))(?<![的到再]可)[^，；取终停未不返退追]{0,16}?<<release>>(?![日期条数比价份处额股所资])
    - 不受影响|保持不变|不[作做]变更
  matches: [继续归属, 仍按原定程序解除限售, 可在一年内行权, 不受影响]
  misses: [不得行权, 可行权日]

already_released:
  about: A phrase on what an event leaves alone, such as what has been released already, or the other grantees.
  pattern: (?:已经?(?:获准|达到|达成|满足|符合|获得|可|办理|完成)?可?<<release>>|可申请行权的|其[他余][^，；]{0,8}激励对象|(?<![未不])(?:满足[^，；]{0,12}条件|获准<<release>>)但)[^，；]*
  matches: [已归属的股票继续有效]
  misses: [已获授但尚未归属的股票]

cancel:
  about: An award is bought back, cancelled or void.
  pattern: 回购|购回|注销|作废|失效
  matches: [回购, 购回, 注销, 作废, 失效]
  misses: [归属]

change:
  about: The plan is changed.
  pattern: 变更|修改|修订
  matches: [变更, 修改, 修订]
  misses: [终止]

involve:
  about: A change has some feature or effect.
  pattern: 包[括含]|含有|存在|导致|出现|涉及|造成|具?有(?=下列|以下|如下|下述)
  matches: [包括, 含有, 存在, 导致, 出现, 涉及, 造成, 有下列情形]
  misses: [有权]

regulator_finds:
  about: The last item of a list of bars, which leaves others to the CSRC. Its finding that a person is unsuitable is another item.
  pattern: (?:证监会|证券监督管理委员会)[^；]{0,16}?认定(?![^；]{0,6}不适[当合])
  matches: [证监会认定的其他情形, 证券监督管理委员会认定不得实行]
  misses: [被证监会认定为不适当人选]

once_approved:
  about: The words that place a change or an ending after the shareholders' approval.
  pattern:
    - <<shareholders>>(?:审议)?(?:通过|批准)?[^，；]{0,16}?后(?=，?[^，；]{0,16}(?:<<change>>|终止))
    - 已经?(?:通过|经|获得?|由)?(?:公司)?<<shareholders>>(?:审议|通过|批准)+的
  matches: [股东会通过本计划之后变更, 已通过股东会审议的]
  misses: [股东会通过之前变更]

not_yet_approved:
  about: The words that place a change or an ending before it.
  pattern: <<shareholders>>(?:审议)?(?:通过|批准)?[^，；]{0,16}?(?<!提)前(?=，?[^，；]{0,16}(?:<<change>>|终止))
  matches: [股东会审议之前拟终止]
  misses: [股东会通过之后变更]

lawful_adjustment:
  about: A phrase on the adjustment for a dividend or a change in the shares, which is no change to the plan.
  pattern: '[^，；（]*(?:转增|派息|除权|股票红利|配股|分红)[^；）]*'
  matches: [因派息而下调价格的除外]
  misses: [因股价下跌而下调价格]
