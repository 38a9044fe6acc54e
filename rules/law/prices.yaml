# The market prices that a plan's price is set against. The floor of the Measures and that of the state-asset rules
# both start from them.
terms:
  given_average(award, days):
    about: The average price over so many trading days, as the plan gives it or as twice the half that it gives.
    is: default(award.averages[days], default(award.half_prices[days] * 2, award.averages[days]))
  average(award, days):
    about: >-
      That average from the daily prices where there are any, or else as the plan gives it. Where the prices have a
      gap, the plan's own figure can still fail a price, but can't pass it.
    is: >-
      bounded(market.average(days), given_average(award, days), market.average(days)) if known(prices)
      else given_average(award, days)
  # The longer spans, in trading days, among which articles 23 and 29 of the Measures let the company choose.
  spans: "[20, 60, 120]"
  # Those for which the plan prints an average.
  given_spans(award): "[days for days in spans if known(given_average(award, days))]"
  # A plan that names no span may use any that the prices give. With no prices, the first is the one to ask for.
  spans_if_none_given: spans if known(prices) else [spans[0]]
  gives_a_span(award): known(given_spans(award)[0])
  long_spans(award): given_spans(award) if gives_a_span(award) else spans_if_none_given
  long_averages(award): "[average(award, days) for days in long_spans(award)]"
  reference_price(award):
    about: The higher of the last day's average and the lowest of the longer averages that the plan may use.
    is: max([average(award, 1), min(long_averages(award))])
