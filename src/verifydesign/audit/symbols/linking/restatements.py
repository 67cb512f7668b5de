"""A result that a table, a condition or the conclusions repeat as another number."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from verifydesign.audit.chains.sides.scales import is_power_of
from verifydesign.audit.symbols.linking.scope import Scope, is_rounded_off
from verifydesign.audit.symbols.quantities import Assignment, Fault, Suspicion
from verifydesign.audit.symbols.reading import cues
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.tables import TableValue
from verifydesign.audit.symbols.reading.values import significant_digits
from verifydesign.audit.symbols.symbol_table import is_respelt, is_variant
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import agrees
from verifydesign.language.results import causes

_JUST_BEFORE = 8  # statements
_LIST = 3  # values that are repeated rightly round it make a list of results


class PlainValue(NamedTuple):
    """A value that is stated without being worked out."""

    assignment: Assignment
    origin: Statement | TableValue


def suspect_restatements(scope: Scope, values: Sequence[PlainValue]) -> None:
    """Tie each value that should only repeat an earlier one, and does not, to that one."""
    repeats = [each.assignment.spot.passage for each in values if _is_repeat(each.assignment)]
    for assignment, origin in values:
        quantity, value = assignment.quantity, assignment.value
        # One that is used afterwards is a new value, however it was announced.
        if _is_repeat(assignment) or quantity.used_by or quantity.derivation or quantity.copy_of:
            continue
        if not value or value.doubtful or value.high is not None:
            continue
        if not (earlier := _earlier(scope, assignment)):
            continue
        passage = assignment.spot.passage
        in_list = bisect_right(repeats, passage) - bisect_left(repeats, passage) >= _LIST
        other = _mistaken_for(scope, assignment, earlier)
        if other or _should_repeat(scope, assignment, origin, earlier, in_list=in_list):
            cause = (
                Cause("operand", causes.VALUE_OF(other=scope.spelt(other.symbol)))
                if other
                else None
            )
            statement = origin if isinstance(origin, Statement) else None
            quantity.copy_of = earlier.quantity
            quantity.suspicion = Suspicion(Fault.RESTATED, statement, cause, against=earlier)


def _is_repeat(assignment: Assignment) -> bool:
    return assignment.quantity.spot.order < assignment.spot.order


def _earlier(scope: Scope, assignment: Assignment) -> Assignment | None:
    """The symbol's last value, if no value of it at all fits this one."""
    symbol, value, spot = assignment.symbol, assignment.value, assignment.spot
    assert value
    before, after = scope.table.around(symbol, spot)
    namesakes = list(scope.table.namesakes(symbol, spot))
    respelt = [x for x in namesakes if is_respelt(x.symbol, symbol) and x.spot.order < spot.order]
    firm = [
        x for x in before if x.quantity is before[0].quantity and x.value and not x.value.doubtful
    ]
    earlier = max(
        [*(firm or before)[:1], *respelt[:1]], key=lambda each: each.spot.order, default=None
    )
    if not earlier or not earlier.value or earlier.is_bound or earlier.spot.passage == spot.passage:
        return None
    old = earlier.value
    if (
        old.doubtful
        or old.high is not None
        or not old.value
        or old.unit_size.dimension != value.unit_size.dimension
    ):
        return None
    others = [
        *before,
        *scope.table.put_in(symbol, spot),
        *(x for x in after if x.quantity.is_result),
    ]
    others += [x for x in namesakes if is_variant(x.symbol, symbol)]
    in_same_unit = old.size is not None and old.size == value.size
    for each in others:
        scale = each.conversion_to(value.number)
        if scale == 1 or (scale and not (each is earlier and in_same_unit)):
            return None
    ratio = abs(value.value * value.unit_size.factor / (old.value * old.unit_size.factor))
    slip = earlier.quantity.statement and earlier.quantity.statement.slip
    if slip and slip.computed and agrees(value.number, slip.computed):
        return None
    if (
        earlier.quantity.is_result
        and not earlier.is_adopted
        and is_rounded_off(value.number, old.number)
    ):
        return None
    return earlier if 0.1 < ratio < 10 or is_power_of(10, ratio, 0.01) else None


def _mistaken_for(scope: Scope, assignment: Assignment, earlier: Assignment) -> Assignment | None:
    """The other result of the same kind, worked out since, that the value is."""
    value, spot = assignment.value, assignment.spot
    assert value
    if (
        not earlier.quantity.is_result
        or assignment.is_adopted
        or significant_digits(value.number) < 3
    ):
        return None
    if earlier.spot.section != spot.section or not value.size or "_" not in assignment.symbol:
        return None
    for other in scope.table.printed_as(value.number, spot):
        is_since = other.spot.order > earlier.spot.order and other.quantity.is_result
        if is_since and other.symbol[:1] == assignment.symbol[:1] and other.value == value:
            return other
    return None


def _should_repeat(
    scope: Scope,
    assignment: Assignment,
    origin: Statement | TableValue,
    earlier: Assignment,
    *,
    in_list: bool,
) -> bool:
    outline, spot = scope.outline, assignment.spot
    is_result = earlier.quantity.is_result
    in_conclusions = cues.sums_up(outline.sections[spot.section].title)
    in_force = scope.table.is_in_force(earlier, spot)
    if isinstance(origin, TableValue):
        caption = outline.caption(origin.first_passage)
        if cues.repeats_method(caption):
            return False
        is_summary = in_conclusions or cues.sums_up(caption)
        is_wanted = (is_result and in_force) or (is_summary and (is_result or earlier.is_adopted))
        return not origin.siblings and is_wanted and not cues.adopts(caption + origin.title)
    if len(origin.symbols) > 1:
        return False
    words = outline.text(spot.passage).partition("=")[0][-300:] + " " + origin.chain.prelude
    if in_list and cues.sums_up(words) and not (is_result and cues.adopts(words)):
        return in_force or earlier.spot.section == spot.section
    if not is_result or assignment.is_adopted:
        return False
    if origin.part.sign:
        return (
            spot.order - earlier.spot.order <= _JUST_BEFORE and earlier.spot.section == spot.section
        )
    if cues.requires(origin.chain.prelude[-60:]) or cues.repeats_method(words):
        return False
    return (in_conclusions and earlier.spot.section != spot.section) or (
        in_force and cues.concludes(words)
    )
