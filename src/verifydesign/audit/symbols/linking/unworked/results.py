"""Formula = result, with no numbers put in."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import islice

from verifydesign.audit.chains.sides import rounding
from verifydesign.audit.result import Link
from verifydesign.audit.symbols.linking.from_values import FormulaTrials, Trial, values_of
from verifydesign.audit.symbols.linking.scope import (
    NEARBY_PASSAGES,
    Scope,
    is_rounded_off,
    may_be_chosen,
    sizes_above,
)
from verifydesign.audit.symbols.linking.unworked.unnamed_values import with_unnamed_values
from verifydesign.audit.symbols.matching.parts import is_conversion, terms_of
from verifydesign.audit.symbols.matching.units import si_readings, unit_error, units_settle
from verifydesign.audit.symbols.quantities import Assignment, DocumentQuantity, Fault, Suspicion
from verifydesign.audit.symbols.reading.formulas import PrintedFormula
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue, exact_number, significant_digits
from verifydesign.audit.symbols.symbol_table import is_variant
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import agrees
from verifydesign.formula import tree as t
from verifydesign.language.phrase import Wording
from verifydesign.language.results import symbols as say
from verifydesign.notation.unit_sizes import DEGREE
from verifydesign.quantities.numbers import PrintedNumber

_FAR = 4.0  # further off than this, an unknown unit is as likely as a slip


def link_unworked(
    scope: Scope, statement: Statement, quantity: DocumentQuantity, home: Statement
) -> None:
    """Derive the quantity by a formula of `home`, this statement or an earlier one."""
    result = quantity.value
    if not result or result.high is not None:
        quantity.unresolved = say.RANGE
        return
    by_side = [
        [FormulaTrials(scope, statement, each, home) for each in scope.reader.readings(side)]
        for side in reversed(home.formulas)
    ]
    every = [each for side in by_side for each in side if each.formula.symbols]
    for trials in every:
        if not trials.missing and (trial := trials.agreeing(result)):
            _accept(scope, statement, quantity, trials, trial, home)
            return
    for trials in every if home is statement else ():
        if trial := with_unnamed_values(trials, result):
            _accept(scope, statement, quantity, trials, trial, home)
            return
    if not by_side[0] or not every:
        quantity.unresolved = say.UNCERTAIN_FORMULA
    else:
        quantity.unresolved = _judge_difference(scope, statement, quantity, by_side[0][0], home)


def _accept(
    scope: Scope,
    statement: Statement,
    quantity: DocumentQuantity,
    trials: FormulaTrials,
    trial: Trial,
    home: Statement,
) -> None:
    result = quantity.value
    assert result
    numbers = {name: value.value for name, value in trial.values.items()}
    in_si = unit_error(trials.formula, trial.values, result, result.value)
    is_sure = not trials.uncertain and trial.operands == trials.likeliest and home is statement
    if in_si and is_sure and (value := in_si.value(numbers)) is not None:
        trial = Trial(in_si, trial.operands, value)
        quantity.suspicion = Suspicion(Fault.UNIT, statement)
    elif not agrees(result.number, trial.value):
        quantity.rounding = abs(result.value / trial.value - 1) if trial.value else 0.0
    quantity.derivation = trial.derivation(scope, statement)
    for operand in quantity.sources:
        operand.used_by |= {trials.formula, statement.symbol}
    scope.applied.add(home)
    statement.settle(Link("sound", say.AGREES_WITH_VALUES, result.value, trial.value, result.unit))


def _judge_difference(
    scope: Scope,
    statement: Statement,
    quantity: DocumentQuantity,
    trials: FormulaTrials,
    home: Statement,
) -> Wording | None:
    """Suspect the result, or say why not."""
    result = quantity.value
    assert result
    is_readable = not (scope.may_be_misread(home) or result.doubtful)
    is_readable &= bool(statement.symbol) and not (home.is_after_result or home.chain.runs_on)
    # In `2.5V = 5V`, the letter is a unit on both sides.
    is_readable &= not any(
        [x.text for x in side.tokens[1:]] == [result.unit] for side in home.formulas
    )
    namesake = trials.with_namesake(result) if significant_digits(result.number) > 2 else None
    if namesake:
        return _with_namesake(
            scope, statement, quantity, trials, *namesake, is_readable=is_readable
        )
    if home is not statement and statement.symbol in trials.formula.symbols:
        return say.UNCERTAIN_FORMULA  # its subscripts were lost, or it is a step of an iteration
    if trials.missing:
        return say.NO_VALUE_FOR(symbols=list(map(scope.spelt, trials.missing)))
    if not is_readable:
        return say.UNCERTAIN_FORMULA
    doubts = trials.uncertain or _given_anew(scope, statement, trials, result)
    if doubts:
        return say.UNCERTAIN_VALUE(symbols=list(map(scope.spelt, doubts)))
    trial = _in_clear_units(trials, result)
    if trial is None:
        return say.UNCERTAIN_UNITS
    if _may_be_chosen(statement, home, result, trial.value) or agrees(result.number, -trial.value):
        return say.UNCERTAIN_VALUE(symbols=scope.spelt(statement.symbol))
    unsure = [x.symbol for x in trial.operands.values() if scope.is_in_doubt(x, statement.spot)]
    doubt = say.MAY_BE_ANOTHER(symbols=list(map(scope.spelt, unsure))) if unsure else None
    quantity.derivation = trial.derivation(scope, statement)
    quantity.suspicion = Suspicion(Fault.RESULT, statement, doubt=doubt, closes=trial.reading.in_si)
    scope.applied.add(home)
    statement.settle(Link("sound", say.AGREES_WITH_VALUES, result.value, trial.value, result.unit))
    return None


def _with_namesake(
    scope: Scope,
    statement: Statement,
    quantity: DocumentQuantity,
    trials: FormulaTrials,
    name: str,
    trial: Trial,
    *,
    is_readable: bool,
) -> Wording | None:
    """The result is that of `z_1`, where the formula has `z_2`."""
    result, other = quantity.value, trial.operands[name]
    assert result
    is_own = name == statement.symbol and name in trials.uncertain
    if name in trials.missing and not is_own:
        return say.NO_VALUE_FOR(symbols=list(map(scope.spelt, trials.missing)))
    quantity.derivation = trial.derivation(scope, statement)
    statement.settle(Link("sound", say.AGREES_WITH_VALUES, result.value, trial.value, result.unit))
    if (
        not is_readable
        or set(trials.uncertain) - ({name} if is_own else set())
        or is_variant(name, other.symbol)
    ):
        return None
    itself = Assignment(
        name,
        statement.spot,
        result,
        DocumentQuantity(name, statement.spot._replace(order=-1), result),
    )
    as_printed = next(
        trials.trials(trials.likeliest | ({name: itself} if is_own else {}), result), None
    )
    if as_printed:
        cause = Cause(
            "operand", say.OTHER_SYMBOL(other=scope.spelt(other.symbol), symbol=scope.spelt(name))
        )
        aside = DocumentQuantity(quantity.symbol, quantity.spot, result, statement)
        aside.derivation = as_printed.derivation(scope, statement)
        aside.suspicion = Suspicion(Fault.RESULT, statement, cause, is_misprint=True)
        scope.add(aside)
    return None


def _given_anew(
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
            # With turns, the first three readings differ by 2π.
            for trial in islice(trials.trials(changed, result), 3):
                if agrees(result.number, trial.value, 0.004):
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


def _in_clear_units(trials: FormulaTrials, result: PrintedValue) -> Trial | None:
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


def _may_be_chosen(
    statement: Statement, home: Statement, result: PrintedValue, value: float
) -> bool:
    """A value on a line of its own may be one that is adopted, and not the formula's."""
    if home is not statement:
        return may_be_chosen(statement.symbol, value, result)
    is_loose = any(sign.text == "≈" for sign in statement.chain.relations)
    return is_loose and rounding.is_adopted(value, result.number)
