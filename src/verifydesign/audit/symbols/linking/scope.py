"""All that is known at a line: the symbols' values, the formulas before it, and its words."""

from __future__ import annotations

import math
from collections import defaultdict, deque
from collections.abc import Iterator
from dataclasses import dataclass, field

from verifydesign.audit.chains.sides import rounding
from verifydesign.audit.symbols.quantities import Assignment, DocumentQuantity
from verifydesign.audit.symbols.reading import cues
from verifydesign.audit.symbols.reading.formulas import FormulaReader, is_uncertain
from verifydesign.audit.symbols.reading.outline import Outline, Spot
from verifydesign.audit.symbols.reading.prose import Prose
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import (
    PrintedValue,
    conversion_to,
    significant_digits,
)
from verifydesign.audit.symbols.symbol_table import SymbolTable, index_of, letter_of, with_index
from verifydesign.quantities.dimension import LENGTH
from verifydesign.quantities.numbers import PrintedNumber
from verifydesign.quantities.size_series import is_standard_size

_KEPT_FORMULAS = 12
_LEGEND_STATEMENTS, _LEGEND_PASSAGES = 8, 12
NEARBY_PASSAGES = 14
_MOST_ROUNDED = 0.15
_MOST_ENLARGED = 1.5
_LEAD = 3  # passages before a line, whose words may be about it


@dataclass
class Scope:
    """It moves through the document with the line that is being linked."""

    outline: Outline
    prose: Prose
    table: SymbolTable
    reader: FormulaReader
    quantities: list[DocumentQuantity] = field(default_factory=list)
    spellings: dict[str, str] = field(default_factory=dict)
    applied: set[Statement] = field(default_factory=set)  # formulas that were worked out
    recent_formulas: deque[Statement] = field(default_factory=lambda: deque(maxlen=3))
    _formulas: dict[str, deque[Statement]] = field(
        default_factory=lambda: defaultdict(lambda: deque(maxlen=_KEPT_FORMULAS))
    )
    _latest: dict[str, Statement] = field(default_factory=dict)
    _numbered: dict[str, Statement] = field(default_factory=dict)

    def spelt(self, symbol: str) -> str:
        """The symbol in the letters that the document first used for it."""
        return self.spellings.get(symbol, symbol)

    def add(self, quantity: DocumentQuantity) -> DocumentQuantity:
        self.quantities.append(quantity)
        return quantity

    def remember_formula(self, statement: Statement) -> None:
        for symbol in statement.symbols[:1]:
            self._formulas[letter_of(symbol)].append(statement)
            self._latest[symbol] = statement
        if not (statement.result or statement.working):
            self.recent_formulas.append(statement)
        if number := self.outline.equation_number(statement.spot.passage):
            self._numbered[number] = statement

    def latest_formula(self, symbol: str) -> Statement | None:
        return self._latest.get(symbol)

    def cited_formulas(self, statement: Statement) -> list[Statement]:
        numbers = self.outline.cited_numbers(statement.spot.passage) if self._numbered else []
        return [self._numbered[number] for number in numbers if number in self._numbered]

    def formulas_with_letter(self, symbol: str) -> Iterator[Statement]:
        """The earlier formulas for any symbol with this one's letter, the nearest first."""
        return reversed(self._formulas.get(letter_of(symbol), ()))

    def in_case(self, symbol: str, formula: Statement, statement: Statement) -> str:
        """Where `d = m·z` is worked out as `d_2`, its `z` is `z_2`, if there is one."""
        index = index_of(formula.symbol, statement.symbol) if formula.symbol else None
        special = with_index(symbol, index) if index else symbol
        return special if special in self.table else symbol

    def current(self, symbol: str, spot: Spot) -> Assignment | None:
        """The value that a reader takes the symbol to have: the last, or that in the legend."""
        before, after = self.table.around(symbol, spot)
        formula = self._latest.get(symbol)
        if before and self.table.is_in_force(before[0], spot):
            # A formula that was stated since then defines it anew.
            is_redefined = formula and formula.spot.order > before[0].spot.order
            return None if is_redefined else before[0]
        if not (after and is_in_legend(after[0], spot)):
            return None
        between = range(spot.passage, after[0].spot.passage + 1)
        return after[0] if any(cues.opens_legend(self.outline.text(at)) for at in between) else None

    def is_mentioned(
        self, number: PrintedNumber, instead_of: Assignment, spot: Spot, *, as_printed: bool = False
    ) -> bool:
        """Whether the text nearby brings in this number without naming its symbol."""
        size = instead_of.value.size if instead_of.value else None
        first = min(spot.passage - NEARBY_PASSAGES, max(instead_of.spot.passage, spot.passage - 60))
        for each in self.prose.mentions(first, spot.passage + 4):
            own = each.value.size
            if each.is_assigned and each.passage >= spot.passage:
                continue
            if own and size and own.dimension != size.dimension:
                continue
            scale = conversion_to(number, each.value, rounded=False)
            in_table = bool(self.outline.passages[each.passage].cell)
            is_same = (scale == 1 and (own or in_table or not size)) or (
                scale and own and not as_printed
            )
            if is_same and not self.has_symbol(each.value, each.passage, spot):
                return True
        return False

    def may_be_misread(self, statement: Statement) -> bool:
        """Whether its formula may be more than was read, so that nothing can be held against it."""
        at, outline = statement.spot.passage, self.outline
        # A program printed it, and did not miscalculate.
        is_computed = any(sign in outline.text(at) for sign in (":=", "≔"))
        has_loose_part = outline.is_fragment(at - 1) or outline.is_fragment(at + 1)
        is_loose = has_loose_part or any(sign.doubtful for sign in statement.chain.relations)
        return is_computed or is_loose or any(map(is_uncertain, statement.formulas))

    def is_halved_or_doubled(self, assignment: Assignment, spot: Spot) -> bool:
        """Whether the words since a value was given let an author take it twice, or half of it."""
        passages = range(max(assignment.spot.passage, spot.passage - _LEAD), spot.passage + 1)
        return any(cues.halves_or_doubles(self.outline.text(at)[:600]) for at in passages)

    def unit_nearby(self, number: PrintedNumber, spot: Spot) -> PrintedValue | None:
        """The same number with a unit in the words before a working, if it has only one there."""
        passages = range(max(spot.passage - NEARBY_PASSAGES // 2, 0), spot.passage + 1)
        found = {
            each.size: each
            for passage in passages
            if self.outline.section_of[passage] == spot.section
            for each in self.prose.with_unit(number, passage)
        }
        return next(iter(found.values())) if len(found) == 1 else None

    def has_symbol(self, value: PrintedValue, passage: int, spot: Spot) -> bool:
        """Whether the passage gives this value to a symbol."""
        printed = self.table.printed_as(value.number, spot, or_later=True)
        return any(each.symbol and each.spot.passage == passage for each in printed)


def is_in_legend(assignment: Assignment, spot: Spot) -> bool:
    """Whether a value is given just after a line, as "where k = 2" is."""
    there = assignment.spot
    return (
        not (assignment.quantity.is_result or assignment.is_adopted)
        and there.section == spot.section
        and there.order - spot.order <= _LEGEND_STATEMENTS
        and there.passage - spot.passage <= _LEGEND_PASSAGES
    )


def is_rounded_off(number: PrintedNumber, result: PrintedNumber) -> bool:
    """Whether an author may have gone on from `result` with `number`, without saying so.

    >>> [is_rounded_off(PrintedNumber.of(x), PrintedNumber.of("38", "6")) for x in ("40", "47")]
    [True, False]
    """
    for scale in (1.0, 1e3, 1e-3):
        value, exact = abs(number.value) * scale, abs(result.value)
        is_rounder = significant_digits(number) < significant_digits(result) or (
            number.last_digit > result.last_digit
        )
        is_round = significant_digits(number) <= 2 or number.digits.endswith("5")
        if is_rounder and is_round and abs(value - exact) <= _MOST_ROUNDED * exact:
            return True
        if is_standard_size(exact, value):
            return True
    return False


def sizes_above(assignment: Assignment) -> list[PrintedNumber]:
    """The round values that an author may go on with, after working out a least size or count."""
    value = assignment.value
    if not value or value.value <= 0 or assignment.is_adopted or not assignment.quantity.is_result:
        return []
    is_count = value.size is None and letter_of(assignment.symbol) in ("z", "Z", "n", "N", "i")
    if not (is_count or (value.size and value.size.dimension == LENGTH)):
        return []
    step = 10.0 ** math.floor(math.log10(value.value)) / 2
    step = max(step, 1.0) if is_count else step
    first = math.floor(value.value / step) + 1
    sizes = (whole * step for whole in range(first, first + 4))
    return [
        PrintedNumber(size, step, f"{size:e}"[:3].replace(".", "").rstrip("0"))
        for size in sizes
        if size <= _MOST_ENLARGED * value.value
    ]


def may_be_chosen(symbol: str, computed: float, result: PrintedValue) -> bool:
    """Whether a value on a line of its own may be a size or a count that the author chose."""
    is_chosen_kind = result.size is None or result.size.dimension == LENGTH or result.size.rotary
    is_round = (
        significant_digits(result.number) <= 2
        and result.number.digits[-1] in "05"
        and result.number.last_digit >= 1
    )
    is_whole = (
        rounding.may_be_standardised(symbol, result.size, result.number)
        and result.number.last_digit == 1
        and abs(result.value - computed) < _MOST_ROUNDED * computed
    )
    return is_chosen_kind and (
        is_whole or (is_round and rounding.is_adopted(computed, result.number))
    )


def is_rounded_result(symbol: str, computed: float, result: PrintedValue) -> bool:
    """Whether a result is taken to a round figure or a standard size as it is written down."""
    if rounding.is_round_figure(computed, result.number, approximate=False):
        return True
    may_be_size = rounding.may_be_standardised(symbol, result.size, result.number)
    return may_be_size and is_standard_size(computed, result.value)
