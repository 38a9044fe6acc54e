# Definitions for the rules on a draft's own clauses.
terms:
  # A draft that bears only its month is dated the first, though it may be of any day in it.
  dated_by_month: default(plan.announced == law_date() and matches(printed(plan.announced), '月$'), false)
  last_draft_day: add_days(add_months(law_date(), 1), -1) if dated_by_month else law_date()
  draft_day: lacking('plan.announced', '草案公告日（精确到日）', 'The very day of the draft')
  # The fewest calendar days that a clause's period can last: working days take in the weekends between them.
  clause_days(hit): >-
    hit.numbers[0] + 2 * round_down((hit.numbers[0] - 1) / 5, 0) if matches(hit.words, vocabulary.clauses.counts_working_days)
    else hit.numbers[0]
tables:
  # The articles that a draft may cite in place of stating what they say.
  articles-cited-by-drafts:
    - source: measures
      limits:
        cites_barred_company: [管理办法第七条, 管理办法》第七条]
        cites_barred_grantee: [管理办法第八条, 管理办法》第八条]
        cites_return_of_gains: 第二十条
        cites_buyback_cap: 第二十六条
