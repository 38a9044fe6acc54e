# How a plan is changed or ended, and the wait before the next.

change_after_approval:
  about: Which body may change the plan once shareholders have approved it.
  cue: ['<<once_approved>>，?[^，；]{0,24}<<change>>', <<decide>>]
  unless: 职务|名单|离职|之前或之后|授权董事会办理|控制权|注册资本|工商|章程
  reach: limb
  slots:
    decides: &decides
      act: <<decide>>
      apart_from: <<once_approved>>|<<not_yet_approved>>|<<shareholders>>的?授权
      by: {shareholders: <<shareholders>>, board: <<board>>, others: <<committee>>|<<management>>}
  examples:
    - {text: 股东会通过本计划之后变更的，须再提交股东会, decides: must shareholders}
    - {text: 对已经股东会审议通过的计划进行修改的，由股东会授权董事会决定, decides: does board}

ending_after_approval:
  about: Which body may end the plan once shareholders have approved it.
  cue: ['<<once_approved>>，?[^，；]{0,16}终止', <<decide>>]
  unless: \d+[日天]内|个月|未能|劳动|聘用
  reach: limb
  slots:
    decides: *decides
  examples:
    - {text: 股东会通过本计划之后终止的，由董事会决定, decides: does board}

change_before_approval:
  about: Which body may change or end the plan before shareholders have approved it.
  cue: [<<not_yet_approved>>, '[需须应由经][^；]{0,20}<<decide>>']
  reach: limb
  slots:
    decides: *decides
  examples:
    - {text: 股东会审议之前拟终止本计划的，由总经理决定, decides: does others}

barred_changes:
  about: The changes that may not be made after approval.
  cue: ['(?:提前|加速)<<release>>|(?:降低|[下调]{2}|调低|提高|上调)[^，；]{0,12}价|<<price>>[^，；]{0,12}(?:降低|调低|下调)', <<change>>]
  unless: 控制权|职务|离职|会计|等待期内取消
  slots:
    speed_up: {act: '提前(?!终止)|加速', apart_from: 的情形}
    lower_price:
      act: '(?:降低|下调|调低|调减)(?=[^，；]{0,12}价|[，；（]|$)'
      apart_from: 的情形|<<lawful_adjustment>>
  examples:
    - {text: 变更不得导致提前归属或降低授予价格, speed_up: must_not, lower_price: must_not}
    - {text: 变更不得导致加速行权；股价下跌的，可以下调行权价格, speed_up: must_not, lower_price: may}

limits_on_change:
  about: The sentence that sets limits to a change after approval, with the list that it may open.
  cue: ['<<change>>[^；]*(?:不得|不能|不应|可以?)<<involve>>', <<shareholders>>]
  slots:
    include: {act: <<involve>>, apart_from: '：.*|的情形|（[^）]*）'}
    stated: {choice: {opens_list: 下列|以下|如下|下述, speed_up: 提前|加速, lower_price: '降低|下调|调低'}}
  examples:
    - {text: 变更须经股东会审议，且不得包括提前归属的情形, include: must_not, stated: speed_up}

list_of_barred_changes:
  about: The same limits, where they are a list. The list is known by the change that opens it.
  cue: ['<<change>>[^；]*<<involve>>[^，；]{0,2}(?:下列|以下|如下|下述)', <<shareholders>>]
  slots:
    changes:
      list: {any_change: <<release>>|价, speed_up: 提前|加速, lower_price: '降低|下调|调低|调减'}
  examples:
    - {text: "变更须经股东会审议，且不得包括下列情形：\n1、加速行权；\n2、提高价格。", changes: any_change speed_up; any_change}
    - text: "变更须经股东会审议，且不得含有下列情形：\n（一）加速行权；\n（二）降低价格。\n律师应当发表意见。\n（三）但行权的其他限制须经同意。"
      changes: any_change speed_up; any_change lower_price

repricing:
  about: A price that is lowered because the market has fallen, or at a body's discretion.
  cue: ['(?:降低|下调|调低|调减|向下修正|重新确定)[^，；]{0,8}<<price>>', '股价|市场|市价|酌情|自行|视情况']
  slots:
    lower_price: {act: '降低|下调|调低|调减|向下修正|重新确定', apart_from: 的情形|<<lawful_adjustment>>}
  examples:
    - {text: 股价持续走低的，董事会有权下调行权价格, lower_price: may}

wait_for_next_plan:
  about: How long the company waits, after a plan has ended or failed, before it considers another.
  cue: ['(?:再次|重新|另行|再行?)(?:审议|推出|提出)[^，；]{0,8}<<plan>>|审议新的[^，；]{0,6}<<plan>>']
  slots:
    consider: {act: '(?:再次|重新|另行|再行?)(?:审议|推出|提出)|审议新的'}
    wait: {amount: [months, days], apart_from: '(?:60|六十)个?[日天]|未能?在[^，；]*|^.*(?=终止|失效)'}
  examples:
    - {text: 计划终止的，自公告之日起三个月内不得再次审议股权激励计划, consider: must_not, wait: 3 months at_most after}
    - {text: 计划终止后，公司可随时重新推出激励计划, consider: may, wait: ""}

missed_deadline:
  about: What follows when the grant is not made in time.
  cue: ['未能?在[^，；]{0,12}[日天]内完成|逾期未完成', 上述工作|授予|授出|逾期]
  unless: 预留|缴|争议
  slots:
    goes_on: {act: '延[长期]|顺延|继续(?:实施|有效|授予|办理)|择机', opposite: 终止|失效, apart_from: '（[^）]*）'}
  examples:
    - {text: 未能在60日内完成上述工作的，应终止本计划, goes_on: must_not}
    - {text: 未能在60日内完成授予的，董事会可以延期, goes_on: may}

late_reserve:
  about: What becomes of a reserve whose grantees are not named in time.
  cue: ['(?:超过|逾期|届满|期满)[^，；]{0,12}未[^，；]{0,4}(?:明确|确定|授[予出])', 预留]
  slots:
    goes_on: {act: '延[长期]|顺延|继续|有效(?!期)|保留|[转并计]入|结转|另行|再行|仍可', opposite: 失效|作废, apart_from: '^.*?(?=超过|逾期|届满|期满)'}
  examples:
    - {text: 逾期未确定对象的，预留权益失效, goes_on: does_not}
    - {text: 超过12个月未明确对象的，预留权益继续有效, goes_on: does}

corporate_event:
  about: Whether awards are released early on a change of control, a merger or a division.
  cue: ['控制权[^，；]{0,4}变更|合并、分立|分立', '(?:加速|提前|立即|一次性)(?:全部)?<<release>>']
  slots:
    speed_up: {act: '(?:加速|提前|立即|一次性)(?:全部)?<<release>>', apart_from: 的情形}
  examples:
    - {text: 控制权变更的，全部股票加速归属, speed_up: does}
    - {text: 公司分立的，激励对象不得提前行权, speed_up: must_not}

start_of_grants:
  about: The approval after which grants are made, and from which their deadlines run.
  cue: ['审议通过|批准', '授予|授出|预留']
  unless: <<change>>|终止|调整|授予条件|议案|决议
  slots:
    start:
      choice:
        before_approval: <<shareholders>>(?:审议通过|批准)[^，；]{0,8}前，[^，；不]{0,8}(?:可以?|有权)[^，；]{0,12}(?:授予|授出)
        from_board: >-
          (?<![、及和])<<board>>审议通过(?:本激励计划|本计划)?(?:之?后|之日起)
          (?:由<<board>>确定|的?(?:60日|六十日|12个月|十二个月)内)
  examples:
    - {text: 股东会批准本计划前，董事会可以先行授予, start: before_approval}
    - {text: 公司应在董事会审议通过后60日内授予, start: from_board}
