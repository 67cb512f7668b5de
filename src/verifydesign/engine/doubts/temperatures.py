"""Doubts about temperatures that their formulas could not tell from differences."""

from __future__ import annotations

from collections.abc import Iterator

from verifydesign.engine.doubts.reading import FormulaInModel
from verifydesign.formula import tree as t
from verifydesign.formula.habits.products import replaced
from verifydesign.formula.habits.temperatures import TemperatureFault, Weigher
from verifydesign.language.results import doubts as say
from verifydesign.model.doubts import Doubt
from verifydesign.quantities.dimension import TEMPERATURE
from verifydesign.quantities.units import parse_unit

# In kelvins. No part of a machine is as cold as the first while its limit is above the second.
_TOO_COLD, _ORDINARY = 150, 200


def temperature_doubts(reading: FormulaInModel) -> Iterator[Doubt]:
    """Where a formula takes a temperature for a difference, or may."""
    tree, scope = reading.tree, reading.scope
    units = [scope.unit_of(name) for name in t.names(tree)]
    units += [each.unit for each in t.walk(tree) if isinstance(each, t.Number)]
    if not any(unit.dimension == TEMPERATURE for unit in units):
        return
    weigher = Weigher.by_units(scope)
    weight = weigher.weigh(tree)
    for fault in list(weigher.faults):
        yield _doubt(reading, fault)
    if reading.node and weight is not None and reading.node.term.unit.zeros not in (None, weight):
        unit = reading.node.term.unit
        yield reading.doubt(
            "error",
            say.GIVES_TEMPERATURE if weight == 1 else say.GIVES_DIFFERENCE,
            written=reading.text(tree),
            value=reading.amounts(tree, unit.with_zeros(weight)),
            taken=reading.amounts(tree, unit),
        )
    for node in t.walk(tree):
        if isinstance(node, t.Binary) and node.operator in t.COMPARISONS:
            yield from _cold_kelvins(reading, weigher, node.left, node.right)
            yield from _cold_kelvins(reading, weigher, node.right, node.left)
    own = [reading.node.term.unit] if reading.node else []
    if any(unit.is_difference and unit.with_zeros(1).offset for unit in (*units, *own)):
        yield from _kelvins_less_a_drop(reading)


def _doubt(reading: FormulaInModel, fault: TemperatureFault) -> Doubt:
    if fault.kind == "mixed":
        return reading.doubt("error", say.MIXED_TEMPERATURES, written=reading.text(fault.whole))
    scales = (reading.scope.written_units[name] for name in t.names(fault.parts[0]))
    zero = t.Number(0.0, "0", next((each for each in scales if each.offset), parse_unit("°C")))
    whole = replaced(fault.whole, {id(part): t.Binary("-", part, zero) for part in fault.parts})
    whole = t.Binary("+", whole, zero) if fault.kind == "scaled" else whole
    return reading.correction(
        "error" if fault.kind == "needs difference" else "warning",
        say.TEMPERATURE_IN_PRODUCT,
        replaced(reading.tree, {id(fault.whole): whole}),
        temperature=reading.text(fault.parts[0]),
        kelvins=reading.amounts(fault.parts[0], parse_unit("K")),
    )


def _cold_kelvins(
    reading: FormulaInModel, weigher: Weigher, cold: t.Expr, other: t.Expr
) -> Iterator[Doubt]:
    """A rise of 70 K that is held against 45 °C."""
    if weigher.weigh(other) != 1 or weigher.weigh(cold) == 0:
        return
    nodes = map(reading.workspace.model.nodes.get, t.names(cold))
    units = [node.written_unit for node in nodes if node and node.given]
    units += [each.unit for each in t.walk(cold) if isinstance(each, t.Number)]
    low, high = reading.workspace.number(cold), reading.workspace.number(other)
    if low and high and low < _TOO_COLD and high > _ORDINARY and not any(u.offset for u in units):
        yield reading.doubt(
            "error",
            say.KELVINS_AGAINST_CELSIUS,
            cold=reading.text(cold),
            value=reading.amounts(cold, parse_unit("K")),
            celsius=reading.amounts(cold, parse_unit("°C")),
            other=reading.text(other),
            other_value=reading.amounts(other, parse_unit("K")),
        )


def _kelvins_less_a_drop(reading: FormulaInModel) -> Iterator[Doubt]:
    """`T - x` in kelvins was taken for a difference in °C, but 300 K less 10 K is hardly one."""
    for node in t.walk(reading.tree):
        match node:
            case t.Binary("-", t.Name(first) as left, t.Name(second) as right):
                units = reading.scope.unit_of(first), reading.scope.unit_of(second)
                high, low = reading.workspace.number(left), reading.workspace.number(right)
                is_open = all(u.dimension == TEMPERATURE and u.zeros is None for u in units)
                if is_open and high and low and low < _TOO_COLD and high > _ORDINARY:
                    yield reading.doubt(
                        "warning",
                        say.KELVINS_AS_DIFFERENCE,
                        written=reading.text(node),
                        value=reading.amounts(node, parse_unit("K")),
                        celsius=reading.amounts(node, parse_unit("°C")),
                        first=reading.text(left),
                    )
