format: 1
id: paper-wording
group: papers
title: {zh: 配套文件的称谓、文号和引用无误, en: "A paper's names for itself, serial numbers and citations are right"}
about:
  zh: >-
    查找配套文件特有的疏漏：沿用其他文件的自称、公告编号或文号有误、所引本文件的标题不存在、援引条文漏字，
    以及结论句沿用《管理办法》的旧条号或引错比例上限的依据。条号按该文件的落款日期判断。
  en: >-
    Finds the slips that only a paper has: another paper's name for itself, a wrong serial number, a quoted heading that
    it does not have, a broken citation, and a conclusion that rests on a former article number or cites the Measures for
    a cap that they don't set. Article numbers go by the paper's own date.
severity: warning
needs: papers
for_each: paper in own_papers
subject: "{paper.kind}/{hit.words}"
help: {zh: 签署前核对并改正。, en: Check it and correct it before the paper is signed.}
checks:
  - for_each: hit in papers.substitutions(paper, default(vocabulary.paper_slips.names_of_others[paper.kind], words.none))
    when: count(papers.find(paper, vocabulary.paper_slips.quotes_another)) == 0
    fix: hit
    message: {zh: "“{hit.words}”不是{paper.name}的称谓，疑为“{hit.right}”。", en: "{hit.words} is not what {paper.name} says. It likely means {hit.right}."}
  - for_each: hit in papers.find(paper, vocabulary.paper_slips.broken_own_name)
    fix: {new: 本独立财务顾问报告}
    message: {zh: "“{hit.words}”漏字，应为“本独立财务顾问报告”。", en: "{hit.words} lacks a word. Write 本独立财务顾问报告."}
  - for_each: hit in papers.find(paper, vocabulary.paper_slips.ownership_plan) if paper.kind not in vocabulary.papers.loosely_about_the_plan
    fix: {new: 本次激励计划}
    message: {zh: "股权激励计划被写成了“{hit.words}”，应为“本次激励计划”。", en: "The incentive plan is called {hit.words}, a share ownership plan. Write 本次激励计划."}
  - for_each: hit in papers.find(paper, vocabulary.paper_slips.letter_in_notice_number)
    message: {zh: "公告编号“{hit.groups[0]}”中混有字母，应改为数字。", en: "The notice's number {hit.groups[0]} has a letter in place of a digit."}
  - for_each: hit in papers.find(paper, vocabulary.paper_slips.numbered_report)
    when: hit.numbers[1] > hit.numbers[0]
    message:
      zh: "{hit.groups[0]}年出具的文件不会使用{hit.groups[1]}年的文号，请核对日期和文号。"
      en: A document issued in {hit.groups[0]} can't bear a number of {hit.groups[1]}. Check the date and the number.
  - let:
      numbers: papers.find(paper, vocabulary.paper_slips.own_number)
    for_each: hit in papers.find(paper, vocabulary.paper_slips.own_number) if paper.kind == 'legal-opinion' and not hit.passage.in_table
    when: hit.groups[0] != numbers[0].groups[0]
    also: numbers[0]
    message: {zh: "文号前后不一：此处为“{hit.groups[0]}”，前文为“{numbers[0].groups[0]}”。", en: "Its number is {hit.groups[0]} here, but {numbers[0].groups[0]} above."}
  - for_each: hit in papers.find(paper, vocabulary.paper_slips.item_citation)
    message: {zh: "“{hit.words}”漏字，援引某项应写作“第×条第（×）项”。", en: "{hit.words} lacks a character. An item is cited as 第×条第（×）项."}
  - for_each: hit in papers.misquoted_headings(paper)
    message: {zh: "本文件中没有“{hit.groups[0]}、{hit.groups[1]}”，该部分的标题为“{hit.right}”。", en: "This paper has no part {hit.groups[0]}、{hit.groups[1]}. That part is headed {hit.right}."}
  # An opinion sets out a subject and then concludes in a sentence that only cites articles, so the paragraph decides.
  # `stale-text` has the citation whose own sentence shows the subject.
  - law: renumbering-of-measures
    law_of: papers.day(paper)
    let:
      moved: "[one for one in limit.moved_in_measures if one['was'] == hit.numbers[0] and one['was'] not in words.ambiguous_articles]"
      is_on_its_old_subject: any([matches(hit.paragraph, one['on']) and one['now'] not in hit.paragraph for one in moved])
      is_on_its_new_subject: any([matches(hit.paragraph, one['on']) for one in limit.moved_in_measures if one['now'] == hit.words])
      is_stale_text: >-
        any([matches(hit.sentence, one['on']) for one in moved])
        and any([cited.end == hit.end for cited in papers.find(paper, vocabulary.slips.article)])
    for_each: hit in papers.find(paper, vocabulary.paper_slips.cited_article)
    when: is_on_its_old_subject and not is_on_its_new_subject and not is_stale_text
    message:
      zh: "“{hit.words}”疑为《管理办法》修正前的条号，本段所述事项现规定于{moved[0]['now']}。"
      en: "{hit.words} seems to be the article's former number. The subject of this paragraph is now in {moved[0]['now']}."
  - law: [{source: measures, article: 14, limits: {cap_in_measures: 10%}}]
    for_each: hit in papers.find(paper, vocabulary.paper_slips.cap_under_measures)
    when: hit.numbers[0] > limit.cap_in_measures
    message:
      zh: 《管理办法》第十四条规定的上限是{limit.cap_in_measures:percent}；{hit.groups[0]}的上限出自所在板块的规则，应一并援引。
      en: Article 14 of the Measures sets {limit.cap_in_measures:percent}. The cap of {hit.groups[0]} comes from the board's own rules, so cite those too.
words:
  none: {}
  # Every opinion speaks of 法律意见书 and of 调整, and every adviser's report of 财务顾问, whatever the paragraph is on.
  ambiguous_articles: [36, 39, 48]
example_base:
  papers: |
    # 关于股权激励计划的法律意见书

    丙法意字[2026]第12号

    ## 一、主体资格

    根据丁会计师事务所于2025年4月8日出具的《审计报告》（丁审字〔2025〕1号），公司具备主体资格。

    ## 二、激励对象的核实

    公司将在内部公示名单。本所律师认为，上述安排符合《管理办法》第三十六条的规定。

    ## 三、结论

    如本法律意见书“一、主体资格”所述，公司可以实施本次激励计划，其内容符合《管理办法》第九条第（六）项的规定。

    全部计划不超过股本总额的10%，符合《管理办法》第十四条的规定。

    2026年3月2日
examples:
  - {name: a clean opinion, expect: pass}
  - {name: the adviser's voice, edits: {本所律师: 本独立财务顾问}, expect: warning, fixes: {本独立财务顾问: 本所律师}}
  - {name: the adviser is quoted, edits: {本所律师认为: 丁证券出具的报告认为：本独立财务顾问认为}, expect: pass}
  - {name: a word dropped from a name, edits: {本所律师认为: 本独立财务报告认为}, expect: warning}
  - {name: a share ownership plan, edits: {本次激励计划: 本次员工持股计划}, expect: warning}
  - {name: a letter for a nought, edits: {"丙法意字[2026]第12号": 公告编号：2026-O12}, expect: warning}
  - {name: a number of a later year, edits: {〔2025〕: 〔2026〕}, expect: warning}
  - {name: a number of the year before, edits: {〔2025〕: 〔2024〕}, expect: pass}
  - {name: two numbers, edits: {"## 一、": "丙法意字[2025]第90号\n\n## 一、"}, expect: warning, says: 文号前后不一}
  - {name: an item without 项, edits: {（六）项: （六）}, expect: warning}
  - {name: a heading that was changed, edits: {“一、主体资格”: “一、实施条件”}, expect: warning, says: 一、主体资格}
  - {name: a former number, edits: {第三十六条: 第三十七条, 2026年3月2日: 2025年3月27日}, expect: warning, says: 第三十六条}
  - {name: left to stale-text, edits: {名单。: 名单，, 第三十六条: 第三十七条}, expect: pass}
  - {name: far down a list, edits: {名单。: 名单，, 第三十六条: 第八条、第九条、第十条、第十一条、第三十七条}, expect: warning}
  - {name: that number in its day, edits: {第三十六条: 第三十七条, 2026年3月2日: 2025年3月26日}, expect: pass}
  - {name: a higher cap, edits: {10%: 11%}, expect: warning}
  - {name: no paper, papers: [], expect: not-applicable}
