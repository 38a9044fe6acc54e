# The events that bar a company or a person, and what follows them.

company_bars:
  about: A list of the events at the company that bar a plan, a grant or a release.
  cue: <<these_cases>>
  slots:
    events:
      list:
        audit: 财务(?:会计)?报[告表](?!的?内部控制)[^；]{0,30}意见
        internal_control: 内部控制[^；]{0,30}意见|内控[^；]{0,30}意见
        dividend: 利润分配|分配利润|分红
        other_law: 法[律规][^；]{0,12}不得实
        regulator: <<regulator_finds>>
    keeps: &keeps {act: <<keep_award>>, apart_from: '<<already_released>>|：.*'}
    sense: &sense
      choice:
        occurs: >-
          ^[^，；未不无没]{0,8}(?:公司|激励对象)(?:发生|出现|存在)了?(?:如下|以下|下列|下述)任[一何][^，；]{0,4}情形：?$
          |^[^，；未不无没]{0,8}(?:公司|激励对象)存在[^，；]{0,40}不得(?:实行|成为)[^，；]{0,16}情形(?:：|$)
  examples:
    - {text: 公司出现下列情形的，计划终止：1、内部控制被出具否定意见；2、未按承诺进行利润分配, events: internal_control; dividend, keeps: ""}
    - {text: "公司发生如下任一情形：\n（1）财务报告被出具否定意见；\n（2）未按章程分红。", events: audit; dividend, sense: occurs}

person_bars:
  about: A list of the events that bar a person.
  cue: <<these_cases>>
  slots:
    events:
      list:
        exchange: 交易所[^；]{0,24}不适[当合]人选
        regulator_finding: (?:证监会|监督管理委员会)[^；]{0,30}不适[当合]人选
        penalty: 行政处罚|市场禁入
        company_law: 不得担任[^；]{0,12}(?:董事|高级管理)
        other_law: 法[律规][^；]{0,16}不得(?:参[与加]|成为)
        regulator: <<regulator_finds>>
    keeps: *keeps
    sense: *sense
  examples:
    - {text: 有下列情形的，其期权仍可继续行权：1、被交易所认定为不适当人选；2、受到行政处罚, events: exchange; penalty, keeps: may}

audit_bar:
  about: The audit opinions that bar a company.
  cue: ['注册会计师[^；]{0,6}出具[^；]{0,24}意见', 财务|内部控制]
  unless: 标准无保留
  reach: limb
  slots:
    opinions: {choice: {adverse: 否定, disclaimed: 无法(?:表示|发表)|拒绝表示, any_modified: 非标|非无保留}}
  examples:
    - {text: 财务报告被注册会计师出具否定意见, opinions: adverse}

dividend_bar:
  about: How far back a failure to distribute profit bars a company.
  cue: ['(?:章程|承诺)[^，；]{0,8}进行利润分配']
  reach: limb
  slots:
    look_back: {amount: [months], beside: 利润分配}
    sense: {choice: {failed: '[未不没违]'}, beside: 利润分配}
  examples:
    - {text: 最近三年内曾未按章程进行利润分配, look_back: 36 months at_most, sense: failed}

sanction_bar:
  about: How far back a finding of unsuitability or a penalty bars a person.
  cue: ['认定为不适[当合]人选|重大违法违规[^，；]{0,30}(?:行政处罚|市场禁入)']
  reach: phrase
  slots:
    look_back: {amount: [months]}
    sanctions: {choice: {penalty: 处罚, ban: 禁入}}
  examples:
    - {text: 最近半年内因重大违法违规受到行政处罚, look_back: 6 months at_most, sanctions: penalty}

barred_midway:
  about: What becomes of awards when one of those events happens, or a grantee takes a post that may hold none.
  cue:
    - >-
      (?<![未不有])(?:(?:发生|出现)[^，；]{0,4}(?:上述|前述)第[^，；]{0,12}情形
      |(?:发生|出现)[^，；]{0,30}不[得能](?:成为[^，；]{0,6}激励对象|实[行施]股权激励|被授予)[^，；]{0,10}情形
      |虚假记载[^；]{0,20}导致不符合
      |(?:担任|成为|[改出]任|当选为?|变更为)[^，；]{0,8}(?:独立董事|监事))
    - <<award>>|<<plan>>
  # The state-asset guidelines let what has already matured be exercised within half a year.
  unless: 不包[括含]|不得担任|(?:独立董事|监事)[^，；]{0,24}(?:[除以之]外|外，)|达到[^，；]{0,16}条件|半年内|6个月内
  slots:
    keeps: {act: <<keep_award>>, apart_from: '<<already_released>>|^.*?(?=(?:发生|出现)(?!职务)|担任|成为|[改出]任|当选|变更为)|；(?:若|如|激励对象[因若如发在]).*'}
  examples:
    - {text: 激励对象改任独立董事的，其未归属的股票仍按原定安排继续归属, keeps: does}
    - {text: 激励对象成为监事的，已归属的股票继续有效，其余作废, keeps: ""}

excluded_relatives:
  about: The relatives of a major holder or the controller whom the plan leaves out.
  cue: ['实际控制人[^；]{0,6}(?:配偶|父母|子女)', '不包[括含]|不得成为|不含|未参与']
  slots:
    relatives: {choice: {spouse: 配偶, parent: 父母|直系|近亲属, child: 子女|直系|近亲属}}
    holding: {amount: [ratio], beside: '持[有股][^，]*股东'}
  examples:
    - {text: 激励对象不包括持股10%以上的股东、实际控制人及其配偶, relatives: spouse, holding: 1/10 ratio at_least}

waiver:
  about: A power to set aside the bars, the blackouts or the conditions.
  cue: ['豁免|不受[^，；]{0,16}限制|视[为同][^，；]{0,8}(?:达标|成就|满足|达成)', '(?:上述|前述|该等)[^，；]{0,6}(?:情形|期间|条件|限制)|窗口期|敏感期|(?:<<release>>|授予|考核)条件']
  unless: 个人|身故|死亡|退休|丧失劳动|法律|法规|证监会|要约|短线
  slots:
    waive: {act: '豁免(?=.)|不受|视[为同]'}
  examples:
    - {text: 董事会可以豁免上述条件, waive: may}

all_conditions:
  about: Whether all the conditions of a grant or a release must be met, or any one.
  cue: ['(?:满足|符合|达[到成])[^，；]{0,4}(?:下列|以下|如下|下述)[^，；]{0,12}条件[^；]*(?:获授|授予|方可|即可)']
  unless: 业绩|考核|指标|目标|增长|利润|收入|公司需|两个
  under: 条件
  slots:
    how_many: {choice: {any_one: '(?<![未不])(?<!未能)(?:满足|符合|达[到成])(?:[^，；]{0,8}任[一意何][^，；]{0,8}条件|[^，；]{0,12}条件之一)'}}
  examples:
    - {text: "# 授予条件\n满足下列任一条件时即可授予", how_many: any_one}
    - {text: "# 授予条件\n同时满足下列条件方可授予", how_many: ""}

failed_grant:
  about: Whether a grant is made though its conditions are not met.
  cue: ['授予条件(?:均)?(?:未|不)(?:能)?(?:达成|成就|满足)|未(?:满足|达到)[^，；]{0,6}授予条件']
  slots:
    grant: {act: '授予(?!条件|价|日)|授出', apart_from: '^.*?(?:未|不)能?(?:达成|成就|满足|达到)[^，；]*'}
  examples:
    - {text: 任一授予条件未达成的，董事会仍可授予, grant: may}

failed_release:
  about: What becomes of awards whose conditions are not met.
  cue: ['未(?:能)?(?:满足|达到|达成)[^，；]{0,16}(?:条件|考核目标)|条件未(?:成就|达成|满足)', <<release>>]
  unless: 触发值|目标值|比例|系数|%|递延|顺延|会计|费用|部分
  reach: limb
  slots:
    keeps:
      act: '(?:继续|正常|照常|仍)(?:予以|为其)?(?:办理)?<<release>>|(?:(?<=可)|(?<=可以))(?<![的到再]可)(?:全部|予以)?<<release>>(?![日期条数比价份处额股])'
      apart_from: '<<already_released>>|^.*?未能?(?:满足|达到|达成|成就)[^，；]*'
    spared: &spared {choice: {spared: '(?:不予?|不再|[无毋][需须])(?:由公司)?(?:进行)?<<cancel>>'}, apart_from: <<already_released>>}
  examples:
    - {text: 未满足行权条件的，经董事会同意仍可行权, keeps: may}
    - {text: 未达到解除限售条件的股票，公司不予回购, spared: spared}

lapsed_options:
  about: What becomes of options that are not exercised in their period.
  cue:
    - >-
      (?:行权期|有效期)(?:结束|届满|满)后?[^；]{0,24}未[^，；]{0,6}行权
      |(?:(?:约定|规定|上述)的?期[间限]内|行权期内|逾期)仍?尚?未(?:申请|办理|全部)?行权
  reach: limb
  slots:
    keeps:
      act: <<keep_award>>|延长
      apart_from: <<already_released>>|^.*?(?:结束|届满|期满|(?:期[间限]?内|逾期)仍?尚?未(?:申请|办理|全部)?行权)
    spared: *spared
  examples:
    - {text: 在约定期间内未申请行权的期权，可在以后各期继续行权, keeps: may}
    - {text: 在约定期间内未申请行权的期权，由公司注销, keeps: ""}
    - {text: 行权期结束后尚未行权的期权，可在其后一年内行权, keeps: may}

awards_at_ending:
  about: What becomes of awards that are not yet released when the plan ends.
  cue: ['<<plan>>(?:提前)?终止(?:实施)?(?:时|后|的)|终止(?:实施)?本?(?:激励)?计划(?:时|后|的)', '未[^，；]{0,4}<<release>>']
  unless: 会计|损益
  slots:
    keeps: {act: <<keep_award>>, apart_from: <<already_released>>}
    spared: *spared
  examples:
    - {text: 本计划终止时，尚未解除限售的股票加速解除限售, keeps: does}

dismissal:
  about: What becomes of the awards of one who resigns, or is dismissed for misconduct.
  cue: ['主动(?:辞职|离职)|因[^，；]{0,6}辞职|对象辞职|失职|渎职|泄露公司机密', '未[^，；]{0,4}<<release>>']
  unless: 退休|不存在|非因|丧失|身故|但仍在|调动
  slots:
    keeps: {act: <<keep_award>>, apart_from: '<<already_released>>|^.*?(?=辞职|离职|失职|渎职|泄露)'}
  examples:
    - {text: 激励对象主动辞职的，尚未归属的股票可继续归属, keeps: may}
    - {text: 激励对象主动辞职的，已达成行权条件但尚未行权的期权可以行权，其余注销, keeps: ""}

lost_though_met:
  about: Awards are lost, or not granted, because a condition is met. A negative has been dropped.
  cue:
    - >-
      (?:^|[，；、）])(?:对于|若|如果?)?(?:公司(?:当期)?(?:业绩水平)?|激励对象)?
      (?:(?:满足|达到|达成)[^，；未不但]{0,12}(?:条件|考核目标|触发值)|能在60日内完成上述工作|(?:下列)?(?:任一)?(?:授予|<<release>>)条件(?:达成|成就))的?(?:激励对象)?，
      (?:(?!个人|不合格)[^，；未]){0,60}(?:不[得能可][^，；]{0,6}(?:<<release>>|授予)|回购注销|取消归属|作废|终止实施|完成的原因)
  examples:
    - {text: 公司满足上述业绩考核目标的，当期股票不得解除限售}
    - {text: 公司未满足上述业绩考核目标的，当期股票不得解除限售, found: no}

easing_targets:
  about: Whether the board may lower a target that the shareholders have approved.
  cue: ['(?:调低|降低|下调|放宽|豁免)[^，；]{0,10}(?:考核|业绩)(?:目标|指标|条件|要求)', <<board>>|<<committee>>|<<management>>]
  unless: <<shareholders>>(?!的?授权)
  slots:
    ease: {act: 调低|降低|下调|放宽|豁免}
  examples:
    - {text: 董事会有权视情况调低考核目标, ease: may}

caps_exceeded:
  about: The sentence that should say that a cap is kept says that it is passed.
  cue:
    - >-
      (?:任何一名激励对象|全部在?有效期内的[^，；]{0,8}计划所涉及)[^，；未不无]{0,60}
      (?:超过|不低于|不少于)[^，；]{0,30}(?:股本总额|总股本)的<<figures.ratio>>$
  unless: 特别决议|不存在|[无未]|没有
  examples:
    - {text: 任何一名激励对象获授的股票累计超过公司股本总额的1%}
    - {text: 任何一名激励对象获授的股票累计不超过公司股本总额的1%, found: no}

bars_admitted:
  about: The sentence that should deny the bars says that they are present. Where it opens a list, the list has it.
  cue: ['^[^，；未不无没若如对]{0,8}(?:公司|激励对象)存在[^，；]{0,40}不得(?:实行|成为)[^，；]{0,16}情形(?!：|的|之|时)']
  unless: 下列|以下|如下|下述
  examples:
    - {text: 公司存在不得实行股权激励的情形}
    - {text: 公司不存在不得实行股权激励的情形, found: no}
