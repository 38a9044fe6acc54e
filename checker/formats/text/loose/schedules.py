"""Rebuilds a table of periods from its scraps, whether they come row by row or column by column.

Each scrap shows by its words which column it is from, and each column keeps its order from top to bottom.
"""

from ...model import Table
from .scraps import Line, LooseCell, Rebuilt, Scrap, cell_of, loose_pattern, text_of

_LONGEST_LABEL = 22
_LONGEST_TAIL = 8


def _is_heading(scrap: Scrap) -> bool:
    return scrap.has("schedule_heading") and not scrap.has("period_ordinal") and not scrap.has("window_word")


def _windows(scraps: list[Scrap]) -> list[LooseCell]:
    """自……止, each from however many lines."""
    windows: list[LooseCell] = []
    for scrap in scraps:
        if not windows or (scrap.has("window_opening") and loose_pattern("window_end").search(text_of(windows[-1]))):
            windows.append([])
        windows[-1].append(scrap)
    return windows


def _is_ended(label: LooseCell) -> bool:
    return bool(loose_pattern("label_end").search(text_of(label)))


def _labels(scraps: list[Scrap]) -> list[LooseCell]:
    """第一个解除限售期 and its like. The list is empty if the scraps hold anything else."""
    labels: list[LooseCell] = []
    for scrap in scraps:
        if not labels or _is_ended(labels[-1]):
            labels.append([])
        labels[-1].append(scrap)
    if all(loose_pattern("period_label").fullmatch(text_of(label)) for label in labels):
        return labels
    return []


def _header(scraps: list[Scrap]) -> list[LooseCell]:
    """The three headings, once each, though a new page repeats them."""
    label: LooseCell = []
    window: LooseCell = []
    share: LooseCell = []
    for scrap in {scrap.text: scrap for scrap in reversed(scraps)}.values():
        if scrap.is_a("label_heading") and not scrap.is_a("window_heading"):
            label.insert(0, scrap)
        elif scrap.is_a("window_heading"):
            window.insert(0, scrap)
        else:
            share.append(scrap)
    if not label and len(window) == 2:  # 解除限售期间 may head the labels.
        label.append(window.pop(0))
    if not window and len(label) == 2:  # And 行权安排 may head the windows.
        window.append(label.pop())
    share.sort(key=lambda scrap: scrap.line)
    if label and len(share) > 1 and share[0].line < label[0].line and share[0].is_a("label_words"):
        label.insert(0, share.pop(0))  # 解除限售 on the line above 批次.
    return [label, window, share]


def _ends_cell(scrap: Scrap) -> bool:
    return scrap.is_a("share") or (scrap.has("window_end") and scrap.has("window_word"))


def _own_lines(lines: list[Line]) -> list[Line]:
    """The lines down to the table's last, without the start of whatever follows it."""
    end = max((index + 1 for index, line in enumerate(lines) if any(map(_ends_cell, line))), default=0)
    for line in lines[end:]:
        if len(text_of(line)) > _LONGEST_TAIL or not line[0].has("label_end"):
            break
        end += 1
    return lines[:end]


def rebuild_schedule(lines: list[Line], path: str) -> Rebuilt | None:
    """None unless there are as many labels as windows and shares, since any other pairing would be a guess.

    第一期, 第二期, 自授予日起12个月后……止, 自授予日起24个月后……止, 60%, 40%  ->  two rows of three cells
    """
    scraps = [scrap for line in _own_lines(lines) for scrap in line]
    headings: list[Scrap] = []
    label_scraps: list[Scrap] = []
    window_scraps: list[Scrap] = []
    shares: list[Scrap] = []
    for scrap in scraps:
        in_label = bool(label_scraps) and not _is_ended(label_scraps) and scrap.is_a("label_words")
        if scrap.is_a("share"):
            shares.append(scrap)
        elif scrap.has("window_word") or len(scrap.text) > _LONGEST_LABEL:
            window_scraps.append(scrap)
        elif in_label or scrap.has("period_ordinal") or scrap.has("label_opening"):
            label_scraps.append(scrap)
        elif _is_heading(scrap):
            headings.append(scrap)
        elif scrap.is_a("label_words"):
            label_scraps.append(scrap)
        else:
            return None
    labels, windows = _labels(label_scraps), _windows(window_scraps)
    if not shares or not len(labels) == len(windows) == len(shares):
        return None
    if not all(loose_pattern("whole_window").search(text_of(window)) for window in windows):
        return None
    first_line = scraps[0].line
    rows = [[label, window, [share]] for label, window, share in zip(labels, windows, shares, strict=True)]
    if headings:
        rows.insert(0, _header(headings))
    table = Table([[cell_of(path, cell, first_line) for cell in row] for row in rows])
    return Rebuilt(table, first_line, scraps[-1].line)
