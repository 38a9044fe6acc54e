# How a price is carried through a dividend or a share change. The Measures leave the method to the plan, so these are
# the practice of companies' adjustment notices: prices go to the fen, and on one day the dividend comes off first.
tables:
  adjusting:
    - source: trial
      limits: &practice {adjusted_price_decimals: 2, adjustment_taken_first: dividend}
    - source: measures
      article: 46
      basis: secondary
      limits: *practice
