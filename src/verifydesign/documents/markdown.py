"""Markdown with maths, and plain text, which may hold pasted LaTeX."""

import html
import re
from html.entities import html5
from pathlib import Path

from verifydesign.base.word_sets import words
from verifydesign.documents import structure
from verifydesign.documents.content import Content
from verifydesign.documents.files import read_text_file
from verifydesign.documents.latex import markup as tex
from verifydesign.documents.latex.macros import Macros
from verifydesign.documents.latex.source import (
    EQUATION_PICTURE,
    paragraphs,
    read_latex,
    without_regions,
)
from verifydesign.notation.lexing import marks
from verifydesign.notation.passage import Passage

_FORMULA = re.compile(
    r"\$\$(?P<display>.{1,8000}?)\$\$"
    r"|(?<!\\)\\\[(?P<bracketed>(?:(?!\\\[).){1,8000}?)\\\]"
    r"|(?<!\\)\\\((?P<parenthesised>(?:(?!\\\().){1,8000}?)\\\)"
    r"|(?P<environment>\\begin\{(?P<name>[a-z]+\*?)\}(?:(?!\\begin\{(?P=name)\}).){0,8000}?"
    r"\\end\{(?P=name)\})"
    r"|(?<![\\$])\$`?(?P<inline>[^$]{1,2000}?)`?(?<!\\)\$(?!\d)",
    re.DOTALL,
)
_FENCE = re.compile(r"[ \t>]*(`{3,}|~{3,})[ \t]*\{?\.?([\w+-]*)[^`]*")
_MATH_FENCES = frozenset(["math", "latex", "tex", "katex"])
_TEXT_FENCES = frozenset(["", "text", "txt", "plain", "plaintext"])
_PICTURE = re.compile(r"!\[[^\[\]\n]*\]\([^()\n]*\)|<img\b[^<>\n]*>")
_LINE_START = re.compile(r"^[ \t]*(?:>[ \t]?)*(?:[-*+•–—]|#{1,6}|\d{1,3}[.)])[ \t]+", re.MULTILINE)
_QUOTE = re.compile(r"^[ \t]*(?:>[ \t]?)+", re.MULTILINE)
_TABLE_RULE = re.compile(r"^[ \t]*\|?[ \t:]*-{3,}[-: \t]*\|", re.MULTILINE)
_PIPE = re.compile(r"(?<!\\)\|")
_OUTER_PIPE = re.compile(r"^\||(?<!\\)\|$")
_LAST_CELL_END = re.compile(r"</t[dh]>(\s*)(?=</tr>)", re.IGNORECASE)
_HEADING = re.compile(r"^ {0,3}(#{1,6})[ \t]+(?:\d{1,3}[.)][ \t]+)?(.*)", re.MULTILINE)
_UNDERLINED_HEADING = re.compile(r"\A([^\n=]+)\n {0,3}([-=])\2{2,}[ \t]*$", re.MULTILINE)
_ENTITY = re.compile(r"&#?\w{1,8};")
_RULE = re.compile(r"^[ \t]*[-=_*+|:]{3}[-=_*+|: \t]*$", re.MULTILINE)
_ADDRESS = re.compile(r"(?<=\])\([^()\s]*[/.#][a-z][^()\s]*\)|<?\b(?:https?://|www\.)[^\s\x14]+")
_TAG = re.compile(
    r"<(/?)([a-z][a-z0-9]*)(?:\s+[a-z-]+(?:=| ?= ?[\"'])[^<>\n]*)?\s*/?>", re.IGNORECASE
)
_TAG_MARKS = {
    "sup": ("^" + marks.OPEN, marks.CLOSE),
    "sub": ("_" + marks.OPEN, marks.CLOSE),
    "br": (marks.ROW, marks.ROW),
    "table": (marks.STOP + structure.TABLE, structure.END_TABLE + marks.STOP),
    "tr": (marks.STOP, marks.STOP + structure.END_ROW),
    **dict.fromkeys(["td", "th"], ("", marks.CELL)),
    **dict.fromkeys(words("b i u em strong span var code mark font small"), ("", "")),
}
_STRONG = re.compile(r"(?<![\w)*])(\*\*|__)(?=\S)([^\n]{1,400}?)(?<=\S)\1(?![\d(])")
_EMPHASIS = re.compile(r"(?<![\w)*\\])([*_])(?=[^\s*_])([^*\n]{1,200}?)(?<=[^\s\\])\1(?![\w(])")
_STRUCK = re.compile(r"~~[^~\n]+~~")
_SCRIPT = re.compile(r"\^([^\s^*/+·=()]{1,12})\^|~([^\s~]{1,20})~")
_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~ ]|$)", re.MULTILINE)
_HELD = "\x14"  # encloses a formula's number while the text around it is cleaned


def read_markdown_file(path: Path) -> Content:
    """The passages of a Markdown file."""
    return read_markdown(read_text_file(path))


def read_text_document(path: Path) -> Content:
    """The passages of a text file of no known kind, which may be a whole LaTeX document."""
    source = read_text_file(path)
    return read_latex(path) if r"\begin{document}" in source else read_text(source)


def read_markdown(source: str, macros: Macros | None = None) -> Content:
    """The passages of a Markdown document, without its comments and program code."""
    source = without_regions(marks.plain(source), re.compile("<!--"), lambda _: "-->")
    return _read(_without_code(source), macros or Macros(), markup=True)


def read_text(source: str) -> Content:
    """The passages of plain text, where `*` and `_` are not markup."""
    return _read(marks.plain(source), Macros(), markup=False)


def with_pasted_latex(paragraph: str) -> str:
    """A Word paragraph, with the LaTeX source that was pasted into it read as formulas."""

    def translated(found: re.Match[str]) -> str:
        source = found[found.lastgroup or 0]
        is_latex = "\\" in source and marks.unmarked(source) == source
        return marks.formula(tex.linearise(source, math=True)) if is_latex else found[0]

    return _FORMULA.sub(translated, paragraph) if "\\" in paragraph else paragraph


def _read(source: str, macros: Macros, *, markup: bool) -> Content:
    content = Content()
    for line, paragraph in paragraphs(macros.expand(source)):
        content.pictures += sum(
            bool(EQUATION_PICTURE.search(picture)) for picture in _PICTURE.findall(paragraph)
        )
        content.passages.append(Passage(line, _linearise(paragraph, markup=markup)))
    content.passages = structure.split_at_marks(content.passages)
    return content


def _without_code(source: str) -> str:
    r"""Blank out fenced programs, and turn fenced maths into ordinary displays.

    >>> _without_code("```python\nx = 2\n```\n```math\ny = 3\n```").split("\n")
    ['', '', '', '$$', 'y = 3', '$$']
    """
    lines = source.split("\n")
    fence = language = ""
    for number, line in enumerate(lines):
        found = _FENCE.fullmatch(line)
        if found and (not fence or (found[1].startswith(fence) and not found[2])):
            fence, language = ("", language) if fence else (found[1], found[2].lower())
            lines[number] = "$$" if language in _MATH_FENCES else ""
        elif fence and language not in _MATH_FENCES and language not in _TEXT_FENCES:
            lines[number] = ""
    return "\n".join(lines)


def _linearise(paragraph: str, *, markup: bool) -> str:
    formulas = []

    def hold(found: re.Match[str]) -> str:
        source = found[found.lastgroup or 0]
        if found["bracketed"] and not re.search(r"[=\\]", source):
            return found[0]  # escaped square brackets
        source = _ENTITY.sub(_entity_in_maths, _QUOTE.sub("", source))
        formulas.append(marks.formula(tex.linearise(source, math=True)))
        held = f"{_HELD}{len(formulas) - 1}{_HELD}"
        return held if found["inline"] or found["parenthesised"] else marks.ROW + held + marks.ROW

    text = _FORMULA.sub(hold, paragraph)
    text = _without_markup(text) if markup else text
    text = _RULE.sub(marks.STOP, _LINE_START.sub(marks.STOP, text))
    text = _ADDRESS.sub(marks.STOP, text).replace("\n", marks.ROW + "\n")
    text = re.sub(r"([_^])\{([^{}]*)\}", lambda found: found[1] + marks.group(found[2]), text)
    return re.sub(rf"{_HELD}(\d+){_HELD}", lambda held: formulas[int(held[1])], text)


def _without_markup(text: str) -> str:
    if _TABLE_RULE.search(text):
        text = _table(text)
    text = _HEADING.sub(lambda found: structure.heading(len(found[1]), found[2]), text)
    text = _UNDERLINED_HEADING.sub(
        lambda found: structure.heading(1 + (found[2] == "-"), found[1]) + "\n", text
    )
    text = _PICTURE.sub(marks.OPAQUE, text)
    text = _STRUCK.sub(marks.STOP, text)
    text = _EMPHASIS.sub(r"\2", _STRONG.sub(r"\2", _QUOTE.sub("", text))).replace("`", "")
    text = _SCRIPT.sub(
        lambda found: marks.superscript(found[1]) if found[1] else marks.subscript(found[2]), text
    )
    text = _ENTITY.sub(_entity, _TAG.sub(_tag, _LAST_CELL_END.sub(r"\1", text)))
    return _ESCAPE.sub(r"\1", text)


def _table(text: str) -> str:
    """A paragraph that holds a pipe table, whose head is the line above its rule."""
    lines = text.split("\n")
    rule = next(number for number, line in enumerate(lines) if _TABLE_RULE.match(line))
    head = max(rule - 1, 0)
    rows = [
        _PIPE.sub(marks.CELL, _OUTER_PIPE.sub("", line.strip())) + structure.END_ROW
        for line in lines[head:]
    ]
    rows[rule - head] = ""
    rows[0] = marks.STOP + structure.TABLE + rows[0]
    return "\n".join([*lines[:head], *rows]) + structure.END_TABLE


def _tag(found: re.Match[str]) -> str:
    mark = _TAG_MARKS.get(found[2].lower(), (marks.STOP, marks.STOP))[bool(found[1])]
    spans = re.search(r"colspan=\W?(\d+)", found[0])
    return mark + (structure.span(spans[1]) if spans else "")


def _entity_in_maths(found: re.Match[str]) -> str:
    """A browser turns `&Omega;` into its letter before the formula is typeset."""
    # Without the semicolon, `&not` and `&deg` would be found in an alignment's `&note;`.
    is_entity = found[0][1] == "#" or found[0][1:] in html5
    return _entity(found) if is_entity else found[0]


def _entity(found: re.Match[str]) -> str:
    return marks.plain(html.unescape(found[0])).replace("\n", " ")
