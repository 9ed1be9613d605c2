import json
import time

from assessments.jobs.dispatch import store_and_assess
from assessments.models import Draft
from rules_core.examples import example_file

JSON = "application/json"


def example(name):
    return json.loads(example_file(name))


def slow_plan():
    """A real plan with so many conditions that a test can catch its job in the act."""
    plan = example("reactor")
    plan["conditions"] = [plan["conditions"][0] | {"name": f"Condition {number}"} for number in range(60)]
    return plan


def queued(data, user):
    return store_and_assess(Draft.by(user), data, user)


def wait_for(probe):
    """The probe's first true answer. The deadline only keeps a broken test from hanging."""
    deadline = time.monotonic() + 120
    while not (answer := probe()):
        assert time.monotonic() < deadline, "What the test waited for never happened."
        time.sleep(0.05)
    return answer
