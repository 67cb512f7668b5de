"""One page's drawing to its rows, with those marked that cannot be trusted."""

import math
import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace

from verifydesign.documents.pdf import limits
from verifydesign.documents.pdf.drawn.recorder import TALLEST_EQUATION
from verifydesign.documents.pdf.formulas import bars
from verifydesign.documents.pdf.formulas.doubts import doubt_beside, doubt_strays
from verifydesign.documents.pdf.formulas.glyphs import whole_signs
from verifydesign.documents.pdf.formulas.inline import put_into_gaps
from verifydesign.documents.pdf.formulas.operators import join_limits
from verifydesign.documents.pdf.formulas.rows import Row, rows_of
from verifydesign.documents.pdf.formulas.writing import wide_gaps, written
from verifydesign.documents.pdf.frames import gutter_between, remove_frame
from verifydesign.documents.pdf.shapes import (
    AMBIGUOUS,
    AXIS,
    DOUBT_ENDS,
    Area,
    Boxes,
    DrawnPage,
    Kind,
    PlacedText,
    RuledLine,
    joined_rules,
)
from verifydesign.notation.lexing import marks

# LibreOffice moves the minus before a fraction onto the first of its numerator's terms.
_GROUP = f"{marks.OPEN}[^{marks.OPEN}{marks.CLOSE}]*{marks.CLOSE}"
_MINUS_IN_NUMERATOR = re.compile(
    f"{marks.FRACTION}{marks.OPEN}−(?=(?:[^{marks.OPEN}{marks.CLOSE}()]|{_GROUP}|\\([^()]*\\)){{1,99}}?[−+])"
)
_WAVE = 3.2  # points; the strokes of a wavy underline are no higher


@dataclass(slots=True)
class Fragment:
    """A stretch of a printed line, up to a wide gap or a wall."""

    text: str
    area: Area
    baseline: float
    size: float
    is_math: bool
    is_bold: bool
    is_unsure: bool
    is_item: bool  # of a list with bullets
    gaps: tuple[tuple[float, float], ...] = ()  # the two ends of each wide space within it

    def parted(self) -> list["Fragment"]:
        """Its stretches between wide spaces."""
        texts = self.text.split(marks.GAP)
        if len(texts) != len(self.gaps) + 1:  # one is within a fraction or a script
            return [self]
        ends = [self.area.left, *(end for gap in self.gaps for end in gap), self.area.right]
        return [
            replace(self, text=text, area=self.area._replace(left=left, right=right), gaps=())
            for text, left, right in zip(texts, ends[::2], ends[1::2], strict=True)
        ]


@dataclass(slots=True)
class Page:
    """A page's text, and the rules and the gutter that divide it."""

    number: int
    width: float
    height: float
    fragments: list[Fragment]
    horizontals: list[RuledLine]
    verticals: list[RuledLine]
    gutter: float | None  # between two columns
    unread: int  # formulas that are pictures or outlines
    is_crowded: bool = False  # so that all or part of it was passed over


def read_page(drawing: DrawnPage, number: int, allowance: limits.Allowance) -> Page:
    """Put a page's formulas together and gather its rows; too crowded a page is left unread."""
    work = limits.Allowance(limits.PAGE_COMPARISONS)
    try:
        page = _typeset_page(drawing, number, work)
    except limits.OverLimitError:
        page = Page(number, drawing.width, drawing.height, [], [], [], None, drawing.unread + 1)
        page.is_crowded = True
    page.is_crowded |= drawing.is_crowded
    allowance.spend(limits.PAGE_COMPARISONS - max(work.left, 0))
    return page


def _typeset_page(drawing: DrawnPage, number: int, work: limits.Allowance) -> Page:
    drawing.horizontals = _single(joined_rules(drawing.horizontals, apart=0.55, gap=0.3))
    drawing.verticals = joined_rules(drawing.verticals, apart=0.9, gap=1.5)
    remove_frame(drawing)
    boxes = whole_signs(drawing.glyphs, work)
    join_limits(boxes)
    rules = len(drawing.horizontals) + len(drawing.verticals)
    if rules > limits.PAGE_RULES:
        raise limits.OverLimitError
    walls = _walls(drawing, boxes)
    wall_places = [wall.at for wall in walls]

    def divides(left: float, right: float, height: float) -> bool:
        between = walls[bisect_left(wall_places, left) : bisect_right(wall_places, right)]
        return any(wall.start <= height <= wall.end for wall in between)

    borders = {
        rule
        for rule in drawing.horizontals
        if all(
            any(divides(end - 1.2, end + 1.2, rule.at + step) for step in (-1.5, 1.5))
            for end in (rule.start, rule.end)
        )
    }
    strokes = drawing.strokes
    loose = bars.build(
        boxes, [rule for rule in drawing.horizontals if rule not in borders], strokes
    )
    remaining = boxes.remaining()
    gutter = gutter_between(remaining)

    def divides_columns(left: float, right: float, height: float) -> bool:
        is_gutter = gutter is not None and left < gutter - 3 and right > gutter + 3
        return is_gutter or divides(left, right, height)

    rows = rows_of(remaining, divides_columns)
    if len(rows) > limits.PAGE_RULES:
        raise limits.OverLimitError
    work.spend(len(rows) * (rules + len(strokes) + len(drawing.outlines) + len(drawing.pictures)))
    put_into_gaps(rows)
    doubt_strays(rows, divides_columns)
    pictures = [area for area in drawing.pictures if area.top - area.bottom <= TALLEST_EQUATION]
    slants = [Area(min(a, c), low, max(a, c), high) for a, low, c, high in strokes]
    blots = [*drawing.outlines, *(a for a in slants if _WAVE < a.top - a.bottom < TALLEST_EQUATION)]
    doubt_beside(rows, blots, pictures, loose)
    rows = [row for row in rows if row.right > 0 and row.left < drawing.width]
    for row in () if drawing.keeps_overhang else rows:  # it may have lost its end
        if row.right > drawing.width - 0.6 * row.size or row.left < 0.6 * row.size:
            row.doubt()
    fragments = [_fragment(row) for row in rows]
    for fragment in fragments if drawing.is_from_libreoffice else ():
        fragment.text = _MINUS_IN_NUMERATOR.sub(rf"\g<0>{AMBIGUOUS}", fragment.text)
    unread = [*_formulas_among(pictures), *_formulas_among_outlines(drawing.outlines)]
    fragments += [_stand_in(area) for area in unread]
    borders.update(rule for rule in loose if rule.end - rule.start > 30)
    return Page(
        number,
        drawing.width,
        drawing.height,
        fragments,
        sorted(borders),
        walls,
        gutter,
        drawing.unread + len(unread),
    )


def _single(rules: list[RuledLine]) -> list[RuledLine]:
    """One rule for the two edges of a thick one, as MathType outlines the bar of a root."""
    kept: list[RuledLine] = []
    for rule in rules:
        if not any(
            max(abs(a - b) for a, b in zip(rule, other, strict=True)) < 1.3 for other in kept[-8:]
        ):
            kept.append(rule)
    return kept


def _walls(page: DrawnPage, boxes: Boxes) -> list[RuledLine]:
    """The vertical rules of tables. The others are signs, which join `boxes`."""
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


def _fragment(row: Row) -> Fragment:
    is_item = _remove_bullet(row)
    text = written(row)
    is_unsure = row.is_unsure
    if is_unsure and (sign := _sign_beyond_doubt(row)):
        sign.text = DOUBT_ENDS + sign.text
        text, is_unsure = written(row), False
    area = Area(row.left, row.bottom, row.right, row.top)
    is_math, is_bold = any(b.is_math for b in row.bases), all(b.is_bold for b in row.bases)
    style = row.line or row.baseline, row.size, is_math, is_bold
    return Fragment(text, area, *style, is_unsure, is_item, wide_gaps(row))


def _sign_beyond_doubt(row: Row) -> PlacedText | None:
    """The first equals sign that is clear of all that was not understood, if a step follows it."""
    signs = [box for box in row.bases if box.text in ("=", "≈") and box.left > row.doubt_ends]
    return signs[0] if len(signs) > 1 else None


def _remove_bullet(row: Row) -> bool:
    """A bullet would be read as a product sign."""
    first, *rest = row.bases
    if not rest or first.kind is not Kind.GLYPH or first in row.scripts:
        return False
    gap, is_word = (rest[0].left - first.right) / row.size, rest[0].text[0].isalpha()
    if first.text in "-−–—" and gap > 0.42 and not is_word and first.size >= 0.9 * row.size:
        row.doubt()  # a minus, or the dash of a list
    is_apart = gap > (0.3 if is_word else 0.42)
    if not (is_apart and first.text in (marks.OPAQUE, "•", "●", "▪", "◦")):
        return False
    row.bases, first.is_unsure = rest, False
    if first.text == marks.OPAQUE and "=" not in written(row):
        row.doubt_ends = -math.inf
    return True


def _stand_in(area: Area) -> Fragment:
    """For a formula that cannot be read, so that no chain goes on across it."""
    baseline = (area.bottom + area.top) / 2 - 3
    return Fragment(marks.OPAQUE, area, baseline, 12, False, False, False, False)


def _formulas_among(pictures: list[Area]) -> list[Area]:
    """The pictures that are shaped like a line of text."""
    return [
        area
        for area in dict.fromkeys(pictures)
        if area.top - area.bottom > 8 and area.right - area.left > 1.3 * (area.top - area.bottom)
    ]


def _formulas_among_outlines(outlines: list[Area]) -> list[Area]:
    """The rows of five or more letter-sized shapes."""
    letters = [
        PlacedText("?", left, right, bottom, 12, bottom, top, Kind.BRACKET)
        for left, bottom, right, top in outlines[: limits.PAGE_RULES]
        if 4 < top - bottom < 16 and right - left < 16
    ]
    return [
        Area(row.left, row.bottom, row.right, row.top)
        for row in rows_of(letters)
        if len({round(box.right - box.left) for box in row.bases}) > 2 and len(row.bases) > 4
    ]
