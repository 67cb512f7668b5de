"""The engine's judgement of a document's model, put on the document's lines."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from verifydesign.audit.result import AuditedChain, CitedLine, Link, Reversal
from verifydesign.audit.symbols.corroboration.doubts import doubt_about
from verifydesign.audit.symbols.corroboration.values import Users, ValueEvidence
from verifydesign.audit.symbols.document_model import DocumentModel, Position, partial_model
from verifydesign.audit.symbols.following import FollowedDocument
from verifydesign.audit.symbols.messages import cause_in_symbols, slip_message
from verifydesign.audit.symbols.quantities import DocumentQuantity, Fault, Suspicion
from verifydesign.audit.symbols.reading.statements import Statement
from verifydesign.audit.symbols.reading.values import PrintedValue
from verifydesign.engine.causes.diagnose import diagnose, diagnose_conflict
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import SMALL_SLIP
from verifydesign.engine.compare.consequences import Consequences
from verifydesign.engine.compare.document_run import DocumentRun, Judgement
from verifydesign.engine.compare.findings import original_errors
from verifydesign.engine.recompute.criteria import judge
from verifydesign.engine.recompute.values import recompute
from verifydesign.engine.result import Severity
from verifydesign.formula.values import EvaluationError
from verifydesign.language.phrase import NO_WORDS
from verifydesign.language.results import symbols as say
from verifydesign.quantities.amount import Amount

_KINDS = {Fault.OPERAND: "operand", Fault.UNIT: "unit"}
_MOST_DIAGNOSED = 60  # a search for a cause costs as much as fifty lines


def judge_document(followed: FollowedDocument, position: Position) -> list[AuditedChain]:
    """Change the statements' links, and return the slips that stand in tables."""
    quantities = followed.scope.quantities
    for quantity in quantities:
        _explain_misprints(quantity, position)
    suspects = [
        q for q in quantities if q.suspicion or (q.derivation and q.statement and q.statement.slip)
    ]
    if not suspects:
        return []
    # What no error reaches is sound already, so the engine need not see it.
    users = defaultdict(list)
    for quantity in quantities:
        for source in quantity.sources:
            users[source].append(quantity)
    reached = _downstream(users, suspects)
    conditions = [
        x
        for x in followed.conditions
        if x.value in reached or (isinstance(x.limit, DocumentQuantity) and x.limit in reached)
    ]
    built = partial_model(followed, position, reached, conditions)
    return _Verdicts(built, position, ValueEvidence(followed.scope, users)).apply()


def _downstream(users: Users, start: list[DocumentQuantity]) -> dict[DocumentQuantity, None]:
    reached, pending = dict.fromkeys(start), list(start)
    while pending:
        new = [each for each in users.get(pending.pop(), ()) if each not in reached]
        reached |= dict.fromkeys(new)
        pending += new
    return reached


def _explain_misprints(quantity: DocumentQuantity, position: Position) -> None:
    statement = quantity.statement
    if quantity.misprints and statement and (slip := statement.slip):
        faults = [
            slip_message(each, quantity, 0.0, position)
            for each in dict.fromkeys(quantity.misprints)
        ]
        _exchange(
            statement,
            slip,
            replace(slip, cause=Cause("operand", say.RESULT_IS_RIGHT(fault=faults[0]))),
        )


def _exchange(statement: Statement, old: Link | None, new: Link) -> None:
    links = statement.part.links
    at = next((n for n, each in enumerate(links) if each is old), len(links))
    links[at : at + 1] = [new]


def _result_link(statement: Statement) -> Link | None:
    """The link that bears the statement's printed result."""
    result, links = statement.result, statement.part.links
    found = (each for each in links if (result and each.stated == result.value) or each.reason)
    return statement.slip or next(found, None)


class _Verdicts:
    def __init__(self, built: DocumentModel, position: Position, evidence: ValueEvidence) -> None:
        self.built = built
        self.evidence = evidence
        self.position = position
        model = built.model
        self.values = recompute(model)
        self.run = DocumentRun(model, self.values)
        outcomes = {
            name: found
            for name, check in model.checks.items()
            if (found := judge(check, self.values))
        }
        self.errors = {
            name: judgement
            for name, judgement in original_errors(self.run).items()
            if (q := built.quantities[name]).suspicion or (q.statement and q.statement.slip)
        }
        self.consequences = Consequences(self.run, outcomes, original_errors(self.run))
        self.diagnosed = 0

    def apply(self) -> list[AuditedChain]:
        heirs = self._heirs()
        in_tables = []
        for name, judgement in self.errors.items():
            quantity = self.built.quantities[name]
            suspicion = quantity.suspicion
            statement = suspicion.statement if suspicion else quantity.statement
            link = self._slip(name, suspicion, judgement) if suspicion else None
            old = _result_link(statement) if statement else None
            if old and old.status == "slip":
                link = _joined(old, link) if link else old
            assert link
            reverses = tuple(dict.fromkeys([*link.reverses, *self._reversals(name)]))
            inherited_by = tuple(dict.fromkeys([*link.inherited_by, *heirs[name]]))
            link = replace(
                link,
                reverses=reverses,
                inherited_by=inherited_by,
                severity="error" if reverses and not link.is_in_doubt else link.severity,
            )
            if statement:
                _exchange(statement, old, link)
            elif quantity.value:
                place = quantity.spot.place
                in_tables.append(
                    AuditedChain(
                        place, f"{quantity.symbol} = {quantity.value.render()}", (link,), place.line
                    )
                )
        return in_tables

    def _line(self, name: str) -> CitedLine:
        quantity = self.built.quantities[name]
        place = quantity.spot.place
        return CitedLine(place, self.position(place), quantity.symbol)

    def _heirs(self) -> dict[str, list[CitedLine]]:
        """Mark the lines that only carry an error on, and list them under each origin."""
        heirs = defaultdict(list)
        for name, (judgement,) in self.run.judgements.items():
            statement = self.built.quantities[name].statement
            origins = [
                origin
                for origin in judgement.origins
                if origin in self.errors
                and statement
                and self.built.quantities[origin].spot.order != statement.spot.order
            ]
            link = _result_link(statement) if statement and origins else None
            if statement and link and link.status != "skipped":
                _exchange(
                    statement,
                    link,
                    replace(link, origins=tuple(dict.fromkeys(map(self._line, origins)))),
                )
                for origin in origins:
                    heirs[origin].append(self._line(name))
        return heirs

    def _reversals(self, name: str) -> Iterator[Reversal]:
        for check in self.consequences.reverses[name]:
            condition, outcome = self.built.conditions[check], self.consequences.outcomes[check]
            carried = self.run.carried_into(self.built.model.checks[check].operands.values())
            # A difference that the audit does not call a slip must not help to turn a verdict.
            if (margin := outcome.margin) and carried.keys() <= self.errors.keys():
                place, unit = condition.spot.place, margin.comparison.unit
                line = CitedLine(place, self.position(place), condition.text)
                yield Reversal(
                    line,
                    Amount(margin.value, unit),
                    Amount(margin.limit, unit),
                    outcome.status == "pass",
                )

    def _slip(self, name: str, suspicion: Suspicion, judgement: Judgement) -> Link:
        quantity, unit = self.built.quantities[name], judgement.stated.measure.unit
        right = unit.from_si(
            judgement.recomputed if judgement.expected is None else judgement.expected
        )
        message = slip_message(suspicion, quantity, right, self.position)
        is_small = judgement.size <= SMALL_SLIP * (1 + 1e-9)
        severity: Severity = "warning" if is_small or suspicion.is_misprint else "error"
        cause = suspicion.cause or self._cause(name, suspicion, judgement)
        if doubt := doubt_about(quantity, right, self.evidence):
            message, severity = say.BOTH(first=message, second=doubt), "warning"
        stated: PrintedValue | None = quantity.value
        computed: float | None = right
        if suspicion.fault is Fault.OPERAND and suspicion.statement:
            stated, computed = suspicion.statement.result, self._corrected(suspicion.statement)
        number, printed_unit = (stated.value, stated.unit) if stated else (None, "")
        return Link(
            "slip",
            message,
            number,
            computed,
            printed_unit,
            severity,
            cause,
            is_in_doubt=bool(doubt),
        )

    @cached_property
    def _results(self) -> dict[Statement, str]:
        return {
            q.statement: name
            for name, q in reversed(self.built.quantities.items())
            if q.statement and q.derivation
        }

    def _corrected(self, statement: Statement) -> float | None:
        """The statement's result with the values that its symbols were given."""
        name = self._results.get(statement)
        if name is None or not statement.result:
            return None
        node = self.built.model.nodes[name]
        operands = {
            local: self.run.used(self.built.model.nodes[source].copied_from or source)
            for local, source in node.operands.items()
            if source not in self.values.failures
        }
        with suppress(EvaluationError, KeyError):
            value = node.formula.evaluate(operands)
            return node.term.unit.from_si(value) if isinstance(value, float) else None
        return None

    def _cause(self, name: str, suspicion: Suspicion, judgement: Judgement) -> Cause | None:
        node, found = self.built.model.nodes[name], None
        if suspicion.fault is Fault.RESTATED:
            found = diagnose_conflict(judgement)
        elif (
            suspicion.fault in (Fault.RESULT, Fault.UNIT, Fault.WORKING)
            and self.diagnosed < _MOST_DIAGNOSED
        ):
            self.diagnosed += 1
            found = diagnose(self.run, node, judgement)
        kind = _KINDS.get(suspicion.fault)
        # Among a document's many numbers, some other operand fits by luck too often.
        if found and kind in (None, found.kind) and found.kind != "operand":
            return cause_in_symbols(found, self.built.model, node.calc)
        return Cause(kind, NO_WORDS) if kind else None


def _joined(first: Link, second: Link) -> Link:
    """Two errors of one line, as one slip."""
    # A doubtful reading of the whole line would only cloud a sure slip. An operand adds to it.
    is_operand = second.cause is not None and second.cause.kind == "operand"
    is_needless = second.is_in_doubt and not (first.is_in_doubt or is_operand)
    if second.message == first.message or is_needless:
        return first
    # If the line may have been misread, so may all that was found in it.
    is_error = second.severity == "error" and not first.is_in_doubt
    message = say.BOTH(first=first.message, second=second.message)
    return replace(first, message=message, severity="error" if is_error else first.severity)
