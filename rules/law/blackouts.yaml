# The days on which directors and officers may not deal, which article 16 of the Measures applies to grants.
# Days are calendar days: N days before a report on day D are D-N to D-1.
tables:
  # The instruments that may not be granted in a blackout.
  grant-bar:
    - {source: trial, article: 18, instruments: [restricted-1]}
    - {source: trial, article: 26, instruments: [option]}
    - {source: measures, article: 16, instruments: [restricted-1]}
  blackouts:
    - source: trial
      article: 26
      until: 2007-04-04
      limits:
        blackout_days: {annual: 30, half-year: 30, quarterly: 30}
        event_trading_days: 2
        put_off_reports: []
    - source: officer-dealing
      article: 13
      from: 2007-04-05
      until: 2022-01-04
      limits:
        blackout_days: {annual: 30, half-year: 30, quarterly: 30, forecast: 10, flash: 10}
        event_trading_days: 2
        put_off_reports: [annual, half-year, quarterly]
    - source: officer-dealing
      article: 12
      from: 2022-01-05
      until: 2024-05-23
      limits:
        blackout_days: {annual: 30, half-year: 30, quarterly: 10, forecast: 10, flash: 10}
        event_trading_days: 0
        put_off_reports: [annual, half-year]
    - source: officer-dealing
      article: 13
      from: 2024-05-24
      limits:
        blackout_days: {annual: 15, half-year: 15, quarterly: 5, forecast: 5, flash: 5}
        event_trading_days: 0
        put_off_reports: [annual, half-year]
  # In Beijing, by its companies' filings, the window of a report that was put off takes in the day of publication.
  put-off-reports:
    - {boards: [bse], basis: secondary, limits: {put_off_through_publication: true}}
  # When most companies publish each report, and how near to a grant a listed report must be to be that one. This is
  # custom and not law, and only prompts a note that a report may have been left out.
  reporting-seasons:
    - basis: secondary
      limits:
        reporting_months: {annual: [3, 4], half-year: [8], quarterly: [4, 10]}
        same_season_days: 120
