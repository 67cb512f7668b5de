"""What each code of a font means, also where the file does not say or says it wrongly."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any

from pdfminer.encodingdb import name2unicode
from pdfminer.pdffont import PDFFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.pdftypes import PDFStream, dict_value, list_value, resolve1, stream_value
from pdfminer.psparser import literal_name

from verifydesign.documents.pdf import limits
from verifydesign.documents.pdf.drawn import cambria, codes
from verifydesign.documents.pdf.drawn.codes import UNKNOWN, Meaning
from verifydesign.documents.pdf.drawn.names import glyph_names
from verifydesign.documents.pdf.drawn.truetype import TrueTypeFont
from verifydesign.documents.pdf.shapes import Kind
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.characters.symbol_font import PRIVATE_USE

_MATH = re.compile(r"math|symbol|mt.?extra|cm(mi|sy|ex|bsy)|ms[ab]m|[tp]x(mi|sy|ex)", re.IGNORECASE)
_ITALIC = re.compile(r"ital|obli|cm(mi|ti)|[tp]xmi|sfti", re.IGNORECASE)
_BOLD = re.compile(r"bold|cmbx|sfbx|-medi", re.IGNORECASE)
_EXTENSION = re.compile(r"cmex|math-?extension|[tp]xexs?$|mathex$", re.IGNORECASE)
_TEX_SYMBOLS = re.compile(r"cmb?sy|mathsymbols|[tp]xsy", re.IGNORECASE)
_NAMELESS = re.compile(r"F[0-9]{1,3}|TT[0-9A-Fa-f]+[ot][0-9]+")
_MT_EXTRA = re.compile(r"mt.?extra", re.IGNORECASE)
_PICTORIAL = re.compile(r"dings|dingbat|^line(w)?10|lcircle|^xy", re.IGNORECASE)
_CODE_RANGE = re.compile(rb"<([0-9a-fA-F\s]*)>\s*<([0-9a-fA-F\s]*)>\s*(?:<[^>]*>|\[[^]]*]|\d+)")

_CAMBRIA_EQUALS = 0xD4C  # only equations have this glyph; the rest they share with running text
_ITALIC_FLAG = 64
_SYMBOL_NAMES = {"dotmath", "minus", "approxequal", "lessequal", "greaterequal", "parenlefttp"}
_SET_ASIDE = "FontFile2 "  # a key under which the library does not look
_MOST_ACCENTED = 14  # small letters that a text in Latin script takes from the last 32 slots


class Typeface:
    """A font's style, and the meanings of its codes."""

    def __init__(
        self, font: PDFFont, spec: Mapping[str, Any], program: object, high_slots: set[int]
    ) -> None:
        """`high_slots` is shared by a file's bitmap fonts: one for subscripts has few letters."""
        self.font = font
        self.name = literal_name(resolve1(spec.get("BaseFont", ""))).rpartition("+")[2]
        self.is_math = bool(_MATH.search(self.name))
        # Printer drivers give their fonts names such as `F1`, but describe them.
        is_flagged = bool(font.flags & _ITALIC_FLAG) and "Courier" not in self.name  # a library bug
        is_slanted = is_flagged or abs(font.italic_angle) > 5
        self.is_italic = bool(_ITALIC.search(self.name)) or is_slanted
        self.is_bold = bool(_BOLD.search(self.name))
        may_be_cambria = "Cambria" in self.name or _NAMELESS.fullmatch(self.name)
        is_embedded = may_be_cambria and isinstance(program, PDFStream)
        self.program = TrueTypeFont(stream_value(program).get_data()) if is_embedded else None
        self.keeps_numbers = bool(self.program and cambria.keeps_numbers(self.program))
        self.is_cambria = "Cambria" in self.name or self.keeps_numbers
        self.is_math |= bool(
            self.program and self.keeps_numbers and self.program.box(_CAMBRIA_EQUALS)
        )
        self.has_map = "ToUnicode" in spec
        self.has_encoding = "Encoding" in spec
        self.glyph_names = glyph_names(spec)
        names = set(self.glyph_names.values())
        self.is_math |= bool(names & _SYMBOL_NAMES) and not any(
            len(name) == 1 or name.startswith(("afii", "uni04")) for name in names
        )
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
        name = self.glyph_names.get(code, "")
        if name in codes.LARGE_SIGNS:
            return codes.LARGE_SIGNS[name]
        if _EXTENSION.search(self.name):
            is_named = name.isalpha() and len(name) > 4
            name = name.removesuffix("A")  # as newtx calls its other shapes of a sign
            sign = codes.EXTENSION_NAMES.get(name) if is_named else codes.EXTENSION_SLOTS.get(code)
            return sign or Meaning(marks.OPAQUE, Kind.BRACKET, 1.4)
        if meaning := self._of_cambria(code):
            return meaning
        text = self._text(code)
        if self.name.startswith("Symbol") and self._is_slot(text, code):
            text = chr(0xF000 + ord(text))
        if text in codes.PIECES and not _PICTORIAL.search(self.name):
            return Meaning(codes.PIECES[text], Kind.PIECE)
        if text.isspace() or text == "\u2061":  # Word's name for a space in an equation
            return Meaning(" ")
        if text == "\uf0b7":
            return Meaning("•")
        if text == "√" and _TEX_SYMBOLS.search(self.name):
            return Meaning(text, Kind.BRACKET, 1.0)
        if text == "◦" and self.is_math:
            return Meaning("∘")  # TeX's degree sign
        if _MT_EXTRA.search(self.name):
            return self._of_mt_extra(text, code)
        if _PICTORIAL.search(self.name):
            return UNKNOWN
        if "symbol" in self.name.lower() or _NAMELESS.fullmatch(self.name):
            self.is_math |= "\uf020" < text < "\uf0ff"
            text = text.translate(codes.SYMBOL_SIGNS).translate(PRIVATE_USE)
        if len(text) == 2 and text[0] == text[1] and self.is_cambria:
            text = text[0]  # Word maps a mathematical letter to itself twice
        if not text or any(map(_has_no_meaning, text)):
            is_accent = self.is_cambria and not self.font.char_width(code)
            return Meaning("\u0307") if is_accent else UNKNOWN
        if "\ufb00" <= text <= "\ufb06" or text == "\u2126":  # TeX calls every omega an ohm
            text = unicodedata.normalize("NFKC", text)
        return Meaning(text, Kind.BRACKET if text in ("(", ")", "[", "]", "{", "}") else Kind.GLYPH)

    def _is_slot(self, text: str, code: int) -> bool:
        """Some writers map each sign of the Symbol font to the Latin letter in its slot."""
        if text == "÷":  # or the piece of a bracket
            return self.font.char_width(code) < 0.45
        return (
            len(text) == 1
            and text < "\xff"
            and (text.isalpha() or text in "£³´¸»¢")
            and text != "µ"
        )

    def _of_mt_extra(self, text: str, code: int) -> Meaning:
        if text in ("∘", "·", "⋅", "…", "⋯"):
            return Meaning(text)
        is_slot = not (text or self.has_map or self.font.is_multibyte())
        slot = chr(code) if is_slot else text
        slot = chr(ord(slot) - 0xF000) if len(slot) == 1 and "\uf020" < slot < "\uf07f" else slot
        return Meaning(codes.MT_EXTRA.get(slot, marks.OPAQUE))

    def _of_cambria(self, code: int) -> Meaning | None:
        """`None` where the file's own map is to be believed."""
        if not (self.is_cambria and self.program):
            is_numbered = self.is_cambria and self.font.is_multibyte()
            return cambria.GLYPHS.get(code) if is_numbered else None
        number = code if self.font.is_multibyte() else self.program.glyph_of(code)
        box = self.program.box(number) if number else None
        if self.keeps_numbers and number in cambria.GLYPHS:
            return cambria.GLYPHS[number]
        if box and not self.keeps_numbers and (meaning := cambria.of_box(box)):
            return meaning
        is_lost = box and self._text(code).isspace() and self.font.char_width(code)
        if is_lost and self.keeps_numbers and (text := cambria.CHARACTERS.get(number)):
            return Meaning(text, Kind.BRACKET if text in "()" else Kind.GLYPH)
        return UNKNOWN if is_lost else None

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
        return text if self.has_encoding or not self.is_math else ""

    def _named(self, name: str, code: int) -> str:
        if name == f"a{code}" and not self.name:
            # pdfTeX's bitmap fonts keep TeX's slots; only Cyrillic fills the upper ones.
            is_cyrillic = len(self.high_slots) > _MOST_ACCENTED
            if 0x20 < code < 0x7F or (code >= 0xC0 and is_cyrillic):
                return bytes([code]).decode("cp1251")
            return codes.T2A_LETTERS.get(code, "") if is_cyrillic else ""
        try:
            return codes.TEX_NAMES.get(name) or name2unicode(name)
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
            parts = [spec, *map(dict_value, list_value(spec.get("DescendantFonts", []))[:1])]
            descriptor = dict_value(parts[-1].get("FontDescriptor", {}))
            if "FontFile2" in descriptor:
                descriptor[_SET_ASIDE] = descriptor.pop("FontFile2")
            program = resolve1(descriptor.get(_SET_ASIDE))
            font = super().get_font(None, spec)
            self.loaded[id(spec)] = spec, font
            self.of[font] = Typeface(font, spec, program, self.high_slots)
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
