"""Chains as statements about symbols: which symbol, by what formula, with what result."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field, replace

from verifydesign.audit.chains.finding.chain import Chain
from verifydesign.audit.chains.finding.extents import is_prose
from verifydesign.audit.chains.judge import EqualSides
from verifydesign.audit.chains.sides.parsed_side import ParsedSide, SideForm
from verifydesign.audit.result import Link
from verifydesign.audit.symbols.reading.outline import Spot
from verifydesign.audit.symbols.reading.values import PrintedValue, value_of_side
from verifydesign.notation.formulas import symbol_of, with_letters_parted, without_units
from verifydesign.notation.lexing.symbols import with_symbols
from verifydesign.notation.lexing.tokens import TokenKind
from verifydesign.notation.parsing.literals import printed_number
from verifydesign.quantities.numbers import QuantityError

_WORDS = (TokenKind.WORD, TokenKind.UNIT)


@dataclass(eq=False, slots=True)
class Statement:
    """Sides that are all equal, as in `σ = F/A = 1800/45 = 40 MPa`. Any part may be missing."""

    chain: Chain
    part: EqualSides
    spot: Spot
    symbols: list[str] = field(default_factory=list)
    formulas: list[ParsedSide] = field(default_factory=list)
    working: ParsedSide | None = None  # the first side in numbers
    results: list[PrintedValue] = field(default_factory=list)  # more than one if it is converted
    bound: str = ""  # the sign of `d ≥ … = 38 mm`, which gives a limit and not a value
    is_adopted: bool = False
    is_after_result: bool = False  # a formula follows its numbers

    @property
    def symbol(self) -> str:
        return self.symbols[0] if self.symbols else ""

    @property
    def result(self) -> PrintedValue | None:
        return self.results[0] if self.results else None

    @property
    def computes(self) -> bool:
        return bool(self.formulas or self.working)

    @property
    def slip(self) -> Link | None:
        """What is wrong with its own arithmetic."""
        return next((link for link in self.part.links if link.status == "slip"), None)

    def settle(self, link: Link) -> None:
        """Put a verdict in place of the skips, and ahead of any conversions of the result."""
        self.part.links[:] = [link, *(each for each in self.part.links if each.status != "skipped")]


def statements_of(
    chain: Chain, parts: Sequence[EqualSides], spot: Spot, known: Container[str]
) -> Iterator[Statement]:
    """One statement for each part of a chain between inequality signs.

    `known` are the symbols that have been defined so far.
    """
    before: Statement | None = None
    for part in parts:
        statement = _statement(chain, part, spot, known)
        is_lone_symbol = (
            before and len(parts) == 2 and len(before.part.sides) == 1 and before.symbols
        )
        if before and is_lone_symbol and statement.computes and not statement.symbols:
            statement.symbols, statement.bound = before.symbols, before.part.sign
        yield statement
        before = statement


def _statement(chain: Chain, part: EqualSides, spot: Spot, known: Container[str]) -> Statement:
    statement = Statement(chain, part, spot)
    last = len(part.sides) - 1
    for at, side in enumerate(part.sides):
        if not side.tokens:
            continue
        if side.is_numeric and not (0 < at < last and _has_letter(side)):
            if side.form is SideForm.VALUE:
                statement.results.append(value_of_side(side))
            elif not statement.results:
                statement.working = statement.working or side
        elif (symbol := _symbol(side)) and not (at and _is_product(side, known)):
            statement.symbols.append(symbol)
        elif 0 < at == last and (value := _value_before_words(side, known)):
            statement.results.append(value)
        elif side.form is not SideForm.UNREADABLE:
            statement.formulas.append(side)
            statement.is_after_result |= bool(statement.results or statement.working)
    if symbol := _listed_symbol(statement):
        # The dash may be a minus all the same, so no accusation rests on the value.
        values = [replace(each, doubtful=True) for each in statement.results]
        return Statement(chain, part, spot, [symbol], results=values)
    return statement


def _value_before_words(side: ParsedSide, known: Container[str]) -> PrintedValue | None:
    """`4070 lx` is a value although its unit is not known, but `0,5 La` may be a formula."""
    number, *rest = side.tokens
    if number.kind is not TokenKind.NUMBER or not rest or rest[0].kind not in _WORDS:
        return None
    if any(x.kind not in (*_WORDS, TokenKind.OVER, TokenKind.PUNCTUATION) for x in rest):
        return None
    parted = with_symbols(with_letters_parted(without_units(rest), known))
    if all(x.text in known for x in parted if x.kind is TokenKind.SYMBOL):
        return None
    try:
        printed = printed_number(number.text)
    except QuantityError:
        return None
    is_long = len(printed.digits) > 2
    return PrintedValue(printed, unknown_unit=True, doubtful=True) if is_long else None


def _listed_symbol(statement: Statement) -> str | None:
    """The symbol of `-d = 40 mm`, an item of a list whose dash touches it."""
    first, *rest = statement.part.sides
    is_item = len(rest) == 1 and statement.results and not statement.chain.prelude.strip()
    has_dash = first.tokens and first.tokens[0].text == "-"
    return symbol_of(first.tokens[1:]) if is_item and has_dash else None


def _has_letter(side: ParsedSide) -> bool:
    """In `b = 9m = 18 mm`, the letter is a symbol although it spells a unit."""
    return bool(side.units) and all(unit.doubtful and not unit.gap for unit in side.units)


def _is_product(side: ParsedSide, known: Container[str]) -> bool:
    """In `d = mz`, the letters are two symbols that are known, and not a new one."""
    parted = with_letters_parted(side.tokens, known)
    return len(parted) > len(side.tokens) and all(x.text in known for x in with_symbols(parted))


def _symbol(side: ParsedSide) -> str | None:
    tokens = side.tokens
    if len(tokens) > 2 and tokens[-1].kind is TokenKind.UNIT:
        tokens = tokens[:-1]
    is_word = len(tokens) == 1 and len(tokens[0].text) > 4 and is_prose(tokens[0])
    return None if is_word else symbol_of(tokens)
