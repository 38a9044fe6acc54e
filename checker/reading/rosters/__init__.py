"""Lists of grantees, read row by row. Who is who, and how the list fits the plan, is left to filing/people.py.

- `records` is what comes out: a Roster of entries.
- `files` gives the tables of a sheet or a document.
- `layout` finds a table's header and its columns of quantities.
- `rows` tells people from groups, totals and headings.
- `cells` reads what one cell says.
- `questions` reads the yes-or-no columns.
- `persons` gathers what the columns say of one person, and names those that were not understood.
- `totals` keeps the running sums that a total is checked against.
- `entries` puts them together, in `read_roster`.
"""
