# How a draft prices a buy-back of class 1 stock, and says when each price applies, for `buyback-price`.
# The articles that a draft may cite in place of these words are in rules/law/clauses.yaml.

grant_price:
  about: The grant price, with any aside in brackets.
  pattern: 授予价格?(?:（[^（）\n]{0,60}）)?
  matches: [授予价格（经调整）]
  misses: [回购价格]

price_clause:
  about: A sentence that says what a buy-back pays.
  pattern: 授予价|回购价格
  sentence: 回购
  matches: [按授予价格回购]
  misses: [授予价格为5元]

interest:
  about: The grant price plus interest, as far as the end of its clause.
  pattern: <<buyback.grant_price>>(?:，?[并再另]?(?:加|支付|附加|计付)|[与和及+×*]|乘以)[^。；，\n]{0,70}?(?:利息|利率|收益率|单利|LPR|\d%)[^。；，\n]{0,30}
  sentence: 回购
  not_sentence: 回购(?:股[份票]的?)?均价|均价的|分别[为按以]照?授予价
  except:
    - (?:不|无需|无须|不予|不再)(?:加算?|支付|计付?|含)[^。；，\n]{0,16}利息
    - \d%[的之]?(?:孰|较)低|[×*]100%
  matches: [按授予价格加存款利息回购, 回购价格=授予价格×（1+存款利率）]
  misses:
    - 退还授予价格加存款利息
    - 回购价格分别为授予价格加利息、授予价格
    - 按授予价格回购，即授予价格与不计利息的原价
    - 按授予价格与市价的80%孰低回购

above_interest:
  about: >-
    A price that has no cap at the grant price plus interest: the higher of two, a multiple, or the market price.
  pattern:
    - (?:回购价|[按以取])[^。；，\n]{0,16}?<<buyback.grant_price>>[与和及、][^。；，\n]{0,30}(?:市价|市场价|收盘价|均价|净资产)[^。；，\n]{0,50}(?:孰|较|更)高
    - 授予价格?的(?:[1-9]\.\d{0,2}[1-9]0?倍|[2-9]倍|(?!100)[1-9]\d\d%)
    - (?:回购价格为|[按以]照?)(?:回购[时日]的?)?(?:公司)?(?:股票)?(?:市价|市场价格|收盘价)(?=(?:进行)?回购(?!了|的|本?公司股|股份)|[。；])
  sentence: 回购[^。\n]{0,6}(?:注销|价格)|(?:价格?|[值者倍%])(?:进行|予以)?回购
  not_sentence: 二级市场|集中竞价|来源|低于|[孰较]低|不得?(?:高于|超过)
  matches: [回购价格为授予价格与市价的较高者, 回购价格为授予价格的1.2倍, 由公司按市价回购]
  misses: [转让价为授予价格的2倍, 市价低于授予价格的，按市价回购]

deposit_rate:
  about: Interest at the rate for bank deposits.
  pattern: 存款|存息|储蓄
  matches: [同期存款利息]
  misses: [同期贷款利息]

other_rate:
  about: Interest at a loan rate, a fixed rate or the like.
  pattern: 贷款|LPR|国债|理财|\d%
  matches: [同期LPR, 年化6%]
  misses: [同期存款利息]

# The cases in which only the grant price may be paid.

at_fault:
  about: The grantee becomes barred, or is to blame for an event that bars the company.
  pattern: 不适当人选|出现[^。；，\n]{0,50}不[得能]成为(?:本激励计划|本计划)?的?激励对象的?情形|负有?个人责任
  matches: [被认定为不适当人选, 出现不得成为激励对象的情形, 负有个人责任]
  misses: [因退休而离职]

denial:
  about: Words that deny the case which follows them, or set it aside.
  pattern: 未发生|未出现|未被|不属于|不存在|不涉及|没有|其他|其余
  matches: [未被认定, 其余情形]
  misses: [被认定]

blameless:
  about: >-
    Words that name a fault only to deny it or to leave it out. They are removed before a fault is looked for. A
    move to a post that may hold no award is no fault, and a case in a list that has a price of its own is not this
    price's case.
  pattern:
    - (?:[不未没]负?有?|无|(?:[不未]对|非|不存在)[^。；，\n]{0,16})个人责任
    - (?<!解)除[^。；\n]{0,60}?外
    - '[^。；，（\n]{1,40}(?:除外|以外|之外)'
    - <<buyback.denial>>[^。；，\n]{0,30}(?:不适当人选|不[得能]成为)
    - <<buyback.denial>>(?:(?!责任)[^。；，\n]){0,30}第<<figures.number>>条
    - (?:独立董事|监事(?!会)|职务变[更动])[^。；\n]{0,50}不[得能]成为
    - 不[得能]成为[^。；，\n]{0,20}（[^）\n]{0,10}(?:独立董事|监事)
    - '[\d①-⑩][^。；]{0,200}[按以]照?授予价格?(?:进行|予以)?回购'
  matches:
    - 不负有个人责任的
    - 除被处罚者外
    - 被处罚的除外
    - 被处罚者以外的人
    - 未被认定为不适当人选
    - 不存在《管理办法》第八条的情形
    - 改任监事而不能成为激励对象
    - 不能成为激励对象（如改任监事）
    - （2）被处罚的，按授予价格回购
  misses: [负有个人责任的, 解除劳动合同或调往境外]

company_barred:
  about: An event that bars the company from having a plan.
  pattern: 否定意见
  matches: [年报被出具否定意见]
  misses: [业绩未达标]

exception_for_blame:
  about: The buy-back clauses treat those who are to blame apart.
  pattern: 个人责任|直接责任|负有责任的[^。\n]{0,50}授予价
  paragraph: 回购
  matches: [负有个人责任的，按授予价格回购]
  misses: [董事对公告承担个人责任]

buys_back:
  about: Words on a buy-back.
  pattern: 回购
  matches: [由公司回购注销]
  misses: [由公司注销]

# How a clause states its cases, or points to a list of them.

turn_to_other_cases:
  about: Another price, or a turn to the other cases. What comes before it is not the next price's case.
  pattern: <<buyback.grant_price>>|原价|(?=[，；。](?:对于?)?(?:(?:其他|其余)的?(?:激励对象|人|情[形况])|无责任))
  matches: [按原价回购, ；其他激励对象]
  misses: [或有其他违法行为]

states_case:
  about: A clause says when something applies.
  pattern: 的，|时，|若|如|情形|情况|因|^对
  matches: [离职的，由公司, 若业绩未达标]
  misses: [回购价格为]

cites_numbered_list:
  about: A clause points to an earlier list by its number. The groups are the party and the number.
  pattern: (公司|激励对象)[^。；，\n]{0,8}?(?:上述|前述|以上|本)[^。；，\n]{0,16}?[第（](<<figures.number>>)）?[条款项点]
  matches: [激励对象出现上述第2条情形, 公司不符合前述（一）项]
  misses: [公司违反《证券法》第五条]

cites_list_above:
  about: A clause points to the list just before it. An event for which one may be responsible is the company's, wherever it stands.
  pattern: (?:上述|前述|以上)(?:任一|任何一种)?(?:规定)?的?情[形况](?![（第\d①-⑩]|[不未]?负有?个人责任)
  matches: [发生上述任一情形]
  misses: [上述情形（1）, 对上述情形不负有个人责任]

cites_list_below:
  about: A clause introduces a list.
  pattern: (?:下列|下述|以下|如下)[^。；，\n]{0,6}情[形况]
  matches: [有下列情形之一]
  misses: [按下列公式]

heads_cases:
  about: A paragraph opens a list of cases.
  pattern: 情[形况]
  matches: [公司未出现下列情形]
  misses: [业绩考核要求]
