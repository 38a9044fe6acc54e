"""From some words of a passage back to the same words as the file has them, with its spaces, widths and markup."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..core.changes import Region, fewest_edits
from .model import Document, Passage
from .normal import printed_length, respell

_MARKDOWN_MARKS = "*_`\\"
_TAG = re.compile(r"</?[A-Za-z][^<>]{0,200}>")
_CELL_TAGS = ("<td", "<th")
_ONE_PUNCTUATION = str.maketrans("（）；：，", "();:,")
_WIDE_DIGITS = str.maketrans("0123456789", "０１２３４５６７８９")


class SourceWords(NamedTuple):
    """Some words as the file has them."""

    text: str
    printed: list[int]
    """The offsets in `text` of the characters that the passage has too. The rest are spaces and markup."""
    region: Region | None = None

    def changed_to(self, new: str) -> str:
        """The new words, in which all that stays is spelt and spaced as the file has it.

        >>> SourceWords("２０２５ **年**", [0, 1, 2, 3, 7]).changed_to("2026年")
        '２０２６ **年**'
        """
        new_printed = _printed_offsets(new)
        old_letters = "".join(_comparable(self.text[offset]) for offset in self.printed)
        new_letters = "".join(_comparable(new[offset]) for offset in new_printed)
        characters = list(self.text)
        for edit in fewest_edits(old_letters, new_letters):
            added = ""
            if offsets := new_printed[edit.new_start : edit.new_end]:
                added = new[offsets[0] : offsets[-1] + 1]
            if removed := self.printed[edit.start : edit.end]:
                if "０" <= self.text[removed[0]] <= "９":
                    added = added.translate(_WIDE_DIGITS)
                for offset in removed:
                    characters[offset] = ""
                characters[removed[0]] = added
            elif edit.start:
                characters[self.printed[edit.start - 1]] += added
            else:
                characters[0] = added + characters[0]
        return "".join(characters)


def source_words(document: Document, passage: Passage, start: int, end: int) -> SourceWords | None:
    """`passage.text[start:end]` in the file, or None if it can't be traced there, as in some LaTeX."""
    if not document._source_lines:  # A PDF has no text but that which was read from it.
        words = passage.text[start:end]
        return SourceWords(words, _printed_offsets(words))
    if passage.origin:
        return _in_word_file(document, passage, start, end)
    return _in_text_file(document, passage, start, end)


def source_span(source: str, passage: Passage, start: int, end: int) -> tuple[int, int] | None:
    """Where `passage.text[start:end]` stands in the Word paragraphs that the passage was read from."""
    offsets = [offset for offset, character in enumerate(source) for _ in range(printed_length(character))]
    meant = offsets[printed_length(passage.text[:start]) : printed_length(passage.text[:end])]
    if not meant or _letters(source[meant[0] : meant[-1] + 1]) != _letters(passage.text[start:end]):
        return None
    return meant[0], meant[-1] + 1


def _comparable(character: str) -> str:
    """One character, without the differences of width that readers and searches take no notice of."""
    return (respell(character)[:1] or character).translate(_ONE_PUNCTUATION)


def _printed_offsets(text: str) -> list[int]:
    return [offset for offset, character in enumerate(text) if printed_length(character)]


def _letters(text: str) -> str:
    return "".join(_comparable(text[offset]) for offset in _printed_offsets(text))


def _occurrences(words: str, text: str) -> list[int]:
    return [match.start() for match in re.finditer(f"(?={re.escape(words)})", text)]


def _in_word_file(document: Document, passage: Passage, start: int, end: int) -> SourceWords | None:
    source = "".join(document._source_lines[index] for index in passage.origin)
    span = source_span(source, passage, start, end)
    if span is None:
        return None
    text = source[slice(*span)]
    return SourceWords(text, _printed_offsets(text))


def _in_text_file(document: Document, passage: Passage, start: int, end: int) -> SourceWords | None:
    first, last = passage.place(start, end).line, passage.place(end - 1, end).line
    if not first or not last:
        return None
    wanted = _letters(passage.text[start:end])
    source = "\n".join(document._source_lines[first - 1 : last])
    untagged = _TAG.sub(_blanked, source)
    marks = set(_MARKDOWN_MARKS) - set(wanted)
    offsets = [offset for offset in _printed_offsets(untagged) if untagged[offset] not in marks]
    found = _occurrences(wanted, "".join(_comparable(untagged[offset]) for offset in offsets))
    if len(found) > 1:
        # The lines have these words several times, so they are counted off against those that were read there.
        read = list(_read_on_lines(document, wanted, range(first, last + 1)))
        if len(read) != len(found) or (passage, start) not in read:
            return None
        found = [found[read.index((passage, start))]]
    if not found:
        return None
    meant = offsets[found[0] : found[0] + len(wanted)]
    left, right = meant[0], meant[-1] + 1
    region = Region(*_line_and_column(source, left, first), *_line_and_column(source, right, first))
    return SourceWords(source[left:right], [offset - left for offset in meant], region)


def _blanked(tag: re.Match[str]) -> str:
    """Spaces in place of a tag. That of a cell leaves a bar, so that no words are found to run from cell to cell."""
    if tag[0].lower().startswith(_CELL_TAGS):
        return "|".ljust(len(tag[0]))
    return " " * len(tag[0])


def _read_on_lines(document: Document, letters: str, lines: range) -> Iterator[tuple[Passage, int]]:
    """Each passage and offset at which these letters begin on one of the lines."""
    for passage in (*document.passages, *document.margins):
        if not any(line in lines for _, line in passage.starts):
            continue
        offsets = _printed_offsets(passage.text)
        for index in _occurrences(letters, _letters(passage.text)):
            if passage.place(offsets[index]).line in lines:
                yield passage, offsets[index]


def _line_and_column(source: str, offset: int, first_line: int) -> tuple[int, int]:
    return first_line + source.count("\n", 0, offset), offset - source.rfind("\n", 0, offset)
