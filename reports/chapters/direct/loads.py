"""The load cases of a finite-element model, their balance, and the reactions."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from reports.blocks import Block, Cell, Chapter, Column, Figure, Table
from reports.chapters.direct.parts import case_name, chapter_of, numbers, whole
from reports.chapters.direct.stresses import contour_view
from reports.drawings.contours_model import MOST_SUPPORTS_NAMED, forces_view
from reports.figures import rounded
from reports.report import NOTHING, Report
from reports.words import _
from rules_core.structure.fe.fields import Study
from rules_core.structure.fe.model import RY, UZ
from rules_core.text import Text

COMPONENTS = ("F_x", "F_y", "F_z", "M_x", "M_y", "M_z")


def chapter(report: Report[Any]) -> Chapter:
    return chapter_of(report, _("Loads on the model"), _sections)


def _sections(report: Report[Any], study: Study) -> Iterator[tuple[Text, list[Block]]]:
    yield _("Load cases"), [_cases(report, study), *_figures(report, study)]
    yield _("Balance and reactions"), [_balance(report, study), _reactions(report, study)]


def _cases(report: Report[Any], study: Study) -> Table:
    columns = [report.column(_("LC"), width=0.5), report.text_column(_("Load case"), 4.5)]
    columns += [report.column(title, "kN", 1.3) for title in (_("Pressures, upward"), _("Nodal forces, upward"))]
    columns += [report.column(_("Greatest pressure"), "kN/m2", 1.3)]
    masters = [tie.master for tie in study.model.ties]
    columns += [report.column(_("My at node {node}").format(node=node + 1), "kN*m", 1.3) for node in masters[:2]]
    rows = []
    for index, case in enumerate(study.cases):
        lift = case.pressures @ study.model.shell_areas[:, UZ]
        totals = float(lift), case.forces[:, UZ].sum(dtype=float), np.abs(case.pressures).max(initial=0)
        rows.append(
            [whole(index + 1), Cell(report.say(case.title)), *numbers([*totals, *case.forces[masters[:2], RY]])]
        )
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


def _component_columns(report: Report[Any]) -> list[Column]:
    return [report.column(name, "kN" if name < "M" else "kN*m", 1.2) for name in COMPONENTS]


def _balance(report: Report[Any], study: Study) -> Table:
    columns = [report.column(_("LC"), width=0.5), report.text_column(_("Sum of"), 1.2), *_component_columns(report)]
    rows = []
    for index, residual in enumerate(study.residual):
        rows.append([whole(index + 1), Cell(report.say(_("Loads"))), *numbers(study.applied[index]), Cell()])
        left_over = Cell(f"{residual:.0e}".replace("-", "−"), is_number=True)
        rows.append([Cell(), Cell(report.say(_("Reactions"))), *numbers(study.reacted[index]), left_over])
    note = _("Moments are about the origin. The residual is the share of the load that the solution leaves unresisted.")
    return Table(report.say(_("Balance of forces")), [*columns, report.column(_("Residual"))], rows, report.say(note))


def _reactions(report: Report[Any], study: Study) -> Table:
    columns = [report.column(_("LC"), width=0.5), report.text_column(_("Restraint"), 1.2), *_component_columns(report)]
    rows = [
        [
            Cell() if number else whole(index + 1),
            Cell(support.name or str(support.node + 1)),
            *(
                cell if freedom in support.freedoms else Cell(NOTHING, is_number=True)
                for freedom, cell in enumerate(numbers(reactions[number]))
            ),
        ]
        for index, reactions in enumerate(study.reactions)
        for number, support in enumerate(study.model.supports[:MOST_SUPPORTS_NAMED])
    ]
    return Table(report.say(_("Reactions")), columns, rows)
