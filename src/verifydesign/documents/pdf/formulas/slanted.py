"""Fractions with a slanted line between a raised numerator and a lowered denominator."""

from verifydesign.documents.pdf.formulas.rows import Row, rows_of
from verifydesign.documents.pdf.formulas.writing import fraction_of, written
from verifydesign.documents.pdf.shapes import AMBIGUOUS, AXIS, Boxes, Kind, PlacedText, Stroke

_TALLEST = 60  # points
_LONGEST_PART = 200


def slanted_fraction(stroke: Stroke, boxes: Boxes) -> bool:
    """Equation Editor draws the line. Returns whether a fraction was put together round it."""
    rise, run = stroke.high_y - stroke.low_y, stroke.high_x - stroke.low_x
    if not (6 < rise < _TALLEST and 0.2 * rise < run < rise):
        return False
    x, y = stroke.low_x + run / 2, stroke.low_y + rise / 2
    return (run > 0.3 * rise and _join(x, y, rise, boxes, [])) or _put_slash(stroke, x, y, boxes)


def _put_slash(stroke: Stroke, x: float, y: float, boxes: Boxes) -> bool:
    """The same line between level operands. The print does not show where they end."""
    near = boxes.within(stroke.low_x - 5, stroke.low_y, stroke.high_x + 5, y)
    level = [box for box in near if abs(box.axis - y) < 0.2 * box.size]
    before = [box for box in level if box.right < x + 0.5]
    after = [box for box in level if box.left > x - 0.5]
    if not (before and after) or len(before) + len(after) != len(level):  # or it cancels a glyph
        return False
    left = max(before, key=lambda box: box.right)
    place = stroke.low_x, stroke.high_x, left.baseline, left.size, stroke.low_y, stroke.high_y
    boxes.replace([], PlacedText("/" + AMBIGUOUS, *place, is_math=True))
    return True


def join_at_slashes(boxes: Boxes) -> None:
    """Word sets a fraction slash as a glyph. Between level operands it stays a slash."""
    for slash in [box for box in boxes.remaining() if box.text == "⁄"]:
        _join((slash.left + slash.right) / 2, slash.axis, 1.9 * slash.size, boxes, [slash])


def _join(x: float, y: float, rise: float, boxes: Boxes, slash: list[PlacedText]) -> bool:
    def rows(left: float, bottom: float, right: float, top: float) -> list[Row]:
        """Those with their baselines in this area, and their scripts."""
        near = boxes.within(left, bottom - rise / 4, right, top + rise / 4)
        inside = [
            box
            for box in near
            if left < (box.left + box.right) / 2 < right
            and box not in slash
            and not _is_stop(box, near)
        ]
        size = max((box.size for box in inside if bottom < box.baseline < top), default=0)
        parts = (box for box in inside if bottom < box.baseline < top or box.size < 0.8 * size)
        found = rows_of(parts, lambda start, end, _: end - start > rise / 4)
        return [row for row in found if bottom < row.baseline < top]

    uppers = rows(x - _LONGEST_PART, y - rise / 20, x, y + rise / 2)
    uppers = [row for row in uppers if x - row.right < rise / 3]
    lowers = rows(x, y - 0.6 * rise, x + _LONGEST_PART, y - rise / 4)
    lowers = [row for row in lowers if row.left - x < rise / 3]
    if len(uppers) != 1 or len(lowers) != 1:
        return False
    above, below = uppers[0], lowers[0]
    size = max(above.size, below.size)
    if "=" in written(above) + written(below):
        return False
    # The middle of the line need not be at the height of the signs round it.
    before = boxes.within(above.left - size, y - 1.1 * size, above.left, y + 0.1 * size)
    level = max((b for b in before if b not in above.boxes), key=lambda b: b.size, default=None)
    baseline = y - AXIS * size
    if level and level.kind is Kind.GLYPH and 1.3 * size > level.size >= size:
        baseline, size = level.baseline, level.size
    whole = fraction_of(above, below, (above.left, below.right), baseline, size)
    boxes.replace([*above.boxes, *below.boxes, *slash], whole)
    return True


def _is_stop(box: PlacedText, near: list[PlacedText]) -> bool:
    """The sentence's own stop or comma, which has no other glyph on its baseline."""
    return box.text in ".,;" and not any(
        other is not box and abs(other.baseline - box.baseline) < 0.02 * box.size for other in near
    )
