# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
declares:
  company-bar: (?:不存在|未出现|未发生)[^；\n]{0,90}不得(?:实行|实施)股权激励
  barred-person: (?:不存在|不包[括含]|未出现|没有)[^；\n]{0,90}(?:不得|不能|不适合)(?:成为|作为|参与)[^；\n]{0,10}激励 |激励对象[^；\n]{0,12}符合[^；\n]{0,20}第八条
  excluded-role: <<denial>>[^；\n]{0,50}独立(?:非执行)?董事|不包[括含](?:本?公司)?董事、|独立董事[^；\n]{0,70}(?:[不未]参[与加] |不在[^；\n]{0,16}范围|不得成为)
  excluded-holder: <<denial>>[^；\n]{0,60}(?:5%以上|实际控制人)|(?:5%以上|实际控制人)[^；\n]{0,50}(?:[不未]参[与加] |不在[^；\n]{0,16}范围|不得成为)
  person-cap: (?:[未不]得?超过|未达到)[^；，\n]{0,40}(?:股本总额|总股本|股份总数)[^；，%\n]{0,20}的?(?<![\d.])1(?:\.0+)?%
  pool-cap: (?:全部|所有|其他有效)[^；\n]{0,70}[未不]得?超过[^；，\n]{0,40}(?:股本总额|总股本|股份总数)[^；，%\n]{0,20}的?[123]0(?:\.0+)?%
  no-assistance: <<no_assistance>>
  price-par: 不得?低于[^；，\n]{0,10}(?:票面金额|面值)
  price-floor: 不得?低于(?:下列|以下)价格(?:中|的|中的)?(?:较|孰|最)高[者值](?![\s\S]{0,260}的(?![56]0|100)\d\d(?:\.\d+)?%)
  no-deferral: <<no_deferral>>
contradicts:
  excluded-holder: 激励对象[^；]{0,12}(?<!不)包[括含]了?(?:(?!不)[^；，]){0,30}(?:实际控制人|5%以上)
excepting: 除
assistance_word: 财务资助|提供[^；，\n]{0,12}(?:贷款|借款|担保)
assistance: (?:公司|股东|承诺)[^；]{0,24}?(?P<offer>(?:为|向)[^；，\n]{0,14}(?:激励对象 |其)[^；，\n]{0,40}提供[^；，\n]{0,12}(?:贷款|借款|担保|财务资助))
refused: 不(?!足)|未|无(?!息)|否|禁止|严禁|没有
deferral: 递延|[顺延][延期][至到](?:下|以后|后续|次年)|(?:结转|累[积计]|并入)[至到]?下一?[个期年]
not_a_tranche: 递延(?:所得税|收益|支付|纳税)|交易日|授予日|休假|产假|下一[^，；]{0,8}日$
allowed: (?:(?<![不无])(?:可以?|允许|有权)|则|自动|^)(?:申请|将[^，；]{0,12})?(?:<<deferral>>)
negative: 不|无|禁止
failure: 递延|未满足|未达|未成就|未完成|不达标|不能
forfeited: <<draft-statements.failed_tranche_lapses>>
source_subject: <<draft-statements.source_of_shares>>
retention: (<<draft.percent>>)[^；%]{0,40}(?:至|到)任[期职][^；]{0,16}(?:考核|期满|届满)
holder: 实际控制人|实控人|控股股东|5%以上
denied: <<denial>>[^，]{0,400}(?:，(?!(?:但|还|而)?包[括含])[^，]{0,400}){0,20}
denies_all: '[不未]参[与加]|不在|不得成为|不能成为'
controller: (?:实际控制人|实控人|控股股东)
major: 5%以上[^，；]{0,6}股东
major_holding: 5%
posts: (?:之一)?(?:[、，暨兼及和]|公司|现任){0,2}(?:(?<!控股股东)(?:副?董事长?|副?总经理|副?总裁|核心技术人员|首席执行官|控股股东|创始人)[、，暨兼及和]?){0,6}
relations:
  spouse: 配偶|妻子?|丈夫|夫人
  sibling: 兄弟姐妹|兄弟|姐妹|胞?[兄弟姐妹]{1,2}|哥哥|兄长
  other: 女婿|儿媳|侄[子女]|外甥女?|近亲属|亲属|孙[子女]|岳[父母]
  parent: 父母|父亲?|母亲?
  child: 子女|儿子|女儿|[长次]?[子女]
kin: <<ties.any_relative>>
kin_of_kin: '[的之](?:<<kin>>)[的之](?:<<kin>>)(?:$|[，、；兼和及）])'
relative_before: (?:<<controller>>|<<major>>)[^；，]{0,50}[的之其](?P<relation>[^\W\d的之其]{1,4}?)(?:，|即 |公司董事)?(?:[^\W\d]{2,3}(?:先生|女士)[、和及与])?$
relative_after: ^(?:先生|女士)?[^；]{0,24}?[为系是][^；，]{0,16}(?:<<controller>>|<<major>>)[^；，]{0,40}?[的之] (?!一)(?P<relation>[^\W\d的之]{1,4})
self_before: (?:(?P<controller><<controller>>)|<<major>>)<<posts>>(?:[^\W\d]{2,3}(?:先生|女士)[、和及与]){0,3}$
self_after: ^(?:先生|女士)?，?(?:[作现亦]?为|系|是)<<posts>>(?:(?P<controller><<controller>>) |(?:单独或合计)?持[有股][^；，]{0,8}<<major>>)(?:之一)?(?:[、，；兼及和暨]|$)
holding: ^(?:先生|女士)?，?其?(?:直接|间接|合计|目前|及|和){0,4}持有(?:本?公司|上市公司)?[^；，%]{0,24}?(<<draft.percent>>)(?!以上)
tie_in_post: (?:^|[、，兼（])(?:公司)?(?:(?P<controller><<controller>>)|持[有股][^、，]{0,6}<<major>>) (?:之一)?[的之]?(?P<relation>[^\W\d]{0,4})(?:$|[、，兼）])
necessity: <<ties.gives_reasons>>
foreign: <<ties.on_foreigners>>
special_resolution: 特别决议
two_thirds: 特别决议|三分之二|2/3
above_cap: (?<![未不])(?<!不得)超[过出][^；，]{0,30}(?:(?<![\d.])1(?:\.0+)?%|百分之一(?!十))
that_matter: (?:该|此|上述|前述)
unless: <<ties.only_in_case>>
