"""Habits of notation, each with its right outcome, in every kind of document."""

import shutil
import subprocess
from pathlib import Path

import pytest
import yaml

from support.documents import audited, paragraph, worst, write_docx
from verifydesign.audit.document import audit_content, audit_document
from verifydesign.documents import read
from verifydesign.documents.content import Content

HERE = Path(__file__).parent
HABITS = yaml.safe_load((HERE / "notation.yaml").read_text(encoding="utf-8"))


def listed(name):
    lines = (HERE / name).read_text(encoding="utf-8").splitlines()
    return [tuple(line.split(None, 1)) for line in lines if line and not line.startswith("#")]


def assert_outcome(expected, chains):
    assert worst(chains) != "slip" if expected == "unflagged" else worst(chains) == expected


@pytest.mark.parametrize("habit", HABITS, ids=lambda habit: habit["habit"])
def test_habit(tmp_path, habit):
    chains = audited(tmp_path / "note.tex", rf"\[ {habit['latex']} \]").chains
    assert worst(chains) == habit["status"]
    if "computed" in habit:
        assert chains[0].links[0].computed == pytest.approx(habit["computed"], rel=1e-4)


@pytest.mark.parametrize(("expected", "latex"), listed("formulas.txt"))
def test_formula(tmp_path, expected, latex):
    assert_outcome(expected, audited(tmp_path / "note.md", f"$${latex}$$").chains)


@pytest.mark.parametrize(("expected", "line"), listed("prose.txt"))
def test_running_text(tmp_path, expected, line):
    assert_outcome(expected, audited(tmp_path / "note.txt", line).chains)
    if "://" not in line:
        in_word = audit_document(write_docx(tmp_path / "note.docx", paragraph(line)))
        assert_outcome(expected, in_word.chains)


@pytest.mark.skipif(not shutil.which("pandoc"), reason="needs pandoc")
def test_habits_as_word_equations(tmp_path):
    source = "".join(f"$${habit['latex']}$$\n\n" for habit in HABITS)
    target = tmp_path / "habits.docx"
    subprocess.run(["pandoc", "-o", target], input=source.encode(), check=True, capture_output=True)
    converted = [
        (habit, passage)
        for habit, passage in zip(HABITS, read(target).passages, strict=True)
        if "$$" not in passage.text  # pandoc leaves what it does not know as text
    ]
    assert len(converted) > 25
    for habit, passage in converted:
        assert worst(audit_content(Content([passage]), "")) == habit["status"], habit["habit"]


@pytest.mark.parametrize(
    ("latex", "cause"),
    [
        (r"R = \sqrt{1.2^2 + 5.6^2} = 5.37", "digit"),
        (r"\sigma = \frac{1200}{20 \cdot 3} \cdot 3.7 \cdot 1.2 = 74.0", "factor"),
        (r"A = 125 \cdot 3.3 = 4125", "power_of_ten"),
        (r"R = \frac{500 \cdot 40 - 900 \cdot 60}{100} = 340", "sign"),
    ],
)
def test_a_slip_has_the_engines_cause(tmp_path, latex, cause):
    (chain,) = audited(tmp_path / "note.md", f"${latex}$").chains
    assert chain.slips[0].cause.kind == cause


def test_the_documents_other_numbers_decide_a_comma_before_three_digits(tmp_path):
    chain = "F = 1,250 · 4 = 5000"
    assert audited(tmp_path / "a.txt", f"k = 0.5\n\n{chain}").chains[0].status == "sound"
    assert audited(tmp_path / "b.txt", f"k = 0,5\n\n{chain}").chains[0].status == "slip"


def test_a_rounded_result_may_be_carried_on_unrounded(tmp_path):
    later = "F = 100/0,0023 + 100/1,4 = 44500\n\nc = 500/1,4 = 368"
    assert audited(tmp_path / "a.txt", later).chains[-1].status == "slip"
    assert audited(tmp_path / "b.txt", f"k = 34/25 = 1,4\n\n{later}").chains[-1].status == "sound"


def test_a_missing_product_sign_is_a_warning(tmp_path):
    (chain,) = audited(tmp_path / "a.md", "$K = 246,3810^6 / 10^7 = 24,64$").chains
    assert chain.slips[0].severity == "warning"


def test_a_dash_for_a_product_sign_is_a_warning(tmp_path):
    (chain,) = audited(tmp_path / "a.txt", "K = 1,5 - 0,8 - 0,5 = 0,6").chains
    assert chain.slips[0].severity == "warning"
