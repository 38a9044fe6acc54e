"""Finds each of thousands of short strings in one text, without going through the text for each."""

from collections import defaultdict

_KEY_LENGTH = 3


class TextIndex:
    """A text with the positions of every three characters in a row.

    >>> index = TextIndex("首次授予日和预留授予日")
    >>> index.positions_of("授予日"), index.positions_of("授予日和"), index.positions_of("预留")
    ([2, 8], [2], [6])
    """

    def __init__(self, text: str) -> None:
        self._text = text
        self._starts: dict[str, list[int]] = defaultdict(list)
        for start in range(len(text) - _KEY_LENGTH + 1):
            self._starts[text[start : start + _KEY_LENGTH]].append(start)

    def positions_of(self, wanted: str) -> list[int]:
        """Everywhere that it begins, in order."""
        if len(wanted) >= _KEY_LENGTH:
            starts = self._starts.get(wanted[:_KEY_LENGTH], ())
            return [start for start in starts if self._text.startswith(wanted, start)]
        found = []
        start = self._text.find(wanted)
        while start >= 0:
            found.append(start)
            start = self._text.find(wanted, start + 1)
        return found
