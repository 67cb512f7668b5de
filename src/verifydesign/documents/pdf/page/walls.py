"""The rules of tables, told from those that are parts of formulas."""

from bisect import bisect_left, bisect_right

from verifydesign.documents.pdf.shapes import (
    AXIS,
    TALLEST_EQUATION,
    Boxes,
    DrawnPage,
    Kind,
    PlacedText,
    RuledLine,
)


class Walls:
    """The vertical rules of a page's tables. The other vertical rules join `boxes` as signs."""

    def __init__(self, page: DrawnPage, boxes: Boxes) -> None:
        self.rules = _walls(page, boxes)
        self.places = [wall.at for wall in self.rules]

    def divide(self, left: float, right: float, height: float) -> bool:
        """Whether one stands between these two places, at this height."""
        between = self.rules[bisect_left(self.places, left) : bisect_right(self.places, right)]
        return any(wall.start <= height <= wall.end for wall in between)

    def hold(self, rule: RuledLine) -> bool:
        """Whether a horizontal rule goes from one wall to another, as a border does."""
        return all(
            any(self.divide(end - 1.2, end + 1.2, rule.at + step) for step in (-1.5, 1.5))
            for end in (rule.start, rule.end)
        )


def without_outlines(rules: list[RuledLine]) -> list[RuledLine]:
    """One rule for the two edges of a thick one, as MathType outlines the bar of a root."""
    kept: list[RuledLine] = []
    for rule in rules:
        if not any(
            max(abs(a - b) for a, b in zip(rule, other, strict=True)) < 1.3 for other in kept[-8:]
        ):
            kept.append(rule)
    return kept


def _walls(page: DrawnPage, boxes: Boxes) -> list[RuledLine]:
    heights = [rule.at for rule in page.horizontals]
    walls = []
    for upright in page.verticals:
        x, bottom, top = upright
        met = [
            (rule, abs(rule.at - end))
            for end in (bottom, top)
            for rule in page.horizontals[
                bisect_left(heights, end - 2) : bisect_right(heights, end + 2)
            ]
            if rule.start - 2 < x < rule.end + 2
        ]
        long = [(rule, gap) for rule, gap in met if rule.end - rule.start > 8]
        # The bar of an absolute value comes near a fraction's bar or a root's, but never touches.
        is_joined = any(gap < 0.8 for _, gap in long) or len({r.at for r, _ in long}) > 1
        if top - bottom > TALLEST_EQUATION or is_joined:
            walls.append(upright)
        elif top - bottom > 6:
            size = min(top - bottom, 12)
            place = x - 0.5, x + 0.5, (bottom + top) / 2 - AXIS * size, size, bottom, top
            # With ticks at its ends it is a square bracket, most often of a matrix.
            boxes.replace([], PlacedText("|", *place, Kind.BRACKET, is_unsure=met != long))
    return walls
