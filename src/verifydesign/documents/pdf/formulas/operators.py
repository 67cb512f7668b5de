"""Sums, products and integrals, joined with their limits.

The side of an equation that holds one cannot be worked out, but the other sides can.
"""

import re
from dataclasses import replace

from verifydesign.documents.equations.layout import summed
from verifydesign.documents.pdf.formulas.rows import Row, rows_of
from verifydesign.documents.pdf.formulas.writing import written
from verifydesign.documents.pdf.shapes import SMALL_TYPE, Boxes, Kind, PlacedText
from verifydesign.notation.lexing import marks

_OPERATORS = frozenset("∑∏∫∬∭∮")
_FIRST_INDEX = re.compile("[a-z] ?= ?[01]")
_LONGEST_LIMIT = 10  # glyphs


def join_limits(boxes: Boxes) -> None:
    """Put one sign in the place of each operator and its limits. A bare `∑` stays."""
    for drawn in [box for box in boxes.remaining() if box.text in _OPERATORS or box.text == "Σ"]:
        sign = _in_type_of_line(drawn, boxes)
        if sign in boxes.taken:
            continue
        rows = _limits(sign, boxes) if sign.text in _OPERATORS else []
        limits = [box for row in rows or _full_size_limits(sign, boxes) for box in row.boxes]
        if sign.text in "∑Σ" and not limits:
            continue
        parts = [sign, *limits]
        left, right = min(box.left for box in parts), max(box.right for box in parts)
        bottom, top = min(box.bottom for box in parts), max(box.top for box in parts)
        place = left, right, sign.baseline, sign.size, bottom, top
        text = summed("") if sign.text in "∑Σ" else marks.OPAQUE
        boxes.replace(parts, PlacedText(text, *place, Kind.BRACKET, is_math=True))


def _in_type_of_line(sign: PlacedText, boxes: Boxes) -> PlacedText:
    """Equation Editor sets the sign lower and larger, so that its term would pass for a power."""
    size, low = sign.size, sign.baseline
    beside = boxes.within(sign.right, low + 0.05 * size, sign.right + 0.4 * size, low + 0.27 * size)
    term = next((box for box in beside if 0.55 * size < box.size < 0.8 * size), None)
    if term is None or sign.kind is not Kind.GLYPH:
        return sign
    level = replace(sign, text=sign.text.replace("Σ", "∑"), size=term.size, baseline=term.baseline)
    boxes.replace([sign], level)
    return level


def _limits(sign: PlacedText, boxes: Boxes) -> list[Row]:
    size = sign.size
    near = boxes.within(
        sign.left - 3 * size, sign.bottom - 1.2 * size, sign.right + 3 * size, sign.top + 0.8 * size
    )
    boxes.work.spend(len(near) ** 2)
    # LibreOffice sets the sign in larger type than its line.
    text_size = max((box.size for box in near if box.text not in _OPERATORS), default=size)
    largest = SMALL_TYPE * min(size, text_size)
    bases = [box for box in near if box.size >= largest and box is not sign]
    small = (box for box in near if box.size < largest)
    return [
        row
        for row in rows_of(small, lambda start, end, _: end - start > 0.3 * size)
        if len(row.boxes) <= _LONGEST_LIMIT
        and _stands_at(row, sign)
        and not any(_is_script(row, base) for base in bases)
    ]


def _full_size_limits(sign: PlacedText, boxes: Boxes) -> list[Row]:
    """In the type of their line, limits are told by an `i=1` right under the sign."""
    size, middle = sign.size, (sign.left + sign.right) / 2

    def centred(lowest: float, highest: float) -> list[Row]:
        low, high = (sign.baseline + shift * size for shift in (lowest, highest))
        rows = rows_of(boxes.within(middle - 1.5 * size, low, middle + 1.5 * size, high))
        return [row for row in rows if abs(row.left + row.right - 2 * middle) < 0.4 * size]

    under = [
        row for row in centred(-1.3, -0.7) if _FIRST_INDEX.fullmatch(marks.unmarked(written(row)))
    ]
    return under and under + [row for row in centred(0.7, 1.3) if len(row.boxes) < 3]


def _stands_at(row: Row, sign: PlacedText) -> bool:
    """Centred over or under the sign, or at its right side."""
    size = sign.size
    if abs(row.left + row.right - sign.left - sign.right) < 0.5 * size:
        return abs(row.anchor.axis - sign.axis) > 0.5 * size
    reach = max(sign.top - sign.bottom, 2 * size) / 2 + 0.2 * size
    is_beside = sign.left < row.left < sign.right + 0.55 * size
    return is_beside and 0.15 * size < abs(row.anchor.axis - sign.axis) < reach


def _is_script(row: Row, base: PlacedText) -> bool:
    if any(box.text == "=" for box in row.bases):
        return False
    shift = (row.baseline - base.baseline) / base.size
    return abs(row.left - base.right) < 0.25 * base.size and -0.4 < shift < 0.6
