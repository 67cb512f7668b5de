"""A formula worked in the units of its operands."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from verifydesign.audit.chains.sides.scales import is_power_of, silent_scales
from verifydesign.audit.symbols.reading.formulas import PrintedFormula, gives_angle
from verifydesign.audit.symbols.reading.values import PrintedValue
from verifydesign.engine.causes.arithmetic import number_of
from verifydesign.formula import tree as t
from verifydesign.notation.parsing.trees import TAKES_ANGLE
from verifydesign.notation.unit_sizes import DEGREE, PURE, UnitSize
from verifydesign.quantities.dimension import DIMENSIONLESS, LENGTH, TEMPERATURE, TIME, Dimension

_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_ONLY_CONVERT = (30, 60, 3.6, 3600, 6e4, 6e3, 9.55, 9550, 9549, 9554, 9.549, 955e4, 36e5)
_PURE_NUMBER = re.compile("[kKημfuiUzZψYCcSsnxXVeφξνεβαγλ]")
_MOST_CONVERSIONS = 4
LIKELIEST_READINGS = 4
"""A formula with turns has up to so many readings that differ only by 2π."""


class Reading(NamedTuple):
    """A way to work a formula: each operand's number times its scale, the whole times `factor`."""

    formula: PrintedFormula
    scales: Mapping[str, float]
    factor: float = 1.0
    degrees: bool = True
    in_si: bool = False

    def value(self, numbers: Mapping[str, float]) -> float | None:
        scaled = {name: number * self.scales.get(name, 1.0) for name, number in numbers.items()}
        value = self.formula.value(scaled, degrees=self.degrees)
        return (
            None if value is None or not math.isfinite(value * self.factor) else value * self.factor
        )


def dimension_of(tree: t.Expr, sizes: Mapping[str, UnitSize]) -> Dimension | None:
    """Without angles; `None` if the formula's terms do not fit together.

    >>> from verifydesign.formula.parse import parse_formula
    >>> from verifydesign.notation.unit_sizes import size_of
    >>> sizes = {"F": size_of("kN"), "d": size_of("mm")}
    >>> [str(dimension_of(parse_formula(text), sizes)) for text in ("F/d^2", "d + 5")]
    ['Pa', 'None']
    """
    if type(tree) is t.Name:
        return sizes[tree.id].dimension
    parts = [dimension_of(child, sizes) for child in t.children(tree)]
    known = [part for part in parts if part is not None]
    if len(known) < len(parts):
        return None
    if not any(part.powers for part in known):
        return DIMENSIONLESS
    match tree:
        case t.Binary("*"):
            return known[0] * known[1]
        case t.Binary("/"):
            return known[0] / known[1]
        case t.Binary("^", _, exponent):
            power = None if t.names(exponent) else number_of(exponent)
            is_simple = (
                power is not None and abs(power) < 9 and abs(power * 6 - round(power * 6)) < 0.03
            )
            return known[0] ** Fraction(round((power or 0) * 6), 6) if is_simple else None
        case t.Call(name) if name in _ROOTS:
            return known[0] ** _ROOTS[name]
        case t.Binary() | t.Unary() | t.Call("abs" | "min" | "max"):
            return known[0] if len(set(known)) == 1 else None
    return None


def si_readings(
    formula: PrintedFormula, operands: Mapping[str, PrintedValue], result: PrintedValue
) -> Iterator[Reading]:
    """The formula in SI, if it has the result's dimension; the likeliest first.

    A constant such as 1000 or 60 may only convert units, so it is both set aside and kept.
    """
    sizes = {name: value.unit_size for name, value in operands.items()}
    target = result.unit_size
    every = (*sizes.values(), target)
    if all(size is PURE or size is DEGREE for size in every):
        return
    if any(size.dimension == TEMPERATURE for size in every):
        return  # its zero is not that of SI
    if dimension_of(formula.tree, sizes) != target.dimension:
        return
    degrees = any(size is DEGREE for size in every) or not any(s.rotary for s in sizes.values())
    scales = {name: 1.0 if size is DEGREE else size.factor for name, size in sizes.items()}
    factor = 1.0 if target is DEGREE else 1 / target.factor
    turns = any(size.rotary or size.dimension == TIME**-1 for size in every)
    has_thirty = turns and any(
        isinstance(x, t.Number) and x.value == 30 for x in t.walk(formula.tree)
    )
    counts_turns = turns and not has_thirty and any(map(_is_pi, t.walk(formula.tree)))
    in_turns = {name: each / _per_turn(sizes[name]) for name, each in scales.items()}
    for variant in _without_conversions(formula):
        if counts_turns:  # its π makes the radians, as in `2·π·f`
            yield Reading(variant, in_turns, factor * _per_turn(target), degrees, in_si=True)
        for power in (0, -1, 1, -2, 2) if turns else (0,):
            yield Reading(variant, scales, factor * math.tau**power, degrees, in_si=True)
            if turns and variant is not formula and has_thirty:  # 30 is half a minute
                for half in (2, 0.5):
                    yield Reading(
                        variant, scales, factor * math.tau**power * half, degrees, in_si=True
                    )


def _is_pi(node: t.Expr) -> bool:
    return type(node) is t.Constant or (type(node) is t.Number and node.value in (3.14, 6.28))


def _per_turn(size: UnitSize) -> float:
    """2π for a unit that counts turns, as Hz and rpm do; otherwise 1."""
    is_turns = size.rotary and any(is_power_of(10, size.factor / math.tau * x) for x in (1, 60))
    return math.tau if is_turns else 1.0


def unit_error(
    formula: PrintedFormula,
    operands: Mapping[str, PrintedValue],
    result: PrintedValue,
    worked: float,
) -> Reading | None:
    """The formula in SI, if that is off from what was `worked` out by just a change of unit."""
    numbers = {name: value.value for name, value in operands.items()}
    ratios = []
    for reading in si_readings(formula, operands, result):
        if not (value := reading.value(numbers)) or not worked:
            return None
        if 0.7 < (ratio := abs(value / worked)) < 1.4:
            return None
        ratios.append((ratio, reading))
    if not ratios or not units_settle(formula, operands, result):
        return None
    has_time = any(
        size and (size.rotary or size.factor % 60 == 0 or (1 / size.factor) % 60 == 0)
        for size in (each.size for each in (*operands.values(), result))
    )
    margin = max(0.03, result.number.last_digit / abs(worked))
    for factor in (1, 60, 1 / 60) if has_time else (1,):
        for ratio, reading in ratios:
            if is_power_of(10, ratio * factor, margin):
                return reading
    return None


def units_settle(
    formula: PrintedFormula, operands: Mapping[str, PrintedValue], result: PrintedValue
) -> bool:
    """Whether the units are known well enough to call a power of ten an error."""
    values = (*operands.values(), result)
    if result.size is None or any(each.doubtful or each.unit_size.loose for each in values):
        return False
    if not any(each.size for each in operands.values()):
        return False  # in `45·0,15 = 6,75 thousand`, the 45 is in thousands too
    if result.size.rotary and result.size.dimension == DIMENSIONLESS and result.size.factor > 1e3:
        return False  # a bearing's life comes out in millions of turns by convention
    if any(each.unknown_unit and not 0.01 < abs(each.value) < 200 for each in operands.values()):
        return False
    # A coefficient that is printed without a unit may still have one, such as µm/mm.
    bare = [name for name, value in operands.items() if value.size is None]
    is_lone_length = len(operands) - len(bare) < 2 and result.size.dimension == LENGTH
    if bare and (is_lone_length or not all(map(_PURE_NUMBER.match, bare))):
        return False
    in_functions = {
        name
        for node in t.walk(formula.tree)
        if isinstance(node, t.Call) and node.function in TAKES_ANGLE
        for name in t.names(node)
    }
    if result.size is DEGREE or any(
        value.size is DEGREE and name not in in_functions for name, value in operands.items()
    ):
        return False
    nodes = list(t.walk(formula.tree))
    if any(map(gives_angle, nodes)):
        return False
    # A constant such as 974 or 0,00785 has units of its own.
    numbers = (node.value for node in nodes if isinstance(node, t.Number))
    return all(0.05 <= x <= 64 or x == 384 or _converts(x) for x in numbers if x)


def _converts(value: float) -> bool:
    return value in _ONLY_CONVERT or (value != 1 and is_power_of(10, value))


def _without_conversions(formula: PrintedFormula) -> Iterator[PrintedFormula]:
    """The formula with all its converting constants as 1, then with fewer, and last as it is."""
    found: list[t.Expr] = []
    pending = [formula.tree]
    while pending:
        node = pending.pop()
        is_power = isinstance(node, t.Binary) and node.operator == "^"
        if (is_power or isinstance(node, t.Number)) and not t.names(node):
            found += [node] if _converts(number_of(node) or 1.0) else []
        else:
            pending += t.children(node)[:1] if is_power else t.children(node)
    found = found[:_MOST_CONVERSIONS]
    for count in range(len(found), 0, -1):
        for dropped in combinations(found, count):
            yield PrintedFormula(_without(formula.tree, dropped))
    yield formula


def _without(tree: t.Expr, dropped: tuple[t.Expr, ...]) -> t.Expr:
    if any(tree is each for each in dropped):
        return t.Number(1.0)
    parts = [_without(child, dropped) for child in t.children(tree)]
    if isinstance(tree, t.Binary) and tree.operator in "*/":
        if parts[1] == t.Number(1.0):
            return parts[0]
        if parts[0] == t.Number(1.0) and tree.operator == "*":
            return parts[1]
    return t.with_children(tree, parts)


def bare_readings(
    formula: PrintedFormula, operands: Mapping[str, PrintedValue], result: PrintedValue
) -> Iterator[Reading]:
    """The formula on its operands' numbers: as printed, in SI, and in newtons and millimetres."""
    sizes = {n: v.size for n, v in operands.items() if v.size and v.size is not DEGREE}
    in_si = {name: size.factor for name, size in sizes.items() if not size.rotary}
    in_millimetres = {
        name: size.factor
        * 1e3 ** float(size.dimension.power_of("m") - size.dimension.power_of("kg"))
        for name, size in sizes.items()
        if size.dimension.power_of("m")
    }
    radians = {n: DEGREE.factor for n, value in operands.items() if value.size is DEGREE}
    factors = dict.fromkeys([1.0, *(silent_scales(result.size) if result.size else ())])
    for scales in [{}, in_si, in_millimetres] if sizes else [{}]:
        for factor in factors:
            if result.size is not DEGREE or factor == 1:
                yield Reading(formula, scales, factor)
            if formula.has_angles or radians:
                yield Reading(formula, scales | radians, factor, degrees=False)
