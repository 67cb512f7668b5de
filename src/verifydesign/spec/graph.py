"""Merged calcs and their rules to one graph of quantities."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial, reduce

from verifydesign.base.errors import Place, Problem
from verifydesign.base.ordering import CycleError, dependency_order
from verifydesign.base.suggestions import closest_name, did_you_mean
from verifydesign.formula import tree as t
from verifydesign.formula.dimensions import kind_of
from verifydesign.formula.formula import Formula
from verifydesign.formula.kinds import FormulaError, Kind, angle_remedy, common, describe, item_of
from verifydesign.formula.parse import parse_spec_formula
from verifydesign.language.author.sheets import FILL_OR_SHARE
from verifydesign.language.phrase import NO_WORDS, Wording, Words
from verifydesign.language.problems import common as say_common
from verifydesign.language.problems import specs as say
from verifydesign.model.bypasses import bypasses_of
from verifydesign.model.calculation import Calc, Criterion, Given, Node, Stated
from verifydesign.model.paperwork import NO_NOTE
from verifydesign.model.rule import Input, Rule
from verifydesign.model.variant import Narrowed, Variant, linked_key, variant_of
from verifydesign.spec.merging import Entry, MergedCalc, MergedCase
from verifydesign.spec.stated import read_stated
from verifydesign.spec.values import ValueReader
from verifydesign.spec.yaml.forms import GivenForm
from verifydesign.spec.yaml.reader import Reader, unquoted
from verifydesign.spec.yaml.tree import Map, Scalar, Seq

MOST_QUANTITIES = 200_000


@dataclass
class _Pending:
    """A given with formulas, to be bound once every calc is known."""

    node_id: str
    formulas: list[tuple[Scalar, t.Expr, Kind]]
    reader: Reader


@dataclass
class Graph:
    """Builds the quantities and checks of every calc, adding what is wrong to `problems`."""

    written_calcs: Mapping[str, MergedCalc]
    rules: Mapping[str, Rule]
    """By calc name; a calc whose rule is unusable is absent."""
    tolerance: float
    problems: list[Problem]
    calcs: dict[str, Calc] = field(default_factory=dict)
    nodes: dict[str, Node] = field(default_factory=dict)
    checks: dict[str, Criterion] = field(default_factory=dict)
    ranges: list[Criterion] = field(default_factory=list)
    requires: list[Criterion] = field(default_factory=list)
    _variants: dict[str, Variant] = field(default_factory=dict)
    _idle: dict[str, Problem] = field(default_factory=dict)
    _pending: list[_Pending] = field(default_factory=list)

    def build(self) -> Graph:
        """Fill in the parts, with each quantity after those that it reads."""
        size = 0
        for name, rule in self.rules.items():
            merged = self.written_calcs[name]
            size += max(1, len(merged.cases)) * (
                len(rule.inputs) + len(rule.steps) + len(rule.checks)
            )
            if size > MOST_QUANTITIES:
                message = say.TOO_MANY_QUANTITIES(limit=MOST_QUANTITIES)
                self.problems.append(Problem(merged.key.place, message, say_common.SPLIT_IT))
                return self
        for name, rule in self.rules.items():
            merged = self.written_calcs[name]
            cases: list[MergedCase | None] = [*merged.cases.values()]
            for case in cases or [None]:
                self._add_calc(merged, case, rule)
        for pending in self._pending:
            self._bind(pending)
        read = {quantity for node in self.nodes.values() for quantity in node.operands.values()}
        self.problems += [problem for name, problem in self._idle.items() if name not in read]
        try:
            order = dependency_order({n.id: n.operands.values() for n in self.nodes.values()})
            self.nodes = {node_id: self.nodes[node_id] for node_id in order}
        except CycleError as error:
            loop = [self.nodes[node_id] for node_id in error.loop]
            place = next((node.place for node in loop if node.given), loop[0].place)
            self.problems.append(Problem(place, error.fault, say.GIVE_ONE_A_VALUE))
        return self

    def _add_calc(self, merged: MergedCalc, case: MergedCase | None, rule: Rule) -> None:
        calc_id = f"{merged.key}[{case.key}]" if case else str(merged.key)
        own = case or merged
        place = own.key.place
        given = self._known(merged.given | own.given, rule, stating=False)
        stated_entries = self._known(merged.stated | own.stated, rule, stating=True)
        tolerance = next(
            x for x in (own.tolerance, merged.tolerance, self.tolerance) if x is not None
        )
        stated = {
            name: read_stated(entry, rule.term(name), tolerance)
            for name, entry in stated_entries.items()
        }
        nodes = {
            name: self._input(calc_id, rule.inputs[name], entry, stated.get(name, ()))
            for name, entry in given.items()
        }
        texts = [(n, x.formula.tree) for n, x in nodes.items() if rule.inputs[n].choices]
        variant = variant_of(
            rule,
            frozenset(given).union(self._links(nodes)),
            tuple((n, x.value) for n, x in texts if isinstance(x, t.Text)),
        )
        self._variants[calc_id] = variant
        if not (merged.damaged or own.damaged):
            self._report_gaps(calc_id, variant, merged.given | own.given, own.key)
        for name, formula in variant.formulas.items():
            values = stated.get(name, ())
            term = rule.term(name)
            nodes[name] = Node(
                id=f"{calc_id}.{name}",
                calc=calc_id,
                term=term,
                formula=formula,
                operands={each: f"{calc_id}.{each}" for each in formula.names},
                given=None,
                stated=values,
                place=values[0].place if values else place,
            )
        self.nodes |= {nodes[n].id: nodes[n] for n in (*rule.inputs, *rule.steps) if n in nodes}
        bind = partial(_criterion, calc_id=calc_id, place=place)
        self.checks |= {check.id: check for check in map(bind, variant.checks)}
        self.ranges += map(bind, variant.ranges)
        self.requires += map(bind, variant.requires)
        self.calcs[calc_id] = Calc(
            id=calc_id,
            name=str(merged.key),
            case=str(case.key) if case else None,
            rule=rule,
            title=merged.title if merged.title.render() else rule.title,
            case_title=case.title if case else NO_WORDS,
            note=merged.note,
            case_note=case.note if case else NO_NOTE,
            methods=variant.methods,
            omitted=variant.omitted_checks,
            unanswered={
                name: (values[0], variant.lacks[name])
                for name, values in stated.items()
                if values and name in variant.lacks
            },
            replaced={n: e.key.place for n, e in merged.given.items() if case and n in case.given},
            bypassed=bypasses_of(variant),
            switched_off=tuple(f"{calc_id}.{n}" for n in variant.switched_off if n in nodes),
            tolerance_place=merged.tolerance_place,
            place=place,
        )

    def _links(self, given: Mapping[str, Node]) -> Iterator[str]:
        """The givens that are nothing but another calc's quantity, by that calc's rule."""
        for name, node in given.items():
            if isinstance(node.formula.tree, t.Name):
                owner, _, quantity = node.formula.tree.id.rpartition(".")
                if origin := self.rules.get(owner.partition("[")[0]):
                    yield linked_key(name, f"{origin.id}.{quantity}")

    def _known(self, entries: dict[str, Entry], rule: Rule, *, stating: bool) -> dict[str, Entry]:
        known = {}
        for name, entry in entries.items():
            if name in rule.inputs or (stating and name in rule.steps):
                known[name] = entry
            elif name in rule.steps:
                message = say.RESULT_OF_RULE(name=name)
                entry.reader.report(entry.key, message, say.PUT_UNDER_STATED)
            else:
                options = [*rule.steps, *rule.inputs] if stating else list(rule.inputs)
                unknown = say_common.UNKNOWN_QUANTITY if stating else say.UNKNOWN_INPUT
                entry.reader.report(entry.key, unknown(name=name), did_you_mean(name, options))
        return known

    def _report_gaps(
        self, calc_id: str, variant: Variant, written: Mapping[str, Entry], key: Scalar
    ) -> None:
        inputs = variant.rule.inputs
        suggested = {closest_name(name, inputs) for name in written if name not in inputs}
        missing = [name for name in variant.lacks if name in inputs and not inputs[name].optional]
        reported = set()
        for name in missing:
            if name in suggested:
                continue
            others = [n for n in variant.lacks[name] if n != name]
            # Inputs whose defaults lack the same thing are one fault.
            if any(not inputs[n].optional for n in others) or variant.lacks[name] in reported:
                continue
            reported.add(variant.lacks[name])
            fault = say.LACKS_INPUT(calc=calc_id, name=name)
            cell = key.source.cell_for(key.span[0], name)
            remedy = FILL_OR_SHARE if cell else _how_to_give(inputs[name], others)
            self.problems.append(Problem(cell or key.place, fault, remedy))
        for name, absent in ({} if missing or suggested else variant.idle_inputs()).items():
            message = say.IDLE_INPUT(name=name, names=_listed(list(absent)))
            remedy = say.GIVE_OR_REMOVE
            self._idle[f"{calc_id}.{name}"] = Problem(written[name].key.place, message, remedy)

    def _input(self, calc_id: str, term: Input, entry: Entry, stated: tuple[Stated, ...]) -> Node:
        reader = entry.reader
        node_id = f"{calc_id}.{term.name}"
        form = reader.form(GivenForm, entry.node) if isinstance(entry.node, Map) else None
        written = form.value if form else entry.node
        values = ValueReader(reader, partial(self._parse, reader=reader, calc_id=calc_id))
        tree = t.Number(0.0) if isinstance(written, Map) else values.read(written, term)
        if values.formulas:
            self._pending.append(_Pending(node_id, values.formulas, reader))
        given = Given(
            text=unquoted(written) if isinstance(written, Scalar) else "",
            measure=values.measure,
            at=str(form.at or "") if form else "",
            assumed=reader.words(form.assumed) if form and form.assumed is not None else None,
            note=reader.note(form.note if form else None, entry.scope),
            place=written.place,
            overridden=entry.overridden,
            item_places=tuple(item.place for item in written) if isinstance(written, Seq) else (),
        )
        return Node(
            id=node_id,
            calc=calc_id,
            term=term,
            formula=Formula(tree),
            operands={},
            given=given,
            stated=stated,
            place=given.place,
        )

    @cached_property
    def _odd_names(self) -> tuple[str, ...]:
        return tuple(name for name in self.written_calcs if not name.isidentifier())

    def _parse(self, text: str, reader: Reader, calc_id: str) -> t.Expr:
        named = tuple(name for name in self._odd_names if name in text)
        rule = self.rules[calc_id.partition("[")[0]]
        own = tuple(name for name in (*rule.inputs, *rule.steps) if name in text)
        return parse_spec_formula(text, reader.decimal, named, own)

    def _bind(self, pending: _Pending) -> None:
        node = self.nodes[pending.node_id]
        targets: dict[str, t.Expr] = {}

        def bound(leaf: t.Expr) -> t.Expr:
            return targets.get(leaf.id, leaf) if isinstance(leaf, t.Name) else leaf

        for where, tree, needed in pending.formulas:
            found, names = {}, t.names(tree)
            for name in names:
                with pending.reader.at(where):
                    if target := self._resolve(name, self.calcs[node.calc]):
                        found[name] = target
            targets |= found
            if len(found) == len(names):
                with pending.reader.at(where):
                    self._check_kind(t.rewrite(tree, bound), needed, node.term.name)
        formula = Formula(t.rewrite(node.formula.tree, bound))
        self.nodes[node.id] = replace(node, formula=formula, operands={n: n for n in formula.names})

    def _check_kind(self, tree: t.Expr, needed: Kind, name: str) -> None:
        if any(isinstance(each, t.Call) and each.function == "given" for each in t.walk(tree)):
            raise FormulaError(say.GIVEN_IN_SPEC, say_common.REMOVE_IT)
        found = kind_of(tree, {each: self.nodes[each].term.kind for each in t.names(tree)})
        try:
            common(found, needed)
        except FormulaError:
            remedy = say.USE_RIGHT_KIND
            if item_of(found) == needed:
                remedy = say.NAME_ONE_CASE
            raise FormulaError(
                say.WRONG_KIND(found=describe(found), name=name, needed=describe(needed)),
                angle_remedy(found, needed) or remedy,
            ) from None

    def _resolve(self, reference: str, here: Calc) -> t.Expr | None:
        """The quantity, or the list over all cases; `None` if its own fault is reported."""
        owner, _, name = reference.rpartition(".")
        calc, _, case = owner.removesuffix("]").partition("[")
        if not owner or (f"{here.id}.{owner}" in self.nodes and owner not in self.written_calcs):
            local = self._quantity(here.id, owner or name)
            return t.Field(local, name) if local and owner else local
        if calc not in self.written_calcs:
            raise FormulaError(say.UNKNOWN_CALC(name=calc), did_you_mean(calc, self.written_calcs))
        if calc not in self.rules:
            return None
        cases = self.written_calcs[calc].cases
        if not case and here.case in cases:
            case = here.case or ""
        if case and case != "*" and case not in cases:
            raise FormulaError(say.NO_SUCH_CASE(calc=calc, name=case), did_you_mean(case, cases))
        if not cases or case in cases:
            return self._quantity(f"{calc}[{case}]" if cases else calc, name)
        found = [self._quantity(f"{calc}[{each}]", name) for each in cases]
        return t.Items(tuple(filter(None, found))) if all(found) else None

    def _quantity(self, calc_id: str, name: str) -> t.Name | None:
        if f"{calc_id}.{name}" in self.nodes:
            return t.Name(f"{calc_id}.{name}")
        variant = self._variants[calc_id]
        if name not in variant.lacks:
            raise FormulaError(
                say.NO_SUCH_QUANTITY(calc=calc_id, name=name), did_you_mean(name, variant.scope)
            )
        absent = list(variant.lacks[name])
        if all(variant.rule.inputs[each].optional for each in absent):
            raise FormulaError(
                say.NOT_COMPUTED(calc=calc_id, name=name),
                say.GIVE_ITS_INPUTS(calc=calc_id, names=_listed(absent)),
            )
        return None


def _criterion(narrowed: Narrowed, calc_id: str, place: Place) -> Criterion:
    return Criterion(
        id=f"{calc_id}.{narrowed.condition.name}",
        calc=calc_id,
        condition=narrowed.condition,
        formula=narrowed.formula,
        when=narrowed.when,
        comparisons=narrowed.comparisons,
        operands={name: f"{calc_id}.{name}" for name in narrowed.names},
        is_partial=narrowed.is_partial,
        place=place,
    )


def _how_to_give(term: Input, instead: list[str]) -> Wording:
    """Advice for a missing input, which the inputs `instead` would also supply."""
    advice = say.ADD_GIVEN(name=term.name)
    about = [each for each in (term.title, Words(term.unit.label())) if each.en]
    if about:
        advice = say.WITH_REMARK(advice=advice, remark=about)
    return say.OR_GIVE(advice=advice, names=_listed(instead)) if instead else advice


def _listed(names: list[str]) -> Wording:
    quoted: list[Wording] = [Words(f"`{name}`") for name in names]
    return reduce(
        lambda first, second: say_common.BOTH(first=first, second=second), quoted or [NO_WORDS]
    )
