"""The headings and the table cells among printed lines."""

import re
from collections.abc import Iterator
from itertools import count, groupby

from verifydesign.documents.pdf.page.fragments import Fragment
from verifydesign.documents.pdf.text.joints import NEW_PASSAGE
from verifydesign.documents.pdf.text.marking import marked
from verifydesign.documents.pdf.text.open_tables import open_tables
from verifydesign.documents.pdf.text.order import Line
from verifydesign.documents.pdf.text.signs import RELATION, bare
from verifydesign.notation.passage import TableCell

_SECTION_NUMBER = re.compile(r"([0-9]{1,2}(?:\.[0-9]{1,2}){0,4})\.?\W+[^\W\d_]{3}")
_LONGEST_TITLE = 60  # characters, for one that only its size or its capitals mark


def heading_level(line: Line, body_size: float) -> int:
    """The level of a line of words that stands out in bold or large type; 0 for any other."""
    text, first = bare(line.fragments), line.fragments[0]
    is_large = first.size > 1.12 * body_size
    if line.cell or RELATION.search(text) or sum(map(str.isalpha, text)) < 4:
        return 0
    if (number := _SECTION_NUMBER.match(text)) and (is_large or first.is_bold):
        return number[1].count(".") + 1
    is_title = len(text) < _LONGEST_TITLE and text[-1].isalpha() and not first.is_math
    is_capitals = text.isupper() and first.is_bold and not any(map(str.isdigit, text))
    return int(
        (is_large and first.is_bold)
        or (is_title and text[0].isupper() and (is_large or is_capitals))
    )


def table_cells(lines: list[Line]) -> Iterator[TableCell | None]:
    """Each line's place in a ruled table. A table that goes on over a page is counted anew."""
    tables = count()
    for (_, is_table), group in groupby(lines, lambda line: (line.page, bool(line.cell))):
        run = list(group)
        if not is_table:
            yield from (None for _ in run)
            continue
        table, row = next(tables), 0
        lefts = sorted({round(line.cell.left) for line in run if line.cell})
        for line, following in zip(run, [*run[1:], run[-1]], strict=True):
            if line.cell and following.cell:
                yield TableCell(table, row, lefts.index(round(line.cell.left)))
                row += bool(line.wall) and following.cell.left <= line.cell.left


def open_rows(lines: list[Line], body_size: float) -> dict[int, tuple[str, str]]:
    """The lines of tables without upright rules, by number: cells parted by tabs, and a joint."""

    def cells(line: Line) -> list[Fragment]:
        text = bare(line.fragments)
        is_heading = _SECTION_NUMBER.match(text) and heading_level(line, body_size)
        if line.cell or is_heading or RELATION.search(text) or text[-1] in "+·∙⋅×":
            return []
        return [cell for fragment in line.fragments for cell in fragment.parted()]

    rows = {}
    for first, table in open_tables([cells(line) for line in lines]):
        for at, row in enumerate(table, 1):
            text = "\t".join(marked(cell) if cell else "" for cell in row)
            rows[first + at] = text, "\n" if at < len(table) else NEW_PASSAGE
    return rows
