"""Finding the units among a run's words: each becomes one token, however many words it has."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from verifydesign.base.word_sets import words
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.display import display
from verifydesign.notation.lexing.tokens import EDGE, Token, TokenKind
from verifydesign.notation.unit_sizes import (
    DEGREE,
    PURE,
    UNKNOWN,
    UnitSize,
    is_also_a_word,
    is_exact_spelling,
    raised_word,
    size_of,
)

_CARRIERS = (TokenKind.NUMBER, TokenKind.CLOSE, TokenKind.CONSTANT)
_SECOND_HALVES = words("m mm cm s h K м мм см")  # as in "N m"
_ALSO_PRODUCTS = words("dB lm lx")  # a formula has no space in `π d B`
_BARE_PREFIXES = {"k": 1e3, "к": 1e3}  # as in k\frac{N}{m}
_LONGEST_UNIT = 40  # tokens
_HALF_POWER = re.compile(r"-?(?:0[.,]5|[135]/2)")
_DECIMAL_POWER = re.compile(r"[-+]?[0-9][.,][0-9]+")
_SMALL_POWER = re.compile(r"[-+]?[1-6]")


class _Found(NamedTuple):
    size: UnitSize
    end: int


def _if_sane(size: UnitSize, end: int) -> _Found | None:
    return _Found(size, end) if size.is_sane else None


def with_units(tokens: Sequence[Token]) -> list[Token]:
    """The tokens, with the words of each unit joined into one token.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [token.text for token in with_units(lex("5 Н/мм2 · 2"))]
    ['5', 'Н/мм2', '·', '2']
    """
    tagged: list[Token] = []
    at = 0
    while at < len(tokens):
        token = tokens[at]
        carrier = tagged[-1] if tagged else EDGE
        found = None
        is_product = carrier.kind is TokenKind.CONSTANT and token.text in _ALSO_PRODUCTS
        if (carrier.kind in _CARRIERS or carrier.size is DEGREE) and not is_product:
            finder = _Finder(tokens[at : at + _LONGEST_UNIT])
            is_result = len(tagged) > 1 and tagged[-2].kind is TokenKind.RELATION
            found = (is_result and finder.bracketed_letter()) or finder.after_number()
            is_whole = found and not finder.goes_on_unknown(found)
            if not is_whole and carrier.kind is TokenKind.NUMBER:
                found = finder.unknown(tagged[-2] if len(tagged) > 1 else EDGE) or found
        elif carrier.text == marks.OPEN and len(tagged) > 2 and tagged[-2].text == marks.CLOSE:
            found = _Finder(tokens[at : at + _LONGEST_UNIT]).whole_denominator(tagged[-3])
            tagged += [Token(TokenKind.NUMBER, "1", line=token.line)] if found else []
        if found:
            tagged.append(_unit_token(tokens[at : at + found.end], found.size))
            at += found.end
            continue
        tagged.append(token)
        at += 1
        if token.kind is TokenKind.NUMBER and "°" in token.text:
            tagged.append(Token(TokenKind.UNIT, "", line=token.line, size=DEGREE))
    return tagged


def with_degrees(tokens: Sequence[Token]) -> list[Token]:
    """The tokens with no unit but the degree, for a formula whose letters are all symbols."""
    tagged = []
    for token in tokens:
        is_sign = token.text == "°"
        tagged += [] if is_sign else [token]
        if is_sign or (token.kind is TokenKind.NUMBER and "°" in token.text):
            tagged.append(Token(TokenKind.UNIT, "°" * is_sign, line=token.line, size=DEGREE))
    return tagged


def _is_arithmetic(sign: Token) -> bool:
    """A minus beside a word is more often a dash."""
    return sign.kind in (TokenKind.TIMES, TokenKind.OVER) or sign.text == "+"


def _is_plain_word(token: Token, shortest: int) -> bool:
    """A word in small letters. Typed straight into a formula, a short one is a product."""
    is_long = len(token.text) >= (shortest if token.is_text else 4)
    return token.kind is TokenKind.WORD and token.text.islower() and is_long


def _could_be_symbol(token: Token) -> bool:
    if token.kind is not TokenKind.WORD or token.upright or not token.text.isalpha():
        return False
    if len(token.text) == 1:
        return token.text not in "Нмсг"
    if token.text in _ALSO_PRODUCTS:
        return token.in_formula
    return len(token.text) == 2 and not is_exact_spelling(token.text)


def _unit_token(tokens: Sequence[Token], size: UnitSize) -> Token:
    first = tokens[0]
    text = display(tokens).lstrip(",· ").rstrip(".′")
    if text[0] in "([" and text[-1] in ")]" and text.count("(") <= 1:
        text = text[1:-1]
    # No symbols spell N/mm², although N alone may be one.
    letters = [token for token in tokens if token.kind is TokenKind.WORD]
    is_plain = any(
        len(token.text) > 1 and is_exact_spelling(token.text) and token.text not in _ALSO_PRODUCTS
        for token in letters
    )
    doubtful = size is UNKNOWN or (not is_plain and any(map(_could_be_symbol, letters)))
    return Token(TokenKind.UNIT, text, first.gap, first.line, doubtful=doubtful, size=size)


class _Finder:
    def __init__(self, tokens: Sequence[Token]) -> None:
        self.tokens = tokens

    def __getitem__(self, at: int) -> Token:
        return self.tokens[at] if at < len(self.tokens) else EDGE

    def after_number(self) -> _Found | None:
        first = self[0]
        if first.text == "°":
            per = (
                self._product(1) if self[1].text == "/" and self[2].kind is TokenKind.WORD else None
            )
            return _Found(DEGREE * per.size, per.end) if per else _Found(DEGREE, 1)
        if first.text in (",", "·", "/", "(", "["):
            # After a sign or a comma, a single letter is far more often a symbol.
            found = self._product(1 if first.text in ",·" else 0)
            lone_letter = found and found.end <= 3 and any(map(_could_be_symbol, self.tokens[1:2]))
            if not found or (lone_letter and not (first.text == "/" and self[1].text in "sh")):
                return None
            ends_there = self[found.end].kind not in (
                TokenKind.WORD,
                TokenKind.RELATION,
                TokenKind.NUMBER,
            )
            return found if first.text != "," or ends_there else None
        if first.text in _BARE_PREFIXES and self[1].kind is TokenKind.FRACTION:
            found = self._fraction(1)
            prefix = UnitSize(_BARE_PREFIXES[first.text])
            return _Found(prefix * found.size, found.end) if found else None
        if first.text == "″" and not first.gap:
            return _Found(size_of("in") or UNKNOWN, 1)
        if (
            first.kind is TokenKind.WORD
            and is_also_a_word(first.text)
            and self[1].kind in (TokenKind.WORD, TokenKind.NUMBER)
            and self[1].gap
        ):
            return None
        return self._product(0)

    def bracketed_letter(self) -> _Found | None:
        """`= 27 (N)`: after a result, even a single letter in brackets is its unit."""
        ends_there = self[3].kind in (TokenKind.STOP, TokenKind.PUNCTUATION, TokenKind.RELATION)
        is_bracketed = self[0].text + self[2].text in ("()", "[]")
        return self._factor(0) if is_bracketed and (ends_there or self[3].gap) else None

    def goes_on_unknown(self, found: _Found) -> bool:
        """Of `руб/мес`, only the first word is known."""
        slash, word = self[found.end], self[found.end + 1]
        return slash.text == "/" and not (slash.gap or word.gap) and _is_plain_word(word, 3)

    def unknown(self, before_number: Token) -> _Found | None:
        """A word after an operand, as in `3 shifts · 8`, names what is counted."""
        word = self[0]
        if not (_is_plain_word(word, 1) and word.gap):
            return None
        end = 1 + (self[1].text == ".")
        if end == 2 and self[2].kind is TokenKind.WORD and self[3].text == ".":
            end = 4  # two words, both abbreviated
        if self[end].text == "/" and self[end + 1].kind is TokenKind.WORD and not self[end].gap:
            end += 2 + (self[end + 2].text == ".")
        goes_on = _is_arithmetic(self[end]) and self[end + 1].kind is TokenKind.NUMBER
        is_operand = _is_arithmetic(before_number) or before_number.text == marks.OPEN
        closes = self[end].kind in (
            TokenKind.RELATION,
            TokenKind.TIMES,
            TokenKind.OVER,
            TokenKind.CLOSE,
        )
        is_word = len(word.text) > 1 or end > 1
        return _Found(UNKNOWN, end) if is_word and (goes_on or (is_operand and closes)) else None

    def whole_denominator(self, numerator_end: Token) -> _Found | None:
        found = self._product(0) if self[0].kind is TokenKind.WORD else None
        if not found or self[found.end].text != marks.CLOSE:
            return None
        sure = self[0].upright or self[0].text == "min" or numerator_end.kind is TokenKind.UNIT
        return found if sure else None

    def _product(self, at: int) -> _Found | None:
        if self[at].text == "1" and self[at + 1].text == "/":
            at += 1
        found = _Found(PURE, at) if self[at].text == "/" else self._factor(at)
        start, below = at, False
        while found:
            joiner = self[found.end]
            below = below or joiner.text == "/"
            following = self._factor(found.end + 1) if self._joins(found.end) else None
            following = following or (self._factor(found.end) if self._abuts(found) else None)
            if not following:
                break
            found = _if_sane(found.size * following.size ** (-1 if below else 1), following.end)
        return found if found and found.end > start else None

    def _joins(self, at: int) -> bool:
        joiner = self[at]
        tight = not joiner.gap and not self[at + 1].gap
        after = self[at + 1]
        dash = joiner.text == "-" and (
            len(after.text) > 1 or (after.is_text and after.text in "mм")
        )
        return (
            joiner.kind is TokenKind.TIMES
            or joiner.text == "/"
            or (tight and (dash or joiner.text == "."))
        )

    def _abuts(self, found: _Found) -> bool:
        """Whether the next word goes on with the unit although no sign joins them."""
        word, then = self[found.end], self[found.end + 1]
        if word.kind is TokenKind.FRACTION:
            return True
        if (
            word.kind is TokenKind.WORD
            and not word.gap
            and self[found.end - 1].kind is not TokenKind.WORD
        ):
            return word.text in _SECOND_HALVES  # m²K
        if word.kind is not TokenKind.WORD or (
            then.kind is TokenKind.RELATION and word.text not in _SECOND_HALVES
        ):
            return False
        multiplier = found.size.factor == found.size.multiple > 1
        return (
            multiplier
            or word.text in _SECOND_HALVES
            or then.kind in (TokenKind.POWER, TokenKind.OVER)
        )

    def _factor(self, at: int) -> _Found | None:
        token = self[at]
        if token.kind is TokenKind.FRACTION:
            return self._fraction(at)
        if token.text in ("(", "["):
            found = self._product(at + 1)
            closed = found and self[found.end].kind is TokenKind.CLOSE
            return self._raised(found.size, found.end + 1) if found and closed else None
        after = self[at + 1]
        # Alone, `r` is a radius.
        word = "rev" if token.text + after.text + self[at + 2].text == "r/min" else token.text
        size = size_of(word, upright=token.upright) if token.kind is TokenKind.WORD else None
        if not size or (
            after.kind is TokenKind.INDEX and (len(token.text) == 1 or after.text != "′")
        ):
            return None
        if after.kind is TokenKind.NUMBER and not after.gap:  # мм2, but d1 is a symbol
            power = after.text in ("2", "3", "4") and (token.text[-1] in "mмsсc")
            return _Found(raised_word(token.text, size, int(after.text)), at + 2) if power else None
        if after.text == "-" and self[at + 2].text == "1" and not after.gap + self[at + 2].gap:
            return _Found(size**-1, at + 3)
        abbreviated = after.text == "." and (
            self[at + 2].kind
            in (
                TokenKind.TIMES,
                TokenKind.OVER,
                TokenKind.POWER,
                TokenKind.RELATION,
                TokenKind.CLOSE,
            )
            or self[at + 2].text == "+"
            or (self[at + 2].text == "-" and token.upright and after.in_formula)
            or size.multiple > 1
        )
        return self._raised(size, at + 1 + (abbreviated or after.text == "′"), token.text)

    def _fraction(self, at: int) -> _Found | None:
        above = _Found(PURE, at + 3) if self[at + 2].text == "1" else self._product(at + 2)
        if not above or self[above.end].text != marks.CLOSE:
            return None
        below = self._product(above.end + 2)
        if not below or self[below.end].text != marks.CLOSE:
            return None
        return _if_sane(above.size * below.size**-1, below.end + 1)

    def _raised(self, size: UnitSize, at: int, word: str = "") -> _Found | None:
        if self[at].kind is not TokenKind.POWER:
            return _Found(size, at)
        grouped = self[at + 1].kind is TokenKind.OPEN
        start = at + 1 + grouped
        end = start + 1 + (self[start].kind is TokenKind.SIGN)
        end += 2 * (grouped and self[end].text + self[end + 1].text == "/2")
        exponent = "".join(token.text for token in self.tokens[start:end])
        if grouped and self[end].kind is not TokenKind.CLOSE:
            return None
        if _HALF_POWER.fullmatch(exponent):  # as in the elasticity factor's √MPa
            return _if_sane(size ** Fraction(exponent.replace(",", ".")), end + grouped)
        if _DECIMAL_POWER.fullmatch(exponent) and len(word) > 1:
            return _Found(size, at)  # an empirical formula raises the whole quantity
        if not _SMALL_POWER.fullmatch(exponent):
            return None
        return _if_sane(raised_word(word, size, int(exponent)), end + grouped)
