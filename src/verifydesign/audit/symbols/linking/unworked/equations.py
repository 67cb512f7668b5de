"""An equation in one unknown, followed by its solution."""

from __future__ import annotations

import math
from itertools import pairwise

from verifydesign.audit.chains.sides.parsed_side import ParsedSide
from verifydesign.audit.result import Link
from verifydesign.audit.symbols.linking.from_values import FormulaTrials, usable_quantity
from verifydesign.audit.symbols.linking.scope import Scope, is_rounded_result, may_be_chosen
from verifydesign.audit.symbols.matching.workings import conversion_near
from verifydesign.audit.symbols.quantities import (
    Derivation,
    DocumentQuantity,
    Fault,
    Operand,
    Suspicion,
)
from verifydesign.audit.symbols.reading.formulas import PrintedFormula, bare, is_uncertain
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import significant_digits
from verifydesign.engine.compare.agreement import agrees
from verifydesign.formula import tree as t
from verifydesign.language.results import symbols as say
from verifydesign.solvers.roots import NoRootError, bracketed_root

_GIVEN_WITHIN = 10  # statements
_STEPS = [1.25**power for power in range(-70, 71)]  # of the stated value, from 1e-7 to 1e7


def link_solution(
    scope: Scope, equation: Statement, statement: Statement, quantity: DocumentQuantity
) -> bool:
    """Whether the statement gives the solution of the equation just before it, right or wrong."""
    result, unknown, sides = statement.result, statement.symbol, equation.part.sides[-2:]
    is_next = (
        statement.spot.passage - equation.spot.passage <= 2
        and equation.spot.section == statement.spot.section
    )
    if not (result and result.value and result.high is None and is_next and len(sides) == 2):
        return False
    if (
        unknown in equation.symbols
        or statement.is_adopted
        or len(equation.chain.sides) != len(equation.part.sides)
    ):
        return False
    left, right = (_trees(scope, side) for side in sides)
    suspect = None
    for residual in (PrintedFormula(t.Binary("-", a, b)) for a in left for b in right):
        if unknown not in residual.symbols:
            continue
        trials = FormulaTrials(scope, equation, residual, equation)
        known = {name: each for name, each in trials.likeliest.items() if name != unknown}
        if set(trials.uncertain) - {unknown}:
            return False
        numbers = {name: each.value.value for name, each in known.items() if each.value}
        for degrees in (True, False) if residual.has_angles else (True,):
            roots = _roots(residual, numbers, unknown, result.value, degrees)
            for low, root, high in roots:
                scale = conversion_near(
                    result.value / root, 0.02 + result.number.last_digit / abs(result.value)
                )
                is_right = agrees(result.number, root * (scale or 1)) or is_rounded_result(
                    unknown, root, result
                )
                if is_right or suspect is None:
                    operands = {
                        name: Operand(usable_quantity(scope, each, statement))
                        for name, each in known.items()
                    }
                    tree = t.Root(residual.tree, unknown, t.Number(low), t.Number(high))
                    suspect = (
                        Derivation(tree, operands, scale or 1.0 if is_right else 1.0, degrees),
                        root,
                    )
                if is_right and suspect:
                    quantity.derivation = suspect[0]
                    quantity.rounding = abs(result.value / (root * suspect[0].factor) - 1)
                    statement.settle(Link("sound", say.SOLVES, result.value, root, result.unit))
                    equation.part.links[:] = [x for x in equation.part.links if not x.reason]
                    return True
    if (
        suspect is None
        or scope.may_be_misread(equation)
        or not _may_accuse(equation, statement, *suspect)
    ):
        return False
    quantity.derivation = suspect[0]
    printed = " = ".join(side.text for side in sides)
    quantity.suspicion = Suspicion(Fault.SOLUTION, statement, formula=printed)
    statement.settle(Link("sound", say.SOLVES, result.value, suspect[1], result.unit))
    equation.part.links[:] = [x for x in equation.part.links if not x.reason]
    return True


def _trees(scope: Scope, side: ParsedSide) -> list[t.Expr]:
    if side.is_numeric and not any(unit.doubtful for unit in side.units):
        return [bare(side.first.ends[0].tree)]
    return [each.tree for each in scope.reader.readings(side)[:2]]


def _roots(
    equation: PrintedFormula, numbers: dict[str, float], unknown: str, stated: float, degrees: bool
) -> list[tuple[float, float, float]]:
    """Each root with the stated value's sign, between two ends; the nearest first."""

    def residual(x: float) -> float | None:
        return equation.value(numbers | {unknown: x}, degrees=degrees)

    points = [(x, residual(x)) for x in (stated * step * 1.1 for step in _STEPS)]
    found = []
    for (low, at_low), (high, at_high) in pairwise(points):
        if at_low is not None and at_high is not None and at_low * at_high < 0:
            if max(abs(at_low), abs(at_high)) < 1e-9 * abs(high):
                return []  # it is an identity, and this is the noise of the arithmetic
            try:
                root = bracketed_root(lambda x: residual(x) or 0.0, low, high)
            except (NoRootError, ArithmeticError):
                continue
            found.append((min(low, high), root, max(low, high)))
    return sorted(found, key=lambda each: abs(math.log(each[1] / stated)))[:4]


def _may_accuse(
    equation: Statement, statement: Statement, derivation: Derivation, root: float
) -> bool:
    result, sides = statement.result, equation.part.sides
    assert result
    sources = [each.quantity for each in derivation.operands.values()]
    units = {each.value.size for each in sources if each.value}
    has_units = any(side.is_numeric and side.units for side in sides[-2:]) or units - {None}
    is_unclear = result.doubtful or any(map(is_uncertain, sides)) or equation.chain.runs_on
    # An estimate, such as `ε ≈ 10⁻³`, is no solution.
    is_unclear |= (
        any(x.text == "≈" for each in (equation, statement) for x in each.chain.relations)
        and significant_digits(result.number) < 2
    )
    is_unclear |= any(
        not 0 < equation.spot.order - each.spot.order <= _GIVEN_WITHIN for each in sources
    )
    is_chosen = may_be_chosen(statement.symbol, root, result)
    is_near = 1 / 3 < result.value / root < 3 or (
        not has_units and 1 / 20 < result.value / root < 20
    )
    has_numbers = (
        sum(isinstance(node, t.Number) for node in t.walk(derivation.tree))
        + len(derivation.operands)
        > 3
    )
    return is_near and has_numbers and not (is_unclear or is_chosen)
