# Who reviews, opines and confirms, and when.

insider_review:
  about: How far back the company reviews its insiders' trades.
  cue: [知情人, '[自核]查']
  slots:
    review: {act: '[自核]查(?!报告)'}
    look_back: {amount: [months, days], beside: 买卖|交易|知情人}
  examples:
    - {text: 对知情人在草案公告前半年内的交易进行自查, review: does, look_back: 6 months at_most before}

insider_bar:
  about: Whether one who dealt on inside information, or leaked it, may be a grantee.
  cue: ['(?:知悉|泄露|利用)[^，；]{0,4}内幕信息', '(?:成为|作为|列为|纳入)[^，；]{0,8}激励对象']
  slots:
    take_part: {act: '(?:成为|作为|列为|纳入)[^，；]{0,8}激励对象'}
    excuse: {choice: {by_consent: '(?:<<board>>|<<committee>>|<<shareholders>>|上缴|退还)[^；]{0,20}(?:除外|不在此限)'}}
  examples:
    - {text: 泄露内幕信息的，不得成为激励对象, take_part: must_not}
    - {text: 知悉内幕信息而交易的，不得成为激励对象，经董事会同意的除外, excuse: by_consent}

legal_opinion:
  about: Who gives a legal opinion, and whether one must be given.
  cue: ['法律意见|律师']
  slots:
    opine:
      act: (?:出具|发表)[^，；、]{0,4}法律意见|聘请律师
      by: {counsel: <<counsel>>, others: <<management>>|会计师|财务顾问|<<overseer>>}
    counsel_opines: {act: <<opine>>, beside: <<counsel>>}
  examples:
    - {text: 法务部应就授予条件出具法律意见, opine: must others}
    - {text: 本次调整无需律师发表意见, counsel_opines: need_not}

opinion_on_plan:
  about: Who opines on whether the plan serves the company, whether a step is lawful, or whether conditions are met.
  cue: ['是否(?:有利于|符合|成就)', 意见]
  slots:
    opine:
      act: <<opine>>
      by: {overseer: <<overseer>>, adviser: 财务顾问|<<counsel>>, others: <<management>>|<<board>>}
  examples:
    - {text: 总经理应就本计划是否有利于公司发展发表意见, opine: must others}

overseers_opinion:
  about: Whether the committee, or the body in its place, gives its opinions.
  cue: ['<<overseer>>[^；]{0,90}<<opine>>']
  unless: 届时
  slots:
    opine: {act: <<opine>>, beside: <<overseer>>}
  examples:
    - {text: 薪酬与考核委员会无需就此发表意见, opine: need_not}

list_review:
  about: Who checks the list of grantees.
  cue: ['名单[^，；]{0,6}(?:审核|核实|核查)|(?:审核|核实|核查)[^，；]{0,8}名单']
  slots:
    check:
      act: (?:审核|核实|核查)(?![及和与]公示|意见|情况)
      by: {overseer: <<overseer>>|审计委员会, others: <<management>>|<<board>>}
  examples:
    - {text: 人力资源部负责对名单进行审核, check: does others}

conditions_review:
  about: Who decides whether the conditions of a grant or a release are met.
  cue: ['条件是否(?:成就|满足|达成)[^，；]{0,4}(?:审议|决定|确认|认定)']
  slots:
    decide:
      act: 审议|决定|确认|认定
      beside: 条件是否
      by: {board: <<board>>, others: <<management>>}
    time: {choice: {afterwards: '(?:授出|授予|行使)权益之?后，'}}
  examples:
    - {text: 授出权益后，董事长应就条件是否成就进行确认, decide: must others, time: afterwards}

exchange_confirmation:
  about: Whether the company applies to the exchange before awards are registered.
  cue: ['交易所(?:提出)?(?:申请|确认)', 登记|结算]
  slots:
    apply: {act: '向[^，；]{0,8}交易所(?:提出)?申请|交易所确认'}
  examples:
    - {text: 公司无需向证券交易所提出申请，可直接办理登记, apply: need_not}

buyback_approval:
  about: Whether shareholders approve a buy-back.
  cue: ['回购[^；]{0,12}方案', <<shareholders>>]
  slots:
    submit: {act: '(?:提交|提请|报|经)(?:公司)?<<shareholders>>'}
    power: {choice: {delegated: 授权}}
  examples:
    - {text: 回购方案无需提交股东会, submit: need_not}

agreement:
  about: Whether the company and each grantee sign an agreement.
  cue: ['签[订署][^，；]{0,24}协议', 激励对象]
  unless: 视为|放弃|劳动|竞业|保密
  slots:
    sign: {act: '签[订署]'}
  examples:
    - {text: 公司与激励对象不另行签订授予协议, sign: does_not}

adviser:
  about: Whether the company engages an independent financial adviser.
  cue: ['聘[请任用][^，；]{0,20}独立财务顾问']
  unless: 未按照?建议
  slots:
    engage: {act: '聘[请任用]'}
  examples:
    - {text: 本次不聘请独立财务顾问, engage: does_not}

no_committee:
  about: The company says that it has no pay committee.
  cue: ['(?:未|没有)(?:在董事会中)?设[立置]?(?:董事会)?<<committee>>']
  examples:
    - {text: 公司未设立薪酬与考核委员会}

posting:
  about: The posting of the grantees' names inside the company.
  cue: [公示, '名单|姓名|激励对象|公示期']
  unless: (?:考核|评价|考评)结果|核心员工的?认定
  slots:
    post: {act: '公示(?![期情意结、程])'}
    length:
      amount: [days, working_days, trading_days, weeks]
      beside: 公示的?(?:期|时间)|(?:为期|不[少低]于|至少)[^，]{0,8}公示|公示(?:不[少低]于|至少|[\d一二三五七十两])
      apart_from: '(?:[前后]|期[届]?满(?=[^，]{0,6}内))\d*[至到-]?[\d一二三五十]+个?(?:工作|交易)?[日天]|(?<![不得应])(?:少于|短于|不足|未满)[^，；]{1,8}的(?=，)'
    time: {choice: {after_meeting: '<<shareholders>>(?:审议通过|召开|结束)?(?:本激励计划|本计划)?之?后，[^；]{0,30}内部公示'}}
  examples:
    - {text: 名单在公司内部公示，公示期不得短于十天, length: 10 days at_least}
    - {text: 公示期少于10天的，应予补足, length: ""}
    - {text: 公司在召开股东会后，在内部公示激励对象的姓名, time: after_meeting}

review_disclosure:
  about: When the review of the names is disclosed, counted from the meeting.
  cue: ['披露|公告', '公示的?(?:情况|结果|意见)|名单的?(?:审核|核查)', <<shareholders>>]
  unless: 预留
  slots:
    disclose: {act: 披露}
    time: {choice: {too_late: '<<shareholders>>[^，；前]{0,16}(?:后|当[日天]|同时)[^，；前]{0,10}(?:披露|公告)[^，；]{0,40}(?:公示|[核审][查核])'}}
  examples:
    - {text: 公司于股东会召开后5日内披露名单审核及公示情况, time: too_late}
    - {text: 公司于股东会召开前5日披露名单审核及公示情况, time: ""}

managers_opinion:
  about: An officer or a department is to give an opinion that the law gives to others.
  cue: ['<<management>>(?:应当?|将|须)(?:同时)?<<opine>>']
  unless: 是否有利于|法律意见
  examples:
    - {text: 总经理应同时发表明确意见}

disclosure:
  about: Whether a step of the plan is disclosed.
  cue: ['(?:[无毋][需须]|不[再予必]|免[于予])[^，；]{0,16}(?:披露|公告)']
  unless: 审议和披露|公示|应披露|期间|未披露|公告[前日]|之日
  slots:
    disclose: {act: 披露|公告}
  examples:
    - {text: 调整后公司无需另行公告, disclose: need_not}
