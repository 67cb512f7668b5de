"""The habits of Word, Equation Editor, LibreOffice and TeX, each drawn as that program draws it."""

import pytest

from support.pdfs import PROSE, equals, fraction, line, picture, shown, text, verdicts
from verifydesign.documents import read
from verifydesign.notation.lexing import marks


def test_words_skewed_fraction(drawn):
    slash = text(111, 700.5, [0xD57], font="M")
    page = text(100, 705, "12") + slash + text(116, 695.7, "4") + text(126, 700, "= 3")
    assert verdicts(drawn(page)) == [("sound", 3)]


def test_a_slanted_unit_keeps_its_power_and_leaves_the_stop(drawn):
    unit = text(173, 707, "m", 9) + line(175, 694, 190, 715) + text(184, 696, "s", 9)
    unit += text(189.5, 700, "2", 6) + text(195, 693, ".")
    assert "{m}{s^{2}}" in shown(drawn(text(100, 700, "a = 2*3 = 6") + unit))[0]


def test_scripts_as_large_as_their_base(drawn):
    symbol = text(100, 700, "b", font="I") + text(106, 695, "min")
    page = symbol + text(128, 700, "= 5*10") + text(164, 705, "-2") + text(180, 700, "= 0.05")
    assert shown(drawn(page)) == ["b_{min} = 5*10^{-2} = 0.05"]


def test_a_subscript_that_is_lowered_by_a_hair(drawn):
    page = text(100, 700, "A") + text(106, 699.7, "cond", 6.5) + text(124, 700, "= 107")
    assert shown(drawn(page)) == ["A_{cond} = 107"]


def test_a_script_with_a_space_in_it(drawn):
    page = text(100, 700, "M") + text(106, 697, "a", 7) + text(117, 697, "b", 7)
    assert verdicts(drawn(page + text(124, 700, "= 2*3 = 6"))) == [("sound", 6)]


def test_an_unknown_glyph_in_a_subscript_spares_the_numbers(drawn):
    page = text(100, 700, "M") + text(106, 697, [0x2000], 7, "M") + text(114, 700, "= 2*3 = 6")
    assert verdicts(drawn(page)) == [("sound", 6)]


def test_a_script_before_its_symbol(drawn):
    def named(y):
        return text(96, y - 2.5, "1", 7) + text(100.2, y, "w")

    page = named(700) + text(112, 700, "= 7*(30 - 20)") + named(680) + text(112, 680, "= 70")
    assert verdicts(drawn(page)) == [("sound", 70)]
    assert shown(drawn(page))[1] == "w = 70"


def test_a_fraction_as_the_power_of_a_tall_bracket(drawn):
    """(32/2)^(1/2) = 4"""
    brackets = [
        text(x, y, piece, font="S")
        for x, pieces in ((100, "\xe6\xe7\xe8"), (121, "\xf6\xf7\xf8"))
        for y, piece in zip((708, 700, 692), pieces, strict=True)
    ]
    page = "".join(brackets) + fraction(107, "32", "2") + fraction(127, "1", "2", y=718)
    assert verdicts(drawn(page + text(138, 700, "= 4"))) == [("sound", 4)]


def test_a_fraction_in_full_type_as_a_power(drawn):
    page = text(100, 700, "a = 16") + fraction(137, "1", "2", y=714) + text(148, 700, "= 4")
    assert verdicts(drawn(page)) == [("sound", 4)]


def test_brackets_and_letters_in_scripts_of_full_size(drawn):
    scripts = text(106, 695.5, "ds(on)") + text(106, 704.5, "t")
    assert shown(drawn(text(100, 700, "R") + scripts + text(146, 700, "= 6"))) == [
        "R_{ds(on)}^{t} = 6"
    ]


def test_a_power_that_stands_too_high_is_not_left_out(drawn):
    page = text(100, 700, "a = 2*10") + text(148, 710, "3") + text(158, 700, "= 2000")
    assert verdicts(drawn(page + PROSE)) == []


def test_a_numerator_that_is_flush_left(drawn):
    parts = text(120, 706, "8") + line(119.5, 702.7, 156.5, 702.7) + text(120, 692, "0.5*40")
    assert verdicts(drawn(text(100, 700, "a =") + parts + text(160, 700, "= 0.4"))) == [
        ("sound", 0.4)
    ]


def test_an_absolute_value_over_a_fraction_bar_is_no_table(drawn):
    bars = line(121, 704.2, 121, 716) + line(143, 704.2, 143, 716)
    parts = text(123, 707, "2-8") + line(119.5, 702.7, 144.5, 702.7) + text(129, 692, "3")
    page = text(100, 700, "e =") + bars + parts + text(148, 700, "= 2")
    assert "{|2-8|}{3}" in shown(drawn(page))[0].replace(" ", "")


def test_a_bar_over_a_letter_does_not_divide_the_line_above(drawn):
    def named(y, letter, rest):
        return text(100, y, letter) + text(106, y - 2, "ab", 7) + text(118, y, rest)

    page = named(700, "Q", "= 5*6 = 30") + line(100, 693, 106, 693) + named(684, "S", "= 2*4 = 8")
    assert [each[:6] for each in shown(drawn(page))] == ["Q_{ab}", "S_{}_{"]


def test_the_rules_of_a_narrow_table_are_no_fraction(drawn):
    rows = text(100, 706, "Steel") + text(145, 706, "7.8") + text(100, 692, "Brass")
    page = rows + text(145, 692, "8.5") + line(96, 702.7, 167, 702.7)
    assert marks.FRACTION not in "".join(each.text for each in read(drawn(page)).passages)


def test_mathtype_outlines_its_radical(drawn):
    sign = line(100, 703, 102, 704, 104, 698, 108, 709, 122, 709)
    sign += line(108.3, 708, 122, 708)
    assert verdicts(drawn(sign + text(109, 700, "49 = 7"))) == [("sound", 7)]


def test_each_equation_behind_a_brace_holds_by_itself(drawn):
    levels = zip((708, 700, 692), "\xec\xed\xee", strict=True)
    brace = "".join(text(100, y, piece, font="S") for y, piece in levels)
    page = brace + text(106, 707, "x = 2*3 = 6") + text(106, 692, "y = 4 + 5 = 9")
    assert verdicts(drawn(page)) == [("sound", 6), ("sound", 9)]


def test_a_sum_whose_limits_are_in_the_type_of_the_line(drawn):
    sign = text(106.5, 700, "S", font="S") + text(100, 689, "i=1") + text(106, 710, "2")
    assert shown(drawn(sign + text(120, 700, "x = 4 + 5 = 9"))) == ["$Σ_{} x = 4 + 5 = 9$"]


def test_a_phasor_with_its_angle_underlined(drawn):
    page = text(100, 700, "Z = 20") + line(142, 709, 137, 698, 156, 698) + text(143, 700, "45")
    assert shown(drawn(page)) == ["$Z = 20∠45$"]


@pytest.mark.parametrize(("left", "right"), [("1300 000", "2600 000"), ("1 300000", "2 600 000")])
def test_thousands_whose_thin_space_has_closed(drawn, left, right):
    page = text(100, 700, f"{left}*2") + equals(166) + text(176, 700, right)
    assert verdicts(drawn(page)) == [("sound", 2_600_000)]


def test_digits_that_were_typed_one_by_one(drawn):
    digits = "".join(text(160 + 7.8 * at, 700, digit) for at, digit in enumerate("140"))
    assert verdicts(drawn(text(100, 700, "a = 7*20=") + digits)) == [("sound", 140)]


def test_a_wavy_underline_is_no_doubt(drawn):
    wave = line(*(each for x in range(100, 110) for each in (x, 697 + 2.5 * (x % 2))))
    assert verdicts(drawn(text(100, 700, "a = 2*3 = 6") + wave)) == [("sound", 6)]


def test_a_line_past_the_edge_is_read_if_the_file_holds_its_end(drawn):
    page = text(520, 700, "a = 100 + 25") + text(598, 700, "= 125")
    assert verdicts(drawn(page + PROSE)) == [("sound", 125)]


def test_formulas_that_overflow_their_cells(drawn):
    def cell(x, working):
        return f"q {x} 695 50 16 re W n {text(x + 2, 700, working)} Q "

    walls = "".join(line(x, 694, x, 712) for x in (100, 150, 200))
    rules = line(100, 694, 200, 694) + line(100, 712, 200, 712)
    page = walls + rules + cell(100, "24+0.8=24.8") + cell(150, "48+0.8=48.8")
    assert verdicts(drawn(page)) == [("sound", 24.8), ("sound", 48.8)]


def test_a_picture_of_the_symbol_spares_the_numbers(drawn):
    assert verdicts(drawn(picture(88, 698, 10, 10) + text(100, 700, "= 2 + 3 = 5"))) == [
        ("sound", 5)
    ]


def test_an_object_that_stands_on_the_baseline_like_a_picture(drawn):
    formula = text(100, 707, "a", font="I") + equals(109, 707) + fraction(118, "12", "4", y=707)
    assert verdicts(drawn(formula + text(135, 699, "= 3 mm"))) == [("sound", 3)]


def test_a_symbol_that_is_raised_among_words(drawn):
    words = text(100, 700, "where ") + text(148, 700, "- the module, k = 2*3 = 6")
    symbol = text(134, 705, "m", font="I") + text(140, 702.5, "n", 7)
    assert shown(drawn(words + symbol))[0].startswith("where $m_{n}$ - the module")


def test_a_comma_after_a_raised_object_is_no_subscript(drawn):
    assert shown(drawn(text(100, 703, "z = 24") + text(136, 700, ",", 8))) == ["z = 24,"]


def test_words_round_a_formula_stay_outside_it(drawn):
    page = text(60, 700, "yield stress - ") + text(150, 700, "s", font="S") + equals(158)
    page += text(166, 700, "640 MPa, as the table gives")
    assert shown(drawn(page)) == ["yield stress - $σ = 640$ MPa, as the table gives"]


def test_a_caption_is_no_part_of_the_first_cell(drawn):
    walls = "".join(line(x, 680, x, 696) for x in (60, 200, 340))
    rules = line(60, 680, 340, 680) + line(60, 696, 340, 696)
    cells = text(64, 685, "h, mm") + text(204, 685, "15")
    caption = text(240, 700, "Table 4. The size of the cutter")
    assert shown(drawn(walls + rules + cells + caption))[1:] == ["h, mm", "15"]


def test_an_indented_line_begins_a_paragraph(drawn):
    first = text(60, 700, "The shaft carries one gear between its two ball bearings and a seal.")
    assert len(shown(drawn(first + text(90, 688, "The key is next.")))) == 2
    assert len(shown(drawn(first + text(60, 688, "The key is next.")))) == 1


def test_large_type_alone_marks_a_heading(drawn):
    passages = read(drawn(text(60, 700, "Bearings", 14) + PROSE)).passages
    assert [passage.heading for passage in passages] == [1, 0]


def test_a_number_that_stands_lower_stays_with_its_formula(drawn):
    page = text(200, 700, "a = b + c,") + text(500, 694, "(4.5)") + PROSE
    assert shown(drawn(page))[0] == "a = b + c,(4.5)"


def test_a_number_under_a_broken_formula_is_no_second_column(drawn):
    page = (
        text(380, 700, "a = 200 + 300 + 400 =") + text(100, 686, "= 900") + text(480, 686, "(7.2)")
    )
    assert verdicts(drawn(page)) == [("sound", 900)]


@pytest.mark.parametrize(("result", "expected"), [("6", [("sound", 6)]), ("60", [])])
def test_a_sign_that_libreoffice_lost_confirms_and_never_accuses(drawn, result, expected):
    working = text(100, 700, "a") + equals(109) + text(118, 700, "2*3")
    lost = text(100, 680, "\xbf") + text(108, 680, result, font="S")
    assert verdicts(drawn(working + lost)) == expected


def test_libreoffice_sets_the_rest_of_a_formula_in_a_subscript(drawn):
    page = text(100, 700, "q", font="S") + text(105, 697.5, "a=\xbf2*3=6\xbf", 7)
    assert verdicts(drawn(page)) == [("sound", 6)]


def test_libreoffice_closes_a_square_bracket_with_a_round_one(drawn):
    page = text(100, 700, "[2+3)*4") + equals(145) + text(154, 700, "20")
    assert shown(drawn(page)) == ["$[2+3]*4 = 20$"]


def test_an_arrow_of_two_signs_is_no_inequality(drawn):
    assert verdicts(drawn(text(100, 700, "n = 1388/656 = 2.11 - > 3"))) == [("sound", 2.11)]


def test_a_sum_sign_as_a_subscript(drawn):
    symbol = text(100, 700, "t") + text(106, 695, [0x3C3], 11, "M")
    assert verdicts(drawn(symbol + text(116, 700, "= 2*3 = 6"))) == [("sound", 6)]


def test_a_stop_beside_two_rows_puts_neither_in_doubt(drawn):
    rows = text(100, 707, "x = 2*3 = 6") + text(100, 693, "y = 4*2 = 8") + text(168, 700, ";")
    assert verdicts(drawn(rows)) == [("sound", 6), ("sound", 8)]


def test_a_result_that_is_typed_a_little_lower(drawn):
    working = text(100, 700, "p = 50*4 =") + text(163, 697.5, "200")
    assert verdicts(drawn(working + text(60, 680, "The price without the tax is next."))) == [
        ("sound", 200)
    ]


def test_a_small_power_that_stands_very_high(drawn):
    page = text(100, 700, "a = 2*10") + text(148, 709.5, "3", 7) + text(156, 700, "= 2000")
    assert verdicts(drawn(page)) == [("sound", 2000)]


def test_a_tall_brace_that_is_one_glyph(drawn):
    brace = text(100, 700, [0xD5C], font="M")
    page = brace + text(106, 707, "x = 2*3 = 6") + text(106, 693, "y = 4 + 5 = 9")
    assert verdicts(drawn(page)) == [("sound", 6), ("sound", 9)]


def test_the_power_of_a_small_fraction_in_brackets(drawn):
    """Both are in the same small type."""
    parts = text(107, 704.5, "6", 7) + line(106.5, 702.7, 111.7, 702.7) + text(107, 696, "2", 7)
    page = text(100, 700, "(") + parts + text(112, 700, ")") + text(118, 706.5, "2", 7)
    assert shown(drawn(page + text(126, 700, "= 9"))) == ["$({6}{2})^{2} = 9$"]


def test_a_raised_full_stop_is_a_product_sign(drawn):
    page = text(100, 700, "t = 0,07") + text(155, 704, ".", 6) + text(162, 700, "0,4 = 0,028")
    assert verdicts(drawn(page)) == [("sound", 0.028)]


def test_smaller_text_after_a_raised_object_is_no_subscript(drawn):
    page = text(100, 704, "l", 14, "I") + equals(110, 704) + text(118, 704, "16", 14)
    assert "_" not in shown(drawn(page + text(137, 700, "mm, so we choose")))[0]


def test_a_fraction_in_the_line_above_is_no_power(drawn):
    upper = text(100, 724, "a = 1+1=") + fraction(152.5, "4", "2", y=724)
    lower = text(100, 700, "b =2*25=") + fraction(146.5, "100", "2")
    assert "^" not in "".join(shown(drawn(upper + lower)))


def test_a_product_sign_that_was_lost_accuses_nobody(drawn):
    """It was 2·3.14·50."""
    factors = text(124, 700, "2") + text(131.4, 700, "3.14") + text(156.8, 700, "50")
    assert verdicts(drawn(text(100, 700, "w =") + factors + text(172, 700, "+ 0 = 314"))) == []


def test_a_power_of_ten_is_not_joined_to_the_number_before_it(drawn):
    power = text(137.4, 700, "10") + text(149.4, 704, "3", 7)
    page = text(100, 700, "P") + equals(110) + text(124, 700, "25") + power
    assert verdicts(drawn(page + text(156, 700, "/5 = 5000"))) == [("sound", 5000)]


def test_a_formulas_number_after_its_sign_is_no_result(drawn):
    working = text(100, 700, "a") + equals(110) + text(118, 700, "2,5*4=(7.18)")
    assert verdicts(drawn(working + text(100, 680, "= 10"))) == [("sound", 10)]


def test_a_dash_after_a_result_is_no_minus(drawn):
    page = text(100, 700, "k") + equals(110) + text(118, 700, "35/83 = 0.42 - the factor")
    assert shown(drawn(page)) == ["$k = 35/83 = 0.42$ - the factor"]


def test_a_power_after_a_space_stays_in_its_numerator(drawn):
    above = text(120, 706, "3*10 ") + text(146, 709.7, "2", 8)
    parts = above + line(119.5, 702.7, 151.5, 702.7) + text(132, 692, "4")
    assert verdicts(drawn(text(100, 700, "k =") + parts + text(156, 700, "= 75"))) == [
        ("sound", 75)
    ]


@pytest.mark.parametrize(("result", "expected"), [("3", [("sound", 3)]), ("30", [])])
def test_a_slash_that_is_drawn_as_a_line(drawn, result, expected):
    page = text(100, 700, "a = 12") + line(136, 697, 140, 708.4) + text(141, 700, f"4 = {result}")
    assert verdicts(drawn(page)) == expected


def test_commas_between_objects_that_stand_high(drawn):
    first, second = text(100, 710, "a = 2*3 = 6"), text(178, 710, "b = 2*4 = 8")
    assert verdicts(drawn(first + text(168, 702, ",") + second)) == [("sound", 6), ("sound", 8)]


def test_minutes_and_seconds_that_are_set_apart(drawn):
    angle = text(100, 700, "a = 20.6469\xb0 = 20\xb038") + text(223, 700, "\xa2", font="S")
    page = angle + text(230, 700, "49") + text(245, 700, "\xb2", font="S")
    assert [status for status, _ in verdicts(drawn(page))] == ["sound"]


def test_pictures_in_a_title_block_are_no_formulas(drawn):
    frame = line(57, 14, 581, 14, 581, 828, 57, 828, 57, 14) + line(57, 57, 581, 57)
    pictures = picture(112, 19, 67, 10) + picture(255, 30, 289, 17) + picture(100, 700, 120, 30)
    assert read(drawn(frame + pictures + PROSE)).pictures == 1


def test_a_sign_that_was_lost_within_a_line_is_no_product(drawn):
    page = text(100, 700, "a") + equals(110) + text(118, 700, "(2+3) \xbf5")
    assert verdicts(drawn(page)) == [("sound", 5)]


def test_a_boxed_result_stays_at_the_end_of_its_line(drawn):
    box = line(164, 695, 164, 711) + line(184, 695, 184, 711)
    box += line(164, 695, 184, 695) + line(164, 711, 184, 711)
    page = text(100, 700, "a = 20*3 =") + box + text(168, 700, "60")
    assert verdicts(drawn(page)) == [("sound", 60)]


def test_a_bar_over_a_subscript_strikes_nothing_out(drawn):
    mean = text(106, 698, "n", 7) + line(106, 702.4, 109.6, 702.4)
    page = text(100, 700, "S") + mean + text(114, 700, "= 2*4 = 8")
    assert marks.OPAQUE not in "".join(each.text for each in read(drawn(page)).passages)


def test_an_unknown_letter_in_a_word_spares_the_formula_beside_it(drawn):
    page = text(100, 700, "Warto\x01ci sily: m = 2*3 = 6")
    assert verdicts(drawn(page)) == [("sound", 6)]
