# The heads on which a legal opinion and an adviser's report must conclude. The rules say which heads the law asks for.

on_a_later_step:
  about: The title of an opinion on a grant, an adjustment or another later step, and not on the draft.
  pattern: (?:计划|草案）?》?)(?!（?草案).*?(?:授予|授权|调整|变更|终止|回购|注销|作废|解除限售|解锁|归属|行权)|(?:调整|变更|终止|回购注销|授予).*计划|补充法律意见
  matches: [2026年限制性股票激励计划首次授予事项的法律意见书, 关于终止实施2025年股票期权激励计划的法律意见书, 补充法律意见书（一）]
  misses: [2026年股票期权激励计划（草案）的法律意见书, 2026年限制性股票激励计划的法律意见书]

title:
  about: The opening lines down to the end of the title. What follows is the addressee or the first heading.
  pattern: ^.*?(?:激励计划|股权激励).*?(?:法律意见|报告|公告|意见)
  matches: [关于甲公司股权激励计划的法律意见书致：甲公司]
  misses: [法律意见书]

own_view:
  about: The author gives a view of their own.
  pattern: (?:本所|律师|顾问|我们|我所)(?:经办律师|承办律师|律师)?(?:经核查后?)?(?:认为|确认)|^(?:综上|据此|因此|基于上述|经核查|经查验)
  matches: [本所律师认为, 本独立财务顾问认为, 综上所述]
  misses: [董事会认为需要激励的人员, 根据草案]

others_view:
  about: The sentence reports the view of the company's own organs.
  pattern: (?:委员会|监事会|独立董事)[^。；]{0,60}(?<!律师)(?<!本所)(?<!顾问)认为
  matches: [薪酬与考核委员会发表了意见，认为]
  misses: [监事会已发表意见，本所律师认为]

concluding_section:
  about: The heading of the section that gathers the conclusions.
  pattern: 结论|总体意见
  matches: [九、结论性意见]
  misses: [八、关联董事回避]

question:
  about: The words pose a head and don't answer it.
  pattern: 是否
  matches: [是否符合规定]
  misses: [符合规定]

subjects:
  about: Words without which a paper can't have dealt with a head.
  value:
    company: {pattern: '主体资格|(?:实[施行]|进行)[^，。；]{0,16}(?:条件|资格)|第七条|不得实[施行]', matches: [实行股权激励的条件], misses: [行权条件]}
    content: {pattern: '内容|第九条|载明', matches: [计划的内容], misses: [计划的程序]}
    procedure: {pattern: '程序|批准[和与及]授权', matches: [法定程序], misses: [信息披露]}
    participants: {pattern: 激励对象, matches: [激励对象的确定], misses: [激励计划]}
    disclosure: {pattern: '披露|公告义务', matches: [信息披露义务], misses: [公示]}
    assistance: {pattern: '资助|贷款|资金来源', matches: [财务资助], misses: [财务顾问]}
    harm: {pattern: '[损侵]害|有损', matches: [损害公司利益], misses: [公司利益]}
    recusal:
      pattern: >-
        关联董事|董事(?:(?!股东)[^。；\n]){0,80}回避|回避[^。；\n]{0,10}董事|董事会[^。；\n]{0,20}表决(?:情况|程序)
        |(?:已经?|进行了|无[需须]|不涉及)回避|<<nobody_recuses>>
      matches: [董事均无需回避, 关联董事未参与表决]
      misses: [除董事以外的股东应当回避表决]
    feasibility: {pattern: '可行|可操作', matches: [具备可行性], misses: [合法性]}
    development: {pattern: '持续[^，。；]{0,4}(?:发展|经营)|长[远期][^，。；]{0,4}发展', matches: [持续经营能力], misses: [持续督导]}
    pricing: {pattern: '定价|价格[^，。；]{0,6}(?:确定|合理)', matches: [定价依据], misses: [授予价格为5元]}
    shareholders: {pattern: '股东的?(?:利益|权益)', matches: [全体股东利益], misses: [股东会]}

conclusions:
  about: A clause that concludes on a head, whichever way it goes.
  value:
    company:
      pattern: >-
        (?:具备|具有|符合|满足)[^；]{0,40}(?:实[施行]|进行)[^，；]{0,20}(?:条件|资格)|(?:公司|股份)(?:(?!对象)[^；]){0,20}(?:具备|具有)[^，；]{0,20}主体资格
        |存在[^；]{0,40}(?:不得|禁止)实[施行]
      matches: [甲具备实施本计划的主体资格, 公司不存在不得实行股权激励的情形]
      misses: [激励对象的主体资格合法]
    content:
      pattern: (?:内容|草案[^，；]{0,5}》|激励计划》|载明[^，；]{0,6}事项)[^；]{0,20}?(?:符合|合法|[未不]违反)|(?:具备|包含|载明)[^；]{0,30}(?:内容|事项)
      matches: [草案的内容符合规定, 《激励计划（草案）》符合规定]
      misses: [草案的主要内容如下]
    procedure:
      pattern: (?:履行|取得|获得)[^；]{0,40}(?:程序|批准)|程序[^；]{0,12}(?:符合|合法)
      matches: [已履行现阶段必要的程序, 审议程序符合规定]
      misses: [实施程序如下]
    participants:
      pattern: 激励对象(?:的|之)?(?:确[定认]|范围|主体|资格|名单)[^；]{0,30}(?:符合|合法)|激励对象均?(?:不?符合|具备)
      matches: [激励对象的确定依据和范围符合规定]
      misses: [未为激励对象提供资助，符合规定]
    disclosure:
      pattern: 履行[^；]{0,40}(?:披露|公告)义务|披露[^；]{0,10}(?:符合|合法)
      matches: [已履行信息披露义务, 信息披露安排符合规定]
      misses: [披露了草案]
    assistance:
      pattern: '[不未无][^；]{0,70}资助|资助[^；]{0,16}(?:符合|违反)'
      matches: [未向激励对象提供财务资助]
      misses: [关于财务资助]
    harm:
      pattern: (?:存在|不会|没有|[未不无])[^；]{0,12}[损侵]害[^；]{0,20}(?:利益|权益)
      matches: [不存在明显损害公司及全体股东利益的情形]
      misses: [不为其贷款提供担保以及其他任何形式的财务资助，损害公司利益]
    recusal:
      pattern: >-
        董事(?:(?!股东|应当)[^；]){0,80}(?:回避|未参[与加]表决)|回避[^；]{0,10}董事|董事会[^；]{0,20}表决(?:情况|程序)[^；]{0,6}符合
        |<<nobody_recuses>>
      matches: [关联董事已回避表决, 不存在需要回避的董事]
      misses: [关联董事应当回避表决]
    feasibility: {pattern: '(?:具备|具有|是|上|、)[^；]{0,8}(?:可行(?!权)|可操作)|切实可行', matches: [在操作上是可行的], misses: [具有可行权日]}
    development: {pattern: '(?:利于|促进|对)[^；]{0,16}(?:持续|长[远期])[^，；]{0,4}(?:发展|经营)', matches: [有利于公司持续发展], misses: [持续发展]}
    pricing: {pattern: '(?:定价|价格)[^；]{0,50}合理', matches: [定价依据和定价方法合理], misses: [授予价格符合规定]}
    shareholders:
      pattern: 股东的?(?:利益|权益)[^；]{0,12}(?:影响|情形)|(?:[损侵]害|利于|符合)[^；]{0,16}股东的?(?:利益|权益)
      matches: [对股东权益带来正面影响, 不会损害股东利益]
      misses: [将股东利益与员工利益结合]

nobody_recuses:
  about: No director had to stand aside, or none takes part.
  pattern:
    - 董事[^，。；]{0,12}(?:无需|无须|不需要?|不必)[^，。；]{0,16}回避
    - (?:不存在|不涉及|没有|无需|无须)[^，。；]{0,24}(?:关联董事|董事[^，。；未]{0,8}回避|回避[^，。；]{0,6}董事|作为激励对象的董事)(?![^，。；]{0,12}(?:未|违|参与表决))
    - (?<!独立)(?<!外部)董事(?:及[^，。；]{1,8})?均?(?:不是|不属于|未作为|未参[与加])本?次?激励(?:对象|计划)|董事会[^，。；]{0,20}不涉及回避
    - 激励对象[^，。；]{0,6}(?:不包[括含]|未包[括含]|不涉及|没有|无)(?:公司)?(?:现任)?董事(?!会)
  matches: [全体董事无需回避表决, 不涉及关联董事回避表决, 激励对象中不包括公司董事, 董事均未参与本次激励计划]
  misses: [关联董事已回避表决, 激励对象不包括独立董事, 独立董事不是激励对象, 不存在关联董事未回避的情形]

the_rest:
  about: The words are about the directors other than those who stood aside.
  pattern: 其[他余]|除[^。；]{1,40}外|非关联
  matches: [其余董事无需回避, 除甲外]
  misses: [全体董事无需回避]

recused:
  about: Someone did stand aside.
  pattern: (?<!无需)(?<!无须)(?<!应当)(?<![应需须未不])(?:回避|未参[与加](?:本议案的?)?表决)
  matches: [关联董事甲一回避表决, 甲一未参与表决]
  misses: [关联股东应当回避表决, 董事无需回避]

named_directors:
  about: The directors who are named as standing aside. The group is the list of their names.
  pattern: >-
    (?:董事长?|激励对象)(?![会已均在对就回未及或与和的无不需应长]|予以|依法|进行|履行|审议|表决|作为|参与|存在|名单|关联)
    ((?:<<name>>[、和及与]){0,12}<<name>>)(?:[两二三四五六七八九\d][人位名])?
    (?=作为|[已均对在就为系因]|回避|未参|予以|依法|进行)
  matches: [关联董事甲一、乙二先生已回避表决, 激励对象甲一作为关联董事回避]
  misses: [关联董事已回避表决, 作为激励对象的董事回避表决]

name:
  about: A person's name, with any title of courtesy.
  pattern: (?:(?!回避|作为|先生|女士|董事|关联|表决|审议|会议|本次|相关|股东|[已均对在就为系因的、和及与])[一-鿿·]){2,4}(?:先生|女士)?
  matches: [甲一先生]
  misses: [已回避]

between_names:
  about: What parts the names in a list, and titles of courtesy.
  pattern: '[、和及与]|先生|女士'
  matches: [甲一、乙二]
  misses: [甲一]
