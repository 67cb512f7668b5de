"""What is drawn through a clipping rectangle: an equation object, or the text of a table cell.

A formula that is too wide for its cell is cut off at the wall. But the file holds all of it, on top
of the next cell.
"""

from dataclasses import dataclass, field

from verifydesign.documents.pdf.shapes import Area, DrawnPage, RuledLine, Stroke

_SMALLEST_SCALE = 0.3


@dataclass(slots=True)
class Clipped:
    """What was drawn through one clipping rectangle, by its places in the page's lists."""

    glyphs: list[int] = field(default_factory=list)
    horizontals: list[int] = field(default_factory=list)
    verticals: list[int] = field(default_factory=list)
    strokes: list[int] = field(default_factory=list)

    def note(self, page: DrawnPage, since: tuple[int, ...]) -> None:
        """Add what the page has gained since it had these `counts`."""
        own = self.glyphs, self.horizontals, self.verticals, self.strokes
        for places, first, end in zip(own, since, counts(page), strict=True):
            places.extend(range(first, end))


def counts(page: DrawnPage) -> tuple[int, ...]:
    """How many shapes of each kind the page has."""
    return len(page.glyphs), len(page.horizontals), len(page.verticals), len(page.strokes)


def mark_equation(page: DrawnPage, clipped: Clipped) -> None:
    """Mark the first glyph in a window that holds an equation."""
    glyphs = [page.glyphs[at] for at in clipped.glyphs]
    if any(box.text == "=" for box in glyphs):
        min(glyphs, key=lambda box: box.left).begins_object = True


def shrink_to_fit(page: DrawnPage, window: Area, clipped: Clipped) -> None:
    """Set what overflows a window in smaller type, so that it stays within its own cell."""
    glyphs = [page.glyphs[at] for at in clipped.glyphs]
    if not glyphs or any(not window.bottom <= box.baseline <= window.top for box in glyphs):
        return
    left, right = min(box.left for box in glyphs), max(box.right for box in glyphs)
    overflows = (
        right - window.right > 0.4 * glyphs[0].size and window.left - 2 < left < window.right
    )
    if not overflows or (scale := (window.right - left) / (right - left)) < _SMALLEST_SCALE:
        return
    middle = (window.bottom + window.top) / 2

    def x(place: float) -> float:
        return left + (place - left) * scale

    def y(place: float) -> float:
        return middle + (place - middle) * scale

    for box in glyphs:
        box.left, box.right, box.size = x(box.left), x(box.right), box.size * scale
        box.baseline, box.bottom, box.top = y(box.baseline), y(box.bottom), y(box.top)
    for at in clipped.horizontals:
        level, start, end = page.horizontals[at]
        page.horizontals[at] = RuledLine(y(level), x(start), x(end))
    for at in clipped.verticals:
        place, start, end = page.verticals[at]
        page.verticals[at] = RuledLine(x(place), y(start), y(end))
    for at in clipped.strokes:
        low_x, low_y, high_x, high_y = page.strokes[at]
        page.strokes[at] = Stroke(x(low_x), y(low_y), x(high_x), y(high_y))
