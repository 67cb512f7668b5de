"""Equation Editor and MathType objects to the linear notation."""

import re
from itertools import groupby

from verifydesign.base import limits
from verifydesign.documents.binary import DamagedError, bytes_at, number_at
from verifydesign.documents.equations import layout
from verifydesign.documents.equations.mtef_records import (
    FUNCTION,
    SPACE,
    TEXT,
    MtefCharacter,
    MtefLine,
    MtefPile,
    MtefRecord,
    MtefTemplate,
    parse_mtef,
)
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.characters.symbol_font import PRIVATE_USE, SYMBOL_FONT

NATIVE_STREAM = "Equation Native"

_FENCES = dict(enumerate(["⟨⟩", "()", "{}", "[]", "||", "‖‖", "⌊⌋", "⌈⌉"]))
# What each template is, by the version of the format and its selector. The rest are opaque.
_TEMPLATES = {
    3: {13: "root", 14: "fraction", 41: "slash", 15: "script", 44: "prescript"}
    | {16: "plain", 42: "operator"}
    | dict.fromkeys([17, 46, 47, 48], "accent")
    | dict.fromkeys([27, 28], "plain")
    | dict.fromkeys([29, 30], "sum")
    | dict.fromkeys([18, 19, 20], "arrow"),
    5: {10: "root", 11: "fraction", 14: "arrow", 16: "sum", 21: "operator"}
    | dict.fromkeys([27, 28, 29], "script")
    | dict.fromkeys([13, 31, 32, 33, 34], "accent")
    | dict.fromkeys([12, 24, 25, 37], "plain"),
}
_TWO_SLOTS = ("root", "fraction", "slash", "script", "prescript")
_PRIMES = {5: "′", 6: "″", 18: "‴"}
_STRIKES = frozenset([10, 16, 21, 22, 23, 24])
_UNDERLINE = 29
_SIGNS = {
    "\t": marks.GAP,
    "∘": "°",
    "∗": "·",
    "⋅": "·",
    "•": "·",
    "∆": "Δ",
    "∑": "Σ",
    "∅": "Ø",
    "⋯": "…",
    "≅": "≈",
    "≃": "≈",
    # The editors' own spaces, from none to an em wide, and their alignment mark.
    **dict.fromkeys("\ueb00\ueb01\ueb08\uef00\uef01\uef08", ""),
    **dict.fromkeys("\ueb02\ueb03\ueb04\uef02\uef03\uef04", " "),
    **dict.fromkeys("\ueb05\ueb06\uef05\uef06", marks.GAP),
    "\ue98f": "·",
}
_PICTURE_FONTS = re.compile("dings|extra|math|fences", re.IGNORECASE)
_MISCODED = re.compile("(?<![A-Za-z])[À-ÖØ-öø-ÿ³¿º]{2,}(?![A-Za-z])")
_FUNCTION_NAME = re.compile("[A-Za-z]{2,}")
_BARE = re.compile(r"[\w.,]+")


def read_native(stream: bytes) -> str | None:
    """The equation in an object's `Equation Native` stream, or None if it cannot be read."""
    try:
        start, size = number_at(stream, 0, 2), number_at(stream, 8, 4)
        return read_mtef(bytes_at(stream, start, min(size, len(stream) - start)))
    except DamagedError:
        return None


def read_mtef(data: bytes) -> str | None:
    r"""An equation in the linear notation, or None if it cannot be read.

    >>> read_mtef(b"\3\1\1\3\n" b"\1" b"\2\x83x\0" b"\2\x86=\0" b"\2\x882\0" b"\0\0")
    'x=2'
    """
    if len(data) > limits.EQUATION_BYTES:
        return None
    try:
        version, records = parse_mtef(data)
        return _Lineariser(max(version, 3)).row(records)
    except DamagedError:
        return None


def _as_cyrillic(word: re.Match[str]) -> str:
    """On a Cyrillic Windows the editor may store `мм` as the `ìì` that has the same bytes."""
    return word[0].encode("latin-1").decode("cp1251")


def _character(character: MtefCharacter) -> str:
    code, embellishments = character.code, character.embellishments
    text = chr(code)
    if text in _SIGNS:
        text = _SIGNS[text]
    elif character.typeface == SPACE:
        text = " "
    elif character.font == "Symbol" and code in SYMBOL_FONT and text.isalpha():
        text = SYMBOL_FONT[code]
    elif 0xD800 <= code < 0xF900 or code < 0x20 or code >= 0xFFFD:
        text = PRIVATE_USE.get(code, marks.OPAQUE)
    elif code < 0x100 and character.font and _PICTURE_FONTS.search(character.font):
        text = marks.OPAQUE
    else:
        text = marks.plain(text)
    if not embellishments:
        return text
    if _STRIKES.intersection(embellishments):
        return "≠" if text == "=" else marks.OPAQUE
    is_accented = any(each not in _PRIMES and each != _UNDERLINE for each in embellishments)
    primes = "".join(_PRIMES.get(each, "") for each in embellishments)
    return text + layout.ACCENT * is_accented + primes


def _typeface(record: MtefRecord) -> int | None:
    return record.typeface if isinstance(record, MtefCharacter) else None


class _Lineariser:
    def __init__(self, version: int) -> None:
        self.version = version

    def row(self, records: list[MtefRecord]) -> str:
        parts = [""]  # from last to first, since a script before a symbol depends on that symbol
        for typeface, alike in groupby(reversed(records), _typeface):
            if typeface is None:
                for record in alike:
                    parts.append(self._record(record, following=parts[-1]))
                continue
            text = _MISCODED.sub(_as_cyrillic, "".join(map(self._record, reversed(list(alike)))))
            if typeface == FUNCTION:
                text = _FUNCTION_NAME.sub(r" \g<0> ", text)
            parts.append(marks.upright(text) if typeface == TEXT else text)
        return "".join(reversed(parts))

    def _record(self, record: MtefRecord, following: str = "") -> str:
        if isinstance(record, MtefCharacter):
            return _character(record)
        if isinstance(record, MtefLine):
            return self.row(record.items)
        if isinstance(record, MtefPile):
            return self._pile(record)
        return self._template(record, marks.unmarked(following)[:1].isalnum())

    def _slots(self, record: MtefPile | MtefTemplate) -> list[str]:
        return [
            self._record(item) for item in record.items if isinstance(item, MtefLine | MtefPile)
        ]

    def _pile(self, pile: MtefPile) -> str:
        lines, width = self._slots(pile), pile.columns
        if not width:
            return marks.ROW.join(line for line in lines if line.strip())
        if len(lines) <= width:  # authors insert a row of blank cells to make a space
            return marks.GAP.join(lines)
        return layout.matrix([lines[at : at + width] for at in range(0, len(lines), width)])

    def _template(self, template: MtefTemplate, is_before_symbol: bool) -> str:
        slots, kind = self._slots(template), self._kind(template)
        if kind in _TWO_SLOTS and len(slots) > 2:
            raise DamagedError
        first, second, third, sign, *_ = *slots, "", "", "", ""
        if template.selector in _FENCES:
            return self._fenced(template, first)
        match kind:
            case "fraction" | "slash" if not (first.strip() and second.strip()):
                return marks.OPAQUE
            case "slash" if _BARE.fullmatch(first + second):
                return f"{first}/{second}"
            case "fraction" | "slash":
                return marks.fraction(first, second)
            case "root":
                return marks.root(second.strip(), first)
            case "script":
                return layout.scripts(first, second)
            case "prescript" if not (first.strip() and is_before_symbol):
                return layout.scripts(first, second)
            case "operator":  # meant for a large sign with limits, and used for any letter
                return (sign.strip() or marks.OPAQUE) + layout.scripts(second, third) + first
            case "plain":
                return first
            case "accent":
                return first + layout.ACCENT
            case "sum":
                return layout.summed(first)
            case "arrow":
                return marks.STOP
        # An author may have typed the rest of the chain into an integral's slot.
        return marks.OPAQUE + (first if "=" in first else "")

    def _kind(self, template: MtefTemplate) -> str:
        kind = _TEMPLATES[self.version].get(template.selector, "")
        if self.version == 5 and kind == "script" and template.variation & 1:
            return "prescript"
        if self.version == 5 and kind == "fraction" and template.variation & 2:
            return "slash"
        return kind

    def _fenced(self, template: MtefTemplate, inside: str) -> str:
        opening, closing = tuple(_FENCES[template.selector])
        sides = (template.variation & 3) or (3 if self.version == 3 else 0)
        return layout.bracketed(opening * (sides & 1), inside, closing * (sides >> 1))
