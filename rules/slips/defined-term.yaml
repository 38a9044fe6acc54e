format: 1
id: defined-term
group: slips
title: {zh: 简称已经定义，并按定义使用, en: Short titles are defined and used as defined}
about:
  zh: 核对《管理办法》《上市规则》等简称是否已在释义或正文中定义、是否与定义的写法一致，以及释义所指的文件是否正确。没有释义表的文件不作核对。
  en: >-
    Checks that a short title such as 《管理办法》 is defined, that it is used in the form defined, and that its definition
    names a text of the same kind. A document with no table of definitions is not checked.
severity: warning
needs: draft
help: {zh: 请核对释义，使正文所用的简称与释义一致。, en: Make the short name in the text agree with the definitions.}
for_each: fault in defined_terms.faults()
also: fault.other
checks:
  - when: fault.kind == 'undefined'
    message: {zh: "简称《{fault.words}》没有定义，应补入释义或写明全称。", en: "《{fault.words}》 is never defined. Define it, or give the full title."}
  - when: fault.kind == 'renamed'
    fix: {old: "{fault.words}", new: "{fault.right}"}
    message: {zh: "简称《{fault.words}》没有定义，释义中为《{fault.right}》。", en: "《{fault.words}》 is never defined. The definitions call it 《{fault.right}》."}
  - when: fault.kind == 'misdefined'
    message: {zh: "释义将《{fault.words}》定义为《{fault.right}》，二者不是同一文件。", en: "《{fault.words}》 is defined as 《{fault.right}》, which is another text."}
example_base:
  draft: |
    证券代码：002001 证券简称：示例科技

    示例科技股份有限公司2026年限制性股票激励计划（草案）

    一、释义

    | 简称 | | 含义 |
    |---|---|---|
    | 《管理办法》 | 指 | 《上市公司股权激励管理办法》 |

    本激励计划依据《管理办法》制订，授予限制性股票。
examples:
  - {name: used as defined, expect: pass}
  - {name: never defined, edits: {依据《管理办法》: 依据《上市规则》}, expect: warning, says: 补入释义}
  - {name: defined in passing, edits: {依据《管理办法》: 依据《深圳证券交易所股票上市规则》（以下简称“《上市规则》”）}, expect: pass}
  - {name: another form, edits: {依据《管理办法》: 依据《激励办法》}, expect: warning, says: 释义中为《管理办法》, fixes: {激励办法: 管理办法}}
  - {name: defined as another text, edits: {上市公司股权激励管理办法: 中华人民共和国证券法}, expect: warning, says: 不是同一文件}
