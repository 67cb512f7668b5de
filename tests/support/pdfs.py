"""PDFs written instruction by instruction, to place glyphs as other programs do."""

import zlib

from verifydesign.audit.document import audit_document
from verifydesign.documents import read
from verifydesign.notation.lexing import marks

FONTS = {
    "T": "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>",
    "B": "<< /Type /Font /Subtype /Type1 /BaseFont /Courier-Bold /Encoding /WinAnsiEncoding >>",
    "S": "<< /Type /Font /Subtype /Type1 /BaseFont /SymbolMT /FirstChar 0"
    f" /Widths [{'500 ' * 256}] >>",
    "I": "<< /Type /Font /Subtype /Type1 /BaseFont /Courier-Oblique /Encoding /WinAnsiEncoding >>",
    "M": "<< /Type /Font /Subtype /Type0 /BaseFont /CambriaMath /Encoding /Identity-H"
    " /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2 /BaseFont /CambriaMath /DW 600"
    " /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) >> >>] >>",
}
PICTURE = "BI /W 1 /H 1 /BPC 8 /CS /G ID x EI"


def verdicts(path):
    """The status and the printed number of each link that was judged."""
    links = (link for chain in audit_document(path).chains for link in chain.links)
    return [(link.status, link.stated) for link in links if link.status != "skipped"]


def text(x, y, words, size=10, font="T"):
    """In Courier a glyph is 0.6 of the size wide. Numbers stand for the glyphs of font M."""
    codes = words.encode("latin-1").hex() if isinstance(words, str) else ""
    codes = codes or "".join(f"{code:04x}" for code in words)
    return f"BT /{font} {size} Tf {x} {y} Td <{codes}> Tj ET\n"


def line(*numbers):
    """A stroke through the points (x, y, x, y, ...)."""
    first, *rest = (f"{x} {y}" for x, y in zip(numbers[::2], numbers[1::2], strict=True))
    return f"{first} m {' l '.join(rest)} l S\n"


PROSE = text(60, 500, "The shaft carries one gear between two bearings.")
_SHOWN = str.maketrans({marks.MATH: "$", marks.END_MATH: "$", marks.OPEN: "{", marks.CLOSE: "}"})


def shown(path):
    """Each passage, with `$` round its formulas and braces round their groups."""
    return [marks.unmarked(passage.text.translate(_SHOWN)) for passage in read(path).passages]


def equals(x, y=700):
    """In the Symbol font, which makes its line a formula."""
    return text(x, y, "=", font="S")


def fraction(x, above, below, y=700):
    width = 6 * max(len(above), len(below))
    parts = [(above, y + 6), (below, y - 8)]
    centred = (text(x + (width - 6 * len(part)) / 2, level, part) for part, level in parts)
    return "".join(centred) + line(x - 0.5, y + 2.7, x + width + 0.5, y + 2.7)


def picture(x, y, width, height):
    return f"q {width} 0 0 {height} {x} {y} cm {PICTURE}\nQ\n"


def stream(data, entries="", *, packed=None):
    body = packed or zlib.compress(data.encode("latin-1"))
    entries = entries if "/Filter" in entries else f"{entries} /Filter /FlateDecode"
    return f"<< {entries} /Length {len(body)} >>\nstream\n".encode() + body + b"\nendstream"


def pdf(*pages, extra=(), resources="", fonts=FONTS, page_entries=""):
    """A4 pages, each given as instructions or as a stream. `extra` objects count from 3."""
    first = 3 + len(extra)
    named = " ".join(f"/{name} {font}" for name, font in fonts.items())
    kids = " ".join(f"{first + 2 * at} 0 R" for at in range(len(pages)))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} /MediaBox [0 0 595 842]"
        f" /Resources << /Font << {named} >> {resources} >> >>",
        *extra,
    ]
    for page in pages:
        contents = len(objects) + 2
        objects.append(f"<< /Type /Page /Parent 2 0 R /Contents {contents} 0 R {page_entries} >>")
        objects.append(stream(page) if isinstance(page, str) else page)
    data, table = b"%PDF-1.4\n", "0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(data):010} 00000 n \n"
        data += b"%d 0 obj\n%b\nendobj\n" % (
            number,
            body.encode() if isinstance(body, str) else body,
        )
    size = len(objects) + 1
    end = f"trailer\n<< /Size {size} /Root 1 0 R >>\nstartxref\n{len(data)}\n%%EOF\n"
    return data + f"xref\n0 {size}\n{table}{end}".encode()
