"""Values with no comma between them: `z1 = 18 z2 = 63` looks like a product, and is none."""

from __future__ import annotations

from dataclasses import replace

from verifydesign.audit.chains.sides.parsed_side import ParsedSide
from verifydesign.audit.symbols.linking.scope import Scope
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue
from verifydesign.audit.symbols.symbol_table import letter_of
from verifydesign.notation.formulas import symbol_of
from verifydesign.notation.lexing.tokens import TokenKind
from verifydesign.notation.parsing.literals import printed_number
from verifydesign.quantities.numbers import QuantityError

_NEAR = 3.0  # a product this near to the result was meant, although it may be wrong


def parted(scope: Scope, statement: Statement) -> list[Statement]:
    """A statement for each value; or the statement itself, if it may well be a product."""
    result = statement.result
    if not (result and statement.formulas and len(statement.symbols) == 1):
        return [statement]
    pairs = [pair for side in statement.formulas if (pair := _value_and_symbol(side))]
    if len(pairs) < len(statement.formulas) or statement.working or statement.part.sign:
        return [statement]
    factor, last = pairs[-1]
    if (current := scope.current(last, statement.spot)) and current.value:
        product = factor.value * current.value.value
        is_list = not (result.size or product / _NEAR <= result.value <= product * _NEAR)
    else:
        is_list = letter_of(last) == letter_of(statement.symbol)
    if not is_list:
        return [statement]
    symbols = [statement.symbol, *(symbol for _, symbol in pairs)]
    values = [*(value for value, _ in pairs), result]
    # It may be a product all the same, so no accusation rests on these values.
    return [
        replace(statement, symbols=[symbol], formulas=[], results=[replace(value, doubtful=True)])
        for symbol, value in zip(symbols, values, strict=True)
    ]


def _value_and_symbol(side: ParsedSide) -> tuple[PrintedValue, str] | None:
    number, *rest = side.tokens
    if number.kind is not TokenKind.NUMBER or not (rest and rest[0].gap):
        return None
    try:
        symbol = symbol_of(rest)
        return (PrintedValue(printed_number(number.text)), symbol) if symbol else None
    except QuantityError:
        return None
