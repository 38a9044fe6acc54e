# Definitions for the rules on a draft's own clauses.
sources:
  company-law: {zh: 《中华人民共和国公司法》, en: Company Law, from: 2006-01-01, renumbered: 2024-07-01, former_numbers: {139: 124, 160: 141}}
terms:
  left_unsaid(statement, names):
    about: Of some names, each with its message, the messages of those that a statement of a clause does not word.
    is: "[names[name] for name in keys(names) if name not in statement.says]"
  sets_out_procedure:
    about: >-
      Whether this is a whole draft that goes into the detail of its own procedure. Only such a draft is told that it lacks
      a customary clause.
    is: filing.kind == 'draft' and clause.has('exchange_confirmation') and clause.has('highest_body')
  dated_by_month:
    about: Whether the draft bears only its month. It is then dated the first, though it may be of any day in that month.
    is: default(plan.announced == law_date() and matches(printed(plan.announced), '月$'), false)
  last_draft_day:
    about: The latest day of which the draft may be.
    is: add_days(add_months(law_date(), 1), -1) if dated_by_month else law_date()
  draft_day:
    about: An unknown that asks for the day of a draft which bears only its month.
    is: lacking('plan.announced', '草案公告日（精确到日）', 'The very day of the draft')
  # At best the days begin on a Monday, and a weekend falls before each further five.
  working_days_span(days): days + 2 * round_down((days - 1) / 5, 0)
  counts_working_days(hit): matches(hit.words, vocabulary.clauses.counts_working_days)
  clause_days(hit):
    about: The fewest calendar days that the period at a hit can last. Working days take in the weekends between them.
    is: working_days_span(hit.numbers[0]) if counts_working_days(hit) else hit.numbers[0]
tables:
  # The articles that a draft may cite in place of stating what they say.
  articles-cited-by-drafts:
    - source: measures
      limits:
        cites_barred_company: [管理办法第七条, 管理办法》第七条]
        cites_barred_grantee: [管理办法第八条, 管理办法》第八条]
        cites_return_of_gains: 第二十条
        cites_buyback_cap: 第二十六条
