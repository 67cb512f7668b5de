"""Signs and words whose meaning depends on their neighbours, such as `x`, `:` and `sin`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from verifydesign.notation.lexing.tokens import (
    EDGE,
    OPERAND_ENDS,
    OPERAND_STARTS,
    OPERATORS,
    Gap,
    Token,
    TokenKind,
    function_name,
)

_TIMES_TEN = re.compile(r"([0-9]+(?:[.,][0-9]+)?)\.10")
_POINT_AS_TIMES = re.compile(r"(?=.*,)[0-9]+(?:,[0-9]+)?(?:\.[0-9]+(?:,[0-9]+)?)+")  # 0,5.3,2
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([.,])[0-9]{3})+(?!\1)[.,][0-9]+")
_COMMA_GAP = (Gap.NONE, Gap.SPACE)


def resolved(tokens: Sequence[Token]) -> Iterator[Token]:
    """Settle the signs and words whose meaning depends on their neighbours."""
    before, at = EDGE, 0
    while at < len(tokens):
        token = tokens[at]
        after, next_but_one = [*tokens[at + 1 : at + 3], EDGE, EDGE][:2]
        at += 1
        if token.kind is TokenKind.WORD:
            _resolve_word(before, token, after)
        elif token.text == "!" and _is_factorial(before, token, after):
            token.kind = TokenKind.OPAQUE
        elif token.doubtful and token.text == "≈" and _is_range(tokens, at - 1):
            token.kind, token.text, token.doubtful = TokenKind.RANGE, "…", False
        elif token.text == ":" and not _divides(before, token, after):
            token.kind = TokenKind.PUNCTUATION
        elif (
            token.text == "."
            and before.kind is after.kind is TokenKind.NUMBER
            and token.gap
            and after.gap
        ):
            token.kind, token.text, token.doubtful = TokenKind.TIMES, "·", True
        elif token.kind is TokenKind.NUMBER:
            if after.kind is TokenKind.POWER and (product := _TIMES_TEN.fullmatch(token.text)):
                yield Token(TokenKind.NUMBER, product[1], token.gap, token.line, token.file)
                yield Token(TokenKind.TIMES, "·", line=token.line)
                token.text, token.gap = "10", Gap.NONE
            elif _POINT_AS_TIMES.fullmatch(token.text) and not _GROUPED.fullmatch(token.text):
                *factors, token.text = token.text.split(".")
                for factor in factors:
                    yield Token(TokenKind.NUMBER, factor, token.gap, token.line, token.file)
                    yield Token(TokenKind.TIMES, "·", line=token.line, doubtful=True)
                token.gap = Gap.NONE
            elif (
                token.text == "10" and after.kind is TokenKind.POWER and _is_mantissa(before, token)
            ):
                yield Token(TokenKind.TIMES, "·", line=token.line)
            elif _is_spaced_decimal(token, after, next_but_one):
                token.doubtful = token.text != "0" and not next_but_one.text.startswith("0")
                token.text += "," + next_but_one.text
                at += 2
        yield token
        before = token


def resolved_literally(tokens: Sequence[Token]) -> Iterator[Token]:
    """Settle only the words, since each sign means what it means to a calculator."""
    for before, token, after in zip([EDGE, *tokens], tokens, [*tokens[1:], EDGE], strict=False):
        if token.kind is TokenKind.WORD:
            if token.text in ("x", "х"):  # however it is spaced
                token.gap = after.gap = Gap.SPACE
            _resolve_word(before, token, after)
        yield token


def _resolve_word(before: Token, word: Token, after: Token) -> None:
    if len(word.text) > 6:
        return
    half = word.text[: len(word.text) // 2]
    if half * 2 == word.text and half.islower() and function_name(half):
        # Some editors export each function's name twice, but `lglg` may be meant as it stands.
        word.text, word.doubtful = half, half.startswith("l")
    if word.text in ("x", "х", "Х", "X"):
        bracket = after.kind in (TokenKind.OPEN, TokenKind.CONSTANT) and (
            word.text == "х" or word.gap
        )
        spaced_alike = bool(word.gap) == bool(after.gap) or word.in_formula or after.text == "10"
        if (
            before.kind in OPERAND_ENDS
            and (after.kind is TokenKind.NUMBER or bracket)
            and spaced_alike
        ):
            word.kind, word.text = TokenKind.TIMES, "×"
    elif _is_constant(before, word, after):
        word.kind = TokenKind.CONSTANT
    elif (name := function_name(word.text)) and not _is_name(word, after):
        if name in ("min", "max"):
            applied = after.kind is TokenKind.OPEN and before.kind not in (
                TokenKind.NUMBER,
                TokenKind.WORD,
            )
        elif name == "sec":  # or seconds
            has_argument = after.kind is TokenKind.NUMBER and not word.is_text
            is_unit = (before.kind is TokenKind.NUMBER or before.text == "/") and not has_argument
            applied = after.kind in (TokenKind.OPEN, TokenKind.NUMBER) and not is_unit
        else:
            applied = after.kind in OPERAND_STARTS or after.kind in (
                TokenKind.POWER,
                TokenKind.INDEX,
            )
        if applied:
            word.kind = TokenKind.FUNCTION


def _is_constant(before: Token, word: Token, after: Token) -> bool:
    if word.text == "PI":  # alone beside its sign, it names an index or a controller
        return after.kind is not TokenKind.RELATION or before.kind in OPERATORS
    return word.text == "pi" or (word.text == "e" and after.kind is TokenKind.POWER)


def _is_name(word: Token, after: Token) -> bool:
    """`CH4`, `Sh 2` and `th1` are names, although they spell a function."""
    if len(word.text) > 2 or after.kind is TokenKind.OPEN:
        return False
    is_hyperbolic = function_name(word.text) in ("sinh", "cosh", "tanh")
    is_indexed = after.kind is TokenKind.INDEX or (after.text.isdigit() and not after.gap)
    return is_hyperbolic and (is_indexed or not word.text.islower())


def _is_factorial(number: Token, mark: Token, after: Token) -> bool:
    """It is not worked out, but it ends no sentence either."""
    goes_on = after.kind in (*OPERATORS, TokenKind.RELATION, TokenKind.CLOSE) or after.in_formula
    return number.text.isdigit() and not mark.gap and goes_on and after.text != "-"


def _is_range(tokens: Sequence[Token], at: int) -> bool:
    """Chinese writes a range as `1.6~1.8`. After a working, a tilde gives its result."""
    if not 0 < at < len(tokens) - 1 or (at > 1 and tokens[at - 2].kind in OPERATORS):
        return False
    low, tilde, high = tokens[at - 1 : at + 2]
    if not (low.kind is high.kind is TokenKind.NUMBER and (tilde.in_formula or not tilde.gap)):
        return False
    with suppress(ValueError):
        return float(low.text.replace(",", ".")) * 1.05 < float(high.text.replace(",", "."))
    return False


def _is_mantissa(number: Token, ten: Token) -> bool:
    """In `2.5 10⁻⁶` the space is a product sign."""
    is_plain = ten.in_formula or not number.text.isdigit()
    return number.kind is TokenKind.NUMBER and ten.gap is Gap.SPACE and is_plain


def _divides(before: Token, colon: Token, after: Token) -> bool:
    operands = before.kind in (TokenKind.NUMBER, TokenKind.CLOSE, TokenKind.WORD, TokenKind.INDEX)
    operands = operands and after.kind in OPERAND_STARTS and Gap.WIDE not in (colon.gap, after.gap)
    tight_after_word = before.kind is TokenKind.WORD and not colon.gap
    colon.doubtful = not colon.gap  # a ratio or a time of day
    return operands and bool(colon.gap) == bool(after.gap) and not tight_after_word


def _is_spaced_decimal(whole: Token, comma: Token, fraction: Token) -> bool:
    return (
        comma.text == ","
        and comma.gap is Gap.NONE
        and fraction.kind is TokenKind.NUMBER
        and fraction.gap in _COMMA_GAP
        and fraction.text.isdigit()
        and whole.text.replace(" ", "").isdigit()
    )
