"""The load cases of a finite-element model, their balance, and the reactions."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from django.utils.html import format_html

from reports.blocks import Block, Cell, Chapter, Column, Figure, Table
from reports.chapters.direct.parts import case_name, chapter_of, numbers, whole
from reports.chapters.direct.stresses import contour_view
from reports.drawings.contours_model import forces_view
from reports.figures import percentage, rounded
from reports.report import Report
from reports.words import _
from rules_core.structure.fe.fields import Study
from rules_core.structure.fe.model import ALL_FREEDOMS, RY, UZ
from rules_core.text import Text

COMPONENTS = ("F_x", "F_y", "F_z", "M_x", "M_y", "M_z")
MOST_REACTIONS = 8


def chapter(report: Report[Any]) -> Chapter:
    return chapter_of(report, _("Loads on the model"), _sections)


def _sections(report: Report[Any], study: Study) -> Iterator[tuple[Text, list[Block]]]:
    yield _("Load cases"), [_cases(report, study), *_figures(report, study)]
    yield _("Balance and reactions"), [_balance(report, study), _reactions(report, study)]


def _cases(report: Report[Any], study: Study) -> Table:
    columns = [report.column(_("LC"), width=0.5), report.text_column(_("Load case"), 6)]
    columns += [report.column(title, "kN", 1.3) for title in (_("Pressures, upward"), _("Nodal forces, upward"))]
    columns += [report.column(_("Greatest pressure"), "kN/m2", 1.3)]
    masters = [tie.master for tie in study.model.ties]
    columns += [report.column(_("My at node {node}").format(node=node + 1), "kN*m", 1.3) for node in masters[:2]]
    rows = []
    for index, case in enumerate(study.cases):
        lift = case.pressures @ study.model.shell_areas[:, UZ]
        totals = float(lift), case.forces[:, UZ].sum(dtype=float), np.abs(case.pressures).max(initial=0)
        used = Cell(percentage(max(float(study.utilisation[index].max()), 0) or None), is_number=True)
        loads = numbers([*totals, *case.forces[masters[:2], RY]])
        rows.append([whole(index + 1), Cell(report.say(case.title)), *loads, used])
    columns.append(report.column(_("Used"), width=0.8))
    return Table("", columns, rows, report.say(_("A load case has the same number in the Nastran and VTU files.")))


def _figures(report: Report[Any], study: Study) -> Iterator[Figure]:
    """The loads of the case that governs."""
    model, case = study.model, study.cases_by_utilisation[0]
    title = report.say(_("Vertical nodal forces, {case}").format(case=case_name(study, case)))
    svg, largest = forces_view(model, study.cases[case], title)
    note = _(
        "Black is downward, and white upward. A mark's area follows its force, and the largest is {force} kN. "
        "Forces under 3% of that are not marked."
    )
    yield Figure("", [(title, svg)], report.say(note.format(force=rounded(largest, "kN"))))
    pushes = np.abs(study.cases[case].pressures) * np.linalg.norm(model.shell_areas, axis=1)
    by_group = np.bincount(model.shells.group, pushes)
    for group in np.argsort(-by_group)[:2]:
        if by_group[group]:
            yield Figure("", [contour_view(report, study, int(group), "pressure", case)])


def _component(report: Report[Any], freedom: int, at: str = "") -> Column:
    column = report.column(COMPONENTS[freedom], "kN" if freedom <= UZ else "kN*m", 1.2)
    return replace(column, heading=format_html("{}: {}", at, column.heading)) if at else column


def _balance(report: Report[Any], study: Study) -> Table:
    columns = [report.column(_("LC"), width=0.5), *(_component(report, freedom) for freedom in ALL_FREEDOMS)]
    rows = [
        [whole(index + 1), *numbers(applied), Cell(f"{residual:.0e}".replace("-", "−"), is_number=True)]
        for index, (applied, residual) in enumerate(zip(study.applied, study.residual, strict=True))
    ]
    note = _("Moments are about the origin. The residual is the share of the load that the solution leaves unresisted.")
    return Table(report.say(_("Sum of the loads")), [*columns, report.column(_("Residual"))], rows, report.say(note))


def _reactions(report: Report[Any], study: Study) -> Table:
    """Each one, or their sum if they are many."""
    supports = study.model.supports
    held = [(index, freedom) for index, support in enumerate(supports) for freedom in support.freedoms]
    if len(held) > MOST_REACTIONS:
        caption, values = _("Sum of the reactions"), study.reacted
        columns = [_component(report, freedom) for freedom in ALL_FREEDOMS]
    else:
        caption, values = _("Reactions"), study.reactions[:, *np.transpose(held)]
        columns = [_component(report, f, supports[index].name or str(supports[index].node + 1)) for index, f in held]
    rows = [[whole(index + 1), *numbers(row)] for index, row in enumerate(values)]
    return Table(report.say(caption), [report.column(_("LC"), width=0.8), *columns], rows)
