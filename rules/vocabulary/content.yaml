# What a draft must state, for `required-content`. Which items the law asks for on a given day is in that rule.

front_matter:
  about: A heading of the front matter, where a mention of an item does not state it.
  pattern: ^(?:第.{1,3}[章节]|.{1,3}、)?(?:(?:公司|重要|特别)?声明|(?:特别|重要|重要内容|重大事项)提示|释义)
  matches: [特别提示, 第一章释义]
  misses: [第三章激励对象, 风险提示]

release_verb:
  about: Any instrument's word for taking up an award.
  pattern: 解除限售|解锁|解限|行权|归属|行使权益|生效
  matches: [解除限售, 归属]
  misses: [授予]

buyback_or_disclosure_heading:
  about: A heading under which an adjustment is not the plan's own adjustment of quantity and price.
  pattern: ^(?!.*(?:授予|计划).*调整).*(?:回购|披露)
  matches: [回购的调整, 信息披露]
  misses: [本计划的调整和回购]

items:
  about: >-
    The items that a draft may have to state. A part of one is stated by its `words`, or by a section under its
    `heading`. Unless the item may stand `anywhere`, neither counts in the front matter or under a heading that the
    part is `not_under`. An item is plainly absent when none of its parts is anywhere in the draft, no heading bears
    its `trace`, and none of its `signs` (looser words) is found.
  value:
    purpose:
      name: {zh: 激励的目的, en: the purpose}
      parts:
        - name: {zh: 目的, en: the purpose}
          heading:
            pattern: 目的|宗旨|意义
            matches: [本计划的目的]
            misses: [总则]
          words:
            pattern:
              - ^(?:第.{1,3}条|.{0,3}[、.）])?\ ?为[^。\n]{0,400}(?:制[定订]|拟[定订]|推出)[^。\n]{0,40}计划
              - 计划，?旨在
              - (?:计划|激励)的?(?:具体|主要)?(?:目的|宗旨)(?:是|为|在于|如下|：)
              - (?:为了?|旨在)(?:进一步)?(?:建立|健全|完善)[^。\n]{0,150}(?:调动|吸引)
            matches: [为留住骨干，公司制定本激励计划, 公司推出本计划，旨在留人, 本计划的目的是留住骨干, 旨在健全长效机制，调动骨干]
            misses: [为激励对象办理登记]
          not_under:
            pattern: 价格|考核|条件
            matches: [授予价格的确定方法]
            misses: [总则]
      trace:
        pattern: 总则|背景
        matches: [总则]
        misses: [附则]
      signs:
        pattern: >-
          调动[^。\n]{0,60}积极性
          |吸引.?(?:留住|保留)
          |(?:完善|健全)[^。\n]{0,10}(?:治理|激励)
        matches: [可以调动骨干的积极性, 吸引并留住人才, 完善法人治理]
        misses: [因工作调动而离职]

    scope:
      name: {zh: 激励对象的确定依据和范围, en: how grantees are chosen and who they are}
      parts:
        - name: {zh: 确定依据, en: the basis for choosing them}
          heading:
            pattern: (?:对象|人员).{0,10}(?:依据|原则)|[律务]依据
            matches: [激励对象的确定依据, 职务依据]
            misses: [定价依据]
          words:
            pattern: 激励对象[^。\n]{0,12}(?:根据|依据|按照|以)[^。\n]{0,30}(?:公司法|管理办法|法律)[^。\n]{0,200}确定
            matches: [激励对象依据《公司法》和章程确定]
            misses: [激励对象依据协议缴款]
          not_under:
            pattern: 考核|条件
            matches: [考核依据]
            misses: [激励对象]
        - name: {zh: 范围, en: who they are}
          heading:
            pattern: (?:对象|人员).{0,10}范围
            matches: [激励对象的范围]
            misses: [授权范围]
          words:
            pattern:
              - 激励对象[^。\n]{0,20}(?:共计|总人数|总计|合计|不超过|共)[^。\n]{0,6}\d[人名]
              - 激励对象(?:的?范围)?(?:为|包括|限于)[^。\n]{0,80}(?:核心|骨干|员工)
            matches: [激励对象共计52人, 激励对象为公司的核心员工]
            misses: [激励对象为此缴纳税款]
      trace:
        pattern: (?:激励对象|参与人员?)的?(?:确定|名单)?$
        matches: [激励对象的确定]
        misses: [激励对象的义务]
      signs:
        pattern: (?:激励对象|参与人)[^。\n]{0,30}(?:限于|包括|依据)
        matches: [激励对象限于在职员工]
        misses: [激励对象应当纳税]

    quantity:
      name: {zh: 权益的数量、来源及占股本总额的比例, en: "the quantity, its source and its share of the capital"}
      parts:
        - name: {zh: 股票来源, en: the source of the shares}
          heading:
            pattern: 来源
            matches: [股票来源]
            misses: [股票数量]
          words:
            pattern:
              - 股[票份]的?来源
              - 来源[为于][^。\n]{0,40}(?:发行|回购|增发)
              - 虚拟(?:标的|股票)
              - 不涉及(?:到)?实际股
            matches: [股票的来源, 来源为定向发行, 以虚拟股票为标的, 不涉及实际股份]
            misses: [资金来源为自筹]
          not_under:
            pattern: ^(?!.*来源).*价格
            matches: [授予价格]
            misses: [股票来源和价格]
        - name: {zh: 数量及占股本总额的比例, en: the quantity and its share of the capital}
          words:
            pattern: 占[^。\n]{0,50}(?:<<draft.capital>>|股本)
            matches: [占公司总股本的1%]
            misses: [占授予总量的10%]

    allocation:
      name: {zh: 各激励对象获授的数量及比例, en: each grantee's or group's quantity and share}
      parts:
        - name: {zh: 分配情况, en: the allocation}
          words:
            pattern:
              - ^(?:姓名|职[务位]|激励对象(?:类别|姓名)?|(?:人员)?类[别型])$(?s:.{0,200}?)(?:占|比例)
              - 获授[^。\n]{0,30}\d万?[股份][^。\n]{0,20}占
              - 姓名.{0,20}职[务位].{0,40}数量
            matches: ["姓名\n获授数量\n占比", 甲获授10万股，占总量的5%, 姓名、职务及获授数量]
            misses: [公示姓名和职务]
      trace:
        pattern: 分配
        matches: [分配情况]
        misses: [授予情况]

    schedule:
      name: {zh: 有效期、授予日和各期安排, en: "the term, the grant day and the schedule"}
      parts:
        - name: {zh: 有效期, en: the term}
          heading:
            pattern: 有效期
            matches: [有效期]
            misses: [等待期]
          words:
            pattern: 有效期[^。\n]{0,100}(?:超过|止|为)[^。\n]{0,4}?[\d一二三四五六七八九十](?:个月|年)(?![、）])
            matches: [有效期最长不超过48个月]
            misses: [有效期内不得转让]
        - name: {zh: 授予日, en: the grant day}
          heading:
            pattern: 授[予权]日
            matches: [授权日]
            misses: [登记日]
          words:
            pattern: 授[予权]日[^。\n]{0,60}(?:(?:必须|应当?|须)为交易日|董事会[^。\n]{0,30}确[定认])
            matches: [授予日必须为交易日, 授予日由董事会确定]
            misses: [自授予日起计算]
        - name: {zh: 各期安排, en: the schedule}
          words:
            pattern:
              - 个月后的?(?:首|第[一1])个交易日
              - '[满起后]\d\d个月后[^。\n]{0,60}(?:分.{1,2}[期次批]|\d%)'
              - '[年月]内?[^。\n]{0,12}(?:匀速|每年)(?:解锁|解除限售|行权)'
              - 第[一1]个?[^。\n]{0,6}[期次](?s:.{0,60}?)\d\d个月
            matches: [满12个月后的首个交易日, 授予满12个月后分三期解锁, 此后三年内匀速解锁, "第一个归属期\n授予后12个月"]
            misses: [12个月内不得转让]
          heading:
            pattern: <<content.release_verb>>(?:时间)?安排
            matches: [归属安排]
            misses: [资金安排]

    price:
      name: {zh: 价格或其确定方法, en: the price or how it is fixed}
      parts:
        - name: {zh: 价格或其确定方法, en: the price or how it is fixed}
          heading:
            pattern: (?:授予|行权)价格?(?!.{0,8}调整)|定价(?:方[法式]|依据)
            matches: [授予价格, 定价依据]
            misses: [授予价格的调整]
          words:
            pattern:
              - (?:授予|行权)价格?(?:（[^）\n]{0,20}）)?(?:均|确定)?[为是：](?:不低于|每[股份]|人民币){0,3}\d
              - 授予的价格为
              - \d元(?:/[股份])?的价格[认购]
              - (?:授予|行权)价格?[按以根][^。\n]{0,40}确定
              - (?:授予|行权)价格?[^。\n]{0,30}不得?低于[^。\n]{0,40}(?:[较孰]高|均价)
            matches: [授予价格为每股5元, 授予的价格为面值, 以5元/股的价格购买, 行权价格按市价确定, 授予价格不低于两者的较高者]
            misses: [授予价格不作调整]
          not_under:
            pattern: 会计|公允
            matches: [会计处理]
            misses: [授予价格]
      trace:
        pattern: (?<!回购)价格$
        matches: [购股价格]
        misses: [回购价格]

    conditions:
      name: {zh: 获授权益、行使权益的条件, en: the conditions for grant and release}
      parts:
        - name: {zh: 授予条件, en: the conditions for a grant}
          heading:
            pattern: (?:授予|授权|获授|授出).{0,16}条件
            matches: [授予条件]
            misses: [授予程序]
          words:
            pattern:
              - 满足(?:下列|以下|如下)[^。\n]{0,6}条件[^。\n]{0,30}(?:授予|获授(?!的))
              - '[方才][可能](?:授予|获授)'
              - 不设[^。\n]{0,6}(?:授予|获授)[^。\n]{0,3}条件
            matches: [满足下列条件的，公司予以授予, 考核合格方可获授, 本计划不设授予条件]
            misses: [满足下列条件时，获授的股票解锁]
        - name: {zh: 行使权益的条件, en: the conditions for a release}
          heading:
            pattern: <<content.release_verb>>.{0,8}(?:条件|前提)
            matches: [归属条件]
            misses: [归属程序]
          words:
            pattern:
              - 满足(?:下列|以下|如下)[^。\n]{0,6}条件[^。\n]{0,40}<<content.release_verb>>
              - <<content.release_verb>>[^。\n]{0,40}满足(?:下列|以下|如下)
              - '[方才][可能]<<content.release_verb>>(?<!生效)'
            matches: [满足下列条件的，予以归属, 行权须满足以下要求, 考核合格方可解锁]
            misses: [经股东会批准方可生效]
      trace:
        pattern: 考核(?:要求|指标|目标|条件)|业绩(?:考核|条件|目标)
        matches: [业绩考核]
        misses: [业绩影响]

    procedure:
      name: {zh: 授出权益、行使权益的程序, en: the procedure for grant and release}
      parts:
        - name: {zh: 授予程序, en: the procedure for a grant}
          heading:
            pattern: (?:授予|授权|授出|获授)(?:(?!调整).){0,16}(?:程序|流程)
            matches: [授予程序]
            misses: [授予数量的调整程序]
          words:
            pattern:
              - 授[予出][^。\n]{0,12}前，[^。\n]{0,10}(?:董事会[^。\n]{0,50}审议|向[^。\n]{0,8}交易所提出申请)
              - 授予通知
              - 董事会[^。\n]{0,10}授予方案
              - 董事会[^。\n]{0,16}授予[^。\n]{0,12}完成(?:登记、)?公告
            matches: [授出权益前，董事会应当审议, 公司发出授予通知, 董事会拟订授予方案, 董事会向激励对象授予并完成公告]
            misses: [授予前不得转让]
          not_under:
            pattern: 价格
            matches: [授予价格的确定程序]
            misses: [实施程序]
        - name: {zh: 行使权益的程序, en: the procedure for a release}
          heading:
            pattern: (?:解除限售|解锁|解限|行权|归属|行使)(?:(?!调整).){0,12}(?:程序|流程)
            matches: [行权程序]
            misses: [行权价格的调整程序]
          words:
            pattern:
              - <<content.release_verb>>日?前，[^。\n]{0,60}(?:确认|审议|提出申请)
              - <<content.release_verb>>申请
              - <<content.release_verb>>的?条件是否成就[^。\n]{0,4}审议
              - 办理[^。\n]{0,8}<<content.release_verb>>[^。\n]{0,4}事宜，(?:对于)?未满足
            matches: [归属前，公司应当确认条件, 提交行权申请, 就解锁条件是否成就进行审议, 公司办理归属事宜，未满足条件的作废]
            misses: [归属前不得转让]
      trace:
        pattern: (?:实施|生效|审[核批议])的?(?:程序|流程)
        matches: [实施程序]
        misses: [调整程序]
      signs:
        pattern: 交易所确认|登记结算事宜
        matches: [经交易所确认后登记]
        misses: [经董事会确认]

    adjustment:
      name: {zh: 调整数量和价格的方法和程序, en: how quantity and price are adjusted}
      parts:
        - name: {zh: 数量的调整方法, en: the method for the quantity}
          heading:
            pattern: (?<!回购)数量.{0,10}调整(?:的?方[法式]|$)
            matches: [授予数量的调整方法]
            misses: [回购数量的调整方法]
          words:
            pattern: 调整[前后]的?(?:(?!回购)[^。\n]){0,16}数量|Q=Q
            matches: [调整后的股票数量, Q=Q0×n]
            misses: [调整后的回购数量]
          not_under: &buyback
            pattern: <<content.buyback_or_disclosure_heading>>
            matches: [回购的调整]
            misses: [本计划的调整]
        - name: {zh: 价格的调整方法, en: the method for the price}
          heading:
            pattern: (?:授予|行权|权益)价格?.{0,10}调整(?:的?方[法式]|$)
            matches: [行权价格的调整]
            misses: [回购价格的调整]
          words:
            pattern: 调整[前后]的?[^。\n]{0,12}(?:授予|行权)价|P=P
            matches: [调整后的授予价格, P=P0-V]
            misses: [调整后的回购价格]
          not_under: *buyback
        - name: {zh: 调整程序, en: the procedure}
          heading:
            pattern: (?<!回购价格的)调整的?(?:程序|流程)
            matches: [调整程序]
            misses: [回购价格的调整程序]
          words:
            pattern:
              - 调整[^。\n]{0,60}(?:议案|律师|审议)
              - (?:董事会|律师)[^。\n]{0,50}调整[^。\n]{0,20}(?:数量|价格|是否符合)
            matches: [调整须经董事会审议, 董事会据此调整授予数量]
            misses: [岗位调整的，照旧执行]
          not_under: *buyback
      trace:
        pattern: 调整的?(?:方[法式]|程序)|计划的?调整
        matches: [本计划的调整]
        misses: [岗位调整]
      signs:
        pattern: (?:转增|派息)[^。\n]{0,80}调整
        matches: [遇派息的，相应调整]
        misses: [派息由公司代管]

    accounting:
      name: {zh: 会计处理及对业绩的影响, en: the accounting and its effect on results}
      parts:
        - name: {zh: 会计处理方法, en: the accounting method}
          heading:
            pattern: 会计处理
            matches: [会计处理]
            misses: [异动处理]
          words:
            pattern: 资产负债表日|会计准则第11号|会计准则[^。\n]{0,30}(?:确认|处理)
            matches: [在每个资产负债表日, 按会计准则的规定处理]
            misses: [经会计师审计]
        - name: {zh: 公允价值的确定方法, en: how fair value is found}
          words:
            pattern:
              - 公允价值[^。\n]{0,60}(?:模型|收盘价|市价|市场价|=|测算|确定|估)
              - (?:模型|收盘价|市价)[^。\n]{0,60}(?:公允价值|成本|费用)
              - Black
              - B-S
            matches: [公允价值按收盘价确定, 以市价为基础计算成本, Black-Scholes, B-S模型]
            misses: [价格公允]
        - name: {zh: 费用及对业绩的影响, en: the expense and its effect}
          words:
            pattern:
              - 摊销
              - 分摊
              - (?:费用|成本)[^。\n]{0,40}(?:业绩|利润)[^。\n]{0,8}影响
              - 分期(?:计入|确认)
            matches: [成本分期摊销, 按年分摊, 费用对业绩的影响, 分期计入成本]
            misses: [费用由个人承担]
      trace:
        pattern: 会计|股份支付|业绩的?影响
        matches: [股份支付]
        misses: [股份来源]

    changes:
      name: {zh: 计划的变更、终止, en: how the plan is changed and ended}
      parts:
        - name: {zh: 变更, en: how it is changed}
          heading:
            pattern: 计划.{0,8}(?:变更|修[订改])|(?:变更|修[订改])[、和与及]终止|(?:变更|修[订改]).{0,3}程序
            matches: [本计划的变更, 修订程序]
            misses: [职务变更]
          words:
            pattern:
              - (?:变更|修[订改])(?:本|股权|激励){0,3}(?:计划|方案)的，
              - (?:计划|方案|对其)进行(?:变更|修[订改])[^。\n]{0,30}(?:审议|批准|决定)
              - 变更需经
              - 不得包括[^。\n]{0,40}降低
            matches: [变更本计划的，另行公告, 对其进行修改须经审议, 变更需经批准, 不得包括降低价格的情形]
            misses: [职务变更的，照旧执行]
        - name: {zh: 终止, en: how it is ended}
          heading:
            pattern: 计划.{0,10}终止|(?:变更|修[订改])[、和与及]终止|终止程序
            matches: [本计划的终止]
            misses: [劳动关系终止]
          words:
            pattern:
              - 终止(?:实施)?(?:本|股权|激励){1,3}(?:计划)?的?，[^。\n]{0,12}(?:董事会|股东大?会)
              - 股东大?会[^。\n]{0,12}(?:决定|决议)[^。\n]{0,4}终止
            matches: [终止本计划的，由股东会决定, 股东会可以决议终止]
            misses: [劳动关系终止的，不再归属]
      signs:
        pattern: >-
          (?:变更|修[订改]|终止)[^。\n]{0,30}股东大?会(?!授权)
          |股东大?会(?:(?!审议批准)[^。\n]){0,30}(?:变更|修[订改])
        matches: [修改由股东会决定, 股东会负责计划的变更]
        misses: [变更事宜由股东会授权办理]

    events:
      name: {zh: 公司或激励对象发生异动时计划的执行, en: what follows a change in the company or in a grantee's position}
      parts:
        - name: {zh: 控制权变更, en: a change of control}
          words:
            pattern: 控制权[^。\n]{0,6}[变转]|(?:实际控制人|控股股东)(?:发生)?变[更化]
            matches: [控制权发生变更, 实际控制人变化]
            misses: [内部控制]
        - name: {zh: 合并、分立, en: a merger or division}
          words:
            pattern: 分立
            matches: [合并或分立]
            misses: [合并报表]
        - name: {zh: 职务变更, en: a change of post}
          words:
            pattern: (?:职[务位]|岗位)[^。\n]{0,4}(?:变[更动化]|调[整动])|调[动岗任离]|降职
            matches: [职务发生变更, 因故降职]
            misses: [执行职务]
        - name: {zh: 离职, en: leaving}
          words:
            pattern:
              - 辞职
              - 辞退
              - 裁员
              - 解聘
              - 解除[^。\n]{0,8}(?:劳动|聘用|雇佣)
              - '[因而动][^。\n]{0,20}离职(?![后前])'
            matches: [主动辞职, 被辞退, 公司裁员, 被解聘, 解除劳动合同, 因合同到期离职]
            misses: [因故离职后半年内]
        - name: {zh: 死亡, en: death}
          words:
            pattern: 死亡|身故|去世|亡故|逝世
            matches: [因工身故]
            misses: [丧失劳动能力]
      trace:
        pattern: 异动|特殊情[况形]|情况发生变化
        matches: [异动的处理]
        misses: [异议的处理]

    disputes:
      name: {zh: 纠纷或争端解决机制, en: how disputes are settled}
      parts:
        - name: {zh: 争议解决, en: how disputes are settled}
          heading:
            pattern: 争议|纠纷|争端
            matches: [争议的解决]
            misses: [异议]
          words:
            pattern:
              - (?:争议|纠纷|争端|分歧)[^\n]{0,120}(?:协商|诉讼|仲裁|法院|调解|友好|沟通|解决|约定处理)
              - 协商不成
            matches: [发生纠纷的，先行协商, 协商不成]
            misses: [不存在权属纠纷]
      signs:
        pattern: 提[起请交](?:诉讼|仲裁)|法院(?:起诉|管辖)
        matches: [可以提请仲裁]
        misses: [提请股东会审议]

    duties:
      name: {zh: 公司与激励对象的其他权利义务, en: the parties' other rights and duties}
      parts:
        - name: {zh: 公司的权利义务, en: the company's}
          heading:
            pattern: (?:公司|[双各]方).{0,14}(?:权利|义务|权责)
            matches: [公司的权利与义务]
            misses: [激励对象的义务]
          words:
            pattern: 公司(?:具有|拥有|享有)对?[^。\n]{0,10}解释和执行权|公司有权要求激励对象按
            matches: [公司享有本计划的解释和执行权, 公司有权要求激励对象按岗位要求工作]
            misses: [公司有权回购]
        - name: {zh: 激励对象的权利义务, en: the grantees'}
          heading:
            pattern: (?:对象|[双各]方).{0,8}(?:权利|义务|权责)
            matches: [激励对象的义务]
            misses: [公司的义务]
          words:
            pattern: 激励对象应当?[^。\n]{0,24}(?:勤勉尽责|自筹)
            matches: [激励对象应当勤勉尽责]
            misses: [董事应当勤勉尽责]
      trace:
        pattern: 权利|义务
        matches: [权利]
        misses: [权益]
      signs:
        pattern: 代扣代缴|自筹资金
        matches: [税款由公司代扣代缴]
        misses: [公司自有资金]

    truth:
      name: {zh: 公司关于披露文件不存在虚假记载的承诺, en: the company's undertaking that its disclosure is true}
      anywhere: true
      parts:
        - name: {zh: 承诺, en: the undertaking}
          words:
            pattern:
              - (?:不存在|没有|无|不含有?|不存有|不会有)(?:任何)?(?:虚假|误导性|重大遗漏)
              - (?:保证|承诺)[^。\n]{0,120}真实性?[、，和与](?:准确|完整)
              - 真实性[^。\n]{0,20}(?:负责|责任)
            matches: [不存在虚假记载, 保证内容真实、准确, 对真实性承担责任]
            misses: [如有虚假记载]

    refund:
      name: {zh: 激励对象关于披露不实时返还全部利益的承诺, en: the grantees' undertaking to return all gains if the disclosure is false}
      anywhere: true
      parts:
        - name: {zh: 激励对象的承诺, en: their own undertaking}
          words:
            pattern:
              - (?:承诺|保证|同意)[^。]{0,60}(?:虚假|不实)[^。]{0,240}(?:返还|退还|归还|返回|退回|交还|上缴|归公司)
              - 虚假[^。]{0,160}全部[利收]益[^。\n]{0,4}[返退归]还
            matches: [激励对象承诺，文件如有虚假，即返还所得, 文件虚假的，全部利益应返还]
            misses: [文件虚假的，董事会收回所得]
      signs:
        pattern: (?:虚假|不实)[^\n]{0,400}(?:返还|退还|归还|返回|退回|收回)
        matches: [文件虚假的，董事会收回所得]
        misses: [离职的，收回所得]

    assistance:
      name: {zh: 公司不提供财务资助的承诺, en: the company's undertaking to give no financial assistance}
      anywhere: true
      parts:
        - name: {zh: 承诺, en: the undertaking}
          words:
            pattern: 财务资助|[不未][^。]{0,80}(?:提供|给予)[^。\n]{0,30}(?:贷款|借款|资助|垫资|资金支持)
            matches: [不提供财务资助, 不为激励对象提供贷款]
            misses: [公司为激励对象提供借款]

gains_recovered:
  about: Gains are given back or taken back.
  pattern: 返还|退还|归还|返回|退回|收回
  matches: [由董事会收回所得]
  misses: [由公司回购]

# Performance conditions.

performance_heading:
  about: A heading over performance targets in particular.
  pattern: 考核|业绩|绩效
  matches: [绩效要求]
  misses: [授予条件]

company_measure:
  about: A measure of the company's results with its target, which may stand in a later cell.
  pattern: (?:收入|营收|利润|收益率?|回报率|报酬率|增长率?|增加值|EBITDA|市值|[销产货]量|业绩|目标值|触发值)(?s:.{0,60}?)(?:\d%|\d[万亿]|\d元|为正|扭亏|不[低少]于|≥|^\d[\d,.]{0,14}$(?<!^20\d\d))
  under: <<targets.heading_of_conditions>>
  not_under: 合理性|会计|影响|<<content.front_matter>>
  matches: ["# 考核要求\n净利润增长10%", "# 考核要求\n销量（万吨）\n300"]
  misses: ["# 公司简介\n净利润增长10%", "# 考核指标的合理性\n净利润增长10%", "# 考核要求\n销量\n2026"]

individual_measure:
  about: An appraisal of each grantee on which the award depends.
  pattern: (?:个人|激励对象)[^。\n]{0,40}(?:绩效|考核|考评|评价|评级)[^。\n]{0,60}(?:等级|档|合格|比例|系数|结果|达标|称职|以上)
  not_under: 合理性|会计|影响|程序|权利|异动|依据|目的|<<content.front_matter>>
  not_sentence: 除公司层面|严密
  matches: [个人考核结果须为合格]
  misses: ["# 实施程序\n个人考核结果须为合格", 公司对个人设有严密的考核，按结果归属]

reasons_for_measures:
  about: The draft explains why its measures are sound and reasonable.
  pattern: 科学性?[、和与及且]?合理|合理性?[、和与及]科学|指标.{0,16}合理|合理.{0,40}指标
  matches: [兼顾科学性和合理性, 指标设定合理]
  misses: [定价合理]

first_grant_target:
  about: The targets speak of the first grant.
  pattern: 首次
  under: <<content.performance_heading>>
  not_under: 会计|影响
  matches: ["# 业绩考核\n首次授予部分的目标"]
  misses: ["# 授予日\n首次授予", "# 对业绩的影响\n首次授予的成本"]

reserve_target:
  about: The conditions speak of the reserve.
  pattern: 预留
  under: <<targets.heading_of_conditions>>
  not_under: 会计|影响
  matches: ["# 归属条件\n预留部分的目标相同"]
  misses: ["# 授予数量\n预留10万股", "# 对业绩的影响\n预留部分另行测算"]

reserve_target_elsewhere:
  about: The reserve's targets, under any heading.
  pattern: 预留[^。\n]{0,80}(?:考核|业绩(?:条件|目标|指标))
  matches: [预留部分的考核年度顺延]
  misses: [预留10万股。考核另定]

benchmark:
  about: A target that is set against peers.
  pattern: (?:不低于|高于|达到|超过|≥)[^。；\n]{0,24}<<targets.peers>>
  under: <<targets.heading_of_conditions>>
  matches: ["# 业绩考核\n增速不低于对标企业均值"]
  misses: ["# 定价依据\n折扣不低于可比公司", "# 业绩考核\n对标企业可以调整"]
