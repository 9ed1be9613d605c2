"""STL and OBJ."""

import re
from collections.abc import Sequence
from itertools import islice

import numpy as np

from rules_core.hull.geometry import HullError
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.seams import NO_SURFACE
from rules_core.hull.topology import welded
from rules_core.limits import MOST_TRIANGLES
from rules_core.plan.decoding import decoded_loosely
from rules_core.plan.faults import quoted
from rules_core.plan.hull_files.limits import FARTHEST_M, check_triangle_count
from rules_core.text import _

STL_HEADER = 84
STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("colour", "<u2")])
OBJ_LINE = re.compile(r"^[^\S\n]*+([vf])[^\S\n]([^#\n]*+)", re.MULTILINE)
STL_KEYWORD = re.compile(r"[xX][ \t]")  # The end of "vertex". No other keyword has an x.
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
        check_triangle_count(content.count(b"vertex ") // 3)  # At a glance, for the usual spelling.
        corners = _text_stl(decoded_loosely(content))
    loose = Mesh.from_triangles(corners)
    # The format repeats every vertex, so merging them is no repair.
    return welded(loose) if (np.abs(corners) < FARTHEST_M * 1000).all() else loose


def _text_stl(text: str) -> Floats:
    count = sum(1 for _vertex in islice(STL_KEYWORD.finditer(text), 3 * MOST_TRIANGLES + 3))
    check_triangle_count(count // 3)
    corners, found, end = np.empty((count, 3)), 0, 0
    for vertex in STL_VERTEX.finditer(text):
        try:
            corners[found] = _coordinates(vertex[1].split())
        except ValueError:
            raise _unreadable(vertex) from None
        found, end = found + 1, vertex.end()
    if not found or found % 3 or "endsolid" not in text[end:].lower():
        raise damaged("STL")
    return corners[:found].reshape(-1, 3, 3)


def read_obj(content: bytes) -> Mesh:
    check_triangle_count(max(content.count(b"\nv ") // 3, content.count(b"\nf ")))  # At a glance, likewise.
    text = decoded_loosely(content)
    text = text if "\n" in text else text.replace("\r", "\n")
    text = text.replace("\\\r\n", " ").replace("\\\n", " ")
    _check_obj_size(text)
    vertices: list[tuple[float, float, float]] = []
    polygons = []
    for line in OBJ_LINE.finditer(text):
        try:
            if line[1] == "v":
                vertices.append(_coordinates(line[2].split(maxsplit=3)[:3]))
            else:
                indices = [int(word.partition("/")[0]) for word in line[2].split()]
                polygons.append([index + len(vertices) if index < 0 else index - 1 for index in indices])
        except ValueError:
            raise _unreadable(line) from None
    return from_polygons(np.array(vertices), polygons)


def _check_obj_size(text: str) -> None:
    """Counts before any number is read, which takes many times as long."""
    vertices = triangles = 0
    for line in OBJ_LINE.finditer(text):
        if line[1] == "v":
            vertices += 1
        else:
            triangles += max(len(line[2].split(maxsplit=MOST_TRIANGLES + 3)) - 2, 1)
        if triangles > MOST_TRIANGLES or vertices > 3 * MOST_TRIANGLES + 2:
            check_triangle_count(max(triangles, vertices // 3))


def _unreadable(match: re.Match[str]) -> HullError:
    return unreadable_line(match.string.count("\n", 0, match.start()) + 1, match[0][:200])


def _coordinates(words: list[str]) -> tuple[float, float, float]:
    """Blanks part the numbers, so a comma in one can only be its decimal sign."""
    x, y, z = words
    return float(x.replace(",", ".")), float(y.replace(",", ".")), float(z.replace(",", "."))
