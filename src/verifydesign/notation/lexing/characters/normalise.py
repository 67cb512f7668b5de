"""One spelling for each sign, whichever look-alike the author typed."""

import re
import unicodedata
from functools import cache

from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.characters.points import with_product_points
from verifydesign.notation.lexing.characters.raised_zeros import with_raised_zeros_settled
from verifydesign.notation.lexing.characters.symbol_font import PRIVATE_USE

HAN = "\u4e00-\u9fff"
_SPELLINGS = {
    "·": "∙⋅•*∗⁎●◦ꞏ·⸱᛫・˙ˑ‧▪⦁\u0660\u05bc\u20f0\u2062\u0387\u1427\u2981\u2e31",
    "×": "✕✖⨯⨉ˣ",
    "-": "−‐‑‒–—―˗─",
    "/": "∕⁄",
    ":": "∶",
    "=": "≔═",
    "≈": "≅≃≊≌≒≓⩭",
    "≤": "⩽≦≲",
    "≥": "⩾≧≳",
    "<": "≪˂",
    ">": "≫˃",
    "…": "⋯",
    "°": "º˚∘",
    "′": "'’´ʹ‘ʼ",
    "″": '"”ʺ',
    "|": "∣",
    "π": "ϖ",
    "μ": "µ",
    "Ω": "\u2126",
    ";": "\u037e",
    "Δ": "∆",
    "Σ": "∑",
    "Ø": "⌀∅ø",
    " ": "\u00a0\u2000\u2002\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f",
    marks.GAP: "\t\u2001\u2003",
    marks.ARROW: "→⇒⟹⟶∴⇔",
    marks.STOP: "↔←≠≡≙∈∝✓✔",
    marks.OPEN: "〖",
    marks.CLOSE: "〗",
    "": "\u200b\u200c\u200d\u2060\u2061\u2063\ufeff\u00ad",
}
_MATHEMATICAL_LETTERS = range(0x1D400, 0x1D800)
_FULL_WIDTH = range(0xFF05, 0xFF5E)
_STAR = "⋆"  # stands for a raised star until the other stars have become product signs
_TABLE = (
    {ord(odd): usual for usual, odds in _SPELLINGS.items() for odd in odds}
    | {
        code: unicodedata.normalize("NFKC", chr(code)).replace("*", "·")
        for code in (*_MATHEMATICAL_LETTERS, *_FULL_WIDTH)
    }
    | {
        ord(sign): marks.fraction(*unicodedata.normalize("NFKC", sign).split("⁄"))
        for sign in "½⅓⅔¼¾⅛⅜⅝⅞"
    }
    | {ord("℃"): "°C", ord("ℎ"): "h", ord(_STAR): "*", ord("。"): ";", ord("、"): ";"}
)
_TABLE |= {code: sign.translate(_TABLE) for code, sign in PRIVATE_USE.items()}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᐟ", "0123456789-+/")
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")

_RAISE = re.escape("^" + marks.OPEN) + " *" + marks.UPRIGHT + "?"
_END = " *" + marks.CLOSE
_SCRIPT = f"{marks.OPEN}([\\w.,{marks.UPRIGHT}]+){marks.CLOSE}"
_RAISED_STAR = re.compile(f"(?<=[^\\W\\d]|[{marks.CLOSE}′]){_RAISE}[*∗⁎]{_END}")
_EDGES = marks.MATH + marks.END_MATH
# What converters and equation editors do to a formula, undone.
_REPAIRS = [
    (f"{_RAISE}([°′″]+){_END}|\\^([°′″])", r"\1\2"),
    ("′′", "″"),
    (f"{_RAISE}-{_END}([0-9]+)", marks.superscript(r"-\1")),  # 10^-3, converted from LaTeX
    (f"(?<=[0-9]){_RAISE}[oо]{_END}", "°"),  # a raised letter o
    (f"{_RAISE}[oо0]{_END}(?= ?{marks.UPRIGHT}?[CС]\\b)", "°"),
    (f"(?<=[0-9]){_RAISE}/{_END}", "′"),
    (f"{_RAISE}[.·]{_END}", "·"),
    (f"{_RAISE}{_END}", ""),
    (
        f"([-+])(?: {{4,}}+| ?{marks.GAP}[ {marks.GAP}]*+)(?=\\1)",
        "",
    ),  # repeated where the line wraps
    ("(?<![·×])(?<![·×] )([·×]) ?[·×](?! ?[·×])", r"\1"),  # typed twice; three are an ellipsis
    ("(?<=[0-9)%]) ?,(?== ?[0-9])", ""),  # left from when the formula ended here
    (f"(?<={marks.CLOSE})\\.(?= ?[=+·×/)])", ""),  # the stop of an abbreviated subscript
    (f"(?<=[0-9])[_^]{marks.OPEN} ?([·×]|[xх]) ?{marks.CLOSE}(?= ?[0-9])", r"\1"),
    # A fraction set as a raised numerator over a lowered denominator.
    (f"\\^{_SCRIPT}/_{_SCRIPT}", r" \1/\2"),
    (f"(?<=[0-9]){marks.UPRIGHT}([eE])(?=[-+]?[0-9])", r"\1"),
    ("(?<=[0-9]),-(?= ?(?:€|EUR|Euro))", ""),
    (r" ?\[-\]", ""),  # "has no unit"
    (f"°[ {marks.UPRIGHT}{_EDGES}]{{0,4}}[CС]\\b", "°C"),
    # A number that is typed half in an equation and half beside it.
    (f"(?<=[0-9])([{_EDGES}]+)([.,]?[0-9]+)", r"\2\1"),
    (f"(?<=[0-9][.,])([{_EDGES}]+)([0-9]+)", r"\2\1"),
    ("(?<=[0-9]) (?=,[0-9])", ""),
    (f"(?<=[0-9])( ?{marks.UPRIGHT}?[mkMμ])[· ]{marks.UPRIGHT}?Ω", r"\1Ω"),  # a prefix set apart
    (f"V[· {marks.UPRIGHT}]*A_{marks.OPEN}{marks.UPRIGHT}?r{marks.CLOSE}", "VAr"),
    (f"(?<=[kMG]P)_{marks.OPEN}{marks.UPRIGHT}?a{marks.CLOSE}", "a"),
    # Chinese sets no space between its words and a symbol. A subscript stays whole.
    (f"(?<![{marks.OPEN}{marks.UPRIGHT}{HAN}])[{HAN}]+", r" \g<0> "),
    (f"=( ?{marks.CLOSE}+)", r"\1="),  # typed before the caret had left the root
    ("(?<=[=≈<>≤≥])( ?)%([0-9]+(?:[.,][0-9]+)?)", r"\1\2 %"),  # as Turkish has it
    (f"\\b([Aa]rc) {marks.UPRIGHT}?(?=sin|cos|tan|c?tg|cot)", r"\1"),
    ("Ø ?(?=[0-9])|[$£](?=[0-9])", ""),
    (f"(?<=[0-9]){_RAISE}[+±]0[.,][0-9]+{_END}", ""),  # a tolerance, not a power
]


@cache
def _repairs() -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), replacement) for pattern, replacement in _REPAIRS]


def normalise(text: str, *, literal: bool = False) -> str:
    """The text in the linear notation of `marks`. If it is `literal`, nothing is repaired.

    >>> normalise("2∙3 − 1 ⩽ Ø40")
    '2·3 - 1 ≤ 40'
    """
    if literal:
        # Unlike `^`, a typed `**` never belongs to the unit before it.
        text = text.replace("**", " ^")
        text = re.sub(r"\bpi(?=pi\b|sqrt|cbrt|sin|cos|tan|c?tg)", "π", text)
    text = text.replace("**", "^")
    is_typed = text.isascii()
    if "^" in text:
        text = _RAISED_STAR.sub(_STAR, text)
    text = text.translate(_TABLE)
    if not is_typed:
        text = _with_structure(text, literal=literal)
    for pattern, replacement in () if literal else _repairs():
        text = pattern.sub(replacement, text)
    return text if literal else with_product_points(with_raised_zeros_settled(text))


def _with_structure(text: str, *, literal: bool) -> str:
    """Raised and lowered digits and root signs, in the linear notation."""
    if literal:
        text = re.sub(
            "⁻([⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda up: "^-" + marks.group(up[1].translate(_RAISED)), text
        )
    text = re.sub(
        "[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᐟ]+(?:[.,][⁰¹²³⁴⁵⁶⁷⁸⁹]+)?",
        lambda raised: marks.superscript(raised[0].translate(_RAISED)),
        text,
    )
    text = re.sub("[₀-₉]+", lambda low: marks.subscript(low[0].translate(_LOWERED)), text)
    for sign, degree in (("√", ""), ("∛", "3"), ("∜", "4")):
        text = text.replace(sign, marks.ROOT + marks.group(degree))
    return text
