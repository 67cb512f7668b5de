"""The box round each glyph of an embedded TrueType font. It tells glyphs apart that have no name.

Only the one entry that is asked for is read, so a font's tables cost nothing whatever they claim.
"""

import struct

GlyphBox = tuple[int, ...]  # left, bottom, right and top, in the font's units; empty for a blank

_MOST_TABLES = 64
_MOST_SEGMENTS = 512


class TrueTypeFont:
    """An embedded font program."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        # WPS embeds a whole collection. Its fonts share their glyphs, so the first will do.
        start = int.from_bytes(data[12:16]) if data.startswith(b"ttcf") else 0
        count = min(int.from_bytes(data[start + 4 : start + 6]), _MOST_TABLES)
        entries = range(start + 12, start + 12 + 16 * count, 16)
        self.tables = {data[at : at + 4]: int.from_bytes(data[at + 8 : at + 12]) for at in entries}

    def box(self, glyph: int) -> GlyphBox | None:
        """`None` if the font is damaged or has no such glyph."""
        try:
            if glyph >= self._number(self.tables[b"maxp"] + 4):
                return None
            if self._number(self.tables[b"head"] + 50):
                start, end = struct.unpack_from(">2I", self.data, self.tables[b"loca"] + 4 * glyph)
            else:
                halves = struct.unpack_from(">2H", self.data, self.tables[b"loca"] + 2 * glyph)
                start, end = (2 * half for half in halves)
            at = self.tables[b"glyf"] + start + 2
            return struct.unpack_from(">4h", self.data, at) if end > start else ()
        except (struct.error, LookupError):
            return None

    def glyph_of(self, code: int) -> int:
        """The glyph that a font of one-byte codes draws for this one; 0 if there is none."""
        try:
            maps = self.tables[b"cmap"]
            for at in range(min(self._number(maps + 2), _MOST_TABLES)):
                platform, _, start = struct.unpack_from(">2HI", self.data, maps + 4 + 8 * at)
                for key in (code, 0xF000 + code) if platform == 3 else (code,):
                    if glyph := self._mapped(maps + start, key):
                        return glyph
        except (struct.error, LookupError):
            pass
        return 0

    def _mapped(self, start: int, code: int) -> int:
        layout = self._number(start)
        if layout == 0:
            return self.data[start + 6 + code] if code < 256 else 0
        if layout == 6:
            place = code - self._number(start + 6)
            is_held = 0 <= place < self._number(start + 8)
            return self._number(start + 10 + 2 * place) if is_held else 0
        step = self._number(start + 6) if layout == 4 else 0
        for at in range(start + 14, start + 14 + min(step, 2 * _MOST_SEGMENTS), 2):
            last, first = self._number(at), self._number(at + 2 + step)
            if first <= code <= last:
                shift, skip = self._number(at + 2 + 2 * step), self._number(at + 2 + 3 * step)
                glyph = (
                    self._number(at + 2 + 3 * step + skip + 2 * (code - first)) if skip else code
                )
                return glyph and (glyph + shift) % 0x10000
        return 0

    def _number(self, at: int) -> int:
        return int(struct.unpack_from(">H", self.data, at)[0])
