"""The inequalities that a document states, tied to the quantities that they compare."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence

from verifydesign.audit.chains.verdicts.inequalities import admits_failure
from verifydesign.audit.result import Link, severity_of
from verifydesign.audit.symbols.linking.scope import Scope
from verifydesign.audit.symbols.quantities import Assignment, DocumentCondition, DocumentQuantity
from verifydesign.audit.symbols.reading import cues
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import agrees
from verifydesign.language.phrase import NO_WORDS
from verifydesign.language.results import audit as say_audit
from verifydesign.language.results import symbols as say

_SIGNS = {"<": "<", "≤": "<=", ">": ">", "≥": ">="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_JUST_BEFORE, _WORKED_OUT_WITHIN = 6, 16  # statements

_Side = DocumentQuantity | PrintedValue | None


def conditions_of(
    scope: Scope, statements: Sequence[Statement], own: Mapping[Statement, Assignment]
) -> tuple[list[DocumentCondition], list[Statement]]:
    """The conditions, each once, and the statements that begin one which could not be tied."""
    found: dict[tuple[int, float, str], DocumentCondition] = {}
    untied = []
    for left, right in itertools.pairwise(statements):
        if left.part.sign not in _SIGNS or left.chain is not right.chain:
            continue
        conditions = [x for x in _readings(scope, left, right, own) if _is_asserted(scope, x, left)]
        for each in conditions[:1]:
            limit = _printed(each.limit)
            # The later printing has the numbers in it.
            found[id(each.value), limit.value if limit else 0, each.sign[0]] = each
        if not conditions and not right.bound:
            untied.append(left)
    return list(found.values()), untied


def _readings(
    scope: Scope, left: Statement, right: Statement, own: Mapping[Statement, Assignment]
) -> Iterator[DocumentCondition]:
    sign, spot = _SIGNS[left.part.sign], left.spot
    text = f"{_in_short(left)} {left.part.sign} {_in_short(right)}"
    if right.bound and right in own:  # `d ≥ … = 38 mm`, and then `d = 40 mm`
        for chosen in scope.table.around(right.symbol, right.spot)[1][:1]:
            if (
                chosen.spot.order - spot.order <= _JUST_BEFORE
                and chosen.value
                and (least := own[right].value)
            ):
                named = f"{scope.spelt(right.symbol)} = {chosen.value.render()}"
                adopted = f"{named} {left.part.sign} {least.render()}"
                yield DocumentCondition(
                    chosen.quantity, sign, own[right].quantity, chosen.spot, adopted
                )
        if not (current := scope.current(right.symbol, spot)) or current.spot.order > spot.order:
            return
        if spot.order - current.spot.order <= _JUST_BEFORE:
            yield DocumentCondition(current.quantity, sign, own[right].quantity, spot, text)
        return
    if not (left.results or right.results) and cues.supposes(left.chain.prelude):
        return
    value, limit = _side(scope, left, own), _side(scope, right, own)
    if isinstance(value, DocumentQuantity) and limit:
        yield DocumentCondition(value, sign, limit, spot, text)
    elif isinstance(limit, DocumentQuantity) and value:
        yield DocumentCondition(limit, _MIRRORED[sign], value, spot, text)


def _in_short(statement: Statement) -> str:
    """Its symbol and its result, without the working between."""
    sides = statement.part.sides
    is_named = statement.symbol and not statement.bound
    shown = [sides[0]] if is_named else []
    shown += [sides[-1]] if not is_named or statement.results else []
    return " = ".join(dict.fromkeys(side.text for side in shown))


def _side(scope: Scope, statement: Statement, own: Mapping[Statement, Assignment]) -> _Side:
    spot, result = statement.spot, statement.result
    if statement in own:
        return own[statement].quantity
    if result:
        for each in scope.table.printed_as(result.number, spot):
            is_near = spot.order - each.spot.order <= _JUST_BEFORE
            if is_near and each.value and each.value.value == result.value:
                return each.quantity
        return result
    if not statement.symbol:
        return None
    # A condition may be stated first, and its sides be worked out under it.
    before, after = scope.table.around(statement.symbol, spot)
    just_before = (
        before and spot.order - before[0].spot.order <= _JUST_BEFORE and not statement.formulas
    )
    for each in [] if just_before else after[:1]:
        if each.spot.order - spot.order <= _WORKED_OUT_WITHIN and each.spot.section == spot.section:
            return each.quantity
    current = None if statement.formulas else scope.current(statement.symbol, spot)
    return current.quantity if current else None


def _is_asserted(scope: Scope, condition: DocumentCondition, left: Statement) -> bool:
    """One that fails on the printed numbers is a case that does not arise, unless it is a slip."""
    limit = _printed(condition.limit)
    holds = _holds(condition.value.value, condition.sign, limit)
    if holds is None or condition.value is condition.limit:
        return False
    if not holds and left.part.inequality is None and _is_broken_claim(scope, condition, left):
        left.part.inequality = _slip(scope, condition)
    return holds or bool(left.part.inequality and left.part.inequality.status == "slip")


def _printed(side: DocumentQuantity | PrintedValue) -> PrintedValue | None:
    return side.value if isinstance(side, DocumentQuantity) else side


def _in_one_unit(value: PrintedValue, limit: PrintedValue) -> float:
    """The limit in the value's unit."""
    return limit.value * (limit.size.factor / value.size.factor if value.size and limit.size else 1)


def _holds(value: PrintedValue | None, sign: str, limit: PrintedValue | None) -> bool | None:
    """`None` if the two cannot be compared."""
    if not value or not limit or value.high is not None or limit.high is not None:
        return None
    if value.size and limit.size and value.size.dimension != limit.size.dimension:
        return None
    bound = _in_one_unit(value, limit)
    return value.value <= bound if sign[0] == "<" else value.value >= bound


def _is_broken_claim(scope: Scope, condition: DocumentCondition, left: Statement) -> bool:
    """Whether the document requires the condition, and neither admits nor mends its failure."""
    quantity, limit, spot = condition.value, condition.limit, condition.spot
    value, bound = quantity.value, _printed(limit)
    assert value and bound
    if value.doubtful or bound.doubtful or bool(value.size) != bool(bound.size):
        return False
    if agrees(value.number, _in_one_unit(value, bound)) or cues.supposes(left.chain.prelude):
        return False
    last = max(spot.passage, quantity.spot.passage)
    words = " ".join(scope.outline.text(at)[:600] for at in range(last, last + 3))
    symbols = [quantity.symbol, limit.symbol if isinstance(limit, DocumentQuantity) else ""]
    is_claim = any(cues.is_allowable(scope.spelt(each)) for each in symbols) or cues.affirms(words)
    if not is_claim or admits_failure(words) or cues.allows_excess(words):
        return False
    # Another value of either symbol may be the one that is meant, or a second attempt.
    values, bounds = (
        [
            x.value
            for x in itertools.chain(*scope.table.around(each, spot))
            if x.spot.section == spot.section
        ]
        for each in symbols
    )
    is_mended = any(_holds(each, condition.sign, bound) is not False for each in values)
    return not (is_mended or any(_holds(value, condition.sign, x) is not False for x in bounds))


def _slip(scope: Scope, condition: DocumentCondition) -> Link:
    value, limit = condition.value.value, _printed(condition.limit)
    assert value and limit
    left, right = (
        say.OPERAND(symbol=scope.spelt(side.symbol), value=side.value)
        if isinstance(side, DocumentQuantity) and side.symbol
        else _printed(side)
        for side in (condition.value, condition.limit)
    )
    sign = next(printed for printed, own in _SIGNS.items() if own == condition.sign)
    message = say_audit.FALSE_INEQUALITY(left=left, sign=sign, right=right)
    bound = _in_one_unit(value, limit)
    severity = severity_of(value.value, bound)
    return Link(
        "slip", message, value.value, bound, value.unit, severity, Cause("inequality", NO_WORDS)
    )
