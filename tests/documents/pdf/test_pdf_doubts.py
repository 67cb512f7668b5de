"""How far a doubt reaches, and marks that look like parts of a formula but are none."""

import pytest

from support.pdfs import PROSE, equals, fraction, line, shown, text, verdicts
from verifydesign.documents import read
from verifydesign.documents.pdf.page.fragments import Fragment
from verifydesign.documents.pdf.shapes import Area
from verifydesign.documents.pdf.text.marking import marked
from verifydesign.notation.lexing import marks

UNKNOWN = [0x2000]


@pytest.mark.parametrize(("result", "expected"), [("6", [("sound", 6)]), ("60", [])])
def test_a_doubt_before_the_working_lets_it_confirm_and_never_accuse(drawn, result, expected):
    page = text(100, 700, UNKNOWN, font="M") + text(106, 700, f"U = 2*3 = {result}")
    assert verdicts(drawn(page + PROSE)) == expected


def test_a_doubt_in_the_working_spares_nothing(drawn):
    page = text(100, 700, "U = 2*3") + text(143, 700, UNKNOWN, font="M") + text(152, 700, "= 6")
    assert verdicts(drawn(page + PROSE)) == []


def test_the_rest_of_a_sum_in_doubt_is_not_accused(drawn):
    first = text(440, 700, "Q = 100 + 200 +") + text(480, 693, "7", 8)
    assert verdicts(drawn(first + text(60, 680, "30 + 40 = 370") + PROSE)) == []


def test_the_number_of_the_next_item_is_no_factor(drawn):
    formula = text(300, 100, "p") + equals(310, 100) + text(318, 100, "2000*300 = 600000 Pa")
    assert verdicts(drawn(formula, text(60, 700, "15. The speed is found next."))) == [
        ("sound", 600_000)
    ]


def test_the_poles_of_a_source_in_a_drawing_continue_no_formula(drawn):
    formula = text(100, 700, "R") + equals(110) + text(118, 700, "200 + 400 = 600")
    poles = text(120, 780, "+") + text(120, 760, "-") + text(160, 760, "U")
    assert verdicts(drawn(formula + poles)) == [("sound", 600)]


def test_a_double_underline_is_no_bar_over_the_next_line(drawn):
    rules = line(160, 698.5, 172, 698.5) + line(160, 696.3, 172, 696.3)
    page = text(100, 700, "a = 20*3 =60") + rules + text(100, 686, "b = 10*4 =40")
    assert verdicts(drawn(page)) == [("sound", 60), ("sound", 40)]


def test_a_bar_over_a_denominator_is_no_fraction_bar(drawn):
    page = text(100, 700, "e =") + fraction(120, "s", "n") + line(119.5, 700.3, 126.5, 700.3)
    assert shown(drawn(page + text(130, 700, "= 6"))) == ["$e = {s}{n_{}} = 6$"]


def test_a_bar_over_a_subscript_does_not_divide_the_power(drawn):
    scripts = text(106, 703.6, "2", 7) + line(106, 701.4, 110.4, 701.4) + text(106, 695.8, "L", 7)
    assert shown(drawn(text(100, 700, "s") + scripts + text(114, 700, "= 6"))) == [
        "s_{L_{}}^{2} = 6"
    ]


def test_a_subscript_on_a_tall_bracket_that_is_one_glyph(drawn):
    page = text(100, 700, "(") + fraction(107, "W", "L") + text(114, 700, ")")
    page += text(120, 690.7, "5", 7) + text(128, 700, "= 2*3 = 6")
    assert shown(drawn(page)) == ["$({W}{L})_{5} = 2*3 = 6$"]


def test_two_formulas_after_a_word_are_not_multiplied(drawn):
    symbols = text(148, 700, [0x73D], font="M") + text(158, 700, [0x73E], font="M")
    page = text(100, 700, "Compare") + symbols + text(168, 700, "= 3")
    assert f"𝑎 {marks.OPAQUE}𝑏" in read(drawn(page)).passages[0].text


def test_equation_objects_with_no_space_between_them(drawn):
    def equation(x, words):
        return f"q {x} 695 {6 * len(words)} 16 re W n {text(x, 700, words)} Q "

    page = equation(100, "a=2*3=6m") + equation(148, "b=2*4=8")
    assert read(drawn(page)).passages[0].text == f"a=2*3=6m{marks.GAP}b=2*4=8"


def test_two_equations_in_one_object(drawn):
    page = text(100, 700, "a=2*3=6b") + text(148, 697, "1", 7) + text(153, 700, "=2*4=8")
    assert verdicts(drawn(page)) == [("sound", 6), ("sound", 8)]


def test_chinese_prose_that_touches_a_formula_stays_outside_it():
    upright = "".join(marks.UPRIGHT + letter for letter in "满足要求")
    fragment = Fragment(f"σ=135MPa{upright}", Area(0, 0, 9, 9), 0, 10, True, False, False, False)
    assert marked(fragment) == marks.formula("σ=135MPa") + "满足要求"


@pytest.mark.parametrize(("result", "expected"), [("0.33", [("sound", 0.33)]), ("33", [])])
def test_libreoffice_prints_a_tilde_as_a_blank(drawn, result, expected):
    page = text(100, 700, "a =") + fraction(122, "1", "3") + text(136, 700, result)
    assert verdicts(drawn(page)) == expected


def test_libreoffice_leaves_room_before_the_digit_of_a_name(drawn):
    page = text(100, 700, "f", font="I") + text(109, 700, "1 = 2*3 = 6")
    assert shown(drawn(page)) == ["f1 = 2*3 = 6"]


def test_a_number_of_three_parts_is_no_factor(drawn):
    (passage,) = read(drawn(text(100, 700, "a = 2*b (3.1.7)"))).passages
    assert passage.text == f"a = 2*b{marks.GAP}(3.1.7)"


@pytest.mark.parametrize(("result", "expected"), [("6.25", [("sound", 0.0625)]), ("7.25", [])])
def test_numbers_are_not_joined_where_libreoffice_lost_a_sign(drawn, result, expected):
    page = text(100, 700, "5/80") + equals(126) + text(134, 700, f"{result}\xbf10")
    assert verdicts(drawn(page + text(176, 704, "-2", 7))) == expected


def table(columns, floors):
    walls = "".join(line(x, floors[0], x, floors[-1]) for x in columns)
    return walls + "".join(line(columns[0], y, columns[-1], y) for y in floors)


def test_cells_that_are_full_to_their_walls(drawn):
    cells = text(100.3, 700, "2*3=6") + text(130.9, 700, "4*2=8")
    assert verdicts(drawn(table((100, 130.6, 161.2), (694, 712)) + cells)) == [
        ("sound", 6),
        ("sound", 8),
    ]


def test_labels_that_all_wrap_before_their_units_are_one_row(drawn):
    def column(x, symbol, unit, value):
        return text(x, 714, symbol) + text(x, 702, unit) + text(x, 684, value)

    page = column(104, "E,", "V", "700") + column(154, "J,", "A", "2")
    passages = read(drawn(page + table((100, 150, 200), (680, 696, 726)))).passages
    assert [each.cell.row for each in passages if "700" in each.text] == [1]


@pytest.mark.parametrize(
    ("producer", "expected"), [("pdfTeX-1.40", [("sound", 125)]), ("Word", [])]
)
def test_tex_cuts_nothing_off_at_the_edge(drawn, producer, expected):
    path = drawn(text(485, 700, "a = 100 + 25 = 125") + PROSE)
    trailer = f"/Root 1 0 R /Info << /Producer ({producer}) >>".encode()
    path.write_bytes(path.read_bytes().replace(b"/Root 1 0 R", trailer))
    assert verdicts(path) == expected
