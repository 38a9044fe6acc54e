# What `jililint explain --lang zh` calls the limits of the built-in rules.
titles:
  about: The Chinese title of each limit, with its unit where it has one.
  value:
    pool_cap: 全部有效计划占股本总额的比例上限
    person_cap: 单人累计获授占股本总额的比例上限
    reserve_cap: 预留比例上限
    floor_share: 价格下限占交易均价的比例
    old_floor_share: 价格下限占交易均价的比例
    old_average_days: {title: 交易均价的计算期间, unit: 个交易日}
    old_mean_close_days: {title: 平均收盘价的计算期间, unit: 个交易日}
    term_months: {title: 有效期上限, unit: 个月}
    lock_months: {title: 授予至首次行使权益的最短间隔, unit: 个月}
    months_to_register: {title: 授予至登记完成的预计时间, unit: 个月}
    controller_lock_months: {title: 实际控制人获授新股的锁定期, unit: 个月}
    months_to_grant: {title: 股东会通过至授予的预计时间, unit: 个月}
    period_months: {title: 每期的最短时限, unit: 个月}
    period_share: 每期比例上限
    major_holding: 主要股东的持股比例标准
    restricted_ties: 受限制的身份
    holders_admitted: 能否成为激励对象
    sanction_months: {title: 处罚等情形的回溯期间, unit: 个月}
    sanction_kinds: 构成禁止情形的处理
    class_2_allowed: 可否采用第二类限制性股票
    posting_days: {title: 最短公示期, unit: 日}
    review_days: {title: 审核意见应在股东会前披露的天数, unit: 日}
    cooling_months: {title: 再次审议的最短间隔, unit: 个月}
    reporting_months: {title: 通常披露报告的月份, unit: 月}
    same_season_days: {title: 视为同一次报告的日期范围, unit: 日}
    blackout_days: {title: 公告前的窗口期, unit: 日}
    event_trading_days: {title: 重大事件披露后延续的窗口期, unit: 个交易日}
    put_off_reports: 推迟时自原预约日起算的报告
    grant_days: {title: 授予期限, unit: 日}
    skips_barred_days: 是否扣除不得授予的期间
    adjusted_price_decimals: {title: 调整后价格保留的小数, unit: 位}
    adjustment_taken_first: 同日多项调整中先计算的事项
    reserve_months: {title: 预留授予的期限, unit: 个月}
    swing_months: {title: 短线交易的期间, unit: 个月}
    swing_holding: 适用短线交易规定的持股比例
    swing_ties: 适用短线交易规定的身份
    swing_counts_family: 是否计入配偶、父母、子女
    first_law: 所收录规定的最早日期
    expense_tolerance: 各年费用的容许偏差（占总费用）
    registration_wait: {title: 为登记预留的时间, unit: 个月}
    valuation_age: {title: 估值基准日距草案的最长时间, unit: 个月}
    valuation_tolerance: 总费用的容许偏差
    least_volatility: 合理的最低波动率
    highest_rate: 合理的最高无风险利率
    share_price_gap: 标的股价与交易均价的容许差距
    dividend_look_back: {title: 利润分配情形的回溯期间, unit: 个月}
    sanction_look_back: {title: 处罚等情形的回溯期间, unit: 个月}
    barred_holding: 不得成为激励对象的持股比例
    months_of_service: {title: 归属前的最短任职期限, unit: 个月}
    insider_review_months: {title: 内幕信息知情人的自查期间, unit: 个月}
    months_before_next_plan: {title: 再次审议的最短间隔, unit: 个月}
    yearly_sale_share: 每年转让股份的比例上限
    months_after_leaving: {title: 离职后不得转让的期间, unit: 个月}
    short_swing_months: {title: 短线交易的期间, unit: 个月}
    grant_value_share: 权益价值占薪酬总水平的比例上限
    votes_in_favour: 表决比例的分子
    votes_present: 表决比例的分母
    small_holding: 单独计票股东的持股比例界限
    required_items: 应当载明的事项
    measures_for_all: 是否对全部激励对象设立绩效考核指标
    least_peers: {title: 对照公司的最少家数, unit: 家}
    cites_barred_company: 公司禁止情形所引的条款
    cites_barred_grantee: 激励对象禁止情形所引的条款
    cites_return_of_gains: 返还利益所引的条款
    cites_buyback_cap: 回购价格上限所引的条款
    signing_days: {title: 草案定稿至公告的预计时间, unit: 日}
    repealed_rules_on_sales: 已废止的减持规定及其替代规定
    uses_of_settled_name: {title: 视为全文通用称谓的最少次数, unit: 次}
    uses_of_stray_name: {title: 视为误用称谓的最多次数, unit: 次}
    renamed_bodies: 已更名或被取代的机构
    titles_without_supervisors: 名称中已删去“监事”的规定
    repealed_by_measures: 被《管理办法》取代的规定
    repealed_by_civil_code: 被《民法典》取代的法律
    repealed_exchange_guides: 已废止的交易所指南
    repealed_beijing_rules: 已更名的北交所规则
    moved_in_measures: 《管理办法》中序号变动的条款
    moved_in_company_law: 《公司法》中序号变动的条款
    moved_in_securities_law: 《证券法》中序号变动的条款
    boards_cited_in_error: 易被误引其规则的板块
    settled_articles_of_measures: 所核对的《管理办法》条款（序号未变）
    renumbered_articles_of_measures: 所核对的《管理办法》条款（序号有变动）
    articles_of_company_law: 所核对的《公司法》条款
    articles_of_listing_rules: 所核对的上市规则条款
    orders_of_measures: {title: 《管理办法》的证监会令文号, unit: 号}
    guide_on_incentives: {title: 规定股权激励的自律监管指南, unit: 号}
    state_circulars: 所核对的国资文件文号
    state_lock_months: {title: 最短限售期或等待期, unit: 个月}
    state_spread_months: {title: 各期时限合计的下限, unit: 个月}
    outside_share: 外部董事占比的下限
    first_plan_cap: 首次实施的计划占股本总额的比例上限
    small_company_cap: 中小市值或科技创新型公司的比例上限
    provincial_cap: 地方可能放宽到的比例
    state_pool_cap: 全部有效计划占股本总额的比例上限
    state_pool_floor: 授予总量占股本总额的通常下限
    two_year_cap: 两个完整年度累计授予的比例上限
    two_year_special_cap: 有特殊需要时的比例上限
    fair_share: 价格下限占公平市场价格的比例
    below_assets_share: 市价低于每股净资产时的比例下限
    retained_share: 留至任期考核的最低比例
    state_term_months: {title: 自股东会通过起的有效期上限, unit: 个月}
    query_late_month: {title: 视为临近年末的起始月份, unit: 月}
    query_price_share: 价格占市场参考价的提示比例
    query_officer_share: 董事、高级管理人员获授的提示比例
    fewest_unrelated: {title: 出席会议的无关联关系董事的最少人数, unit: 人}
    votes_needed: 表决比例的分子
    out_of: 表决比例的分母
    cap_in_measures: 《管理办法》规定的总量上限

values:
  about: The Chinese for the values of limits that are in no list of a plan file.
  value:
    by-vote: 须经股东大会表决通过
    never: 不得成为激励对象
    in-post: 担任规定职务并说明必要性、合理性的可以
