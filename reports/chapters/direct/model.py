"""The finite-element model: its mesh, its members and its supports."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from reports.blocks import Block, Cell, Chapter, Facts, Figure, Table
from reports.chapters.direct.parts import chapter_of, numbers, place_columns, whole
from reports.drawings.contours_model import MOST_SUPPORTS_NAMED, mesh_view
from reports.figures import exact
from reports.report import NOTHING, Report
from reports.words import _
from rules_core.structure.fe.fields import Study
from rules_core.structure.fe.model import FREEDOM_NAMES, Floats, Model
from rules_core.text import Text

VIEWS = {
    (0, 2): _("Mesh, seen from starboard"),
    (0, 1): _("Mesh, seen from above"),
    (1, 2): _("Middle part, seen from aft"),
}


def chapter(report: Report[Any]) -> Chapter:
    return chapter_of(report, _("Finite-element model"), _sections)


def _sections(report: Report[Any], study: Study) -> Iterator[tuple[Text, list[Block]]]:
    model = study.model
    views = [(report.say(title), mesh_view(model, axes, report.say(title))) for axes, title in VIEWS.items()]
    note = _("All edges are shown, hidden or not. A black square is a support, and a small blue one a tied node.")
    yield _("Element mesh"), [_facts(report, study), Figure("", views, report.say(note))]
    yield _("Members"), [_groups(report, model)]
    yield _("Boundary conditions"), [_supports(report, model)]


def _facts(report: Report[Any], study: Study) -> Facts:
    model = study.model
    items = [
        (_("Kind of model"), report.say(study.title)),
        (_("Extent of the model"), f"x = {_range(model.nodes[:, 0])} m"),
        (_("Nodes"), str(len(model.nodes))),
        (_("Degrees of freedom"), str(model.freedoms)),
        (_("Shell elements"), str(len(model.shells))),
        (_("Triangles among them"), str(model.shells.triangular.sum())),
        (_("Beam elements"), str(len(model.beams))),
        (_("Rod elements"), str(len(model.rods))),
        (_("Modulus of elasticity"), f"{exact(model.modulus)} N/mm²"),
        (_("Poisson's ratio"), exact(model.poisson)),
    ]
    return Facts("", [(report.say(label), value) for label, value in items])


def _groups(report: Report[Any], model: Model) -> Table:
    columns = [report.column(_("No."), width=0.6), report.text_column(_("Member group"), 4)]
    columns += [
        report.column(title, width=1.2) for title in (_("Shell elements"), _("Beam elements"), _("Rod elements"))
    ]
    columns += [report.column(_("Thickness"), "mm", 1.7), report.column(_("Section area"), "cm2", 1.9)]
    areas = 1e4 * np.concatenate([model.beams.each("area"), model.rods.area])
    rows = []
    for index, group in enumerate(model.groups):
        shells, beams, rods = (each.group == index for each in (model.shells, model.beams, model.rods))
        counts = [Cell(str(chosen.sum() or NOTHING), is_number=True) for chosen in (shells, beams, rods)]
        sizes = _range(1000 * model.shells.thickness[shells]), _range(areas[np.concatenate([beams, rods])])
        rows.append([whole(index + 1), Cell(report.say(group.title)), *counts, *(Cell(s, None, True) for s in sizes)])
    note = _("Shells are four-node elements with membrane and bending stiffness. Beams are offset from their plating.")
    return Table("", columns, rows, report.say(note))


def _supports(report: Report[Any], model: Model) -> Table:
    tied = {tie.master: len(tie.nodes) for tie in model.ties}
    columns = [report.text_column(_("Restraint"), 1.5), report.column(_("Node")), *place_columns(report)]
    columns += [report.text_column(_("Held in"), 2.5), report.column(_("Nodes tied to it"), width=1.6)]
    rows = [
        [
            Cell(support.name or NOTHING),
            whole(support.node + 1),
            *numbers(model.nodes[support.node], "m"),
            Cell(report.names(FREEDOM_NAMES[freedom] for freedom in support.freedoms)),
            Cell(str(tied.get(support.node, NOTHING)), is_number=True),
        ]
        for support in model.supports[:MOST_SUPPORTS_NAMED]
    ]
    more = _("These are the first of {count} supports. The Nastran file has them all.")
    note = report.say(more.format(count=len(model.supports))) if len(model.supports) > len(rows) else ""
    return Table("", columns, rows, note)


def _range(values: Floats) -> str:
    bounds = (values.min(), values.max()) if len(values) else ()
    return " … ".join(dict.fromkeys(exact(round(float(bound), 2)) for bound in bounds)) or NOTHING
