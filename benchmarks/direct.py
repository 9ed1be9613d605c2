"""Times a whole-ship model with ten load cases, from its plan to the checked result, beside CalculiX on one of them.

Run it as `python -m benchmarks.direct` on an idle Linux or macOS machine, with `ccx` on the PATH. It exits with 1 if
a target is missed.
"""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rules_core.assess import assess
from rules_core.plan import parse_plan
from rules_core.structure.fe.fields import Study, unpack
from rules_core.structure.fe.model import UZ
from tests import calculix
from tests.structures import framed_pontoon

# The frame spacing and the longest side of an element, in m, that give about 100,000 and 400,000 freedoms.
SIZES = {"small": (0.5, 0.5), "large": (0.26, 0.25)}
LOAD_CASES = 10


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:5.1f} s ({self.cpu_seconds:.1f} s of CPU), {self.megabytes:.0f} MB"


def cost_of(folder: Path, *command: str) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    _pid, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(command)} failed.")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def check(size: str, fields: Path) -> None:
    """Each condition in harbour has two load cases."""
    conditions = [{"name": f"Berth {n}", "phase": "loading", "tank_fill": {"Centre": n / 5}} for n in range(5)]
    plan = framed_pontoon() | {"direct_calculation": "whole_ship", "conditions": conditions}
    plan["vessel"]["frame_spacing_m"], mesh_size = SIZES[size]
    fields.write_bytes(assess(parse_plan(plan), mesh_size=mesh_size).fields)


def measured(size: str, folder: Path) -> tuple[Cost, Study]:
    """In a process of its own, so that its start and its imports count."""
    fields = folder / "fields"
    cost = cost_of(Path.cwd(), sys.executable, "-m", "benchmarks.direct", size, str(fields))
    (study,) = unpack(fields.read_bytes())
    assert len(study.cases) == LOAD_CASES
    print(f"Keelblock, {study.model.freedoms:,} freedoms, {LOAD_CASES} load cases: {cost}")
    return cost, study


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        small, study = measured("small", folder)
        calculix.write(folder, study.model, study.cases[0])
        theirs = cost_of(folder, "ccx", "model")
        print(f"CalculiX,  {study.model.freedoms:,} freedoms,  1 load case:  {theirs}")
        deflections = study.translations[0, :, UZ], calculix.read(folder, study.model)[0][:, UZ]
        print("Greatest deflection: {:.2f} mm and {:.2f} mm".format(*(1000 * np.abs(deflections).max(axis=1))))
        large, _study = measured("large", folder)
    targets = {
        "Ten cases in less time than CalculiX takes for one": small.seconds < theirs.seconds,
        "Ten cases in under 13 s and 1 GB": small.seconds < 13 and small.megabytes < 1000,
        "The large model in under 70 s and 3 GB": large.seconds < 70 and large.megabytes < 3000,
    }
    for target, is_met in targets.items():
        print(f"{target}: {'met' if is_met else 'MISSED'}")
    return 0 if all(targets.values()) else 1


if __name__ == "__main__":
    sys.exit(check(sys.argv[1], Path(sys.argv[2])) if sys.argv[1:] else main())
