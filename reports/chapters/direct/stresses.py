"""The governing element of each member group, and the contours of stress and utilisation."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from django.utils.safestring import SafeString

from reports.blocks import Block, Cell, Chapter, Figure, Table
from reports.chapters.direct.parts import chapter_of, numbers, place_columns, whole
from reports.drawings.canvas import WIDEST_MM
from reports.drawings.contours import contours
from reports.drawings.contours_layers import STRESS, UTILISATION, Layer, layers_of
from reports.drawings.contours_layout import planes_of, tiled
from reports.figures import percentage, rounded
from reports.report import NOTHING, Report
from reports.words import _
from rules_core.structure.fe.fields import Study
from rules_core.text import Text

ASPECT = 3.0
HIGHEST_MM = 85
MOST_PLANES = 18
MOST_CASES = 12
HOW_TO_READ = _(
    "Decks are seen from above, lengthwise planes from starboard, and transverse planes from aft. "
    "The peak is ringed. Grey elements are not checked, and magenta ones are above their limit."
)


def chapter(report: Report[Any]) -> Chapter:
    return chapter_of(report, _("Stresses and utilisation"), _sections)


def _sections(report: Report[Any], study: Study) -> Iterator[tuple[Text, list[Block]]]:
    members = {group: np.flatnonzero(study.model.element_groups == group) for group in study.groups_by_utilisation}
    layers = {group: layers_of(study, elements) for group, elements in members.items()}
    cases = sorted(study.cases_by_utilisation[:MOST_CASES])
    yield _("Governing elements"), [_governing(report, study, layers), _by_case(report, study, cases)]
    figures = [_group_figure(report, study, group, layers[group]) for group in sorted(layers)]
    yield _("Contours of each member group"), [Figure("", [], report.say(HOW_TO_READ)), *figures]
    # The widest plating shows best how one load case differs from another.
    model = study.model
    if len(model.shells):
        widest = np.bincount(model.shells.group, np.abs(model.shell_areas[:, 2]))
        group = next(group for group in members if group < len(widest) and widest[group] >= widest.max() / 2)
        views = [contour_view(report, study, group, "von_mises", case) for case in cases]
        yield _("Contours in each load case"), [Figure("", views, _which(report, study, cases))]


def _main_stress(layers: dict[str, Layer]) -> Layer:
    return next(layer for layer in layers.values() if layer.unit == STRESS)


def _governing(report: Report[Any], study: Study, layers: dict[int, dict[str, Layer]]) -> Table:
    columns = [report.text_column(_("Member group"), 3.4), report.column(_("Element"), width=1.1)]
    columns += [*place_columns(report), report.column(_("LC"), width=0.5), report.column(_("Stress"), "N/mm2", 1.2)]
    columns += [report.column(_("Used"), width=0.8), report.text_column(_("Governed by"), 2.5)]
    rows = []
    for group, own in layers.items():
        stress, checked = _main_stress(own), [layer for layer in own.values() if layer.unit == UTILISATION]
        worst = max(checked, key=lambda layer: layer.values[layer.peak()], default=stress)
        case, index = worst.peak()
        element = int(np.flatnonzero(study.model.element_groups == group)[index])
        row = [Cell(report.say(study.model.groups[group].title)), whole(element + 1)]
        row += [*numbers(study.model.centres[element], "t"), whole(case + 1), *numbers([stress.values[case, index]])]
        used = percentage(float(worst.values[case, index]) / 100) if checked else NOTHING
        rows.append([*row, Cell(used, is_number=True), Cell(report.say(worst.title if checked else _("Not checked")))])
    note = _(
        "The stress of a plate is its mid-plane equivalent stress σe. That of a beam is axial and bending stress "
        "together. The check that governs may rest on another stress, or be advisory: the chapter of checks gives "
        "each one. Advisory load cases are left out here and in the contours."
    )
    return Table("", columns, rows, report.say(note))


def _by_case(report: Report[Any], study: Study, cases: list[int]) -> Table:
    columns = [report.text_column(_("Member group"), 4.2)]
    columns += [report.column(_("LC{number}").format(number=case + 1), width=0.9) for case in cases]
    rows = []
    for group in (group for group, used in study.groups_by_utilisation.items() if used >= 0):
        peaks = study.utilisation[:, study.model.element_groups == group].max(axis=1)[cases].tolist()
        cells = [Cell(percentage(used) if used >= 0 else NOTHING, is_number=True) for used in peaks]
        rows.append([Cell(report.say(study.model.groups[group].title)), *cells])
    return Table(report.say(_("Highest utilisation in each load case")), columns, rows, _which(report, study, cases))


def _which(report: Report[Any], study: Study, cases: list[int]) -> str:
    note = _("These are the {count} load cases with the highest utilisation.").format(count=len(cases))
    return report.say(note) if len(cases) < len(study.binding) else ""


def _group_figure(report: Report[Any], study: Study, group: int, layers: dict[str, Layer]) -> Figure:
    stress = _main_stress(layers)
    views = [contour_view(report, study, group, stress.key, stress.peak()[0])]
    views += [contour_view(report, study, group, key) for key, layer in layers.items() if layer.unit == UTILISATION]
    return Figure("", views)


def contour_view(
    report: Report[Any], study: Study, group: int, key: str, case: int | None = None
) -> tuple[str, SafeString]:
    """In one load case, or the worst of all. If the group's planes do not all fit, those with the highest values."""
    model, planes = study.model, planes_of(study.model, group)
    everywhere = np.concatenate([plane.elements for plane in planes])
    layer = layers_of(study, everywhere)[key]
    spans = np.split(np.arange(len(everywhere)), np.cumsum([len(plane.elements) for plane in planes])[:-1])
    sizes = np.nan_to_num(np.abs(layer.under(case)))
    ranked = sorted(range(len(planes)), key=lambda plane: -sizes[spans[plane]].max())
    for count in range(min(len(planes), MOST_PLANES), 0, -1):
        shown = sorted(ranked[:count])
        flat = tiled(model, [planes[plane] for plane in shown], ASPECT)
        if flat.height / flat.width * WIDEST_MM <= HIGHEST_MM:
            break
    title = _("{group}: {quantity}, {case}. Peak {peak} {unit}").format(
        group=model.groups[group].title,
        quantity=layer.title,
        case=_("worst of all load cases") if case is None else _("LC{number}").format(number=case + 1),
        peak=_peak(layer, float(np.nan_to_num(layer.under(case))[sizes.argmax()])),
        unit="" if layer.unit == UTILISATION else layer.unit,
    )
    if count < len(planes):
        title = _("{title} (the worst {count} of {all} planes)").format(title=title, count=count, all=len(planes))
    drawn = replace(layer, values=layer.values[:, np.concatenate([spans[plane] for plane in shown])])
    caption = " ".join(report.say(title).split())
    return caption, contours(flat, drawn, case, caption)


def _peak(layer: Layer, value: float) -> str:
    return percentage(value / 100) if layer.unit == UTILISATION else rounded(value, "kN")
