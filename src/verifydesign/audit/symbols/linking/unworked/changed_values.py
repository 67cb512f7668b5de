"""Operands that may have taken another value without a word."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import islice

from verifydesign.audit.symbols.linking.from_values import FormulaTrials, values_of
from verifydesign.audit.symbols.linking.scope import (
    NEARBY_PASSAGES,
    Scope,
    is_rounded_off,
    sizes_above,
)
from verifydesign.audit.symbols.matching.units import LIKELIEST_READINGS, si_readings
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue, exact_number
from verifydesign.engine.compare.agreement import agrees
from verifydesign.quantities.numbers import PrintedNumber


def given_anew(
    scope: Scope, statement: Statement, trials: FormulaTrials, result: PrintedValue
) -> list[str]:
    """The symbols that may have taken another value without a word."""
    operands, spot = trials.likeliest, statement.spot
    used = {name: each.quantity.used_by for name, each in operands.items()}
    if all(trials.formula in each or statement.symbol in each for each in used.values()):
        return list(operands)  # the same sum again would be pointless: it is another case
    # In another case, any value that is not given anew may have changed as well.
    if stale := [
        name
        for name, each in operands.items()
        if {trials.formula, statement.symbol} <= used[name]
        and each.spot.order < (each.quantity.last_used or each.spot).order
    ]:
        return stale
    # Where the dimensions do not close, a symbol may have become a quantity of another kind.
    closes = next(si_readings(trials.formula, values_of(operands), result), None) is not None
    for name, current in operands.items():
        value = current.value
        assert value
        first = max(spot.passage - 3 * NEARBY_PASSAGES, min(current.spot.passage, spot.passage - 3))
        passages = scope.outline.passages
        others = [
            each.value if each.value.size else replace(value, number=each.value.number)
            for each in scope.prose.mentions(first, spot.passage + 2)
            if not each.is_assigned
            and (
                each.value.unit_size.dimension == value.unit_size.dimension
                or (each.value.size and not closes)
                # A table whose head could not be read may give it, with the unit in the head.
                or (
                    not each.value.size
                    and passages[each.passage].cell
                    and each.passage > current.spot.passage
                    and not scope.has_symbol(each.value, each.passage, spot)
                )
            )
        ][:12]
        if current.quantity.is_result and not current.is_adopted:
            others += [replace(value, number=x) for x in _round_numbers(value)]
        others += [replace(value, number=x) for x in sizes_above(current)]
        slip = current.quantity.statement and current.quantity.statement.slip
        if slip and slip.computed:  # the author may have gone on with the right value
            others.append(replace(value, number=exact_number(slip.computed)))
        if scope.is_halved_or_doubled(current, spot):
            others += [replace(value, number=exact_number(value.value * x)) for x in (0.5, 2)]
        for other in others:
            changed = operands | {name: replace(current, value=other)}
            likeliest = islice(trials.trials(changed, result), LIKELIEST_READINGS)
            if any(agrees(result.number, each.value, 0.004) for each in likeliest):
                return [name]
    return []


def _round_numbers(value: PrintedValue) -> list[PrintedNumber]:
    """What a result may have been taken up or down to."""
    if value.value <= 0:
        return []
    decade = 10.0 ** math.floor(math.log10(value.value))
    found = []
    for step in (decade, decade / 2, decade / 10):
        for whole in (math.floor(value.value / step), math.ceil(value.value / step)):
            digits = str(round(whole * step * 10 / decade))
            found.append(PrintedNumber(whole * step, step, digits))
    return [each for each in found if is_rounded_off(each, value.number)]
