# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
month_word: <<draft-schedule.mentions_months>>
full_year: 周(?=年)
period_word: <<draft-schedule.vesting>>
ordinal: 第(<<draft.whole>>)个?[^，；：|\d]{0,8}?[期次批]
opening: <<draft.months>>(?:（[^（）]{0,12}）)?(?:期?满|届满)?(?:之日|之|以)?(?:后|起|的?次日|的?首个|的第一个|[至到]|\|.{0,3}期届?满)
closing: <<draft-schedule.follows_close>>
edge: <<opening>>|<<range>>|个月(?:<<closing>>)
ending: <<draft-schedule.end_of_window>>
range: (?<![\d.])(\d{1,3})[-—–~～至到](\d{1,3}个月)
from_the_opening: <<draft-schedule.counted_from_opening>>
maybe_from_the_opening: 交易日起的?$
registration: <<draft-schedule.counted_from_registration>>
grant: <<draft-schedule.counted_from_grant>>
from_registration: <<draft-schedule.lock_up_runs_from_registration>>
share_cell: (?:不超过|最高|为|剩余的?|[^\d]{0,20}(?:总[数量额]|数量)的?)?(<<draft.portion>>)[。；]?
share_in_prose: (?:止(?=\d)|比例|数量|总[量数额]|<<period_word>>)[^，；\d]{0,12}(<<draft.portion>>)
share_header: <<draft-schedule.header_of_shares>>
in_percent: 比例.{0,2}%
not_share_header: <<draft-schedule.header_of_other_ratios>>
reserve: 预留
first: 首[次批]
both_grants: 首[次批](?:授予)?(?:部分)?的?(?:限制性股票|股票期权|权益)?(?:及|和|与|/|、|以及)[^，；]{0,30}预留|含预留|包括预留
first_subject: ^[^，；预]{0,16}首[次批]授予[^，；]{0,30}(?:安排|时间)
of_a_class: <<draft-schedule.class_of_grantee>>
whose: 预留|首[次批]|<<of_a_class>>|限制性股票|期权|增值权
grouping: '[^\d第]{0,12}(?:预留|首次|限制性股票|期权)[^\d第期]{0,30}|.{0,8}<<of_a_class>>|.{0,12}预留.{0,30}[前后]授[予出]'
condition: <<draft-schedule.when_reserve_is_granted>>
as_follows: (?:具体)?(?:安排)?(?:如下|见下)表?(?:所示)?：?$
filler: ^[（(]?[\d一二三四五六]{1,2}[）)、.]|^若|^如|本激励计划|本计划|<<as_follows>>
restating: \d个月(?:后|[、和及与]\d)|比例(?:分别|依次|各)为
month_list: (?:等待期|限售期|锁定期)(?:分别|依次)?为?(?:自|分别|为|即)?(?:[^，；\d]{0,32}(?:起|满))?(?:分别为)? (?P<list>\d{1,3}个月(?:[、和及与]\d{1,3}个月){1,6})
first_month: (?<!届满之日起)(?<!期)满(?P<month>\d{1,3}个月)后，?(?:[^；\d]{0,30}未来\d+个月内[^；]{0,40}? |激励对象[^，；\d]{0,8})?(?:分[一二两三四五六\d][个期次批]|可以?开始)(?=[^；]{0,8}(?:<<period_word>>))
share_list: 比例(?:分别|依次|各)为(?P<list><<draft.portion>>(?:[、和及与]<<draft.portion>>){1,6})
spread: (?P<list>\d{1,3}个月后?(?:[、和及与]\d{1,3}个月后?){1,6})[^；%]{0,40}? (?P<shares><<draft.portion>>(?:[、和及与]<<draft.portion>>){1,6})
further_lock: <<draft-schedule.further_lock_up>>
other_heading: <<draft.accounting>>|^(?:(?!首次).){0,12}预留
term_word: 有效期|止，最长
term: (?:有效期(?![内间届满结])|(?:^|计划)(?=自[^；]{0,80}(?:全部|所有)[^；]{0,40}止，最长)) (?:(?:包括[^，；]{0,60}，)?(?:(?!个月)[^；]){0,140}?(?:不得?超过|最长为?)|(?:为|：|是|共|最长|整体)[^；\d]{0,30}?) (?P<months><<draft.months>>)(?![、，]\d|[后内])
not_the_term: <<draft-term.term_of_something_else>>
recited: 不得?超过(?:10|十)年$
part_of_the_plan: 首[次期批]授予[^，]{0,12}$|预留|每[期次批份个]|各[期次批]|行权$
whole_plan: <<draft-term.plan_is_subject>>
to_the_end: <<draft-term.until_last_award>>
from_approval: <<draft-term.from_approval>>
in_years: 年
