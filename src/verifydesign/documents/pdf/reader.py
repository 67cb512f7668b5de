"""A PDF to passages, or a refusal that says why not."""

import logging
import re
from collections import Counter
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import resolve1

from verifydesign.base.errors import InputError
from verifydesign.base.limits import MEGABYTE
from verifydesign.documents.content import Content, PrintedLine
from verifydesign.documents.files import open_document
from verifydesign.documents.pdf import limits
from verifydesign.documents.pdf.drawn.recorder import Recorder
from verifydesign.documents.pdf.page.reading import Page, read_page
from verifydesign.documents.pdf.shapes import DrawnPage
from verifydesign.documents.pdf.text.order import lines_of
from verifydesign.documents.pdf.text.passages import passages_of, with_numbers_attached
from verifydesign.documents.pdf.text.running_heads import remove_running_heads
from verifydesign.language.phrase import Wording
from verifydesign.language.problems.reading import files as say_files
from verifydesign.language.problems.reading import pdf as say
from verifydesign.notation.lexing import marks

_TEX = re.compile(rb"pdfTeX|LuaTeX|MiKTeX|x?dvipdfm")
_STAMP_GLYPHS = 100  # a scanner may add its name or a page number as real text

# Without a handler, the libraries' remarks on odd files would go to the terminal.
for _library in ("pdfminer", "fontTools"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


def read_pdf(path: Path) -> Content:
    """The passages of a PDF with a text layer; raises `InputError` for any other."""
    with open_document(path) as file:
        if path.stat().st_size > limits.FILE_BYTES:
            raise _too_large(path, say.FILE_LIMIT(most=limits.FILE_BYTES // MEGABYTE))
        try:
            pages, scans = _read_pages(file, path)
        except InputError:
            raise
        except PDFEncryptionError:
            raise InputError.at(str(path), say.ENCRYPTED, say.SAVE_WITHOUT_PASSWORD) from None
        except (limits.OverLimitError, MemoryError):
            raise _too_large(path, say.CONTENT_LIMIT) from None
        except Exception as error:  # on a damaged file the library raises errors of every kind
            raise InputError.at(str(path), say.DAMAGED, say.EXPORT_FROM_SOURCE) from error
    _refuse_without_text(path, pages, scans)
    remove_running_heads(pages)
    lines = with_numbers_attached(line for page in pages for line in lines_of(page))
    return Content(
        passages=list(passages_of(lines)),
        pictures=scans + sum(page.unread for page in pages),
        printed_lines=[PrintedLine(line.page, *line.area) for line in lines],
    )


def page_spaces(file: BinaryIO) -> list[tuple[float, ...]]:
    """For each page, the matrix from the places of its printed lines to its own coordinates."""
    spaces: list[tuple[float, ...]] = []
    for page in PDFPage.create_pages(limits.BoundedDocument(file)):
        left, bottom, right, top = page.mediabox
        turned = {
            90: (0, 1, -1, 0, right, bottom),
            180: (-1, 0, 0, -1, right, top),
            270: (0, -1, 1, 0, left, top),
        }
        spaces.append(turned.get(page.rotate, (1, 0, 0, 1, left, bottom)))
    return spaces


def _read_pages(file: BinaryIO, path: Path) -> tuple[list[Page], int]:
    """The typeset pages, and how many others are scans."""
    document = limits.BoundedDocument(file)
    sheets = list(islice(PDFPage.create_pages(document), limits.PAGES + 1))
    if not sheets:
        raise InputError.at(str(path), say.DAMAGED, say.EXPORT_FROM_SOURCE)
    if len(sheets) > limits.PAGES:
        raise _too_large(path, say.PAGE_LIMIT(most=limits.PAGES))
    recorder, work, pages = Recorder(), limits.Allowance(limits.COMPARISONS), []
    is_from_tex = _is_from_tex(document)
    for number, sheet in enumerate(sheets, 1):
        drawing = recorder.record(sheet)
        drawing.keeps_overhang |= is_from_tex
        if not _is_scan(drawing):
            pages.append((read_page(drawing, number, work), drawing.backdrop))
    # A picture behind several pages is a frame or a letterhead; behind one, it is that page.
    uses = Counter(backdrop for _, backdrop in pages)
    typeset = [page for page, backdrop in pages if backdrop is None or uses[backdrop] > 1]
    return typeset, len(sheets) - len(typeset)


def _is_from_tex(document: limits.BoundedDocument) -> bool:
    producers = (resolve1(info.get("Producer")) for info in document.info)
    return any(isinstance(name, bytes) and _TEX.match(name) for name in producers)


def _is_scan(page: DrawnPage) -> bool:
    covered = sum((area.right - area.left) * (area.top - area.bottom) for area in page.pictures)
    if page.hidden_glyphs > len(page.glyphs) and covered:
        return True
    share = 0.7 if page.glyphs else 0.3
    return covered > share * page.width * page.height and len(page.glyphs) < _STAMP_GLYPHS


def _refuse_without_text(path: Path, pages: list[Page], scans: int) -> None:
    text = "".join(fragment.text for page in pages for fragment in page.fragments)
    known = sum(map(str.isalnum, text))
    if scans and known < _STAMP_GLYPHS:
        raise InputError.at(str(path), say.SCAN, say.EXPORT_FROM_SOURCE)
    if not known and any(page.is_crowded for page in pages):
        raise InputError.at(str(path), say.CROWDED, say.LEAVE_OUT_DRAWINGS)
    if known <= text.count(marks.OPAQUE):
        raise InputError.at(str(path), say.NO_TEXT, say.EXPORT_FROM_SOURCE)


def _too_large(path: Path, limit: Wording) -> InputError:
    return InputError.at(str(path), say.TOO_LARGE(limit=limit), say_files.AUDIT_IN_PARTS)
