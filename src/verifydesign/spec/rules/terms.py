"""Reads a rule's named things: inputs, tables and steps."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from verifydesign.formula import kinds as k
from verifydesign.formula import tree as t
from verifydesign.formula.dimensions import kind_of
from verifydesign.formula.formula import Empirical, Formula
from verifydesign.formula.parse import parse_formula
from verifydesign.formula.tokens import IDENTIFIER, KEYWORDS
from verifydesign.language.phrase import Wording, Words
from verifydesign.language.problems import formulas as say_formulas
from verifydesign.language.problems import rule_terms as say
from verifydesign.model.rule import DOMAINS, MULTIPLIED, Input, Step, Table, Term
from verifydesign.quantities.dimension import Dimension
from verifydesign.quantities.measures import parse_measure
from verifydesign.quantities.numbers import parse_number, read_number
from verifydesign.quantities.units import ONE, Unit, declared_unit, si_unit
from verifydesign.spec.values import ValueReader
from verifydesign.spec.yaml.forms import InputForm, StepForm, TableForm
from verifydesign.spec.yaml.reader import Reader
from verifydesign.spec.yaml.tree import Map, Scalar, Seq, YamlNode, scalars

_RESERVED = (*KEYWORDS, "pi", "rev", "rad")


def require_kind(found: k.Kind, needed: k.Kind, what: Wording) -> None:
    try:
        k.common(found, needed)
    except k.FormulaError:
        raise k.FormulaError(
            say.WRONG_KIND(found=k.describe(found), what=what, needed=k.describe(needed)),
            k.angle_remedy(found, needed) or _other_kind_remedy(found, needed),
        ) from None


def _other_kind_remedy(found: k.Kind, needed: k.Kind) -> Wording:
    if isinstance(found, Dimension) and isinstance(needed, Dimension):
        if any(power.denominator != 1 for _, power in (needed / found).powers):
            return say_formulas.MARK_EMPIRICAL
        return say.ADD_FACTOR(unit=str(needed / found), found=str(found))
    return say.MAKE_IT_GIVE(needed=k.describe(needed))


class TermReader:
    def __init__(self, reader: Reader, declared: set[str]) -> None:
        self.reader = reader
        self.declared = declared
        self.defaults: list[tuple[Scalar, t.Expr, k.Kind]] = []
        """Default formulas, to be checked once every kind is known."""

    def parse(self, text: str) -> t.Expr:
        return parse_formula(text, self.declared)

    def check_name(self, name: Scalar) -> None:
        if name in _RESERVED or not re.fullmatch(IDENTIFIER, name):
            self.reader.report(
                name, say.BAD_NAME(name=name), say.USE_LETTERS(reserved=", ".join(_RESERVED))
            )

    def unit(self, node: Scalar | None) -> Unit | None:
        if node is not None:
            with self.reader.at(node):
                return declared_unit(str(node))
        return None

    def input(self, name: Scalar, node: YamlNode, tables: Mapping[str, Step]) -> Input | None:
        reader = self.reader
        form = reader.form(InputForm, node, "unit")
        if form is None:
            return None
        implied = "records" if form.fields else "text" if form.choices else "number"
        shape = reader.choice(form.type, ("number", "text", "list", "records", "model"), implied)
        if shape == "records" and not form.fields:
            reader.report(name, say.NO_FIELDS(name=name), say.ADD_FIELDS)
            return None
        if shape in ("number", "list") and form.unit is None and not form.fields:
            written = node.items() if isinstance(node, Map) else ()
            # A unit that is there but malformed has had its error.
            if not any(key == "unit" and isinstance(each, Map | Seq) for key, each in written):
                reader.report(name, say.NO_UNIT(name=name), say.ADD_UNIT)
            return None
        unit = self.unit(form.unit) if form.unit else ONE
        read = [self.input(key, value, tables) for key, value in (form.fields or {}).items()]
        fields = {column.name: column for column in read if column}
        if unit is None or len(fields) < len(read):
            return None
        if any(isinstance(c.kind, k.ListOf) or c.optional for c in fields.values()):
            reader.report(name, say.BAD_FIELD, say.GIVE_DEFAULT)
        kind: k.Kind = {"text": k.TEXT, "model": k.MODEL}.get(shape, unit.dimension)
        if fields:
            kind = k.RecordOf(tuple((column.name, column.kind) for column in fields.values()))
        term = Input(
            name=str(name),
            symbol=str(form.symbol or name),
            title=reader.words(form.title),
            note=reader.words(form.note),
            kind=k.ListOf(kind) if fields or shape == "list" else kind,
            unit=unit,
            place=name.place,
            fields=fields,
            optional=reader.flag(form.optional),
            domain=reader.choice(form.domain, list(DOMAINS), "any") if form.domain else None,
            choices=tuple(map(str, scalars(form.choices))) if form.choices else (),
            series=self._series(form.series, unit, tables),
        )
        term = self._bounded(term, form)
        if form.default is None:
            if form.default_in_words is not None:
                reader.report(name, say.WORDS_WITHOUT_DEFAULT(name=name), say.ADD_DEFAULT)
            return term
        values = ValueReader(reader, self.parse)
        default = Formula(values.read(form.default, term))
        self.defaults += values.formulas
        if any(column.default and column.default.names for column in fields.values()):
            reader.report(name, say.FIELD_DEFAULT_IS_FORMULA, say.WRITE_VALUE)
        return replace(term, default=default, default_in_words=reader.words(form.default_in_words))

    def _bounded(self, term: Input, form: InputForm) -> Input:
        """The input with its bounds, and with what it multiplies."""
        keys = [each for each in (form.multiplies, form.at_least, form.at_most) if each]
        if not keys:
            return term
        if not isinstance(k.item_of(term.kind), Dimension):
            self.reader.report(keys[0], say.BOUNDS_NEED_NUMBER(name=term.name), say.MOVE_BOUNDS)
            return term
        low, high = (self._bound(each, term.unit) for each in (form.at_least, form.at_most))
        if form.at_least and low is not None and high is not None and low > high:
            self.reader.report(form.at_least, say.BOUNDS_CROSSED, say.SWAP_BOUNDS)
        side = form.multiplies and self.reader.choice(form.multiplies, MULTIPLIED, "load")
        return replace(term, multiplies=side or None, at_least=low, at_most=high)

    def _bound(self, node: Scalar | None, unit: Unit) -> float | None:
        if node is not None:
            with self.reader.at(node):
                return parse_measure(node, unit).si
        return None

    def _series(
        self, node: Seq | Scalar | None, unit: Unit, tables: Mapping[str, Step]
    ) -> tuple[float, ...]:
        if node is None:
            return ()
        with self.reader.at(node):
            if isinstance(node, Seq):
                # As in a table, a bare number is in the declared unit.
                sizes = [
                    parse_measure(x, unit).si
                    if read_number(x)[1]
                    else unit.to_si(parse_number(x).value)
                    for x in scalars(node)
                ]
                return tuple(sorted(sizes))
            column = Formula(self.parse(node))
            found = kind_of(column.tree, {name: table.kind for name, table in tables.items()})
            require_kind(found, k.ListOf(unit.dimension), say.THE_SERIES)
            if not isinstance(column.tree, t.Field) or not isinstance(column.tree.owner, t.Name):
                raise k.FormulaError(say.BAD_SERIES, say.WRITE_COLUMN)
            values = column.evaluate({n: tables[n].formula.evaluate({}) for n in column.names})
            assert isinstance(values, tuple)
            return tuple(sorted({value for value in values if isinstance(value, float)}))
        return ()

    def table(self, name: Scalar, node: YamlNode) -> Table | None:
        form = self.reader.form(TableForm, node)
        if form is None:
            return None
        columns = {}
        for key, written in form.columns.items():
            if written == "text":
                columns[str(key)] = _text_column(key)
            elif column := self.input(key, written, {}):
                columns[str(key)] = column
            else:
                return None
        rows = [self._row(row, columns) for row in form.rows]
        return Table(
            name=str(name),
            symbol=str(name),
            title=self.reader.words(form.title),
            note=self.reader.words(form.note),
            kind=k.ListOf(k.RecordOf(tuple((c.name, c.kind) for c in columns.values()))),
            unit=ONE,
            place=name.place,
            fields=columns,
            formula=Formula(t.Items(tuple(row for row in rows if row))),
        )

    def _row(self, row: YamlNode, columns: Mapping[str, Input]) -> t.Fields | None:
        with self.reader.at(row):
            texts = list(scalars(row))
            if len(texts) != len(columns):
                raise k.FormulaError(
                    say.ROW_LENGTH(values=len(texts), columns=len(columns)),
                    say.LIST_IN_ORDER(columns=", ".join(columns)),
                )
            cells = [
                t.Text(str(text))
                if column.kind == k.TEXT
                else t.Number(parse_number(text).value, str(text), column.unit)
                for text, column in zip(texts, columns.values(), strict=True)
            ]
            return t.Fields(tuple(columns), tuple(cells))
        return None

    def step(
        self, name: Scalar, form: StepForm, tree: t.Expr, terms: Mapping[str, Term], scope: Scope
    ) -> Step | None:
        """Check a step's dimensions against `scope`, the kinds of the `terms` before it."""
        unit = self.unit(form.unit)
        if form.unit and unit is None:
            return None
        formula = Formula(tree)
        kind: k.Kind | None = unit.dimension if unit else None
        if self.reader.flag(form.empirical):
            read = [terms[each] for each in formula.names if each in terms]
            units = {term.name: term.unit for term in read} | {
                f"{term.name}.{column.name}": column.unit
                for term in read
                for column in term.fields.values()
            }
            formula = Formula(tree, Empirical(units, unit or ONE))
        with self.reader.at(form.formula):
            found = kind_of(formula.si_tree, scope)
            if unit:
                require_kind(k.item_of(found), unit.dimension, say.THE_UNIT(unit=unit.text))
            elif isinstance(item := k.item_of(found), Dimension):
                unit = si_unit(item)
            kind = k.like(unit.dimension, found) if unit else found
        if kind is None:
            return None
        read_fields = [self.input(key, value, {}) for key, value in (form.fields or {}).items()]
        fields = {column.name: column for column in read_fields if column}
        with self.reader.at(name):
            for column in fields.values():
                found = kind_of(t.Field(t.Name(name), column.name), {name: kind})
                require_kind(k.item_of(found), column.kind, say.THE_FIELD(name=column.name))
        return Step(
            name=str(name),
            symbol=str(form.symbol or name),
            title=self.reader.words(form.title),
            note=self.reader.words(form.note),
            kind=kind,
            unit=unit or ONE,
            place=name.place,
            formula=formula,
            fields=fields,
        )


Scope = Mapping[str, k.Kind]


def _text_column(name: Scalar) -> Input:
    none = Words("")
    return Input(
        name=str(name),
        symbol=str(name),
        title=none,
        note=none,
        kind=k.TEXT,
        unit=ONE,
        place=name.place,
    )
