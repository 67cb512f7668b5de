"""Where things stand in a document: its passages, sections and numbered formulas."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from verifydesign.base.errors import Place
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.equation_numbers import EQUATION_NUMBER
from verifydesign.notation.passage import Passage

_NUMBERED_HEADING = re.compile(
    r"\s*([0-9]{1,2}(?:\.[0-9]{1,2}){0,3})\.?\s+[^\W\d_a-zа-я][^=\t]{2,150}"
)
_EXERCISE = re.compile(
    r"\s*(?:Example|Problem|Exercise|Question|Task|Aufgabe|Beispiel|Zadanie|Przykład|Приклад|Пример"
    r"|Ejercicio|Problema|Задача|Завдання|Задание|Варіант|Вариант)\s*№?\s*[0-9]"
)
_FEW_HEADINGS = 30
_FRAGMENT = re.compile(r"(?!.*[^\W\d_]{2})(?=.*\w)[^=≈<>≤≥:;]{1,20}(?<![.)])")
_EQUATION_NUMBER = re.compile(EQUATION_NUMBER)


class Section(NamedTuple):
    """A heading and where it stands. The text before the first heading has an empty one."""

    number: str
    title: str
    place: Place
    exercise: int = 0  # counts the problems of a collection, which share no values


class Spot(NamedTuple):
    """The position of a statement."""

    order: int  # among the statements and the values of tables
    passage: int
    section: int
    exercise: int
    place: Place

    def passages_since(self, earlier: Spot) -> float:
        """A long passage, such as a drawing in LaTeX, counts as several."""
        lines = self.place.line - earlier.place.line if self.place.path == earlier.place.path else 0
        return max(self.passage - earlier.passage, lines / 4)


class Outline:
    """Finds the passage and the section of a line."""

    def __init__(self, passages: Sequence[Passage], path: str) -> None:
        self.passages = passages
        self.path = path
        self.sections = [Section("", "", Place(path, 1))]
        self.section_of: list[int] = []
        self._starts: dict[str | None, list[tuple[int, int]]] = defaultdict(list)
        self._tables: dict[tuple[str | None, int], int] = {}
        # Some authors type all their text in the style of a heading.
        marked = sum(bool(passage.heading) for passage in passages)
        has_headings = 0 < marked <= max(len(passages) / 4, _FEW_HEADINGS)
        for at, passage in enumerate(passages):
            self._starts[passage.file].append((passage.line, at))
            if passage.cell:
                self._tables.setdefault((passage.file, passage.cell.table), at)
            if section := self._section(passage, has_headings):
                self.sections.append(section)
            self.section_of.append(len(self.sections) - 1)
        for starts in self._starts.values():
            starts.sort()

    def passage_at(self, file: str | None, line: int) -> int:
        """The index of the passage that holds the line."""
        starts = self._starts.get(file) or self._starts.get(None) or [(0, 0)]
        return starts[max(bisect_right(starts, (line, len(self.passages))) - 1, 0)][1]

    def text(self, passage: int) -> str:
        """A passage without its marks; nothing beyond the document's ends."""
        is_inside = 0 <= passage < len(self.passages)
        return marks.unmarked(self.passages[passage].text) if is_inside else ""

    def start_of_table(self, passage: int) -> int:
        """The first passage of the table that holds this one; itself if it is in none."""
        own = self.passages[passage]
        return self._tables[own.file, own.cell.table] if own.cell else passage

    def caption(self, table_start: int) -> str:
        """The words just above a table."""
        return " ".join(self.text(table_start - n)[:200] for n in (1, 2))

    def is_fragment(self, passage: int) -> bool:
        """Whether the passage is a piece of a formula, such as an exponent that has come loose."""
        text = self.text(passage).strip()
        if not text or self.passages[passage].cell or self.passages[passage].heading:
            return False
        return bool(_FRAGMENT.fullmatch(text)) and not _EQUATION_NUMBER.search(text)

    def equation_number(self, passage: int) -> str:
        """The `(3.7)` that ends a formula, or stands in the next cell."""
        for text in (self.text(passage)[-16:], self.text(passage + 1)[:16]):
            found = _EQUATION_NUMBER.search(text)
            if found and not text[found.end() :].strip(" .,;\n") and "=" not in text[-8:]:
                return found[0]
        return ""

    def cited_numbers(self, passage: int) -> list[str]:
        """The formulas that the words before a line refer to."""
        before = self.text(passage - 1)[-200:]
        text = ("" if "=" in before else before) + self.text(passage)[:300].partition("=")[0]
        return _EQUATION_NUMBER.findall(text)

    def _section(self, passage: Passage, has_headings: bool) -> Section | None:
        if passage.cell or len(passage.text) > 400:
            return None
        text = marks.unmarked(passage.text).strip()
        numbered = _NUMBERED_HEADING.fullmatch(text)
        # Among marked headings, `2. Find the force` is an item of a list.
        is_numbered = numbered and ("." in numbered[1] or not (has_headings or text[-1] in ".:;"))
        is_marked = has_headings and passage.heading and "=" not in text[1:]
        if not (is_marked or is_numbered or _EXERCISE.match(text)):
            return None
        number = numbered[1] if numbered else ""
        title = " ".join(text.removeprefix(number).lstrip(". ").split())
        is_exercise = not title or bool(_EXERCISE.match(text))
        place = Place(passage.file or self.path, passage.line)
        return Section(number, title, place, self.sections[-1].exercise + is_exercise)
