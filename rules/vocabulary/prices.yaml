# Exports of daily prices. Patterns see a header in lower case, with no spaces or underscores, and with plain round
# brackets. The units in brackets are read by tables.yaml.

column_roles:
  about: What a column holds, by the whole of its name. A unit in brackets may follow.
  value:
    day:
      pattern: ^(?:(?:交易)?(?:日期|时间)|交易日|(?:trade)?(?:date|dt)|datetime|time)(?:\(|$)
      matches: [日期, tradedate]
      misses: [上市日期]
    code:
      pattern: ^(?:(?:股票|证券|wind)?代码|(?:ts|wind|sinfowind)?code|symbol)(?:\(|$)
      matches: [证券代码, tscode]
      misses: [行业代码]
    volume:
      pattern: ^(?:成交量|成交数量|成交股数|总手|(?:sdq)?vol(?:ume)?)(?:\(|$)
      matches: [成交量(手), vol]
      misses: [盘后成交量, volumeratio]
    turnover:
      pattern: ^(?:成交金?额|总?金额|(?:sdq)?(?:amount|amt)|money)(?:\(|$)
      matches: [成交额(千元), amount]
      misses: [turnover, 涨跌额]
    high:
      pattern: ^(?:最高价?|(?:sdq)?high)(?:\(|$)
      matches: [最高价(元)]
      misses: [年内最高]
    low:
      pattern: ^(?:最低价?|(?:sdq)?low)(?:\(|$)
      matches: [最低]
      misses: [lowlimit]
    close:
      pattern: ^(?:收盘价?|(?:sdq)?close)(?:\(|$)
      matches: [收盘价]
      misses: [前收盘价]
    previous:
      pattern: ^(?:(?:前|昨)收(?:盘价?)?|(?:sdq)?preclose)(?:\(|$)
      matches: [前收盘价, preclose]
      misses: [收盘价]
    status:
      pattern: ^(?:交易状态|(?:sdq)?tradestatus)(?:\(|$)
      matches: [tradestatus]
      misses: [上市状态]

bare_columns:
  about: The order of a 通达信 export that was saved without its header.
  value: [day, open, high, low, close, volume, turnover]

no_figure:
  about: A whole cell that an export prints where it has no figure.
  pattern: ^(?:[-—–/]{0,3}|nan|none|null|\#?n/?a)$
  matches: [--, nan, "#n/a"]
  misses: ["-1.5"]

lots:
  about: The word for lots, as the unit of a volume.
  pattern: (?<=[(万])手
  matches: [成交量(手), 成交量(万手)]
  misses: [换手率]

shares_in_a_lot:
  about: How many shares the vendors count to a lot.
  value: 100

vendors:
  about: The vendors whose units are fixed, each known by a set of its headers, with the shares and yuan in one unit.
  value:
    tushare: {headers: [tradedate, vol, amount], volume: 100, turnover: 1000}
    baostock: {headers: [date, code, volume, amount, adjustflag], volume: 1, turnover: 1}
    akshare-eastmoney: {headers: [日期, 成交量, 成交额, 振幅, 涨跌额, 换手率], volume: 100, turnover: 1}
    akshare-sina: {headers: [date, volume, amount, outstandingshare], volume: 1, turnover: 1}

terminal_title:
  about: The title of a 通达信 export, which counts in shares and yuan.
  pattern: 日线.{0,4}复权
  matches: [600999 示例 日线 不复权]
  misses: [600999 示例 周线 不复权]

adjusted:
  about: A title that says the prices are adjusted.
  pattern: (?:前|后|定点)复权
  matches: [日线 前复权]
  misses: [日线 不复权]

suspended:
  about: A trading status that says the stock did not trade all day.
  pattern: ^0$|停牌(?:一|1)天|连续停牌|^停牌$
  matches: ["0", 停牌一天]
  misses: [停牌1小时, 交易]

settles:
  about: The rules for which a draft's own word no longer stands in, once prices are given.
  value: [price-floor]
