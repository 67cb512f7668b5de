"""Whether a line was surely read as its author meant. If it was not, its slip only warns.

A line can be misread in more ways than can be listed. So this lists what is safe: plain
arithmetic, under a symbol, with its result beside it. Any other line needs evidence for an error.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import pairwise

from verifydesign.audit.chains.finding.chain import Chain
from verifydesign.audit.chains.sides.parsed_side import ParsedSide, SideForm
from verifydesign.audit.chains.sides.scales import is_power_of, units_decide
from verifydesign.audit.result import Link
from verifydesign.engine.compare.agreement import SMALL_SLIP
from verifydesign.language.phrase import Wording
from verifydesign.language.results import audit as say
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.brackets import partners
from verifydesign.notation.lexing.tokens import Token, TokenKind
from verifydesign.notation.parsing.choices import Liberty
from verifydesign.notation.unit_sizes import DEGREE

FAR = 3.0
"""A slip seldom moves a result by this factor, but a misreading does."""
_CLOSE = 1.35  # one of several readings seldom comes so close by luck
_PLAIN_SIGNS = frozenset("+-·×/^")
_ODD_SIGNS = frozenset("±∓⌊⌈")  # a margin or a choice; rounding or a modulus
_SIGNS = (TokenKind.SIGN, TokenKind.TIMES, TokenKind.OVER, TokenKind.RANGE)
_OPERANDS = (TokenKind.NUMBER, TokenKind.CONSTANT, TokenKind.WORD)


class Proof(IntEnum):
    """How well the printed result bears the reading out."""

    NONE = 0
    NEAR = 1  # it is within a factor of 3
    CLOSE = 2  # it is within a third, or a likely mistake such as a lost 2 gives it
    SAME_DIGITS = 3  # it is the right one but for its sign or its point


_Risk = tuple[Proof, Wording]  # what outweighs it, and what to tell the reader


@dataclass(frozen=True, slots=True)
class LinkReading:
    """The two sides of a sign, in their chain."""

    left: ParsedSide
    sign: Token
    right: ParsedSide
    chain: Chain
    is_rebuilt: bool = False  # from the glyphs of a PDF

    def weighed(self, link: Link) -> Link:
        """The link, but as a warning with its reason if it is an error without evidence."""
        if link.severity != "error":
            return link
        risks = [*self._risks_of_extent(), *self._risks_of_choice(link), *self._risks_of_notation()]
        needed, doubt = max(risks, key=lambda risk: risk[0])
        if needed <= _proof(link):
            return link
        message = say.MAY_BE_MISREAD(message=link.message, doubt=doubt)
        return replace(link, message=message, severity="warning", is_in_doubt=True)

    def _risks_of_extent(self) -> Iterator[_Risk]:
        working, result = self.left.tokens, self.right.tokens
        if result[0].after_break or (self.is_rebuilt and result[0].line != self.sign.line):
            is_marked = self.right.units and not self.is_rebuilt  # unlike a heading's number
            yield Proof.NEAR if is_marked else Proof.SAME_DIGITS, say.RESULT_APART
        if self.left.side is self.chain.sides[0]:
            # Brackets round a whole side belong to something before it.
            is_argument = partners(working).get(0) == len(working) - 1
            if is_argument or not self.chain.opens_line:
                yield Proof.SAME_DIGITS if is_argument else Proof.CLOSE, say.CUT_FROM_TEXT
        if self.right.form is SideForm.WORKING:
            yield Proof.CLOSE, say.NO_PLAIN_RESULT
        if self.sign.text == "≈" and self.left.form is self.right.form is SideForm.VALUE:
            yield Proof.SAME_DIGITS, say.ONLY_COMPARED
        if self._has_formula():
            return
        is_restated = self.sign.after_break and not self.right.units
        if is_restated or any(token.after_break for token in working[1:]):
            yield Proof.NEAR, say.SEVERAL_LINES
        if self.is_rebuilt:
            yield Proof.NEAR, say.REBUILT

    def _risks_of_choice(self, link: Link) -> Iterator[_Risk]:
        """The choices that were made among the readings and among the units."""
        left, right = self.left, self.right
        if not (left.is_numeric and right.is_numeric and self.sign.text in "=≈"):
            return
        if _has_nearer_reading(left, link):
            yield Proof.NEAR, say.SEVERAL_READINGS
        if link.computed and not _is_plainest(link.computed, left, right):
            yield Proof.CLOSE, say.READING_CHOSEN
        shares = {"%"} & {unit.text for unit in right.units}  # as in `3/4·100 % = 75 %`
        has_units = any(unit.size is not DEGREE and unit.text not in shares for unit in left.units)
        is_open = has_units and left.form is SideForm.WORKING and not units_decide(left, right)
        if is_open and link.stated and not 1 / FAR < abs((link.computed or 0) / link.stated) < FAR:
            yield Proof.SAME_DIGITS, say.UNITS_LEFT_OPEN  # a likely mistake may undo the misreading
        elif is_open or (right.unknown_unit and not right.units):
            yield Proof.NEAR, say.UNITS_LEFT_OPEN

    def _risks_of_notation(self) -> Iterator[_Risk]:
        for side in (self.left, self.right):
            needed = _proof_for(side.tokens) if side.is_numeric else Proof.NEAR
            if self._has_formula():
                needed = Proof.NEAR if needed is Proof.SAME_DIGITS else Proof.NONE
            yield needed, say.RARE_NOTATION

    def _has_formula(self) -> bool:
        """Whether an earlier side of the chain has the working's shape, so both were read whole."""
        at = next(n for n, side in enumerate(self.chain.sides) if side is self.left.side)
        return any(lines_up(side.tokens, self.left.tokens) for side in self.chain.sides[:at])


def _proof(link: Link) -> Proof:
    if not (link.stated and link.computed):
        return Proof.NONE
    ratio = link.stated / link.computed
    if link.explanation and is_power_of(10, abs(ratio), SMALL_SLIP / 2):
        return Proof.SAME_DIGITS
    is_halved = any(math.isclose(ratio, each, rel_tol=0.005) for each in (0.5, 2))
    if link.explanation or is_halved or 1 / _CLOSE < abs(ratio) < _CLOSE:
        return Proof.CLOSE
    return Proof.NEAR if 1 / FAR < ratio < FAR else Proof.NONE


def _is_plainest(computed: float, left: ParsedSide, right: ParsedSide) -> bool:
    """Whether it is the first reading, as it stands or taken from SI to the result's unit."""
    sizes = [side.first.unit.factor if side.first.unit else 1.0 for side in (left, right)]
    turns = (1, math.tau, 1 / math.tau)  # a hertz is a turn a second
    scales = (1, *(sizes[0] / sizes[1] * each for each in turns))
    return any(math.isclose(computed, end.value * x) for end in left.first.ends for x in scales)


def _proof_for(tokens: Sequence[Token]) -> Proof:
    """What outweighs their notation. A function has a reach, a base or a unit of angle to guess.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [_proof_for(lex(text)).name for text in ("2·(3 + 4)", "2·lg 3", "(3 + 4)2")]
    ['NONE', 'NEAR', 'SAME_DIGITS']
    """
    is_doubled = any(
        first.kind is second.kind and first.kind in (TokenKind.SIGN, TokenKind.BAR)
        for first, second in pairwise(tokens)
    )
    if is_doubled or _has_loose_number(tokens) or any(t.text in _ODD_SIGNS for t in tokens):
        return Proof.SAME_DIGITS
    is_rare = any(
        token.kind in (TokenKind.FUNCTION, TokenKind.BAR)
        or (token.kind in _SIGNS and token.text not in _PLAIN_SIGNS)
        for token in tokens
    )
    return Proof.NEAR if is_rare else Proof.NONE


def _has_loose_number(tokens: Sequence[Token]) -> bool:
    """After a bracket or a power, a number with no sign may be an exponent, a term or a note."""
    for start, end in partners(tokens).items():
        before = [token.kind for token in tokens[max(start - 2, 0) : start]]
        is_power = before[-1:] == [TokenKind.POWER] and TokenKind.FUNCTION not in before
        is_followed = end + 1 < len(tokens) and tokens[end + 1].kind is TokenKind.NUMBER
        if is_followed and (is_power or tokens[start].text != marks.OPEN):
            return True
    return False


def _has_nearer_reading(side: ParsedSide, link: Link) -> bool:
    """Whether another fair reading than the reported one comes nearer to the result."""
    first = side.first.ends[0].value
    if not (link.stated and link.computed and first):
        return False
    miss = abs(link.computed / link.stated)
    shifts = (
        abs(each.ends[0].value / first)
        for each in side.interpretations
        if each.liberty <= Liberty.BRACKETS and each.unit == side.first.unit
    )
    return any(min(miss, 1 / miss) < miss * x < max(miss, 1 / miss) for x in shifts if x != 1)


def lines_up(formula: Sequence[Token], working: Sequence[Token]) -> bool:
    """Whether the working has the formula's sums, quotients, powers, roots and functions.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [lines_up(lex("F/(a + b)²"), lex(text)) for text in ("2·10³/(3 + 4)²", "2/(3 + 4)2")]
    [True, False]
    """
    wanted, found = (sum(t.kind in _OPERANDS for t in side) for side in (formula, working))
    return 1 < wanted <= found and _shape(formula) == _shape(working)


def _shape(tokens: Sequence[Token]) -> Counter[TokenKind]:
    shape: Counter[TokenKind] = Counter()
    for before, token in pairwise([tokens[0], *tokens]):
        is_leading = token.kind is TokenKind.SIGN and (
            before is token or before.kind in (TokenKind.OPEN, TokenKind.POWER, *_SIGNS)
        )
        if not (is_leading or (token.kind is TokenKind.POWER and before.text == "10")):
            shape[TokenKind.OVER if token.kind is TokenKind.FRACTION else token.kind] += 1
    kept = (TokenKind.SIGN, TokenKind.OVER, TokenKind.POWER, TokenKind.ROOT, TokenKind.FUNCTION)
    return Counter({kind: shape[kind] for kind in kept})
