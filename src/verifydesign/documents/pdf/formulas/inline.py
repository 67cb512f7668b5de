"""Equation objects that have lost their baseline, and stand on that of the text like pictures."""

import re
from itertools import pairwise

from verifydesign.documents.pdf.formulas.rows import Row
from verifydesign.documents.pdf.formulas.writing import written
from verifydesign.documents.pdf.shapes import PlacedText
from verifydesign.notation.lexing import marks

_ENDS_IN_WORD = re.compile(r"[^\W\d_]{2},? $")
_BEGINS_WITH_WORD = re.compile(r"[^\W\d_]+(?:[ .,;/·]|$)")
_NEAR_ROWS = 12


def put_into_gaps(rows: list[Row]) -> None:
    """Move each short object into the gap that a line of words has left for it."""
    rows.sort(key=lambda row: row.baseline)
    moved = set()
    for at, text in enumerate(rows):
        if text in moved or sum(box.text.isalpha() and not box.is_math for box in text.bases) < 6:
            continue
        for formula in rows[at + 1 : at + _NEAR_ROWS]:
            is_raised = formula.baseline - text.baseline > 0.15 * text.size
            if formula in moved or not (is_raised and _stands_on(formula, text)):
                continue
            if (place := _gap_for(formula, text)) is not None:
                box = formula.left, formula.right, text.baseline, text.size
                heights = formula.bottom, formula.top
                text.bases.insert(place, PlacedText(written(formula), *box, *heights, is_math=True))
                text.doubt(formula.doubt_ends)
                moved.add(formula)
    rows[:] = [row for row in rows if row not in moved]


def _gap_for(formula: Row, text: Row) -> int | None:
    """Between words, so that a stray power or numerator is never taken for a factor."""
    for at, (before, after) in enumerate(pairwise(text.bases), 1):
        if before.right - 1 < formula.left and formula.right < after.left + 1:
            is_between_words = not any(x.is_math or x.text.isdigit() for x in (before, after))
            return at if is_between_words and formula.bases[0].text[0].isalpha() else None
    return None


def _stands_on(formula: Row, text: Row) -> bool:
    is_formula = any(box.is_math or box.is_italic for box in formula.bases)
    return is_formula and -0.3 < (formula.bottom - text.baseline) / text.size < 0.7


def joins_line(first: Row, second: Row) -> bool:
    """Whether one row is an object before or after the other. If so, both are put on one line."""
    formula, text = (first, second) if first.baseline > second.baseline else (second, first)
    if not _stands_on(formula, text) or len(formula.boxes) < 2:
        return False
    words = "".join(box.text + " " * box.space_follows for box in text.bases)
    if text is first:
        fits = words.rstrip()[-1] in "=≈≤≥:–—" or bool(_ENDS_IN_WORD.search(words))
    else:
        has_result = formula.bases[-1].text[-1] in "0123456789.,;" + marks.CLOSE
        fits = words[0] in "=≈≤≥,.;–—" or bool(has_result and _BEGINS_WITH_WORD.match(words))
    is_typed = not (text.bases[-1] if text is first else text.bases[0]).is_italic
    if not (fits and is_typed and text.size > 0.75 * formula.size):
        return False
    formula.line = text.baseline
    return True
