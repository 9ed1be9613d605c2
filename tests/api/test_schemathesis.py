"""A small seeded run, which `scripts/fuzz_api` makes a long one."""

import os
import random

import pytest

from assessments.models.webhooks import Delivery
from tests.api.fuzzing import Fuzzer, serving
from tests.keelblock.test_access import world  # noqa: F401

pytestmark = pytest.mark.slow

EXAMPLES = int(os.environ.get("KEELBLOCK_FUZZ_EXAMPLES", 0))
SEED = int(os.environ.get("KEELBLOCK_FUZZ_SEED", 1))


def effort(operation):
    """How many requests of each mode Schemathesis makes, and how many have an awkward value."""
    answers = operation.definition.raw["responses"].get("200", {}).get("content", ["application/json"])
    is_slow = "application/json" not in answers  # A book or a drawing takes a second.
    if EXAMPLES:
        return (3, 12) if is_slow else (EXAMPLES, 5 * EXAMPLES)
    return (0, 0) if is_slow or random.Random(f"{SEED} {operation.label}").random() > 0.25 else (2, 3)


def test_no_request_gets_a_server_error_or_an_answer_that_the_openapi_file_rules_out(world, settings):  # noqa: F811
    settings.REST_RATE_LIMIT = 0
    with serving() as address:
        fuzzer = Fuzzer(world, address, SEED)
        valid = {
            each.label: fuzzer.try_out(each, route, ids, *effort(each)) for each, route, ids in fuzzer.operations()
        }
    print(f"{fuzzer.statuses.total()} requests to {len(valid)} operations: {dict(sorted(fuzzer.statuses.items()))}")
    assert not fuzzer.failures, "\n\n".join(f"{where}: {what}" for where, what in fuzzer.failures.items())
    assert not fuzzer.unvisited
    assert {label: status for label, status in valid.items() if status >= 300} == {}, "An id or a body is not real."
    assert not Delivery.objects.filter(claims__gt=0).exists()
