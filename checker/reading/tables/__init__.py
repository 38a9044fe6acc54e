"""The one table layer, for a document's tables and for sheets alike.

- `grid` gives either as rows of cells, in which a merged cell is one cell.
- `header` finds the header, and gives each column's words, role and unit.
- `cells` reads the figure in a cell.
- `sums` knows the rows that sum others.

Only `distinct` is imported here: the searchable text needs it, and the other modules need the searchable text.
"""

from .grid import distinct

__all__ = ["distinct"]
