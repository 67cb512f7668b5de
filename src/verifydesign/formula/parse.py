"""A formula's tokens to a tree, by precedence climbing."""

from __future__ import annotations

from collections.abc import Container
from functools import lru_cache

from verifydesign.formula import tree as t
from verifydesign.formula.kinds import FormulaError
from verifydesign.formula.tokens import KEYWORDS, FormulaToken, rule_tokens, spec_tokens
from verifydesign.language.phrase import Wording
from verifydesign.language.problems import common as say_common
from verifydesign.language.problems import formulas as say
from verifydesign.quantities.numbers import DecimalMark

__all__ = ["DEEPEST_FORMULA", "KEYWORDS", "LONGEST_FORMULA", "parse_formula", "parse_spec_formula"]

LONGEST_FORMULA = 4000
DEEPEST_FORMULA = 120

_NOT, _NEGATION = 4, 8


def parse_formula(text: str, declared: Container[str] = ()) -> t.Expr:
    """Parse a rule's formula. A name in `declared` hides the constant of that name."""
    _refuse_long(text)
    return _Parser(rule_tokens(text, declared), declared).whole()


# Cases, variants and revisions of a spec repeat most of its text.
@lru_cache(maxsize=2048)
def parse_spec_formula(
    text: str,
    decimal: DecimalMark | None = None,
    odd_calcs: tuple[str, ...] = (),
    declared: tuple[str, ...] = (),
) -> t.Expr:
    """Parse a given's formula or a working; `calc.name` and `calc[case].name` are one name.

    `odd_calcs` are calc names such as `front-bearing`, which would otherwise read as arithmetic.
    A name in `declared` is never taken for a later word of a unit, as `s` is in `4 m/s`.
    """
    _refuse_long(text)
    return _Parser(spec_tokens(text, decimal, odd_calcs, declared), ()).whole()


def _refuse_long(text: str) -> None:
    if len(text) > LONGEST_FORMULA:
        raise FormulaError(say.TOO_LONG(limit=LONGEST_FORMULA), say.SPLIT_INTO_STEPS)


class _Parser:
    def __init__(self, tokens: list[FormulaToken], declared: Container[str]) -> None:
        self.tokens = tokens[::-1]
        self.declared = declared
        self.depth = 0

    def whole(self) -> t.Expr:
        node = self.expression()
        self.expect("end")
        level: list[t.Expr] = [node]
        size = 0
        for _ in range(DEEPEST_FORMULA):
            level = [child for each in level for child in t.children(each)]
            size += len(level)
            if not level:
                return node
            # A chained comparison repeats its middle, so nested chains double at each level.
            if size > 2 * LONGEST_FORMULA:
                break
        raise _too_deep()

    def take(self, sign: str) -> bool:
        if self.tokens[-1].sign != sign:
            return False
        self.tokens.pop()
        return True

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            found = self.tokens[-1]
            if found.sign in ("leaf", "name", "("):
                raise FormulaError(say.OPERATOR_MISSING(text=found.text), say.WRITE_STAR)
            raise _unexpected(
                found, say.ADD_MISSING(sign=sign) if sign != "end" else say_common.REMOVE_IT
            )

    def expression(self) -> t.Expr:
        node = self.operation(0)
        if self.take("if"):
            condition = self.operation(0)
            self.expect("else")
            self.descend()
            node = t.Conditional(condition, node, self.expression())
            self.depth -= 1
        return node

    def descend(self) -> None:
        self.depth += 1
        if self.depth > DEEPEST_FORMULA:
            raise _too_deep()

    def operation(self, above: int) -> t.Expr:
        self.descend()
        node = self.operand()
        compared: t.Expr | None = None
        while t.PRECEDENCE.get(sign := self.tokens[-1].sign, 0) > above:
            self.tokens.pop()
            right = self.operation(t.PRECEDENCE[sign])
            if sign in t.COMPARISONS and compared is not None:
                node = t.Binary("and", node, t.Binary(sign, compared, right))
            else:
                node = t.Binary(sign, node, right)
            compared = right if sign in t.COMPARISONS else None
        self.depth -= 1
        return node

    def operand(self) -> t.Expr:
        if self.take("not"):
            return t.Unary("not", self.operation(_NOT))
        if self.take("-"):
            operand = self.operation(_NEGATION)
            # -25 °C is 25 degrees below the scale's zero, not the negative of 298 K.
            if isinstance(operand, t.Number) and operand.unit.offset:
                text = operand.text[1:] if operand.text.startswith("-") else f"-{operand.text}"
                return t.Number(-operand.value, text, operand.unit)
            return t.Unary("-", operand)
        if self.take("+"):
            return self.operation(_NEGATION)
        if self.take("√"):
            return t.Call("sqrt", (self.operation(_NEGATION),))
        node = self.atom()
        while self.take("."):
            field = self.tokens[-1]
            self.expect("name")
            node = t.Field(node, field.text)
        return t.Binary("^", node, self.operation(_NEGATION)) if self.take("^") else node

    def atom(self) -> t.Expr:
        token = self.tokens.pop()
        if token.leaf is not None:
            return token.leaf
        if token.sign == "(":
            node = self.expression()
            self.expect(")")
            return node
        if token.sign == "[":
            return t.Items(self.arguments("]"))
        if token.sign in ("name", "if") and self.take("("):
            return _call(token.text, self.arguments(")"))
        if token.sign != "name":
            raise _unexpected(token, say.OPERAND_BELONGS)
        if token.text in t.CONSTANTS and token.text not in self.declared:
            return t.Constant(token.text)
        return t.Name(token.text)

    def arguments(self, closing: str) -> tuple[t.Expr, ...]:
        if self.take(closing):
            return ()
        found = [self.expression()]
        while self.take(","):
            found.append(self.expression())
        self.expect(closing)
        return tuple(found)


def _call(function: str, arguments: tuple[t.Expr, ...]) -> t.Expr:
    match function, arguments:
        case "if", (condition, then, otherwise):
            return t.Conditional(condition, then, otherwise)
        case "if", _:
            raise FormulaError(say.IF_ARGUMENTS, say.WRITE_IF)
        case "root", (residual, t.Name(unknown), low, high):
            return t.Root(residual, unknown, low, high)
        case "root", _:
            raise FormulaError(say.ROOT_ARGUMENTS, say.WRITE_ROOT)
    return t.Call(function, arguments)


def _unexpected(token: FormulaToken, remedy: Wording) -> FormulaError:
    if token.sign == "end":
        return FormulaError(say.ENDS_EARLY, remedy)
    return FormulaError(say.UNEXPECTED(text=token.text), remedy)


def _too_deep() -> FormulaError:
    return FormulaError(say.TOO_DEEP(limit=DEEPEST_FORMULA), say.SPLIT_INTO_STEPS)
