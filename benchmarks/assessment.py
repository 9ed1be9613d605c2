"""Times the reactor case in process, from a cold start, and as a book. Run it on an idle Linux or macOS machine."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from rules_core.assess import assess
from rules_core.plan import read_plan

PLAN = Path(__file__).resolve().parent.parent / "tests" / "cases" / "reactor.plan.json"
KEELBLOCK = Path(sys.executable).with_name("keelblock")
RUNS = 5


def in_process() -> tuple[float, None]:
    start = time.perf_counter()
    assess(read_plan(PLAN.read_bytes()))
    return time.perf_counter() - start, None


def command(plan: Path, *arguments: str | Path) -> tuple[float, float]:
    """Wall seconds, and in MB the peak memory of the largest process that it starts."""
    start = time.perf_counter()
    process = subprocess.Popen([KEELBLOCK, "check", plan, *arguments], stdout=subprocess.DEVNULL)
    _pid, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != 1:
        sys.exit("The plan is one that does not pass, so `check` should have exited with 1.")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        book = Path(folder) / "book.pdf"
        measurements = {
            "read and assess, in process": in_process,
            "keelblock check --json": lambda: command(PLAN, "--json"),
            "keelblock check --pdf --lang en": lambda: command(PLAN, "--pdf", book, "--lang", "en"),
            "keelblock check --pdf --lang zh": lambda: command(PLAN, "--pdf", book, "--lang", "zh"),
        }
        for name, measure in measurements.items():
            seconds, megabytes = zip(*(measure() for _run in range(RUNS)), strict=True)
            memory = f", {max(megabytes):.0f} MB" if megabytes[0] else ""
            print(f"{name:34} median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s{memory}")


if __name__ == "__main__":
    main()
