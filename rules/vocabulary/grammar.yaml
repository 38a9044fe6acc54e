# The small words that give a clause its sense. checker/reading/clauses/ reads every clause with these.

modals:
  about: The words that say whether an act must, may or must not be done. Of two that begin at one place, the first wins.
  value:
    must_not:
      pattern: 不(?:得|能|可(?!抗)以?|予|准|应当?|允许|再|享[有受](?=.))|禁止|严禁|无权
      matches: [不得转让, 不再授予, 禁止质押]
      misses: [得以行权]
    need_not:
      pattern: '[无毋][需须]|不[必需须用]|免[于予]|豁免'
      matches: [无需提交股东会, 免于回避]
      misses: [需提交股东会]
    does_not:
      pattern: 不(?=[为向以对给会作做就]|存在|包[括含]|进行|另行)|[未无](?=[为向])|没有
      matches: [不为激励对象提供贷款, 不存在代持]
      misses: [不适当人选, 不低于面值]
    must:
      pattern: 应当|必须|(?<![相对适响供])应(?![收付聘])|须|(?<![所供])需(?!求)
      matches: [应当回避, 须经股东会审议]
      misses: [相应调整, 所需资金]
    may:
      pattern: 可以|有权(?!益|部门|机[关构])|允许|(?<![方才认许])可(?![能比持靠]|行(?:性|权[日的数比额期份条处])|转[换债]|抗|(?:解除限售|归属)[日的数比额条])
      matches: [可以质押, 可递延至下期, 有权转让]
      misses: [可行权日, 方可实施, 可归属的股票]

negates_the_verb:
  about: A plain 不 or 未 denies only the verb that it stands right before.
  pattern: (?:不|未(?:能|曾|予)?)(?:被|经|由|因此|另行|单独|进行|作|做)?$
  matches: [本次不, 尚未, 未被]
  misses: [尚未解除限售的股票]

qualifies_a_noun:
  about: What follows a verb that only describes a noun, as in 不得解除限售的股票. Such a verb lays down nothing.
  pattern: (?![其所本该已未尚]|公司|获授|上述|股份|股票)(?:/[^，的]{1,5}|[^、，的或和及]{0,4})的(?!义务)
  matches: [解除限售的股票]
  misses: [转让、担保或偿还债务]

comma:
  about: The end of a phrase. A run of questions (是否……，是否……) is one phrase, the object of the verb that follows.
  pattern: ；|，(?!是否)
  matches: [不得归属，作废失效, 甲；乙]
  misses: [是否合法，是否合理]

phrase_break:
  about: Where a modal's reach ends.
  pattern: '<<comma>>|[：（）]|(?=但|[并而且](?:由|应|须|可)|由公司)'
  matches: [不得归属，作废失效, 不得解除限售并由公司回购]
  misses: [不得转让、担保或偿还债务]

condition:
  about: A phrase that gives the case in which something is done, or its time, and lays down nothing itself.
  pattern: ^[但而且并]?(?:若|如(?!下)|当(?![期年日批])|一旦|凡|无论|不论)|^(?![并且则]?经).*(?:的|时|(?<!日)[前后]|情[形况]下)$
  matches: [若未能完成授予, 股东会审议本计划时, 拟终止本计划的]
  misses: [应当由股东会决定, 当期不得行权, 经股东会批准后]

only_if_first:
  about: What follows an act that must come first, as in 审议通过后方可实施.
  pattern: '[^，；]{0,24}?(?:，?方[可能为]|，?才[可能])'
  matches: [通过后方可实施, 通过后，方能生效]
  misses: [通过后实施]

not_without:
  about: What opens 非经……不得, which makes the act between them a must.
  pattern: (?:[非未]经|除非)[^，；]{0,30}$
  matches: [非经股东会, 未经股东会]
  misses: [经股东会]

forbids_afterwards:
  about: A prohibition that comes after the acts that it forbids.
  pattern: (?:均|一律|都)[^，；]{0,6}(?:被?禁止|不予|不得为之|不被允许)|不予提供|不作此类
  matches: [的安排均被禁止, 公司均承诺不予提供]
  misses: [均由其自筹]

proviso:
  about: What opens or closes an exception.
  pattern: (?<!获授)(?<!授予)但(?!不限于|[尚仍]?未)|除外|不在此[限列]|不受此限|(?<![解扣剔排])除(?:非|(?![权息限])[^，；。]{2,40}外)
  matches: [但经董事会同意的除外, 不在此限]
  misses: [已获授但尚未行权, 包括但不限于, 解除限售]

defers_to_the_law:
  about: An exception that only follows the law, as for a report that is put off, or the plan's adjustments.
  pattern: 另有规定|规定发生变化|但[^，；]{0,8}推迟|转增|派息|除权
  matches: [法律另有规定的除外, 但规定发生变化的从其规定, 因转增的除外, 因派息的除外, 因除权的除外, 但推迟公告的自原定日起算]
  misses: [董事会同意的除外]

bounds:
  about: The words before a figure that make it a least or a most.
  value:
    at_least:
      pattern: (?:不(?:得|应|能|可)?(?:低|少|短|早|小)于|至少|最[少短低]为?|达到|[届已]?满|≥)[^，；]{0,20}$
      matches: [公示期不少于, 不得短于, 至少]
      misses: [低于]
    at_most:
      pattern: (?:不(?:得|应|能|可)?(?:超过|(?:高|多|长|晚|迟|大)于)|未超过|至[多迟]|最[多长高迟]为?|≤)[^，；]{0,30}$
      matches: [不得超过其所持股份总数的, 至迟]
      misses: [超过]
    over:
      pattern: (?:超过|[高多长大]于|逾)[^，；]{0,20}$
      matches: [超过]
      misses: [达到]
    under:
      pattern: (?:[低少短小]于|不[足满])[^，；]{0,20}$
      matches: [不足]
      misses: [达到]

bounds_after:
  about: The same, where they follow the figure.
  value:
    at_least: {pattern: '^(?:（含[^）]{0,6}）)?及?以上', matches: [以上通过, （含）以上], misses: [以内]}
    at_most: {pattern: '^(?:（含[^）]{0,6}）)?(?:[之以]?内|及?以下|为限)', matches: [内完成, 为限], misses: [以上]}

sides:
  about: The words before a length of time that say on which side of an event it lies.
  value:
    before: {pattern: '前的?(?:至少|不少于|第)?(?:\d+[至到-])?$', matches: [股东会召开前, 前3至], misses: [召开后]}
    after: {pattern: '[后起]的?(?:至少|不少于|第|满)?$', matches: [通过后, 公告之日起], misses: [召开前]}

first_item:
  about: The mark of a list's first item.
  pattern: （?[1一Aa][、.）]|[①⑴]
  matches: [（1）, ①]
  misses: [（2）]

item_marks:
  about: The ways in which an item of a list is marked. The items of one list are marked alike.
  value:
    bracketed_numeral: {pattern: '（[一二三四五六七八九十]{1,2}）', matches: [（三）], misses: [（3）]}
    bracketed_digit: {pattern: '（\d{1,2}）', matches: [（3）], misses: [（三）]}
    half_bracket: {pattern: '\d{1,2}）', matches: [3）], misses: [3、]}
    digit: {pattern: '\d{1,2}[、.](?!\d(?!\d{3}))', matches: [3、, 3.最近], misses: [3.5元]}
    circled: {pattern: '[①-⑳⑴-⒇]', matches: [③], misses: ["3"]}
    letter: {pattern: '（?[A-Za-z][、.）]', matches: [a., （B）], misses: [A股]}
    bullet: {pattern: '[•·●◆■-]', matches: [•], misses: [一]}
