"""The two numeric sides of an equals sign, paired in every reading and at every scale."""

from __future__ import annotations

import math
from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product

from verifydesign.audit.chains.finding.chain import Chain
from verifydesign.audit.chains.sides import rounding
from verifydesign.audit.chains.sides.declared_units import DeclaredUnits
from verifydesign.audit.chains.sides.parsed_side import (
    Endpoint,
    Interpretation,
    ParsedSide,
    SideForm,
)
from verifydesign.audit.chains.sides.scales import (
    is_power_of,
    possible_scales,
    scales,
    units_decide,
)
from verifydesign.engine.causes.arithmetic import number_of
from verifydesign.engine.compare.agreement import agrees
from verifydesign.engine.compare.rounded_operands import rounding_slack
from verifydesign.formula import tree as t
from verifydesign.notation.lexing.tokens import Token, TokenKind
from verifydesign.notation.parsing.choices import Liberty
from verifydesign.notation.unit_sizes import DEGREE, HERTZ, UnitSize
from verifydesign.quantities.numbers import PrintedNumber

_ANOTHER_UNIT = math.log(500)  # a reading still this far off is no likelier than the plain one
_FAR = math.log(5)  # a reading must come five times nearer to displace the plain one


@dataclass(frozen=True, slots=True)
class LinkContext:
    """What the rest of the chain and of the document says about a link."""

    relation: Token
    final_unit: UnitSize | None
    chain: Chain
    carried: Container[PrintedNumber]  # the rounded results of earlier chains
    declared: DeclaredUnits


@dataclass(frozen=True, slots=True)
class Pairing:
    """A reading of each side, and the factor that takes the left one to the right one's unit."""

    left: Interpretation
    right: Interpretation
    scale: float

    @property
    def liberty(self) -> Liberty:
        return max(self.left.liberty, self.right.liberty)

    def orders(self) -> Iterator[list[tuple[Endpoint, Endpoint]]]:
        """The ends of the two sides, matched one way round and the other."""
        left, right = self.left.ends, self.right.ends
        yield [(left[0], right[0]), (left[-1], right[-1])][: max(len(left), len(right))]
        if len(left) == len(right) == 2:
            yield [(left[0], right[1]), (left[1], right[0])]

    def error(self, pair: tuple[Endpoint, Endpoint]) -> float:
        computed, stated = abs(pair[0].value * self.scale), abs(pair[1].value)
        return abs(math.log(computed) - math.log(stated)) if computed and stated else math.inf

    @property
    def worst(self) -> tuple[Endpoint, Endpoint]:
        best_order = min(self.orders(), key=lambda order: sum(map(self.error, order)))
        return max(best_order, key=self.error)


def as_stated(end: Endpoint, slack: float = 0) -> PrintedNumber:
    """The number as it is printed; a working's value counts as good to within `slack`."""
    return end.printed or PrintedNumber(end.value, slack, "")


def _distance(pairing: Pairing) -> float:
    return round(pairing.error(pairing.worst), 6)


def _with_a_ten_inverted(working: t.Expr) -> Iterator[t.Expr]:
    for node in t.walk(working):
        match node:
            case t.Binary("^", t.Number(text="10") as ten, exponent):
                yield _with_node(working, node, t.Binary("^", ten, t.Unary("-", exponent)))


def _with_node(tree: t.Expr, old: t.Expr, new: t.Expr) -> t.Expr:
    return t.rewrite(tree, lambda node: new if node == old else node)


def _is_hertz(factor: float) -> bool:
    return is_power_of(1000, factor / math.tau)


def _without_turn(node: t.Expr) -> t.Expr:
    is_hertz = isinstance(node, t.Number) and _is_hertz(node.unit.factor)
    return t.Binary("/", node, t.Number(math.tau)) if is_hertz else node


class SideComparison:
    """What can be found out about one equals sign, short of a verdict."""

    def __init__(self, left: ParsedSide, right: ParsedSide, context: LinkContext) -> None:
        self.left = left
        self.right = right
        self.context = context

    @property
    def unit(self) -> str:
        """The right side's unit, as printed."""
        return self.right.unit.text if self.right.unit else ""

    @property
    def leading_number(self) -> str:
        """The number that the right side begins with, if any, without its sign."""
        tokens = (token for token in self.right.tokens[:2] if token.kind is not TokenKind.SIGN)
        return next((t.text if t.kind is TokenKind.NUMBER else "" for t in tokens), "")

    @cached_property
    def units_decide(self) -> bool:
        """Whether the operands' units fix the result."""
        return units_decide(self.left, self.right)

    @cached_property
    def pairings(self) -> list[Pairing]:
        """Every pairing, the plainest first."""
        return [
            Pairing(left, right, scale)
            for left, right in product(self.left.interpretations, self.right.interpretations)
            if not (self.units_decide and (left.ignores_units or right.ignores_units))
            for scale in dict.fromkeys(self._scales(left, right))
        ]

    def _scales(self, left: Interpretation, right: Interpretation) -> Iterator[float]:
        yield from scales(left, right, self.context.final_unit)
        # `14544·20 %` does not say that its amount is not in thousands, as the result is.
        is_share = left.unit and all(unit.text == "%" for unit in self.left.units)
        if left.unit and is_share and right.unit and right.unit.multiple > 1:
            yield left.unit.factor

    @cached_property
    def nearest(self) -> Pairing:
        """The reading to report: as printed, in whichever unit brings it close to the result."""
        count = 3 if self.left.units else 1  # with and without its units
        lefts, right = self.left.interpretations[:count], self._plainest_right()
        first, *others = (
            pairing
            for pairing in self.pairings
            if pairing.right is right
            and pairing.left.in_radians == lefts[0].in_radians
            and pairing.left.liberty <= Liberty.BRACKETS
            and len(pairing.left.ends) <= len(lefts[0].ends)
        )
        first = self._per_second(first, others)
        # A slip by ten would otherwise be shown as a near miss of rpm for rad/s.
        others = [pairing for pairing in others if is_power_of(10, pairing.scale)]
        plain = [
            pairing
            for pairing in others
            if pairing.left.liberty == lefts[0].liberty and any(pairing.left is x for x in lefts)
        ]
        # Any operands fit a result with no dimension, so their units would be a mere guess.
        declared = self.in_declared_units() if right.unit and right.unit.dimension.powers else ()
        nearest = min([first, *plain, *declared], key=_distance)
        limit = _ANOTHER_UNIT if _distance(first) - _distance(nearest) > _FAR else math.log(2)
        if _distance(nearest) >= limit or self.lost_exponent_sign:
            nearest = first
        # Far from the result as printed, `1/12(3)(4)` was read with other brackets.
        regrouped = min(others, key=_distance, default=nearest)
        is_shifted = is_power_of(10, math.exp(min(_distance(nearest), 99)), 0.02)
        is_nearer = _distance(regrouped) < math.log(3) < _distance(nearest) - _distance(regrouped)
        return regrouped if is_nearer and not is_shifted else nearest

    def _per_second(self, first: Pairing, others: list[Pairing]) -> Pairing:
        """In a working a hertz is one a second, so it brings no 2π of its own."""
        if not any(unit.text.endswith(HERTZ) for unit in self.left.units):
            return first
        value = number_of(t.rewrite(first.left.ends[0].tree, _without_turn))
        if not (value and first.right.unit):
            return first
        size = first.right.unit.factor / (math.tau if _is_hertz(first.right.unit.factor) else 1)
        fitting = (x for x in others if math.isclose(x.left.ends[0].value * x.scale, value / size))
        return next(fitting, first)

    def _plainest_right(self) -> Interpretation:
        """After `2 ± √9`, the sign of `2 ± 3` is the same choice, and 3 is no margin."""
        first, *others = self.right.interpretations
        is_choice = any(
            sign.text == "±" and after.kind is not TokenKind.NUMBER
            for sign, after in pairwise(self.left.tokens)
        )
        has_margin = any(token.text == "±" for token in self.right.tokens)
        sums = (each for each in others if is_choice and has_margin and not each.ends[0].printed)
        return next(sums, first)

    @cached_property
    def lost_exponent_sign(self) -> bool:
        """Whether the result, in plain SI, follows once a power of ten has the other sign."""
        left, right = self.left.first, self.right.first
        if not right.unit or right.unit.factor != 1 or len(left.ends) > 1:
            return False
        values = map(number_of, _with_a_ten_inverted(left.ends[0].tree))
        return any(value and agrees(as_stated(right.ends[0]), value) for value in values)

    def in_declared_units(self, *, certain: bool = False) -> Iterator[Pairing]:
        """The bare working, with the units that the document gives its operands elsewhere."""
        left, right = self.left.first, self.right.first
        is_bare = all(unit.size is DEGREE for unit in self.left.units)
        if is_bare and right.unit and self.left.form is SideForm.WORKING:
            found = self.context.declared.scales(left.ends[0].tree, right.unit, certain=certain)
            yield from (Pairing(left, right, scale) for scale in dict.fromkeys(found))

    def holds(self, pairing: Pairing, *, with_slack: bool = False) -> bool:
        """Whether the sides agree; `with_slack` allows for rounded operands."""
        is_silent = not (pairing.left.unit and pairing.right.unit) and abs(pairing.scale) < 1
        if is_silent and not any(end.value for end in pairing.right.ends):
            return False  # anything is zero in a large enough unit
        if len(pairing.left.ends) > len(pairing.right.ends):  # one value chosen from a range
            if self.left.form is SideForm.WORKING and all(end.printed for end in pairing.left.ends):
                return False  # 84÷4 = 30 is no choice between 84 and 4
            low, high = sorted(end.value * pairing.scale for end in pairing.left.ends)
            return agrees(as_stated(pairing.right.ends[0]), low, high=high)
        if len(pairing.left.ends) < len(pairing.right.ends):
            low, high = sorted(end.value for end in pairing.right.ends)
            return low <= pairing.left.ends[0].value * pairing.scale <= high
        return any(
            all(self._ends_agree(*pair, pairing.scale, with_slack) for pair in order)
            for order in pairing.orders()
        )

    def _ends_agree(self, left: Endpoint, right: Endpoint, scale: float, with_slack: bool) -> bool:
        slack = right_slack = 0.0
        if with_slack:
            slack = rounding_slack(left.tree, right.value, self.context.carried.__contains__)
            slack = max(slack, left.printed.last_digit / 2 if left.printed else 0)
            right_slack = 0 if right.printed else rounding.partial_result_slack(right.tree)
        low, high = (left.value - slack) * scale, (left.value + slack) * scale
        if not agrees(as_stated(right, right_slack), low, high=high):
            return False
        if right.printed is None or not self._is_exact_sum(left, scale):
            return True
        margin = rounding.sum_margin(left.tree, right.printed, abs(scale))
        return agrees(right.printed, min(low, high) - margin, 1e-12, max(low, high) + margin)

    def _is_exact_sum(self, working: Endpoint, scale: float) -> bool:
        is_decimal = is_power_of(10, abs(scale)) and not any(
            u.size.loose for u in self.left.units if u.size
        )
        return is_decimal and self.context.relation.text == "=" and rounding.is_sum(working.tree)

    def is_round_figure(self, pairing: Pairing) -> bool:
        """Whether the right side is the left one taken to a round figure."""
        left, right = pairing.worst
        return right.printed is not None and rounding.is_round_figure(
            left.value * pairing.scale, right.printed, approximate=self.context.relation.text == "≈"
        )

    def unstated_change(self) -> float | None:
        """A factor such as 1000, which operands in other units than usual would explain."""
        unit = self.right.first.unit or self.context.final_unit
        has_units = unit or self.left.units or self.right.unknown_unit
        if self.units_decide or not has_units or self.left.form is SideForm.VALUE:
            return None
        for pairing in self.pairings:
            if pairing.left.liberty <= Liberty.BRACKETS and pairing.scale == 1:
                for scale in possible_scales(None if self.right.unknown_unit else unit):
                    scaled = replace(pairing, scale=scale)
                    if self.holds(scaled) or (scale != 1 and self.is_round_figure(scaled)):
                        return scale
        return None
