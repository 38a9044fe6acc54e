# Articles 25 and 31 say the same of restricted stock and of options. The exchanges' checklists apply the first to
# class 2 stock, and filings follow them uniformly.
tables:
  periods:
    - source: measures
      article: 25
      instruments: [restricted-1, restricted-2]
      limits: {period_months: 12, period_share: 50%}
    - source: measures
      article: 31
      instruments: [option, sar]
      limits: {period_months: 12, period_share: 50%}
  # Where a plan doesn't say from which day its periods run. Article 72 counts the lock-up of class 1 stock from its
  # registration, and plans from before the Measures are read alike. Any other instrument counts from its grant.
  start-of-periods:
    - {source: trial, instruments: [restricted-1], limits: {periods_run_from: registration}}
    - {source: measures, article: 72, instruments: [restricted-1], limits: {periods_run_from: registration}}
