"""Lists of grantees, read row by row. Who is who, and how the list fits the plan, is left to filing/people.py.

- `records` is what comes out: a Roster of entries.
- `layout` finds a table's header and its columns of quantities.
- `rows` tells people from groups, totals and headings.
- `cells` reads what one cell says.
- `totals` keeps the running sums that a total is checked against.
- `entries` puts them together, in `read_roster`.

Only `read_roster` knows that the tables come from a sheet. The rest reads any grid of the table layer.
"""
