"""Complex numbers as engineers print them: `3 + 4j`, `5∠53°` and `5·e^(j53°)`.

They go through the one parser. Only the evaluation differs, since a formula's values are real.
"""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from verifydesign.base import limits
from verifydesign.formula import tree as t
from verifydesign.formula.evaluate import OPERATIONS
from verifydesign.formula.values import EvaluationError
from verifydesign.notation.lexing.brackets import bracketed, depth, partners
from verifydesign.notation.lexing.tokens import Token, TokenKind
from verifydesign.notation.lexing.unit_tokens import with_units
from verifydesign.notation.parsing.choices import TIMES, Liberty, token_at
from verifydesign.notation.parsing.literals import printed_number
from verifydesign.notation.parsing.parser import NoExpressionError, parse
from verifydesign.notation.parsing.trees import Mode, build
from verifydesign.notation.parsing.variants import SideContext, variants
from verifydesign.notation.unit_sizes import DEGREE
from verifydesign.quantities.numbers import QuantityError

ANGLE = "∠"
_LETTERS = ("j", "i")
_IMAGINARY = Token(TokenKind.SYMBOL, "j")
_DEGREES = Token(TokenKind.UNIT, "°", size=DEGREE)
_E_TO_THE = [Token(TokenKind.CONSTANT, "e"), Token(TokenKind.POWER, "^")]
_NOT_NUMERIC = (TokenKind.WORD, TokenKind.INDEX, TokenKind.OPAQUE, TokenKind.RANGE)
_FUNCTIONS: dict[str, Callable[[complex], complex]] = {
    "abs": abs,
    "sqrt": cmath.sqrt,
    "exp": cmath.exp,
    "sin": cmath.sin,
    "cos": cmath.cos,
    "tan": cmath.tan,
    "atan": cmath.atan,
}
_MOST_VARIANTS = 4
_MOST_TOKENS = 200
_LARGEST = 1e100


@dataclass(frozen=True)
class Phasor:
    """A reading of a side."""

    tree: t.Expr
    value: complex
    factor: float  # of the unit that the whole is in

    @cached_property
    def last_digits(self) -> float:
        """How far it moves if each number that may be rounded moves by its last digit."""
        moves = []
        for node in t.walk(self.tree):
            if isinstance(node, t.Number) and len(node.text) > 1:
                step = printed_number(node.text).last_digit
                with suppress(ArithmeticError, ValueError):
                    moves.append(abs(_value(self.tree, node, step) - self.value))
        return sum(filter(math.isfinite, moves))


def is_complex(tokens: Sequence[Token]) -> bool:
    """Whether the tokens have an angle sign, or a letter that may be the imaginary unit."""
    return any(token.text == ANGLE or token.text in _LETTERS for token in tokens)


def is_complex_value(tokens: Sequence[Token]) -> bool:
    """Whether they are one complex number, as against a working."""
    kinds = [token.kind for token in tokens]
    divides = TokenKind.OVER in kinds or TokenKind.FRACTION in kinds
    return is_complex(tokens) and kinds.count(TokenKind.NUMBER) == 2 and not divides


def phasors(tokens: Sequence[Token], context: SideContext) -> list[Phasor]:
    """The complex values that the tokens may have, the likeliest first; none if they have symbols.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> tokens = with_units(lex("10∠90°/(1 + j) A"))
    >>> value = phasors(tokens, SideContext(frozenset("."), is_last=False))[0].value
    >>> round(value.real, 9), round(value.imag, 9)
    (5.0, 5.0)
    """
    # As a constant, the letter carries the unit that follows it.
    marked = with_units([_as_constant(tokens, at) for at in range(len(tokens))])
    if (
        not 0 < len(marked) <= _MOST_TOKENS
        or depth(marked) > limits.NESTING
        or any(token.kind in _NOT_NUMERIC and token.text != ANGLE for token in marked)
    ):
        return []
    units = [token for token in marked if token.size and token.size is not DEGREE]
    factor = 1.0
    if len(units) == 1 and (unit := marked[-1].size) and unit is not DEGREE:
        factor, marked = unit.factor, marked[:-1]
    marked = [_IMAGINARY if token.text == "j" else token for token in _raised_angles(marked)]
    found: list[Phasor] = []
    for in_degrees in (True, False)[: 1 + any(token.text == ANGLE for token in marked)]:
        try:
            for tree in _trees(_without_angle_signs(marked, in_degrees), context):
                value = complex(_value(tree))
                if abs(value) < _LARGEST and all(value != each.value for each in found):
                    found.append(Phasor(tree, value, factor))
        except (NoExpressionError, QuantityError, EvaluationError, ArithmeticError, ValueError):
            continue
    return found


def _as_constant(tokens: Sequence[Token], at: int) -> Token:
    token = tokens[at]
    is_imaginary = token.kind is TokenKind.WORD and token.text in _LETTERS
    return replace(token, kind=TokenKind.CONSTANT, text="j") if is_imaginary else token


def _angle_end(tokens: list[Token], start: int) -> int:
    """Where the one number, or the bracket, that starts at `start` ends."""
    at = start + (token_at(tokens, start).kind is TokenKind.SIGN)
    if token_at(tokens, at).kind is TokenKind.OPEN:
        at = partners(tokens).get(at, at)
    return at + 1 + (token_at(tokens, at + 1).size is DEGREE)


def _raised_angles(tokens: list[Token]) -> list[Token]:
    """Typed in one line, `e^j30°` raises the angle too."""
    for at in reversed(range(1, len(tokens))):
        if tokens[at].text == "j" and tokens[at - 1].kind is TokenKind.POWER:
            end = _angle_end(tokens, at + 1)
            tokens = [*tokens[:at], *bracketed(tokens[at:end]), *tokens[end:]]
    return tokens


def _without_angle_signs(tokens: list[Token], in_degrees: bool) -> list[Token]:
    """Each `∠θ` as the factor e^(jθ); `in_degrees` is for an angle that does not say."""
    for at in reversed(range(len(tokens))):
        if tokens[at].text != ANGLE:
            continue
        end = _angle_end(tokens, at + 1)
        angle = tokens[at + 1 : end]
        says = any(token.size is DEGREE or token.text == "π" for token in angle)
        angle = bracketed(angle) + [_DEGREES] * (in_degrees and not says)
        turn = bracketed([*_E_TO_THE, *bracketed([_IMAGINARY, TIMES, *angle])])
        tokens = [*tokens[:at], *turn, *tokens[end:]]
    return tokens


def _trees(tokens: list[Token], context: SideContext) -> Iterator[t.Expr]:
    has_units = any(token.size and token.size is not DEGREE for token in tokens)
    for choice, liberty in islice(variants(tokens, context), _MOST_VARIANTS):
        if liberty <= Liberty.BRACKETS and all(x.kind is not TokenKind.RANGE for x in choice):
            syntax = parse(choice)
            for in_si in (True, False)[: 1 + has_units]:
                yield build(syntax, Mode(in_si, in_degrees=False)).tree


def _value(node: t.Expr, moved: t.Number | None = None, step: float = 0) -> complex:
    match node:
        case t.Number():
            return node.unit.to_si(node.value + step * (node is moved))
        case t.Constant():
            return t.CONSTANTS[node.name][0]
        case t.Name():
            return 1j
    parts = [complex(_value(part, moved, step)) for part in t.children(node)]
    match node:
        case t.Unary():
            return -parts[0]
        case t.Binary("^"):
            return parts[0] ** parts[1]
        case t.Binary("/"):
            return parts[0] / parts[1]
        case t.Binary(operator):
            return complex(OPERATIONS[operator](*parts))
        case t.Call(name) if name in _FUNCTIONS:
            return _FUNCTIONS[name](parts[0])
    raise NoExpressionError
