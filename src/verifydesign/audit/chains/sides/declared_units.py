"""The units that a document gives its numbers, carried into the workings that use them bare.

After `T = 125 N·m` and `d = 80 mm`, the factor of 1000 in `2·125/80 = 3125 N` is explained.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import islice, product

from verifydesign.audit.chains.finding.chain import Chain
from verifydesign.audit.chains.sides.parsed_side import value_of
from verifydesign.formula import tree as t
from verifydesign.notation.lexing.tokens import TokenKind
from verifydesign.notation.parsing.literals import printed_number
from verifydesign.notation.unit_sizes import DEGREE, PURE, UnitSize
from verifydesign.quantities.numbers import QuantityError

# What a formula itself brings, as against an operand whose unit the document may not have given.
_COEFFICIENTS = frozenset([0.1, 0.2, 0.5, 1, 2, 3, 3.14, 4, 6, 8, 12, 16, 32, 48, 64])
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_MOST_CHOICES = 32

_Choices = list[UnitSize]


class DeclaredUnits:
    def __init__(self, chains: Iterable[Chain]) -> None:
        self._units: dict[float, dict[UnitSize, None]] = defaultdict(dict)
        for chain in chains:
            for side in chain.sides[1:]:
                tokens = [token for token in side.tokens[:4] if token.kind is not TokenKind.SIGN]
                kinds = [token.kind for token in tokens]
                if kinds == [TokenKind.NUMBER, TokenKind.UNIT] and tokens[1].size:
                    self._add(tokens[0].text, tokens[1].size)
                elif kinds == [TokenKind.NUMBER] and not side.word_follows:
                    self._add(tokens[0].text, PURE)

    def _add(self, number: str, unit: UnitSize) -> None:
        try:
            units = self._units[printed_number(number).value]
        except QuantityError:
            return
        if len(units) < _MOST_CHOICES:
            units[PURE if unit is DEGREE else unit] = None

    def scales(
        self, working: t.Expr, result: UnitSize, *, certain: bool = False
    ) -> Iterator[float]:
        """What takes the working's bare value to the result's unit, for each choice that fits.

        Only if every operand's unit is known does `certain` give any.
        """
        if certain and sum(map(self._has_dimension, t.walk(working))) < 2:
            return
        for unit in self._choices(working, certain):
            if unit.dimension == result.dimension:
                yield unit.factor / result.factor
                if unit.rotary or result.rotary:
                    yield from (unit.factor / result.factor * math.tau**n for n in (-1, 1))

    def _has_dimension(self, node: t.Expr) -> bool:
        if not isinstance(node, t.Number) or node.value in _COEFFICIENTS:
            return False
        return any(unit.dimension.powers for unit in self._units.get(node.value, ()))

    def _choices(self, node: t.Expr, certain: bool) -> _Choices:
        match node:
            case t.Number(value=value, text=text) if text:
                may_be_bare = not certain or value in _COEFFICIENTS
                return [*self._units.get(value, ()), *[PURE] * may_be_bare]
            case t.Unary(operand=operand) | t.Call("abs", (operand,)):
                return self._choices(operand, certain)
            case t.Call(name, (operand,)) if name in _ROOTS:
                return _raised(self._choices(operand, certain), _ROOTS[name])
            case t.Binary("^", t.Number(text="10"), _):
                return [] if certain else [PURE]  # the author changes units here
            case t.Binary("^", base, exponent):
                return _raised(self._choices(base, certain), value_of(exponent))
            case t.Binary(operator, left, right):
                lefts, rights = self._choices(left, certain), self._choices(right, certain)
                return _combined(operator, lefts, rights, certain)
        return [PURE]


def _combined(operator: str, lefts: _Choices, rights: _Choices, certain: bool) -> _Choices:
    if operator in "+-":
        # Terms share one unit, so one that is declared speaks for the others.
        units = [unit for unit in lefts if unit in rights] if certain else lefts + rights
    else:
        units = [a * (b if operator == "*" else b**-1) for a, b in product(lefts, rights)]
    return list(islice(dict.fromkeys(unit for unit in units if unit.is_sane), _MOST_CHOICES))


def _raised(units: _Choices, exponent: float) -> _Choices:
    power = Fraction(exponent).limit_denominator(12) if abs(exponent) <= 6 else None
    raised = (unit**power for unit in units) if power else (u for u in units if u == PURE)
    return [unit for unit in raised if unit.is_sane]
