# How a draft restates the days before a report and before the meeting. The law's own days are in the rules.
# In each search, the draft's figure is the only group that is a number.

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
  pattern: <<clauses.report_name>>[^。；\n]{0,40}[前后][^。；，\n]{0,8}[日天周月]
  matches: [季度报告、业绩预告公告前五日]
  misses: [季度报告披露后授予]

# The posting of names.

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
