# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
working: <<clauses.counts_working_days>>
days: (<<draft.whole>>)个?(?:自然|日历|工作|交易)?[日天]
report: <<clauses.report_name>>
published: <<clauses.before_publication>>
start: (?:<<clauses.approval>>|(?:授予|授权|获授权益|获授|授出权益)的?条件[^。；，\n]{0,4}?(?:成就|达成|满足)) [^。；，\d\n]{0,20}?(?:，(?:本?公司|上市公司|董事会|应|须|将|需|在)[^。；，\d\n]{0,10}?)?
granting: (?=[^。；\n]{0,60}(?:授予|授出|授权|上述工作|确定))
reserve_fixed: (?=[^。；\n]{0,24}(?:明确|确定|确认|授出|授予|授权))(?![^。；，\n]{0,6}不得)
years: 年之?内$|年仍?未
range: <<clauses.gives_range>>
within: (?:[未不]得?|未曾|没有|不会|不能)(?:超过|高于|超出)
of_capital: <<clauses.within>>[^。；，%\n]{0,45}?<<draft.capital>>[^。；，%\n]{0,24}?(<<draft.percent>>)
person_cap:
  pattern: <<clauses.one_person>>(?:(?![，且]本?(?:公司)?在?(?:全部|所有))[^。；%\n]){0,90}?<<clauses.of_capital>>
reserve_cap:
  pattern: 预留[^。；，\n]{0,20}?<<clauses.within>>[^。；，%\n]{0,24}(?:权益|授予|授出)[^。；，%\n]{0,10}(?:总份?[额量数]|数量)的(<<draft.percent>>)
approval: 股东大?会[^。；，\n]{0,24}?(?:通过|批准)
grant_deadline:
  pattern:
  - <<clauses.start>><<clauses.days>>之?内<<clauses.granting>>
  - 未能?在<<clauses.days>>之?内完成(?:上述|前述|首次授予|授予)
  except: 预留[^。；\n]{0,50}[日天]之?内|[日天]内，?[^。；，\n]{0,12}(?:不进行|不得|缴|支付|回购|注销|备案|报告|披露)
  sentence: 股东大?会|条件|终止|失效
grant_months:
  pattern: <<clauses.start>>(<<draft.whole>>)个月之?内(?=[^。；\n]{0,30}(?:授予|授出))(?![^。；，\n]{0,6}不得)
  not_paragraph: 预留|暂缓|推迟|减持
reserve_period: (<<draft.whole>>)(?:个?月|年)之?内
reserve_deadline:
  pattern:
  - 预留[^。；\n]{0,70}?(?:通过|批准|生效)[^。；，\d\n]{0,16}?<<clauses.reserve_period>><<clauses.reserve_fixed>>
  - (?:通过|批准)[^。；，\d\n]{0,12}?<<clauses.reserve_period>>(?=未?(?:明确|确定|授出|授予)[^。；\n]{0,12}预留)
  - 超过(<<draft.whole>>)(?:个月|年)仍?未(?:明确|确定|授予|授出)
  paragraph: 预留
reserve_from_grant:
  pattern: 预留[^。；\n]{0,50}?首次(?:授予|授权)(?:登记|完成|之|日|次|起|后|的){1,8}<<clauses.reserve_period>><<clauses.reserve_fixed>>
  not_sentence: 交易日|若|如果|股东大?会[^。；，\n]{0,24}(?:通过|批准)[^。；，\n]{0,16}个月
posting:
  pattern:
  - 公示的?(?:期[限间]?|时间)?(?:为|应当?|将|须|不得?[少低短]于|至少|共){0,3}<<clauses.days>>(?![前后内])
  - (?:不[少低]于|至少|为期)<<clauses.days>>的?(?:内部)?公示
  not_sentence: (?:考核|评价|考评)结果
one_person: 任何?一[名位个]?激励对象|任何激励对象|单[个一名位]激励对象|每一?[名位个]激励对象|激励对象(?:获授的)?个人
pool_cap:
  pattern: (?:全部|所有|其他有效)[^。；，\n]{0,16}计划[^。；\n]{0,110}?<<clauses.of_capital>>
  except: (?:<<clauses.one_person>>|激励对象[^。；，\n]{0,4}(?:通过|因|获授|所获)|先生|女士)[^。；%\n]{0,100}?<<clauses.within>>
