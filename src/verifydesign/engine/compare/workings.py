"""What a printed working comes to, and which numbers it holds."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from verifydesign.engine.causes.arithmetic import number_of
from verifydesign.engine.causes.mutations import is_power_of_ten
from verifydesign.engine.compare.agreement import agrees
from verifydesign.engine.compare.rounded_operands import rounding_slack
from verifydesign.formula import tree as t
from verifydesign.formula.evaluate import Calculator
from verifydesign.formula.functions.elementary import TAKES_ANGLE
from verifydesign.model.calculation import Stated
from verifydesign.notation.workings import other_readings
from verifydesign.quantities.numbers import PrintedNumber
from verifydesign.quantities.units import Unit
from verifydesign.quantities.usual_units import newton_millimetre_size


class Working(NamedTuple):
    tree: t.Expr
    """Scaled so that it evaluates in the stated value's unit."""
    value: float | None
    gives_stated: bool


def read_working(
    stated: Stated, units: Iterable[Unit], rounded: Iterable[float], right: float
) -> Working:
    """Evaluate a working in the way that is kindest to it.

    It may be worked in SI, in N and mm, or in any of `units`, with angles in degrees or radians.
    `rounded` are the operands that are carried from earlier results, and `right` is what the
    working should come to.
    """
    assert stated.working is not None
    unit = stated.measure.unit
    sizes = [unit.factor, 1.0, newton_millimetre_size(unit.dimension)]
    sizes += [other.factor for other in units if other.dimension == unit.dimension]
    rounded = list(rounded)

    def is_carried(number: PrintedNumber) -> bool:
        return not number.value.is_integer() and any(same_digits(number.value, x) for x in rounded)

    if fitting := _fitting(_evaluations(stated.working, sizes, unit), stated, is_carried):
        return fitting
    for reading in _other_readings(stated.working_text, stated.working):
        if fitting := _fitting(_evaluations(reading, sizes, unit), stated, is_carried):
            return fitting
    if not (tried := list(_evaluations(stated.working, sizes, unit))):
        return Working(_ends(stated.working)[0], None, False)
    nearest = min(tried, key=lambda each: _log_distance(each.low, right))
    return Working(nearest.tree, nearest.low, False)


# Cases, variants and revisions of a spec repeat most of its workings.
@lru_cache(maxsize=128)
def _other_readings(text: str, first: t.Expr) -> tuple[t.Expr, ...]:
    """Each once: a working without angles reads the same in degrees and in radians."""
    return tuple(dict.fromkeys(other_readings(text, first)))


class _Evaluation(NamedTuple):
    tree: t.Expr
    low: float
    high: float  # differs only for a range


def _ends(reading: t.Expr) -> tuple[t.Expr, ...]:
    return reading.items if isinstance(reading, t.Items) else (reading,)


def _evaluations(reading: t.Expr, sizes: list[float], unit: Unit) -> Iterator[_Evaluation]:
    """A reading in degrees and in radians, and as if it were worked in a unit of each size."""
    calculator = Calculator()
    has_angles = any(isinstance(n, t.Call) and n.function in TAKES_ANGLE for n in t.walk(reading))
    for angled in [_in_degrees(reading), reading] if has_angles else [reading]:
        for size in dict.fromkeys(sizes):
            scale = None if size == unit.factor else _scale(size / unit.factor, unit)
            trees = [t.Binary("*", end, scale) if scale else end for end in _ends(angled)]
            values = [value for tree in trees if (value := calculator.number(tree)) is not None]
            if len(values) == len(trees):
                yield _Evaluation(trees[values.index(min(values))], min(values), max(values))


def _fitting(
    evaluations: Iterable[_Evaluation], stated: Stated, is_carried: Callable[[PrintedNumber], bool]
) -> Working | None:
    """The first evaluation that gives the stated value as it is, or else by rounded operands."""
    number = stated.measure.number
    tried = []
    for each in evaluations:
        if agrees(number, each.low, stated.tolerance, each.high):
            return Working(each.tree, each.low, True)
        tried.append(each)
    for place, (tree, low, high) in enumerate(tried):
        # In some larger unit, the slack alone would cover any result.
        if place == 0 or _log_distance(low, number.value) < 1:
            slack = rounding_slack(tree, number.value, is_carried)
            if agrees(number, low - slack, stated.tolerance, high + slack):
                return Working(tree, low, True)
    return None


def _scale(factor: float, unit: Unit) -> t.Number:
    return t.Number(1.0, unit=replace(unit, factor=factor, offset=0.0))


def _log_distance(first: float, second: float) -> float:
    return abs(math.log(abs(first) or 1e-300) - math.log(abs(second) or 1e-300))


def _in_degrees(tree: t.Expr) -> t.Expr:
    def change(node: t.Expr) -> t.Expr:
        if not (isinstance(node, t.Call) and node.function in TAKES_ANGLE):
            return node
        for part in t.walk(node.arguments[0]):
            if isinstance(part, t.Constant | t.Call) or (
                isinstance(part, t.Number) and part.unit.terms
            ):
                return node
        return t.Call(node.function, (t.Binary("*", node.arguments[0], t.Number(math.pi / 180)),))

    return t.rewrite(tree, change)


def same_digits(first: float, second: float, step: int = 1) -> bool:
    """Whether two numbers are within 1 %, but for a power of `10**step`.

    >>> same_digits(2.09, 2095), same_digits(20.9, 2095, step=3)
    (True, False)
    """
    if not first or not second:
        return first == second
    decades = (math.log10(abs(first)) - math.log10(abs(second))) / step
    return abs(decades - round(decades)) * step < math.log10(1.01)


def literals(tree: t.Expr) -> list[float]:
    """The numbers of a working; `1.09*10^6` counts both as 1.09 and as 1090000."""
    found = []
    powers = [t.children(node)[1] for node in t.walk(tree) if is_power_of_ten(node)]
    decades = {id(part) for power in powers for part in t.walk(power)}
    for node in t.walk(tree):
        match node:
            case t.Number() if id(node) not in decades:
                found.append(node.value)
            case t.Binary("*", left, t.Binary("^", t.Number(10)) as power):
                last = left.right if isinstance(left, t.Binary) and left.operator == "*" else left
                if isinstance(last, t.Number):
                    found.append(last.value * (number_of(power) or 1.0))
    return list(dict.fromkeys(found))
