"""A document's calculation written as a spec that loads as it is."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from verifydesign.audit.document import audit_content, document_model, position_in
from verifydesign.audit.drafting.agreement import DraftModel, LeftOut
from verifydesign.base.errors import InputError
from verifydesign.base.files import Memory
from verifydesign.base.limits import TooLargeError
from verifydesign.documents import read
from verifydesign.documents.files import too_large
from verifydesign.engine.assess import assess
from verifydesign.language.phrase import Lang, Wording
from verifydesign.language.reports import draft as say
from verifydesign.model.calculation import Model
from verifydesign.model.rule import Step
from verifydesign.quantities.numbers import DecimalMark
from verifydesign.spec.loader import load_spec
from verifydesign.spec.writing.model_text import PlacedComment, SpecLine, calc_lines
from verifydesign.spec.writing.yaml_text import comment, entry, scalar

_LONGEST_QUOTED = 200


@dataclass(frozen=True)
class DraftedSpec:
    """A spec's text, and how much of the document is in it."""

    text: str
    calcs: int
    results: int
    checks: int
    comments: int


def draft_spec(path: Path, lang: Lang = "en") -> DraftedSpec:
    """Raises `InputError` if the document cannot be read."""
    draft = _first_draft(path)
    while True:
        comments = [_comment(each, lang) for each in draft.left_out]
        lines = list(_spec_lines(draft, comments, path.name, lang))
        text = "".join(f"{line.text}\n" for line in lines)
        if _holds(draft, text, lines):
            break
    model = draft.model
    calcs = {each.calc for each in model.nodes.values()} | {x.calc for x in model.checks.values()}
    results = sum(isinstance(node.term, Step) for node in model.nodes.values())
    return DraftedSpec(text, len(calcs), results, len(model.checks), len(comments))


def _first_draft(path: Path) -> DraftModel:
    content = read(path)
    try:
        slips = [chain for chain in audit_content(content, str(path)) if chain.slips]
        built = document_model(content, str(path))
    except TooLargeError:
        raise too_large(path) from None
    left_out = [LeftOut(x.calc, x.place, x.at, x.text, x.why) for x in built.unresolved]
    return DraftModel(built.model, left_out, slips, partial(position_in, content, str(path)))


def _holds(draft: DraftModel, text: str, lines: list[SpecLine]) -> bool:
    """Try the text as `check` would. If it does not hold, the draft is mended for another try."""
    path = Path("draft.yaml")
    try:
        result = assess(load_spec(path, Memory({path: text.encode()})))
    except InputError as error:
        faults = {
            subject: say.NOT_WRITABLE(fault=each.fault)
            for each in error.problems
            if (subject := lines[each.place.line - 1].subject)
        }
        if not faults:
            raise
        draft.take_out(faults)
        return False
    return draft.settle(result.findings)


def _comment(line: LeftOut, lang: Lang) -> PlacedComment:
    text = (
        line.text if len(line.text) <= _LONGEST_QUOTED else f"{line.text[:100]} … {line.text[-90:]}"
    )
    said = say.UNRESOLVED(at=line.at, text=text, why=line.why)
    return PlacedComment(line.calc, line.place.line, said.render(lang))


def _doubts(draft: DraftModel, lang: Lang) -> Iterator[PlacedComment]:
    """`check` takes the draft's reading of a line as sure, so say where the audit did not."""
    calcs = {node.place: node.calc for node in draft.model.nodes.values() if node.stated}
    for chain in draft.slips:
        for slip in (each for each in chain.slips if each.is_in_doubt and chain.place in calcs):
            said = say.IN_DOUBT(at=draft.position(chain.place), message=slip.message)
            yield PlacedComment(calcs[chain.place], chain.line, said.render(lang))


def _spec_lines(
    draft: DraftModel, comments: list[PlacedComment], name: str, lang: Lang
) -> Iterator[SpecLine]:
    model = draft.model
    decimal = _decimal_mark(model)
    note: list[Wording] = [say.NOTE, *[say.LEFT_OUT(count=len(comments))] * bool(comments)]
    head = [
        *map(comment, say.HEAD(document=" ".join(name.split())).render(lang).split("\n")),
        "format: 1",
        f"machine: {{id: {scalar(model.machine)}}}",
        f"source: {{title: {scalar(name)}}}",
        *entry("note", {"en": _joined(note, "en"), "uk": _joined(note, "uk")}, 0),
        f"decimal: {decimal}",
    ]
    yield from map(SpecLine, head)
    yield from calc_lines(model, [*comments, *_doubts(draft, lang)], decimal)


def _joined(sentences: list[Wording], lang: Lang) -> str:
    return " ".join(each.render(lang) for each in sentences)


def _decimal_mark(model: Model) -> DecimalMark:
    workings = " ".join(each.working_text for n in model.nodes.values() for each in n.stated)
    marks = re.findall(r"(?<=[0-9])[.,](?=[0-9])", workings)
    return "comma" if marks.count(",") > marks.count(".") else "point"
