format: 1
id: misspelt-term
group: slips
title: {zh: 术语和名称没有错字、漏字、多字, en: Terms and names are spelt right}
about:
  zh: >-
    将正文与专业术语、机构名称、法规名称及公司自身名称比对，查找同音错字、漏字、多字、颠倒，以及重复的字、词、句。
    相近的写法本身通顺的，不作提示。本规则不能代替通篇校对。
  en: >-
    Compares the text with the field's terms, institutions, titles of laws and the company's own name, to find a homophone, a
    character dropped, added or swapped, and words or sentences printed twice. A neighbour that is itself good Chinese is
    left alone. It is no substitute for proofreading.
severity: warning
needs: draft
help: {zh: 请核对原文，更正错字或删去重复的内容。, en: "Correct the spelling, or delete what is repeated."}
words:
  doubled_marks: ([，。、；：])\1|。[；，]|[；，]。
  defined_twice: 指(?<=\n指\n指)(?![标定引数导南令])
terms:
  is_repealed(title): default(matches(title, keys(limit.repealed_rules_on_sales)), false)
checks:
  # Once a rule is repealed, stale-text reports it however its title is spelt.
  - for_each: hit in spelling.misspelt() if not is_repealed(hit.right)
    fix: hit
    message: &slip {zh: "“{hit.words}”疑为“{hit.right}”之误。", en: "{hit.words} is likely a slip for {hit.right}."}
  - for_each: hit in text.substitutions(vocabulary.lexicon.miswritten_phrases) if not hit.passage.fragment
    fix: hit
    message: *slip
  - for_each: hit in text.find(vocabulary.lexicon.days_without_within)
    fix: {new: "{hit.words}内"}
    message: {zh: "“{hit.words}”疑为“不计算在{hit.groups[0]}内”之误。", en: "{hit.words} is likely a slip for 不计算在{hit.groups[0]}内."}
  - for_each: hit in text.find(words.defined_twice) if not hit.passage.fragment
    fix: {new: ""}
    message: {zh: 释义中的“指”字重复。, en: 指 is printed twice in this definition.}
  - for_each: hit in spelling.repeated()
    fix: {at: spelling.with_mark_before(hit), new: ""}
    message: {zh: 本句连续出现两次。, en: This sentence is printed twice running.}
  - for_each: fault in spelling.repeated_apart()
    also: fault.other
    message: {zh: 本句在本节中已经出现，疑为重复。, en: This sentence has already been printed in this section.}
  - for_each: hit in text.substitutions(vocabulary.lexicon.doubtful)
    severity: note
    message: {zh: "“{hit.words}”虽可理解，但此处通常写作“{hit.right}”。", en: "{hit.words} makes sense, but plans mean {hit.right} here as a rule."}
  - for_each: hit in text.find(words.doubled_marks) if not hit.passage.fragment
    severity: note
    subject: punctuation
    # Of two different marks, either may be the one that was meant.
    fix: {new: "{hit.groups[0]}", when: "hit.groups[0] != ''"}
    message: {zh: 此处的标点符号重复。, en: A punctuation mark is doubled.}
example_base:
  draft: |
    证券代码：002001

    示例科技股份有限公司2026年限制性股票激励计划（草案）

    一、总则

    本激励计划授予限制性股票。正文。
examples:
  - {name: nothing amiss, expect: pass}
  - {name: a homophone, edits: {正文: '被采取市场进入措施的除外'}, expect: warning, says: 市场禁入措施, fixes: {市场进入措施: 市场禁入措施}}
  - {name: a character dropped, edits: {正文: '经深圳证券交所确认'}, expect: warning, says: 深圳证券交易所}
  - {name: two swapped, edits: {正文: '向激励象对授予股票'}, expect: warning, says: 激励对象}
  - {name: one added, edits: {正文: '尚未解除限限售的股票由公司回购'}, expect: warning, says: 限限}
  - {name: a word dropped from a name, edits: {正文: '在中国证券登记结算有限公司登记'}, expect: warning, says: 有限责任公司}
  - {name: a word printed twice, edits: {正文: '采用上证指数指数的波动率'}, expect: warning, says: 指数指数}
  - {name: a word changed in a title, edits: {正文: '依据《深圳证券交易所上市公司自律监管指引第1号——业务办理》'}, expect: warning, says: 指南第1号}
  - {name: the company's own name, edits: {正文: '依据《示列科技股份有限公司章程》制订'}, expect: warning, says: 示例科技股份有限公司}
  - {name: a sentence printed twice, edits: {正文: '董事会应当收回激励对象由此取得的全部收益。董事会应当收回激励对象由此取得的全部收益'}, expect: warning, says: 两次}
  - {name: a sentence printed again further on, edits: {正文: "董事会应当在规定期限内收回激励对象由此取得的全部收益。\n\n公司予以公告。\n\n董事会应当在规定期限内收回激励对象由此取得的全部收益"}, expect: warning, says: 本节}
  - {name: traditional characters, edits: {正文: '向激勵对象授予限制性股票，经深圳證券交易所确认'}, expect: pass}
  - {name: a neighbour that is good Chinese, edits: {正文: '权益的授予价值不高于薪酬的四成'}, expect: pass}
  - {name: a company's own prose, edits: {正文: '新菌种已经取得海外客户的供货资格，产量、价模型都在打磨之中'}, expect: pass}
  - {name: a dash read as 一, edits: {正文: '依据《企业会计准则第11号一一股份支付》'}, expect: pass}
  - {name: a title on its last day, as_of: 2024-05-23, edits: &title {正文: '遵守《上海证券交易所上市公司股东及董事、监事、高级管理人员减持实施细则》'}, expect: warning}
  - {name: the same once repealed, as_of: 2024-05-24, edits: *title, expect: pass}
  - {name: a word dropped from a set phrase, edits: {正文: '按本激励规定的程序办理'}, expect: warning, says: 本激励计划}
  - {name: a period without its last character, edits: {正文: '该期间不计算在60日'}, expect: warning, says: 不计算在60日内}
  - {name: a definition's verb twice, edits: {正文: "\n\n| 简称 | | 含义 |\n|---|---|---|\n| 元 | 指 | 指人民币元 |\n\n"}, expect: warning, says: “指”}
  - {name: a doubtful one, edits: {正文: '激励对象不得违反执业道德'}, expect: note, fixes: {}}
  - {name: a doubled mark, edits: {正文: '名单如下：：甲、乙'}, expect: note, fixes: {：：: ：}}
