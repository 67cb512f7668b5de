"""A LaTeX document, with the files that it includes from its own folder."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path

from verifydesign.base import limits
from verifydesign.documents.content import Content
from verifydesign.documents.files import read_text_file, too_large
from verifydesign.documents.latex import markup as tex
from verifydesign.documents.latex.macros import Macros
from verifydesign.documents.structure import split_at_marks
from verifydesign.notation.lexing import marks
from verifydesign.notation.passage import Passage

EQUATION_PICTURE = re.compile(
    r"(?<![a-z])(?:eqn?|equation|formula|formel|формула)(?![a-zа-я])|\.[we]mf\b|codecogs",
    re.IGNORECASE,
)
# The `%` of an address starts no comment.
_COMMENT = re.compile(r"^((?:[^\\%\n]|\\(?:href|url)\{[^{}\n]{0,2000}\}|\\.)*+)%.*", re.MULTILINE)
_VERB = re.compile(r"\\(?:verb\*?|lstinline)([^\w\s{\[])[^\n]{0,300}?\1")
_UNPRINTED = re.compile(
    r"\\begin\{(verbatim\*?|Verbatim|lstlisting|minted|comment|tikzpicture|circuitikz|"
    r"py(?:code|block|verbatim|console)|sage(?:silent|block)|luacode\*?|alltt|"
    r"filecontents\*?|algorithmic|thebibliography)\}|\\iffalse\b"
)
_INCLUDE = re.compile(
    r"\\(?:input|include|subfile|(?:sub)?import\*?\s*\{(?P<folder>[^{}]*)\})\s*\{(?P<name>[^{}]*)\}"
    r"|\\input[ \t]+(?P<bare>[\w./-]+)"
    r"|\\usepackage\s*\{(?P<package>[\w./-]+)\}"
)
_GRAPHICS = re.compile(r"\\includegraphics[^{}]{0,200}\{[^{}]*\}")
_PARAGRAPH = re.compile(r"(?:[^\S\n]*+\S[^\n]*+\n?)++|[^\n]+")


def read_latex(path: Path) -> Content:
    """The passages of a LaTeX document, with those of the files that it includes."""
    reader = _LatexReader(path)
    reader.read(path, ())
    reader.content.passages = split_at_marks(reader.content.passages)
    return reader.content


def paragraphs(source: str, line: int = 1) -> Iterator[tuple[int, str]]:
    """Each run of lines that are not blank, with the number of its first."""
    counted = 0
    for paragraph in _PARAGRAPH.finditer(source):
        line += source.count("\n", counted, paragraph.start())
        counted = paragraph.start()
        yield line, paragraph[0].rstrip()


def without_regions(
    source: str, start: re.Pattern[str], end_of: Callable[[re.Match[str]], str]
) -> str:
    """Cut out each region from `start` to the text that ends it, keeping its line ends."""
    parts = []
    at = 0
    while found := start.search(source, at):
        closing = end_of(found)
        end = source.find(closing, found.end())
        end = len(source) if end < 0 else end + len(closing)
        parts += [source[at : found.start()], marks.line_ends(source[found.start() : end])]
        at = end
    return "".join(parts) + source[at:]


def _printed(source: str) -> str:
    source = _VERB.sub(marks.OPAQUE, marks.plain(source))
    # The empty group keeps a line that was all comment from ending its paragraph.
    source = _COMMENT.sub(r"\1{}", source)
    source = without_regions(
        source, _UNPRINTED, lambda start: rf"\end{{{start[1]}}}" if start[1] else r"\fi"
    )
    return source.partition(r"\end{document}")[0]


class _LatexReader:
    def __init__(self, main: Path) -> None:
        self.main = main
        self.content = Content()
        self.macros = Macros()
        self.characters = 0
        self.files = 0

    def read(self, path: Path, including: tuple[Path, ...]) -> None:
        source = read_text_file(path)
        self.characters += len(source)
        self.files += 1
        if self.characters > limits.TEXT_BYTES or self.files > limits.INCLUDED_FILES:
            raise too_large(self.main)
        source = _printed(source)
        file = str(path) if including else None
        including = (*including, path.resolve())
        line, at = 1, 0
        for found in _INCLUDE.finditer(source):
            self._add(source[at : found.start()], line, file)
            line += source.count("\n", at, found.end())
            at = found.end()
            self._include(found, path, including)
        self._add(source[at:], line, file)

    def _add(self, source: str, first_line: int, file: str | None) -> None:
        self.content.pictures += sum(
            bool(EQUATION_PICTURE.search(picture)) for picture in _GRAPHICS.findall(source)
        )
        self.content.passages += [
            Passage(line, tex.linearise_structured(paragraph), file)
            for line, paragraph in paragraphs(self.macros.expand(source), first_line)
        ]

    def _include(self, found: re.Match[str], path: Path, including: tuple[Path, ...]) -> None:
        if found["package"]:  # the author's own macros, if it lies beside the document
            names = [found["package"] + ".sty"]
        else:
            name = str(Path(found["folder"] or "", (found["name"] or found["bare"] or "").strip()))
            names = [name + ".tex", name]
        candidates = (folder / name for folder in (self.main.parent, path.parent) for name in names)
        target = next(filter(self._is_own, candidates), None)
        if target and target.resolve() not in including and len(including) < limits.INCLUDE_DEPTH:
            self.read(target, including)
        elif not found["package"]:
            self.content.unread_files.append(names[-1])

    def _is_own(self, path: Path) -> bool:
        try:
            return path.is_file() and path.resolve().is_relative_to(self.main.parent.resolve())
        except OSError:
            return False
