from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules_core.structure.bearing import rigid_shares

GRID = np.array(list(product([0.0, 2, 5, 9], [-1.0, 0, 1])))
LINE = np.array([(0.0, -1), (0, 0), (0, 1)])


@pytest.mark.parametrize(
    ("y", "shares"),
    [(0, [1 / 3] * 3), (0.3, [1 / 3 - 0.15, 1 / 3, 1 / 3 + 0.15]), (0.9, [0, 0.1, 0.9]), (1, [0, 0, 1])],
)
def test_shares_are_linear_until_a_spring_lifts_and_then_follow_the_lever_rule(y, shares):
    assert rigid_shares(LINE, (0, y)) == pytest.approx(shares, abs=1e-8)


@pytest.mark.parametrize(("points", "resultant"), [(LINE, (0.1, 0)), (GRID, (4, 1.001)), (GRID, (-3, 0))])
def test_a_load_outside_the_springs_cannot_be_carried(points, resultant):
    assert rigid_shares(points, resultant) is None


@given(st.floats(0, 9), st.floats(-1, 1))
def test_any_load_within_the_springs_is_balanced_without_tension(x, y):
    shares = rigid_shares(GRID, (x, y))
    assert shares.min() >= 0
    assert [shares.sum(), *(shares @ GRID)] == pytest.approx([1, x, y], abs=1e-7)
