format: 1
id: cross-reference
group: slips
title: {zh: 文内引用指向正确，目录与正文一致, en: Cross-references lead to the right place}
about:
  zh: 核对“上述第（二）条”“前款”“第九章”等所指的内容是否存在、是否与本句所说的事项相符，以及目录中的各章标题与正文是否一致。
  en: >-
    Checks that 上述第（二）条, 前款 and 第九章 lead to something, and that it is about what the sentence says. It also
    compares the titles in the contents with the chapters' headings.
severity: warning
needs: draft
help: {zh: 请核对所指的内容，并更正此处的引用。, en: "Check what is meant, and correct the reference."}
# A summary cites the chapters of its draft, which it numbers differently.
for_each: fault in cross_references.faults() if fault.kind != 'chapter' or filing.kind == 'draft'
also: fault.other
checks:
  - when: fault.kind == 'item' or fault.kind == 'chapter'
    fix: fault
    message: {zh: "“{fault.words}”所指的内容与本句不符，疑为“{fault.right}”。", en: "{fault.words} is not about what this sentence says. It likely means {fault.right}."}
  - when: fault.kind == 'no-item' or fault.kind == 'no-paragraph'
    message: {zh: "本章此前没有“{fault.words}”所指的内容。", en: "Nothing earlier in this chapter answers to {fault.words}."}
  - when: fault.kind == 'no-later-item'
    message: {zh: "本章此后没有“{fault.words}”所指的内容。", en: "Nothing later in this chapter answers to {fault.words}."}
  - when: fault.kind == 'picture'
    fix: fault
    message: {zh: "“{fault.words}”之后是表格，应为“{fault.right}”。", en: "A table follows, so {fault.words} should be {fault.right}."}
  - when: fault.kind == 'contents'
    message: {zh: "目录作“{fault.words}”，正文标题为“{fault.right}”，请更新目录。", en: "The contents say {fault.words}, but the heading is {fault.right}. Update the contents."}
example_base:
  draft: |
    证券代码：002001 证券简称：示例科技

    示例科技股份有限公司2026年限制性股票激励计划（草案）

    目录

    第一章 归属条件……1

    第二章 激励计划的调整……2

    第三章 附则……3

    第一章 归属条件

    （一）公司未发生禁止情形。

    （二）激励对象未发生禁止情形。

    激励对象发生上述第（二）条情形的，不得归属。价格按本计划第二章调整。

    第二章 激励计划的调整

    派息的，相应扣减。

    第三章 附则

    董事会负责解释。
examples:
  - {name: all lead to the right place, expect: pass}
  - {name: the item on the company, edits: {上述第（二）条: 上述第（一）条}, expect: warning, says: 疑为“上述第（二）条”}
  - {name: an item that is not there, edits: {激励对象发生上述第（二）条: 有上述第（五）条}, expect: warning, says: 没有}
  - {name: a later item, edits: {公司未发生禁止情形。: 公司未发生禁止情形，另见下文第（二）项。}, expect: pass}
  - {name: a later item that is not there, edits: {公司未发生禁止情形。: 公司未发生禁止情形，另见下文第（三）项。}, expect: warning, says: 此后没有}
  - {name: a chapter on something else, edits: {本计划第二章: 本计划第三章}, expect: warning, says: 疑为“第二章”, fixes: {第三章: 第二章}}
  - {name: a summary cites its draft, edits: {（草案）: （草案）摘要, 本计划第二章: 本计划第三章}, expect: pass}
  - {name: no paragraph before, edits: {董事会负责解释: 前款由董事会解释}, expect: warning, says: 前款}
  - {name: a table called a picture, edits: {相应扣减。: "如下图所示：\n\n| 事项 | 方法 |\n|---|---|\n| 派息 | 扣减 |"}, expect: warning, says: 下表}
  - {name: stale contents, edits: {归属条件……: 行权条件……}, expect: warning, says: 目录, fixes: {}}
