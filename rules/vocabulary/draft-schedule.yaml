# A schedule of periods. Patterns see a row's cells joined by "|".

# A period: its number, the month in which it opens, and the month in which it closes.

length_of_time:
  about: So many months or years. The end of a date, which the scanner would take whole, is none.
  pattern: (?<![\d.年〇零])(?<![〇零][一二三])<<figures.months>>
  matches: [满12个月, 两周年]
  misses: [2026年12月后, 二〇二六年]

mentions_months:
  about: A table or a paragraph is worth reading for periods.
  pattern: 个月|年[后内]|周年
  matches: [12个月后, 满一年后]
  misses: [2026年营业收入]

vesting:
  about: What happens in a period, for any instrument.
  pattern: 解除限售|解锁|归属|行权|生效
  matches: [第一个归属期]
  misses: [第一个考核期]

nth_period:
  about: A period by its number, which is the group.
  pattern: 第(<<figures.number>>)个?[^，；：|\d]{0,8}?[期次批]
  matches: [第二个解除限售期, 第3批]
  misses: [第二类激励对象]

period_opens:
  about: A length of time after which a period opens.
  pattern: >-
    <<length_of_time>>(?:（[^（）]{0,12}）)?(?:期?满|届满)?(?:之日|之|以)?
    (?:后|起|的?次日|的?首个|的第一个|[至到]|\|.{0,3}期届?满)
  matches: [12个月后的首个交易日, 满两年之日起, 12个月|等待期满]
  misses: [24个月内]

follows_close:
  about: What follows the month in which a period closes.
  pattern: 之?内|的?最后
  matches: [内的最后一个交易日]
  misses: [后的首个交易日]

range_of_months:
  about: The opening and the closing month under one unit, each in a group.
  pattern: (<<figures.digits>>)[-—–~～至到](<<figures.digits>>个月)
  matches: [12-24个月, 第13至24个月]
  misses: [2026-2028年]

opens_or_closes:
  about: A row's months bound a period, and are no mere length.
  pattern: <<period_opens>>|<<range_of_months>>|个月<<follows_close>>
  matches: [12个月后, 24个月内]
  misses: [考核期为12个月]

end_of_window:
  about: The last words of a period, which a page end may have cut from it.
  pattern: 交易日|止
  matches: [一个交易日当日止]
  misses: [归属比例]

window:
  about: One period's opening and close, in a cell into which a conversion has run several.
  pattern: '[^止|]{0,80}?个月后[^止]{0,80}?个月[^止]{0,30}止'
  matches: [自授予日起12个月后起至24个月内止]
  misses: [自授予日起12个月后开始]

from_opening_to_close:
  about: What stands between the opening and the close of one period.
  pattern: ^[^，；]{0,24}[-—–~～至到]|^[^；]{0,16}，[至到]
  matches: [后的首个交易日起至授予之日起]
  misses: [后解锁，其后锁定]

counted_from_opening:
  about: The words before a close that is counted from the period's own opening.
  pattern: (?:期满|届满)之?后的?$
  matches: [限售期满后的]
  misses: [限售期满后起至授予日起]

perhaps_counted_from_opening:
  about: The same, but only if the close would otherwise be no later than the opening.
  pattern: (?:交易日起|[月年]之?后|[月年]之日起|次日起|[其此随]后|未来|为期|期限为)的?$
  matches: [12个月后的首个交易日起, 满24个月后的]
  misses: [首个交易日起至]

nth_month:
  about: A month by its place in the count, so that the 13th opens when 12 have passed.
  pattern: (?<=第)<<figures.number>>个月(?!之?[后满])
  matches: [第13个月起]
  misses: [第12个月后, 满13个月]

counted_from_registration:
  about: The words before a period's opening count it from the registration of the grant.
  pattern: 登记|上市|完成
  matches: [自授予登记完成之日起]
  misses: [自授予之日起]

counted_from_grant:
  about: The words before a period's opening count it from the grant, unless they count it from registration.
  pattern: 授予|授权|获授
  matches: [自授权日起]
  misses: [自股东会通过之日起]

lock_up_runs_from_registration:
  about: A sentence counts the lock-up from registration.
  pattern: 限售期[^；\n]{0,70}(?:登记|授予完成|上市)[^，；\n]{0,6}起
  matches: [限售期自登记完成之日起计算]
  misses: [限售期自授予之日起计算]

further_lock_up:
  about: The periods are those of a further lock-up, after the shares are released.
  pattern: 可转让|自(?:解除限售|归属|行权)之?日起
  matches: [自归属之日起6个月后]
  misses: [自授予之日起12个月后]

# A period's share.

share_in_cell:
  about: A cell that gives a period's share, which is the group. It must match the whole cell.
  pattern: ^(?:不超过|最高|为|剩余的?|[^\d]{0,20}(?:总[数量额]|数量)的?)?(<<figures.ratio>>)[。；]?
  matches: [40%, 获授总量的三分之一]
  misses: [增长率不低于40%]

share_in_clause:
  about: A period's share in running text, which is the group.
  pattern: (?:止(?=\d)|比例|数量|总[量数额]|<<vesting>>)[^，；\d]{0,12}?(<<figures.ratio>>)
  matches: [可行权比例为40%, 当日止30%]
  misses: [净利润增长40%]

header_of_shares:
  about: The header of a column of shares.
  pattern: (?<!累计)比例
  matches: [归属比例]
  misses: [累计比例]

header_of_other_ratios:
  about: The header of a column of percentages that are no share of the award.
  pattern: 累计|增长|考核|系数|目标|触发|收益率|利润|收入|波动|利率
  matches: [累计行权比例, 营业收入增长率]
  misses: [行权比例]

# Whose schedule it is, from its rows or the words that introduce it.

first_grant_with_reserve:
  about: The words take in the first grant and the reserve together.
  pattern:
    - <<grants.first_grant>>(?:授予)?(?:部分)?的?(?:限制性股票|股票期权|权益)?(?:及|和|与|/|、|以及)[^，；]{0,30}<<grants.mentions_reserve>>
    - (?:含|包括)<<grants.mentions_reserve>>
  matches: [首次授予及2026年授出的预留部分, 股票期权（含预留）]
  misses: [预留部分与首次授予一致]

first_grant_is_subject:
  about: A lead is about the first grant's schedule, though it goes on to mention the reserve.
  pattern: ^[^，；预]{0,16}<<grants.first_grant>>授予[^，；]{0,30}(?:安排|时间)
  matches: [首次授予的行权安排如下，预留部分另定]
  misses: [预留部分适用首次授予的安排]

class_of_grantee:
  about: A class of grantee that may have a schedule of its own.
  pattern: (?:第?[一二三四五A-D]类|其他|特殊|特别|[A-D]组)(?:激励对象|对象|人员|权益)|激励对象（[一二三A-D]）
  matches: [第一类激励对象, 激励对象（B）]
  misses: [第一类限制性股票]

says_whose_schedule:
  about: A sentence names a grant, a class or an instrument.
  pattern: <<grants.mentions_reserve>>|<<grants.first_grant>>|<<class_of_grantee>>|限制性股票|期权|增值权
  matches: [预留部分分两期, 股票期权分三期]
  misses: [具体安排如下]

label_of_series:
  about: A first cell that says whose the periods beside it are. It must match the whole cell.
  pattern:
    - ^[^\d第]{0,12}(?:<<grants.mentions_reserve>>|首次|限制性股票|期权)[^\d第期]{0,30}$
    - ^.{0,8}<<class_of_grantee>>$
    - ^.{0,12}<<grants.mentions_reserve>>.{0,30}[前后]授[予出]$
  matches: [首次授予部分, 第二类激励对象, 预留部分于2026年9月30日后授予]
  misses: [首次授予第一个归属期]

# A schedule's name.

when_reserve_is_granted:
  about: The condition on which a reserve's schedule applies.
  pattern: (?:若|如)?[^，；：]{0,40}[前后年内](?:（[^（）]{0,12}）)?(?:授予|授出|作出)(?:完成)?
  matches: [若预留部分在三季报披露后授予]
  misses: [预留授予的归属安排]

filler_in_name:
  about: The words of a lead that add nothing to the name of its schedule.
  pattern:
    - ^[（(]?[\d一二三四五六]{1,2}[）)、.]
    - ^若|^如|本激励计划|本计划
    - (?:具体)?(?:安排)?(?:如下|见下)表?(?:所示)?：?$
  matches: [（2）预留部分, 若预留部分, 行权安排如下表所示：]
  misses: [2026年授予的预留部分]

# The schedule as sentences put it. The groups `months` and `ratio` hold the figures in those units.

may_restate_schedule:
  about: A sentence is worth reading for the schedule.
  pattern: (?:个月|年)(?:后|[、和及与])|比例(?:分别|依次|各)为
  matches: [12个月、24个月, 比例分别为]
  misses: [不超过60个月。]

several_months:
  about: A list of lengths of time.
  pattern: <<length_of_time>>(?:[、和及与]<<length_of_time>>){1,6}
  matches: [12个月、24个月和36个月]
  misses: [12个月至24个月]

several_shares:
  about: A list of ratios.
  pattern: <<figures.ratio>>(?:[、和及与]<<figures.ratio>>){1,6}
  matches: [40%、30%和30%]
  misses: [40%至60%]

list_of_lock_ups:
  about: The waiting period or lock-up of each tranche.
  pattern: >-
    (?:等待期|限售期|锁定期)(?:分别|依次)?为?(?:自|分别|为|即)?(?:[^，；\d]{0,32}(?:起|满))?(?:分别为)?
    (?P<months><<several_months>>)
  matches: [限售期分别为自登记之日起12个月、24个月]
  misses: [有效期分别为24个月、36个月]

list_of_shares:
  about: The share of each tranche.
  pattern: 比例(?:分别|依次|各)为(?P<ratio><<several_shares>>)
  matches: [各期比例分别为50%、50%]
  misses: [增长率分别为10%、20%]

first_period_opens:
  about: The month after which the tranches begin to vest.
  pattern: >-
    (?<!届满之日起)(?<!期)满(?P<months><<length_of_time>>)后，?
    (?:[^；\d]{0,30}未来<<length_of_time>>内[^；]{0,40}?|激励对象[^，；\d]{0,8})?
    (?:分<<figures.number>>[个期次批]|可以?开始)(?=[^；]{0,8}<<vesting>>)
  matches: [满12个月后分三期归属, 满12个月后，激励对象可在未来36个月内分3期行权]
  misses: [限售期满6个月后可以开始解锁]

months_then_shares:
  about: A list of months and then one of shares, with no word to say what they are.
  pattern: >-
    (?P<months><<length_of_time>>后?(?:[、和及与]<<length_of_time>>后?){1,6})[^；%]{0,40}?
    (?P<ratio><<several_shares>>)
  matches: [满12个月后、24个月后各解锁50%、50%]
  misses: [满12个月后解锁50%]

month_with_share:
  about: One step of a schedule in running text, with the month in which it opens and its share.
  pattern: >-
    (?:满|起|后)(?P<months><<length_of_time>>)(?:之?后|时|之日起)?，?(?:(?!累计|个月)[^，；\d]){0,20}?
    <<vesting>>(?:(?!累计|增长)[^，；\d]){0,16}?(?P<ratio><<figures.ratio>>)
  matches: [满12个月后可解除限售获授总量的40%]
  misses: [满24个月后累计解锁70%]

not_the_schedule:
  about: The sentence is about a further lock-up, an estimate or an appraisal.
  pattern: 额外|禁售|追加|延长|自愿|承诺|假设|个人层面|考核结果|权重|系数|等级|评级
  matches: [额外限售6个月后, 各等级的比例分别为]
  misses: [各期的比例分别为]

heading_of_other_schedule:
  about: A heading over estimates, or over the reserve alone.
  pattern: <<draft.accounting>>|^(?:(?!首次).){0,12}<<grants.mentions_reserve>>
  matches: [会计处理, 预留部分的安排]
  misses: [首次及预留部分的安排]
