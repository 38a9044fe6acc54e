format: 1
id: state-content
group: state
title: {zh: 国有控股公司的草案载明国资审核和业绩对标, en: A state-controlled company's draft provides for review and benchmarks}
about:
  zh: 计划应在股东会审议前报履行出资人职责的机构审核；业绩目标应对照同行业或对标企业的水平。
  en: >-
    The state-asset authority reviews the plan before the shareholders vote, and the targets are set against the
    industry or a group of peers.
severity: warning
needs: draft
words:
  review:
    - (?:国资|国有资产|出资人|主管(?:部门|单位|机关)|财政[部厅局]|集团|控股股东|有权)[^。\n]{0,40}(?:批准|批复|审核|审批|核准|同意|备案)
  benchmark: 对标|同行业|行业(?:平均|均值)|分位
only_if: filing.kind == 'draft'
at: company.state_control
checks:
  - law: [{source: state-2006, article: 25, control: [local, central]}]
    require: text.has(words.review)
    message:
      zh: 草案未载明本计划须经国资监管机构或其授权单位审核。
      en: The draft doesn't make the plan subject to the state-asset authority's review.
    help: {zh: 请在生效程序中写明：经其审核同意后，再提交股东会审议。, en: Put that review before the shareholders' vote.}
  - law: [{source: state-2008, control: [local, central]}]
    require: text.has(words.benchmark)
    message:
      zh: 草案的业绩目标未对照同行业或对标企业的水平。
      en: The draft's targets are not set against the industry or a group of peers.
    help: {zh: 增加不低于同行业平均水平或对标企业分位值的条件。, en: "Require the industry's mean, or a percentile of the peers."}
example_base:
  set: {company.state_control: local}
  draft: |
    # 样本股份有限公司2026年限制性股票激励计划（草案）

    本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，经市国资委批准后提交股东会。

    解除限售时，净资产收益率应不低于同行业平均水平。
examples:
  - {name: both are there, expect: pass}
  - {name: no review, edits: {经市国资委批准后: 直接}, expect: warning, cites: 第二十五条}
  - {name: no benchmark, edits: {同行业平均水平: 8%}, expect: warning, cites: 171号}
  - {name: a private company, set: {company.state_control: none}, edits: {经市国资委批准后: 直接}, expect: not-applicable}
