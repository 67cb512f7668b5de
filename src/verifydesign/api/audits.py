"""`audit`, and what it returns."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Literal

from verifydesign.api import notebook
from verifydesign.api.arguments import PathArgument, path_of, require_one_of
from verifydesign.audit.document import audit_document
from verifydesign.language.phrase import Lang
from verifydesign.language.reports import report as labels
from verifydesign.language.results import audit as say
from verifydesign.language.results.gate import FINDING
from verifydesign.report.views.document import DocumentView


@dataclass(frozen=True, kw_only=True)
class AuditRow:
    """One equals or inequality sign of a document, judged."""

    path: str
    line: int
    """Or the paragraph, page or cell, as `position` says."""
    position: str
    text: str
    status: Literal["sound", "slip", "skipped"]
    stated: float | None
    computed: float | None
    unit: str
    severity: Literal["error", "warning", "note"] | None
    cause: str | None
    reason: str | None
    """Why it was skipped."""
    message: str
    origins: tuple[str, ...]
    """The `position` of each earlier slip that it carries on."""


@dataclass(frozen=True, kw_only=True)
class Audit:
    """One document, audited."""

    path: str
    verdict: Literal["pass", "fail"]
    outcome: Literal["pass", "incomplete", "fail"]
    """A pass is only `incomplete` if less than half was checked, or a slip is in doubt."""
    checked: int
    skipped: int
    unreadable: int
    """Pictures, and equations that could not be read."""
    chains: tuple[AuditRow, ...]

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"

    @property
    def slips(self) -> tuple[AuditRow, ...]:
        return tuple(row for row in self.chains if row.status == "slip")

    def _repr_html_(self) -> str:
        counts = say.COUNTS(
            checked=self.checked,
            slips=len(self.slips),
            skipped=self.skipped,
            percent=100 * self.checked // max(self.checked + self.skipped + self.unreadable, 1),
        )
        rows = [
            (row.position, row.severity or row.status, row.text, row.message)
            for status in ("slip", "skipped", "sound")
            for row in self.chains
            if row.status == status
        ]
        return (
            notebook.heading(self.path, say.OUTCOMES[self.outcome])
            + notebook.paragraph(counts)
            + notebook.table((labels.PLACE, labels.STATUS, say.CHAIN_HEAD, FINDING), rows)
        )


def audit(path: PathArgument, *, strict: bool = False, lang: Lang = "en") -> Audit:
    """Find the slips in one document, with no spec; raise `InputError` if it cannot be read.

    With `strict`, a warning fails the verdict too, and so does an incomplete audit.
    """
    require_one_of("lang", lang, ("en", "uk"))
    document = audit_document(path_of(path, "path"), strict=strict)
    rows = []
    for row in DocumentView(document, lang).data()["chains"]:
        row["origins"] = tuple(each["position"] for each in row.get("origins", ()))
        row["reason"] = row["reason"] and str(row["reason"])
        rows.append(AuditRow(**{each.name: row[each.name] for each in fields(AuditRow)}))
    counts = document.counts
    return Audit(
        path=document.path,
        verdict=document.verdict,
        outcome=document.outcome,
        checked=counts.checked,
        skipped=counts.skipped,
        unreadable=counts.unreadable,
        chains=tuple(rows),
    )
