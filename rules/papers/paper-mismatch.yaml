format: 1
id: paper-mismatch
group: papers
title: {zh: 配套文件与激励计划一致, en: The papers agree with the plan}
about:
  zh: >-
    法律意见书、独立财务顾问报告等文件转述的数量、比例、人数、价格、均价、有效期和分期安排应当与激励计划一致。
    名称、起算日、股票来源、考核目标或相同语句中的其他数字不一致的，给予警告。授予阶段的文件不比对数量、价格和人数。
    文件针对其他公司、计划或版本的，只报告一次，不再逐项比对。
  en: >-
    Every quantity, percentage, head count, price, average, term and schedule that a paper restates must agree with the
    plan. Another name, starting day, source of shares or target is a warning, and so is another figure in a sentence
    that the draft has too. From the grant on, quantities, prices and people are not compared. A paper about another
    company, plan or version is reported once, and is not compared further.
severity: error
needs: papers
let:
  nothing: {zh: 未列, en: not listed}
checks:
  - &other_plan
    for_each: paper in papers if known(paper.other_plan)
    let:
      other: paper.other_plan
    when: other.differs_in != 'version'
    subject: "{paper.kind}/{other.differs_in}"
    at: other.place
    also: other.our_place
    message:
      zh: 这份{paper.name}针对的是“{other.theirs}”，而不是“{other.ours}”，未作进一步核对。
      en: This is {paper.name} on {other.theirs}, not on {other.ours}, so it was not checked further.
    help: {zh: 核对是否给错了文件，或文件是否沿用了其他项目的底稿。, en: "Check that it is the right file, and not one left from another matter."}
  # An opinion on the first draft may rightly stay on file beside the revision.
  - <<: *other_plan
    when: other.differs_in == 'version'
    severity: warning
    help: {zh: 请给出针对同一版本的文件。, en: Give the paper and the draft of one version.}
  - &difference
    for_each: [paper in own_papers, fact in papers.mismatches(paper)]
    when: fact.kind == 'figure'
    subject: "{paper.kind}/{fact.subject}"
    at: [fact.after_place, fact.before_place]
    also: [fact.before_place, fact.covers]
    message:
      zh: "{fact.title}：{paper.name}为{default(fact.after, nothing)}，激励计划为{default(fact.before, nothing)}。"
      en: "{fact.title}: {default(fact.after, nothing)} in {paper.name}, but {default(fact.before, nothing)} in the plan."
    help: {zh: 核对该文件是否依据草案的旧版本写成，并改为与草案一致。, en: "Check whether the paper was written from an older draft, and make it agree."}
  - <<: *difference
    when: fact.kind != 'figure'
    severity: warning
  - for_each: paper in own_papers if not papers.restated(paper)
    remark:
      zh: 未从{paper.path}中读到数量、价格、人数或分期安排，只核对了名称。
      en: No quantity, price, head count or schedule was read from {paper.path}, so only its names were compared.
example_base:
  draft: |
    # 甲乙科技股份有限公司2026年股票期权激励计划（草案）

    本激励计划拟授予股票期权150.00万份，占公司股本总额10,000万股的1.50%，其中首次授予120.00万份，预留30.00万份。

    本激励计划首次授予的激励对象共计20人。股票期权的行权价格为10.00元/份。本激励计划的有效期最长不超过48个月。

    | 行权期 | 行权时间 | 比例 |
    |---|---|---|
    | 第一个行权期 | 自授予之日起12个月后至24个月内 | 50% |
    | 第二个行权期 | 自授予之日起24个月后至36个月内 | 50% |
  papers: |
    # 丙律师事务所关于甲乙科技股份有限公司2026年股票期权激励计划（草案）的法律意见书

    公司于2019年首次公开发行股票2,500万股，现注册资本为9,800万元。

    本激励计划拟授予股票期权1,500,000份，占公司股本总额的1.50%，其中首次授予1,200,000份，预留300,000份。

    本激励计划首次授予的激励对象共计20人。股票期权的行权价格为10元/份。本激励计划的有效期最长不超过48个月。

    | 行权期 | 行权时间 | 比例 |
    |---|---|---|
    | 第一个行权期 | 自授予之日起12个月后至24个月内 | 50% |
    | 第二个行权期 | 自授予之日起24个月后至36个月内 | 50% |
examples:
  - {name: the same terms in other units, expect: pass}
  - {name: a fen on the price, edits: {10元/份: 10.01元/份}, expect: error, says: [法律意见书为10.01元, 激励计划为10.00元]}
  - {name: an older reserve, edits: {"1,200,000": "1,300,000", "预留300,000": "预留200,000"}, expect: error, says: 预留数量}
  - {name: an older percentage, edits: {总额的1.50%: 总额的1.40%}, expect: error, says: 1.40%}
  - {name: a head more, edits: {20人: 21人}, expect: error}
  - {name: a ceiling above the count, edits: {共计20人: 不超过22人}, expect: warning, says: 不超过22人}
  - {name: another term, edits: {48个月: 60个月}, expect: error}
  - {name: another schedule, edits: {"24个月内 | 50%": "24个月内 | 40%", "36个月内 | 50%": "36个月内 | 60%"}, expect: error}
  - {name: another company, edits: {甲乙科技: 丁戊药业, 20人: 21人}, expect: error, says: 未作进一步核对}
  - {name: another plan, edits: {2026年: 2024年, 20人: 21人}, expect: error, says: 2024年股票期权激励计划}
  - {name: another version, edits: {（草案）: （草案修订稿）, 20人: 21人}, expect: warning, says: 草案修订稿}
  - {name: fewer people at the grant, edits: {（草案）: 首次授予事项, 20人: 19人}, expect: pass}
  - {name: no paper, papers: [], expect: not-applicable}
