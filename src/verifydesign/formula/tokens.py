"""Formula text to tokens. A number takes its unit with it, and becomes a leaf of the tree."""

from __future__ import annotations

import re
from collections.abc import Container
from functools import lru_cache
from typing import NamedTuple

from verifydesign.formula import tree as t
from verifydesign.formula.kinds import FormulaError
from verifydesign.language.problems import formulas as say
from verifydesign.quantities.numbers import (
    FROM_SUPERSCRIPT,
    SUPERSCRIPTS,
    DecimalMark,
    QuantityError,
    decimal_evidence,
    parse_number,
    plain_text,
)
from verifydesign.quantities.unit_table import EVERYDAY_WORDS, vocabulary
from verifydesign.quantities.units import Unit, declared_unit, parse_unit

KEYWORDS = ("and", "or", "not", "if", "else")
IDENTIFIER = rf"[^\W\d{SUPERSCRIPTS}][^\W{SUPERSCRIPTS}]*"
_SIGNS = str.maketrans(
    dict.fromkeys("·∙⋅•×", "*") | {"÷": "/", "≤": "<=", "≥": ">=", "≠": "!=", "π": " pi "}
)
_WORD = rf"[^\W\d{SUPERSCRIPTS}]++(?!\s*[(.])"
_POWER = rf"(?:\^-?[0-9]\b|⁻?[²³⁴¹]|[2-4])?(?![\w{SUPERSCRIPTS}])"
_UNIT_WORD = rf"(?:{_WORD}(?!\[)|°[CСF]){_POWER}"
_MORE_OF_UNIT = re.compile(rf"[*/]{_UNIT_WORD}|/\({_UNIT_WORD}(?:\*{_UNIT_WORD})+\)")
_HYPHENATED = re.compile(rf"-({_WORD})(?![\w\[^{SUPERSCRIPTS}])")


def _scanner(number: str, case: str, reference: str = "(?!)") -> re.Pattern[str]:
    return re.compile(
        rf"""\s*(?:
            (?P<reference>{reference})
          | (?P<number>(?:{number}|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
                (?:\s*\[(?P<unit>[^\]]+)\] | \s*(?P<mark>[°º](?:\s?[CСF]\b)?|[%‰℃])
                  | \s+(?P<rate>1/(?:°[CСF]|{_WORD}))
                  | \s*(?P<root>(?:sqrt|√)\(\w+\))(?<![0-9]\))
                  | \s*(?!(?:{"|".join(KEYWORDS)}|pi)\b)(?P<word>{_WORD})(?P<power>{_POWER}))?
          | (?P<name>{IDENTIFIER}{case})
          | (?P<text>"[^"]*"|'[^']*')
          | (?P<raised>[{SUPERSCRIPTS}]+)
          | (?P<sign><=|>=|==|!=|\*\*|[-+*/^<>(),;.\[\]√])
        )""",
        re.VERBOSE,
    )


_RULE_SCANNER = _scanner(r"[0-9]+(?:\.[0-9]+)?", "")
_COMMA_SCANNER = re.compile(
    r""""[^"]*"|'[^']*'|(?P<name>\b\w+)?\s*(?P<opening>[(\[])|(?P<closing>[)\]])"""
    r"|(?<![\w.])(?P<number>[0-9]+,[0-9]+)(?![0-9.])"
)


@lru_cache(maxsize=16)
def _spec_scanner(odd_calcs: tuple[str, ...]) -> re.Pattern[str]:
    """A spec holds the document's own numbers: decimal commas, and spaces between thousands."""
    case, field = r"(?:\[[^\]\[]+\])?", rf"\.{IDENTIFIER}"
    return _scanner(
        r"(?:[0-9]{1,3}(?:[ ][0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)*",
        f"{case}(?:{field})?",
        f"(?:{'|'.join(map(re.escape, odd_calcs)) or '(?!)'}){case}{field}",
    )


class FormulaToken(NamedTuple):
    """`sign` is an operator or a keyword, or else `leaf`, `name` or `end`."""

    sign: str
    text: str
    leaf: t.Expr | None = None


def rule_tokens(text: str, declared: Container[str]) -> list[FormulaToken]:
    """The tokens of a rule's formula.

    >>> [token.text for token in rule_tokens("0,5*d + 2 mm", ())]
    ['0.5', '*', 'd', '+', '2 mm', '']
    """
    return _tokens(_with_points(text), _RULE_SCANNER, None, declared)


def spec_tokens(
    text: str, decimal: DecimalMark | None, odd_calcs: tuple[str, ...], declared: Container[str]
) -> list[FormulaToken]:
    """The tokens of a given's formula, in which a name may be another calc's quantity."""
    return _tokens(text, _spec_scanner(odd_calcs), decimal, declared)


def _with_points(text: str) -> str:
    """Read a decimal comma wherever it cannot part arguments or items.

    >>> _with_points("0,25*d + max(1,5)")
    '0.25*d + max(1,5)'
    """
    if not re.search(r"[0-9],[0-9]", text):
        return text
    opened = [""]
    spaced = re.search(r", |;", text)

    def mend(found: re.Match[str]) -> str:
        if found["opening"]:
            is_call = found["name"] and found["name"] not in ("and", "or", "not", "else")
            opened.append("list" if found["opening"] == "[" else "call" if is_call else "")
        elif found["closing"]:
            del opened[max(1, len(opened) - 1) :]
        elif number := found["number"]:
            pointed = number.replace(",", ".")
            if not opened[-1] and decimal_evidence(number):
                return pointed
            if not opened[-1] or (opened[-1] == "call" and spaced):
                other = number.replace(",", ", " if opened[-1] else "")
                raise FormulaError(
                    say.UNCLEAR_COMMA(text=number, first=pointed, second=other), say.WRITE_EITHER
                )
        return found[0]

    return _COMMA_SCANNER.sub(mend, text)


def _tokens(
    text: str, scanner: re.Pattern[str], decimal: DecimalMark | None, declared: Container[str] = ()
) -> list[FormulaToken]:
    text = plain_text(text).translate(_SIGNS).strip()
    tokens = []
    position = 0
    while position < len(text):
        match = scanner.match(text, position)
        if match is None:
            stray = text[position:].lstrip()[0]
            remedy = say.WRITE_DOUBLE_EQUALS if stray == "=" else say.USE_OPERATORS
            raise FormulaError(say.UNEXPECTED(text=stray), remedy)
        position = match.end()
        if match["number"]:
            is_open = match["word"] or (match["mark"] == "°" and text.startswith("/", position))
            rest = _rest_of_unit(text, position, declared) if is_open else ""
            rest = rest or _after_hyphen(match, declared)
            position += len(rest)
            number = _number(match, rest, decimal, declared)
            tokens.append(FormulaToken("leaf", match[0].strip() + rest, number))
        elif match["text"]:
            tokens.append(FormulaToken("leaf", match["text"], t.Text(match["text"][1:-1])))
        elif match["raised"]:
            power = match["raised"].translate(FROM_SUPERSCRIPT)
            tokens += [FormulaToken("^", "^"), *_tokens(power, scanner, decimal)[:-1]]
        elif name := match["name"] or match["reference"]:
            tokens.append(FormulaToken(name if name in KEYWORDS else "name", name))
        else:
            sign = match["sign"]
            tokens.append(FormulaToken({"**": "^", ";": ","}.get(sign, sign), sign))
    return [*tokens, FormulaToken("end", "")]


def _rest_of_unit(text: str, start: int, declared: Container[str]) -> str:
    """What follows a unit's first word without a space, as far as it can be nothing but units.

    >>> _rest_of_unit("4 m/s*k", 3, "k"), _rest_of_unit("4 m/s*k", 3, "sk")
    ('/s', '')
    """
    end = start
    while more := _MORE_OF_UNIT.match(text, end):
        words = re.findall(rf"°?[^\W\d{SUPERSCRIPTS}]+", more[0])
        # A constant keeps its meaning, and so does the unknown of a `root`.
        if any(word in declared or word in t.CONSTANTS for word in words):
            break
        if "root" in text and any(re.search(rf"[,;]\s*{word}\s*[,;]", text) for word in words):
            break
        if not all(word in EVERYDAY_WORDS or word in vocabulary() for word in words):
            break
        # In a unit, all that follows a slash is below the line. In a formula it is not.
        if more[0].startswith("*") and "/" in text[start:end]:
            break
        end = more.end()
    return text[start:end]


def _after_hyphen(match: re.Match[str], declared: Container[str]) -> str:
    """The end of a unit such as `ft-lb` or `N-m`, unless a quantity of that name is subtracted."""
    more = _HYPHENATED.match(match.string, match.end()) if match["word"] else None
    if not more or more[1] in declared or more[1] in t.CONSTANTS or match["power"]:
        return ""
    return more[0] if match["word"] + more[1] in vocabulary() else ""


def _unit(text: str, declared: Container[str]) -> Unit:
    """A careless `RPM` or `Mpa` is forgiven, unless it is the name of a quantity."""
    try:
        return parse_unit(text)
    except QuantityError:
        if any(word in declared for word in re.findall(IDENTIFIER, text)):
            raise
        return declared_unit(text)


def _number(
    match: re.Match[str], rest: str, decimal: DecimalMark | None, declared: Container[str]
) -> t.Number:
    bare = (match["word"] or "") + (match["power"] or "") + rest.removeprefix("-")
    if match["mark"]:
        unit, bare = match["mark"].replace(" ", "") + rest, ""
    else:
        unit = match["unit"] or match["rate"] or match["root"] or bare
    try:
        value = parse_number(match["number"], decimal).value
        return t.Number(value, match["number"], _unit(unit, declared), has_bare_unit=bool(bare))
    except QuantityError as error:
        with_product = say.OR_PRODUCT(advice=error.advice, number=match["number"], name=unit)
        raise FormulaError(
            error.fault, with_product if bare or match["root"] else error.advice
        ) from None
