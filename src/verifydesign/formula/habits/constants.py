"""Matches the numbers of one product against a ratio of units, and takes them out."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import combinations

from verifydesign.formula import tree as t
from verifydesign.formula.habits import ROUGH_CONSTANTS
from verifydesign.formula.habits.products import (
    Factor,
    angle_constant,
    plain_number,
    significant_digits,
    with_factors,
)
from verifydesign.formula.habits.unit_ratios import (
    TURN,
    FactorWithUnit,
    Ratio,
    is_power_of,
    is_round,
)
from verifydesign.quantities.dimension import LENGTH, MASS, Dimension

_MOST_NUMBERS = 8
_CONVERTERS = (2, 4, 12, 30, 60, 180, 360, 3600, 60000)
_PI, _G = t.Constant("pi"), t.Constant("g")
# By the power of a diameter: the circle's area, moduli and moments are π over these.
_OF_ROUND_SECTIONS = {2: (4,), 3: (16, 32), 4: (32, 64)}


@dataclass
class Product:
    """A product with its factors sorted into plain numbers and operands."""

    node: t.Expr
    factors: list[Factor]
    numbers: list[Factor]
    operands: list[FactorWithUnit]
    result: Dimension

    def power_of(self, constant: str) -> float:
        """Of `rev` or `rad`."""
        return sum(each.exponent for each in self.factors if angle_constant(each.node) == constant)

    def groups(self) -> Iterator[tuple[Factor, ...]]:
        """The sets of numbers that could make up one constant, the smallest first."""
        numbers = self.numbers[:_MOST_NUMBERS]
        thousands = [each for each in numbers if is_power_of(value_of([each]), 1000)]
        if math.isclose(value_of(thousands), 1):  # there and back again
            numbers = [each for each in numbers if each not in thousands]
        for count in range(1, len(numbers) + 1):
            for group in combinations(numbers, count):
                can_join = count == 1 or all(map(_is_converter, group))
                if can_join and not all(map(_is_two, group)) and not self._is_geometry(group):
                    yield group

    def _is_geometry(self, group: Sequence[Factor]) -> bool:
        """Whether the group's π belongs to an area or a section, or cancels another."""
        own = _power_of_pi(group)
        if not own or not all(_is_two(each) or _power_of_pi([each]) for each in group):
            return False
        is_whole_turn = math.isclose(value_of(group), TURN**own, rel_tol=0.01)
        sizes = [(each.dimension, each.exponent) for each in self.operands]
        # The formula may be solved for the diameter, as in `cbrt(16*T/(pi*tau))`.
        sizes += [] if is_whole_turn else [(self.result, -1)]
        lengths = sum(
            max(0.0, exponent * dimension.power_of("m") / own)
            for dimension, exponent in sizes
            if [base for base, _ in dimension.powers] == ["m"]
        )
        every = _power_of_pi(self.numbers)
        is_only_pi = math.isclose(own, every) and abs(own) <= 1
        return own * every <= 0 or (is_only_pi and lengths > 1.9 + is_whole_turn)

    def is_certain(self, group: Sequence[Factor], ratio: Ratio) -> bool:
        """False if the group may be a real factor, as in `0.001*d` or `span/2000`."""
        if _power_of_pi(group):
            return True
        if _is_roughly(group, ratio):
            return False
        is_exact = _near(group, ratio.value) and all(_base(each) > 1 for each in group)
        has_one_size = len(self.operands) == 1 and bool(self.operands[0].dimension.powers)
        is_share = has_one_size and is_power_of(ratio.value, 10) and not is_exact
        return ratio.is_certain and not is_share

    def without(self, group: Sequence[Factor], ratio: Ratio) -> t.Expr | None:
        """The product without a group that is the ratio itself."""
        changes: dict[int, t.Expr | None] = {id(each.node): None for each in group}
        if _near(group, ratio.value):
            weighs = any(each.dimension == MASS for each in self.operands)
            if weighs and not ratio.from_own_units and _near(group, 9.80665):
                changes[id(group[0].node)] = None if self._has_gravity() else _G
            return with_factors(self.node, changes)
        if _is_roughly(group, ratio):
            return with_factors(self.node, changes)
        # `60000` where the length is declared in metres.
        thousand = 1000 if ratio.value > 1 else 1 / 1000
        if len(group) == 1 and not is_power_of(ratio.value, 10) and ratio.value != 60000:
            return (
                with_factors(self.node, changes) if _near(group, ratio.value * thousand) else None
            )
        return None

    def _has_gravity(self) -> bool:
        return any(each.node == _G for each in self.factors)

    def unfolded(self, group: Sequence[Factor], ratio: Ratio) -> t.Expr | None:
        """The product with what is left of a group that holds the ratio and something real."""
        changes: dict[int, t.Expr | None] = {id(each.node): None for each in group}
        is_odd = any(3 <= significant_digits(each.node) < 15 for each in group)
        is_angle = any(_base(each) in (90, 180, 360) for each in group)
        for each in self.factors:
            # `pi*d*n/rad` counts turns and `9550*P/n*rev` counts radians.
            if angle_constant(each.node) == "rad":
                has_pi = _power_of_pi(self.numbers) * each.exponent < 0
                swapped = {id(each.node): t.Constant("rev")}
                if [f.node for f in group] == [_PI] or _near(group, math.pi**-each.exponent):
                    is_half_turn = _near(group, math.pi**-each.exponent)
                    if is_half_turn and math.isclose(ratio.value, TURN**-each.exponent):
                        return with_factors(self.node, swapped)
                elif (has_pi or is_angle) and _near(group, ratio.value * TURN**each.exponent):
                    return with_factors(self.node, changes | swapped)
            elif angle_constant(each.node) and (is_odd or _power_of_pi(group)):
                is_minutes = not math.isclose(ratio.value, 1) and is_round(ratio.value)
                if is_minutes and _near(group, ratio.value / TURN**each.exponent):
                    if self._is_circumference(group):
                        continue
                    return with_factors(self.node, changes | {id(each.node): t.Constant("rad")})
        if not ratio.from_own_units:
            return None
        if is_odd and (mended := self._without_physics(group, ratio)):
            return mended
        if 1 / 9 < ratio.value < 9:
            return None
        is_larger = abs(math.log(value_of(group))) > abs(math.log(ratio.value))
        left: list[t.Expr] = [t.Number(2.0), t.Number(4.0)] if is_larger or is_odd else []
        left += [_PI] if is_odd or is_angle else []
        left += [t.Number(float(whole)) for whole in self._section_numbers()] if is_larger else []
        left += [t.Number(1e6, "1e6")] if _near(group, 1e6 / 60) else []  # a bearing's life
        for number in left:
            for sign, power in (("*", 1), ("/", -1)):
                if _near(group, ratio.value * _base(Factor(number, 1)) ** power):
                    return t.Binary(sign, with_factors(self.node, changes), number)
        if is_odd and _near(group, ratio.value / TURN):  # a pump's torque is V·p/62.8
            turn = t.Binary("*", t.Number(2.0), _PI)
            return t.Binary("/", with_factors(self.node, changes), turn)
        return None

    def _section_numbers(self) -> tuple[int, ...]:
        """What goes with the product's own π, as 32 does in `32000*M/(pi*d^3)`."""
        pi = _power_of_pi(self.numbers)
        powers = (each.exponent * pi for each in self.operands if each.dimension == LENGTH)
        return tuple(n for power in powers for n in _OF_ROUND_SECTIONS.get(round(power), ()))

    def _without_physics(self, group: Sequence[Factor], ratio: Ratio) -> t.Expr | None:
        """For a group that holds gravity too, as 1.118e-6 does, or a round section, as 584 does."""
        rest = with_factors(self.node, {id(each.node): None for each in group})
        if gravity := sum(each.exponent for each in self.factors if each.node == _G):
            weighed = ratio.value * t.CONSTANTS["g"][0] ** gravity
            if _near(group, weighed):
                return rest
            if _near(group, weighed / 4):  # a flywheel's GD² is 4·g·J
                return t.Binary("/", rest, t.Number(4.0))
        if 1 / 1.3 < ratio.value < 1.3 or _power_of_pi(self.numbers):
            return None
        for power in (each.exponent for each in self.operands if each.dimension == LENGTH):
            for whole in _OF_ROUND_SECTIONS.get(round(abs(power)), ()):
                if _near(group, ratio.value * (math.pi / whole) ** math.copysign(1, power)):
                    above, below = (
                        (_PI, t.Number(float(whole)))
                        if power > 0
                        else (t.Number(float(whole)), _PI)
                    )
                    return t.Binary("/", t.Binary("*", rest, above), below)
        # The formula may be solved for the diameter.
        for function, power in (("sqrt", 2), ("cbrt", 3)) if self.result == LENGTH else ():
            if all(math.isclose(abs(each.exponent) * power, 1) for each in self.operands):
                for whole in _OF_ROUND_SECTIONS[power]:
                    if _near(group, ratio.value * (whole / math.pi) ** (1 / power)):
                        share = t.Binary("/", t.Number(float(whole)), _PI)
                        return t.Binary("*", rest, t.Call(function, (share,)))
        return None

    def _is_circumference(self, group: Sequence[Factor]) -> bool:
        lengths = sum(each.exponent for each in self.operands if each.dimension == LENGTH)
        return lengths == _power_of_pi(group) != 0


def telling_numbers(factors: Sequence[Factor]) -> list[Factor]:
    """The plain numbers of a product; none if all are too small to convert anything."""
    numbers = [each for each in factors if _base(each) > 0 and _base(each) != 1]
    return numbers if any(_base(each) not in (0.5, 2, 3, 4) for each in numbers) else []


def as_written(group: Sequence[Factor]) -> t.Expr:
    """A group of numbers as one constant, such as `pi/180`."""
    above = [_raised(each) for each in group if each.exponent > 0]
    below = [_raised(each) for each in group if each.exponent < 0]
    sides = [reduce(lambda a, b: t.Binary("*", a, b), side) for side in (above, below) if side]
    return t.Binary("/", sides[0], sides[1]) if above and below else sides[0]


def _raised(factor: Factor) -> t.Expr:
    is_power_of_ten = _base(factor) == 10 and abs(factor.exponent) > 1
    power = t.Number(abs(factor.exponent))
    return t.Binary("^", factor.node, power) if is_power_of_ten else factor.node


def _base(factor: Factor) -> float:
    return plain_number(factor.node) or 0.0


def value_of(group: Sequence[Factor]) -> float:
    """What a group of numbers multiplies its product by."""
    return math.prod(_base(each) ** each.exponent for each in group)


def _near(group: Sequence[Factor], value: float) -> bool:
    """Three digits may be a rounded constant. Two, as in a gear ratio of 6.3, are not."""
    rounded = sum(abs(each.exponent) for each in group if 3 <= significant_digits(each.node) < 15)
    rounded += 2 * sum(_base(each) == 57 for each in group)  # the degrees in a radian
    return math.isclose(value_of(group), value, rel_tol=0.003 * rounded or 0.0008)


def _is_roughly(group: Sequence[Factor], ratio: Ratio) -> bool:
    """Whether the group is one of the few conversions that are printed with two digits."""
    is_rough = len(group) == 1 and _base(group[0]) in ROUGH_CONSTANTS and ratio.from_own_units
    return is_rough and math.isclose(value_of(group), ratio.value, rel_tol=0.01)


def _is_two(factor: Factor) -> bool:
    return _base(factor) in (0.5, 2, 4)


def _is_converter(factor: Factor) -> bool:
    base = _base(factor)
    is_listed = base in _CONVERTERS or _is_two(factor)
    return is_listed or is_power_of(base, 10) or significant_digits(factor.node) >= 3


def _power_of_pi(group: Sequence[Factor]) -> float:
    """With 3.14, 6.28 and 0.159 counted as the π that they hold."""
    powers = {math.pi: 1, TURN: 1, 1 / TURN: -1}
    return sum(
        each.exponent * power
        for each in group
        for value, power in powers.items()
        if _near([Factor(each.node, 1)], value)
    )
