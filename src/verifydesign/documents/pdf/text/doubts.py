"""Lines that may be only a part of their formula."""

import re
from itertools import pairwise, zip_longest

from verifydesign.documents.pdf.shapes import (
    DOUBT_ENDS,
)
from verifydesign.documents.pdf.text.order import Line
from verifydesign.documents.pdf.text.signs import (
    DASHED_ITEM,
    DIVIDED_WORD,
    EQUATION_NUMBER,
    OPERATORS,
    RELATION,
    SIGNS,
    bare,
    opens,
)
from verifydesign.notation.lexing import marks

_DANGLING = re.compile(f"[0-9)\\]{marks.CLOSE}] ?[-−–+·∙⋅×*∗/]$")
_WORDS = re.compile(r"[^\W\d_]{4}")
_LONGEST_INTERRUPTION = 12  # lines
_LONGEST_STRAY = 8  # characters


def doubt_parts(lines: list[Line]) -> None:
    """Mark each such line as unsure."""
    _doubt_broken_columns(lines)
    _doubt_interrupted(lines)
    _doubt_continuations(lines)


def _doubt_broken_columns(lines: list[Line]) -> None:
    """Side by side without rules, a formula goes on under itself and not in the next column."""
    for upper, lower in pairwise(lines):
        for above, beside in zip_longest(upper.fragments, upper.fragments[1:]):
            goes_on_beside = beside and beside.area.left - above.area.right < 1.2 * above.size
            if goes_on_beside or DIVIDED_WORD.search(bare([above])):
                continue
            for below in lower.fragments:
                is_next = above is upper.fragments[-1] and below is lower.fragments[0]
                is_under = below.area.left < above.area.right and above.area.left < below.area.right
                goes_on = above.text[-1] in SIGNS or below.text[0] in "+·∙⋅×"
                is_numbered = any(
                    EQUATION_NUMBER.fullmatch(bare([each])) for each in (upper.fragments[-1], below)
                )
                if goes_on and is_under and not (is_next or is_numbered or upper.wall):
                    above.is_unsure = below.is_unsure = True


def _doubt_interrupted(lines: list[Line]) -> None:
    """A footnote, a caption or a running head may stand between the halves of a formula."""
    texts = [bare(line.fragments) for line in lines]
    for at in range(2, len(lines)):
        text, earlier = texts[at], range(max(at - _LONGEST_INTERRUPTION, 0), at - 1)
        if opens(text) or not RELATION.search(text) or RELATION.search(texts[at - 1]):
            continue
        formulas = [before for before in earlier if RELATION.search(texts[before])]
        is_item = DASHED_ITEM.match(lines[at].fragments[0].text)
        if is_item or not (formulas and _WORDS.search(texts[at - 1])):
            continue
        is_parted = lines[formulas[-1]].page != lines[at].page
        if _DANGLING.search(texts[formulas[-1]]) or (is_parted and text[0] in SIGNS):
            lines[at].fragments[0].is_unsure = True


def _doubt_continuations(lines: list[Line]) -> None:
    """The stray parts of a line in doubt may cut off the next, which is then no whole working."""
    follows_doubt = dangles = False
    for line in lines:
        first, text = line.fragments[0], bare(line.fragments)
        goes_on = dangles or (text[0] in OPERATORS and not DASHED_ITEM.match(first.text))
        first.is_unsure |= follows_doubt and goes_on
        is_stray = follows_doubt and dangles and len(text) < _LONGEST_STRAY
        is_in_doubt = any(each.is_unsure or DOUBT_ENDS in each.text for each in line.fragments)
        follows_doubt = is_in_doubt and not line.wall
        dangles = is_stray or (text[-1] in OPERATORS and not DIVIDED_WORD.search(text))
