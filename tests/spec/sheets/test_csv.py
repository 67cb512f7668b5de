"""`cases: loads.csv`, as people save it."""

import pytest

import verifydesign
from support import finding_ids, run, write
from support.attachments import KEY, key_spec, sheet_spec

PLAIN = "case,torque [N*m],working_length [mm]\nidle,12.5,40\nfull,1250,62.5\n"
# 2T / (d·l·(h − t)), with d = 30 mm and h − t = 3 mm.
STRESSES = {"idle": 2e3 * 12.5 / (90 * 40), "full": 2e3 * 1250 / (90 * 62.5)}
SAVED = {
    "plain": PLAIN,
    "quoted head": 'case,"torque, N·m","working_length, mm"\nidle,12.5,40\nfull,"1,250",62.5',
    "head cut at its comma": "case,torque, N·m,working_length, mm\nidle,12.5,40\nfull,1250,62.5",
    "units in cells": "case,torque,working_length\nidle,12.5 N*m,4 cm\nfull,1.25 kN·m,62.5mm",
    "cell outweighs head": "case,torque [N*m],working_length [mm]\nidle,12.5,\nfull,1.25 kN·m,62.5",
    "row of units": "case,torque,working_length\n,N·m,[mm]\nidle,12.5,40\nfull,1250,62.5",
    "semicolons": "case;torque, N·m;working_length, mm\r\nidle;12,5;40\r\nfull;1 250;62,5\r\n",
    "tabs in UTF-16": PLAIN.replace(",", "\t").encode("utf-16"),
    "Windows-1251": (
        "Навантаження шпонки;;\n;;\nРежим;torque, Н·м;Working length (мм)\n"
        "idle;12,5;40\n;;\n\nfull;1250;62,5\n"
    ).encode("cp1251"),
    "title that names an input": "Loads, torque\nAuthor,Design office\n" + PLAIN,
    "Excel's hint": "\ufeffsep=,\n" + PLAIN,
    "empty first column": "".join(f",{line},\n" for line in PLAIN.splitlines()),
    "no head over the names": PLAIN.removeprefix("case"),
    "header repeated": PLAIN.replace("full", PLAIN.splitlines()[0] + "\nfull"),
    "spaces": 'case , "torque [N*m]" , working_length / mm\n idle , 12.5 , 40\n="full", 1250, 62.5',
    "numbered rows": "№;Режим;torque, N·m;working_length, mm;# by;Remarks\n"
    "1;idle;12,5;40;x;Light\n2;full;1250;62,5",
    "names last": "torque [N*m],working_length [mm],Case\n12.5,40,idle\n1250,62.5,full",
    "units twice": PLAIN.replace("idle", ",N*m,\nidle"),
    "formula": "case,torque [N*m],working_length\nidle,12.5,-\nfull,=key[idle].torque*100,62.5 mm",
}


def stresses(spec):
    result = verifydesign.check(spec)
    return {check.id[4:].partition("]")[0]: check.value for check in result.checks}


def faults(folder, content, **options):
    with pytest.raises(verifydesign.InputError) as refused:
        verifydesign.check(sheet_spec(folder, content, **options))
    return [str(each).removeprefix(f"{folder}/") for each in refused.value.problems]


@pytest.mark.parametrize("way", SAVED)
def test_a_sheet_gives_the_same_result_however_it_is_saved(tmp_path, way):
    assert stresses(sheet_spec(tmp_path, SAVED[way])) == pytest.approx(STRESSES)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Loads\n\ncase;torque, N·m\na;1\n\nb;heavy", "loads.csv:6:3: row 6, column B (`torque`)"),
        ("case,torque\na,5 mm", "row 2, column B (`torque`): "),
        ("case,torque [N*m]\na,-5", "row 2, column B (`torque`): "),
        ("case,torque [N*m]\na,7,5", "row 2, column C: this value has no header"),
        ("case,torque [N*m],hieght\na,7,5 mm", "row 1, column C: unknown input `hieght`"),
        ("case,torque [mm]\na,1\nb,2", "row 1, column B (`torque`): "),
        ("case,torque\na,1\nb,2", "row 1, column B (`torque`): the numbers of `torque` have no"),
        ("case,torque [N*m],Torque [N*m]\na,1,2", "column C (`torque`): `torque` already has"),
        ("case,torque [N*m],crushing_stress\na,1,2", "start its head with `#`"),
        ("case,torque [N*m]\na,1\na,2", "row 3, column A: the case `a` is in row 2 too"),
        ("case,torque [N*m]\na,1\n,2", "row 3, column A: the case has no name"),
        ("case,torque [N*m],height\na,,7 mm", "row 2, column B (`torque`): `key[a]` lacks"),
        ("torque [N*m],height\n1,7 mm", "row 1, column A: the first column holds an input"),
        ("case,torque [N*m]\n", "has no row below its header"),
        ('case,torque [N*m]\na,1\n"b,2\nc,3', "row 3: a quotation mark is not closed"),
        ('case,torque [N*m]\na,"1,250"', "row 2, column B (`torque`): "),
        ("case,torque [Н·м],Примітка\n".encode() + b"a\xff,1", "`loads.csv`, line 2: "),
        (b"case,torque [N*m]\na\0,1", "cannot be read as a sheet"),
    ],
)
def test_a_fault_is_named_once_with_its_row_and_column(tmp_path, content, expected):
    (fault,) = faults(tmp_path, content)
    assert expected in fault


def test_the_row_and_the_column_are_named_in_ukrainian(tmp_path):
    done = run("check", sheet_spec(tmp_path, "case,torque\na,x"), "--lang", "uk")
    assert done.status == 2 and "рядок 2, стовпець B (`torque`)" in done.err


def test_a_sheet_has_its_own_decimal_mark(tmp_path):
    def torque(content, **top):
        spec = sheet_spec(tmp_path, content, **top)
        return verifydesign.check(spec).quantity("key[a].torque").value

    assert torque("case;torque, N·m\na;1,250") == 1.25
    assert torque('case,torque [N*m]\na,"1,250"', decimal="point") == 1250
    assert torque('case,torque [N*m]\na,"1,250"\nb,0.5', decimal="comma") == 1250
    assert "1250" in faults(tmp_path, "case;torque, N·m\na;1,250", decimal="point")[0]
    assert torque("case;torque, N·m\na;1.250\nb;1.800,5") == 1250
    assert torque("case;torque, N·m\na;1.250\nb;0.5") == 1.25
    assert torque("case;torque, N·m\na;1.250", decimal="point") == 1.25
    for rest in ("", "\nb;0,5"):
        (fault,) = faults(tmp_path, f"case;torque, N·m\na;1.250{rest}")
        assert "row 2, column B" in fault and "`1250` or `1,250`" in fault


def test_tolerances_lists_and_choices_take_the_unit_of_their_column(tmp_path):
    write(tmp_path / "a.csv", "case;x [mm];xs [mm];grade;Note\na;50 ± 2%;[1, 2];8,8;Is {x}")
    inputs = {"x": "mm", "xs": {"unit": "mm", "type": "list"}, "grade": {"choices": ["8.8"]}}
    rule = {"inputs": inputs, "checks": {"c": "x + sum(xs) <= 60 mm"}}
    spec = write(tmp_path / "spec.yaml", {"c": {"rule": rule, "cases": "a.csv"}})
    result = verifydesign.check(spec)
    assert result.quantity("c[a].grade").value == "8.8"
    assert (result.checks[0].value, result.checks[0].worst_case.value) == (53, 54)
    assert "Is 50 mm" in run("explain", spec, "c[a].x").out


def test_an_input_is_known_by_its_title(tmp_path):
    spec = sheet_spec(tmp_path, "Режим;Крутний момент, Н·м\nа;90")
    assert stresses(spec) == {"а": pytest.approx(50)}


def test_a_variant_and_a_setting_replace_a_sheets_values(tmp_path):
    sheet_spec(tmp_path, PLAIN)
    text = "format: 1\nextends: ../spec.yaml\ncalcs: {key: {given: {torque: 45 N*m}}}"
    assert stresses(write(tmp_path / "v/variant.yaml", text)) == pytest.approx(
        {"idle": 25, "full": 16}
    )
    result = verifydesign.check(tmp_path / "spec.yaml", overrides={"key[full].torque": "90 N*m"})
    assert result.check("key[full].crushing").value == pytest.approx(32)


def test_the_digest_follows_the_cells_and_not_the_encoding(tmp_path):
    def digest(content):
        return verifydesign.check(sheet_spec(tmp_path, content)).digest

    assert digest(PLAIN) == digest(SAVED["tabs in UTF-16"]) == digest(PLAIN.replace("\n", "\r\n"))
    assert digest(PLAIN) != digest(PLAIN.replace("1250", "1251"))


def test_a_file_that_is_no_sheet_of_this_calc_is_never_quoted(tmp_path):
    done = run("check", sheet_spec(tmp_path, "user,password\nroot,hunter2\n"))
    assert done.status == 2 and "no header row" in done.err
    assert "hunter2" not in done.err and "password" not in done.err


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("../loads.csv", "outside"),
        ("{folder}/loads.csv", "outside"),
        ("linked.csv", "through a link"),
        ("up/loads.csv", "through a link"),
        (".hidden/loads.csv", "hidden"),
        ("gone.csv", "no such file"),
        ("notes.txt", "no .csv or .xlsx"),
    ],
)
def test_a_sheet_lies_in_the_specs_own_folder(tmp_path, name, reason):
    folder = tmp_path / "project"
    for each in ("loads.csv", "project/.hidden/loads.csv", "project/notes.txt"):
        write(tmp_path / each, PLAIN)
    (folder / "linked.csv").symlink_to("../loads.csv")
    (folder / "up").symlink_to("..")
    done = run("check", key_spec(folder, {"given": KEY, "cases": name.format(folder=tmp_path)}))
    assert done.status == 2 and reason in done.err and done.err.count("error") == 1


def test_a_sheet_has_limits(tmp_path):
    def rows(count, cell="1"):
        return "case,torque [N*m]\n" + "".join(f"c{n},{cell}\n" for n in range(count))

    assert "10000" in faults(tmp_path, rows(10_001))[0]
    assert "too large" in faults(tmp_path, rows(50_000))[0]
    assert "too large" in faults(tmp_path, "case,torque" + ",x" * 300)[0]
    assert "larger than 10 MB" in faults(tmp_path, rows(1) + " " * 10**7)[0]
    assert "too large" in faults(tmp_path, "\n" * 2_000_000 + rows(1))[0]
    many = faults(tmp_path, rows(500, "heavy"))
    assert len(many) == 21 and "not listed: 480" in many[-1]


@pytest.mark.parametrize(
    "name", ["Total", "TOTAL:", "Grand total", "Sum", "Σ", "Разом", "Усього", "Итого по цеху"]
)
def test_a_row_of_totals_is_a_case_with_a_warning(tmp_path, name):
    spec = sheet_spec(tmp_path, f"case,torque [N*m]\nidle,20\nfull,70\n{name},90")
    assert stresses(spec)[name] == pytest.approx(2e3 * 90 / (90 * 40))
    result = verifydesign.check(spec)
    (doubt,) = (each for each in result.findings if each.kind == "doubtful")
    assert (doubt.id, doubt.severity) == (f"doubtful:key[{name}]", "warning")
    assert "row 4" in doubt.message and result.verdict == "pass"


@pytest.mark.parametrize("rows", ["Total,90", "idle,20\nTotal jam,90", "Winter,20\nSummer,90"])
def test_a_real_case_is_not_taken_for_totals(tmp_path, rows):
    result = verifydesign.check(sheet_spec(tmp_path, f"case,torque [N*m]\n{rows}"))
    assert not finding_ids(result, "doubtful")


def test_a_case_named_in_the_spec_is_not_taken_for_totals(tmp_path):
    result = verifydesign.check(key_spec(tmp_path, {"cases": {"idle": {}, "Total": {}}}))
    assert not finding_ids(result, "doubtful")


def test_the_warning_about_totals_can_be_waived(tmp_path):
    waiver = {"finding": "doubtful:key[Total]", "reason": "Both loads at once.", "by": "Designer"}
    spec = sheet_spec(tmp_path, "case,torque [N*m]\nidle,20\nTotal,90", waivers=[waiver])
    assert [each.waived for each in verifydesign.check(spec).findings] == [True]
