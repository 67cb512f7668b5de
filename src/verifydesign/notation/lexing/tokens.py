"""What a token is: its kinds, and the printed names of functions."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum, StrEnum, auto

from verifydesign.notation.unit_sizes import UnitSize


class TokenKind(StrEnum):
    NUMBER = auto()
    CONSTANT = auto()
    UNIT = auto()
    FUNCTION = auto()
    SIGN = auto()
    TIMES = auto()
    OVER = auto()
    POWER = auto()
    RANGE = auto()
    OPEN = auto()
    CLOSE = auto()
    FRACTION = auto()
    ROOT = auto()
    PUNCTUATION = auto()
    BAR = auto()
    WORD = auto()
    SYMBOL = auto()  # a word with its subscripts and primes, where symbols were asked for
    INDEX = auto()  # a subscript or a prime
    OPAQUE = auto()
    RELATION = auto()
    BREAK = auto()  # the end of a row, cell or paragraph, which a chain may cross
    STOP = auto()


class Gap(IntEnum):
    NONE = 0
    SPACE = 1
    WIDE = 2  # a quad, a tab, or the edge of a formula


@dataclass(slots=True)
class Token:
    kind: TokenKind
    text: str
    gap: Gap = Gap.NONE  # before it
    line: int = 0
    file: str | None = None
    in_formula: bool = False
    upright: bool = False  # set as text within a formula
    doubtful: bool = False  # it may not mean what it is taken for
    size: UnitSize | None = None
    after_break: bool = False  # it continues another line or cell, though not as a leading `=`

    @property
    def is_text(self) -> bool:
        return self.upright or not self.in_formula


OPERATORS = frozenset(
    [TokenKind.SIGN, TokenKind.TIMES, TokenKind.OVER, TokenKind.POWER, TokenKind.RANGE]
)
OPERAND_ENDS = frozenset(
    [
        TokenKind.NUMBER,
        TokenKind.CONSTANT,
        TokenKind.UNIT,
        TokenKind.CLOSE,
        TokenKind.WORD,
        TokenKind.SYMBOL,
        TokenKind.INDEX,
        TokenKind.OPAQUE,
    ]
)
OPERAND_STARTS = frozenset(
    [
        *(TokenKind.NUMBER, TokenKind.CONSTANT, TokenKind.FUNCTION, TokenKind.OPEN),
        *(TokenKind.FRACTION, TokenKind.ROOT, TokenKind.WORD, TokenKind.SYMBOL, TokenKind.OPAQUE),
    ]
)
PARAGRAPH = "¶"
EDGE = Token(TokenKind.STOP, "")  # stands beyond either end of some tokens

_FUNCTION_SPELLINGS = {
    "sin": "sin",
    "cos": "cos",
    "tan": "tan tg",
    "cot": "cot ctg cotg cotan",
    "sec": "sec",
    "csc": "csc cosec",
    "asin": "asin arcsin",
    "acos": "acos arccos",
    "atan": "atan arctan arctg",
    "acot": "acot arccot arcctg",
    "sinh": "sinh sh",
    "cosh": "cosh ch",
    "tanh": "tanh th",
    "inv": "inv",
    "ln": "ln",
    "log10": "lg",
    "log": "log",
    "exp": "exp",
    "sqrt": "sqrt",
    "cbrt": "cbrt",
    "abs": "abs",
    "min": "min",
    "max": "max",
}
FUNCTIONS = {word: name for name, words in _FUNCTION_SPELLINGS.items() for word in words.split()}
_TO_LATIN = str.maketrans("асеіорх", "aceiopx")


def function_name(word: str) -> str | None:
    """The formula language's name for a printed function, in either alphabet.

    >>> function_name("tg"), function_name("Соs")
    ('tan', 'cos')
    """
    return FUNCTIONS.get(word.lower().translate(_TO_LATIN))
