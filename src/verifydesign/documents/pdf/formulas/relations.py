"""Signs of relation that TeX builds of several glyphs, and the labels that stand over them."""

from dataclasses import replace

from verifydesign.documents.pdf.formulas.rows import rows_of
from verifydesign.documents.pdf.shapes import SMALL_TYPE, Boxes, PlacedText
from verifydesign.notation.lexing import marks

_LONGEST_ARROW = 12  # this and the other fractions are in type sizes


def join_relations(boxes: Boxes) -> None:
    """Put one sign in the place of each long arrow or marked equals sign, without its label."""
    for sign in [box for box in boxes.remaining() if box.text in ("=", "→")]:
        if sign.text == "→":
            parts = [*_shaft(sign, boxes), sign]
            whole = replace(sign, left=parts[0].left)
            parts += _label(whole, boxes)
        elif stroke := _stroke_through(sign, boxes):
            parts, whole = [*stroke, sign], replace(sign, text="≠")
        else:
            accents = _accents(sign, boxes)
            parts = [sign, *(accents or _label(sign, boxes))]
            # A label may be a question mark, so its sign cannot accuse.
            whole = replace(sign, text="≈" if accents else "∼")
        if len(parts) > 1:
            boxes.replace(parts, whole)


def _shaft(head: PlacedText, boxes: Boxes) -> list[PlacedText]:
    """The minus signs that overlap one another and the arrow's head."""
    size, level = head.size, head.baseline
    near = boxes.within(head.left - _LONGEST_ARROW * size, level - 0.1, head.left, level + 0.1)
    shaft = [head]
    for box in sorted(near, key=lambda box: -box.left):
        if box.text == "−" and box.right > shaft[-1].left + 0.1 * size:
            shaft.append(box)
    return shaft[:0:-1]


def _stroke_through(sign: PlacedText, boxes: Boxes) -> list[PlacedText]:
    """TeX's stroke has no name as a character, and takes no room."""
    near = boxes.within(sign.left - 0.1, sign.baseline - 0.1, sign.left + 0.1, sign.baseline + 0.1)
    return [box for box in near if box.text == marks.OPAQUE and box.right - box.left < 0.1]


def _accents(sign: PlacedText, boxes: Boxes) -> list[PlacedText]:
    """The tilde of `≅` or the dot of `≐`."""
    size, level = sign.size, sign.baseline
    over = boxes.within(sign.left, level + 0.1 * size, sign.right, level + 0.65 * size)
    return [
        box for box in over if box.text in ("∼", ".") and _is_centred(box.left, box.right, sign)
    ]


def _label(sign: PlacedText, boxes: Boxes) -> list[PlacedText]:
    size, level = sign.size, sign.baseline
    over = boxes.within(
        sign.left - size, level + 0.5 * size, sign.right + size, level + 0.75 * size
    )
    small = (box for box in over if box.size < SMALL_TYPE * size)
    rows = rows_of(small, lambda start, end, _: end - start > 0.3 * size)
    return [box for row in rows if _is_centred(row.left, row.right, sign) for box in row.boxes]


def _is_centred(left: float, right: float, sign: PlacedText) -> bool:
    """The label of an arrow is set a little back from its head."""
    leeway = 0.3 if sign.text == "→" else 0.04
    return abs(left + right - sign.left - sign.right) < 2 * leeway * sign.size
