# What a draft tells of the company's own audit opinions and dividends.

opinions:
  about: One opinion that bars a plan. The law's list of bars names the two together.
  value:
    adverse:
      pattern: (?<!意见或)(?<!意见或者)否定意见(?![^，；。]{0,10}[或、和及][^，；。]{0,6}(?:无法|不能|拒绝))
      matches: [被出具了否定意见的审计报告]
      misses: [否定意见或者无法表示意见]
    disclaimer:
      pattern: (?<![或、和及])(?<!或者)(?:无法|拒绝)(?:表示|发表)(?:审计)?意见(?![或、])
      matches: [被出具了无法表示意见的审计报告]
      misses: [否定意见或者无法表示意见]

internal_control:
  about: The opinion is on internal control, and not on the accounts.
  pattern: 内部控制|内控
  matches: [财务报告内部控制]
  misses: [财务会计报告]

dividend_withheld:
  about: A dividend that was required went unpaid.
  pattern: (?:未能?|没有)(?:按照?|依照?|根据|履行)[^，；。]{0,24}(?:章程|承诺|规划)[^，；。]{0,16}(?:利润分配|分配利润|分红|派息|股利)
  matches: [未按公司章程的规定进行现金分红]
  misses: [因亏损未进行利润分配]

last_year:
  about: The words speak of the last year as a thing that has happened.
  pattern: (?:最近一[个年]|上一?年|去年)[^；]{0,40}(?:出具了|已被|曾被)|(?:上一?年度?|去年)$
  matches: [最近一个会计年度的财务报告被出具了]
  misses: [最近一个会计年度财务报告被出具]

not_admitted:
  about: The words before a bar deny it, suppose it, or tell of another company.
  pattern: 未(?:曾|被|出现|发生|出具)|不存在|没有|并非|不属于|若|如果|(?:^|，)如|一旦|子公司|参股|标的公司|对标|控股股东
  matches: [公司未被出具, 若公司被出具]
  misses: [公司2025年度财务报告被出具]

no_longer:
  about: The sentence says that the bar has since been lifted, which is for counsel to weigh.
  pattern: 消除|重新(?:审计|出具)|更正|补[发充足]|整改完
  matches: [所涉事项的影响已消除]
  misses: [所涉事项仍在核查]

told_of:
  about: The subject of the rule on the company's bars. What it finds and no reader has claimed is unread.
  pattern:
    - (?:20\d\d年|曾|去年|上一?年)(?:(?!未|不存在|没有|最近)[^；。\n]){0,50}(?:否定意见|(?:无法|拒绝)(?:表示|发表)(?:审计)?意见)
    - 出具了[^，；。\n]{0,6}(?:否定意见|(?:无法|拒绝)(?:表示|发表)(?:审计)?意见)
    - (?:20\d\d年|曾|去年|上一?年)(?:(?!不存在|未出现|未发生|最近)[^；。\n]){0,40}(?:<<bars.dividend_withheld>>|应[^，；。\n]{0,10}(?:分红|分配)[^；。\n]{0,6}而未|(?:承诺|章程)[^；。\n]{0,24}(?:分红|利润分配)[^；。\n]{0,8}(?:尚未|未能|未予|未实施))
    - 公司(?:目前|确实?|仍)?存在[^，；。\n]{0,30}(?:否定意见|无法表示意见|<<bars.dividend_withheld>>)
  not_sentence: ^(?:若|如)|如果
  matches: [公司2023年度财务报告被出具否定意见, 会计师出具了否定意见, 公司存在被出具否定意见的情形, 公司曾未按章程进行现金分红, 2025年承诺的现金分红尚未实施]
  misses: [若2027年度被出具否定意见, 最近一个会计年度财务报告被出具否定意见或者无法表示意见, 公司2025年度财务报告未被出具否定意见]
