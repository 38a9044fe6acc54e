# Ties to a controller or a major holder, wherever they are stated: in a post, a roster's cell, a plan file or the
# prose of a draft. The patterns see Chinese punctuation. checker/plan/ties.py is their one reader.

closest_first:
  about: The ties in order of closeness. Of two that are given for one person the closer stands, and the rules judge it.
  value: [controller, spouse, parent, child, sibling, other, none]

controller:
  about: Whoever controls the company.
  pattern: 实际控制人|实控人|控股股东
  matches: [公司实控人]
  misses: [控股子公司]

major_holder:
  about: A major holder, named by the size of the holding.
  pattern: 5%以上[^，；]{0,6}股东
  matches: [持有5%以上股份的股东]
  misses: [增长5%以上，股东受益]

least_major_holding:
  about: The least holding that the words of major_holder stand for.
  value: 5%

principal:
  about: Anyone to whom a tie matters.
  pattern: <<controller>>|<<major_holder>>|主要股东|大股东
  matches: [实际控制人, 持股5%以上股东, 第一大股东]
  misses: [中小股东]

relatives:
  about: The word for a relative, at the start of the text. The first that fits gives the tie.
  value:
    other:
      pattern: ^(?:女婿|儿媳|侄[子女]|外甥女?|其他亲属|孙[子女]|岳[父母]|妻[兄弟姐妹]|[姐妹]夫|弟媳)
      matches: [女婿, 妻弟]
      misses: [女儿, 近亲属]
    spouse:
      pattern: ^(?:配偶|妻|丈夫|夫)
      matches: [妻子, 夫人]
      misses: [司机]
    sibling:
      pattern: ^(?:胞?[兄弟姐妹]|哥哥)(?!弟?(?:公司|单位|企业))
      matches: [胞弟, 兄长]
      misses: [兄弟公司]
    parent:
      pattern: ^[父母](?!公司)
      matches: [母亲]
      misses: [母公司]
    child:
      pattern: ^(?:儿子|[长次]?[子女])(?!公司|企业)
      matches: [长子, 女儿]
      misses: [子公司]

some_relative:
  about: A relative of an unstated kind, who could be a spouse as well as a cousin. The tie is then not known.
  pattern: ^近?亲属
  matches: [近亲属]
  misses: [其他亲属]

any_relative:
  about: A word for a near relative of any kind.
  pattern: 配偶|妻子?|丈夫|[兄弟姐妹哥]{1,4}|父母?亲?|母亲?|子女?|儿子|女儿?
  matches: [配偶, 弟弟]
  misses: [同事]

relative_of_relative:
  about: A relative's relative, who has none of the near ties.
  pattern: (?:[的之]|<<principal>>)<<any_relative>>[的之]<<any_relative>>(?:$|[，、；兼和及）])
  matches: [实际控制人之子的配偶, 实控人弟弟的妻子]
  misses: [实际控制人之子, 实际控制人之子的女同事]

# A post, a remark or a cell, which is all about one person.

denies_tie:
  about: The words deny a tie. The match covers all that they deny, so that the rest can still be read.
  pattern:
    - >-
      (?:非|不[是为系含]|不属于?|不包[括含]|不存在|没有|未担任|无)
      (?:本?公司|上市公司|作?为|属于|[与系]|单独或合计|持[有股]){0,5}<<principal>>[^，；。（）]*
    - >-
      [与和同][^，；。（）]{0,12}<<principal>>[^，；。（）]{0,30}
      (?:(?:无|不存在|没有|不具有|不构成)[^，；。（）]{0,12}关系|无关)
    - <<principal>>[^，；。（）]{0,16}(?:除外|[：？](?:否|无|不是))
  matches: [非实际控制人, 不属于公司实际控制人的配偶、父母, 与控股股东、实际控制人无关联关系, 是否为实际控制人：否]
  misses: [非独立董事、实际控制人, 无锡分公司总经理（实际控制人之子）]

is_controller:
  about: One of the person's titles is that of controller.
  pattern: (?:^|[、，；兼系为（])(?:公司)?<<controller>>(?:之一|本人)?(?:$|[、，；兼）。])
  matches: [董事长、实际控制人之一, 系公司控股股东]
  misses: [实际控制人之子, 控股股东委派董事]

is_major_holder:
  about: One of the person's titles is that of major holder.
  pattern: (?:^|[、，；兼系为（])(?:公司)?持[有股][^、，]{0,6}<<major_holder>>(?:之一|本人)?(?:$|[、，；兼）。])
  matches: [董事、持股5%以上股东]
  misses: [持股5%以上股东的配偶]

is_relative:
  about: The person is something to a principal, who may be named. The word in `relative` says what.
  pattern: >-
    <<principal>>(?:之一)?(?:(?!<<any_relative>>[、（兼])[^，；。]{0,16}?[的之](?!一))?
    (?=(?P<relative>[^\W\d的之]{1,4}))
  matches: [实际控制人甲一之子, 实控人配偶]
  misses: [实际控制人, 实际控制人、董事长]

# The prose of a draft, where the words before and after a name tell of that person.

on_principals:
  about: A sentence that may tie someone to a controller or a major holder.
  pattern: <<controller>>|5%以上
  matches: [单独或合计持股5%以上]
  misses: [全体股东]

leaves_out:
  about: The words leave people out. The match runs to the end of the clause, or to where it turns to who is included.
  pattern: >-
    (?:不包[括含]|不含|不存在|没有|[，、中]无|未(?:参[与加]|包[括含]|含)|不参[与加]|不在|不得成为|不能成为|不属于|均不|均非|不是|不涉及)
    [^，]{0,400}(?:，(?!(?:但|还|而)?包[括含])[^，]{0,400}){0,20}
  matches: [激励对象不包括实际控制人]
  misses: [激励对象包括无锡分公司的实际控制人]

takes_no_part:
  about: The words say that everyone named before them stays out of the plan.
  pattern: '[不未]参[与加]|不在|不得成为|不能成为'
  matches: [实际控制人甲一不参与本计划]
  misses: [实际控制人甲一参与本计划]

titles:
  about: The titles that may stand between a principal's standing and the name.
  pattern: >-
    (?:之一)?(?:[、，暨兼及和]|公司|现任){0,2}
    (?:(?<!控股股东)(?:副?董事长?|副?总经理|副?总裁|核心技术人员|首席执行官|控股股东|创始人)[、，暨兼及和]?){1,6}
    |(?:之一)?(?:[、，暨兼及和]|公司|现任){1,2}|之一
  matches: [之一、董事长兼总经理]
  misses: [的配偶]

other_name:
  about: Someone else's name, in a list that goes on.
  pattern: '[^\W\d]{2,3}(?:先生|女士)[、和及与]'
  matches: [甲一先生、]
  misses: [甲一先生的]

principal_before_name:
  about: The words before a name make that person a controller or a major holder.
  pattern: (?:(?P<controller><<controller>>)|<<major_holder>>)<<titles>>?<<other_name>>{0,3}$
  matches: [包括实际控制人、董事长, 包括实际控制人甲一先生和]
  misses: [包括实际控制人的配偶]

principal_after_name:
  about: The words after a name make that person a controller or a major holder.
  pattern: >-
    ^(?:先生|女士)?，?(?:[作现亦]?为|系|是)<<titles>>?
    (?:(?P<controller><<controller>>)|(?:单独或合计)?持[有股][^；，]{0,8}<<major_holder>>)(?:之一)?(?:[、，；兼及和暨]|$)
  matches: [先生为公司实际控制人, 系持股5%以上的股东]
  misses: [为实际控制人之子]

relative_before_name:
  about: The words before a name make that person something to a principal. The word in `relative` says what.
  pattern: >-
    (?:<<controller>>|<<major_holder>>)[^；，]{0,50}[的之其](?P<relative>[^\W\d的之其]{1,4}?)(?:，|即|公司董事)?<<other_name>>?$
  matches: [实际控制人甲一先生及其配偶]
  misses: [实际控制人、董事长]

relative_after_name:
  about: The words after a name make that person something to a principal. The word in `relative` says what.
  pattern: >-
    ^(?:先生|女士)?[^；]{0,24}?[为系是][^；，]{0,16}(?:<<controller>>|<<major_holder>>)[^；，]{0,40}?[的之]
    (?!一)(?P<relative>[^\W\d的之]{1,4})
  matches: [先生系公司实际控制人丙三先生之子]
  misses: [为实际控制人之一]

holding_after_name:
  about: The words after a name give that person's own holding.
  pattern: >-
    ^(?:先生|女士)?，?其?(?:直接|间接|合计|目前|及|和){0,4}持有(?:本?公司|上市公司)?[^；，%]{0,24}?
    (?P<holding><<figures.ratio>>)(?!以上)
  matches: [，其直接持有公司8.5%的股份]
  misses: [持有公司5%以上股份]

# What a draft offers so that such a person may take part, or may have more than the cap.

gives_reasons:
  about: The words give reasons for including someone.
  pattern: 必要|合理性|原因|重要作用|关键作用|重大影响|有助于|有利于|至关重要|匹配|决定性|贡献|实际情况和发展需要
  matches: [将其纳入具有必要性]
  misses: [甲一现任董事长]

on_foreigners:
  about: A sentence on foreign staff.
  pattern: 外籍|籍员工|籍人[士员]|境外
  matches: [包括部分德国籍员工]
  misses: [户籍所在地]

special_resolution:
  about: A special resolution, by that name.
  pattern: 特别决议
  matches: [以特别决议审议]
  misses: [以普通决议审议]

special_majority:
  about: A special resolution, by its name or by its majority.
  pattern: <<special_resolution>>|三分之二|2/3
  matches: [特别决议, 所持表决权的2/3以上]
  misses: [过半数]

above_personal_cap:
  about: The words say that a grant is above one hundredth, which is how a draft speaks of the cap on one person.
  pattern: (?<![未不])(?<!不得)超[过出][^；，]{0,30}(?:(?<![\d.])1(?:\.0+)?%|百分之一(?!十))
  matches: [累计超过股本总额的1%]
  misses: [未超过股本总额的1%, 超过股本总额的11%]

refers_back:
  about: A paragraph opens by referring to the one before it.
  pattern: ^(?:该|此|上述|前述)
  matches: [上述事项须经特别决议]
  misses: [本计划须经特别决议]

only_in_case:
  about: The words make a vote conditional, so that they restate the rule and propose nothing.
  pattern: 非经|除非|未经|如需|若
  matches: [非经股东会特别决议]
  misses: [须经股东会特别决议]
