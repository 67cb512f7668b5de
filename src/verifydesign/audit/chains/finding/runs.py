"""Tokens gathered into runs: a run goes on over a line end only where a formula plainly does."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from verifydesign.base import limits
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.equation_numbers import EQUATION_NUMBER
from verifydesign.notation.lexing.scanner import tokenise
from verifydesign.notation.lexing.tokens import (
    OPERAND_ENDS,
    OPERAND_STARTS,
    OPERATORS,
    PARAGRAPH,
    Gap,
    Token,
    TokenKind,
)
from verifydesign.notation.passage import Passage

_EQUATION_NUMBER = re.compile(EQUATION_NUMBER)
_JOINING = (TokenKind.SIGN, TokenKind.TIMES, TokenKind.OVER)


@dataclass(slots=True)
class TokenRun:
    tokens: list[Token] = field(default_factory=list)
    after: str = marks.STOP  # what parts it from the run before: a stop, an arrow or a break


def runs(passages: Iterable[Passage]) -> Iterator[TokenRun]:
    """The document's tokens, cut wherever a formula cannot go on.

    >>> lines = [Passage(1, "F = 2 ·"), Passage(2, "· 3"), Passage(3, "Next")]
    >>> ["".join(token.text for token in run.tokens) for run in runs(lines)]
    ['F=2·3', 'Next']
    """
    run, pending = TokenRun(), ""
    for token in _stream(passages):
        if token.kind is TokenKind.BREAK:
            if not pending:
                _drop_equation_number(run.tokens)
            pending = token.text if pending in ("", marks.ROW) else pending
        elif token.kind is TokenKind.STOP:
            is_arrow = token.text in (marks.ARROW, "=>", "->") and pending != marks.STOP
            pending = marks.ARROW if is_arrow else marks.STOP
        elif not pending:
            run.tokens.append(token)
        else:
            if pending in (marks.STOP, marks.ARROW) or not _join(run.tokens, token, pending):
                yield run
                run = TokenRun([token], pending)
            pending = ""
    yield run


def _stream(passages: Iterable[Passage]) -> Iterator[Token]:
    allowance = limits.TOKENS
    for passage in passages:
        tokens = tokenise(passage, allowance)
        allowance -= len(tokens)
        yield from tokens
        yield Token(TokenKind.BREAK, PARAGRAPH)


def _drop_equation_number(tokens: list[Token]) -> None:
    for start in range(max(len(tokens) - 6, 1), len(tokens) - 2):
        opening, *inside, closing = tokens[start:]
        if opening.text != "(" or closing.text != ")":
            continue
        number = "".join(token.text for token in inside)
        apart = opening.gap is Gap.WIDE or (opening.gap and "." in number)
        operand = (
            tokens[start - 1].kind in (*_JOINING, TokenKind.FUNCTION) and opening.gap < Gap.WIDE
        )
        if apart and not operand and _EQUATION_NUMBER.fullmatch(f"({number})"):
            del tokens[start:]
            return


def _join(tokens: list[Token], first: Token, across: str) -> bool:
    """Continue `tokens` with the first token of the next line, if that is what the author did."""
    if len(tokens) > 1 and tokens[-1].text in ".,;" and first.text in ("=", "≈"):
        del tokens[-1]
    if not tokens:
        return False
    last = tokens[-1]
    in_rows = across == marks.ROW
    if first.kind is TokenKind.RELATION:
        # In a table, "≤ 5" beside "7" is a limit in its own column.
        in_display = in_rows and first.in_formula and last.in_formula
        if first.text not in "=≈" and not (in_display or last.text == first.text):
            return False
        if last.kind is TokenKind.RELATION:
            del tokens[-1]
    elif last.kind is TokenKind.RELATION:
        is_next_row = in_rows and not last.in_formula  # under a formula, text may be a heading
        first.doubtful |= not (is_next_row or first.in_formula or across == marks.CELL)
    elif last.kind in _JOINING and across != marks.CELL:
        if first.kind is last.kind:  # the sign is repeated on the new line
            first.doubtful |= first.kind is TokenKind.SIGN and first.text != last.text
            del tokens[-1]
        elif first.kind not in OPERAND_STARTS or (first.kind is TokenKind.WORD and first.is_text):
            return False
        else:
            first.doubtful |= not (in_rows or first.in_formula)
    elif first.kind in _JOINING and last.kind in OPERAND_ENDS and across != marks.CELL:
        if first.text == "-" and not (in_rows and first.in_formula and last.in_formula):
            return False  # the dash of a list
        if not (in_rows or first.in_formula) or _ends_in_result(tokens):
            return False
    else:
        return False
    first.gap, first.after_break = Gap.SPACE, first.kind is not TokenKind.RELATION
    tokens.append(first)
    return True


def _ends_in_result(tokens: list[Token]) -> bool:
    """Whether the last equals sign is followed by one number, with at most a sign and a unit."""
    numbers = 0
    for at in range(len(tokens) - 1, max(len(tokens) - 12, 0), -1):
        if tokens[at].kind is TokenKind.RELATION:
            return numbers == 1
        raised = tokens[at - 1].kind in OPERATORS and tokens[at - 1].text == "^"
        numbers += tokens[at].kind is TokenKind.NUMBER and not (
            raised or tokens[at - 1].text == marks.OPEN
        )
        numbers += 2 * (tokens[at].kind in (TokenKind.FRACTION, TokenKind.ROOT))
    return False
