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
terms:
  # An event turns a price P into (P - deduction) / divisor. A dividend only deducts.
  deduction(event): event.cash if event.kind == 'dividend' else 0
  # A share change only divides. At most one of these three is other than 1.
  bonus_divisor(event): 1 + event.ratio if event.kind == 'bonus' else 1
  consolidation_divisor(event): event.ratio if event.kind == 'consolidation' else 1
  rights_divisor(event): close_over_ex_rights_price(event) if event.kind == 'rights' else 1
  close_over_ex_rights_price(event): event.close * (1 + event.ratio) / (event.close + event.offer * event.ratio)
  divisor(event): bonus_divisor(event) * consolidation_divisor(event) * rights_divisor(event)
