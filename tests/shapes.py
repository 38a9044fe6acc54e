"""A Document in a form that a test can spell out."""

from jililint.formats.model import Table


def grid(table):
    """One string a row. `<` and `^` stand for the cell to the left and the cell above."""

    def cell(top, left):
        passage = table.rows[top][left]
        if left and table.rows[top][left - 1] is passage:
            return "<"
        return "^" if top and table.rows[top - 1][left] is passage else passage.text

    return ["|".join(cell(top, left) for left in range(len(row))) for top, row in enumerate(table.rows)]


def shape(document):
    """Each table as its grid, a heading after one `#` a level, and an entry of the contents after `>`."""

    def block(one):
        if isinstance(one, Table):
            return grid(one)
        mark = ">" if one.contents else "#" * one.level
        return f"{mark} {one.text}" if mark else one.text

    return [block(one) for one in document.blocks]
