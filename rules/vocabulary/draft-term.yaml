# The term (有效期) of a plan or of an instrument.

mentions_term:
  about: A sentence is worth reading for a term.
  pattern: 有效期|存续期|止，最长
  matches: [本计划的有效期, 至全部行权之日止，最长60个月]
  misses: [等待期]

states_term:
  about: A term with its length, which is the group `months`. A list of lengths, or a day counted by one, is no term.
  pattern: >-
    (?:(?:有效|(?<=计划)存续|(?<=计划的)存续)期(?![内间届满结])|(?:^|计划)(?=自[^；]{0,80}(?:全部|所有)[^；]{0,40}止，最长))
    (?:(?:包括[^，；]{0,60}，)?(?:(?!个月)[^；]){0,140}?(?:不得?超过|最长为?|以(?=[^，]{1,6}为限))|(?:为|：|是|共|最长|整体)[^；\d]{0,30}?)
    (?P<months><<draft-schedule.length_of_time>>)(?![、，]\d|[后内])
  matches: [有效期为五年, 有效期自授予日起算，以五年为限, 有效期自授予之日起计算，最长不超过60个月, 本计划自授予日起至全部行权之日止，最长48个月]
  misses: [有效期内每12个月考核一次, 有效期为12个月、24个月]

term_of_something_else:
  about: The term is that of each period, a scheme of several plans, an option in a valuation, or a resolution.
  pattern: 分别|长期(?:股权)?激励计划的?有效期|股东大?会审议通过后|期权的?预期|剩余|决议|授权的有效
  matches: [长期激励计划的有效期为10年, 决议有效期为12个月]
  misses: [本激励计划的有效期为5年]

at_most_so_many_years:
  about: The form in which a draft recites the law's ceiling beside its own term.
  pattern: 不得?超过<<figures.number>>年$
  matches: [有效期不得超过十年]
  misses: [有效期不超过60个月, 有效期为10年]

part_of_the_plan:
  about: The subject is the first grant, the reserve or one period.
  pattern: 首[次期批]授予[^，]{0,12}$|<<grants.mentions_reserve>>|每[期次批份个]|各[期次批]|行权$
  matches: [首次授予的期权的, 每期的]
  misses: [股票期权的]

plan_is_subject:
  about: The subject is the plan as a whole.
  pattern: 计划的?(?:整体|总)?$
  matches: [期权激励计划的]
  misses: [本计划授予的期权的]

until_last_award:
  about: The term runs until every award has vested or lapsed.
  pattern: 全部|所有
  matches: [至全部行权或注销之日止]
  misses: [自授予之日起五年]

from_approval:
  about: The term runs from the shareholders' approval.
  pattern: 股东大?会|生效日
  matches: [自股东会通过之日起]
  misses: [自授予之日起]

in_years:
  about: A length is given in years.
  pattern: 年
  matches: [十年]
  misses: [120个月]
