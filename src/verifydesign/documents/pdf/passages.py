"""Printed lines joined into paragraphs and formulas again."""

import re
from collections.abc import Iterable, Iterator
from itertools import count, groupby, pairwise, zip_longest
from statistics import median

from verifydesign.documents.pdf.formula_text import (
    MISSING_OPERAND,
    RELATION,
    marked,
    with_lost_signs,
)
from verifydesign.documents.pdf.open_tables import open_tables
from verifydesign.documents.pdf.order import Line
from verifydesign.documents.pdf.pages import Fragment
from verifydesign.documents.pdf.shapes import DOUBT_ENDS
from verifydesign.notation.lexing import marks
from verifydesign.notation.passage import Passage, TableCell

_OPERATORS = "-−–+±·∙⋅×*∗/"
_SIGNS = _OPERATORS + "=≈∼≤≥<>"
_EQUATION_NUMBER = re.compile(
    r"\((?:Eqn?\.? ?|[A-ZА-Я]\.?)?[0-9]{1,3}(?:[.-][0-9]{1,3}){0,3}[a-z]?\)"
)
_LETTER = f"(?:{marks.UPRIGHT}[^\\W\\d_])"
_DASHED_ITEM = re.compile(f"[-−–][ {marks.GAP}](?:{_LETTER}{{2,4}} )?{_LETTER}{{5}}")
_NUMBERED_ITEM = re.compile(
    f"[0-9]{{1,2}}(?:\\.[0-9]{{1,2}})*[.)]?[ {marks.GAP}][A-ZА-ЯІЄЇ][^\\W\\d_]{{3}}"
)
_SECTION_NUMBER = re.compile(r"([0-9]{1,2}(?:\.[0-9]{1,2}){0,4})\.?\W+[^\W\d_]{3}")
_DANGLING = re.compile(f"[0-9)\\]{marks.CLOSE}] ?[-−–+·∙⋅×*∗/]$")
_RESULT = re.compile(r"[=≈][^=≈]*[0-9][^=≈0-9 ]* ?[^=≈ ]{0,12}(?<![,;(~～])$")
_DIVIDED_WORD = re.compile(r"[^\W\d_]{3}-$")
_WORDS = re.compile(r"[^\W\d_]{4}")
_LONGEST_INTERRUPTION = 12  # lines
_LONGEST_STRAY = 8  # characters
_LONGEST_TITLE = 60  # characters, for one that only its size or its capitals mark
_NEW_PASSAGE = ""


def passages_of(lines: list[Line]) -> Iterator[Passage]:
    """A passage's `line` is its first line's place in `lines`, from 1."""
    _restore_lost_signs(lines)
    _doubt_broken_columns(lines)
    _doubt_interrupted(lines)
    _doubt_continuations(lines)
    sizes = [fragment.size for line in lines for fragment in line.fragments for _ in fragment.text]
    body_size, cells = median(sizes or [0]), list(_table_cells(lines))
    rows = _open_rows(lines, body_size)
    first, parts = 1, []
    for number, (line, following) in enumerate(zip(lines, [*lines[1:], None], strict=False), 1):
        if number in rows:
            text, joint = rows[number]
        else:
            text, joint = _text(line) + line.wall, _NEW_PASSAGE
            if following and not line.wall and number + 1 not in rows:
                joint = _joint(line, following)
        parts.append(text)
        if joint:
            parts.append(joint)
        else:
            is_short = number - first < 3 and number not in rows
            heading = _heading(lines[first - 1], body_size) if is_short else 0
            yield Passage(first, "".join(parts), heading=heading, cell=cells[first - 1])
            first, parts = number + 1, []


def _open_rows(lines: list[Line], body_size: float) -> dict[int, tuple[str, str]]:
    """The lines of tables without upright rules, by number: cells parted by tabs, and a joint."""

    def cells(line: Line) -> list[Fragment]:
        text = _bare(line.fragments)
        is_heading = _SECTION_NUMBER.match(text) and _heading(line, body_size)
        if line.cell or is_heading or RELATION.search(text) or text[-1] in "+·∙⋅×":
            return []
        return [cell for fragment in line.fragments for cell in fragment.parted()]

    rows = {}
    for first, table in open_tables([cells(line) for line in lines]):
        for at, row in enumerate(table, 1):
            text = "\t".join(marked(cell) if cell else "" for cell in row)
            rows[first + at] = text, "\n" if at < len(table) else _NEW_PASSAGE
    return rows


def _heading(line: Line, body_size: float) -> int:
    """The level of a line of words that stands out in bold or large type; 0 for any other."""
    text, first = _bare(line.fragments), line.fragments[0]
    is_large = first.size > 1.12 * body_size
    if line.cell or RELATION.search(text) or sum(map(str.isalpha, text)) < 4:
        return 0
    if (number := _SECTION_NUMBER.match(text)) and (is_large or first.is_bold):
        return number[1].count(".") + 1
    is_title = len(text) < _LONGEST_TITLE and text[-1].isalpha() and not first.is_math
    is_capitals = text.isupper() and first.is_bold and not any(map(str.isdigit, text))
    return int(
        (is_large and first.is_bold)
        or (is_title and text[0].isupper() and (is_large or is_capitals))
    )


def _table_cells(lines: list[Line]) -> Iterator[TableCell | None]:
    """Each line's place in a ruled table. A table that goes on over a page is counted anew."""
    tables = count()
    for (_, is_table), group in groupby(lines, lambda line: (line.page, bool(line.cell))):
        run = list(group)
        if not is_table:
            yield from (None for _ in run)
            continue
        table, row = next(tables), 0
        lefts = sorted({round(line.cell.left) for line in run if line.cell})
        for line, following in zip(run, [*run[1:], run[-1]], strict=True):
            if line.cell and following.cell:
                yield TableCell(table, row, lefts.index(round(line.cell.left)))
                row += bool(line.wall) and following.cell.left <= line.cell.left


def with_numbers_attached(lines: Iterable[Line]) -> list[Line]:
    """A formula's number that stands between its rows, or lower than its row, is no line."""
    kept: list[Line] = []
    for line in lines:
        is_last = line.margin - line.area.right < 3 * line.fragments[0].size
        if not (is_last and not line.wall and _EQUATION_NUMBER.fullmatch(_bare(line.fragments))):
            kept.append(line)
        elif kept and kept[-1].page == line.page and not kept[-1].wall:
            formula, text = kept[-1], _bare(kept[-1].fragments)
            is_beside = line.area.top > formula.area.bottom and line.area.left > formula.area.right
            if is_beside and RELATION.search(text) and text[-1] in ",.;":
                formula.fragments += line.fragments
    return kept


def _bare(fragments: list[Fragment]) -> str:
    text = " ".join(fragment.text for fragment in fragments)
    return text.replace(marks.UPRIGHT, "").replace(MISSING_OPERAND, "").strip() or " "


def _restore_lost_signs(lines: list[Line]) -> None:
    """Only where the formula before did not end in its sign."""
    fragments = [fragment for line in lines for fragment in line.fragments]
    for at, fragment in enumerate(fragments):
        if MISSING_OPERAND in fragment.text and _bare(fragments[at - 1 : at])[-1] not in _SIGNS:
            fragment.text = with_lost_signs(fragment.text)


def _doubt_broken_columns(lines: list[Line]) -> None:
    """Side by side without rules, a formula goes on under itself and not in the next column."""
    for upper, lower in pairwise(lines):
        for above, beside in zip_longest(upper.fragments, upper.fragments[1:]):
            goes_on_beside = beside and beside.area.left - above.area.right < 1.2 * above.size
            if goes_on_beside or _DIVIDED_WORD.search(_bare([above])):
                continue
            for below in lower.fragments:
                is_next = above is upper.fragments[-1] and below is lower.fragments[0]
                is_under = below.area.left < above.area.right and above.area.left < below.area.right
                goes_on = above.text[-1] in _SIGNS or below.text[0] in "+·∙⋅×"
                is_numbered = any(
                    _EQUATION_NUMBER.fullmatch(_bare([each]))
                    for each in (upper.fragments[-1], below)
                )
                if goes_on and is_under and not (is_next or is_numbered or upper.wall):
                    above.is_unsure = below.is_unsure = True


def _doubt_interrupted(lines: list[Line]) -> None:
    """A footnote, a caption or a running head may stand between the halves of a formula."""
    texts = [_bare(line.fragments) for line in lines]
    for at in range(2, len(lines)):
        text, earlier = texts[at], range(max(at - _LONGEST_INTERRUPTION, 0), at - 1)
        if _opens(text) or not RELATION.search(text) or RELATION.search(texts[at - 1]):
            continue
        formulas = [before for before in earlier if RELATION.search(texts[before])]
        is_item = _DASHED_ITEM.match(lines[at].fragments[0].text)
        if is_item or not (formulas and _WORDS.search(texts[at - 1])):
            continue
        is_parted = lines[formulas[-1]].page != lines[at].page
        if _DANGLING.search(texts[formulas[-1]]) or (is_parted and text[0] in _SIGNS):
            lines[at].fragments[0].is_unsure = True


def _doubt_continuations(lines: list[Line]) -> None:
    """The stray parts of a line in doubt may cut off the next, which is then no whole working."""
    follows_doubt = dangles = False
    for line in lines:
        first, text = line.fragments[0], _bare(line.fragments)
        goes_on = dangles or (text[0] in _OPERATORS and not _DASHED_ITEM.match(first.text))
        first.is_unsure |= follows_doubt and goes_on
        is_stray = follows_doubt and dangles and len(text) < _LONGEST_STRAY
        is_in_doubt = any(each.is_unsure or DOUBT_ENDS in each.text for each in line.fragments)
        follows_doubt = is_in_doubt and not line.wall
        dangles = is_stray or (text[-1] in _OPERATORS and not _DIVIDED_WORD.search(text))


def _text(line: Line) -> str:
    text = marked(line.fragments[0])
    for before, fragment in pairwise(line.fragments):
        is_apart = fragment.area.left - before.area.right > 0.9 * fragment.size
        text += (marks.GAP if is_apart else " ") + marked(fragment)
    return text


def _joint(line: Line, following: Line) -> str:
    """A line end if the text merely wraps, a new row if a formula goes on, or else nothing."""
    last, first = line.fragments[-1], following.fragments[0]
    before, after = _bare([last]), _bare([first])
    if line.cell != following.cell and before[-1] not in _SIGNS and after[0] not in _SIGNS:
        return _NEW_PASSAGE
    if first.is_item or _DASHED_ITEM.match(first.text):
        return _NEW_PASSAGE
    is_indented = first.area.left > line.area.left + first.size
    if (
        before[-1] in ".:;"
        and (is_indented or _NUMBERED_ITEM.match(after))
        and after[0] not in _SIGNS
    ):
        return _NEW_PASSAGE
    is_full = line.margin - last.area.right < 2.5 * last.size and len(line.fragments) == 1
    is_heading = last.is_bold != first.is_bold or abs(last.size - first.size) > 0.15 * last.size
    is_close = following.page != line.page or last.area.bottom - first.area.top < 1.2 * last.size
    wraps = is_full and is_close and not is_heading
    if wraps and before[-2:-1].isalpha() and before[-1] == "-" and after[0].isalpha():
        return "\n"  # a divided word
    if before[-1] in _SIGNS or after[0] in _SIGNS:
        is_lone_minus = "=" in before and before[-1].isdigit() and re.match("[-−–] ?[0-9]", after)
        if wraps and is_lone_minus and not first.is_math:
            return "\n"
        is_formula = last.is_math or first.is_math or RELATION.match(after)
        return marks.ROW + "\n" if wraps or is_formula else _NEW_PASSAGE
    is_listing = marks.GAP in last.text and "=" in before and before[-1].isdigit()
    is_indexed = "_" in after.partition("=")[0] and before[-1].isdigit()  # so it is no unit
    is_another = _opens(after) and (is_listing or is_indexed or (last.is_math and first.is_math))
    # A number cannot go on from a result. It may be that of the next item, or of a page.
    if after[0].isdigit() and (_NUMBERED_ITEM.match(after) or not RELATION.search(after)):
        is_another |= bool(_RESULT.search(before))
    return "\n" if wraps and not is_another else _NEW_PASSAGE


def _opens(text: str) -> bool:
    """Whether a line begins with a symbol and its equals sign."""
    return bool(re.match(r"[^\W\d_][^ ]{0,20} ?=", text))
