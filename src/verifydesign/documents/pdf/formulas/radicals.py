"""Roots: a sign that is a glyph or is drawn with lines, its bar, and what stands under it."""

from verifydesign.documents.pdf.formulas.near_bars import REACH, nearest_row
from verifydesign.documents.pdf.formulas.rows import rows_of
from verifydesign.documents.pdf.formulas.writing import written
from verifydesign.documents.pdf.shapes import (
    AXIS,
    SMALL_TYPE,
    Boxes,
    Kind,
    PlacedText,
    RuledLine,
    Stroke,
)
from verifydesign.notation.lexing import marks


def roofs(
    bars: list[RuledLine], boxes: Boxes, strokes: list[Stroke]
) -> dict[RuledLine, PlacedText]:
    """The bar of each radical sign."""
    found: dict[PlacedText, RuledLine] = {}
    for bar in sorted(bars):
        # A fraction's bar may also begin at the sign: under the root, or in the line above.
        sign = _radical_sign(bar, boxes, strokes)
        if sign and (sign not in found or found[sign].at < sign.top - 0.1 * sign.size):
            found[sign] = bar
    return {bar: sign for sign, bar in found.items()}


def _radical_sign(bar: RuledLine, boxes: Boxes, strokes: list[Stroke]) -> PlacedText | None:
    signs = [
        box
        for box in boxes.within(bar.start - 4, bar.at - REACH, bar.start + 1, bar.at + 3)
        if box.text == "√"
        and abs(box.right - bar.start) < 0.25 * box.size
        and box.baseline - 0.2 * box.size < bar.at
        and bar.at < box.top + (2.4 if box.kind is Kind.GLYPH else 0.6) * box.size
    ]
    if signs:
        return max(signs, key=lambda box: box.baseline)
    for stroke in strokes:
        rise, run = stroke.high_y - stroke.low_y, stroke.high_x - stroke.low_x
        meets = abs(stroke.high_x - bar.start) < 1.5 and abs(stroke.high_y - bar.at) < 1.2
        if meets and rise > 4 and 0 < run < 0.7 * rise:
            hook = [
                other
                for other in strokes
                if stroke.low_x - 9 < min(other.low_x, other.high_x)
                and max(other.low_x, other.high_x) < bar.start + 1.5
                and stroke.low_y - 1.5 < other.low_y <= other.high_y < bar.at + 1.5
            ]
            strokes[:] = [other for other in strokes if other not in hook]
            left = min(min(other.low_x, other.high_x) for other in [stroke, *hook])
            return PlacedText(
                "√", left, bar.start, stroke.low_y, min(rise, 12), stroke.low_y, bar.at
            )
    return None


def join_radical(bar: RuledLine, sign: PlacedText, boxes: Boxes) -> bool:
    """Put one box in the place of a root's parts. Returns whether the bar was used up."""
    radicand = nearest_row(bar, boxes, above=False)
    if radicand is None or sign in boxes.taken:
        boxes.replace([sign], _unsure(sign))
        return False
    size, baseline = radicand.size, radicand.baseline
    if radicand.anchor.kind is Kind.FRACTION and sign.size > size:
        size, baseline = sign.size, radicand.anchor.axis - AXIS * sign.size
    corner = boxes.within(sign.left - size, baseline + 0.15 * size, sign.right, bar.at)
    small = [box for box in corner if box.size < SMALL_TYPE * size and box is not sign]
    words = rows_of(small, lambda start, end, _: end - start > 0.12 * size)
    degrees = [row for row in words if row.right > sign.left + 0.12 * size and row.left < bar.start]
    parts = [*degrees, radicand]
    text = marks.root("".join(map(written, degrees)), written(radicand))
    left = min(sign.left, *(part.left for part in parts))
    whole = PlacedText(
        text, left, bar.end, baseline, size, radicand.bottom, bar.at + 0.5, is_math=True
    )
    whole.kind = Kind.GLYPH if radicand.anchor.kind is Kind.GLYPH else Kind.FRACTION
    is_short = bar.end - radicand.right > 1.5 * size or radicand.left - bar.start > 1.5 * size
    is_odd = len(degrees) > 1 or any(len(row.bases) > 4 for row in degrees)
    is_apart = radicand.bottom > sign.top
    whole.is_unsure = is_short or is_odd or is_apart or any(part.is_unsure for part in parts)
    boxes.replace([sign, *(box for part in parts for box in part.boxes)], whole)
    return True


def _unsure(box: PlacedText) -> PlacedText:
    place = box.left, box.right, box.baseline, box.size, box.bottom, box.top
    return PlacedText(marks.OPAQUE, *place, Kind.BRACKET, is_unsure=True)
