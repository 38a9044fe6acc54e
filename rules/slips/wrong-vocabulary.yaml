format: 1
id: wrong-vocabulary
group: slips
title: {zh: 用语与激励工具相符, en: The terms are those of the instrument}
about:
  zh: >-
    股票期权用“行权”“行权价格”，第一类限制性股票用“解除限售”“回购注销”，第二类限制性股票用“归属”“作废失效”。
    引用法规原文、介绍其他激励计划、会计处理和估值中的通用说法，以及以“行权”泛指行使权益的，不作提示。
  en: >-
    Options are exercised (行权) at an exercise price, class 1 stock is unlocked (解除限售) or bought back, and class 2 stock
    vests (归属) or lapses. Quotations of the law, accounts of other plans, accounting and valuation text, and 行权 in
    its general sense are left alone.
severity: warning
needs: draft
help: {zh: 请改用与该激励工具对应的术语。, en: Use the term that belongs to this instrument.}
only_if: stated(awards)
for_each: slip in instrument_terms.misused()
subject: "{slip.instrument}/{slip.words}"
# The class of the stock, and whether it is bought back or lapses, are terms of the deal and no mere words.
fix: {at: slip, when: "not matches(slip.words, '类|回购|作废')"}
let:
  name: words.names[slip.instrument]
message:
  zh: 此处写的是{name}，却用了“{slip.words}”，疑为“{slip.right}”。
  en: This is about {name}, but says {slip.words}. It likely means {slip.right}.
words:
  names:
    restricted-1: {zh: 第一类限制性股票, en: class 1 stock}
    restricted-2: {zh: 第二类限制性股票, en: class 2 stock}
    option: {zh: 股票期权, en: options}
    sar: {zh: 股票增值权, en: appreciation rights}
example_base:
  draft: |
    证券代码：002001

    示例科技股份有限公司2026年限制性股票激励计划（草案）

    一、总则

    本激励计划授予的限制性股票分期解除限售。

    正文。
examples:
  - {name: its own terms, expect: pass}
  - {name: class 1 stock that vests, edits: {正文: '离职的，尚未归属的部分由公司回购'}, expect: warning, says: 解除限售, fixes: {归属: 解除限售}}
  - {name: profit that belongs to shareholders, edits: {正文: '净利润指归属于上市公司股东的净利润'}, expect: pass}
  - {name: an exercise price for stock, edits: {正文: '行权价格为每股10元'}, expect: warning, says: 授予价格}
  - {name: 行权 in its general sense, edits: {正文: '已经行权的权益由公司收回'}, expect: pass}
  - {name: a grant price for options, edits: {限制性股票激励计划: 股票期权激励计划, 限制性股票分期解除限售: 股票期权分期行权, 正文: '授予价格为10元，派息后调整授予价格'}, expect: warning, says: 行权价格}
  - {name: the Measures' own words, edits: {限制性股票激励计划: 股票期权激励计划, 限制性股票分期解除限售: 股票期权分期行权, 正文: '变更不得导致加速行权或提前解除限售'}, expect: pass}
  - {name: an earlier plan, edits: {限制性股票激励计划: 股票期权激励计划, 限制性股票分期解除限售: 股票期权分期行权, 正文: '公司2023年限制性股票激励计划尚在实施，其中10万股尚未解除限售'}, expect: pass}
  - {name: class 2 stock that unlocks, edits: {限制性股票激励计划: 第二类限制性股票激励计划, 限制性股票分期解除限售: 第二类限制性股票分期归属, 正文: '考核不合格的，当期不得解除限售'}, expect: warning, says: 归属}
  - {name: class 2 stock valued as an option, edits: {限制性股票激励计划: 第二类限制性股票激励计划, 限制性股票分期解除限售: 第二类限制性股票分期归属, 正文: '公司比照股票期权，以Black-Scholes模型估值，行权价格取授予价格'}, expect: pass}
