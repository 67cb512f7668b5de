"""Tells a temperature from a difference of two.

Both are kelvins inside, but only a temperature holds its scale's zero. The *weight* of a value
counts those zeros: 1 for a temperature, 0 for a difference, 2 for a sum of two temperatures.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from verifydesign.formula import tree as t
from verifydesign.formula.habits.products import (
    Factor,
    UnitScope,
    addends_of,
    factors_of,
    plain_number,
)
from verifydesign.quantities import dimension as d
from verifydesign.quantities.dimension import TEMPERATURE

Weight = float | None
"""`None` if it cannot be told."""
FaultKind = Literal["mixed", "needs difference", "heat or gas", "scaled", "share"]

_KEEP_WEIGHT = ("min", "max", "mean", "abs", "item", "ascending")
_HEAT_CAPACITIES = [d.TORQUE / TEMPERATURE / per for per in (d.DIMENSIONLESS, d.MASS, d.LENGTH**3)]
# A gradient, a rate of heating, and thermal resistances.
_RATES = [
    TEMPERATURE / per for per in (d.LENGTH, d.TIME, *(d.POWER / d.LENGTH**n for n in range(3)))
]
_GAS = re.compile(r"(?:^|[._])(?:R(?:_?(?:s|g|u|m|air|spec\w*))?|gas\w*|k_?B|boltzmann)$")
_HEAT = re.compile(r"(?:^|[._])(?:[cC][pv\d]?(?:_\w+)?|\w*(?:heat|capacity)\w*)$")
_LIMIT = re.compile("max|lim|allow|perm|rated|доп", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class TemperatureFault:
    kind: FaultKind
    whole: t.Expr
    """The product or comparison at fault."""
    parts: tuple[t.Expr, ...] = ()
    """The temperatures in it."""


@dataclass
class Weigher:
    """Weighs formulas, given the weight of each name and literal, and collects their faults."""

    scope: UnitScope
    weight_of: Callable[[t.Name | t.Number], Weight]
    faults: list[TemperatureFault] = field(default_factory=list)
    _dimensions: dict[int, tuple[t.Expr, d.Dimension]] = field(default_factory=dict)

    @staticmethod
    def by_units(scope: UnitScope) -> Weigher:
        """For formulas whose units already tell the temperatures from the differences.

        >>> from verifydesign.formula.parse import parse_formula
        >>> weigher = Weigher.by_units(UnitScope({}, {}, {}))
        >>> [weigher.weigh(parse_formula(x)) for x in ("95 °C - 25 °C", "(95 °C + 25 °C)/2")]
        [0.0, 1.0]
        """

        def weight_of(leaf: t.Name | t.Number) -> Weight:
            return (leaf.unit if isinstance(leaf, t.Number) else scope.unit_of(leaf.id)).zeros

        return Weigher(scope, weight_of)

    def weigh(self, node: t.Expr, *, in_sum: bool = False) -> Weight:
        """The weight of a formula that gives kelvins; `None` for any other."""
        match node:
            case t.Name() | t.Number():
                return self.weight_of(node) if self._is_temperature(node) else None
            case t.Binary("+" | "-"):
                return self._sum(node)
            case t.Unary("-", operand):
                return (weight := self.weigh(operand, in_sum=in_sum)) and -weight
            case t.Binary(sign) if sign in t.COMPARISONS:
                self._shared(node, t.children(node))
                return None
            case t.Conditional(condition, then, otherwise):
                self.weigh(condition)
                return self._shared(node, (then, otherwise))
            case t.Call(function, parts) if function in _KEEP_WEIGHT:
                return self._shared(node, parts)
            case t.Items(parts):
                return self._shared(node, parts)
            case t.Call("sum", parts) if len(parts) > 1:
                return _total([self.weigh(part, in_sum=True) for part in parts])
        factors = list(factors_of(node))
        if factors[0].node is not node:
            return self._product(node, factors, in_sum)
        for child in t.children(node):
            self.weigh(child)
        return None

    def _dimension(self, node: t.Expr) -> d.Dimension:
        if id(node) not in self._dimensions:
            self._dimensions[id(node)] = node, self.scope.dimension(node)
        return self._dimensions[id(node)][1]

    def _is_temperature(self, node: t.Expr) -> bool:
        return self._dimension(node) == TEMPERATURE

    def _sum(self, node: t.Expr) -> Weight:
        addends = list(addends_of(node))
        if self._is_temperature(node):
            weights = [self.weigh(each.node, in_sum=True) for each in addends]
            signs = [each.exponent for each in addends]
            return _total([w and w * sign for w, sign in zip(weights, signs, strict=True)])
        # In `m1*c*t1 + m2*c*t2` the zeros may cancel later.
        warm = [a for a in addends if any(self._is_temperature(f.node) for f in factors_of(a.node))]
        for each in addends:
            self.weigh(each.node, in_sum=len(warm) > 1)
        return None

    def _shared(self, node: t.Expr, parts: Sequence[t.Expr]) -> Weight:
        weights = [weight for part in parts if (weight := self.weigh(part)) is not None]
        if len(set(weights)) > 1:
            self.faults.append(TemperatureFault("mixed", node, tuple(parts)))
        return weights[0] if weights else None

    def _product(self, node: t.Expr, factors: list[Factor], in_sum: bool) -> Weight:
        weighed = [(each, self.weigh(each.node)) for each in factors]
        warm = [(each, weight) for each, weight in weighed if self._is_temperature(each.node)]
        others = [each for each in factors if not self._is_temperature(each.node)]
        per_kelvin = [each.node for each in others if self._dimension(each.node).power_of("K")]
        if len(warm) == 1 and abs(warm[0][0].exponent) == 1:
            factor, weight = warm[0]
            if per_kelvin and weight and not in_sum and (kind := self._use_of(per_kelvin)):
                self.faults.append(TemperatureFault(kind, node, (factor.node,)))
            elif weight and not in_sum and self._dimension(node) ** int(factor.exponent) in _RATES:
                self.faults.append(TemperatureFault("needs difference", node, (factor.node,)))
            elif not per_kelvin and self._is_temperature(node):
                return self._scaled(
                    TemperatureFault("scaled", node, (factor.node,)), weight, others, in_sum
                )
        if not per_kelvin and _is_share_of_limit(warm):
            absolute = tuple(each.node for each, weight in warm if weight)
            is_interval = warm[0][1] == 0 and isinstance(absolute[0], t.Number)
            kind = "needs difference" if is_interval else "share"
            self.faults.append(TemperatureFault(kind, node, absolute))
        if not (self._is_temperature(node) and per_kelvin) or any(w != 0 for _, w in warm):
            return None
        is_mixture = any(self._is_temperature(part) for f in others for part in t.walk(f.node))
        return 0 if not is_mixture and self._use_of(per_kelvin) == "needs difference" else None

    def _scaled(
        self, fault: TemperatureFault, weight: Weight, others: list[Factor], in_sum: bool
    ) -> Weight:
        numbers = [plain_number(each.node) for each in others]
        if weight and all(numbers) and (in_sum or weight != 1):
            scale = math.prod((n or 1) ** f.exponent for n, f in zip(numbers, others, strict=True))
            return round(weight * scale, 9)
        is_plain_factor = all(
            isinstance(each.node, t.Name | t.Number)
            and abs(each.exponent) == 1
            and not self._dimension(each.node).powers
            for each in others
        )
        if weight == 1 and others and is_plain_factor and not in_sum:
            self.faults.append(fault)
        return weight if weight == 0 or not in_sum else None

    def _use_of(self, coefficients: list[t.Expr]) -> FaultKind | None:
        """A coefficient per kelvin takes a difference, unless it is the gas constant."""
        dimension = self._dimension(coefficients[0])
        if abs(dimension.power_of("K")) != 1 or dimension.power_of("mol"):
            return None
        if dimension not in _HEAT_CAPACITIES:
            return "needs difference"
        match coefficients[0]:
            case t.Name(name) if _GAS.search(name):
                return None
            case t.Name(name) if _HEAT.search(name):
                return "needs difference"
            case t.Number(value) if round(value) == 287:  # air
                return None
        return "heat or gas"


def _is_share_of_limit(temperatures: Sequence[tuple[Factor, Weight]]) -> bool:
    """As in `t / t_max`, and not in the `T_min / T_max` of a heat engine."""
    powers = [(each.exponent, weight) for each, weight in temperatures]
    if powers not in ([(1, 1), (-1, 1)], [(1, 0), (-1, 1)]):
        return False
    names = " ".join(name for each, _ in temperatures for name in t.names(each.node))
    is_literal = isinstance(temperatures[1][0].node, t.Number)
    return (is_literal or bool(_LIMIT.search(names))) and "min" not in names


def _total(weights: Sequence[Weight]) -> Weight:
    known = [weight for weight in weights if weight is not None]
    return round(sum(known), 9) if len(known) == len(weights) else None
