"""Times the rule scantlings of the inland examples."""

import sys
import time

from rules_core.assess.inland.scantlings import check_scantlings
from rules_core.assess.inland.ship import Ship
from rules_core.examples import example_file
from rules_core.plan import Plan, read_plan
from rules_core.working.sheet import Sheet

MOST_SECONDS = 1


def measure(name: str) -> float:
    plan, sheet = read_plan(example_file(name)), Sheet()
    assert isinstance(plan, Plan)
    start, used = time.perf_counter(), time.process_time()
    check_scantlings(Ship(plan), sheet)
    seconds, cpu = time.perf_counter() - start, time.process_time() - used
    print(f"{name:12} {len(sheet.checks)} checks in {seconds:.2f} s, {cpu:.2f} s of CPU")
    return seconds


if __name__ == "__main__" and max(map(measure, ("transformer", "large-hatch"))) > MOST_SECONDS:
    sys.exit(f"The target is {MOST_SECONDS} s.")
