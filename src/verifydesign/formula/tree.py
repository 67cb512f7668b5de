"""The one expression tree that is dimension-checked, evaluated and typeset."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from verifydesign.quantities.dimension import ACCELERATION, ANGLE, DIMENSIONLESS, Dimension
from verifydesign.quantities.unit_table import STANDARD_GRAVITY
from verifydesign.quantities.units import ONE, Unit


@dataclass(frozen=True, slots=True)
class Number:
    """A literal, in `unit`; `text` is how it was written."""

    value: float
    text: str = ""
    unit: Unit = ONE
    has_bare_unit: bool = field(default=False, compare=False)
    """The unit is not in brackets, so its word could be meant as a name."""


@dataclass(frozen=True, slots=True)
class Text:
    value: str


@dataclass(frozen=True, slots=True)
class Name:
    id: str


@dataclass(frozen=True, slots=True)
class Constant:
    """One of `CONSTANTS`."""

    name: str


@dataclass(frozen=True, slots=True)
class Unary:
    """`-` or `not`."""

    operator: str
    operand: Expr


@dataclass(frozen=True, slots=True)
class Binary:
    """One of `+ - * / ^`, a comparison, `and` or `or`."""

    operator: str
    left: Expr
    right: Expr


@dataclass(frozen=True, slots=True)
class Conditional:
    condition: Expr
    then: Expr
    otherwise: Expr


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Field:
    """A field of a record, or that column of a list of records."""

    owner: Expr
    name: str


@dataclass(frozen=True, slots=True)
class Items:
    items: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Fields:
    """A record built from a spec's mapping. Formula text has no way to write one."""

    names: tuple[str, ...]
    values: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Root:
    """The value of `unknown` between `low` and `high` at which `residual` is zero."""

    residual: Expr
    unknown: str
    low: Expr
    high: Expr


Expr = (
    Number
    | Text
    | Name
    | Constant
    | Unary
    | Binary
    | Conditional
    | Call
    | Field
    | Items
    | Fields
    | Root
)

CONSTANTS: dict[str, tuple[float, Dimension]] = {
    "pi": (math.pi, DIMENSIONLESS),
    "g": (STANDARD_GRAVITY, ACCELERATION),
    "rev": (2 * math.pi, ANGLE),
    "rad": (1.0, ANGLE),
}
COMPARISONS = ("<=", ">=", "<", ">", "==", "!=")
PRECEDENCE = {"or": 2, "and": 3, **dict.fromkeys(COMPARISONS, 5), "+": 6, "-": 6, "*": 7, "/": 7}


def children(node: Expr) -> tuple[Expr, ...]:
    """The operands of a node, in the order in which `with_children` takes them."""
    # Nearly every node is one of these three, and `match` is slow to say so.
    if type(node) is Binary:
        return node.left, node.right
    if type(node) is Name or type(node) is Number:
        return ()
    match node:
        case Unary():
            return (node.operand,)
        case Conditional():
            return node.condition, node.then, node.otherwise
        case Call():
            return node.arguments
        case Field():
            return (node.owner,)
        case Items():
            return node.items
        case Fields():
            return node.values
        case Root():
            return node.residual, node.low, node.high
    return ()


def with_children(node: Expr, new: Sequence[Expr]) -> Expr:
    """The same node over other operands."""
    if type(node) is Binary:
        return Binary(node.operator, new[0], new[1])
    match node:
        case Unary():
            return Unary(node.operator, new[0])
        case Conditional():
            return Conditional(new[0], new[1], new[2])
        case Call():
            return Call(node.function, tuple(new))
        case Field():
            return Field(new[0], node.name)
        case Items():
            return Items(tuple(new))
        case Fields():
            return Fields(node.names, tuple(new))
        case Root():
            return Root(new[0], node.unknown, new[1], new[2])
    return node


def walk(node: Expr) -> Iterator[Expr]:
    """Every node, parents first and left to right."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        if type(current) is Binary:
            pending += current.right, current.left
        elif type(current) is not Name and type(current) is not Number:
            pending += reversed(children(current))


def rewrite(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Apply `change` to every node, children first."""
    if type(node) is Binary:
        node = Binary(node.operator, rewrite(node.left, change), rewrite(node.right, change))
    elif parts := children(node):
        node = with_children(node, [rewrite(part, change) for part in parts])
    return change(node)


def names(node: Expr) -> tuple[str, ...]:
    """The quantities that a formula reads, in order of first use."""
    found: dict[str, None] = {}
    unknowns = []
    for each in walk(node):
        if type(each) is Name:
            found[each.id] = None
        elif type(each) is Root:
            unknowns.append(each.unknown)
    for unknown in unknowns:
        found.pop(unknown, None)
    return tuple(found)
