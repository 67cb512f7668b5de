"""The words that a spec's working may use beyond a document's: those of the formula language."""

import re
from collections.abc import Sequence
from dataclasses import replace

from verifydesign.formula.functions import function_table
from verifydesign.formula.tree import CONSTANTS
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.brackets import bracketed
from verifydesign.notation.lexing.tokens import EDGE, Token, TokenKind

_SUPERSCRIPT = re.compile(rf"\^(-?){marks.OPEN}([1-9]){marks.CLOSE}")
_NAME_STARTS = (TokenKind.WORD, TokenKind.FUNCTION)
_NAME_PARTS = (TokenKind.NUMBER, TokenKind.INDEX)


def with_formula_functions(tokens: Sequence[Token]) -> list[Token]:
    """The tokens, with each call of a function of the formula language marked as one.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [token.text for token in with_formula_functions(lex("atan2(3; 4)"))]
    ['atan2', '(', '3', ';', '4', ')']
    """
    found: list[Token] = []
    for token in tokens:
        if token.kind is TokenKind.OPEN and found:
            is_split = len(found) > 1 and found[-1].kind in _NAME_PARTS and not found[-1].gap
            start = len(found) - 1 - is_split
            name = "".join(part.text for part in found[start:])
            if found[start].kind in _NAME_STARTS and name in function_table():
                found[start:] = [replace(found[start], kind=TokenKind.FUNCTION, text=name)]
        found.append(token)
    return found


def with_formula_constants(tokens: Sequence[Token]) -> list[Token]:
    """The tokens, with `g`, `rev` and `rad` as constants wherever they are not units."""
    return [
        replace(token, kind=TokenKind.CONSTANT)
        if token.kind is TokenKind.WORD and token.text in CONSTANTS
        else token
        for token in tokens
    ]


def with_one_word_units(tokens: Sequence[Token]) -> list[Token]:
    """The tokens, with the word after a number as its unit, which is then read strictly.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [token.text for token in with_one_word_units(lex("5 mm^2 · 2 kg·g"))]
    ['5', 'mm^2', '·', '2', 'kg', '·', 'g']
    """
    pending = [EDGE] * 5 + list(reversed(tokens))
    found: list[Token] = []
    while len(pending) > 5:
        token = pending.pop()
        quantity = [token]
        if token.kind is TokenKind.NUMBER and "°" in token.text:
            quantity.append(Token(TokenKind.UNIT, ""))
        elif token.kind is TokenKind.NUMBER and _is_unit(pending[-1], pending[-2]):
            word = pending.pop().text
            quantity.append(Token(TokenKind.UNIT, word + _unit_power(word, pending)))
        is_raised = len(quantity) > 1 and pending[-1].kind is TokenKind.POWER
        found += bracketed(quantity) if is_raised else quantity
    return found


def _is_unit(word: Token, after: Token) -> bool:
    is_call = word.text.isalpha() and after.kind is TokenKind.OPEN
    return word.kind is TokenKind.WORD and not is_call


def _unit_power(word: str, pending: list[Token]) -> str:
    """Take the `²`, `^2` or `^-1` that touches a unit's word."""
    for count in (4, 5):
        raised = "".join(token.text for token in pending[-count:][::-1])
        if word.isalpha() and not pending[-1].gap and (found := _SUPERSCRIPT.fullmatch(raised)):
            del pending[-count:]
            return f"^{found[1]}{found[2]}"
    count = 2 + (pending[-2].text == "-")
    power = pending[-count:][::-1]
    is_digit = power[-1].text.isdigit() and len(power[-1].text) == 1
    if not (word.isalpha() and power[0].kind is TokenKind.POWER and is_digit):
        return ""
    is_raised_again = pending[-count - 1].kind is TokenKind.POWER
    if any(token.gap for token in power) or (
        is_raised_again and pending[-count - 2].text == marks.OPEN
    ):
        return ""
    del pending[-count:]
    return "".join(token.text for token in power)
