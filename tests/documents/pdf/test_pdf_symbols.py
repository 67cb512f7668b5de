"""What following a symbol needs of a PDF: its values, and where they stop holding."""

from pathlib import Path

import pytest

from support.pdfs import FONTS, pdf, picture, text, verdicts
from verifydesign.documents import read
from verifydesign.notation.lexing import marks

SAMPLES = Path(__file__).parent / "samples"
FIRST_TRIAL = text(60, 700, "The first trial has a = 21 and b = 12.")
AREA = text(60, 600, "S = a*b = 324")


def row(y, *cells):
    return "".join(text(60 + 110 * at, y, cell) for at, cell in enumerate(cells) if cell)


def test_tables_sums_and_primes_as_tex_sets_them():
    """The slip is a length of 35 where the table has 30. No sum or integral is worked out."""
    later = [("sound", result) for result in (350, 16, 28, 2, 100, 432)]
    assert verdicts(SAMPLES / "symbols.pdf") == [("sound", 6760), ("slip", 93.3), *later]


def test_a_line_in_doubt_ends_the_old_value(drawn):
    assert verdicts(drawn(FIRST_TRIAL + AREA)) == [("slip", 324)]
    doubted = text(60, 680, "We need a = 27") + picture(146, 678, 8, 10)
    assert verdicts(drawn(FIRST_TRIAL + doubted + AREA)) == []


def test_a_table_without_rules_gives_values(drawn):
    table = row(680, "a", "b") + row(666, "27", "12")
    assert verdicts(drawn(FIRST_TRIAL + table + AREA)) == [("sound", 324)]


def test_an_empty_cell_keeps_its_column(drawn):
    table = row(680, "", "a", "b") + row(666, "Pinion", "27", "12") + row(652, "Wheel", "", "14")
    assert read(drawn(table)).passages[0].text == "\ta\tb\nPinion\t27\t12\nWheel\t\t14"


def test_a_cell_across_two_columns_is_not_paired(drawn):
    table = row(680, "a", "b", "c") + text(60, 666, "27" * 12) + row(666, "", "", "5")
    assert not any("\t" in passage.text for passage in read(drawn(table)).passages)


def test_values_side_by_side_are_no_product(drawn):
    earlier = text(60, 700, "The ring has Z4 = 102 teeth.")
    listed = text(60, 680, "Z1 = 18 Z2 = 63 Z3 = 21 Z4 = 102")
    assert verdicts(drawn(earlier + listed)) == []


def test_a_conversion_is_no_list_of_values(drawn):
    path = drawn(text(60, 700, "l = 2 m = 200 cm = 2000 mm"))
    assert verdicts(path) == [("sound", 200), ("sound", 2000)]


def test_a_heading_on_every_page_is_no_running_head(drawn):
    heads = [text(60, 780, f"Problem {number}", 16, "B") for number in (1, 2, 3)]
    path = drawn(heads[0] + FIRST_TRIAL, heads[1] + AREA, heads[2] + FIRST_TRIAL)
    assert sum(bool(passage.heading) for passage in read(path).passages) == 3
    assert verdicts(path) == []


@pytest.mark.parametrize(
    ("before", "after", "result"),
    [("x = 2*0.14", "6 = 0.292", 0.292), ("x = 2.5", "10 = 25", None)],
)
def test_only_one_last_decimal_is_joined_over_a_thin_space(drawn, before, after, result):
    path = drawn(text(60, 700, before) + text(62 + 6 * len(before), 700, after))
    assert (before + after in read(path).passages[0].text) == bool(result)


def bitmap_font(codes):
    """As pdfTeX writes one: no name, no map to Unicode, and each glyph named after its slot."""
    names = " ".join(f"{code} /a{code}" for code in sorted(set(codes.encode("latin-1"))))
    return (
        "<< /Type /Font /Subtype /Type3 /FontBBox [0 0 1000 1000] /FontMatrix [.001 0 0 .001 0 0]"
        f" /FirstChar 0 /Widths [{'600 ' * 256}] /CharProcs << >>"
        f" /Encoding << /Differences [{names}] >> >>"
    )


def test_ukrainian_in_bitmap_fonts(tmp_path):
    """TeX's slots are those of Windows-1251, but for `ї` and `є`. A subscript has its own font."""
    words = "довжина шпонки буде такою, як у гайки".encode("cp1251").decode("latin-1").split()
    words += ["\xa8\xa8", "\xb9"]
    places = [60 + 6 * len(" ".join([*words[:at], ""])) for at in range(len(words))]
    page = "".join(text(x, 700, word, font="X") for x, word in zip(places, words, strict=True))
    page += text(60, 660, "l") + text(66, 658, "\xf0", 7, "Y") + text(74, 660, "= 5*6 = 30")
    fonts = {**FONTS, "X": bitmap_font("".join(words)), "Y": bitmap_font("\xf0")}
    path = tmp_path / "note.pdf"
    path.write_bytes(pdf(page, fonts=fonts))
    assert [marks.unmarked(passage.text) for passage in read(path).passages] == [
        "довжина шпонки буде такою, як у гайки її є",
        "l_р = 5*6 = 30",
    ]


def test_a_third_level_of_subscripts(drawn):
    symbol = text(60, 700, "h") + text(66, 697.5, "t", 7) + text(70.2, 695.5, "s", 6)
    line = symbol + text(73.8, 693.7, "1", 6) + text(82, 700, "= 5*6 = 30")
    assert verdicts(drawn(line)) == [("sound", 30)]


def test_a_sum_as_equation_editor_sets_it(drawn):
    """The sign is half as large again as the line, and stands below it."""
    line = text(60, 697.3, "\xe5", 15, "S") + text(68.5, 700, "F = 5*6 = 30")
    assert "^" not in read(drawn(line)).passages[0].text
    assert verdicts(drawn(line)) == [("sound", 30)]


def test_the_rest_of_a_working_in_doubt_is_not_judged_alone(drawn):
    start = text(60, 700, "M = 40*2") + text(111, 693.5, "c")
    assert verdicts(drawn(start + text(60, 676, "- 5*6 = 50"))) == []
