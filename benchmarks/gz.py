"""Times a free-trim GZ curve of 61 angles on DTMB 5415: beside navaltoolbox, and on ever finer meshes of that hull.

    KEELBLOCK_REFERENCE_DIR=… python benchmarks/gz.py

navaltoolbox is under the AGPL and is no dependency. To compare, install it and this package in a separate environment.
"""

import os
import statistics
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from rules_core.hull.flotation import float_at_heels
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.topology import welded
from rules_core.plan.hull_files import read_geometry

MASS_T, DENSITY, GRAVITY = 8635, 1.025, (70.255, 0, 7.555)
HEELS_DEG = np.arange(61.0)
ROUNDS = 15


def curve(mesh: Mesh) -> Floats:
    fresh = Mesh(mesh.vertices, mesh.faces)  # So that nothing is kept from an earlier round.
    return float_at_heels(fresh, MASS_T / DENSITY, np.array(GRAVITY), np.radians(HEELS_DEG)).righting_arm


def navaltoolbox_curve(path: Path) -> Callable[[], Floats]:
    other = import_module("navaltoolbox")
    calculator = other.StabilityCalculator(other.Vessel(other.Hull(str(path))), 1000 * DENSITY)
    return lambda: np.array(calculator.gz_curve(1000 * MASS_T, GRAVITY, HEELS_DEG.tolist()).values())


def subdivided(mesh: Mesh, parts: int) -> Mesh:
    """The same surface, with each edge cut into parts."""
    upright = [[(i, j), (i + 1, j), (i, j + 1)] for i in range(parts) for j in range(parts - i)]
    inverted = [[(i + 1, j), (i + 1, j + 1), (i, j + 1)] for i in range(parts) for j in range(parts - i - 1)]
    shares = np.array([[(parts - i - j, i, j) for i, j in corners] for corners in upright + inverted]) / parts
    return welded(Mesh.from_triangles(np.einsum("skc,fcx->fskx", shares, mesh.triangles).reshape(-1, 3, 3)))


def median_seconds(*rivals: Callable[[], object]) -> list[float]:
    """They take turns, so that a busy machine slows all alike."""

    def seconds(work: Callable[[], object]) -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    rounds = [[seconds(rival) for rival in rivals] for _round in range(ROUNDS)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def peak_megabytes(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main() -> None:
    path = Path(os.environ["KEELBLOCK_REFERENCE_DIR"]) / "dtmb5415" / "hull.stl"
    mesh = read_geometry(path.name, path.read_bytes()).mesh
    if find_spec("navaltoolbox"):
        rival = navaltoolbox_curve(path)
        ours, theirs = median_seconds(partial(curve, mesh), rival)
        print(f"Keelblock {1000 * ours:.1f} ms, navaltoolbox {1000 * theirs:.1f} ms: {theirs / ours:.1f} times faster")
        print(f"The two curves differ by {np.abs(curve(mesh) - rival()).max():.4f} m at most")
    else:
        print("navaltoolbox is not installed, so there is no comparison")
    meshes = [subdivided(mesh, parts) for parts in (1, 3, 6, 12)]
    curves = [partial(curve, finer) for finer in meshes]
    for finer, work, seconds in zip(meshes, curves, median_seconds(*curves), strict=True):
        print(f"{len(finer.faces):7} triangles: {1000 * seconds:6.0f} ms, {peak_megabytes(work):4.0f} MB")


if __name__ == "__main__":
    main()
