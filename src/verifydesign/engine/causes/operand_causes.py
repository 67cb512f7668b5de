"""Likely causes that lie in one operand: its unit, its digits, or another number in its place."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from verifydesign.engine.causes.arithmetic import transpositions
from verifydesign.engine.causes.evidence import GREATEST_CHANCE, Cause, Evidence
from verifydesign.engine.causes.slipped_step import SlippedStep
from verifydesign.engine.compare.workings import literals, same_digits
from verifydesign.formula import tree as t
from verifydesign.language.phrase import Lang
from verifydesign.language.results import causes as say
from verifydesign.quantities.amount import Amount
from verifydesign.quantities.units import Unit
from verifydesign.quantities.usual_units import newton_millimetre_size, usual_units

_MOST_TRIALS = 3000


@dataclass(frozen=True, slots=True)
class _UnitName:
    unit: Unit

    def render(self, lang: Lang = "en") -> str:
        return self.unit.label(lang)


def wrong_unit(step: SlippedStep, evidence: Evidence) -> Cause | None:
    """An operand's number was put in as it is written, where another unit was needed."""
    guesses = []
    for name, value in step.numbers.items():
        written, label = step.node(name).written_unit, step.label(name)
        systems = [newton_millimetre_size(written.dimension), 1.0]
        for needed in usual_units(written.dimension):
            ratio = needed.factor / written.factor
            result = None if math.isclose(ratio, 1) else step.result({name: value * ratio})
            if result is not None:
                wording = say.OPERAND_UNIT(
                    name=label, written=_UnitName(written), needed=_UnitName(needed)
                )
                if (written.text, needed.text) == ("rad/s", "rpm") and step.unit.label() == "Hz":
                    wording = say.SIXTY_FOR_TURN(name=label)
                in_system = [math.isclose(needed.factor, size) for size in systems] + [True]
                guesses.append((in_system.index(True), result, Cause("unit", wording)))
    guesses.sort(key=lambda guess: guess[0])
    for rank, result, cause in guesses:
        if rank < 2 and same_digits(result, evidence.right, 3) and evidence.fits_loosely(result):
            return cause
    # Any length could have been meant in µm; a result under the wrong label is likelier.
    relabelled = same_digits(evidence.printed.value, evidence.right, 3)
    return (wrong_result_unit(step, evidence) if relabelled else None) or evidence.best(
        (result, cause) for _, result, cause in guesses
    )


def wrong_result_unit(step: SlippedStep, evidence: Evidence) -> Cause | None:
    right = step.unit.to_si(evidence.right)
    return evidence.best(
        (
            actual.from_si(right),
            Cause("unit", say.RESULT_UNIT(actual=_UnitName(actual), printed=_UnitName(step.unit))),
        )
        for actual in usual_units(step.unit.dimension)
    )


def read_off_working(step: SlippedStep, evidence: Evidence, working: t.Expr) -> Cause | None:
    """The working lacks some operands and holds other numbers, which give the printed result."""
    printed = literals(working)
    written = {n: step.node(n).written_unit.from_si(v) for n, v in step.numbers.items()}
    constants = [node.value for node in t.walk(step.tree) if isinstance(node, t.Number)]
    absent = [n for n, v in written.items() if not any(same_digits(x, v, 3) for x in printed)]
    known = [*written.values(), *constants, math.pi]
    foreign = [x for x in printed if x != 10 and not any(same_digits(x, v, 3) for v in known)]
    trials = itertools.chain(
        (
            dict(zip(names, numbers, strict=True))
            for count in range(1, min(len(absent), len(foreign), 3) + 1)
            for names in itertools.combinations(absent, count)
            for numbers in itertools.permutations(foreign, count)
        ),
        ({name: number} for name in absent for number in printed),
    )
    best: tuple[tuple[int, float], dict[str, float]] | None = None
    for trial in itertools.islice(trials, _MOST_TRIALS):
        changes = {name: _scaled_like(number, name, step) for name, number in trial.items()}
        result = step.result(changes)
        if result is not None and evidence.fits(result):
            # Several pairings may fit: take the fewest changes, and the nearest numbers.
            moves = sum(abs(math.log(abs(v / step.numbers[n]))) for n, v in changes.items())
            if best is None or (len(changes), moves) < best[0]:
                best = (len(changes), moves), changes
    if best is None:
        return None
    uses = [say.SUBSTITUTION(**_swap(step, name, value)) for name, value in best[1].items()]
    return Cause("operand", say.WORKING_USES(substitutions=uses))


def _scaled_like(number: float, name: str, step: SlippedStep) -> float:
    """A working's number as the operand's SI value, allowing for mm in place of m."""
    unit = step.node(name).written_unit
    declared = unit.from_si(step.numbers[name])
    if not number:
        return step.numbers[name]
    thousands = round((math.log10(abs(declared)) - math.log10(abs(number))) / 3)
    scale = 1000.0**thousands if unit.dimension.powers else 1.0
    return unit.to_si(math.copysign(number, declared) * scale) or step.numbers[name]


def _swap(step: SlippedStep, name: str, used: float) -> dict[str, object]:
    unit = step.node(name).written_unit
    return {
        "name": step.label(name),
        "used": Amount.from_si(used, unit),
        "declared": Amount.from_si(step.numbers[name], unit),
    }


def transposed_operand(step: SlippedStep, evidence: Evidence) -> Cause | None:
    """Two digits of an operand were exchanged as it was put in."""

    def guesses() -> Iterator[tuple[float, Cause]]:
        for name in step.numbers:
            node = step.node(name)
            source = node.stated[0] if node.stated else node.given
            if source is None or (measure := source.measure) is None:
                continue
            for swapped in transpositions(measure.number):
                used = measure.unit.to_si(swapped.value)
                if (result := step.result({name: used})) is not None:
                    yield result, Cause("digit", say.TRANSPOSED_OPERAND(**_swap(step, name, used)))

    return evidence.best(guesses()) if len(evidence.printed.digits) > 2 else None


def other_quantity(
    step: SlippedStep, evidence: Evidence, others: Mapping[str, float]
) -> Cause | None:
    """Another quantity of the same dimension went in for an operand."""

    def guesses() -> Iterator[tuple[float, Cause]]:
        for name, other in itertools.product(step.numbers, others):
            if step.node(name).term.kind != step.node(other).term.kind or name == other:
                continue
            used = others[other]
            if used != step.numbers[name] and (result := step.result({name: used})) is not None:
                wording = say.OTHER_QUANTITY(other=step.label(other), **_swap(step, name, used))
                yield result, Cause("operand", wording)

    return evidence.best(itertools.islice(guesses(), _MOST_TRIALS))


def solved_operand(step: SlippedStep, evidence: Evidence) -> Cause | None:
    """Exactly one operand gives the printed number at a round value."""
    printed = evidence.printed
    window = printed.last_digit / 2 + 6e-4 * abs(printed.value)
    solutions = step.solutions(printed.value)
    for digits in (1, 2, 3):
        found, chance = [], 0.0
        for name, (solved, slope) in solutions.items():
            unit = step.node(name).written_unit
            number = unit.from_si(solved)
            grid = 10.0 ** (math.floor(math.log10(abs(number) or 1)) - digits + 1)
            chance += 2 * window / (slope * unit.factor * grid)
            used = unit.to_si(round(number / grid) * grid)
            result = step.result({name: used})
            if result is not None and abs(result - printed.value) <= window:
                found.append(Cause("operand", say.AS_IF(**_swap(step, name, used))))
        if chance > GREATEST_CHANCE or len(found) > 1:
            return None
        if found:
            return found[0]
    return None
