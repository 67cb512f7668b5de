"""Every value that a document gives each symbol, in order, and which of them are in force."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from verifydesign.audit.symbols.quantities import Assignment, DocumentQuantity
from verifydesign.audit.symbols.reading.outline import Spot
from verifydesign.notation.lexing.symbols import canonical_symbol
from verifydesign.quantities.numbers import PrintedNumber

_LOOK_BACK, _LOOK_AHEAD = 24, 8  # values of one symbol; this keeps the audit linear
_ADOPTED_WITHIN = 4  # statements after the result that it replaces
# How many statements and passages a value stays in force after it was last given or used.
_IN_SECTION, _IN_NEXT_SECTION, _IF_UNIQUE = (60, 120), (20, 40), (150, 400)
# Cyrillic letters, as a scanner or a hurried typist gives them in Latin.
_ITALICS = str.maketrans("пзви3нмт", "nzbuzhmt")


class _Index:
    """Assignments by a key, each list in the document's order."""

    def __init__(self) -> None:
        self.lists: dict[str, list[Assignment]] = defaultdict(list)

    def split(self, key: str, spot: Spot) -> tuple[list[Assignment], list[Assignment]]:
        """Those before the spot and those after it, each the nearest first."""
        found = self.lists.get(key)
        if not found:
            return [], []
        at = bisect_left(found, spot.order, key=lambda each: each.spot.order)
        after = [each for each in found[at : at + _LOOK_AHEAD] if each.spot.order > spot.order]
        return found[max(at - _LOOK_BACK, 0) : at][::-1], after


class SymbolTable:
    """Assignments must be added in the document's order."""

    def __init__(self) -> None:
        self._by_symbol, self._by_letter, self._by_digits = _Index(), _Index(), _Index()
        self._put_in = _Index()
        self._counts: dict[str, set[int]] = defaultdict(set)

    def __contains__(self, symbol: object) -> bool:
        return symbol in self._by_symbol.lists

    def __iter__(self) -> Iterator[Assignment]:
        indexes = (self._by_symbol, self._put_in)
        return (each for index in indexes for found in index.lists.values() for each in found)

    def add(self, assignment: Assignment) -> None:
        if assignment.is_put_in:
            self._put_in.lists[assignment.symbol].append(assignment)
            return
        if assignment.symbol:
            self._by_symbol.lists[assignment.symbol].append(assignment)
            self._by_letter.lists[letter_of(assignment.symbol)].append(assignment)
            self._counts[assignment.symbol].add(id(assignment.quantity))
        if assignment.value:
            self._by_digits.lists[assignment.value.number.digits.rstrip("0")].append(assignment)

    def around(self, symbol: str, spot: Spot) -> tuple[list[Assignment], list[Assignment]]:
        """The symbol's values before the spot and after it, each the nearest first."""
        return self._by_symbol.split(symbol, spot)

    def put_in(self, symbol: str, spot: Spot) -> list[Assignment]:
        """The numbers that earlier workings put in for it, the nearest first."""
        return self._put_in.split(symbol, spot)[0][:_LOOK_AHEAD]

    def namesakes(self, symbol: str, spot: Spot) -> Iterator[Assignment]:
        """The values of other symbols with the same letter."""
        before, after = self._by_letter.split(letter_of(symbol), spot)
        return (each for each in (*before, *after) if each.symbol != symbol)

    def printed_as(
        self, number: PrintedNumber, spot: Spot, *, or_later: bool = False
    ) -> list[Assignment]:
        """The earlier values of any symbol that have these digits, the nearest first."""
        before, after = self._by_digits.split(number.digits.rstrip("0"), spot)
        return before + after if or_later else before

    def is_in_force(self, assignment: Assignment, spot: Spot) -> bool:
        """Whether a reader at the spot would still take the symbol to have this value."""
        seen = max(assignment.spot, assignment.quantity.last_used or assignment.spot, key=_order)
        crossed = abs(spot.section - seen.section)
        is_unique = len(self._counts[assignment.symbol]) == 1
        limits = [] if crossed else [_IN_SECTION]
        if seen.exercise == spot.exercise:
            limits += [_IN_NEXT_SECTION] if crossed == 1 or is_unique else []
            if is_unique and "_" in assignment.symbol:
                is_numbered = assignment.symbol.partition("_")[2].isdigit()
                limits.append(_IN_SECTION if is_numbered else _IF_UNIQUE)
        return any(
            spot.order - seen.order <= statements and spot.passage - seen.passage <= passages
            for statements, passages in limits
        )


def retired_by_adoption(before: list[Assignment]) -> DocumentQuantity | None:
    """The result that the last of a symbol's values replaces; `before` has the nearest first."""
    firsts = [each for each in before if each.quantity.spot.order == each.spot.order]
    if len(firsts) < 2 or not firsts[0].is_adopted:
        return None
    adopted, result = firsts[:2]
    is_replaced = (
        result.quantity.is_result and adopted.spot.order - result.spot.order <= _ADOPTED_WITHIN
    )
    return result.quantity if is_replaced else None


def _order(spot: Spot) -> int:
    return spot.order


def letter_of(symbol: str) -> str:
    """`σ` of `[σ_H]`."""
    letter = symbol.lstrip("[")[:1]
    return "v" if letter in ("ν", "υ") else letter


@lru_cache(maxsize=4096)
def _subscript(symbol: str) -> str:
    text = re.sub(r"[\[\]_′*.,]", "", symbol)[1:].lower()
    return canonical_symbol("x" + text.translate(_ITALICS))[2:].replace("o", "0")


def is_respelt(first: str, second: str) -> bool:
    """Whether two symbols differ only in the case or alphabet of a long subscript."""
    same_marks = all(first.count(mark) == second.count(mark) for mark in "′*[")
    return same_marks and len(_subscript(first)) > 1 and _subscript(first) == _subscript(second)


def is_variant(first: str, second: str) -> bool:
    """Whether two symbols of one letter may be meant as the same: one says only more.

    >>> is_variant("F_r", "F_r1"), is_variant("z′", "z"), is_variant("z_1", "z_2")
    (True, True, False)
    """
    short, long = sorted((_subscript(first), _subscript(second)), key=len)
    remaining = iter(long)
    return all(letter in remaining for letter in short)


def index_of(general: str, special: str) -> str | None:
    """What makes a general symbol the special one; `None` if it is no case of it.

    >>> index_of("d", "d_2"), index_of("m_i^n", "m_12^n"), index_of("d_a", "d_f")
    ('2', '12', None)
    """
    if not general:
        return None
    pattern = re.escape(general.replace("_", ""))
    pattern = pattern.replace("i", "([0-9]+)", 1) if "_i" in general else pattern + "([0-9]+|[IV]+)"
    found = re.fullmatch(pattern, special.replace("_", ""))
    return found[1] if found else None


def with_index(symbol: str, index: str) -> str:
    """The symbol of one case: `z_2` of `z`, and `δ_33` of `δ_ii`."""
    if re.search("_i+$", symbol):
        return re.sub("i(?=i*$)", index, symbol)
    return symbol + index if "_" in symbol else f"{symbol}_{index}"
