# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.
working: <<clauses.counts_working_days>>
days: (<<draft.whole>>)个?(?:自然|日历|工作|交易)?[日天]
report: <<clauses.report_name>>
published: <<clauses.before_publication>>
start: <<clauses.deadline_start>>
granting: <<clauses.grant_follows>>
reserve_fixed: <<clauses.naming_follows>>
years: <<clauses.counts_years>>
range: <<clauses.gives_range>>
within: <<clauses.not_above>>
of_capital: <<clauses.within>>[^。；，%\n]{0,45}?<<draft.capital>>[^。；，%\n]{0,24}?(<<draft.percent>>)
person_cap:
  pattern: <<clauses.one_person>>(?:(?![，且]本?(?:公司)?在?(?:全部|所有))[^。；%\n]){0,90}?<<clauses.of_capital>>
reserve_cap:
  pattern: 预留[^。；，\n]{0,20}?<<clauses.within>>[^。；，%\n]{0,24}(?:权益|授予|授出)[^。；，%\n]{0,10}(?:总份?[额量数]|数量)的(<<draft.percent>>)
