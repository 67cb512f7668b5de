"""A number in a working, tied to the value that it stands for."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from verifydesign.audit.chains.sides.scales import is_power_of
from verifydesign.audit.symbols.linking.scope import Scope, is_in_legend, is_rounded_off
from verifydesign.audit.symbols.matching.alignment import DIFFERS, FITS, UNKNOWN
from verifydesign.audit.symbols.quantities import Assignment, DocumentQuantity
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import COPY_TOLERANCE, significant_digits
from verifydesign.audit.symbols.symbol_table import is_variant, letter_of, retired_by_adoption
from verifydesign.engine.compare.agreement import agrees, relative_gap
from verifydesign.quantities.numbers import PrintedNumber

_PARALLEL_WITHIN = 50  # statements, for the values of the front bearing and the rear one


@dataclass(frozen=True, slots=True)
class Binding:
    """What a number was found to be."""

    symbol: str
    number: PrintedNumber
    source: Assignment | None = None  # the value that it is
    scale: float = 1.0
    against: Assignment | None = None  # the value that it should have been
    is_exchanged: bool = False  # with another operand of its working


class OperandBinder:
    """Binds the numbers of one working, for a formula that may stand on another line."""

    def __init__(self, scope: Scope, statement: Statement, formula: Statement) -> None:
        self.scope = scope
        self.statement = statement
        self.formula = formula
        self.spot = statement.spot
        self._own: dict[tuple[str, PrintedNumber], Binding | None] = {}

    def cost(self, symbol: str, number: PrintedNumber) -> float:
        """How unlikely it is that the number went in for the symbol."""
        if found := self._fitting(self.meant(symbol), number):
            # `10³` fits any value of 1 or 100, and is far more often a change of unit.
            if not found.source or (found.scale != 1 and number.digits.rstrip("0") == "1"):
                return UNKNOWN
            if _may_fit_by_luck(number, found.scale):
                return UNKNOWN
            value = found.source.value
            gap = relative_gap(abs(number.value), abs(value.value) * found.scale) if value else 0
            is_rounded, is_another = gap > COPY_TOLERANCE, found.source.symbol != found.symbol
            current = self.scope.current(found.symbol, self.spot)
            is_old = current is not None and current.quantity is not found.source.quantity
            flaws = 0.05 * (found.scale != 1) + 0.1 * (is_rounded + is_old) + 0.3 * is_another
            return FITS + flaws
        return DIFFERS if self.scope.current(self.meant(symbol), self.spot) else UNKNOWN

    def meant(self, symbol: str) -> str:
        return self.scope.in_case(symbol, self.formula, self.statement)

    def bind(self, symbol: str, number: PrintedNumber) -> Binding:
        """A number is sound if any value that the document gives the symbol fits it."""
        general, symbol = symbol, self.meant(symbol)
        found = self._fitting(symbol, number) or self._fitting(general, number)
        if found:
            return found if found.source else self.of_any_symbol(number, symbol) or found
        current = self.scope.current(symbol, self.spot)
        other = self.of_any_symbol(number, symbol)
        if current is None or not self._is_binding(current, number):
            return other or Binding(symbol, number)
        return replace(
            other or Binding(symbol, number),
            against=self._meant_value(current, number),
        )

    def _meant_value(self, current: Assignment, number: PrintedNumber) -> Assignment:
        """The current value, unless the number is much nearer to another that is in force."""

        def gap(each: Assignment) -> float:
            return relative_gap(abs(each.value.value), abs(number.value)) if each.value else 2.0

        table = self.scope.table
        rivals = [
            x
            for x in table.around(current.symbol, self.spot)[0]
            if self.spot.order - x.spot.order <= _PARALLEL_WITHIN and not x.quantity.is_result
        ]
        nearest = min(rivals, key=gap, default=current)
        return (
            nearest
            if gap(nearest) < min(0.1, gap(current) / 2) and not current.is_adopted
            else current
        )

    def of_any_symbol(self, number: PrintedNumber, symbol: str = "") -> Binding | None:
        """The recent value that the number repeats, if that can hardly be chance."""
        for each in self.scope.table.printed_as(number, self.spot) if number.digits else ():
            is_namesake = bool(symbol) and letter_of(each.symbol) == letter_of(symbol)
            is_near = self.spot.order - each.spot.order <= 12 and each.quantity.is_result
            digits = significant_digits(number)
            if not (digits > 2 or is_namesake or (digits == 2 and is_near)):
                continue
            scale = each.conversion_to(number) if each.symbol != symbol or not symbol else None
            if (
                scale
                and (scale == 1 or digits > 2)
                and self.scope.table.is_in_force(each, self.spot)
            ):
                return Binding(symbol or each.symbol, number, each, scale)
        return None

    def _fitting(self, symbol: str, number: PrintedNumber) -> Binding | None:
        key = symbol, number
        if key not in self._own:
            self._own[key] = self._find(symbol, number)
        return self._own[key]

    def _find(self, symbol: str, number: PrintedNumber) -> Binding | None:
        table = self.scope.table
        before, after = table.around(symbol, self.spot)
        last = before[0] if before else None
        if last and last.conversion_to(number) == 1 and self._is_at_hand(last, number, 1):
            return Binding(symbol, number, last)
        retired = retired_by_adoption(before)
        legend = [each for each in after[:1] if is_in_legend(each, self.spot)]
        own = [*before[:1], *legend, *before[1:], *table.put_in(symbol, self.spot), *after]
        if _is_that_result(number, retired):
            # It is that very result, and no value of another section that happens to be near it.
            own = [each for each in own if each.spot.section == self.spot.section]
        variants = (x for x in table.namesakes(symbol, self.spot) if is_variant(x.symbol, symbol))
        converted = far = None
        for candidates in (own, variants):
            for each in candidates:
                if each.quantity.statement is self.statement or (
                    each.quantity is retired and each.symbol == symbol
                ):
                    continue
                scale = each.conversion_to(number)
                if not scale or (each.symbol != symbol and not _is_plainly(number, each, scale)):
                    continue
                if not self._is_at_hand(each, number, scale):
                    is_excuse = each.symbol == symbol and is_power_of(1000, scale)
                    far = far or (Binding(symbol, number) if is_excuse else None)
                elif scale == 1:
                    return Binding(symbol, number, each)
                else:
                    converted = converted or Binding(symbol, number, each, scale)
            if converted and converted.source in own[:2]:
                break
        return converted or far

    def _is_at_hand(self, assignment: Assignment, number: PrintedNumber, scale: float) -> bool:
        """Whether the number was taken from this value, and does not merely equal it."""
        if assignment.spot.order > self.spot.order:
            return is_in_legend(assignment, self.spot)
        is_distinct = significant_digits(number) > 2 and is_power_of(1000, scale)
        return is_distinct or self.scope.table.is_in_force(assignment, self.spot)

    def _is_binding(self, current: Assignment, number: PrintedNumber) -> bool:
        """Whether the author had no reason to put in anything but the current value."""
        value, quantity = current.value, current.quantity
        if not value or not number.digits or value.doubtful or value.high is not None:
            return False
        before, after = self.scope.table.around(current.symbol, self.spot)
        near = [*before[:3], *(each for each in after[:2] if is_in_legend(each, self.spot))]
        if current.is_bound or any(each.value is None for each in near):
            return False
        if quantity.is_result and not current.is_adopted and is_rounded_off(number, value.number):
            return False
        slip = quantity.statement and quantity.statement.slip
        if slip and slip.computed and agrees(number, slip.computed):
            return False  # it went on with the right value
        is_retired = _is_that_result(number, retired_by_adoption(before))
        return is_retired or not self.scope.is_mentioned(number, current, self.spot)


def _may_fit_by_luck(number: PrintedNumber, scale: float) -> bool:
    """Some change of unit turns almost any value into a given number of two digits."""
    is_usual = is_power_of(1000, scale) or any(math.isclose(scale, x) for x in (100, 0.01, 1 / 60))
    return significant_digits(number) < 3 and not is_usual


def _is_plainly(number: PrintedNumber, assignment: Assignment, scale: float) -> bool:
    """Another symbol's value must fit more closely than the symbol's own."""
    value = assignment.value
    is_near = value and (
        value.high is not None or relative_gap(abs(number.value), abs(value.value) * scale) < 0.05
    )
    return bool(is_near) and is_power_of(1000, scale)


def _is_that_result(number: PrintedNumber, result: DocumentQuantity | None) -> bool:
    value = result.value.value if result and result.value else 0
    return bool(value) and is_power_of(1000, abs(number.value / value))
