"""Whether a line was surely read as its author meant. If it was not, its slip only warns.

A line can be misread in more ways than can be listed. So this lists what is safe: plain
arithmetic, under a symbol, with its result beside it. Any other line needs evidence for an error.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import pairwise

from verifydesign.audit.chains.finding.chain import Chain
from verifydesign.audit.chains.sides.parsed_side import ParsedSide, SideForm
from verifydesign.audit.chains.sides.scales import units_decide
from verifydesign.audit.result import Link
from verifydesign.language.phrase import Wording
from verifydesign.language.results import audit as say
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.brackets import partners
from verifydesign.notation.lexing.tokens import Token, TokenKind
from verifydesign.notation.parsing.choices import Liberty
from verifydesign.notation.unit_sizes import DEGREE

FAR = 3.0  # a slip seldom moves a result so far, but a misreading does
_SAME_DIGITS = ("sign", "power_of_ten", "digit")
_PLAIN_SIGNS = frozenset("+-·×/^")
_SIGNS = (TokenKind.SIGN, TokenKind.TIMES, TokenKind.OVER, TokenKind.RANGE)
_OPERANDS = (TokenKind.NUMBER, TokenKind.CONSTANT, TokenKind.WORD)


class Proof(IntEnum):
    """How well the printed result bears the reading out."""

    NONE = 0
    PLAUSIBLE = 1  # it is near the right one, or a likely mistake gives it
    SAME_DIGITS = 2  # it is the right one but for a slip of the pen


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
        proof = _proof(link)
        risks = [*self._risks_of_extent(), *self._risks_of_notation(), *self._risks_of_choice(link)]
        needed, doubt = max(risks, key=lambda risk: risk[0], default=(proof, link.message))
        if needed <= proof:
            return link
        message = say.MAY_BE_MISREAD(message=link.message, doubt=doubt)
        return replace(link, message=message, severity="warning")

    def _risks_of_extent(self) -> Iterator[_Risk]:
        working, result = self.left.tokens, self.right.tokens
        if result[0].after_break or (self.is_rebuilt and result[0].line != self.sign.line):
            is_marked = self.right.units and not self.is_rebuilt  # unlike a heading's number
            yield Proof.PLAUSIBLE if is_marked else Proof.SAME_DIGITS, say.RESULT_APART
        if self.left.side is self.chain.sides[0]:
            # Brackets round a whole side belong to something before it.
            is_argument = partners(working).get(0) == len(working) - 1
            if is_argument or self.chain.prelude:
                yield Proof.SAME_DIGITS if is_argument else Proof.PLAUSIBLE, say.CUT_FROM_TEXT
        if self.right.form is SideForm.WORKING:
            yield Proof.PLAUSIBLE, say.NO_PLAIN_RESULT
        if self._has_formula():
            return
        if any(token.after_break for token in (*working[1:], self.sign)):
            yield Proof.PLAUSIBLE, say.SEVERAL_LINES
        if self.is_rebuilt:
            yield Proof.PLAUSIBLE, say.REBUILT

    def _risks_of_notation(self) -> Iterator[_Risk]:
        for side in (self.left, self.right):
            needed = _proof_for(side.tokens) if side.is_numeric else Proof.PLAUSIBLE
            yield Proof(max(needed - self._has_formula(), 0)), say.RARE_NOTATION

    def _risks_of_choice(self, link: Link) -> Iterator[_Risk]:
        """The choices that were made among the readings and among the units."""
        left, right = self.left, self.right
        if not (left.is_numeric and right.is_numeric):
            return
        if _has_nearer_reading(left, link):
            yield Proof.PLAUSIBLE, say.SEVERAL_READINGS
        shares = {"%"} & {unit.text for unit in right.units}  # as in `3/4·100 % = 75 %`
        has_units = any(unit.size is not DEGREE and unit.text not in shares for unit in left.units)
        is_open = has_units and left.form is SideForm.WORKING and not units_decide(left, right)
        if is_open or (right.unknown_unit and not right.units):
            yield Proof.PLAUSIBLE, say.UNITS_LEFT_OPEN

    def _has_formula(self) -> bool:
        """Whether an earlier side of the chain has the working's shape, so both were read whole."""
        at = next(n for n, side in enumerate(self.chain.sides) if side is self.left.side)
        return any(lines_up(side.tokens, self.left.tokens) for side in self.chain.sides[:at])


def _proof(link: Link) -> Proof:
    kind = link.cause.kind if link.cause else None
    if kind in _SAME_DIGITS:
        return Proof.SAME_DIGITS
    is_near = link.stated and link.computed and 1 / FAR < link.stated / link.computed < FAR
    return Proof.PLAUSIBLE if is_near or link.explanation else Proof.NONE


def _proof_for(tokens: Sequence[Token]) -> Proof:
    """What outweighs their notation. A function has a reach, a base or a unit of angle to guess.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [_proof_for(lex(text)).name for text in ("2·(3 + 4)", "2·lg 3", "(3 + 4)2")]
    ['NONE', 'PLAUSIBLE', 'SAME_DIGITS']
    """
    if _has_loose_number(tokens) or any(token.text in ("±", "∓") for token in tokens):
        return Proof.SAME_DIGITS
    is_rare = any(
        token.kind in (TokenKind.FUNCTION, TokenKind.BAR)
        or (token.kind in _SIGNS and token.text not in _PLAIN_SIGNS)
        for token in tokens
    )
    return Proof.PLAUSIBLE if is_rare else Proof.NONE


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
