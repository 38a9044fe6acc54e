# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
columns:
  day: (?:交易)?(?:日期|时间)|交易日|(?:trade)?(?:date|dt)|datetime|time
  code: (?:股票|证券|wind)?代码|(?:ts|wind|sinfowind)?code|symbol
  volume: 成交量|成交数量|成交股数|总手|(?:sdq)?vol(?:ume)?
  turnover: 成交金?额|总?金额|(?:sdq)?(?:amount|amt)|money
  high: 最高价?|(?:sdq)?high
  low: 最低价?|(?:sdq)?low
  close: 收盘价?|(?:sdq)?close
  previous: (?:前|昨)收(?:盘价?)?|(?:sdq)?preclose
  status: 交易状态|(?:sdq)?tradestatus
volume_units:
  股: '1'
  手: '100'
  千股: '1000'
  万股: '10000'
  万: '10000'
  百万股: '1000000'
  万手: '1000000'
  亿股: '100000000'
turnover_units:
  元: '1'
  千元: '1000'
  万: '10000'
  万元: '10000'
  百万: '1000000'
  百万元: '1000000'
  亿: '100000000'
  亿元: '100000000'
