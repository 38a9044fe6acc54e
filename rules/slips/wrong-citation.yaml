format: 1
id: wrong-citation
group: slips
title: {zh: 所引条文和文号正确, en: Cited articles and document numbers are right}
about:
  zh: >-
    按草案日期和上市板块，核对所引《管理办法》《公司法》和上市规则的条文是否规定本句所说的事项，以及证监会令、自律监管指南和国资文件的文号是否正确。
    只核对激励计划常引的事项。
  en: >-
    Checks that a cited article of the Measures, the Company Law or the listing rules governs what its clause says, by the
    draft's date and board. It also checks the numbers of the CSRC's order, the exchange's guide and the circulars on
    state assets. It knows only the subjects that plans often cite.
severity: warning
needs: draft
help: {zh: 请对照所引规定的原文，更正条款序号或文号。, en: "Check the source, and correct the article or the document's number."}
terms:
  subjects_at(hit, subjects): "[subject for subject in subjects if matches(hit.clause, subject['on'])]"
  is_miscited(hit, article, subjects): >-
    count(subjects_at(hit, subjects)) > 0
    and not any([article in subject['articles'] for subject in subjects if matches(hit.sentence, subject['on'])])
subject: hit.words
message:
  zh: “{hit.words}”与本句所说的事项不符，疑为{right}。
  en: "{hit.words} does not govern what this clause says. It likely means {right}."
checks:
  - law: subjects-of-measures
    for_each: hit in text.find(vocabulary.citations.article_of_measures)
    let:
      right: subjects_at(hit, limit.settled_articles_of_measures)[0]['right']
    when: is_miscited(hit, hit.numbers[0], limit.settled_articles_of_measures)
    fix: {old: "第{hit.groups[0]}条", new: "{right}", when: "count(subjects_at(hit, limit.settled_articles_of_measures)) == 1"}
  - law: subjects-of-renumbered-measures
    for_each: hit in text.find(vocabulary.citations.article_of_measures) if count(subjects_at(hit, limit.settled_articles_of_measures)) == 0
    let:
      right: subjects_at(hit, limit.renumbered_articles_of_measures)[0]['right']
    when: is_miscited(hit, hit.numbers[0], limit.renumbered_articles_of_measures)
    fix: {old: "第{hit.groups[0]}条", new: "{right}", when: "count(subjects_at(hit, limit.renumbered_articles_of_measures)) == 1"}
  - law: subjects-of-company-law
    for_each: hit in text.find(vocabulary.citations.article_of_company_law)
    let:
      right: subjects_at(hit, limit.articles_of_company_law)[0]['right']
    when: is_miscited(hit, hit.numbers[0], limit.articles_of_company_law)
    fix: {old: "第{hit.groups[0]}条", new: "{right}", when: "count(subjects_at(hit, limit.articles_of_company_law)) == 1"}
  - law: subjects-of-listing-rules
    only_if: known(company.board)
    for_each: hit in text.find(vocabulary.citations.article_of_listing_rules)
    let:
      right: subjects_at(hit, limit.articles_of_listing_rules)[0]['right']
    when: is_miscited(hit, hit.groups[0], limit.articles_of_listing_rules)
    fix: {old: "{hit.groups[0]}", new: "{right}", when: "count(subjects_at(hit, limit.articles_of_listing_rules)) == 1"}
  - law: orders-of-measures
    for_each: hit in text.find(vocabulary.citations.order_of_measures)
    when: hit.numbers[0] not in limit.orders_of_measures
    fix: {old: "{hit.groups[0]}", new: "{limit.orders_of_measures[0]}"}
    message:
      zh: 《管理办法》的文号有误，应为证监会令第{limit.orders_of_measures[0]}号。
      en: That is not the number of the Measures. It should be 证监会令第{limit.orders_of_measures[0]}号.
  - law: guides-on-incentives
    only_if: known(company.board)
    for_each: hit in text.find(vocabulary.citations.short_guide)
    when: hit.numbers[0] != limit.guide_on_incentives
    fix:
      # Where the draft never has the right number, its definition names the wrong guide too.
      when: any([other.numbers[0] == limit.guide_on_incentives for other in text.find(vocabulary.citations.short_guide)])
      old: "{hit.groups[0]}"
      new: "{limit.guide_on_incentives}"
    message:
      zh: 本板块规定股权激励的是自律监管指南第{limit.guide_on_incentives}号，此处却写作{hit.words}。
      en: This board's guide on incentive plans is No. {limit.guide_on_incentives}, but this says {hit.words}.
  # One of the year and the number is right and the other is not, so it is clear which circular is meant.
  - law: state-circulars
    for_each:
      - hit in text.find(vocabulary.citations.circular)
      - circular in limit.state_circulars if circular['series'] in hit.words
    let:
      is_known: any([one['year'] == hit.numbers[0] and one['number'] == hit.numbers[1] for one in limit.state_circulars])
      has_its_number: hit.numbers[1] == circular['number']
      has_only_its_year: hit.numbers[0] == circular['year'] and not any([one['number'] == hit.numbers[1] for one in limit.state_circulars])
    when: not is_known and (has_its_number or has_only_its_year)
    fix:
      when: count([one for one in limit.state_circulars if one['year'] == hit.numbers[0] or one['number'] == hit.numbers[1]]) == 1
      new: "{circular['right']}"
    message: {zh: "文号“{hit.words}”有误，疑为“{circular['right']}”。", en: "The number {hit.words} is likely a slip for {circular['right']}."}
example_base:
  draft: |
    证券代码：002001 证券简称：示例科技

    示例科技股份有限公司2026年限制性股票激励计划（草案）

    一、总则

    本激励计划授予限制性股票。正文。

    示例科技股份有限公司董事会

    2026年3月2日
examples:
  - {name: the right article, edits: {正文: 公司没有《管理办法》第七条所列不得实行股权激励的情形}, expect: pass}
  - {name: another article, edits: {正文: 公司没有《管理办法》第十七条所列不得实行股权激励的情形}, expect: warning, says: 第七条, fixes: {第十七条: 第七条}}
  - {name: a subject that is not listed, edits: {正文: 本计划符合《管理办法》第十七条}, expect: pass}
  - {name: the new number a day early, as_of: 2025-03-26, edits: &posting {正文: 按《管理办法》第三十六条公示名单}, expect: warning, says: 第三十七条, fixes: {第三十六条: 第三十七条}}
  - {name: the new number on its first day, as_of: 2025-03-27, edits: *posting, expect: pass}
  - {name: the new Company Law a day early, as_of: 2024-06-30, edits: &office {正文: 有《公司法》第178条不得担任董事的情形}, expect: warning, says: 第一百四十六条, fixes: {第178条: 第一百四十六条}}
  - {name: the new Company Law on its first day, as_of: 2024-07-01, edits: *office, expect: pass}
  - {name: STAR's rule on ChiNext, edits: {'002001': '300001', 正文: 没有《上市规则》第10.4条不得成为激励对象的情形}, expect: warning, says: 8.4.2, fixes: {第10.4条: 第8.4.2条}}
  - {name: STAR's rule on STAR, edits: {'002001': '688001', 正文: 没有《上市规则》第10.4条不得成为激励对象的情形}, expect: pass}
  - {name: the order of 2018 a day early, as_of: 2018-08-14, edits: &second {正文: 依据《上市公司股权激励管理办法》（证监会令第148号）}, expect: warning, says: '126'}
  - {name: the order of 2018 on its day, as_of: 2018-08-15, edits: *second, expect: pass}
  - {name: the order of 2025 a day early, as_of: 2025-03-26, edits: &third {正文: 依据《上市公司股权激励管理办法》（证监会令第227号）}, expect: warning, says: '148', fixes: {'227': '148'}}
  - {name: the order of 2025 on its day, as_of: 2025-03-27, edits: *third, expect: pass}
  - {name: STAR's guide in Shenzhen, as_of: 2022-01-07, edits: &guide {正文: 依据《自律监管指南第4号》}, expect: warning, says: 第1号, fixes: {}}
  - {name: a stray number beside the right one, edits: {正文: 依据《自律监管指南第1号》制订，按《自律监管指南第4号》披露}, expect: warning, fixes: {'4': '1'}}
  - {name: before the guides, as_of: 2022-01-06, edits: *guide, expect: pass}
  - {name: Shenzhen's own guide, edits: {正文: 依据《自律监管指南第1号》}, expect: pass}
  - {name: STAR's own guide, edits: {'002001': '688001', 正文: 依据《自律监管指南第4号》}, expect: pass}
  - {name: a circular's year, edits: {正文: 依据试行办法（国资发分配〔2008〕175号）}, expect: warning, says: 〔2006〕175号, fixes: {}}
  - {name: a circular's number, edits: {正文: 依据工作指引（国资考分〔2020〕187号）}, expect: warning, says: 178号, fixes: {国资考分〔2020〕187号: 国资考分〔2020〕178号}}
  - {name: a circular cited rightly, edits: {正文: 依据试行办法（国资发分配〔2006〕175号）}, expect: pass}
