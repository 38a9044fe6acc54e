"""Takes level watermarks off a PDF's pages, and the pictures that only decorate. Slanted text is never read at all."""

from collections import Counter

from ..layout.objects import SMALLEST_PICTURE
from .page import Page, Picture, TextRun

_LARGE_TYPE = 1.7
"""As a multiple of the size of the body's type."""
_FEWEST_REPEATS = 3
_MARGIN_SHARE = 0.13
_MOST_LARGE_RUNS = 200
_CHARACTERS_OVER_BACKGROUND = 20


def _body_size(pages: list[Page]) -> int:
    sizes = Counter[int]()
    for page in pages:
        for run in page.runs:
            sizes[round(run.size)] += len(run.text)
    return max(sizes, key=sizes.__getitem__, default=0)


def _is_in_body(run: TextRun, page: Page) -> bool:
    depth = _MARGIN_SHARE * (page.bottom - page.top)
    return page.top + depth < run.baseline < page.bottom - depth


def _lies_over_words(run: TextRun, page: Page) -> bool:
    """Whether smaller words stand within the run's own box."""
    return any(
        _LARGE_TYPE * other.size <= run.size
        and run.baseline - 0.8 * run.size < other.middle < run.baseline
        and min(run.right, other.right) - max(run.left, other.left) > other.size
        for other in page.runs
    )


def _position(run: TextRun) -> tuple[str, int, int]:
    return run.text, round(run.left), round(run.baseline)


def drop_watermarks(pages: list[Page]) -> None:
    """A watermark is faint and large or repeated; or it is large, and lies over words or in one place on every page.

    内部资料 in grey type of 72 points goes. A title in large black type stays, and so does one remark in grey.
    """
    large = _LARGE_TYPE * _body_size(pages)
    in_body = [
        run for page in pages for run in page.runs if (run.faint or run.size >= large) and _is_in_body(run, page)
    ]
    faint_texts = Counter(run.text.strip() for run in in_body if run.faint)
    positions = Counter(map(_position, in_body))
    on_most_pages = max(_FEWEST_REPEATS, 0.8 * len(pages))
    for page in pages:
        large_runs = [run for run in page.runs if run.size >= large][:_MOST_LARGE_RUNS]
        marks = {
            run
            for run in large_runs
            if run.faint or positions[_position(run)] >= on_most_pages or _lies_over_words(run, page)
        }
        for run in page.runs:
            is_phrase = sum(map(str.isalpha, run.text)) > 1  # A figure may well come back, and be meant.
            if run.faint and is_phrase and faint_texts[run.text.strip()] >= min(_FEWEST_REPEATS, max(2, len(pages))):
                marks.add(run)
        page.runs = [run for run in page.runs if run not in marks]


def _is_background(picture: Picture, page: Page) -> bool:
    """Words stand on it, so it is a watermark, a seal or the scan that the words were recognised from."""
    characters = 0.0
    for run in page.runs:
        if picture.top < run.middle < picture.bottom:
            characters += max(0, min(run.right, picture.right) - max(run.left, picture.left)) / run.size
    return characters >= _CHARACTERS_OVER_BACKGROUND


def drop_decorations(pages: list[Page]) -> None:
    """Keep only the pictures that may say something: not tiny, not behind words, and not on page after page."""
    repeats = Counter(picture for page in pages for picture in set(page.pictures))
    fewest_repeats = max(2, len(pages) // 3)
    for page in pages:
        page.pictures = [
            picture
            for picture in page.pictures
            if max(picture.right - picture.left, picture.bottom - picture.top) >= SMALLEST_PICTURE
            and picture.bottom - picture.top > 3  # A thinner one is a ruling line.
            and repeats[picture] < fewest_repeats
            and not _is_background(picture, page)
        ]
