"""A value as a document prints it, and when another number stands for it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from verifydesign.audit.chains.sides.parsed_side import ParsedSide, SideForm
from verifydesign.engine.compare.agreement import copy_interval
from verifydesign.language.phrase import Lang
from verifydesign.notation.lexing.tokens import TokenKind
from verifydesign.notation.parsing.literals import thousands_mark
from verifydesign.notation.unit_sizes import DEGREE, PURE, UnitSize
from verifydesign.quantities.dimension import TEMPERATURE
from verifydesign.quantities.numbers import PrintedNumber

COPY_TOLERANCE = 0.004
"""A number that is copied has no π in it, so it gets less room than one that is worked out."""
_TIMES = (60.0, 3600.0, math.tau, math.tau / 60)
_GRAVITY = 9.81
_ICE_POINT = 273.15


@dataclass(frozen=True, slots=True)
class PrintedValue:
    """A number or a range, with its unit."""

    number: PrintedNumber
    unit: str = ""
    size: UnitSize | None = None
    high: float | None = None  # the other end of a range
    unknown_unit: bool = False  # a word follows it
    doubtful: bool = False  # it may have been misread, so nothing is accused on its account

    @property
    def value(self) -> float:
        return self.number.value

    @property
    def unit_size(self) -> UnitSize:
        return self.size or PURE

    def render(self, lang: Lang = "en") -> str:
        return f"{self.number.render(lang)} {self.unit}".rstrip().replace(" °", "°")


def value_of_side(side: ParsedSide) -> PrintedValue:
    """The value of a numeric side. One such as `1/3` is exact."""
    ends = side.first.ends
    number = ends[0].printed or exact_number(ends[0].value)
    unit = side.unit
    return PrintedValue(
        number,
        (unit.text or "°") if unit else "",
        unit.size if unit else None,
        ends[1].value if len(ends) > 1 else None,
        side.unknown_unit,
        side.is_doubtful or not _is_plain(side) or may_be_thousands(side),
    )


def _is_plain(side: ParsedSide) -> bool:
    """In `0.99 ± 3·10⁻⁴`, the power of ten may belong to the value too, or only to its margin."""
    margin = side.text.partition("±")[2].partition(")")[0]
    return side.form is SideForm.VALUE and not re.search("[·×]10", margin)


def exact_number(value: float) -> PrintedNumber:
    """A number that was worked out, and not printed."""
    return PrintedNumber(value, abs(value) * 1e-9 or 1e-9, "")


def may_be_thousands(side: ParsedSide) -> bool:
    """Whether it has a number such as `1,250`, which the rest of the document does not settle."""
    decimal = side.context.decimal_marks
    marks = (thousands_mark(token.text) for token in side.tokens if token.kind is TokenKind.NUMBER)
    return any(mark and mark not in decimal and (decimal or mark == ",") for mark in marks)


def significant_digits(number: PrintedNumber) -> int:
    """Without the zeros that end it."""
    return len(number.digits.rstrip("0"))


def is_copy(copy: PrintedNumber, original: PrintedNumber, scale: float, *, rounded: bool) -> bool:
    """Whether `copy` is `original` times `scale`, to the digits of either.

    A `rounded` original is a result, whose unprinted digits the author still had.

    >>> of = PrintedNumber.of
    >>> is_copy(of("1860"), of("1863", "75"), 1, rounded=True)
    True
    >>> is_copy(of("50"), of("52"), 1, rounded=False)
    False
    """
    value, wanted = abs(copy.value), abs(original.value * scale)
    low, high = copy_interval(copy, wanted, COPY_TOLERANCE)
    if low <= value <= high:
        return True
    gap = abs(value - wanted)
    digit = original.last_digit * scale
    if copy.last_digit < digit * 0.99 and gap < (digit if rounded else min(digit / 2, wanted / 20)):
        return True
    kept = significant_digits(copy)
    step = copy.last_digit * 10.0 ** (len(copy.digits) - kept)
    if rounded and gap <= copy.last_digit / 2 and value:
        return True
    return kept > 1 and significant_digits(original) > kept and gap < min(step, 0.03 * wanted)


def conversion_to(copy: PrintedNumber, original: PrintedValue, *, rounded: bool) -> float | None:
    """The change of unit, or 1, that makes `copy` of `original`; `None` if there is none.

    >>> from verifydesign.notation.unit_sizes import size_of
    >>> bore = PrintedValue(PrintedNumber.of("72"), "mm", size_of("mm"))
    >>> [conversion_to(PrintedNumber.of("0", x), bore, rounded=False) for x in ("072", "065")]
    [0.001, None]
    """
    number = original.number
    if original.high is not None:
        low, high = sorted((abs(number.value), abs(original.high)))
        scales = (1.0, 1e3, 1e-3, 1e-2, 1e6, 1e-6)
        return next((s for s in scales if 0.99 * low <= abs(copy.value) / s <= 1.01 * high), None)
    if is_copy(copy, number, 1, rounded=rounded):
        return 1.0
    if not copy.value or not number.value:
        return None
    ratio = abs(copy.value / number.value)
    if not 1e-30 < ratio < 1e30:
        return None
    for factor in _factors(original):
        decades = round(math.log10(ratio / factor))
        scale = factor * 10.0**decades
        is_plain = original.size is None and not original.unknown_unit
        if (is_plain and decades % 3 and abs(decades) != 2) or (factor != 1 and decades % 3):
            continue
        # So many factors are tried that a loose fit would be luck.
        is_near = abs(ratio / scale - 1) < (0.05 if factor == 1 else 0.012)
        if is_near and is_copy(copy, number, scale, rounded=rounded):
            return scale
    is_temperature = original.unit_size.dimension == TEMPERATURE or original.size is DEGREE
    if is_temperature and abs(abs(copy.value - number.value) - _ICE_POINT) < 0.7:
        return ratio
    return None


def _factors(original: PrintedValue) -> Iterator[float]:
    """What a change of unit may bring, beside a power of ten."""
    yield 1.0
    size = original.size
    if size is None:
        yield from (DEGREE.factor, *((60.0, 1 / 60) if original.unknown_unit else ()))
        return
    yield size.factor
    powers = dict(size.dimension.powers)
    if size.rotary or powers.get("s") in (1, -1):
        yield from (factor**sign for factor in _TIMES for sign in (1, -1))
    if size.rotary:
        yield 1 / DEGREE.factor
    if "kg" in powers:
        yield from (_GRAVITY, 1 / _GRAVITY)
    if not math.log10(size.factor).is_integer() and "m" in powers:
        yield from (12.0, 1 / 12)  # feet and inches
