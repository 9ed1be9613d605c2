"""A model and its load cases as a Nastran input file for SOL 101, in mm and N."""

from collections.abc import Iterator, Sequence

import numpy as np

from rules_core.structure.fe.beams import beam_axes, spans_of
from rules_core.structure.fe.loads import support_motion
from rules_core.structure.fe.model import LoadCase, Model, Section

MM = 1000.0  # in a metre
NEWTONS = 1000.0  # in a kN
MATERIAL = SUPPORTS = 1
FIRST_LOAD_SET = 101
# Below this, in N, eight characters keep a load to 0.01 N.
SHORT_LOAD = 9999.0

Field = int | float | str


def bdf(model: Model, cases: Sequence[LoadCase], title: str) -> bytes:
    """Nodes, elements and subcases keep the numbers that they have in the book."""
    loads = [list(_loads(model, case, FIRST_LOAD_SET + index)) for index, case in enumerate(cases)]
    lines = ["$ Units: mm, N. Axes: x forward, y to port, z up.", "SOL 101", "CEND", f"TITLE = {_plain(title)}"]
    lines += ["ECHO = NONE", f"SPC = {SUPPORTS}", "DISPLACEMENT(PLOT) = ALL", "STRESS(PLOT) = ALL", "SPCFORCES = ALL"]
    for index, case in enumerate(cases):
        lines += [f"SUBCASE {index + 1}", f"  SUBTITLE = {_plain(case.title.en)}"]
        lines += [f"  LOAD = {FIRST_LOAD_SET + index}"] if loads[index] else []
    # AUTOSPC holds the rotations of nodes where only rods meet.
    lines += ["BEGIN BULK", "PARAM,POST,-1", "PARAM,AUTOSPC,YES", "PARAM,K6ROT,100."]
    lines.append(_card("MAT1", MATERIAL, float(model.modulus), "", float(model.poisson)))
    used = np.union1d(model.element_nodes, [node for tie in model.ties for node in (tie.master, *tie.nodes)])
    lines += [_card("GRID", node + 1, "", *(MM * model.nodes[node]).tolist()) for node in used.astype(int).tolist()]
    lines += [*_elements(model), *_restraints(model), *(card for cards in loads for card in cards), "ENDDATA", ""]
    return "\n".join(lines).encode("ascii")


def _elements(model: Model) -> Iterator[str]:
    shells, beams, rods = model.shells, model.beams, model.rods
    webs = beam_axes(spans_of(model, beams.nodes), beams.web)[:, 2]
    sizes = [*(("PSHELL", t) for t in shells.thickness.tolist()), *(("PBAR", s) for s in beams.section.tolist())]
    sizes += [("PROD", area) for area in rods.area.tolist()]
    properties: dict[object, int] = {}
    described = zip((model.element_nodes + 1).tolist(), model.element_groups.tolist(), sizes, strict=True)
    for index, (corners, group, (kind, size)) in enumerate(described):
        if (group, kind, size) not in properties:
            number = properties[group, kind, size] = len(properties) + 1
            yield f"$ {_plain(model.groups[group].title.en)}"
            yield _card(kind, number, MATERIAL, *_property(model, kind, size))
        nodes = list(dict.fromkeys(corners))
        start = index + 1, properties[group, kind, size], *nodes
        if kind == "PBAR":
            web = webs[index - len(shells)]
            offset = (MM * beams.sections[size].offset * web).tolist()
            yield _card("CBAR", *start, *web.tolist(), "", "", "", *offset, *offset)
        else:
            yield _card({2: "CROD", 3: "CTRIA3", 4: "CQUAD4"}[len(nodes)], *start)


def _property(model: Model, kind: str, size: float) -> list[Field]:
    if kind == "PSHELL":
        return [MM * size, MATERIAL, "", MATERIAL]
    return [MM**2 * size] if kind == "PROD" else _bar(model.beams.sections[int(size)])


def _bar(section: Section) -> list[Field]:
    """Nastran's plane 1 is that of the web, so its y is our z, and its z our −y."""
    inertias = [MM**4 * value for value in (section.inertia, section.lateral_inertia, section.torsion)]
    points = (MM * np.resize(section.points, (4, 2))[:, ::-1] * [1, -1]).ravel().tolist()
    shear_factors = [area / section.area for area in (section.web_area, section.lateral_shear_area)]
    return [MM**2 * section.area, *inertias, "", "", *points, *shear_factors]


def _restraints(model: Model) -> Iterator[str]:
    for number, tie in enumerate(model.ties, len(model.element_nodes) + 1):
        yield _card("RBE2", number, int(tie.master) + 1, _digits(tie.freedoms), *(tie.nodes + 1).tolist())
    for support in model.supports:
        yield from [f"$ {_plain(support.name)}"] if support.name else []
        yield _card("SPC1", SUPPORTS, _digits(support.freedoms), int(support.node) + 1)


def _loads(model: Model, case: LoadCase, number: int) -> Iterator[str]:
    for name, values in ("FORCE", NEWTONS * case.forces[:, :3]), ("MOMENT", NEWTONS * MM * case.forces[:, 3:]):
        nodes = np.flatnonzero(values.any(axis=1))
        for node, vector in zip((nodes + 1).tolist(), values[nodes].tolist(), strict=True):
            # Each node's weight in each case is most of a ship's file, and needs no more than short fields.
            if max(map(abs, vector)) < SHORT_LOAD:
                yield f"{name:8}{number:8}{node:8}{1.0:16}" + "".join(f"{part:z.7f}"[:8] for part in vector)
            else:
                yield _card(name, number, node, "", 1.0, *vector)
    for shell in np.flatnonzero(case.pressures).tolist():
        yield _card("PLOAD4", number, shell + 1, float(case.pressures[shell]) * NEWTONS / MM**2)
    moved = support_motion(model, case) * [MM, MM, MM, 1, 1, 1]
    for node, freedom in np.argwhere(moved).tolist():
        yield _card("SPCD", number, node + 1, freedom + 1, float(moved[node, freedom]))


def _card(name: str, *fields: Field) -> str:
    texts = [f"{field + 0.0:16.8E}" if isinstance(field, float) else f"{field:>16}" for field in fields]
    rows = ["".join(texts[start : start + 4]).rstrip() for start in range(0, len(texts), 4)]
    # Long fields come in pairs of lines.
    rows += [""] * (len(rows) % 2)
    return f"{name + '*':8}" + "\n".join([rows[0], *(f"*       {row}".rstrip() for row in rows[1:])])


def _digits(freedoms: Sequence[int]) -> str:
    return "".join(str(freedom + 1) for freedom in sorted(freedoms))


def _plain(text: str) -> str:
    """One short line of ASCII, without the characters that start a comment or continue a command."""
    return "".join(c if c.isascii() and c.isprintable() and c != "$" else "?" for c in text)[:56].rstrip(", ")
