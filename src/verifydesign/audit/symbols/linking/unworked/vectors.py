"""Results that are right if their operands are vectors or alternating quantities.

The arrow or the line that says so is often left out, or is not part of the text.
"""

import math

from verifydesign.audit.symbols.linking.from_values import Trial
from verifydesign.audit.symbols.matching.parts import terms_of
from verifydesign.audit.symbols.reading.values import PrintedValue
from verifydesign.engine.compare.agreement import agrees
from verifydesign.formula import tree as t
from verifydesign.quantities.dimension import ACCELERATION, VELOCITY

_AMPLITUDES = (math.sqrt(2), math.sqrt(3), 1 / math.sqrt(2), 1 / math.sqrt(3))


def may_be_vectorial(trial: Trial, result: PrintedValue) -> bool:
    """Whether the result may be a sum of vectors, or a peak or line value of a current."""
    is_electrical = result.unit_size.dimension.power_of("A")
    if is_electrical and any(agrees(result.number, trial.value * x) for x in _AMPLITUDES):
        return True
    reading = trial.reading
    terms = [each.tree for each in terms_of(reading.formula.tree)]
    names = [each.id for each in terms if isinstance(each, t.Name)]
    if len(names) < max(len(terms), 2):
        return False
    lengths = [
        abs(trial.values[name].value * reading.scales.get(name, 1.0) * reading.factor)
        for name in names
    ]
    # A plan of velocities adds them at any angle.
    is_plan = result.unit_size.dimension in (VELOCITY, ACCELERATION) or "¯" in "".join(names)
    may_close = 2 * max(lengths) - sum(lengths) <= abs(result.value) <= sum(lengths)
    return (is_plan and may_close) or agrees(result.number, math.hypot(*lengths))
