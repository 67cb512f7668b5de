"""A run of typed text, as its formatting makes it read."""

import re
from dataclasses import dataclass
from typing import Literal

from verifydesign.documents.typed.fractions import UNDERLINE
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.characters.symbol_font import PRIVATE_USE, SYMBOL_FONT

Script = Literal["", "superscript", "subscript"]

_SCRIPT_SHIFT = 6  # half-points; text raised or lowered this far reads as a script
_LONGEST_SHIFTED = 4
_PRIVATE = re.compile("[\uf020-\uf0ff]")
_WINGDINGS_DOTS = (0x9E, 0x9F, 0xA0)


@dataclass(frozen=True, slots=True)
class RunFormat:
    """As much of a run's formatting as changes its meaning."""

    script: Script = ""
    shift: int = 0  # half-points above the line
    is_resized: bool = False
    is_underlined: bool = False
    is_removed: bool = False  # hidden, struck out, or deleted as a tracked change
    font: str = ""

    def characters(self, text: str) -> str:
        """The author's text as the run's font draws it.

        >>> RunFormat(font="Symbol").characters("s")
        'σ'
        """
        text = text.translate(SYMBOL_FONT) if self.font == "Symbol" else text
        return marks.plain(text.translate(PRIVATE_USE) if _PRIVATE.search(text) else text)

    def marked(self, text: str) -> str:
        """The run's content with the marks for its script and its underline."""
        if marks.OPAQUE in text or marks.MATH in text:
            return text  # an object is drawn the same in any run
        script = self.script or self._script_by_shift(text)
        if script and text.strip():
            text = marks.superscript(text) if script == "superscript" else marks.subscript(text)
        return UNDERLINE + text + UNDERLINE if self.is_underlined and text else text

    def _script_by_shift(self, text: str) -> Script:
        # Word itself lowers whole runs to line them up with an object; a script is also resized.
        is_meant = self.is_resized or (text == "." and self.shift > 0)
        if abs(self.shift) < _SCRIPT_SHIFT or len(text) > _LONGEST_SHIFTED or not is_meant:
            return ""
        return "superscript" if self.shift > 0 else "subscript"


def symbol(font: str, code: int) -> str:
    """A character that was inserted by its font and its number.

    >>> symbol("Symbol", 0xF0B4), symbol("Wingdings", 0x9F)
    ('×', '·')
    """
    code = code - 0xF000 if code >> 8 == 0xF0 else code
    if font == "Symbol":
        return PRIVATE_USE.get(0xF000 + code, marks.OPAQUE)
    return "·" if font == "Wingdings" and code in _WINGDINGS_DOTS else marks.OPAQUE
