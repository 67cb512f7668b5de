"""Chains that go on where no equals sign says so: on the next line, or in the next cell."""

import re
from dataclasses import replace
from itertools import pairwise

from verifydesign.audit.chains.finding.chain import Chain, Side, is_working
from verifydesign.audit.chains.finding.runs import TokenRun
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.tokens import OPERATORS, Gap, TokenKind
from verifydesign.notation.lexing.unit_tokens import with_units

_LONGEST_UNIT = 16  # tokens


def continued(first: Chain, second: Chain) -> Chain:
    """The first chain, with the sides of the second that follow its name."""
    second.relations[0].after_break = True
    first.sides += second.sides[1:]
    first.relations += second.relations
    first.sequel = second.sequel
    return first


def _operands(side: Side) -> int:
    """How many numbers it has, not counting a power of ten."""
    texts = [token.text for token in side.tokens]
    powers_of_ten = sum(pair == ("10", "^") for pair in pairwise(texts))
    return sum(token.kind is TokenKind.NUMBER for token in side.tokens) - 2 * powers_of_ten


def is_unfinished(chain: Chain) -> bool:
    """Whether it ends in a working, or in nothing."""
    last = chain.sides[-1]
    kinds = [token.kind for token in last.tokens]
    return not kinds or _operands(last) > 1 or kinds[-1] in OPERATORS or TokenKind.FUNCTION in kinds


def restates(first: Chain, second: Chain, across: str) -> bool:
    """`σ = 2·50/4` on one line and `σ = 25 MPa` on the next are one chain."""
    if across in (marks.STOP, marks.CELL) or second.relations[0].text not in "=≈":
        return False
    name = [token.text for token in first.sides[0].tokens]
    if not name or name != [token.text for token in second.sides[0].tokens]:
        return False
    working = first.sides[-1].tokens
    if not is_unfinished(first) or any(
        t.kind in (TokenKind.WORD, TokenKind.RANGE) for t in working
    ):
        return False
    # Two lines such as "i = 1/2" and "i = 3" may well be two cases.
    signs = {
        token.text
        for token in working
        if token.kind in OPERATORS or token.kind is TokenKind.FRACTION
    }
    two_cases = (
        _operands(first.sides[-1]) == 2
        and all(
            token.text.isdigit() and len(token.text) < 3
            for token in working
            if token.kind is TokenKind.NUMBER
        )
        and signs <= {"/", ":", "÷", "-", marks.FRACTION}
    )
    restated_working = _operands(second.sides[1]) > 1
    # After an arrow, a round number may be the size or the motor that was chosen.
    may_be_chosen = across == marks.ARROW and not any(
        len(re.sub("[^0-9]", "", token.text).strip("0")) > 2
        for token in second.sides[1].tokens
        if token.kind is TokenKind.NUMBER
    )
    second.relations[0].doubtful = (
        may_be_chosen
        or across in (",", ";")
        or two_cases
        or restated_working
        or bool(signs & {"×", "±"} and "×" in name)
    )
    return True


def with_unit_in_cell(chain: Chain, run: TokenRun) -> Chain:
    """A table that gives the result a column of its own may give its unit the next."""
    result = chain.sides[-1]
    is_apart = len(result.tokens) == 1 and result.tokens[0].after_break
    if run.after == marks.CELL and is_apart and len(run.tokens) < _LONGEST_UNIT:
        tokens = with_units([*result.tokens, *run.tokens])
        if [token.kind for token in tokens] == [TokenKind.NUMBER, TokenKind.UNIT]:
            tokens[1].gap = Gap.SPACE
            chain.sides[-1] = Side(tokens)
    return chain


def with_result_in_cell(chain: Chain, run: TokenRun) -> Chain:
    """A table may have `S = 615,9·0,56` in one column and `344,9` in the next.

    The column may hold something else, so sides that differ are only skipped.
    """
    working = chain.sides[-1]
    if run.after != marks.CELL or [token.kind for token in run.tokens] != [TokenKind.NUMBER]:
        return chain
    numbers = [token for token in working.tokens if token.kind is TokenKind.NUMBER]
    is_size = any(token.text in ("±", "…", "÷") for token in working.tokens)
    is_measured = any(len(number.text) > 2 for number in numbers)
    if is_working(working) and _operands(working) > 1 and is_measured and not is_size:
        sign = replace(run.tokens[0], kind=TokenKind.RELATION, text="=", doubtful=True)
        chain.relations.append(sign)
        chain.sides.append(Side(run.tokens, word_follows=True))
    return chain
