"""What stands over, under and beside a horizontal rule."""

from verifydesign.documents.pdf.formulas.rows import Row, rows_of
from verifydesign.documents.pdf.shapes import (
    Boxes,
    PlacedText,
    RuledLine,
)

REACH = 60  # points above and below a bar in which its parts are sought


def nearest_row(bar: RuledLine, boxes: Boxes, *, above: bool) -> Row | None:
    """The row that is close above or below the bar, as far as the bar reaches."""
    low, high = (bar.at, bar.at + REACH) if above else (bar.at - REACH, bar.at)
    near = boxes.within(bar.start, low, bar.end, high)
    inside = [box for box in near if is_inside(box, bar) and not _is_next_to(box, bar)]

    def distance(part: PlacedText | Row) -> float:
        return part.bottom - bar.at if above else bar.at - part.top

    if not inside:
        return None
    nearest = min(inside, key=distance)
    if distance(nearest) > max(1.1 * nearest.size, 9):
        return None
    boxes.work.spend(20 * len(inside))
    far = abs(nearest.baseline - bar.at) + 3 * max(nearest.size, 12)
    rows = rows_of(box for box in inside if abs(box.baseline - bar.at) < far)
    return next(row for row in rows if nearest in row.boxes)


def has_neighbour(bar: RuledLine, boxes: Boxes) -> bool:
    """Whether a sign beside the bar is on its level, as beside a fraction."""
    beside = boxes.within(bar.start - 12, bar.at - 6, bar.end + 12, bar.at)
    return any(
        abs(box.axis - bar.at) < 0.12 * box.size and not is_inside(box, bar) for box in beside
    )


def is_inside(box: PlacedText, bar: RuledLine) -> bool:
    """Whether its middle is between the bar's ends."""
    return bar.start - 0.3 < (box.left + box.right) / 2 < bar.end + 0.3


def _is_next_to(box: PlacedText, bar: RuledLine) -> bool:
    """A sign with wide margins, such as LibreOffice's dot, may reach over the end of a bar."""
    overhangs = box.left < bar.start or box.right > bar.end
    return overhangs and abs(box.axis - bar.at) < 0.12 * box.size and not box.text.isalnum()
