# The sense of the clauses on the price and its adjustment. Their figures and formulas have readers of their own.

price_floor:
  about: Which way the price is bounded by par and by the averages, and which of the averages counts.
  cue: ['票面金额|面值|(?:下列|以下|下述)[^，；]{0,6}价格', '<<price>>', '[低高]于|超过|[较孰最][低高]']
  unless: 回购
  slots:
    go_below:
      act: 低于(?=[^，；]{0,10}(?:票面金额|面值|下列|以下|下述))
    ceiling: {choice: {capped: '<<price>>[^；]*不得?(?:高于|超过)[^，；]{0,8}(?:票面金额|面值|(?:下列|以下|下述)[^，；]{0,6}价格)'}}
    which: {choice: {lower: '(?:下列|以下|下述)[^，；]{0,14}[较孰最]低'}}
    price: &price {choice: {grant_price: 授予价|限制性股票, exercise_price: 行权价|期权}}
  examples:
    - {text: 授予价格可以低于股票面值, go_below: may}
    - {text: 行权价格不高于下列价格中的较低者, ceiling: capped, which: lower}

reference_average:
  about: The days over which a reference price is averaged, and how.
  cue: ['个交易日[^；]{0,12}均价']
  reach: limb
  slots:
    fault:
      choice:
        after_draft: '(?:草案|计划)(?:及其?摘要)?(?:公告|公布|披露)之?日?后的?\d+个交易日'
        upside_down: '交易总量[/÷][^，；）]{0,16}交易总额'
  examples:
    - {text: 草案公告后20个交易日的均价（交易总量/交易总额）, fault: after_draft; upside_down}

self_pricing:
  about: The draft says that it fixes the price by a method of its own.
  cue: ['(?<![未不非])(?:采[用取]|为|系)(?:了)?自主定价']
  unless: 若|如果|如采
  slots:
    price: *price
  examples:
    - {text: 行权价格采用自主定价方式, price: exercise_price}
    - {text: 本计划未采用自主定价, found: no}

pricing_basis:
  about: The draft says why, or on what basis, its price is what it is.
  cue: ['定价(?:依据|方[式法]|的?合理性|原则)|价格的?(?:确定依据|合理性)']
  examples:
    - {text: 定价依据在于稳定团队}

price_after_dividend:
  about: The bound on a price that has been adjusted for a dividend.
  cue: ['调整后', '派息', '[大小低高]于|[正负]数']
  slots:
    stay_below: {act: '[小低]于|为负', opposite: '[大高]于|为正', apart_from: '^.*(?=派息调整|调整后，)'}
  examples:
    - {text: 经派息调整后，P仍须大于1, stay_below: must_not}
    - {text: 经派息调整后，P可以小于1, stay_below: may}

new_issue:
  about: Whether awards are adjusted when the company issues new shares to others.
  cue: ['增发(?:新股)?的情况下|增发新股的?时?，', 调整]
  slots:
    adjust: {act: 调整}
  examples:
    - {text: 在增发新股的情况下，数量不做调整, adjust: does_not}

adjusting_body:
  about: Which body adjusts the price and the number of awards.
  cue: ['调整[^，；]{0,30}(?:价格|数量)|(?:价格|数量)[^，；]{0,8}调整', '授权|审议|决定']
  under: 调整
  unless: 律师
  slots:
    adjust:
      act: 审议|决定|调整(?!议案|方[法案]|后|前)
      by: {board: <<board>>|<<shareholders>>(?!授权), management: <<management>>}
  examples:
    - {text: "# 调整程序\n股东会授权总经理调整授予价格", adjust: does management}

other_adjustments:
  about: Whether an adjustment for a reason that the plan doesn't list goes to the shareholders.
  cue: ['(?:其[他它]原因|以外的事项)[^，；]{0,6}调整', '价格|数量', <<decide>>]
  # The Measures' own words on what is disclosed after an adjustment give the board no power.
  unless: 审议通过后，[^，；]{0,12}披露
  slots:
    decides:
      act: <<decide>>
      apart_from: ^.*(?=其[他它]原因|以外的事项)|<<shareholders>>的?授权
      by: {shareholders: <<shareholders>>, board: <<board>>}
  examples:
    - {text: 因其他原因需要调整授予价格的，由董事会决定, decides: does board}

buyback_basis:
  about: A buy-back price that has nothing to do with the grant price.
  cue: ['(?:[按以]照?|回购价格?[为由])[^，；]{0,12}(?:每股净资产|协商|公允价[值格]|评估[价值])', 回购]
  unless: 授予价|[较孰]低|会计|费用|公积|争议|收益
  examples:
    - {text: 离职者的股票由公司按每股净资产回购}
    - {text: 按授予价格与每股净资产孰低回购, found: no}

adjustment_symbols:
  about: The key to a formula gives the figure before the adjustment as the one after it.
  cue: ['[PQ]_?[0₀]为调整后']
  examples:
    - {text: 其中：Q0为调整后的数量}
    - {text: 其中：Q0为调整前的数量；Q为调整后的数量, found: no}

adjusting_for_events:
  about: Whether awards are adjusted for a bonus issue, a split or the like.
  cue: ['转增股[本份][^；]{0,50}等[^，；]{0,24}事[项宜]']
  unless: 增发|除外|不在此限
  slots:
    adjust: {act: '(?:进行|[做作])(?:相应的?)?调整', apart_from: '^.*事[项宜]的?'}
  examples:
    - {text: 公司有转增股本、配股等事项的，无需对数量进行调整, adjust: need_not}
