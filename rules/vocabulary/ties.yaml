# Ties to a controller or a major holder, wherever they are stated: in a post, a roster's cell, a plan file or the
# prose of a draft. The patterns see Chinese punctuation. checker/plan/ties.py reads a post or a cell, and
# checker/reading/participants/ the prose.

closest_first:
  about: The ties in order of closeness. Of two that are given for one person the closer stands, and the rules judge it.
  value: [controller, spouse, parent, child, sibling, other, none]

controller:
  about: Whoever controls the company.
  pattern: 实际控制人|实控人|控股股东
  matches: [公司实控人]
  misses: [控股子公司]

above_a_share:
  about: The least size of a holding. The reader takes the figure, and the provisions of excluded-holder judge it.
  pattern: <<figures.ratio>>(?:（含[^）]{0,4}）)?[及或]?以上|(?<![不未])(?:超过|达到|不低于)<<figures.ratio>>(?:以上)?
  matches: [5%以上, 5%（含）以上, 超过百分之五]
  misses: [5%以下, 未超过5%]

holder_above:
  about: A holder who is named by the size of the holding.
  pattern: <<above_a_share>>[^，；]{0,8}?股东
  matches: [持有5%以上股份的股东, 持股超过10%的股东]
  misses: [增长5%以上，股东受益]

principal:
  about: Anyone to whom a tie matters.
  pattern: <<controller>>|<<holder_above>>|主要股东|大股东
  matches: [实际控制人, 持股5%以上股东, 第一大股东]
  misses: [中小股东]

relatives:
  about: The word for a relative, at the start of the text. The first that fits gives the tie.
  value:
    other:
      pattern: ^(?:女婿|儿媳|侄[子女]|外甥女?|其他亲属|孙[子女]|岳[父母]|妻[兄弟姐妹]|[姐妹]夫|弟媳|[堂表][兄弟姐妹]|[叔伯舅姑姨嫂]|外孙|外?祖[父母])
      matches: [女婿, 妻弟]
      misses: [女儿, 近亲属]
    spouse:
      pattern: ^(?:配偶|妻|丈夫|夫|太太|爱人)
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
      pattern: ^(?:儿子|(?:[长次幼养继]|独生?)?[子女])(?!公司|企业|士)
      matches: [长子, 女儿]
      misses: [子公司]

some_relative:
  about: A relative of an unstated kind, who could be a spouse as well as a cousin. The tie is then not known.
  pattern: ^(?:近|直系)?亲属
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
  pattern: (?:^|[、，；兼系为（])(?:公司)?持[有股][^、，]{0,6}<<holder_above>>(?:之一|本人)?(?:$|[、，；兼）。])
  matches: [董事、持股5%以上股东]
  misses: [持股5%以上股东的配偶]

is_relative:
  about: The person is something to a principal, who may be named. The word in `relative` says what.
  pattern: >-
    <<principal>>(?:之一)?(?:(?!<<any_relative>>[、（兼])[^，；。]{0,16}?[的之](?!一))?
    (?=(?P<relative>[^\W\d的之]{1,4}))
  matches: [实际控制人甲一之子, 实控人配偶]
  misses: [实际控制人, 实际控制人、董事长]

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

resolution_or_majority:
  about: A special resolution by its name, or a vote by its majority, in `majority`. The law's provisions judge that.
  pattern: <<special_resolution>>|(?P<majority>(?<![\d/])\d/\d(?![\d/])|[二三四五]分之[一二三四])
  matches: [特别决议, 所持表决权的2/3以上]
  misses: [过半数]

majority_set_in:
  about: The rule whose `law` sets the majority of a special resolution.
  value: clauses/clause-vote.yaml

above_a_ratio:
  about: The words say that a grant is above the figure in `ratio`. The provisions of person-cap tell if that is the cap.
  pattern: (?<![未不])(?<!不得)超[过出][^；，]{0,30}?(?<![\d.])(?P<ratio><<figures.ratio>>)
  matches: [累计超过股本总额的1%]
  misses: [未超过股本总额的1%]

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
