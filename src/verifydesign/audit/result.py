"""What an audit found. Every report is made from these types alone."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum, auto
from pathlib import Path
from typing import Literal, NamedTuple

from verifydesign.base.errors import Place
from verifydesign.documents.content import Numbering, PrintedLine
from verifydesign.engine.causes.evidence import Cause
from verifydesign.engine.compare.agreement import SMALL_SLIP
from verifydesign.engine.result import Severity
from verifydesign.language.phrase import NO_WORDS, Lang, Wording
from verifydesign.language.results import audit as say
from verifydesign.language.results import symbols
from verifydesign.quantities.amount import Amount

Outcome = Literal["pass", "incomplete", "fail"]
LinkStatus = Literal["sound", "slip", "skipped"]
_MOST_LISTED = 6


def severity_of(stated: float, computed: float) -> Severity:
    """A slip that moves the result only a little is a warning."""
    return "warning" if abs(stated - computed) <= SMALL_SLIP * abs(computed) else "error"


def position(
    numbering: Numbering, printed_lines: Sequence[PrintedLine], path: str, place: Place
) -> Wording:
    """Where a reader finds a place of the document at `path`, after its file if that is another."""
    number = printed_lines[place.line - 1].page if printed_lines else place.line
    line = say.POSITIONS[numbering](number=number)
    return line if place.path == path else say.AT(place=Path(place.path).name, message=line)


class Reason(StrEnum):
    """Why a link was skipped."""

    NO_WORKING = auto()
    SYMBOL = auto()
    NOTATION = auto()
    TOO_COMPLEX = auto()
    NO_VALUE = auto()
    UNITS = auto()
    AMBIGUOUS = auto()
    ADMITTED = auto()


@dataclass(frozen=True, slots=True)
class CitedLine:
    """Another line of the document, as a slip refers to it."""

    place: Place
    position: Wording = field(compare=False)  # as a reader finds it
    text: str  # its symbol, or the condition that it states

    def render(self, lang: Lang = "en") -> str:
        named = symbols.SYMBOL_AT(symbol=self.text, place=self.position)
        return (named if self.text else self.position).render(lang)


def _listed(lines: Sequence[CitedLine]) -> object:
    more = len(lines) - _MOST_LISTED
    return symbols.AND_MORE(places=lines[:_MOST_LISTED], count=more) if more > 0 else lines


@dataclass(frozen=True, slots=True)
class Reversal:
    """A condition of the document whose verdict changes once a slip is corrected."""

    condition: CitedLine
    value: Amount
    limit: Amount
    holds: bool  # once it is corrected

    def render(self, lang: Lang = "en") -> str:
        line = self.condition
        return symbols.REVERSES(
            condition=line.text, place=line.position, value=self.value, limit=self.limit
        ).render(lang)


@dataclass(frozen=True, slots=True)
class Link:
    """One equals or inequality sign, judged."""

    status: LinkStatus
    message: Wording
    stated: float | None = None
    computed: float | None = None
    unit: str = ""  # of `stated`, as the document prints it
    severity: Severity | None = None  # of a slip
    cause: Cause | None = None  # of a slip, where the evidence supports one
    reason: Reason | None = None  # of a skip
    origins: tuple[CitedLine, ...] = ()  # the earlier slips that it carries on
    inherited_by: tuple[CitedLine, ...] = ()  # of a slip
    reverses: tuple[Reversal, ...] = ()  # of a slip
    is_in_doubt: bool = False  # a slip that lacks evidence, so it warns whatever it reverses

    @property
    def explanation(self) -> Wording | None:
        """The cause in words; `None` if there is none, or if the message says it all."""
        return self.cause.wording if self.cause and self.cause.wording != NO_WORDS else None

    @property
    def with_cause(self) -> Wording:
        """The message, followed by the cause if one was found."""
        cause = self.explanation
        return say.WITH_CAUSE(message=self.message, cause=cause) if cause else self.message

    @property
    def consequences(self) -> list[Wording]:
        """The conditions that it reverses, the lines that inherit it, and what it inherits."""
        found: list[Wording] = [*self.reverses]
        found += (
            [symbols.INHERITED_BY(places=_listed(self.inherited_by))] if self.inherited_by else []
        )
        return found + ([symbols.INHERITS(places=_listed(self.origins))] if self.origins else [])

    @property
    def in_full(self) -> Wording:
        """The message with its cause and its consequences."""
        wording = self.with_cause
        for each in self.consequences:
            wording = symbols.BOTH(first=wording, second=each)
        return wording


@dataclass(frozen=True, slots=True)
class AuditedChain:
    """A row of equalities and inequalities as the document prints it, with each sign judged."""

    place: Place  # where it starts: in the document, or in a file that the document includes
    text: str
    links: tuple[Link, ...]
    last_line: int = 0  # of its last sign or number

    @property
    def path(self) -> str:
        return self.place.path

    @property
    def line(self) -> int:
        """In Word the paragraph's number, in a notebook the cell's, in a PDF the printed line's."""
        return self.place.line

    @property
    def slips(self) -> tuple[Link, ...]:
        return tuple(link for link in self.links if link.status == "slip")

    @property
    def reverses(self) -> bool:
        """Whether a slip in it changes the verdict on one of the document's conditions."""
        return any(link.reverses for link in self.links)

    @property
    def first_skip(self) -> Link | None:
        return next((link for link in self.links if link.reason), None)

    @property
    def reason(self) -> Reason | None:
        return skip.reason if (skip := self.first_skip) else None

    @property
    def status(self) -> LinkStatus:
        """A chain is sound only if every link of it was judged."""
        return "slip" if self.slips else "skipped" if self.reason else "sound"


class Counts(NamedTuple):
    """Numbers of chains, as the overview lists them."""

    checked: int
    slips: int
    skipped: int
    unreadable: int  # pictures, and equations that could not be read

    @property
    def share_checked(self) -> float:
        """From 0 to 1, of all that computes something or may do so."""
        return self.checked / max(self.checked + self.skipped + self.unreadable, 1)

    @property
    def percent_checked(self) -> int:
        """Rounded down, so that 100 means all."""
        return 100 * self.checked // max(self.checked + self.skipped + self.unreadable, 1)

    @property
    def is_mostly_unchecked(self) -> bool:
        return self.share_checked < 0.5


@dataclass(frozen=True, slots=True)
class AuditedDocument:
    """One document's chains, and what in it could not be read."""

    path: str
    numbering: Numbering
    chains: tuple[AuditedChain, ...]
    pictures: int = 0  # that look like equations
    objects: int = 0  # embedded equations that could not be read
    unread_files: tuple[str, ...] = ()
    strict: bool = False  # a warning fails it too, and so does an incomplete audit
    printed_lines: tuple[PrintedLine, ...] = ()  # of a PDF

    @property
    def counts_paragraphs(self) -> bool:
        return self.numbering == "paragraph"

    def with_status(self, status: LinkStatus) -> tuple[AuditedChain, ...]:
        """The chains that have this status, in the document's order."""
        return tuple(chain for chain in self.chains if chain.status == status)

    @property
    def leading_first(self) -> list[AuditedChain]:
        """The chains in the document's order, after those whose slips reverse a condition."""
        return sorted(self.chains, key=lambda chain: not chain.reverses)

    @property
    def ranked_slips(self) -> list[AuditedChain]:
        """The chains that have a slip; those that reverse a condition come first."""
        return [chain for chain in self.leading_first if chain.slips]

    @property
    def reversal_notice(self) -> Wording | None:
        count = sum(chain.reverses for chain in self.chains)
        return symbols.REVERSES_A_CONDITION(count=count) if count else None

    @property
    def checked(self) -> int:
        return len(self.chains) - len(self.with_status("skipped"))

    @property
    def counts(self) -> Counts:
        slips, skipped = len(self.with_status("slip")), len(self.with_status("skipped"))
        return Counts(self.checked, slips, skipped, self.pictures + self.objects)

    @property
    def skip_reasons(self) -> dict[Reason, int]:
        reasons = Counter(chain.reason for chain in self.with_status("skipped"))
        return {reason: count for reason, count in reasons.most_common() if reason}

    @property
    def tally(self) -> Wording:
        """The counts behind the verdict."""
        counts = self.counts
        return say.COUNTS(
            checked=counts.checked,
            slips=counts.slips,
            skipped=counts.skipped,
            percent=counts.percent_checked,
        )

    @property
    def notice(self) -> Wording | None:
        """What a reader must know before trusting the verdict."""
        if not self.checked:
            return say.NOTHING_CHECKED
        if self.counts.is_mostly_unchecked:
            return say.MOSTLY_UNCHECKED
        return say.SLIPS_IN_DOUBT(count=self.in_doubt) if self.in_doubt else None

    @property
    def in_doubt(self) -> int:
        """How many chains have a slip that only a reader can confirm."""
        return sum(any(slip.is_in_doubt for slip in chain.slips) for chain in self.chains)

    @property
    def not_checked(self) -> list[Wording]:
        """What the audit skipped or could not see, one line for each reason."""
        counted = [(count, say.REASONS[reason]) for reason, count in self.skip_reasons.items()]
        counted += [(self.pictures, say.PICTURES), (self.objects, say.OBJECTS)]
        lines: list[Wording] = [say.COUNTED(count=n, what=what) for n, what in counted if n]
        return lines + [say.UNREAD_FILE(name=name) for name in self.unread_files]

    def number(self, chain: AuditedChain | CitedLine) -> int:
        """The chain's line, paragraph, page or cell, as `numbering` says."""
        line = chain.place.line
        return self.printed_lines[line - 1].page if self.printed_lines else line

    def position(self, chain: AuditedChain) -> Wording:
        """Where a reader finds the chain, after its file if that is an included one."""
        return position(self.numbering, self.printed_lines, self.path, chain.place)

    def is_failed_by(self, slip: Link) -> bool:
        """An error fails the document, and under `--strict` so does a warning."""
        return self.strict or slip.severity == "error"

    @property
    def is_incomplete(self) -> bool:
        """Whether more was left unchecked than was checked, or a slip is in doubt."""
        return self.counts.is_mostly_unchecked or bool(self.in_doubt)

    @property
    def is_failed_by_gaps(self) -> bool:
        return not self.checked or (self.strict and self.counts.is_mostly_unchecked)

    @property
    def outcome(self) -> Outcome:
        """The verdict as a reader is shown it."""
        if self.verdict == "fail":
            return "fail"
        return "incomplete" if self.is_incomplete else "pass"

    @property
    def verdict(self) -> Literal["pass", "fail"]:
        """A document in which nothing could be checked does not pass."""
        fails = any(self.is_failed_by(slip) for chain in self.chains for slip in chain.slips)
        return "fail" if fails or self.is_failed_by_gaps else "pass"
