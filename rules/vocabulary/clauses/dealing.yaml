# When awards and shares may not be granted, released, sold or pledged.

no_transfer:
  about: Whether awards may be transferred, pledged or used to pay debts before they are released.
  cue: ['质押|担保|[偿抵][还偿]?债|转让|赠与', '获授|授予的|未<<release>>|<<release>>前|限售期内|等待期内|锁定期内|增值权']
  unless: 财务资助|提供贷款|贷款担保|董事(?!会)|高级管理|高管|禁售|来源|是指|会计|公允|继承人|子公司|期满后|届满后|<<release>>之?(?:后|日起)|已<<release>>|所得税
  slots:
    dispose: {act: '质押|抵押|担保|(?:偿还|抵偿|清偿)债务|抵债|转让|让与|赠与'}
    named: {choice: {transfer: 转让|让与|处置|处分, pledge: 担保|质押, debts: 债}}
    excuse: {choice: {by_consent: '(?:同意|批准|许可)[^；]{0,12}(?:除外|不在此限)|(?:除非|未经|非经)[^，；]{0,16}(?:同意|批准|许可)'}}
  examples:
    - {text: 获授的股票不得转让，但经公司同意可用于质押, dispose: must_not; may, named: transfer; pledge}
    - {text: 获授的期权不得转让，经公司同意的除外, excuse: by_consent}

yearly_sales:
  about: The share of their holding that directors and officers may sell in a year.
  cue: ['每年[^，；]{0,10}(?:转让|减持|出售|卖出)', 股份|股票]
  reach: limb
  slots:
    share: {amount: [ratio], apart_from: '^.*?(?=每年)'}
  examples:
    - {text: 董事每年可转让的股份以所持股份的四分之一为限, share: 1/4 ratio at_most}

sales_after_leaving:
  about: How long directors and officers may not sell once they have left.
  cue: ['离[职任][^；]{0,24}(?:转让|减持|出售|卖出)[^，；]{0,8}(?:股份|股票)|离[职任][^；]{0,24}(?:股份|股票)[^，；]{0,4}(?:转让|减持|出售|卖出)']
  unless: <<release>>|任期届满前|每年[^，]*$
  led_by: 董事|高级管理|高管
  reach: limb
  slots:
    sell: {act: 转让|减持|出售|卖出, apart_from: '^.*?(?=离[职任])'}
    wait: {amount: [months, days], beside: '离[职任]'}
  examples:
    - {text: 董事离职后六个月内，所持股份不得转让, sell: must_not, wait: 6 months at_most after}

short_swing:
  about: The time within which a purchase and a sale are a short swing, and who has the gain.
  cue: ['买入[^，；]{0,12}卖出', 收益]
  slots:
    window: {amount: [months, days], beside: 买入|卖出}
    gain: {choice: {to_dealer: '收益[^，；]{0,4}归(?:其|激励对象|个人|本人|该)|收益的(?:<<figures.ratio>>|一半)'}}
    recover: {act: 收回}
  examples:
    - {text: 买入后三个月内卖出的，收益归其本人, window: 3 months at_most after, gain: to_dealer}

grant_after_sale:
  about: How long a grant waits after a director or an officer has sold shares.
  cue: ['(?:减持|卖出)[^；]*(?:推迟|延[迟后期])']
  slots:
    wait: {amount: [months]}
  examples:
    - {text: 高管曾减持的，推迟三个月授予, wait: 3 months}

blackouts:
  about: A list of the periods in which nothing is granted, exercised or vested.
  cue: <<these_periods>>
  slots:
    periods:
      list:
        annual: (?<!半)年度?报|(?<!半)年度[、及和]|定期报告
        half-year: 半年|中期|定期报告
        quarterly: 季度|季报|定期报告
        forecast: 预告
        flash: 快报
        event: 重大事[件项]|[较重]大影响|内幕[信消]息
    deal: {act: '授予(?!日)|授出|<<release>>(?!日)|为(?=下列|以下)', beside: <<these_periods>>, apart_from: '：.*|[^，；]*期间[以之]?外.*'}
  examples:
    - {text: "不得在下列期间行权：\n1、年报公告前15日；\n2、重大事件发生至披露。", periods: annual; event, deal: must_not}

report_window:
  about: The days that are barred around a report.
  cue: ['<<report>>[^，；]{0,8}(?:公告|披露|公布|发布|刊发|出具)之?日?之?[前后起]|<<report>>之?前']
  unless: 20\d\d|至(?!少)|^[^（]*推迟|预留
  led_by: <<these_periods>>
  reach: phrase
  slots:
    length: {amount: [days, trading_days, working_days, weeks, months]}
  examples:
    - {text: 不得在下列期间行权：年度报告公告后15日内, length: 15 days at_most after}
    - {text: 不得在下列期间行权：年报发布前一周, length: 1 weeks before}

put_off_report:
  about: The day from which the window of a report that was put off is counted.
  cue: ['推迟[^；]*起算', <<report>>]
  reach: limb
  slots:
    start: {choice: {first_date: '原(?:预约|定|计划)', new_date: '(?:实际|推迟后|变更后|调整后|新)的?(?:预约)?(?:公告|披露)日?期?前[^，；]{0,8}起算'}}
  examples:
    - {text: 年度报告推迟的，自实际公告日前15日起算, start: new_date}

event_window:
  about: The days that are barred while a major event is undisclosed.
  cue: ['[较重]大影响[^；]{0,8}(?:事件|事项)[^；]*[至到]']
  led_by: <<these_periods>>
  reach: limb
  slots:
    ends:
      choice:
        on_disclosure: '[至到].*(?:披露|公告|公布|公开)'
        too_early: '[至到][^，；]*(?:披露|公告)之?日?前'
    starts: {choice: {on_event: 发生, on_deciding: 决策|筹划}, apart_from: '至.*'}
    tail: {amount: [trading_days, working_days, days], apart_from: '^.*至'}
  examples:
    - {text: 不得在下列期间行权：自有较大影响的重大事件发生之日至披露后2个交易日, ends: on_disclosure, starts: on_event, tail: 2 trading_days after}

trading_day:
  about: Whether the day of a grant, an exercise or a vesting must be a trading day.
  cue: [交易日|自然日|工作日|节假日|休息日, '(?:授予|授权|行权|归属)日[^；]{0,24}(?:[为是][^，；]{0,6}(?:交易日|自然日|工作日|节假日)|非交易日)|非交易日']
  unless: 均价|收盘|个交易日[起至止]|首个
  slots:
    is_trading_day: {act: '[为是]交易日', opposite: '[为是][^，；]{0,6}(?:非交易日|(?<![\d个])(?:自然日|工作日)|节假日|休息日)'}
    move: {act: 顺延}
  examples:
    - {text: 授予日必须为交易日, is_trading_day: must}
    - {text: 授予日可以为任一自然日, is_trading_day: need_not}
    - {text: 该日为非交易日的，不作顺延, move: does_not}

service_before_vesting:
  about: The service that class 2 stock requires before it vests.
  cue: ['任职期限|任职[^，；]{0,4}(?:满|不少于)', 归属]
  slots:
    service: {amount: [months], beside: 任职}
  examples:
    - {text: 每批股票归属前，须有6个月以上的任职期限, service: 6 months at_least}

dealing_in_blackout:
  about: Whether anything may be granted or released in a blackout that has been set out already.
  cue: ['(?:(?:上述|前述|该等)期间|窗口期|敏感期|不得授出权益的期间)内?']
  unless: 计[入算]|另有规定|变化|修订|修改|之外|以外|结束|届满
  led_by: <<report>>[^，；]{0,8}前|不得授出权益的期间内
  slots:
    deal: {act: '授予(?!日)|<<release>>(?![日期])'}
  examples:
    - {text: 年报公告前15日为窗口期。经董事会批准，激励对象可以在上述期间内行权, deal: may}

transfer_timing:
  about: The bar on pledging is put after the release, where it belongs before.
  cue: ['<<release>>之?后不得转让[、或](?:用于)?担保']
  examples:
    - {text: 股票在归属后不得转让、担保}

locked_dividends:
  about: Whether the shares that locked stock earns are locked with it.
  cue: ['因获授的[^，；]{0,16}而取得的', 转增|红利|配股]
  unless: 解除限售后|期满后|现金
  slots:
    sell: {act: 出售|转让}
  examples:
    - {text: 因获授的股票而取得的股票红利可以出售, sell: may}
