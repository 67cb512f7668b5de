"""An error needs evidence that the line was read as meant, or it is a warning that says why."""

import pytest

from support.documents import audited
from verifydesign.audit.chains.finding.splitting import find_chains
from verifydesign.audit.chains.judge import Judge
from verifydesign.notation.passage import Passage


def slip_of(text, *, is_rebuilt=False):
    chains = list(find_chains(Passage(n, line) for n, line in enumerate(text.split("\n"), 1)))
    judge = Judge(chains, is_rebuilt=is_rebuilt)
    parts = [part for chain in chains for part in judge.judged(chain)]
    (slip,) = [x for p in parts for x in (*p.links, p.inequality) if x and x.status == "slip"]
    return slip


@pytest.mark.parametrize(
    "line",
    [
        "σ = 1200/40 = 34 MPa",
        "σ = 1200/40 = 970 MPa",  # plain arithmetic needs no other evidence
        "1200/40 = 970",
        "F = 300 - 120 + 45 = 0",
        "η = 3/4·100 % = 12 %",
        "F = 200·sin 30° = 130 N",  # near
        "F = 200·sin 30° = 1000 N",  # the same digits
        "F = P·sin α = 200·sin 30° = 870 N",  # it lines up with its formula
        "L = (1 + e)l = (1 + 0.1)4 = 2.9 m",
        "L = (1 + 0.1)4 = 44 m",
        "d = (7.2 - -7.7)/2 = -7.45",
        "f = 1/(33.6·10⁻⁹) = 69.3 kHz",
        "σ = 90/(1/12(2)(1³)) = 270",  # half of what its likeliest reading gives
        "σ = 412 MPa < [σ] = 380 MPa",
        "σ = 2095 MPa < [σ] = 100 MPa",
    ],
)
def test_a_line_with_evidence_is_an_error(line):
    slip = slip_of(line)
    assert slip.severity == "error"
    assert "misread" not in slip.message.render("en")


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("F = 200·sin 30° = 870 N", "another meaning"),
        ("L = (1 + 0.1)4 = 2.9 m", "another meaning"),
        ("A = (a + b)² = (1.5 + 0.2)2 = 2.7", "another meaning"),
        ("k = 90/2·5 = 13", "a guess at its brackets"),
        ("w = 207.06·58 = 109.97 m/s", "a guess at its brackets or units"),
        ("K = 0.09·(220||60||2000) = 4.9", "another meaning"),
        ("x = ⌊0.08 + 0.09⌋/8 = 0.021", "another meaning"),
        ("I = 820 mA ≈ 889.86 mA", "only compare"),
        ("C = (280 kg/m)³·24/32 = 210 kg/m³", "units"),
        ("k = 90/2·5 = 1.3", "more than one way"),
        ("the plate (8×22) = 128", "text before"),
        ("so the pins 8×22 = 3.28", "text before"),
        ("L = 100 + 1 =\n\x0e73\x0f", "another line"),
        ("A = 2.1·1.6\nA = 0.87", "several lines"),
        ("t = 18000/1425 = 3.76 weeks", "units"),
        ("F = 45000/3.6 = 45000/0.41", "an expression"),
        ("δ = 34/40·100 = 88 - 100 = -12", "give 85, not 88;"),
    ],
)
def test_a_line_without_evidence_warns_and_says_why(text, doubt):
    slip = slip_of(text)
    assert slip.severity == "warning"
    assert doubt in slip.message.render("en")


@pytest.mark.parametrize(
    ("line", "severity"),
    [
        ("σ = 1200/40 = 970 MPa", "warning"),
        ("σ = 1200/40 = 34 MPa", "error"),
        ("σ = F/A = 1200/40 = 970 MPa", "error"),
        ("σ = F/A = 1200·40 = 970 MPa", "warning"),
        ("σ = F/A = 1200/40 =\n\x0e34 MPa\x0f", "warning"),
    ],
)
def test_a_line_that_was_rebuilt_from_a_pdf_needs_more(line, severity):
    assert slip_of(line, is_rebuilt=True).severity == severity


def test_a_doubtful_slip_fails_only_a_strict_audit(tmp_path):
    document = audited(tmp_path / "a.txt", "L = (1 + 0.1)4 = 2.9 m")
    assert (document.verdict, document.counts.slips) == ("pass", 1)
