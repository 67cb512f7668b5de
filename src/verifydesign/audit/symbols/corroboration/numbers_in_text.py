"""A number of the text that makes an accused line right: it may be a value that was not read."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from verifydesign.audit.symbols.linking.scope import Scope
from verifydesign.audit.symbols.quantities import Assignment, DocumentQuantity
from verifydesign.audit.symbols.reading.formulas import PrintedFormula
from verifydesign.audit.symbols.reading.outline import Spot
from verifydesign.audit.symbols.reading.prose import Mention
from verifydesign.audit.symbols.reading.values import significant_digits
from verifydesign.engine.compare.agreement import agrees
from verifydesign.quantities.numbers import PrintedNumber

_SEARCHED, _AROUND = 120, 3  # passages
_CLOSELY = 0.004  # among so many numbers, some would come within 1 % by luck


def is_printed_before(scope: Scope, number: PrintedNumber, spot: Spot) -> bool:
    """Whether an earlier line gives this number, which is too long for that to be chance."""
    if significant_digits(number) < 3:
        return False
    digits = "[., ]?".join(number.digits.rstrip("0"))
    result = re.compile(rf"[=≈]\s*-?[0.,]*{digits}0*(?![0-9]|[.,][0-9]|\s*[-+·*/×∙⋅])")
    passages = range(max(spot.passage - _SEARCHED, 0), spot.passage)
    return any(result.search(scope.outline.text(at)) for at in passages)


def is_printed_since(scope: Scope, number: PrintedNumber, value: Assignment, spot: Spot) -> bool:
    """Whether the number stands by itself between the symbol's value and the line."""
    return any(
        math.isclose(abs(number.value), each.value.value * scale)
        for each in _numbers_since(scope, value, spot)
        if each.passage != spot.passage or not each.is_assigned
        for scale in ((1, 1e3, 1e-3) if significant_digits(number) > 1 else (1,))
    )


def mended_by_a_number(scope: Scope, accused: DocumentQuantity) -> Iterator[str]:
    """The operands in whose place a number that stands since their value gives the result."""
    derivation, result = accused.derivation, accused.value
    assert derivation and result
    formula = PrintedFormula(derivation.tree)
    numbers = derivation.numbers

    def gives(name: str, number: float) -> bool:
        value = formula.value(numbers | {name: number}, degrees=derivation.degrees)
        return bool(value and agrees(result.number, value * derivation.factor, _CLOSELY))

    for name, operand in derivation.operands.items():
        if not operand.source:
            continue
        found = {
            each.value.value * operand.scale
            for each in _numbers_since(scope, operand.source, accused.spot)
            if abs(each.value.value) != abs(result.value)
        }
        if any(gives(name, math.copysign(each, numbers.get(name, 1))) for each in found):
            yield operand.source.symbol


def _numbers_since(scope: Scope, value: Assignment, spot: Spot) -> Iterator[Mention]:
    first = max(min(value.spot.passage, spot.passage - _AROUND), spot.passage - _SEARCHED)
    return scope.prose.mentions(first, spot.passage + _AROUND)
