"""A copy of a Word file with comments and tracked changes. Runs are cut where these begin or end; no more changes."""

import io
import zipfile
from collections.abc import Sequence
from itertools import chain

from ...core.changes import Fix
from ...core.errors import InputError, refusal
from ..model import Passage
from ..read import COMPOUND_FILE
from .anchors import CutRuns, gaps_around
from .comments import Comment, write_comments
from .markup import Editor, serialise
from .package import Element, Package, damaged, descendants, namespace_of
from .reader import WordReader
from .revisions import Reviser, TrackedFix, tracked_fix


class MarkedCopy:
    """Takes the fixes to track, and then gives the bytes once, with comments that can say which were taken."""

    def __init__(self, data: bytes, path: str) -> None:
        if data.startswith(COMPOUND_FILE):
            raise _old_format(path)
        self._data = data
        self._package = Package(data, path)
        self._reader = WordReader(self._package)
        self._passages = self._reader.document().passages
        self._tracked: list[TrackedFix] = []

    def track(self, fixes: Sequence[Fix]) -> bool:
        """Take all of these fixes, or none if one can't be made safely. Says whether they were taken."""
        taken = []
        for fix in fixes:
            passages = self._passages_at(fix)
            if not passages:
                return False
            for passage in passages:
                tracked = tracked_fix(fix, passage, self._reader.lines)
                if tracked is None or any(map(tracked.clashes_with, self._tracked)):
                    return False
                taken.append(tracked)
        self._tracked += taken
        return True

    def _passages_at(self, fix: Fix) -> list[Passage]:
        """A fix in a header is for each header that has the same words."""
        if fix.place.anchor is None:
            return []
        index, start, end = fix.place.anchor
        if index >= 0:
            return self._passages[index : index + 1]
        margins = dict.fromkeys(self._reader.margins)
        return [margin for margin in margins if margin.place(start, end).excerpt == fix.place.excerpt]

    def written(self, comments: Sequence[Comment]) -> bytes:
        """The bytes of the copy. The file's own comments and revisions stay."""
        if not comments and not self._tracked:
            return self._data
        reader = self._reader
        first_passage = next((passage for passage in self._passages if passage.origin), None)
        if first_passage is None or not namespace_of(reader.root):
            raise damaged(self._package.path)
        # Two findings may ask for the same change, which is made once.
        revisions = dict.fromkeys(revision for tracked in self._tracked for revision in tracked.revisions)
        around = [gaps_around(reader.lines, *_span(comment, self._passages, first_passage)) for comment in comments]
        roots = [reader.root, *reader.margin_parts.values()]
        editor = Editor(*roots)
        runs = CutRuns(chain(*around, *(revision.gaps() for revision in revisions)), editor)

        changed = {self._package.main: reader.root}
        ranges = [(runs.holding(opening), runs.before(closing)) for opening, closing in around]
        next_number = write_comments(self._package, comments, ranges, changed, editor)
        reviser = Reviser(roots, runs, editor, next_number)
        for revision in revisions:
            reviser.write(revision)
        changed |= {name: root for name, root in reader.margin_parts.items() if list(descendants(root, "ins", "del"))}
        for root in roots:
            reviser.renumber_copies(root)
        return _packed(self._package, changed)


def _packed(package: Package, changed: dict[str, Element]) -> bytes:
    """Every entry has the same date and system, so that the same input gives the same bytes."""
    names = {key: entry.filename for key, entry in package.entries.items() if not entry.is_dir()}
    roots = {name.lower(): root for name, root in changed.items()}
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for key, name in (names | {name.lower(): name for name in changed}).items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            if key in roots:
                data = serialise(roots[key])
            else:
                data = package.read(key)
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def _span(comment: Comment, passages: list[Passage], first: Passage) -> tuple[Passage, int, int]:
    if comment.anchor:
        index, start, end = comment.anchor
        if 0 <= index < len(passages) and passages[index].origin:
            return passages[index], start, end
    return first, 0, len(first.text)


def _old_format(path: str) -> InputError:
    return refusal(
        path,
        "文件的实际格式是旧版 Word（.doc），不能加批注。请用 Word 或 WPS 打开，另存为 .docx。",
        "The file is really an old Word file (.doc), which can't be commented. Open it and save it as .docx.",
    )
