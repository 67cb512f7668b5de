"""Results that are printed in binary or hexadecimal, as the values of registers are."""

import re

from verifydesign.audit.chains.sides.parsed_side import ParsedSide
from verifydesign.formula import tree as t
from verifydesign.formula.evaluate import Calculator
from verifydesign.notation.lexing import marks

_SPELLINGS = {
    2: re.compile("(?:0b)?([01]{2,64})(?:b|_2)?", re.IGNORECASE),
    16: re.compile("0[x×]([0-9A-F]{1,16})|([0-9A-F]{1,16})(?:h|_16)", re.IGNORECASE),
}
_TO_LATIN = str.maketrans("АВСЕНх", "ABCEHx")


def in_other_base(left: ParsedSide, right: ParsedSide) -> bool:
    """Whether the sides are equal as they are in `200 + 50 = FAh` and `101 + 11 = 1000`."""
    if not left.is_numeric or left.units or not right.side.tokens:
        return False
    text = marks.unmarked("".join(token.text for token in right.side.tokens))
    text = text.replace(" ", "").translate(_TO_LATIN)
    end = left.first.ends[0]
    for base, spelling in _SPELLINGS.items():
        if found := spelling.fullmatch(text):
            digits = found[found.lastindex or 0]
            is_marked = digits != text
            # `4/2 = 10` is a slip, although 10 is two in binary.
            values = [end.value] if is_marked or len(digits.rstrip("0")) > 1 else []
            values += [_in_binary(end.tree)] if base == 2 else []
            if (is_marked or len(digits) > 3) and int(digits, base) in values:
                return True
    return False


def _in_binary(working: t.Expr) -> float:
    """Its value if all of its numbers are binary, or else -1."""
    numbers = [node.text for node in t.walk(working) if isinstance(node, t.Number)]
    if not all(re.fullmatch("[01]{1,64}", text) for text in numbers):
        return -1
    value = Calculator().number(
        t.rewrite(
            working,
            lambda node: t.Number(float(int(node.text, 2))) if isinstance(node, t.Number) else node,
        )
    )
    return -1 if value is None else value
