import pytest

from verifydesign.formula import tree as t
from verifydesign.formula.evaluate import evaluate
from verifydesign.notation.formulas import formula_trees
from verifydesign.notation.lexing.scanner import lex
from verifydesign.notation.parsing.choices import Liberty
from verifydesign.notation.workings import parse_working


def tree_of(text):
    return next(formula_trees(lex(text)))[0]


def shape(tree):
    return t.rewrite(tree, lambda n: t.Name("") if isinstance(n, t.Name | t.Number) else n)


@pytest.mark.parametrize(
    ("text", "operands", "expected"),
    [
        ("2·T/d", {"T": 100.0, "d": 4.0}, 50),
        ("2Т₂/d2", {"T_2": 100.0, "d_2": 4.0}, 50),
        ("σ_H/[σ_H]", {"σ_H": 3.0, "[σ_H]": 4.0}, 0.75),
        ("F′ − F″ + F", {"F′": 5.0, "F′′": 2.0, "F": 1.0}, 4),
        ("πd₁²/4", {"d_1": 2.0}, 3.14159265),
        ("Ft·cosα", {"F_t": 2.0, "α": 0.0}, 2),
        ("m z sin 30°", {"m": 2.0, "z": 20.0}, 20),
        ("∛(T/(0,2[τ]))", {"T": 16.0, "[τ]": 10.0}, 2),
        ("2[a + b]", {"a": 1.0, "b": 2.0}, 6),
        ("cos[β]", {"β": 0.0}, 1),
    ],
)
def test_symbols_become_names(text, operands, expected):
    tree = tree_of(text)
    assert t.names(tree) == tuple(operands)
    assert evaluate(tree, operands) == pytest.approx(expected)


def test_a_formula_has_the_shape_of_its_working():
    assert shape(tree_of("2·T/(d·√l)")) == shape(parse_working("2·125/(80·√30)"))


def test_a_one_line_formula_may_have_lost_its_brackets():
    readings = dict(formula_trees(lex("T/d·l")))
    assert readings == {tree_of("(T/d)·l"): Liberty.NONE, tree_of("T/(d·l)"): Liberty.BRACKETS}


@pytest.mark.parametrize("text", ["T/", "(T", "a # b", "√", "a+" * 500 + "a"], ids=lambda s: s[:5])
def test_an_unreadable_formula_has_no_tree(text):
    assert not list(formula_trees(lex(text)))
