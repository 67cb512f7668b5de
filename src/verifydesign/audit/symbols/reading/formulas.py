"""The formulas of a document, each read once however often it is printed."""

from __future__ import annotations

import math
import re
from collections.abc import Container, Mapping, Sequence
from functools import cached_property
from itertools import islice, pairwise

from verifydesign.audit.chains.sides.parsed_side import ParsedSide
from verifydesign.formula import tree as t
from verifydesign.formula.evaluate import Evaluator, compile_tree
from verifydesign.formula.values import EvaluationError
from verifydesign.notation.formulas import (
    formula_trees,
    symbol_of,
    with_letters_parted,
    without_units,
)
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.equation_numbers import TIGHT_EQUATION_NUMBER
from verifydesign.notation.lexing.tokens import OPERATORS, Token, TokenKind
from verifydesign.notation.parsing.choices import Liberty
from verifydesign.notation.parsing.trees import GIVES_ANGLE, TAKES_ANGLE
from verifydesign.notation.unit_sizes import DEGREE

_MOST_READINGS = 6
_LONGEST_FORMULA = 160  # tokens
_DEGREE = t.Number(math.pi / 180)
_PER_HUNDRED = (Token(TokenKind.OVER, "/"), Token(TokenKind.NUMBER, "100"))
_SHAPES = {TokenKind.WORD: "x", TokenKind.INDEX: "i", TokenKind.RANGE: "…", TokenKind.TIMES: "·"}
_FALSE_OPERAND = re.compile(r"[xi]\(xi*(?:[,;]xi*)*\)|^[0-9]:")
_UNCERTAIN_SHAPE = re.compile(
    r"""[…÷±]                      # a range
    | [xi]\([0-9.,]+\)(?!\^)       # an argument or an equation's number, as well as a factor
    | ·10(?:-[0-9]|[36](?![0-9.,^]))  # a power of ten whose exponent is not raised
    | [-+·/][+·/] | ·- | [-+·/]$   # an operand was lost
    """,
    re.VERBOSE,
)


def bare(tree: t.Expr) -> t.Expr:
    """The tree with the numbers as they are printed: without any change of unit."""

    def change(node: t.Expr) -> t.Expr:
        if type(node) is t.Binary and type(node.right) is t.Number and node.right.unit.terms:
            return node.left
        return node

    return t.rewrite(tree, change)


def gives_angle(node: t.Expr) -> bool:
    """Whether it is a call of an inverse function, such as `asin`."""
    return isinstance(node, t.Call) and node.function in GIVES_ANGLE


def in_degrees(tree: t.Expr) -> t.Expr:
    """A bare tree whose functions take and give degrees."""

    def change(node: t.Expr) -> t.Expr:
        if isinstance(node, t.Call) and node.function in TAKES_ANGLE:
            return t.Call(node.function, (t.Binary("*", node.arguments[0], _DEGREE),))
        return t.Binary("/", node, _DEGREE) if gives_angle(node) else node

    return t.rewrite(tree, change)


class PrintedFormula:
    """One reading of a formula, on bare numbers."""

    def __init__(self, tree: t.Expr) -> None:
        self.tree = tree
        nodes = list(t.walk(tree))
        self.symbols = tuple(dict.fromkeys(n.id for n in nodes if type(n) is t.Name))
        self.has_angles = any(
            type(n) is t.Call and (n.function in TAKES_ANGLE or n.function in GIVES_ANGLE)
            for n in nodes
        )

    @cached_property
    def _in_radians(self) -> Evaluator:
        return compile_tree(self.tree)

    @cached_property
    def _in_degrees(self) -> Evaluator:
        return compile_tree(in_degrees(self.tree)) if self.has_angles else self._in_radians

    def value(self, numbers: Mapping[str, float], *, degrees: bool = True) -> float | None:
        """What it gives with these numbers for its symbols, if anything."""
        try:
            value = (self._in_degrees if degrees else self._in_radians)(numbers)
        except EvaluationError:
            return None
        return value if isinstance(value, float) else None


class FormulaReader:
    """Reads formulas in the light of the symbols that the document defines."""

    def __init__(self, known: Container[str]) -> None:
        self.known = known
        self._read: dict[tuple[str, ...], list[PrintedFormula]] = {}

    def readings(self, side: ParsedSide) -> list[PrintedFormula]:
        """The likeliest first; none if the side is no formula."""
        tokens = side.side.tokens
        key = tuple(token.text + " " * bool(token.gap) for token in tokens)
        if key not in self._read:
            self._read[key] = self._readings(tokens, side.context.decimal_marks)
        return self._read[key]

    def _readings(self, tokens: Sequence[Token], decimal: frozenset[str]) -> list[PrintedFormula]:
        if not tokens or len(tokens) > _LONGEST_FORMULA:
            return []
        if len(tokens) > 2 and tokens[-1].text == "%" and tokens[-2].text != "100":
            tokens = [*tokens[:-1], *_PER_HUNDRED]  # `C·5 %` is a share, but `x·100 %` converts
        elif _is_unit(tokens[-1]):
            tokens = tokens[:-1]
        if _ends_in_its_number(tokens):
            return self._readings(tokens[:-3], decimal) + self._as_printed(tokens, decimal)
        return self._as_printed(tokens, decimal)

    def _as_printed(self, tokens: Sequence[Token], decimal: frozenset[str]) -> list[PrintedFormula]:
        if any(map(_is_unit, tokens)):
            return []
        whole = without_units(tokens)
        parted = with_letters_parted(whole, self.known)
        found: list[PrintedFormula] = []
        for choice in (whole, parted) if len(parted) > len(whole) else (whole,):
            trees = islice(formula_trees(choice, decimal, self.known), _MOST_READINGS)
            found += [
                PrintedFormula(bare(tree)) for tree, taken in trees if taken <= Liberty.BRACKETS
            ]
        return sorted(found, key=lambda each: sum(s not in self.known for s in each.symbols) > 0)


def is_uncertain(side: ParsedSide) -> bool:
    """Whether a formula may give more than it was read to: it may be cut short or misread."""
    tokens = (
        side.tokens[1:] if side.tokens and side.tokens[0].kind is TokenKind.SIGN else side.tokens
    )
    # In `z_1 = 18 z_2 = 63`, the next name follows a value.
    is_spaced = len(tokens) > 1 and tokens[0].kind is TokenKind.NUMBER and tokens[1].gap
    if is_spaced and not tokens[1].in_formula and symbol_of(without_units(tokens[1:])):
        return True
    is_odd = (
        _UNCERTAIN_SHAPE.search(_shape(side)) or has_false_operands(side) or _has_lost_sign(side)
    )
    return side.is_doubtful or bool(is_odd) or _has_opaque_part(side)


def has_false_operands(side: ParsedSide) -> bool:
    """Whether it may have operands that are none: the `u` of `u(I)`, or the label of `1: F/A`."""
    return bool(_FALSE_OPERAND.search(_shape(side)))


def _shape(side: ParsedSide) -> str:
    return "".join(_SHAPES.get(token.kind, token.text) for token in side.tokens)


def _has_lost_sign(side: ParsedSide) -> bool:
    """In `b + (2 3)`, a sign between the numbers was not read."""
    return any(a.kind is b.kind is TokenKind.NUMBER for a, b in pairwise(side.tokens))


def _has_opaque_part(side: ParsedSide) -> bool:
    return any(marks.OPAQUE in token.text for token in side.tokens)


def _ends_in_its_number(tokens: Sequence[Token]) -> bool:
    """`0,75·T(1.9)` is formula 1.9, with no space before its number."""
    end = "".join(token.text for token in tokens[-3:])
    is_number = len(tokens) > 3 and "." in end and re.fullmatch(TIGHT_EQUATION_NUMBER, end)
    return bool(is_number) and tokens[-4].kind not in OPERATORS


def _is_unit(token: Token) -> bool:
    """As against the `m` of `2m`, which is a symbol."""
    if token.kind is not TokenKind.UNIT or token.size is DEGREE:
        return False
    return not token.doubtful and token.text not in ("Н", "с")
