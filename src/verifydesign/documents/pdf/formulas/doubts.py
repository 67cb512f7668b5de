"""Rows that have something beside them which was not understood."""

import re
from itertools import zip_longest

from verifydesign.documents.pdf.formulas.inline import joins_line
from verifydesign.documents.pdf.formulas.rows import Divides, Row
from verifydesign.documents.pdf.shapes import Area, RuledLine
from verifydesign.notation.lexing import marks

_PROSE = re.compile(r"[^\W\d_]{4}")


def _is_prose(row: Row) -> bool:
    letters = "".join(
        " " if box.is_math else box.text + " " * box.space_follows for box in row.bases
    )
    return bool(_PROSE.search(letters)) and not any(box.text.isdigit() for box in row.bases)


def doubt_strays(rows: list[Row], divides: Divides) -> None:
    """Rows that touch but are not level hold something that was not understood."""
    rows.sort(key=lambda row: row.bottom)
    scripts: set[Row] = set()
    for at, row in enumerate(rows):
        for other in rows[at + 1 : at + 60]:
            if other.bottom > row.top + row.size:
                break
            size = max(row.size, other.size)
            first, second = (row, other) if row.left < other.left else (other, row)
            gap = second.left - first.right
            if gap > 1.2 * size or (gap > 0 and divides(first.right, second.left, row.anchor.axis)):
                continue
            shift = abs(row.baseline - other.baseline) / size
            is_stop = len(second.boxes) == 1 and second.bases[0].text in ".,;"
            if shift > 0.6 and all(box.text in ".,;" for box in min(row, other, key=_level).boxes):
                continue  # the sentence's stops, between objects that stand high
            if gap > -0.1 * size and shift > 0.2 and (joins_line(first, second) or is_stop):
                continue
            is_level = shift < 0.45 and gap > (0.1 * size if shift > 0.25 else -0.1 * size)
            if is_level and min(row.size, other.size) > 0.8 * size:
                continue
            if shift < 0.45 and _is_leading_script(first, second):
                scripts.add(first)
                second.bases[0].text = marks.OPAQUE + second.bases[0].text
            elif (
                shift < 0.85
                or _encloses(row, other)
                or _encloses(other, row)
                or _may_be_power(other, row)
            ):
                _doubt_each_other(row, other)
    rows[:] = [row for row in rows if row not in scripts]


def _doubt_each_other(first: Row, second: Row) -> None:
    for row, other in ((first, second), (second, first)):
        if not _is_prose(other):
            row.doubt(min(row.right, other.right))


def _level(row: Row) -> float:
    return row.baseline


def _is_leading_script(small: Row, row: Row) -> bool:
    """The `1` of `₁w₂`. It makes only its own symbol unknown."""
    is_small = small.size < 0.8 * row.size and len(small.boxes) < 4
    return is_small and abs(row.left - small.right) < 0.2 * row.size and row.bases[0].text.isalpha()


def _may_be_power(other: Row, row: Row) -> bool:
    """Whether it begins just where an operand of the row ends, and the row leaves room under it."""
    size = row.size
    if other.baseline < row.baseline or other.bottom > row.top + 0.6 * size:
        return False
    return "=" not in (box.text for box in other.bases) and any(
        abs(max(box.right for box in (base, *row.scripts.get(base, ()))) - other.left) < 0.25 * size
        and (base.text.isalnum() or base.text in ")]")
        and (following is None or following.left > other.right - 0.25 * size)
        for base, following in zip_longest(row.bases, row.bases[1:])
    )


def _encloses(row: Row, other: Row) -> bool:
    """Whether a tall part of one row, as the bracket of a matrix is, stands beside the other."""
    if not row.bottom < other.anchor.axis < row.top:
        return False
    return any(
        box.bottom < other.anchor.axis < box.top
        and other.left - row.size < box.right
        and box.left < other.right + row.size
        for box in row.bases
    )


def doubt_beside(
    rows: list[Row], blots: list[Area], pictures: list[Area], rules: list[RuledLine]
) -> None:
    """Doubt each row that touches a shape, a small picture, or a rule through its middle."""
    for row in rows:
        if not any(box.text[-1].isdigit() or box.is_math for box in row.bases):
            continue
        size, axis = row.size, row.anchor.axis
        shapes = [*blots, *(area for area in pictures if not _is_whole_side(area, row))]
        left, right, low, high = (
            row.left - size,
            row.right + size,
            axis - 0.4 * size,
            axis + size / 2,
        )
        for area in shapes:
            if area.bottom < high and area.top > low and area.left < right and area.right > left:
                row.doubt(area.right)
        for rule in rules:
            if abs(rule.at - axis) < 0.2 * size and rule.start < right and rule.end > left:
                row.doubt(rule.end)


def _is_whole_side(picture: Area, row: Row) -> bool:
    """A picture in the symbol that heads a row, or after its last sign, spares its numbers."""
    first = next((box for box in row.bases if box.text == "=" or box.text.isdigit()), row.bases[0])
    last = row.bases[-1]
    return (first.text == "=" and picture.right < first.right) or (
        last.text == "=" and picture.left > last.left
    )
