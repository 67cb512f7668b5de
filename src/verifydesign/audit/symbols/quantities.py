"""What the symbols of a document stand for, before it is made a model."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from verifydesign.audit.symbols.reading.outline import Spot
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue, conversion_to
from verifydesign.engine.causes.evidence import Cause
from verifydesign.formula import tree as t
from verifydesign.language.phrase import Wording
from verifydesign.quantities.numbers import PrintedNumber


class Fault(Enum):
    """What may be wrong at a quantity."""

    OPERAND = auto()  # another number was put in for it
    RESULT = auto()  # its formula gives another result
    UNIT = auto()
    WORKING = auto()  # its working is not its formula
    SOLUTION = auto()
    RESTATED = auto()


@dataclass(frozen=True, slots=True)
class Suspicion:
    """A discrepancy that no fair reading removes. It is reported if the engine confirms it."""

    fault: Fault
    statement: Statement | None  # `None` in a table
    cause: Cause | None = None
    is_misprint: bool = False  # the result may well be right, and only its line be misprinted
    formula: str = ""  # or the equation, as printed
    against: Assignment | None = None  # the value that it should repeat
    used: PrintedNumber | None = None  # the number that was put in, as printed
    taken_from: Assignment | None = None  # the other symbol whose value that number is


class Operand(NamedTuple):
    """A quantity in a formula, whose printed number goes in multiplied by `scale`."""

    quantity: DocumentQuantity
    scale: float = 1.0
    source: Assignment | None = None  # where the document last gave it


@dataclass(frozen=True, slots=True)
class Derivation:
    """How a quantity follows from others: `tree` on its operands' numbers, times `factor`."""

    tree: t.Expr
    operands: dict[str, Operand]
    factor: float = 1.0
    degrees: bool = True  # its functions take and give degrees

    @property
    def numbers(self) -> dict[str, float]:
        """What goes into `tree` for each operand that has a value."""
        return {
            name: each.quantity.value.value * each.scale
            for name, each in self.operands.items()
            if each.quantity.value
        }


@dataclass(eq=False, slots=True)
class DocumentQuantity:
    """One value of a symbol. A symbol that is used again stands for another quantity."""

    symbol: str
    spot: Spot
    value: PrintedValue | None
    statement: Statement | None = None
    derivation: Derivation | None = None
    copy_of: DocumentQuantity | None = None  # it should only repeat that one
    suspicion: Suspicion | None = None
    misprints: list[Suspicion] = field(default_factory=list)  # in the working of a right result
    unresolved: Wording | None = None  # why a result has no derivation
    title: str = ""
    last_used: Spot | None = None
    used_by: set[object] = field(default_factory=set)  # the formulas and results that took it
    rounding: float = 0.0  # the share by which the author's rounding moved it, beyond the usual

    @property
    def is_result(self) -> bool:
        """Whether the document works it out."""
        return bool(self.derivation or (self.statement and self.statement.computes))

    @property
    def sources(self) -> list[DocumentQuantity]:
        if self.copy_of:
            return [self.copy_of]
        return (
            [each.quantity for each in self.derivation.operands.values()] if self.derivation else []
        )


@dataclass(eq=False, slots=True)
class Assignment:
    """A symbol is given a value. One that is only repeated shares its quantity with the first."""

    symbol: str
    spot: Spot
    value: PrintedValue | None  # `None` if it could not be read
    quantity: DocumentQuantity
    is_adopted: bool = False
    is_bound: bool = False  # a least or a greatest value
    is_put_in: bool = False  # known only from a working
    is_in_series: bool = False  # a table gives the symbol many values, and this is one

    def conversion_to(self, number: PrintedNumber) -> float | None:
        """The change of unit, or 1, by which `number` is this value; `None` if it is another."""
        return (
            conversion_to(number, self.value, rounded=self.quantity.is_result)
            if self.value
            else None
        )


@dataclass(frozen=True, slots=True)
class DocumentCondition:
    """An inequality that the document states. A limit may be a bare number."""

    value: DocumentQuantity
    sign: str  # as the formula language has it
    limit: DocumentQuantity | PrintedValue
    spot: Spot
    text: str
