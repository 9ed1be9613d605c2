"""PLY, as text or binary."""

import re
import struct
from collections.abc import Callable
from dataclasses import dataclass, field
from io import BytesIO
from itertools import islice
from typing import Any

import numpy as np

from rules_core.hull.mesh import Mesh
from rules_core.limits import MB
from rules_core.plan.decoding import decoded_loosely
from rules_core.plan.hull_files.limits import check_triangle_count
from rules_core.plan.hull_files.meshes import damaged, from_polygons

END_OF_HEADER = re.compile(rb"end_header[ \t]*(\r\n|\n|\r)")
BYTE_ORDERS = {"binary_little_endian": "<", "binary_big_endian": ">"}
TYPE_CODES = {
    **dict(zip(["char", "uchar", "short", "ushort", "int", "uint", "float", "double"], "bBhHiIfd", strict=True)),
    **dict(zip(["int8", "uint8", "int16", "uint16", "int32", "uint32", "float32", "float64"], "bBhHiIfd", strict=True)),
}

Take = Callable[[str, int], tuple[Any, ...]]  # The next so many numbers of a type.


@dataclass
class Element:
    name: str
    count: int
    properties: dict[str, list[str]] = field(default_factory=dict)  # A type code; for a list, its length's first.

    def rows(self, take: Take, *wanted: str) -> list[list[Any]]:
        def read(codes: list[str]) -> Any:
            (first,) = take(codes[0], 1)
            return first if len(codes) == 1 else take(codes[1], first)

        every_row = ({name: read(codes) for name, codes in self.properties.items()} for _row in range(self.count))
        return [[row[name] for name in wanted] for row in every_row]


def read_ply(content: bytes) -> Mesh:
    try:
        return _mesh(content if content.startswith(b"ply") else decoded_loosely(content).lstrip().encode())
    except (LookupError, TypeError, ValueError, OverflowError, struct.error):
        raise damaged("PLY") from None


def _mesh(content: bytes) -> Mesh:
    header, _newline, body = END_OF_HEADER.split(content, maxsplit=1)
    encoding, elements = _declared(header.decode("latin-1"))
    _check_polygons(elements, body, is_text=encoding == "ascii")
    take = _from_text(body) if encoding == "ascii" else _from_binary(body, BYTE_ORDERS[encoding])
    vertices, polygons = [], []
    for element in elements:
        if element.name == "vertex":
            vertices = element.rows(take, "x", "y", "z")
        elif element.name == "face":
            name = "vertex_index" if "vertex_index" in element.properties else "vertex_indices"
            polygons = [corners for (corners,) in element.rows(take, name)]
        elif not polygons:
            element.rows(take)
    return from_polygons(np.array(vertices, dtype=float).reshape(len(vertices), 3), polygons)


def _declared(header: str) -> tuple[str, list[Element]]:
    encoding, elements = "", []
    for line in header.splitlines():
        match line.split():
            case ["format", encoding, _version]:
                pass
            case ["element", name, count]:
                check_triangle_count(int(count) // 3 if name == "vertex" else int(count))
                elements.append(Element(name, int(count)))
            case ["property", "list", *types, name] | ["property", *types, name]:
                elements[-1].properties[name] = [TYPE_CODES[type_name] for type_name in types]
    return encoding, [element for element in elements if element.properties]


def _check_polygons(elements: list[Element], body: bytes, *, is_text: bool) -> None:
    """Where the faces' corners are the only list, the size of the body tells how many triangles they make."""

    def size(code: str) -> int:
        return 1 if is_text else struct.calcsize(f"<{code}")

    fields = [(element, codes) for element in elements for codes in element.properties.values()]
    match [(element, codes) for element, codes in fields if len(codes) > 1]:
        case [(Element(name="face") as faces, [_length, corner])]:
            fixed = sum(element.count * size(codes[0]) for element, codes in fields)
            corners = ((_count_words(body) if is_text else len(body)) - fixed) // size(corner)
            check_triangle_count(corners - 2 * faces.count)


def _count_words(body: bytes) -> int:
    characters = np.frombuffer(body, np.uint8)
    are_blank = (characters[start : start + MB + 1] <= ord(" ") for start in range(0, len(body), MB))
    return sum(int((blank[1:] & ~blank[:-1]).sum()) for blank in are_blank)


def _from_text(body: bytes) -> Take:
    words = (word[0] for word in re.finditer(rb"\S+", body))

    def take(code: str, count: int) -> tuple[Any, ...]:
        numbers = tuple(map(float if code in "fd" else int, islice(words, count)))
        if len(numbers) < count:
            raise damaged("PLY")
        return numbers

    return take


def _from_binary(body: bytes, order: str) -> Take:
    stream = BytesIO(body)

    def take(code: str, count: int) -> tuple[Any, ...]:
        layout = f"{order}{count}{code}"
        return struct.unpack(layout, stream.read(struct.calcsize(layout)))

    return take
