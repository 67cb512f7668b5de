"""A reviewed file as every format sees it, whether it is a spec or a document."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from verifydesign.base.errors import Place, Problem
from verifydesign.language.phrase import Lang, Phrase, Wording
from verifydesign.language.problems.commands import WITH_REMEDY
from verifydesign.language.reports import report as labels
from verifydesign.language.results import findings as words
from verifydesign.language.results import gate as say
from verifydesign.report.terminal.layout import Terminal

if TYPE_CHECKING:
    from verifydesign.engine.result import Severity
    from verifydesign.gate.difference import State
    from verifydesign.gate.review import Verdict


@dataclass(frozen=True, kw_only=True)
class Remark:
    """A finding, a relaxed check or a notice, at its place and in the run's language."""

    kind: str
    severity: Severity
    place: Place
    message: str
    id: str = ""
    """Unique within the file `id_scope`. It stays when the line moves or its numbers change."""
    id_scope: str = ""
    subject: str = ""
    position: str = ""
    """Where it is, in words, if the file has no lines: "paragraph 12"."""
    fails: bool = False
    """Whether it fails the run."""
    cause: str | None = None
    origins: tuple[str, ...] = ()
    reverses: tuple[str, ...] = ()
    waiver: str = ""
    """Who accepts it and why, if it is waived."""
    state: State | None = None
    """Against the baseline, if there is one."""
    related: tuple[tuple[Place, str], ...] = ()
    rank: int = 0
    """In one list of many files' remarks, a lower rank comes first."""

    @property
    def level(self) -> Severity:
        """The severity to show: a waived finding is only a note."""
        return "note" if self.waiver and not self.fails else self.severity

    @property
    def is_known(self) -> bool:
        """Open, and no worse than at the baseline."""
        return self.state in ("unchanged", "better") and not self.waiver

    @property
    def full_message(self) -> str:
        """The message, after the position where a line number would not find it."""
        return f"{self.position}: {self.message}" if self.position else self.message


@dataclass(frozen=True)
class Case:
    """One thing that was put to the test: a check or a chain, or a finding that is neither."""

    name: str
    remark: Remark | None = None
    """What is wrong with it, if anything."""
    note: str = ""
    """How it passed, or why it was skipped."""
    skipped: bool = False


@dataclass(frozen=True)
class SummaryTable:
    """A head and its rows, each cell something to word. With no rows it is not shown."""

    rows: Sequence[Sequence[object]]
    folded_under: Wording | None = None


class FileSummary(NamedTuple):
    """A file's row in the overview that ends a run."""

    path: str
    verdict: Verdict
    counts: tuple[int, ...] = ()
    outcome: str = ""  # of a document, whose pass may be incomplete


@dataclass(frozen=True, kw_only=True)
class RunKind:
    """What a format must know of a whole run, before and after its files."""

    file_noun: str
    json_key: str
    tally: Phrase
    left_out: Phrase
    closing_text: Callable[[Sequence[FileSummary], Terminal], str]
    """What follows the last file in the text report."""
    limit: Wording | None = None
    """What a pass does not prove."""
    has_verdict: bool = True
    text_lists_problems: bool = True
    """Whether a text report in a file repeats the input errors of standard error."""

    def tally_of(self, verdicts: Counter[Verdict]) -> Wording:
        """How many files pass, fail and are unusable."""
        tally = self.tally(total=verdicts.total(), passed=verdicts["pass"], failed=verdicts["fail"])
        unusable = verdicts["unusable"]
        return labels.UNREADABLE_TALLY(tally=tally, count=unusable) if unusable else tally


class ReviewedFile:
    """By itself a file that could not be used. A subclass adds what was found in one that could.

    Each part is made only when a format asks for it.
    """

    def __init__(
        self, path: str, verdict: Verdict, lang: Lang, problems: tuple[Problem, ...] = ()
    ) -> None:
        self.path, self.problems = path, problems
        self.verdict: Verdict = verdict
        self.lang: Lang = lang

    def inputs(self) -> Iterable[Path]:
        """The files that were read, which no report may overwrite."""
        return [Path(problem.place.path) for problem in self.problems]

    def title(self) -> object:
        """What was reviewed."""
        return self.path

    def verdict_wording(self) -> Wording:
        """The verdict as a reader is shown it."""
        return labels.VERDICTS.get(self.verdict, say.UNUSABLE)

    def notices(self) -> list[Wording]:
        """What a reader must know before trusting the verdict."""
        return []

    def tally(self) -> Sequence[Wording]:
        """The counts behind the verdict."""
        return []

    def summary(self) -> FileSummary:
        """Its row in the overview."""
        return FileSummary(self.path, self.verdict)

    def urgency(self) -> int:
        """How much it asks of a reviewer, from 0 to 3."""
        return 0 if self.verdict == "pass" else 3

    def properties(self) -> dict[str, str]:
        """What identifies the reviewed version."""
        return {}

    def remarks(self) -> Sequence[Remark]:
        """All that was found."""
        return []

    def changed_lines(self) -> Sequence[Remark]:
        """Notes on what differs from the baseline. They are no findings."""
        return []

    def cases(self) -> Iterable[Case]:
        """All that was put to the test, passed or not."""
        return []

    def tables(self) -> list[SummaryTable]:
        """The findings and their background, the most important first."""
        return []

    def text(self, terminal: Terminal) -> str:
        """The whole report for a terminal."""
        return ""

    def data(self) -> dict[str, Any] | None:
        """The file's JSON. Its fields are a public contract."""
        return None

    def is_removed(self) -> bool:
        """Whether it exists only at the baseline, and so is listed apart."""
        return False

    def problem_remarks(self) -> list[Remark]:
        """The input errors, as remarks."""
        return [
            Remark(
                kind="unusable",
                severity="error",
                place=self.in_file(problem.place),
                message=problem_message(problem, self.lang),
                fails=True,
            )
            for problem in self.problems
        ]

    def in_file(self, place: Place) -> Place:
        """What comes from the command line has no line of its own, so it goes to the file's top."""
        return Place(self.path) if place.path.startswith("--") else place

    def line_of(self, place: Place) -> str:
        """The line's number, after its file if that is another one."""
        place = self.in_file(place)
        return str(place.line or "") if place.path == self.path else f"{place.path}:{place.line}"

    def findings_table(
        self, remarks: Sequence[Remark], folded_under: Wording | None = None
    ) -> SummaryTable:
        """A row for each finding."""
        where = labels.PLACE if any(each.position for each in remarks) else say.LINE
        rows = [
            (_status(each), each.position or self.line_of(each.place), each.message)
            for each in remarks
        ]
        title = folded_under and say.COUNTED(what=folded_under, count=len(rows))
        return SummaryTable([(labels.STATUS, where, say.FINDING), *rows], title)


def problem_message(problem: Problem, lang: Lang) -> str:
    """The fault, with its remedy if it has one."""
    both = WITH_REMEDY(fault=problem.fault, advice=problem.advice)
    return (both if problem.remedy else problem.fault).render(lang)


def _status(finding: Remark) -> list[Wording]:
    status: list[Wording] = []
    if finding.waiver:
        status.append(labels.WAIVED)
    elif finding.state:
        status.append(say.KNOWN if finding.is_known else say.STATES[finding.state])
    status.append(words.SEVERITIES[finding.severity])
    return status if finding.kind == "failed" else [*status, words.KINDS[finding.kind]]
