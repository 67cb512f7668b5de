"""The order in which a page is read: by columns and by cells."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from verifydesign.documents.pdf.page.fragments import Fragment
from verifydesign.documents.pdf.page.reading import Page
from verifydesign.documents.pdf.shapes import (
    Area,
)
from verifydesign.documents.pdf.text.signs import RELATION
from verifydesign.notation.lexing import marks

_POLES = ("+", "−", "-", "–")
_FREE_DIGIT = re.compile(f"(?:^|{marks.CLOSE})[^{marks.OPEN}0-9]*[0-9]")  # not in a script


@dataclass(slots=True)
class Line:
    """Fragments that are read from left to right."""

    page: int
    fragments: list[Fragment]
    margin: float  # where a full line of its column or cell ends
    wall: str = ""  # the mark that follows it, if it ends a cell
    cell: Area | None = None

    @property
    def area(self) -> Area:
        lefts, bottoms, rights, tops = zip(*(each.area for each in self.fragments), strict=True)
        return Area(min(lefts), min(bottoms), max(rights), max(tops))


def lines_of(page: Page) -> Iterator[Line]:
    """The page's lines in reading order."""
    free: list[Fragment] = []
    table_rows: dict[int, dict[Area, list[Fragment]]] = defaultdict(lambda: defaultdict(list))
    for fragment in page.fragments:
        if cell := _cell(fragment, page):
            table_rows[round(cell.top)][cell].append(fragment)
        else:
            free.append(fragment)
    free = _without_poles(free)
    for top in [top for top, cells in table_rows.items() if _is_boxed_result(cells, free)]:
        free += next(iter(table_rows.pop(top).values()))
    blocks: list[tuple[float, int, list[Line]]] = []
    for top, cells in table_rows.items():
        side = _side(min(c.left for c in cells), max(c.right for c in cells), page)
        blocks.append((top, side, list(_table_row(page, cells))))
    across = [each for each in free if not _side(each.area.left, each.area.right, page)]
    sides: dict[int, list[Fragment]] = defaultdict(list)
    for fragment in free:
        is_across = page.gutter and any(abs(o.baseline - fragment.baseline) < 2 for o in across)
        side = 0 if is_across else _side(fragment.area.left, fragment.area.right, page)
        sides[side].append(fragment)
    for side, fragments in sides.items():
        rights = [each.area.right for each in fragments if each.area.right < 0.98 * page.width]
        margin = max([*rights, (0.42 if side < 0 else 0.7) * page.width])
        for line in level_lines(fragments):
            blocks.append((line[0].baseline, side, [Line(page.number, line, margin)]))
    second_column: list[Line] = []
    for _, side, lines in sorted(blocks, key=lambda block: -block[0]):
        if side == 0:
            yield from second_column
            second_column = []
        if side > 0:
            second_column += lines
        else:
            yield from lines
    yield from second_column


def _without_poles(fragments: list[Fragment]) -> list[Fragment]:
    """A lone plus or minus with no equation near it belongs to a drawing, and continues nothing."""
    levels = sorted(each.baseline for each in fragments if RELATION.search(each.text))

    def is_near_equation(sign: Fragment) -> bool:
        low, high = (bisect_left(levels, sign.baseline + by * sign.size) for by in (-2.5, 2.5))
        return low < high

    return [each for each in fragments if each.text not in _POLES or is_near_equation(each)]


def _is_boxed_result(cells: dict[Area, list[Fragment]], free: list[Fragment]) -> bool:
    """One box with a line's text close beside it is part of that line, and no table."""
    box = next(iter(cells))
    return len(cells) == 1 and any(
        box.bottom < each.baseline < box.top
        and max(box.left - each.area.right, each.area.left - box.right) < 1.5 * each.size
        for each in free
    )


def _side(left: float, right: float, page: Page) -> int:
    """-1 in the first of two columns, 1 in the second, and 0 across the page."""
    if page.gutter is None or left < page.gutter < right:
        return 0
    return -1 if right <= page.gutter else 1


def level_lines(fragments: list[Fragment]) -> list[list[Fragment]]:
    """Grouped into lines from the top down, each from left to right."""
    lines: list[list[Fragment]] = []
    for fragment in sorted(fragments, key=lambda each: -each.baseline):
        first = lines[-1][0] if lines else None
        if first and first.baseline - fragment.baseline < 0.45 * max(first.size, fragment.size):
            lines[-1].append(fragment)
        else:
            lines.append([fragment])
    return [sorted(line, key=lambda each: each.area.left) for line in lines]


def _cell(fragment: Fragment, page: Page) -> Area | None:
    """The ruled cell that holds a fragment."""
    x, y = (fragment.area.left + fragment.area.right) / 2, fragment.baseline + fragment.size / 4
    walls = [rule for rule in page.verticals if rule.start <= y <= rule.end]
    before, after = [w for w in walls if w.at < x], [w for w in walls if w.at > x]
    if not (before and after):
        return None
    left, right = before[-1], after[0]
    floors = [
        rule.at for rule in page.horizontals if rule.start < left.at + 3 and rule.end > right.at - 3
    ]
    bottom = max([at for at in floors if at < y] + [left.start, right.start])
    top = min([at for at in floors if at > y] + [left.end, right.end])
    return Area(left.at, bottom, right.at, top)


def _is_one_heading(columns: list[list[Line]]) -> bool:
    """Whether lines that are level in every cell are labels that wrap, as before their units."""
    lower = (each.text for lines in columns for line in lines[1:] for each in line.fragments)
    has_values = any(_FREE_DIGIT.search(text) or RELATION.search(text) for text in lower)
    return len(columns[0]) < 4 and not has_values


def _table_row(page: Page, cells: dict[Area, list[Fragment]]) -> Iterator[Line]:
    columns = [
        [Line(page.number, line, cell.right - 6, cell=cell) for line in level_lines(cells[cell])]
        for cell in sorted(cells)
    ]
    heights = {tuple(round(line.fragments[0].baseline) for line in lines) for lines in columns}
    if len(columns) > 1 and len(heights) == 1 and not _is_one_heading(columns):
        # They are rows with no rules between them.
        rows = [[[line] for line in row] for row in zip(*columns, strict=True)]
    else:
        rows = [columns]
    # Beside cells merged downwards, a cell may hold only the top of a fraction.
    is_merged = max(cell.bottom for cell in cells) - min(cell.bottom for cell in cells) > 3
    for row in rows:
        for lines in row:
            lines[-1].wall = marks.STOP if is_merged or lines is row[-1] else marks.CELL
            yield from lines
