format: 1
id: missing-fact
group: figures
title: {zh: 核心事实齐备, en: The core facts are there}
about:
  zh: 未找到股本总额、某种工具的数量、分期安排，或者价格与定价方法都未找到的，作为错误：读不懂的草案不能算作通过。
  en: >-
    It is an error when the share capital, an award's quantity, its schedule, or both its price and its pricing method
    can't be found. A gate must not turn green on a draft that it could not read.
severity: error
help:
  zh: 请补充该项内容；草案已经载明而未能识别的，请在计划文件中补填后重新核查。
  en: Add it. If the draft has it and it was not read, state it in a plan file that points to the draft.
checks:
  - require: known(company.share_capital) or known(plan.capital_share)
    subject: share_capital
    at: company
    message: {zh: 未找到公司的股本总额。, en: The share capital can't be found.}
  - require: known(awards)
    subject: awards
    message: {zh: 未找到授予的权益。, en: No award can be found.}
  - for_each: award in default(awards, [])
    require: known(award.total)
    subject: "{award.instrument}/total"
    message: {zh: "未找到{award.instrument}的数量。", en: "The quantity of {award.instrument} can't be found."}
  - for_each: award in default(awards, [])
    require: known(award.tranches[0])
    subject: "{award.instrument}/tranches"
    message:
      zh: 未找到{award.instrument}的{release_name(award)}安排。
      en: The schedule of {award.instrument} can't be found.
  - for_each: award in default(awards, [])
    require: known(award.price) or known(award.price_method)
    subject: "{award.instrument}/price"
    message:
      zh: 未找到{award.instrument}的{price_name(award)}或其确定方法。
      en: Neither the price of {award.instrument} nor the method of fixing it can be found.
  - needs: draft
    require: count(draft.unread_pages) == 0
    severity: warning
    subject: pages
    message:
      zh: 第{draft.unread_pages}页是图片或乱码，未经检查。
      en: "These pages are pictures or garbled text, and were not checked: {draft.unread_pages}."
    help: {zh: 请人工核对这些页，或改用 Word 原稿检查。, en: "Read them yourself, or check the Word original."}
examples:
  - {name: all there, expect: pass}
  - {name: no capital, set: {company.share_capital: null}, expect: error}
  - {name: only the plan's percentage of it, set: {company.share_capital: null, plan.capital_share: 1.00%}, expect: pass}
  - {name: no awards, set: {awards: null}, expect: error}
  - {name: no quantity, set: {awards.0.total: null}, expect: error}
  - {name: an empty schedule, set: {awards.0.tranches: []}, expect: error}
  - {name: no price, set: {awards.0.price: null}, expect: error}
  - {name: a method and no price, set: {awards.0.price: null, awards.0.price_method: 按回购均价确定}, expect: pass}
  - name: a short draft that has them all
    draft: |
      # 示例科技股份有限公司2026年限制性股票激励计划（草案）

      本激励计划拟授予限制性股票300万股，占公司股本总额10,000万股的3%。授予价格为5.00元/股。

      | 解除限售期 | 解除限售时间 | 比例 |
      |---|---|---|
      | 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 50% |
      | 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 50% |
    expect: pass
