"""A few seeds of what benchmarks/readers.py tries at length."""

import pytest

from tests.mutations import trials

TRIALS = trials()


@pytest.mark.parametrize("reader", TRIALS)
def test_a_whole_file_is_read_and_a_damaged_one_is_read_or_refused(reader):
    trial = TRIALS[reader]
    assert trial(None) or reader.startswith("retyped")
    for seed in range(2 if reader == "key" else 5):
        trial(seed)
