"""Formulas and layout, in PDFs from real typesetters and in pages drawn as Word draws them."""

from pathlib import Path

import pytest
from weasyprint import HTML

from support.pdfs import PROSE, line, picture, text, verdicts
from verifydesign.audit.document import audit_document
from verifydesign.documents import read
from verifydesign.notation.lexing import marks

SAMPLES = Path(__file__).parent / "samples"


@pytest.mark.parametrize("writer", ["pdftex", "xetex", "libreoffice"])
def test_each_writer_keeps_every_formula(writer):
    sound = [("sound", result) for result in (40, 1000, 500, 20, 512, 12, 2.4, 0.005, 4, 4, 2)]
    assert verdicts(SAMPLES / f"shaft-{writer}.pdf") == [*sound, ("slip", 36.7)]


def test_columns_numbers_tables_and_page_breaks():
    """The binomial and the integral are not guessed at."""
    results = (9810, 210, 240, 12, 6, 4, 60)
    assert verdicts(SAMPLES / "layout.pdf") == [("sound", result) for result in results]


def test_signs_that_tex_builds_of_several_glyphs():
    """The last line is wrong, but its sign has a question mark over it."""
    results = (48, 91, 3.33, 6.67, 145, 68, 10, 111, 223, 112, 14, 700)
    assert verdicts(SAMPLES / "signs.pdf") == [("sound", result) for result in results]


def test_headings_and_cells_are_marked():
    passages = read(SAMPLES / "layout.pdf").passages
    assert [p.text.split(marks.GAP)[-1] for p in passages if p.heading] == ["Rope", "Drum"]
    cells = [(p.cell.row, p.cell.column, p.text[-1]) for p in passages if p.cell]
    assert cells == [(0, 0, marks.CELL), (0, 1, marks.STOP), (1, 0, marks.CELL), (1, 1, marks.STOP)]


def test_cyrillic_text_with_scripts_from_a_browser_engine(tmp_path):
    path = tmp_path / "note.pdf"
    page = "<p>Площа A<sub>1</sub> = 3·20<sup>2</sup> = 1200 мм<sup>2</sup>.<ul><li>b = 2·4 = 90 мм"
    HTML(string=page).write_pdf(path)
    assert verdicts(path) == [("sound", 1200), ("slip", 90)]


def test_equation_editor_draws_out_of_order_with_stacked_brackets(drawn):
    """(6/2)² = 9"""
    brackets = [
        text(x, y, piece, font="S")
        for x, pieces in ((100, "\xe6\xe7\xe8"), (115, "\xf6\xf7\xf8"))
        for y, piece in zip((706, 699, 692), pieces, strict=True)
    ]
    digits = (
        text(137, 700, "9") + text(120, 711, "2", 6) + text(107, 692, "2") + text(107, 706, "6")
    )
    page = line(106, 702.6, 114, 702.6) + digits + text(128, 700, "=", font="S") + "".join(brackets)
    assert verdicts(drawn(page)) == [("sound", 9)]


def test_equation_editor_draws_a_radical_with_lines(drawn):
    sign = line(100, 703, 102, 704, 104, 698, 108, 710, 122, 710)
    assert verdicts(drawn(sign + text(109, 700, "49 = 7"))) == [("sound", 7)]


def test_equation_editor_slants_a_fraction(drawn):
    parts = text(100, 705, "12") + line(108, 694, 118, 712) + text(114, 696, "4")
    assert verdicts(drawn(parts + text(124, 700, "= 3"))) == [("sound", 3)]


def test_a_printer_driver_gives_cambria_glyphs_by_number(drawn):
    """2³ + 1 = 9"""
    page = text(100, 700, [0x374], font="M") + text(106, 704, [0xB37], 7, "M")
    page += text(112, 700, [0xD45, 0x373, 0xD4C, 0x37B], font="M")
    assert verdicts(drawn(page)) == [("sound", 9)]


def test_bold_that_is_faked_by_drawing_twice(drawn):
    page = text(100, 700, "a = 2 + 3 = 5") + text(100.3, 700, "a = 2 + 3 = 5")
    assert verdicts(drawn(page)) == [("sound", 5)]


WRONG = text(100, 700, "a = 2 + 3   = 50")


def test_the_line_that_the_doubts_are_tried_on_is_a_slip(drawn):
    assert verdicts(drawn(WRONG)) == [("slip", 50)]


@pytest.mark.parametrize(
    "doubt",
    [
        pytest.param(text(156, 700, [0x2000], font="M"), id="unknown glyph"),
        pytest.param(text(150, 693, "7"), id="digit between the lines"),
        pytest.param(picture(156, 698, 10, 10), id="picture"),
        pytest.param("156 700 m 158 710 162 710 164 700 c f\n", id="outline"),
        pytest.param(line(146, 698, 156, 709), id="cancelled"),
        pytest.param(line(120, 702.7, 156, 702.7), id="struck out"),
        pytest.param(line(148, 708.5, 154, 708.5), id="bar over a digit"),
        pytest.param(text(148, 700, "8"), id="overprinted"),
        pytest.param(line(124, 699, 154, 699) + text(136, 689, "4"), id="typed fraction"),
    ],
)
def test_a_line_in_doubt_is_skipped(drawn, doubt):
    document = audit_document(drawn(WRONG + doubt + PROSE))
    assert [chain.status for chain in document.chains] == ["skipped"]


def test_a_number_cut_by_the_edge_of_the_page_is_not_accused(drawn):
    assert verdicts(drawn(text(495, 700, "a = 100 + 25 = 125") + PROSE)) == []


def test_an_underline_is_no_fraction_bar(drawn):
    page = text(100, 700, "a = 2 + 3 = 5 mm") + line(172, 698.8, 196, 698.8)
    assert verdicts(drawn(page + text(100, 689, "b = 20 + 30 = 50 mm"))) == [
        ("sound", 5),
        ("sound", 50),
    ]


def test_a_chain_goes_on_past_a_title_block(drawn):
    frame = line(57, 14, 581, 14, 581, 828, 57, 828, 57, 14) + line(57, 57, 581, 57)
    first = frame + text(100, 80, "m = 10 + 20 =") + text(300, 30, "KP 12.00") + text(560, 22, "7")
    second = frame + text(100, 790, "= 30 kg") + text(300, 30, "Other") + text(560, 22, "8")
    document = audit_document(drawn(first, second))
    assert [(chain.text, chain.status) for chain in document.chains] == [
        ("m = 10 + 20 = 30 kg", "sound")
    ]


def test_a_finding_names_its_page(drawn):
    document = audit_document(drawn(PROSE, PROSE + WRONG))
    assert document.position(document.chains[0]).render("en") == "page 2"


def test_formulas_that_are_pictures_or_outlines_are_counted(drawn):
    letters = ((100, 4), (109, 5), (118, 6), (127, 4), (136, 5), (145, 6))
    outlines = "".join(f"{x} 600 m {x} 604 {x} 608 {x + width} 608 c f\n" for x, width in letters)
    assert read(drawn(PROSE + picture(100, 700, 120, 30) + outlines)).pictures == 2


def test_equation_editor_draws_an_absolute_value_with_lines(drawn):
    bars = line(122, 697, 122, 709) + line(156, 697, 156, 709)
    page = text(100, 700, "e =") + text(124, 700, "5 - 7") + text(162, 700, "= 2")
    assert verdicts(drawn(page + bars)) == [("sound", 2)]


def test_the_rows_of_a_matrix_are_not_one_sum(drawn):
    def vector(x, upper, lower):
        left = line(x + 3, 690, x, 690, x, 716, x + 3, 716)
        right = line(x + 27, 690, x + 30, 690, x + 30, 716, x + 27, 716)
        return left + right + text(x + 9, 707, upper) + text(x + 3, 693, lower)

    page = vector(100, "10", "-0.5") + text(136, 700, "=") + vector(148, "80", "-4.0")
    assert verdicts(drawn(page + PROSE)) == []


@pytest.mark.parametrize(("end", "start"), [("+", "4 * 20"), ("", "+ 4 * 20")])
def test_half_a_formula_after_a_footnote_is_not_accused(drawn, end, start):
    first = text(100, 200, f"a = 200 + 300 {end}") + text(100, 170, "See the catalogue.", 8)
    assert verdicts(drawn(first, text(100, 700, f"{start} = 580"))) == []


def test_a_footnote_mark_is_no_power(drawn):
    assert verdicts(drawn(text(100, 700, "a = 20 + 5 = 25") + text(190, 704, "2", 7))) == []


def test_the_dash_of_a_list_is_no_minus(drawn):
    assert verdicts(drawn(text(100, 700, "-") + text(118, 700, "30 * 4 = 120") + PROSE)) == []


def test_a_formula_number_close_to_the_result_is_no_factor(drawn):
    assert verdicts(drawn(text(60, 700, "k = 27/24 + 0,615/7 = 1,213(3.34)"))) == [("sound", 1.213)]
