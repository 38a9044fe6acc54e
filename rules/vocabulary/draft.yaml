# Words that many readers of a draft share. Other topics include them as <<draft.name>>.

capital:
  about: The company's share capital.
  pattern: 股本总[额数量]|总股本|股份总[数额]|总股数|已发行(?:的)?股[份本]
  matches: [占公司股本总额的2%, 已发行的股份]
  misses: [转增股本, 授予总量]

this_plan:
  about: What a draft calls itself.
  pattern: 本[次期]?(?:股权|限制性股票|股票期权|股票增值权)?(?:激励)?(?:计划|草案)
  matches: [本激励计划, 本次股票期权激励计划, 本草案]
  misses: [前次激励计划, 本员工持股计划]

space:
  about: White space.
  pattern: \s
  matches: [1 200]
  misses: ["1200"]

aside:
  about: Words in brackets.
  pattern: （[^（）]{0,120}）
  matches: [100万股（含预留）]
  misses: [1）首次授予]

unit_line:
  about: The line above a table that gives only its unit.
  pattern: ^（?(?:数量)?单位：.{1,12}$
  matches: [单位：万股, （数量单位：份）]
  misses: [激励对象所在单位：子公司]

unticked:
  about: An empty tick-box, with its words up to the next tick. The escapes are boxes and ticks in symbol fonts.
  pattern: "[□☐\uF0A3\uF0A8\uF06F][^☑√✓✔■☒▣\uF052\uF0FE\uF0FC]{0,400}"
  matches: [□股票期权, ☐否]
  misses: [☑限制性股票]

accounting:
  about: The heading of a part whose figures are estimates.
  pattern: 会计处理|业绩的?影响|摊销|公允价值|股份支付|激励成本
  matches: [第十章会计处理, 对经营业绩的影响]
  misses: [公司层面业绩考核]

loose:
  about: A figure is only assumed or loosely put here, so that a difference may be no mistake.
  pattern: <<accounting>>|可以?开始
  matches: [费用的摊销, 满12个月后可以开始行权]
  misses: [等待期为12个月]

chapters:
  about: A whole draft has all of these words, so its silence on a point means something.
  value: [调整, 会计, 终止, 权利]

# Instruments.

nouns:
  about: Each instrument by name. Plain 限制性股票 is either class.
  value:
    restricted-1:
      pattern: (?:第[一1IⅠ]|(?<![IⅠ])[一IⅠ])[类型]）?限制性股票|限制性股票（第一类|第一类(?=）?$|（万?股)
      matches: [第一类限制性股票, 限制性股票（第一类）, 第一类（万股）]
      misses: [II类限制性股票, 第一类激励对象]
    restricted-2:
      pattern: (?:第?(?:二|II|Ⅱ)|第2)[类型]）?限制性股票|限制性股票（第二类|第二类(?=）?$|（万?股)
      matches: [第二类限制性股票, II类限制性股票]
      misses: [第二类激励对象]
    restricted:
      pattern: 限制性A?股[票份]
      matches: [限制性股票, 限制性A股票]
      misses: [限制性规定]
    option:
      pattern: 期权(?!定价|益|利|价值模型)
      matches: [股票期权]
      misses: [期权定价模型, 当期权益]
    sar:
      pattern: 增值权
      matches: [股票增值权]
      misses: [增值税]

verbs:
  about: The words that only one kind of instrument uses.
  value:
    restricted-1: {pattern: 解除限售|解锁|解限, matches: [解除限售期], misses: [解除劳动合同]}
    restricted-2: {pattern: '归属(?!于|母|上市|公司)', matches: [第一个归属期], misses: [归属于母公司的净利润]}
    restricted: {pattern: 授予价, matches: [授予价格], misses: [授予日]}
    option: {pattern: 行权, matches: [可行权日], misses: [行使权益]}
    sar: {pattern: 行权, matches: [行权价格], misses: [行使权益]}

introduces_instruments:
  about: The words after these say which instruments the plan uses.
  pattern: (?:激励(?:工具|形式|方式)|权益形式)(?:为|是|：|包括|采用)|(?:本激励计划|本计划)(?:包括|由|分为|采[用取])
  matches: [激励工具为股票期权, 本计划分为两部分]
  misses: [丰富激励工具]

# Whose plan a sentence tells of.

plan_name:
  about: A plan by its year or its number.
  pattern: >-
    (?:20\d\d年?度?|首期|第[一二三四五六七八九十\d]{1,2}期)
    (?:第?[一二三四五六七八九十]期|A股|第[一二]类|限制性股票|股票期权|期权|股票增值权|股权|员工持股|激励|长期|[与和及暨]|“[^”]{1,8}”){1,9}计划
  matches: [2023年股票期权与限制性股票激励计划, 第二期员工持股计划]
  misses: [2023年经营计划, 本激励计划]

defined_as_this_plan:
  about: What follows the name of the draft's own plan where that is defined.
  pattern: (?:（草案[^）]{0,6}）)?》?（(?:以下)?简称：?“?本
  matches: [（草案）》（以下简称“本计划”）]
  misses: [（以下简称“2023年计划”）]

tells_of_the_past:
  about: A sentence tells what was done on some day, or of an earlier plan.
  pattern:
    - (?<!拟)于20\d\d年(?:\d{1,2}月\d{1,2}日|(?:实施|推出)[了的])
    - ^\W{0,3}20\d\d年\d{1,2}月\d{1,2}日，
    - 前[次期](?:股权)?激励计划|[前历往]期激励
    - 会审议通过的(?:股权)?激励计划尚
  matches: [公司于2022年实施了股权激励, 2023年5月8日，公司授予100万股, 前次激励计划, 经股东大会审议通过的激励计划尚在实施]
  misses: [公司拟于2026年3月2日授予]

supposes:
  about: A date in this sentence is assumed for an estimate, and is not history.
  pattern: 假[设定]|预计|测算
  matches: [假设于2026年4月1日授予]
  misses: [已于2023年4月1日授予]

other_plans_heading:
  about: A heading over the company's other plans.
  pattern: ^(?:(?!本).){0,16}(?:其[他它]|同时实施|正在实施|尚在实施|历次|前[次期])[^，]{0,8}激励(?:计划|机制|制度)[^，；。]{0,10}$
  matches: [二、其他股权激励计划的简要情况]
  misses: [本计划与其他激励计划的关系]

introduces_particulars:
  about: An earlier plan's particulars follow, one to a line.
  pattern: (?:简介|情况|概况|内容)如下：$
  matches: [该计划的情况如下：]
  misses: [情况如下表所示]

line_of_particulars:
  about: A label and its value, as in such a list.
  pattern: .{0,5}[^，：]{2,12}：
  matches: [1、授予价格：5元]
  misses: [授予价格为5元]

returns_to_this_plan:
  about: A sentence takes this plan for its subject again.
  pattern: ^.{0,6}?<<this_plan>>(?!草案|公告|公布|与)
  matches: [本激励计划拟授予100万股]
  misses: [截至本计划公告日尚有50万股]

# The cover.

end_of_cover:
  about: The first line that is no longer part of the cover.
  pattern: ^(?:声\s?明|目\s?录|特别提示|重要(?:内容)?提示|释义|第[一二三四五六七八九十]{1,3}[章节]|[一二三]、)
  matches: [特别提示, 第一章释义]
  misses: [第二期限制性股票激励计划]

run_on_title:
  about: A title that a conversion has joined to the first sentence.
  pattern: '[^，。、]{0,80}?(?:公告|意见书?|报告|摘要|办法|名单|草案）)(?=本(?:公司|激励计划|计划))'
  matches: [限制性股票激励计划（草案）本公司保证内容真实]
  misses: [本公司保证公告内容真实]
