# The exchange's self-check form (自查表). Its questions are known by their words, since their numbers differ by board.

answers:
  about: What an answer can be.
  value:
    "yes": {pattern: ^是$, matches: [是], misses: [是否]}
    "no": {pattern: ^否$, matches: [否], misses: [否定]}
    not-applicable: {pattern: ^不适用$, matches: [不适用], misses: [不适用于]}

answer:
  about: An answer among the words of the questions.
  pattern: (?<![/（])(?:(?<![是会能与])(?<!是\n)否(?!\n?[定则决/])|(?<![如若但])是(?!\n?[否/，指])|不适用(?![于）]))
  matches: [是否包括独立董事否, 是否建立考核办法是]
  misses: [是否被出具否定意见, 如是，是否说明, （是/否/不适用）]

tick:
  about: A cell that only ticks its column.
  pattern: ^[√✓✔☑■]$
  matches: [√]
  misses: [×]

item_number:
  about: The number that opens a question.
  pattern: (?m:^)\ ?(?:\d{1,2}(?![\d%个年家日])|（\d{1,2}）)[、.]?\n?
  matches: [15全部计划, （2）目的]
  misses: [12个月, 50%]

follow_up:
  about: The second half of a double question.
  pattern: '[，；？]?[如若]是[，。]?.*|，是否.*说明.*'
  matches: [，如是，是否说明必要性]
  misses: [是否包括外籍员工]

denial:
  about: The question is put in the negative, so that 是 denies the thing.
  pattern: (?:[未不]|没有)曾?(?:被|为激励|向激励|因|存在|出现|发生|包[括含]|具有|超[过出]|[少低早高短多]于)
  matches: [是否未超过, 是否不存在]
  misses: [出现过未按章程分配, 是否存在不适宜的情形, 不得担任董事]

of_disclosure:
  about: The item asks whether the draft or the opinion deals with a matter, and not how the matter stands.
  pattern: 的说明|逐条说明|应当披露|作出说明
  matches: [是否超过20%及其计算方法的说明]
  misses: [是否说明设定指标的合理性]

faults:
  about: The questions that ask after something that the law bars or limits.
  value:
    audit: {pattern: '财务会计报告.*否定意见', matches: [财务会计报告是否被出具否定意见], misses: [财务报告内部控制被出具否定意见]}
    control: {pattern: '内部控制.*否定意见', matches: [内部控制被出具否定意见], misses: [内部控制制度]}
    dividend: {pattern: '未按.*利润分配', matches: [出现过未按章程进行利润分配], misses: [实施利润分配时的调整方法]}
    assistance: {pattern: '提供.*财务资助', matches: [是否提供贷款及其他财务资助], misses: [财务顾问]}
    holders: {pattern: '包[括含].*5%以上', matches: [是否包括持股5%以上的股东], misses: [激励对象为持股5%以上股东的]}
    barred_posts: {pattern: '包[括含](?:公司)?(?:独立董事|监事)', matches: [是否包括独立董事、监事], misses: [独立董事是否发表意见]}
    unsuitable: {pattern: 不适当人选, matches: [被认定为不适当人选], misses: [不适宜成为激励对象]}
    penalised: {pattern: 行政处罚, matches: [被行政处罚], misses: [行政法规]}
    pool: {pattern: '(?:全部|所有)在?有效期内.*总数.*超[过出]', matches: [全部在有效期内的计划的股票总数是否超过20%], misses: [有效期是否超过10年]}
    person: {pattern: '(?:单一|单个|任何一名)激励对象.*超[过出]', matches: [单一激励对象获授股票是否超过1%], misses: [激励对象预留权益是否超过20%]}
    reserve: {pattern: '预留.*超[过出]', matches: [预留比例是否未超过20%], misses: [是否设置预留]}
    term: {pattern: '有效期(?!内).*超[过出]', matches: [有效期是否未超过10年], misses: [有效期内的股票是否超过20%]}
    peers: {pattern: '对[照标](?:公司|企业).*少于', matches: [对照公司是否不少于3家], misses: [对照依据]}
    first_lock: {pattern: '间隔.*[少短低]于', matches: [授予日与首次归属日的间隔是否少于1年], misses: [时限是否少于12个月]}
    length: {pattern: '时限.*[少短低]于', matches: [每期时限是否未少于12个月], misses: [间隔是否少于1年]}
    share: {pattern: '[各每]期.*比例.*超[过出]', matches: [各期归属比例是否未超过50%], misses: [预留比例是否未超过20%]}
    overlap: {pattern: '起算日.*早于', matches: [后一期的起算日是否不早于前一期的届满日], misses: [起算日]}

duties:
  about: The questions that ask after something that the law requires.
  value:
    officers_listed: {pattern: '激励对象为董事.*列明', matches: [激励对象为董事的，是否已列明其姓名], misses: [是否列明目的]}
    officers_targets: {pattern: '激励对象为董事.*设立.*指标', matches: [激励对象为董事的，是否设立绩效考核指标], misses: [是否建立考核体系]}
    complete: {pattern: '事项是否完整', matches: [所规定事项是否完整], misses: [专业意见是否完整]}
    adviser: {pattern: '财务顾问.*意见是否完整', matches: [独立财务顾问的专业意见是否完整], misses: [是否聘请律师事务所]}
    recusal: {pattern: '董事是否.*回避', matches: [关联董事是否回避表决], misses: [关联股东是否拟回避表决]}

instruments:
  about: The instrument that a question on the schedule is about. The first that matches counts.
  value:
    option: {pattern: 期权|行权, matches: [每期行权时限], misses: [每期解除限售时限]}
    restricted-2: {pattern: 二类|归属, matches: [各期归属比例], misses: [各期解除限售比例]}
    restricted-1: {pattern: 解除限售|解锁, matches: [首次解除限售日], misses: [首次归属日]}

also_asks:
  about: Those whom a question may take in beside its main subject.
  value:
    foreigners: {pattern: 外籍, matches: [以及外籍员工], misses: [实际控制人]}
    supervisors: {pattern: 监事, matches: [独立董事、监事], misses: [独立董事]}

adviser:
  about: The adviser that the head of the form names. The first group is there if it names none.
  pattern: 独立财务顾问(?:（如有）)?：(?:(?P<none>无|不适用|未聘请|否)(?!锡)|[^\n：]{2,24}?(?:公司|证券|咨询))
  matches: [独立财务顾问：无, 独立财务顾问（如有）：甲证券股份有限公司]
  misses: [聘请独立财务顾问核查]
