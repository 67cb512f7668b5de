"""A row written in the linear notation, with the spaces that its gaps stand for."""

import re
from itertools import pairwise, takewhile

from verifydesign.base import limits
from verifydesign.documents.pdf.formulas.rows import Row, rows_of
from verifydesign.documents.pdf.shapes import AMBIGUOUS, SEAM, Kind, PlacedText, Span
from verifydesign.notation.lexing import marks

_DECIMALS = re.compile("[0-9][.,][0-9]+$")


def written(row: Row, depth: int = 0) -> str:
    """The row's text. If a script cannot be placed, the row is marked as unsure."""
    parts: list[str] = []
    previous, right = None, row.left
    for at, base in enumerate(row.bases):
        if previous:
            space = _space(previous, base, base.left - right, previous in row.scripts)
            parts.append(_between_digits(row, at, space))
            if base.begins_object and not previous.space_follows:
                parts.append(SEAM)
            elif _may_begin_formula(row, at, base.left - right):
                parts.append(marks.OPAQUE)
            if _collide(previous, base):
                row.doubt(base.right)
        is_text = not (base.is_math or base.is_italic) and base.text.isalpha()
        parts.append(marks.UPRIGHT.join(["", *base.text]) if is_text else base.text)
        previous, right = base, max(right, base.right)
        if script := row.scripts.get(base):
            right = max(right, *(box.right for box in script))
            parts.append(_scripts(row, base, script, depth))
    return "".join(parts)


def fraction_of(above: Row, below: Row, span: Span, baseline: float, size: float) -> PlacedText:
    """One box for a numerator and its denominator."""
    text = marks.fraction(written(above), written(below))
    place = *span, baseline, size, below.bottom, above.top
    is_unsure = above.is_unsure or below.is_unsure
    return PlacedText(text, *place, Kind.FRACTION, is_math=True, is_unsure=is_unsure)


def wide_gaps(row: Row) -> tuple[Span, ...]:
    """The two ends of each space in the row that is written as a wide one."""
    gaps, right = [], row.left
    for before, after in pairwise(row.bases):
        right = max(right, before.right, *(box.right for box in row.scripts.get(before, ())))
        if _space(before, after, after.left - right, before in row.scripts) == marks.GAP:
            gaps.append((right, after.left))
    return tuple(gaps)


def _between_digits(row: Row, at: int, space: str) -> str:
    """What a thin gap stands for, or else the `space` as it is.

    LibreOffice leaves one before a digit that was typed later, as in `0.14 6`. It leaves the same
    where it has lost a product sign.
    """
    before, digit = row.bases[at - 1], row.bases[at]
    if not (digit.text.isdigit() and 0.1 < (digit.left - before.right) / digit.size < 0.22):
        return space
    if not before.text.isdigit() or before.space_follows or before in row.scripts:
        return space
    following = list(takewhile(lambda box: box.text in "0123456789.,", row.bases[at : at + 12]))
    later = "".join(box.text for box in following).rstrip(".,")
    is_decimal = _DECIMALS.search("".join(box.text for box in row.bases[max(at - 9, 0) : at]))
    if any(box in row.scripts for box in following):
        return " " if later == "10" else space + AMBIGUOUS
    if len(re.split("[.,]", later)[0]) == 3:
        return space  # thousands
    is_one_digit = len(later) == 1 or (
        following[1].text.isdigit() and following[1].left - digit.right > 0.1 * digit.size
    )
    return "" if is_one_digit else space * bool(is_decimal) + AMBIGUOUS


def _may_begin_formula(row: Row, at: int, gap: float) -> bool:
    """After a symbol that follows a word, a word's space may part two formulas or two factors."""
    if at < 2 or not 0.3 < gap / row.size < 0.9:
        return False
    word, symbol, operand = row.bases[at - 2 : at + 1]
    is_word = word.text.isalpha() and not (word.is_math or word.is_italic)
    is_operand = operand.is_math and (operand.text.isalpha() or operand.text[0] == marks.ROOT)
    is_apart = symbol.left - word.right > 0.25 * row.size
    return is_word and is_apart and symbol.is_math and symbol.text.isalpha() and is_operand


def _collide(first: PlacedText, second: PlacedText) -> bool:
    """Whether one is printed over the other, as a correction or a stroke through a sign is."""
    narrower = min(first.right - first.left, second.right - second.left)
    overlap = min(first.right, second.right) - second.left
    is_plain = first.kind is second.kind is Kind.GLYPH
    is_letter = first.text.isalpha() or second.text.isalpha()
    return is_plain and not is_letter and overlap > max(0.8 * narrower, 0.3 * first.size)


def _scripts(row: Row, base: PlacedText, script: list[PlacedText], depth: int) -> str:
    if depth > limits.NESTING:
        row.doubt()
        return marks.OPAQUE
    if any(box.text == "=" and box.size > 0.75 * row.size for box in script):
        row.doubt()  # a whole equation is no script, however it is placed
    if base.text.isdigit() and all(
        box.text in ".,;:" and box.baseline < base.baseline for box in script
    ):
        return "".join(box.text for box in script)  # typed after an equation that stands high
    level = base.baseline if base.kind is Kind.GLYPH else row.baseline
    text = ""
    for mark, is_raised in ((marks.subscript, False), (marks.superscript, True)):
        if parts := rows_of(box for box in script if (box.baseline > level) == is_raised):
            text += mark("".join(written(part, depth + 1) for part in parts))
            if is_raised and (len(parts) > 1 or parts[0].is_unsure):
                row.doubt(max(part.right for part in parts))
    return text


def _ends_operand(box: PlacedText) -> bool:
    return box.kind is Kind.FRACTION or (box.is_italic and box.text.isalpha())


def _space(before: PlacedText, after: PlacedText, points: float, after_script: bool) -> str:
    gap = points / max(before.size, after.size)
    if gap < 0.12:
        return " " if before.space_follows and gap > 0.08 else ""
    if before.text == marks.OPAQUE and before.kind is Kind.BRACKET:
        return " "  # an integral is not parted from its integrand
    if gap > (1.6 if before.space_follows else 0.9):
        return marks.GAP
    if gap > 0.65 and after.text.isdigit() and not before.space_follows and _ends_operand(before):
        return " ∼ "  # LibreOffice prints a tilde as a blank
    if before.space_follows or after_script:
        return " "
    if before.text in "Δ∆" and after.text[0].isalpha() and gap < 0.3:
        return ""  # `Δv` is one symbol
    # TeX leaves room after a slanted letter and after a decimal comma.
    if before.text.isdigit() and after.text.isdigit():
        return "" if gap < 0.155 else " "  # less than a thin space
    is_slanted = before.text.isalpha() and (before.is_italic or before.text >= "\U0001d400")
    if is_slanted and after.text.isalpha() and not (after.is_italic or after.is_math):
        return " " if gap > 0.14 else ""  # before the name of a function
    if is_slanted and gap < 0.33 and (before.text == "f" or after.text.isdigit()):
        return ""  # LibreOffice leaves room in `f1`
    is_tight = is_slanted or before.text in ",." or after.text in ",."
    return "" if is_tight and gap < 0.24 else " "
