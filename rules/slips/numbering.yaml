format: 1
id: numbering
group: slips
title: {zh: 序号连续，引用的章节存在, en: Numbers follow on and cited chapters exist}
about:
  zh: >-
    逐级核对章、节、条、项及表格中各行、各期的序号有无重复、跳号或体例不一，以及正文引用的章节是否存在、序号与标题是否一致。
    PDF、Markdown 和文本文件中可能由格式转换造成的情形（标题丢失、次序错乱、各项同号）只作提示。
  en: >-
    Checks each level of the outline, and the rows and periods in each table, for repeated and skipped numbers and changes of
    style, and that a cited chapter exists and bears the title given. In a PDF, Markdown or text file, what conversion may have caused (a lost heading, shuffled
    items, every item numbered alike) is only a note.
severity: warning
needs: draft
help: {zh: 请更正序号，并核对引用该序号的其他条款。, en: "Correct the number, and check the clauses that refer to it."}
words:
  faults:
    repeat: {zh: 重复, en: is repeated}
    skip: {zh: 跳号, en: skips a number}
    start: {zh: 之前没有起始项, en: has no first item before it}
    order: {zh: 次序有误, en: is out of order}
    style: {zh: 与前一项体例不一, en: changes the list's style}
checks:
  - for_each: item in numbering.breaks() if not item.damaged
    let: &fault
      fault: words.faults[item.kind]
    also: item.other
    fix: item.renumbering
    message: {zh: "序号“{item.number}”{fault}，疑为“{item.right}”。", en: "The number {item.number} {fault}. {item.right} is due here."}
  - for_each: item in numbering.breaks() if item.damaged
    let: *fault
    severity: note
    also: item.other
    message:
      zh: 序号“{item.number}”{fault}，疑为“{item.right}”。也可能是格式转换所致，请对照原稿。
      en: The number {item.number} {fault}, where {item.right} is due. Conversion may have caused this, so look at the original.
  - only_if: filing.kind == 'draft'
    for_each: cited in numbering.references()
    let:
      absent: {zh: "草案中没有{cited.subject}。", en: "The draft has no {cited.subject}."}
      wrong_title: {zh: "所引标题与{cited.subject}不符，疑为{cited.right}。", en: "The title cited is not that of {cited.subject}. It is likely {cited.right}."}
      said: absent if cited.right == '' else wrong_title
    fix: cited
    message: {zh: "{said}", en: "{said}"}
example_base:
  draft: |
    证券代码：002001

    示例科技股份有限公司2026年限制性股票激励计划（草案）

    第一章 激励计划的实施

    一、生效程序

    （一）董事会审议草案；

    （二）公司公示名单；

    （三）股东会表决。

    二、授予程序

    董事会确定授予日。

    三、变更程序

    价格按本计划第二章调整。

    第二章 激励计划的调整
examples:
  - {name: in order, expect: pass}
  - {name: a repeat, edits: {三、: 二、}, expect: warning, says: 三、, fixes: {二、: 三、}}
  - {name: a skip, edits: {（三）: （四）}, expect: warning, says: 跳号}
  - {name: a change of style, edits: {（一）: 1、}, expect: warning, says: 体例, fixes: {}}
  - {name: a repeat that the list goes on from, edits: {（二）: （一）, （三）: （二）}, expect: warning, fixes: {（一）: （二）, （二）: （三）}}
  - {name: an item that may be lost, edits: {（三）: （四）, （二）: （三）}, expect: warning, fixes: {}}
  - {name: an item run into the one before, edits: {"；\n\n（二）": "；（二）"}, expect: pass}
  - {name: a heading that lost its number, edits: {二、授予程序: 授予程序}, expect: note, fixes: {}}
  - {name: every item alike, edits: {（二）: （一）, （三）: （一）}, expect: note}
  - {name: two rows of a table with one number, edits: {董事会确定授予日。: "| 类别 | 说明 |\n|---|---|\n| 一、董事 | 甲 |\n| 二、骨干 | 乙 |\n| 二、预留 | 丙 |"}, expect: warning, says: 三、}
  - {name: a chapter that is not there, edits: {本计划第二章: 本计划第九章}, expect: warning, says: 没有第九章}
  - {name: the title of another chapter, edits: {本计划第二章: 本计划“第一章激励计划的调整”}, expect: warning, says: 疑为第二章}
  - {name: a chapter of a law, edits: {本计划第二章: 《上市规则》第九章}, expect: pass}
  - {name: a summary cites its draft, edits: {（草案）: （草案）摘要, 本计划第二章: 本计划第九章}, expect: pass}
