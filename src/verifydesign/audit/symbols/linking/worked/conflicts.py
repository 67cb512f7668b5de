"""Numbers that are not their symbols' values: which of them to accuse."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from verifydesign.audit.chains.sides import rounding
from verifydesign.audit.chains.sides.parsed_side import ParsedSide
from verifydesign.audit.chains.verdicts.misreadings import FAR
from verifydesign.audit.symbols.linking.from_values import usable_quantity
from verifydesign.audit.symbols.linking.scope import Scope, is_rounded_off, sizes_above
from verifydesign.audit.symbols.linking.worked.operands import Binding, OperandBinder
from verifydesign.audit.symbols.matching.alignment import Substitution
from verifydesign.audit.symbols.matching.units import dimension_of
from verifydesign.audit.symbols.quantities import (
    Assignment,
    DocumentQuantity,
    Fault,
    Operand,
    Suspicion,
)
from verifydesign.audit.symbols.reading.formulas import PrintedFormula
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue, significant_digits
from verifydesign.audit.symbols.symbol_table import letter_of
from verifydesign.engine.causes.evidence import Cause
from verifydesign.language.results import symbols as say
from verifydesign.notation.unit_sizes import DEGREE
from verifydesign.quantities.numbers import PrintedNumber

_LONG_AGO = 16  # passages or statements


def confirmed(
    binder: OperandBinder,
    formula: PrintedFormula,
    substitutions: Sequence[Substitution],
    bindings: list[Binding],
    *,
    is_named: bool,
    is_fresh: bool,
) -> list[Binding]:
    """The bindings, without the conflicts that the working as a whole puts in doubt."""
    conflicts = [each for each in bindings if each.against]
    if not conflicts:
        return bindings
    fits = len({each.symbol for each in bindings if each.source and not each.against})
    working = binder.statement.working
    if _are_exchanged(conflicts) and is_fresh:
        return [
            replace(each, source=None, is_exchanged=True) if each.against else each
            for each in bindings
        ]
    differing = len({each.symbol for each in conflicts})
    # Where most of the numbers are new, the author has gone on to another case.
    is_new_case = differing > max(fits, 1) or not is_named or not (is_fresh or fits)
    loose = [each.number for each in substitutions if not each.is_sure]

    def stands(binding: Binding) -> bool:
        against = binding.against
        assert against and against.value
        if against.quantity.used_by & {formula, binder.statement.symbol or formula}:
            return False  # the same sum is done again, on other data
        if against.quantity.is_result and any(
            is_rounded_off(x, against.value.number) for x in loose
        ):
            return False
        if any(
            against.conversion_to(x.number) == 1
            for x in bindings
            if not x.against and not (x.source and _is_current(binder, x.source, x.symbol))
        ):
            return False  # it is there, in another place
        if working and not _has_its_unit(working, binding.number, against.value):
            return False
        if _is_unrounded(binding.number.value / _scale(binding), against.value.number):
            return False
        is_counted = any(
            math.isclose(binding.number.value / _scale(binding), against.value.value * x)
            for x in (2, 0.5)
        )
        if is_counted and binder.scope.is_halved_or_doubled(against, binder.spot):
            return False
        source = binding.source
        is_newer = (
            source
            and source.spot.order > against.spot.order
            and not (is_fresh and "_" in binding.symbol)
        )
        if source and is_newer and letter_of(source.symbol) != letter_of(binding.symbol):
            return False  # the formula calls it by another letter
        return not (is_new_case or _means_another_thing(binder, formula, bindings, binding))

    return [
        each if not each.against or stands(each) else replace(each, against=None)
        for each in bindings
    ]


def _is_unrounded(used: float, printed: PrintedNumber) -> bool:
    """Whether a value was printed short and put in whole. A factor of 0,1 is never 0,07.

    >>> [_is_unrounded(x, PrintedNumber.of("0", y)) for x, y in ((0.0055, "006"), (0.07, "1"))]
    [True, False]
    """
    gap = abs(abs(used) - abs(printed.value))
    return printed.last_digit < 1 and gap <= min(0.501 * printed.last_digit, abs(used) / 8)


def _is_current(binder: OperandBinder, value: Assignment, symbol: str) -> bool:
    current = binder.scope.current(symbol, binder.spot)
    return current is not None and current.quantity is value.quantity


def _has_its_unit(working: ParsedSide, number: PrintedNumber, value: PrintedValue) -> bool:
    """Where a working carries units, the number must be of its symbol's kind."""
    # `·100 %` and `cos 20°` do not make it a working with units.
    if all(unit.text == "%" or unit.size in (DEGREE, value.size) for unit in working.units):
        return True
    return any(
        unit.size == value.size and re.sub(r"\D", "", token.text).lstrip("0") == number.digits
        for token, unit in pairwise(working.tokens)
    )


def _are_exchanged(conflicts: list[Binding]) -> bool:
    """`A - B` worked as `B - A`."""
    return len(conflicts) > 1 and all(
        any(other.against and other.against.conversion_to(each.number) for other in conflicts)
        for each in conflicts
    )


def _means_another_thing(
    binder: OperandBinder, formula: PrintedFormula, bindings: list[Binding], binding: Binding
) -> bool:
    """Whether `m` may be a mass here, although it was a module."""
    against, result = binding.against, binder.statement.result
    assert against and against.value
    ratio = abs(binding.number.value / _scale(binding) / (against.value.value or 1e-300))
    is_far = not 1 / FAR < ratio < FAR
    is_elsewhere = against.spot.section != binder.spot.section and "_" not in binding.symbol
    seen = against.quantity.last_used or against.spot
    is_long_ago = min(map(binder.spot.passages_since, (seen, against.spot))) > _LONG_AGO
    is_long_ago |= binder.spot.order - max(seen.order, against.spot.order) > _LONG_AGO
    # A round number in place of an old result was probably chosen somewhere in between.
    is_round = significant_digits(binding.number) < min(3, significant_digits(against.value.number))
    is_elsewhere |= (
        binder.spot.passages_since(against.spot) > _LONG_AGO / 2 and against.quantity.is_result
    )
    if (is_far and is_elsewhere) or (
        is_long_ago and (is_far or (is_round and against.quantity.is_result))
    ):
        return True
    sources = {each.symbol: each.against or each.source for each in bindings}
    values = {
        name: (source := sources.get(binder.meant(name))) and source.value
        for name in formula.symbols
    }
    sizes = {name: value.unit_size for name, value in values.items() if value}
    if not (result and result.size and against.value.size) or len(sizes) < len(values):
        return is_far and "_" not in binding.symbol and binder.spot.order - against.spot.order > 12
    dimension = dimension_of(formula.tree, sizes)
    all_have_units = all(value and value.size for value in values.values())
    return dimension not in (None, result.size.dimension) and (
        is_far or (all_have_units and "_" not in binding.symbol)
    )


def _scale(binding: Binding) -> float:
    """The change of unit that brings the symbol's value nearest to the number."""
    value = binding.against.value if binding.against else None
    if not (value and value.size and value.value and binding.number.value):
        return 1.0
    return float(1000.0 ** round(math.log10(abs(binding.number.value / value.value)) / 3))


def _may_be_meant(number: PrintedNumber, against: Assignment, statement: Statement) -> bool:
    """Two coils counted in the head, or a speed taken from the machine's range without a word."""
    assert against.value
    value = against.value.number
    is_round = significant_digits(number) < min(3, significant_digits(value))
    is_chosen = is_round and against.quantity.is_result and rounding.is_adopted(value.value, number)
    is_chosen |= any(math.isclose(number.value, x.value) for x in sizes_above(against))
    is_counted = any(math.isclose(number.value, value.value * x) for x in (2, 0.5))
    return is_chosen or (is_counted and statement.spot.passages_since(against.spot) > _LONG_AGO / 2)


def conflicting_operand(scope: Scope, statement: Statement, binding: Binding) -> Operand | None:
    """The number as a second printing of its symbol; `None` if the formula is at fault instead."""
    against, number, source = binding.against, binding.number, binding.source
    assert against and against.value
    scale = _scale(binding)
    sign = math.copysign(1, against.value.value)
    in_own_unit = PrintedNumber(
        sign * abs(number.value) / scale, number.last_digit / scale, number.digits
    )
    value = PrintedValue(in_own_unit, against.value.unit, against.value.size)
    quantity = scope.add(DocumentQuantity(binding.symbol, statement.spot, value))
    quantity.copy_of = usable_quantity(scope, against, statement)
    exchange = Cause("operand", say.EXCHANGED()) if binding.is_exchanged else None
    taken_from = source if source and source.symbol else None
    quantity.suspicion = Suspicion(
        Fault.OPERAND, statement, exchange, against=against, used=number, taken_from=taken_from
    )
    if (
        source
        and source.symbol != binding.symbol
        and letter_of(source.symbol) == letter_of(binding.symbol)
        and len(number.digits) > 1
    ):
        cause = Cause(
            "operand",
            say.OTHER_SYMBOL(other=scope.spelt(source.symbol), symbol=scope.spelt(binding.symbol)),
        )
        quantity.suspicion = replace(quantity.suspicion, cause=cause, is_misprint=True)
        return None
    if _may_be_meant(in_own_unit, against, statement):
        quantity.suspicion = replace(quantity.suspicion, is_misprint=True)
    # Later workings that put in the same number only carry the error on.
    scope.table.add(Assignment(binding.symbol, statement.spot, value, quantity, is_put_in=True))
    return Operand(quantity, scale * math.copysign(1, sign * number.value))
