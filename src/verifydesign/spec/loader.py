"""Loads a spec, with all that it extends and the rules that it names."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from verifydesign.base.errors import InputError, Problem
from verifydesign.base.files import Disk, Files
from verifydesign.formula import tree as t
from verifydesign.language.problems import rules as say_rules
from verifydesign.language.problems import specs as say
from verifydesign.model.calculation import (
    DEFAULT_TOLERANCE,
    CitedDocument,
    Model,
    Waiver,
)
from verifydesign.model.rule import Rule
from verifydesign.spec.attached.store import AttachedFiles
from verifydesign.spec.graph import Graph
from verifydesign.spec.merging import (
    Layer,
    MergedCalc,
    apply_overrides,
    entries,
    merge_calcs,
    read_layers,
    relative_to_file,
)
from verifydesign.spec.notes.references import note_doubts
from verifydesign.spec.paperwork import read_paperwork, read_units
from verifydesign.spec.rules.examples import Example
from verifydesign.spec.rules.library import Library, RuleFile
from verifydesign.spec.rules.loader import read_rule
from verifydesign.spec.sheets.totals import totals_doubts
from verifydesign.spec.spellings import spelling_doubts
from verifydesign.spec.yaml.forms import MachineForm, SourceForm, WaiverForm
from verifydesign.spec.yaml.reader import Reader, unquoted
from verifydesign.spec.yaml.tree import Map, Scalar, YamlNode, scalar_at, scalars

if TYPE_CHECKING:
    from verifydesign.spec.misfits import Misfit

EXAMPLE_CALC = "example"


def load_spec(
    path: Path,
    files: Files | None = None,
    overrides: Mapping[str, str] | None = None,
    library: Library | None = None,
) -> Model:
    """Read and validate a spec, or raise `InputError` with everything that is wrong with it.

    `overrides` replaces givens by id. Rules already in `library` come before the shipped ones.
    """
    files, overrides, library = files or Disk(), dict(overrides or {}), library or Library()
    problems: list[Problem] = []
    try:
        layers = read_layers(files, path, problems)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    top, reader = layers[-1], layers[-1].reader
    tolerance, tolerance_place = DEFAULT_TOLERANCE, None
    misfits: list[Misfit] = []
    for layer in layers:
        for folder in scalars(layer.form.rules) if layer.form.rules else ():
            rules_path = relative_to_file(layer.file.path, folder)
            library.add(files, rules_path, folder.place, problems, misfits)
        written = layer.reader.percentage(layer.form.tolerance)
        if layer.form.tolerance is not None and written is not None:
            tolerance, tolerance_place = written, layer.form.tolerance.place
    attached = AttachedFiles(files)
    written_calcs = merge_calcs(
        ((layer.form.calcs, layer.reader) for layer in layers), partial(_sheet, library, attached)
    )
    apply_overrides(written_calcs, overrides, say.OVERRIDES_LABEL, reader)
    rules, rule_files = _find_rules(written_calcs, library, reader, misfits)
    rules = {name: rule for name, rule in rules.items() if not written_calcs[name].lacks_sheet}
    graph = Graph(written_calcs, rules, tolerance, problems).build()
    _settle_formulas(graph, misfits)
    named = next((layer.form.machine for layer in reversed(layers) if layer.form.machine), None)
    machine = reader.form(MachineForm, named) if named else None
    sources: list[Layer | RuleFile] = [*reversed(layers), *rule_files]
    model = Model(
        path=str(path),
        machine=str(machine.id) if machine else path.stem,
        title=reader.words(machine.title if machine else None),
        source=_document(top),
        note=reader.note(top.form.note),
        paperwork=read_paperwork(layers, attached),
        units=read_units(layers),
        text_digest=_digest(sources, overrides),
        waivers=tuple(filter(None, (_waiver(node, reader) for node in top.form.waivers or ()))),
        doubts=() if problems else tuple(spelling_doubts(graph, layers)),
        overrides=overrides,
        tolerance=tolerance,
        tolerance_place=tolerance_place,
        place=top.content.place,
        **_parts(graph),
    )
    if any(each.place.cell for each in problems):
        from verifydesign.spec.sheets.reading import first_faults

        raise InputError(first_faults(problems))
    reader.raise_problems()
    doubts = (*model.doubts, *totals_doubts(graph), *note_doubts(model, attached))
    own = [str(each.file.path) for each in sources if each.file.role != "shipped rule"]
    prints = attached.fingerprints(own)
    return replace(
        model,
        doubts=doubts,
        digest=_digest(sources, overrides, prints) if prints else model.text_digest,
        files=(*(each.file for each in sources), *attached.sources),
        named_files=attached.named,
        fingerprints=tuple(prints),
    )


def _sheet(
    library: Library, attached: AttachedFiles, name: Scalar, calc: MergedCalc, reader: Reader
) -> tuple[Map, Reader] | None:
    """A sheet is read against the calc's rule, whose own faults are reported with the others."""
    from verifydesign.spec.sheets.reading import read_sheet

    rule = _find_rules({"": calc}, library, Reader(), [])[0].get("")
    return read_sheet(name, rule, reader, attached) if rule else None


def _settle_formulas(graph: Graph, misfits: list[Misfit]) -> None:
    """The work on formulas that needs the whole graph; imported late, as few specs need it."""
    if misfits or graph.problems:
        from verifydesign.spec.misfits import report_misfits

        report_misfits(graph, misfits)
    for node in () if graph.problems else graph.nodes.values():
        if node.given and node.given.is_formula and _has_degrees(node.formula.tree):
            from verifydesign.spec.rules.temperatures import given_with_differences

            graph.nodes[node.id] = given_with_differences(node, graph.nodes)


def _has_degrees(tree: t.Expr) -> bool:
    return any(isinstance(each, t.Number) and each.unit.offset for each in t.walk(tree))


def _find_rules(
    written_calcs: Mapping[str, MergedCalc],
    library: Library,
    reader: Reader,
    misfits: list[Misfit] | None = None,
) -> tuple[dict[str, Rule], list[RuleFile]]:
    rules: dict[str, Rule | None] = {}
    used: dict[str, RuleFile] = {}
    # A rule repeated in place is read once.
    in_place: dict[str, Rule] = {}
    for name, merged in written_calcs.items():
        if isinstance(merged.rule, Map):
            text = json.dumps(merged.rule)
            if text not in in_place and (
                written := read_rule(merged.rule, reader.problems, in_place=True, misfits=misfits)
            ):
                in_place[text] = written.rule
            rules[name] = in_place.get(text)
        elif merged.rule is not None:
            rule_id = unquoted(merged.rule)
            if found := library.find(rule_id):
                rules[name], used[rule_id] = found.rule, found
            elif not library.incomplete:
                remedy = library.suggestion(rule_id)
                reader.report(merged.rule, say_rules.UNKNOWN_RULE(id=rule_id), remedy)
    return {n: rule for n, rule in rules.items() if rule}, [used[key] for key in sorted(used)]


def _document(layer: Layer) -> CitedDocument | None:
    reader = layer.reader
    form = reader.form(SourceForm, layer.form.source) if layer.form.source else None
    if form is None:
        return None
    return CitedDocument(
        title=reader.words(form.title),
        year=str(form.year or ""),
        author=reader.words(form.author),
        publisher=reader.words(form.publisher),
        note=reader.note(form.note),
    )


def _waiver(node: YamlNode, reader: Reader) -> Waiver | None:
    form = reader.form(WaiverForm, node)
    if form is None:
        return None
    reason = reader.words(form.reason)
    if not (reason.render() and form.by.strip()):
        reader.report(node, say.WAIVER_INCOMPLETE, say.FILL_IN_BOTH)
    return Waiver(
        finding=unquoted(form.finding),
        reason=reason,
        by=str(form.by),
        value=None if form.value is None else unquoted(form.value),
        limit=None if form.limit is None else unquoted(form.limit),
        decimal=reader.decimal,
        expires=reader.date(form.expires),
        place=form.finding.place,
    )


def _digest(
    sources: list[Layer | RuleFile], overrides: Mapping[str, str], attached: Sequence[object] = ()
) -> str:
    """Of what the user wrote, whatever its comments, key order, encoding and line ends."""
    content = [each.content for each in sources if each.file.role != "shipped rule"]
    canonical = json.dumps([content, overrides, *attached], sort_keys=True, separators=(",", ":"))
    return "sha256:" + hashlib.sha256(canonical.encode()).hexdigest()


def example_spec(rule: Rule, example: Example, library: Library) -> Model:
    """A spec whose calc `EXAMPLE_CALC` runs a rule on an example's inputs."""
    reader = Reader()
    key = scalar_at(EXAMPLE_CALC, example.given)
    written_calcs = merge_calcs([(example.calcs, reader)])
    rules = _find_rules(written_calcs, library, reader)[0] | {EXAMPLE_CALC: rule}
    written_calcs[EXAMPLE_CALC] = MergedCalc(key, given=entries(example.given, reader))
    graph = Graph(written_calcs, rules, DEFAULT_TOLERANCE, reader.problems).build()
    reader.raise_problems()
    return Model(path=rule.place.path, machine=rule.id, place=key.place, **_parts(graph))


def _parts(graph: Graph) -> dict[str, Any]:
    return {
        "calcs": graph.calcs,
        "nodes": graph.nodes,
        "checks": graph.checks,
        "ranges": tuple(graph.ranges),
        "requires": tuple(graph.requires),
    }
