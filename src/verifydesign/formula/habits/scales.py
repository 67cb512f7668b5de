"""Conversions between the scales of temperature, which the values have no need of."""

import math

from verifydesign.formula import tree as t
from verifydesign.formula.habits.products import UnitScope, factors_of, plain_number
from verifydesign.quantities.dimension import DIMENSIONLESS, TEMPERATURE

_FROM_ABSOLUTE_ZERO = (273, 273.15, 273.16, 273.2, 459.67, 460)
_FREEZING_IN_FAHRENHEIT = (32,)


def is_scale_zero(node: t.Expr) -> bool:
    """Whether a node is the distance from absolute zero to 0 °C or 0 °F."""
    return _is_one_of(node, _FROM_ABSOLUTE_ZERO)


def without_scales(tree: t.Expr, scope: UnitScope, removed: list[t.Expr] | None = None) -> t.Expr:
    """The formula with `t` for `t + 273.15 K`, `1.8*t + 32 °F` and `(t - 32 °F)*5/9`.

    Taking 273.15 K away is sound, since it leaves the degrees Celsius as a difference.
    The constants go into `removed`.
    """

    def change(node: t.Expr) -> t.Expr:
        for temperature, zero in _conversions(node):
            if temperature and scope.dimension(temperature) == TEMPERATURE:
                if removed is not None:
                    removed.append(zero)
                return temperature
        return node

    zeros = _FROM_ABSOLUTE_ZERO + _FREEZING_IN_FAHRENHEIT
    has_zero = any(_is_one_of(each, zeros) for each in t.walk(tree))
    return t.rewrite(tree, change) if has_zero else tree


def _conversions(node: t.Expr) -> list[tuple[t.Expr | None, t.Expr]]:
    """What a node would convert, each with the scale's zero."""
    if isinstance(node, t.Binary) and node.operator == "+":
        orders = ((node.left, node.right), (node.right, node.left))
        return [(rest, zero) for rest, zero in orders if is_scale_zero(zero)] + [
            (_scaled_by(rest, 1.8), zero)
            for rest, zero in orders
            if _is_one_of(zero, _FREEZING_IN_FAHRENHEIT)
        ]
    match _scaled_by(node, 1 / 1.8):
        case t.Binary("-", temperature, zero) if _is_one_of(zero, _FREEZING_IN_FAHRENHEIT):
            return [(temperature, zero)]
    return []


def _is_one_of(node: t.Expr, values: tuple[float, ...]) -> bool:
    is_listed = isinstance(node, t.Number) and node.value in values
    return (
        is_listed
        and isinstance(node, t.Number)
        and node.unit.dimension in (TEMPERATURE, DIMENSIONLESS)
    )


def _scaled_by(node: t.Expr, scale: float) -> t.Expr | None:
    factors = [each for each in factors_of(node) if abs(each.exponent) == 1]
    rest = [each for each in factors_of(node) if not plain_number(each.node)]
    value = math.prod((plain_number(each.node) or 1) ** each.exponent for each in factors)
    is_scaled = [each.exponent for each in rest] == [1] and math.isclose(
        value, scale, rel_tol=0.002
    )
    return rest[0].node if is_scaled else None
