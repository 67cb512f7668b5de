"""The factors that may stand between two sides of a sign without anything being wrong."""

import math
from collections.abc import Iterator

from verifydesign.audit.chains.sides.parsed_side import Interpretation, ParsedSide
from verifydesign.notation.lexing.tokens import TokenKind
from verifydesign.notation.parsing.literals import printed_number
from verifydesign.notation.unit_sizes import UNKNOWN, UnitSize
from verifydesign.quantities.dimension import LENGTH, MASS, POWER, TIME, Dimension
from verifydesign.quantities.unit_table import ATOMS

_TURN = 2 * math.pi
_MOMENT = MASS * LENGTH**2 / TIME**2
_GIVEN_PER_SQUARE_CENTIMETRE = (POWER, Dimension.of(A=1))
_CONVERSIONS = (30, 60, 3.6, 3600, 6e4, 9.55, 9550, 9549, 9.81)
_THOUSANDS_OF_POUNDS = (ATOMS["kip"].factor, ATOMS["ksi"].factor)


def is_power_of(base: float, ratio: float, tolerance: float = 1e-6) -> bool:
    """Whether `ratio` is a whole power of `base`.

    >>> is_power_of(1000, 1e-6), is_power_of(1000, 100)
    (True, False)
    """
    if not 0 < ratio < math.inf:
        return False
    return math.isclose(ratio, base ** round(math.log(ratio, base)), rel_tol=tolerance)


def commensurable(left: Interpretation, right: Interpretation) -> bool:
    """Whether both readings have units, and of one dimension."""
    return bool(left.unit and right.unit and left.unit.dimension == right.unit.dimension)


def scales(
    left: Interpretation, right: Interpretation, final_unit: UnitSize | None
) -> Iterator[float]:
    """What the left value may be multiplied by to give the right one, the plainest first.

    `final_unit` is that of the chain's result, to which a middle link may already have changed.
    """
    if left.unit and right.unit:
        if not commensurable(left, right):
            yield 1
        ratio = left.unit.factor / right.unit.factor
        yield ratio
        if left.unit.rotary or right.unit.rotary or left.unit.dimension == TIME**-1:
            yield from (ratio * _TURN**power for power in (-1, 1, -2, 2))
        return
    yield 1
    if left.unit:
        yield left.unit.factor
    if unit := right.unit or final_unit:
        yield from silent_scales(unit)
    if final_unit and not right.unit:
        yield from (1 / scale for scale in silent_scales(final_unit))


def units_decide(left: ParsedSide, right: ParsedSide) -> bool:
    """Whether the operands' units fix the result, so that the bare numbers prove nothing.

    They do not where the working has a conversion factor of its own, as 9550·P/n has.
    """
    if not commensurable(left.first, right.first) or not units_are_certain(left, right):
        return False
    if any(
        interpretation.unit and (interpretation.unit.loose or interpretation.unit.rotary)
        for interpretation in (left.first, right.first)
    ):
        return False
    if "100 %" in left.text and not any(unit.text == "%" for unit in right.units):
        return False  # in `500·12/(100 %)` the 12 is a percentage too
    sizes = [unit.size for unit in (*left.units, *right.units) if unit.size]
    if not all(is_power_of(10, size.factor) or not size.dimension.powers for size in sizes):
        return False
    return not any(_has_conversion_factor(side) for side in (left, right) if len(side.tokens) > 2)


def _has_conversion_factor(side: ParsedSide) -> bool:
    following = [*side.tokens[1:], None]
    for token, after in zip(side.tokens, following, strict=True):
        has_unit = after is not None and after.kind is TokenKind.UNIT and after is not side.unit
        if token.kind is TokenKind.NUMBER and not has_unit:
            value = printed_number(token.text).value
            if value in _CONVERSIONS or (value != 1 and is_power_of(10, value)):
                return True
    return False


def units_are_certain(left: ParsedSide, right: ParsedSide) -> bool:
    """Whether the letters among the left side's numbers are units: `2m` may be twice the module."""
    if not any(unit.doubtful for unit in left.units):
        return True
    names = {unit.text for unit in left.units}
    if any(unit.size is UNKNOWN for unit in left.units):
        return False
    if not commensurable(left.first, right.first):
        # In `630 N/420 N` the letter cancels, whatever it is.
        unit = left.first.unit
        return unit is not None and not (unit.dimension.powers or right.units)
    return len(names) > 1 or any(unit.text.rstrip("²³⁴") in names for unit in right.units)


def silent_scales(unit: UnitSize) -> Iterator[float]:
    """What a working in a usual system of units is multiplied by to give a result in `unit`.

    >>> from verifydesign.notation.unit_sizes import size_of
    >>> sorted(set(silent_scales(size_of("кН"))))
    [0.001, 1.0]
    """
    length, mass = (float(unit.dimension.power_of(base)) for base in ("m", "kg"))
    yield 1 / unit.factor
    yield 1 / unit.multiple
    if not unit.dimension.power_of("A"):  # millimetres, newtons and megapascals
        yield 1e-3 ** (length - mass) / unit.factor
    if unit.factor in _THOUSANDS_OF_POUNDS:
        yield 1e-3
    if unit.dimension == MASS:
        yield 1e-3 / unit.factor
    if unit.dimension == TIME:
        yield 60 / unit.factor
    if unit.rotary:
        yield 2 * math.pi / unit.factor  # the working counts turns


def possible_scales(unit: UnitSize | None) -> Iterator[float]:
    """Factors that operands in other units would bring, although the printed unit need not.

    >>> from verifydesign.notation.unit_sizes import size_of
    >>> [60 in possible_scales(size_of(word)) for word in ("rpm", "mm")]
    [True, False]
    """
    thousands = [1000.0**power for power in range(-4, 5)]
    yield from thousands
    if unit is None:  # a word that may be a unit
        yield from (100.0, 0.01, 60.0, 1 / 60, 3600.0, 1 / 3600)
        yield from (12.0, 1 / 12, 24.0, 1 / 24)  # months and days
        yield from (bits / 1024**power for bits in (1, 8, 1 / 8) for power in range(4))
        return
    if unit.dimension.power_of("s") in (1, -1) or unit.factor % 3600 == 0:
        yield from (scale * time for scale in thousands for time in (60, 1 / 60, 3600, 1 / 3600))
    if unit.dimension == _MOMENT:  # a working in gram-force centimetres, or in kgf·m or kgf·cm
        yield from (size / unit.factor for size in (1e-4, 9.81e-5, 9.81, 9.81e-2))
    if unit.dimension in (LENGTH**2, LENGTH**3, LENGTH**4):
        yield from (1e4, 1e-4, 1e8, 1e-8)
    if unit.dimension * LENGTH**2 in _GIVEN_PER_SQUARE_CENTIMETRE:
        yield from (1e4, 1e-4, 100.0, 0.01, 10.0, 0.1)
