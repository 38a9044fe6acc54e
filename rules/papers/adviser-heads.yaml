format: 1
id: adviser-heads
group: papers
title: {zh: 独立财务顾问报告就各法定事项发表意见, en: The adviser's report concludes on each head}
about:
  zh: >-
    价格低于通常下限的，独立财务顾问应就可行性、持续发展、定价的合理性、是否损害公司利益以及对股东利益的影响发表意见。
    自愿聘请的无须就定价发表意见，其余缺项给予警告。提供了该报告的，其他规则即认定已聘请独立财务顾问。
  en: >-
    Where a price is under the usual floor, the adviser opines on feasibility, the company's continued development, the
    pricing, harm to the company and the effect on shareholders. A voluntary report needs no head on pricing, and
    another gap in it is a warning. Once a report is given, the other rules take it that an adviser is engaged.
severity: error
needs: papers
law:
  - {source: measures, article: 35}
words:
  # The words for each are in vocabulary/paper-heads.yaml.
  heads:
    feasibility: {zh: 激励计划的可行性, en: whether the plan is feasible}
    development: {zh: 是否有利于公司的持续发展, en: whether it helps the company's continued development}
    pricing: {zh: 定价依据和定价方法的合理性, en: whether the basis and method of pricing are reasonable}
    harm: {zh: 是否损害公司利益, en: whether it harms the company}
    shareholders: {zh: 对股东利益的影响, en: how it affects the shareholders}
let:
  reports: opinions.on_the_draft('adviser-report')
  is_compulsory: default(any(award.price < reference_price(award) * opinions.floor_share(award) for award in awards), false)
  heads_due: "[head for head in keys(words.heads) if is_compulsory or head != 'pricing']"
checks:
  - &absent
    for_each: [paper in reports, head in heads_due]
    when: is_compulsory
    require: opinions.treatment(paper, head).state != 'absent'
    subject: "{head}"
    at: opinions.treatment(paper, head)
    message:
      zh: 独立财务顾问报告未就“{words.heads[head]}”发表意见。
      en: The adviser's report does not say {words.heads[head]}.
    help: {zh: 补充对该事项的核查意见和结论。, en: Add a conclusion on this head.}
  - <<: *absent
    law:
      - {source: measures, article: 34}
    when: not is_compulsory
    severity: warning
  - unread: >-
      [opinions.treatment(paper, head) for paper in reports for head in heads_due
       if opinions.treatment(paper, head).state == 'mentioned']
  - for_each: paper in reports
    require: plan.financial_adviser
    severity: warning
    subject: engaged
    at: plan.financial_adviser
    message:
      zh: 此处称未聘请独立财务顾问，但配套文件中有独立财务顾问报告。
      en: This says that no independent financial adviser is engaged, but an adviser's report is among the papers.
    help:
      zh: 请核实是否已聘请独立财务顾问，并统一各文件的表述。
      en: Find out whether an adviser was engaged, and make the papers agree.
example_base:
  set: {plan.financial_adviser: null, awards.0.price: 9.99}
  papers: |
    # 关于样本精密股份有限公司2026年限制性股票激励计划（草案）之独立财务顾问报告

    本独立财务顾问认为，本计划具备可行性；有利于公司持续发展；定价依据和方法合理；不会损害公司及全体股东的利益。
examples:
  - {name: every head, expect: pass, cites: 第三十五条}
  - {name: nothing on a price under the floor, edits: {定价依据和方法合理；: ""}, expect: error, says: 定价}
  - {name: a price at the floor needs no head, set: {awards.0.price: 10}, edits: {定价依据和方法合理；: ""}, expect: pass}
  - {name: a gap in a voluntary report, set: {awards.0.price: 10}, edits: {本计划具备可行性；: ""}, expect: warning, cites: 第三十四条}
  - {name: the averages are not known, set: {awards.0.averages: null}, edits: {定价依据和方法合理；: ""}, expect: pass}
  - {name: the pricing is only described, edits: {定价依据和方法合理: 定价方法见草案}, expect: unknown}
  - {name: the plan says that there is no adviser, set: {plan.financial_adviser: false}, expect: warning}
