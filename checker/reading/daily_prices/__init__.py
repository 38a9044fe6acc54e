"""A vendor's daily prices, read into sessions with their units worked out.

- `records` is what comes out.
- `export` finds the header, the company's rows and their days.
- `sessions` reads the figures of each row, in `read_prices`.
- `units` works out what the volume and the turnover are counted in.
"""

from .records import Prices, Session
from .sessions import read_prices

__all__ = ["Prices", "Session", "read_prices"]
