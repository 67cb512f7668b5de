"""The signs and patterns by which printed lines are told apart."""

import re

from verifydesign.documents.pdf.page.fragments import Fragment
from verifydesign.notation.lexing import equation_numbers, marks

OPERATORS = "-−–+±·∙⋅×*∗/"
SIGNS = OPERATORS + "=≈∼≤≥<>"
RELATION = re.compile("[=≈∼≤≥<>≅≃⩽⩾]")
# LibreOffice prints this where a formula is broken at a sign, often in the sign's place.
MISSING_OPERAND = "¿"
SYMBOL = f"{marks.UPRIGHT}?[^\\W\\d_][\\w'′{marks.UPRIGHT}{marks.OPEN}{marks.CLOSE}]{{0,24}}"
# At the margin, `(3-12)` is no difference.
EQUATION_NUMBER = re.compile(
    equation_numbers.EQUATION_NUMBER
    + r"|\((?:Eqn?\.? ?|[A-Z]\.?)?[0-9]{1,3}(?:[.-][0-9]{1,3}){0,3}\)"
)
_LETTER = f"(?:{marks.UPRIGHT}[^\\W\\d_])"
DASHED_ITEM = re.compile(f"[-−–][ {marks.GAP}](?:{_LETTER}{{2,4}} )?{_LETTER}{{5}}")
DIVIDED_WORD = re.compile(r"[^\W\d_]{3}-$")


def bare(fragments: list[Fragment]) -> str:
    """Their text without the marks of its style; a space if nothing is left."""
    text = " ".join(fragment.text for fragment in fragments)
    return text.replace(marks.UPRIGHT, "").replace(MISSING_OPERAND, "").strip() or " "


def opens(text: str) -> bool:
    """Whether a line begins with a symbol and its equals sign."""
    return bool(re.match(r"[^\W\d_][^ ]{0,20} ?=", text))
