# How a draft introduces an adjustment formula and defines its letters. Punctuation is as printed.

events:
  about: Each event after which quantities and prices are adjusted.
  value:
    bonus:
      pattern: 转增|送股|红股|股票红利|股票股利|拆细|拆分|分割|拆股
      matches: [资本公积转增股本, 股份拆细]
      misses: [现金红利]
    rights: {pattern: 配股, matches: [配股比例], misses: [利润分配]}
    consolidation: {pattern: 缩股|并股|合股|股份合并, matches: [缩股], misses: [公司合并]}
    dividend: {pattern: '派息|现金[红分股]|分红|股息', matches: [每股的派息额, 现金红利], misses: [股票红利]}
    issue: {pattern: 增发, matches: [增发新股], misses: [转增股本]}

inverse:
  about: A consolidation whose ratio is the number of shares that become one.
  pattern: (?<![A-Za-z])[nN]股[^；;。，]{0,8}[缩并合][^；;。，]{0,2}[1一]股
  matches: [n股缩为1股]
  misses: [1股缩为n股]

definition:
  about: >-
    A letter and its meaning, each in a group. Several letters may share one definition, which then says nothing sure
    about any of them.
  pattern: (?<![A-Za-z\d、])([A-Za-z]\s?[\dloO']?)[”）)]?(?:为|是|指|表示|代表|[：:]|[—=-]{1,2}(?=[^\x00-\x7f]))([^；;。，,（(]{1,40})
  matches: [P1为收盘价, n—配股比例]
  misses: [P1、P2为收盘价和配股价, P=P0-V]

roles:
  about: What a letter stands for. It is the first of these that its definition matches.
  value:
    ratio: {pattern: '比[例率]|增加的', matches: [配股比例, 每股增加的股数], misses: [配股价格]}
    after: {pattern: 调整后, matches: [调整后的授予价格], misses: [调整前的授予价格]}
    before: {pattern: 调整前|^原|^初始|授予价|行权价|回购价, matches: [调整前的数量, 每股授予价格], misses: [配股价格]}
    close: {pattern: 收盘|市价, matches: [股权登记日收盘价], misses: [配股价格]}
    offer: {pattern: '配股的?价|认购价', matches: [配股价格], misses: [配股比例]}
    cash: {pattern: 派息|现金|分红|股息, matches: [每股的派息额], misses: [每股净资产]}

letters:
  about: What the usual letters stand for where the draft does not say. The adjusted letter with a 0 is its value before.
  value: {p1: close, p2: offer, n: ratio, v: cash}

adjusted:
  about: What a formula for each letter usually adjusts.
  value: {q: quantity, p: price}

subjects:
  about: What a formula adjusts, by the definition of its own letter.
  value:
    quantity: {pattern: 数量|股数|份数|份额, matches: [调整后的数量], misses: [调整后的价格]}
    price: {pattern: 价, matches: [调整后的回购价格], misses: [调整后的数量]}
