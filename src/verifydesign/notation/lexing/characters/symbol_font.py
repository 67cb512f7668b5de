"""The Symbol font, which draws Greek letters and signs in the places of other characters."""

_LETTERS = zip(
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
    "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖαβχδεφγηιϕκλμνοπθρστυϖωξψζ",
    strict=True,
)
_SIGNS = {
    0x40: "≈",
    0xA2: "′",
    0xA3: "≤",
    0xA4: "/",
    0xA5: "∞",
    0xAE: "→",
    0xB0: "°",
    0xB1: "±",
    0xB2: "″",
    0xB3: "≥",
    0xB4: "×",
    0xB7: "·",
    0xB8: "÷",
    0xB9: "≠",
    0xBA: "≡",
    0xBB: "≈",
    0xBC: "…",
    0xBE: "—",
    0xC6: "Ø",
    0xD6: "√",
    0xD7: "·",
    0xDE: "⇒",
    0xE5: "Σ",
}

# For a run set in the font.
SYMBOL_FONT = {ord(latin): greek for latin, greek in _LETTERS} | _SIGNS
# For any text: Word also stores the font's characters from U+F020 up, and they survive copying.
PRIVATE_USE = {0xF000 + code: SYMBOL_FONT.get(code, chr(code)) for code in range(0x20, 0x7F)} | {
    0xF000 + code: sign for code, sign in _SIGNS.items()
}
