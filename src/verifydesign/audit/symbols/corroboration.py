"""Whether the document itself bears an accusation out. If it does not, the slip only warns.

Authors change what a symbol means in more ways than can be listed. So the lack of a reason for
doubt is not enough for an error: there must be evidence for it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from verifydesign.audit.symbols.quantities import DocumentQuantity, Fault, Operand, Suspicion
from verifydesign.audit.symbols.reading.outline import Spot
from verifydesign.engine.causes.evidence import Cause

Users = Mapping[DocumentQuantity, Sequence[DocumentQuantity]]
"""The quantities that are worked out from each."""

_JUST_BEFORE, _NEARBY = 4, 16  # passages
_FAR = 3.0  # a slip seldom moves a number so far, but a misreading or a reused symbol does
_SLIPS_OF_THE_PEN = ("power_of_ten", "unit", "digit")


def unproven_symbols(
    quantity: DocumentQuantity, right: float, cause: Cause | None, users: Users
) -> tuple[str, ...]:
    """The symbols that may have another value than the one that makes the quantity wrong.

    `right` is what it should be, in its printed unit.
    """
    suspicion, stated = quantity.suspicion, quantity.value
    assert suspicion and stated
    if suspicion.fault is Fault.UNIT or (cause and cause.kind in _SLIPS_OF_THE_PEN):
        return ()  # another value would hardly differ in just this way
    is_far = not (right and 1 / _FAR < stated.value / right < _FAR)
    if suspicion.against:
        return (suspicion.against.symbol,) if _may_be_reused(suspicion, is_far=is_far) else ()
    operands = quantity.derivation.operands.values() if quantity.derivation else ()
    if suspicion.fault is Fault.WORKING:
        return ()  # its numbers show which values were meant
    unproven = (
        each.quantity.symbol
        for each in operands
        if not _is_still_meant(each, quantity, users, is_far=is_far and not suspicion.closes)
    )
    return tuple(dict.fromkeys(unproven))


def _may_be_reused(suspicion: Suspicion, *, is_far: bool) -> bool:
    against = suspicion.against
    assert against
    return is_far and not (against.is_adopted and "_" in against.symbol)


def _is_still_meant(
    operand: Operand, accused: DocumentQuantity, users: Users, *, is_far: bool
) -> bool:
    """Whether the value is given just before the line, or a sound line nearby or later uses it."""
    value, spot = operand.quantity, accused.spot
    given = (operand.source or value).spot
    if value.spot.order < 0 or _is_within(given, spot, _JUST_BEFORE):
        return True  # the first is a constant of nature
    if is_far:
        return False
    witnesses = (
        each.spot
        for each in users.get(value, ())
        if each.derivation and not (each.suspicion or (each.statement and each.statement.slip))
    )
    return _is_within(given, spot, _NEARBY) or any(
        each.order > spot.order or _is_within(each, spot, _NEARBY) for each in witnesses
    )


def _is_within(earlier: Spot, spot: Spot, passages: int) -> bool:
    return earlier.section == spot.section and spot.passages_since(earlier) <= passages
