"""Formula = result, with no numbers put in."""

from __future__ import annotations

from verifydesign.audit.chains.sides import rounding
from verifydesign.audit.result import Link
from verifydesign.audit.symbols.linking.from_values import FormulaTrials, Trial
from verifydesign.audit.symbols.linking.scope import (
    Scope,
    may_be_chosen,
)
from verifydesign.audit.symbols.linking.unworked.changed_values import given_anew
from verifydesign.audit.symbols.linking.unworked.clear_units import in_clear_units
from verifydesign.audit.symbols.linking.unworked.unnamed_values import with_unnamed_values
from verifydesign.audit.symbols.linking.unworked.vectors import may_be_vectorial
from verifydesign.audit.symbols.matching.units import unit_error
from verifydesign.audit.symbols.quantities import Assignment, DocumentQuantity, Fault, Suspicion
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue, significant_digits
from verifydesign.audit.symbols.symbol_table import is_variant
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import agrees
from verifydesign.language.phrase import Wording
from verifydesign.language.results import symbols as say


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
    doubts = trials.uncertain or given_anew(scope, statement, trials, result)
    if doubts:
        return say.UNCERTAIN_VALUE(symbols=list(map(scope.spelt, doubts)))
    trial = in_clear_units(trials, result)
    if trial is None:
        return say.UNCERTAIN_UNITS
    if may_be_vectorial(trial, result):
        return say.MAY_BE_VECTORS
    if _may_be_chosen(statement, home, result, trial.value) or agrees(result.number, -trial.value):
        return say.UNCERTAIN_VALUE(symbols=scope.spelt(statement.symbol))
    quantity.derivation = trial.derivation(scope, statement)
    quantity.suspicion = Suspicion(Fault.RESULT, statement)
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


def _may_be_chosen(
    statement: Statement, home: Statement, result: PrintedValue, value: float
) -> bool:
    """A value on a line of its own may be one that is adopted, and not the formula's."""
    if home is not statement:
        return may_be_chosen(statement.symbol, value, result)
    is_loose = any(sign.text == "≈" for sign in statement.chain.relations)
    return is_loose and rounding.is_adopted(value, result.number)
