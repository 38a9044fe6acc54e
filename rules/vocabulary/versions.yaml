# The words by which a draft is compared with its summary, or with an earlier version.

item_number:
  about: What opens an item of a list or a note. It differs between documents without any change in substance.
  pattern: ^(?:[（(]?\d{1,2}[)）、]|\d{1,2}\.(?!\d)|注\d{0,2}[:：](?:\d{1,2}[、.])?)
  matches: [（3）考核目标, 3、考核目标, 3.考核目标, 注1：上述数值]
  misses: [3.5万股, 2026年考核目标, 考核目标见（3）]

own_figures:
  about: A line whose figures belong to the document and not to the plan, such as its number or the date under it.
  pattern: 公告编号|临\d{4}-\d|版本号|(?:公司|董事会)\d{4}年\d\d?月(?:\d\d?日)?$
  matches: [公告编号：2026-003, 临2026-003, 版本号：2, 甲公司董事会2026年1月14日]
  misses: [公司2026年1月14日的股本总额]

compared_digits:
  about: The part of a figure that is compared, which is its digits with any sign before or percent sign after.
  pattern: (?:(?=[-−])<<figures.minus>>)?<<figures.digits>>%?
  matches: [不低于-2.5%, "1,200万股"]
  misses: [第二个归属期]

proportion:
  about: The line gives shares of a whole, so its percentages follow from the quantities.
  pattern: 占
  matches: [约占股本总额的1.51%]
  misses: [增长率不低于15%]

awaits_approval:
  about: A revised draft still looks ahead to the shareholders' vote on the plan.
  pattern: >-
    (?:计划|草案|方案)[^。；]{0,12}(?:经|提交)[^。；]{0,40}股东大?会[^。；]{0,24}(?:方可|后)[^。；]{0,4}(?:实施|生效|实行)
    |股东大?会[^。；]{0,60}方可实施
    |尚[需须][^。；]{0,12}股东大?会
  matches: [本计划经股东会批准后生效, 股东大会表决通过，方可实施, 本次修订尚需股东会表决]
  misses: [本计划已经股东会审议通过, 本计划经董事会批准后实施]

was_approved:
  about: A revised draft recalls that the shareholders have voted for the plan.
  pattern: >-
    (?:已[经获由于]|业经)[^。；（]{0,40}股东大?会(?:审议通过|批准)
    |\d日[^。；]{0,12}召开[^。；]{0,24}股东大?会[^。；]{0,4}审议(?:并)?通过
  matches: [本计划已获年度股东会批准, 公司于2月2日召开临时股东会，审议通过了本计划]
  misses: [本计划经股东会审议通过后实施, 已经董事会审议（尚待股东会批准）]

reserve_schedule:
  about: The name of a schedule that is the reserve's, in a draft or in a plan file.
  pattern: <<grants.mentions_reserve>>|(?i:reserve)
  matches: [预留部分, Reserved grant]
  misses: [第二类激励对象]

name_of_version:
  about: Words by which a document names itself, and which therefore differ between two without any change in substance.
  pattern: 及其摘要|摘要|[一二三]?次?修订稿|(?<=本)次?(?:股权)?激励(?=计划)|(?<=股东)大(?=会)
  matches: [草案摘要, 本次激励计划]
  misses: [激励对象]

turns_the_sense:
  about: One edit, written as old>new, that reverses or shifts what a sentence requires.
  pattern: >-
    ^(?:[不未无]>|>[不未无]|不得?>可以?|可以?>不得?|应当?>可以?|可以?>应当?|或者?>[且和及]|[且和及]>或者?
    |高>低|低>高|前>后|后>前|上>下|下>上)$
  matches: [不得>可以, 或>且]
  misses: [和>及, 应>应当]

terms_of_peers:
  about: What matters in a comparison with peers, which is each percentile or mean and how they are joined.
  pattern: \d+|均|中位|或|且
  matches: [对标企业75分位值]
  misses: [对标企业]

self_set_price:
  about: A draft says that it fixes its price by a method of its own.
  pattern: 自主定价|自行定价|自主确定|(?<!未)采[用取]了?其他方[法式]确定
  matches: [授予价格采用自主定价方式]
  misses: [未采用其他方法确定授予价格]

form_of_summary:
  about: The words, or the headings, of what the exchanges' form for a summary asks for and no draft has.
  pattern: 保证[^。]{0,20}(?:真实|虚假记载)|重要内容提示|公司(?:基本情况|简介)|上网公告附件|备查文件
  matches: [一、公司基本情况, 董事会保证本公告不存在虚假记载]
  misses: [激励对象的确定依据]
