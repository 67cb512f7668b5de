"""The ways in which a formula is commonly miscopied or miskeyed."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

from verifydesign.engine.causes.evidence import Cause
from verifydesign.formula import tree as t
from verifydesign.language.phrase import Phrase, Wording
from verifydesign.language.results import causes as say

Label = Callable[[t.Expr], Wording]
Sizes = Callable[[t.Expr], Sequence[float]]
"""The SI sizes of the units in which a part may have been worked."""

_CONFUSED = {"sin": ("cos", "tan"), "cos": ("sin",), "tan": ("sin", "cot"), "ln": ("log10",)}
_OF_A_NAME = {
    say.LOST_FACTOR: say.LOST_FROM_PRODUCT,
    say.LOST_DIVISOR: say.LOST_FROM_DENOMINATOR,
    say.LOST_TERM: say.LOST_FROM_SUM,
}
_ROOT_POWERS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


def mutations(tree: t.Expr, label: Label, sizes: Sizes) -> Iterator[tuple[t.Expr, Cause]]:
    """Each tree that one mistake makes of this one.

    >>> from verifydesign.formula.parse import parse_formula
    >>> from verifydesign.formula.plain import plain_formula
    >>> found = mutations(parse_formula("a + b"), plain_formula, lambda part: [1.0])
    >>> [plain_formula(tree) for tree, cause in found]
    ['a - b', 'a', 'b']
    """
    if not (parts := t.children(tree)):
        return
    yield from _of_node(tree, label, sizes)
    if isinstance(tree, t.Root) or is_power_of_ten(tree):
        return
    for place, part in enumerate(parts):
        for changed, cause in mutations(part, label, sizes):
            yield t.with_children(tree, [*parts[:place], changed, *parts[place + 1 :]]), cause


def is_unit(node: t.Expr) -> bool:
    """Whether it only says what unit something is in, and so is never printed."""
    if isinstance(node, t.Number):
        return not node.text and bool(node.unit.terms) and node.value in (0, 1)
    return isinstance(node, t.Constant) and node.name in ("rev", "rad")


def is_power_of_ten(node: t.Expr) -> bool:
    """Whether it is `10^n`, which belongs to a number and is no step of the working."""
    match node:
        case t.Binary("^", t.Number(10)):
            return True
    return False


def _times(node: t.Expr, factor: float) -> t.Expr:
    return node if factor == 1 else t.Binary("*", node, t.Number(factor))


def _lost(phrase: Phrase, part: t.Expr) -> Phrase:
    """A name says what it is, so it is never "the factor load factor"."""
    return _OF_A_NAME[phrase] if t.names(part) else phrase


def _of_node(node: t.Expr, label: Label, sizes: Sizes) -> Iterator[tuple[t.Expr, Cause]]:
    match node:
        case t.Binary(_, _, right) if is_unit(right) or is_power_of_ten(node):
            return
        case t.Binary("*", left, right):
            for lost, kept in ((right, left), (left, right)):
                if isinstance(lost, t.Number) and lost.value == 0:
                    continue
                cause = Cause("factor", _lost(say.LOST_FACTOR, lost)(factor=label(lost)))
                yield from ((_times(kept, size), cause) for size in sizes(lost))
            cause = Cause("factor", say.DIVIDED(factor=label(right)))
            for size in sizes(right):
                yield _times(t.Binary("/", left, right), size**2), cause
        case t.Binary("/", left, right):
            for size in sizes(right):
                lost_divisor = Cause("factor", _lost(say.LOST_DIVISOR, right)(factor=label(right)))
                yield _times(left, 1 / size), lost_divisor
                multiplied = Cause("factor", say.MULTIPLIED(factor=label(right)))
                yield _times(t.Binary("*", left, right), size**-2), multiplied
        case t.Binary("+" | "-" as sign, left, right):
            flipped = t.Binary("+" if sign == "-" else "-", left, right)
            yield flipped, Cause("sign", say.SIGN_OF_TERM(term=label(right)))
            yield left, Cause("term", _lost(say.LOST_TERM, right)(term=label(right)))
            if sign == "+":
                yield right, Cause("term", _lost(say.LOST_TERM, left)(term=label(left)))
        case t.Binary("^", base, exponent):
            yield from _of_power(node, base, exponent, label, sizes)
        case t.Call("sqrt" | "cbrt" as root, (radicand,)):
            cause = Cause("exponent", say.LOST_ROOT(radicand=label(radicand)))
            for size in sizes(radicand):
                yield _times(radicand, size ** (_ROOT_POWERS[root] - 1)), cause
            if root == "cbrt":
                cause = Cause("exponent", say.OTHER_FUNCTION(used="√", needed="∛"))
                for size in sizes(radicand):
                    yield _times(t.Call("sqrt", (radicand,)), size ** (-1 / 6)), cause
        case t.Call(function, (argument,)) if function in _CONFUSED:
            if function != "ln":
                in_degrees = t.Call(function, (_times(argument, 180 / math.pi),))
                yield in_degrees, Cause("unit", say.DEGREES_AS_RADIANS(call=label(node)))
            for used in _CONFUSED[function]:
                cause = Cause("function", say.OTHER_FUNCTION(used=used, needed=function))
                yield t.Call(used, (argument,)), cause


def _of_power(
    node: t.Expr, base: t.Expr, exponent: t.Expr, label: Label, sizes: Sizes
) -> Iterator[tuple[t.Expr, Cause]]:
    others = [1.0]
    if isinstance(exponent, t.Number) and exponent.value in (2, 3, 4, 5):
        others += [other for other in (exponent.value - 1, exponent.value + 1) if other != 1]
    for other in others:
        if other == 1:
            cause = Cause("exponent", say.LOST_EXPONENT(power=label(node)))
        else:
            cause = Cause("exponent", say.OTHER_EXPONENT(power=label(node), exponent=other))
        for size in sizes(base):
            in_units = t.Binary("^", _times(base, 1 / size), t.Number(other))
            yield t.Binary("*", in_units, t.Binary("^", t.Number(size), exponent)), cause
