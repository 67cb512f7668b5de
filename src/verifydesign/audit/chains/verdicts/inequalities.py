"""Judging an inequality between two numbers."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from verifydesign.audit.chains.finding.chain import Chain
from verifydesign.audit.chains.sides.parsed_side import (
    Endpoint,
    Interpretation,
    ParsedSide,
    SideForm,
)
from verifydesign.audit.chains.sides.scales import commensurable
from verifydesign.audit.chains.verdicts.misreadings import LinkReading
from verifydesign.audit.result import Link, Reason, severity_of
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import agrees
from verifydesign.language.phrase import NO_WORDS
from verifydesign.language.results import audit as say
from verifydesign.notation.lexing.tokens import Token
from verifydesign.notation.parsing.choices import Liberty
from verifydesign.notation.parsing.lost_signs import UNRAISED_POWER
from verifydesign.quantities.dimension import TEMPERATURE
from verifydesign.quantities.numbers import PrintedNumber

# The author may print the condition as it should be, and then say that it is not met.
_ADMISSION = re.compile(
    r"\bне ?(?:викон|выполн|задов|удовл|забезп|обеспеч|прох[оі]д|підход|подход|соблюд|дотрим"
    r"|допуст|достат|вірн|верн|правильн)|поруш|наруш|(?<!не )(?:перевищ|превыш|перевант|перегруз)"
    r"|\bnot (?:\w+ )?(?:satisf|met\b|fulfil|ok|hold|true|accept|suffic|pass|adequ)|\bfail|violat"
    r"|\bfalse|(?<!not )exceed|insuffic|unsafe|\bnicht (?:\w+ )?(?:erf|ausreich|zul|eingeh|erbr|ok)"
    r"|unzul|verletzt|falsch|(?<!nicht )überschr|\bn i o\b",
    re.IGNORECASE,
)
_ANOTHER_UNIT = 50  # a limit this many times smaller or larger may be in a unit of its own


def admits_failure(words: str) -> bool:
    """Whether the words say that a condition is not met."""
    return bool(_ADMISSION.search(words))


def judge_inequality(
    left: Sequence[ParsedSide],
    sign: Token,
    right: Sequence[ParsedSide],
    chain: Chain,
    *,
    is_rebuilt: bool,
) -> Link | None:
    """Each side is a run of equal sides, as in `σ = 412 MPa < [σ] = 380 MPa`."""
    lefts, rights = _numbers(left), _numbers(right)
    if not lefts or not rights:
        return None
    first, second = lefts[-1], rights[-1]
    compared = list(product(lefts[-3:], rights[-3:]))

    def holds(liberty: Liberty) -> bool:
        pairs = (pair for a, b in compared for pair in _comparable(a, b, liberty))
        return any(_holds(end, sign.text, bound) for end, bound in pairs)

    value, limit = next(_comparable(first, second, Liberty.BRACKETS))
    figures = (value.value, limit, first.unit.text if first.unit else "")
    if _are_on_two_scales(first, second):
        return Link("skipped", say.UNITS_DO_NOT_FIT, *figures, reason=Reason.UNITS)
    if holds(Liberty.BRACKETS):
        return Link("sound", say.HOLDS, *figures)
    if not sign.in_formula and len(left) + len(right) == 2 and not (first.units and second.units):
        return None  # in prose, "2 > 3" may be a menu path or a quoted reply
    if admits_failure(chain.sequel):
        return Link("skipped", say.ADMITTED, *figures, reason=Reason.ADMITTED)
    is_doubtful = any(side.is_doubtful or _may_be_range(side) for side in (first, second))
    if is_doubtful or max(value.value, limit) < 0:
        return Link("skipped", say.UNCERTAIN_EXTENT, *figures, reason=Reason.AMBIGUOUS)
    if holds(Liberty.SCRIPTS) or (
        UNRAISED_POWER.fullmatch(second.text) and value.value > 10 * limit
    ):
        return Link("skipped", say.LOST_EXPONENT, *figures, reason=Reason.AMBIGUOUS)
    if not _units_are_clear(first, second, value.value, limit):
        return Link("skipped", say.UNITS_DO_NOT_FIT, *figures, reason=Reason.UNITS)
    message = say.FALSE_INEQUALITY(left=first.text, sign=sign.text, right=second.text)
    severity, cause = severity_of(value.value, limit), Cause("inequality", NO_WORDS)
    slip = Link("slip", message, *figures, severity, cause)
    return LinkReading(first, sign, second, chain, is_rebuilt).weighed(slip)


def _may_be_range(side: ParsedSide) -> bool:
    """`66°–81°` repeats its unit, so it was read as a difference."""
    texts = [token.text for token in side.tokens]
    return (
        len(texts) == 5
        and texts[2] == "-"
        and len(side.units) == 2
        and side.first.ends[0].value < 0
    )


def _numbers(sides: Sequence[ParsedSide]) -> list[ParsedSide]:
    """The printed values, which are what the author compared; failing those, the workings."""
    values = [side for side in sides if side.form is SideForm.VALUE]
    return values or [side for side in sides if side.is_numeric]


def _readings(side: ParsedSide, most: Liberty) -> list[Interpretation]:
    """A lone number has lost no exponent: a limit of 382 is not 38²."""
    most = min(most, Liberty.BRACKETS) if side.form is SideForm.VALUE else most
    return [reading for reading in side.interpretations if reading.liberty <= most]


def _comparable(
    first: ParsedSide, second: ParsedSide, most: Liberty
) -> Iterator[tuple[Endpoint, float]]:
    """Each value on the left, with each limit on the right in the same unit."""
    for left, right in product(_readings(first, most), _readings(second, most)):
        for scale in _scales(left, right):
            yield from ((end, bound.value * scale) for end in left.ends for bound in right.ends)


def _scales(left: Interpretation, right: Interpretation) -> list[float]:
    factors = [unit.factor if unit else 1.0 for unit in (left.unit, right.unit)]
    if commensurable(left, right):
        return [factors[1] / factors[0]]
    is_ratio = all(unit is None or not unit.dimension.powers for unit in (left.unit, right.unit))
    return [1.0, factors[1] / factors[0]] if is_ratio else [1.0]


def _holds(end: Endpoint, sign: str, limit: float) -> bool:
    if end.value <= limit if sign in "<≤" else end.value >= limit:
        return True
    # The value may have been rounded across the limit, but the limit itself is exact.
    rounded = end.printed.last_digit / 2 if end.printed and end.printed.last_digit < 1 else 0
    return agrees(PrintedNumber(end.value, rounded, ""), limit)


def _units_are_clear(first: ParsedSide, second: ParsedSide, value: float, limit: float) -> bool:
    units = first.first.unit, second.first.unit
    if all(units):
        return commensurable(first.first, second.first)
    if second.unknown_unit and not second.units and abs(limit) < 2:
        return False  # a share of what the next word names
    if not (value and limit):
        return not (first.unknown_unit or second.unknown_unit or any(units))
    return 1 / _ANOTHER_UNIT < abs(value / limit) < _ANOTHER_UNIT


def _are_on_two_scales(first: ParsedSide, second: ParsedSide) -> bool:
    """Between kelvins and degrees, a temperature and a difference convert differently."""
    unit = first.first.unit
    if not (unit and unit.dimension == TEMPERATURE and first.unit and second.unit):
        return False
    return first.unit.text.startswith("°") != second.unit.text.startswith("°")
