"""One page's drawing to its rows, with those marked that cannot be trusted."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from verifydesign.documents.pdf import limits
from verifydesign.documents.pdf.formulas import bars
from verifydesign.documents.pdf.formulas.doubts import doubt_beside, doubt_strays
from verifydesign.documents.pdf.formulas.glyphs import whole_signs
from verifydesign.documents.pdf.formulas.inline import put_into_gaps
from verifydesign.documents.pdf.formulas.operators import join_limits
from verifydesign.documents.pdf.formulas.relations import join_relations
from verifydesign.documents.pdf.formulas.rows import Row, rows_of
from verifydesign.documents.pdf.page.fragments import Fragment, fragment_of, stand_in
from verifydesign.documents.pdf.page.frames import gutter_between, remove_frame
from verifydesign.documents.pdf.page.pictures import low_pictures, unread_formulas
from verifydesign.documents.pdf.page.walls import Walls, without_outlines
from verifydesign.documents.pdf.shapes import (
    AMBIGUOUS,
    TALLEST_EQUATION,
    Area,
    DrawnPage,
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
    drawing.horizontals = without_outlines(joined_rules(drawing.horizontals, apart=0.55, gap=0.3))
    drawing.verticals = joined_rules(drawing.verticals, apart=0.9, gap=1.5)
    remove_frame(drawing)
    boxes = whole_signs(drawing.glyphs, work)
    join_limits(boxes)
    join_relations(boxes)
    rules = len(drawing.horizontals) + len(drawing.verticals)
    if rules > limits.PAGE_RULES:
        raise limits.OverLimitError
    walls = Walls(drawing, boxes)
    borders = set(filter(walls.hold, drawing.horizontals))
    loose = bars.build(
        boxes, [rule for rule in drawing.horizontals if rule not in borders], drawing.strokes
    )
    remaining = boxes.remaining()
    gutter = gutter_between(remaining)

    def divides(left: float, right: float, height: float) -> bool:
        is_gutter = gutter is not None and left < gutter - 3 and right > gutter + 3
        return is_gutter or walls.divide(left, right, height)

    rows = rows_of(remaining, divides)
    if len(rows) > limits.PAGE_RULES:
        raise limits.OverLimitError
    shapes = len(drawing.strokes) + len(drawing.outlines) + len(drawing.pictures)
    work.spend(len(rows) * (rules + shapes))
    put_into_gaps(rows)
    doubt_strays(rows, divides)
    doubt_beside(rows, _blots(drawing), low_pictures(drawing), loose)
    unread = unread_formulas(drawing)
    borders.update(rule for rule in loose if rule.end - rule.start > 30)
    return Page(
        number,
        drawing.width,
        drawing.height,
        [*_fragments(rows, drawing), *map(stand_in, unread)],
        sorted(borders),
        walls.rules,
        gutter,
        drawing.unread + len(unread),
    )


def _blots(drawing: DrawnPage) -> list[Area]:
    """Shapes that may be signs, or may cancel them."""
    slants = (Area(min(a, c), low, max(a, c), high) for a, low, c, high in drawing.strokes)
    return [*drawing.outlines, *(a for a in slants if _WAVE < a.top - a.bottom < TALLEST_EQUATION)]


def _fragments(rows: list[Row], drawing: DrawnPage) -> Iterator[Fragment]:
    for row in rows:
        if row.right <= 0 or row.left >= drawing.width:
            continue
        is_at_edge = min(row.left, drawing.width - row.right) < 0.6 * row.size
        if is_at_edge and not drawing.keeps_overhang:
            row.doubt()  # it may have lost its end
        fragment = fragment_of(row)
        if drawing.is_from_libreoffice:
            fragment.text = _MINUS_IN_NUMERATOR.sub(rf"\g<0>{AMBIGUOUS}", fragment.text)
        yield fragment
