"""A spec's `working` to a tree, through the lexer and parser that read documents.

A working is first taken literally, as a calculator would take it. If that fails, or does not give
the stated value, it is read in each way that a document's line may be.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import product

from verifydesign.base import limits
from verifydesign.base.errors import TextError
from verifydesign.formula import tree as t
from verifydesign.formula.dimensions import kind_of
from verifydesign.formula.kinds import FormulaError
from verifydesign.formula.parse import DEEPEST_FORMULA, LONGEST_FORMULA
from verifydesign.formula.values import EvaluationError
from verifydesign.language.problems import common, formulas
from verifydesign.language.problems import workings as say
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.scanner import lex
from verifydesign.notation.lexing.tokens import TokenKind
from verifydesign.notation.lexing.typed_words import (
    with_formula_constants,
    with_formula_functions,
    with_one_word_units,
)
from verifydesign.notation.lexing.unit_tokens import with_units
from verifydesign.notation.parsing.choices import Liberty, Tokens, token_at
from verifydesign.notation.parsing.literals import as_printed, thousands_mark
from verifydesign.notation.parsing.parser import NoExpressionError, Syntax, TooDeepError, parse
from verifydesign.notation.parsing.trees import Mode, build
from verifydesign.notation.parsing.variants import SideContext, literal_variants, variants
from verifydesign.notation.unit_sizes import DEGREE
from verifydesign.quantities.numbers import DecimalMark, QuantityError, parse_number, plain_text

_LITERAL = Mode(in_si=True, in_degrees=False, literal=True)
# Anything but numbers, brackets and written signs. A dash may be a range, and a point a product.
_OPEN_TO_READING = re.compile(r"[^-0-9,+*·/^() ]|(?<![(^])-|[0-9)] *\(|\) *[0-9]")
_SETTLED = SideContext(frozenset(), is_last=False, may_group_thousands=False)


# Cases, variants and revisions of a spec repeat most of its text.
@lru_cache(maxsize=2048)
def parse_working(text: str, decimal: DecimalMark | None = None) -> t.Expr:
    """The likeliest reading of a working; raises `TextError`.

    Functions take radians, and numbers with units count in SI. A working with a range in it
    gives `Items`: one tree for each end.

    >>> from verifydesign.formula.evaluate import evaluate
    >>> [round(evaluate(parse_working(text)), 9) for text in ("96:4", "sin²30°", "F = ³√27000")]
    [24.0, 0.25, 30.0]
    """
    return _first_link(text, decimal)[1]


def other_readings(text: str, first: t.Expr) -> Iterator[t.Expr]:
    """What else a working could mean as it is printed, beside its `first` reading.

    >>> from verifydesign.formula.evaluate import evaluate
    >>> first = parse_working("6/2(1 + 2)")
    >>> evaluate(first), evaluate(next(other_readings("6/2(1 + 2)", first)))
    (9.0, 1.0)
    """
    if not _OPEN_TO_READING.search(text):
        return
    # The first reading shows how the spec settled a number such as `1,213`.
    kept_comma = any(
        isinstance(n, t.Number) and thousands_mark(n.text) == "," for n in t.walk(first)
    )
    decimal: DecimalMark = "comma" if kept_comma else "point"
    text = re.sub(r"""^(["'])(.*)\1$""", r"\2", plain_text(text))  # a word processor's quotes
    with suppress(TextError):
        for tree in _printed_readings(_first_link(text, decimal)[0], decimal):
            # `84÷4` is no choice between 84 and 4.
            if tree != first and not (
                isinstance(tree, t.Items) and all(map(as_printed, tree.items))
            ):
                yield tree


def _first_link(text: str, decimal: DecimalMark | None) -> tuple[str, t.Expr]:
    """Of a chain, the first link that is in numbers is the substitution."""
    first, *later = [link for link in re.split("[=≈]", text) if link.strip()] or [""]
    try:
        return first, _likeliest(first, decimal)
    except _SymbolError as refusal:
        for link in later:
            with suppress(_SymbolError):
                tree = _likeliest(link, decimal)
                if not _is_result(link):
                    return link, tree
        raise refusal from None


def _is_result(link: str) -> bool:
    tokens = [token for token in with_units(lex(link)) if token.kind is not TokenKind.UNIT]
    with suppress(NoExpressionError):
        return as_printed(build(parse(tokens), _LITERAL).tree) is not None
    return False


def _likeliest(link: str, decimal: DecimalMark | None) -> t.Expr:
    if len(link) > LONGEST_FORMULA:
        raise FormulaError(formulas.TOO_LONG(limit=LONGEST_FORMULA), formulas.SPLIT_INTO_STEPS)
    try:
        return _literal_reading(link, decimal)
    except TextError:
        with suppress(TextError):
            if tree := next(_printed_readings(link, decimal), None):
                return tree
        raise


def _lexed(link: str, *, literal: bool) -> Tokens:
    text = plain_text(link).rstrip(".,;")
    text = text if text.isprintable() else re.sub(r"[^\S ]", "\n", text)
    return with_formula_functions(lex(text, literal=literal))


def _with_settled_commas(tokens: Tokens, decimal: DecimalMark | None) -> Tokens:
    """Take the comma out of `1,213` if it parts the thousands; refuse it if nothing says."""
    return [
        replace(token, text=token.text.replace(",", ""))
        if thousands_mark(token.text) == "," and parse_number(token.text, decimal).last_digit == 1
        else token
        for token in tokens
    ]


def _literal_reading(link: str, decimal: DecimalMark | None) -> t.Expr:
    tokens = with_formula_constants(with_one_word_units(_lexed(link, literal=True)))
    _refuse_symbols(tokens)
    if (
        sum(token.kind in (TokenKind.ROOT, TokenKind.FUNCTION) for token in tokens)
        > limits.SIDE_TOKENS
    ):
        raise _too_deep()
    failures = []
    try:
        for choice, _ in literal_variants(_with_settled_commas(tokens, decimal)):
            try:
                return _checked_tree(choice, _LITERAL)
            except NoExpressionError as failure:
                failures.append(failure)
    except NoExpressionError as failure:
        failures.append(failure)
    raise _worded(failures[0])


def _printed_readings(link: str, decimal: DecimalMark | None) -> Iterator[t.Expr]:
    """The readings that take no liberty with the print."""
    tokens = with_formula_constants(with_units(_lexed(link, literal=False)))
    if len(tokens) > limits.SIDE_TOKENS:
        return
    _refuse_symbols(tokens)
    units = [token for token in tokens if token.kind is TokenKind.UNIT and token.size is not DEGREE]
    # The unit of `40 + 85 µm` belongs to the sum.
    in_si = (True, False) if len(units) == 1 and units[0] is tokens[-1] else (True,)
    has_angles = any(t.kind is TokenKind.FUNCTION or t.size is DEGREE for t in tokens)
    # A raised zero may become a degree sign, but only by a liberty.
    modes = list(product(in_si, (False, True) if has_angles else (False,)))
    with suppress(NoExpressionError):
        for choice, liberty in variants(_with_settled_commas(tokens, decimal), _SETTLED):
            for si, in_degrees in modes if liberty is Liberty.NONE else ():
                try:
                    tree = _checked_tree(choice, Mode(si, in_degrees))
                except (NoExpressionError, QuantityError, EvaluationError):
                    continue
                yield tree


class _SymbolError(FormulaError):
    """A link of the chain holds a symbol."""


def _refuse_symbols(tokens: Tokens) -> None:
    for at, token in enumerate(tokens):
        after = token_at(tokens, at + 1)
        if token.kind is TokenKind.WORD and token.text.isalpha():
            if after.text == "(" and len(token.text) > 2:
                kind_of(t.Call(token.text, ()), {})  # names the nearest function
            has_index = after.kind in (TokenKind.INDEX, TokenKind.NUMBER) and not after.gap
            name = token.text + marks.unmarked(after.text) * has_index
            raise _SymbolError(say.NUMBERS_ONLY(name=name), say.COPY_SUBSTITUTION)
        if token.kind is TokenKind.RELATION:
            raise FormulaError(say.NOT_ARITHMETIC, say.USE_ARITHMETIC)
        if token.kind is after.kind is TokenKind.NUMBER and not _may_abut(tokens, at):
            raise FormulaError(formulas.OPERATOR_MISSING(text=after.text), formulas.WRITE_STAR)


def _may_abut(tokens: Tokens, at: int) -> bool:
    """Whether the next number is plainly another: `sin^2 30°`, `cos 30 12`, `2 20°30′`."""
    before = at - 1 - (token_at(tokens, at - 1).kind is TokenKind.POWER)
    return token_at(tokens, before).kind is TokenKind.FUNCTION or "°" in tokens[at + 1].text


def _checked_tree(tokens: Tokens, mode: Mode) -> t.Expr:
    syntax = parse(tokens, literal=mode.literal)
    level: list[Syntax] = [syntax]
    for _ in range(DEEPEST_FORMULA + 1):
        if not (level := [part for node in level for part in node.parts]):
            break
    else:
        raise TooDeepError
    tree = build(syntax, mode).tree
    # Units in a working are often partial, so only its shape is checked.
    for node in t.walk(tree) if any(token.kind is TokenKind.FUNCTION for token in tokens) else ():
        if isinstance(node, t.Call):
            kind_of(t.Call(node.function, (t.Number(1.0),) * len(node.arguments)), {})
    if any(token.kind is TokenKind.RANGE for token in tokens):
        return t.Items((tree, build(syntax, mode._replace(upper_end=True)).tree))
    return tree


def _too_deep() -> FormulaError:
    return FormulaError(formulas.TOO_DEEP(limit=DEEPEST_FORMULA), formulas.SPLIT_INTO_STEPS)


def _worded(failure: NoExpressionError) -> FormulaError:
    if isinstance(failure, TooDeepError):
        return _too_deep()
    found = failure.found
    shown = marks.unmarked(found.text)  # the end of a superscript has no sign
    fault = formulas.UNEXPECTED(text=shown) if shown else formulas.ENDS_EARLY
    if found.kind is TokenKind.OPAQUE:
        return FormulaError(fault, formulas.USE_OPERATORS)
    if failure.wanted is TokenKind.CLOSE:
        return FormulaError(fault, formulas.ADD_MISSING(sign=")"))
    is_surplus = failure.wanted is TokenKind.STOP
    return FormulaError(fault, common.REMOVE_IT if is_surplus else formulas.OPERAND_BELONGS)
