"""What divides a page: a frame with its title block, and the gutter between columns."""

from statistics import median

from verifydesign.documents.pdf.shapes import DrawnPage, PlacedText

_MILLIMETRE = 72 / 25.4
_TITLE_BLOCK = 58 * _MILLIMETRE  # the tallest form of an ESKD title block has 55 mm


def remove_frame(page: DrawnPage) -> None:
    """Take away a frame round the page, with its title block."""
    sides = [rule for rule in page.verticals if rule.end - rule.start > 0.88 * page.height]
    if len(sides) < 2 or sides[-1].at - sides[0].at < 0.75 * page.width:
        return
    left = max((s for s in sides if s.at < 0.2 * page.width), default=sides[0])
    right = sides[-1]
    block_top = max(
        (
            rule.at
            for rule in page.horizontals
            if rule.at < right.start + _TITLE_BLOCK
            and abs(rule.end - right.at) < 2
            and rule.end - rule.start > min(0.97 * (right.at - left.at), 180 * _MILLIMETRE)
        ),
        default=right.start,
    )
    # A long formula may run through the frame's side, and must keep its end.
    page.glyphs = [glyph for glyph in page.glyphs if block_top < glyph.baseline < right.end]
    # The block's text boxes may be printed as pictures, which are no formulas.
    for areas in (page.pictures, page.outlines):
        areas[:] = [area for area in areas if area.top > block_top + 2 and area.right > left.at + 2]
    page.horizontals = [r for r in page.horizontals if block_top + 2 < r.at < right.end - 2]
    page.verticals = [
        r for r in page.verticals if left.at + 2 < r.at < right.at - 2 and r.end > block_top + 2
    ]


def gutter_between(boxes: list[PlacedText]) -> float | None:
    """The middle of an empty strip between two columns that are both well filled."""
    if len(boxes) < 400:
        return None
    cover = [0] * 2000
    for box in boxes:
        for x in range(max(int(box.left), 0), min(int(box.right) + 1, len(cover))):
            cover[x] += 1
    used = [x for x, count in enumerate(cover) if count > 2]
    if not used or used[-1] - used[0] < 200:
        return None
    start, width = used[0], used[-1] - used[0]
    middles = range(start + int(0.42 * width), start + int(0.58 * width))
    least = min(sum(cover[x - 3 : x + 4]) for x in middles)
    emptiest = [x for x in middles if sum(cover[x - 3 : x + 4]) == least]
    middle = emptiest[len(emptiest) // 2]
    filled = min(median(cover[start:middle]), median(cover[middle : start + width]))
    return middle + 0.5 if filled >= 5 and least / 7 < 0.2 * filled else None
