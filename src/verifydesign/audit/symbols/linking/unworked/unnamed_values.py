"""Operands that the text gives without their symbols: "a 100 VA transformer", and then `S/U`.

Such a value can confirm a result, but no accusation rests on it.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice, product

from verifydesign.audit.symbols.linking.from_values import FormulaTrials, Trial, values_of
from verifydesign.audit.symbols.matching.units import LIKELIEST_READINGS, dimension_of, si_readings
from verifydesign.audit.symbols.quantities import Assignment, DocumentQuantity
from verifydesign.audit.symbols.reading.values import PrintedValue, significant_digits
from verifydesign.base.errors import Place
from verifydesign.engine.compare.agreement import agrees, relative_gap

_PASSAGES, _MOST_VALUES, _MOST_TRIALS = 40, 24, 60
_CLOSELY = 0.001  # among so many values, some would come within 1 % by luck


def with_unnamed_values(trials: FormulaTrials, result: PrintedValue) -> Trial | None:
    """The trial that gives the result, where the words nearby supply what has no value in force."""
    unnamed = [name for name, current in trials.current.items() if not current]
    if not (unnamed and result.size and result.value) or len(trials.formula.symbols) < 2:
        return None
    lacking = {*trials.missing, *(name for name in unnamed if not _is_at_hand(trials, name))}
    groups = [[name] for name in unnamed if lacking <= {name}]
    if len(unnamed) == 2 and lacking <= set(unnamed) and significant_digits(result.number) > 2:
        groups.append(unnamed)
    mentioned = list(islice(_mentioned(trials, result), _MOST_VALUES)) if groups else []
    for names in groups:
        for operands in islice(_closing(trials, names, mentioned, result), _MOST_TRIALS):
            if trial := _giving(trials, operands, names, result):
                for name in names:  # later lines may go on with it
                    trials.scope.add(operands[name].quantity)
                    spot = trials.statement.spot
                    trials.scope.table.add(replace(operands[name], spot=spot, is_put_in=True))
                return trial
    return None


def _is_at_hand(trials: FormulaTrials, name: str) -> bool:
    """Whether this section has already given the symbol a value, or put one in for it."""
    value = trials.likeliest.get(name)
    return bool(
        value and trials.is_at_hand(value) and value.spot.order <= trials.statement.spot.order
    )


def _mentioned(trials: FormulaTrials, result: PrintedValue) -> Iterator[tuple[PrintedValue, int]]:
    """The values with a unit in the passages before the line, each once and the nearest first."""
    outline, spot = trials.scope.outline, trials.statement.spot
    seen = {(abs(result.value), result.size)}
    for each in trials.scope.prose.mentions(spot.passage - _PASSAGES, spot.passage):
        if outline.sections[outline.section_of[each.passage]].exercise != spot.exercise:
            return
        if each.value.size and (key := (each.value.value, each.value.size)) not in seen:
            seen.add(key)
            yield each.value, each.passage


def _closing(
    trials: FormulaTrials,
    names: list[str],
    mentioned: list[tuple[PrintedValue, int]],
    result: PrintedValue,
) -> Iterator[dict[str, Assignment]]:
    """The operands, for each choice of values with which the formula has the result's dimension."""
    known = trials.likeliest
    sizes = {name: value.unit_size for name, value in values_of(known).items()}
    for chosen in product(mentioned, repeat=len(names)):
        given = dict(zip(names, chosen, strict=True))
        units = sizes | {name: value.unit_size for name, (value, _) in given.items()}
        if dimension_of(trials.formula.tree, units) == result.unit_size.dimension:
            yield known | {name: _assigned(trials, name, *each) for name, each in given.items()}


def _assigned(trials: FormulaTrials, name: str, value: PrintedValue, at: int) -> Assignment:
    outline, symbol = trials.scope.outline, trials.meant[name]
    passage = outline.passages[at]
    place = Place(passage.file or outline.path, passage.line)
    spot = trials.statement.spot._replace(passage=at, section=outline.section_of[at], place=place)
    return Assignment(symbol, spot, value, DocumentQuantity(symbol, spot, value))


def _giving(
    trials: FormulaTrials,
    operands: Mapping[str, Assignment],
    names: list[str],
    result: PrintedValue,
) -> Trial | None:
    values = values_of(operands)
    numbers = {name: value.value for name, value in values.items()}
    for reading in islice(si_readings(trials.formula, values, result), LIKELIEST_READINGS):
        value = reading.value(numbers)
        if not value or not _is_close(result, value):
            continue
        # Any number would do for an operand that hardly matters.
        moved = (reading.value(numbers | {name: 1.1 * numbers[name]}) for name in names)
        if not any(each is not None and agrees(result.number, each) for each in moved):
            return Trial(reading, operands, value)
    return None


def _is_close(result: PrintedValue, value: float) -> bool:
    is_long = significant_digits(result.number) > 1
    gap = abs(value - result.value)
    return relative_gap(value, result.value) <= _CLOSELY or (
        is_long and gap <= 0.6 * result.number.last_digit
    )
