"""Finding the symbols among tokens, each in one spelling however it was typed."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.tokens import EDGE, Token, TokenKind, function_name

_LOOK_ALIKES = str.maketrans(
    "АВЕІКМНОРСТХУаеікорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧοϕϵϑϱ",
    "ABEIKMHOPCTXYaeikopcyxABEZHIKMNOPTYXoφεθρ",
)
UNREAD = "□"
"""Stands in a symbol for a subscript that could not be read."""
_FUNCTION_OF_GREEK = re.compile(r"(\w{2,6}?)([α-ωϕϵϑϱ]\w*)")


def canonical_symbol(text: str) -> str:
    """One spelling of a symbol, whichever of two look-alike letters was typed.

    >>> canonical_symbol("Т2"), canonical_symbol("σH"), canonical_symbol("F″_t")
    ('T_2', 'σ_H', 'F_t′′')
    """
    return in_one_alphabet(printed_symbol(text))


def in_one_alphabet(symbol: str) -> str:
    """The canonical spelling of a `printed_symbol`."""
    return symbol.translate(_LOOK_ALIKES)


def printed_symbol(text: str) -> str:
    """A symbol in its own letters: its letter, then `_` and any subscript, then any primes."""
    accent = "¯" * (marks.subscript("") in text)  # a mean, a rate or a vector
    text = marks.unmarked(text.replace(marks.OPAQUE, UNREAD)).replace("″", "′′")
    letters = re.sub(r"[_′*{}\[\] ]", "", text).rstrip(".․")
    stem = 1 + letters.startswith("Δ")
    name = (
        letters[:stem]
        + "_" * (len(letters) > stem)
        + letters[stem:]
        + accent
        + "*" * text.count("*")
        + "′" * text.count("′")
    )
    return f"[{name}]" if text.startswith("[") else name


def with_symbols(
    tokens: Sequence[Token], spell: Callable[[str], str] = canonical_symbol
) -> list[Token]:
    """The tokens, with each word and its subscripts, primes and square brackets as one symbol.

    Letters that touch are one symbol, so `ab` is no product.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> [token.text for token in with_symbols(lex("2Т₂/[σ]_H"))]
    ['2', 'T_2', '/', '[σ_H]']
    """
    pending = [EDGE] * 3 + [part for token in tokens for part in _unglued(token)][::-1]
    found: list[Token] = []
    while len(pending) > 3:
        token = pending.pop()
        if token.kind is not TokenKind.WORD:
            found.append(token)
            continue
        text = token.text + _scripts(pending)
        is_argument = len(found) > 1 and found[-2].kind is TokenKind.FUNCTION
        if found and found[-1].text == "[" and pending[-1].text == "]" and not is_argument:
            token = found.pop()
            text = token.text + text + pending.pop().text + _scripts(pending)
        found.append(replace(token, kind=TokenKind.SYMBOL, text=spell(text)))
    return found


def _unglued(token: Token) -> list[Token]:
    """`cosα` is a function and its argument."""
    glued = _FUNCTION_OF_GREEK.fullmatch(token.text) if token.kind is TokenKind.WORD else None
    if not glued or not function_name(glued[1]):
        return [token]
    return [replace(token, kind=TokenKind.FUNCTION, text=glued[1]), replace(token, text=glued[2])]


def _scripts(pending: list[Token]) -> str:
    """Take the subscripts and primes that come next, whether they are lowered or only typed."""
    text = ""
    while True:
        token = pending[-1]
        is_typed = not token.gap and (
            token.text.isdigit() or (token.kind is TokenKind.WORD and text[-1:].isdigit())
        )
        is_typed |= text.endswith("_") and token.kind in (TokenKind.WORD, TokenKind.OPAQUE)
        if text.endswith("_") and token.text == "{":
            while pending[-1] is not EDGE and not text.endswith("}"):
                text += pending.pop().text
        elif token.kind is TokenKind.INDEX or is_typed:
            text += pending.pop().text
        else:
            return text
