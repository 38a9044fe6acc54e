# Terms that clause-reserve-deadline defined in an earlier release, kept for firms' rules.
terms:
  reserve_clauses: '[hit for hit in text.find(vocabulary.clauses.reserve_deadline) if known(hit.numbers[0])]'
  clause_months(hit): hit.numbers[0] * (12 if matches(hit.words, vocabulary.clauses.years) else 1)
