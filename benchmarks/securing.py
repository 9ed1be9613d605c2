"""Times the whole assessment of the example with containers and lorries. Run it on an idle machine."""

import sys
import time

from rules_core.assess import assess
from rules_core.examples import example_file
from rules_core.plan import read_plan

MOST_SECONDS = 1


def main() -> None:
    plan = read_plan(example_file("containers-and-lorries"))
    assess(plan)  # The first run imports the pipeline.
    start, used = time.perf_counter(), time.process_time()
    result = assess(plan)
    seconds, cpu = time.perf_counter() - start, time.process_time() - used
    print(f"{seconds:.2f} s, {cpu:.2f} s of CPU, {len(result.checks)} checks, {len(result.steps)} steps")
    sys.exit(seconds >= MOST_SECONDS)


if __name__ == "__main__":
    main()
