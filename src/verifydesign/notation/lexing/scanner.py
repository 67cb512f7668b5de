"""A passage's linear notation cut into tokens."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from itertools import islice

from verifydesign.base.limits import TooLargeError
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.characters.normalise import normalise
from verifydesign.notation.lexing.characters.points import POINT
from verifydesign.notation.lexing.neighbours import resolved, resolved_literally
from verifydesign.notation.lexing.tokens import (
    Gap,
    Token,
    TokenKind,
)
from verifydesign.notation.passage import Passage

_LETTER = "[^\\W\\d_π]"
_SIXTIETHS = " ?[0-9]{1,2}(?:[.,][0-9]+)? ?"
_UNMARKED_MINUTES = "[0-9]{1,3}°[0-5][0-9](?![0-9]|[.,][0-9])″?"
_WHOLE = r"[1-9][0-9]{0,2}(?:[ ′][0-9]{3}(?![0-9]))+|[0-9]+|(?<![\w.)])(?=\.[0-9])"
_DECIMALS = "[.,][0-9]{3}(?: [0-9]{3}(?![0-9.,]))+(?: [0-9]{1,2}(?![0-9.,]))?|(?:[.,][0-9]+)*"
_PATTERNS = {
    "space": "[ \n]+",
    "WORD": f"{marks.UPRIGHT}?{_LETTER}(?:{marks.UPRIGHT}?{_LETTER})*|°[CF]?|[%‰€$₴₽£]",
    "angle": f"[0-9]{{1,3}} ?°{_SIXTIETHS}′(?:{_SIXTIETHS}″)?|{_UNMARKED_MINUTES}",
    "NUMBER": f"(?:{_WHOLE})(?:{_DECIMALS})(?:[eEеЕ][-+]?[0-9]{{1,3}}(?![0-9]))?",
    "STOP": f"[{marks.STOP}{marks.ARROW}]|<?[-=]{{1,3}}>|(?<![0-9])!=|[+/]=|={{3,}}",
    "RELATION": "<=|>=|:=|=:|[=≈<>≤≥]",
    "edge": f"[{marks.MATH}{marks.END_MATH}{marks.GAP}]",
    "SIGN": "\\+/?-|[-+±∓]",
    "TIMES": f"[·×{POINT}]",
    "OVER": "[/÷:]",
    "POWER": "\\^",
    "RANGE": "…\\.?|\\.(?: ?\\.){1,3}",
    "OPEN": f"[(\\[{{⌈⌊{marks.OPEN}]",
    "CLOSE": f"[)\\]}}⌉⌋{marks.CLOSE}]",
    "CONSTANT": f"{marks.UPRIGHT}?π",
    "FRACTION": marks.FRACTION,
    "ROOT": marks.ROOT,
    "BAR": "\\|",
    "INDEX": f"_(?:{marks.OPEN}(?:[^{marks.OPEN}{marks.CLOSE}]|{marks.OPEN}"
    f"[^{marks.OPEN}{marks.CLOSE}]*{marks.CLOSE})*+{marks.CLOSE}|\\w*)|[′″*]",
    "BREAK": f"[{marks.ROW}{marks.CELL}]",
    "PUNCTUATION": "[.,;!?«»„“]",
    "tilde": "[~∼]",
    "OPAQUE": ".",
}
# Literal text has no misprints to allow for, so any digits may stand in any place.
_ANY_DIGITS = " ?[0-9][0-9.,]* ?"
_LITERAL_PATTERNS = _PATTERNS | {
    "angle": f"[0-9]+ *°{_ANY_DIGITS}′(?:{_ANY_DIGITS}″)?|{_UNMARKED_MINUTES}",
    "NUMBER": r"(?:(?:[0-9]{1,3}(?:[ ′][0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)*|\.[0-9]+)"
    "(?:[eEеЕ][-+]?[0-9]+)?",
}
_KINDS = {kind.name: kind for kind in TokenKind} | {
    "angle": TokenKind.NUMBER,
    "tilde": TokenKind.RELATION,
}
_RESPELT = {
    "<=": "≤",
    ">=": "≥",
    ":=": "=",
    "=:": "=",
    "~": "≈",
    "∼": "≈",
    "+-": "±",
    "+/-": "±",
    POINT: ".",
}


def lex(text: str, *, literal: bool = False) -> list[Token]:
    """The tokens of one line of text.

    In print, a point may be a product sign and a space may stray into a number. In `literal`
    text, each sign means what it means to a calculator.

    >>> [token.text for token in lex("2.10^3 x 0, 5")]
    ['2', '·', '10', '^', '3', '×', '0,5']
    >>> [token.text for token in lex("2.10^3 x 0, 5", literal=True)]
    ['2.10', '^', '3', '×', '0', ',', '5']
    """
    tokens = list(_scan(Passage(1, marks.plain(text)), literal=literal))
    return list(resolved_literally(tokens) if literal else resolved(tokens))


def tokenise(passage: Passage, most: int) -> list[Token]:
    """The tokens of a document's passage. Raises `TooLargeError` if there are over `most`."""
    tokens = list(islice(_scan(passage), max(most, 0) + 1))
    if len(tokens) > most:
        raise TooLargeError
    return list(resolved(tokens))


@cache
def _scanner(literal: bool) -> re.Pattern[str]:
    patterns = _LITERAL_PATTERNS if literal else _PATTERNS
    return re.compile("|".join(f"(?P<{name}>{each})" for name, each in patterns.items()), re.DOTALL)


def _scan(passage: Passage, *, literal: bool = False) -> Iterator[Token]:
    line, gap, in_formula = passage.line, Gap.NONE, False
    for found in _scanner(literal).finditer(normalise(passage.text, literal=literal)):
        name, text = found.lastgroup or "", found[0]
        if name == "space":
            gap = gap or Gap.SPACE
        elif name == "edge":
            gap = Gap.WIDE
            in_formula = in_formula if text == marks.GAP else text == marks.MATH
        else:
            upright = marks.UPRIGHT in text
            spelt = text.replace(marks.UPRIGHT, "") if upright else _RESPELT.get(text, text)
            spelt = "-" if literal and text == "+-" else spelt
            token = Token(_KINDS[name], spelt, gap, line, passage.file, in_formula, upright)
            token.doubtful = name == "tilde"  # "of the order of", or a range
            yield token
            gap = Gap.NONE
        line += text.count("\n")
