"""A fixture that writes pages to a file."""

import pytest

from support.pdfs import pdf


@pytest.fixture
def drawn(tmp_path):
    def write(*pages, **settings):
        path = tmp_path / "note.pdf"
        path.write_bytes(pdf(*pages, **settings))
        return path

    return write
