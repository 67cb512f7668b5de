"""The first pass: every value that the document gives a symbol, entered in the symbol table."""

from __future__ import annotations

from dataclasses import replace

from verifydesign.audit.symbols.linking.scope import Scope
from verifydesign.audit.symbols.quantities import Assignment, Derivation, DocumentQuantity, Operand
from verifydesign.audit.symbols.reading import cues
from verifydesign.audit.symbols.reading.outline import Spot
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.tables import TableValue
from verifydesign.audit.symbols.reading.values import (
    PrintedValue,
    conversion_to,
    significant_digits,
    value_of_side,
)
from verifydesign.formula import tree as t
from verifydesign.notation.lexing.symbols import UNREAD
from verifydesign.notation.unit_sizes import DEGREE


def enter_statement(scope: Scope, statement: Statement) -> list[Assignment]:
    """Enter the statement's values. The first that is returned is its own."""
    values = _values(statement)
    if not values and (statement.formulas or len(statement.part.sides) < 2):
        return []
    if not statement.symbols and not statement.computes:
        return []
    statement.is_adopted = not statement.computes and cues.adopts(_words_before(scope, statement))
    spot, symbols = statement.spot, statement.symbols or [""]
    first = values[0] if values else None
    quantity = None
    if first and not statement.computes:
        quantity = next(
            filter(
                None,
                (_repeated(scope, s, first, spot, statement.is_adopted) for s in symbols[::-1]),
            ),
            None,
        )
    quantity = quantity or scope.add(DocumentQuantity(symbols[0], spot, first, statement))
    entered = []
    printed: list[PrintedValue | None] = [*values] or [None]
    for value in printed:
        if value and first and value is not first:
            converted = _converted(scope, quantity, symbols[0], value, spot)
            quantity = converted or scope.add(DocumentQuantity(symbols[0], spot, value))
        for symbol in symbols:
            entered.append(
                Assignment(
                    symbol, spot, value, quantity, statement.is_adopted, bool(statement.bound)
                )
            )
    for assignment in entered:
        scope.table.add(assignment)
    return entered


def enter_cell(scope: Scope, cell: TableValue, spot: Spot) -> Assignment:
    """Enter a table's value."""
    quantity = _repeated(scope, cell.symbol, cell.value, spot) or scope.add(
        DocumentQuantity(cell.symbol, spot, cell.value, title=cell.title)
    )
    assignment = Assignment(cell.symbol, spot, cell.value, quantity, is_in_series=cell.siblings > 2)
    scope.table.add(assignment)
    return assignment


def _values(statement: Statement) -> list[PrintedValue]:
    values = statement.results
    if not values:
        return [value_of_side(statement.working)] if statement.working else []
    first, last = values[0], values[-1]
    if not first.unit and last.unit and abs(first.value - last.value) <= 0.3 * abs(first.value):
        values[0] = replace(first, unit=last.unit, size=last.size)  # `= 2,75 ≈ 2,8 mm`
    is_case = not statement.computes and cues.supposes(statement.chain.prelude)
    is_case |= not statement.computes and first.size is DEGREE and first.value in (0, 90, 180)
    if is_case or UNREAD in statement.symbol:
        return [replace(value, doubtful=True) for value in values]
    return values


def _words_before(scope: Scope, statement: Statement) -> str:
    """Back to the start of the sentence, which may be in the paragraph before."""
    words = statement.chain.prelude
    if any(map(str.isalpha, words)):
        return words
    before = scope.outline.text(statement.spot.passage - 1).strip()
    is_lead = "=" not in before and not before.endswith(".")
    return (
        before[-120:] if is_lead else scope.outline.text(statement.spot.passage).partition("=")[0]
    )


def _repeated(
    scope: Scope, symbol: str, value: PrintedValue, spot: Spot, is_adopted: bool = False
) -> DocumentQuantity | None:
    """The quantity that the value only repeats. One that is adopted can repeat only the last."""
    for earlier in scope.table.around(symbol, spot)[0][: 1 if is_adopted else 4]:
        is_same = (
            significant_digits(value.number) > 2
            or scope.table.is_in_force(earlier, spot)
            or earlier.spot.section == spot.section
        )
        if is_same and (found := _converted(scope, earlier.quantity, symbol, value, spot)):
            return found
    return None


def _converted(
    scope: Scope, quantity: DocumentQuantity, symbol: str, value: PrintedValue, spot: Spot
) -> DocumentQuantity | None:
    """The same quantity, or one that is the same in another unit."""
    old = quantity.value
    if not old or old.high is not None or value.high is not None or old.value * value.value < 0:
        return None
    scale = conversion_to(value.number, old, rounded=quantity.is_result)
    if not (old.size and value.size) or old.size == value.size:
        # A result that is rounded to one or two digits has become another quantity.
        step = max(
            x.last_digit * 10.0 ** (len(x.digits) - significant_digits(x))
            for x in (value.number, old.number)
        )
        is_same = scale == 1 and abs(value.value - old.value) <= min(step, 0.01 * abs(old.value))
        return quantity if is_same else None
    if not scale or old.size.dimension != value.size.dimension:
        return None
    if abs(scale * value.size.factor / old.size.factor - 1) > 0.01 and not old.size.rotary:
        return None
    derivation = Derivation(t.Name(quantity.symbol), {quantity.symbol: Operand(quantity)}, scale)
    return scope.add(DocumentQuantity(symbol, spot, value, derivation=derivation, rounding=0.05))
