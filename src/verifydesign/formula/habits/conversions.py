"""Finds the constants that convert units in a formula whose values already carry theirs."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from verifydesign.formula import tree as t
from verifydesign.formula.functions.elementary import TAKES_ANGLE
from verifydesign.formula.habits.constants import Product, as_written, telling_numbers, value_of
from verifydesign.formula.habits.products import (
    Factor,
    UnitScope,
    addends_of,
    angle_constant,
    factors_of,
    plain_number,
    replaced,
    with_factors,
)
from verifydesign.formula.habits.scales import without_scales
from verifydesign.formula.habits.unit_ratios import (
    TURN,
    FactorWithUnit,
    Target,
    ratios,
)
from verifydesign.quantities.dimension import LENGTH
from verifydesign.quantities.units import Unit

_KEEP_UNIT = ("min", "max", "sum", "mean", "abs", "hypot")


@dataclass
class Conversions:
    """A formula without its conversions."""

    tree: t.Expr
    constants: list[float] = field(default_factory=list)
    """What each multiplied by."""
    numbers: list[t.Expr] = field(default_factory=list)
    """Each as it was written."""
    is_certain: bool = False


def find_conversions(tree: t.Expr, scope: UnitScope, target: Target | None) -> Conversions | None:
    """The conversions in a formula, if it has any.

    >>> from verifydesign.formula.habits.source import source_text
    >>> from verifydesign.formula.parse import parse_formula
    >>> from verifydesign.quantities.units import parse_unit
    >>> units = {"d": parse_unit("mm"), "n": parse_unit("rpm")}
    >>> scope = UnitScope({name: unit.dimension for name, unit in units.items()}, units, units)
    >>> found = find_conversions(parse_formula("pi*d*n/60000/rev"), scope, Target(1, True))
    >>> source_text(found.tree)
    'pi*d*n/rev'
    """
    zeros: list[t.Expr] = []
    tree = without_scales(tree, scope, zeros)
    if not (zeros or telling_numbers([Factor(each, 1) for each in t.walk(tree)])):
        return None
    # Equal parts must be told apart by `id`, and `rewrite` makes all but the leaves anew.
    tree = t.rewrite(tree, lambda node: node if t.children(node) else replace(node))
    search = _Search(scope, Conversions(tree, numbers=zeros, is_certain=bool(zeros)))
    with suppress(OverflowError, ZeroDivisionError, ValueError):
        search.found.tree = search.cleaned(tree, target)
        return search.found if search.found.numbers else None
    return None


@dataclass
class _Search:
    scope: UnitScope
    found: Conversions

    def cleaned(self, node: t.Expr, target: Target | None) -> t.Expr:
        match node:
            case t.Binary("+" | "-"):
                return self._alike(node, [each.node for each in addends_of(node)], target)
            case t.Binary(sign, left, right) if sign in t.COMPARISONS:
                return self._alike(node, [left, right], None)
            case t.Call(function, arguments) if function in _KEEP_UNIT:
                return self._alike(node, arguments, target)
            case t.Call(function, (angle,)) if function in TAKES_ANGLE:
                return t.Call(function, (self.cleaned(angle, Target(1, False)),))
            case t.Conditional() | t.Items():
                return t.with_children(node, [self.cleaned(c, target) for c in t.children(node)])
        factors = list(factors_of(node))
        if factors[0].node is node:
            return t.with_children(node, [self.cleaned(c, None) for c in t.children(node)])
        inner: dict[int, t.Expr | None] = {}
        for each in (each for each in factors if t.children(each.node)):
            others = self._size(node) / self._size(each.node) ** each.exponent
            share = target and Target((target.size / others) ** (1 / each.exponent), False)
            inner[id(each.node)] = self.cleaned(each.node, share)
        node = with_factors(node, inner)
        for _ in range(3):
            node = self._product(node, target) or node
        return node

    def _alike(self, node: t.Expr, parts: Sequence[t.Expr], target: Target | None) -> t.Expr:
        """Parts that share a unit: one without constants shows which unit is meant."""
        plain = [part for part in parts if not telling_numbers(list(factors_of(part)))]
        plain += [part for part in parts if plain_number(part)]
        changes = {}
        for part in parts:
            wanted = target
            if other := next((each for each in plain if each is not part), None):
                # `sag <= span/1000` may well mean a thousandth.
                is_lone = len(t.names(part)) == 1 and self.scope.dimension(part) == LENGTH
                wanted = Target(self._size(other), not is_lone)
            changes[id(part)] = self.cleaned(part, wanted)
        return replaced(node, changes)

    def _size(self, node: t.Expr, units: Mapping[str, Unit] | None = None) -> float:
        """Of the unit that a part would have if its operands were plain numbers."""
        units = units or self.scope.units
        match node:
            case t.Number():
                return node.unit.factor
            case t.Constant("rev"):
                return TURN
            case t.Name(name):
                return units[name].factor if name in units else 1
            case t.Field(t.Name(name), column):
                return self._size(t.Name(f"{name}.{column}"), units)
            case t.Binary("+" | "-", first) | t.Conditional(_, first) | t.Items((first, *_)):
                return self._size(first, units)
            case t.Call(function, (first, *_)) if function in _KEEP_UNIT:
                return self._size(first, units)
        parts = [each for each in factors_of(node) if each.node is not node]
        return math.prod(self._size(each.node, units) ** each.exponent for each in parts)

    def _product(self, node: t.Expr, target: Target | None) -> t.Expr | None:
        factors = list(factors_of(node))
        numbers = telling_numbers(factors)
        rest = [f for f in factors if plain_number(f.node) is None and not angle_constant(f.node)]
        # Whoever writes `x / (1 mm)` is minding the units already.
        if not numbers or any(isinstance(f.node, t.Number) and f.node.value == 1 for f in rest):
            return None
        operands = [
            FactorWithUnit(
                each.exponent,
                self.scope.dimension(each.node),
                self._size(each.node),
                self._size(each.node, self.scope.written_units),
                isinstance(each.node, t.Number),
            )
            for each in rest
        ]
        result = self.scope.dimension(node)
        product = Product(node, factors, numbers, operands, result)
        possible = [
            each
            for each in ratios(operands, product.power_of("rev"), result, target)
            if not 1 / 1.3 < each.value < 1.3
        ]
        groups = list(product.groups()) if possible else []
        for ratio in possible:
            for mend in (product.without, product.unfolded):
                for group in groups:
                    if mended := mend(group, ratio):
                        is_certain = product.is_certain(group, ratio)
                        self._note(value_of(group), [as_written(group)], is_certain)
                        return mended
        return None

    def _note(self, constant: float, numbers: list[t.Expr], is_certain: bool) -> None:
        self.found.constants.append(constant)
        self.found.numbers += numbers
        self.found.is_certain |= is_certain
