"""Workings that do not lie over a formula: misprinted, different from it, or without one."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import permutations

from verifydesign.audit.chains.sides.rounding import is_sum
from verifydesign.audit.symbols.linking.from_values import FormulaTrials, Trial, usable_quantity
from verifydesign.audit.symbols.linking.scope import Scope
from verifydesign.audit.symbols.linking.worked.operands import Binding, OperandBinder
from verifydesign.audit.symbols.matching.alignment import Alignment, Departure
from verifydesign.audit.symbols.matching.parts import is_close
from verifydesign.audit.symbols.matching.units import Reading, dimension_of
from verifydesign.audit.symbols.matching.workings import (
    BareWorking,
    conversion_near,
    printed_numbers,
)
from verifydesign.audit.symbols.quantities import (
    Derivation,
    DocumentQuantity,
    Fault,
    Operand,
    Suspicion,
)
from verifydesign.audit.symbols.reading.formulas import PrintedFormula
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue, exact_number
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import agrees
from verifydesign.formula import tree as t
from verifydesign.language.results import symbols as say
from verifydesign.quantities.numbers import PrintedNumber

_MOST_ROUNDING = 0.35


def allow_for_rounding(quantity: DocumentQuantity) -> None:
    """Note how far a sound result is from its operands' values, or give its derivation up."""
    derivation, result = quantity.derivation, quantity.value
    assert derivation and result
    value = PrintedFormula(derivation.tree).value(derivation.numbers, degrees=derivation.degrees)
    if value is not None and agrees(result.number, value * derivation.factor):
        return
    gap = abs(result.value / (value * derivation.factor) - 1) if value else math.inf
    if gap <= _MOST_ROUNDING:
        quantity.rounding = gap
    else:
        quantity.derivation, quantity.unresolved = None, say.UNCERTAIN_FORMULA


def link_by_numbers(
    scope: Scope, statement: Statement, quantity: DocumentQuantity, working: BareWorking
) -> None:
    """The working itself as the formula, with the earlier results in it as its operands."""
    slip = statement.slip
    if (
        not statement.result
        or (working.link and working.link.reason)
        or (slip and slip.cause and slip.cause.kind == "operand")
    ):
        quantity.unresolved = say.NO_FORMULA if statement.result else None
        return
    binder = OperandBinder(scope, statement, statement)
    operands: dict[str, Operand] = {}
    names: dict[int, t.Expr] = {}
    for node, number in printed_numbers(working.tree):
        binding = binder.of_any_symbol(number) if number.value not in (3.14, 9.81) else None
        source = binding.source if binding else None
        if binding and source and source.value and source.value.high is None:
            scale = binding.scale * math.copysign(1, source.value.value)
            operand = Operand(usable_quantity(scope, source, statement), scale)
            name = source.symbol or "x"
            while operands.setdefault(name, operand) != operand:
                name += "#"
            names[id(node)] = t.Name(name)
    quantity.derivation = Derivation(
        _with_names(working.tree, names), operands, working.factor, working.degrees
    )
    if not slip:
        allow_for_rounding(quantity)


def _with_names(tree: t.Expr, names: dict[int, t.Expr]) -> t.Expr:
    return names.get(id(tree)) or t.with_children(
        tree, [_with_names(x, names) for x in t.children(tree)]
    )


def link_misprinted(
    scope: Scope,
    statement: Statement,
    quantity: DocumentQuantity,
    home: Statement,
    bindings: list[Binding],
) -> bool:
    """Whether the result is right for the document's values, although not for its working."""
    result = statement.result
    if not result:
        return False
    for formula in (x for side in home.formulas for x in scope.reader.readings(side)[:1]):
        trials = FormulaTrials(scope, statement, formula, home)
        if trials.missing or not formula.symbols:
            continue
        trial = next((x for x in trials.trials(trials.likeliest, result) if x.gives(result)), None)
        if trial:
            quantity.derivation = trial.derivation(scope, statement)
            quantity.misprints = [
                Suspicion(Fault.OPERAND, statement, against=each.against, used=each.number)
                for each in bindings
                if each.against
            ]
            scope.applied.add(home)
            allow_for_rounding(quantity)
            return True
    return False


def suspect_working(
    scope: Scope,
    statement: Statement,
    quantity: DocumentQuantity,
    working: BareWorking,
    home: Statement,
) -> bool:
    """Whether the working has the formula's own operands, and yet does something else with them."""
    result, side = statement.result, home.formulas[-1]
    readings = scope.reader.readings(side)
    if (
        not result
        or not readings
        or scope.may_be_misread(home)
        or not statement.symbol
        or not working.value
        or working.has_units
    ):
        return False
    worked = PrintedValue(exact_number(working.value))
    suspect = None
    for formula in (x for each in reversed(home.formulas) for x in scope.reader.readings(each)):
        trials = FormulaTrials(scope, statement, formula, home)
        if trials.missing or not formula.symbols:
            continue
        if found := trials.agreeing(result):
            if not statement.slip:
                quantity.derivation = found.derivation(scope, statement)
                scope.applied.add(home)
                allow_for_rounding(quantity)
            return not statement.slip
        if formula is readings[0] and not trials.uncertain:
            suspect = _as_put_in(trials, working)
        for trial in trials.trials(trials.likeliest, worked):
            if trial.value and conversion_near(abs(working.value / trial.value), 0.025):
                return False
    if suspect is None or conversion_near(abs(working.value / (suspect.value or 1e-300)), 0.025):
        return False
    reading = suspect.reading._replace(factor=suspect.reading.factor * working.factor)
    # A factor or a term that only the working has was more likely left out of the formula.
    is_misprint = _has_more_than(working, suspect) or _cannot_be_meant(suspect)
    is_misprint |= _has_sum_for_product(working, suspect)
    if is_misprint:
        link_by_numbers(scope, statement, quantity, working)
        quantity = scope.add(DocumentQuantity(quantity.symbol, quantity.spot, result, statement))
    quantity.derivation = replace(suspect, reading=reading).derivation(scope, statement)
    quantity.suspicion = Suspicion(
        Fault.WORKING, statement, is_misprint=is_misprint, formula=side.text
    )
    scope.applied.add(home)
    return True


def _cannot_be_meant(trial: Trial) -> bool:
    """Whether the formula adds a force to a length, or the like."""
    formula, values = trial.reading.formula, trial.values
    has_units = all(each.size for each in values.values())
    has_constants = any(printed_numbers(formula.tree))  # which may have units of their own
    sizes = {name: each.unit_size for name, each in values.items()}
    return has_units and not has_constants and dimension_of(formula.tree, sizes) is None


def _has_sum_for_product(working: BareWorking, trial: Trial) -> bool:
    """Nobody takes a sum for a product by mistake, but `+` and `×` are soon mistyped."""
    formula = trial.reading.formula
    has_operands = len(trial.reading.scales) == len(formula.symbols)
    return has_operands and any(
        is_sum(one) and not any(map(is_sum, t.walk(other)))
        for one, other in permutations((formula.tree, working.tree))
    )


def _has_more_than(working: BareWorking, trial: Trial) -> bool:
    """Whether the working has all of the formula's numbers, and one more."""
    formula = trial.reading.formula
    constants = [number.value for _, number in printed_numbers(formula.tree)]
    has_constants = all(any(is_close(x, y.value) for y in working.numbers) for x in constants)
    has_operands = len(trial.reading.scales) == len(formula.symbols)
    more = [x for x in _foreign(trial, working) if x.digits.rstrip("0") != "1"]
    return has_constants and has_operands and bool(more)


def _as_put_in(trials: FormulaTrials, working: BareWorking) -> Trial | None:
    """The formula on the working's own numbers, if those are plainly its symbols' values."""
    operands, formula = trials.likeliest, trials.formula
    scales: dict[str, float] = {}
    for name, assignment in operands.items():
        fitting = {x: scale for x in working.numbers if (scale := assignment.conversion_to(x))}
        if assignment.value and assignment.value.value < 0:
            return None  # its sign may have gone into the working's signs
        if fitting:
            scales[name] = min(fitting.values(), key=lambda scale: abs(math.log(scale)))
    foreign = _foreign(Trial(Reading(formula, {}), operands, 0.0), working)
    tens = [x for x in foreign if x.digits.rstrip("0") == "1" and x.value != 1]
    absent, extra = len(operands) - len(scales), len(foreign) - len(tens)
    has_signed = any(
        isinstance(node, t.Unary) and isinstance(node.operand, t.Number) and node.operand.value > 12
        for node in t.walk(working.tree)
    )
    if absent + extra > 1 or not scales or (absent and len(scales) < 2) or has_signed:
        return None
    reading = Reading(formula, scales, 1.0, working.degrees)
    value = reading.value({name: each.value.value for name, each in operands.items() if each.value})
    if not value:
        return None
    if tens:  # they change a unit, wherever they stand
        factor = 1000.0 ** round(math.log10(abs(working.value / value)) / 3)
        reading, value = reading._replace(factor=factor), value * factor
    return Trial(reading, operands, value)


def _foreign(trial: Trial, working: BareWorking) -> list[PrintedNumber]:
    """The working's numbers that are neither the formula's operands nor its constants."""
    constants = [number.value for _, number in printed_numbers(trial.reading.formula.tree)]
    return [
        number
        for number in working.numbers
        if not any(each.conversion_to(number) for each in trial.operands.values())
        and not any(math.isclose(number.value, x, rel_tol=0.01) for x in (*constants, math.pi))
    ]


def note_departure(
    scope: Scope,
    statement: Statement,
    quantity: DocumentQuantity,
    formula: PrintedFormula,
    alignment: Alignment,
    text: str,
) -> None:
    """Warn of a working that has its formula's shape, but for one exponent or constant."""
    result, derivation = statement.result, quantity.derivation
    if len(alignment.departures) != 1 or not result or not derivation or statement.slip:
        return
    if not statement.symbol or (
        statement.working and statement.working.units and not alignment.departures[0].is_exponent
    ):
        return
    departure = alignment.departures[0]
    numbers = {each.name.id: each.number for each in alignment.substitutions}
    if not all(number.digits for number in numbers.values()) or not _is_telling(departure):
        return
    spot = statement.spot
    operands = {
        name: Operand(scope.add(DocumentQuantity(name, spot, PrintedValue(number))))
        for name, number in numbers.items()
    }
    phrase = say.OTHER_EXPONENT if departure.is_exponent else say.OTHER_CONSTANT
    wording = phrase(in_formula=departure.in_formula, in_working=departure.in_working)
    cause = Cause("exponent" if departure.is_exponent else "factor", wording)
    aside = scope.add(DocumentQuantity(quantity.symbol, spot, result, statement))
    aside.derivation = replace(derivation, tree=formula.tree, operands=operands)
    aside.suspicion = Suspicion(Fault.WORKING, statement, cause, is_misprint=True, formula=text)


def _is_telling(departure: Departure) -> bool:
    """A factor that only one of the two has may be folded into an operand."""
    return departure.is_exponent or 1 not in (departure.in_formula, departure.in_working)
