"""Links that compute something but cannot be compared, so that none is passed over in silence."""

from collections.abc import Sequence
from itertools import pairwise

from verifydesign.audit.chains.sides.number_bases import in_other_base
from verifydesign.audit.chains.sides.parsed_side import ParsedSide, SideForm
from verifydesign.audit.result import Link, Reason
from verifydesign.language.results import audit as say
from verifydesign.notation.lexing.tokens import OPERATORS, TokenKind
from verifydesign.notation.phasors import is_complex_value, phasors

_ARITHMETIC = OPERATORS | {TokenKind.FRACTION, TokenKind.ROOT, TokenKind.FUNCTION}
_BEFORE_A_RESULT = {TokenKind.SIGN, TokenKind.OPAQUE}
_UNKNOWN_SIGN = [TokenKind.NUMBER, TokenKind.OPAQUE, TokenKind.NUMBER]
_SYMBOLS = {TokenKind.WORD, TokenKind.OPAQUE}


def skipped_link(left: ParsedSide, right: ParsedSide, length: int) -> Link | None:
    """A link that looks like a calculation, in a run of `length` equal sides."""
    numbers = [_count_numbers(side) for side in (left, right)]
    if not numbers[1] or (left.is_numeric and right.is_numeric) or in_other_base(left, right):
        return None
    stated = right.first.ends[0].value if right.form is SideForm.VALUE else None
    for side, other in ((left, right), (right, left)):
        if side.problem and numbers[0] and (other.form is not SideForm.SYMBOLIC):
            return _unreadable(side, side.problem, stated)
    if left.form is SideForm.WORKING and length > 2:
        return _skip(Reason.NOTATION)
    kinds = {token.kind for token in left.tokens}
    if stated is None or not (
        kinds & _ARITHMETIC
        or (TokenKind.OPAQUE in kinds and TokenKind.WORD not in kinds and length > 2)
    ):
        return None
    if length == 2 and numbers[0] < 2:
        return None
    return _unworked(left, right)


def skipped_run(sides: Sequence[ParsedSide]) -> Link | None:
    """For equal sides of which no link was judged: the skip, if they compute something at all.

    A formula in symbols computes nothing, and neither does a value that is given.
    """
    for at, side in enumerate(sides):
        if len(sides) > 1 and side.problem and _operands(side) > 1 and not _is_list(side):
            return _unreadable(side, side.problem, None)
        if at and side.form is SideForm.WORKING and not _is_given(side):
            return Link("skipped", say.NO_RESULT, reason=Reason.NOTATION)
    if len(sides) > 1 and _is_end_of_working(*sides[:2]):
        return _skip(Reason.NOTATION)
    if any(_is_unread_working(*pair) for pair in pairwise(sides)):
        return _skip(Reason.NOTATION)
    for formula, result in pairwise(sides[1:]):
        if _is_result(result) and _is_formula(formula):
            return _unworked(formula, result)
    # Alone with its symbol, a side such as `0,02 + 0,15·Re` is a formula with coefficients.
    is_worked = len(sides) > 2 or any(side.is_numeric for side in sides)
    has_numbers_put_in = is_worked and any(_measured(side) > 1 for side in sides)
    is_folded = any(_folds_numbers(*pair) for pair in pairwise(sides[1:]))
    return _skip(Reason.SYMBOL) if has_numbers_put_in or is_folded else None


def _is_end_of_working(left: ParsedSide, right: ParsedSide) -> bool:
    """Of `17 mod 5 = 2` and `20 % of 300 = 60`, only the last number stands before the sign."""
    are_values = left.form is right.form is SideForm.VALUE
    are_values &= [u.text for u in left.units] in ([], [u.text for u in right.units])
    return are_values and left.side.cut_short and left.text != right.text and _operands(left) > 0


def _is_unread_working(left: ParsedSide, right: ParsedSide) -> bool:
    """Whatever else stands on either side: arithmetic, an equals sign, and then one number."""
    shown = [token for token in right.tokens if token.kind not in _BEFORE_A_RESULT]
    if not shown or shown[0].kind is not TokenKind.NUMBER:
        return False
    if _operands(right) > 1 and right.form is not SideForm.VALUE:
        return False
    kinds = [token.kind for token in left.tokens]
    if left.side.after_arithmetic or any(token.text == "!" for token in left.tokens):
        return True
    if len(shown[0].text) < 2 or not kinds or _is_list(left):
        return False
    if kinds[:2] == [TokenKind.TIMES, TokenKind.WORD] and TokenKind.TIMES in kinds[2:]:
        return True  # the end of a formula whose start was lost
    has_sign = bool(_ARITHMETIC & set(kinds)) or kinds == _UNKNOWN_SIGN
    has_data = left.form is SideForm.WORKING or (not left.is_numeric and _has_long_number(left))
    has_data |= kinds == _UNKNOWN_SIGN
    return has_sign and has_data and _operands(left) > 1


def _folds_numbers(left: ParsedSide, right: ParsedSide) -> bool:
    """`2·3/r = 6/r` works out a new number, although a symbol stays."""
    if not _is_formula(left) or any(token.kind is TokenKind.OPAQUE for token in left.tokens):
        return False  # an integral is worked out in symbols
    before, after = ([x for x in _operand_texts(side) if x != "1"] for side in (left, right))
    return len(after) < len(before) and any(text not in before for text in after)


def skipped_before_conversion(sides: Sequence[ParsedSide]) -> Link | None:
    """In `F = m·a = 3000 N = 3 kN` the conversion is judged, but the result is not."""
    if any(side.form is SideForm.WORKING for side in sides):
        return None
    for formula, result in pairwise(sides[1:]):
        is_value = result.form is SideForm.VALUE or is_complex_value(result.tokens)
        if is_value and _is_formula(formula) and not phasors(formula.tokens, formula.context):
            return _unworked(formula, result)
    return None


def _unworked(formula: ParsedSide, result: ParsedSide) -> Link:
    stated = result.first.ends[0].value if result.form is SideForm.VALUE else None
    return _skip(Reason.SYMBOL if _operands(formula) > 1 else Reason.NO_WORKING, stated)


def _skip(reason: Reason, stated: float | None = None) -> Link:
    return Link("skipped", say.REASONS[reason], stated, reason=reason)


def _unreadable(side: ParsedSide, problem: Reason, stated: float | None) -> Link:
    if problem is Reason.NO_VALUE:
        return Link("skipped", say.NO_VALUE(why=side.failure), stated, reason=problem)
    return _skip(problem, stated)


def _count_numbers(side: ParsedSide) -> int:
    return sum(token.kind is TokenKind.NUMBER for token in side.tokens)


def _operand_texts(side: ParsedSide) -> list[str]:
    """Its numbers, without exponents, the tens that they raise, and subscripts such as `d1`."""
    tokens = [token for token in side.tokens if token.kind is not TokenKind.OPEN]
    found = []
    for at, token in enumerate(tokens):
        if token.kind is not TokenKind.NUMBER:
            continue
        before = "".join(each.text for each in tokens[max(at - 2, 0) : at])
        is_subscript = at and tokens[at - 1].kind is TokenKind.WORD and not token.gap
        is_raised_ten = [each.text for each in tokens[at : at + 2]] == ["10", "^"]
        if not (before.endswith(("^", "^-")) or is_subscript or is_raised_ten):
            found.append(token.text)
    return found


def _operands(side: ParsedSide) -> int:
    return len(_operand_texts(side))


def _measured(side: ParsedSide) -> int:
    """How many of its numbers are too long to be a formula's own, as the 2 of `2T/d` is."""
    return sum(len(text) > 1 for text in _operand_texts(side)) if _is_formula(side) else 0


def _is_formula(side: ParsedSide) -> bool:
    """Whether it works on symbols, as `9m` and `F·l` do and the mere name `d_1` does not."""
    if side.is_numeric:
        return any(unit.doubtful and not unit.gap for unit in side.units)
    if _is_list(side):
        return False
    kinds = [token.kind for token in side.tokens]
    factors = sum(kind in _SYMBOLS or kind is TokenKind.CONSTANT for kind in kinds)
    has_arithmetic = any(kind in _ARITHMETIC - {TokenKind.SIGN} for kind in kinds)
    return has_arithmetic or TokenKind.SIGN in kinds[1:] or factors + _operands(side) > 1


def _is_list(side: ParsedSide) -> bool:
    """`(14; 4)` and `1:1:5` list values, and in `A = 12 z = 0` the next name follows a value."""
    kinds = [token.kind for token in side.tokens]
    if TokenKind.FUNCTION not in kinds and any(t.text in (",", ";", ":") for t in side.tokens):
        return True
    is_name = len(kinds) > 1 and kinds[1] in (TokenKind.WORD, TokenKind.UNIT) and side.tokens[1].gap
    return bool(is_name) and kinds[0] is TokenKind.NUMBER and not _ARITHMETIC & set(kinds)


def _is_result(side: ParsedSide) -> bool:
    """A value, also in a unit or a notation that is not known: `60∠53° Ω`."""
    if side.form is SideForm.VALUE:
        return True
    tokens = [token for token in side.tokens if token.kind is not TokenKind.SIGN]
    return bool(tokens) and tokens[0].kind is TokenKind.NUMBER and len(tokens[0].text) > 1


def _is_given(side: ParsedSide) -> bool:
    """`1/2`, `200√3` and `20 ± 0,1` are values, `8×7×40` is a size, and `4C + 2` a formula."""
    signs = {token.text for token in side.tokens if token.kind in OPERATORS}
    count = sum(text != "1" for text in _operand_texts(side))
    if count < 2 or (count == 2 and not signs & {"·", "+", "/", "^"} and not _has_fraction(side)):
        return True
    is_short = count == 2 and "·" not in signs and not _has_long_number(side)
    has_letters = any(unit.doubtful or unit.text == "s" for unit in side.units)
    return is_short or has_letters or bool(signs & {"±", "…", "÷", ":"}) or signs == {"×"}


def _has_fraction(side: ParsedSide) -> bool:
    return any(token.kind is TokenKind.FRACTION for token in side.tokens)


def _has_long_number(side: ParsedSide) -> bool:
    return any(len(text) > 2 for text in _operand_texts(side))
