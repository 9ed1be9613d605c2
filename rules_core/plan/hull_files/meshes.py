"""STL and OBJ."""

import re
from collections.abc import Sequence

import numpy as np

from rules_core.hull.geometry import HullError
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.seams import NO_SURFACE
from rules_core.hull.topology import welded
from rules_core.plan.decoding import decoded_loosely
from rules_core.plan.faults import quoted
from rules_core.plan.hull_files.limits import FARTHEST_M, check_triangle_count
from rules_core.text import _

STL_HEADER = 84
STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("colour", "<u2")])
STL_VERTEX = re.compile(r"\bvertex[ \t]+(\S+[ \t]+\S+[ \t]+\S+)", re.IGNORECASE)


def damaged(kind: str) -> HullError:
    message = _("The file is not a whole {kind} file: it is cut short, or of another kind. Export it again.")
    return HullError(message.format(kind=kind))


def unreadable_line(number: int, line: str) -> HullError:
    message = _("Line {line} cannot be read: {text}. Correct it, or export the file again.")
    return HullError(message.format(line=number, text=quoted(line.strip())))


def from_polygons(vertices: Floats, polygons: Sequence[Sequence[int]]) -> Mesh:
    """Each polygon becomes a fan of triangles."""
    check_triangle_count(sum(max(len(polygon) - 2, 0) for polygon in polygons))
    faces = [(polygon[0], *polygon[i : i + 2]) for polygon in polygons for i in range(1, len(polygon) - 1)]
    if not faces:
        raise HullError(NO_SURFACE)
    if min(map(min, faces)) < 0 or max(map(max, faces)) >= len(vertices):
        raise HullError(_("A face names a vertex that the file does not hold. Export the file again."))
    return Mesh(vertices, np.array(faces, dtype=np.intp))


def read_stl(content: bytes) -> Mesh:
    count = int.from_bytes(content[STL_HEADER - 4 : STL_HEADER], "little")
    # A binary file may begin with "solid" too, so it is known by its length. Some programs pad it a little.
    if count and 0 <= len(content) - STL_HEADER - count * STL_FACET.itemsize < STL_FACET.itemsize:
        check_triangle_count(count)
        with np.errstate(invalid="ignore"):
            corners = np.frombuffer(content, STL_FACET, count, STL_HEADER)["corners"].astype(float)
    else:
        corners = _text_stl(decoded_loosely(content))
    loose = Mesh.from_triangles(corners)
    # The format repeats every vertex, so merging them is no repair.
    return welded(loose) if (np.abs(corners) < FARTHEST_M * 1000).all() else loose


def _text_stl(text: str) -> Floats:
    vertices = list(STL_VERTEX.finditer(text))
    if not vertices or len(vertices) % 3 or "endsolid" not in text[vertices[-1].end() :].lower():
        raise damaged("STL")
    check_triangle_count(len(vertices) // 3)
    corners = np.empty((len(vertices), 3))
    for index, vertex in enumerate(vertices):
        try:
            corners[index] = _coordinates(vertex[1].split())
        except ValueError:
            raise unreadable_line(text.count("\n", 0, vertex.start()) + 1, vertex[0]) from None
    return corners.reshape(-1, 3, 3)


def read_obj(content: bytes) -> Mesh:
    vertices: list[tuple[float, float, float]] = []
    polygons = []
    for number, line in enumerate(re.sub(r"\\\r?\n", " ", decoded_loosely(content)).splitlines(), start=1):
        keyword, *words = line.partition("#")[0].split() or [""]
        try:
            if keyword == "v":
                vertices.append(_coordinates(words[:3]))
            elif keyword == "f":
                indices = [int(word.partition("/")[0]) for word in words]
                polygons.append([index + len(vertices) if index < 0 else index - 1 for index in indices])
        except ValueError:
            raise unreadable_line(number, line) from None
    return from_polygons(np.array(vertices), polygons)


def _coordinates(words: list[str]) -> tuple[float, float, float]:
    """Blanks part the numbers, so a comma in one can only be its decimal sign."""
    x, y, z = words
    return float(x.replace(",", ".")), float(y.replace(",", ".")), float(z.replace(",", "."))
