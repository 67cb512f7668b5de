"""A derivation as a formula of the model: empirical, unless its dimensions close."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress

from verifydesign.audit.symbols.quantities import Derivation
from verifydesign.audit.symbols.reading.formulas import PrintedFormula, gives_angle
from verifydesign.formula import tree as t
from verifydesign.formula.dimensions import kind_of
from verifydesign.formula.formula import Empirical, Formula
from verifydesign.formula.kinds import FormulaError
from verifydesign.formula.values import EvaluationError
from verifydesign.notation.parsing.trees import TAKES_ANGLE
from verifydesign.quantities.dimension import ANGLE
from verifydesign.quantities.units import Unit, parse_unit

_TO_RADIANS = t.Binary("/", t.Constant("pi"), t.Number(180.0, "180"))


def model_formula(
    derivation: Derivation, names: Mapping[str, str], units: Mapping[str, Unit], unit: Unit
) -> Formula | None:
    """The plainest formula that gives what the derivation gives; `None` if there is none.

    `names` and `units` are those of its operands in the model, and `unit` is the result's.
    """
    printed = {
        n: each.quantity.value.value
        for n, each in derivation.operands.items()
        if each.quantity.value
    }
    scaled = {name: printed[name] * each.scale for name, each in derivation.operands.items()}
    wanted = PrintedFormula(derivation.tree).value(scaled, degrees=derivation.degrees)
    scales = [derivation.factor, *(each.scale for each in derivation.operands.values())]
    if wanted is None or not all(1e-100 < abs(each) < 1e100 for each in scales):
        return None
    in_si = {names[name]: units[name].to_si(number) for name, number in printed.items()}
    for formula in _candidates(derivation, names, units, unit):
        with suppress(EvaluationError):
            value = formula.evaluate(in_si)
            if isinstance(value, float) and math.isclose(
                unit.from_si(value), wanted * derivation.factor, rel_tol=1e-6
            ):
                return formula
    return None


def _candidates(
    derivation: Derivation, names: Mapping[str, str], units: Mapping[str, Unit], unit: Unit
) -> Iterator[Formula]:
    by_name = {names[name]: each for name, each in units.items()}

    def named(*, scaled: bool) -> t.Expr:
        def change(node: t.Expr) -> t.Expr:
            if not isinstance(node, t.Name) or node.id not in names:
                return node
            return _times(
                t.Name(names[node.id]), derivation.operands[node.id].scale if scaled else 1
            )

        return t.rewrite(derivation.tree, change)

    plain = named(scaled=False)
    plain = t.rewrite(plain, _with_degree_signs) if derivation.degrees else plain
    with suppress(FormulaError):
        if (
            kind_of(plain, {name: each.dimension for name, each in by_name.items()})
            == unit.dimension
        ):
            yield Formula(plain)
    empirical = Empirical(by_name, unit)
    scaled = named(scaled=True)
    # An angle within a formula is a plain number to its author, but not to a spec.
    if not any(gives_angle(x) for x in t.walk(plain) if x is not plain):
        yield Formula(plain, empirical)
        yield Formula(_times(t.rewrite(scaled, _with_degree_signs), derivation.factor), empirical)
    spelt_out = t.rewrite(scaled, lambda node: _spelt_out(node, by_name, derivation.degrees))
    yield Formula(_times(spelt_out, derivation.factor), empirical)


def _times(tree: t.Expr, factor: float) -> t.Expr:
    if math.isclose(abs(factor), 1):
        return tree if factor > 0 else t.Unary("-", tree)
    if factor < 0:
        return t.Unary("-", _times(tree, -factor))
    number = float(f"{max(factor, 1 / factor):.9g}")
    return t.Binary("*" if factor > 1 else "/", tree, t.Number(number, f"{number:.9g}"))


def _with_degree_signs(node: t.Expr) -> t.Expr:
    if (
        isinstance(node, t.Call)
        and node.function in TAKES_ANGLE
        and isinstance(x := node.arguments[0], t.Number)
    ):
        return t.Call(node.function, (t.Number(x.value, f"{x.value:.9g}", parse_unit("deg")),))
    return node


def _spelt_out(node: t.Expr, units: Mapping[str, Unit], degrees: bool) -> t.Expr:
    """Within `sin`, an empirical formula takes an angle in radians, whatever its unit."""
    if isinstance(node, t.Call) and node.function in TAKES_ANGLE:

        def as_printed(part: t.Expr) -> t.Expr:
            is_angle = (
                isinstance(part, t.Name) and part.id in units and units[part.id].dimension == ANGLE
            )
            return (
                _times(part, 1 / units[part.id].factor)
                if isinstance(part, t.Name) and is_angle
                else part
            )

        argument = t.rewrite(node.arguments[0], as_printed)
        return t.Call(
            node.function, (t.Binary("*", argument, _TO_RADIANS) if degrees else argument,)
        )
    is_inverse = gives_angle(node)
    number = t.Binary("/", node, t.Constant("rad")) if is_inverse else node
    return t.Binary("/", number, _TO_RADIANS) if is_inverse and degrees else number
