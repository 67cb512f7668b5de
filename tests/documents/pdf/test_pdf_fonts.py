"""Glyphs that a file names wrongly, or does not name."""

import random
from io import BytesIO

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection, TTFont
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable

from support.pdfs import FONTS, line, stream, text, verdicts
from verifydesign.documents import read
from verifydesign.documents.pdf.drawn import cambria
from verifydesign.documents.pdf.drawn.truetype import TrueTypeFont
from verifydesign.notation.lexing import marks

OPENING, CLOSING, SCRIPT_3, EQUALS = 0x1240, 0x1241, 0xB37, 0xD4C


def program(boxes, codes=None, layout=4):
    """A TrueType font whose glyphs of these numbers are rectangles."""
    names = [".notdef", *(f"g{number}" for number in range(1, max(boxes) + 1))]
    glyphs = dict.fromkeys(names, TTGlyphPen(None).glyph())
    for number, (left, bottom, right, top) in boxes.items():
        pen = TTGlyphPen(None)
        pen.moveTo((left, bottom))
        for corner in ((left, top), (right, top), (right, bottom)):
            pen.lineTo(corner)
        pen.closePath()
        glyphs[names[number]] = pen.glyph()
    builder = FontBuilder(2048)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({})
    table = CmapSubtable.newSubtable(layout)
    table.platformID, table.platEncID, table.language = (3 if layout == 4 else 1), 0, 0
    shift = 0xF000 if layout == 4 else 0
    table.cmap = {shift + code: names[number] for code, number in (codes or {}).items()}
    builder.font["cmap"].tables = [table]
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(dict.fromkeys(names, (1200, 0)))
    builder.setupHorizontalHeader()
    file = BytesIO()
    builder.save(file)
    return file.getvalue()


def as_in_cambria(*numbers):
    return {number: cambria._boxes()[number][0] for number in numbers}


def font(name, unicodes, data=b"", *, is_wide=True, described=""):
    """The settings that add a font X."""
    digits = 4 if is_wide else 2
    pairs = " ".join(f"<{code:0{digits}x}> <{ord(u):04x}>" for code, u in unicodes.items())
    extra = [
        stream(f"{len(unicodes)} beginbfchar {pairs} endbfchar"),
        stream(data.decode("latin-1")),
    ]
    common = f"/Type /Font /BaseFont /{name}"
    descriptor = f"/FontDescriptor << /FontBBox [0 0 1 1] {described} /FontFile2 4 0 R >>"
    own = (
        f"/Subtype /Type0 /Encoding /Identity-H /DescendantFonts [<< {common} {descriptor} /DW 600"
        " /Subtype /CIDFontType2 /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) >> >>]"
        if is_wide
        else f"/Subtype /TrueType {descriptor} /FirstChar 0 /Widths [{'600 ' * 256}]"
    )
    return {"extra": extra, "fonts": {**FONTS, "X": f"<< {common} {own} /ToUnicode 3 0 R >>"}}


def bracketed(opening, closing):
    """(2 + 3)·4 = 20"""
    page = text(100, 700, [opening], font="X") + text(106, 700, "2+3")
    return page + text(124, 700, [closing], font="X") + text(130, 700, "*4 = 20")


def test_word_2007_calls_a_tall_bracket_a_space(drawn):
    data = program(as_in_cambria(OPENING, CLOSING))
    settings = font("CambriaMath", {OPENING: " ", CLOSING: " "}, data)
    assert verdicts(drawn(bracketed(OPENING, CLOSING), **settings)) == [("sound", 20)]


def test_an_unknown_outline_that_is_called_a_space_is_not_dropped(drawn):
    settings = font("CambriaMath", {1: " ", 2: " "}, program({1: (0, 0, 9, 9), 2: (0, 0, 8, 8)}))
    assert verdicts(drawn(bracketed(1, 2), **settings)) == []


@pytest.mark.parametrize(
    ("name", "unicodes"),
    [
        pytest.param("CIDFont+F7", {}, id="printer driver"),
        pytest.param("CambriaMath", {SCRIPT_3: "p"}, id="misnamed by Acrobat"),
    ],
)
def test_a_script_is_known_by_its_number(drawn, name, unicodes):
    page = text(100, 700, "a = 2") + text(130, 704, [SCRIPT_3], 7, "X") + text(138, 700, "+ 1 = 9")
    settings = font(name, unicodes, program(as_in_cambria(SCRIPT_3, EQUALS)))
    assert verdicts(drawn(page, **settings)) == [("sound", 9)]


def test_another_nameless_font_is_not_taken_for_cambria(drawn):
    page = text(100, 700, "a = 2") + text(130, 704, [SCRIPT_3], 7, "X") + text(138, 700, "+ 1 = 9")
    settings = font("CIDFont+F7", {}, program({SCRIPT_3: (0, 0, 9, 9)}))
    assert verdicts(drawn(page, **settings)) == []


@pytest.mark.parametrize("layout", [0, 4, 6])
def test_a_renumbered_script_is_known_by_its_outline(drawn, layout):
    """As macOS and Ghostscript embed the font."""
    data = program({1: as_in_cambria(SCRIPT_3)[SCRIPT_3]}, {0x21: 1}, layout)
    page = text(100, 700, "a = 2") + text(130, 704, "!", 7, "X") + text(138, 700, "+ 1 = 9")
    settings = font("CambriaMath", {}, data, is_wide=False)
    assert verdicts(drawn(page, **settings)) == [("sound", 9)]


def test_wps_embeds_a_collection_of_fonts(drawn):
    collection, file = TTCollection(), BytesIO()
    collection.fonts = [TTFont(BytesIO(program(as_in_cambria(OPENING, CLOSING))))]
    collection.save(file)
    settings = font("CambriaMath", {}, file.getvalue())
    assert verdicts(drawn(bracketed(OPENING, CLOSING), **settings)) == [("sound", 20)]


def test_wps_draws_round_brackets_as_shapes(drawn):
    def crescent(tips, outer, inner):
        up = f"{tips} 697 m {outer} 701 {outer} 704 {tips} 709 c "
        return up + f"{inner} 704 {inner} 701 {tips} 697 c f "

    page = crescent(105, 101, 102) + text(106, 700, "2+3") + crescent(125, 129, 128)
    assert verdicts(drawn(page + text(130, 700, "*4 = 20"))) == [("sound", 20)]


def test_a_square_bracket_that_is_a_shape_is_not_dropped(drawn):
    shape = line(105, 697, 102, 697, 102, 709, 105, 709, 105, 708, 103, 708, 103, 698, 105, 698)
    assert verdicts(drawn(shape.replace("S", "f") + text(106, 700, "2+3 *4 = 20"))) == []


def test_tex_calls_every_omega_an_ohm(drawn):
    page = text(100, 700, [1], font="X") + text(112, 700, "= 2*3 = 6")
    passages = read(drawn(page, **font("CMR10", {1: "\u2126"}))).passages
    assert passages[0].text.startswith("\u03a9")


def compact_program(names):
    """A font in the compact format, whose own encoding gives these names to their codes."""
    order = [".notdef", *names.values()]
    builder = FontBuilder(1000, isTTF=False)
    builder.setupGlyphOrder(order)
    builder.setupCFF(
        "CMSY10", {}, {n: T2CharStringPen(600, None).getCharString() for n in order}, {}
    )
    fonts = builder.font["CFF "]
    fonts.cff[0].Encoding = [names.get(code, ".notdef") for code in range(256)]
    return fonts.compile(builder.font)


@pytest.mark.parametrize(("length", "expected"), [(None, [("sound", 6)]), (30, [])])
def test_xetex_leaves_the_names_of_signs_in_the_font(drawn, length, expected):
    data = compact_program({1: "periodcentered"})[:length]
    own = (
        f"<< /Type /Font /Subtype /Type1 /BaseFont /CMSY10 /FirstChar 0 /Widths [{'600 ' * 9}]"
        " /FontDescriptor << /FontBBox [0 0 1 1] /FontFile3 3 0 R >> >>"
    )
    page = text(100, 700, "area = 2") + text(148, 700, "\x01", font="X") + text(154, 700, "3 = 6")
    path = drawn(page, extra=[stream(data.decode("latin-1"))], fonts={**FONTS, "X": own})
    assert verdicts(path) == expected


def test_a_damaged_font_program_raises_nothing():
    data, dice = program({1: (0, 0, 9, 9), 2: (1, 2, 3, 4)}, {0x21: 2}), random.Random(1)
    assert TrueTypeFont(data).box(TrueTypeFont(data).glyph_of(0x21)) == (1, 2, 3, 4)
    for _ in range(2000):
        damaged = bytearray(data[: dice.randrange(1, 2 * len(data))])
        for _ in range(8):
            damaged[dice.randrange(len(damaged))] = dice.choice([0, 255, dice.randrange(256)])
        broken = TrueTypeFont(bytes(damaged))
        assert len(broken.box(broken.glyph_of(0x21)) or ()) in (0, 4)


def test_word_stacks_a_very_tall_bracket_of_pieces(drawn):
    """(6/2 + 1)·2 = 8"""
    pieces = [(100, 0x6C9, 0x6C7), (134, 0x6CC, 0x6CA)]
    page = "".join(
        text(x, 679.6, [low], font="M") + text(x, 702.7, [high], font="M")
        for x, low, high in pieces
    )
    page += text(108, 706, "6") + line(107, 702.7, 115, 702.7) + text(108, 692, "2")
    page += text(118, 700, "+1") + text(141, 700, "*2 = 8")
    assert verdicts(drawn(page)) == [("sound", 8)]


@pytest.mark.parametrize(
    ("name", "dot"),
    [("CIDFont+F4", "\uf0d7"), ("MT-Extra", "\uf067")],
)
def test_a_product_sign_in_the_private_area(drawn, name, dot):
    page = text(100, 700, "a = 2") + text(130, 700, [1], font="X") + text(136, 700, "3 = 6")
    assert verdicts(drawn(page, **font(name, {1: dot}))) == [("sound", 6)]


def test_equation_editors_degree_sign(drawn):
    page = text(100, 700, "t = 70 - 25 = 45") + text(196, 704, [1], 7, "X")
    assert verdicts(drawn(page, **font("MT-Extra", {1: "\uf06f"}))) == [("sound", 45)]


def test_symbol_font_mapped_to_latin_letters(drawn):
    page = text(100, 700, "a = 2") + text(130, 700, [1], font="X") + text(142, 700, "= 6.28")
    assert verdicts(drawn(page, **font("SymbolMT", {1: "p"}))) == [("sound", 6.28)]


@pytest.mark.parametrize(("described", "is_text"), [("/ItalicAngle -16", False), ("", True)])
def test_a_nameless_font_is_italic_if_it_is_so_described(drawn, described, is_text):
    page = text(100, 700, "F") + text(110, 700, "=", font="S") + text(120, 700, [1, 2], font="X")
    settings = font("CIDFont+F2", {1: "m", 2: "g"}, described=described)
    passage = read(drawn(page, **settings)).passages[0].text
    assert (f"mg{marks.END_MATH}" not in passage.replace(f"{marks.UPRIGHT}mg", "")) == is_text


def test_texs_large_brackets_in_other_slots(drawn):
    """They are known by their names. Each hangs from its baseline."""
    extension = (
        f"<< /Type /Font /Subtype /Type1 /BaseFont /CMEX10 /FirstChar 0 /Widths [{'600 ' * 9}]"
        " /Encoding << /Differences [4 /parenleftbig /parenrightbig] >> >>"
    )
    page = text(100, 708.3, "\4", font="X") + text(106, 700, "2+3")
    page += text(124, 708.3, "\5", font="X") + text(130, 700, "*4 = 20")
    assert verdicts(drawn(page, fonts={**FONTS, "X": extension})) == [("sound", 20)]


def test_word_2010_calls_a_decimal_point_a_space(drawn):
    point = 0x1E4
    data = program({point: (0, 0, 9, 9), **as_in_cambria(EQUALS)})
    page = text(100, 700, "a = 2") + text(130, 700, [point], font="X") + text(136, 700, "5*4 = 10")
    assert verdicts(drawn(page, **font("CambriaMath", {point: " "}, data))) == [("sound", 10)]


@pytest.mark.parametrize(("name", "expected"), [("OpenSymbol", []), ("Other", [("slip", 2)])])
def test_libreoffice_moves_a_minus_into_the_numerator(drawn, name, expected):
    """It was -(2 - 8)/3."""
    minus = text(120, 706, [1], font="X") + text(132, 706, [1], font="X")
    parts = text(126, 706, "2") + text(138, 706, "8") + text(129, 692, "3")
    page = text(100, 700, "R =") + minus + parts + line(119.5, 702.7, 144.5, 702.7)
    assert verdicts(drawn(page + text(148, 700, "= 2"), **font(name, {1: "−"}))) == expected


def test_a_formula_that_has_lost_a_glyph_accuses_nobody(drawn):
    """It was ρ·l = 1·10·2."""
    page = text(100, 700, [1], font="X") + text(106, 700, "*l = 110*2 = 20")
    assert verdicts(drawn(page, **font("OpenSymbol", {1: "❑"}))) == []
