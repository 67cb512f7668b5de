"""A formula worked out on the values that the document gives its symbols."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, islice

from verifydesign.audit.symbols.linking.scope import Scope, is_rounded_result
from verifydesign.audit.symbols.matching.parts import terms_of
from verifydesign.audit.symbols.matching.units import Reading, bare_readings, si_readings
from verifydesign.audit.symbols.quantities import Assignment, Derivation, DocumentQuantity, Operand
from verifydesign.audit.symbols.reading.formulas import PrintedFormula
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue, significant_digits
from verifydesign.audit.symbols.symbol_table import is_respelt, is_variant, retired_by_adoption
from verifydesign.engine.compare.agreement import agrees
from verifydesign.engine.compare.rounded_operands import is_long_decimal
from verifydesign.model.calculation import DEFAULT_TOLERANCE
from verifydesign.notation.unit_sizes import UnitSize
from verifydesign.quantities.dimension import ACCELERATION, FORCE, Dimension
from verifydesign.quantities.numbers import PrintedNumber

_MOST_CHOICES, _MOST_COMBINATIONS = 5, 24
_BY_LUCK = 0.003
_PERMEABILITY = FORCE / Dimension.of(A=2)
# What a symbol means if the document gives it no value. `μ_0` may also be a friction coefficient.
_CONSTANTS = {
    "g": PrintedValue(PrintedNumber.of("9", "81"), "m/s²", UnitSize(1.0, ACCELERATION)),
    "μ_0": PrintedValue(
        PrintedNumber.of("1", "2566", -6), "H/m", UnitSize(1.0, _PERMEABILITY), doubtful=True
    ),
}


@dataclass(frozen=True, slots=True)
class Trial:
    """A formula with one value for each symbol, worked in one way."""

    reading: Reading
    operands: Mapping[str, Assignment]
    value: float

    @property
    def values(self) -> dict[str, PrintedValue]:
        return values_of(self.operands)

    def derivation(self, scope: Scope, statement: Statement) -> Derivation:
        reading = self.reading
        operands = {
            name: Operand(
                usable_quantity(scope, each, statement), reading.scales.get(name, 1.0), each
            )
            for name, each in self.operands.items()
        }
        return Derivation(reading.formula.tree, operands, reading.factor, reading.degrees)

    def gives(self, result: PrintedValue, tolerance: float = DEFAULT_TOLERANCE) -> bool:
        """Whether it comes to the result, as far as its operands were rounded."""
        numbers = {name: value.value for name, value in self.values.items()}
        if not result.value:
            return abs(self.value) <= tolerance * self._largest_term(numbers)
        # A result printed as 1 is within its last digit of anything small, in a wrong unit too.
        if agrees(result.number, self.value, tolerance):
            return 0.4 < self.value / result.value < 2.5
        if not 0.5 < self.value / result.value < 2:
            return False
        slack = 0.0
        for name, number in numbers.items():
            if hidden := _hidden_by_rounding(self.operands[name]):
                moved = self.reading.value(numbers | {name: number + hidden})
                slack += abs((self.value if moved is None else moved) - self.value)
        return agrees(result.number, self.value - slack, tolerance, self.value + slack)

    def _largest_term(self, numbers: Mapping[str, float]) -> float:
        """A sum is zero if its terms cancel, and not if they are all small."""
        terms = (PrintedFormula(each.tree) for each in terms_of(self.reading.formula.tree))
        return max(abs(self.reading._replace(formula=x).value(numbers) or 0) for x in terms)


def _hidden_by_rounding(operand: Assignment) -> float:
    """How far the number that the author went on with may be from the printed one."""
    value, quantity = operand.value, operand.quantity
    if not value or abs(value.value) == 1:
        return 0.0
    half = value.number.last_digit / 2
    if not quantity.is_result:
        return half if is_long_decimal(value.number) else 0.0
    links = quantity.statement.part.links if quantity.statement else []
    # If its own line comes out at just this number, as 20/2 = 10 does, nothing was rounded off.
    gaps = [abs(x.computed - value.value) for x in links if x.computed and x.stated == value.value]
    return min([half, *(gap + DEFAULT_TOLERANCE * abs(value.value) for gap in gaps)])


def values_of(operands: Mapping[str, Assignment]) -> dict[str, PrintedValue]:
    return {name: each.value for name, each in operands.items() if each.value}


def usable_quantity(scope: Scope, assignment: Assignment, statement: Statement) -> DocumentQuantity:
    """The assignment's quantity; a result that comes later is taken as given, to avoid a loop."""
    quantity, value = assignment.quantity, assignment.value
    if quantity.spot.order >= statement.spot.order and (
        quantity.is_result or quantity.value is not value
    ):
        quantity = scope.add(DocumentQuantity(assignment.symbol, assignment.spot, value))
    if scope.table.is_in_force(assignment, statement.spot):
        quantity.last_used = statement.spot
    quantity.used_by.add(None)
    return quantity


class FormulaTrials:
    """The ways to work one formula out for one statement."""

    def __init__(
        self, scope: Scope, statement: Statement, formula: PrintedFormula, home: Statement
    ) -> None:
        """`home` is the statement in which the formula stands."""
        self.scope = scope
        self.statement = statement
        self.formula = formula
        self.meant = {name: scope.in_case(name, home, statement) for name in formula.symbols}
        self.current = {
            name: scope.current(meant, statement.spot) for name, meant in self.meant.items()
        }
        self.choices = {name: self._choices(name) for name in formula.symbols}
        self.missing = [name for name, found in self.choices.items() if not found]

    @property
    def likeliest(self) -> dict[str, Assignment]:
        return {name: found[0] for name, found in self.choices.items() if found}

    @property
    def uncertain(self) -> list[str]:
        """The symbols on whose value no accusation can rest."""
        return [name for name in self.choices if not self._is_certain(name)]

    def agreeing(self, result: PrintedValue) -> Trial | None:
        """The likeliest trial that gives the result."""
        number = result.number
        digits = len(number.digits) if number.last_digit < 1 else significant_digits(number)
        for at, operands in enumerate(islice(self._combinations(), _MOST_COMBINATIONS)):
            # The fewer digits a result has, the more easily a stray value fits it.
            if at and digits < 4 and self._reaches_back(operands):
                continue
            if digits < 2 and not all(map(self.is_at_hand, operands.values())):
                continue
            first = None
            for trial in self.trials(operands, result):
                # Among many combinations, some would come near by luck.
                if trial.gives(result, _BY_LUCK if at > 1 else DEFAULT_TOLERANCE):
                    return trial
                first = first or trial
            if first and not at and is_rounded_result(self.statement.symbol, first.value, result):
                return first
        return None

    def trials(self, operands: Mapping[str, Assignment], result: PrintedValue) -> Iterator[Trial]:
        """In SI where the dimensions close, and then on the bare numbers."""
        values = values_of(operands)
        numbers = {name: value.value for name, value in values.items()}
        for readings in (
            si_readings(self.formula, values, result),
            bare_readings(self.formula, values, result),
        ):
            for reading in readings:
                if (value := reading.value(numbers)) is not None:
                    yield Trial(reading, operands, value)

    def with_namesake(self, result: PrintedValue) -> tuple[str, Trial] | None:
        """The symbol for which another with the same letter gives the result, with that trial."""
        spot = self.statement.spot
        for name, meant in self.meant.items():
            if set(self.missing) - {name}:
                continue
            for other in islice(self.scope.table.namesakes(meant, spot), 12):
                if (
                    other.spot.order < spot.order
                    and _is_number(other)
                    and _is_alike(other, self.current[name])
                ):
                    trial = next(self.trials(self.likeliest | {name: other}, result), None)
                    if trial and trial.gives(result, _BY_LUCK):
                        return name, trial
        return None

    def is_at_hand(self, value: Assignment) -> bool:
        """Whether the value is in force at the line, or stands in its section or exercise."""
        spot, there = self.statement.spot, value.spot
        is_near = there.section == spot.section or there.exercise == spot.exercise > 0
        return is_near or (there.order < spot.order and self.scope.table.is_in_force(value, spot))

    def _reaches_back(self, operands: Mapping[str, Assignment]) -> bool:
        """Whether it takes an earlier section's value of a symbol that this section gives anew."""
        section = self.statement.spot.section
        return any(
            (current := self.current[name]) and current.spot.section == section != each.spot.section
            for name, each in operands.items()
        )

    def _combinations(self) -> Iterator[dict[str, Assignment]]:
        """The likeliest values; the same column of each; and then departures, the fewest first."""
        first = self.likeliest
        yield first
        others = [(name, each) for name, found in self.choices.items() for each in found[1:]]
        if len({name for name, _ in others}) > 1:
            for at in range(1, max(map(len, self.choices.values()))):
                yield {name: found[min(at, len(found) - 1)] for name, found in self.choices.items()}
        for count in (1, 2):
            for picked in combinations(others, count):
                if len(dict(picked)) == count:
                    yield first | dict(picked)

    def _choices(self, name: str) -> list[Assignment]:
        symbol, table, spot = self.meant[name], self.scope.table, self.statement.spot
        before, after = table.around(symbol, spot)
        found: Sequence[Assignment | None] = [
            self.current[name],
            *before[:1],
            *table.put_in(symbol, spot)[:1],
            *after[:1],
            *before[1:],
            *after[1:],
        ]
        if (current := self.current[name]) and current.spot.section == spot.section:
            found = [x for x in found if x and (x.spot.section == spot.section or x in before[:2])]
        if not current:
            namesakes = list(table.namesakes(symbol, spot))
            variants = [x for x in namesakes if is_respelt(x.symbol, symbol)]
            variants += [x for x in namesakes if is_variant(x.symbol, symbol)][:2]
            found = [*found[:3], *variants, *found[3:]]
        distinct = {each.value: each for each in reversed(found) if each and _is_number(each)}
        retired = retired_by_adoption(before)
        chosen = [
            each
            for each in dict.fromkeys(found)
            if each and distinct.get(each.value) is each and each.quantity is not retired
        ]
        if not current and (constant := _CONSTANTS.get(name)):
            quantity = DocumentQuantity(name, spot._replace(order=-1), constant)
            chosen.insert(0, Assignment(name, spot, constant, quantity))
        return chosen[:_MOST_CHOICES]

    def _is_certain(self, name: str) -> bool:
        current, choices = self.current[name], self.choices[name]
        if name in _CONSTANTS and not current:
            return not _CONSTANTS[name].doubtful
        if not current or not choices or current is not choices[0] or not current.value:
            return False
        spot = self.statement.spot
        put_in = self.scope.table.put_in(current.symbol, spot)
        is_overtaken = any(
            x.spot.order > current.spot.order and not x.quantity.copy_of for x in put_in[:1]
        )
        # `φ̇ = 2.5; φ̈ = 5` are two things, although they are read as one symbol.
        has_twin = any(_is_twin(current, each) for each in choices[1:])
        return not (current.value.doubtful or current.is_bound or is_overtaken or has_twin)


def _is_twin(first: Assignment, second: Assignment) -> bool:
    sizes = {each.value.unit_size.dimension for each in (first, second) if each.value}
    return "¯" in first.symbol or (first.spot.passage == second.spot.passage and len(sizes) > 1)


def _is_alike(other: Assignment, own: Assignment | None) -> bool:
    return not (own and own.value and other.value) or own.value.size == other.value.size


def _is_number(assignment: Assignment) -> bool:
    return assignment.value is not None and assignment.value.high is None
