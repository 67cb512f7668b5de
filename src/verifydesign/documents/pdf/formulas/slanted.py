"""Fractions with a slanted line between a raised numerator and a lowered denominator."""

from verifydesign.documents.pdf.formulas.rows import Row, rows_of, written
from verifydesign.documents.pdf.shapes import AXIS, Boxes, Kind, PlacedText, Stroke
from verifydesign.notation.lexing import marks

_TALLEST = 60  # points
_LONGEST_PART = 200


def slanted_fraction(stroke: Stroke, boxes: Boxes) -> bool:
    """Equation Editor draws the line. Returns whether a fraction was put together round it."""
    rise, run = stroke.high_y - stroke.low_y, stroke.high_x - stroke.low_x
    if not (6 < rise < _TALLEST and 0.3 * rise < run < rise):
        return False
    return _join(stroke.low_x + run / 2, stroke.low_y + rise / 2, rise, boxes, [])


def join_at_slashes(boxes: Boxes) -> None:
    """Word sets a fraction slash as a glyph. Between level operands it stays a slash."""
    for slash in [box for box in boxes.remaining() if box.text == "⁄"]:
        _join((slash.left + slash.right) / 2, slash.axis, 1.9 * slash.size, boxes, [slash])


def _join(x: float, y: float, rise: float, boxes: Boxes, slash: list[PlacedText]) -> bool:
    def rows(left: float, bottom: float, right: float, top: float) -> list[Row]:
        near = boxes.within(left, bottom, right, top)
        inside = (box for box in near if left < (box.left + box.right) / 2 < right)
        return rows_of(
            (box for box in inside if box not in slash),
            lambda start, end, _: end - start > rise / 4,
        )

    uppers = [
        row
        for row in rows(x - _LONGEST_PART, y - rise / 4, x, y + rise / 2)
        if x - row.right < rise / 4 and row.baseline > y - rise / 20
    ]
    lowers = [
        row
        for row in rows(x, y - 0.7 * rise, x + _LONGEST_PART, y - rise / 4)
        if row.left - x < rise / 4
    ]
    if len(uppers) != 1 or len(lowers) != 1:
        return False
    above, below = uppers[0], lowers[0]
    text, size = marks.fraction(written(above), written(below)), max(above.size, below.size)
    if "=" in text:
        return False
    place = above.left, below.right, y - AXIS * size, size, below.bottom, above.top
    whole = PlacedText(
        text, *place, Kind.FRACTION, True, is_unsure=above.is_unsure or below.is_unsure
    )
    boxes.replace([*above.boxes, *below.boxes, *slash], whole)
    return True
