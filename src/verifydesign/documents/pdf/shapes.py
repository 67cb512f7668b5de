"""What stands on a page. Lengths are in points, from its lower left corner."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from verifydesign.documents.pdf.limits import Allowance

AXIS = 0.27  # of the type size: how far a fraction bar or a minus stands above the baseline
SMALL_TYPE = 0.82  # of the type size: smaller type is that of a script or a limit
TALLEST_EQUATION = 72  # points; a taller picture is taken for a figure
USUAL_SIZE = 12  # points; of the type round a sign that is stretched
# The next three are no characters, so no font can give them.
# Stands where the print allows two readings. The side that holds it can confirm, but not accuse.
AMBIGUOUS = "\ufdd0"
DOUBT_ENDS = "\ufdd1"  # stands before an equals sign, to the right of all that is in doubt
SEAM = "\ufdd2"  # stands where an equation object begins that has an equals sign of its own
BRACE_STEM = "⎪"  # the straight piece of a tall brace, which faces neither way

Span = tuple[float, float]  # from left to right


class Kind(Enum):
    """How a box finds its row."""

    GLYPH = auto()  # by its baseline
    FRACTION = auto()  # by its bar
    BRACKET = auto()  # by its middle, and only roughly
    PIECE = auto()  # of a tall bracket or radical sign, not yet joined to the others


@dataclass(slots=True, eq=False)
class PlacedText:
    """A glyph, or a fraction or radical that has been put together, in the linear notation."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    bottom: float
    top: float
    kind: Kind = Kind.GLYPH
    is_math: bool = False
    is_italic: bool = False
    is_bold: bool = False
    is_unsure: bool = False  # its meaning or its place is not known, so its line is skipped
    space_follows: bool = False
    has_neighbour: bool = False  # a fraction with a sign on the level of its bar
    begins_object: bool = False  # the first glyph of an equation that was drawn by itself

    @property
    def axis(self) -> float:
        return self.baseline + AXIS * self.size


class RuledLine(NamedTuple):
    """A horizontal line at height `at`, or a vertical one at that distance from the left."""

    at: float
    start: float
    end: float


class Area(NamedTuple):
    """A rectangle."""

    left: float
    bottom: float
    right: float
    top: float


class Stroke(NamedTuple):
    """A slanted line, from its lower end to its upper."""

    low_x: float
    low_y: float
    high_x: float
    high_y: float


@dataclass(slots=True)
class DrawnPage:
    """All that one page draws."""

    width: float
    height: float
    glyphs: list[PlacedText] = field(default_factory=list)
    horizontals: list[RuledLine] = field(default_factory=list)
    verticals: list[RuledLine] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)
    outlines: list[Area] = field(default_factory=list)  # small curved shapes, as letters are
    pictures: list[Area] = field(default_factory=list)
    backdrop: object = None  # the identity of a picture that fills the page
    hidden_glyphs: int = 0  # invisible, as text recognition leaves them
    unread: int = 0  # equations set sideways, and drawings that were passed over
    is_crowded: bool = False  # a drawing was passed over
    is_from_libreoffice: bool = False  # it has a sign in the font of that program's formulas
    keeps_overhang: bool = False  # its writer does not cut off what runs past the edge


class Boxes:
    """A page's boxes, found by place."""

    def __init__(self, boxes: Iterable[PlacedText], work: Allowance) -> None:
        self.work = work
        self.boxes = sorted(boxes, key=lambda box: box.baseline)
        self.heights = [box.baseline for box in self.boxes]
        self.taken: set[PlacedText] = set()

    def within(self, left: float, bottom: float, right: float, top: float) -> list[PlacedText]:
        """Those that reach between `left` and `right`, with a baseline between the other two."""
        band = self.boxes[bisect_left(self.heights, bottom) : bisect_right(self.heights, top)]
        self.work.spend(len(band))
        return [b for b in band if b.right >= left and b.left <= right and b not in self.taken]

    def replace(self, parts: Iterable[PlacedText], whole: PlacedText) -> None:
        """Put one box in the place of its parts."""
        self.taken.update(parts)
        at = bisect_left(self.heights, whole.baseline)
        self.boxes.insert(at, whole)
        self.heights.insert(at, whole.baseline)

    def remaining(self) -> list[PlacedText]:
        """All that have not become part of another."""
        return [box for box in self.boxes if box not in self.taken]


def joined_rules(rules: Iterable[RuledLine], *, apart: float, gap: float) -> list[RuledLine]:
    """One rule for those that lie within `apart` of one line and leave no more than `gap`.

    >>> pieces = [RuledLine(5, 0, 10), RuledLine(5.1, 10, 20), RuledLine(5, 30, 40)]
    >>> joined_rules(pieces, apart=0.5, gap=1)
    [RuledLine(at=5, start=0, end=20), RuledLine(at=5, start=30, end=40)]
    """
    lines: list[list[RuledLine]] = []
    for rule in sorted(rules):
        if lines and rule.at - lines[-1][0].at <= apart:
            lines[-1].append(rule)
        else:
            lines.append([rule])
    joined: list[RuledLine] = []
    for line in lines:
        first, *others = sorted(line, key=lambda rule: rule.start)
        joined.append(first)
        for rule in others:
            if rule.start <= joined[-1].end + gap:
                joined[-1] = joined[-1]._replace(end=max(rule.end, joined[-1].end))
            else:
                joined.append(rule)
    return sorted(joined)
