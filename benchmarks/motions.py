"""Times the semi-submersible example, first and again, and shows how far its motions are from converged.

Each run is a fresh process, as `keelblock check` is. Run it on an idle Linux or macOS machine.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path
from typing import Any

from rules_core.assess import assess
from rules_core.examples import example_file
from rules_core.plan import parse_plan
from rules_core.structure.fe.cache import FolderCache

RESPONSES = "roll", "pitch", "along", "across", "vertical"


def example(change: str) -> dict[str, Any]:
    plan: dict[str, Any] = json.loads(example_file("semi-submersible"))
    if change == "sea state":
        plan["weather"] |= {"source": "given", "wave_height_m": 5, "wind_speed_m_s": 25}
    elif change == "seafastening":
        plan["cargo"][0]["stoppers"][0]["count"] = 14
        plan["cargo"][0]["cribbing"]["blocks"][1]["length_m"] = 5
    elif change == "finer":
        del plan["conditions"][1:]
    return plan


def assess_once(change: str, folder: str) -> None:
    if change == "finer":
        from rules_core.assess.semi_submersible import operators
        from rules_core.seakeeping import panels

        panels.SQUARES, operators.SOLVED_FREQUENCIES = 2 * panels.SQUARES, 2 * operators.SOLVED_FREQUENCIES
    reports = [time.perf_counter()]
    plan = parse_plan(example(change))
    result = assess(plan, lambda share: reports.append(time.perf_counter()), cache=FolderCache(Path(folder)))
    found = {row.id: row.value for row in result.quantities if row.condition == "Departure"}
    silence = max(after - before for before, after in pairwise(reports))
    print(json.dumps({"silence": silence, **{response: found[f"motions.{response}"] for response in RESPONSES}}))


def measure(change: str, folder: str) -> dict[str, float]:
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, __file__, change, folder], stdout=subprocess.PIPE)
    assert process.stdout
    found: dict[str, float] = json.loads(process.stdout.read())
    _pid, _status, usage = os.wait4(process.pid, 0)
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    seconds = f"{time.perf_counter() - start:5.1f} s ({usage.ru_utime + usage.ru_stime:.1f} s of CPU)"
    print(f"{change:13} {seconds}, {megabytes:.0f} MB, progress at least every {found['silence']:.1f} s")
    return found


def main(with_convergence: bool) -> None:
    with tempfile.TemporaryDirectory() as folder:
        first = measure("first", folder)
        for change in "sea state", "seafastening":
            measure(change, folder)
        if with_convergence:
            finer = measure("finer", folder)
            for response in RESPONSES:
                print(f"{response:13} {first[response]:.3f}, {100 * (first[response] / finer[response] - 1):+.1f}%")


if __name__ == "__main__":
    if len(sys.argv) == 3:
        assess_once(*sys.argv[1:])
    else:
        main("--convergence" in sys.argv)
