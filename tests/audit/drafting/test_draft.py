"""A draft loads as it is, and `check` finds in it what `audit` found."""

import json
import re
from pathlib import Path

import pytest
import yaml
from pytest import approx

import verifydesign
from support import run, write
from support.documents import equation, fraction, paragraph, write_docx

NOTE = """\
Розрахунок приводу.

# 1.1 Вал приводу

P = 4,5 кВт

n = 300 об/хв

T = 9550·P/n = 9550·4,5/300 = 143,25 Н·м

# 1.2 Шпонка

d = 30 мм, l = 16 мм, h = 7 мм, t = 4 мм, [σ] = 100 МПа.

σ = 2·T/(d·l·(h - t)) = 2·143,25/(30·16·(7 - 4)) = 0,199 МПа < [σ]

де d – діаметр вала, мм;

k = a·b/c = 12,7
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def drafted(text, name="note.md"):
    done = run("draft", write(Path(name), text), "-o", "note.yaml")
    assert done.status == 0, done.err
    return Path("note.yaml").read_text(encoding="utf-8")


def test_sections_symbols_and_conditions_become_a_spec():
    text = drafted(NOTE)
    shaft, key = yaml.safe_load(text)["calcs"].values()
    assert key["title"] == "Шпонка"
    assert shaft["given"]["P"] == {"value": "4,5 kW", "at": "§1.1, line 5"}
    assert shaft["rule"]["steps"]["T"] == {"formula": "9550*P/n", "unit": "N·m", "empirical": True}
    assert shaft["stated"]["T"]["working"] == "9550·4,5/300"
    assert key["rule"]["inputs"]["d"]["title"] == "діаметр вала"
    assert key["given"]["T"] == "=section_1_1.T"
    assert key["rule"]["checks"]["σ_check"]["require"] == "σ < σ_allowed"
    assert re.search(r"# §1.2, line 19: k = a·b/c = 12,7 +\(", text)


def test_check_finds_the_unit_slip_and_the_verdict_that_it_turns():
    drafted(NOTE)
    result = verifydesign.check("note.yaml")
    assert {each.id for each in result.findings} == {
        "slip:section_1_2.σ",
        "failed:section_1_2.σ_check",
    }
    slip = result.finding("slip:section_1_2.σ")
    assert slip.recomputed == approx(2 * 143250 / (30 * 16 * 3))
    assert slip.reverses == ("section_1_2.σ_check",)


def test_explain_solve_and_dossier_work_on_it():
    drafted(NOTE)
    assert "199" in run("explain", "note.yaml", "section_1_2.σ").out
    # 2·143 250 / (30·3·100) = 31.83 mm
    assert "31.8" in run("solve", "note.yaml", "--vary", "section_1_2.l").out
    run("dossier", "note.yaml", "-o", "note.html")
    assert "not vouched for" in Path("note.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "line",
    [
        "a = 2·3,5 = 9,0 мм",
        "d = 210 - 2·0,6 - 0,25 = 209,05 мм",
        "d = (0,5…0,6)·12 = 8…9,6 мм",
        "l = 0,041 м = 0,041 мм",
        "v = 0,856·100/200 = 107/115 = 0,428",
        "σ = 412 МПа < [σ] = 380 МПа",
        "m = 2,5 мм\n\nz = 24\n\nd = m·z = 3·24 = 72 мм",
        "d = 54 мм\n\nz = 18\n\nm = d/z = 2,25 мм",
        "$120 = \\frac{16 \\cdot 250000}{\\pi d^3}$\n\n$d = 27.5$ mm",
        "γ = arctg(2/12,5) = 9°5′",
        "$L = 0.5 \\cdot 0.303 = 152$ mH",
        "$\\gamma = \\arctan\\frac{2}{12.5} = 9.09^\\circ$",
        "m = 3 мм\n\nh = 2,25·m = 2,25·3 = 6,75 мм < 2 м",
        "x = 0\n\n$x > 0$",
        "F = 1,213·20 = 24,26 Н",
    ],
)
def test_check_fails_exactly_where_the_audit_does(line):
    drafted(f"b = 4·5 = 20 мм\n\n{line}\n")
    rows = json.loads(run("audit", "note.md", "--format", "json").out)["documents"][0]["chains"]
    found = [each for each in verifydesign.check("note.yaml").findings if each.kind != "inherited"]
    assert len(found) == sum(row["status"] == "slip" for row in rows), found


def test_a_word_document():
    body = paragraph(equation("σ=", fraction("1800", "45"), "=52 МПа"))
    run("draft", write_docx(Path("note.docx"), body), "-o", "note.yaml")
    assert "at: paragraph 1" in Path("note.yaml").read_text(encoding="utf-8")
    (slip,) = verifydesign.check("note.yaml").findings
    assert (slip.stated, slip.recomputed) == (52, 40)


def test_the_documents_text_stays_text():
    title = 'a: {b}, "c" #d [e] *f &g'
    text = drafted(f"# {title}\n\nx = 2·3 = 6\n", name="no: {yaml} #1.md")
    (calc,) = yaml.safe_load(text)["calcs"].values()
    assert calc["title"].startswith("a: {b}, ") and calc["title"].endswith("&g")
    assert verifydesign.check("note.yaml", strict=True).passed


def test_a_document_with_no_calculation_gives_a_spec_that_does_not_pass():
    drafted("Only prose, and F = m·a.\n")
    assert [each.kind for each in verifydesign.check("note.yaml").findings] == ["unchecked"]


def test_no_file_is_overwritten():
    write(Path("note.yaml"), "mine")
    done = run("draft", write(Path("note.md"), NOTE), "-o", "note.yaml")
    assert (done.status, Path("note.yaml").read_text()) == (2, "mine")
    assert run("draft", "missing.md", "-o", "new.yaml").status == 2
    assert not Path("new.yaml").exists()


def test_it_prints_in_ukrainian_without_a_file():
    done = run("draft", write(Path("note.md"), NOTE), "--lang", "uk")
    assert done.out.startswith("# Чернетка за документом note.md")


def test_a_condition_that_the_documents_own_numbers_break_fails():
    drafted("F = 1800 Н, A = 12 мм², [σ] = 100 МПа.\n\nσ = F/A = 1800/12 = 150 МПа\n\nσ ≤ [σ]\n")
    (check,) = verifydesign.check("note.yaml").checks
    assert (check.status, check.utilisation) == ("fail", 1.5)


def test_a_bare_percentage_is_held_against_a_limit_in_per_cent():
    drafted("a = 200 mm, b = 195.4 mm\n\nΔ = (a - b)/a·100 = 2.3 < 5 %\n")
    (check,) = verifydesign.check("note.yaml").checks
    assert (check.status, check.utilisation) == ("pass", pytest.approx(0.46))


def test_an_inverse_function_within_a_formula_is_kept():
    text = drafted("z = 20 cm, l = 60 cm\n\nγ = π/2 - arcsin(z/l) = 1.231 rad\n")
    assert "γ" in yaml.safe_load(text)["calcs"]["main"]["stated"]
    assert run("check", "note.yaml").status == 0


def test_a_greek_heading_makes_a_name_that_can_be_referred_to():
    text = drafted("# Υπολογισμοί\n\nF_t = 2·150 = 300 N\n\n# Ροπή\n\nM = F_t·2 = 300·2 = 600 N\n")
    assert "cannot hold" not in text
    assert run("check", "note.yaml").status == 0


def test_a_result_without_a_symbol_has_its_formula_as_its_title():
    text = drafted("F_a = 356 N, F_r = 4378 N\n\nF_a/F_r = 356/4378 = 0.081\n")
    assert yaml.safe_load(text)["calcs"]["main"]["rule"]["steps"]["result"]["title"] == "F_a/F_r"


def test_a_slip_in_doubt_is_marked_as_such():
    text = drafted("m = 2.5\n\nz = 24\n\nThe module is increased.\n\nd = m·z = 3·24 = 72 mm")
    assert "# line 7: `audit` is not sure of this slip." in text
    assert "not recomputed" not in text


def test_a_coarse_result_keeps_its_change_of_unit():
    drafted("E = 0.2 V, R = 1008 Ω\n\nI = E/R = 0.2/1008 = 0.2 mA")
    assert not verifydesign.check("note.yaml").findings
