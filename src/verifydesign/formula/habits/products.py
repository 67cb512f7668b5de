"""A product taken apart into its factors, however it is bracketed, and put together again."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from verifydesign.formula import kinds as k
from verifydesign.formula import tree as t
from verifydesign.formula.dimensions import kind_of
from verifydesign.formula.evaluate import Calculator
from verifydesign.quantities.dimension import DIMENSIONLESS, Dimension
from verifydesign.quantities.units import ONE, Unit

_WITH_PI = (math.pi, 2 * math.pi, 0.5 / math.pi, math.pi / 180, 180 / math.pi)
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


@dataclass(frozen=True)
class UnitScope:
    """What is known of a formula's names. A column of records is keyed `name.field`."""

    kinds: Mapping[str, k.Kind]
    units: Mapping[str, Unit]
    """As declared."""
    written_units: Mapping[str, Unit]
    """As the spec gives them."""

    def unit_of(self, name: str) -> Unit:
        """As declared. The unknown of a `root(…)` has none."""
        return self.units.get(name, ONE)

    def dimension(self, node: t.Expr) -> Dimension:
        """Of a part of a formula; pure for what is no number, or has no kind on its own."""
        try:
            return k.dimension_of(kind_of(node, self.kinds))
        except k.FormulaError:
            return DIMENSIONLESS


class Factor(NamedTuple):
    node: t.Expr
    exponent: float


def factors_of(node: t.Expr, exponent: float = 1) -> Iterator[Factor]:
    """The factors of a product, through brackets, fixed powers and roots.

    >>> from verifydesign.formula.parse import parse_formula
    >>> [factor.exponent for factor in factors_of(parse_formula("sqrt(k/m) / (2*pi)^2"))]
    [0.5, -0.5, -2.0, -2.0]
    """
    match node:
        case t.Binary("*" | "/" as sign, left, right):
            yield from factors_of(left, exponent)
            yield from factors_of(right, exponent if sign == "*" else -exponent)
        case t.Binary("^", base, power) if fixed := _fixed(power):
            yield from factors_of(base, exponent * fixed)
        case t.Unary("-", operand):
            yield from factors_of(operand, exponent)
        case t.Call(function, (operand,)) if function in _ROOTS:
            yield from factors_of(operand, exponent * _ROOTS[function])
        case _:
            yield Factor(node, exponent)


def _fixed(power: t.Expr) -> float | None:
    value = None if t.names(power) else Calculator().number(power)
    return value if value and abs(value) <= 12 else None


def addends_of(node: t.Expr, sign: float = 1) -> Iterator[Factor]:
    """The terms of a sum, each with its sign."""
    if isinstance(node, t.Binary) and node.operator in ("+", "-"):
        yield from addends_of(node.left, sign)
        yield from addends_of(node.right, sign if node.operator == "+" else -sign)
    else:
        yield Factor(node, sign)


def plain_number(node: t.Expr) -> float | None:
    """The value of `pi`, or of a number that is written without a unit."""
    if isinstance(node, t.Number) and not node.unit.terms:
        return node.value
    return math.pi if isinstance(node, t.Constant) and node.name == "pi" else None


def holds_pi(node: t.Expr) -> bool:
    """Whether a node is π, or a number such as 6.28 or 57.3 that is made from it."""
    return any(math.isclose(plain_number(node) or 0, each, rel_tol=0.003) for each in _WITH_PI)


def significant_digits(node: t.Expr) -> int:
    """Of a written number, not counting the zeros that end it: 9550 has three."""
    if not isinstance(node, t.Number):
        return 15
    return len(re.sub(r"\D", "", f"{node.value:.9e}".partition("e")[0]).strip("0"))


def angle_constant(node: t.Expr) -> str | None:
    """`rev` or `rad`, if the node is that constant or one of that unit."""
    if isinstance(node, t.Constant) and node.name in ("rev", "rad"):
        return node.name
    if isinstance(node, t.Number) and node.value == 1 and node.unit.label() in ("rev", "rad"):
        return node.unit.label()
    return None


def with_factors(node: t.Expr, changes: Mapping[int, t.Expr | None]) -> t.Expr:
    """The product with some factors, keyed by `id`, replaced or (for `None`) left out."""

    def edit(part: t.Expr) -> t.Expr | None:
        if id(part) in changes:
            return changes[id(part)]
        match part:
            case t.Binary("*" | "/" as sign, left, right):
                return _joined(sign, edit(left), edit(right))
            case t.Binary("^", base, power):
                return (new := edit(base)) and t.Binary("^", new, power)
            case t.Unary("-", operand):
                return t.Unary("-", edit(operand) or t.Number(1.0))
            case t.Call(function, (operand,)) if function in _ROOTS:
                return (new := edit(operand)) and t.Call(function, (new,))
        return part

    return edit(node) or t.Number(1.0)


def _joined(sign: str, left: t.Expr | None, right: t.Expr | None) -> t.Expr | None:
    if right is None:
        return left
    match sign, left:
        case "*", None:
            return right
        case "*", t.Binary("/", t.Number(1.0, unit=unit), divisor) if not unit.terms:
            return t.Binary("/", right, divisor)
    return t.Binary(sign, left or t.Number(1.0), right)


def replaced(tree: t.Expr, changes: Mapping[int, t.Expr]) -> t.Expr:
    """The tree with some nodes, keyed by `id`, replaced."""
    if id(tree) in changes:
        return changes[id(tree)]
    return t.with_children(tree, [replaced(child, changes) for child in t.children(tree)])
