"""The words in a line that also holds formulas."""

import re
from collections.abc import Iterator

from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.tokens import function_name

_UPRIGHT_WORD = re.compile(
    f'["“«(]?(?:{marks.UPRIGHT}[^\\W\\d_](?:[-+’\']|\\.-?)?)++[0-9.]*["”»)]?[.,:;]?|[–—-]'
)
_INDEXED = re.compile(f"_{marks.OPEN}[^{marks.OPEN}]*$")
_GLUED = re.compile(f"(?<![^ ])(?:{marks.UPRIGHT}[^\\W\\d_]){{5,}}+(?=[^\\W\\d_])")
_CHINESE = re.compile(f"(?:{marks.UPRIGHT}?[\u4e00-\u9fff，。；：、]){{2,}}")
_OPERATORS = "−+±·∙⋅×*∗/=≈≤≥<>^_"


def stretches(text: str) -> list[tuple[str, bool]]:
    """The text in parts, each with whether it is prose."""
    return [each for part in _by_words(text) for each in _without_chinese(*part)]


def _by_words(text: str) -> Iterator[tuple[str, bool]]:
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
    start = counted = depth = 0
    for words in () if is_prose else _CHINESE.finditer(text):
        before, counted = text[counted : words.start()], words.end()
        depth += before.count(marks.OPEN) - before.count(marks.CLOSE)
        beside = before.rstrip()[-1:] + text[counted : counted + 2].lstrip()[:1]
        if not depth and not any(sign in _OPERATORS for sign in beside):
            yield text[start : words.start()], False
            yield words[0], True
            start = counted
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
