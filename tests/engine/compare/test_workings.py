"""A line gets one verdict, whether a spec states it or a document prints it."""

import pytest
import yaml

from support import check, finding_ids
from support.documents import audited


@pytest.mark.parametrize(
    ("working", "result", "is_sound"),
    [
        ("96:4", "24", True),
        ("96 : 4", "28", False),
        ("sin²30°", "0,25", True),
        ("sin²30°", "0,50", False),
        ("³√27000", "30", True),
        ("³√27000", "164", False),
        ("25,13 - 25,01", "0,125", True),
        ("25,13 - 25,01", "0,135", False),
        ("2,5 - 2,4", "0,125", False),
        ("1/2π", "0,159", True),
        ("90 - arctg(1)", "45", True),
        ("100·log(100)", "460,5", True),
        ("(0,2…0,3)·100", "25", True),
        ("(0,2…0,3)·100", "45", False),
        ("84÷4", "30,5", False),
        ("1500 - 1495", "0", True),
        ("1500 - 1400", "0", False),
    ],
)
def test_check_and_audit_agree(tmp_path, working, result, is_sound):
    (chain,) = audited(tmp_path / "note.txt", f"k = 0,5\n\nS = {working} = {result}").chains
    assert chain.status == ("sound" if is_sound else "slip")
    calc = {
        "rule": {"inputs": {"x": "1"}, "steps": {"y": {"formula": "x", "unit": "1"}}},
        "given": {"x": result},
        "stated": {"y": {"value": result, "working": working}},
    }
    assert finding_ids(check(tmp_path, {"a": calc})) == (set() if is_sound else {"misprint:a.y"})


def test_the_readings_of_one_spec_do_not_answer_for_another(tmp_path):
    def findings(decimal, result):
        calc = {
            "rule": {"inputs": {"x": "1"}, "steps": {"y": {"formula": "x", "unit": "1"}}},
            "given": {"x": result},
            "stated": {"y": {"value": result, "working": "9,425/2π"}},
        }
        spec = {"format": 1, "decimal": decimal, "calcs": {"a": calc}}
        return finding_ids(check(tmp_path, yaml.safe_dump(spec)))

    # Only the second reading, with π below the line, gives 1.5 or 1500.
    assert findings("comma", "1,5") == findings("point", "1500") == set()
    assert findings("comma", "1500") == findings("point", "1.5") == {"misprint:a.y"}
