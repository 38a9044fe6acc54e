"""What a draft's sentences say of the schedule, wherever they stand. The limits apply to these as to its tables.

- `statement` is the record, and finds the clauses that may hold one.
- `lengths` reads lock-ups, periods and terms.
- `shares` reads how much one period releases, also where periods merge.
- `tables` gives the first opening of each printed schedule in the same form.
- `departures` reads early release and overlap, which need no figure.
"""
