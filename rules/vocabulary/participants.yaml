# What a draft's prose says of those who take part. checker/reading/participants/ reads it.
# The words for controllers and relatives are in ties.yaml, and those for offices in roles.yaml.

# Which sentences are read.

worth_reading:
  about: A sentence with none of these words says nothing that the readers look for.
  pattern: >-
    独立|独董|监事|控制|实控|股东(?!大?会)|持股|持有|顾问|专家|外[部聘包]|[销应理盟]商|伙伴|派遣|非.{0,5}员工|任职|配偶|之[子女妻夫父母]|儿子|女儿|[父母]亲|妻子|丈夫|夫妻|处罚|罚款|不适当|禁入|谴责|[股份][，；、（]|[股份]$|[股份](?:限制|股票|第|期权)
  matches: [激励对象包括独立董事, 甲一此前获授8万股]
  misses: [本计划经股东会审议]

on_grantees:
  about: The words speak of those who take part.
  pattern: 激励对象|激励(?:范围|名单|人员)|授予(?:对象|名单|范围)|获授|参[与加]了?本|纳入本|参与人员?
  matches: [一并纳入激励范围, 甲一参与本计划]
  misses: [公司的实际控制人为甲一]

leads_into_a_report:
  about: A list is of what the company's periodic reports will disclose, and not of who takes part.
  pattern: (?:定期|年度)报告中?[^，；。]{0,6}披露
  matches: [公司应在定期报告中披露下列内容]
  misses: [定期报告公告前15日内]

heading_on_grantees:
  about: A heading under which every sentence is about those who take part.
  pattern: 激励对象的?(?:确定|范围|名单)|分配情况
  matches: [激励对象的确定依据和范围]
  misses: [激励对象的权利与义务]

heading_on_other_things:
  about: A heading under which an office or a holder is named for some other reason than taking part.
  pattern: 异动|变化|变动|变更|终止|禁售|限售(?:规定|期)|程序|管理机构|权利|义务|核实|回购|特殊情[形况]
  matches: [激励对象个人情况发生变化]
  misses: [激励对象的范围]

term_for_grantees:
  about: The term whose definition is a list of grantees.
  pattern: 激励对象(?:[、/].{1,8})?
  matches: [激励对象]
  misses: [授予日]

lead_in_of_a_cell:
  about: What a definition, or a group's label in the allocation table, is read as if it followed.
  value: 激励对象包括：

list_item:
  about: The number that opens an item of a list.
  pattern: （?[\d一二三四五六七八九十]{1,2}[）、.．]|[①-⑩]
  matches: [（二）监事, 3、核心骨干]
  misses: [预留部分]

title_of_a_document:
  about: The title of a law or a resolution, whose words describe no grantee.
  pattern: 《[^》]{0,120}》
  matches: [《独立董事管理办法》]
  misses: [独立董事]

# Names.

surname:
  about: A common surname, or a sign that stands for one in an anonymous text.
  pattern: >-
    欧阳|司马|上官|诸葛|[王李张刘陈杨黄赵吴周徐孙马朱胡郭何林罗高郑梁谢宋唐许韩邓冯曹彭曾肖田董潘袁蔡蒋余杜叶程魏苏吕丁卢姚沈钟姜崔谭陆范汪廖石金韦贾夏付傅方邹熊白孟秦邱侯江尹薛闫雷龙黎史陶贺毛段郝顾龚邵万覃武钱戴严莫孔常汤赖康施牛洪文易乔俞章鲁葛伍岳齐庄温殷倪聂颜柳翟耿焦詹祝樊梅童纪舒阮季凌甘裴苗游柯喻甲乙丙戊]
  matches: [王, 欧阳]
  misses: [括]

given_name:
  about: A character that may stand in a given name, and is no word of grammar.
  pattern: (?![的之及和与或为系是在均等已曾因于其任现未不担兼])[一-鿿]
  matches: [明]
  misses: [的]

marked_name:
  about: A name that shows itself by a 某, or by the 先生 or 女士 after it.
  pattern:
    - <<surname>>某{1,2}
    - (?:[A-Za-z][A-Za-z .]{1,30}(?:（[^）]{2,4}）)?|(?!董事|高管)<<surname>><<given_name>>{0,2}|<<given_name>>{2})(?=先生|女士)
  matches: [张某, 李小明女士, John Doe先生]
  misses: [某一激励对象]

name_in_its_place:
  about: A bare name, in `name`, which is known by a title or a pause before it and a verb or a pause after it.
  pattern: >-
    (?:^|[，、；：（中及和]|对象|骨干|人员|员工|经理|总监|董事长?|监事|主席|顾问|控制人|股东|包[括含]|配偶|[之儿长次][子女]|女儿|妻子?|[父母]亲)
    (?!董事|董监|高[管级层于]|[文方金][件式案法额面]|严[格重]|常[务年]|万[股份元]|曾[任经]|程[序度]|周[期年]|余下|范围|施行|段|章|付|何)
    (?P<name><<surname>><<given_name>>{1,2}?)
    (?=[系为是的之于因曾已未，、；（）]|$|现[任为直持]|[担兼]任|同时|[直间]接|目前|此前|持[有股]|及其|参[与加]|获授|通过|作为|[也亦均被]|一并|同样|本次|[纳列]入|列为|与[其公实控])
  matches: [核心骨干王小明系, 独立董事李明、]
  misses: [包括高级管理人员, 核心骨干、董事，]

honorific:
  about: What may follow a name and belongs with it.
  pattern: (?:（[^（）]{2,24}）|）)?(?:先生|女士|博士)(?:（[^（）]{1,6}籍）)?
  matches: [先生, （甲一）女士]
  misses: [系]

after_a_name:
  about: What shows that a single character is someone's name.
  pattern: 先生|女士|[系为是于因曾已、，；（）]|现任|[担兼]任|同时|[直间]接|此前|持[有股]|获授|通过|在
  matches: [系实际控制人]
  misses: [方应当]

rest_of_a_name:
  about: What shows that a name of the table is only the start of someone else's.
  pattern: 某|<<given_name>>{1,2}(?:先生|女士)
  matches: [明先生]
  misses: [先生]

title:
  about: A title that may stand between a person's standing and the name.
  pattern: >-
    (?:本?公司|现任)?(?:副?董事长?|[常务副]{0,3}总(?:经理|裁|工程师)|[^\W\d的之]{2}总监|董事会秘书|核心[技术业务]{0,4}(?:人员|骨干|员工)|首席[^\W\d]{2}官|创始人)
  matches: [董事长, 财务总监, 核心技术人员]
  misses: [配偶]

titles_between:
  about: All that may stand between a description and a name, or between two names of one list.
  pattern: (?:[、暨兼及和与]?<<title>>){1,6}|[、及和与]
  matches: [、董事长兼总经理]
  misses: [的配偶]

another_person:
  about: After a description, words that show the next name to be someone else's, as in 包括监事和董事甲一.
  pattern: '[及和与]|、(?!<<title>>|<<ties.controller>>|持)'
  matches: [和董事甲一]
  misses: [、董事长甲一]

joins_names:
  about: What stands between two names of one list.
  pattern: '[、及和与]|以及'
  matches: [、]
  misses: [，]

# Descriptions.

barred_office:
  about: An office or a calling that keeps its holder out of a plan. A former one, or a subsidiary's, is not taken.
  pattern: >-
    (?<![原前])(?<![子孙]公司)(?<!单位)
    (?:<<roles.independent_director>>|(?:职工代表|职工|股东代表)?(?<![原前总])(?<![子孙]公司)监事(?:会主席|(?!会))|<<roles.non_employee>>)
  matches: [独立董事, 职工代表监事, 监事会主席, 外部顾问]
  misses: [监事会, 子公司监事, 原监事]

not_employed:
  about: The kind of barred office that is worded as a verb.
  pattern: (?:未|不|并未|没有)在
  matches: [未在公司任职]
  misses: [外部顾问]

holds:
  about: The words that lead up to the size of someone's holding in the company.
  pattern: >-
    (?:持股|(?<!所)(?:持有|控制|拥有)的?(?:本|上市)?(?:公司)?的?(?:股份|股票|股权|表决权)?
    (?:<<figures.shares>>(?:股份|股票)?[，（]?)?(?:约?占[^，；%]{0,14}(?:总股本|股本总额|股份总数)的?|持股)?)
    (?:的?比例)?(?:合计|约|为|达到?|已|超过|不低于|在){0,3}
  matches: [持股比例为, 持有公司股份100万股，占总股本的]
  misses: [所持表决权]

principal:
  about: >-
    A controller, in `controller`, or a holding, in `holder`. The size of the holding is in `ratio`, and `shareholder`
    is set where the words are a noun.
  pattern:
    - (?P<controller>(?:共同)?<<ties.controller>>|第一大股东)
    - >-
      (?P<holder>(?:<<holds>>|(?=<<ties.holder_above>>))(?P<ratio><<figures.ratio>>)(?!以下)(?:（含[^）]{0,4}）)?(?:[及或]?以上)?
      (?:的?(?:公司|有表决权的?)?(?:股份|股权|股票|表决权))?(?P<shareholder>的?(?:自然人|主要|大)?股东|的(?=<<surname>>))?)
  matches: [实际控制人, 持股5%以上的股东, 持有公司5.36%的股份, 5%以上股东]
  misses: [持有本公司股份总数的25%, 持有子公司10%的股权, 持股5%以下的股东]

more_titles:
  about: The further standings and titles that may follow a principal's.
  pattern: >-
    (?:之一|本人|[、暨兼及和或](?:公司)?(?:<<ties.controller>>|(?:单独或合计)?持[有股][^、，；]{0,6}<<ties.holder_above>>)){1,6}
  matches: [之一、控股股东]
  misses: [之子]

principal_just_before:
  about: The words before a name already call that person a principal, so that their relatives have been read.
  pattern: (?:<<ties.controller>>|股东)(?:之一)?<<titles_between>>?$
  matches: [系实际控制人、董事长]
  misses: [乙二系]

is_called:
  about: The verb between a standing and its holder's name.
  pattern: '[为系是]'
  matches: [为甲一]
  misses: [之子]

ends_a_description:
  about: What may follow words that describe people, as against words that only qualify something else.
  pattern: >-
    [，、；：（）及或和与暨兼等也亦均可]|以及|之一|在内|职务|一职|[各共]?[\d一二两三四五]+[名人位]|参[与加]|获授|作为|纳入|列入|[被拟将]?授予|同样|本次|一并
  matches: [、监事, 2名, 参与本计划]
  misses: [应当发表意见, 委派的董事]

holder_of_office:
  about: An office that is worded as a clause about its holder, as in 兼任监事的采购经理.
  pattern: 任[^，；（）]{2,14}?(?:监事|董事|主席)(?:职务)?的[^，；。）]
  matches: [兼任职工监事的采购经理]
  misses: [担任监事的，]

kin:
  about: A word for a relative, or for someone whose tie is not told.
  pattern: >-
    配偶|妻[子兄弟姐妹]?|丈夫|夫人?|太太|爱人|[父母]亲|父母?|母(?!公司)|子女|儿[子媳]|女[儿婿]|(?:[长次幼养继]|独生)?[子女](?!公司|企业|士)
    |[胞堂表]?[兄弟姐妹哥][兄弟姐妹哥长夫媳]{0,3}(?!公司)|侄[子女]|外甥女?|外?孙[子女]|岳[父母]|(?:其他|近|直系)?亲属|一致行动人
  matches: [配偶, 长子, 妻弟, 近亲属]
  misses: [子公司, 助理]

first_relative:
  about: A principal's relative, in `relative`. `further` is set for that relative's own relative.
  pattern: >-
    (?:[的之]|(?:[及和与、，]|以及)其?|其|<<given_name>>{2,3}(?:[的之]|及其))?(?P<relative><<kin>>)(?P<further>[的之]<<kin>>)?
  matches: [之子, 及其配偶, 丙三的弟弟]
  misses: [的助理]

next_relative:
  about: The next relative of the same list, with the same groups.
  pattern: (?:[及和与或、]|以及)其?之?(?P<relative><<kin>>)(?P<further>[的之]<<kin>>)?
  matches: [、父母]
  misses: [、核心骨干]

possessive:
  about: After a principal, words that make them only the owner of what follows.
  pattern: '[的之](?!一)|<<kin>>|<<given_name>>{2,3}[的之]'
  matches: [之子, 的助理, 配偶]
  misses: [及其他人员]

possessive_relative:
  about: After a name, words that turn to a relative of that person, and then go no further about the relative.
  pattern: '[的之]<<kin>>(?![^，；]{0,6}[为系是])'
  matches: [之子，持有]
  misses: [的父亲是实际控制人]

compared_with:
  about: Before a principal, the word that sets someone else beside them.
  pattern: (?:[^、，；]{2}与|[由经向受]|在)(?:本?公司)?的?$
  matches: [甲一与公司, 由公司]
  misses: [激励对象包括]

are_related:
  about: After 甲与实际控制人, the words that say how the two are related, in `pair`.
  pattern: (?:之间)?(?:[为系是]|存在|具有)(?P<pair>夫妻|配偶|[父母][子女]|[兄姐][弟妹]|近?亲属)
  matches: [系父子关系, 为夫妻]
  misses: [系同事关系]

whose_relative_is:
  about: Before a principal, words that make the principal a relative of the subject, in `relative`.
  pattern: '[的之其](?P<relative><<kin>>)[^，；、]{0,6}?[为系是](?:本?公司)?的?$'
  matches: [甲一的父亲是公司]
  misses: [甲一是公司]

that_is:
  about: What may stand between a description and the name that it introduces.
  pattern: 即|，即|：|，(?=[^，]{2,5}(?:参[与加]|获授|[也亦对在]))
  matches: [，即甲一]
  misses: [，甲一系监事]

one_relative:
  about: A description of one kind of relative, as against the law's list of them.
  pattern: '[的之]<<kin>>”$'
  matches: [“实际控制人之子”]
  misses: [“实际控制人及其配偶”]

several_standings:
  about: Words that list several standings, of which a person has one.
  pattern: (?:控制人|实控人|股东).*[、或及/]|[、或及/].*(?:控制人|实控人)
  matches: [实际控制人及其配偶、父母、子女]
  misses: [实际控制人之子]

# Whom the words are about.

says_of_subject:
  about: Between a name and a description, the verb or the bracket that says the one of the other.
  pattern: (?:[系为是任]|属于)[^，；]{0,40}$|^（[^）]{0,20}$|^与(?:本?公司)?的?$
  matches: [现任总经理，系公司, （, 与公司]
  misses: [担任总经理，公司]

turns_to_others:
  about: Between a name and a description, words that turn to other people.
  pattern: 包[括含]|激励对象中|其[他余]|另[有一]|^[^，]{0,2}外，|；
  matches: [外，激励对象不包括]
  misses: [现任总经理，系]

opens_with_pronoun:
  about: A sentence goes on about the person of the sentence before it.
  pattern: (?:同时，|此外，)?(?:其(?![他中余])|该(?:激励对象|员工|人员)|(?<!其)[他她]|此人)
  matches: [其直接持有]
  misses: [其他激励对象]

opens_with_as:
  about: A sentence gives the description first, and the name after a comma.
  pattern: (?:作为|身为)[^，]{0,12}$
  matches: [作为公司]
  misses: [甲一作为公司，]

respectively:
  about: Several people each have their own of what follows.
  pattern: 分别
  matches: [分别持有]
  misses: [合计持有]

each_of_them:
  about: Several people each have the same.
  pattern: 各|均|每人
  matches: [各获授10万股]
  misses: [合计获授10万股]

# Whether a sentence includes them.

includes:
  about: A verb that takes people in.
  pattern: 包[括含]|含|涵盖|覆盖|涉及|[纳列]入|(?:另|还|中|，|^)有(?![效关利权限])|(?:对象|范围|人员)(?:[为系是指]|有|如下|扩大)|^指|授予对象|[向对将](?=[^，]{0,12}$)|新增|增加|吸[收纳]
  matches: [激励对象包括, 其中有, 激励对象为, 拟向]
  misses: [有效期内]

is_or_serves_as:
  about: A verb that gives an office or a standing to some particular grantees, who are counted and not named.
  pattern: >-
    (?:[\d一二两三四五六七八九十][名位人]|其中|个别|部分)[^，]{0,12}?(?:(?<![认成因行])为|(?<![关体])系|是(?!否)|[担兼现出]任|属于)
    |[\d一二两三四五六七八九十][名位人](?:激励对象|员工)?(?:现|目前|直接|间接|合计|单独){0,2}$
  matches: [其中1人同时担任, 2名激励对象直接]
  misses: [担任公司, 激励对象担任]

leaves_out:
  about: A verb that leaves people out, or says that they no longer hold an office.
  pattern:
    - '[不未][得能应当会可再予曾宜]{0,2}(?:包[括含]|含|涉及|涵盖|覆盖|[纳列]入|存在|出现|属于?|是|为|系|[担兼]?任|将|向|对|授予|作为|成为|参[与加]|持|有|在|[直间]接|单独)'
    - 没有|(?:^|[中也亦且并均象])无(?!论)|[并均亦也]非|非(?:本?公司)?$|(?<!不)排除|剔除|禁止|曾(?:经|于[^，]{0,20})?(?:担?任|为|系|是)|原[任为系]|前任|辞[去任]|[卸离]任
  matches: [不包括, 不得为, 激励对象中无, 曾任公司, 并非]
  misses: [包括无锡分公司的, 不排除]

turns:
  about: A word after which an earlier negation no longer holds.
  pattern: 但是?|而是(?=.)|然而
  matches: [不包括监事但包括]
  misses: [不包括监事及]

changes_nothing:
  about: Words that look like a negation or a condition, and are none.
  pattern: 但?不限于|不[仅但]|非独立|不[少低超多][于过]|无锡|[不未]在[^，的]{0,14}(?:任职|领薪|领取薪酬)的|(?:[不未]|没有)[担兼]任[^，的]{0,10}的
  matches: [包括但不限于, 未在公司任职的]
  misses: [不包括]

hedges:
  about: A word beside an including verb that was not understood, and may undo it.
  pattern: '[不未无非否]|可能'
  matches: [不排除包括]
  misses: [还包括]

supposes:
  about: The words suppose a case that may come about.
  pattern: 若(?!干)|如果|(?:^|，|[\d）、.])如(?![下上])|对象如(?![下上])|一旦|假[如设]|成为(?![^，]{0,12}激励对象)|变更为|调[任整]为|当选|被选举|对象因|因(?:担任|出任)|(?:发生|出现|有(?=下列|以下|如下))[^，]{0,8}情[形况]
  matches: [若激励对象担任, 激励对象成为]
  misses: [激励对象如下, 成为激励对象的有]

ends_a_condition:
  about: The end of a phrase that states a case.
  pattern: (?<!目)[的时]$|不能持有
  matches: [职务的, 或其他不能持有公司股票的人员]
  misses: [、监事]

opens_exception:
  about: The start of an exception.
  pattern: (?<![解扣排剔])除
  matches: [除公司]
  misses: [解除限售]

closes_exception:
  about: The end of an exception.
  pattern: 外(?![籍部聘包])
  matches: [以外的董事]
  misses: [及外籍员工]

excepts:
  about: After a description in brackets, the word that makes it an exception.
  pattern: '[^，；（）]{0,8}除外'
  matches: [除外）]
  misses: [）及监事]

adds_more:
  about: After an exception, words that show it to mean "besides".
  pattern: 外，?[^，]{0,12}(?:还|也|亦)(?:包[括含]|有)
  matches: [外，激励对象还包括]
  misses: [外的董事]

left_out_after:
  about: What follows a description and leaves those people out, or denies a tie to them.
  pattern: >-
    (?:(?!包[括含]|获授|纳入).){0,70}?
    (?:除外|[以之]外|(?:[不未][得能应会予再]?|无一人?)被?(?:参[与加]|[纳列]入|[列选]为|确定为|作为|成为|获授|授予|包[括含]在|属于[^，]{0,10}激励|是[^，]{0,10}激励)|[不未]在[^，]{0,16}(?:范围|之列|之内|名单)
    |(?:无|不存在|没有|不具有|不构成)[^，]{0,12}关[系联]|没有参|排除在|放弃)
  matches: [及其配偶未参与本计划, 不存在关联关系, 除外]
  misses: [参与本计划]

all_left_out:
  about: A later phrase that leaves out everyone who was listed before it.
  pattern: (?:上述人员|其|[^，]{0,60}均)?[均都亦也]?(?:[不未][得能]?|无一人?)被?(?:参[与加]|[纳列]入|[列选]为|作为|成为|属于[^，]{0,10}激励|在[^，]{0,16}(?:范围|之列))
  matches: [均未参与本计划]
  misses: [未在公司任职]

takes_part_after:
  about: What follows a description and says that those people take part.
  pattern: (?<![不未])(?:参[与加]了?(?:本|此)|[纳列]入|获授|被?授予|[作成列]?[为是系]本?[^，]{0,10}激励对象|在内|在[^，]{0,12}(?:之列|范围内))
  matches: [亦参与本计划, 一并纳入]
  misses: [发表意见]

takes_part_later:
  about: A later phrase that goes on to say that the same people take part.
  pattern: ^(?:本次|此次|[亦也故]|因此|一并|同时|现|拟|被){1,4}<<takes_part_after>>
  matches: [本次亦获授2万股]
  misses: [本次不参与]

lists_grantees:
  about: The words before a description plainly open a list of grantees.
  pattern: 激励对象[^，；]{0,20}(?<!不)包[括含]
  matches: [激励对象还包括]
  misses: [激励对象名单经]

on_procedure:
  about: A clause on votes, opinions, promises or dealing in shares, or on what becomes of a leaver's award.
  pattern: 表决(?!权)|投票|回避|征集|意见|审议|核[实查]|审核|监督|[减增]持|买[入卖]|卖出|转让|短线|专门会议|保证|竞争|控制权|变更|自查|内幕|资助|担保|借款|贷款|回购|注销|失效|作废|取消|离职
  matches: [独立董事、监事会应当发表意见]
  misses: [独立董事参与本计划]

acts:
  about: After a description and its name, words that show the person to act in the plan's adoption.
  pattern: '[^，；]{0,12}(?:作为征集人|征集|回避|发表|提名|提议|出具)'
  matches: [甲一作为征集人]
  misses: [甲一获授10万股]

stated_post:
  about: A phrase that gives someone's post, in `post`.
  pattern: >-
    (?:[担现兼]?任|[为系是]|属于)(?:本?公司的?)?
    (?P<post>[^，；（）]{0,30}(?:董事长?|经理|总裁|总监|秘书|负责人|人员|骨干|员工|工程师|专员|助理|主管|主任|文员|官|管理层|领导层))(?![之的长])
  matches: [现任研发中心产品经理, 均为管理骨干]
  misses: [系董事长之子]

title_before_name:
  about: The titles that stand just before a name.
  pattern: (?:<<title>>[、暨兼]?){1,6}$
  matches: [包括核心骨干]
  misses: [包括]

# Sanctions.

sanctions:
  about: The words that tell of each kind of sanction.
  value:
    unsuitable:
      pattern: 不适当人选
      matches: [被认定为不适当人选]
      misses: [适当的人选]
    penalty:
      pattern: 行政处罚(?!事先)|(?:处以|给予)[^，；]{0,10}罚款
      matches: [受到行政处罚, 处以50万元罚款]
      misses: [收到行政处罚事先告知书]
    market-ban:
      pattern: 市场禁入
      matches: [被采取证券市场禁入措施]
      misses: [市场准入]
    censure:
      pattern: 公开谴责
      matches: [被交易所公开谴责]
      misses: [通报批评]

securities_regulator:
  about: The authority whose penalty is a bar.
  pattern: 证监[会局]|证券监督|监管局
  matches: [被某地证监局处罚]
  misses: [被税务机关处罚]

denies_sanction:
  about: The words before a sanction deny it, or list it among the bars.
  pattern: 未(?:曾|被|受|因|发生|出现)|不存在|没有|不得|无(?:被|受|因)|不曾
  matches: [最近12个月内未被]
  misses: [因未及时披露被]

some_grantee:
  about: The words speak of a particular grantee without a name.
  pattern: (?:[\d一二两三]|个别)[名位人]?(?:激励对象|员工|核心|董事|高级|骨干|副总)[^；]{0,40}(?:曾|于20)|中有[\d一二两三][名位人]|激励对象[^；]{0,30}(?:曾|[于在]20\d\d年)
  matches: [激励对象甲某某于2025年被, 其中1名激励对象曾被]
  misses: [最近12个月内被]

# Earlier awards.

earlier_plan:
  about: Words for an earlier plan. One that is named by its year has that in `year`, since it may be this plan.
  pattern:
    - (?P<year>20\d\d)年(?:度|第.期)?[^，；、\d]{0,20}?(?:计划|激励)
    - (?:其他|其它|前期|往期|前次|上一?期|历次|首期|第[一二三四五]期|前一期)[^，；]{0,20}?(?:计划|激励)
    - (?:此前|之前|先前|以前|以往|前期|往期)[已曾还另]{0,2}(?:经|累计)?(?:获授|获得|被授予)
    - (?:此前|之前|先前|以前|以往|另外?|曾经?|已经?)[已曾还]?(?:通过|依据?|根据|参[与加]|在)(?:(?!本|全部|所有)[^，；]){0,20}?(?:计划|激励)
    - (?:[仍尚][在处]于?有效期内?|仍然?有效|正在实施|存续)(?:(?!本)[^，；]){0,10}?(?:计划|激励)
  matches: [2023年限制性股票激励计划, 其他有效的激励计划, 此前已获授, 曾通过股权激励计划, 仍在有效期内的激励计划]
  misses: [本激励计划]

hints_at_earlier_award:
  about: The words between a grantee's name and a quantity may tell of an award from before this plan.
  pattern: (?:此前|之前|先前|以前|以往|曾|另|已|历年|尚未(?:行权|归属|解除限售|解锁))(?:(?!本次|本(?:激励)?计划)[^；])*(?:获授|被授予|期权|限制性股票)(?:(?!本次|本(?:激励)?计划|累计|合计|股本)[^；])*$
  matches: [曾获授, 另持有尚未行权的期权]
  misses: [已直接持有公司股份, 此前获授，连同本次]

has_happened:
  about: The words date an event, so that it is no supposed case.
  pattern: '[于在]20\d\d年|20\d\d年\d\d?月|曾(?:经|因|被|受)|[\d一二两三四五六七八九十半]+个?[月年]前|[今去]年'
  matches: [于2025年3月被, 五个月前被]
  misses: [最近12个月内被]

was_awarded:
  about: The verb by which a person has an award.
  pattern: 获授|获得|授予|授出|持有|取得|尚有
  matches: [已获授]
  misses: [计划规模为]

this_plan_or_a_part:
  about: After an earlier plan, words that turn to this plan, to the capital, or to a part of what was just given.
  pattern: 本次|本期|本(?:激励)?计划|连同|加上|两期|两次|股本|其中|已(?:行权|解除|归属|注销|作废)
  matches: [获授80万股，连同本次, 获授80万股，其中]
  misses: [中已获授]

takes_in_this_plan:
  about: The words add this plan to the earlier ones.
  pattern: 本次|本(?:激励)?计划|全部
  matches: [通过本计划及2023年计划]
  misses: [通过2023年计划]

in_all:
  about: The figure is a total.
  pattern: 累计|合计|共计?|总计
  matches: [累计获授]
  misses: [另获授]

plan_is_over:
  about: The earlier plan is no longer in force, so that its awards don't count.
  pattern: 已经?(?:全部)?(?:实施完毕|终止|结束|到期|届满|失效)|不在有效期
  matches: [该计划已实施完毕]
  misses: [尚在有效期内]

# One person told of in two ways.

may_restate_a_row:
  about: A sentence that may give a named person's post or quantity.
  pattern: 先生|女士|[担现]任|获授|董事会秘书|财务总监|总经理
  matches: [甲一现任总经理]
  misses: [本计划的有效期]

senior_offices:
  about: The senior offices, each by all its names.
  value:
    chair:
      pattern: (?<!副)董事长
      matches: [董事长]
      misses: [副董事长]
    general_manager:
      pattern: (?<!副)总(?:经理|裁)|首席执行官|CEO
      matches: [总裁]
      misses: [副总经理]
    deputy:
      pattern: 副总(?:经理|裁)
      matches: [常务副总经理]
      misses: [总经理]
    finance:
      pattern: 财务(?:总监|负责人)|首席财务官|总会计师|CFO
      matches: [财务负责人]
      misses: [财务经理]
    secretary:
      pattern: 董事会秘书|董秘
      matches: [董秘]
      misses: [董事]

change_of_post:
  about: A sentence tells of a move from one post to another, so that it rightly has both.
  pattern: 变更为|调整为|改任|调任|升任|聘任
  matches: [职务变更为总会计师]
  misses: [现任总会计师]

offices_of_several:
  about: The senior offices that several people may hold at once.
  value: [deputy]

serves_as:
  about: The words just after a name give that person's present post, in `post`.
  pattern: ，?(?:现|目前|同时)?(?:在公司)?(?:担任|任|[为系是])(?:本?公司的?)?(?P<post>[^，；（）之的]{2,30})(?![^，；（）])
  matches: [担任公司董事会秘书]
  misses: [系董事长之子]

titled:
  about: The titles just before a name, in `post`.
  pattern: (?<![原前])(?<![原前曾]任)(?<![子孙分]公司)(?P<post>(?:(?:副?董事长|副?总经理|副?总裁|财务总监|财务负责人|董事会秘书)[、兼]?){1,4})(?<![、兼])$
  matches: [包括公司董事会秘书]
  misses: [包括董事长、]

is_granted:
  about: The words just after a name give that person's quantity, in `shares`.
  pattern: ，?(?:本次|此次)?[拟将]?(?:获授|被授予)[^，；\d]{0,14}?(?P<shares><<figures.shares>>)
  matches: [本次获授限制性股票20万股]
  misses: [持有20万股]

tells_of_more_than_a_row:
  about: The quantity may be of another plan, of several people, or only a limit.
  pattern: <<earlier_plan>>|累计|合计|分别|超过|预留|此前|[、和及与][^，]{2,6}获授
  matches: [在2023年激励计划中甲一获授, 甲一、乙二获授]
  misses: [其中甲一获授]
