"""Auditing a document, from its file to the result."""

from functools import partial
from heapq import merge
from pathlib import Path

from verifydesign.audit.chains.finding.splitting import find_chains
from verifydesign.audit.chains.judge import Judge
from verifydesign.audit.result import AuditedChain, AuditedDocument, position
from verifydesign.audit.symbols.document_model import DocumentModel, whole_model
from verifydesign.audit.symbols.following import FollowedDocument, JudgedChain, follow_symbols
from verifydesign.audit.symbols.verdicts import judge_document
from verifydesign.base.errors import Place
from verifydesign.base.limits import TooLargeError
from verifydesign.documents import read
from verifydesign.documents.content import Content
from verifydesign.documents.files import too_large
from verifydesign.language.phrase import Lang, Wording


def audit_document(path: Path, *, strict: bool = False) -> AuditedDocument:
    """Read a document and judge its chains; raises `InputError` if it cannot be read."""
    content = read(path)
    try:
        chains = audit_content(content, str(path))
    except TooLargeError:
        raise too_large(path) from None
    return AuditedDocument(
        str(path),
        content.numbering,
        chains,
        content.pictures,
        content.objects,
        tuple(dict.fromkeys(content.unread_files)),
        strict,
        tuple(content.printed_lines),
    )


def audit_content(content: Content, path: str) -> tuple[AuditedChain, ...]:
    """The judged chains of a document that has been read; `path` is for their places."""
    judged, followed = _followed(content, path)
    in_tables = judge_document(followed, partial(position_in, content, path))
    chains = [
        AuditedChain(
            Place(chain.start.file or path, chain.start.line), chain.text, links, chain.last_line
        )
        for chain, parts in judged
        if (links := tuple(x for part in parts for x in (*part.links, part.inequality) if x))
    ]
    outline = followed.scope.outline

    def order(chain: AuditedChain) -> tuple[int, int]:
        return outline.passage_at(
            None if chain.path == path else chain.path, chain.line
        ), chain.line

    return tuple(merge(chains, sorted(in_tables, key=order), key=order) if in_tables else chains)


def document_model(content: Content, path: str, lang: Lang = "en") -> DocumentModel:
    """The document's calculation as a model, with the lines that could not be tied into it."""
    return whole_model(_followed(content, path)[1], partial(position_in, content, path), lang)


def position_in(content: Content, path: str, place: Place) -> Wording:
    """Where a reader finds a place of the document."""
    return position(content.numbering, content.printed_lines, path, place)


def _followed(content: Content, path: str) -> tuple[list[JudgedChain], FollowedDocument]:
    chains = list(find_chains(content.passages))
    judge = Judge(chains, is_rebuilt=bool(content.printed_lines))
    judged = [(chain, judge.judged(chain)) for chain in chains]
    return judged, follow_symbols(content.passages, judged, path, judge.decimal_marks)
