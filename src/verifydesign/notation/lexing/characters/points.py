"""A point that multiplies, as in `2.T/(d.l)`, against one that ends a sentence or a word."""

import re

from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.equation_numbers import TIGHT_EQUATION_NUMBER

_LETTER = "[A-Za-zα-ωΑ-Ω]"
_SYMBOL_ENDS = f"(?<![^\\W\\d_]){_LETTER}"
_FACTOR_STARTS = f"[({marks.FRACTION}{marks.ROOT}π]|{marks.UPRIGHT}?(?:sin|cos|tan|c?tg)"
_SYMBOL = f"{_LETTER}(?![^\\W\\d_]|\\.(?:[ ,]|$))"  # not the second half of `i.e.`
_PRODUCT = re.compile(
    f"(?<=[0-9){marks.CLOSE}π′])\\.(?!{TIGHT_EQUATION_NUMBER})(?={_FACTOR_STARTS}|{_SYMBOL})"
    "|(?<=[0-9] )\\.(?=10\\^)"
    f"|(?<=[){marks.CLOSE}π])\\.(?=[0-9])"
    f"|(?<={_SYMBOL_ENDS})(?<![0-9] .)\\.(?={_FACTOR_STARTS}|{_SYMBOL})"
)
POINT = "\u2024"  # stands for a point that is a product sign


def with_product_points(text: str) -> str:
    """The text with `POINT` for each point that stands tight between two factors.

    >>> with_product_points("2.T/(d.l), i.e. 2.5 N.m").replace(POINT, "*")
    '2*T/(d*l), i.e. 2.5 N.m'
    """
    return _PRODUCT.sub(POINT, text) if "." in text else text
