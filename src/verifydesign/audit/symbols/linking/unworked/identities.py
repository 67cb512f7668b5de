"""Lines whose result keeps a symbol, as in `σ = 20000·0,03/t = 600/t`, and lines that have none."""

from __future__ import annotations

from verifydesign.audit.result import Link
from verifydesign.audit.symbols.linking.scope import Scope
from verifydesign.audit.symbols.reading.formulas import PrintedFormula
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.engine.compare.agreement import relative_gap
from verifydesign.language.results import symbols as say
from verifydesign.model.calculation import DEFAULT_TOLERANCE
from verifydesign.notation.lexing.tokens import TokenKind

_SAMPLES = (0.37, 2.9, 41.0)


def settle_identity(scope: Scope, statement: Statement) -> None:
    """Call a skipped line sound if its last two sides are equal for any value of their symbols."""
    links, sides = statement.part.links, statement.part.sides
    if len(sides) < 3 or not links or any(link.status != "skipped" for link in links):
        return
    lefts, rights = (scope.reader.readings(side)[:3] for side in sides[-2:])
    if any(_are_identical(left, right) for left in lefts for right in rights):
        statement.settle(Link("sound", say.AGREES_FOR_ANY_VALUE))


def _are_identical(left: PrintedFormula, right: PrintedFormula) -> bool:
    if not left.symbols or set(left.symbols) != set(right.symbols):
        return False
    for sample in _SAMPLES:
        numbers = {name: sample * (1 + 0.31 * at) for at, name in enumerate(left.symbols)}
        first, second = left.value(numbers), right.value(numbers)
        if not first or not second or relative_gap(first, second) > DEFAULT_TOLERANCE:
            return False
    return True


def is_law(statement: Statement) -> bool:
    """Whether it is an equation in symbols, as `ΣF = N - mg = 0` is, which works nothing out."""
    result = statement.result
    if statement.working or not result or result.value or result.unit:
        return False
    tokens = (token for side in statement.formulas for token in side.tokens)
    return all(len(token.text) == 1 for token in tokens if token.kind is TokenKind.NUMBER)
