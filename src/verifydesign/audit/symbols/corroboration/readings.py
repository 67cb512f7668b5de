"""Whether an accused line was read as its author meant it."""

from __future__ import annotations

from itertools import pairwise

from verifydesign.audit.symbols.matching.units import dimension_of
from verifydesign.audit.symbols.quantities import DocumentQuantity, Fault
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.formula import tree as t
from verifydesign.notation.lexing.tokens import TokenKind

_MODERATE = 2.0  # a misread formula seldom comes so near to the printed result


def is_surely_read(quantity: DocumentQuantity, ratio: float, *, is_explained: bool) -> bool:
    """`ratio` is that of the printed number to the right one."""
    suspicion, statement = quantity.suspicion, quantity.statement
    assert suspicion
    if suspicion.fault not in (Fault.RESULT, Fault.SOLUTION) or not statement:
        return True  # a working that lies over its formula shows how that is read
    is_circular = any(each.symbol == quantity.symbol for each in quantity.sources)
    if (is_circular and not suspicion.cause) or _may_be_two(statement):
        return False
    if is_explained:
        return True
    if not statement.formulas and _stands_in_a_sentence(statement):
        return False
    return has_its_dimension(quantity) or 1 / _MODERATE <= ratio <= _MODERATE


def has_its_dimension(quantity: DocumentQuantity) -> bool:
    """Whether its operands' units give that of its result, as those of a misreading seldom do."""
    derivation, result = quantity.derivation, quantity.value
    if not (derivation and result) or isinstance(derivation.tree, t.Root):
        return False
    values = {name: each.quantity.value for name, each in derivation.operands.items()}
    sizes = {name: value.unit_size for name, value in values.items() if value}
    has_units = any(value and value.size for value in values.values())
    return has_units and dimension_of(derivation.tree, sizes) == result.unit_size.dimension


def _may_be_two(statement: Statement) -> bool:
    """In typed text, `k = 0.6 k/0.8 = 0.75` may be a value and then another formula."""
    return any(
        first.kind is TokenKind.NUMBER
        and second.kind is TokenKind.WORD
        and second.gap
        and not second.in_formula
        for side in statement.formulas
        for first, second in pairwise(side.tokens)
    )


def _stands_in_a_sentence(statement: Statement) -> bool:
    """After "with" or "from the catalogue", a value is no result of the formula above."""
    return any(map(str.isalpha, statement.chain.prelude))
