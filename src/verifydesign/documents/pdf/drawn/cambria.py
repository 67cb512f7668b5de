"""The glyphs of Cambria Math, the font of Word's equations.

Its scripts and tall signs have no characters of their own, so a PDF's map to Unicode leaves them
out, calls them spaces, or calls them by another letter. They are known here by their numbers in
the font. Where a writer has renumbered them, they are known by the boxes round their outlines.
"""

from collections import defaultdict
from functools import cache
from importlib.resources import files

from verifydesign.documents.pdf.drawn.codes import Meaning
from verifydesign.documents.pdf.drawn.truetype import GlyphBox, TrueTypeFont
from verifydesign.documents.pdf.shapes import BRACE_STEM, Kind

_DIGITS = "0123456789"
_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
_ITALICS = "".join(map(chr, range(0x1D434, 0x1D468))).replace("\U0001d455", "ℎ")
_SMALL_GREEK = "αβγδεζηθικλμνξοπρσςτυφχψω∂ϵϑϰϕϱϖ"
_GREEK = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ" + _SMALL_GREEK
_ITALIC_GREEK = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇" + _SMALL_GREEK

# Runs of glyphs, by the number of the first.
_FULL_SIZE = {0x372: _DIGITS, 0x723: _ITALICS, 0x7BF: _ITALIC_GREEK}
_BOLD = {0x6EF: _ALPHABET, 0x86D: _ITALICS, 0x8A1: _ITALIC_GREEK, 0xAD9: _DIGITS}
_SCRIPTS = {
    0xB34: _DIGITS + "+−=",
    0xB45: _ALPHABET,
    0xB79: _GREEK,
    0xBBA: _ITALICS + _ITALIC_GREEK,
}
_SCRIPTS |= {
    0xC2C: _DIGITS + "+−=",
    0xC3D: _ALPHABET,
    0xC71: _GREEK,
    0xCB2: _ITALICS + _ITALIC_GREEK,
}
_SIGNS = {0xD45: "+−±×·÷", 0xD4C: "=≠≈<>≤≥", 0x3AE: "∙", 0x5DB: "∗∘", 0x684: "⋅", 0x11F1: "′′"}
_SIGNS |= {0xC2A: "𝑖𝑗", 0xBB6: "∞", 0x3BB: "∞"}
_SIGNS |= {0x3A4: "⁄", 0xD57: "⁄", 0x3C3: "∑", 0xDCD: "∑∑", 0x5EC: "∫", 0xDB1: "∫"}
_TALL_SIGNS = {0x3BE: "√", 0xDA5: "√", 0xDA7: "√√√√", 0xE2B: "|||", 0x125A: "|", 0x126E: "|"}
_TALL_SIGNS |= {0xD5B: "{{{{}}}}[[[[]]]](((())))", 0x123A: "(){}[]" + "()[]{}" * 3}
_ACCENTS = {0x1236: "\u0307\u0308", 0x1218: "\u0302", 0x122C: "\u20d7", 0x4A7: "\u0305"}
_ACCENTS |= {0xD24: "\u0305\u0305", 0xDDC: "\u0302\u0302", 0x526: "\u20d7"}
_END, _STEM = 2.31, 1.22  # type sizes
_PIECES = {
    0x4D4: zip("((()))", (_END, _STEM, _END) * 2, strict=True),
    0x6C7: zip("((()))[[[]]]", (_END, _STEM, _END) * 2 + (_STEM,) * 6, strict=True),
    0x6D3: zip(
        "{{{" + BRACE_STEM + "}}}", (_STEM, _END, _STEM, _STEM, _STEM, _END, _STEM), strict=True
    ),
}

GLYPHS = {
    number: Meaning(text, Kind.BRACKET if text in "()[]{}" else Kind.GLYPH)
    for runs in (_FULL_SIZE, _BOLD, _SCRIPTS, _SIGNS, _TALL_SIGNS, _ACCENTS)
    for first, run in runs.items()
    for number, text in enumerate(run, first)
} | {
    number: Meaning(text, Kind.PIECE, rise=rise)
    for first, run in _PIECES.items()
    for number, (text, rise) in enumerate(run, first)
}
"""What the glyph of each number means."""

_CYRILLIC = "".join(map(chr, range(0x410, 0x450)))
_LETTERS = {0x4: _ALPHABET[:26], 0x83: _ALPHABET[26:], 0x28F: _CYRILLIC[:32], 0x2C3: _CYRILLIC[32:]}
_LETTERS |= {0x2E9: "ёі", 0x21C: _GREEK[:24], 0x23D: "αβ", 0x240: "γδεζηθ", 0x249: "λμνξοπρσςτυφ"}
_PUNCTUATION = {0x1E1: ",;:.…-", 0x200: "/|–", 0x20B: "()", 0x3A8: "%", 0x3B9: "°", 0x3BF: "∆Ωµ"}
CHARACTERS = {
    number: text
    for first, run in (
        _LETTERS | _PUNCTUATION | {0x36C: "→", 0x55C: "→", 0x522: "′", 0x606: "≅"}
    ).items()
    for number, text in enumerate(run, first)
}
"""Its ordinary characters, all of which Word 2010 may call spaces."""


def keeps_numbers(program: TrueTypeFont) -> bool:
    """Whether a font, whatever it is called, is Cambria Math with its glyphs in their places."""
    drawn = {number: box for number in _boxes() if (box := program.box(number))}
    return sum(box in _boxes()[number] for number, box in drawn.items()) > 0.8 * len(drawn)


def of_box(box: GlyphBox) -> Meaning | None:
    """What the glyph with this box means. Of two letters that look alike, it is the Latin one."""
    meanings = _meanings_of_boxes().get(box, [])
    is_plain = len(set(meanings)) == 1 or all(each.text.isalpha() for each in meanings)
    return meanings[0] if meanings and is_plain else None


@cache
def _boxes() -> dict[int, list[GlyphBox]]:
    boxes = defaultdict(list)
    for line in files(__package__).joinpath("cambria_boxes.txt").read_text("ascii").splitlines():
        if not line.startswith("#"):
            number, *box = line.split()
            boxes[int(number, 16)].append(tuple(map(int, box)))
    return dict(boxes)


@cache
def _meanings_of_boxes() -> dict[GlyphBox, list[Meaning]]:
    meanings = defaultdict(list)
    for number, boxes in _boxes().items():
        for box in boxes:
            meanings[box].append(GLYPHS[number])
    return dict(meanings)
