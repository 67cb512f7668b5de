"""A document's quantities and conditions as a model, with a calc for each section."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from verifydesign.audit.symbols.following import FollowedDocument
from verifydesign.audit.symbols.model_formulas import model_formula
from verifydesign.audit.symbols.model_units import model_unit
from verifydesign.audit.symbols.quantities import DocumentCondition, DocumentQuantity, Fault
from verifydesign.audit.symbols.reading.outline import Spot
from verifydesign.audit.symbols.reading.values import COPY_TOLERANCE, PrintedValue
from verifydesign.base.errors import Place
from verifydesign.formula import tree as t
from verifydesign.formula.parse import KEYWORDS
from verifydesign.language.phrase import Lang, Wording, Words
from verifydesign.language.results import symbols as say
from verifydesign.model.builder import CalcBuilder, ModelBuilder
from verifydesign.model.calculation import DEFAULT_TOLERANCE, Model, Stated
from verifydesign.model.paperwork import NO_NOTE
from verifydesign.notation.lexing.symbols import in_one_alphabet
from verifydesign.quantities.measures import Measure
from verifydesign.quantities.numbers import PrintedNumber
from verifydesign.quantities.units import ONE, Unit

Position = Callable[[Place], Wording]
"""Words a place as a reader finds it: "line 12", "page 3"."""
_TAKEN = (*KEYWORDS, "pi", "rev", "rad")
_LEGEND_BEFORE, _LEGEND_AFTER = 30, 14  # passages


class UnresolvedLine(NamedTuple):
    """A line that is not in the model, or is in it only with its printed value."""

    calc: str
    place: Place
    at: str
    text: str
    why: Wording


@dataclass(frozen=True)
class DocumentModel:
    """The model, and what of the document stands behind its ids."""

    model: Model
    quantities: dict[str, DocumentQuantity]
    conditions: dict[str, DocumentCondition]
    unresolved: tuple[UnresolvedLine, ...] = ()


def whole_model(followed: FollowedDocument, position: Position, lang: Lang) -> DocumentModel:
    """Every result with its operands, every condition, and the lines that could not be tied in."""
    scope = followed.scope
    results = [
        each for each in scope.quantities if (each.statement and each.is_result) or each.suspicion
    ]
    writer = _ModelWriter(followed, position, lang, with_titles=True)
    built = writer.write(results, followed.conditions)
    lines = [(q.statement, q.unresolved) for q in scope.quantities if q.statement and q.unresolved]
    lines += [(each, say.UNTIED_CONDITION) for each in followed.untied_conditions]
    lines += [
        (each, say.NO_RESULT)
        for each in followed.statements
        if each.formulas
        and each.symbol
        and not (each.results or each.working or each in scope.applied)
    ]
    unresolved = {
        id(each.chain): UnresolvedLine(
            writer.calc_name(each.spot), each.spot.place, writer.at(each.spot), each.chain.text, why
        )
        for each, why in sorted(lines, key=lambda pair: pair[0].spot.order)
    }
    return replace(built, unresolved=tuple(unresolved.values()))


def partial_model(
    followed: FollowedDocument,
    position: Position,
    wanted: Iterable[DocumentQuantity],
    conditions: Sequence[DocumentCondition],
) -> DocumentModel:
    """The model of these quantities and conditions, and of all that they rest on."""
    return _ModelWriter(followed, position, "en", with_titles=False).write(wanted, conditions)


def _measure(value: PrintedValue) -> Measure:
    number = value.number
    if not number.digits:  # it was worked out, as 1/3 is
        mantissa, _, exponent = f"{abs(number.value):.7e}".partition("e")
        whole, _, fraction = mantissa.rstrip("0").partition(".")
        number = PrintedNumber.of(
            whole, fraction, max(-99, min(99, int(exponent))), "-" * (number.value < 0)
        )
    return Measure(number, model_unit(value.unit, value.size))


class _ModelWriter:
    def __init__(
        self, followed: FollowedDocument, position: Position, lang: Lang, *, with_titles: bool
    ) -> None:
        self.lang = lang
        self.scope = followed.scope
        self.position = position
        self.with_titles = with_titles
        path = self.scope.outline.path
        self.builder = ModelBuilder(
            path, re.sub(r"[^\w-]+", "-", Path(path).stem).strip("-") or "document"
        )
        self.ids: dict[DocumentQuantity, str] = {}
        self.units: dict[DocumentQuantity, Unit] = {}
        self._calc_names: dict[int, str] = {}
        self._taken: dict[str, int] = {}
        self._legends: dict[int, dict[str, str]] = {}

    def write(
        self, wanted: Iterable[DocumentQuantity], conditions: Sequence[DocumentCondition]
    ) -> DocumentModel:
        sides = [
            x
            for each in conditions
            for x in (each.value, each.limit)
            if isinstance(x, DocumentQuantity)
        ]
        for quantity in _with_sources([*wanted, *sides]):
            if quantity.value:
                self._add(quantity, quantity.value)
        checks = {check: each for each in conditions if (check := self._add_check(each))}
        sections = {name: at for at, name in self._calc_names.items()}
        self.builder.calcs = dict(
            sorted(self.builder.calcs.items(), key=lambda pair: sections[pair[0]])
        )
        return DocumentModel(
            self.builder.build(), {name: q for q, name in self.ids.items()}, checks
        )

    def at(self, spot: Spot) -> str:
        number = self.scope.outline.sections[spot.section].number
        return f"§{number}, " * bool(number) + self.position(spot.place).render(self.lang)

    def calc_name(self, spot: Spot) -> str:
        if spot.section not in self._calc_names:
            section = self.scope.outline.sections[spot.section]
            words = re.findall(r"[^\W\d_]{3,}", section.title.lower())[:2]
            name = (
                "section_" + section.number.replace(".", "_") if section.number else "_".join(words)
            )
            self._calc_names[spot.section] = self._unique("", _identifier(name or "main"), spot)
        return self._calc_names[spot.section]

    def _calc(self, spot: Spot) -> CalcBuilder:
        section = self.scope.outline.sections[spot.section]
        return self.builder.calc(self.calc_name(spot), section.place, Words(section.title))

    def _unique(self, calc: str, name: str, spot: Spot) -> str:
        """A symbol that is used again gets its line in its name."""
        if f"{calc}.{name}" in self._taken:
            name = f"{name}_at{spot.place.line}"
        count = self._taken[f"{calc}.{name}"] = self._taken.get(f"{calc}.{name}", 0) + 1
        return name if count == 1 else f"{name}_{count}"

    def _add(self, quantity: DocumentQuantity, value: PrintedValue) -> None:
        spot, measure = quantity.spot, _measure(value)
        calc = self._calc(spot)
        name = self._unique(calc.name, _identifier(quantity.symbol or "result"), spot)
        symbol, title = quantity.symbol, Words(self._title(quantity))
        self.ids[quantity], self.units[quantity] = f"{calc.name}.{name}", measure.unit
        original, formula = quantity.copy_of, None
        if derivation := quantity.derivation:
            operands = {n: each.quantity for n, each in derivation.operands.items()}
            names = {n: self._reference(each, calc) for n, each in operands.items()}
            formula = model_formula(
                derivation,
                names,
                {n: self.units[each] for n, each in operands.items()},
                measure.unit,
            )
            quantity.unresolved = None if formula else say.UNCERTAIN_FORMULA
        if original and self.units[original].dimension == measure.unit.dimension:
            calc.copy(
                name,
                self._reference(original, calc),
                measure.unit,
                spot.place,
                symbol=symbol,
                title=title,
            )
        elif formula:
            calc.step(name, formula, measure.unit, spot.place, symbol=symbol, title=title)
        else:
            calc.given(name, measure, spot.place, at=self.at(spot), symbol=symbol, title=title)
            return
        calc.state(name, self._stated(quantity, measure))

    def _stated(self, quantity: DocumentQuantity, measure: Measure) -> Stated:
        statement = quantity.statement
        working = statement.working if statement and statement.result else None
        is_operand = quantity.suspicion and quantity.suspicion.fault is Fault.OPERAND
        tolerance = max(DEFAULT_TOLERANCE, round(quantity.rounding + 0.006, 2))
        return Stated(
            measure=measure,
            working=working.first.ends[0].tree if working else None,
            working_text=working.text if working else "",
            at=self.at(quantity.spot),
            note=NO_NOTE,
            tolerance=COPY_TOLERANCE if is_operand else tolerance,
            place=quantity.spot.place,
        )

    def _reference(self, quantity: DocumentQuantity, calc: CalcBuilder) -> str:
        return self.ids[quantity].removeprefix(calc.name + ".")

    def _add_check(self, condition: DocumentCondition) -> str | None:
        calc, value, limit = self._calc(condition.spot), condition.value, condition.limit
        unit = self.units[value]
        printed = limit.value if isinstance(limit, DocumentQuantity) else limit
        assert printed
        own = _measure(printed)
        # A limit in per cent may stand against a share, or against its per cent without the sign.
        is_share = (
            value.value is not None
            and abs(value.value.value) <= abs(own.si)
            and condition.sign[0] == "<"
        )
        has_unit = own.unit is not ONE and own.unit.dimension == unit.dimension
        is_own = has_unit and (unit is not ONE or is_share)
        bound: t.Expr = t.Number(
            own.number.value, own.number.render(), own.unit if is_own else unit
        )
        if (
            isinstance(limit, DocumentQuantity)
            and self.units[limit].dimension == unit.dimension
            and (self.units[limit] is ONE) == (unit is ONE)
        ):
            bound = t.Name(self._reference(limit, calc))
        name = self._unique(
            calc.name, _identifier(value.symbol or "result") + "_check", condition.spot
        )
        require = t.Binary(condition.sign, t.Name(self._reference(value, calc)), bound)
        calc.check(name, require, condition.spot.place, Words(condition.text))
        return f"{calc.name}.{name}"

    def _title(self, quantity: DocumentQuantity) -> str:
        """From its table's row, or from the nearest legend."""
        if quantity.title or not self.with_titles:
            return quantity.title
        if not quantity.symbol and quantity.statement and quantity.statement.formulas:
            return quantity.statement.formulas[0].text
        here, count = quantity.spot.passage, len(self.scope.outline.passages)
        near = range(max(here - _LEGEND_BEFORE, 0), min(here + _LEGEND_AFTER, count))
        for passage in sorted(near, key=lambda at: abs(at - here)):
            if passage not in self._legends:
                self._legends[passage] = dict(self.scope.prose.legend(passage))
            is_in_section = self.scope.outline.section_of[passage] == quantity.spot.section
            if is_in_section and (
                title := self._legends[passage].get(in_one_alphabet(quantity.symbol))
            ):
                return title
        return ""


def _identifier(symbol: str) -> str:
    """A name that a formula can hold.

    >>> _identifier("[σ_H]"), _identifier("d_1′"), _identifier("K_β^0")
    ('σ_H_allowed', 'd_1_prime', 'K_β_0')
    """
    text = symbol.replace("]", "_allowed").replace("′′", "_second").replace("′", "_prime")
    text = text.replace("*", "_star").replace("π", "p")  # π would end the name
    name = re.sub(r"[\W_⁰¹²³⁴-⁹]+", "_", text).strip("_")
    return name + "_" * (name in _TAKEN) if name[:1].isalpha() else "x_" + name


def _with_sources(wanted: list[DocumentQuantity]) -> list[DocumentQuantity]:
    """In the document's order, but each after those that it is worked out from."""
    done: dict[DocumentQuantity, None] = {}
    for start in sorted(wanted, key=lambda each: each.spot.order):
        path, entered = [start], {start}
        while path:
            source = next((x for x in path[-1].sources if x not in done), None)
            if source in entered:  # a legend's value turned out to follow from its own formula
                path[-1].derivation = path[-1].copy_of = None
            elif source:
                path.append(source)
                entered.add(source)
            else:
                entered.discard(path[-1])
                done[path.pop()] = None
    return list(done)
