"""The verdict on an equals sign with a complex number on one side of it, or on both."""

import cmath
import math
from itertools import product

from verifydesign.audit.chains.sides.parsed_side import ParsedSide
from verifydesign.audit.chains.sides.scales import is_power_of
from verifydesign.audit.result import Link, Reason
from verifydesign.engine.compare.agreement import SMALL_SLIP
from verifydesign.language.phrase import Wording
from verifydesign.language.results import audit as say
from verifydesign.model.calculation import DEFAULT_TOLERANCE
from verifydesign.notation.lexing.tokens import TokenKind
from verifydesign.notation.phasors import ANGLE, Phasor, is_complex, phasors


def judge_complex(left: ParsedSide, right: ParsedSide) -> Link | None:
    """`None` unless both sides are numbers. An `i` may be a ratio, so it never makes a slip."""
    if not (is_complex(left.tokens) or is_complex(right.tokens)):
        return None
    lefts, rights = (phasors(side.side.tokens, side.context) for side in (left, right))
    if not (lefts and rights) or not any(t.kind is TokenKind.NUMBER for t in left.tokens):
        return None
    for first, second in product(lefts, rights):
        if any(_agree(first, second, scale) for scale in _scales(first, second)):
            return Link("sound", say.AGREES)
    if not all(map(_is_surely_complex, (left, right))):
        return None
    first, second = lefts[0], rights[0]
    scale = min(_scales(first, second), key=lambda each: abs(first.value * each - second.value))
    computed = first.value * scale
    if left.is_doubtful or right.is_doubtful or _may_be_convention(computed, second.value):
        return Link("skipped", say.REASONS[Reason.AMBIGUOUS], reason=Reason.AMBIGUOUS)
    is_small = abs(computed - second.value) <= SMALL_SLIP * abs(computed)
    is_polar = any(token.text in (ANGLE, "e") for token in right.tokens)
    message = say.WRONG_RESULT(computed=_shown(computed, is_polar), unit="", stated=right.text)
    moduli = abs(second.value), abs(computed)
    return Link("slip", message, *moduli, severity="warning" if is_small else "error")


def _scales(left: Phasor, right: Phasor) -> tuple[float, ...]:
    return left.factor / right.factor, 1.0


def _agree(left: Phasor, right: Phasor, scale: float) -> bool:
    margin = (DEFAULT_TOLERANCE * abs(left.value) + left.last_digits / 2) * scale
    return abs(left.value * scale - right.value) <= margin + right.last_digits + 1e-12


def _is_surely_complex(side: ParsedSide) -> bool:
    texts = {token.text for token in side.tokens}
    has_number = any(token.kind is TokenKind.NUMBER for token in side.tokens)
    may_have_symbol = "i" in texts or any(unit.doubtful for unit in side.tokens[:-1])
    return has_number and not may_have_symbol and bool(texts & {"j", ANGLE})


def _may_be_convention(computed: complex, stated: complex) -> bool:
    """Another unit, an amplitude for a root mean square, or a conjugate that is not marked."""
    if not (computed and stated):
        return True
    ratios = (stated / computed, stated.conjugate() / computed)
    return abs(ratios[1] - 1) < SMALL_SLIP < abs(ratios[0] - 1) or any(
        abs(cmath.phase(ratio)) < SMALL_SLIP
        and not 0.8 < abs(ratio) < 1.2
        and any(is_power_of(1000, abs(ratio) * 2**half, SMALL_SLIP) for half in (-0.5, 0, 0.5))
        for ratio in ratios
    )


def _shown(value: complex, is_polar: bool) -> Wording:
    if is_polar:
        return say.POLAR(modulus=abs(value), angle=round(math.degrees(cmath.phase(value)), 2))
    # What is left of a part that cancels would be shown as a tiny number.
    real, imaginary = (x if abs(x) > 1e-9 * abs(value) else 0.0 for x in (value.real, value.imag))
    return say.RECTANGULAR(real=real, sign="-" if imaginary < 0 else "+", imaginary=abs(imaginary))
