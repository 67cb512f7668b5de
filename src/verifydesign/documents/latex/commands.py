"""What LaTeX's commands mean to a calculation."""

import unicodedata

from verifydesign.base.word_sets import words
from verifydesign.notation.lexing.marks import ARROW, GAP, STOP


def _each(names: str, text: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), text)


def _greek() -> dict[str, str]:
    names = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "
        "tau upsilon phi chi psi omega"
    )
    letters: dict[str, str] = {}
    for name in names.split():
        spelling = name.upper().replace("LAMBDA", "LAMDA")
        small = unicodedata.lookup(f"GREEK SMALL LETTER {spelling}")
        letters |= _each(f"{name} var{name} up{name} text{name}", small)
        letters |= _each(f"{name.title()} var{name.title()} Up{name}", small.upper())
    return letters


_FUNCTIONS = (
    "sin cos tan cot tg ctg cotg arcsin arccos arctan arctg arcctg arccot sinh cosh tanh sh ch th "
    "sec csc cosec ln lg log exp min max"
)

# Commands without arguments, and the text they print.
SYMBOLS = {
    **_greek(),
    **{name: f" {name} " for name in _FUNCTIONS.split()},
    **_each("cdot cdotp bullet centerdot ast textperiodcentered textbullet", "·"),
    **_each("times texttimes", "×"),
    **_each("approx simeq cong approxeq thickapprox doteq", "≈"),
    **_each("le leq leqslant leqq lesssim", "≤"),
    **_each("ge geq geqslant geqq gtrsim", "≥"),
    **_each("lt ll textless", "<"),
    **_each("gt gg textgreater", ">"),
    **_each("coloneqq coloneq eqqcolon", "="),
    **_each("ldots dots cdots dotsc dotsb dotso textellipsis", "…"),
    **_each("circ degree textdegree", "°"),
    **_each("celsius textcelsius", "°C"),
    **_each("vert lvert rvert |", "|"),
    **_each("{ lbrace", "{"),
    **_each("} rbrace", "}"),
    **_each("% percent", "%"),
    **_each("permil textperthousand", "‰"),
    **_each("euro texteuro EUR", "€"),
    **_each("ohm textohm", "Ω"),
    **_each("varnothing diameter oslash emptyset O o", "Ø"),
    **_each(", ; : > space thinspace medspace thickspace enspace nobreakspace xspace", " "),
    **_each("quad qquad hfill hfil enskip eqno leqno", GAP),
    **_each(
        "! / - @ displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits nonumber "
        "notag left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr rm "
        "it bf sf tt em cal bfseries itshape rmfamily upshape normalfont boldmath tiny small "
        "scriptsize footnotesize normalsize large Large LARGE huge Huge relax protect strut "
        "mathstrut allowbreak displaybreak nobreak negthinspace noindent indent centering "
        "linebreak nolinebreak qedhere MoveEqLeft expandafter pause raggedright ttfamily",
        "",
    ),
    **_each("to rightarrow Rightarrow longrightarrow Longrightarrow implies therefore", ARROW),
    **_each("iff Leftrightarrow Longleftrightarrow", ARROW),
    **_each("triangle bigtriangleup vartriangle increment", "Δ"),
    **_each("dif diff", "d"),
    **_each(
        "leftarrow Leftarrow leftrightarrow mapsto leadsto because ne neq "
        "not equiv sim propto in notin triangleq land lor wedge vee checkmark item par hline "
        "endhead endfirsthead endfoot endlastfoot "
        "toprule midrule bottomrule newpage clearpage bigskip medskip smallskip maketitle & #",
        STOP,
    ),
    " ": " ",
    "\t": " ",
    "\n": "\n",
    "$": "$",
    "_": " ",
    **_each("mod bmod pmod", " mod "),
    "sen": " sin ",
    "pm": "±",
    "mp": "∓",
    "div": "÷",
    "colon": ":",
    "slash": "/",
    "prime": "′",
    "lbrack": "[",
    "rbrack": "]",
    "lfloor": "⌊",
    "rfloor": "⌋",
    "lceil": "⌈",
    "rceil": "⌉",
    "surd": "√",
    "sum": "Σ",
    "angle": "∠",
    "jmath": "j",
    "ell": "l",
    "micro": "μ",
    "textminus": "-",
    "textendash": "–",
    "textemdash": "—",
}

ROMAN_NUMERALS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")

FRACTIONS = frozenset(["frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac"])

# Their one argument is text, even within a formula.
TEXTS = words(
    "text textrm textit textbf textsf texttt textup textnormal textsl textsc mbox hbox "
    "emph mathrm symup symrm operatorname"
)

# They decorate their last argument without changing its meaning: name → arguments before it.
WRAPPERS = {
    **dict.fromkeys(
        words(
            "mathbf mathit mathsf mathtt mathnormal mathcal mathbb boldsymbol bm pmb underline "
            "uline uuline doubleunderline boxed fbox framebox smash mathop mathbin mathrel "
            "mathord mathclap mathllap mathrlap lefteqn shoveleft shoveright underbrace overbrace "
            "hl makecell Aboxed hm symbf symit symsf symcal symbfit mathfrak mathscr mathbfit alert"
        ),
        0,
    ),
    **dict.fromkeys(["textcolor", "colorbox", "href", "parbox", "scalebox", "raisebox"], 1),
    **dict.fromkeys(["multicolumn", "multirow", "resizebox", "fcolorbox"], 2),
}

ACCENTS = words(
    "bar overline vec hat widehat tilde widetilde dot ddot dddot overrightarrow check breve "
    "Bar Vec Hat Tilde Dot Ddot Check"
)

# Their arguments print nothing that is part of a calculation: name → (arguments, what is left).
DROPPED = {
    **dict.fromkeys(
        words(
            "label tag color phantom hphantom vphantom vspace index cellcolor rowcolor "
            "leftroot uproot"
        ),
        (1, ""),
    ),
    "discretionary": (3, ""),
    **dict.fromkeys(["hspace", "mspace"], (1, GAP)),
    **dict.fromkeys(["intertext", "shortintertext"], (1, STOP)),
    **dict.fromkeys(
        words(
            "cite citep citet autocite parencite footcite ref eqref autoref cref Cref pageref url "
            "includegraphics usepackage documentclass sisetup hypersetup geometry lstset tikzset "
            "cline cmidrule bibliography xrightarrow"
        ),
        (1, STOP),
    ),
    **dict.fromkeys(["setlength", "setcounter", "addtocounter"], (2, STOP)),
}

# Their argument is a text of its own.
HEADINGS = ("chapter", "section", "subsection", "subsubsection", "paragraph")
ASIDES = frozenset([*HEADINGS, "footnote", "caption", "title", "marginpar"])
TABLES = words("tabular tabularx tabulary longtable")

DISPLAYS = words(
    "equation align alignat flalign gather multline eqnarray displaymath math dmath IEEEeqnarray"
)
# Environments whose \begin is followed by a column layout: name → arguments.
LAYOUTS = {
    **dict.fromkeys(words("array alignat alignedat tabular longtable minipage IEEEeqnarray"), 1),
    **dict.fromkeys(["tabularx", "tabulary"], 2),
}
CONTINUED_ROWS = frozenset(["aligned", "alignedat", "split", "gathered", "multlined", "array"])
