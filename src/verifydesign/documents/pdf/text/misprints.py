"""What a writer of PDFs does to a formula's text, undone."""

import re

from verifydesign.documents.equations.layout import summed
from verifydesign.documents.pdf.shapes import AMBIGUOUS, SEAM
from verifydesign.documents.pdf.text.signs import MISSING_OPERAND, SYMBOL
from verifydesign.notation.lexing import marks

MISSING_GLYPH = "❑"
# LibreOffice prints this where a subscript was typed after its letter, with no base of its own.
_MISSING_BASE = re.compile(r"(?<=[^\W\d_]) ?❑(?=[_^])")
# It prints the same for an empty script, and for the empty term of a sum.
_EMPTY_PLACE = re.compile(f"[_^]{marks.OPEN}❑{marks.CLOSE}|(?<={summed('')}) ?❑")
_LOST_SIGN = re.compile(
    f"(?:^|(?<={marks.GAP})|(?<=[0-9){marks.CLOSE}] )){MISSING_OPERAND}"
    f" ?(?=[0-9{marks.FRACTION}{marks.ROOT}])"
)
# Between two operands it is most often a product sign.
_LOST_PRODUCT = re.compile(
    f"(?<=[\\w){marks.CLOSE}]){MISSING_OPERAND} ?"
    f"(?=[\\w({marks.UPRIGHT}{marks.FRACTION}{marks.ROOT}])"
    f"|(?<=[0-9]) {MISSING_OPERAND} ?(?=[0-9])"
)
_LOST_BEFORE_EQUALS = re.compile(f"(?<=[0-9]) ?{MISSING_OPERAND} ?=")
# After a sign in a subscript, LibreOffice sets the rest of the formula in that subscript.
_SWALLOWED = re.compile(
    f"(_{marks.OPEN}[^{marks.OPEN}{marks.CLOSE}=¿]{{1,20}}?) ?(?:¿ ?=|= ?¿)([^¿]*)¿{marks.CLOSE}$"
)
# LibreOffice sets the equations of one paragraph side by side, with no space between them.
_RUN_TOGETHER = re.compile(
    f"([^-−–+±·∙⋅×*∗/=≈≤≥<>(,;:\\[ {marks.GAP}]) ?{SEAM}"
    f"(?=\\[?{marks.UPRIGHT}?[^\\W\\d_][^=+·∙⋅×*∗{marks.FRACTION}]{{0,40}}=)"
)
# Within one object, only this tells: what has no letters cannot equal a multiple of a symbol.
_RESULT_THEN_SYMBOL = re.compile(
    f"(=(?:[^=\\w]|[0-9]){{1,200}}= ?[-−]?[0-9][0-9.,]*)"
    f"(?={marks.UPRIGHT}?[^\\W\\d_]_{marks.OPEN}[^{marks.CLOSE}]*{marks.CLOSE} ?=)"
)
_VALUE = f"{SYMBOL} ?= ?[-−]?[0-9][0-9.,]{{0,20}}"
# Values side by side, with no commas. A conversion, `l = 2 m = 200 cm = 2000 mm`, ends in a unit.
_VALUES = re.compile(f"(?<![^ {marks.GAP}])(?:{_VALUE}[ {marks.GAP}]){{2,30}}{_VALUE}(?=;|$)")
_AFTER_VALUE = re.compile(f"(?<=[0-9]) (?={SYMBOL} ?=)")
_LONG_NUMBER = re.compile(r" (?=\((?:[0-9]{1,2}\.){2,3}[0-9]{1,3}\)$)")
_CLOSE_NUMBER = re.compile(
    r"([=≈] ?[-−]?[0-9]+(?:,[0-9]+ ?[.,;]?| ?[.,;])) ?(\( ?[0-9]{1,2}\.[0-9]{1,3} ?\))$"
)
_NUMBER_AFTER_SIGN = re.compile(r"(?<==) ?(?=\( ?[0-9]{1,2}\.[0-9]{1,3} ?\)$)")
# An arrow or a `<=` that is typed as two signs is spaced as two.
_WITHIN_SIGN = re.compile("(?<=[-−=]) (?=>)|(?<=[<>]) (?==)")
# A prime belongs to the symbol, although it stands where a power does.
_PRIMED_POWER = re.compile(f"\\^{marks.OPEN}([′″]+) ?(?:({marks.CLOSE})|(?=[0-9]))")
_INNER_UPRIGHT = re.compile(f"({marks.UPRIGHT}[^\\W\\d_]+)((?:{marks.UPRIGHT}[^\\W\\d_]+)+)")
# Equation Editor's thin space between thousands all but closes after a narrow digit.
_HALF_GROUPED = re.compile(
    r"(?<![0-9.,])(?=[0-9 ]{0,12}[0-9]{4})[0-9]{1,9}(?: (?:[0-9]{3}){1,3}){1,3}(?![0-9])"
)
_BEFORE_MINUTES = re.compile("(?<=[0-9]) (?=[′″'])|(?<=[′']) (?=[′'])")
_SPACED_INVERSE = re.compile(f"arc {marks.UPRIGHT}(?=sin|sen|cos|tan|c?tg)")
_DEGREE_AFTER_POWER = re.compile(f"([0-9]) ?∘{marks.CLOSE}")


def mended_line(text: str) -> str:
    """A line of prose or formulas, with the gaps that part its statements and without others."""
    text = _EMPTY_PLACE.sub("", _MISSING_BASE.sub("", text))
    first, sign, rest = text.partition("=")
    text = (first + sign + _RUN_TOGETHER.sub(rf"\1{marks.GAP}", rest)).replace(SEAM, "")
    text = _RESULT_THEN_SYMBOL.sub(rf"\1{marks.GAP}", text)
    text = _SWALLOWED.sub(rf"\1{marks.CLOSE}=\2", text)
    text = _LOST_PRODUCT.sub("·" + AMBIGUOUS, text)
    text = _PRIMED_POWER.sub(
        lambda primes: primes[1] + ("" if primes[2] else "^" + marks.OPEN), text
    )
    text = _WITHIN_SIGN.sub("", text)
    text = _LONG_NUMBER.sub(marks.GAP, text)
    text = _CLOSE_NUMBER.sub(rf"\1{marks.GAP}\2", text)
    if re.search("[0-9],[0-9]", text):  # among decimal commas, `(7.18)` is no result
        text = _NUMBER_AFTER_SIGN.sub(marks.GAP, text)
    return _VALUES.sub(lambda values: _AFTER_VALUE.sub(marks.GAP, values[0]), text)


def mended_formula(text: str) -> str:
    """A formula without the spaces within its numbers and names."""
    text = _INNER_UPRIGHT.sub(lambda word: word[1] + word[2].replace(marks.UPRIGHT, ""), text)
    text = _HALF_GROUPED.sub(lambda number: number[0].replace(" ", ""), text)
    text = _BEFORE_MINUTES.sub("", text)
    text = _SPACED_INVERSE.sub("arc", text)
    return _paired(_DEGREE_AFTER_POWER.sub(rf"\1{marks.CLOSE} °", text))


def without_missing_operands(text: str) -> str:
    """After a number, what was lost may have been its unit or a factor."""
    return _LOST_BEFORE_EQUALS.sub("∼", text).replace(MISSING_OPERAND, "")


def with_lost_signs(text: str) -> str:
    """The sign that was lost is most often `=`. A tilde can confirm a step, and never accuses."""
    return _LOST_SIGN.sub("∼", text)


def _paired(text: str) -> str:
    """LibreOffice closes a square bracket or a bar with a round one, unless it is told otherwise.

    >>> _paired("[2 + (3 - 1))·|4 - 5)")
    '[2 + (3 - 1)]·|4 - 5|'
    """
    letters = list(text)
    opened: list[str] = []
    openings = "([|" if text.count(")") > text.count("(") else "(["
    for at, letter in enumerate(letters):
        if letter in openings and not (letter == "|" and opened[-1:] == ["|"]):
            opened.append(letter)
        elif letter in ")]" + openings and opened:
            letters[at] = {"[": "]", "|": "|"}.get(opened.pop(), letter)
    return text if opened else "".join(letters)
