format: 1
id: stale-text
group: slips
title: {zh: 没有模板残留或过时的表述, en: No template residue or outdated wording}
about:
  zh: >-
    查找从法规、协议或其他条款中照抄的字样（本办法、乙方）、未填写的空白、起草批注、未随之更新的年份和年数、与上市板块不符的交易所和规则、已废止的规定、修订前的条文序号，
    以及过渡期结束后的“股东大会”“监事会”。是否过时按草案日期判断；草案没有日期的，只作一项提示。
  en: >-
    Finds words pasted from a regulation, a contract or another clause (本办法, 乙方), unfilled blanks, drafting notes, a year or a count
    of years left from an earlier plan, another exchange or another board's rules, repealed
    instruments, former article numbers, and 股东大会 or 监事会 once their transition has ended.
    What is outdated goes by the draft's date. An undated draft gets one note in place of those warnings.
severity: warning
needs: draft
help: {zh: 请按本计划的实际情况和现行规定更新此处的表述。, en: Bring these words into line with this plan and the rules now in force.}
tables:
  # The boards, on the company's own exchange or with a name of their own, whose rules do not govern it.
  # The rules of another exchange's main board are reported as that exchange's name.
  rulebooks-of-other-boards:
    - {boards: [sse-main, szse-main, bse], limits: {boards_cited_in_error: [chinext, star]}}
    - {boards: [chinext], limits: {boards_cited_in_error: [star, szse-main]}}
    - {boards: [star], limits: {boards_cited_in_error: [chinext, sse-main]}}
words:
  cities: {上: 上海, 深: 深圳, 北: 北京}
  # 本办法 may stand for the plan as well, except in the words that are copied from the Measures.
  copied_from_measures: 符合本办法|本办法(?:[及和]相关|第)
  exchange_in_title: 《[^》]*(?:证券交易所|交所)
  # The committee took over only the supervisors' review of a plan. Their other duties went to the audit committee.
  review_of_plan: 核实|核查|审核|意见|监督
  not_only_review: 委员会|监事会(?:主席|成员|会议|决议)|届监事会|董事会[、和及与]监事会
let:
  can_be_renamed: >-
    hit.words != '监事会'
    or (matches(hit.sentence, words.review_of_plan) and not matches(hit.sentence, words.not_only_review))
  # What is outdated goes by the draft's date, and an undated draft may be an old one.
  dated: known(plan.announced)
  cited_articles: "[hit for hit in text.find(vocabulary.slips.article) if known(hit.numbers[0])]"
message:
  zh: “{hit.words}”已废止或更名，现为{hit.right}。
  en: "{hit.words} has been repealed or renamed. It is now {hit.right}."
checks:
  # Words that were pasted in, or never filled in.
  - let:
      has_own_measures: text.has(vocabulary.slips.calls_itself_measures)
      pasted: text.substitutions(vocabulary.slips.pasted, vocabulary.slips.not_quoted)
    for_each: hit in pasted if not (hit.words == '本办法' and has_own_measures)
    fix:
      at: hit
      when: hit.words != '本办法' or (matches(hit.clause, words.copied_from_measures) and text.has(hit.right))
    message: {zh: "“{hit.words}”是其他文件中的称谓，疑为“{hit.right}”。", en: "{hit.words} is pasted from another kind of document. It likely means {hit.right}."}
  - for_each: hit in text.find(vocabulary.slips.blank)
    subject: blank
    message: {zh: 有尚未填写或尚未定稿的空白。, en: A blank has not been filled in or made final.}
  - for_each: hit in text.find(vocabulary.slips.drafting_note)
    subject: drafting-note
    message: {zh: 留有起草批注、问号或待定事项，定稿前应予落实并删除。, en: "A drafting note, a question mark or an open point is left in. Settle it and delete it."}
  - for_each:
      - entry in vocabulary.slips.carried_over
      - hit in text.substitutions(entry['words'], entry['where'])
    fix: hit
    message: {zh: "“{hit.words}”疑系沿用其他条款的表述，应为“{hit.right}”。", en: "{hit.words} seems copied from another clause. It likely means {hit.right}."}

  # Years left from an earlier plan.
  - for_each: hit in text.find(vocabulary.slips.counted_years)
    let:
      span: hit.numbers[1] - hit.numbers[0] + 1
      stated_count: hit.numbers[2]
    when: span != stated_count
    message: {zh: "“{hit.words}”前后不符：起止年度共{span}个。", en: "{hit.words} doesn't add up: those are {span} years."}
  - let:
      year: text.find(vocabulary.slips.title_year)[0].groups[0]
    for_each: hit in text.find(vocabulary.slips.own_year)
    when: known(year) and hit.groups[0] != year
    fix: {old: "{hit.groups[0]}", new: "{year}"}
    message: {zh: "本计划是{year}年的计划，此处却写作“{hit.words}”。", en: "This is the plan of {year}, but this says {hit.words}."}

  # Another exchange, or another board. An exchange is known by the first character of its name.
  - let:
      by_board: vocabulary.slips.initials[vocabulary.codes.exchanges[company.board]]
      by_definition: text.find(vocabulary.slips.defined_exchange)[0].groups[0]
      exchange: default(by_board, by_definition)
      exchange_name: vocabulary.slips.exchange_names[exchange]
      is_abbreviated: "'交所' in hit.words"
    only_if: known(exchange)
    for_each: hit in text.find(vocabulary.slips.exchange)
    when: hit.groups[0] != exchange
    fix:
      # Another exchange's rules have other titles and numbers, so counsel must choose among them.
      when: not matches(hit.sentence, words.exchange_in_title)
      old: "{hit.groups[0] if is_abbreviated else words.cities[hit.groups[0]]}"
      new: "{exchange if is_abbreviated else words.cities[exchange]}"
    message:
      zh: 公司在{exchange_name}上市，此处却写作“{hit.words}”。
      en: The company is listed on {exchange_name}, but this says {hit.words}.
  # Without a stock code, the board may have been read from these very titles.
  - only_if: known(company.code) and known(company.board)
    let:
      titles: "[vocabulary.slips.rulebooks[board] for board in limit.boards_cited_in_error]"
    for_each: hit in text.find(titles)
    message:
      zh: “{hit.words}”不适用于{company.board}公司，应引用本板块的规则。
      en: "{hit.words} does not govern this board ({company.board}). Cite the board's own rules."

  # With no code to say which board is the company's, a main board's rules beside its growth board's are still a conflict.
  - only_if: not known(company.code)
    for_each:
      - main in keys(vocabulary.slips.growth_boards) if text.has(vocabulary.slips.rulebooks[vocabulary.slips.growth_boards[main]])
      - hit in text.find(vocabulary.slips.rulebooks[main])
    message:
      zh: “{hit.words}”是主板的规则，草案另处却引用科创板或创业板的规则，应统一为本板块的规则。
      en: "{hit.words} governs the main board, but elsewhere the draft cites the growth board's rules. Cite only the company's own."

  # Renamed bodies. The tables from here on are in rules/law/repeals.yaml.
  - law: company-law-transition
    for_each:
      - names in vocabulary.slips.names_of_one_body if count(text.find(names['usual'])) >= limit.uses_of_settled_name
      - hit in text.substitutions(names['swap'], vocabulary.slips.not_history) if count(text.find(keys(names['swap']))) <= limit.uses_of_stray_name
    fix: {at: hit, when: can_be_renamed}
    message: {zh: "草案其他各处均为“{hit.right}”，此处却写作“{hit.words}”。", en: "The draft says {hit.right} everywhere else, but {hit.words} here."}
  - law: end-of-company-law-transition
    only_if: dated
    for_each: hit in text.substitutions(limit.renamed_bodies, vocabulary.slips.not_history)
    fix: {at: hit, when: can_be_renamed}
    message: {zh: "过渡期已经结束，“{hit.words}”应改为“{hit.right}”。", en: "The transition has ended, so {hit.words} should be {hit.right}."}
  - law: end-of-company-law-transition
    only_if: not dated
    severity: note
    for_each: hit in text.substitutions(limit.renamed_bodies, vocabulary.slips.not_history)
    subject: undated
    message:
      zh: 草案没有日期，且仍使用“股东大会”或“监事会”。如为新拟的草案，应改用现行称谓，并核对所引规定是否仍然有效。
      en: The draft is undated and still says 股东大会 or 监事会. If it is new, use today's names and check that the rules it cites are in force.

  # Renamed and repealed instruments.
  - law: end-of-company-law-transition
    only_if: dated
    for_each: hit in text.substitutions(limit.titles_without_supervisors, vocabulary.slips.renamed_title_in_use)
    fix: hit
  - law: repeal-of-trial-measures
    only_if: dated
    for_each: hit in text.substitutions(limit.repealed_by_measures, vocabulary.slips.in_use)
    fix: &no_longer_on_trial {old: （试行）, new: ""}
  - law: repeal-of-contract-law
    only_if: dated
    for_each: hit in text.substitutions(limit.repealed_by_civil_code, vocabulary.slips.in_use)
    fix: {at: hit, when: "'民法典' not in hit.sentence"}
  - law: repeal-of-exchange-guides
    only_if: dated
    for_each: hit in text.substitutions(limit.repealed_exchange_guides, vocabulary.slips.in_use)
  - law: repeal-of-rules-on-sales
    only_if: dated
    for_each: hit in text.substitutions(limit.repealed_rules_on_sales, vocabulary.slips.in_use)
  - law: repeal-of-beijing-trial-rules
    only_if: dated
    for_each: hit in text.substitutions(limit.repealed_beijing_rules, vocabulary.slips.in_use)
    fix: *no_longer_on_trial

  # Former article numbers. The first group of a hit is the law's name.
  - law: renumbering-of-measures
    for_each:
      - hit in cited_articles if '办法' in hit.groups[0]
      - article in limit.moved_in_measures
    when: &has_former_number dated and hit.numbers[0] == article['was'] and matches(hit.sentence, article['on'])
    fix: &present_number {old: "第{hit.groups[1]}条", new: "{article['now']}"}
    message: &renumbered
      zh: 《{hit.groups[0]}》第{hit.groups[1]}条是修订前的序号，现为{article['now']}。
      en: 《{hit.groups[0]}》第{hit.groups[1]}条 is the number from before the amendment. It is now {article['now']}.
  - law: renumbering-of-company-law
    for_each:
      - hit in cited_articles if hit.groups[0] == '公司法'
      - article in limit.moved_in_company_law
    when: *has_former_number
    fix: *present_number
    message: *renumbered
  - law: renumbering-of-securities-law
    for_each:
      - hit in cited_articles if hit.groups[0] == '证券法'
      - article in limit.moved_in_securities_law
    when: *has_former_number
    fix: *present_number
    message: *renumbered
example_base:
  draft: |
    证券代码：002001

    示例科技股份有限公司2026年限制性股票激励计划（草案）

    一、总则

    本激励计划授予限制性股票。正文。

    示例科技股份有限公司董事会

    2026年3月2日
examples:
  - {name: nothing stale, expect: pass}
  - {name: pasted from the Measures, edits: {正文: '律师应就变更是否符合本办法发表意见'}, expect: warning, says: 《管理办法》, fixes: {}}
  - {name: a quotation of them, edits: {正文: '《管理办法》规定：“实行股权激励的，适用本办法”'}, expect: pass}
  - {name: appraisal rules that call themselves so, edits: {正文: '细则简称本办法。考核按本办法进行'}, expect: pass}
  - {name: a party to an agreement, edits: {正文: '乙方离职的，乙方的股票由公司回购'}, expect: warning, says: 激励对象, fixes: {乙方: 激励对象}}
  - {name: a party beside such rules, edits: {正文: '细则简称本办法。乙方应当遵守'}, expect: warning}
  - {name: blanks are one finding, edits: {正文: '授予价格为【】元，激励对象共XX人'}, expect: warning}
  - {name: question marks for figures, edits: {正文: '已经第?届董事会审议'}, expect: warning, says: 问号}
  - {name: a note to the client, edits: {正文: '激励对象共20人（请公司确认）'}, expect: warning, says: 批注}
  - {name: a document number is no blank, edits: {正文: '依据国资发分配【2006】175号文'}, expect: pass}
  - {name: a factor is no blank, edits: {正文: '数量=公司层面比例X×个人层面比例Y'}, expect: pass}
  - {name: the bar on grants among the exercise days, edits: {一、总则: 一、可行权日, 正文: '法规对不得授予的期间另有规定的，从其规定'}, expect: warning, says: 不得行权的期间}
  - {name: the same among the grant days, edits: {一、总则: 一、授予日和可行权日, 正文: '法规对不得授予的期间另有规定的，从其规定'}, expect: pass}
  - {name: incapacity under retirement, edits: {正文: '退休的，按丧失劳动能力前本计划的规定办理'}, expect: warning, says: 退休前}
  - {name: a clause on both, edits: {正文: '退休或丧失劳动能力的，按退休或丧失劳动能力前本计划的规定办理'}, expect: pass}
  - {name: retirement under death, edits: {正文: '身故的，按退休前本计划的规定办理'}, expect: warning}
  - {name: a release within the lock-up, edits: {正文: "\n\n限售期内同时满足各项条件的，方可解除限售"}, expect: warning, says: 解除限售期内}
  - {name: three years, edits: {正文: 考核2026-2028年三个会计年度}, expect: pass}
  - {name: two years called three, edits: {正文: 考核2026年至2027年三个会计年度}, expect: warning, says: 共2个, fixes: {}}
  - {name: last year's appraisal rules, edits: {正文: 按《2025年限制性股票激励计划实施考核管理办法》考核}, expect: warning, says: 2026年的计划, fixes: {'2025': '2026'}}
  - {name: this year's, edits: {正文: 按《2026年限制性股票激励计划实施考核管理办法》考核}, expect: pass}
  - {name: another exchange, edits: {正文: '经上海证券交易所确认后办理登记'}, expect: warning, says: 深圳证券交易所, fixes: {上海: 深圳}}
  - {name: its own exchange, edits: {正文: '经深圳证券交易所确认后办理登记'}, expect: pass}
  - {name: another branch of the registrar, edits: {正文: '在中国证券登记结算有限责任公司上海分公司登记'}, expect: warning}
  - {name: a branch of the company, edits: {正文: '激励对象包括上海分公司的员工'}, expect: pass}
  - {name: another board's rules, edits: {正文: '依据《深圳证券交易所创业板股票上市规则》制订'}, expect: warning}
  - {name: the main board's rules on ChiNext, edits: {'002001': '300001', 正文: '依据《深圳证券交易所股票上市规则》制订'}, expect: warning}
  - {name: the main board's rules on STAR, edits: {'002001': '688001', 正文: '依据《上海证券交易所股票上市规则》制订'}, expect: warning}
  - {name: its own board's rules, edits: {正文: '依据《深圳证券交易所股票上市规则》制订'}, expect: pass}
  - {name: 股东大会 on its last day, as_of: 2025-12-31, edits: {正文: '本计划须经股东大会审议'}, expect: pass}
  - {name: 股东大会 a day later, as_of: 2026-01-01, edits: {正文: '本计划须经股东大会审议'}, expect: warning, says: 股东会, fixes: {股东大会: 股东会}}
  - {name: a stray name in the transition, as_of: 2025-12-31, edits: &stray {正文: 股东会、股东会、股东会、股东会、股东会、股东会、股东会、股东会、股东会、股东会，提交股东大会，报股东大会}, expect: warning, says: 其他各处}
  - {name: the same once it has ended, as_of: 2026-01-01, edits: *stray, expect: warning, says: 过渡期}
  - {name: both names in use, as_of: 2025-12-31, edits: {正文: 股东会、股东会、股东会、股东会、股东会、股东会、股东会、股东会、股东会、股东会，股东大会、股东大会、股东大会}, expect: pass}
  - {name: no settled name, as_of: 2025-12-31, edits: {正文: 股东会、股东会、股东会、股东会、股东会、股东会、股东会、股东会、股东会，提交股东大会}, expect: pass}
  - {name: two boards' rules and no code, edits: {证券代码：002001: '', 正文: 依据《深圳证券交易所股票上市规则》和《创业板上市公司持续监管办法》}, expect: warning, says: 主板}
  - {name: the supervisors' review, edits: {正文: 名单由监事会核实}, expect: warning, fixes: {监事会: 董事会薪酬与考核委员会}}
  - {name: their other duties, edits: {正文: 名单由监事会核实。财务报告报送监事会}, expect: warning, fixes: {}}
  - {name: the Measures' words where they have a short title, edits: {正文: 依据《管理办法》制订。律师应就是否符合本办法发表意见}, expect: warning, fixes: {本办法: 《管理办法》}}
  - {name: another exchange in short, edits: {正文: 经上交所确认后办理登记}, expect: warning, fixes: {上: 深}}
  - {name: another exchange's rules, edits: {正文: 依据《上海证券交易所股票上市规则》制订}, expect: warning, fixes: {}}
  - {name: a past meeting, edits: {正文: '核心员工已经2023年第一次临时股东大会认定'}, expect: pass}
  - {name: an undated draft, edits: {2026年3月2日: '', 正文: 监事会核实名单后提交股东大会，并遵守《合同法》}, expect: note, fixes: {}}
  - {name: undated under the earlier law, as_of: 2025-12-31, edits: {2026年3月2日: '', 正文: 提交股东大会审议}, expect: pass}
  - {name: a title with 监事 on its last day, as_of: 2025-12-31, edits: {正文: '遵守《上市公司董事、监事和高级管理人员所持本公司股份及其变动管理规则》'}, expect: pass}
  - {name: a title with 监事 a day later, as_of: 2026-01-01, edits: {正文: '遵守《上市公司董事、监事和高级管理人员所持本公司股份及其变动管理规则》'}, expect: warning, says: 董事和高级管理人员}
  - {name: the Trial Measures on its last day, as_of: 2016-08-12, edits: {正文: '依据《上市公司股权激励管理办法（试行）》制订'}, expect: pass}
  - {name: the Trial Measures a day later, as_of: 2016-08-13, edits: {正文: '依据《上市公司股权激励管理办法（试行）》制订'}, expect: warning, says: 已废止, fixes: {（试行）: ''}}
  - {name: the Contract Law on its last day, as_of: 2020-12-31, edits: {正文: '争议依《合同法》处理'}, expect: pass}
  - {name: the Contract Law a day later, as_of: 2021-01-01, edits: {正文: '争议依《合同法》处理'}, expect: warning, says: 民法典, fixes: {《合同法》: 《中华人民共和国民法典》}}
  - {name: a former guide on its last day, as_of: 2022-01-06, edits: {正文: '依据《上市公司业务办理指南第9号——股权激励》制订'}, expect: pass}
  - {name: a former guide a day later, as_of: 2022-01-07, edits: {正文: '依据《上市公司业务办理指南第9号——股权激励》制订'}, expect: warning, says: 自律监管指南, fixes: {}}
  - {name: the 2017 rules on sales on its last day, as_of: 2024-05-23, edits: {正文: '遵守《上市公司股东、董监高减持股份的若干规定》'}, expect: pass}
  - {name: the 2017 rules on sales a day later, as_of: 2024-05-24, edits: {正文: '遵守《上市公司股东、董监高减持股份的若干规定》'}, expect: warning, says: 暂行办法}
  - {name: Beijing's trial listing rules on its last day, as_of: 2025-04-24, edits: {'002001': '920001', 正文: '依据《北京证券交易所股票上市规则（试行）》制订'}, expect: pass}
  - {name: Beijing's trial listing rules a day later, as_of: 2025-04-25, edits: {'002001': '920001', 正文: '依据《北京证券交易所股票上市规则（试行）》制订'}, expect: warning, says: 已废止}
  - {name: article 36 of the Measures on its last day, as_of: 2025-03-26, edits: {正文: '独立财务顾问按照《管理办法》第三十六条发表意见'}, expect: pass}
  - {name: article 36 of the Measures a day later, as_of: 2025-03-27, edits: {正文: '独立财务顾问按照《管理办法》第三十六条发表意见'}, expect: warning, says: 第三十五条, fixes: {第三十六条: 第三十五条}}
  - {name: article 36 as it now is, edits: {正文: '公司按照《管理办法》第三十六条公示名单'}, expect: pass}
  - {name: article 146 of the Company Law on its last day, as_of: 2024-06-30, edits: {正文: '不得有《公司法》第一百四十六条规定的不得担任董事的情形'}, expect: pass}
  - {name: article 146 of the Company Law a day later, as_of: 2024-07-01, edits: {正文: '不得有《公司法》第一百四十六条规定的不得担任董事的情形'}, expect: warning, says: 第一百七十八条}
  - {name: article 47 of the Securities Law on its last day, as_of: 2020-02-29, edits: {正文: '短线交易按《证券法》第47条处理'}, expect: pass}
  - {name: article 47 of the Securities Law a day later, as_of: 2020-03-01, edits: {正文: '短线交易按《证券法》第47条处理'}, expect: warning, says: 第四十四条}
  - name: the other articles that have moved
    edits:
      正文: >-
        按《管理办法》第37条公示。按《管理办法》第38条自查。按《管理办法》第39条出具法律意见书。按《管理办法》第44条在60日内授予。按《管理办法》第48条调整。按《管理办法》第50条变更。按《管理办法》第51条终止。按《管理办法》第52条等待3个月。按《公司法》第141条转让。按《公司法》第142条回购
    expect: warning
    findings: 10
