# How a plan is adopted, changed and ended.

approval_vote:
  about: The majority by which shareholders adopt the plan.
  cue: ['表决权|[普特][通别]决议', 股东, 通过|同意|批准]
  unless: 累计|1%|百分之一|不享有|投票权和表决权
  slots:
    majority:
      amount: [ratio]
      apart_from: 持[有股][^，]{0,12}(?:股份|股东)
      named: {1/2: 过半数|半数以上|简单多数|普通决议}
  examples:
    - {text: 须经到会股东所持表决权三分之二以上同意, majority: 2/3 ratio at_least}
    - {text: 本计划由股东会以普通决议通过, majority: 1/2 ratio}

director_recusal:
  about: Whether directors who take part, or are related to one who does, abstain at the board.
  cue: ['(?:激励对象|关联关系)的(?:其他)?董事|关联董事', 表决|回避]
  slots:
    abstain: {act: 回避, opposite: '参[与加][^，]{0,4}表决|行使表决权'}
  examples:
    - {text: 董事会审议时，身为激励对象的董事须回避, abstain: must}
    - {text: 关联董事说明情况后可以参加表决, abstain: need_not}

shareholder_recusal:
  about: Whether shareholders who take part, or are related to one who does, abstain at the meeting.
  cue: ['(?:激励对象|关联关系)的(?:其他)?股东|关联股东', 表决|回避]
  slots:
    abstain: {act: 回避, opposite: '参[与加][^，]{0,4}表决|行使表决权'}
  examples:
    - {text: 身为激励对象的股东不得参加该项表决, abstain: must}

ending_after_approval:
  about: Which body may end the plan once shareholders have approved it.
  cue: ['股东大?会(?:审议)?(?:通过)?[^，；]{0,12}之?后[^，；]{0,4}终止']
  reach: limb
  slots:
    decides: {act: 审议|决定|批准|提交(?=股东), by: {shareholders: 股东大?会, board: 董事会}}
  examples:
    - {text: 股东会通过本计划之后终止的，由董事会决定, decides: does board}

insider_review:
  about: How far back the company reviews its insiders' trades.
  cue: [知情人, '[自核]查']
  slots:
    look_back: {amount: [months]}
  examples:
    - {text: 对知情人在草案公告前半年内的交易进行自查, look_back: 6 months at_most before}

no_pledge:
  about: Whether awards may be transferred, pledged or used to pay debts before they are released.
  cue: [质押|担保|偿还债务|抵偿, 股票|期权|权益|增值权]
  unless: 贷款|资助|借款
  slots:
    pledge: {act: 质押|抵押|担保}
  examples:
    - {text: 获授的股票不得转让，但经公司同意可用于质押, pledge: may}

company_bars:
  about: The events at the company that bar a grant or a release, or end the plan.
  cue: ['公司(?:未|不存在|没有)?(?:发生|出现|具有|存在)?(?:如下|下列|以下)(?:任一|任何一?种?)?情形']
  unless: 不作变更|不做变更|正常实施|继续执行|是否
  slots:
    events:
      list:
        audit: 财务会计报告|财务报告被
        internal_control: 内部控制
        dividend: 利润分配
  examples:
    - {text: 公司出现下列情形的，计划终止：1、内部控制被出具否定意见；2、未按承诺进行利润分配, events: internal_control; dividend}
