"""Times a floating dock without finite elements, and with its whole model. Run it on an idle Linux or macOS machine."""

import resource
import sys
import time
from pathlib import Path

from rules_core.assess import assess
from rules_core.examples import example_file
from rules_core.plan import read_plan

SECTIONAL = Path(__file__).resolve().parent.parent / "tests" / "cases" / "sectional-dock.plan.json"
MOST_SECONDS, MOST_MEGABYTES = 90, 3000


def measure(name: str, content: bytes) -> bool:
    """Whether it kept within the time and the memory."""
    start, used = time.perf_counter(), time.process_time()
    result = assess(read_plan(content))
    seconds, cpu = time.perf_counter() - start, time.process_time() - used
    if result.verdict != "pass":
        sys.exit(f"{name}: the verdict is {result.verdict}, so not all of the work may have been done.")
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    freedoms = sum(6 * row.value for row in result.quantities if row.id == "direct.dock_nodes")
    spots = sum(row.id == "direct.dock_hot_spot" for row in result.quantities)
    model = f", {freedoms:,.0f} degrees of freedom, {spots} fine models" if freedoms else ""
    print(f"{name:26} {seconds:5.1f} s, {cpu:5.1f} s of CPU, peak {megabytes:.0f} MB{model}")
    return seconds < MOST_SECONDS and megabytes < MOST_MEGABYTES


def main() -> None:
    plans = {"integral dock, two ships": example_file("floating-dock"), "sectional dock": SECTIONAL.read_bytes()}
    within = [measure(name, content) for name, content in plans.items()]
    if not all(within):
        sys.exit(f"The target is {MOST_SECONDS} s and {MOST_MEGABYTES} MB.")


if __name__ == "__main__":
    main()
