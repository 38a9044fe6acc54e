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

in_words:
  about: A formula that names its terms. The groups are its two sides.
  pattern: (调整后[^=，。；：]{1,20})=([^=，。；：]{2,120})
  matches: [调整后的授予价格=调整前的授予价格-每股派息额]
  misses: [调整后的授予价格为5元, 调整后的价格：P=P0-V]

term:
  about: One term of a formula that is written in words.
  pattern: '[一-鿿][一-鿿、]*'
  matches: [每股派息额, 每股转增、送股的比率]
  misses: [(1+n)]

legend:
  about: The definition with which the explanation of an adjustment formula begins.
  pattern: (?:其中|式中|^)[：:，,]?[A-Za-z]\s?[0oO]?(?:为|是|指|表示)(?:本次)?调整前
  matches: [其中：Q0为调整前的数量, P0为调整前的授予价格]
  misses: [其中：A为营业收入, 调整前的数量]

adjusting:
  about: A heading over the formulas.
  pattern: 调整(?:的)?(?:方法|方式|公式)|(?:数量|价格)的?调整
  matches: [授予价格的调整方法, 回购数量调整]
  misses: [激励计划调整的程序]

wrong_base:
  about: A rights issue's ratio that is taken of the capital after the issue. The formulas need the capital before it.
  pattern: 配股的?股数[与占]配股后
  matches: [配股的股数与配股后公司总股本的比例]
  misses: [配股的股数与配股前公司总股本的比例]

before_adjusting:
  about: A definition that is of the value before the adjustment.
  pattern: ^(?:本次)?调整前
  matches: [调整前的数量, 本次调整前的价格]
  misses: [调整后的数量, 高于调整前的价格]
