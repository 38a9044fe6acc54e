# The words of any table, in a draft or in a sheet (checker/reading/tables/).
# Patterns see a cell with Chinese punctuation and without spaces.

dash:
  about: A whole cell that says there is nothing.
  pattern: ^(?:[-—–－―/／\\]{1,4}|无|不适用)$
  matches: ["-", ——, /, 不适用]
  misses: ["-5", 无锡]

note_mark:
  about: The mark of a footnote, at the end of a cell.
  pattern: (?:\*{1,3}|（注\d?）|注\d?|\[\d\])$
  matches: [12.5*, 甲（注1）, 30注2, "8[1]"]
  misses: [注册会计师, 12（万股）]

around_a_figure:
  about: What a cell may print beside its figure and is no part of it.
  pattern:
    - ^(?:不超过|约|每[股份]|人民币)+
    - <<note_mark>>
    # The brackets in 12（万股） and 12万（股）.
    - (?<=[\d万亿])（(?=[万亿]?[股份元人名%]?）)|(?:(?<=（[万亿股份元人名%])|(?<=（[万亿][股份元])|(?<=\d（))）
    # The second unit in 12万股/万份, 12万股（份） and 10元/股.
    - (?<=[\d万亿股份元])/万?[股份]|(?<=[股份])（[股份]）
  matches: [约12, 12*, 12（万股）, 10元/股, 12万股（份）]
  misses: [12万股, （12）, 1/3]

scale:
  about: A word that multiplies a unit.
  pattern: '[百千]万|[千万萬亿]'
  matches: [万股, 千元]
  misses: [百分比]

unit_in_header:
  about: For each measure, the unit in a column's header. The groups `scale` and `noun` hold its parts, or nothing.
  value:
    shares:
      pattern: (?:(?<=[（/：])(?<!元/)(?=[股份](?![票份本权]))|(?=<<scale>>(?![万元手])))(?P<scale><<scale>>?)(?P<noun>[股份]?)
      matches: [获授数量（万股）, 数量/份, 数量（万）, 获授万份]
      misses: [费用（万元）, 价格（元/股）, 数量（股票期权）, 股数]
    yuan:
      pattern: (?:(?<=[（/：])(?=元)|(?<=人民币)(?=元)|(?=<<scale>>(?:元|）|$)))(?P<scale><<scale>>?)(?P<noun>元?)
      matches: [费用（万元）, 价格（元/股）, 金额（万）]
      misses: [数量（万股）, 业务单元]
    ratio:
      pattern: (?<!\d)(?P<scale>)(?P<noun>%)
      matches: [比例（%）]
      misses: [均价的50%]

unit_in_title:
  about: For each measure, the unit in a 单位 line or in brackets in a title, with the same groups.
  value:
    shares:
      pattern: (?:单位[为：]{0,2}(?:[^，；。]{1,6}[、，；])?|（(?=[千万萬亿]?[股份]）))(?P<scale><<scale>>?)(?P<noun>[股份])
      matches: [单位：万股, 数量单位为份, 单位：万元、万股, 激励对象名单（万股）]
      misses: [单位：万元, 单位：元/股, 共授予500万股]
    yuan:
      pattern: (?:单位[为：]{0,2}(?:[^，；。]{1,6}[、，；])?(?:人民币)?|（(?=[千万萬亿]?元）))(?P<scale><<scale>>?)(?P<noun>元)
      matches: [单位：人民币万元, 单位：万股、万元, 摊销表（元）]
      misses: [单位：万股, 总费用为500万元]
    ratio:
      pattern: 单位[为：]{0,2}(?P<scale>)(?P<noun>%)
      matches: [单位：%]
      misses: [不超过10%]

sum_label:
  about: The label of a row that sums others. A head count in brackets, or after 共计, only counts a group.
  pattern: (?:合计|总计|小计|共计)(?![\d划])|(?<!（)(?:合计|总计|小计)(?=\d)|(?:总[数额量]|汇总)$|^(?:sub|grand)?total
  matches: [合计, 合计52人, 甲类（小计）, 首次授予小计, 授予总量, subtotal]
  misses: [核心骨干（共计52人）, 核心骨干（合计5人）, 总经理, 综合计划部经理]

part_only:
  about: In the label of a sum, the words that make it the sum of a part of the table.
  pattern: 小计|首[次批期]|^subtotal
  matches: [小计, 首次授予合计]
  misses: [合计]
