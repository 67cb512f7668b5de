"""The number that a wrong result is held against, if the units leave no doubt about it."""

from __future__ import annotations

import math
from collections.abc import Mapping

from verifydesign.audit.symbols.linking.from_values import FormulaTrials, Trial
from verifydesign.audit.symbols.matching.parts import is_conversion, terms_of
from verifydesign.audit.symbols.matching.units import si_readings, units_settle
from verifydesign.audit.symbols.reading.formulas import PrintedFormula
from verifydesign.audit.symbols.reading.values import PrintedValue
from verifydesign.formula import tree as t
from verifydesign.notation.unit_sizes import DEGREE

_FAR = 4.0  # further off than this, an unknown unit is as likely as a slip


def in_clear_units(trials: FormulaTrials, result: PrintedValue) -> Trial | None:
    """The likeliest values, in the one reading that the units allow."""
    every = list(trials.trials(trials.likeliest, result))
    if not every or _adds_unlike_things(trials.formula, every[0].values):
        return None
    first, values = every[0], every[0].values
    closes = next(si_readings(trials.formula, values, result), None) is not None
    as_printed = next((each for each in every if not each.reading.scales), first)

    def distance(trial: Trial) -> float:
        return (
            abs(math.log(abs(trial.value / result.value))) if trial.value and result.value else 99
        )

    if closes and units_settle(trials.formula, values, result):
        in_si = [each for each in every if each.reading.in_si]
        same = [each for each in in_si if math.isclose(each.value, as_printed.value, rel_tol=0.01)]
        if same or not in_si:
            return same[0] if same else min(every, key=distance)
        nearest = min(in_si, key=distance)
        # A reading that only comes nearer by 2π would name a number that nobody meant.
        return nearest if is_conversion(abs(nearest.value / (in_si[0].value or 1))) else in_si[0]
    if any(result.value and is_conversion(abs(each.value / result.value), 0.012) for each in every):
        return None
    is_plain = all(math.isclose(each.value, first.value) for each in every if each.reading.degrees)
    if (
        is_plain
        and not result.unknown_unit
        and (closes or all(v.size in (None, DEGREE) for v in values.values()))
    ):
        return first if distance(first) < math.log(100) else None
    nearest = min((first, as_printed), key=distance)
    return (
        nearest if distance(nearest) < math.log(_FAR) and nearest.value * result.value > 0 else None
    )


def _adds_unlike_things(formula: PrintedFormula, values: Mapping[str, PrintedValue]) -> bool:
    """In `price + tax`, the tax is not the rate of 18 % that the document gives that name."""
    named = (each.tree for each in terms_of(formula.tree))
    terms = [values[each.id] for each in named if isinstance(each, t.Name)]
    return len({(x.unit == "%", x.size.dimension) for x in terms if x.size}) > 1
