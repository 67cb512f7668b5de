"""Page numbers and running heads, which would stand between the halves of a formula."""

import re
from collections import Counter
from statistics import median

from verifydesign.documents.pdf.page.fragments import Fragment
from verifydesign.documents.pdf.page.reading import Page
from verifydesign.documents.pdf.text.order import level_lines
from verifydesign.documents.pdf.text.signs import RELATION
from verifydesign.notation.lexing import marks

_MARGIN = 0.16  # of the page's height, at its head and at its foot
_PAGE_NUMBER = re.compile(r"[-–— ]*[0-9]{1,4}[-–— ]*|[ivx]{1,6}")


def remove_running_heads(pages: list[Page]) -> None:
    """Take away page numbers, and the words that page after page has in one place of a margin."""

    # `Problem 7` may head every page, but in large type and each time with another number.
    texts = Counter(fragment.text for page in pages for fragment in page.fragments)
    sizes = [each.size for page in pages for each in page.fragments for _ in each.text]
    large = 1.12 * median(sizes or [0])

    def key(fragment: Fragment) -> tuple[int, str]:
        return round(fragment.baseline / 3), re.sub("[0-9]+", "0", fragment.text)

    def in_margins(page: Page) -> list[Fragment]:
        return [
            fragment
            for fragment in page.fragments
            if not _MARGIN < fragment.baseline / page.height < 1 - _MARGIN
            and not RELATION.search(fragment.text)
            and not (fragment.size > large and fragment.is_bold and texts[fragment.text] == 1)
        ]

    seen = Counter(each for page in pages for each in set(map(key, in_margins(page))))
    often = max(2, min(len(pages) // 3, 4))
    for page in pages:
        candidates = set(map(id, in_margins(page)))
        dropped: set[int] = set()
        lines = level_lines(page.fragments)
        for from_edge in (lines, lines[::-1]):
            for depth, line in enumerate(from_edge):
                if not all(id(fragment) in candidates for fragment in line) or not any(
                    seen[key(each)] >= often
                    or (not depth and _PAGE_NUMBER.fullmatch(marks.unmarked(each.text)))
                    for each in line
                ):
                    break
                dropped.update(map(id, line))
        page.fragments = [fragment for fragment in page.fragments if id(fragment) not in dropped]
