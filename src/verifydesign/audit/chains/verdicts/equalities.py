"""The verdict on one equals sign between two numeric sides."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from verifydesign.audit.chains.sides import rounding
from verifydesign.audit.chains.sides.comparison import Pairing, SideComparison, as_stated
from verifydesign.audit.chains.sides.parsed_side import Endpoint, SideForm
from verifydesign.audit.chains.sides.scales import commensurable, scales
from verifydesign.audit.chains.verdicts.doubts import doubt_about
from verifydesign.audit.chains.verdicts.misreadings import FAR
from verifydesign.audit.result import Link, LinkStatus, Reason, severity_of
from verifydesign.engine.causes.arithmetic import diagnose_arithmetic
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import SMALL_SLIP
from verifydesign.formula import tree as t
from verifydesign.language.number_format import format_number
from verifydesign.language.phrase import Lang, Wording
from verifydesign.language.results import audit as say
from verifydesign.notation.parsing.choices import Liberty
from verifydesign.notation.parsing.literals import printed_number
from verifydesign.notation.parsing.trees import conversion
from verifydesign.quantities.numbers import PrintedNumber
from verifydesign.quantities.size_series import is_standard_size

_NEAR = 0.25


@dataclass(frozen=True, slots=True)
class _Figure:
    """The right number, with as many digits as the wrong one needs for comparison."""

    value: float
    stated: PrintedNumber

    def render(self, lang: Lang = "en") -> str:
        is_near = abs(self.value - self.stated.value) < SMALL_SLIP * abs(self.value)
        digits = min(max(len(self.stated.digits), 4), 8) if is_near else 4
        whole = len(str(int(abs(self.value)))) if abs(self.value) < 999_999 else 0
        return format_number(self.value, max(digits, whole), comma=lang == "uk")


def judge_equality(sides: SideComparison) -> Link:
    """Sound if any fair reading holds, skipped if the reading is in doubt, and else a slip."""
    left, right = sides.left.first, sides.right.first
    plainest = Pairing(left, right, next(scales(left, right, None)))
    if sides.holds(plainest):
        return _link(sides, "sound", say.AGREES, plainest)
    holding = [pairing for pairing in sides.pairings if sides.holds(pairing)]
    best = min(holding, key=lambda each: (each.liberty, each.scale != 1), default=None)
    liberty = best.liberty if best else None
    if best and liberty is Liberty.NONE:
        silent = best.scale != 1 and not commensurable(best.left, best.right)
        return _link(sides, "sound", say.AGREES_IN_UNIT if silent else say.AGREES, best)
    if declared := next(filter(sides.holds, sides.in_declared_units()), None):
        return _link(sides, "sound", say.AGREES_IN_DECLARED_UNITS, declared)
    if excuse := _rounding_excuse(sides):
        return _link(sides, "sound", excuse, sides.nearest)
    if best and liberty is Liberty.BRACKETS:
        return _link(sides, "sound", say.AGREES_WITH_BRACKETS, best)
    if liberty is Liberty.MISPRINT:
        cause = Cause("operand", say.LOST_PRODUCT_SIGN)
        return replace(_slip(sides), severity="warning", cause=cause)
    doubt = (Reason.AMBIGUOUS, say.LOST_EXPONENT) if best else doubt_about(sides)
    if doubt:
        return _link(sides, "skipped", doubt[1], sides.nearest, doubt[0])
    return _slip_before_next_step(sides) or _slip(sides)


def _slip_before_next_step(sides: SideComparison) -> Link | None:
    """In `34/40·100 = 88 - 100 = -12`, it is the 88 that was meant for the result."""
    if sides.right.form is not SideForm.WORKING or not sides.leading_number:
        return None
    stated, computed = printed_number(sides.leading_number), abs(sides.left.first.ends[0].value)
    is_near = abs(stated.value - computed) < _NEAR * computed
    if not is_near or sides.nearest.error(sides.nearest.worst) < math.log(FAR):
        return None
    figure = _Figure(computed, stated)
    wrong = say.WRONG_RESULT(computed=figure, unit="", stated=sides.leading_number)
    message = say.MAY_BE_MISREAD(message=wrong, doubt=say.RUNS_ON)
    return Link("slip", message, stated.value, computed, severity="warning", is_in_doubt=True)


def _rounding_excuse(sides: SideComparison) -> Wording | None:
    pairing = sides.nearest
    if sides.holds(pairing, with_slack=True):
        return say.AGREES_WITHIN_ROUNDING
    computed, stated = pairing.worst[0].value * pairing.scale, pairing.worst[1].printed
    if stated is None:
        return None
    is_size = rounding.may_be_standardised(sides.context.chain.name, pairing.right.unit, stated)
    if is_size and is_standard_size(computed, stated.value):
        return say.STANDARD_SIZE
    if rounding.is_standard_component(computed, pairing.right.unit, stated):
        return say.STANDARD_SIZE
    if sides.is_round_figure(pairing):
        return say.ROUND_FIGURE
    chosen = sides.left.form is SideForm.VALUE and pairing.scale == 1
    return say.ADOPTED if chosen and rounding.is_adopted(computed, stated) else None


def _link(
    sides: SideComparison,
    status: LinkStatus,
    message: Wording,
    pairing: Pairing,
    reason: Reason | None = None,
) -> Link:
    computed, stated = _figures(pairing, pairing.left.ends[0], pairing.right.ends[0])
    return Link(status, message, stated, computed, sides.unit, reason=reason)


def _figures(pairing: Pairing, left: Endpoint, right: Endpoint) -> tuple[float, float]:
    """A silent change of unit is not applied: `computed` is what the numbers give."""
    converted = pairing.left.unit is not None and pairing.right.unit is not None
    return left.value * (pairing.scale if converted else 1), right.value


def _slip(sides: SideComparison) -> Link:
    pairing = sides.nearest
    if sides.unstated_change():  # which the operands' declared units have ruled out
        pairing = next(sides.in_declared_units(certain=True), pairing)
    left, right = pairing.worst
    computed = left.value * pairing.scale
    tree = t.Binary("*", left.tree, conversion(pairing.scale))
    cause = diagnose_arithmetic(tree, right.printed) if right.printed else None
    if sides.lost_exponent_sign:
        cause = Cause("exponent", say.LOST_EXPONENT_SIGN)
    unit = f" {sides.unit}".rstrip().replace(" °", "°")
    if right.printed is None:
        first, second = (_Figure(each, as_stated(right)) for each in (computed, right.value))
        message = say.SIDES_DIFFER(computed=first, stated=second, side=sides.right.text)
    else:
        phrase = say.WRONG_CONVERSION if sides.left.form is SideForm.VALUE else say.WRONG_RESULT
        ends = [end.value * pairing.scale for end in pairing.left.ends]
        shown = (
            say.RANGE(low=min(ends), high=max(ends))
            if len(ends) > 1
            else _Figure(computed, right.printed)
        )
        message = phrase(computed=shown, unit=unit, stated=sides.right.text, side=sides.left.text)
    return Link(
        "slip",
        message,
        right.value,
        computed,
        sides.unit,
        severity_of(right.value, computed),
        cause,
    )
