"""Differences that are no slip: a result that is taken to a round figure or a standard size."""

import math
import re
from collections.abc import Iterator

from verifydesign.base.word_sets import words
from verifydesign.engine.causes.arithmetic import number_of
from verifydesign.engine.causes.mutations import is_unit
from verifydesign.engine.compare.rounded_operands import spread
from verifydesign.formula import tree as t
from verifydesign.model.calculation import DEFAULT_TOLERANCE
from verifydesign.notation.parsing.literals import as_printed
from verifydesign.notation.unit_sizes import UnitSize, size_of
from verifydesign.quantities.dimension import LENGTH
from verifydesign.quantities.numbers import PrintedNumber
from verifydesign.quantities.size_series import MOST_DOWN, MOST_UP, is_standard_size

_MOST_ADOPTED = 0.3
_LARGEST_RATIO = 12.5  # above it, standard sizes are whole millimetres
_E12 = words("10 12 15 18 22 27 33 39 47 56 68 82")
_COMPONENTS = [unit.dimension for word in ("Ω", "F", "mH") if (unit := size_of(word))]
_RATIO = re.compile(r"[uiUIиІі](?:[_′0-9].*)?")
# Tip, root and base circles, deflections and elongations follow from other sizes.
_DERIVED = re.compile(r"d_?[afbа]_?[0-9]?$|[yfwуΔ](?![a-zа-я])|Δ")
# Without a unit, only the symbol tells a size from a stress, a force or a factor.
_NO_SIZE = re.compile(
    _DERIVED.pattern + r"|\[?[στηεωμλαβγFTMKkSvVEGQWJIТМК](?![a-zа-я]{3})|sin|cos|t[ga]"
)


def partial_result_slack(working: t.Expr) -> float:
    """How far a chain's middle link may move, whose operands are all rounded results.

    >>> from verifydesign.notation.workings import parse_working
    >>> round(partial_result_slack(parse_working("400 + 353.2")), 9)
    1.1
    """

    def movement(number: PrintedNumber, in_exponent: bool) -> float:
        exact = number.last_digit == 1 and (number.value <= 10 or number.digits.strip("0") == "1")
        is_coefficient = len(number.digits) == 1 and number.value >= 0.1
        return 0 if in_exponent or exact or is_coefficient else number.last_digit

    return spread(working, movement)


def is_sum(working: t.Expr) -> bool:
    """Whether the last thing that a working does is to add or subtract."""
    return isinstance(working, t.Binary) and working.operator in "+-"


def sum_margin(working: t.Expr, stated: PrintedNumber, scale: float = 1) -> float:
    """How far a sum may be from its result, whose unit is `scale` times the sum's.

    The 1 % that allows for π as 3.14 goes only to the terms that had to be worked out. A number
    may have been rounded, unless the result is printed to more places than it is.

    >>> from verifydesign.notation.workings import parse_working
    >>> round(sum_margin(parse_working("210 - 2·0,6 - 0,25"), PrintedNumber.of("209", "05")), 9)
    0.017
    """
    zeros = len(stated.digits) - len(stated.digits.rstrip("0"))
    # The zeros of 12 450 may be no digits.
    margin = 10.0**zeros - 1 if stated.value and stated.last_digit == 1 else 0.0
    digits, worked = [], []
    for term in _terms(working):
        size = abs(number_of(term) or 0) * scale
        bare = term.left if isinstance(term, t.Binary) and is_unit(term.right) else term
        if (number := as_printed(bare)) is None:
            worked.append(size)
        elif number.value:
            digits.append(number.last_digit * size / abs(number.value))
    # In `20 + 273 = 293,15` every term is shorter than the result, so some were rounded.
    coarsest = max(stated.last_digit, 0 if worked else min(digits, default=0)) * 1.001
    rounded = sum(digit / 2 for digit in digits if digit <= coarsest)
    return margin + rounded + DEFAULT_TOLERANCE * sum(worked)


def _terms(working: t.Expr) -> Iterator[t.Expr]:
    pending = [working]
    while pending:
        term = pending.pop()
        if isinstance(term, t.Binary) and is_sum(term):
            pending += [term.left, term.right]
        else:
            yield term


def is_round_figure(computed: float, stated: PrintedNumber, *, approximate: bool) -> bool:
    """1500 for 1460: the zeros at the end were not meant as digits.

    >>> [is_round_figure(x, PrintedNumber.of("1500"), approximate=False) for x in (1460, 1430)]
    [True, False]
    """
    if approximate and stated.digits == "100" and stated.last_digit > 1 and computed > 0:
        return abs(math.log10(computed) - math.log10(abs(stated.value))) < 0.5  # ≈ 10⁵
    zeros = len(stated.digits) - len(stated.digits.rstrip("0"))
    if not zeros or not stated.value or stated.last_digit != 1:
        return False
    step = 10**zeros * (1 if approximate else 0.5)
    return abs(computed - stated.value) <= min(step, abs(computed) * (0.1 if approximate else 0.05))


def may_be_standardised(name: str, unit: UnitSize | None, stated: PrintedNumber) -> bool:
    """Whether a result is of a kind that is taken from a series: a size in mm, or a ratio.

    >>> [may_be_standardised(name, None, PrintedNumber.of("35")) for name in ("d", "σ")]
    [True, False]
    """
    if stated.last_digit < 1 and stated.digits.endswith("0") and stated.value > _LARGEST_RATIO:
        return False  # nobody chooses 35.0
    if stated.last_digit > 1:
        return False
    if unit is None and _RATIO.fullmatch(name):
        return True
    is_length = unit is None or (unit.dimension == LENGTH and unit.factor == 1e-3)
    is_whole = stated.value.is_integer() or stated.value <= _LARGEST_RATIO
    return is_length and is_whole and not (_DERIVED if unit else _NO_SIZE).match(name)


def is_standard_component(computed: float, unit: UnitSize | None, stated: PrintedNumber) -> bool:
    """Whether a resistor, a capacitor or a coil is taken as the next value of the series E12.

    >>> [is_standard_component(430, size_of("Ω"), PrintedNumber.of(x)) for x in ("470", "560")]
    [True, False]
    """
    if not unit or unit.dimension not in _COMPONENTS or min(computed, stated.value) <= 0:
        return False
    is_in_series = stated.digits.strip("0").ljust(2, "0") in _E12
    return is_in_series and 1 - MOST_DOWN <= stated.value / computed <= 1 + MOST_UP


def is_adopted(result: float, adopted: PrintedNumber) -> bool:
    """`= 32.7 ≈ 40`: the result is already printed, and a rounder value is chosen after it.

    >>> is_adopted(32.7, PrintedNumber.of("40")), is_adopted(32.7, PrintedNumber.of("50"))
    (True, False)
    """
    is_round = len(adopted.digits.rstrip("0")) <= 2 or is_standard_size(result, adopted.value)
    return is_round and abs(adopted.value - result) <= _MOST_ADOPTED * abs(result)
