# What the law has repealed, renamed or renumbered, and from when. `stale-text` reports each by the draft's date.
# The sources here are known from filings and commentary.
sources:
  transition:
    zh: 《关于新〈公司法〉配套制度规则实施相关过渡期安排》
    en: Transitional Arrangements for the Rules under the New Company Law
    basis: secondary
  sell-down:
    zh: 《上市公司股东减持股份管理暂行办法》
    en: Interim Measures on Sales of Shares by Shareholders of Listed Companies
    basis: secondary

tables:
  # Each former name, or a telling part of a former title, stands beside its successor.
  end-of-company-law-transition:
    - source: transition
      from: 2026-01-01
      limits:
        renamed_bodies:
          股东大会: 股东会
          监事会: 董事会薪酬与考核委员会
        titles_without_supervisors:
          董事、监事和高级管理人员所持本公司股份: 董事和高级管理人员所持本公司股份
          股东及董事、监事、高级管理人员减持股份: 股东及董事、高级管理人员减持股份
  # Either name may be used until then. A draft has settled on one when it has it this often, and the other this seldom.
  company-law-transition:
    - {source: transition, until: 2025-12-31, limits: {uses_of_settled_name: 10, uses_of_stray_name: 2}}
  repeal-of-trial-measures:
    - source: measures
      article: 75
      limits:
        repealed_by_measures:
          股权激励管理办法（试行）: 《上市公司股权激励管理办法》
          股权激励有关事项备忘录: 《上市公司股权激励管理办法》
  repeal-of-contract-law:
    - from: 2021-01-01
      basis: secondary
      limits:
        repealed_by_civil_code:
          《合同法》: 《中华人民共和国民法典》
          《中华人民共和国合同法》: 《中华人民共和国民法典》
  repeal-of-exchange-guides:
    - from: 2022-01-07
      basis: secondary
      limits:
        repealed_exchange_guides:
          业务办理指南第5号: 交易所现行的《自律监管指南》
          业务办理指南第9号: 交易所现行的《自律监管指南》
          信息披露业务指南第4号: 交易所现行的《自律监管指南》
          主板信息披露业务备忘录: 交易所现行的《自律监管指南》
          中小企业板信息披露业务备忘录: 交易所现行的《自律监管指南》
          创业板信息披露业务备忘录: 交易所现行的《自律监管指南》
  repeal-of-rules-on-sales:
    - source: sell-down
      from: 2024-05-24
      limits:
        repealed_rules_on_sales:
          股东、董监高减持股份的若干规定: 《上市公司股东减持股份管理暂行办法》
          高级管理人员减持股份实施细则: 交易所关于减持股份的《自律监管指引》
          高级管理人员减持实施细则: 交易所关于减持股份的《自律监管指引》
  repeal-of-beijing-trial-rules:
    - from: 2025-04-25
      basis: secondary
      limits:
        repealed_beijing_rules:
          北京证券交易所股票上市规则（试行）: 《北京证券交易所股票上市规则》

  # A former number now belongs to another article. So it is stale only in a sentence that has one of the words
  # of what it used to govern, which stand under `on`.
  renumbering-of-measures:
    - source: measures
      from: 2025-03-27
      limits:
        moved_in_measures:
          - {was: 36, now: 第三十五条, on: [财务顾问, 专业意见, 定价]}
          - {was: 37, now: 第三十六条, on: [公示]}
          - {was: 38, now: 第三十七条, on: [内幕, 自查]}
          - {was: 39, now: 第三十八条, on: [法律意见书]}
          - {was: 44, now: 第四十二条, on: [60日, 六十日]}
          - {was: 48, now: 第四十六条, on: [除权, 除息, 调整]}
          - {was: 50, now: 第四十八条, on: [变更, 加速行权, 提前解除限售]}
          - {was: 51, now: 第四十九条, on: [终止]}
          - {was: 52, now: 第五十条, on: [3个月, 三个月]}
  renumbering-of-company-law:
    - from: 2024-07-01
      basis: secondary
      limits:
        moved_in_company_law:
          - {was: 141, now: 第一百六十条, on: [转让, 禁售, 限售]}
          - {was: 142, now: 第一百六十二条, on: [回购, 收购]}
          - {was: 146, now: 第一百七十八条, on: [不得担任, 任职资格]}
  renumbering-of-securities-law:
    - from: 2020-03-01
      basis: secondary
      limits:
        moved_in_securities_law:
          - {was: 47, now: 第四十四条, on: [短线, 6个月, 六个月]}
