"""A fragment's text as its source had it: formulas marked off from the prose, misprints undone."""

import re
from collections.abc import Iterator
from itertools import pairwise

from verifydesign.documents.equations.layout import summed
from verifydesign.documents.pdf.pages import Fragment
from verifydesign.documents.pdf.shapes import AMBIGUOUS, DOUBT_ENDS, SEAM
from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.tokens import function_name

RELATION = re.compile("[=≈∼≤≥<>≅≃⩽⩾]")
# LibreOffice prints this where a formula is broken at a sign, often in the sign's place.
MISSING_OPERAND = "¿"

_MISSING_GLYPH = "❑"
_WORD = f"(?:{marks.UPRIGHT}[^\\W\\d_]+)+[.,:;]?"
_INNER_UPRIGHT = re.compile(f"({marks.UPRIGHT}[^\\W\\d_]+)((?:{marks.UPRIGHT}[^\\W\\d_]+)+)")
_SPACED_INVERSE = re.compile(f"arc {marks.UPRIGHT}(?=sin|sen|cos|tan|c?tg)")
# LibreOffice prints this where a subscript was typed after its letter, with no base of its own.
_MISSING_BASE = re.compile(r"(?<=[^\W\d_]) ?❑(?=[_^])")
# It prints the same for an empty script, and for the empty term of a sum.
_EMPTY_PLACE = re.compile(f"[_^]{marks.OPEN}❑{marks.CLOSE}|(?<={summed('')}) ?❑")
_LOST_SIGN = re.compile(
    f"(?:^|(?<={marks.GAP})|(?<=[0-9){marks.CLOSE}] )){MISSING_OPERAND}"
    f" ?(?=[0-9{marks.FRACTION}{marks.ROOT}])"
)
_LOST_BEFORE_EQUALS = re.compile(f"(?<=[0-9]) ?{MISSING_OPERAND} ?=")
# Equation Editor's thin space between thousands all but closes after a narrow digit.
_HALF_GROUPED = re.compile(
    r"(?<![0-9.,])(?=[0-9 ]{0,12}[0-9]{4})[0-9]{1,9}(?: (?:[0-9]{3}){1,3}){1,3}(?![0-9])"
)
# An arrow or a `<=` that is typed as two signs is spaced as two.
_WITHIN_SIGN = re.compile("(?<=[-−=]) (?=>)|(?<=[<>]) (?==)")
_NUMBER_AFTER_SIGN = re.compile(r"(?<==) ?(?=\( ?[0-9]{1,2}\.[0-9]{1,3} ?\)$)")
_BEFORE_MINUTES = re.compile("(?<=[0-9]) (?=[′″'])|(?<=[′']) (?=[′'])")
_LONG_NUMBER = re.compile(r" (?=\((?:[0-9]{1,2}\.){2,3}[0-9]{1,3}\)$)")
_CLOSE_NUMBER = re.compile(
    r"([=≈] ?[-−]?[0-9]+(?:,[0-9]+ ?[.,;]?| ?[.,;])) ?(\( ?[0-9]{1,2}\.[0-9]{1,3} ?\))$"
)
# After a sign in a subscript, LibreOffice sets the rest of the formula in that subscript.
_SWALLOWED = re.compile(
    f"(_{marks.OPEN}[^{marks.OPEN}{marks.CLOSE}=¿]{{1,20}}?) ?(?:¿ ?=|= ?¿)([^¿]*)¿{marks.CLOSE}$"
)
# A prime belongs to the symbol, although it stands where a power does.
_PRIMED_POWER = re.compile(f"\\^{marks.OPEN}([′″]+) ?(?:({marks.CLOSE})|(?=[0-9]))")
_DEGREE_AFTER_POWER = re.compile(f"([0-9]) ?∘{marks.CLOSE}")
_SYMBOL = f"{marks.UPRIGHT}?[^\\W\\d_][\\w'′{marks.UPRIGHT}{marks.OPEN}{marks.CLOSE}]{{0,24}}"
_VALUE = f"{_SYMBOL} ?= ?[-−]?[0-9][0-9.,]{{0,20}}"
# Values side by side, with no commas. A conversion, `l = 2 m = 200 cm = 2000 mm`, ends in a unit.
_VALUES = re.compile(f"(?<![^ {marks.GAP}])(?:{_VALUE}[ {marks.GAP}]){{2,30}}{_VALUE}(?=;|$)")
# LibreOffice sets the equations of one paragraph side by side, with no space between them.
_RUN_TOGETHER = re.compile(
    f"([^-−–+±·∙⋅×*∗/=≈≤≥<>(,;:\\[ {marks.GAP}]) ?{SEAM}"
    f"(?=\\[?{marks.UPRIGHT}?[^\\W\\d_][^=+·∙⋅×*∗{marks.FRACTION}]{{0,40}}=)"
)
# Within one object, only this tells: what has no letters cannot equal a multiple of a symbol.
_RESULT_THEN_SYMBOL = re.compile(
    f"(=(?:[^=\\w]|[0-9]){{1,200}}= ?[-−]?[0-9][0-9.,]*)"
    f"(?={marks.UPRIGHT}?[^\\W\\d_]_{marks.OPEN}[^{marks.CLOSE}]*{marks.CLOSE} ?=)"
)
_NAMED = re.compile(f"(?:{_WORD} )*{_SYMBOL} ?=")
_AFTER_VALUE = re.compile(f"(?<=[0-9]) (?={_SYMBOL} ?=)")
# A small number on a result, with nothing computed after it, may point to a footnote.
_NOTE_MARK = re.compile(
    f"= ?(?!10\\^)[0-9][0-9.,]*\\^{marks.OPEN}[0-9]{{1,2}}{marks.CLOSE}"
    "(?=[.,;]|$| [^-−–+·∙⋅×*∗/=≈(])"
)
_UPRIGHT_WORD = re.compile(
    f'["“«(]?(?:{marks.UPRIGHT}[^\\W\\d_](?:[-+’\']|\\.-?)?)++[0-9.]*["”»)]?[.,:;]?|[–—-]'
)
_INDEXED = re.compile(f"_{marks.OPEN}[^{marks.OPEN}]*$")
_GLUED = re.compile(f"(?<![^ ])(?:{marks.UPRIGHT}[^\\W\\d_]){{5,}}+(?=[^\\W\\d_])")
_CHINESE = re.compile(f"(?:{marks.UPRIGHT}?[\u4e00-\u9fff，。；：、]){{2,}}")
_INDEX = re.compile(f"_{marks.OPEN}[^{marks.CLOSE}]*")
_OPERATORS = "−+±·∙⋅×*∗/=≈≤≥<>^_"
_MATHEMATICS = re.compile(
    f"[=≈≤≥<>·∙⋅×{marks.FRACTION}{marks.ROOT}]|(?<!{marks.UPRIGHT})[^\\W\\d_]"
)


def marked(fragment: Fragment) -> str:
    """The fragment in the linear notation."""
    text = _EMPTY_PLACE.sub("", _MISSING_BASE.sub("", fragment.text))
    first, sign, rest = text.partition("=")
    text = (first + sign + _RUN_TOGETHER.sub(rf"\1{marks.GAP}", rest)).replace(SEAM, "")
    text = _RESULT_THEN_SYMBOL.sub(rf"\1{marks.GAP}", text)
    # With a glyph, the signs of its font are lost too, and they leave no trace.
    is_unsure = fragment.is_unsure or _MISSING_GLYPH in text
    text = _without_ambiguities(text)
    text = _SWALLOWED.sub(rf"\1{marks.CLOSE}=\2", text)
    text = _PRIMED_POWER.sub(
        lambda primes: primes[1] + ("" if primes[2] else "^" + marks.OPEN), text
    )
    text = _WITHIN_SIGN.sub("", text)
    text = _LONG_NUMBER.sub(marks.GAP, text)
    text = _CLOSE_NUMBER.sub(rf"\1{marks.GAP}\2", text)
    if re.search("[0-9],[0-9]", text):  # among decimal commas, `(7.18)` is no result
        text = _NUMBER_AFTER_SIGN.sub(marks.GAP, text)
    text = _VALUES.sub(lambda values: _AFTER_VALUE.sub(marks.GAP, values[0]), text)
    if is_unsure:
        text = _doubted(text.replace(DOUBT_ENDS, ""))
    elif DOUBT_ENDS in text:
        head, _, clear = text.partition(DOUBT_ENDS)
        text, is_unsure = (
            _doubted(head, clear[0]) + clear[1:].replace("=", "∼").replace("≈", "∼"),
            True,
        )
    text = _NOTE_MARK.sub(rf"\g<0>{marks.OPAQUE}", text)
    if not fragment.is_math:
        return text.replace(marks.UPRIGHT, "")
    text = _LOST_BEFORE_EQUALS.sub("∼", text).replace(MISSING_OPERAND, "")
    stretches = (
        [] if is_unsure else [s for part in _stretches(text) for s in _without_chinese(*part)]
    )
    if len(stretches) < 2:
        return _formula(text)
    return "".join(
        part.replace(marks.UPRIGHT, "")
        if is_prose or not _MATHEMATICS.search(part)
        else _formula(part)
        for part, is_prose in stretches
    )


def with_lost_signs(text: str) -> str:
    """The sign that was lost is most often `=`. A tilde can confirm a step, and never accuses."""
    return _LOST_SIGN.sub("∼", text)


def _without_ambiguities(text: str) -> str:
    """An equals sign beside a side that may be misread becomes a tilde."""
    sides = text.split("=")
    for at, (before, after) in enumerate(pairwise(sides[:])):
        is_between_numbers = re.search("[0-9]", _INDEX.sub("", before)) or not before.strip()
        sides[at] += "∼" if AMBIGUOUS in before + after and is_between_numbers else "="
    return "".join(sides).replace(AMBIGUOUS, "")


def _formula(text: str) -> str:
    text = _INNER_UPRIGHT.sub(lambda word: word[1] + word[2].replace(marks.UPRIGHT, ""), text)
    text = _HALF_GROUPED.sub(lambda number: number[0].replace(" ", ""), text)
    text = _BEFORE_MINUTES.sub("", text)
    text = _SPACED_INVERSE.sub("arc", text)
    text = _DEGREE_AFTER_POWER.sub(rf"\1{marks.CLOSE} °", text)
    inner = text.rstrip(" ")
    return marks.formula(_paired(inner)) + text[len(inner) :]


def _paired(text: str) -> str:
    """LibreOffice closes a square bracket with a round one, unless it is told otherwise.

    >>> _paired("[2 + (3 - 1))·4")
    '[2 + (3 - 1)]·4'
    """
    letters, opened = list(text), []
    for at, letter in enumerate(letters):
        if letter in "([":
            opened.append(letter)
        elif letter in ")]" and opened and opened.pop() == "[":
            letters[at] = "]"
    return text if opened else "".join(letters)


def _stretches(text: str) -> Iterator[tuple[str, bool]]:
    """The text in parts, each with whether it is prose."""
    words = _words(_GLUED.sub(_parted_from_formula, text))
    is_word = [_is_word(words, at) for at in range(len(words))]
    start = at = 0
    while at < len(words):
        end = at
        while end < len(words) and is_word[end]:
            end += 1
        letters = [word.count(marks.UPRIGHT) for word in words[at:end]]
        if any(letters) and (
            at == 0
            or (end == len(words) and max(letters) > 1)
            or words[at - 1].endswith(", ")
            or (words[end - 1].endswith(". ") and words[at - 1][-2:-1].isdigit())
            or max(letters) > 3
            or (len(letters) > 1 and max(letters) > 1)
        ):
            yield "".join(words[start:at]), False
            yield "".join(words[at:end]), True
            start = end
        at = max(end, at + 1)
    yield "".join(words[start:]), False


def _without_chinese(text: str, is_prose: bool) -> Iterator[tuple[str, bool]]:
    """Chinese has no spaces, so its words touch a formula. Those that are operands stay in it."""
    start = 0
    for words in () if is_prose else _CHINESE.finditer(text):
        before, after = text[: words.start()], text[words.end() :].lstrip()
        is_operand = any(sign and sign in _OPERATORS for sign in (before.rstrip()[-1:], after[:1]))
        if not is_operand and before.count(marks.OPEN) == before.count(marks.CLOSE):
            yield before[start:], False
            yield words[0], True
            start = words.end()
    yield text[start:], is_prose


def _parted_from_formula(word: re.Match[str]) -> str:
    return word[0] if function_name(marks.unmarked(word[0])) else word[0] + " "


def _words(text: str) -> list[str]:
    """Cut after each space that is outside every fraction, root and script."""
    words, start, depth = [], 0, 0
    for at, letter in enumerate(text, 1):
        depth += (letter == marks.OPEN) - (letter == marks.CLOSE)
        if letter in (" ", marks.GAP) and not depth:
            words.append(text[start:at])
            start = at
    return [*words, text[start:]] if text[start:] else words


def _is_word(words: list[str], at: int) -> bool:
    """Upright letters that are no operand, function or unit."""
    word = words[at].rstrip(f" {marks.GAP}")
    is_sum = "+" in word and word.count(marks.UPRIGHT) < 8
    if (
        is_sum
        or not _UPRIGHT_WORD.fullmatch(word)
        or function_name(marks.unmarked(word).strip("("))
    ):
        return False
    before = words[at - 1].rstrip()[-1:] if at else ""
    after = words[at + 1][0] if at + 1 < len(words) else ""
    follows_number = before.isdigit() or (
        before == marks.CLOSE and not _INDEXED.search(words[at - 1])
    )
    follows_number &= word.count(marks.UPRIGHT) < 2 and word[-1] not in ".–—-"
    is_operand = (before and before in _OPERATORS) or (after and after in _OPERATORS)
    return not (follows_number or is_operand)


def _doubted(text: str, sign: str = "") -> str:
    """Each side gets an unread sign, so that the line is counted among the skipped.

    A symbol at its head stays whole, so that it is known to have taken a new value.
    """
    text = text.replace(marks.GAP, " ")
    head = _NAMED.match(text)
    start = head.end() if head else 0
    rest = RELATION.sub(rf"{marks.OPAQUE}\g<0>", text[start:])
    named = marks.OPAQUE + marks.GAP + text[:start] if head else ""
    return named + marks.OPAQUE + rest + marks.OPAQUE + sign
