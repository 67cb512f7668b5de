"""The rows of a page as pieces of text, each with its place and style."""

import math
from dataclasses import dataclass, replace

from verifydesign.documents.pdf.formulas.rows import Row
from verifydesign.documents.pdf.formulas.writing import wide_gaps, written
from verifydesign.documents.pdf.shapes import (
    DOUBT_ENDS,
    Area,
    Kind,
    PlacedText,
)
from verifydesign.notation.lexing import marks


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


def fragment_of(row: Row) -> Fragment:
    """The row written out, without its bullet."""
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


def stand_in(area: Area) -> Fragment:
    """For a formula that cannot be read, so that no chain goes on across it."""
    baseline = (area.bottom + area.top) / 2 - 3
    return Fragment(marks.OPAQUE, area, baseline, 12, False, False, False, False)
