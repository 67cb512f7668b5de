"""A brief dossier has no section numbers, and leaves no room for them."""

import re
import subprocess

import pytest

from support import KEY_SPEC, run, write


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_a_check_starts_at_the_margin(lang, tmp_path):
    spec, pdf = write(tmp_path / "key.yaml", KEY_SPEC), tmp_path / "key.pdf"
    run("dossier", spec, "--brief", "--lang", lang, "-o", pdf)
    command = ["pdftotext", "-f", "1", "-l", "1", "-layout", pdf, "-"]
    page = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    row = next(line for line in page.splitlines() if re.search(r"≤\s*100", line))
    assert len(row) - len(row.lstrip()) < 4
