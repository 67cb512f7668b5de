"""One side of a sign, classified and evaluated in every way that it could be read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from itertools import islice, pairwise, product

from verifydesign.audit.chains.finding.chain import Side
from verifydesign.audit.result import Reason
from verifydesign.base import limits
from verifydesign.formula.evaluate import evaluate
from verifydesign.formula.tree import Expr
from verifydesign.formula.values import EvaluationError
from verifydesign.notation.lexing.brackets import depth
from verifydesign.notation.lexing.display import display
from verifydesign.notation.lexing.tokens import OPERATORS, Token, TokenKind, function_name
from verifydesign.notation.parsing.choices import Liberty
from verifydesign.notation.parsing.literals import as_printed
from verifydesign.notation.parsing.parser import NoExpressionError, Syntax, parse
from verifydesign.notation.parsing.trees import GIVES_ANGLE, TAKES_ANGLE, Mode, build, is_angle
from verifydesign.notation.parsing.variants import SideContext, variants
from verifydesign.notation.unit_sizes import DEGREE, PURE, UnitSize
from verifydesign.quantities.numbers import PrintedNumber, QuantityError

_FAILURES = (NoExpressionError, QuantityError, EvaluationError)
_ANGULAR = TAKES_ANGLE | GIVES_ANGLE
_TWO_VALUES = [TokenKind.NUMBER, TokenKind.OPEN, TokenKind.NUMBER, TokenKind.CLOSE]
_SYMBOLS = (TokenKind.WORD, TokenKind.INDEX, TokenKind.OPAQUE)


class SideForm(Enum):
    VALUE = auto()  # one number or range, perhaps with a unit
    WORKING = auto()  # arithmetic on numbers
    SYMBOLIC = auto()
    UNREADABLE = auto()


@dataclass(frozen=True, slots=True)
class Endpoint:
    """A number, or one end of a range."""

    tree: Expr
    value: float
    printed: PrintedNumber | None  # if the tree is no more than a number


@dataclass(frozen=True, slots=True)
class Interpretation:
    ends: tuple[Endpoint, ...]
    unit: UnitSize | None  # what the values are in
    liberty: Liberty
    ignores_units: bool = False
    in_radians: bool = False


class ParsedSide:
    def __init__(self, side: Side, context: SideContext, *, is_result: bool = False) -> None:
        """With `is_result`, letters after a lone number can only be a unit, known or not."""
        self.side = side
        self.context = context
        self.tokens = list(side.tokens)
        self.unknown_unit = side.word_follows
        self.unit: Token | None = None  # of the whole, as against those of its operands
        self.problem: Reason | None = None
        self.failure: object = None  # why it has no value
        self.exhausted = False  # it has more interpretations than were tried
        if is_result:
            self._take_unknown_unit()
        self.units = [token for token in self.tokens if token.kind is TokenKind.UNIT]
        self.form = self._classify()

    @property
    def is_numeric(self) -> bool:
        return self.form in (SideForm.VALUE, SideForm.WORKING)

    @property
    def text(self) -> str:
        return display(self.side.tokens)

    @property
    def is_doubtful(self) -> bool:
        settled = {TokenKind.UNIT, *[TokenKind.TIMES] * self.context.multiplies_by_point}
        marked = any(token.doubtful and token.kind not in settled for token in self.tokens)
        # `63(252)` gives the pinion's value and the wheel's.
        two_values = [
            token.kind for token in self.tokens if token.kind is not TokenKind.UNIT
        ] == _TWO_VALUES and self.context.is_last
        return marked or two_values or self.side.cut_short or self.exhausted

    @property
    def may_hide_product(self) -> bool:
        """Whether a point in one of its numbers may be a product sign, as this side has others."""
        has_point = any(token.text == "." for token in self.tokens)
        return has_point and any("." in t.text for t in self.tokens if t.kind is TokenKind.NUMBER)

    @cached_property
    def first(self) -> Interpretation:
        return next(self._interpretations())

    @cached_property
    def interpretations(self) -> list[Interpretation]:
        interpretations = list(islice(self._interpretations(), limits.INTERPRETATIONS))
        self.exhausted |= len(interpretations) == limits.INTERPRETATIONS
        return interpretations

    def _take_unknown_unit(self) -> None:
        start = next((at for at, token in enumerate(self.tokens) if token.kind in _SYMBOLS), 0)
        tail = self.tokens[start:]
        if start == 3 and self.tokens[1].kind is TokenKind.UNIT and self.tokens[2].text in "·/":
            start -= 1  # `A·turns`
        if not start or self.tokens[start - 1].kind in OPERATORS:
            return
        if not any(
            token.kind in (TokenKind.INDEX, TokenKind.SIGN, TokenKind.NUMBER) for token in tail
        ):
            self.tokens = [
                token for token in self.tokens[:start] if token.kind is not TokenKind.UNIT
            ]
            self.unknown_unit = True

    def _classify(self) -> SideForm:
        if not self.tokens or self._has_symbols():
            return SideForm.SYMBOLIC
        operators = sum(
            token.kind not in (TokenKind.OPEN, TokenKind.CLOSE) for token in self.tokens
        )
        if operators > limits.SIDE_TOKENS or depth(self.tokens) > limits.NESTING:
            self.problem = Reason.TOO_COMPLEX
            return SideForm.UNREADABLE
        try:
            is_value = all(end.printed for end in self.first.ends)
        except StopIteration:
            self.problem = Reason.NOTATION if self.failure is None else Reason.NO_VALUE
            return SideForm.UNREADABLE
        if self.first.liberty > Liberty.BRACKETS:  # only a guess gives it a value
            self.problem = Reason.NOTATION
            return SideForm.UNREADABLE
        return SideForm.VALUE if is_value else SideForm.WORKING

    def _has_symbols(self) -> bool:
        return any(
            token.kind in _SYMBOLS and not (token.kind is TokenKind.INDEX and before.text == "log")
            for before, token in pairwise([self.tokens[0], *self.tokens])
        )

    def _interpretations(self) -> Iterator[Interpretation]:
        if any(a.kind is b.kind is TokenKind.NUMBER for a, b in pairwise(self.tokens)):
            return
        trailing = self._trailing_unit()
        tried = 0
        try:
            for tokens, liberty in variants(self.tokens, self.context):
                tried += 1
                yield from self._evaluations(tokens, liberty, trailing)
        except _FAILURES:
            return
        self.exhausted = tried == limits.INTERPRETATIONS

    def _trailing_unit(self) -> Token | None:
        """The unit of `40 + 85 µm` belongs to the sum; the degrees of `cos 20°` do not."""
        last = self.tokens[-1]
        applied = any(token.kind is TokenKind.FUNCTION for token in self.tokens)
        others = [unit for unit in self.units[:-1] if unit.size is not DEGREE]
        is_range = (
            len(others) == 1
            and others[0].text == last.text
            and (any(token.kind is TokenKind.RANGE for token in self.tokens))
        )
        if last.kind is TokenKind.UNIT and (is_range or not others):
            self.unit = None if applied and last.size is DEGREE else last
        return self.unit

    def _evaluations(
        self, tokens: list[Token], liberty: Liberty, trailing: Token | None
    ) -> Iterator[Interpretation]:
        try:
            syntax = parse(tokens)
        except NoExpressionError:
            return
        angular = any(
            t.kind is TokenKind.FUNCTION and function_name(t.text) in _ANGULAR for t in tokens
        )
        marked = any(unit.size is DEGREE for unit in self.units)
        radians_first = not marked and _has_radians(tokens)
        angles = [not radians_first, radians_first] if angular else [True]
        has_units = any(unit.size is not DEGREE for unit in self.units)
        scalings = [False] if not has_units else [False, True] if trailing else [True, False]
        is_range = any(token.kind is TokenKind.RANGE for token in tokens)
        for in_degrees, in_si in product(angles, scalings):
            try:
                ends, unit = _evaluated(syntax, in_si, in_degrees, is_range)
            except EvaluationError as error:
                self.failure = error.reason
                continue
            except (NoExpressionError, QuantityError):
                continue
            if in_si and trailing and unit is None:
                continue  # `40 + 85 µm` is not 40 m and 85 µm
            if in_si and in_degrees and unit == PURE and is_angle(syntax):
                unit = DEGREE
            if in_si or trailing:
                unit = unit if in_si or not trailing else trailing.size
                yield Interpretation(ends, self._marked(unit), liberty, in_radians=not in_degrees)
                if not in_si and all(end.printed for end in ends):
                    return
            if not in_si:
                yield Interpretation(ends, None, liberty, has_units, not in_degrees)

    def _marked(self, unit: UnitSize | None) -> UnitSize | None:
        if unit is None or unit is DEGREE:
            return unit
        sizes = [token.size for token in self.units if token.size]
        rotary, loose = any(size.rotary for size in sizes), any(size.loose for size in sizes)
        return replace(unit, rotary=rotary, loose=loose)


def _evaluated(
    syntax: Syntax, in_si: bool, in_degrees: bool, is_range: bool
) -> tuple[tuple[Endpoint, ...], UnitSize | None]:
    terms = [
        build(syntax, Mode(in_si, in_degrees, upper)) for upper in (False, True)[: 1 + is_range]
    ]
    ends = tuple(Endpoint(term.tree, value_of(term.tree), as_printed(term.tree)) for term in terms)
    dimension = terms[0].dimension
    return ends, None if dimension is None else UnitSize(1.0, dimension)


def value_of(tree: Expr) -> float:
    value = evaluate(tree)
    if not isinstance(value, float):
        raise NoExpressionError
    return value


def _has_radians(tokens: list[Token]) -> bool:
    return any(
        token.text == "rad"
        or (
            token.kind is TokenKind.CONSTANT
            and any(earlier.kind is TokenKind.FUNCTION for earlier in tokens[max(at - 4, 0) : at])
        )
        for at, token in enumerate(tokens)
    )
