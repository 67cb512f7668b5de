"""The signs in the slots of mathematical fonts, for files that do not say what they are."""

from typing import NamedTuple

from verifydesign.documents.pdf.shapes import BRACE_STEM, Kind
from verifydesign.notation.lexing import marks


class Meaning(NamedTuple):
    """A glyph's text. TeX's large signs hang from their baseline, by `depth` type sizes.

    A piece of Word's stands on its baseline, and is `rise` type sizes high.
    """

    text: str
    kind: Kind = Kind.GLYPH
    depth: float = 0
    rise: float = 0


UNKNOWN = Meaning(marks.OPAQUE)

# The slots of TeX's extension fonts, by the height of the sign.
_EXTENSION_SIGNS = {
    1.0: {80: "∑", 81: "∏"},
    1.11: {82: "∫", 72: "∮"},
    1.4: {88: "∑", 89: "∏"},
    2.22: {90: "∫", 73: "∮"},
    1.2: {0: "(", 1: ")", 2: "[", 3: "]", 8: "{", 9: "}", 14: "/", 112: "√"},
    1.8: {16: "(", 17: ")", 104: "[", 105: "]", 110: "{", 111: "}", 46: "/", 113: "√"},
    2.4: {18: "(", 19: ")", 20: "[", 21: "]", 26: "{", 27: "}", 30: "/", 114: "√"},
    3.0: {32: "(", 33: ")", 34: "[", 35: "]", 40: "{", 41: "}", 44: "/", 115: "√"},
}
for _depth, _first in {1.2: 4, 1.8: 106, 2.4: 22, 3.0: 36}.items():
    _EXTENSION_SIGNS[_depth] |= dict(enumerate("⌊⌋⌈⌉", _first))
_EXTENSION_PIECES = {
    1.8: {
        60: "{",
        61: "}",
        48: "(",
        49: ")",
        64: "(",
        65: ")",
        50: "[",
        51: "]",
        52: "[",
        53: "]",
        116: "√",
    },
    0.6: {66: "(", 67: ")", 54: "[", 55: "]", 12: "|", 117: "√", 118: "√", 62: BRACE_STEM},
    0.9: {56: "{", 57: "}", 58: "{", 59: "}"},
}
EXTENSION_SLOTS = {
    slot: Meaning(text, kind, depth)
    for kind, table in ((Kind.BRACKET, _EXTENSION_SIGNS), (Kind.PIECE, _EXTENSION_PIECES))
    for depth, slots in table.items()
    for slot, text in slots.items()
}
# The same signs by their names, since a program that saves the file anew gives them other slots.
_STEMS = {"parenleft": "(", "parenright": ")", "bracketleft": "[", "bracketright": "]"}
_STEMS |= {"braceleft": "{", "braceright": "}", "slash": "/", "radical": "√"}
_STEMS |= {"floorleft": "⌊", "floorright": "⌋", "ceilingleft": "⌈", "ceilingright": "⌉"}
LARGE_SIGNS = {
    stem + size: Meaning(text, Kind.BRACKET, depth)
    for stem, text in _STEMS.items()
    for size, depth in {"big": 1.2, "Big": 1.8, "bigg": 2.4, "Bigg": 3.0}.items()
}
_NAMED_SLOTS = {
    12: "vextendsingle",
    48: "parenlefttp parenrighttp bracketlefttp bracketrighttp bracketleftbt bracketrightbt"
    " bracketleftex bracketrightex bracelefttp bracerighttp braceleftbt bracerightbt"
    " braceleftmid bracerightmid braceex",
    64: "parenleftbt parenrightbt parenleftex parenrightex",
    72: "contintegraltext contintegraldisplay",
    80: "summationtext producttext integraltext",
    88: "summationdisplay productdisplay integraldisplay",
    116: "radicalbt radicalvertex radicaltp",
}
EXTENSION_NAMES = {
    name: EXTENSION_SLOTS[slot]
    for first, names in _NAMED_SLOTS.items()
    for slot, name in enumerate(names.split(), first)
}
EXTENSION_NAMES["barex"] = EXTENSION_NAMES["vextendsingle"]
EXTENSION_NAMES |= {
    stem + width: Meaning(accent)
    for stem, accent in {"hat": "ˆ", "tilde": "˜"}.items()
    for width in ("wide", "wider", "widest")
}
# In Unicode, in Adobe's private area, and by their codes in the Symbol font.
PIECES = {
    piece: whole
    for whole, pieces in {
        "(": "⎛⎜⎝\uf8eb\uf8ec\uf8ed\uf0e6\uf0e7\uf0e8",
        ")": "⎞⎟⎠\uf8f6\uf8f7\uf8f8\uf0f6\uf0f7\uf0f8",
        "[": "⎡⎢⎣\uf8ee\uf8ef\uf8f0\uf0e9\uf0ea\uf0eb",
        "]": "⎤⎥⎦\uf8f9\uf8fa\uf8fb\uf0f9\uf0fa\uf0fb",
        "{": "⎧⎨⎩\uf8f1\uf8f2\uf8f3\uf0ec\uf0ed\uf0ee",
        "}": "⎫⎬⎭\uf8fc\uf8fd\uf8fe\uf0fc\uf0fd\uf0fe",
        BRACE_STEM: "⎪\uf8f4\uf0ef",
        "√": "⎷",
    }.items()
    for piece in pieces
}
# Where TeX's Cyrillic encoding, T2A, departs from Windows-1251.
T2A_LETTERS = {128: "Ґ", 136: "Ї", 146: "Ў", 153: "Є", 156: "Ё", 157: "№", 190: "«", 191: "»"}
T2A_LETTERS |= {160: "ґ", 168: "ї", 178: "ў", 185: "є", 188: "ё", 189: "„"}
T2A_LETTERS |= {16: "“", 17: "”", 21: "–", 22: "—"}
TEX_NAMES = {"prime": "′", "lessorequalslant": "≤", "greaterorequalslant": "≥", "vector": "\u20d7"}
TEX_NAMES |= {"epsilon1": "ε", "rho1": "ρ", "similarequal": "≈", "lscript": "l", "bardbl": "‖"}
TEX_NAMES |= {"ringoperator": "∘", "dotoperator": "·"}


# Equation Editor's own font. It builds a long arrow of strokes, of which only the head counts.
MT_EXTRA = {"o": "∘", "g": "·", "l": "l", "K": "…", "L": "…", ";": "≈", ":": "∼", "V": "Δ"}
MT_EXTRA |= {"&": "˙", "%": "˜", "$": "ˆ", "r": "\u20d7", "v": "\u20d7", "u": " "}
# Signs of the Symbol font that no working computes with, but that leave its other sides readable.
SYMBOL_SIGNS = {0xF0B6: "∂", 0xF0F2: "∫", 0xF0D5: "∏", 0xF0D0: "∠", 0xF0D1: "∇", 0xF0CE: "∈"}
SYMBOL_SIGNS |= {0xF0DB: "⇔", 0xF0B5: "∝", 0xF07E: "∼", 0xF05E: "⊥", 0xF05C: "∴"}
