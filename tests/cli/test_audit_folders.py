"""A class at once: folders, annotated copies and the overview."""

import csv
import io
import json
import zipfile
from pathlib import Path

import pytest

from support import run
from support.documents import paragraph, write_docx

SLIP, SOUND = "a = 20·30 = 900", "a = 20·30 = 600"


@pytest.fixture(autouse=True)
def theses(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for group in ("a", "b"):
        Path("theses", group).mkdir(parents=True)
    write_docx(Path("theses/a/note.docx"), paragraph(SLIP))
    write_docx(Path("theses/b/note.docx"), paragraph(SOUND))


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def audited(*arguments):
    report = json.loads(run("audit", *arguments, "--format", "json").out)
    return [Path(each["path"]).as_posix() for each in report["documents"] + report["errors"]]


BOTH = ["theses/a/note.docx", "theses/b/note.docx"]


def test_lock_files_hidden_files_and_other_kinds_are_passed_over():
    for name in ("a/~$note.docx", ".old/x.md", ".x.md", "__MACOSX/x.docx", "data.csv"):
        write(f"theses/{name}", SLIP)
    assert audited("theses") == BOTH
    assert audited("theses", "theses/a/../a/note.docx") == BOTH


def test_what_a_latex_document_takes_in_is_not_audited_again():
    write("tex/main.tex", r"\input{chapters/one} \includegraphics{shaft}")
    write("tex/chapters/one.tex", SLIP)
    write("tex/shaft.pdf", "%PDF-1.4")
    write("tex/other.tex", SOUND)
    assert audited("tex") == ["tex/main.tex", "tex/other.tex"]


def test_of_two_files_that_include_each_other_one_is_audited():
    write("tex/a.tex", rf"{SLIP} \input{{b}}")
    write("tex/b.tex", rf"{SOUND} \input{{a}}")
    assert audited("tex") == ["tex/a.tex"]


def test_a_second_run_does_not_audit_the_outputs_of_the_first():
    outputs = ["--format", "markdown=theses/report.md", "--format", "pdf=theses/review.pdf"]
    for _ in range(2):
        assert run("audit", "theses", "--annotate", "theses/reviewed", *outputs).status == 1
    assert audited("theses") == BOTH


def test_a_copy_that_was_saved_again_is_a_document_and_is_not_replaced():
    run("audit", "theses", "--annotate", "out")
    with zipfile.ZipFile("out/a/note.docx", "a") as copy:
        assert "word/comments.xml" in copy.namelist()
        copy.comment = b""
    assert audited("out") == ["out/a/note.docx"]
    ended = run("audit", "theses", "--annotate", "out")
    assert ended.status == 2 and "has been edited" in ended.err


def test_copies_keep_their_folders_and_a_kind_without_one_is_named():
    write("theses/c.md", SOUND)
    ended = run("audit", "theses", "--annotate", "out", "--jobs", "2")
    copies = sorted(path.as_posix() for path in Path("out").rglob("*.*"))
    assert (ended.status, copies) == (1, ["out/a/note.docx", "out/b/note.docx"])
    assert "no annotated copy" in ended.out


def test_annotating_never_overwrites_an_input():
    before = Path(BOTH[0]).read_bytes()
    ended = run("audit", "theses", "--annotate", "theses")
    assert ended.status == 2 and "overwrite an input" in ended.err
    assert run("audit", "theses", "--annotate", "out", "-o", BOTH[0]).status == 2
    assert run("audit", "theses", "--annotate", "out", "-o", "out/a/note.docx").status == 2
    assert Path(BOTH[0]).read_bytes() == before and not Path("out").exists()


def test_an_empty_folder_is_an_error():
    Path("empty").mkdir()
    ended = run("audit", "empty")
    assert ended.status == 2 and "holds no document" in ended.err


def test_large_documents_go_to_other_processes_in_order():
    for name in "abc":
        write(f"long/{name}.md", f"<!-- {'x' * 150_000} -->\n\n{SOUND}")
    assert audited("long") == ["long/a.md", "long/b.md", "long/c.md"]


def test_the_overview_as_csv():
    write("=cmd.md", f"{SOUND}\n\nb = F/A = 30\n\nc = F/B = 40")
    write("theses/broken.docx", "no archive")
    assert run("audit", "=cmd.md", "theses", "-o", "all.csv").status == 2
    rows = list(csv.reader(io.StringIO(Path("all.csv").read_text(encoding="utf-8-sig"))))
    assert rows[0][0] == "document" and rows[2][-1]
    assert [row[1:7] for row in rows[1:]] == [
        ["1", "0", "2", "0", "33", "incomplete"],
        ["", "", "", "", "", "unusable"],
        ["1", "1", "0", "0", "100", "fail"],
        ["1", "0", "0", "0", "100", "pass"],
    ]
    assert rows[1][0] == "'=cmd.md"


def test_more_unchecked_than_checked_is_no_bare_pass():
    write("a.md", f"{SOUND}\n\nb = F/A = 30\n\nc = F/B = 40")
    ended = run("audit", "a.md")
    assert ended.status == 0 and "PASS" not in ended.out
    assert "a.md: INCOMPLETE" in ended.out and "share checked: 33 %" in ended.out
    assert run("audit", "a.md", "--strict").status == 1
    assert "::warning" in run("audit", "a.md", "--format", "github").out
    (document,) = json.loads(run("audit", "a.md", "--format", "json").out)["documents"]
    assert (document["verdict"], document["outcome"]) == ("pass", "incomplete")
    assert document["summary"]["share_checked"] == pytest.approx(1 / 3, abs=1e-4)
    summary = run("audit", "a.md", "--format", "markdown").out
    assert summary.startswith("## verifydesign: INCOMPLETE") and "PASS" not in summary


def test_a_slip_in_doubt_is_no_bare_pass():
    write("a.md", "m = 2.5\n\nz = 24\n\nThe module is increased.\n\nd = m·z = 3·24 = 72 mm")
    write("b.md", SOUND)
    ended = run("audit", "a.md", "b.md")
    assert ended.status == 0 and "a.md: INCOMPLETE" in ended.out
    assert "Slips in doubt: 1." in ended.out
    rows = [row.split() for row in ended.out.splitlines() if row.startswith(("a.md ", "b.md "))]
    assert [row[-1] for row in rows] == ["INCOMPLETE", "PASS"]
    assert run("audit", "a.md", "--strict").status == 1


def in_pdf():
    import weasyprint

    page = f'<p style="break-after: page">{SOUND}</p><p>The force is</p><p>{SLIP}</p>'
    weasyprint.HTML(string=page).write_pdf("note.pdf")
    return "note.pdf", "page 2"


def in_notebook():
    cells = [{"cell_type": "markdown", "source": [text]} for text in ("One\n\nTwo", SLIP)]
    write("note.ipynb", json.dumps({"cells": cells, "nbformat": 4}))
    return "note.ipynb", "cell 2"


def in_word():
    return write_docx(Path("note.docx"), paragraph("One"), paragraph(SLIP)).name, "paragraph 2"


@pytest.mark.parametrize("written", [in_pdf, in_notebook, in_word])
def test_a_finding_names_its_place_in_every_format(written):
    name, position = written()
    for kind in ("text", "json", "sarif", "junit", "github", "markdown"):
        assert position in run("audit", name, "--format", kind).out, kind
    (document,) = json.loads(run("audit", name, "--format", "json").out)["documents"]
    assert document["chains"][-1]["line"] == 2
