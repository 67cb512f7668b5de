"""The unknown of `root(…)` is a name that no quantity stands behind."""

import pytest
from pytest import approx

from support.formulas import value_of


@pytest.mark.parametrize(
    ("inputs", "formula", "unit", "value"),
    [
        ("a=2", "root(a*(48 - x) - 12, x, 0, 100)", "1", 42),
        ("a=2", "root(x - a, x, 0, 100)", "1", 2),
        ("L=30 mm", "root(2*x - L, x, 0 mm, 1 m)", "mm", 15),
        ("t=60 °C", "root(x - t, x, 0 °C, 100 °C)", "°C", 60),
        ("t=60 °C", "root(if(x > 20 °C, x, 20 °C) - t, x, 0 °C, 100 °C)", "°C", 60),
        ("T=300 K", "root(T - x, x, 1 K, 1000 K)", "K", 300),
        ("n=600 rpm; v=2 m/s", "root(x*n/rev - v, x, 1 mm, 1 m)", "mm", 200),
        ("a=0.5", "root(sin(x) - a, x, 0, 1)", "1", 0.5235988),
        ("a=120", "root(x*60 - a, x, 0, 100)", "1", 2),
    ],
)
def test_an_own_formula_may_solve_for_an_unknown(tmp_path, inputs, formula, unit, value):
    assert value_of(tmp_path, inputs, formula, unit) == approx(value)
