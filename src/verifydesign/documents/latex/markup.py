"""LaTeX markup to the linear notation. Every line end of the source is kept."""

import re

from verifydesign.base import limits
from verifydesign.documents import structure
from verifydesign.documents.latex import commands
from verifydesign.documents.latex.siunitx import unit_source
from verifydesign.notation.lexing import marks
from verifydesign.notation.unit_sizes import is_exact_spelling

_PIECE = re.compile(r"\\(?:[A-Za-z]+\*?[ \t]*|.)|\$\$?|[{}^_&~]|[^\\${}^_&~]+", re.DOTALL)
_BRACE = re.compile(r"\\.|[{}]", re.DOTALL)
_BLANK = re.compile(r"\s*")
_SPACES = re.compile(" {2,}")  # `333 \, 600` is one number
_OPTION = re.compile(r"[ \t]*\[([^\[\]]{0,300})\]")
_SPAN = re.compile(r"\{(\d+)\}")
_ROW_SPACING = re.compile(r"\*?(?:[ \t]*\[\s*-?[\d.]*\s*(?:[a-z]{2}|\\[a-z]+)\s*\])?")
_ONE_PIECE = re.compile(r"\\[A-Za-z]+|\\.|[^}$]", re.DOTALL)
_BARE_EXPONENT = re.compile(r"[-+]?\d+(?:[.,]\d+(?![\d.,]))?")
_ENVIRONMENT_EDGE = re.compile(r"\\(begin|end)\s*\{[^{}]*\}")
_ROW_REMARK = re.compile(r"&\s*&(?:[^&=\\]|\\[^\\&])*(?=\\\\|\Z)")
_BETWEEN_DIGITS = re.compile(r"[0-9] ?\\sim ?[0-9]$")
_NUMERAL = re.compile(r"[1-9](?![0-9]) ?")
_MATH_ENDS = {"$": "$", "$$": "$$", "\\(": "\\)", "\\[": "\\]"}
_OVER = "\x13"  # stands for \over until its group ends
# Stands for what is nested too deeply to translate, so that its chain is skipped as such.
_TOO_DEEP = "(" * (limits.NESTING + 1) + "0" + ")" * (limits.NESTING + 1)
_SIUNITX = {"SI": 1, "qty": 1, "si": 0, "unit": 0, "SIrange": 2, "qtyrange": 2}


def linearise(source: str, *, math: bool) -> str:
    """Translate one paragraph, or with `math` one formula."""
    return _Translator(source, math, 0, is_structured=False).run()


def linearise_structured(source: str) -> str:
    """Translate one paragraph, with the marks of `structure` for its headings and tables."""
    return _Translator(source, False, 0, is_structured=True).run()


def closing_brace(source: str, start: int) -> int:
    """Where the group whose content begins at `start` ends: at its brace or with the text."""
    depth = 1
    for brace in _BRACE.finditer(source, start):
        depth += {"{": 1, "}": -1}.get(brace[0], 0)
        if depth == 0:
            return brace.start()
    return len(source)


class _Translator:
    def __init__(self, source: str, math: bool, depth: int, *, is_structured: bool) -> None:
        self.source = source
        self.math = math
        self.depth = depth
        self.is_structured = is_structured and not math
        self.at = 0
        self.columns = 0  # alignment marks seen in this row
        self.skipped_lines = ""
        self.in_table = not math and "&" in source

    def run(self) -> str:
        parts = []
        while found := _PIECE.match(self.source, self.at):
            self.at = found.end()
            parts.append(self._piece(found[0]) + self.skipped_lines)
            self.skipped_lines = ""
        numerator, over, denominator = "".join(parts).partition(_OVER)
        return marks.fraction(numerator, denominator.replace(_OVER, "/")) if over else numerator

    def _inner(self, source: str, math: bool | None = None) -> str:
        if self.depth >= limits.NESTING:
            return _TOO_DEEP + marks.line_ends(source)
        math = self.math if math is None else math
        return _Translator(source, math, self.depth + 1, is_structured=self.is_structured).run()

    def _marked(self, mark: str) -> str:
        return mark if self.is_structured else ""

    def _piece(self, piece: str) -> str:
        if piece in _MATH_ENDS:
            if self.math:
                return ""
            # A display has a line of its own, so its first symbol is no unit of the line above.
            edge = marks.ROW if piece in ("$$", "\\[") else ""
            return edge + self._formula(self._until(_MATH_ENDS[piece])) + edge
        if piece == "\\\\":
            return self._row_end()
        if piece[0] == "\\":
            return self._command(piece[1:].rstrip("* \t") or piece[1])
        if piece == "{":
            self.at -= 1
            return self._inner(self._argument())
        if piece == "^":
            return marks.superscript(self._exponent())
        if piece == "_":
            return marks.subscript(self._script())
        if piece == "&":
            self.columns += 1
            return marks.GAP if self.math else marks.CELL
        if piece in ("~", "}"):
            return " "
        if self.math:
            return piece.replace("\t", " ")  # it only indents the source
        return piece.replace("---", "—").replace("--", "–")

    def _formula(self, source: str) -> str:
        text = self._inner(_without_remarks(source), math=True)
        return marks.formula(_SPACES.sub(" ", text))

    def _row_end(self) -> str:
        self._take(_ROW_SPACING)
        # Under several columns of equations, a row does not continue the one above it.
        separate = self.columns > 2 or self.in_table
        self.columns = 0
        return (marks.STOP if separate else marks.ROW) + self._marked(structure.END_ROW)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self.source, self.at)
        if found:
            self.at = found.end()
        return found

    def _until(self, end: str) -> str:
        start = position = self.at
        while (position := self.source.find(end, position)) > 0:
            if end[0] == "\\" or self.source[position - 1] != "\\":
                break
            position += 1
        stop = position if position >= 0 else len(self.source)
        self.at = min(stop + len(end), len(self.source))
        return self.source[start:stop]

    def _argument(self) -> str:
        if blank := self._take(_BLANK):
            self.skipped_lines += marks.line_ends(blank[0])
        if self.source.startswith("{", self.at):
            start = self.at + 1
            stop = closing_brace(self.source, start)
            self.at = min(stop + 1, len(self.source))
            return self.source[start:stop]
        found = self._take(_ONE_PIECE)
        return found[0] if found else ""

    def _exponent(self) -> str:
        # Whoever types 10^-3 or 10^12 means the whole number, whatever TeX makes of it.
        if found := self._take(_BARE_EXPONENT):
            return found[0]
        return self._script()

    def _script(self) -> str:
        """Without braces, `_\\mathrm{a}` still lowers the command with its argument."""
        braced = self.source[self.at : self.at + 20].lstrip().startswith("{")
        argument = self._argument()
        name = "" if braced else argument[1:]
        if name in commands.FRACTIONS or name in commands.TEXTS or name in commands.WRAPPERS:
            return self._command(name)
        return self._inner(argument)

    def _option(self) -> str:
        found = self._take(_OPTION)
        return found[1] if found else ""

    def _drop(self, count: int) -> None:
        dropped = self._option() + self._option() if count else ""
        dropped += "".join(self._argument() for _ in range(count))
        self.skipped_lines += marks.line_ends(dropped)

    def _command(self, name: str) -> str:
        if name in ("left", "right") and self.source.startswith(".", self.at):
            self.at += 1
        if name == "sim" and _BETWEEN_DIGITS.search(self.source[max(self.at - 9, 0) : self.at + 1]):
            return "∼"  # a range; elsewhere it says no more than "of the order of"
        if name in commands.SYMBOLS:
            return commands.SYMBOLS[name]
        if name in commands.FRACTIONS:
            return marks.fraction(self._inner(self._argument()), self._inner(self._argument()))
        if name in commands.TEXTS:
            text = self._inner(
                self._argument(), math=self.math and name in ("mathrm", "symup", "symrm")
            )
            text = text.replace(marks.MATH, "").replace(marks.END_MATH, "")
            return marks.upright(text) if self.math else text
        if name in commands.WRAPPERS:
            return self._wrapper(name)
        if name in commands.DROPPED:
            count, left = commands.DROPPED[name]
            self._drop(count)
            return left
        if name in commands.ASIDES:
            return self._aside(name)
        if name in commands.ACCENTS:
            # The name of a mean or a vector; over digits it is a recurring decimal.
            return self._inner(self._argument()) + marks.subscript("")
        return self._structure(name)

    def _aside(self, name: str) -> str:
        self.skipped_lines += marks.line_ends(self._option())
        text = self._inner(self._argument(), math=False)
        if self.is_structured and name in commands.HEADINGS:
            return structure.heading(commands.HEADINGS.index(name) + 1, text)
        return marks.STOP + text + marks.STOP

    def _wrapper(self, name: str) -> str:
        span = _SPAN.match(self.source, self.at) if name == "multicolumn" else None
        self._drop(commands.WRAPPERS[name])
        text = self._inner(self._argument())
        if structure.TABLE not in text:  # its line breaks are within one cell
            text = text.replace(structure.END_ROW, "")
        text += self._marked(structure.span(span[1])) if span else ""
        if name.endswith("brace") and self.source[self.at : self.at + 1] in ("_", "^"):
            self.at += 1
            self._drop(1)
        return text

    def _structure(self, name: str) -> str:
        match name:
            case "sqrt":
                return marks.root(self._inner(self._option()), self._inner(self._argument()))
            case "root":
                return marks.root(self._inner(self._until("\\of")), self._inner(self._argument()))
            case "over":
                return _OVER
            case "begin":
                return self._environment(self._argument())
            case "end":
                title = self._argument()
                ends_table = title.rstrip("*") in commands.TABLES
                edge = self._marked(structure.END_TABLE * ends_table)
                return edge + marks.STOP + marks.line_ends(title)
            case "newline" | "cr":
                return marks.ROW
            case "ensuremath":
                return self._inner(self._argument(), math=True)
            case "textsuperscript":
                return marks.superscript(self._inner(self._argument()))
            case "textsubscript":
                return marks.subscript(self._inner(self._argument()))
            case "uppercase" | "MakeUppercase":
                self._take(re.compile(r"\\expandafter\s*"))
                return self._inner(self._argument()).upper()
            case "romannumeral" if digit := self._take(_NUMERAL):
                return commands.ROMAN_NUMERALS[int(digit[0]) - 1]
            case "phase":
                return "∠" + marks.group(self._inner(self._argument()))
            case "abs":
                return f"|{self._inner(self._argument())}|"
            case "cancel":
                struck = self._argument()
                return marks.opaque(struck) if re.search(r"\d", struck) else self._inner(struck)
            case "stackrel" | "overset" | "underset":
                remark, sign = self._inner(self._argument()), self._inner(self._argument())
                # A sign under "!" or "?" is a demand or a question, not a claim.
                asked = "!" in remark or "?" in remark
                return (marks.STOP + marks.line_ends(sign) if asked else sign) + marks.line_ends(
                    remark
                )
        return self._quantity(name)

    def _quantity(self, name: str) -> str:
        if name in ("num", "numprint", "np"):
            self._option()
            return self._number()
        if name == "numrange":
            self._option()
            return f"{self._number()}…{self._number()}"
        if name == "ang":
            self._option()
            parts = self._inner(self._argument()).split(";")
            return "".join(part + sign for part, sign in zip(parts, "°′″", strict=False) if part)
        if name == "unitfrac":
            value = self._inner(self._option())
            return f"{value} {self._unit()}/{self._unit()}"
        if name not in _SIUNITX:
            # A class or package that was not read often defines \mm and its like.
            unit = unit_source("\\" + name)
            is_unit = len(name) > 1 and is_exact_spelling(unit)
            return " " + marks.upright(unit) if is_unit else marks.OPAQUE
        option = self._option()
        value = "…".join(self._number() for _ in range(_SIUNITX[name]))
        if name == "unit" and "=" not in option:  # \unit[5]{mm} of the units package
            value = self._inner(option)
        return f"{value} {self._unit()}"

    def _number(self) -> str:
        text = self._inner(self._argument(), math=True).replace("+-", "±")
        text = re.sub(r"(?<=\d)\(\d+\)", "", text)  # an uncertainty in the last digits
        text = re.sub(r"^\s*(?=[eE][-+]?\d)", "1", text)
        return f"({text})" if "±" in text else text

    def _unit(self) -> str:
        argument = self._argument()
        self.skipped_lines += marks.line_ends(argument)
        source = unit_source(argument.replace("\n", " "))
        return marks.upright(self._inner(source, math=True))

    def _environment(self, title: str) -> str:
        name = title.rstrip("*")
        self._drop(commands.LAYOUTS.get(name, 0))
        if not self.math and name not in commands.DISPLAYS:
            self.skipped_lines += marks.line_ends(self._option())
            return marks.STOP + self._marked(structure.TABLE * (name in commands.TABLES))
        body = self._environment_body()
        if not self.math:
            return marks.ROW + self._formula(body) + marks.ROW
        lists_equations = name == "matrix" and "=" in body
        if name in commands.CONTINUED_ROWS or name in commands.DISPLAYS or lists_equations:
            return self._inner(_without_remarks(body))
        if "cases" in name:
            return marks.OPAQUE + marks.STOP + self._inner(body) + marks.STOP
        return marks.opaque(body)

    def _environment_body(self) -> str:
        start, depth = self.at, 1
        for edge in _ENVIRONMENT_EDGE.finditer(self.source, start):
            depth += 1 if edge[1] == "begin" else -1
            if depth == 0:
                self.at = edge.end()
                return self.source[start : edge.start()]
        self.at = len(self.source)
        return self.source[start:]


def _without_remarks(rows: str) -> str:
    r"""Drop the `&& \text{by (3)}` that explains a row of an alignment."""
    return _ROW_REMARK.sub(
        lambda remark: marks.line_ends(remark[0]) if "\\text" in remark[0] else remark[0], rows
    )
