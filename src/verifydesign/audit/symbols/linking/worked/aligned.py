"""A working tied to its formula, and each of its numbers to a quantity."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from verifydesign.audit.result import Link, Reason
from verifydesign.audit.symbols.linking.from_values import usable_quantity
from verifydesign.audit.symbols.linking.scope import Scope
from verifydesign.audit.symbols.linking.worked.conflicts import confirmed, conflicting_operand
from verifydesign.audit.symbols.linking.worked.operands import Binding, OperandBinder
from verifydesign.audit.symbols.linking.worked.other_workings import (
    allow_for_rounding,
    link_by_numbers,
    link_misprinted,
    note_departure,
    suspect_working,
)
from verifydesign.audit.symbols.matching.alignment import Alignment, align
from verifydesign.audit.symbols.matching.units import si_readings, unit_error
from verifydesign.audit.symbols.matching.workings import BareWorking, bare_working, conversion_near
from verifydesign.audit.symbols.quantities import (
    Assignment,
    Derivation,
    DocumentQuantity,
    Fault,
    Operand,
    Suspicion,
)
from verifydesign.audit.symbols.reading.formulas import PrintedFormula, has_false_operands
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue
from verifydesign.audit.symbols.symbol_table import index_of, is_variant, letter_of
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import agrees
from verifydesign.formula import tree as t
from verifydesign.language.results import audit as say_audit
from verifydesign.language.results import symbols as say
from verifydesign.quantities.usual_units import newton_millimetre_size

_MOST_FORMULAS = 4
_NEAR = 12  # statements between a formula and the working that it was written for


@dataclass(frozen=True, slots=True)
class _Match:
    home: Statement  # where the formula stands
    formula: PrintedFormula
    binder: OperandBinder
    alignment: Alignment
    is_named: bool  # the formula was written for this working, and does not merely look like it


def link_worked(
    scope: Scope, statement: Statement, quantity: DocumentQuantity, above: Statement | None = None
) -> None:
    """Derive the quantity from its working. `above` has its formula, if that is known."""
    working = bare_working(statement)
    if working is None or (quantity.value and quantity.value.high is not None):
        quantity.unresolved = say.RANGE
        return
    homes = [(above, True)] if above else list(_homes(scope, statement))
    match = _best_match(scope, statement, working, homes)
    own = next(
        (home for home, is_named in homes if is_named and _is_fresh(scope, home, statement)), None
    )
    if statement.slip and (home := match.home if match else own):
        bindings = _bindings(match) if match else []
        if link_misprinted(scope, statement, quantity, home, bindings):
            return
    if (
        match
        and not match.alignment.departures
        and _link_aligned(scope, statement, quantity, working, match)
    ):
        return
    if own and working.is_certain and suspect_working(scope, statement, quantity, working, own):
        return
    link_by_numbers(scope, statement, quantity, working)
    if match and own and match.home is own and working.is_certain and not scope.may_be_misread(own):
        note_departure(
            scope, statement, quantity, match.formula, match.alignment, own.formulas[-1].text
        )


def _is_fresh(scope: Scope, home: Statement, statement: Statement) -> bool:
    is_near = statement.spot.order - home.spot.order <= _NEAR and home not in scope.applied
    is_same = home.symbol == statement.symbol and home.spot.section == statement.spot.section
    return (
        home is statement
        or (is_near and is_same)
        or (is_near and home in scope.cited_formulas(statement))
    )


def _homes(scope: Scope, statement: Statement) -> Iterator[tuple[Statement, bool]]:
    """The statements that may hold its formula, and whether each is sure to be meant."""
    if statement.formulas and not statement.is_after_result:
        yield statement, True
        return
    symbol = statement.symbol
    found = {
        home: letter_of(home.symbol) in ("", letter_of(symbol)) or not symbol
        for home in scope.cited_formulas(statement)
    }
    if latest := scope.latest_formula(symbol):
        found.setdefault(latest, True)
    for home in scope.formulas_with_letter(symbol):
        is_case = index_of(home.symbol, symbol) is not None
        if is_case or is_variant(home.symbol, symbol):
            found.setdefault(home, is_case)
    for home in reversed(scope.recent_formulas):
        if statement.spot.order - home.spot.order <= _NEAR and home not in scope.applied:
            found.setdefault(home, False)
    yield from sorted(found.items(), key=lambda pair: not pair[1])[:_MOST_FORMULAS]


def _best_match(
    scope: Scope, statement: Statement, working: BareWorking, homes: list[tuple[Statement, bool]]
) -> _Match | None:
    best = None
    for home, is_named in homes:
        binder = OperandBinder(scope, statement, home)
        for formula in (x for side in home.formulas for x in scope.reader.readings(side)):
            alignment = align(formula.tree, working.tree, binder.cost) if formula.symbols else None
            if alignment is None:
                continue
            count = len(alignment.substitutions)
            if not is_named:  # any two products look alike
                if alignment.departures or (alignment.cost >= 0.6 * count and count < 4):
                    continue
                alignment.cost += 1
            if best is None or alignment.cost < best.alignment.cost:
                best = _Match(home, formula, binder, alignment, is_named)
            if alignment.cost < 1:
                return best
    return best


def _bindings(match: _Match) -> list[Binding]:
    substitutions = match.alignment.substitutions
    is_fresh = (
        _is_fresh(match.binder.scope, match.home, match.binder.statement) or not match.home.symbol
    )
    bindings = [match.binder.bind(each.name.id, each.number) for each in substitutions]
    return confirmed(
        match.binder,
        match.formula,
        substitutions,
        bindings,
        is_named=match.is_named,
        is_fresh=is_fresh,
    )


def _link_aligned(
    scope: Scope,
    statement: Statement,
    quantity: DocumentQuantity,
    working: BareWorking,
    match: _Match,
) -> bool:
    bindings = _bindings(match)
    is_certain = working.is_certain and not any(map(has_false_operands, match.home.formulas))
    if not is_certain:
        bindings = [replace(each, against=None) for each in bindings]
    formula, named = _with_one_number_each(match, bindings)
    numbers = {name: _signed(binding) for name, binding in named.items()}
    for degrees in (working.degrees, not working.degrees):
        value = formula.value(numbers, degrees=degrees)
        if value == working.value or (
            value and (factor := conversion_near(working.value / value, 0.012))
        ):
            break
    else:
        return False
    factor = (factor or 1.0 if value != working.value else 1.0) * working.factor
    operands = {name: _operand(scope, statement, binding) for name, binding in named.items()}
    operands = {name: operands[name] for name in formula.symbols}
    for operand in operands.values():
        operand.quantity.used_by |= {match.formula, statement.symbol}
    scope.applied.add(match.home)
    quantity.derivation = Derivation(formula.tree, operands, factor, degrees)
    if statement.result and not statement.slip:
        if is_certain and match.is_named and not working.has_units:
            _check_units(scope, statement, quantity, formula, named)
        if not quantity.suspicion:
            allow_for_rounding(quantity)
    return True


def _signed(binding: Binding) -> float:
    """The number with the sign of its value, so that a sign that was lost shows."""
    value = binding.source.value if binding.source else None
    is_turned = value and value.value * binding.number.value < 0
    return -binding.number.value if is_turned else binding.number.value


def _with_one_number_each(
    match: _Match, bindings: list[Binding]
) -> tuple[PrintedFormula, dict[str, Binding]]:
    """A symbol that is put in as two different numbers becomes two."""
    named: dict[str, Binding] = {}
    renamed: dict[int, t.Expr] = {}
    for substitution, binding in zip(match.alignment.substitutions, bindings, strict=True):
        name = substitution.name.id
        while name in named and abs(named[name].number.value) != abs(binding.number.value):
            name += "#"
        named.setdefault(name, binding)
        if name != substitution.name.id:
            renamed[id(substitution.name)] = t.Name(name)
    if not renamed:
        return match.formula, named
    return PrintedFormula(
        t.rewrite(match.formula.tree, lambda node: renamed.get(id(node), node))
    ), named


def _operand(scope: Scope, statement: Statement, binding: Binding) -> Operand:
    if binding.against and (operand := conflicting_operand(scope, statement, binding)):
        return operand
    source = binding.source
    if source and source.value and source.value.high is None:
        return Operand(usable_quantity(scope, source, statement), binding.scale, source)
    value = PrintedValue(binding.number, unknown_unit=True)
    if nearby := scope.unit_nearby(binding.number, statement.spot):
        value = replace(nearby, number=binding.number)
    quantity = scope.add(DocumentQuantity(binding.symbol, statement.spot, value))
    scope.table.add(Assignment(binding.symbol, statement.spot, value, quantity, is_put_in=True))
    return Operand(quantity)


def _check_units(
    scope: Scope,
    statement: Statement,
    quantity: DocumentQuantity,
    formula: PrintedFormula,
    named: dict[str, Binding],
) -> None:
    """Work the formula in SI, where the document gives every operand's unit."""
    derivation, result = quantity.derivation, quantity.value
    assert derivation and result
    if result.size is None:
        return
    values = {
        name: each.quantity.value
        for name, each in derivation.operands.items()
        if each.quantity.value
    }
    numbers = {name: value.value for name, value in values.items()}
    skip = next((link for link in statement.part.links if link.reason is Reason.UNITS), None)
    for in_si in si_readings(formula, values, result) if skip else ():
        if (computed := in_si.value(numbers)) and agrees(result.number, computed):
            statement.settle(
                Link(
                    "sound", say_audit.AGREES_IN_DECLARED_UNITS, result.value, computed, result.unit
                )
            )
            return
    reading = unit_error(formula, values, result, result.value)
    if reading is None:
        return
    cause = None
    for name, binding in named.items():
        source, value = binding.source, values[name]
        if not source or binding.scale == 1:
            continue
        if source is not scope.current(source.symbol, statement.spot):
            return
        if not _is_usual(value, binding.scale):
            if scope.is_mentioned(binding.number, source, statement.spot, as_printed=True):
                return
            cause = Cause(
                "unit",
                say.CONVERTED_WRONGLY(
                    symbol=scope.spelt(binding.symbol), declared=value, used=binding.number
                ),
            )
    operands = {
        name: each._replace(scale=reading.scales[name])
        for name, each in derivation.operands.items()
    }
    quantity.derivation = Derivation(
        reading.formula.tree, operands, reading.factor, reading.degrees
    )
    quantity.suspicion = Suspicion(Fault.UNIT, statement, cause)


def _is_usual(value: PrintedValue, scale: float) -> bool:
    """Whether the number went in in SI, or in newtons and millimetres."""
    size = value.unit_size
    return any(
        math.isclose(size.factor / scale, x) for x in (1.0, newton_millimetre_size(size.dimension))
    )
