"""The unit macros of siunitx, spelt out as ordinary unit text."""

import re

_PREFIXES = {
    "atto": "a",
    "femto": "f",
    "pico": "p",
    "nano": "n",
    "micro": "μ",
    "milli": "m",
    "centi": "c",
    "deci": "d",
    "deca": "da",
    "deka": "da",
    "hecto": "h",
    "kilo": "k",
    "mega": "M",
    "giga": "G",
    "tera": "T",
    "peta": "P",
}
_UNITS = {
    "meter": "m",
    "metre": "m",
    "gram": "g",
    "kilogram": "kg",
    "tonne": "t",
    "second": "s",
    "minute": "min",
    "hour": "h",
    "newton": "N",
    "pascal": "Pa",
    "joule": "J",
    "watt": "W",
    "hertz": "Hz",
    "kelvin": "K",
    "celsius": "°C",
    "degreeCelsius": "°C",
    "degree": "°",
    "radian": "rad",
    "revolution": "rev",
    "liter": "L",
    "litre": "L",
    "ampere": "A",
    "volt": "V",
    "ohm": "Ω",
    "Omega": "Ω",
    "farad": "F",
    "coulomb": "C",
    "tesla": "T",
    "henry": "H",
    "siemens": "S",
    "weber": "Wb",
    "electronvolt": "eV",
    "voltampere": "VA",
    "var": "var",
    "bar": "bar",
    "mmHg": "mmHg",
    "angstrom": "Å",
    "day": "d",
    "hectare": "ha",
    "arcminute": "′",
    "arcsecond": "″",
    "steradian": "sr",
    "bel": "B",
    "decibel": "dB",
    "neper": "Np",
    "candela": "cd",
    "lumen": "lm",
    "lux": "lx",
    "becquerel": "Bq",
    "gray": "Gy",
    "sievert": "Sv",
    "katal": "kat",
    "dalton": "Da",
    "knot": "kn",
    "mole": "mol",
    "kohm": "kΩ",
    "mohm": "mΩ",
    "Mohm": "MΩ",
    "amp": "A",
    **{f"u{unit}": f"μ{unit}" for unit in ("m", "s", "g", "l", "L", "A", "V", "W", "J", "F", "H")},
    "percent": "%",
    "%": "%",
}
_POWERS_BEFORE = {"square": "2", "cubic": "3"}
_POWERS_AFTER = {"squared": "2", "cubed": "3"}
_JOINERS = frozenset(["cdot", ",", ";", " "])
_PIECE = re.compile(r"\\(tothe|raiseto)\s*\{([^{}]*)\}|\\([A-Za-z]+|.)\s*|([^\\]+)")
_ORDINARY_MARKUP = re.compile(r"\\(?:circ|sqrt)")
_PART = r"\s*\{((?:[^{}]|\{[^{}]*\})*)\}"
_FRACTION = re.compile(rf"\\[a-z]*frac{_PART}{_PART}")
_RAISED_FRACTION = re.compile(r"\^\{(-?)\\[a-z]*frac\{?(\d)\}?\{?(\d)\}?\}")
_LITERAL_JOINER = re.compile(r"(?<=[\w}])[.~](?=[^\W\d])")


def unit_source(argument: str) -> str:
    r"""LaTeX with no unit macros left in it.

    >>> unit_source(r"\kilo\newton\per\square\meter")
    'kN/m^{2}'
    >>> unit_source(r"\frac{\volt\second}{\ampere}")
    '\\frac{V·s}{A}'
    """
    pieces = _FRACTION.split(_RAISED_FRACTION.sub(r"^{\1\2/\3}", argument))
    text = _product(pieces[0])
    for above, below, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        text += rf"\frac{{{_product(above)}}}{{{_product(below)}}}{_product(after)}"
    return text


def _product(argument: str) -> str:
    if _ORDINARY_MARKUP.search(argument) or "frac" in argument:
        return argument
    text = prefix = power = ""
    sign = "·"
    for piece in _PIECE.finditer(argument):
        raising, exponent, name, literal = piece.groups()
        if raising == "tothe" or name in _POWERS_AFTER:
            text += f"^{{{exponent or _POWERS_AFTER.get(name, '')}}}"
        elif raising or name in _POWERS_BEFORE:
            power = f"^{{{exponent or _POWERS_BEFORE.get(name, '')}}}"
        elif name == "per":
            sign = "/"
        elif name in _PREFIXES or name == "mu":
            prefix = _PREFIXES.get(name, "μ")
        elif name in ("text", "mathrm") or name in _JOINERS:
            continue
        else:
            unit = _LITERAL_JOINER.sub("·", literal) if literal else _UNITS.get(name, name)
            joined = sign == "/" or (
                (text[-1:].isalnum() or text[-1:] == "}") and unit[0].isalpha()
            )
            text += (sign if joined else "") + prefix + unit + power
            prefix, power, sign = "", "", "·"
    return text
