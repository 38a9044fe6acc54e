format: 1
id: conflicting-figure
group: figures
title: {zh: 同一事实前后一致, en: Each fact has one value}
about:
  zh: >-
    草案通常在特别提示、正文和表格中多次写到同一个价格、数量、人数、股本、有效期或分期安排，各处应当一致；计划文件与其指向的草案也应一致。
    容差取决于所印的位数。其他规则以多数表述所支持的数值为准。
  en: >-
    A draft gives its price, quantities, head count, capital, term and schedule several times: in the key points, the
    body and the tables. They must agree within the printed digits, and so must a plan file and its draft. The other
    rules go by the value that most statements support.
severity: error
needs: draft
checks:
  - &conflict
    for_each: conflict in conflicts.found() if not conflict.slight
    at: conflict.place
    also: conflict.others
    subject: "{conflict.subject}"
    message:
      zh: "{conflict.label}前后不一：此处为{conflict.other}，{conflict.where}为{conflict.kept}。"
      en: "{conflict.label}: {conflict.other} here, but {conflict.kept} elsewhere ({conflict.where})."
    help:
      zh: 请核实哪一处正确，并在全文中统一。其他事项暂按{conflict.kept}核查。
      en: Settle which is right, and use it throughout. The other rules went by {conflict.kept}.
  - <<: *conflict
    for_each: conflict in conflicts.found() if conflict.slight
    severity: warning
  # A figure whose unit can't be right, whatever the others say.
  - for_each: hit in text.find(vocabulary.amounts.part_of_a_share)
    at: hit
    subject: part-of-a-share
    severity: warning
    message:
      zh: “{hit.words}”的数量不是整数，可能漏写了“万”。
      en: “{hit.words}” is not a whole number of shares. A 万 may have been dropped.
    help: {zh: 请核对数量的单位。, en: Check the unit of the quantity.}
  - for_each: hit in text.find(vocabulary.amounts.price_in_myriads)
    at: hit
    subject: unit-of-price
    severity: warning
    message:
      zh: “{hit.words}”的单位有误，每股价格应以元计。
      en: “{hit.words}” has the wrong unit. The price of one share is in yuan.
    help: {zh: 请将单位改为“元”。, en: Make the unit 元.}
example_base:
  draft: |
    # 示例科技股份有限公司2026年限制性股票激励计划（草案）

    本激励计划拟授予限制性股票100.25万股，激励对象共计20人。授予价格为10.00元/股。

    限制性股票在授予日起满12个月后分两期解除限售。

    本激励计划授予的限制性股票数量为1,002,500股，涉及的激励对象为20人，授予价格为每股10元。

    | 解除限售期 | 解除限售时间 | 比例 |
    |---|---|---|
    | 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 50% |
    | 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 50% |
examples:
  - {name: the same values in other units, expect: pass}
  - {name: two prices, edits: {每股10元: 每股10.01元}, expect: error, says: ["10.01", "10.00"]}
  - {name: two head counts, edits: {为20人: 为21人}, expect: error}
  - {name: a quantity that rounds to the other, edits: {"1,002,500股": "1,002,549股"}, expect: pass}
  - {name: a slip in the last digit, edits: {"1,002,500股": "1,002,560股"}, expect: warning}
  - {name: whole 万 that leave off a little, edits: {100.25万股: 100万股}, expect: warning}
  - {name: whole 亿 that are far out, edits: {100.25万股: 1亿股}, expect: error}
  - {name: two quantities, edits: {"1,002,500股": "1,020,500股"}, expect: error}
  - {name: prose against the table, edits: {满12个月: 满16个月}, expect: error}
  - {name: a part of a share, draft: "# 示例公司2026年限制性股票激励计划（草案）\n\n2026年3月2日\n\n本计划拟授予限制性股票75.55股。", expect: warning, says: 不是整数}
  - {name: a price in the wrong unit, draft: "# 示例公司2026年限制性股票激励计划（草案）\n\n2026年3月2日\n\n本计划拟授予限制性股票75万股，授予价格为7.45万元/股。", expect: warning, says: 应以元计}
