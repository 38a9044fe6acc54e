# How figures are printed. The scanner (checker/reading/figures.py) finds every figure by the table at the end.
# A reader's own pattern includes the same entries, as <<figures.shares>>, so both see a figure alike.
# None of them has a capturing group.

digits:
  about: A number in digits. It does not begin in the middle of another.
  pattern: (?<![\d.])(?<!\d,)(?:\d{1,3}(?:,\d{3}){1,5}|\d{1,15})(?:\.\d{1,8})?
  matches: ["1,234.50", "12"]
  misses: [十二]

numeral:
  about: A number in Chinese numerals, plain or 大写. The 一 of words such as 任一 and 上一 is none.
  pattern: >-
    (?!(?<=[任同每统唯某上下这逐])一)[一二两三四五六七八九十壹贰叁肆伍陆柒捌玖拾]
    [零一二两三四五六七八九十百千万亿壹贰叁肆伍陆柒捌玖拾佰仟点]{0,24}
  matches: [二十四, 壹仟伍佰万, 十二点五]
  misses: [任一激励对象, 上一年, 万股]

number:
  about: A number in either script, with any 万 or 亿.
  pattern: <<digits>>(?:[百千]?万|[千亿])?|<<numeral>>
  matches: [1.2亿, 一千五百万]
  misses: [万元]

minus:
  about: A minus sign. After a figure, a letter or a bracket it is a dash or a subtraction.
  pattern: (?<![\dA-Za-z%）年月日元股份-])[-−](?=\d)|负(?=[\d百])
  matches: [不低于-10%, 增长率为负5%]
  misses: [2024-2026年, 10%-20%, P0-1, 负责]

date:
  about: A day or a month of some year.
  pattern:
    - (?:(?<!\d)(?:19|20)\d\d|二[〇零○ΟO][〇零○ΟO一二三四五六七八九]{2})年(?:\d\d?|[一二三四五六七八九十]{1,2})月(?:(?:\d\d?|[一二三四五六七八九十]{1,3})日)?
    - (?<!\d)(?:19|20)\d\d[-/]\d\d?[-/]\d\d?(?!\d)
  matches: [2026年3月2日, 二〇二六年三月, 2026-03-02]
  misses: [2026年度, 3月2日]

day_of_year:
  about: A day with no year, which is no length of time.
  pattern: (?<!\d)\d\d?月\d\d?日
  matches: [9月30日（含）前]
  misses: [12月内]

year:
  about: A calendar year, also as the first of a span of years.
  pattern: (?:(?<![\d.,])(?:19|20)\d\d|二[〇零○ΟO][〇零○ΟO一二三四五六七八九]{2})(?:年度?|(?=[-—–~～至、/和及]{1,2}20\d\d))
  matches: [2026年度, 2024-2026, 二〇二六年]
  misses: [2000万股, 12026年]

reference:
  about: The number of a chapter, an article, an item or an official document.
  pattern: (?<=第)<<number>>[章节条款项号]|<<digits>>号
  matches: [第二十五条, 第9章, 175号]
  misses: [3项指标]

ratio:
  about: A percentage or a fraction.
  pattern: <<digits>>[%‰]|[百千]分之<<number>>|(?<![\d./])\d{1,2}/\d{1,2}(?![\d/])|[二三四五六七八九十]{1,3}分之[一二三四五六七八九十]{1,3}
  matches: [0.26%, 百分之二十, 1/3, 三分之二]
  misses: [20/60/120个交易日, 十分重要]

tenths:
  about: So many tenths.
  pattern: (?<![第\d任同每统唯某])[一二两三四五六七八九十]成(?![员就本立为交熟长功效果不])
  matches: [获授总量的六成]
  misses: [任一成员, 十成交]

part:
  about: A part of a whole in words, which is tenths or a half.
  pattern: <<tenths>>|一半|半数
  matches: [六成, 一半]
  misses: [半年]

shares:
  about: A quantity of shares or options. The unit may be left out after 万.
  pattern: <<number>>[股份](?!东)|<<digits>>万(?=[，；。）的]|$|限制性|股票|期权)
  matches: [99.11万股, 一千五百万份, 授予500万限制性股票]
  misses: [500万元, 三股东]

yuan:
  about: An amount of money.
  pattern: <<number>>元
  matches: [10.50元/股, "1,200万元", 壹元]
  misses: [多元化]

people:
  about: A head count.
  pattern: <<number>>(?:人(?!民)|[名位])
  matches: [52人, 三名]
  misses: [10人民币]

months:
  about: A length of time in months or years. 第二年 is a place in a series, and 三年度 a kind of period.
  pattern:
    - <<number>>(?:个半?月|月(?=[后内]))
    - (?<![第\d])(?:(?<![\d.])\d{1,2}(?:\.5)?|<<numeral>>)周?年(?![度报])(?:半|[零又]?(?:\d\d?|十[一二]?|[一二两三四五六七八九])个月)?
    - (?<![上下每])半年(?![度报])
  matches: [六个月, 满12月后, 4年, 一年半, 五年零十个月, 锁定半年]
  misses: [2026年, 第二年, 半年度报告, 上半年, 3月底]

trading_days:
  about: A number of trading days.
  pattern: (?!(?<=第)一个|(?<=最后)一个)<<number>>个?交易日
  matches: [前20个交易日]
  misses: [首个交易日, 最后一个交易日]

working_days:
  about: A number of working days.
  pattern: <<number>>个?工作日
  matches: [五个工作日]
  misses: [工作日内]

days:
  about: A number of calendar days.
  pattern: <<number>>个?(?:自然|日历)?[日天]
  matches: [60日, 十天, 180个自然日]
  misses: [20个交易日]

quarters:
  about: A number of quarters of a year. 第三季度 is a place in the year.
  pattern: (?<!第)<<number>>个季度
  matches: [两个季度]
  misses: [第三季度, 第三个季度]

weeks:
  about: A number of weeks. 周年 and 周岁 are years, and 周期 is a cycle.
  pattern: <<number>>个?(?:周(?![年岁期])|星期|礼拜)
  matches: [一周, 两个星期]
  misses: [两周年, 18周岁, 一个周期]

units:
  about: What the scanner finds, by unit. Where two could begin at one place, the first listed wins.
  value: [date, day_of_year, year, reference, ratio, part, shares, yuan, people, months, trading_days, working_days, days, weeks, quarters]

unit_words:
  about: The words at the end of a figure that are its unit and no part of its number.
  pattern: (?:[股份元人名位章节条款项号]|年度?|个?(?:交易|工作|自然|日历)?[日天]|个?(?:周|星期|礼拜|季度))$
  matches: [500万股, 20个交易日]
  misses: [500万]

bare:
  about: A number with no unit. Chinese numerals count only before a counting word, or 一致 would be a figure.
  pattern: <<digits>>(?:[百千]?万|[千亿])?|<<numeral>>(?=[个期次批家档倍])
  matches: [系数为0.8, 分三期]
  misses: [保持一致]

first_character:
  about: What a figure can begin with. Asking this first makes the scan several times faster.
  pattern: '[-−负\d一二两三四五六七八九十壹贰叁肆伍陆柒捌玖拾百千半]'
  matches: [半年, "-5%"]
  misses: [股票]
