"""Why sides that do not agree may still be no slip: the line may have been misread."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from itertools import pairwise, takewhile

from verifydesign.audit.chains.sides.comparison import Pairing, SideComparison, as_stated
from verifydesign.audit.chains.sides.parsed_side import ParsedSide, SideForm
from verifydesign.audit.chains.sides.scales import commensurable, is_power_of, units_are_certain
from verifydesign.audit.result import Reason
from verifydesign.engine.compare.agreement import agrees
from verifydesign.language.phrase import Wording
from verifydesign.language.results import audit as say
from verifydesign.notation.lexing.tokens import TokenKind, function_name
from verifydesign.notation.parsing.choices import kinds_from
from verifydesign.notation.parsing.literals import printed_number
from verifydesign.notation.parsing.lost_signs import UNRAISED_POWER
from verifydesign.notation.unit_sizes import DEGREE
from verifydesign.quantities.dimension import MASS, TEMPERATURE
from verifydesign.quantities.unit_table import SCALE_ZEROS

_FAR_APART = 1e5
_FLAT_POWER_GAP = 5
_TRIGONOMETRY = re.compile("sin|cos|tan|tg|cot|ctg|inv")
# Words after a result that stand for its minus sign.
_DIRECTION = re.compile(
    r"(?:\w+ ){0,2}(?:compress|down|below|south|west|left|clockwise|druck"
    r"|стис|сжат|вниз|модул|absolut|betrag)",
    re.IGNORECASE,
)


def doubt_about(sides: SideComparison) -> tuple[Reason, Wording] | None:
    """The reason to skip the link rather than accuse it, if there is one."""
    left, right, pairing = sides.left, sides.right, sides.nearest
    if left.is_doubtful or right.is_doubtful or sides.context.relation.doubtful:
        return Reason.AMBIGUOUS, say.UNCERTAIN_EXTENT
    if _may_have_lost_exponent(sides):
        return Reason.AMBIGUOUS, say.EXPONENT_IN_DOUBT
    if _crosses_ranges(left) or _lacks_sign_after_power(left):
        return Reason.AMBIGUOUS, say.REASONS[Reason.AMBIGUOUS]
    if left.may_hide_product:
        return Reason.AMBIGUOUS, say.POINT_OR_PRODUCT
    numbers_follow = right.form is SideForm.WORKING and not right.units
    if (
        not units_are_certain(left, right)
        or (numbers_follow and left.units)
        or _may_be_formula(left, right)
        or _may_be_symbol(sides)
    ):
        return Reason.SYMBOL, say.LETTER_OR_UNIT
    if right.form is SideForm.WORKING and (left.form is SideForm.VALUE or _runs_on(sides)):
        return Reason.AMBIGUOUS, say.RUNS_ON
    if right.form is SideForm.WORKING and any(unit.doubtful for unit in right.units):
        return None if sides.units_decide else (Reason.SYMBOL, say.LETTER_OR_UNIT)
    is_angle = right.first.unit is DEGREE
    if (is_angle and _TRIGONOMETRY.match(sides.context.chain.name)) or not _units_are_clear(sides):
        return Reason.UNITS, say.UNITS_DO_NOT_FIT
    if _is_in_unknown_unit(sides):
        return Reason.UNITS, say.UNKNOWN_UNIT
    if _is_on_other_temperature_scale(sides):
        return Reason.UNITS, say.UNITS_DO_NOT_FIT
    if _is_in_decibels(sides):
        return Reason.UNITS, say.IN_DECIBELS
    scale = sides.unstated_change() or _dropped_percent(sides)
    if scale and not any(sides.in_declared_units(certain=True)) and not sides.lost_exponent_sign:
        return Reason.UNITS, say.UNSTATED_UNIT_CHANGE(factor=max(scale, 1 / scale))
    if _may_be_unsigned(sides) and sides.holds(replace(pairing, scale=-pairing.scale)):
        return Reason.AMBIGUOUS, say.UNSIGNED
    return (Reason.AMBIGUOUS, say.OTHER_QUADRANT) if is_angle and _is_turned(sides) else None


def _dropped_percent(sides: SideComparison) -> float | None:
    """In `S·30 % = 2500·30 = 750`, the working leaves out its formula's per cent sign."""
    formulas = takewhile(lambda side: side is not sides.left.side, sides.context.chain.sides)
    has_percent = any(unit.text == "%" for side in formulas for unit in side.tokens if unit.size)
    plainest = Pairing(sides.left.first, sides.right.first, 0.01)
    return 0.01 if has_percent and not sides.left.units and sides.holds(plainest) else None


def _may_be_formula(left: ParsedSide, right: ParsedSide) -> bool:
    """In `½ kA² = ½·(100 N/m)(2 m)²`, the letters before the working are no kiloamperes."""
    is_lettered = len(left.units) == 1 and right.form is SideForm.WORKING
    return is_lettered and not commensurable(left.first, right.first)


def _crosses_ranges(side: ParsedSide) -> bool:
    """In `2,5…3 - 0,5…1`, the low end of one range may go with the high end of the other."""
    kinds = [token.kind for token in side.tokens]
    inverts = any(
        t.text == "-" or t.kind in (TokenKind.OVER, TokenKind.FRACTION) for t in side.tokens
    )
    return inverts and kinds.count(TokenKind.RANGE) > 1


def _lacks_sign_after_power(side: ParsedSide) -> bool:
    """Between the squares of `3²4²`, a plus may have been lost as well as a product sign."""
    shape = [TokenKind.POWER, TokenKind.OPEN, TokenKind.NUMBER, TokenKind.CLOSE, TokenKind.NUMBER]
    return any(
        kinds_from(side.tokens, at, 5) == shape and side.tokens[at + 4].text != "10"
        for at in range(1, len(side.tokens))
        if side.tokens[at - 1].kind is not TokenKind.FUNCTION
    )


def _may_be_unsigned(sides: SideComparison) -> bool:
    chain = sides.context.chain
    return (
        sides.unit == "%"
        or chain.name.startswith(("|", "Δ"))
        or bool(_DIRECTION.match(chain.sequel))
    )


def _is_turned(sides: SideComparison) -> bool:
    """An inverse function has two angles in each turn, and any angle is known only to a turn."""
    left, right = sides.nearest.worst
    tokens = (token for side in sides.context.chain.sides for token in side.tokens)
    called = {function_name(token.text) for token in tokens if token.kind is TokenKind.FUNCTION}
    value = left.value * sides.nearest.scale
    others = {"atan": value + 180, "acos": -value, "asin": 180 - value}
    if agrees(as_stated(right), value):
        return False  # it is wrong only as an exact sum
    return any(
        agrees(as_stated(right), angle + 360 * round((right.value - angle) / 360, 0))
        for angle in (value, *(other for name, other in others.items() if name in called))
    )


def _may_have_lost_exponent(sides: SideComparison) -> bool:
    """`30,1·103/…` is far from its result, so it was 10³, whatever else is wrong with it."""
    has_flat_power = any(
        sign.kind is TokenKind.TIMES
        and not number.in_formula
        and UNRAISED_POWER.fullmatch(number.text)
        for sign, number in pairwise(sides.left.tokens)
    )
    return has_flat_power and sides.nearest.error(sides.nearest.worst) > math.log(_FLAT_POWER_GAP)


def _may_be_symbol(sides: SideComparison) -> bool:
    """In `1 + 1,6/с = 1,2` the result has no unit, so the letter is hardly the second."""
    units = [unit for unit in sides.left.units if unit.size is not DEGREE]
    reading = sides.left.first.unit
    cancels = reading is not None and not reading.dimension.powers
    is_lone = all(len(unit.text.strip("/²³")) == 1 and unit.text != "%" for unit in units)
    return (
        bool(units) and is_lone and not (cancels or sides.right.units or sides.context.final_unit)
    )


def _is_in_unknown_unit(sides: SideComparison) -> bool:
    """Whether a unit that is not known may be what sets the result so far from its working."""
    if not sides.right.unknown_unit or sides.right.units:
        return False
    pairing = sides.nearest
    has_dimension = pairing.left.unit and pairing.left.unit.dimension.powers
    is_far = pairing.error(pairing.worst) > math.log(_FAR_APART)
    return is_far or bool(has_dimension and len(sides.left.units) > 1)


def _is_on_other_temperature_scale(sides: SideComparison) -> bool:
    """`20 + 60 = 353 K`: the working is in degrees Celsius."""
    unit, stated = sides.right.first.unit, as_stated(sides.right.first.ends[0])
    value = sides.left.first.ends[0].value
    shifted = (value + sign * SCALE_ZEROS["°C"] for sign in (1, -1))
    return bool(unit and unit.dimension == TEMPERATURE) and any(agrees(stated, x) for x in shifted)


def _is_in_decibels(sides: SideComparison) -> bool:
    """`1,25/0,0087 = 43,1`: the ratio is printed as a level."""
    left, right = sides.left.first.ends[0], sides.right.first.ends[0]
    if sides.unit.startswith(("dB", "дБ")):
        has_logarithm = any(token.kind is TokenKind.FUNCTION for token in sides.left.tokens)
        is_mixed = any(not unit.text.startswith(("dB", "дБ")) for unit in sides.left.units)
        if is_mixed and not has_logarithm:
            return True
    elif sides.right.units:
        return False
    if left.value <= 0 or not right.printed:
        return False
    is_likely = bool(sides.unit) or sides.right.unknown_unit or len(right.printed.digits) > 2
    levels = (each * math.log10(left.value) for each in (10, 20))
    return is_likely and any(agrees(right.printed, level, 0.001) for level in levels)


def _runs_on(sides: SideComparison) -> bool:
    """`2·3 = 6 + 4 = 10`: the result is printed, and the next step is written after it."""
    number = sides.leading_number
    return bool(number and agrees(printed_number(number), abs(sides.left.first.ends[0].value)))


def _units_are_clear(sides: SideComparison) -> bool:
    left, right = sides.left.first, sides.right.first
    same = {unit.text for unit in sides.left.units} == {sides.unit}
    if sides.left.form is SideForm.VALUE:  # a conversion, or a value said twice
        if left.unit is None and right.unit is None:
            return not sides.right.unknown_unit
        loose = any(unit and unit.loose for unit in (left.unit, right.unit))
        return commensurable(left, right) and (same or not loose)
    if _has_markup(sides.left):
        return False
    sizes = [unit.size for unit in sides.left.units if unit.size]
    if left.unit is None and len({size.dimension for size in sizes if size.dimension.powers}) > 2:
        return False  # its terms do not fit together, so a unit was probably misread
    if not same and any(size.loose and not is_power_of(1000, size.factor) for size in sizes):
        return False
    cancels = left.unit and not left.unit.dimension.powers and len(set(sizes)) == 1
    if commensurable(left, right) or cancels:
        return True
    if right.unit and any(size.dimension == MASS for size in sizes) and _is_weight(sides):
        return False
    return all(is_power_of(1000, size.factor) or not size.dimension.powers for size in sizes)


def _is_weight(sides: SideComparison) -> bool:
    """`10 kg·2 m = 196 N·m`: the kilograms are a force."""
    left, right = sides.nearest.worst
    return bool(left.value) and is_power_of(10, abs(right.value / left.value) / 9.9, 0.025)


def _has_markup(side: ParsedSide) -> bool:
    """`200 + 5 %` means 210 to a calculator."""
    kinds = [token.text if token.kind is TokenKind.UNIT else token.kind for token in side.tokens]
    return any(
        kinds[at + 1 : at + 4] == [TokenKind.SIGN, TokenKind.NUMBER, "%"]
        for at, kind in enumerate(kinds)
        if kind in (TokenKind.NUMBER, TokenKind.CLOSE)
    )
