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
