format: 1
id: broken-phrase
group: slips
title: {zh: 常用表述没有漏字、多字，句子完整, en: Stock phrases and sentences are whole}
about:
  zh: >-
    将正文与激励计划的常用表述比对，查找其中漏掉、多出或打错的一两个字；并查找缺少单位的数字、缺少“内”“后”的期限、缺少呼应成分的句式，以及不成对的括号、书名号和引号。
    各家行文习惯不同的，不作提示。本规则不能代替通篇校对。
  en: >-
    Compares the text with the stock phrases of plans, to find one or two characters dropped, added or mistyped. It also finds a
    figure with no unit, a length of time with no 内 or 后, a construction without its second part, and a bracket or
    quotation mark without a partner. Differences of house style are left alone. It is no substitute for proofreading.
severity: warning
needs: draft
help: {zh: 请对照上下文补全或更正此处的文字、标点。, en: Read the sentence again and complete or correct its words or marks.}
let:
  broken: grammar.broken_phrases()
checks:
  - for_each: hit in broken
    fix: hit
    message: {zh: "“{hit.words}”疑有漏字、多字或错字，通常写作“{hit.right}”。", en: "{hit.words} seems to have a word dropped, added or mistyped. The phrase is {hit.right}."}
  # One slip may show in both ways, and then the finding with the right words stands.
  - for_each:
      - construction in vocabulary.sentences.missing_words
      - hit in text.find(construction['search']) if not any([phrase.clause == hit.clause for phrase in broken])
    let:
      lacks: construction['lacks']
    when: not hit.passage.fragment
    subject: hit.words
    message: {zh: "“{hit.words}”疑缺少{lacks}。", en: "{hit.words} seems to lack {lacks}."}
  - for_each: hit in grammar.unpaired_marks()
    subject: unpaired
    message: {zh: 括号、书名号或引号不成对。, en: "A bracket, title mark or quotation mark has no partner."}
example_base:
  draft: |
    证券代码：002001

    示例科技股份有限公司2026年限制性股票激励计划（草案）

    一、总则

    本激励计划授予限制性股票。正文。
examples:
  - {name: nothing amiss, expect: pass}
  - {name: a character dropped, edits: {正文: 名单的公示期不少10天}, expect: warning, says: 不少于10天}
  - {name: a word dropped, edits: {正文: 在满足归属的情况下办理登记}, expect: warning, says: 归属条件}
  - {name: a word left behind, edits: {正文: 调整后的价格仍须为大于1}, expect: warning, says: 仍须大于1}
  - {name: a lawful alternative, edits: {正文: 名单的公示期不得低于十日}, expect: pass}
  - {name: a figure with no unit, edits: {正文: 公司在30内回购}, expect: warning, says: 单位}
  - {name: one slip seen in two ways, edits: {正文: 公司在60内完成登记}, expect: warning, says: 60日内}
  - {name: a construction left open, edits: {正文: 除另有约定，照常办理}, expect: warning, says: 外}
  - {name: a title mark left open, edits: {正文: 依据《公司法制订}, expect: warning, says: 不成对}
