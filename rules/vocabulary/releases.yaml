# What sentences say of the schedule. checker/reading/schedule_words/ reads them, a clause at a time.
# ◇ stands for the figure whose meaning is asked, or for a whole list such as 12个月、24个月.

release:
  about: An award becomes the grantee's, in the words of any instrument.
  pattern: (?:解除限售|解除锁定|解锁|解禁|行权|归属|行使|上市流通)(?!价|条件|于(?:上市|母|公司)|上市公司|资金|表决|职权)
  matches: [申请解除限售, 可行权日]
  misses: [行权价格, 归属于上市公司股东的净利润]

is_released:
  about: A release that takes place, and not one that is denied or only describes the shares.
  pattern: (?<![未已])(?<!不得|不能|未能|不可|不予)<<release>>
  matches: [即可解除限售]
  misses: [尚未解除限售的股票, 不得行权]

lock_up:
  about: The time in which nothing is released.
  pattern: (?:(?<!解除)(?:限售|锁定)|等待|(?<!竞业|交易|买卖|窗口|转让|减持|授予)限制)(?:期[限间]?|时[间限长])
  matches: [限售期, 等待时间]
  misses: [第一个解除限售期, 竞业限制期]

period:
  about: The time in which one tranche is released.
  pattern: (?:解除限售|解锁|行权|归属)(?:窗口期?|有效期|期[限间]?|时[间限])
  matches: [行权期, 解除限售时间]
  misses: [等待期]

term:
  about: The life of the plan.
  pattern: 有效期限?(?![内间])|存续期[限间]?(?!内)|(?:计划|实施)的?(?:期限|周期)
  matches: [计划的存续期, 实施期限]
  misses: [在有效期内]

on_the_schedule:
  about: A sentence is worth reading for the schedule.
  pattern: 限售|锁定|等待|解锁|解禁|行权|归属|行使|流通|禁售|限制期|有效|存续|计划的?(?:期限|周期)|实施期限|为期|重叠|[每各]一?期|起算|所列期限|述期限|所称
  matches: [锁定半年, 十年内有效]
  misses: [授予价格为5元]

joins_a_list:
  about: All that stands between two figures of one list.
  pattern: 后?(?:[、和及与/：]|以及)
  matches: [后、, 以及]
  misses: [至]

ends_a_subject:
  about: After this, a clause may turn to another instrument.
  pattern: ，|个月、(?!\d)
  matches: [限售期为12个月、期权的等待期]
  misses: [12个月、24个月]

granting:
  about: An act from which a schedule may be counted.
  pattern: 授予|授权|授出|获授|登记|上市(?!公司|流通)|过户|通过|批准|公告|公布|生效
  matches: [授权日, 股东会通过]
  misses: [上市公司, 离职]

from_a_grant:
  about: The words before a length count it from such an act.
  pattern: <<granting>>[^，◇]{0,14}?(?:起算?|后|开始)(?:计算)?，?(?:的|第|满|经过|至少|不少于|未满|不满|不足|届满){0,2}
  matches: [自授予之日起满, 登记完成后的]
  misses: [离职之日起]

meaning_of_length:
  about: What a length of time is the length of. The first that fits wins.
  value:
    not_of_the_schedule:
      pattern:
        - (?:最近|过去|(?<![提此])前的?|每(?=◇内?[^，]{0,6}(?:考核|转让))|推迟|延[后迟]|顺延|计入|[/按])◇
        - (?:离职|离任|辞职|退休|身故|死亡|减持|买入|卖出|发生|解除劳动|解除合同|终止|届满离任)[^，]{0,14}(?:起|后)的?满?◇(?!后?[^，]{0,6}提前)
        - (?:额外|追加|自愿|继续|另行|再行?|延长|增加)(?:设置的?)?(?:限售|锁定|禁售)[^，]{0,30}◇|◇的?(?:额外|追加|自愿)
        - (?:(?<!可)(?<!首次)<<release>>|<<lock_up>>届?满)(?:完成|完毕|登记)?(?:之?日起?|之?后|起)(?:的首个交易日起)?的?满?◇(?!内分|.*[下后]一[期批])
        - (?<![可未])(?<!首次)<<release>>(?:登记)?(?:完成)?(?:之?日起|之?后|所[得获]|取得|获得)[^◇]{0,30}(?:锁定|限售|禁售)[^，]{0,12}◇
        - (?:任职|服务|工作|在职|入职|旷工|缺勤|[休请病]假)[^，]{0,6}◇(?![^◇]{0,8}即可)
        - ◇的?<<lock_up>>内.*届满之日起|◇.*(?:利率|利息)|(?:利率|利息).*◇
        - ◇(?:[之以]?内，?[^，]{0,16}(?:再次审议|确定|明确|授出|召开|公告|披露)|[^，]{0,4}未明确)
      matches: [最近◇内, 不满◇的按活期利率计息, 自归属之日起锁定◇, 任职满◇方可归属, 离职之日起◇内, 额外锁定◇, 限售期届满之日起◇内不转让, ◇内不得再次审议]
      misses: [授予之日起◇后行权, 提前◇行权, 限售期满◇后]
    close:
      pattern: (?:至|到)[^，至]{0,30}◇(?:[之以]?内|的?最后|当?日?止|届?满|$|，)
      matches: [起至授予之日起◇内]
      misses: [满◇后]
    span:
      pattern: (?:未来|随后|其后|此后|之后|后)的?◇内，?[^，]{0,12}分(?:<<figures.number>>[个期次批]|[期次批])
      matches: [在未来◇内分三期行权]
      misses: [满◇后分三期行权]
    term:
      pattern:
        - (?<![权每各期])<<term>>(?:(?!<<lock_up>>|<<period>>|分别|延)[^◇]){0,90}?(?:为|是|：|共计?|超过|最长|至多|起)◇(?![后内]|的?(?:限售|等待|锁定))
        - 计划[^，]{0,24}(?:◇[之以]?内(?:持续)?有效|(?:为期|存续|实施)◇)
        - 之日止，最长不?得?(?:超过|为)◇
        - <<term>>[^◇]{0,90}(?:以◇为限|，(?:合计|共计?)为?◇)
      matches: [有效期以◇为限, 本计划的存续期为◇, 本计划自授予之日起◇内有效, 至全部归属之日止，最长不超过◇]
      misses: [有效期内每◇, 每期的行权有效期为◇]
    period:
      pattern:
        - (?:[每各]一?[个期批次]?|第<<figures.number>>[个期批]|最后一[个期]|末期)[^，]{0,10}(?:<<period>>|时限|期限|窗口期)(?:的(?:时[间长限]|期限|长度))?(?:均|各|分别)?(?:为|是|：|不得?少于|不得?短于|不得?超过|缩短[为至]|仅有?|持续)◇(?!后)
        - (?:相邻|[各两每前])[^，]{0,14}[期次批][^，]{0,10}(?:间隔|相隔)[^，\d]{0,8}◇
        - 每隔?满?◇[^，]{0,4}<<release>>|<<period>>[^◇]{0,30}(?:为期|持续)◇|[前上]一[期批][^，]{0,16}◇之?后.*[下后]一[期批]
        - ^(?!.*(?:离职|退休|身故|死亡|终止|继承)).*(?<!累计)<<period>>(?:均|分别)?(?:为|是)◇(?!后|[^，]{0,4}[起至到])
      matches: [解除限售时间为◇, 每期的时限不少于◇, 每个行权期为◇, 相邻两期之间间隔◇, 每◇解锁一次]
      misses: [等待期为◇]
    lock:
      pattern:
        - <<lock_up>>(?![内满届后结])[^，]{0,44}(?:为|是|：|指|共计?|至少|不得?[少低短]于|缩短[为至]|调整[为至]|即|满|起|后|仅)的?◇
        - <<lock_up>>(?:届?满|达到?|仅)?◇
        - <<lock_up>>[^◇]{0,70}，(?:均|分别|依次|期限|时长|时间|预留(?:授予)?部分|第.类激励对象)?(?:为|共计?)[^，]{0,24}◇|(?:<<lock_up>>[：指][^◇]{0,70}|禁售期为[^，]{0,8})<<from_a_grant>>◇
        - ◇(?:[之以]?内|的?期间|的?时间)?(?:为|是|作为|系|属于?|的|设为)?(?:[^，]{0,8}的)?<<lock_up>>(?![限间]?内)
        - (?<!解除)(?:锁定|限售|等待)满?◇|◇[之以]?内(?:予以|被|全部)?(?:锁定|限售)
        - (?:未满|不满|不足|未达|不到)◇[^◇]{0,16}不(?:得|能|可|予)[^，]{0,8}<<release>>
        - <<from_a_grant>>◇[之以]?内[^◇]{0,16}(?:不(?:得|能|可|予)|即可)(?:申请|办理|进行)?<<release>>
        - <<from_a_grant>>(?<!不满|未满|不足)◇(?![之以]?内|以上)[^◇]{0,40}<<is_released>>
        - (?:(?<![不未])满|经过)◇(?:之?后|以后|时|之日|的?，?[^，]{0,12}[可即便就])[^◇]{0,40}?<<is_released>>
        - <<granting>>(?:完成|完毕)?之?日?◇之?后[^◇]{0,40}<<is_released>>
        - (?:首次|首个|第一[个次期]|最早|开始)[^，]{0,10}<<release>>[^◇]{0,24}(?:间隔|相隔|相距)[^，]{0,10}◇
        - <<release>>[^◇]{0,20}<<from_a_grant>>◇(?![之以]?内|以上)
      matches:
        - 限售期为自登记之日起◇
        - 等待期◇
        - 适用不同的等待期，均自授予日起计算，分别为◇
        - ◇为锁定期
        - 锁定◇
        - 不足◇不得行权
        - 授予日起◇内不得归属
        - 自授予日起◇，开始行权
        - 持有满◇的，可以解锁
        - 登记完成◇后即可解锁
        - 授予日与首次可行权日的间隔不少于◇
        - 首个可行权日为授予后第◇
      misses: [在等待期内，◇, 授予后◇内完成登记]
    something_else:
      pattern:
        - ◇(?:以上)?的?(?:任职|服务|工作|司龄|工龄)|(?:任职|服务|工作|司龄|工龄|入职|在职|休假|病假|请假|缺勤|脱产|离岗)[^，]{0,12}◇
        - ◇(?:[之以]?内|[之以]?前)(?![^，]{0,6}(?:即可|可以?(?:申请|开始)?<<release>>|分))(?<!授予之日起◇内)(?<!获授之日起◇内)(?<!完成之日起◇内)|◇[之以]?内(?!不得(?:转让|出售)|[^，]{0,6}(?:即可|<<release>>))
        - ◇(?:后|的)[^，]{0,10}(?:失效|作废|注销)|(?:超过|逾期?|连续|(?:披露|公告)[^，]{0,4}后的?第?)◇|◇的?<<period>>|◇期?(?:定期|银行)?(?:存款|国债|贷款|LPR)
      matches: [须满足◇以上的任职期限, ◇内完成行权, ◇后权益失效]
      misses: [◇内即可行权]

may_follow_release:
  about: A lock-up names no waiting period and no release after it, so it may be one that follows the release.
  pattern: ^(?!.*等待)(?!.*<<release>>)
  matches: [锁定期为◇]
  misses: [等待期为◇, 锁定◇后解锁]

heading_of_later_lock_up:
  about: A heading over the limits on selling what has been released, and over nothing else.
  pattern: ^(?!.*(?:有效期|等待期|解除限售|解锁|归属安排)).*(?:禁售|额外限售|额外锁定)
  matches: [四、禁售期]
  misses: [有效期、等待期和禁售期]

between_nth_months:
  about: A period is given by the numbers of its first and its last month.
  pattern: 第<<figures.number>>个月(?!之?[后满])[^，]{0,20}第◇
  matches: [第13个月起至第◇止]
  misses: [第12个月后至第◇止]

in_so_many_periods:
  about: The number of periods, which is the group.
  pattern: 分(<<figures.number>>)[个期次批]
  matches: [分三期]
  misses: [分批次]

# The day from which a lock-up runs.

starting_day:
  about: The words that name a day to count from.
  pattern: (?:(?![自从])[^，：]){0,24}<<granting>>[^，\d自从]{0,10}?(?:起|后)(?=[^，]{0,12}$|(?:计算|算)?，(?:均|分别|依次|期限)?(?:为|满|经过)$)
  matches: [自授予登记完成之日起满, 自授予日起计算，分别为]
  misses: [股东会通过后，期权的等待期为]

counted_from_afterwards:
  about: The same, where they follow the length.
  pattern: ^，(?:均|各)?[自从][^，]{0,30}(?:起|开始)计?算
  matches: [，自授予之日起计算]
  misses: [，自筹资金]

sets_the_starting_day:
  about: A clause with no length of time says from which day the periods run. That day is the group.
  pattern: >-
    ^(?!.*(?:有效期|存续|授予价格|利息))(?=.*(?:<<lock_up>>|各期|起算日|上[表述][^，]{0,6}期限|所称))
    .*?((?:[自从](?=[^，]{2,30}(?:起|开始)计?算)|起算日[均都]?[为是]|以(?=[^，]{2,30}为(?:准|起算)))[^，]{0,24}<<granting>>[^，]{0,12})
  matches: [各期的起算日均为股东会通过之日, 限售期自登记完成之日起计算]
  misses: [有效期自股东会通过之日起计算]

origins:
  about: The days from which a lock-up is counted. The first that fits wins.
  value:
    approval:
      pattern: (?:股东大?会|董事会)[^，]{0,16}(?:通过|批准|决议)(?![^，]{0,12}(?:授予|授权|登记))|计划生效
      matches: [股东会审议通过本计划之日起]
      misses: [董事会审议通过授予议案之日起]
    announcement:
      pattern: (?:草案|计划)[^，授登]{0,6}(?:公告|公布|披露)
      matches: [草案公告之日起]
      misses: [本计划授予公告之日起]
    registration:
      pattern: 登记|上市(?!公司)|过户|完成
      matches: [授予登记完成之日起]
      misses: [授予之日起]
    grant:
      pattern: 授予|授权|授出|获授
      matches: [授权日起]
      misses: [期满之日起]

# The share of one period.

no_share_of_a_period:
  about: A ratio is a running total, what an officer keeps or may sell, a part of something else, or a target.
  pattern:
    - (?:累计|合计|总计|共计|剩余|其余|余下)[^，]{0,20}◇
    - ◇[^，]{0,24}(?:任期|任职|锁定至)|(?:转让|减持|持有|收益|薪酬|股本|均价|价格|收盘价|表决权|增长|利润|收入|利率|税)[^，]{0,24}◇
    - (?:当期|当年|该期|本期|当批|计划<<release>>)[^，]{0,20}的◇|占[^，]{0,30}◇
  matches: [累计可行权比例为◇, 转让的股份不超过◇, 当期可归属数量的◇]
  misses: [第一期可行权比例为◇]

share_of_the_whole:
  about: What is released is a part of all that the grantee was given.
  pattern: <<release>>[^，]{0,12}(?:获授|授予|所获)[^，]{0,12}(?:总[量额数]|全部[^，]{0,8})的◇|(?:获授|所获)[^，]{0,12}总[量额数]的◇[^，]{0,14}<<release>>
  matches: [可归属其获授总量的◇, 获授总量的◇可于首期解锁]
  misses: [预留授予总量的◇]

share_of_a_period:
  about: A ratio is given to a period, or to each of several.
  pattern:
    - (?:[每各首末]一?[期批次年]|第<<figures.number>>[个期批次]|最后一|分<<figures.number>>[个期批次])[^◇]{0,30}(?:比例|解除|<<release>>)[^，\d]{0,10}◇
    - <<figures.months>>[^◇]{0,20}<<release>>[^，\d]{0,10}◇
    - 按照?◇的?比例[^，]{0,8}分[^，]{0,6}<<release>>
  matches: [各期比例分别为◇, 满12个月后可解锁◇, 按◇的比例分两期归属]
  misses: [归属比例为◇]

lists_every_period:
  about: A list of shares is a whole schedule's.
  pattern: (?:[每各]一?[期批次]|分<<figures.number>>[个期批次])[^◇]{0,30}(?:分别|依次)为◇(?!，?[^，]{0,6}(?:第|最后|剩余|其余))
  matches: [各期比例依次为◇]
  misses: [前两期的比例分别为◇]

on_appraisal:
  about: A clause is about targets or ratings.
  pattern: 考核|考评|绩效|等级|评级|系数|层面|完成[率度]|触发值|目标值|达成|得分|合格|达到|达标|优秀|良好|收入|利润
  matches: [考核结果为B的]
  misses: [各期归属比例]

heading_of_conditions:
  about: A heading over targets and ratings.
  pattern: 条件|考核
  matches: [解除限售条件]
  misses: [解除限售安排]

# Periods that merge.

releases_together:
  about: Several periods, or the whole award, are released at one time.
  pattern:
    - (?:合并(?!报表|口径|财务|范围|利润|、|或)|一并|一次性|一次(?<!最后一次)(?<![每第任]一次)(?<!考核一次))(?:(?!或|分[次期批]|授予)[^，]){0,10}?<<release>>
    - (?:并入|合并[至到为入])(?:第<<figures.number>>|首|同?一|[上前]一)[个期批]
    - (?<=[期批])(?:的?(?:份额|股票|期权|权益))?可?以?[在于]?(?:同时|同步|同一[日天]|同一时[间点])(?:办理|申请|开始)?<<release>>
    - <<release>>其?(?:全部|所有)(?:已?获授|所获|授予)|不分[期批次][^。；]{0,20}<<release>>
  matches: [解锁全部获授股票, 一次性解除限售, 并入第一期, 两期同时行权]
  misses: [合并报表归属于母公司, 一次性或分次行权, 最后一次行权]

numbered_periods:
  about: One period or several by number.
  pattern: 第[一二三四五六1-6](?:[、和与及至]第?[一二三四五六1-6])*(?=[个期批])|首(?=[期批])
  matches: [第一、二期, 第3个行权期]
  misses: [第一类激励对象]

period_number:
  about: A number among those.
  pattern: '[一二三四五六1-6]'
  matches: [第二]
  misses: [第]

so_many_periods:
  about: Several periods by their count, with any word for the first or the last ones.
  pattern: (?:(?P<first>前)|(?P<last>后|剩余|其余))?(?<![第分、])(?P<count>[两二三四五2-5])(?:[期批]|个[^，]{0,4}期)
  matches: [前两期, 三个解除限售期]
  misses: [第二期, 分三期]

all_that_was_granted:
  about: The words name the whole award, even where they also name a period.
  pattern: (?:全部|所有)(?:已?获授|所获|授予)
  matches: [全部获授股票]
  misses: [第一期的全部股票]

whole_award:
  about: The words are about all that was granted, and not about one period's part.
  pattern: ^(?!.*(?:转增|红股|送股|配股|股利|当期|当年|该期|本期|[每各]一?[个期批]期?内|已[^，]{0,6}条件|已获准|尚?未|剩余)).*(?:全部|所有|各期|获授的|授予的|预留|不分期)
  matches: [获授的股票一次性解锁]
  misses: [当期的全部股票一次性解锁]

# Departures from the schedule.

departures:
  about: Acts by which an award leaves its schedule.
  value:
    early:
      pattern:
        - (?:提前|加速|提早)(?:(?!终止|结束|通知|告知|[向以]|申请并|的)[^，]){0,8}?<<release>>
        - (?:立即|即时|即刻|随时|当[日天]即?)(?:可以?|全部|予以|办理|自动|获得|申请|一次性){0,3}<<release>>
        - 不再?受[^，]{0,12}(?:<<lock_up>>|<<release>>(?:时间)?安排)[^，]{0,6}(?:限制|约束)
        - (?:豁免|免除|取消|缩短|不设置?)[^，]{0,8}<<lock_up>>|<<lock_up>>[^，]{0,4}(?:提前|立即|视为)(?:届满|结束|终止)
        - (?:授予|授权|登记)(?:完成)?(?:之?日起?|之?后|的?[当次][年月日天])(?:年[末底内])?即可(?:申请|办理|开始)?<<release>>
      matches: [授予后即可行权, 可提前解除限售, 立即全部归属, 不受等待期的限制, 限售期视为届满]
      misses: [提前终止本计划，未解除限售的股票, 立即终止行权]
    with_first_grant:
      pattern: (?:与|随同?|于|在)首次授予[^，]{0,20}(?:同时|同步|一同|一并|同一?[日天]|期(?:开始|届满)(?:时|之日))(?:(?!的|不)[^，]){0,6}<<release>>
      matches: [与首次授予部分同时解除限售]
      misses: [与首次授予部分的行权安排一致]
    overlap:
      pattern:
        - (?<=期)(?:间|之间)?(?:可以?|允许|不得|不能|不)?(?:相互|互相|部分)?(?:重叠|交叉)
        - (?:早于|先于)[前上]一[^，]{0,8}期的?届满|[前上]一[^，]{0,8}期(?:届满|结束)之?前[^，]{0,8}(?:开始|起算)
      matches: [各行权期可以重叠, 不得早于前一行权期的届满日]
      misses: [前一行权期届满后开始]

no_departure:
  about: >-
    A clause lists what an amendment may not do, or is about what has met its conditions already, a lock-up after
    vesting, or the accounts.
  pattern:
    - 导致[^，]{0,12}(?:提前|加速)|(?:提前|加速)[^，]{0,16}的情形
    - 已经?(?:满足|达到|符合|获准|成就|具备|可)
    - (?:归属|行权)[^，]{0,8}后[^，]{0,16}(?:不[再另]?行?设|即可上市)|不[再另]?行?设置?[^，]{0,8}(?:额外|禁售)|第二类[^◇]{0,30}不设
    - 作为加速|加速[^，]{0,8}处理
  matches: [导致加速行权, 已获准行权的期权可立即行权, 归属后不设限售期, 作为加速可行权处理]
  misses: [尚未行权的期权可立即行权]

# The subjects of the rules. What they find and no reader has claimed is unread.

lengths_of_lock_ups:
  about: A length of time in a clause on a lock-up or a release.
  pattern: (?:^|(?<=[。；]))(?=[^。；\n]*(?:<<releases.lock_up>>|锁定|<<releases.release>>|(?:授予|获授|登记完成)之?日起[^，。]{1,6}内不得转让))[^。；\n]+
  not_under: <<draft.accounting>>
  units: [months, quarters, days, weeks, trading_days]
  plan: this
  equations: "false"
  matches: [股票锁定的时间定在半年]
  misses: [公示期为十天, "# 会计处理\n等待期按半年计"]

lengths_of_terms:
  about: A length of time in a clause on the term.
  pattern: (?:^|(?<=[。；]))(?=[^。；\n]*<<releases.term>>)[^。；\n]+
  not_under: <<draft.accounting>>
  units: [months]
  plan: this
  equations: "false"
  matches: [有效期届满后可延长两年]
  misses: [在有效期内每年考核, "# 会计处理\n有效期按两年计"]

shares_of_periods:
  about: A ratio in a clause on what a period releases.
  pattern: (?:^|(?<=[。；]))(?=[^。；\n]*<<releases.release>>)(?=[^。；\n]*(?:[每各首末]一?[期批]|第[一二三四五\d][个期批]|一次|个月))[^。；\n]+
  not_sentence: <<releases.on_appraisal>>
  not_under: <<draft.accounting>>|<<releases.heading_of_conditions>>
  units: [ratio, part]
  plan: this
  equations: "false"
  matches: [六成股票放在首期解锁]
  misses: [预留占两成, 首期考核合格的解锁八成, "# 解锁条件\n首期解锁八成"]

merging:
  about: Words that release periods together.
  pattern: <<releases.releases_together>>
  not_sentence: 转增|红股|送股|配股|股利|当期|当年|该期|本期|已[^，]{0,6}条件|已获准|期内|统一办理
  not_under: <<draft.accounting>>
  plan: this
  matches: [与下一期合并行权]
  misses: [当期额度可一次性行权, "# 会计处理\n假设一次性行权"]

term_in_other_words:
  about: The plan has no end, or ends in a year that is given by its number.
  pattern: 计划[^。；\n]{0,30}(?:(?:长期|永久|持续)有效|不设[^，。]{0,4}(?:有效期|期限)|第<<figures.number>>个?年度?[^，。]{0,6}(?:终止|失效|止))
  not_sentence: 承诺
  plan: this
  matches: [本计划长期有效, 本计划至第十二年届满时终止]
  misses: [本计划有效期为五年, 就本计划所作的承诺长期有效]

release_on_a_date:
  about: A release is fixed by the calendar, so that its distance from the grant is not known.
  pattern: <<figures.date>>(?:起|之?后)(?:即可|可以?|开始|申请|办理){0,2}<<releases.release>>
  not_under: <<draft.accounting>>
  plan: this
  matches: [自2026年10月8日起解除限售]
  misses: [2026年9月30日后授予, "# 会计处理\n2027年3月起行权"]

early_release:
  about: Words that bring a release forward.
  pattern: (?:提前|加速|提早)(?:(?!终止|结束|通知|告知|[向以]|申请并|的)[^，。；\n]){0,8}?<<releases.release>>
  not_under: <<draft.accounting>>
  plan: this
  matches: [提前行权的，须经批准]
  misses: [提前终止本计划, "# 会计处理\n作为加速行权"]

pictures_of_schedules:
  about: The words that introduce a schedule, after which a picture may stand in for its table.
  pattern: <<releases.release>>[^。\n]{0,12}(?:安排|时间|比例)[^。\n]{0,12}(?:如下|下[表图])[^。\n]{0,8}$
  matches: [各期解除限售安排如下表所示：]
  misses: [业绩考核目标如下表所示：]
