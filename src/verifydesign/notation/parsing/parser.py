"""The tokens of one expression to a syntax tree, by precedence climbing.

From the loosest to the tightest: a range, `+ -`, `· /`, a leading sign, a product without a sign,
a unit, `^`. Each function's argument and each radicand must already stand in brackets, as
`variants` leaves them.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from verifydesign.notation.lexing.tokens import EDGE, Token, TokenKind
from verifydesign.notation.parsing.choices import TIMES

_RANGE, _SUM, _TERM, _UNWRITTEN, _UNIT, _POWER = range(1, 7)
_PRECEDENCE = {
    TokenKind.RANGE: _RANGE,
    TokenKind.SIGN: _SUM,
    TokenKind.TIMES: _TERM,
    TokenKind.OVER: _TERM,
    TokenKind.UNIT: _UNIT,
}
_LEAVES = (TokenKind.NUMBER, TokenKind.CONSTANT, TokenKind.SYMBOL)
_STARTS = (*_LEAVES, TokenKind.OPEN, TokenKind.FRACTION, TokenKind.ROOT, TokenKind.FUNCTION)
_DEEPEST = 250  # keeps within Python's stack


class Syntax(NamedTuple):
    """A token with what it applies to. A bracket stays only if it rounds, as `⌈` does."""

    token: Token
    parts: tuple[Syntax, ...] = ()


class NoExpressionError(ValueError):
    """The tokens are no expression. `found` stands in place of a token of the kind `wanted`."""

    def __init__(self, found: Token = EDGE, wanted: TokenKind = TokenKind.NUMBER) -> None:
        super().__init__(found.text)
        self.found = found
        self.wanted = wanted


class TooDeepError(NoExpressionError):
    """The expression is nested too deeply."""


def parse(tokens: Sequence[Token], *, literal: bool = False) -> Syntax:
    """Parse the tokens, or raise `NoExpressionError`.

    In print `1/2π` divides by 2π. In `literal` text an unwritten product is like any other.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> parse(lex("1/2π")).token.text, parse(lex("1/2π"), literal=True).token.text
    ('/', '·')
    """
    parser = _TokenParser(tokens, _TERM if literal else _UNWRITTEN)
    syntax = parser.expression(0)
    if len(parser.pending) > 1:
        raise NoExpressionError(parser.pending[-1], TokenKind.STOP)
    return syntax


class _TokenParser:
    def __init__(self, tokens: Sequence[Token], unwritten_product: int) -> None:
        self.pending = [EDGE, *reversed(tokens)]
        self.precedence = _PRECEDENCE | dict.fromkeys(_STARTS, unwritten_product)
        self.depth = 0

    def take(self, kind: TokenKind) -> Token | None:
        return self.pending.pop() if self.pending[-1].kind is kind else None

    def expect(self, kind: TokenKind) -> Token:
        if token := self.take(kind):
            return token
        raise NoExpressionError(self.pending[-1], kind)

    def expression(self, above: int) -> Syntax:
        """An operand, and all that follows it and binds tighter than `above`."""
        self.depth += 1
        if self.depth > _DEEPEST:
            raise TooDeepError
        if sign := self.take(TokenKind.SIGN):
            node = Syntax(sign, (self.expression(max(above, _TERM)),))
        else:
            node = self.atom()
            if power := self.take(TokenKind.POWER):
                node = Syntax(power, (node, self.expression(_POWER)))
        while (level := self.precedence.get(self.pending[-1].kind, 0)) > above:
            token = TIMES if self.pending[-1].kind in _STARTS else self.pending.pop()
            node = Syntax(token, (node,) if level == _UNIT else (node, self.expression(level)))
            if level == _RANGE:  # it has only two ends
                break
        self.depth -= 1
        return node

    def atom(self) -> Syntax:
        token = self.pending[-1]
        if token.kind not in _STARTS:
            raise NoExpressionError(token)
        if token.kind is TokenKind.OPEN:
            return self.group()
        self.pending.pop()
        if token.kind in _LEAVES:
            return Syntax(token)
        if token.kind is not TokenKind.FUNCTION:
            return Syntax(token, (self.group(), self.group()))
        self.expect(TokenKind.OPEN)
        arguments = [self.expression(0)]
        while self.take(TokenKind.PUNCTUATION):
            arguments.append(self.expression(0))
        self.expect(TokenKind.CLOSE)
        return Syntax(token, tuple(arguments))

    def group(self) -> Syntax:
        opening = self.expect(TokenKind.OPEN)
        node = self.expression(0)
        self.expect(TokenKind.CLOSE)
        return Syntax(opening, (node,)) if opening.text in ("⌈", "⌊") else node
