# The law's deadlines and caps, as a draft restates them.

time_for_grant:
  about: >-
    The time from approval, or from the conditions being met, within which the first grant is made. A `usual_time` shares
    its phrase with the start or with the grant, so that it can be of nothing else.
  cue:
    - <<start_of_grant_time>>|未能?在[^；，]{1,10}内完成(?:[上前]述工作|(?:首次)?授予)
    - 授予(?!价|条件|款|协议)|授出|授权日|[上前]述工作
    - <<within_a_time>>
  unless: 有效期|暂缓|推迟|减持|(?:解除限售|归属|行权)条件|工商|验资|视为[^，；]{0,6}放弃
  not_under: 预留
  reach: limb
  slots:
    time:
      amount: [days, working_days, trading_days, weeks, months]
      beside: <<within_a_time>>
      apart_from: &other_times >-
        (?:^|[，（])[^，（]*(?<!不含)(?<!不包括)(?<!除)预留.*
        |[^，]*内，?[^，]{0,12}(?:不进行|不得|缴|支付|回购|注销|备案|报告|披露|签[订署]|自查|买卖)
        |[^，]*(?:最近|前\d|再次|<<release>>(?!价))[^，]*
    usual_time:
      amount: [days, working_days, trading_days, weeks]
      beside: <<start_of_grant_time>>.{0,24}[日天周][之以]?内|[日天周][之以]?内(?!的).{0,40}(?:授予|授出|授权|[上前]述工作)
      apart_from: *other_times
  examples:
    - {text: 首次授予应于股东会批准后的十二周以内办妥, time: 12 weeks at_most after}
    - {text: 从股东会通过到完成授予，不得超过90天, time: 90 days at_most, usual_time: ""}
    - {text: 股东会通过后60日内授予，预留部分在12个月内授予, time: 60 days at_most after, usual_time: 60 days at_most after}
    - {text: 股东会通过后12个月内明确预留部分的授予对象, time: ""}

time_for_reserve:
  about: The time within which the reserve's grantees are named, and whether it runs from the first grant.
  cue: ['通过|批准|生效|超过|逾期|首次授[予权]', '明确|确定|确认|授出|授予|授权', 预留, <<within_a_time>>]
  unless: <<release>>(?!价)|交易日|等待期|限售期|有效期|考核|^若[^，]*首次授予|^如果
  slots:
    time:
      amount: [months]
      beside: >-
        (?:通过|批准|生效|首次授[予权]).{0,16}[月年半](?:[之以]?内(?!的)|为限|$)
        |[月年半](?:[之以]?内(?!的).{0,24}|仍?未.{0,4})(?:明确|确定|确认|授出|授予|授权)
      apart_from: '[^，；]*(?:内，?[^，；]{0,6}不得|最近|推迟|减持|再次)[^，；]*'
    start:
      choice:
        approval: 通过|批准|生效
        first_grant: 首次授[予权](?:登记|完成|[之日次起后的]){1,8}<<figures.months>>
  examples:
    - {text: 预留部分须在股东会通过后的一年半内授出, time: 18 months at_most after, start: approval}
    - {text: 预留权益的授予不得晚于股东会批准后两年, time: 24 months at_most after}
    - {text: 预留部分在首次授予日后12个月内授予, start: first_grant}
    - {text: 预留权益失效的，自股东会通过之日起3个月内不得再次授予, time: ""}

cap_on_all_plans:
  about: The part of the capital that all the company's plans together may take.
  cue: ['(?:全部|所有|各期|历次|其他有效)[^；，]{0,16}计划', <<draft.capital>>, <<at_most>>]
  reach: limb
  slots:
    cap:
      amount: [ratio]
      beside: <<at_most>>
      apart_from: >-
        (?:<<one_person>>|激励对象[^；，]{0,4}(?:通过|因|获授|所获)|先生|女士).*?(?:(?=<<and_all_plans>>)|$)
        |预留(?:(?!<<draft.capital>>).)*$|首次[^，]*|持[有股][^，]{0,16}股东
  examples:
    - {text: 所有有效计划涉及的股票以总股本的百分之二十为限, cap: 1/5 ratio at_most}
    - {text: 任一激励对象经由全部计划取得的股票不超过总股本的1%，所有计划合计不超过总股本的10%, cap: 1/10 ratio at_most}

cap_on_one_person:
  about: The part of the capital that one grantee may take.
  cue: [<<one_person>>, <<draft.capital>>, <<at_most>>]
  unless: 转让|减持
  reach: limb
  slots:
    cap:
      amount: [ratio]
      beside: <<at_most>>
      apart_from: ^.*?(?=<<one_person>>)|(?:<<and_all_plans>>|，[^，]*预留(?![^，]*<<draft.capital>>)).*
  examples:
    - {text: 单个激励对象累计获授的股票应控制在总股本的2%以内, cap: 1/50 ratio at_most}
    - {text: 单个激励对象另有上限，全部计划不超过总股本的10%, cap: ""}

cap_on_reserve:
  about: The part of the plan that may be reserved.
  cue: [预留, <<at_most>>, '(?:权益|授予|授出|计划)[^；，%]{0,10}(?:总份?[额量数]|数量)']
  reach: limb
  slots:
    cap:
      amount: [ratio]
      beside: <<at_most>>
      apart_from: ^.*?(?=预留)|[^，]*(?:<<draft.capital>>|<<release>>|激励对象)[^，]*
  examples:
    - {text: 预留部分以拟授予权益总量的四分之一为限, cap: 1/4 ratio at_most}
    - {text: 预留部分占拟授予权益总量的20%, found: no}
