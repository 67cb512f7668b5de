"""A page's instructions carried out, to learn where its glyphs, rules and pictures stand."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import Any

from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdffont import PDFFont
from pdfminer.pdfinterp import PDFGraphicState, PDFPageInterpreter, PDFTextState
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import PDFStream, stream_value
from pdfminer.utils import MATRIX_IDENTITY, Matrix, PathSegment, Point, apply_matrix_pt

from verifydesign.documents.pdf import limits
from verifydesign.documents.pdf.drawn.fonts import Typefaces
from verifydesign.documents.pdf.drawn.outlines import round_bracket
from verifydesign.documents.pdf.drawn.windows import Clipped, counts, mark_equation, shrink_to_fit
from verifydesign.documents.pdf.shapes import (
    AXIS,
    TALLEST_EQUATION,
    USUAL_SIZE,
    Area,
    DrawnPage,
    Kind,
    PlacedText,
    RuledLine,
    Stroke,
)

_THICKEST_RULE = 2.2
_BRACKET_CORNERS = 7  # a tall filled shape with more may be a square bracket
_INVISIBLE = (3, 7)  # modes of drawing text
_CALL_COST = 1000  # in bytes of instructions, so that a figure cannot repeat itself without end
_WHITE = (1, (1,), (1, 1, 1), (0, 0, 0, 0))


class Recorder(PDFTextDevice):
    """Keeps what is drawn on one page after another."""

    def __init__(self) -> None:
        self.typefaces = Typefaces()
        super().__init__(self.typefaces)
        self.allowance = limits.Allowance(limits.INSTRUCTION_BYTES)
        self.drawing = DrawnPage(0, 0)
        self.is_hidden = False
        self.outer_matrices: list[Matrix | None] = []
        self.window: Area | None = None  # the clipping rectangle, if it is as low as an equation
        self.windows: dict[Area, Clipped] = defaultdict(Clipped)
        self.drawn_before = counts(self.drawing)

    def record(self, page: PDFPage) -> DrawnPage:
        """All that the page draws."""
        left, bottom, right, top = page.mediabox
        sides = abs(right - left), abs(top - bottom)
        self.drawing = DrawnPage(*(sides[::-1] if page.rotate in (90, 270) else sides))
        self.windows, self.window = defaultdict(Clipped), None
        _Interpreter(self.typefaces, self).process_page(page)
        self.set_window(None)
        for window, clipped in self.windows.items():
            shrink_to_fit(self.drawing, window, clipped)
            mark_equation(self.drawing, clipped)
        return self.drawing

    def set_window(self, window: Area | None) -> None:
        """From now on, what is drawn is seen only through this rectangle."""
        if self.window:
            self.windows[self.window].note(self.drawing, self.drawn_before)
        self.window, self.drawn_before = window, counts(self.drawing)

    def clip(self, path: Sequence[PathSegment]) -> None:
        """Only a low rectangle is heeded."""
        for points, is_curved in islice(self._figures(path), 1):
            area = _bounds(points)
            if not is_curved and area.top - area.bottom < TALLEST_EQUATION:
                self.set_window(area)

    def begin_figure(self, name: str, bbox: object, matrix: Matrix) -> None:
        self.outer_matrices.append(self.ctm)

    def end_figure(self, name: str) -> None:
        self.ctm = self.outer_matrices.pop()

    def render_string(self, textstate: PDFTextState, *rest: Any, **named: Any) -> None:
        self.is_hidden = textstate.render in _INVISIBLE
        super().render_string(textstate, *rest, **named)
        if len(self.drawing.glyphs) > limits.PAGE_GLYPHS:
            raise limits.OverLimitError

    def render_string_horizontal(
        self, seq: Any, matrix: Matrix, pos: Point, font: PDFFont, *state: Any
    ) -> Point:
        # The library leaves out the letter spacing after a string's last glyph.
        size, scaling, letter_space, word_space, rise, kern_scale = state[:6]
        typeface, (x, y) = self.typefaces.of[font], pos
        a, b, c, d, e, f = matrix
        wide, high = a * size * scaling, d * size
        is_upright = wide > 0 and high > 0 and abs(b) < 0.02 * abs(a)
        is_italic = typeface.is_italic or abs(c) > 0.1 * abs(d)
        page, glyphs = self.drawing, self.drawing.glyphs
        page.is_from_libreoffice |= typeface.name == "OpenSymbol"
        page.keeps_overhang |= not self.is_hidden and a * x + c * y + e > page.width
        for part in seq:
            if isinstance(part, int | float):
                x -= part * kern_scale
                continue
            for code in font.decode(part) if isinstance(part, bytes) else ():
                (text, kind, depth, height), width = typeface.glyph(code)
                left, baseline = a * x + c * y + e, b * x + d * (y + rise) + f
                x += width * size * scaling + letter_space + (word_space if code == 32 else 0)
                if self.is_hidden:
                    page.hidden_glyphs += 1
                elif not is_upright:
                    page.unread += text == "="
                elif text == " ":
                    if glyphs:
                        glyphs[-1].space_follows = True
                elif -page.width <= left <= 3 * page.width and 0 <= baseline <= page.height:
                    box = PlacedText(
                        *(text, left, left + width * wide, baseline, high),
                        *(baseline - 0.2 * high, baseline + 0.7 * high, kind),
                        *(typeface.is_math, is_italic, typeface.is_bold),
                    )
                    if height:
                        box.bottom, box.top = baseline, baseline + height * high
                    elif depth or (high > 1.2 * wide and (kind is Kind.BRACKET or text in "|√∣")):
                        _set_height(box, depth, wide)
                    glyphs.append(box)
        return x, y

    def render_image(self, name: str, stream: PDFStream) -> None:
        page = self.drawing
        area = _bounds([self._placed(corner) for corner in ((0, 0), (0, 1), (1, 0), (1, 1))])
        if not self._keep_as_rule(area):
            page.pictures.append(area)
        if (area.right - area.left) * (area.top - area.bottom) > 0.85 * page.width * page.height:
            page.backdrop = hash(stream.rawdata)

    def paint_path(
        self,
        graphicstate: PDFGraphicState,
        stroke: bool,
        fill: bool,
        evenodd: bool,
        path: Sequence[PathSegment],
    ) -> None:
        stroke = stroke and graphicstate.scolor not in _WHITE
        if not (stroke or (fill and graphicstate.ncolor not in _WHITE)):
            return
        for points, is_curved in self._figures(path):
            area = _bounds(points)
            if self._keep_as_rule(area):
                continue
            is_tall = area.top - area.bottom > 2 * (area.right - area.left)
            if is_curved and not stroke and (bracket := round_bracket(points, area)):
                self.drawing.glyphs.append(bracket)
            elif is_curved or len(points) > (_BRACKET_CORNERS if is_tall and not stroke else 16):
                if max(area.top - area.bottom, area.right - area.left) < TALLEST_EQUATION:
                    self.drawing.outlines.append(area)
            elif stroke or any(_is_slanted(*edge) for edge in pairwise(points)):
                for start, end in pairwise(points):
                    self._keep_edge(start, end)

    def _placed(self, point: Point) -> Point:
        return apply_matrix_pt(self.ctm or MATRIX_IDENTITY, point)

    def _figures(self, path: Sequence[Any]) -> Iterator[tuple[list[Point], bool]]:
        """The corners of each connected part of a path, and whether it has curves."""
        points: list[Point] = []
        is_curved = False
        for operator, *numbers in path:
            if operator == "m":
                if len(points) > 1:
                    yield points, is_curved
                points, is_curved = [], False
            is_curved |= operator in "cvy"
            corners = [*map(self._placed, zip(numbers[::2], numbers[1::2], strict=True))]
            points += corners or points[:1]  # an operator without numbers closes the figure
        if len(points) > 1:
            yield points, is_curved

    def _keep_as_rule(self, area: Area) -> bool:
        left, bottom, right, top = area
        width, height = right - left, top - bottom
        if height <= _THICKEST_RULE and width > 2.5 * height and width > 1.5:
            self.drawing.horizontals.append(RuledLine((bottom + top) / 2, left, right))
        elif width <= _THICKEST_RULE and height > 12 * width and height > 1.5:
            self.drawing.verticals.append(RuledLine((left + right) / 2, bottom, top))
        else:
            return max(width, height) <= 1.5  # the corner of a table's border
        return True

    def _keep_edge(self, start: Point, end: Point) -> None:
        if _is_slanted(start, end):
            low, high = sorted((start, end), key=lambda point: point[1])
            self.drawing.strokes.append(Stroke(*low, *high))
        else:
            self._keep_as_rule(_bounds([start, end]))


class _Interpreter(PDFPageInterpreter):
    device: Recorder

    def get_current_state(self) -> Any:
        return super().get_current_state(), self.device.window

    def set_current_state(self, state: Any) -> None:
        super().set_current_state(state[0])
        if state[1] is not self.device.window:
            self.device.set_window(state[1])

    def do_W(self) -> None:  # noqa: N802
        self.device.clip(self.curpath)

    def do_W_a(self) -> None:  # noqa: N802
        self.device.clip(self.curpath)

    def execute(self, streams: Sequence[object]) -> None:
        length = sum(len(stream_value(stream).get_data()) for stream in streams)
        is_drawing = length > limits.DRAWING_BYTES
        self.device.allowance.spend(_CALL_COST + (0 if is_drawing else length))
        if is_drawing:
            self.device.drawing.unread += 1
            self.device.drawing.is_crowded = True
        else:
            super().execute(streams)


def _set_height(box: PlacedText, depth: float, width: float) -> None:
    """For a sign that hangs from its baseline, or one that is stretched upwards."""
    if depth:
        box.top = box.baseline + 0.04 * box.size
        box.bottom = box.top - depth * box.size
    else:
        box.top, box.kind = box.baseline + 0.78 * box.size, Kind.BRACKET
        box.size = min(box.size, max(width, USUAL_SIZE))
    box.baseline = (box.top + box.bottom) / 2 - AXIS * box.size


def _is_slanted(start: Point, end: Point) -> bool:
    return min(abs(start[0] - end[0]), abs(start[1] - end[1])) > 0.4


def _bounds(points: Sequence[Point]) -> Area:
    xs, ys = zip(*points, strict=True)
    if not math.isfinite(sum(xs) + sum(ys)):
        raise ValueError("a point at infinity")
    return Area(min(xs), min(ys), max(xs), max(ys))
