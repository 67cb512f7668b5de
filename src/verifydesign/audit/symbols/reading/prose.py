"""What the words round a formula add: numbers that have no symbol, and legends."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from verifydesign.audit.symbols.reading.cues import LEGEND_WORDS
from verifydesign.audit.symbols.reading.outline import Outline
from verifydesign.audit.symbols.reading.values import PrintedValue
from verifydesign.base import limits
from verifydesign.notation.formulas import symbol_of
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.scanner import tokenise
from verifydesign.notation.lexing.tokens import EDGE, OPERATORS, Token, TokenKind
from verifydesign.notation.lexing.unit_tokens import with_units
from verifydesign.notation.parsing.literals import printed_number
from verifydesign.notation.passage import Passage
from verifydesign.notation.unit_sizes import size_of
from verifydesign.quantities.numbers import PrintedNumber, QuantityError

_LONGEST_PASSAGE = 5000  # characters
_LONGEST_WORKING = 80  # tokens
_ENDS = {TokenKind.WORD, TokenKind.PUNCTUATION, TokenKind.STOP, TokenKind.BREAK}
_BEFORE_WORD = re.compile(
    r"(?<![0-9.,])([0-9]{1,9}(?:[ .,][0-9]{1,9}){0,2})"
    r"(?=\s{0,3}(?:[×·]\s?[0-9^⁰¹²³⁴-⁹⁻-]{1,6}\s{0,3})?(?:[^\W\d⁰¹²³⁴-⁹]|°))"
)
_DESIGNATION = re.compile(
    r"(?:[Øø⌀∅]\s?|\b(?:[MМ]|Tr\s?))([1-9][0-9]{0,2})(?![0-9]|\s?=|[.,][0-9])"
)
_ARITHMETIC = {TokenKind.TIMES, TokenKind.OVER, TokenKind.POWER}
_END_OF_TITLE = re.compile(
    r",|\.\s|\s\[|\.$|:|\s(?:знаходи|находи|визнача|определя|прийма|принима|вибира|выбира)"
)
_LEGEND = re.compile(
    rf"\W{{0,3}}?(?:(?:{LEGEND_WORDS})\b[\s,:]*)?"
    r"(?P<symbol>[^=–—]{1,40}?)\s*(?:=[^–—]{1,50}?)?(?:\s-|\s?[–—]|\sis the|\sist d(?:er|ie|as))\s+"
    r"(?P<title>[^\W\d_]{3}[^=;]*)",
    re.IGNORECASE,
)


class Mention(NamedTuple):
    """A number that stands by itself, and is no operand."""

    value: PrintedValue
    passage: int
    is_assigned: bool  # it follows an equals sign


class Prose:
    """Reads a passage only when it is asked about."""

    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self._mentions: dict[int, list[Mention]] = {}
        self._measured: dict[int, set[str]] = {}

    def mentions(self, first: int, last: int) -> Iterator[Mention]:
        """The numbers in these passages, the last first."""
        passages = self.outline.passages
        for at in range(min(last, len(passages) - 1), max(first, 0) - 1, -1):
            if at not in self._mentions:
                self._mentions[at] = list(_mentions(passages[at], at))[::-1]
            yield from self._mentions[at]

    def with_unit(self, number: PrintedNumber, passage: int) -> list[PrintedValue]:
        """Where the passage's words have this number with a unit."""
        if passage not in self._measured:
            found = _BEFORE_WORD.findall(self.outline.text(passage)[:_LONGEST_PASSAGE])
            self._measured[passage] = {re.sub(r"\D", "", text).lstrip("0") for text in found}
        if number.digits not in self._measured[passage]:
            return []  # most passages need not be read at all
        values = (each.value for each in self.mentions(passage, passage) if not each.is_assigned)
        return [each for each in values if each.size and each.value == abs(number.value)]

    def legend(self, passage: int) -> Iterator[tuple[str, str]]:
        """Each symbol that the passage explains, with its meaning."""
        text = self.outline.passages[passage].text[:_LONGEST_PASSAGE]
        for part in re.split(f"[;{marks.ROW}]", text):
            found = _LEGEND.match(part.replace(marks.MATH, "").replace(marks.END_MATH, "").strip())
            if found and (symbol := symbol_of(_tokens(found["symbol"]))):
                title = re.split(_END_OF_TITLE, marks.unmarked(found["title"]))[0]
                yield symbol, " ".join(title.split())


def _tokens(text: str) -> list[Token]:
    tokens = tokenise(Passage(1, text), limits.TOKENS)
    return [token for token in tokens if token.kind not in (TokenKind.STOP, TokenKind.BREAK)]


def _mentions(passage: Passage, at: int) -> Iterator[Mention]:
    if not re.search("[0-9]", passage.text) or len(passage.text) > _LONGEST_PASSAGE:
        return
    for size in _DESIGNATION.findall(marks.unmarked(passage.text)):  # `Ø45` and `M12`
        if int(size) > 3:  # `M1` is a moment
            yield Mention(PrintedValue(printed_number(size), "mm", size_of("mm")), at, False)
    tokens = [EDGE, *with_units(tokenise(passage, limits.TOKENS)), *[EDGE] * 8]
    for place, token in enumerate(tokens):
        if token.kind is not TokenKind.NUMBER:
            continue
        before = tokens[place - 1]
        try:
            number, end = _number(tokens, place)
        except QuantityError:
            continue
        if tokens[end].text in ("×", "…", "-", "÷") and tokens[end + 2].kind is TokenKind.UNIT:
            end += 2  # `6×10 mm`
        after = tokens[end]
        unit = after if after.kind is TokenKind.UNIT else None
        is_assigned = before.text in ("=", "≈")
        is_reference = before.text + after.text in ("()", "[]") or before.text == "["
        is_operand = not unit and (
            marks.OPEN in before.text
            or after.text == marks.CLOSE
            or any(each.kind in _ARITHMETIC and each.text not in "×÷" for each in (before, after))
        )
        is_result = is_assigned and tokens[end + bool(unit)].kind not in OPERATORS
        if not (is_operand or is_reference or (not is_result and _is_in_working(tokens, end))):
            value = PrintedValue(number, unit.text if unit else "", unit.size if unit else None)
            yield Mention(value, at, is_assigned)


def _is_in_working(tokens: list[Token], at: int) -> bool:
    """Whether mathematics runs on from `at` to an equals sign."""
    for token in tokens[at : at + _LONGEST_WORKING]:
        if token.kind in _ENDS or token.kind is TokenKind.RELATION:
            return token.text in ("=", "≈")
    return False


def _number(tokens: list[Token], at: int) -> tuple[PrintedNumber, int]:
    """The number at `at` with any power of ten, and where it ends."""
    number = printed_number(tokens[at].text)
    text = "".join(token.text for token in tokens[at + 1 : at + 8])
    power = re.match(f"[·×]10\\^({marks.OPEN}?)(-?)([0-9]{{1,2}})(?![0-9])", text)
    if not power:
        return number, at + 1
    scale = 10.0 ** int(power[2] + power[3])
    scaled = PrintedNumber(number.value * scale, number.last_digit * scale, number.digits)
    return scaled, at + 5 + 2 * len(power[1]) + len(power[2])
