"""A statement's working, in the reading that its arithmetic was judged in."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from verifydesign.audit.chains.sides.parsed_side import Interpretation, ParsedSide
from verifydesign.audit.result import Link, Reason
from verifydesign.audit.symbols.reading.formulas import PrintedFormula, bare
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import may_be_thousands
from verifydesign.engine.compare.agreement import agrees
from verifydesign.formula import tree as t
from verifydesign.notation.parsing.choices import Liberty
from verifydesign.notation.parsing.literals import as_printed
from verifydesign.notation.unit_sizes import DEGREE
from verifydesign.quantities.numbers import PrintedNumber

_FACTORS = (1.0, 60.0, 3600.0, math.tau, math.tau / 60, math.pi / 180, 9.81)


@dataclass(frozen=True)
class BareWorking:
    """The numbers of a working without their units."""

    side: ParsedSide
    tree: t.Expr
    value: float
    degrees: bool
    link: Link | None  # the verdict on its result
    factor: float  # takes its value to the result's unit

    @cached_property
    def numbers(self) -> list[PrintedNumber]:
        return [number for _, number in printed_numbers(self.tree)]

    @property
    def has_units(self) -> bool:
        return any(unit.size is not DEGREE for unit in self.side.units)

    @property
    def is_certain(self) -> bool:
        """Whether it was read well enough to accuse it of anything."""
        is_skipped = self.link and self.link.reason not in (None, Reason.UNITS)
        return not (is_skipped or self.side.is_doubtful or may_be_thousands(self.side))


def printed_numbers(tree: t.Expr) -> Iterator[tuple[t.Expr, PrintedNumber]]:
    """The numbers of a tree with their nodes, but for exponents."""
    if type(tree) is not t.Unary and (number := as_printed(tree)):
        yield tree, number
        return
    is_power = isinstance(tree, t.Binary) and tree.operator == "^"
    for child in t.children(tree)[: 1 if is_power else None]:
        yield from printed_numbers(child)


def conversion_near(ratio: float, tolerance: float = 0.02) -> float | None:
    """The change of unit that a ratio is, if it is one.

    >>> conversion_near(998.0), conversion_near(0.0167), conversion_near(3.0)
    (1000.0, 0.016666666666666666, None)
    """
    if not 1e-30 < ratio < 1e30:
        return None
    for factor in (each**sign for each in _FACTORS for sign in (1, -1)):
        decades = round(math.log10(ratio / factor))
        if abs(ratio / factor / 10.0**decades - 1) <= tolerance and (
            factor == 1 or not decades % 3
        ):
            return float(factor * 10.0**decades)
    return None


def bare_working(statement: Statement) -> BareWorking | None:
    """`None` if it is a range, or has no value without its units."""
    side, result = statement.working, statement.result
    if side is None or len(side.first.ends) > 1:
        return None
    links = statement.part.links
    link = statement.slip or next((each for each in links if each.reason), None) if result else None
    link = link or next((each for each in links if result and each.stated == result.value), None)
    target = links[0].computed if result and links else None
    reading = side.first
    if target is not None and not _gives(reading, target):
        fair = (each for each in side.interpretations if each.liberty <= Liberty.BRACKETS)
        reading = next((each for each in fair if _gives(each, target)), reading)
    tree = bare(reading.ends[0].tree)
    degrees = not reading.in_radians or any(unit.size is DEGREE for unit in side.units)
    is_plain = not side.units and tree == reading.ends[0].tree
    value = reading.ends[0].value if is_plain else PrintedFormula(tree).value({}, degrees=degrees)
    if value is None:
        return None
    factor = 1.0
    # `0,1 mA` is within its last digit of 0,0002, which is in amperes all the same.
    if result and value and not (agrees(result.number, value) and abs(result.value / value) < 10):
        is_slip = link and link.status == "slip" and link.stated == result.value and len(links) == 1
        ratio = (link.computed or 0 if link and is_slip else result.value) / value
        factor = conversion_near(ratio) or (
            ratio if side.units and not statement.slip else _thousands(ratio)
        )
    return BareWorking(side, tree, value, degrees, link, factor)


def _thousands(ratio: float) -> float:
    decades = round(math.log10(abs(ratio)) / 3) * 3 if ratio else 0
    return 10.0**decades if 0.3 < ratio / 10.0**decades < 3 else 1.0


def _gives(reading: Interpretation, target: float) -> bool:
    value = reading.ends[0].value
    return value == target or bool(value and conversion_near(target / value, 1e-6))
