"""Readings that supply an exponent or a product sign which the print has lost, cut or disguised."""

import math
import re
from dataclasses import replace
from itertools import combinations

from verifydesign.notation.lexing.brackets import bracketed
from verifydesign.notation.lexing.tokens import Token, TokenKind
from verifydesign.notation.parsing.choices import (
    TIMES,
    Choices,
    Liberty,
    Tokens,
    kinds_from,
    number_token,
    token_at,
)
from verifydesign.notation.unit_sizes import DEGREE, HERTZ, size_of

UNRAISED_POWER = re.compile("10(?:[2-9]|1[0-9]|2[1-3])")
"""A power of ten whose exponent may have dropped to the line. 1020 and 1024 are constants."""
_POWER = Token(TokenKind.POWER, "^")
_OVER = Token(TokenKind.OVER, "/")
_THIRDS = re.compile("([0-9])[.,](3+|6+[67])")
_POINTED = re.compile(r"[1-9][0-9]*(?:\.[1-9][0-9]*)+")
_UNIT_WITH_POWER = re.compile(r"([^\W\d²³⁴]+)([²³⁴])")
_MOST_POINTS = 4


def restored_scripts(tokens: Tokens) -> Choices:
    """`2·105` for 2·10⁵, `1252` for 125², and `246,3810⁶` for 246,38·10⁶."""
    yield tokens, Liberty.NONE
    # A power of ten may have kept its exponent where the others were lost.
    typed = not any(
        token.in_formula
        or (token.kind is TokenKind.POWER and token_at(tokens, at - 1).text != "10")
        for at, token in enumerate(tokens)
    )
    tens, squares = {}, {}
    for at, token in enumerate(tokens):
        text, after = token.text, token_at(tokens, at + 1)
        if token.kind is not TokenKind.NUMBER:
            continue
        if after.kind is TokenKind.POWER and re.fullmatch(r".*[0-9]10", text):
            mended = [number_token(text[:-2]), TIMES, number_token("10")]
            yield [*tokens[:at], *mended, *tokens[at + 1 :]], Liberty.MISPRINT
        elif UNRAISED_POWER.fullmatch(text) and token_at(tokens, at - 1).kind is TokenKind.TIMES:
            tens[at] = [number_token("10"), _POWER, number_token(text[2:])]
        elif text == "10" and after.text == "-" and not after.gap:
            tens[at] = [token, _POWER]
        elif typed and token_at(tokens, at - 1).kind is TokenKind.CLOSE and not token.gap:
            tens[at] = [_POWER, token]
        elif typed and re.fullmatch(r".*[0-9][234]", text):
            squares[at] = [number_token(text[:-1]), _POWER, number_token(text[-1])]
    guesses = [tens, tens | squares, *(tens | {at: new} for at, new in squares.items())]
    for guess in filter(None, guesses if squares else guesses[:1]):
        yield _replaced(tokens, guess), Liberty.SCRIPTS


def dashes_as_products(tokens: Tokens) -> Choices:
    """Text that was scanned has `1,5-0,9-0,8` for 1,5·0,9·0,8."""
    yield tokens, Liberty.NONE
    numbers, signs = tokens[::2], tokens[1::2]
    are_dashes = signs and all(sign.text == "-" for sign in signs)
    if are_dashes and all(token.kind is TokenKind.NUMBER for token in numbers):
        yield [TIMES if token.text == "-" else token for token in tokens], Liberty.MISPRINT


def points_as_products(tokens: Tokens, *, is_habit: bool, among_commas: bool) -> Choices:
    """`25.50` for 25·50: a fair reading if the document writes `b.h`, a guess among commas.

    >>> from verifydesign.notation.lexing.display import display
    >>> from verifydesign.notation.lexing.scanner import lex
    >>> found = points_as_products(lex("1.5+25.50"), is_habit=True, among_commas=False)
    >>> [display(choice) for choice, _ in found]
    ['1.5 + 25.50', '1·5 + 25·50', '1·5 + 25.50', '1.5 + 25·50']
    """
    products = {
        at: [new for part in token.text.split(".") for new in (TIMES, number_token(part))][1:]
        for at, token in enumerate(tokens if is_habit or among_commas else ())
        if token.kind is TokenKind.NUMBER and _POINTED.fullmatch(token.text)
    }
    if not (is_habit and products):
        yield tokens, Liberty.NONE
        if products:
            yield _replaced(tokens, products), Liberty.SCRIPTS
        return
    certain = {at: new for at, new in products.items() if len(new) > 3}  # `30.22.3`
    open_to_doubt = tuple(at for at in products if at not in certain)
    some = (
        each for count in (1, 2, 3) for each in combinations(open_to_doubt[:_MOST_POINTS], count)
    )
    for chosen in dict.fromkeys([(), open_to_doubt, *some]):
        yield _replaced(tokens, certain | {at: products[at] for at in chosen}), Liberty.NONE


def zeros_and_degrees(tokens: Tokens) -> Choices:
    """A raised zero that was taken for an exponent may be a degree sign after all."""
    yield tokens, Liberty.NONE
    shape = [TokenKind.NUMBER, TokenKind.POWER, TokenKind.OPEN, TokenKind.NUMBER, TokenKind.CLOSE]
    degrees: dict[int, Tokens] = {}
    for at, token in enumerate(tokens):
        if token.text == "0" and at > 2 and kinds_from(tokens, at - 3, 5) == shape:
            degrees |= {at - 2: [Token(TokenKind.UNIT, "°", size=DEGREE)]}
            degrees |= {at - 1: [], at: [], at + 1: []}
    if degrees:
        yield _replaced(tokens, degrees), Liberty.SCRIPTS


def converted_angles(tokens: Tokens) -> Choices:
    """In `arctg(2)·180/π + 180°` the function gives radians, and the degrees stay as they are."""
    yield tokens, Liberty.NONE
    bare = [token for token in tokens if token.size is not DEGREE]
    if len(bare) < len(tokens) and {"180", "π"} <= {token.text for token in tokens}:
        yield bare, Liberty.NONE


def hertz_in_sums(tokens: Tokens) -> Choices:
    """In one term of a sum, the 2π that a hertz brings cannot be taken out of the result."""
    yield tokens, Liberty.NONE
    per_second = {
        at: [replace(token, size=replace(token.size, factor=token.size.factor / math.tau))]
        for at, token in enumerate(tokens)
        if token.size and token.text.endswith(HERTZ)
    }
    if per_second and any(token.kind is TokenKind.SIGN for token in tokens):
        yield _replaced(tokens, per_second), Liberty.NONE


def rounded_exponents(tokens: Tokens) -> Choices:
    """An exponent such as 0,33 or 3,3 may stand for the thirds that the author calculated with.

    >>> from verifydesign.notation.lexing.display import display
    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [display(choice) for choice, _ in rounded_exponents(lex("8^0,67"))]
    ['8^0,67', '8^(2/3)']
    """
    yield tokens, Liberty.NONE
    thirds = {}
    for at, token in enumerate(tokens):
        if token.kind is TokenKind.NUMBER and (found := _THIRDS.fullmatch(token.text)):
            before = [each.kind for each in tokens[max(at - 3, 0) : at] if each.text != "-"]
            if before[-1:] == [TokenKind.POWER] or before[-2:] == [TokenKind.POWER, TokenKind.OPEN]:
                count = 3 * int(found[1]) + (1 if found[2][0] == "3" else 2)
                thirds[at] = bracketed([number_token(str(count)), _OVER, number_token("3")])
    if thirds:
        yield _replaced(tokens, thirds), Liberty.NONE


def raised_quantities(tokens: Tokens) -> Choices:
    """`0,2 mm^0,75` raises the number with its unit, and so may `5 A²` in a working.

    >>> from verifydesign.notation.lexing.display import display
    >>> from verifydesign.notation.lexing.scanner import lex
    >>> from verifydesign.notation.lexing.unit_tokens import with_units
    >>> [display(choice) for choice, _ in raised_quantities(with_units(lex("5 A²·2 Ω")))]
    ['5 A²·2 Ω', '(5 A)^2·2 Ω']
    """
    units = [
        at
        for at, token in enumerate(tokens)
        if token.kind is TokenKind.UNIT and token_at(tokens, at - 1).kind is TokenKind.NUMBER
        if token_at(tokens, at - 2).kind is not TokenKind.POWER and token.size is not DEGREE
    ]
    is_among_units = sum(token.kind is TokenKind.UNIT for token in tokens) > 1
    raised: dict[int, Tokens] = {}
    squared: dict[int, Tokens] = {}
    for at in units:
        if token_at(tokens, at + 1).kind is TokenKind.POWER:
            raised |= {at - 1: [], at: bracketed(tokens[at - 1 : at + 1])}
        elif (unit := _UNIT_WITH_POWER.fullmatch(tokens[at].text)) and is_among_units:
            quantity = [tokens[at - 1], Token(TokenKind.UNIT, unit[1], size=size_of(unit[1]))]
            exponent = number_token(str("²³⁴".index(unit[2]) + 2))
            squared |= {at - 1: [], at: [*bracketed(quantity), _POWER, exponent]}
    yield _replaced(tokens, raised) if raised else tokens, Liberty.NONE
    if squared:
        yield _replaced(tokens, raised | squared), Liberty.BRACKETS


def _replaced(tokens: Tokens, replacements: dict[int, Tokens]) -> Tokens:
    return [new for at, token in enumerate(tokens) for new in replacements.get(at, [token])]
