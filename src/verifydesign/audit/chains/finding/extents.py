"""Where an expression ends and the prose, the next formula or an equation number begins."""

import re
from collections.abc import Iterator, Sequence

from verifydesign.base.word_sets import words
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.brackets import partners
from verifydesign.notation.lexing.characters.normalise import HAN
from verifydesign.notation.lexing.equation_numbers import TIGHT_EQUATION_NUMBER
from verifydesign.notation.lexing.tokens import (
    EDGE,
    OPERAND_ENDS,
    OPERAND_STARTS,
    OPERATORS,
    Gap,
    Token,
    TokenKind,
)

_SHORT_WORDS = words(
    "а і й и в у з із на до за де то це що як та бо чи от по из не но же is in at of on "
    "or to so as if we by be it an zu im am da ab um es"
)
# A symbol typed without its subscript, such as σзм or Mкр, mixes alphabets.
_WORD = re.compile(f"[A-Za-zÀ-ÿ]+|[Ѐ-ӿ][Ѐ-ӿaceiopxy]*|[{HAN}]+")
_BUILT_UP = (TokenKind.ROOT, TokenKind.FRACTION)
_CHINESE = re.compile(f"[{HAN}]")
_REFERENCE = re.compile(rf"\[[0-9]{{1,3}}(?:,.*)?.|(?=.*\.){TIGHT_EQUATION_NUMBER}")


def is_prose(token: Token) -> bool:
    """Whether a token is a word of the sentence rather than a symbol.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [token.text for token in lex("де Ft сила σзм") if is_prose(token)]
    ['де', 'сила']
    """
    if token.kind is not TokenKind.WORD or not _WORD.fullmatch(token.text):
        return False
    if _CHINESE.match(token.text):
        return True
    if not token.is_text:  # words typed straight into a formula
        return len(token.text) > 3 and token.text[1:].islower()
    return len(token.text) > 2 or token.text.lower() in _SHORT_WORDS


def is_worded_working(clause: Sequence[Token], last: Sequence[Token]) -> bool:
    """Whether the clause works on two numbers, with words among them; `last` is its last part.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> lines = [lex("3 × 8 working hours"), lex("for 3 × 8 bars b")]
    >>> [is_worded_working(tokens, tokens[-1:]) for tokens in lines]
    [True, False]
    """
    if any(
        token.kind in (TokenKind.WORD, TokenKind.INDEX) and not is_prose(token) for token in last
    ):
        return False
    shape, closings = "", partners(clause)
    for at, token in enumerate(clause):
        is_unpaired = token.kind is TokenKind.OPEN and at not in closings
        if is_unpaired or (token.text in (",", ";", ":") and token.kind is TokenKind.PUNCTUATION):
            shape = ""
        elif token.kind in (TokenKind.TIMES, TokenKind.OVER) or token.text == "+":
            shape += "·"
        elif token.kind is TokenKind.NUMBER:
            shape += "0"
    return bool(re.search("0·+0", shape))


def expressions(
    tokens: Sequence[Token], *, after_sign: bool, after_working: bool
) -> Iterator[tuple[int, int]]:
    """Cut what stands between two equals signs into expressions, as (start, end).

    The first starts at 0 and the last ends with the tokens; either may be empty.
    `after_working` says that the first is the result of plain arithmetic, so it has no symbols.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> tokens = lex("2·3 then F")
    >>> cuts = expressions(tokens, after_sign=True, after_working=False)
    >>> ["".join(token.text for token in tokens[start:end]) for start, end in cuts]
    ['2·3', 'then', 'F']
    """
    scanner = _Scanner(tokens, after_sign, after_working)
    start = 0
    while True:
        end = scanner.end_of(start)
        yield start, end
        if end == len(tokens):
            return
        start = end + (end == start)
        scanner.in_first = False


class _Scanner:
    def __init__(self, tokens: Sequence[Token], after_sign: bool, after_working: bool) -> None:
        self.tokens = tokens
        self.after_working = after_working
        self.in_first = after_sign  # the first expression after a sign is being scanned
        self.closings = partners(tokens)

    def __getitem__(self, at: int) -> Token:
        return self.tokens[at] if at < len(self.tokens) else EDGE

    def end_of(self, start: int) -> int:
        at = start
        numbers = 0  # not counting powers of ten; one alone is a result
        while at < len(self.tokens):
            token = self[at]
            unpaired = token.kind is TokenKind.OPEN and at not in self.closings
            if unpaired or token.kind in (TokenKind.PUNCTUATION, TokenKind.CLOSE):
                break
            if self._is_prose_dash(at) or (at > start and self._parts(at, numbers == 1)):
                break
            exponent = at > start and self[at - 1].kind is TokenKind.POWER
            power_of_ten = token.text == "10" and self[at + 1].kind is TokenKind.POWER and numbers
            if token.kind is TokenKind.NUMBER and not (exponent or power_of_ten):
                numbers += 1
            elif token.kind is TokenKind.OPEN and not exponent:
                numbers += 2
            at = self.closings.get(at, at) + 1
        return at

    def _is_prose_dash(self, at: int) -> bool:
        dash, after = self[at], self[at + 1]
        is_long_word = len(after.text) > 4 and after.text.islower() and self[at + 2] is EDGE
        # In `K = 1,5- коэффициент запаса` the space stands only after the dash.
        opens_words = (
            bool(after.gap) and after.is_text and len(after.text) > 3 and after.text.islower()
        )
        if dash.text != "-" or not (dash.gap or is_long_word or opens_words):
            return False
        if len(after.text) < 3 and self[at + 2] is EDGE and at and not is_prose(self[at - 1]):
            return False  # before the sign of `EI - es = …`, a short word is a symbol
        if is_prose(after) and self[at + 2].kind not in (
            TokenKind.INDEX,
            TokenKind.TIMES,
            TokenKind.OVER,
        ):
            return True
        return at > 0 and is_prose(self[at - 1]) and bool(after.gap) and dash.is_text

    def _parts(self, at: int, after_result: bool) -> bool:
        """Whether the token at `at` begins something new."""
        before, token = self[at - 1], self[at]
        if token.kind is TokenKind.SIGN:
            return is_prose(before) and bool(token.gap) and not self[at + 1].gap
        if before.kind not in OPERAND_ENDS or token.kind not in OPERAND_STARTS:
            return False
        if before.kind is TokenKind.INDEX and at > 1 and self[at - 2].kind is TokenKind.FUNCTION:
            return False  # the argument of `log₁₀`
        if token.kind is TokenKind.OPEN and after_result and self._is_tight_remark(at):
            return True
        if token.text == marks.OPEN or not (token.gap or token.upright):
            return False
        if is_prose(before) or is_prose(token):
            return True
        if token.kind is TokenKind.OPEN and self._is_remark(at, after_result):
            return True
        if token.gap is Gap.WIDE:
            return not self._is_embedded_factor(at, after_result)
        if token.kind is TokenKind.NUMBER:
            return before.kind is TokenKind.NUMBER and self[at - 2].kind is not TokenKind.POWER
        is_symbol = token.kind in (TokenKind.WORD, TokenKind.OPAQUE)
        return is_symbol and after_result and (self.after_working or before.kind is TokenKind.UNIT)

    def _is_embedded_factor(self, at: int, after_result: bool) -> bool:
        """Typed in Word, `a = 43(4 + 1)` goes on in an equation that holds only the root."""
        before, token = self[at - 1], self[at]
        is_factor = token.kind in (
            TokenKind.ROOT,
            TokenKind.FRACTION,
            TokenKind.OPEN,
            TokenKind.FUNCTION,
        )
        is_working = self.in_first and not (self.after_working and after_result)
        crosses = before.in_formula != token.in_formula and before.kind is not TokenKind.UNIT
        return is_factor and is_working and crosses

    def _is_tight_remark(self, at: int) -> bool:
        """Converters drop the space in `= 6 (3.12)`, `= 6 [4]` and `= 6 (we take 8)`."""
        inside = self.tokens[at + 1 : self.closings[at]]
        if self[at].text not in "([" or self[self.closings[at] + 1].kind in OPERATORS:
            return False
        text = "".join(token.text for token in self.tokens[at : self.closings[at] + 1])
        is_reference = self.after_working and bool(_REFERENCE.fullmatch(text))
        is_number = is_reference or (len(inside) == 1 and self[at - 1].kind is TokenKind.UNIT)
        return is_number or any(map(is_prose, inside))

    def _is_remark(self, at: int, after_result: bool) -> bool:
        """A citation, an equation number or an aside in brackets, rather than a factor."""
        closing = self.closings[at]
        goes_on = self[closing + 1].kind in OPERATORS or (
            self[closing + 1].kind in _BUILT_UP and not self[closing + 1].gap
        )
        if goes_on or (closing + 1 == len(self.tokens) and not after_result):
            return False
        inside = self.tokens[at + 1 : closing]
        is_factor = any(token.kind in OPERATORS for token in inside) or (
            not self.after_working and all(token.kind is not TokenKind.NUMBER for token in inside)
        )
        is_ratio = self[at + 1].kind is TokenKind.FRACTION and closing + 1 == len(self.tokens)
        if after_result and not is_ratio and (self[at - 1].kind is TokenKind.UNIT or not is_factor):
            return True
        return any(map(is_prose, inside))
