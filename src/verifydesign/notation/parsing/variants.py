"""The ways in which an expression's tokens could have been meant, the likeliest first.

A chain is a slip only if none of them gives its result.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import combinations, islice
from typing import NamedTuple

from verifydesign.base import limits
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.brackets import bracketed
from verifydesign.notation.lexing.tokens import (
    OPERAND_ENDS,
    OPERATORS,
    Token,
    TokenKind,
    function_name,
)
from verifydesign.notation.parsing.choices import (
    Choices,
    Liberty,
    Tokens,
    kinds_from,
    number_token,
    token_at,
)
from verifydesign.notation.parsing.implied_brackets import (
    arguments,
    denominators,
    nearest_arguments,
    small_divisors,
)
from verifydesign.notation.parsing.literals import printed_number, thousands_mark
from verifydesign.notation.parsing.lost_signs import (
    converted_angles,
    dashes_as_products,
    hertz_in_sums,
    points_as_products,
    raised_quantities,
    restored_scripts,
    rounded_exponents,
    zeros_and_degrees,
)


class SideContext(NamedTuple):
    """What the rest of the text says about how to read an expression."""

    decimal_marks: frozenset[str]  # those that the document uses
    is_last: bool  # whether the expression ends its chain
    may_group_thousands: bool = True  # or else `1,213` is settled as a decimal
    multiplies_by_point: bool = False  # as in `b.h`


_PLAIN = (OPERATORS - {TokenKind.RANGE}) | {TokenKind.NUMBER, TokenKind.OPEN, TokenKind.CLOSE}
_COMMA = Token(TokenKind.PUNCTUATION, ",")
_RANGE = Token(TokenKind.RANGE, "…")


def variants(tokens: Tokens, context: SideContext) -> Choices:
    """Lazily, so that a chain that is sound as it stands costs one reading.

    >>> from verifydesign.notation.lexing.display import display
    >>> from verifydesign.notation.lexing.scanner import lex
    >>> found = variants(lex("2·105"), SideContext(frozenset(","), is_last=False))
    >>> [(display(choice), liberty.name) for choice, liberty in found]
    [('2·105', 'NONE'), ('2·10^5', 'SCRIPTS')]
    """
    steps: list[Callable[[Tokens], Choices]] = [
        restored_scripts,
        dashes_as_products,
        lambda tokens: points_as_products(
            tokens,
            is_habit=context.multiplies_by_point and not context.is_last,
            among_commas="," in context.decimal_marks,
        ),
        zeros_and_degrees,
        converted_angles,
        hertz_in_sums,
        raised_quantities,
        rounded_exponents,
        lambda tokens: _thousands(tokens, context),
        _root_degrees,
        _spaced_arguments,
        _plus_minus,
        lambda tokens: _range_signs(tokens, context.is_last),
        _range_extents,
        _mixed_numbers,
        _function_names,
        arguments,
        small_divisors,
        denominators,
    ]
    return _choices(tokens, steps)


def literal_variants(tokens: Tokens) -> Choices:
    """The few readings that are left when each sign means what it means to a calculator."""
    if all(token.kind in _PLAIN and token.text not in ("±", "∓") for token in tokens):
        return iter([(tokens, Liberty.NONE)])
    steps = [_root_degrees, _plus_minus, _range_extents, _function_names, nearest_arguments]
    return _choices(tokens, steps)


def _choices(tokens: Tokens, steps: Sequence[Callable[[Tokens], Choices]]) -> Choices:
    def follow(tokens: Tokens, liberty: Liberty, step: int) -> Choices:
        if step == len(steps):
            yield tokens, liberty
            return
        for choice, taken in steps[step](tokens):
            yield from follow(choice, max(liberty, taken), step + 1)

    return islice(follow(_without_bars(tokens), Liberty.NONE, 0), limits.INTERPRETATIONS)


def _without_bars(tokens: Tokens) -> Tokens:
    result: Tokens = []
    level = 0
    for token in tokens:
        if token.kind is not TokenKind.BAR:
            result.append(token)
        elif level and result[-1].kind in OPERAND_ENDS:
            result.append(Token(TokenKind.CLOSE, ")"))
            level -= 1
        else:
            result += [Token(TokenKind.FUNCTION, "abs"), Token(TokenKind.OPEN, "(")]
            level += 1
    return result


def _thousands(tokens: Tokens, context: SideContext) -> Choices:
    """`1,250` may be 1250, unless the document's other numbers have decimal commas."""
    decimal_marks = context.decimal_marks
    open_to_doubt = {
        at: mark
        for at, token in enumerate(tokens)
        if token.kind is TokenKind.NUMBER and (mark := thousands_mark(token.text))
        if context.may_group_thousands and decimal_marks != {mark}
    }
    commas = tuple(at for at, mark in open_to_doubt.items() if mark == ",")
    choices = [commas if decimal_marks == {"."} else (), tuple(open_to_doubt), commas, ()]
    choices += [each for count in (1, 2) for each in combinations(list(open_to_doubt)[:4], count)]
    for chosen in dict.fromkeys(frozenset(tokens[at].text for at in each) for each in choices):
        grouped = [at for at in open_to_doubt if tokens[at].text in chosen]  # alike wherever it is
        yield (
            [
                replace(token, text=token.text.replace(open_to_doubt[at], ""))
                if at in grouped
                else token
                for at, token in enumerate(tokens)
            ],
            Liberty.NONE,
        )


def _root_degrees(tokens: Tokens) -> Choices:
    """Typed in haste, a cube root is `³√8`, or just `3√8`."""
    yield tokens, Liberty.NONE
    rooted = list(tokens)
    for at in reversed(range(len(tokens))):
        if kinds_from(tokens, at, 3) != [TokenKind.ROOT, TokenKind.OPEN, TokenKind.CLOSE]:
            continue
        if at >= 4 and kinds_from(tokens, at - 4, 4) == [
            TokenKind.POWER,
            TokenKind.OPEN,
            TokenKind.NUMBER,
            TokenKind.CLOSE,
        ]:
            rooted[at - 4 : at + 2] = [*tokens[at : at + 2], tokens[at - 2]]
        elif token_at(tokens, at - 1).text in ("3", "4", "6"):
            rooted[at - 1 : at + 2] = [*tokens[at : at + 2], tokens[at - 1]]
    if rooted != tokens:
        yield rooted, Liberty.NONE


def _spaced_arguments(tokens: Tokens) -> Choices:
    """In `min(120, 85)` the comma is not a decimal one."""
    parted = list(tokens)
    for at in reversed(range(len(tokens))):
        is_listed = tokens[at].kind is TokenKind.FUNCTION and tokens[at].text.lower() in (
            "min",
            "max",
        )
        if is_listed and kinds_from(tokens, at + 1, 3) == [
            TokenKind.OPEN,
            TokenKind.NUMBER,
            TokenKind.CLOSE,
        ]:
            first, *others = map(number_token, tokens[at + 2].text.split(","))
            parted[at + 2 : at + 3] = [first, *(t for other in others for t in (_COMMA, other))]
    yield parted, Liberty.NONE


def _plus_minus(tokens: Tokens) -> Choices:
    if not any(token.text in ("±", "∓") for token in tokens):
        yield tokens, Liberty.NONE
        return
    margins = {
        at + offset
        for at, token in enumerate(tokens)
        if token.text == "±" and _ends_a_number(token_at(tokens, at - 1))
        if token_at(tokens, at + 1).kind is TokenKind.NUMBER
        for offset in range(2 + _has_two_units(tokens, at))
    }
    nominal = [token for at, token in enumerate(tokens) if at not in margins]
    for choice, signs in ((nominal, "+-"), (tokens, "+-"), (tokens, "-+")):
        table = dict(zip("±∓", signs, strict=True))
        yield [replace(t, text=table.get(t.text, t.text)) for t in choice], Liberty.NONE


def _has_two_units(tokens: Tokens, at: int) -> bool:
    """Whether the margin after the sign at `at` has a unit as well as its number: `5 K ± 1 K`."""
    return token_at(tokens, at - 1).kind is token_at(tokens, at + 2).kind is TokenKind.UNIT


def _ends_a_number(token: Token) -> bool:
    """It may end in its unit, or in the raised exponent of `6,6·10⁻⁴`."""
    return token.kind in (TokenKind.NUMBER, TokenKind.UNIT) or token.text == marks.CLOSE


def _rises(tokens: Tokens, at: int) -> bool:
    """Whether the sign at `at` stands between two numbers, of which the first is the smaller."""
    low, high = token_at(tokens, at - 1), token_at(tokens, at + 1)
    if low.kind is not TokenKind.NUMBER or high.kind is not TokenKind.NUMBER:
        return False
    return printed_number(low.text).value < printed_number(high.text).value


def _stands_alone(tokens: Tokens, at: int) -> bool:
    before, after = token_at(tokens, at - 2).kind, token_at(tokens, at + 2).kind
    return before in (TokenKind.OPEN, TokenKind.STOP) and after in (
        TokenKind.CLOSE,
        TokenKind.STOP,
        TokenKind.UNIT,
    )


def _range_signs(tokens: Tokens, is_last: bool) -> Choices:
    """`2÷4` and `2–4` are ranges as often as they are a quotient and a difference."""
    signs, likely = [], []
    for at, token in enumerate(tokens):
        if token.text not in ("÷", "-"):
            continue
        if token.text == "-" and token_at(tokens, at - 3).text == "abs":
            continue
        rises, alone = _rises(tokens, at), _stands_alone(tokens, at)
        is_obelus, in_brackets = token.text == "÷", at > 1
        if (rises and alone) or (is_obelus and (is_last or rises or (alone and in_brackets))):
            signs.append(at)
        if rises and alone and (is_obelus if in_brackets else is_last):
            likely.append(at)
    for ranges in dict.fromkeys([tuple(likely), (), tuple(signs), *((at,) for at in signs)]):
        yield [_RANGE if at in ranges else token for at, token in enumerate(tokens)], Liberty.NONE


def _range_extents(tokens: Tokens) -> Choices:
    """In `0,2…0,3·100` the range is a factor; in `2·10³…3·10³` it is the whole."""
    for at, token in enumerate(tokens):
        if token.kind is TokenKind.RANGE and _rises(tokens, at) and not _stands_alone(tokens, at):
            if token_at(tokens, at - 2).kind is not TokenKind.POWER:
                factor = bracketed(tokens[at - 1 : at + 2])
                yield [*tokens[: at - 1], *factor, *tokens[at + 2 :]], Liberty.NONE
            break
    yield tokens, Liberty.NONE


def _mixed_numbers(tokens: Tokens) -> Choices:
    yield tokens, Liberty.NONE
    shape = [
        TokenKind.NUMBER,
        TokenKind.FRACTION,
        *[TokenKind.OPEN, TokenKind.NUMBER, TokenKind.CLOSE] * 2,
    ]
    mixed = list(tokens)
    for at in reversed(range(len(tokens))):
        if tokens[at].text.isdigit() and kinds_from(tokens, at, 8) == shape:
            whole_and_part = [tokens[at], Token(TokenKind.SIGN, "+"), *tokens[at + 1 : at + 8]]
            mixed[at : at + 8] = bracketed(whole_and_part)
    if len(mixed) != len(tokens):
        yield mixed, Liberty.NONE


def _function_names(tokens: Tokens) -> Choices:
    """Give each function its name in the formula language. A bare `log` has no agreed base."""
    for bare in ("log10", "ln", "log_2"):
        named: Tokens = []
        guessed = False
        for at, token in enumerate(tokens):
            if token.kind is TokenKind.FUNCTION:
                name = function_name(token.text) or token.text
                base = token_at(tokens, at + 1)
                if name == "log" and base.kind is TokenKind.INDEX:
                    name = "log" + marks.unmarked(base.text).strip()
                guessed |= name == "log"
                named.append(replace(token, text={"log": bare, "log_e": "ln"}.get(name, name)))
            elif not (
                token.kind is TokenKind.INDEX
                and function_name(token_at(tokens, at - 1).text) == "log"
            ):
                named.append(token)
        yield named, Liberty.NONE
        if not guessed:
            return
