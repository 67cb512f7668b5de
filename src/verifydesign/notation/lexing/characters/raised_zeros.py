"""A raised zero, which is typed for the degree sign as often as it is an exponent."""

import re

from verifydesign.notation.lexing import marks

_RAISED = f"\\^{marks.OPEN} *"
_ZERO = f"{_RAISED}0 *{marks.CLOSE}"
_NUMBER_AND_ZERO = re.compile(f"(?<![0-9.,])([0-9][0-9.,]*+){_ZERO}")
_TIMES_AFTER = re.compile(" ?[·×]")
_ARGUMENT = re.compile(r"(?:sin|[cс][oо]s|tg|tan|cot|inv)(?:[^()=]*\([^()=]*|[^()=·×]*)$", re.I)
_DECIMAL_EXPONENT = re.compile(f"\\^{marks.OPEN}? *-?[0-9][.,][0-9]")
_ANGLE_AS_RESULT = re.compile(f"[=≈] ?-?[0-9.,]+ ?(?:°|{_ZERO}|град|deg)")
_ANGLES_OF_FORMULAS = frozenset(["57", "57,3", "57.3", "60", "90", "180", "360"])
_NEARBY = 120  # characters


def with_raised_zeros_settled(text: str) -> str:
    """The text with a degree sign for each raised zero that is no exponent.

    It is an exponent only on a factor, as the speed is in a formula for the cutting force.

    >>> zero = marks.superscript("0")
    >>> marks.unmarked(with_raised_zeros_settled(f"300·140{zero}·cos 20{zero}"))
    '300·140^0·cos 20°'
    """

    def settled(found: re.Match[str]) -> str:
        before = text[max(found.start() - _NEARBY, 0) : found.start()]
        after = text[found.end() : found.end() + _NEARBY]
        return found[0] if _is_exponent(before, found[1], after) else found[1] + "°"

    return _NUMBER_AND_ZERO.sub(settled, text)


def _is_exponent(before: str, base: str, after: str) -> bool:
    follows_times = before.rstrip().endswith(("·", "×"))
    if base == "10" and follows_times:
        return True
    if _ARGUMENT.search(before):
        return False
    working = before.rpartition("=")[2] + after.partition("=")[0]
    if _DECIMAL_EXPONENT.search(working):
        return not after[:1].isdigit()
    is_factor = follows_times or bool(_TIMES_AFTER.match(after))
    return is_factor and base not in _ANGLES_OF_FORMULAS and not _ANGLE_AS_RESULT.search(after)
