"""The names of a font's glyphs, which tell what its codes mean where the file has no map."""

import re
from collections.abc import Mapping
from io import BytesIO
from typing import Any

from pdfminer.pdftypes import PDFStream, dict_value, list_value, resolve1
from pdfminer.psparser import PSLiteral, literal_name

_LARGEST_PROGRAM = 100_000  # bytes; a font of 256 glyphs has far fewer


def glyph_names(spec: Mapping[str, Any]) -> dict[int, str]:
    """From the encoding's differences, or else from the embedded font."""
    encoding = resolve1(spec.get("Encoding"))
    if encoding is None:
        return _built_in(dict_value(spec.get("FontDescriptor", {})))
    names: dict[int, str] = {}
    code = 0
    for entry in list_value(encoding.get("Differences", [])) if isinstance(encoding, dict) else ():
        if isinstance(entry, int):
            code = entry
        elif isinstance(entry, PSLiteral):
            names[code] = literal_name(entry)
            code += 1
    return names


def _built_in(descriptor: Mapping[str, Any]) -> dict[int, str]:
    if isinstance(program := resolve1(descriptor.get("FontFile")), PDFStream):
        found = re.findall(rb"dup (\d{1,3}) ?/([\w.]+) put", program.get_data()[:20_000])
        return {int(slot): name.decode() for slot, name in found}
    if isinstance(program := resolve1(descriptor.get("FontFile3")), PDFStream):
        return _of_compact_font(program.get_data())
    return {}


def _of_compact_font(data: bytes) -> dict[int, str]:
    """XeTeX embeds the fonts of its formulas in this format."""
    from fontTools.cffLib import CFFFontSet  # few files need it

    if len(data) > _LARGEST_PROGRAM:
        return {}
    fonts = CFFFontSet()
    try:
        fonts.decompile(BytesIO(data), None)
        names = fonts[0].Encoding
    except Exception:  # on a damaged font the library raises errors of every kind
        return {}
    own = names if isinstance(names, list) else []  # or the name of a standard encoding
    return {code: name for code, name in enumerate(own) if name != ".notdef"}
