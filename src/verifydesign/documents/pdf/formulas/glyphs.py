"""Glyphs that make one sign together: a doubled stroke, an accent, the pieces of a bracket."""

import unicodedata

from verifydesign.documents.pdf.limits import Allowance
from verifydesign.documents.pdf.shapes import AXIS, BRACE_STEM, Boxes, Kind, PlacedText
from verifydesign.notation.lexing import marks

_LETTER_ACCENTS = dict(
    zip("´`¨ˇ˘¸˝˛˚", "\u0301\u0300\u0308\u030c\u0306\u0327\u030b\u0328\u030a", strict=True)
)
_ARROW = "\u20d7"
_SYMBOL_ACCENTS = "ˆ¯ˉ˙˜~‾\u0302\u0303\u0304\u0305\u0307\u0308\u20d7\u20d1"


def whole_signs(glyphs: list[PlacedText], work: Allowance) -> Boxes:
    """One box for each sign that a reader sees."""
    boxes = Boxes(_without_doubles(glyphs, work), work)
    for box in boxes.remaining():
        if box.text == marks.OPAQUE:
            box.is_unsure = not _is_in_word(box, boxes)
        elif box.text in _LETTER_ACCENTS or box.text in _SYMBOL_ACCENTS:
            _put_on_letter(box, boxes)
    for box in reversed(boxes.remaining()):
        if box.kind is Kind.PIECE and box not in boxes.taken:
            _join_pieces(box, boxes)
    for box in boxes.remaining():
        if box.text == "{" and (box.is_math or box.top - box.bottom > 1.7 * box.size):
            _remove_brace_of_system(box, boxes)
        elif box.text == "}" and box.top - box.bottom > 1.7 * box.size:
            before = boxes.within(0, box.baseline - box.size, box.left, box.baseline + box.size)
            if not any(other.text == "{" for other in before):
                boxes.taken.add(box)  # it gathers the equations before it
    return boxes


def _is_in_word(unknown: PlacedText, boxes: Boxes) -> bool:
    """Bitmap fonts do not name `ž` or `ą`. Such a letter takes nothing from a formula beside it."""
    size, level = unknown.size, unknown.baseline

    def known(reach: float) -> list[PlacedText]:
        near = boxes.within(unknown.left - reach, level - 0.1, unknown.right + reach, level + 0.1)
        return [box for box in near if box.text != marks.OPAQUE]

    if unknown.is_math or not (near := known(0.6 * size)):
        return False
    is_prose = all(not box.is_math and (box.text.isalpha() or box.text in ".,:") for box in near)
    return is_prose and sum(box.text.isalpha() for box in known(2 * size)) > 1


def _without_doubles(glyphs: list[PlacedText], work: Allowance) -> list[PlacedText]:
    """Bold type and shadows are faked by drawing a glyph again, a hair away."""
    kept: list[PlacedText] = []
    seen: dict[tuple[str, int], list[PlacedText]] = {}
    for glyph in glyphs:
        column, hair = int(glyph.left), min(0.07 * glyph.size, 1)
        near = [seen.get((glyph.text, at), ()) for at in (column - 1, column, column + 1)]
        work.spend(sum(map(len, near)))
        if not any(
            abs(other.baseline - glyph.baseline) < hair and abs(other.left - glyph.left) < hair
            for others in near
            for other in others
        ):
            kept.append(glyph)
            seen.setdefault((glyph.text, column), []).append(glyph)
    return kept


def _put_on_letter(accent: PlacedText, boxes: Boxes) -> None:
    middle, size = (accent.left + accent.right) / 2, accent.size
    reach = 0.35 * size if accent.right - accent.left < 0.1 * size else 0
    drop = 0.95 if accent.text == _ARROW else 0.5  # MathType raises an arrow by its baseline
    low, high = accent.baseline - drop * size, accent.baseline + 0.15 * size
    under = [b for b in boxes.within(middle - reach, low, middle, high) if b is not accent]
    if not under:
        return
    letter = min(under, key=lambda box: abs(box.left + box.right - 2 * (middle - reach)))
    boxes.taken.add(accent)
    if not letter.text[0].isalpha():
        letter.is_unsure |= accent.text != _ARROW  # such as a recurring decimal
    elif accent.text in _LETTER_ACCENTS:
        dotted = letter.text.replace("ı", "i")
        letter.text = unicodedata.normalize("NFC", dotted + _LETTER_ACCENTS[accent.text])[0]
    elif len(letter.text) == 1:
        letter.text += marks.subscript("")


def _join_pieces(top: PlacedText, boxes: Boxes) -> None:
    stack, size = [top], top.size
    boxes.taken.add(top)
    while below := [
        box
        for box in boxes.within(top.left, stack[-1].baseline - 2.5 * size, top.right, top.baseline)
        if box.kind is Kind.PIECE
        and box.text in (top.text, BRACE_STEM)
        and abs(box.left - top.left) < 0.1 * size
        and box.top > stack[-1].bottom - 0.25 * size
        and box not in boxes.taken
    ]:
        stack += reversed(below)
        boxes.taken.update(below)
    bottom = stack[-1].bottom
    baseline = (top.top + bottom) / 2 - AXIS * size
    whole = PlacedText(
        top.text, top.left, top.right, baseline, size, bottom, top.top, Kind.BRACKET, True
    )
    boxes.replace(stack, whole)


def _remove_brace_of_system(brace: PlacedText, boxes: Boxes) -> None:
    """The equations behind a lone brace hold each by itself. After a sign they are cases."""
    size, level = brace.size, brace.baseline
    beside = boxes.within(brace.left - 1.5 * size, level - size / 2, 10_000, level + size / 2)
    is_tall = brace.top - brace.bottom > 1.7 * size or not any(
        box is not brace
        and box.left < brace.right + size
        and abs(box.axis - brace.axis) < 0.2 * size
        for box in beside
    )
    if is_tall and not any(box.text == "}" or box.left < brace.left for box in beside):
        # LibreOffice closes it with a round bracket.
        ends = (b for b in beside if b.text == ")" and abs(b.top - brace.top) < 0.1 * size)
        boxes.taken.update([brace, *(b for b in ends if b.top - b.bottom > 2.4 * size)])
