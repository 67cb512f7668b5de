"""A printed formula in symbols to a tree, through the lexer and parser that read its working."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from verifydesign.base import limits
from verifydesign.formula import tree as t
from verifydesign.formula.values import EvaluationError
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.scanner import lex
from verifydesign.notation.lexing.symbols import (
    canonical_symbol,
    in_one_alphabet,
    printed_symbol,
    with_symbols,
)
from verifydesign.notation.lexing.tokens import (
    EDGE,
    OPERAND_STARTS,
    Token,
    TokenKind,
    function_name,
)
from verifydesign.notation.lexing.unit_tokens import with_degrees
from verifydesign.notation.parsing.choices import TIMES, Liberty
from verifydesign.notation.parsing.parser import NoExpressionError, parse
from verifydesign.notation.parsing.trees import Mode, build
from verifydesign.notation.parsing.variants import SideContext, variants
from verifydesign.quantities.numbers import QuantityError

_SUM_SIGNS = ("∑", "Σ")
_LETTERS = re.compile(r"[A-Za-zα-ωΑ-Ω]{2,4}")


def formula_trees(
    tokens: Sequence[Token],
    decimal_marks: frozenset[str] = frozenset(".,"),
    known: Container[str] = (),
) -> Iterator[tuple[t.Expr, Liberty]]:
    """Each way to read one side of a formula, the likeliest first; none if it is unreadable.

    Every word becomes a `Name` in its canonical spelling, so the tokens must hold no units.
    Functions take radians. A superscript is part of a symbol only if that symbol is `known`.

    >>> from verifydesign.notation.lexing.scanner import lex
    >>> tree, _ = next(formula_trees(lex("2·Т₂/d2")))
    >>> t.names(tree)
    ('T_2', 'd_2')
    """
    symbolic = _with_labels(with_symbols(with_degrees(_tidied(tokens))), known)
    if sum(token.kind is not TokenKind.CLOSE for token in symbolic) > limits.SIDE_TOKENS:
        return
    try:
        for choice, liberty in variants(symbolic, SideContext(decimal_marks, is_last=False)):
            try:
                yield build(parse(choice), Mode(in_si=False, in_degrees=False)).tree, liberty
            except (NoExpressionError, EvaluationError):
                continue
    except (NoExpressionError, QuantityError):
        return


def symbol_of(tokens: Sequence[Token]) -> str | None:
    """The symbol that the tokens spell, if they are no more than one.

    >>> [symbol_of(lex(text)) for text in ("[σ]_H", "K_β^0", "d²", "a·b")]
    ['[σ_H]', 'K_β^0', None, None]
    """
    if not 0 < len(tokens) < 12:
        return None
    found = with_symbols(_tidied(tokens))
    if not found or found[0].kind is not TokenKind.SYMBOL:
        return None
    label, length = _label(found, 1)
    is_label = length == len(found) - 1 and not re.fullmatch(r"\^-?[1-9][0-9.,]*", label)
    return found[0].text + label if is_label else None


def spellings(tokens: Sequence[Token]) -> dict[str, str]:
    """Each symbol as these tokens print it, where that is not its canonical spelling.

    >>> spellings(lex("K_год·n")) == {canonical_symbol("K_год"): "K_год"}
    True
    """
    if all(token.text == in_one_alphabet(token.text) for token in tokens):
        return {}
    printed = (
        x.text for x in with_symbols(_tidied(tokens), printed_symbol) if x.kind is TokenKind.SYMBOL
    )
    return {in_one_alphabet(text): text for text in printed if in_one_alphabet(text) != text}


def with_letters_parted(tokens: Sequence[Token], known: Container[str]) -> list[Token]:
    """The tokens, with letters that touch as a product, unless they spell a `known` symbol.

    >>> [token.text for token in with_letters_parted(lex("mz_1·HB"), {"H_B"})]
    ['m', 'z', '_1', '·', 'HB']
    """
    parted = []
    for at, token in enumerate(tokens):
        is_run = (
            token.kind is TokenKind.WORD and not token.upright and _LETTERS.fullmatch(token.text)
        )
        if (
            not is_run
            or token.text[0] == "Δ"
            or any(function_name(token.text[:length]) for length in (2, 3))
            or with_symbols(tokens[at : at + 4])[0].text in known
            or canonical_symbol(token.text) in known
        ):
            parted.append(token)
        else:
            parted += [replace(token, text=letter) for letter in token.text]
    return parted


def without_units(tokens: Sequence[Token]) -> list[Token]:
    """The tokens, with the letters that were taken for units as words again: `2m`, `0,4·A`."""
    plain = []
    for token in tokens:
        plain += lex(token.text) if token.kind is TokenKind.UNIT else [token]
    return plain


def _tidied(tokens: Sequence[Token]) -> list[Token]:
    """`ΣF` as one word, `I²_R` with its subscript first, and no point after a subscript."""
    tidy: list[Token] = []
    for token, after in zip(tokens, [*tokens[1:], EDGE], strict=True):
        before = tidy[-1] if tidy else EDGE
        if before.text in _SUM_SIGNS and token.kind is TokenKind.WORD:
            tidy[-1] = replace(token, text="Σ" + token.text)
        elif token.kind is TokenKind.INDEX and len(tidy) > 4 and tidy[-4].kind is TokenKind.POWER:
            tidy.insert(-4 if before.text == marks.CLOSE else len(tidy), token)
        elif token.text != "." or before.kind not in (TokenKind.INDEX, TokenKind.WORD):
            tidy.append(token)
        elif after.kind in OPERAND_STARTS:
            tidy.append(TIMES)
    return tidy


def _label(tokens: Sequence[Token], at: int) -> tuple[str, int]:
    """The superscript at `at` as text, with the count of its tokens."""
    if at + 1 >= len(tokens) or tokens[at].kind is not TokenKind.POWER:
        return "", 0
    if tokens[at + 1].text != marks.OPEN:
        return "^" + tokens[at + 1].text, 2
    inside = [*tokens[at + 2 : at + 6], EDGE]
    length = next(n for n, token in enumerate(inside) if token.text in (marks.CLOSE, ""))
    return "^" + "".join(token.text for token in inside[:length]).replace("_", "").rstrip(
        "."
    ), length + 3


def _with_labels(tokens: list[Token], known: Container[str]) -> list[Token]:
    labelled, at = [], 0
    while at < len(tokens):
        token = tokens[at]
        label, length = _label(tokens, at + 1) if token.kind is TokenKind.SYMBOL else ("", 0)
        is_label = bool(label) and token.text + label in known
        labelled.append(replace(token, text=token.text + label) if is_label else token)
        at += 1 + length * is_label
    return labelled
