"""GHS geometry files: shapes made of sections, components that place a shape, and parts made of components.

The axes are x aft, y to starboard and z up. A line of asterisks opens each record, and their number gives its kind.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rules_core.hull.geometry import HullError
from rules_core.hull.lofting import MIRROR, from_outlines
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.seams import without_repeats
from rules_core.hull.topology import welded
from rules_core.limits import MOST_GHS_LINES
from rules_core.plan.decoding import decoded_loosely
from rules_core.plan.faults import quoted
from rules_core.plan.hull_files.limits import FARTHEST_M, check_triangle_count
from rules_core.plan.hull_files.meshes import damaged, unreadable_line
from rules_core.text import _

SHAPE, COMPONENT, PART, END = "*", "**", "***", "****"
DISPLACER = 1  # The class of part that floats the ship, unlike tanks and sails.
BOTH_SIDES, PORT = 0, -1


class Record:
    def __init__(self, lines: list[tuple[int, str]]) -> None:
        self._lines = iter(lines)

    def _next(self) -> tuple[int, str]:
        if line := next(self._lines, None):
            return line
        raise damaged("GHS")

    def name(self) -> str:
        return self._next()[1].partition("\\")[0].upper()

    def numbers(self, count: int) -> list[float]:
        number, line = self._next()
        try:
            found = [float(word) for word in line.replace(",", " ").split()[:count]]
        except ValueError:
            found = []
        if len(found) < count or not all(abs(value) < FARTHEST_M for value in found):
            raise unreadable_line(number, line)
        return found

    def integer(self) -> int:
        return int(self.numbers(1)[0])


@dataclass(frozen=True)
class Component:
    name: str
    side: int
    effectiveness: float
    shift: list[float]
    shape: str


def read_ghs(content: bytes) -> Mesh:
    """The displacing parts together, in feet."""
    sections: dict[str, list[Floats]] = {}
    components: dict[str, Component] = {}
    triangles: list[Floats] = []
    for kind, record in _records(content):
        name = record.name()
        if kind == SHAPE:
            sections[name] = [_section(record) for _index in range(record.integer())]
        elif kind == COMPONENT:
            components[name] = Component(name, record.integer(), record.numbers(1)[0], record.numbers(3), record.name())
        elif kind == PART:
            for member in _displacing_members(record):
                if member not in components or len(sections.get(components[member].shape, [])) < 2:
                    raise damaged("GHS")
                triangles.append(_solid(components[member], sections[components[member].shape]).triangles)
                check_triangle_count(sum(map(len, triangles)))
    if not sum(map(len, triangles)):
        raise HullError(_("The file has no part that displaces water. Save it from GHS with its HULL part."))
    return without_repeats(welded(Mesh.from_triangles(np.concatenate(triangles))))


def _records(content: bytes) -> Iterator[tuple[str, Record]]:
    if max(content.count(b"\n"), content.count(b"\r")) > MOST_GHS_LINES:
        message = _("The file has more than {most:,} lines. Save it from GHS with its HULL part alone.")
        raise HullError(message.format(most=MOST_GHS_LINES))
    kind, lines = "", list[tuple[int, str]]()
    for number, line in enumerate(map(str.strip, decoded_loosely(content).splitlines()), start=1):
        if line in (SHAPE, COMPONENT, PART, END):
            if kind:
                yield kind, Record(lines)
            if line == END:
                return
            kind, lines = line, []
        elif line:
            lines.append((number, line))
    raise damaged("GHS")


def _section(record: Record) -> Floats:
    x, count = record.numbers(2)
    if count < 1:
        raise damaged("GHS")
    return np.array([(x, *record.numbers(2)) for _index in range(int(count))])


def _displacing_members(part: Record) -> list[str]:
    part.name()  # Of the fluid.
    if part.integer() != DISPLACER:
        return []
    part.numbers(1), part.numbers(3)  # The fluid's density, and a point of reference.
    return [part.name() for _index in range(part.integer())]


def _solid(component: Component, sections: list[Floats]) -> Mesh:
    if component.effectiveness != 1:
        message = _("The component {name} counts {share:g} times. Only whole components are read: export it as a mesh.")
        raise HullError(message.format(name=quoted(component.name), share=component.effectiveness))
    check_triangle_count(4 * sum(map(len, sections)))
    if component.side == PORT:
        sections = [section * MIRROR for section in sections]
    elif component.side == BOTH_SIDES and all(section[:, 1].min() > -0.01 for section in sections):
        sections = [np.concatenate([section, section[::-1] * MIRROR]) for section in sections]
    in_order = sections if sections[0][0, 0] < sections[-1][0, 0] else sections[::-1]
    return from_outlines(in_order).moved(np.array(component.shift))
