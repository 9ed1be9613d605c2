"""Hulls for tests, and the files that they are saved in."""

import os
import struct
from pathlib import Path

import numpy as np
import pytest

from rules_core.hull.mesh import Mesh
from rules_core.hull.shapes import barge
from rules_core.plan import PlanError, parse_plan

# A raked barge of 40 x 10 x 4 m. The rakes take wedges of 80 and 120 m³ from the box.
RAKED = barge(40, 10, 4, aft=(8, 2), fore=(8, 3)).mesh
RAKED_VOLUME = 1400
PARTICULARS = {"length_m": 40, "breadth_m": 10, "depth_m": 4, "design_draught_m": 3}


# Half of a box 100 x 20 x 10 ft, a tank that must not count, and x running aft from the bow.
GHS = b"""Pontoon\nP:F\n*\nHALF\n2\n0,3\n0,0\n10,0\n10,10\n100,3\n0,0\n10,0\n10,10\n0,0,0
**\nHULL.C\n0\n1.\n0,0,0\nHALF\n**\nTANK.S\n1\n0.98\n0,0,0\nHALF
***\nHULL\nSALT WATER\n1\n1.025\n0,0,0\n1\nHULL.C\n***\nTANK\nFUEL\n4\n0.85\n0,0,0\n1\nTANK.S\n****
"""


def box(x, y, z):
    unit = barge(1, 1, 1).mesh
    low, high = np.transpose([x, y, z])
    return Mesh(low + (unit.vertices + np.array([0, 0.5, 0])) * (high - low), unit.faces)


def together(*meshes):
    return Mesh.from_triangles(np.concatenate([mesh.triangles for mesh in meshes]))


def without(mesh, is_removed):
    """The mesh less the faces whose corners all meet a condition on x, y and z."""
    return Mesh(mesh.vertices, mesh.faces[~is_removed(*mesh.triangles.transpose(2, 0, 1)).all(axis=1)])


def stl(mesh):
    facets = b"".join(struct.pack("<12fH", 0, 0, 0, *corners.ravel(), 0) for corners in mesh.triangles)
    return b"solid, though binary".ljust(80) + struct.pack("<I", len(mesh.faces)) + facets


def text_stl(mesh):
    loops = ("".join(f"vertex {x} {y} {z}\n" for x, y, z in corners) for corners in mesh.triangles)
    facets = "".join(f"facet normal 0 0 0\nouter loop\n{loop}endloop\nendfacet\n" for loop in loops)
    return f"solid hull\n{facets}endsolid hull\n".encode()


def obj(mesh):
    lines = [f"v {x} {y} {z}" for x, y, z in mesh.vertices] + [f"f {a} {b} {c}" for a, b, c in mesh.faces + 1]
    return "\n".join(lines).encode()


def ply(mesh, encoding="ascii"):
    header = (
        f"ply\nformat {encoding} 1.0\nelement vertex {len(mesh.vertices)}\n"
        "property float x\nproperty float y\nproperty float z\nproperty uchar red\n"
        f"element face {len(mesh.faces)}\nproperty list uchar int vertex_indices\nend_header\n"
    )
    rows = [("3fB", (*vertex, 200)) for vertex in mesh.vertices] + [("B3i", (3, *face)) for face in mesh.faces]
    if encoding == "ascii":
        return (header + "".join(" ".join(map(str, row)) + "\n" for _layout, row in rows)).encode()
    order = "<" if "little" in encoding else ">"
    return header.encode() + b"".join(struct.pack(order + layout, *row) for layout, row in rows)


def shape_of(hull, content=None, **particulars):
    data = {"format": 1, "kind": "inland_heavy_cargo", "vessel": PARTICULARS | particulars | {"hull": hull}}
    vessel = parse_plan(data, lambda _name, _sha256: content).vessel
    return vessel.hull.shape(vessel)


def refusal_of(hull, content=None, **particulars):
    """The one fault, in English."""
    with pytest.raises(PlanError) as refused:
        shape_of(hull, content, **particulars)
    (fault,) = refused.value.faults
    return fault.describe("en")


def told(repaired):
    return " ".join(repair.en for repair in repaired.repairs)


def reference(path):
    if not os.environ.get("KEELBLOCK_REFERENCE_DIR"):
        pytest.skip("KEELBLOCK_REFERENCE_DIR does not name the folder of outside hulls")
    return Path(os.environ["KEELBLOCK_REFERENCE_DIR"]) / path
