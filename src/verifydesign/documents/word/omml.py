"""Word's equations (Office Math Markup) to the linear notation.

Scripts attach to whatever stands before them, not to the element's own base: authors put only
the last digit or bracket in the base, and the page looks right all the same.
"""

import re
from collections.abc import Callable

from lxml.etree import _Element as Element

from verifydesign.documents.equations import layout
from verifydesign.notation.lexing import marks

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"

_POWER_OF_NUMBER = re.compile(f"[0-9.,]+\\^{marks.OPEN}[-−]?[0-9]+{marks.CLOSE}")
_BARE = re.compile(r"[\w.,]+")
RunReader = Callable[[Element], str]
REMOVED = frozenset([f"{W}del", f"{W}moveFrom"])


def linearise(element: Element | None, read_run: RunReader) -> str:
    """The content of an equation, or of any part of one."""
    if element is None:
        return ""
    return "".join(_construct(child, read_run) for child in element.iterchildren("{*}*"))


def _setting(element: Element, name: str, default: str) -> str:
    found = element.find(f"{element.tag}Pr/{M}{name}")
    return default if found is None else marks.plain(found.get(f"{M}val", "on"))


def _construct(element: Element, read_run: RunReader) -> str:
    if element.tag in REMOVED or element.tag.endswith("Pr"):
        return ""
    name = element.tag.rpartition("}")[2]
    if name == "r":
        return read_run(element).replace("#", marks.GAP)  # before the equation's number
    if element.find(f"{element.tag}Pr/{M}ctrlPr/{W}del") is not None:
        return linearise(element, read_run)  # the bar or bracket itself was deleted

    def part(name: str) -> str:
        return linearise(element.find(M + name), read_run)

    def parts(name: str, parent: Element = element) -> list[str]:
        return [linearise(child, read_run) for child in parent.iterchildren(M + name)]

    match name:
        case "f" if _setting(element, "type", "bar") != "noBar":
            above, below = part("num"), part("den")
            # On the page it is only a slash, and LibreOffice cuts 6,5/2 or m/min anywhere.
            is_slash = _setting(element, "type", "") == "lin" and _BARE.fullmatch(above + below)
            return f"{above}/{below}" if is_slash else marks.fraction(above, below)
        case "sSup":
            return _raised(part("e"), part("sup"))
        case "sSub":
            return part("e") + _subscript(part("sub"))
        case "sSubSup":
            return part("e") + _subscript(part("sub")) + marks.superscript(part("sup"))
        case "rad":
            hidden = _setting(element, "degHide", "off") in ("on", "1", "true")
            return marks.root("" if hidden else part("deg"), part("e"))
        case "d":
            opening, closing = _setting(element, "begChr", "("), _setting(element, "endChr", ")")
            inside = _setting(element, "sepChr", "|").join(parts("e"))
            if opening + closing == "|)":  # LibreOffice leaves out the closing bar
                closing = "|"
            return layout.bracketed(opening, inside, closing)
        case "func":
            return f" {part('fName')} {part('e')}"
        case "eqArr":
            rows = [row.replace("&", "") for row in parts("e")]
            return marks.ROW.join(rows)
        case "m":
            return layout.matrix([parts("e", row) for row in element.iterchildren(f"{M}mr")])
        case "acc" | "bar":
            inside = part("e")
            underlined = name == "bar" and _setting(element, "pos", "bot") == "bot"
            return (
                inside
                if underlined or "̲" in _setting(element, "chr", "")
                else inside + layout.ACCENT
            )
        case "limLow" | "limUpp":
            return marks.STOP if part("lim").strip() in ("!", "?") else part("e")
        case "phant":
            return ""
        case "nary" if _setting(element, "chr", "") == "∑":
            return layout.summed(part("e"))
        case "sPre" if not part("sub").strip():
            return marks.superscript(part("sup")) + part("e")
        case "f" | "nary" | "sPre":
            return marks.OPAQUE
    return linearise(element, read_run)


def _raised(base: str, exponent: str) -> str:
    """A power of a power needs brackets, or its two exponents would run together."""
    is_power = _POWER_OF_NUMBER.fullmatch(base) and exponent.strip().isdigit()
    return (f"({base})" if is_power else base) + marks.superscript(exponent)


def _subscript(text: str) -> str:
    return marks.subscript(text) if text.strip() else ""
