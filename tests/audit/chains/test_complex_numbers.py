"""Complex numbers; each expected value is worked out by hand from the 3-4-5 triangle or 45°."""

import pytest

from support.documents import audited


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("Z = 3 + j4 = 5∠53,13° Ом", "sound"),
        ("Z = 3 + 4i = 5∠53°", "sound"),
        ("Z = 3 + j4 = 5∠0,927", "sound"),
        ("I = 100∠0°/5∠53,1° = 20∠-53,1° A", "sound"),
        ("I = U/Z = 100/(3 + j4) = 12 - j16 A", "sound"),
        ("U = 10·e^j45° = 7,07 + j7,07 V", "sound"),
        ("Z = (300 + j400)·10 Ω = 3 + j4 kΩ", "sound"),
        ("z = |3 + j4| = 5", "sound"),
        ("Z = 3 + j4 = 5∠36,87° Ом", "slip"),
        ("I = 100/(3 + j4) = 12 - j26 A", "slip"),
        ("I = 100/(3 + j4) = 12 + j16 A", "skipped"),  # a conjugate
        ("U = 60 + j80 = 141∠53,1° V", "skipped"),  # an amplitude
        ("n = 20·i + 5·i = 30·i + 15", "skipped"),  # a ratio
        ("I = U/Z = 3 + j4 = 5∠53,13° A", "skipped"),  # only the conversion is known
    ],
)
def test_line(tmp_path, line, status):
    assert [chain.status for chain in audited(tmp_path / "a.txt", line).chains] == [status]


@pytest.mark.parametrize(
    ("latex", "shown"),
    [
        (r"I = \frac{100}{3 + j4} = 12 - j26", "12 - j16"),
        (r"Z = 3 + j4 = 5 \angle 36.87^\circ", "5∠53.13°"),
        (r"Z = 3 + j4 = 6 \phase{\ang{53.13}}", "5∠53.13°"),
    ],
)
def test_the_right_number_is_in_the_printed_form(tmp_path, latex, shown):
    (chain,) = audited(tmp_path / "a.tex", f"${latex}$").chains
    assert f"give {shown}," in chain.slips[0].message.render("en")
