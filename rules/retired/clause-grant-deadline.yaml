# Terms that clause-grant-deadline defined in an earlier release, kept for firms' rules.
terms:
  deadline_clauses: '[hit for hit in text.find(vocabulary.clauses.grant_deadline) if known(hit.numbers[0])]'
