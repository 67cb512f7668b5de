"""A fragment in the linear notation, with its formulas and its doubts marked."""

import re
from itertools import pairwise

from verifydesign.documents.pdf.page.fragments import Fragment
from verifydesign.documents.pdf.shapes import (
    AMBIGUOUS,
    DOUBT_ENDS,
)
from verifydesign.documents.pdf.text.misprints import (
    MISSING_GLYPH,
    mended_formula,
    mended_line,
    without_missing_operands,
)
from verifydesign.documents.pdf.text.prose import stretches
from verifydesign.documents.pdf.text.signs import RELATION, SYMBOL
from verifydesign.notation.lexing import marks

_WORD = f"(?:{marks.UPRIGHT}[^\\W\\d_]+)+[.,:;]?"
_NAMED = re.compile(f"(?:{_WORD} )*{SYMBOL} ?=")
# A small number on a result, with nothing computed after it, may point to a footnote.
_NOTE_MARK = re.compile(
    f"= ?(?!10\\^)[0-9][0-9.,]*\\^{marks.OPEN}[0-9]{{1,2}}{marks.CLOSE}"
    "(?=[.,;]|$| [^-−–+·∙⋅×*∗/=≈(])"
)
_INDEX = re.compile(f"_{marks.OPEN}[^{marks.CLOSE}]*")
_MATHEMATICS = re.compile(
    f"[=≈≤≥<>·∙⋅×{marks.FRACTION}{marks.ROOT}]|(?<!{marks.UPRIGHT})[^\\W\\d_]"
)


def marked(fragment: Fragment) -> str:
    """The fragment as a reader of its source would have written it."""
    text = _without_ambiguities(mended_line(fragment.text))
    # With a glyph, the signs of its font are lost too, and they leave no trace.
    is_unsure = fragment.is_unsure or MISSING_GLYPH in text
    head, _, clear = text.partition(DOUBT_ENDS)
    if is_unsure:
        text = _doubted(head + clear)
    elif clear:
        text = _doubted(head) + clear[0] + re.sub("[=≈]", "∼", clear[1:])
    text = _NOTE_MARK.sub(rf"\g<0>{marks.OPAQUE}", text)
    if not fragment.is_math:
        return text.replace(marks.UPRIGHT, "")
    text = without_missing_operands(text)
    parts = [] if is_unsure or clear else stretches(text)
    if len(parts) < 2:
        return _formula(text)
    return "".join(
        part.replace(marks.UPRIGHT, "")
        if is_prose or not _MATHEMATICS.search(part)
        else _formula(part)
        for part, is_prose in parts
    )


def _formula(text: str) -> str:
    inner = text.rstrip(" ")
    return marks.formula(mended_formula(inner)) + text[len(inner) :]


def _without_ambiguities(text: str) -> str:
    """An equals sign beside a side that may be misread becomes a tilde."""
    sides = text.split("=")
    for at, (before, after) in enumerate(pairwise(sides.copy())):
        is_between_numbers = re.search("[0-9]", _INDEX.sub("", before)) or not before.strip()
        sides[at] += "∼" if AMBIGUOUS in before + after and is_between_numbers else "="
    return "".join(sides).replace(AMBIGUOUS, "")


def _doubted(text: str) -> str:
    """Each side gets an unread sign, so that the line is counted among the skipped.

    A symbol at its head stays whole, so that it is known to have taken a new value.
    """
    text = text.replace(marks.GAP, " ")
    head = _NAMED.match(text)
    start = head.end() if head else 0
    rest = RELATION.sub(rf"{marks.OPAQUE}\g<0>", text[start:])
    named = marks.OPAQUE + marks.GAP + text[:start] if head else ""
    return named + marks.OPAQUE + rest + marks.OPAQUE
