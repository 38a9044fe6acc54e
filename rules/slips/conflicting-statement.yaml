format: 1
id: conflicting-statement
group: slips
title: {zh: 同一事项前后表述一致, en: One fact is stated one way}
about:
  zh: >-
    核对封面、页眉、释义和落款中的公司名称、简称、代码、计划年度、版本和日期，以及各处所述的股票来源、预留部分的分界时点、有无预留和分期数是否一致。
  en: >-
    Compares the company's name, short name and code, and the plan's year, version and date, across the cover, the running
    header, the definitions and the signature. It also compares each statement of the source of the shares, of the
    reserve's cut-off, of whether there is a reserve, and of the number of periods.
severity: warning
needs: draft
help: {zh: 请核实哪一种表述正确，并在全文中统一。, en: "Find out which is right, and use it throughout."}
words:
  facts:
    code: {zh: 证券代码, en: The stock code}
    short-name: {zh: 公司简称, en: The short name}
    name: {zh: 公司名称, en: The company's name}
    year: {zh: 计划年度, en: The plan's year}
    version: {zh: 文件版本, en: The version}
    date: {zh: 落款日期与封面, en: The date}
    source: {zh: 股票来源, en: The source of the shares}
    cut-off: {zh: 预留部分的分界时点, en: The reserve's cut-off}
    reserve: {zh: 有无预留, en: Whether there is a reserve}
    periods: {zh: 分期数, en: The number of periods}
for_each: fault in restatements.conflicts()
also: fault.other
checks:
  - when: fault.kind == 'label'
    fix: fault
    message: {zh: "“{fault.words}”的名称有误，应为“{fault.right}”。", en: "{fault.words} has the wrong label. It should be {fault.right}."}
  - when: fault.kind == 'instrument'
    message:
      zh: 本计划兼有股票期权和限制性股票，本章却只写“{fault.words}”，疑为“{fault.right}”。
      en: The plan grants both options and stock, but this chapter has only {fault.words}. It likely means {fault.right}.
  - when: fault.kind in keys(words.facts)
    let:
      fact: words.facts[fault.kind]
    message:
      zh: "{fact}前后不一致：此处为“{fault.words}”，另一处为“{fault.right}”。"
      en: "{fact} is stated in two ways: {fault.words} here, and {fault.right} elsewhere."
example_base:
  draft: |
    证券代码：002001 证券简称：示例科技

    示例科技股份有限公司2026年限制性股票激励计划（草案）

    2026年3月

    一、总则

    本激励计划授予限制性股票，股票来源为定向发行的公司A股普通股。正文。

    | 归属安排 | 比例 |
    |---|---|
    | 第一个归属期 | 50% |
    | 第二个归属期 | 50% |

    示例科技股份有限公司董事会

    2026年3月2日
examples:
  - {name: all agree, expect: pass}
  - {name: the code under the wrong label, edits: {证券代码: 证券简称}, expect: warning, says: 证券代码：002001, fixes: {证券简称：002001: 证券代码：002001}}
  - {name: last year's signature, edits: {2026年3月2日: 2025年3月2日}, expect: warning, says: 落款}
  - {name: another issuer, edits: {的公司A股: 的乙方达A股}, expect: warning, says: 简称}
  - {name: two sources, edits: {正文: 标的股票来源为二级市场回购的股票}, expect: warning, says: 股票来源, fixes: {}}
  - {name: two cut-offs, edits: {正文: 预留部分在2026年三季报披露前授予的，同首次授予。预留部分在2025年第三季度报告披露后授予的，另定}, expect: warning, says: 分界时点}
  - {name: one cut-off in two forms, edits: {正文: 预留部分在2026年三季报披露前授予的，同首次授予。预留部分在2026年第三季度报告披露后授予的，另定}, expect: pass}
  - {name: a reserve clause with no reserve, edits: {正文: 本计划不设预留。预留部分的激励对象另行确定}, expect: warning, says: 有无预留}
  - name: one instrument of two
    edits: {年限制性股票激励: 年限制性股票与股票期权激励, 正文: "本激励计划包括限制性股票与股票期权。\n\n二、激励对象的确定依据\n\n激励对象须在授予股票期权时任职"}
    expect: warning
    says: 授予权益
  - {name: three periods in words, edits: {正文: 股票分三期归属}, expect: warning, says: 分期数}
  - {name: two periods in words, edits: {正文: 股票分两期归属}, expect: pass}
