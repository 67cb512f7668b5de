"""The reason, if there is one, why a suspicion that the engine confirmed only warns."""

from __future__ import annotations

import math

from verifydesign.audit.symbols.corroboration.readings import is_surely_read
from verifydesign.audit.symbols.corroboration.values import ValueEvidence
from verifydesign.audit.symbols.quantities import DocumentQuantity, Fault
from verifydesign.audit.symbols.reading.values import significant_digits
from verifydesign.engine.causes import arithmetic
from verifydesign.engine.causes.evidence import Evidence
from verifydesign.language.phrase import Wording
from verifydesign.language.results import symbols as say
from verifydesign.model.calculation import DEFAULT_TOLERANCE
from verifydesign.quantities.numbers import PrintedNumber


def doubt_about(quantity: DocumentQuantity, right: float, values: ValueEvidence) -> Wording | None:
    """`right` is what the quantity should be, in its printed unit."""
    suspicion, stated = quantity.suspicion, quantity.value
    assert suspicion and stated
    # Another value or another reading would hardly differ in just such a way.
    is_explained = bool(suspicion.cause) or _is_slip_of_the_pen(stated.number, right)
    ratio = stated.value / right if right else math.inf
    # Any two values differ by a power of ten if the unit of one is misprinted or misread.
    is_explained &= suspicion.fault is not Fault.UNIT
    unsure = values.in_doubt(quantity)
    if not (unsure or is_explained):
        unsure = values.unproven(quantity, ratio)
    if unsure:
        return say.MAY_BE_ANOTHER(symbols=list(dict.fromkeys(unsure)))
    return (
        None if is_surely_read(quantity, ratio, is_explained=is_explained) else say.MAY_BE_MISREAD
    )


def _is_slip_of_the_pen(printed: PrintedNumber, right: float) -> bool:
    """Whether it has the right digits but for their order or their place.

    >>> [_is_slip_of_the_pen(PrintedNumber.of(x), 236) for x in ("263", "2360", "310")]
    [True, True, False]
    """
    evidence, digits = Evidence(printed, right, DEFAULT_TOLERANCE), significant_digits(printed)
    return bool(
        (digits > 1 and arithmetic.power_of_ten(evidence))
        or (digits > 2 and arithmetic.mistyped(evidence))
    )
