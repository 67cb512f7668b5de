"""Whether a printed line goes on in the next."""

import re

from verifydesign.documents.pdf.text.order import Line
from verifydesign.documents.pdf.text.signs import DASHED_ITEM, RELATION, SIGNS, bare, opens
from verifydesign.notation.lexing import marks

NEW_PASSAGE = ""
_LONGEST_RESULT = 80  # characters
_NUMBERED_ITEM = re.compile(
    f"[0-9]{{1,2}}(?:\\.[0-9]{{1,2}})*[.)]?[ {marks.GAP}][A-ZА-ЯІЄЇ][^\\W\\d_]{{3}}"
)
_RESULT = re.compile(r"[=≈][^=≈]*[0-9][^=≈0-9 ]* ?[^=≈ ]{0,12}(?<![,;(~～])$")


def joint_between(line: Line, following: Line) -> str:
    """A line end if the text merely wraps, a new row if a formula goes on, or else nothing."""
    last, first = line.fragments[-1], following.fragments[0]
    before, after = bare([last]), bare([first])
    if line.cell != following.cell and before[-1] not in SIGNS and after[0] not in SIGNS:
        return NEW_PASSAGE
    if first.is_item or DASHED_ITEM.match(first.text):
        return NEW_PASSAGE
    is_indented = first.area.left > line.area.left + first.size
    if (
        before[-1] in ".:;"
        and (is_indented or _NUMBERED_ITEM.match(after))
        and after[0] not in SIGNS
    ):
        return NEW_PASSAGE
    is_full = line.margin - last.area.right < 2.5 * last.size and len(line.fragments) == 1
    is_heading = last.is_bold != first.is_bold or abs(last.size - first.size) > 0.15 * last.size
    is_close = following.page != line.page or last.area.bottom - first.area.top < 1.2 * last.size
    wraps = is_full and is_close and not is_heading
    if wraps and before[-2:-1].isalpha() and before[-1] == "-" and after[0].isalpha():
        return "\n"  # a divided word
    if before[-1] in SIGNS or after[0] in SIGNS:
        is_lone_minus = "=" in before and before[-1].isdigit() and re.match("[-−–] ?[0-9]", after)
        if wraps and is_lone_minus and not first.is_math:
            return "\n"
        # Some of TeX's fonts take the plus and the equals sign from the font of the text.
        is_sum = "+" in (before[-1], after[0]) and "=" in before and is_close
        is_formula = last.is_math or first.is_math or RELATION.match(after) or is_sum
        return marks.ROW + "\n" if wraps or is_formula else NEW_PASSAGE
    is_listing = marks.GAP in last.text and "=" in before and before[-1].isdigit()
    is_indexed = "_" in after.partition("=")[0] and before[-1].isdigit()  # so it is no unit
    is_another = opens(after) and (is_listing or is_indexed or (last.is_math and first.is_math))
    # A number cannot go on from a result. It may be that of the next item, or of a page.
    if after[0].isdigit() and (_NUMBERED_ITEM.match(after) or not RELATION.search(after)):
        is_another |= bool(_RESULT.search(before[-_LONGEST_RESULT:]))
    return "\n" if wraps and not is_another else NEW_PASSAGE
