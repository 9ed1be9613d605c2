"""Times `keelblock check` on the shaped-hull example, with its hull given as ever finer STL meshes."""

import json
import statistics
import struct
import tempfile
from pathlib import Path

import numpy as np
from assessment import command
from gz import subdivided

from rules_core.examples import example_file
from rules_core.hull.mesh import Mesh
from rules_core.hull.shapes import HullShape
from rules_core.plan import Plan, read_plan

TRIANGLES = (30_000, 120_000, 480_000)
RUNS = 3


def stl(mesh: Mesh) -> bytes:
    facets = np.zeros(len(mesh.faces), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
    facets["corners"] = mesh.triangles
    return bytes(80) + struct.pack("<I", len(facets)) + facets.tobytes()


def main() -> None:
    plan, data = read_plan(example_file("shaped-hull")), json.loads(example_file("shaped-hull"))
    assert isinstance(plan, Plan) and plan.hull
    shape = plan.hull.shape(plan.vessel)
    assert isinstance(shape, HullShape)
    data["vessel"]["hull"] = {"form": "mesh", "file": "hull.stl"}
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "plan.json")
        file.write_text(json.dumps(data))
        for count in TRIANGLES:
            mesh = subdivided(shape.mesh, round((count / len(shape.mesh.faces)) ** 0.5))
            file.with_name("hull.stl").write_bytes(stl(mesh))
            seconds, megabytes = zip(*(command(file, "--json") for _run in range(RUNS)), strict=True)
            print(f"{len(mesh.faces):7} triangles: {statistics.median(seconds):.2f} s, {max(megabytes):.0f} MB")


if __name__ == "__main__":
    main()
