"""How far a function, a root sign or a slash reaches where no bracket says."""

import re
from dataclasses import replace

from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.brackets import bracketed, partners
from verifydesign.notation.lexing.tokens import OPERAND_STARTS, TokenKind
from verifydesign.notation.parsing.choices import (
    TIMES,
    Choices,
    Liberty,
    Tokens,
    number_token,
    token_at,
)
from verifydesign.notation.parsing.parser import NoExpressionError
from verifydesign.notation.parsing.trees import GIVES_ANGLE, TAKES_ANGLE

_MANTISSA = re.compile("[1-9][.,][0-9]+")
_LITERAL = -1  # the shortest reach


def _operand_end(
    tokens: Tokens,
    at: int,
    closings: dict[int, int],
    trailing: tuple[TokenKind, ...] = (TokenKind.UNIT, TokenKind.CONSTANT),
) -> int:
    """The end of the one operand that starts at `at`, with its sign, power and unit."""
    while True:
        while token_at(tokens, at).kind is TokenKind.SIGN:
            at += 1
        kind = token_at(tokens, at).kind
        groups = {TokenKind.FRACTION: 2, TokenKind.ROOT: 2, TokenKind.FUNCTION: 1}.get(kind, 0)
        at = closings.get(at, at) + 1
        for _ in range(groups):
            at = closings.get(at, at) + 1
        if token_at(tokens, at).kind is not TokenKind.POWER:
            break
        at += 1
    while token_at(tokens, at).kind in trailing:
        at += 1
    return min(at, len(tokens))


def _term_ends(tokens: Tokens, at: int, across: tuple[TokenKind, ...]) -> list[int]:
    """Each place where what starts at `at` could end, going on over the signs in `across`."""
    closings = partners(tokens)
    ends = [_operand_end(tokens, at, closings)]
    while (following := token_at(tokens, ends[-1]).kind) in across or following in OPERAND_STARTS:
        ends.append(_operand_end(tokens, ends[-1] + (following in across), closings))
        if ends[-1] == len(tokens):
            break
    return ends


def arguments(tokens: Tokens) -> Choices:
    """Bracket what a function or a bare root applies to: one operand, two, or all that follows.

    >>> from verifydesign.notation.lexing.display import display
    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [display(choice) for choice, _ in arguments(lex("cos 60/2"))]
    ['cos(60)/2', 'cos(60/2)']
    """
    seen: list[list[str]] = []
    for reach in range(4):
        choice = list(tokens)
        for at in reversed(range(len(tokens))):
            if tokens[at].kind in (TokenKind.FUNCTION, TokenKind.ROOT):
                _enclose(choice, at, reach)
        if (texts := [token.text for token in choice]) not in seen:
            yield choice, Liberty.BRACKETS if seen else Liberty.NONE
            seen.append(texts)


def nearest_arguments(tokens: Tokens) -> Choices:
    """Bracket as a calculator would: `√2π` is π√2, and `sin 30°^2` squares the sine."""
    choice = list(tokens)
    for at in reversed(range(len(tokens))):
        if tokens[at].kind in (TokenKind.FUNCTION, TokenKind.ROOT):
            _enclose(choice, at, _LITERAL)
    yield choice, Liberty.NONE


def _enclose(tokens: Tokens, at: int, reach: int) -> None:
    start, power = at + 1, []
    is_root = tokens[at].kind is TokenKind.ROOT
    if is_root:
        if token_at(tokens, at + 2).kind is TokenKind.CLOSE:
            tokens.insert(at + 2, number_token("2"))
        start = partners(tokens).get(at + 1, at + 1) + 1
    elif token_at(tokens, start).kind is TokenKind.POWER:  # sin²α
        start += 1 + (token_at(tokens, start + 1).kind is TokenKind.SIGN)
        start = partners(tokens).get(start, start) + 1
        power = tokens[at + 1 : start]
        exponent = marks.unmarked("".join(token.text for token in power)).strip("^()")
        if exponent == "-1" and tokens[at].text in TAKES_ANGLE - {"inv"}:
            tokens[at], power = replace(tokens[at], text="a" + tokens[at].text), []
    if start >= len(tokens):
        raise NoExpressionError
    if tokens[start].kind is TokenKind.OPEN and (
        tokens[start].text == marks.OPEN or not (is_root and reach)
    ):
        end = partners(tokens).get(start, start) + 1
        argument = tokens[start:end]
    elif reach == _LITERAL:
        is_angular = tokens[at].text in TAKES_ANGLE | GIVES_ANGLE
        if is_angular and tokens[start].kind is TokenKind.NUMBER:
            end = start + 1 + (token_at(tokens, start + 1).kind is TokenKind.UNIT)
        else:
            end = _operand_end(tokens, start, partners(tokens), (TokenKind.UNIT,))
        argument = bracketed(tokens[start:end])
    else:
        across = (
            (TokenKind.TIMES, TokenKind.OVER, TokenKind.SIGN)
            if is_root and reach == 3
            else (TokenKind.TIMES, TokenKind.OVER)
        )
        ends = _term_ends(tokens, start, across)
        end = ends[min(reach, len(ends) - 1) if reach < 2 else -1]
        argument = bracketed(tokens[start:end])
    tokens[start if is_root else at + 1 : end] = [*argument, *power]


def small_divisors(tokens: Tokens) -> Choices:
    """After a slash, `7,69·10⁻⁶` is far more often one number than a divisor and a factor."""
    whole = list(tokens)
    for at in reversed(range(len(tokens))):
        if tokens[at].kind is TokenKind.OVER and _MANTISSA.fullmatch(token_at(tokens, at + 1).text):
            texts = "".join(token.text for token in tokens[at + 2 : at + 7])
            if texts[1:] == f"10^{marks.OPEN}-" and tokens[at + 2].kind is TokenKind.TIMES:
                end = _operand_end(whole, at + 3, partners(whole))
                whole[at + 1 : end] = bracketed(whole[at + 1 : end])
    if len(whole) != len(tokens):
        yield whole, Liberty.NONE
    yield tokens, Liberty.NONE


def denominators(tokens: Tokens) -> Choices:
    """Typed in one line, `2·T/d·l` very often means 2·T/(d·l).

    >>> from verifydesign.notation.lexing.display import display
    >>> from verifydesign.notation.lexing.scanner import lex
    >>> sorted({display(choice) for choice, _ in denominators(lex("8/2·4"))})
    ['8/(2·4)', '8/2·4']
    """
    yield tokens, Liberty.NONE
    slashes = [at for at, token in enumerate(tokens) if token.kind is TokenKind.OVER]
    if not slashes:
        return
    for across in ((TokenKind.TIMES,), (TokenKind.TIMES, TokenKind.OVER)):
        widest = list(tokens)
        for at in reversed(slashes):
            ends = _term_ends(widest, at + 1, across)
            if len(ends) > 1:
                widest[at + 1 : ends[-1]] = bracketed(widest[at + 1 : ends[-1]])
        if len(widest) != len(tokens):
            yield widest, Liberty.BRACKETS
    for at in slashes:
        first, *longer = _term_ends(tokens, at + 1, (TokenKind.TIMES,))
        for end in longer:
            yield (
                [*tokens[: at + 1], *bracketed(tokens[at + 1 : end]), *tokens[end:]],
                Liberty.BRACKETS,
            )
        if token_at(tokens, first).kind in OPERAND_STARTS:  # 1/2(3+4) as a half of seven
            yield [*tokens[:first], TIMES, *tokens[first:]], Liberty.NONE
