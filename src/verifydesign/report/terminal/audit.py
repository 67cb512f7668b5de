"""An audit for the terminal: each slip as a diagnostic, then what was and was not read."""

from collections.abc import Iterator, Sequence

from verifydesign.audit.result import AuditedChain, AuditedDocument, Counts, Link
from verifydesign.base.errors import Place
from verifydesign.language.phrase import Wording
from verifydesign.language.reports import report as labels
from verifydesign.language.results import audit as say
from verifydesign.language.results import findings as words
from verifydesign.language.results import symbols
from verifydesign.report.terminal.layout import Cell, Terminal, joined_blocks
from verifydesign.report.views.reviewed_file import (
    FileSummary,
)

_VERDICT_STYLES = {"pass": "good", "incomplete": "warning", "fail": "error"}


def document_text(
    document: AuditedDocument,
    terminal: Terminal,
    *,
    show_skipped: bool,
    note: Wording | None = None,
) -> str:
    """One document's slips and its summary, which ends in the `note`."""
    *slips, summary = _document(document, terminal, show_skipped)
    return joined_blocks([*slips, summary + (["  " + terminal.wrapped(note, 2)] if note else [])])


def closing_text(files: Sequence[FileSummary], terminal: Terminal) -> str:
    """An overview if several documents were audited, and what an audit does not prove."""
    if all(each.verdict == "unusable" for each in files):
        return ""
    overview = _overview(files, terminal) if len(files) > 1 else []
    return joined_blocks([overview, [terminal.wrapped(say.LIMIT, 0, "dim")]])


def _document(
    document: AuditedDocument, terminal: Terminal, show_skipped: bool
) -> Iterator[list[str]]:
    for chain in document.leading_first:
        for link in chain.links:
            if link.status == "slip" or (show_skipped and link.status == "skipped"):
                yield _diagnostic(document, chain, link, terminal)
    yield _summary(document, terminal, show_skipped)


def _diagnostic(
    document: AuditedDocument, chain: AuditedChain, link: Link, terminal: Terminal
) -> list[str]:
    label = terminal(say.SKIPPED)
    if link.severity:
        label = f"{terminal(words.SEVERITIES[link.severity])}[{terminal(words.KINDS['slip'])}]"
    notes: list[tuple[object, object]] = [(say.CHAIN, chain.text)]
    notes += [(labels.CAUSE, link.explanation)] if link.explanation else []
    notes += [(symbols.CONSEQUENCE, each) for each in link.consequences]
    has_lines = document.numbering == "line"
    return terminal.diagnostic(
        label,
        link.severity or "note",
        link.message,
        Place(f"{chain.path}:{chain.line}" if has_lines else chain.path),
        notes,
        at="" if has_lines else terminal(document.position(chain)),
    )


def _summary(document: AuditedDocument, terminal: Terminal, show_skipped: bool) -> list[str]:
    verdict = terminal(say.OUTCOMES[document.outcome], _VERDICT_STYLES[document.outcome])
    lines = [f"{terminal(document.path, 'bold')}: {verdict} ({terminal(document.tally)})"]
    if reversals := document.reversal_notice:
        lines.append("  " + terminal.wrapped(reversals, 2, "error"))
    if notice := document.notice:
        style = "error" if document.is_failed_by_gaps else "warning"
        lines.append("  " + terminal.wrapped(notice, 2, style))
    if not_read := document.not_checked:
        skipped = document.counts.skipped
        heading = say.NOT_CHECKED if show_skipped or not skipped else say.NOT_CHECKED_HINT
        lines += ["  " + terminal(heading), *("    " + terminal.wrapped(n, 4) for n in not_read)]
    return lines


def _overview(documents: Sequence[FileSummary], terminal: Terminal) -> list[str]:
    rows: list[list[Cell]] = [[(head, "bold") for head in say.OVERVIEW]]
    for each in documents:
        if each.verdict == "unusable":
            rows.append([(each.path, ""), *[("–", "dim")] * 5, (say.UNUSABLE, "error")])
            continue
        counts = Counts(*each.counts)
        figures = [*counts, say.PERCENT(percent=counts.percent_checked)]
        verdict = (say.OUTCOMES[each.outcome], _VERDICT_STYLES[each.outcome])
        rows.append([(each.path, ""), *((figure, "") for figure in figures), verdict])
    return terminal.table(rows, right=(1, 2, 3, 4, 5))
