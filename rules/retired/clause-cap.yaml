# Terms that clause-cap defined in an earlier release, kept for firms' rules.
terms:
  pool_clauses: '[hit for hit in text.find(vocabulary.clauses.pool_cap) if known(hit.numbers[0])]'
