"""A document as `audit` reports it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from verifydesign.audit.result import AuditedChain, AuditedDocument, CitedLine, Link, Reversal
from verifydesign.base.errors import Place
from verifydesign.engine.result import Severity
from verifydesign.language.phrase import Lang, Wording
from verifydesign.language.reports import report as labels
from verifydesign.language.results import audit as say
from verifydesign.language.results.gate import COUNTED
from verifydesign.report.shortening import clipped
from verifydesign.report.terminal.audit import closing_text, document_text
from verifydesign.report.terminal.layout import Terminal
from verifydesign.report.views.reviewed_file import (
    Case,
    FileSummary,
    Remark,
    ReviewedFile,
    RunKind,
    SummaryTable,
    problem_message,
)

DOCUMENTS = RunKind(
    file_noun="document",
    json_key="documents",
    tally=say.DOCUMENT_TALLY,
    left_out=say.LEFT_OUT,
    closing_text=closing_text,
    limit=say.LIMIT,
    text_lists_problems=False,
)

# GitHub shows only the first few annotations of a run, so every document's errors lead.
_RANKS = {
    ("slip", "error"): 1,
    ("unchecked", "error"): 2,
    ("slip", "warning"): 3,
    ("unchecked", "warning"): 3,
    ("unchecked", "note"): 4,
}
_LONGEST_CASE_NAME = 100
OVERVIEW_COLUMNS = (
    *("document", "checked", "slips", "skipped", "unreadable"),
    *("percent_checked", "outcome", "problem"),
)


def overview_row(file: ReviewedFile) -> list[str | int | None]:
    """A document's cells under `OVERVIEW_COLUMNS`."""
    if not isinstance(file, DocumentView):
        problems = " ".join(problem_message(each, file.lang) for each in file.problems)
        return [file.path, *[None] * 5, "unusable", problems]
    counts = file.document.counts
    return [file.path, *counts, counts.percent_checked, file.document.outcome, None]


class DocumentView(ReviewedFile):
    """The audit of a document that could be read."""

    def __init__(self, document: AuditedDocument, lang: Lang, show_skipped: bool = False) -> None:
        super().__init__(document.path, document.verdict, lang)
        self.document, self.show_skipped = document, show_skipped
        self.copy_note: Wording | None = None
        """What became of its annotated copy, in a run that writes many."""

    def inputs(self) -> Iterable[Path]:
        return map(Path, {chain.path for chain in self.document.chains})

    def verdict_wording(self) -> Wording:
        return say.OUTCOMES[self.document.outcome]

    def urgency(self) -> int:
        return 1 if self.document.outcome == "incomplete" else super().urgency()

    def notices(self) -> list[Wording]:
        return [notice] if (notice := self.document.notice) else []

    def tally(self) -> Sequence[Wording]:
        return [self.document.tally]

    def summary(self) -> FileSummary:
        return FileSummary(self.path, self.verdict, self.document.counts, self.document.outcome)

    def remarks(self) -> Sequence[Remark]:
        return [*self._ranked_slips(), *self._coverage()]

    def cases(self) -> Iterator[Case]:
        seen: Counter[str] = Counter()

        def name(chain: AuditedChain) -> str:
            text = clipped(chain.text, _LONGEST_CASE_NAME)
            named = say.AT(place=self.document.position(chain), message=text).render(self.lang)
            seen[named] += 1  # CI services keep only one case of a name
            return named if seen[named] == 1 else f"{named} ({seen[named]})"

        for chain, slips in sorted(self._slips_by_chain, key=lambda pair: not pair[0].reverses):
            yield from (Case(name(chain), slip) for slip in slips)
            if not slips:
                link = chain.first_skip or chain.links[-1]
                note = link.in_full.render(self.lang)
                yield Case(name(chain), note=note, skipped=link.status == "skipped")
        yield from (Case(each.id, each) for each in self._coverage())

    def tables(self) -> list[SummaryTable]:
        document = self.document
        skips = [
            (document.position(chain), chain.text, skip.message)
            for chain in (document.with_status("skipped") if self.show_skipped else ())
            if (skip := chain.first_skip)
        ]
        return [
            self.findings_table(self._ranked_slips()),
            SummaryTable([(say.NOT_CHECKED_HEAD,), *((line,) for line in document.not_checked)]),
            SummaryTable(
                [(labels.PLACE, say.CHAIN_HEAD, say.WHY_SKIPPED), *skips],
                COUNTED(what=say.SKIPPED_CHAINS, count=len(skips)),
            ),
        ]

    def text(self, terminal: Terminal) -> str:
        return document_text(
            self.document, terminal, show_skipped=self.show_skipped, note=self.copy_note
        )

    def data(self) -> dict[str, Any]:
        document, counts = self.document, self.document.counts
        return {
            "path": self.path,
            "verdict": self.verdict,
            "outcome": document.outcome,
            "numbering": document.numbering,
            "summary": {
                "checked": counts.checked,
                "slips": counts.slips,
                "skipped": counts.skipped,
                "share_checked": round(counts.share_checked, 4),
                "reasons": document.skip_reasons,
                "pictures": document.pictures,
                "objects": document.objects,
                "unread_files": document.unread_files,
            },
            "chains": [self._row(chain, link) for chain in document.chains for link in chain.links],
        }

    def _row(self, chain: AuditedChain, link: Link) -> dict[str, Any]:
        return {
            "path": chain.path,
            "line": self.document.number(chain),
            "position": self.document.position(chain).render(self.lang),
            "text": chain.text,
            "status": link.status,
            "stated": link.stated,
            "computed": link.computed,
            "unit": link.unit,
            "severity": link.severity,
            "cause": link.cause.kind if link.cause else None,
            "reason": link.reason,
            "message": link.with_cause.render(self.lang),
            "origins": [self._cited(each) for each in link.origins],
            "inherited_by": [self._cited(each) for each in link.inherited_by],
            "reverses": [self._reversal(each) for each in link.reverses],
        }

    def _cited(self, line: CitedLine) -> dict[str, Any]:
        return {
            "path": line.place.path,
            "line": self.document.number(line),
            "position": line.position.render(self.lang),
            "text": line.text,
        }

    def _reversal(self, reversal: Reversal) -> dict[str, Any]:
        value, limit = reversal.value, reversal.limit
        return self._cited(reversal.condition) | {
            "value": value.number,
            "limit": limit.number,
            "unit": value.unit.label(),
            "holds": reversal.holds,
        }

    @cached_property
    def _slips_by_chain(self) -> list[tuple[AuditedChain, list[Remark]]]:
        seen: Counter[tuple[str, str]] = Counter()

        def next_id(chain: AuditedChain) -> str:
            symbol = chain.text.partition(" ")[0]
            seen[chain.path, symbol] += 1
            return f"slip:{symbol}:{seen[chain.path, symbol]}"

        return [
            (chain, [self._remark(next_id(chain), chain, slip) for slip in chain.slips])
            for chain in self.document.chains
        ]

    def _ranked_slips(self) -> list[Remark]:
        slips = (slip for _, slips in self._slips_by_chain for slip in slips)
        return sorted(slips, key=lambda each: each.rank)

    def _remark(self, id: str, chain: AuditedChain, slip: Link) -> Remark:
        document, severity = self.document, slip.severity or "error"
        return Remark(
            id=id,
            id_scope=chain.path,
            kind="slip",
            severity=severity,
            place=replace(chain.place, line=document.number(chain)),
            position=""
            if document.numbering == "line"
            else document.position(chain).render(self.lang),
            message=say.IN_CHAIN(message=slip.in_full, chain=chain.text).render(self.lang),
            fails=document.is_failed_by(slip),
            cause=slip.cause.kind if slip.cause else None,
            origins=tuple(each.position.render(self.lang) for each in slip.origins),
            reverses=tuple(each.condition.text for each in slip.reverses),
            related=tuple(
                (
                    replace(each.condition.place, line=document.number(each.condition)),
                    each.render(self.lang),
                )
                for each in slip.reverses
            ),
            rank=0 if slip.reverses else _RANKS["slip", severity],
        )

    def _coverage(self) -> Iterator[Remark]:
        """One remark on all that was not checked, so that silence is not taken for a pass."""
        lines = [notice.render(self.lang) for notice in self.notices()]
        if not_checked := "; ".join(line.render(self.lang) for line in self.document.not_checked):
            lines += [say.NOT_CHECKED.render(self.lang), not_checked]
        if lines:
            fails = self.document.is_failed_by_gaps
            severity: Severity = "warning" if self.document.is_incomplete else "note"
            severity = severity if self.document.checked else "error"
            yield Remark(
                id="unchecked",
                id_scope=self.path,
                kind="unchecked",
                severity=severity,
                place=Place(self.path),
                message=" ".join(lines),
                fails=fails,
                rank=_RANKS["unchecked", severity],
            )
