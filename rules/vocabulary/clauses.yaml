# How a draft restates the law's periods and caps, for the `clause-*` rules. The periods and caps themselves are in
# the rules. In each search, the draft's figure is the only group that is a number.

day_count:
  about: A number of days of any kind. The group is the number.
  pattern: (<<figures.number>>)个?(?:自然|日历|工作|交易)?[日天]
  matches: [60日, 十个工作日]
  misses: [两个月]

counts_working_days:
  about: A period leaves out the weekends.
  pattern: 工作日|交易日
  matches: [10个工作日, 5个交易日]
  misses: [10个自然日]

# Blackouts.

reports:
  about: The reports that open a blackout, by the kinds of the plan file.
  value:
    annual:
      pattern: (?<!半)年度?报|(?<!半)年度[、及和]|定期报告|预约
      matches: [年度报告, 年度、半年度报告, 定期报告]
      misses: [半年度报告]
    half-year:
      pattern: 半年|中期|中报|定期报告|预约
      matches: [半年报, 原预约公告日]
      misses: [年度报告]
    quarterly:
      pattern: 季度|季报|定期报告
      matches: [季报, 定期报告]
      misses: [原预约公告日]
    forecast:
      pattern: 预告
      matches: [业绩预告]
      misses: [业绩快报]
    flash:
      pattern: 快报
      matches: [业绩快报]
      misses: [业绩预告]

report_name:
  about: Any report that opens a blackout.
  pattern: 半?年度报告|半?年报|半?年度|中期报告|季度报告|季报|定期报告|业绩预告|业绩快报|快报|业绩公告
  matches: [半年度报告, 业绩快报]
  misses: [审计报告]

before_publication:
  about: The words between a report's name and the days before it.
  pattern: 的?(?:公告|公布|披露|发布|刊发)?(?:之?日期?)?(?:当[天日]及)?之?前的?
  matches: [公告前, 披露之日前的]
  misses: [公告后]

blackout:
  about: >-
    The days barred before some reports. The groups are the reports and the number. A window that runs to the day
    before publication is no window of one day.
  pattern: ((?:<<clauses.report_name>>|预约)(?:[、，和及或与者以]{1,2}<<clauses.report_name>>){0,5})<<clauses.before_publication>>(?![1一][日天])(<<figures.number>>)个?(?:自然|日历)?[日天]
  except: 20\d\d年[^，。；\n]{0,8}报|其[他余]定期|季度报告[^，。；\n]{0,12}原预约
  matches: [年度报告、半年度报告公告前十五日, 原预约公告日前15日]
  misses: [至年度报告公告前1日, 2025年年度报告披露前10日, 其他定期报告公告前10日]

blackout_named:
  about: Reports that are named as opening a blackout, in looser words.
  pattern: <<clauses.report_name>>[^。；\n]{0,40}[前后][^。；，\n]{0,8}[日天]
  matches: [季度报告、业绩预告公告前五日]
  misses: [季度报告披露后授予]

# The deadline for the grant.

approval:
  about: Shareholders approve the plan.
  pattern: 股东大?会[^。；，\n]{0,24}?(?:通过|批准)
  matches: [股东会审议通过, 股东大会批准]
  misses: [董事会审议通过]

deadline_start:
  about: The event from which the time for the grant runs, with the words that lead up to the figure.
  pattern: (?:<<clauses.approval>>|(?:授予|授权|获授权益|获授|授出权益)的?条件[^。；，\n]{0,4}?(?:成就|达成|满足)) [^。；，\d\n]{0,20}?(?:，(?:本?公司|上市公司|董事会|应|须|将|需|在)[^。；，\d\n]{0,10}?)?
  matches: [股东会批准之日起, 授予条件成就后]
  misses: [归属条件成就后]

grant_follows:
  about: The rest of the sentence is about making the grant. It takes up no text.
  pattern: (?=[^。；\n]{0,60}(?:授予|授出|授权|上述工作|确定))
  matches: [内完成授予]
  misses: [内缴款]

grant_deadline:
  about: The days allowed for the grant. The reserve's time is another, and so is a time to pay or to disclose.
  pattern:
    - <<clauses.deadline_start>><<clauses.day_count>>之?内<<clauses.grant_follows>>
    - 未能?在<<clauses.day_count>>之?内完成(?:上述|前述|首次授予|授予)
  except: >-
    预留[^。；\n]{0,50}[日天]之?内
    |[日天]内，?[^。；，\n]{0,12}(?:不进行|不得|缴|支付|回购|注销|备案|报告|披露)
  sentence: 股东大?会|条件|终止|失效
  matches: [股东会通过后60日内授予, 未能在六十日内完成授予的，本计划终止]
  misses: [预留部分在股东会通过后90日内授予, 授予条件成就后90日内缴足授予款, 未能在5日内完成上述事项的，视为放弃]

grant_months:
  about: The same deadline, given in months.
  pattern: <<clauses.deadline_start>>(<<figures.number>>)个月之?内(?=[^。；\n]{0,30}(?:授予|授出))(?![^。；，\n]{0,6}不得)
  not_paragraph: 预留|暂缓|推迟|减持
  matches: [股东会通过后两个月内授予]
  misses: [预留部分在股东会通过后12个月内授予, 股东会通过后3个月内不得再次授予]

# The deadline for the reserve.

reserve_period:
  about: Within some months or years. The group is the number. A calendar year is no length of time.
  pattern: (?!<<figures.year>>)(<<figures.number>>)(?:个?月|年)之?内
  matches: [12个月内, 一年之内]
  misses: [2026年内, 12个月后]

counts_years:
  about: The reserve's time is given in years.
  pattern: 年之?内$|年仍?未
  matches: [批准后一年内, 超过两年未明确]
  misses: [批准后12个月内]

naming_follows:
  about: The rest of the sentence is about naming the grantees. It takes up no text.
  pattern: (?=[^。；\n]{0,24}(?:明确|确定|确认|授出|授予|授权))(?![^。；，\n]{0,6}不得)
  matches: [内明确激励对象]
  misses: [内失效]

reserve_deadline:
  about: The time allowed from approval for naming the reserve's grantees.
  pattern:
    - 预留[^。；\n]{0,70}?(?:通过|批准|生效)[^。；，\d\n]{0,16}?<<clauses.reserve_period>><<clauses.naming_follows>>
    - (?:通过|批准)[^。；，\d\n]{0,12}?<<clauses.reserve_period>>(?=未?(?:明确|确定|授出|授予)[^。；\n]{0,12}预留)
    - 超过(?!<<figures.year>>)(<<figures.number>>)(?:个月|年)仍?未(?:明确|确定|授予|授出)
  paragraph: 预留
  matches: [预留部分在股东会通过后12个月内确定, 股东会通过后12个月内明确预留部分的人选, 超过十二个月未明确的，预留权益失效]
  misses: [超过12个月未确定继承人的，由公司回购, 预留部分经批准后在2026年内授予]

reserve_from_grant:
  about: The reserve's time is counted from the first grant, and from nothing else.
  pattern: 预留[^。；\n]{0,50}?首次(?:授予|授权)(?:登记|完成|之|日|次|起|后|的){1,8}<<clauses.reserve_period>><<clauses.naming_follows>>
  not_sentence: 交易日|若|如果|股东大?会[^。；，\n]{0,24}(?:通过|批准)[^。；，\n]{0,16}个月
  matches: [预留部分在首次授予日后12个月内授予]
  misses: [若预留部分在首次授予日后12个月内授予，则分三期归属]

# The posting of names.

posting:
  about: The days for which the grantees' names are posted.
  pattern:
    - 公示的?(?:期[限间]?|时间)?(?:为|应当?|将|须|不得?[少低短]于|至少|共){0,3}<<clauses.day_count>>(?![前后内])
    - (?:不[少低]于|至少|为期)<<clauses.day_count>>的?(?:内部)?公示
  not_sentence: (?:考核|评价|考评)结果
  matches: [公示期不少于10天, 进行为期七日的公示]
  misses: [考核结果的公示期为3天, 公示5日后]

review:
  about: >-
    The days before the meeting by which the review of the names is disclosed. Of a range, the group is the first
    number.
  pattern: 股东大?会[^。；，\d\n]{0,24}?(<<figures.number>>)(?:[日天]?[至到~～—-]\d)?个?(?:工作|交易)?[日天][内前]? (?=，?(?:披露|公告|发表)[^。；\n]{0,45}公示)
  matches: [股东会召开前5日披露公示情况, 股东会前3至5日披露审核及公示情况]
  misses: [股东会召开前15日公告通知]

gives_range:
  about: A period is a range of days.
  pattern: '[至到~～—-]\d'
  matches: [前3至5日]
  misses: [前5日]

# Caps.

not_above:
  about: Does not, or may not, exceed.
  pattern: (?:[未不]得?|未曾|没有|不会|不能)(?:超过|高于|超出)
  matches: [不得超过, 未超出]
  misses: [超过]

cap_on_capital:
  about: No more than some part of the share capital. The group is that part.
  pattern: <<clauses.not_above>>[^。；，%\n]{0,45}?<<draft.capital>>[^。；，%\n]{0,24}?(<<figures.ratio>>)
  matches: [不超过公司总股本的10%, 不超过股本总额的百分之十]
  misses: [占总股本的10%]

one_person:
  about: Any one grantee.
  pattern: 任何?一[名位个]?激励对象|任何激励对象|单[个一名位]激励对象|每一?[名位个]激励对象|激励对象(?:获授的)?个人
  matches: [任何一名激励对象, 单个激励对象]
  misses: [全部激励对象]

pool_cap:
  about: The cap that the draft quotes for all the company's plans together.
  pattern: (?:全部|所有|其他有效)[^。；，\n]{0,16}计划[^。；\n]{0,110}?<<clauses.cap_on_capital>>
  except: (?:<<clauses.one_person>>|激励对象[^。；，\n]{0,4}(?:通过|因|获授|所获)|先生|女士)[^。；%\n]{0,100}?<<clauses.not_above>>
  matches: [全部有效计划合计不超过总股本的10%]
  misses: [任一激励对象通过全部有效计划取得的股票不超过总股本的1%]

cap_for_one_person:
  about: The cap that the draft quotes for one person.
  pattern: <<clauses.one_person>>(?:(?![，且]本?(?:公司)?在?(?:全部|所有))[^。；%\n]){0,90}?<<clauses.cap_on_capital>>
  matches: [任一激励对象取得的股票不超过总股本的1%]
  misses: [单个激励对象另有上限，全部计划不超过总股本的10%]

cap_for_reserve:
  about: The cap that the draft quotes for the reserve, as a part of the plan.
  pattern: 预留[^。；，\n]{0,20}?<<clauses.not_above>>[^。；，%\n]{0,24}(?:权益|授予|授出)[^。；，%\n]{0,10}(?:总份?[额量数]|数量)的(<<figures.ratio>>)
  matches: [预留部分不超过拟授予权益总量的20%]
  misses: [预留部分占拟授予权益总量的20%]
