"""Formulas that cannot be read, because they are pictures or outlines."""

from verifydesign.documents.pdf import limits
from verifydesign.documents.pdf.formulas.rows import rows_of
from verifydesign.documents.pdf.shapes import TALLEST_EQUATION, Area, DrawnPage, Kind, PlacedText


def unread_formulas(drawing: DrawnPage) -> list[Area]:
    """Where such formulas stand."""
    return [*_formulas_among(low_pictures(drawing)), *_formulas_among_outlines(drawing.outlines)]


def low_pictures(drawing: DrawnPage) -> list[Area]:
    """The pictures that are too low to be figures."""
    return [area for area in drawing.pictures if area.top - area.bottom <= TALLEST_EQUATION]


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
