"""Tables that have no upright rules, found by the white space between their columns."""

import re
from collections.abc import Iterator

from verifydesign.documents.pdf.page.fragments import Fragment
from verifydesign.documents.pdf.shapes import Span
from verifydesign.notation.lexing import marks

_NUMBER = re.compile(r"[-−–+]?[0-9][0-9., ]*(?: ?[^\W\d][^ ]{0,8})?")
_MOST_COLUMNS = 30


def open_tables(rows: list[list[Fragment]]) -> Iterator[tuple[int, list[list[Fragment | None]]]]:
    """Each table, after the place of its first row. An empty cell is `None`.

    `rows` has the cells of each printed line, and nothing for a line that cannot be in a table.
    A label that wraps is not put together, so no number is paired with another row's symbol.
    """
    first = 0
    while first < len(rows):
        end = first
        columns: list[Span] = []
        while end < len(rows) and (wider := _with_row(columns, rows[end])):
            columns, end = wider, end + 1
        run = rows[first:end]
        if len(run) > 1 and any(_is_number(cell) for row in run for cell in row[1:]):
            yield first, [[_cell_in(column, row) for column in columns] for row in run]
        first = max(end, first + 1)


def _with_row(columns: list[Span], row: list[Fragment]) -> list[Span] | None:
    """The columns, widened to hold the row; `None` if a cell would share one or span two."""
    if not 1 < len(row) <= _MOST_COLUMNS:
        return None
    wider = list(columns)
    met: list[Span] = []
    for cell in row:
        own = [column for column in columns if _meets(column, cell)]
        if len(own) > 1 or (own and own[0] in met):
            return None
        met += own
        left, right = own[0] if own else (cell.area.left, cell.area.right)
        wider = [column for column in wider if column not in own]
        wider.append((min(left, cell.area.left), max(right, cell.area.right)))
    return sorted(wider) if len(met) >= min(len(columns), 2) else None


def _meets(column: Span, cell: Fragment) -> bool:
    return column[0] < cell.area.right and cell.area.left < column[1]


def _cell_in(column: Span, row: list[Fragment]) -> Fragment | None:
    return next((cell for cell in row if _meets(column, cell)), None)


def _is_number(cell: Fragment) -> bool:
    return bool(_NUMBER.fullmatch(marks.unmarked(cell.text)))
