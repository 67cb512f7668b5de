import pytest

from verifydesign.notation.lexing import marks
from verifydesign.notation.lexing.scanner import tokenise
from verifydesign.notation.lexing.symbols import with_symbols
from verifydesign.notation.lexing.tokens import TokenKind
from verifydesign.notation.passage import Passage

SPELLINGS = {
    "T_2": ["T_2", "Т₂", "T2", "Т2", "T_{2}", "Τ₂", "T" + marks.subscript("2")],
    "T": ["T", "Т"],
    "t_2": ["t2"],
    "T_2′": ["T_2′", "T′₂", "T2'", "T'2"],
    "T_2′′": ["T₂″", "T_2''"],
    "σ_H": ["σ_H", "σH", "σН", "σ" + marks.subscript(marks.upright("Н"))],
    "[σ_H]": ["[σ_H]", "[σ]_H", "[σН]"],
    "[σ]": ["[σ]"],
    "d_a1": ["d_a1", "da1", "dа₁", "d_{a1}"],
    "φ": ["φ", "ϕ"],
}


@pytest.mark.parametrize(
    ("canonical", "text"), [(name, text) for name, texts in SPELLINGS.items() for text in texts]
)
def test_look_alikes_are_one_symbol_and_primes_and_brackets_make_another(canonical, text):
    (symbol,) = with_symbols(tokenise(Passage(1, text), 99))
    assert (symbol.kind, symbol.text) == (TokenKind.SYMBOL, canonical)
