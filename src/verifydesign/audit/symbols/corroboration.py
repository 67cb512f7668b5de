"""Whether the document itself bears an accusation out. If it does not, the slip only warns.

Authors change what a symbol means in more ways than can be listed. So the lack of a reason for
doubt is not enough for an error: there must be evidence for it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from verifydesign.audit.symbols.quantities import (
    Assignment,
    DocumentQuantity,
    Fault,
    Operand,
)
from verifydesign.audit.symbols.reading.outline import Spot
from verifydesign.audit.symbols.reading.values import significant_digits
from verifydesign.engine.causes import arithmetic
from verifydesign.engine.causes.evidence import Evidence
from verifydesign.model.calculation import DEFAULT_TOLERANCE
from verifydesign.quantities.numbers import PrintedNumber

Users = Mapping[DocumentQuantity, Sequence[DocumentQuantity]]
"""The quantities that are worked out from each."""

_JUST_BEFORE, _NEARBY = 4, 16  # passages
_FAR = 3.0  # a slip seldom moves a number so far, but a misreading or a reused symbol does


def unproven_symbols(quantity: DocumentQuantity, right: float, users: Users) -> tuple[str, ...]:
    """The symbols that may have another value than the one that makes the quantity wrong.

    `right` is what it should be, in its printed unit.
    """
    suspicion, stated = quantity.suspicion, quantity.value
    assert suspicion and stated
    if suspicion.fault is Fault.UNIT or _is_slip_of_the_pen(stated.number, right):
        return ()  # another value would hardly differ in just this way
    is_far = not (right and 1 / _FAR < stated.value / right < _FAR)
    if against := suspicion.against:
        is_proven = _is_binding(against, quantity, users, is_far=is_far)
        return () if is_proven else (against.symbol,)
    if suspicion.fault is Fault.WORKING:
        return ()  # its numbers show which values were meant
    operands = quantity.derivation.operands.values() if quantity.derivation else ()
    unproven = (
        each.quantity.symbol
        for each in operands
        if not _is_still_meant(each, quantity, users, is_far=is_far and not suspicion.closes)
    )
    return tuple(dict.fromkeys(unproven))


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


def _is_binding(value: Assignment, copy: DocumentQuantity, users: Users, *, is_far: bool) -> bool:
    """Whether a number that is printed for the symbol had to be this value."""
    subscript = value.symbol.partition("_")[2]
    if value.is_adopted and subscript:
        return True
    if is_far:
        return False
    assert copy.suspicion and copy.value
    if copy.suspicion.fault is Fault.RESTATED:
        return True
    if value.quantity.is_result and significant_digits(copy.value.number) < 3:
        return _is_within(value.spot, copy.spot, _JUST_BEFORE)  # or it was chosen in between
    # `d` and `d_1` serve for every part in turn, but `t_run` names one thing.
    is_named = any(map(str.isalpha, subscript))
    in_table = value.quantity.statement is None
    source = Operand(value.quantity, source=value)
    return is_named or in_table or _is_still_meant(source, copy, users, is_far=False)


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
