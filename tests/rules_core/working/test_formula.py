import math

import numpy as np
import pytest

from rules_core.text import Text
from rules_core.working.formula import formula
from rules_core.working.terms import banded, clamp, interpolate, sqrt, total
from rules_core.working.values import Choice, Known, Unknown, largest

TITLE = Text("Title", "标题")


def given(number):
    return Known(number, "x", "m", TITLE)


@formula("Rule 1.2", "c", "m", TITLE)
def hypotenuse(a, b):
    return sqrt(a**2 + b**2)


def test_traced_values_yield_the_value_the_working_and_the_clause():
    a, b = given(3), given(4)
    c = hypotenuse(a, b=b)
    assert (c.number, c.symbol, c.unit, c.clause, c.inputs) == (5, "c", "m", "Rule 1.2", (a, b))
    assert c.expression == ("sqrt", ("+", ("^", ("value", "a", a), 2), ("^", ("value", "b", b), 2)))


def test_floats_and_arrays_are_plain_arithmetic():
    assert hypotenuse.plain(3.0, 4.0) == 5
    assert hypotenuse.plain(np.array([3, 5]), np.array([4, 12])).tolist() == [5, 13]


def test_a_number_without_a_source_is_refused():
    with pytest.raises(TypeError, match="b = 4 has no source"):
        hypotenuse(given(3), 4)


def test_what_is_unknown_passes_through_with_all_its_fields():
    assert hypotenuse(Unknown(("one",)), Unknown(("two", "one"))) == Unknown(("one", "two"))
    assert largest([given(9), Unknown(("one",))]) == Unknown(("one",))


@pytest.mark.parametrize("body", [lambda x: 1 / (x + 1), lambda x: sqrt(x), lambda x: x**0.5, lambda x: x * math.inf])
def test_an_undefined_formula_is_fatal_and_never_a_number(body):
    outcome = formula(None, "y", "-", TITLE)(body)(given(-1))
    assert isinstance(outcome, Unknown)
    assert outcome.fatal


def test_a_formula_cannot_branch_out_of_sight():
    with pytest.raises(TypeError, match="would not show"):
        formula(None, "y", "-", TITLE)(lambda x: 1 if x else 2)(given(1))


def test_a_choice_reaches_the_body_and_shows_in_the_note():
    doubled = formula(None, "y", "-", TITLE)(lambda x, zone: 2 * x if zone == "A" else x)
    value = doubled(given(3), Choice("A", Text("Zone A", "A 级")))
    assert (value.number, value.note.zh) == (6, "A 级")


@pytest.mark.parametrize(
    ("body", "x", "expected"),
    [
        *(
            (lambda x: interpolate(x, (1, 2, 4), (10, 20, 0)), x, y)
            for x, y in [(0, 10), (1.5, 15), (2, 20), (3, 10), (9, 0)]
        ),
        *((lambda x: clamp(x, 1, 7), x, y) for x, y in [(0, 1), (3, 3), (8, 7)]),
        *(
            (lambda x: banded(x, 0.4, 0.8, 1.5, 1), x, y)
            for x, y in [(0.399, 1), (0.1 * 7 - 0.3 - 1e-16, 1.5), (0.8, 1.5), (0.801, 1)]
        ),
        (lambda x: total([x, 2 * x, 1]), 2, 7),
    ],
)
def test_traced_and_plain_arithmetic_agree(body, x, expected):
    declared = formula(None, "y", "-", TITLE)(body)
    assert declared(given(x)).number == pytest.approx(expected)
    assert declared.plain(np.array([x, x])) == pytest.approx([expected, expected])
