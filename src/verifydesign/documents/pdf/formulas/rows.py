"""Boxes gathered into rows with their scripts."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from verifydesign.documents.pdf.shapes import Kind, PlacedText
from verifydesign.notation.lexing import marks

Divides = Callable[[float, float, float], bool]  # is there a wall from left to right, this high?

_WIDEST_GAP = 2.0  # this and the other fractions are in type sizes
_SCRIPT_SIZE = 0.845
_LARGEST_SCRIPT = 0.92  # as browsers set it, far from the baseline
_RECENT_ROWS = 16  # of a band; the earlier ones ended further left
_RESULT = re.compile("[=≈][-−]?[0-9.,]*[0-9]$")
_BAND = 24  # points; rows are looked up by height in bands


@dataclass(slots=True, eq=False)
class Row:
    """Boxes side by side on one baseline, each with the scripts that follow it."""

    anchor: PlacedText  # the latest box whose baseline can be trusted
    left: float
    right: float
    bottom: float
    top: float
    bases: list[PlacedText] = field(default_factory=list)
    scripts: dict[PlacedText, list[PlacedText]] = field(default_factory=dict)
    doubt_ends: float = -math.inf  # how far to the right anything in it was not understood
    line: float | None = None  # the baseline of the text that it stands in, if not its own

    @property
    def boxes(self) -> list[PlacedText]:
        return [*self.bases, *(box for script in self.scripts.values() for box in script)]

    @property
    def size(self) -> float:
        return self.anchor.size

    @property
    def baseline(self) -> float:
        return self.anchor.baseline

    @property
    def is_unsure(self) -> bool:
        return self.doubt_ends > -math.inf

    def doubt(self, until: float = math.inf) -> None:
        """Put the row in doubt from its start to this place."""
        self.doubt_ends = max(self.doubt_ends, until)

    def add(self, box: PlacedText, *, as_script: bool = False) -> None:
        """Put a box at the row's end."""
        if as_script:
            self.scripts.setdefault(self.bases[-1], []).append(box)
        else:
            self.bases.append(box)
            if box.kind is Kind.GLYPH:
                is_sign = self.anchor.kind is Kind.GLYPH and not box.text[0].isalnum()
                self.anchor = self.anchor if is_sign and box.size < self.size else box
            elif self.anchor.kind is Kind.BRACKET:
                self.anchor = box
        if box.right > self.right:
            self.right = box.right
        if box.top > self.top:
            self.top = box.top
        if box.bottom < self.bottom:
            self.bottom = box.bottom
        # An unknown glyph in a subscript makes only its own symbol unknown.
        is_index = as_script and box.baseline < self.baseline and self.bases[-1].text.isalpha()
        if box.is_unsure and not (is_index and box.text == marks.OPAQUE):
            self.doubt(box.right)


def rows_of(boxes: Iterable[PlacedText], divides: Divides | None = None) -> list[Row]:
    """Sweep from left to right, and give each box to the row that it fits best.

    >>> ten = PlacedText("10", 0, 10, baseline=0, size=10, bottom=-2, top=7)
    >>> three = PlacedText("3", 10, 13, baseline=4, size=7, bottom=3, top=9)
    >>> [[box.text for box in row.scripts[ten]] for row in rows_of([three, ten])]
    [['3']]
    """
    rows: list[Row] = []
    bands: dict[int, list[Row]] = defaultdict(list)
    latest: dict[tuple[float, float], Row] = {}
    for box in sorted(boxes, key=lambda box: box.left):
        row, as_script = latest.get((box.baseline, box.size)), False
        if not (row and box.left - row.right < 0.4 * box.size and row.size == box.size):
            band = int(box.baseline // _BAND)
            near = [row for at in range(band - 2, band + 2) for row in bands[at][-_RECENT_ROWS:]]
            row, as_script = _best_row(box, near)
        if row and divides and box.left - row.right > 0.25:
            row = None if divides(row.right, box.left, row.anchor.axis) else row
        if row is None:
            row, as_script = Row(box, box.left, box.right, box.bottom, box.top), False
            rows.append(row)
            bands[int(box.baseline // _BAND)].append(row)
        row.add(box, as_script=as_script)
        if not as_script and box.kind is Kind.GLYPH:
            latest[box.baseline, box.size] = row
    return rows


def _best_row(box: PlacedText, rows: list[Row]) -> tuple[Row | None, bool]:
    best: tuple[Row | None, bool] = None, False
    least = 1e9
    for row in rows:
        size = max(row.anchor.size, box.size)
        gap = (box.left - row.right) / size
        if gap > _WIDEST_GAP:
            continue
        misfit, as_script = _misfit_as_base(box, row, size), False
        if box.kind is Kind.BRACKET and _is_level_with_script(box, row):
            misfit = None
        if misfit is None and gap < 0.5:
            misfit, as_script = _misfit_as_script(box, row), True
        if misfit is None and gap < 1:
            misfit, as_script = _misfit_as_odd_script(box, row), True
        if misfit is not None and (misfit := misfit + max(gap, 0)) < least:
            best, least = (row, as_script), misfit
    return best


def _is_level_with_script(bracket: PlacedText, row: Row) -> bool:
    last = row.scripts.get(row.bases[-1], [None])[-1]
    return bool(
        last and abs(last.baseline - bracket.baseline) + abs(last.size - bracket.size) < 0.1
    )


def _misfit_as_base(box: PlacedText, row: Row, size: float) -> float | None:
    anchor = row.anchor
    shift = abs(box.baseline - anchor.baseline) / size
    if box.kind is anchor.kind is Kind.GLYPH:
        is_smaller = box.size < _SCRIPT_SIZE * anchor.size
        # In some fonts Word lowers a subscript by no more than a hair.
        if box.size < 0.72 * anchor.size and anchor.baseline - box.baseline > 0.015 * size:
            return None
        return shift if shift < (0.07 if is_smaller else 0.2) else None
    off_axis = abs(box.axis - anchor.axis) / size
    if Kind.BRACKET not in (box.kind, anchor.kind):
        return off_axis if off_axis < (0.14 if box.size < _SCRIPT_SIZE * size else 0.25) else None
    bracket = box if box.kind is Kind.BRACKET else anchor
    if box.size < _SCRIPT_SIZE * anchor.size and box.kind is not Kind.FRACTION:
        # Equation Editor stretches a bracket by setting it in larger type.
        if anchor.kind is Kind.BRACKET and anchor.text in "([{":
            return off_axis if off_axis < 0.25 else None
        height = (box.top - box.bottom) / anchor.size
        if height < 1.1:
            return shift if shift < (0.07 if height < 0.95 else 0.15) else None
    reach = max(0.4, 0.3 * (bracket.top - bracket.bottom) / size)
    return off_axis if off_axis < reach else None


def _ends_in_number(row: Row) -> bool:
    return bool(_RESULT.search("".join(box.text for box in row.bases[-12:])))


def _is_spaced(base: PlacedText, box: PlacedText) -> bool:
    """A space that is drawn next need not stand there: equation objects are drawn out of order."""
    return base.space_follows and box.left - base.right > 0.17 * base.size


def _misfit_as_script(box: PlacedText, row: Row) -> float | None:
    base, size = row.bases[-1], row.size
    if base.kind is Kind.BRACKET and row.anchor.kind is Kind.FRACTION:
        size = max(size, min(base.size, 1.5 * size))  # the fraction is in smaller type
    shift = (box.baseline - row.baseline) / size
    largest = _SCRIPT_SIZE if abs(shift) < 0.3 else _LARGEST_SCRIPT
    if box.size > largest * size or box.left < base.left:
        return None
    if shift < 0 and box.text.isalpha() and _ends_in_number(row):
        return None  # a unit, typed after an equation that stands high
    if base.kind is Kind.FRACTION and box.left < base.right - 0.3 * size:
        return None  # it belongs within the fraction, which has been misread
    if (
        _is_spaced(base, box)
        and shift < 0.25
        and box.size > 0.75 * size
        and base not in row.scripts
    ):
        return None  # a formula in smaller type than the text round it
    for other in row.scripts.get(base, ())[-4:]:
        step = abs(box.baseline - other.baseline) / size
        is_level = step < 0.1 or (
            (box.size < other.size or box.kind is not other.kind) and step < 0.45
        )
        # Type gets no smaller after the second level, so a third subscript only stands lower.
        is_level |= (
            other.size < 0.65 * size
            and box.baseline < other.baseline < row.baseline
            and step < 0.25
        )
        if is_level and abs(box.left - other.right) < 0.5 * size:
            return step / 2
    is_tall = base.kind is not Kind.GLYPH or marks.ROOT in base.text
    highest = max(0.75, (row.top - row.baseline) / size + 0.15) if is_tall else 0.75
    is_likely = base.text in ")]" or base.text.isdigit() or box.text in "-−"
    if is_likely and box.size < 0.75 * size and abs(box.left - base.right) < 0.15 * size:
        highest = max(
            highest, 1.05
        )  # lifted by a fraction in it, or by a bracket of unknown height
    # A tall bracket that is one glyph does not tell its height, but its contents do.
    bottom = min(base.bottom, row.bottom) if base.text in ")]" else base.bottom
    lowest = min(-0.5, (bottom - row.baseline) / size - 0.15)
    if lowest < shift < highest + 0.25 * (box.kind is Kind.FRACTION):
        return min(abs(shift - 0.4), abs(shift + 0.2), 0.4)
    return None


def _misfit_as_odd_script(box: PlacedText, row: Row) -> float | None:
    """A script that goes on after a space, or that is set nearly as large as its base."""
    base, size = row.bases[-1], row.size
    if box.text == "∑" and base.text.isalpha() and box.baseline < row.baseline - 0.2 * size:
        return 0.45 if abs(box.left - row.right) < 0.2 * size else None  # it keeps its own size
    if box.size > 1.02 * size:
        return None
    if box.text == "." and box.size < _SCRIPT_SIZE * size:  # raised, it is a product sign
        return 0.45 if 0.2 < (box.baseline - row.baseline) / size < 0.6 else None
    is_tall = (
        base.kind is Kind.BRACKET and base.text in ")]" and base.top - base.bottom > 1.5 * size
    )
    is_at_top = row.anchor.axis + 0.6 * size < box.axis and box.bottom < base.top
    if is_tall and is_at_top and abs(box.left - base.right) < 0.25 * size:
        return 0.45
    if box.kind is Kind.FRACTION:
        is_above = 0.35 * size < box.bottom - row.baseline < row.top - row.baseline + 0.35 * size
        is_operand = base.text.isdigit() or (
            base.text.isalpha() and (base.is_math or base.is_italic)
        )
        follows = is_operand and abs(box.left - row.right) < 0.2 * size
        return 0.45 if is_above and follows and not box.has_neighbour else None
    for other in row.scripts.get(base, ())[-4:]:
        drop, gap = (other.baseline - box.baseline) / size, (box.left - other.right) / size
        is_alike = abs(drop) + abs(box.size - other.size) / size < 0.02
        is_small = box.size < _SCRIPT_SIZE * size
        reach = 1 if is_small else 0.5 if other.text in "-−" else 0.25
        if is_alike and -0.15 < gap < reach:
            return 0.3
        is_lower = other.baseline < row.baseline and other.text.isalpha() and 0.2 < drop < 0.5
        if is_lower and box.text.isalnum() and abs(gap) < 0.15:
            return 0.45
    if box.kind is not Kind.GLYPH or _is_spaced(base, box):
        return None
    shift, gap = (box.baseline - row.baseline) / size, abs(box.left - base.right) / size
    if -0.75 < shift <= -0.2 and base.text.isalpha() and box.text.isalnum():
        return 0.45 if gap < (0.3 if base.is_italic else 0.2) else None
    is_power = 0.28 < shift < 0.75 and (base.text.isalnum() or base.text in ")]")
    may_begin = box.text in "0123456789-−" or (base.text + box.text).isalpha()
    return 0.45 if is_power and gap < 0.2 and may_begin else None
