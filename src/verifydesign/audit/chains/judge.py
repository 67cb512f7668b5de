"""Judging a chain: which of its links can be compared, and what becomes of the rest."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from verifydesign.audit.chains.finding.chain import Chain, Side
from verifydesign.audit.chains.sides.comparison import LinkContext, SideComparison
from verifydesign.audit.chains.sides.declared_units import DeclaredUnits
from verifydesign.audit.chains.sides.number_bases import in_other_base
from verifydesign.audit.chains.sides.parsed_side import ParsedSide, SideForm
from verifydesign.audit.chains.sides.scales import commensurable
from verifydesign.audit.chains.verdicts.complex_equalities import judge_complex
from verifydesign.audit.chains.verdicts.equalities import judge_equality
from verifydesign.audit.chains.verdicts.inequalities import judge_inequality
from verifydesign.audit.chains.verdicts.misreadings import LinkReading
from verifydesign.audit.chains.verdicts.skips import (
    skipped_before_conversion,
    skipped_link,
    skipped_run,
)
from verifydesign.audit.result import Link, Reason
from verifydesign.formula.tree import Number
from verifydesign.language.results import audit as say
from verifydesign.notation.lexing.tokens import TokenKind
from verifydesign.notation.parsing.literals import decimal_marks, printed_number
from verifydesign.notation.parsing.variants import SideContext
from verifydesign.quantities.numbers import PrintedNumber

_EQUALS = ("=", "≈")
_USUAL = 0.1


@dataclass(slots=True)
class EqualSides:
    """The sides of a chain up to its next inequality sign, or to its end."""

    sides: list[ParsedSide]
    links: list[Link]  # the verdicts on the equals signs
    sign: str = ""  # the inequality sign that follows
    inequality: Link | None = None  # the verdict on that


class Judge:
    """Judges the chains of one document, in order."""

    def __init__(self, chains: Sequence[Chain], *, is_rebuilt: bool = False) -> None:
        """`is_rebuilt` says that the formulas were put together from the glyphs of a PDF."""
        self.is_rebuilt = is_rebuilt
        tokens = (token for chain in chains for side in chain.sides for token in side.tokens)
        self.decimal_marks = decimal_marks(t.text for t in tokens if t.kind is TokenKind.NUMBER)
        self.multiplies_by_point = _multiplies_by_point(chains)
        self.declared = DeclaredUnits(chains)
        self.carried: set[PrintedNumber] = set()

    def judged(self, chain: Chain) -> list[EqualSides]:
        """The chain cut at its inequality signs, with the verdicts on its signs."""
        if _is_ranking(chain):
            return []
        sides = self._parsed_sides(chain)
        cuts = [at + 1 for at, sign in enumerate(chain.relations) if sign.text not in _EQUALS]
        spans = list(pairwise([0, *cuts, len(sides)]))
        parts = []
        for (start, end), following in zip(spans, [*spans[1:], None], strict=True):
            part = EqualSides(sides[start:end], self._equalities(chain, sides[start:end], start))
            if following:
                right = sides[following[0] : following[1]]
                sign = chain.relations[end - 1]
                part.sign = sign.text
                part.inequality = judge_inequality(
                    part.sides, sign, right, chain, is_rebuilt=self.is_rebuilt
                )
            parts.append(part)
        return parts

    def _parsed_sides(self, chain: Chain) -> list[ParsedSide]:
        sides: list[ParsedSide] = []
        for at, side in enumerate(chain.sides):
            is_last = at == len(chain.relations) or chain.relations[at].text not in _EQUALS
            is_result = is_last and at > 1 and sides[-1].form is SideForm.WORKING
            # A result may be said twice, in two units that are both unknown.
            is_result |= at > 1 and sides[-1].form is SideForm.WORKING and len(side.tokens) == 2
            is_result |= at == 1 and sides[0].form is SideForm.WORKING and _is_per_word(side)
            context = SideContext(
                self.decimal_marks, is_last and at > 0, multiplies_by_point=self.multiplies_by_point
            )
            sides.append(ParsedSide(side, context, is_result=is_result))
        return sides

    def _equalities(self, chain: Chain, sides: list[ParsedSide], start: int) -> list[Link]:
        """`sides` are the chain's sides from `start` to the next inequality sign."""
        links = list(self._compared(chain, sides, start))
        skipped = (skipped_link(*pair, len(sides) + (start > 0)) for pair in pairwise(sides))
        skips = [skip for skip in skipped if skip]
        if links:  # a formula in symbols before its working is nothing left unread
            skips = [s for s in skips if s.reason not in (Reason.NO_WORKING, Reason.SYMBOL)]
            skips = skips or list(filter(None, [skipped_before_conversion(sides)]))
        elif not skips and (skip := skipped_run(sides)):
            return [skip]
        return links + skips[-1:]

    def _compared(self, chain: Chain, sides: list[ParsedSide], start: int) -> Iterator[Link]:
        final_unit = next(
            (side.first.unit for side in reversed(sides) if side.form is SideForm.VALUE), None
        )
        is_named = start > 0 or not sides[0].is_numeric
        signs = chain.relations[start : start + len(sides)]
        after_working = False
        for (left, right), sign in zip(pairwise(sides), signs, strict=False):
            if (left.form is SideForm.WORKING or after_working) and in_other_base(left, right):
                yield Link("sound", say.AGREES_IN_ANOTHER_BASE)
                continue
            reading = LinkReading(left, sign, right, chain, self.is_rebuilt)
            if not (left.is_numeric and right.is_numeric):
                yield from map(reading.weighed, filter(None, [judge_complex(left, right)]))
                continue
            if left.unknown_unit and right.form is SideForm.WORKING:
                continue  # in `= 6y = 4·5` the letter begins the next chain
            is_claim = after_working or _is_claim(left, right, is_named)
            if is_claim:
                context = LinkContext(sign, final_unit, chain, self.carried, self.declared)
                link = judge_equality(SideComparison(left, right, context))
                # In `0.3m = 0.3·5` the letter was a symbol after all.
                if not (link.reason is Reason.SYMBOL and right.form is SideForm.WORKING):
                    after_working |= left.form is SideForm.WORKING
                    self._remember(link, right)
                    yield reading.weighed(link)

    def _remember(self, link: Link, result: ParsedSide) -> None:
        """A later working may print a rounded result, yet use it unrounded."""
        if result.form is not SideForm.VALUE or link.status != "sound":
            return
        number = printed_number(next(t.text for t in result.tokens if t.kind is TokenKind.NUMBER))
        # A round number turns up as a coefficient far more often than as this result.
        is_distinct = len(number.digits.strip("0")) > 1 or 0 < number.value < 0.01
        if is_distinct and not math.isclose(link.stated or 0, link.computed or 0):
            self.carried.add(number)


def _is_claim(left: ParsedSide, right: ParsedSide, is_named: bool) -> bool:
    """Whether an equals sign asserts arithmetic; `1 cm = 10 km` on a map does not."""
    if SideForm.WORKING in (left.form, right.form):
        return True
    if commensurable(left.first, right.first):
        return is_named and not any(unit.doubtful and not unit.gap for unit in left.units)
    has_power = any(not isinstance(side.first.ends[0].tree, Number) for side in (left, right))
    return is_named and has_power and not left.units


def _is_per_word(side: Side) -> bool:
    """`129 Wh/dia` is a result, even where no symbol begins its chain."""
    kinds = [token.kind for token in side.tokens]
    shape = [TokenKind.NUMBER, TokenKind.UNIT, TokenKind.OVER, TokenKind.WORD]
    return kinds == shape and len(side.tokens[-1].text) > 2


def _multiplies_by_point(chains: Sequence[Chain]) -> bool:
    """Whether the point is one of the document's usual product signs, as in `b.h`."""
    tokens = (token for chain in chains for side in chain.sides for token in side.tokens)
    signs = Counter(token.text for token in tokens if token.kind is TokenKind.TIMES)
    return signs["."] > _USUAL * signs.total()


def _is_ranking(chain: Chain) -> bool:
    """`3 < 1 < 2` puts numbered things in order."""
    texts = [[token.text for token in side.tokens] for side in chain.sides]
    return len(texts) > 2 and all(
        len(side) == 1 and len(side[0]) == 1 and side[0].isdigit() for side in texts
    )
