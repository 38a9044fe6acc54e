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
