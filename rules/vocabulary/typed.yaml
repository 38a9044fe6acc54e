# How counsel types a value in a plan file or a cell. These see the text in lower case, with no spaces, and with
# full-width characters made plain. The number inside is read by checker/core/numerals.py.

ceiling:
  about: The words before a figure that make it an upper limit.
  pattern: ^(?:最长)?(?:不超过|atmost|≤)
  matches: [不超过52人, 最长不超过48个月]
  misses: [不低于10元]

at_most:
  about: The word that marks an upper limit in a plan file that we write.
  value: 不超过

zero:
  about: The words that give a quantity or a ratio as nothing.
  value: [无, none]

empty_list:
  about: The words that give a list as having no items.
  value: [无, none, 没有, 否]

affirmative:
  about: The spellings of yes.
  value: ["true", "yes", "y", 是, 有, 已聘请, 已说明, √, ✓]

negative:
  about: The spellings of no.
  value: ["false", "no", "n", 否, 无, 未聘请, 未说明, 没有, 不是, ×]

after_shares:
  about: What may follow the number in a quantity of shares.
  pattern: (?:股|份|shares?|options?)?\(含预留\w{0,4}\)$|(?:股|份|shares?|options?)$
  matches: [500万股, 500万(含预留部分), 100shares]
  misses: [500万, 500万(不含预留)]

around_money:
  about: What may stand before and after the number in a price.
  pattern:
    - ^(?:每[股份])?(?:人民币|rmb|cny|¥)|^每[股份]
    - (?:元|yuan)(?:人民币)?(?:[/每][股份])?$|人民币(?:[/每][股份])?$|[/每][股份]$
  matches: [每股10.5, 10.5元/股]
  misses: ["10.5", 10万]

after_heads:
  about: What may follow the number in a head count.
  pattern: '[人名位]+$'
  matches: [52人]
  misses: [52人次]

reserve_grant:
  about: The name of a grant from the reserve.
  pattern: (?<![非含])预留|reserve
  matches: [预留第二批, reserve]
  misses: [首次授予, 非预留部分, 首次授予(不含预留)]

after_year:
  about: What may follow a year.
  pattern: '年度?$'
  matches: [2026年度, 2026年]
  misses: ["2026", 2026年3月]

after_threshold:
  about: The unit of a target, after its digits and any 万 or 亿.
  pattern: '(?<=[\d万亿千])[^\d万亿千.,%]{1,6}$'
  matches: [3.5亿元, 500件]
  misses: [3.5亿, 15%]

around_days:
  about: What may stand before and after the number in the span of an average price.
  pattern: ^前|个?(?:交易)?[日天](?:交易)?(?:均价)?$|d(?:ays?)?$
  matches: [前20个交易日, 20日均价, 20days]
  misses: [20周]

length:
  about: A length of time in years, a half year and months. A bare number is months.
  pattern: >-
    ^[满第]* (?:(?P<years>[^半]+?)(?:周?年|years?))? (?P<half>半年|(?<=年)半)?
    (?:零?(?P<months>[^半后内]+?)(?:个?月|months?)?)? [后内]*$
  matches: ["48", 4年零6个月, 一年半, 半年, 满12个月后]
  misses: [半个月]

date:
  about: A day with its year first. The groups that match are the year, the month and the day. A time may follow.
  pattern:
    - ^(\w{4})[-/.年](\w{1,2}?)[-/.月](\w{1,3}?)[日号]?(?:[t\s]?\d\d?:\d\d(?::\d\d)?z?)?$
    - ^(\d{4})(\d\d)(\d\d)$
  matches: [2026/3/2, 二〇二六年三月二日, "2026-03-02 00:00:00", "20260302"]
  misses: [03/02/2026, 2026年3月]

stock_code:
  about: A stock code, with or without its exchange.
  pattern: ^(?:(?:sh|sz|bj)\.?)?(?P<code>[0-9]{6})(?:\.(?:sh|ss|sz|bj))?$
  matches: [sz000010, 600999.sh]
  misses: ["10", 600999.hk]
