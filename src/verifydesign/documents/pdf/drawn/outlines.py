"""Round brackets that are drawn as filled shapes, as WPS draws those of its equations."""

from collections.abc import Sequence

from pdfminer.utils import Point

from verifydesign.documents.pdf.shapes import (
    AXIS,
    TALLEST_EQUATION,
    USUAL_SIZE,
    Area,
    Kind,
    PlacedText,
)


def round_bracket(points: Sequence[Point], area: Area) -> PlacedText | None:
    """The bracket that a curved shape is: both tips on one side, and its middle on the other.

    >>> crescent = [(4, 0), (0, 4), (0, 6), (0, 8), (4, 12), (1, 8), (1, 6), (1, 4)]
    >>> round_bracket(crescent, Area(0, 0, 4, 12)).text
    '('
    """
    width, height = area.right - area.left, area.top - area.bottom
    if not 0 < 2.3 * width < height < TALLEST_EQUATION or height < 6:
        return None
    shares = [((x - area.left) / width, (y - area.bottom) / height) for x, y in points]
    tips = [x for x, y in shares if abs(y - 0.5) > 0.495]
    belly = [x for x, y in shares if abs(y - 0.5) < 0.2]
    if belly and min(tips) > 0.7 and max(belly) < 0.45:
        text = "("
    elif belly and max(tips) < 0.3 and min(belly) > 0.55:
        text = ")"
    else:
        return None
    size = min(height / 0.92, USUAL_SIZE)
    baseline = (area.bottom + area.top) / 2 - AXIS * size
    place = area.left, area.right, baseline, size, area.bottom, area.top
    return PlacedText(text, *place, Kind.BRACKET, is_math=True)
