# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
quantity: <<draft.quantity>>
tail: (?:(?!其中)[^，；：\d与和及、占])*
capital_share: 占[^，；]{0,30}(?:<<draft.capital>>)[^，；%]{0,24}?(<<draft.percent>>)
reserve: (?<![含及与和])(?<!包括)预留
first: <<grants.first_grant>>
reserve_word: 预留
head_count: (?:激励对象|激励人数|授予对象|授予人数)(?:的)?(?:总人数|人数|总数|数量|范围|合计|共计|总计|总共|共有|共|预计|暂定|上限|最多|拟|为|有|总|约|不超过|：)*(<<draft.people>>) (?![^，；]{0,6}(?:外籍|董事|高级管理))
head_count_after_list: 激励对象(?!中)(?:(?!其中|外籍|实际控制人|\d[人名])[^；]){0,150}(?:，(?:共计|总计|合计|共)|等(?:共计?|不超过)?)(<<draft.people>>)
counting: <<draft-allocation.all_grantees>>
some_people: (?<![含及与和])预留|类(?!限制性)|其中(?!首次)|外籍|董事|高级管理|核心|其他|子公司|新增|调整|离职|已|[A-D]组
ceiling: 不超过
pool: 有效期内|有效的|加上本|尚在实施|正在实施
all_plans: (?:全部|所有)[^，；]{0,12}有效[^，；]{0,40}$|加上本[^；]{0,80}(?:合计|共计|总计|累计)[^，；\d]{0,12}$|上述合计[^，；\d]{0,4}$
not_all_plans: 超过[^，；]{0,30}$|<<capital>>|任何一名|单个|个人|累计授予[^，；]{0,4}$|其他[^，；]{0,30}$
outstanding: (?:尚有|尚在有效期内|仍在有效期内|有效期内涉及|有效权益|所涉及的标的股票|尚未(?:行权|解除限售|归属)[^，；]{0,12})[^，；\d]{0,24}$
