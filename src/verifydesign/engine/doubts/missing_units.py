"""Doubts about a number that stands for degrees, per cent or radians without saying so."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from verifydesign.engine.doubts.reading import FormulaInModel, with_ids
from verifydesign.formula import tree as t
from verifydesign.formula.functions.elementary import TAKES_ANGLE
from verifydesign.formula.habits.products import (
    angle_constant,
    factors_of,
    holds_pi,
    plain_number,
    replaced,
)
from verifydesign.formula.habits.unit_ratios import is_round
from verifydesign.language.results import doubts as say
from verifydesign.model.calculation import Model
from verifydesign.model.doubts import Doubt
from verifydesign.quantities import dimension as d
from verifydesign.quantities.amount import Amount
from verifydesign.quantities.units import Unit, parse_unit


def bare_limits(reading: FormulaInModel) -> Iterator[Doubt]:
    """`efficiency >= 90` is 9000 %, and `t > 0` is above absolute zero."""
    changes: dict[int, t.Expr] = {}
    is_certain = False
    for node in t.walk(reading.tree):
        if not (isinstance(node, t.Binary) and node.operator in ("+", "-", *t.COMPARISONS)):
            continue
        for number, other in ((node.left, node.right), (node.right, node.left)):
            if (
                not (isinstance(number, t.Number) and isinstance(other, t.Name))
                or number.unit.terms
            ):
                continue
            unit = reading.scope.unit_of(other.id)
            is_per_cent = unit.label() == "%" and number.value >= 2
            # Above the scale's zero, both readings of `t > 0` agree.
            is_frost = unit.zeros == 1 and (reading.workspace.number(other) or 0) <= unit.offset
            if is_per_cent or (is_frost and node.operator in t.COMPARISONS):
                changes[id(number)] = replace(number, unit=unit)
                is_certain |= is_frost or number.value >= 10
                first = number, unit
    if changes:
        yield reading.doubt(
            "error" if is_certain else "warning",
            say.NUMBER_WITHOUT_UNIT,
            number=reading.text(first[0]),
            value=Amount.from_si(first[0].value, first[1], 5),
            corrected=reading.typed(replaced(reading.tree, changes)),
        )


def turns_for_radians(reading: FormulaInModel, tree: t.Expr) -> Iterator[Doubt]:
    """`T*n/rev` and `sqrt(k/m)*rev` hold only with a 2π. `tree` has its constants written out."""
    changes: dict[int, t.Expr] = {}
    for product in _products(tree):
        factors = list(factors_of(product))
        turns = [each.node for each in factors if angle_constant(each.node) == "rev"]
        has_constant = any(plain_number(each.node) not in (None, 0.5, 1, 2) for each in factors)
        if turns and not has_constant and _counts_radians(reading, product):
            changes |= {id(each): t.Constant("rad") for each in turns}
    if changes:
        yield reading.correction("warning", say.TURNS_FOR_RADIANS, replaced(tree, changes))


def _products(node: t.Expr) -> Iterator[t.Expr]:
    parts = [each.node for each in factors_of(node)]
    if parts[0] is not node:
        yield node
    for child in (child for part in parts for child in t.children(part)):
        yield from _products(child)


def _counts_radians(reading: FormulaInModel, product: t.Expr) -> bool:
    scope, result = reading.scope, reading.scope.dimension(product)
    named = [each for each in factors_of(product) if t.names(each.node)]
    powers = [(scope.dimension(each.node), each.exponent) for each in named]
    speeds = sum(exponent for dimension, exponent in powers if dimension == d.ROTATION)
    kinds = {dimension for dimension, _ in powers} | {result}
    units: list[Unit | None] = [scope.unit_of(name) for name in t.names(product)]
    units.append(reading.declared_unit)
    has_torque = any(u and u.dimension == d.TORQUE and len(u.terms) > 1 for u in units)
    is_vibration = result == d.ROTATION and all(abs(exponent) == 0.5 for _, exponent in powers)
    is_spinning_mass = speeds == 2 and any(each.power_of("kg") for each in kinds)
    is_shaft_power = has_torque and {d.POWER, d.ROTATION} <= kinds
    return bool(powers) and (is_vibration or is_spinning_mass or is_shaft_power)


def plain_angles(reading: FormulaInModel) -> Iterator[Doubt]:
    """A pure number counts radians, which a slope of 30 does not."""
    angles = [
        each.arguments[0]
        for each in t.walk(reading.tree)
        if isinstance(each, t.Call) and each.function in TAKES_ANGLE
    ]
    sizes = {
        id(angle): size
        for angle in angles
        if t.names(angle) and _is_plain(angle, reading.workspace.model)
        if (size := abs(reading.workspace.number(angle) or 0)) > math.pi / 2 or size == 1
    }
    if sizes:
        degree = t.Number(1.0, "1", parse_unit("deg"))
        changes: dict[int, t.Expr] = {
            id(a): _in_degrees(a, degree) for a in angles if id(a) in sizes
        }
        size = max(sizes.values())
        is_certain = size > 2 * math.pi or (size > math.pi and is_round(size))
        yield reading.correction(
            "error" if is_certain else "warning",
            say.ANGLE_WITHOUT_UNIT,
            replaced(reading.tree, changes),
            size=size,
        )


def _in_degrees(angle: t.Expr, degree: t.Number) -> t.Expr:
    if any(map(angle_constant, t.walk(angle))):
        return t.rewrite(angle, lambda node: degree if angle_constant(node) else node)
    return t.Binary("*", angle, degree)


def _is_plain(angle: t.Expr, model: Model) -> bool:
    """Whether an angle is only arithmetic on numbers without a unit, with no π to convert it."""
    pending, seen = [angle], set()
    while pending:
        for node in t.walk(pending.pop()):
            is_leaf = isinstance(node, t.Number | t.Constant | t.Call)
            has_meaning = is_leaf and plain_number(node) is None
            if isinstance(node, t.Name) and node.id not in seen and node.id in model.nodes:
                seen.add(node.id)
                step = model.nodes[node.id]
                pending.append(with_ids(step.formula.tree, dict(step.operands)))
            elif holds_pi(node) or (has_meaning and angle_constant(node) != "rad"):
                return False
    return True
