"""The one vocabulary of units, with their Ukrainian, Russian and German spellings.

A spec reads it strictly, and looks any other unit up in pint, which takes half a second to load.
A document reads it leniently. A test holds this table against pint.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from verifydesign.base.word_sets import words
from verifydesign.quantities import dimension as d
from verifydesign.quantities.dimension import Dimension


@dataclass(frozen=True, slots=True)
class Atom:
    """A unit written as one word."""

    symbol: str
    ukrainian: str
    factor: float
    dimension: Dimension


Atoms = tuple[Atom, ...]


class UnitWord(NamedTuple):
    """One spelling of a unit. From `in_documents` on, only the lenient reading asks."""

    in_specs: Atoms  # empty if only a document may use the word so
    is_everyday: bool  # a careless typist's case and alphabet are forgiven
    in_documents: Atoms  # empty if it is hardly ever a unit there
    is_loose: bool  # has another meaning, an offset, or a customary round value
    is_also_a_word: bool  # or a usual symbol
    is_multiplier: bool  # as "thousand" is: a unit may follow with no sign between


STANDARD_GRAVITY = 9.80665
_TURN = 2 * math.pi
_INCH = 0.0254
_POUND = 0.45359237
_POUND_FORCE = _POUND * STANDARD_GRAVITY
_CURRENT = Dimension.of(A=1)
_VOLTAGE = d.POWER / _CURRENT
_FLUX = _VOLTAGE * d.TIME
_LIGHT = Dimension.of(lm=1)
_US_GALLON = 231 * _INCH**3

# Each row: "symbol ukrainian other-spellings...", and its size in SI units. What follows a `|` is
# rarer, and is recognised only as it is spelt here.
_ROWS: dict[Dimension, dict[str, float]] = {
    d.DIMENSIONLESS: {
        "% % percent | Prozent відсотка відсотків процента процентов": 0.01,
        "| ‰ ‰": 1e-3,
        "| ppm ppm": 1e-6,
        "| με με microstrain": 1e-6,
        "tooth зуб teeth зубів зубьев | зубців зубов зуба Zähne": 1,
        "pcs шт | штук штуки од ед дет Stk Stück чол чел осіб витків витков раз рази раза разів": 1,
        "| Lastwechsel циклів циклов цикл": 1,
        "| thousand тис тыс тисяч тысяч Tsd": 1e3,
        "| million млн Mio Mill Millionen": 1e6,
        "| billion млрд": 1e9,
    },
    d.LENGTH: {
        "m м metre meter metres meters": 1,
        "km км": 1e3,
        "dm дм": 0.1,
        "cm см": 0.01,
        "mm мм": 1e-3,
        "µm мкм um μm micron microns mkm": 1e-6,
        "nm нм": 1e-9,
        "in дюйм inch inches": _INCH,
        "ft фут foot feet": 12 * _INCH,
        "thou thou mil mils": _INCH / 1000,
    },
    d.LENGTH**-1: {"tpi tpi": 1 / _INCH},
    d.LENGTH**3: {"L л l": 1e-3},
    d.LENGTH**3 / d.TIME: {
        "| gpm gpm GPM": _US_GALLON / 60,
        "| cfm cfm CFM": (12 * _INCH) ** 3 / 60,
        "| lpm lpm LPM": 1e-3 / 60,
    },
    d.MASS: {
        "kg кг": 1,
        "g г": 1e-3,
        "mg мг": 1e-6,
        "t т tonne": 1e3,
        "ct кар carat карат": 2e-4,
        "lb фунт lbm lbs": _POUND,
        "oz oz": _POUND / 16,
    },
    d.TIME: {
        "s с sec сек | секунд seconds Sekunden": 1,
        "ms мс": 1e-3,
        "min хв мин | хвилин минут minutes Minuten": 60,
        "h год ч hr hour hours час | годин години часов часа Std Stunden hrs": 3600,
        "day доба days діб сут": 86400,
        "year рік years yr роки років лет": 365.25 * 86400,
    },
    d.ANGLE: {
        "rad рад": 1,
        "mrad мрад": 1e-3,
        "µrad мкрад urad μrad": 1e-6,
        "° ° deg degree degrees град º | Grad градусів градусов градуса": _TURN / 360,
        "arcmin кут.хв": _TURN / 360 / 60,
        "arcsec кут.с": _TURN / 360 / 3600,
        "rev об r U turn revolution revolutions | обертів оборотов Umdr Umdrehungen revs": _TURN,
        "Mrev млн.об": _TURN * 1e6,
    },
    d.ROTATION: {
        "rpm об/хв": _TURN / 60,
        "| cycles/min 1/хв cpm": _TURN / 60,
        "Hz Гц rps": _TURN,
        "kHz кГц": _TURN * 1e3,
    },
    d.VELOCITY: {"fpm fpm sfm | sfpm": 12 * _INCH / 60, "ipm ipm": _INCH / 60},
    d.LENGTH / d.ANGLE: {"ipr ipr": _INCH / _TURN},
    d.TEMPERATURE: {"K К": 1, "°C °C °С degC ºC ℃": 1, "°F °F degF": 5 / 9, "| Δ°F Δ°F": 5 / 9},
    d.FORCE: {
        "N Н newton": 1,
        "mN мН": 1e-3,
        "| cN сН": 0.01,
        "daN даН": 10,
        "kN кН": 1e3,
        "MN МН": 1e6,
        "kgf кгс kp кГс": STANDARD_GRAVITY,
        "gf гс": STANDARD_GRAVITY / 1000,
        "tf тс | tonf": STANDARD_GRAVITY * 1000,
        "lbf lbf": _POUND_FORCE,
        "ozf ozf": _POUND_FORCE / 16,
        "kip kip | kips": _POUND_FORCE * 1000,
    },
    d.STRESS: {
        "Pa Па": 1,
        "kPa кПа": 1e3,
        "MPa МПа": 1e6,
        "GPa ГПа": 1e9,
        "bar бар | barg bara": 1e5,
        "| mbar мбар": 100,
        "| atm атм": 101325,
        "| ат ат": STANDARD_GRAVITY * 1e4,
        "| psf psf": _POUND_FORCE / (12 * _INCH) ** 2,
        "psi psi | psig psia": _POUND_FORCE / _INCH**2,
        "ksi ksi kpsi": _POUND_FORCE / _INCH**2 * 1e3,
        "Mpsi Mpsi": _POUND_FORCE / _INCH**2 * 1e6,
    },
    d.FORCE / d.LENGTH**3: {"| pcf pcf": _POUND_FORCE / (12 * _INCH) ** 3},
    d.TORQUE: {
        "J Дж | Ws": 1,
        "kJ кДж": 1e3,
        "| Wh Втч": 3600,
        "| Btu Btu BTU": 1055.056,
        "| eV еВ эВ": 1.602176634e-19,
    },
    d.POWER: {
        "W Вт": 1,
        "| VA ВА": 1,
        "| var вар VAr VAR Var ВАр": 1,
        "mW мВт": 1e-3,
        "kW кВт": 1e3,
        "MW МВт": 1e6,
        "hp hp": 550 * 12 * _INCH * _POUND_FORCE,
        "PS к.с л.с": 75 * STANDARD_GRAVITY,
    },
    _CURRENT: {"| A А": 1},
    _VOLTAGE: {"| V В": 1},
    _VOLTAGE / _CURRENT: {"| Ω Ом Ohm ohm": 1},
    _CURRENT / _VOLTAGE: {"| S См": 1},
    _CURRENT * d.TIME: {"| C Кл": 1, "| Ah Агод Ач": 3600},
    _CURRENT * d.TIME / _VOLTAGE: {"| F Ф": 1},
    # A Latin H takes no prefix above milli: `kH` and `MH` are mistyped newtons.
    _FLUX / _CURRENT: {"| H Гн": 1, "| mH мГн": 1e-3, "| μH мкГн µH uH": 1e-6, "| nH нГн": 1e-9},
    _FLUX: {"| Wb Вб": 1},
    _FLUX / d.LENGTH**2: {"| T Тл": 1, "| mT мТл": 1e-3, "| μT мкТл µT uT": 1e-6},
    Dimension.of(mol=1): {"| mol моль": 1},
    _LIGHT: {"| lm лм lumen lumens Лм": 1},
    _LIGHT / d.LENGTH**2: {"| lx лк lux Lux Лк люкс": 1},
    # Currencies do not convert, so each is a dimension of its own.
    Dimension.of(UAH=1): {"UAH грн ₴": 1},
    Dimension.of(EUR=1): {"EUR євро € | Euro": 1},
    Dimension.of(USD=1): {"USD дол": 1},
}

# Products that people write without a sign.
_JOINED_ROWS = {
    "N m": "Nm Нм",
    "N mm": "Nmm Нмм",
    "mN m": "mNm мНм",
    "MN m": "MNm МНм",
    "kN m": "kNm кНм",
    "N cm": "Ncm Нсм",
    "daN m": "daNm даНм",
    "kN cm": "kNcm кНсм",
    "kN mm": "kNmm кНмм",
    "N s": "Ns Нс",
    "kgf m": "kgfm кгсм",
    "kgf cm": "kgfcm кгссм",
    "kgf mm": "kgfmm кгсмм",
    "gf cm": "gfcm гссм",
    "gf mm": "gfmm гсмм",
    "tf m": "tfm тсм",
    "kg m": "kgm кгм",
    "kg cm": "kgcm",
    "kg mm": "kgmm кгмм",
    "g mm": "gmm гмм",
    "g cm": "gcm гсм",
    "kW h": "kWh",
}
_RARER_JOINED_ROWS = {
    "V s": "Vs",
    "mV s": "mVs",
    "A s": "As",
    "mA s": "mAs",
    "cN m": "cNm сНм",
    "cN cm": "cNcm сНсм",
    "kgf m": "kpm",
    "kgf cm": "kpcm",
    "lbf ft": "lbft lbfft ftlb ftlbf ftlbs",
    "lbf in": "lbin lbfin inlb inlbf inlbs",
    "ozf in": "ozin inoz",
}

_PREFIXES = {"p п": 1e-12, "n н": 1e-9, "μ мк u µ": 1e-6, "m м": 1e-3}
_PREFIXES |= {"k к": 1e3, "M М": 1e6, "G Г": 1e9}
_TAKE_PREFIXES = words(
    """A А V В Ω Ohm ohm Ом F Ф Гн W Вт VA ВА J Дж Ws Wh Втч Pa Па N Nm Hz Гц s с C Кл l L л
    mol моль S См Wb Вб eV еВ эВ var вар VAr VAR ВАр Ah Агод Ач"""
)

# What a document means by a word, where a spec means something else by it, or nothing.
_IN_DOCUMENTS = {
    "H": "N",  # the Latin twins of Cyrillic letters
    "c": "s",
    "Mrd": "billion",  # pint reads it as a megarod
    "lb lbs": "lbf",  # in a strength calculation
    "atm атм ат": "bar",  # as it is rounded by hand
    "cycles руб коп ₽ $ £ грн € ₴ EUR Euro USD UAH": "pcs",
    "dB дБ dBm дБм dBW дБВт dBi дБи дБі dBA дБА": "pcs",  # levels only add up
    "См": "cm",  # at the start of a cell, far more often than the siemens
    "r T As": "",  # a radius, a torque, an area of steel
}
# "год" is an hour in Ukrainian and a year in Russian; a kilogram-force is often taken as 10 N.
_LOOSE_SPELLINGS = words("год atm атм ат")
_LOOSE_SYMBOLS = words("year day °C °F K hp PS kgf gf tf t thou pcs tooth Lastwechsel")
_ALSO_WORDS = words("in A S с c В К т г л U")
_MULTIPLIERS = words("thousand million billion")

# Kelvin at the zero of each temperature scale.
SCALE_ZEROS = {"°C": 273.15, "°F": 459.67 * 5 / 9}


def _listed() -> Iterator[tuple[str, Atom, bool]]:
    """Each spelling of the rows, its unit, and whether it is an everyday one."""
    for dimension, rows in _ROWS.items():
        for row, factor in rows.items():
            everyday, _, rare = map(str.split, row.partition("|"))
            symbol, ukrainian, *_ = spellings = everyday + rare
            atom = Atom(symbol, ukrainian, factor, dimension)
            yield from ((word, atom, word in everyday) for word in spellings if "/" not in word)


_LISTED = list(_listed())
ATOMS = {word: atom for word, atom, is_everyday in _LISTED if is_everyday}
EVERYDAY_WORDS: dict[str, Atoms] = {word: (atom,) for word, atom in ATOMS.items()} | {
    spelling: tuple(ATOMS[part] for part in parts.split())
    for parts, spellings in _JOINED_ROWS.items()
    for spelling in spellings.split()
}


def _prefixed(word: str, atoms: Atoms) -> Iterator[tuple[str, Atoms]]:
    """A prefix is in its unit's alphabet."""
    first, *others = atoms
    for row, factor in _PREFIXES.items():
        latin, cyrillic, *typed = row.split()
        symbol, ukrainian = latin + first.symbol, cyrillic + first.ukrainian
        atom = Atom(symbol, ukrainian, factor * first.factor, first.dimension)
        for prefix in (latin, *typed) if word.isascii() or word == "Ω" else (cyrillic,):
            yield prefix + word, (atom, *others)


@cache
def vocabulary() -> dict[str, UnitWord]:
    """Every spelling. It is built on first use, since most specs need only everyday words.

    >>> vocabulary()["годин"].in_specs[0].factor
    3600
    """
    listed = {word: (atom,) for word, atom, _ in _LISTED} | EVERYDAY_WORDS
    prefixed = (pair for word in sorted(_TAKE_PREFIXES) for pair in _prefixed(word, listed[word]))
    in_specs = dict(prefixed) | listed
    in_specs |= {
        spelling: tuple(in_specs[part][0] for part in parts.split())
        for parts, spellings in _RARER_JOINED_ROWS.items()
        for spelling in spellings.split()
    }
    in_documents = in_specs | {
        word: listed.get(meaning, ())
        for spellings, meaning in _IN_DOCUMENTS.items()
        for word in spellings.split()
    }
    return {
        word: UnitWord(
            in_specs.get(word, ()),
            word in EVERYDAY_WORDS,
            atoms,
            word in _LOOSE_SPELLINGS or any(atom.symbol in _LOOSE_SYMBOLS for atom in atoms),
            word in _ALSO_WORDS,
            any(atom.symbol in _MULTIPLIERS for atom in atoms),
        )
        for word, atoms in in_documents.items()
    }
