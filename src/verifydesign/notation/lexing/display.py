"""Tokens as one line of text that a person can read and find in the document."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.tokens import EDGE, OPERAND_ENDS, OPERAND_STARTS, Token, TokenKind
from verifydesign.quantities.numbers import TO_SUPERSCRIPT

_SIMPLE = re.compile(r"[\w.,°′″⁻]+|\([^()]*\)[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]*")
_ROOTS = {"": "√", "2": "√", "3": "∛", "4": "∜"}
_LONGEST = 3000  # tokens


@dataclass(slots=True)
class _Group:
    role: str  # what the group is: "numerator", "denominator", "degree", "exponent" or ""
    parts: list[str] = field(default_factory=list)


def display(tokens: Sequence[Token]) -> str:
    """The tokens in one line, with the brackets that a built-up fraction then needs.

    >>> from verifydesign.notation.lexing.scanner import tokenise
    >>> from verifydesign.notation.passage import Passage
    >>> display(tokenise(Passage(1, marks.fraction("1+2", "3²")), most=99))
    '(1 + 2)/3²'
    """
    groups = [_Group("")]
    before = EDGE
    closed = ""
    for token in tokens[:_LONGEST]:
        if token.text == marks.OPEN:
            role = {
                TokenKind.FRACTION: "numerator",
                TokenKind.ROOT: "degree",
                TokenKind.POWER: "exponent",
            }.get(before.kind, "denominator" if closed == "numerator" else "")
            groups.append(_Group(role))
        elif token.text == marks.CLOSE and len(groups) > 1:
            closed = _close(groups)
        else:
            joint = "" if closed == "degree" else _joint(before, token, closed)
            groups[-1].parts.append(joint + _spelling(before, token))
        closed = closed if token.text == marks.CLOSE else ""
        before = token
    while len(groups) > 1:
        _close(groups)
    return " ".join("".join(groups[0].parts).split()) + " …" * (len(tokens) > _LONGEST)


def _close(groups: list[_Group]) -> str:
    group = groups.pop()
    text = "".join(group.parts).strip()
    parts = groups[-1].parts
    if group.role == "degree":
        parts.append(_ROOTS.get(text, text.translate(TO_SUPERSCRIPT) + "√"))
    elif group.role == "exponent" and parts and re.fullmatch(r"-?[0-9]+", text):
        parts[-1] = text.translate(TO_SUPERSCRIPT)
    else:
        text = text if _SIMPLE.fullmatch(text) else f"({text})"
        parts.append(text + "/" if group.role == "numerator" else text)
    return group.role


def _joint(before: Token, token: Token, closed: str) -> str:
    binary = token.kind is TokenKind.SIGN and before.kind in OPERAND_ENDS
    if (
        binary
        or TokenKind.RELATION in (token.kind, before.kind)
        or (before.kind is TokenKind.PUNCTUATION and (token.gap or before.text != "."))
    ):
        return " "
    if token.kind is TokenKind.UNIT:
        return "" if token.text in ("", "°") else " "
    if before.kind is TokenKind.FUNCTION:
        return "" if token.kind in (TokenKind.OPEN, TokenKind.POWER, TokenKind.INDEX) else " "
    if before.kind in OPERAND_ENDS and token.kind in OPERAND_STARTS:
        # Written in one line, a fraction needs a sign to part it from its neighbour.
        return (
            "·"
            if closed == "denominator" or token.kind is TokenKind.FRACTION
            else " " * bool(token.gap)
        )
    return ""


def _spelling(before: Token, token: Token) -> str:
    if token.kind is TokenKind.SIGN and before.kind in OPERAND_ENDS:
        return token.text + " "
    if token.kind is TokenKind.TIMES and token.text == ".":
        return "·"
    if token.text == marks.OPAQUE:
        return "□"
    return (
        marks.unmarked(token.text)
        .replace(" ", "" if token.kind is TokenKind.INDEX else " ")
        .rstrip("_")
    )
