"""PDF's coordinates, turned so that the text is upright and `y` grows downward."""

Point = tuple[float, float]
Matrix = tuple[float, float, float, float, float, float]
"""PDF's a, b, c, d, e and f: a linear map, and then a shift."""

TURNS: tuple[Matrix, ...] = ((1, 0, 0, -1, 0, 0), (0, 1, 1, 0, 0, 0), (-1, 0, 0, 1, 0, 0), (0, -1, -1, 0, 0, 0))
"""For text that is turned by none, one, two and three quarters."""
UPRIGHT = TURNS[0]


def transform(matrix: Matrix, x: float, y: float) -> Point:
    """Where a point goes.

    >>> transform(UPRIGHT, 72, 800)
    (72, -800)
    """
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f
