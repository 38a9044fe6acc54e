"""The tables that say who is granted how much.

`tables` finds them and is the way in. `columns` reads a header and `body` the rows under it; `kinds` tells groups
from the reserve and from sums; `subtotals` says which rows each sum covers. `heads` reads head counts.
"""
