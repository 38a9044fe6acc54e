# How a plan is adopted.

approval_vote:
  about: The majority by which shareholders adopt the plan.
  cue: ['所持[^，；]{0,8}表决权|表决权(?:股份)?(?:总数)?的|股东的?(?:总?人数|总数)的|[普特][通别]决议|过半数|简单多数', 股东, 通过|同意|批准|审议]
  unless: 累计|1%|1.00%|百分之一|不计入|董事的?过半数|过半数的?[^，]{0,6}董事|控制|持有人会议
  slots:
    majority:
      amount: [ratio]
      apart_from: 持[有股][^，]{0,12}(?:股份|股东)
      named: {1/2: 过半数?|半数以上|简单多数|普通决议, 2/3: 特别决议}
    counted: {choice: {by_head: '股东的?(?:总?人数|总数)的|按(?:股东)?人数|一人一票'}}
    matter: {choice: {later_step: '^(?!.*(?:计划的?内容|实施[、和及与])).*(?:<<change>>|终止|回购|调整)'}}
  examples:
    - {text: 须经到会股东人数的三分之二以上同意, counted: by_head, matter: ""}
    - {text: 此类修改须经股东所持表决权的过半数同意, matter: later_step}
    - {text: 须经到会股东所持表决权三分之二以上同意, majority: 2/3 ratio at_least}
    - {text: 本计划由股东会以普通决议通过, majority: 1/2 ratio}
    - {text: 单人累计超过1%的，须经股东会特别决议批准, found: no}

small_holders:
  about: Whether the votes of small holders are counted apart, and from what holding one is not small.
  cue: ['单独(?:统计|计票)|[分合][别并](?:统计|计票)', 股东|投资者]
  slots:
    count_apart: {act: '(?:单独|分别)(?:统计|计票)', opposite: '合并(?:统计|计票)'}
    holding: {amount: [ratio], beside: 持有|持股, apart_from: '表决权[^，]{0,12}'}
  examples:
    - {text: 持股5%以上的股东之外的股东，其投票应单独计票, count_apart: must, holding: 1/20 ratio at_least}
    - {text: 中小股东的投票不再单独统计, count_apart: must_not}

proxies:
  about: Whether the independent directors solicit proxies.
  cue: ['征集[^，；]{0,6}(?:投票|表决)权']
  slots:
    solicit: {act: 征集, by: {independents: 独立(?:非执行)?董事, others: <<board>>|监事会|<<management>>}}
  examples:
    - {text: 独立董事须向全体股东征集投票权, solicit: must independents}

director_recusal:
  about: Whether directors who take part, or are related to one who does, abstain at the board.
  cue: ['(?:激励对象|关联关系|计划)的(?:其他|公司)?董事(?!会)|关联董事', 表决|回避|投票]
  unless: (?:不涉及|不存在|没有|无)[^，；]{0,8}关联董事(?:，|需|$)
  slots:
    abstain: &abstain
      act: 回避|非关联股东所持[^，；]{0,4}表决权的?
      opposite: 参[与加][^，]{0,6}(?:表决|投票)|行使表决权|享有表决权|(?<=可)表决|(?<=可以)(?:表决|投票)
      apart_from: (?:非|无|不存在)关联(?!股东所持)[^，；]*
    excuse: &excuse {choice: {exception: '回避[^；]{0,4}，?但?[^；]{0,30}(?:除外|不在此限)'}, apart_from: '[^，；]*另有规定.*'}
    who: {choice: {related: 关联|利害}}
  examples:
    - {text: 董事会审议时，身为激励对象的董事须回避, abstain: must, who: ""}
    - {text: 关联董事说明情况后可以参加表决, abstain: need_not, who: related}

shareholder_recusal:
  about: Whether shareholders who take part, or are related to one who does, abstain at the meeting.
  cue: ['(?:激励对象|关联关系|计划)的(?:其他|公司)?股东(?!大?会)|关联股东', 表决|回避|投票]
  unless: (?:不涉及|不存在|没有|无)[^，；]{0,8}关联股东(?:，|需|$)
  slots:
    abstain: *abstain
    excuse: *excuse
    who: {choice: {related: 关联|利害}}
  examples:
    - {text: 身为激励对象的股东不得参加该项表决, abstain: must}

taking_effect:
  about: On whose approval the plan takes effect.
  cue: ['<<plan>>[^；]{0,70}(?:通过|批准)(?:后|之日起?)，?(?:方可|即可|即|开始|正式|起)*(?:生效|实施|施行)(?!公[示告]|[^，；]{0,6}的)', <<board>>|<<shareholders>>|<<management>>]
  unless: <<change>>|终止|调整|回购|预留|考核[^，]{0,6}办法|本办法
  slots:
    body:
      choice: {shareholders: <<shareholders>>}
      apart_from: '(?:[无毋][需须]|不[必需再])[^，；]*'
  examples:
    - {text: 本计划须经股东会批准后方可实施, body: shareholders}
    - {text: 本计划自董事会通过之日起生效，无需提交股东会, body: ""}

submission:
  about: Whether the board puts the plan to the shareholders.
  cue: ['<<plan>>[^，；]{0,8}(?:提交|提请|报)(?:公司)?<<shareholders>>']
  unless: <<change>>|终止|调整|回购|预留|授权|1%
  slots:
    submit: {act: '(?:提交|提请|报)(?:公司)?<<shareholders>>'}
  examples:
    - {text: 本计划无需提交股东会审议, submit: need_not}

highest_body:
  about: The body that the chapter on administration charges with approving the plan, its change and its ending.
  cue: ['负责(?:审议|批准|审批)+[^，；]{0,12}(?:实施|变更)[^，；]{0,6}终止']
  slots:
    approves: {act: 负责, by: {shareholders: <<shareholders>>, others: <<board>>|<<overseer>>|<<management>>}}
  examples:
    - {text: 董事会是最高机构，负责审批本计划的实施、变更和终止, approves: does others}

drafting:
  about: Who draws up the plan.
  cue: ['(?:负责|由[^，；]{2,16})[拟制][订定][^，；]{0,12}(?:激励计划|本计划|草案)']
  slots:
    draws_up: {act: '[拟制][订定]', by: {committee: <<committee>>, management: <<management>>}}
  examples:
    - {text: 人力资源部负责拟订本计划, draws_up: does management}

person_cap_waiver:
  about: The resolution by which one person may go above the cap.
  cue: ['(?:经|除非)[^，；]{0,16}(?:批准|通过|同意)', '累计|单[个一名]', '股本总额|总股本']
  slots:
    resolution: {choice: {special: 特别决议|三分之二|2/3, lesser: '普通决议|过半数|经(?:公司)?<<board>>[^，；股]{0,6}(?:批准|通过|同意)(?:，|即可|后?可|$)'}}
  unless: 特别决议[^；]*<<board>>|<<board>>[^；]*特别决议
  examples:
    - {text: 非经董事会批准，单个激励对象累计获授不得超过总股本的1%, resolution: lesser}

state_approval:
  about: Whether the state-asset authority approves the plan, and whether it does so only after the meeting.
  cue: [<<state_authority>>, <<plan>>, 批准|审批|审核|批复]
  slots:
    approve: {act: 批准|审批|审核|批复, beside: <<state_authority>>|其(?:批准|审批|审核|批复)}
    order: {choice: {after_meeting: '<<shareholders>>审议通过(?:并实施)?后，?再?(?:报|提交)[^，；]{0,16}<<state_authority>>[^，；]{0,8}(?:批准|审批|审核)'}}
  examples:
    - {text: 本计划事后报市国资委备案，无需其批准, approve: need_not}
    - {text: 本计划无需报市国资委审批, approve: need_not}
    - {text: 本计划经股东会审议通过后再报市国资委批准, order: after_meeting}

grant_value_cap:
  about: The most that a director's or an officer's grant may be worth, against their whole pay.
  cue: [薪酬总(?:水平|额), 授予价值|预期收益|激励收益]
  slots:
    share: {amount: [ratio], beside: 薪酬总}
  examples:
    - {text: 高管的权益授予价值不高于其薪酬总水平的40%, share: 2/5 ratio at_most}

appointments:
  about: Which body elects directors, and which appoints officers.
  cue: ['选举|聘任', 董事, 高级管理人员]
  slots:
    fault:
      choice:
        swapped: >-
          (?:^|[，；]|公司)董事(?:必须|[须应需由])[^，；或]{0,4}<<board>>(?:聘任|选举)
          |(?:^|[，；])高级管理人员(?:必须|[须应需由])[^，；或]{0,4}<<shareholders>>(?:选举|聘任)(?!或)
  examples:
    - {text: 董事须经董事会聘任，高级管理人员须经股东会选举, fault: swapped}
    - {text: 董事和高级管理人员须经股东会选举或董事会聘任, fault: ""}
