import pytest

from verifydesign.notation.lexing.scanner import lex
from verifydesign.notation.lexing.unit_tokens import with_units
from verifydesign.notation.parsing.parser import NoExpressionError, parse


def prefix(syntax):
    parts = " ".join(map(prefix, syntax.parts))
    return f"({syntax.token.text} {parts})" if parts else syntax.token.text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 - 2 - 3", "(- (- 1 2) 3)"),
        ("1 + 2·3", "(+ 1 (· 2 3))"),
        ("1/2π", "(/ 1 (· 2 π))"),
        ("-2π·3", "(· (- (· 2 π)) 3)"),
        ("-2^2", "(- (^ 2 2))"),
        ("2^-3^4", "(^ 2 (- (^ 3 4)))"),
        ("2·10^3 mm", "(· 2 (mm (^ 10 3)))"),
        ("1…2 + 3", "(… 1 (+ 2 3))"),
        ("max(1; ⌊2⌋)", "(max 1 (⌊ 2))"),
    ],
)
def test_precedence(text, expected):
    assert prefix(parse(with_units(lex(text)))) == expected


@pytest.mark.parametrize(
    ("text", "found"), [("1 + · 2", "·"), ("(1", ""), ("1)", ")"), ("1…2…3", "…"), ("2·F", "F")]
)
def test_the_error_names_the_token_in_the_way(text, found):
    with pytest.raises(NoExpressionError) as refused:
        parse(lex(text))
    assert refused.value.found.text == found
