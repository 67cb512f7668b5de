"""The vocabulary of units read leniently, as a document needs: a word to its size."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache, reduce
from operator import mul

from verifydesign.base.word_sets import words
from verifydesign.quantities import dimension as d
from verifydesign.quantities.dimension import DIMENSIONLESS, Dimension
from verifydesign.quantities.unit_table import ATOMS, Atom, Atoms, vocabulary
from verifydesign.quantities.unit_words import careless_readings, everyday_reading


@dataclass(frozen=True, slots=True)
class UnitSize:
    """A unit's size in SI. Angle is no dimension here, since hand workings never carry it."""

    factor: float = 1.0
    dimension: Dimension = DIMENSIONLESS
    rotary: bool = False  # counts turns or radians, so a 2π may come and go
    loose: bool = False  # has another meaning, an offset, or a customary round value
    multiple: float = 1.0  # the part of `factor` that a word such as "thousand" brings

    def __mul__(self, other: UnitSize) -> UnitSize:
        return UnitSize(
            self.factor * other.factor,
            self.dimension * other.dimension,
            self.rotary or other.rotary,
            self.loose or other.loose,
            self.multiple * other.multiple,
        )

    def __pow__(self, exponent: int | Fraction) -> UnitSize:
        factor = self.factor ** float(exponent)
        return replace(self, factor=factor, dimension=self.dimension**exponent)

    @property
    def is_sane(self) -> bool:
        """Far enough from overflow to be multiplied again."""
        small_powers = all(-12 <= power <= 12 for _, power in self.dimension.powers)
        return small_powers and 1e-30 < self.factor < 1e30


PURE = UnitSize()
DEGREE = UnitSize(math.pi / 180)
HERTZ = ("Hz", "Гц")  # how its spellings end
UNKNOWN = UnitSize(dimension=Dimension.of(unknown=1), loose=True)
# Short words of prose, which a careless reading would take for units.
_PROSE = words("on at am an as im по на от не то та но")


def _of_atom(atom: Atom) -> UnitSize:
    turns = atom.dimension.power_of("rad")
    return UnitSize(atom.factor, atom.dimension / d.ANGLE**turns, bool(turns))


def _of_atoms(atoms: Atoms, *, loose: bool) -> UnitSize:
    return reduce(mul, map(_of_atom, atoms), UnitSize(loose=loose))


def _has_loose_atom(atoms: Atoms) -> bool:
    return any(vocabulary()[atom.symbol].is_loose for atom in atoms)


@lru_cache(maxsize=4096)
def size_of(word: str, *, upright: bool = False) -> UnitSize | None:
    """What a word of a document means as a unit, if it can be one.

    `T` and `As` are units only where they are set `upright` in a formula.

    >>> size_of("годин").factor, size_of("КВт").factor, size_of("на")
    (3600.0, 1000.0, None)
    """
    if word == "°":
        return DEGREE
    if upright and word in ("T", "As"):
        return _of_atoms(vocabulary()[word].in_specs, loose=False)
    if listed := vocabulary().get(word):
        if not listed.in_documents:
            return None
        if listed.in_documents == (ATOMS["°"],) and not listed.is_everyday:
            return DEGREE  # the sign, spelt out
        size = _of_atoms(listed.in_documents, loose=listed.is_loose)
        return replace(size, multiple=size.factor) if listed.is_multiplier else size
    guesses = careless_readings(word) if 1 < len(word) <= 12 and word not in _PROSE else ()
    if not guesses:
        return None
    # Hм could be a nanometre, but hardly in a machine's calculation.
    likeliest = max(guesses, key=len)
    return _of_atoms(likeliest, loose=len(guesses) > 1 or _has_loose_atom(likeliest))


def raised_word(word: str, size: UnitSize, exponent: int) -> UnitSize:
    """In `kgm²` and `Nmm⁻²` the exponent belongs to the last unit alone.

    >>> str(raised_word("Nmm", size_of("Nmm"), -2).dimension)
    'Pa'
    """
    atoms = everyday_reading(word) or ()
    if len(atoms) < 2:
        return size**exponent
    return _of_atoms(atoms[:-1], loose=size.loose) * _of_atom(atoms[-1]) ** exponent


def is_exact_spelling(word: str) -> bool:
    """As against `Ft` or `mn`, which are units only to a careless typist."""
    return word in vocabulary()


def is_also_a_word(word: str) -> bool:
    """Whether a unit such as `in` may as well be a word of the sentence."""
    return word in vocabulary() and vocabulary()[word].is_also_a_word
