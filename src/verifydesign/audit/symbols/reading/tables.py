"""The values that tables give their symbols, along a row or down a column."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from verifydesign.audit.chains.finding.extents import is_prose
from verifydesign.audit.symbols.reading.values import PrintedValue
from verifydesign.base import limits
from verifydesign.notation.formulas import symbol_of
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.scanner import tokenise
from verifydesign.notation.lexing.tokens import Token, TokenKind
from verifydesign.notation.lexing.unit_tokens import with_units
from verifydesign.notation.parsing.literals import printed_number, thousands_mark
from verifydesign.notation.passage import Passage
from verifydesign.quantities.numbers import PrintedNumber, QuantityError, read_number

_LONGEST_CELL = 160
_MOST_VALUES = 24  # of one symbol in one table; more are a series of measurements
_STARTS_AS_NUMBER = re.compile(r"\W{0,3}[0-9]")
_WALL = re.compile(f"[\t{marks.GAP}]| {{2,}}")
_ONE = Token(TokenKind.NUMBER, "1")


class TableValue(NamedTuple):
    """One cell, with the symbol that heads its row or column."""

    symbol: str
    value: PrintedValue
    title: str
    passage: int
    line: int
    first_passage: int  # of the table
    siblings: int  # how many other values the table gives the symbol


class _Cell(NamedTuple):
    text: str
    passage: int
    line: int


class _Head(NamedTuple):
    symbol: str
    unit: Token | None
    title: str
    is_scaled: bool  # `J·10³`


_Table = list[dict[int, _Cell]]


def table_values(passages: Sequence[Passage], decimal: frozenset[str]) -> Iterator[TableValue]:
    """The values in the document's tables, and in its rows of text that are parted by gaps.

    >>> rows = [Passage(1, "Width B, mm\\t52\\t46")]
    >>> [(each.symbol, each.value.render()) for each in table_values(rows, frozenset("."))]
    [('B', '52 mm'), ('B', '46 mm')]
    """
    for table in _tables(passages):
        found = list(_along_rows(table)) or list(_down_columns(table))
        first = min(cell.passage for row in table for cell in row.values())
        counts: dict[str, int] = defaultdict(int)
        for head, cells in found:
            counts[head.symbol] += len(cells)
        for head, cells in found:
            for cell in cells[:_MOST_VALUES]:
                if value := _value(cell.text, head, decimal):
                    others = counts[head.symbol] - 1
                    yield TableValue(
                        head.symbol, value, head.title, cell.passage, cell.line, first, others
                    )


def _tables(passages: Sequence[Passage]) -> Iterator[_Table]:
    marked: dict[tuple[str | None, int], dict[int, dict[int, _Cell]]] = defaultdict(dict)
    for at, passage in enumerate(passages):
        if cell := passage.cell:
            row = marked[passage.file, cell.table].setdefault(cell.row, {})
            earlier = row[cell.column].text + " " if cell.column in row else ""
            # The first cell of a row may begin with the line ends after the row above.
            text = marks.unmarked(passage.text)
            line = passage.line + text.removesuffix(text.lstrip()).count("\n")
            row[cell.column] = _Cell((earlier + passage.text)[: 2 * _LONGEST_CELL], at, line)
        elif _WALL.search(passage.text):
            rows = [
                {
                    column: _Cell(text, at, passage.line + n)
                    for column, text in enumerate(_WALL.split(line))
                }
                for n, line in enumerate(passage.text.split("\n"))
                if "=" not in line
            ]
            # Mere spaces make a table only of a row that names its unit.
            is_sure = "\t" in passage.text
            if kept := [row for row in rows if is_sure or _is_row(row)]:
                yield kept
    for table in marked.values():
        yield list(table.values())


def _is_row(row: dict[int, _Cell]) -> bool:
    cells = [cell for cell in row.values() if marks.unmarked(cell.text).strip()]
    if len(cells) < 2 or not _is_number(cells[-1]):
        return False
    return any(
        _unit(cell.text) or ((head := _head(cell.text)) and head.unit) for cell in cells[:-1]
    )


def _is_number(cell: _Cell) -> bool:
    return bool(_STARTS_AS_NUMBER.match(marks.unmarked(cell.text).strip()))


def _along_rows(table: _Table) -> Iterator[tuple[_Head, list[_Cell]]]:
    for row in table:
        cells = [cell for cell in row.values() if marks.unmarked(cell.text).strip()]
        while cells and _is_number(cells[0]):  # the number of the row
            del cells[0]
        numbers = [cell for cell in cells if _is_number(cell) and not _unit(cell.text)]
        if not numbers:
            continue
        labels = cells[: cells.index(numbers[0])]
        heads = [(cell, head) for cell in labels if (head := _head(cell.text))]
        # `N` and `m` in the column of units would pass for symbols.
        cell, head = next(
            (pair for pair in heads if not pair[1].title), heads[0] if heads else (None, None)
        )
        if head and heads[0][1].title and cell and _unit(cell.text):
            cell, head = heads[0]
        if head and cell:
            units = (_unit(each.text) for each in cells[cells.index(cell) + 1 :])
            title = head.title or (marks.unmarked(labels[0].text) if labels[0] != cell else "")
            unit = head.unit or next(filter(None, units), None)
            yield head._replace(unit=unit, title=" ".join(title.split())), numbers


def _down_columns(table: _Table) -> Iterator[tuple[_Head, list[_Cell]]]:
    columns: dict[int, tuple[_Head, list[_Cell]]] = {}
    for row in table:
        for column, cell in row.items():
            head, cells = columns.get(column, (None, []))
            if head and not cells and not head.unit and (unit := _unit(cell.text)):
                columns[column] = head._replace(unit=unit), cells
            elif _is_number(cell):
                cells.append(cell)
            elif new := _head(cell.text):
                if head and cells:
                    yield head, cells
                columns[column] = new, []
    yield from (pair for pair in columns.values() if pair[1])


def _tokens(text: str) -> list[Token]:
    tokens = tokenise(Passage(1, text), limits.TOKENS) if len(text) <= _LONGEST_CELL else []
    return [token for token in tokens if token.kind not in (TokenKind.STOP, TokenKind.BREAK)]


def _as_unit(tokens: list[Token]) -> Token | None:
    if len(tokens) > 2 and tokens[0].text + tokens[-1].text in ("()", "[]"):
        tokens = tokens[1:-1]
    found = [token for token in with_units([_ONE, *tokens]) if token.text != "."]
    return found[1] if len(found) == 2 and found[1].kind is TokenKind.UNIT else None


@lru_cache(maxsize=1024)
def _unit(text: str) -> Token | None:
    could_be = len(text) < 30 and re.search(r"[^\W\d]|[%°]", text)
    return _as_unit(_tokens(text)) if could_be else None


@lru_cache(maxsize=1024)
def _head(text: str) -> _Head | None:
    """`Bore d, mm`, `d [mm]` or `d`."""
    tokens = _tokens(text) if "=" not in text else []
    unit = None
    for at in range(len(tokens) - 1, 0, -1):
        is_joint = tokens[at].text in (",", "in", "/")
        if (is_joint or tokens[at].text in "([") and (found := _as_unit(tokens[at + is_joint :])):
            unit, end = found, at
    tokens = tokens[: end - (tokens[end - 1].text == ",")] if unit else tokens
    is_scaled = any(token.text == "10" for token in tokens[1:])
    start = max(
        (at + 1 for at, t in enumerate(tokens[:-1]) if is_prose(t) or t.text == ","), default=0
    )
    named = tokens[start:]
    if len(named) > 2 and named[0].text + named[-1].text == "()":
        named = named[1:-1]
    is_word = len(named) == 1 and is_prose(named[0]) and len(named[0].text) > 1
    if not named or is_word or not (symbol := symbol_of(named)):
        return None
    title = " ".join(token.text for token in tokens[:start] if token.kind is TokenKind.WORD)
    return _Head(symbol, unit, title, is_scaled)


def _value(text: str, head: _Head, decimal: frozenset[str]) -> PrintedValue | None:
    text = marks.unmarked(text).strip()
    try:
        number, rest = read_number(text, "comma")
        ends = re.fullmatch(r"(?:…|\.{2,3}|÷|-)\s*([0-9]+(?:[.,][0-9]+)?)", rest)
        other: PrintedNumber | None = printed_number(ends[1]) if ends else None
    except QuantityError:
        return None
    own = _unit(rest) if rest else None
    unit = own or head.unit
    mark = thousands_mark(text.removesuffix(rest).strip())
    value = PrintedValue(number, unit.text if unit else "", unit.size if unit else None)
    return replace(
        value,
        high=other.value if other else None,
        unknown_unit=unit is None,
        doubtful=head.is_scaled or bool(rest and not own) or bool(mark and decimal != {mark}),
    )
