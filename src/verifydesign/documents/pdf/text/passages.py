"""Printed lines joined into paragraphs and formulas again."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from statistics import median

from verifydesign.documents.pdf.text.doubts import doubt_parts
from verifydesign.documents.pdf.text.joints import NEW_PASSAGE, joint_between
from verifydesign.documents.pdf.text.marking import marked
from verifydesign.documents.pdf.text.misprints import with_lost_signs
from verifydesign.documents.pdf.text.order import Line
from verifydesign.documents.pdf.text.signs import (
    EQUATION_NUMBER,
    MISSING_OPERAND,
    RELATION,
    SIGNS,
    bare,
)
from verifydesign.documents.pdf.text.structure import heading_level, open_rows, table_cells
from verifydesign.notation.lexing import marks
from verifydesign.notation.passage import Passage


def passages_of(lines: list[Line]) -> Iterator[Passage]:
    """A passage's `line` is its first line's place in `lines`, from 1."""
    _restore_lost_signs(lines)
    doubt_parts(lines)
    sizes = [fragment.size for line in lines for fragment in line.fragments for _ in fragment.text]
    body_size, cells = median(sizes or [0]), list(table_cells(lines))
    rows = open_rows(lines, body_size)
    first, parts = 1, []
    for number, (line, following) in enumerate(zip(lines, [*lines[1:], None], strict=False), 1):
        if number in rows:
            text, joint = rows[number]
        else:
            text, joint = _text(line) + line.wall, NEW_PASSAGE
            if following and not line.wall and number + 1 not in rows:
                joint = joint_between(line, following)
        parts.append(text)
        if joint:
            parts.append(joint)
        else:
            is_short = number - first < 3 and number not in rows
            heading = heading_level(lines[first - 1], body_size) if is_short else 0
            yield Passage(first, "".join(parts), heading=heading, cell=cells[first - 1])
            first, parts = number + 1, []


def with_numbers_attached(lines: Iterable[Line]) -> list[Line]:
    """A formula's number that stands between its rows, or lower than its row, is no line."""
    kept: list[Line] = []
    for line in lines:
        is_last = line.margin - line.area.right < 3 * line.fragments[0].size
        if not (is_last and not line.wall and EQUATION_NUMBER.fullmatch(bare(line.fragments))):
            kept.append(line)
        elif kept and kept[-1].page == line.page and not kept[-1].wall:
            formula, text = kept[-1], bare(kept[-1].fragments)
            is_beside = line.area.top > formula.area.bottom and line.area.left > formula.area.right
            if is_beside and RELATION.search(text) and text[-1] in ",.;":
                formula.fragments += line.fragments
    return kept


def _restore_lost_signs(lines: list[Line]) -> None:
    """Only where the formula before did not end in its sign."""
    fragments = [fragment for line in lines for fragment in line.fragments]
    for at, fragment in enumerate(fragments):
        if MISSING_OPERAND in fragment.text and bare(fragments[at - 1 : at])[-1] not in SIGNS:
            fragment.text = with_lost_signs(fragment.text)


def _text(line: Line) -> str:
    text = marked(line.fragments[0])
    for before, fragment in pairwise(line.fragments):
        is_apart = fragment.area.left - before.area.right > 0.9 * fragment.size
        text += (marks.GAP if is_apart else " ") + marked(fragment)
    return text
