"""Fractions and radicals, put together from the innermost outwards.

A horizontal rule may also be an underline, a bar over a symbol or a table's border.
"""

from bisect import bisect_left

from verifydesign.documents.pdf.formulas.near_bars import has_neighbour, is_inside, nearest_row
from verifydesign.documents.pdf.formulas.radicals import join_radical, roofs
from verifydesign.documents.pdf.formulas.rows import Row
from verifydesign.documents.pdf.formulas.slanted import join_at_slashes, slanted_fraction
from verifydesign.documents.pdf.formulas.writing import fraction_of, wide_gaps, written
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

_TINY = 8.2  # points; such type is in a power or an inner fraction, and nobody underlines it
_NO_ROOM = 3.5  # points
_UNDERLINE = 0.17  # type sizes below the baseline; a numerator stands higher


def build(boxes: Boxes, bars: list[RuledLine], strokes: list[Stroke]) -> list[RuledLine]:
    """Replace the parts of each fraction and radical by one box, and return the other rules.

    `bars` is sorted. The strokes that draw a radical sign or a slanted fraction are taken out
    of `strokes`.
    """
    boxes.work.spend(len(bars) * (len(bars) + len(strokes)))
    signs = roofs(bars, boxes, strokes)

    angles = [(bar, stroke) for bar in bars for stroke in strokes if _is_angle_sign(bar, stroke)]
    for bar, stroke in angles:
        if stroke in strokes and _phase_angle(bar, stroke, boxes):
            strokes.remove(stroke)
            bars = [other for other in bars if other != bar]
    strokes[:] = [stroke for stroke in strokes if not slanted_fraction(stroke, boxes)]
    join_at_slashes(boxes)
    for bar in bars:
        _shrink_brackets(bar, boxes)

    def inner_first(bar: RuledLine) -> float:
        # Of two bars of one length, the main one has a neighbour on its own level.
        return bar.end - bar.start + (2 if bar in signs else 0.7 * has_neighbour(bar, boxes))

    bars = [bar for bar in bars if not _is_second_underline(bar, bars, boxes)]
    others = []
    for bar in sorted(bars, key=inner_first):
        sign = signs.get(bar)
        if not (join_radical(bar, sign, boxes) if sign else _fraction(bar, boxes, bars)):
            others.append(bar)
    for box in boxes.remaining():
        # A sign that is typed as a character has no bar; a large one must have.
        box.is_unsure |= box.text == "√" and (box.is_math or box.kind is not Kind.GLYPH)
    return others


def _is_second_underline(bar: RuledLine, bars: list[RuledLine], boxes: Boxes) -> bool:
    first = _twin_above(bar, bars)
    if first is None or has_neighbour(first, boxes):
        return False
    text = nearest_row(first, boxes, above=True)
    return bool(text and text.baseline - first.at < _UNDERLINE * text.size)


def _twin_above(bar: RuledLine, bars: list[RuledLine]) -> RuledLine | None:
    """A rule that covers this one, with no room for type between them."""
    low, high = (bisect_left(bars, (bar.at + rise,)) for rise in (0.1, _NO_ROOM))
    twins = (b for b in bars[low:high] if b.start < bar.start + 0.5 and b.end > bar.end - 0.5)
    return next(twins, None)


def _fraction(bar: RuledLine, boxes: Boxes, bars: list[RuledLine]) -> bool:
    """Whether the bar was used up, by a fraction or by the letter under it."""
    above, below = nearest_row(bar, boxes, above=True), nearest_row(bar, boxes, above=False)
    is_on_axis = has_neighbour(bar, boxes)
    if _twin_above(bar, bars):
        above = None  # it is a bar over a denominator or a radicand
    if above and above.baseline - bar.at < (
        0 if is_on_axis or above.size < _TINY else _UNDERLINE * above.size
    ):
        # A typed fraction has its denominator alone on the next line.
        if below and not _runs_on(below, bar, boxes, bars, 0.9) and _is_centred(below, bar):
            above.bases[0].is_unsure = below.bases[0].is_unsure = True
        return False
    if below and _is_overbar(below, bar, boxes):
        return _put_bar_over(below, bar)
    if below and not (above and _may_be_part(above, bar, boxes, bars)):
        return _put_bar_over(below, bar)
    if not (above and below and all(_may_be_part(r, bar, boxes, bars) for r in (above, below))):
        return False
    size = max(above.size, below.size)
    if not is_on_axis and (wide_gaps(above) or wide_gaps(below)):
        return False  # two rows of a table
    if bar.end - bar.start - max(row.right - row.left for row in (above, below)) > 2 * size:
        return False
    whole = fraction_of(above, below, (bar.start, bar.end), bar.at - AXIS * size, size)
    whole.has_neighbour = is_on_axis
    boxes.replace([*above.boxes, *below.boxes], whole)
    return True


def _is_angle_sign(bar: RuledLine, stroke: Stroke) -> bool:
    meets = abs(stroke.low_x - bar.start) < 0.6 and abs(stroke.low_y - bar.at) < 0.6
    return meets and stroke.low_x < stroke.high_x < bar.end and 5 < stroke.high_y - bar.at < 30


def _phase_angle(bar: RuledLine, stroke: Stroke, boxes: Boxes) -> bool:
    """Electrical engineers draw the sign of a phasor's angle on under the whole angle."""
    angle = nearest_row(bar, boxes, above=True)
    if angle is None or angle.baseline > stroke.high_y:
        return False
    text = written(angle)
    text = f"∠({text})" if any(sign in text for sign in "+-−/") else f"∠{text}"
    place = bar.start, bar.end, angle.baseline, angle.size, angle.bottom, angle.top
    boxes.replace(angle.boxes, PlacedText(text, *place, is_math=True, is_unsure=angle.is_unsure))
    return True


def _shrink_brackets(bar: RuledLine, boxes: Boxes) -> None:
    """In a power, TeX may put brackets of full size round a fraction in the smallest type."""
    near = boxes.within(bar.start - 3, bar.at - 8, bar.end + 3, bar.at + 4)
    pair = [b for b in near if b.kind is Kind.BRACKET and abs(b.axis - bar.at) < 0.1 * b.size]
    inside = max((box.size for box in near if is_inside(box, bar)), default=100)
    for bracket in pair if len(pair) == 2 else ():
        if inside < 0.55 * bracket.size and not is_inside(bracket, bar):
            bracket.size = inside
            bracket.baseline = bar.at - AXIS * inside


def _is_overbar(row: Row, bar: RuledLine, boxes: Boxes) -> bool:
    """Whether one letter under the bar is a subscript, or has one beyond the bar's end."""
    size, level = row.size, row.baseline
    if len(row.boxes) > 1 or not row.bases[0].text.isalpha() or bar.end > row.right + 0.2 * size:
        return False
    # A subscript under a power. A fraction's bar would stand higher beside the letter before it.
    before = boxes.within(bar.start - 0.2 * size, level, bar.start, bar.at)
    letters = (box for box in before if box.text.isalpha() and size < SMALL_TYPE * box.size)
    if any(bar.at - letter.baseline < 0.18 * letter.size for letter in letters):
        return True
    return not has_neighbour(bar, boxes) and any(
        box.size < SMALL_TYPE * size and box.left > row.right - 0.2 * size
        for box in boxes.within(bar.end, level - 0.35 * size, bar.end + 0.15 * size, level)
    )


def _put_bar_over(row: Row, bar: RuledLine) -> bool:
    """Whether it was a letter's bar, which in a subscript would seem to strike the line out."""
    fits = abs(row.left - bar.start) + abs(row.right - bar.end) < 0.6 * row.size
    if fits and bar.at - row.top < 0.35 * row.size:
        if any(box.text.isdigit() for box in row.bases):
            row.bases[0].is_unsure = True  # a recurring decimal, or a root whose sign was lost
        elif len(row.bases) == 1 and row.bases[0].text.isalpha():
            row.bases[0].text += marks.subscript("")
            return True
    return False


def _may_be_part(row: Row, bar: RuledLine, boxes: Boxes, bars: list[RuledLine]) -> bool:
    # Equation Editor's fractions are set flush left once LibreOffice has converted them.
    is_flush = abs(row.left - bar.start) < 0.2 * row.size and has_neighbour(bar, boxes)
    return (_is_centred(row, bar) or is_flush) and not _runs_on(row, bar, boxes, bars)


def _is_centred(row: Row, bar: RuledLine) -> bool:
    return abs((row.left - bar.start) - (bar.end - row.right)) < 1.3 * row.size


def _runs_on(
    row: Row, bar: RuledLine, boxes: Boxes, bars: list[RuledLine], gap: float = 0.45
) -> bool:
    """Whether the row is only a stretch of a longer line, which passes the bar by."""
    size, level = row.size, row.baseline
    left, right = row.left - gap * size, row.right + gap * size
    return any(
        box.kind is Kind.GLYPH
        and abs(box.size - size) < 0.1 * size
        and not is_inside(box, bar)
        and not any(abs(other.at - bar.at) < 1 and is_inside(box, other) for other in bars)
        for box in boxes.within(left, level - 0.02 * size, right, level + 0.02 * size)
    )
