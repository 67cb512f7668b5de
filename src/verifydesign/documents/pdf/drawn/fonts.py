"""What each code of a font means, also where the file does not say or says it wrongly."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any, NamedTuple

from pdfminer.encodingdb import name2unicode
from pdfminer.pdffont import PDFFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.pdftypes import PDFStream, dict_value, list_value, resolve1
from pdfminer.psparser import PSLiteral, literal_name

from verifydesign.documents.pdf import limits
from verifydesign.documents.pdf.shapes import Kind
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.characters.symbol_font import PRIVATE_USE


class Meaning(NamedTuple):
    """A glyph's text. TeX's large signs hang from their baseline, by `depth` type sizes."""

    text: str
    kind: Kind = Kind.GLYPH
    depth: float = 0


UNKNOWN = Meaning(marks.OPAQUE)

_MATH = re.compile(r"math|symbol|mt.?extra|cm(mi|sy|ex|bsy)|ms[ab]m|[tp]x(mi|sy|ex)", re.IGNORECASE)
_ITALIC = re.compile(r"ital|obli|cm(mi|ti)|[tp]xmi|sfti", re.IGNORECASE)
_BOLD = re.compile(r"bold|cmbx|sfbx|-medi", re.IGNORECASE)
_EXTENSION = re.compile(r"cmex|mathextension|[tp]xexs?$|mathex$", re.IGNORECASE)
_TEX_SYMBOLS = re.compile(r"cmb?sy|mathsymbols|[tp]xsy", re.IGNORECASE)
_PICTORIAL = re.compile(r"dings|dingbat|mt.?extra|^line(w)?10|lcircle|^xy", re.IGNORECASE)
_CODE_RANGE = re.compile(rb"<([0-9a-fA-F\s]*)>\s*<([0-9a-fA-F\s]*)>\s*(?:<[^>]*>|\[[^]]*]|\d+)")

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
_EXTENSION_PIECES = {
    1.8: {48: "(", 49: ")", 64: "(", 65: ")", 50: "[", 51: "]", 52: "[", 53: "]", 116: "√"},
    0.6: {66: "(", 67: ")", 54: "[", 55: "]", 12: "|", 117: "√", 118: "√"},
}
_EXTENSION_SLOTS = {
    slot: Meaning(text, kind, depth)
    for kind, table in ((Kind.BRACKET, _EXTENSION_SIGNS), (Kind.PIECE, _EXTENSION_PIECES))
    for depth, slots in table.items()
    for slot, text in slots.items()
}
# In Unicode, in Adobe's private area, and by their codes in the Symbol font.
_PIECES = {
    piece: whole
    for whole, pieces in {
        "(": "⎛⎜⎝\uf8eb\uf8ec\uf8ed\uf0e6\uf0e7\uf0e8",
        ")": "⎞⎟⎠\uf8f6\uf8f7\uf8f8\uf0f6\uf0f7\uf0f8",
        "[": "⎡⎢⎣\uf8ee\uf8ef\uf8f0\uf0e9\uf0ea\uf0eb",
        "]": "⎤⎥⎦\uf8f9\uf8fa\uf8fb\uf0f9\uf0fa\uf0fb",
        "√": "⎷",
    }.items()
    for piece in pieces
}
# Where TeX's Cyrillic encoding, T2A, departs from Windows-1251.
_T2A_LETTERS = {128: "Ґ", 136: "Ї", 146: "Ў", 153: "Є", 156: "Ё", 157: "№", 190: "«", 191: "»"}
_T2A_LETTERS |= {160: "ґ", 168: "ї", 178: "ў", 185: "є", 188: "ё", 189: "„"}
_T2A_LETTERS |= {16: "“", 17: "”", 21: "–", 22: "—"}
_MOST_ACCENTED = 14  # small letters that a text in Latin script takes from the last 32 slots
_TEX_NAMES = {"prime": "′", "lessorequalslant": "≤", "greaterorequalslant": "≥", "vector": "\u20d7"}
_TEX_NAMES |= {"epsilon1": "ε", "rho1": "ρ", "similarequal": "≈", "lscript": "l", "bardbl": "‖"}


def _counted(first: int, letters: str) -> dict[int, str]:
    return dict(enumerate(letters, first))


_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
_ITALICS = "".join(map(chr, range(0x1D434, 0x1D468))).replace("\U0001d455", "h")
_GREEK = "αβγδεζηθικλμνξοπρςστυφχψω"
# Printer drivers give the number of a glyph in Cambria Math in place of its character.
_CAMBRIA_GLYPHS = (
    _counted(0x372, "0123456789")
    | _counted(0x723, _ITALICS)
    | _counted(0x7D9, _GREEK)
    | _counted(0xB34, "0123456789+−=")
    | _counted(0xB45, _ALPHABET)
    | _counted(0xBBA, _ITALICS)
    | _counted(0xC08, _GREEK)
    | {0xD45: "+", 0xD46: "−", 0xD48: "×", 0xD4C: "=", 0xD4E: "≈"}
    | _counted(0xD4F, "<>≤≥")
    | _counted(0xD63, "[[[[]]]](((())))")
    | {0xDA5: "√", 0xDA7: "√", 0xDA8: "√", 0xDA9: "√"}
    | {0x123A: "(", 0x123B: ")", 0x123E: "[", 0x123F: "]"}
    | _counted(0x1240, "()[]{}()[]")
)


class Typeface:
    """A font's style, and the meanings of its codes."""

    def __init__(self, font: PDFFont, spec: Mapping[str, Any], high_slots: set[int]) -> None:
        """`high_slots` is shared by a file's bitmap fonts: one for subscripts has few letters."""
        self.font = font
        self.name = literal_name(resolve1(spec.get("BaseFont", ""))).rpartition("+")[2]
        self.is_math = bool(_MATH.search(self.name))
        self.is_italic = bool(_ITALIC.search(self.name))
        self.is_bold = bool(_BOLD.search(self.name))
        self.has_map = "ToUnicode" in spec
        self.has_encoding = "Encoding" in spec
        self.glyph_names = _glyph_names(spec)
        self.high_slots = high_slots
        high_slots.update(
            slot for slot, name in self.glyph_names.items() if slot >= 0xE0 and name == f"a{slot}"
        )
        self.known: dict[int, tuple[Meaning, float]] = {}

    def glyph(self, code: int) -> tuple[Meaning, float]:
        """The meaning of a code, and its width in type sizes."""
        if code not in self.known:
            self.known[code] = self._meaning(code), self.font.char_width(code)
        return self.known[code]

    def _meaning(self, code: int) -> Meaning:
        if _EXTENSION.search(self.name):
            return _EXTENSION_SLOTS.get(code, Meaning(marks.OPAQUE, Kind.BRACKET, 1.4))
        text = self._text(code)
        if text in _PIECES:
            return Meaning(_PIECES[text], Kind.PIECE)
        if text.isspace() or text == "\u2061":  # Word's name for a space in an equation
            return Meaning(" ")
        if text == "\uf0b7":
            return Meaning("•")
        if text == "√" and _TEX_SYMBOLS.search(self.name):
            return Meaning(text, Kind.BRACKET, 1.0)
        if text == "◦" and self.is_math:
            return Meaning("∘")  # TeX's degree sign
        if _PICTORIAL.search(self.name):
            return UNKNOWN
        if len(text) == 1 and ord(text) in _CAMBRIA_GLYPHS and self._may_be_cambria(text):
            text = _CAMBRIA_GLYPHS[ord(text)]
            self.is_math = True
        if "symbol" in self.name.lower() or self.name.startswith("CIDFont"):
            text = text.translate(PRIVATE_USE)
        if len(text) == 2 and text[0] == text[1] and "Cambria" in self.name:
            text = text[0]  # Word maps a mathematical letter to itself twice
        if not text or any(map(_has_no_meaning, text)):
            return UNKNOWN
        if "\ufb00" <= text <= "\ufb06":
            text = unicodedata.normalize("NFKC", text)
        return Meaning(text, Kind.BRACKET if text in ("(", ")", "[", "]", "{", "}") else Kind.GLYPH)

    def _may_be_cambria(self, text: str) -> bool:
        return "Cambria" in self.name or (self.name.startswith("CIDFont") and text > "\u0700")

    def _text(self, code: int) -> str:
        mapped = getattr(self.font, "unicode_map", None)
        if self.has_map and code in getattr(mapped, "cid2unichr", ()):
            return str(self.font.to_unichr(code))
        if name := self.glyph_names.get(code):
            return self._named(name, code)
        if self.name.startswith("Symbol") and not self.font.is_multibyte():
            return chr(0xF000 + code)
        try:
            text = str(self.font.to_unichr(code))
        except (PDFUnicodeNotDefined, KeyError):
            text = ""
        if self.font.is_multibyte() and not text and "Cambria" in self.name:
            return chr(code) if code in _CAMBRIA_GLYPHS else ""
        return text if self.has_encoding or not self.is_math else ""

    def _named(self, name: str, code: int) -> str:
        if name == f"a{code}" and not self.name:
            # pdfTeX's bitmap fonts keep TeX's slots; only Cyrillic fills the upper ones.
            is_cyrillic = len(self.high_slots) > _MOST_ACCENTED
            if 0x20 < code < 0x7F or (code >= 0xC0 and is_cyrillic):
                return bytes([code]).decode("cp1251")
            return _T2A_LETTERS.get(code, "") if is_cyrillic else ""
        try:
            return _TEX_NAMES.get(name) or name2unicode(name)
        except (KeyError, ValueError):
            return ""


def _has_no_meaning(character: str) -> bool:
    if "\u0700" <= character < "\u1400":  # glyph numbers, far more often than these scripts
        return True
    return character in "\ufffd\u0338" or unicodedata.category(character) in (
        "Cc",
        "Co",
        "Cs",
        "Cn",
    )


def _glyph_names(spec: Mapping[str, Any]) -> dict[int, str]:
    """From the encoding's differences, or else from an embedded Type 1 font."""
    names: dict[int, str] = {}
    encoding = resolve1(spec.get("Encoding"))
    program = resolve1(dict_value(spec.get("FontDescriptor", {})).get("FontFile"))
    if encoding is None and isinstance(program, PDFStream):
        found = re.findall(rb"dup (\d{1,3}) ?/([\w.]+) put", program.get_data()[:20_000])
        names = {int(slot): name.decode() for slot, name in found}
    code = 0
    for entry in list_value(encoding.get("Differences", [])) if isinstance(encoding, dict) else ():
        if isinstance(entry, int):
            code = entry
        elif isinstance(entry, PSLiteral):
            names[code] = literal_name(entry)
            code += 1
    return names


class Typefaces(PDFResourceManager):
    """The fonts of one file, each checked against the limits before it is loaded."""

    def __init__(self) -> None:
        super().__init__()
        self.of: dict[PDFFont, Typeface] = {}
        self.high_slots: set[int] = set()
        self.loaded: dict[int, tuple[object, PDFFont]] = {}

    def get_font(self, objid: object, spec: Mapping[str, object]) -> PDFFont:
        """Load a font once, whether or not it is an object of its own."""
        if id(spec) not in self.loaded:
            if _codes_in_ranges(spec) > limits.FONT_CODES:
                raise limits.OverLimitError
            # An embedded TrueType font is large, and its own tables have no bounds.
            dict_value(spec.get("FontDescriptor", {})).pop("FontFile2", None)
            font = super().get_font(None, spec)
            self.loaded[id(spec)] = spec, font
            self.of[font] = Typeface(font, spec, self.high_slots)
        return self.loaded[id(spec)][1]


def _codes_in_ranges(spec: Mapping[str, object]) -> int:
    """How many entries the ranges of a font's widths and Unicode map stand for."""
    count = 0
    for key, length in (("W", 3), ("W2", 5)):
        numbers: list[float] = []
        for entry in map(resolve1, list_value(spec.get(key, []))):
            numbers = [*numbers, entry] if isinstance(entry, int | float) else []
            if len(numbers) == length:
                count, numbers = count + int(abs(numbers[1] - numbers[0])), []
    if isinstance(unicode_map := resolve1(spec.get("ToUnicode")), PDFStream):
        for section in re.split(rb"begin(?:bf|cid)range", unicode_map.get_data())[1:]:
            for ends in _CODE_RANGE.findall(section.partition(b"end")[0]):
                first, last = (int(b"0" + b"".join(end.split()), 16) for end in ends)
                count += abs(last - first)
    return count
