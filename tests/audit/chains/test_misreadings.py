"""No false accusation, no silent miss, and the right number with each flag."""

import re
from pathlib import Path

import pytest
import yaml

from support.documents import audited, worst, write_docx
from verifydesign.audit.document import audit_document

CASES = yaml.safe_load(Path(__file__).with_name("misreadings.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["kind"])
def test_case(tmp_path, case):
    path = tmp_path / f"note.{case['format']}"
    if case["format"] == "docx":
        chains = audit_document(write_docx(path, case["text"])).chains
    else:
        chains = audited(path, case["text"]).chains
    if case["status"] == "unflagged":
        assert worst(chains) != "slip"
        return
    assert chains and worst(chains) == case["status"]
    assert not chains[-1].text.startswith("=")
    if "computed" in case:
        (slip,) = chains[-1].slips
        shown = re.search(r"give (-?[0-9.e]+)", slip.message.render("en"))[1]
        assert [slip.computed, float(shown)] == pytest.approx([case["computed"]] * 2, rel=1e-3)


@pytest.mark.parametrize(
    ("line", "statuses"),
    [
        ("b = 9m = 24 мм", ["skipped"]),
        ("P = U I = 75 VA_r", ["skipped"]),
        ("F = 1200·0,35·1,2", ["skipped"]),
        ("120 = 16·250000/(π·d³)", ["skipped"]),
        ("σ = F/A = 1200/(25·b) = 48/b", ["sound"]),
        ("σ = F/A = 1200/(25·b) = 58/b", ["skipped"]),
        ("λ = K·L/r = 2·3/r = 6/r", ["sound"]),
        ("λ = K·L/r = 2·3/r = 8/r", ["skipped"]),
        ("f = 0,0019 + 0,153·Re", []),
        ("A = 1190.9 z = 0 n = 1.127", []),
        ("i = 1/2", []),
        ("U = 200√3 V", []),
        ("size = (14; 4)", []),
        ("5! = 120", ["skipped"]),
        ("S = 16·200 + 20 ,= 3220", ["sound"]),
        ("5!=120", ["skipped"]),
        ("12 ↑ 2 = 144", ["skipped"]),
        ("2400 руб/мес : 22 дня = 109", ["sound"]),
        ("57 + 72 = 139 Wh/dia", ["slip"]),
        ("3 shifts × 8 hours per day = 24", ["skipped"]),
        ("Impact (3) * Likelihood (3) = 9", ["skipped"]),
        ("12 шт. по 5 кг = 60 кг", ["skipped"]),
        ("0.6v(1 + 730/100) ≈ 5.00v", ["skipped"]),
        ("D = (1.6~1.8)×28 = (44.8~50.4) mm", ["sound"]),
        ("J = 8 + 0.22~8.22", ["sound"]),
        ("C = 400/(2×50) ⇔ C = 4.00", ["sound"]),
        ("a plate of 2 m × 4 m has E = 200 MPa", []),
        ("cos φ = 0.8", []),
        ("Try size 5! d = 120", []),
    ],
)
def test_a_line_is_counted_only_if_it_computes_something(tmp_path, line, statuses):
    assert [chain.status for chain in audited(tmp_path / "a.txt", line).chains] == statuses


def test_a_raised_star_belongs_to_its_symbol(tmp_path):
    text = "$l_3 = 2$\n\n$l_3^* = 7$\n\n$s = l_3^{*} - l_3 = 5$"
    (chain,) = audited(tmp_path / "a.md", text).chains
    assert (chain.text, chain.status) == ("s = l_3* - l_3 = 5", "sound")
