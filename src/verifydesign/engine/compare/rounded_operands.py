"""The one rule for rounded operands: how far they let a working's result move."""

from collections.abc import Callable

from verifydesign.formula import tree as t
from verifydesign.formula.evaluate import Calculator
from verifydesign.notation.parsing.literals import printed_number
from verifydesign.quantities.numbers import PrintedNumber

_OF_LARGEST_TERM = 0.01


def rounding_slack(
    working: t.Expr, stated: float, is_carried: Callable[[PrintedNumber], bool]
) -> float:
    """How far a working moves if its rounded operands each move by half their last digit.

    A long decimal is taken as rounded. A short number such as 2 or 0.5 is a coefficient, unless
    it `is_carried` from an earlier result. A sum that is `stated` as zero gets 1 % of its largest
    term as well.

    >>> from verifydesign.notation.workings import parse_working
    >>> round(rounding_slack(parse_working("25,13 - 25,01"), 0.125, lambda _: False), 9)
    0.01
    >>> rounding_slack(parse_working("2,5 - 2,4"), 0.125, lambda _: False)
    0.0
    """

    def movement(number: PrintedNumber, in_exponent: bool) -> float:
        is_decimal = number.last_digit < 1
        if in_exponent:  # 0,333 there is a formula's own constant
            rounded = is_decimal and is_carried(number)
        else:
            rounded = is_long_decimal(number) or is_carried(number)
        return number.last_digit / 2 if rounded else 0

    of_zero_sum = _OF_LARGEST_TERM * _largest_term(working) if stated == 0 else 0
    return spread(working, movement) + of_zero_sum


def is_long_decimal(number: PrintedNumber) -> bool:
    """Whether it was probably rounded, as 25.13 was and the coefficient 2.5 was not."""
    is_long = len(number.digits) >= 3 or (len(number.digits) == 2 and abs(number.value) < 0.1)
    return number.last_digit < 1 and is_long


def spread(working: t.Expr, movement: Callable[[PrintedNumber, bool], float]) -> float:
    """The sum of what a working moves by as each of its numbers moves in turn.

    `movement` gives a number's step from the number and whether it stands in an exponent.
    """
    calculator = Calculator()
    value = calculator.number(working) or 0.0
    nodes = list(t.walk(working))
    exponents = {
        id(part)
        for node in nodes
        if isinstance(node, t.Binary) and node.operator == "^"
        for part in t.walk(node.right)
    }
    total = 0.0
    for node in nodes:
        if isinstance(node, t.Number) and node.text not in ("", "e"):
            step = movement(printed_number(node.text), id(node) in exponents)
            moved = calculator.number(_moved(working, node, step)) if step else None
            total += 0 if moved is None else abs(moved - value)
    return total


def _moved(working: t.Expr, number: t.Number, step: float) -> t.Expr:
    moved = t.Number(number.value + step, number.text, number.unit)
    return t.rewrite(working, lambda node: moved if node is number else node)


def _largest_term(working: t.Expr) -> float:
    """A check sum of large rounded terms comes to zero only roughly."""
    terms, pending = [], [working]
    while pending:
        node = pending.pop()
        if isinstance(node, t.Binary) and node.operator in "+-":
            pending += [node.left, node.right]
        else:
            terms.append(node)
    return max(abs(Calculator().number(term) or 0) for term in terms) if len(terms) > 1 else 0
