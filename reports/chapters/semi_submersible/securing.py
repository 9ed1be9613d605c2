"""The cribbing, the seafastening and its welds."""

from collections.abc import Iterator

from reports.blocks import Block, Cell, Chapter, Facts, Table, Working
from reports.chapters.inputs import facts_of
from reports.chapters.semi_submersible.drawings import pressure_map
from reports.chapters.semi_submersible.tables import (
    UNTITLED,
    Manual,
    Place,
    chapter_of,
    closest,
    listing,
    matrix,
    steps_of,
)
from reports.report import present
from reports.words import CASES, _
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.text import Text
from rules_core.working.result import joined

DIRECTIONS = {"transverse": _("Transverse"), "longitudinal": _("Longitudinal")}
HEAVES = {"up": _("heave up"), "down": _("heave down")}
SIDES = "starboard", "port", "aft", "forward"
ACTIONS = (
    *("acceleration", "heave", "angle", "angular_acceleration"),
    *("mean_wind_angle", "wind_angle", "mean_wind_force", "wind_force"),
)
LAYOUT = "area", "centre", "inertia", "moment_e", "moment_a", "moment_hm", "moment_he", "moment_wm", "moment_we"
PRESSURES = (
    *("edge", "modulus", "static", "eccentric", "at_rest", "heave"),
    *("part_a", "part_hm", "part_he", "part_wm", "part_we", "pressure"),
)
COMBINED = "wind_heel_part", "heave_part", "wind_part", "acceleration", "relieved", "load", "friction", "net_load"
ROW = "name", "count", "step_x_m", "step_y_m"


def chapter(report: Manual) -> Chapter:
    sections: list[tuple[Text, Iterator[Block]]] = []
    for item in report.plan.cargo:
        parts = (_("Design motions and wind"), _actions), (_("Cribbing"), _cribbing), (_("Seafastening"), _seafastening)
        sections += [
            (_("{name}: {title}").format(name=item.name, title=title), make(report, item)) for title, make in parts
        ]
    strength = _stresses(report, "fastener.working_load", "fastener.shear", "fastener.equivalent")
    return chapter_of(
        report, _("Cribbing pressure and seafastening"), *sections, (_("Strength of the fasteners"), strength)
    )


def welds(report: Manual) -> Chapter:
    sizes = "name", "weld_throat_mm", "weld_yield_mpa"
    given = [
        listing(report, Text(item.name, item.name), [row for row in rows if row.welded], *sizes, length)
        for item in report.plan.cargo
        for rows, length in ((item.stoppers, "length_mm"), (item.braces, "weld_length_mm"))
    ]
    sections = (_("Welds"), given), (_("Stresses"), _stresses(report, "weld.shear", "weld.equivalent"))
    return chapter_of(report, _("Strength of the seafastening's welds"), *sections)


def _directions(report: Manual, item: SeaCargo) -> dict[str, Place]:
    return {report.say(title): (None, joined(item.name, key), None) for key, title in DIRECTIONS.items()}


def _sides(report: Manual, item: SeaCargo) -> dict[str, Place]:
    return {report.say(CASES[side]): (None, item.name, side) for side in SIDES}


def _by_direction(report: Manual, caption: Text, ids: list[str], item: SeaCargo, titles: dict[str, Text]) -> Table:
    """A row's title may differ between the directions, so some are given one that fits both."""
    places = _directions(report, item)
    table = matrix(report, caption, ids, places)
    shown = [id for id in ids if present(report.step(id, *place) for place in places.values())]
    rows = [
        [Cell(report.say(titles[id])), *row[1:]] if id in titles else row
        for id, row in zip(shown, table.rows, strict=True)
    ]
    return Table(table.caption, table.columns, rows)


def _actions(report: Manual, item: SeaCargo) -> Iterator[Block]:
    titles = {
        "loads.acceleration": _("Acceleration along the deck"),
        "loads.angle": _("Angle of roll or pitch"),
        "loads.angular_acceleration": _("Angular acceleration"),
    }
    ids = [f"loads.{id}" for id in ACTIONS]
    yield _by_direction(report, UNTITLED, ids, item, titles)
    steps = present(report.step(id, *place) for place in _directions(report, item).values() for id in ids)
    yield Working(
        "", steps, steps_of(report, "weights.", "displacement", "lcg", "tcg", "kg", "gm", "draught", "trim", "heel")
    )


def _cribbing(report: Manual, item: SeaCargo) -> Iterator[Block]:
    yield Facts(report.say(_("Cribbing")), facts_of(report, item.cribbing))
    yield listing(report, UNTITLED, item.cribbing.blocks, *ROW, "x_m", "y_m", "length_m", "width_m", "angle_deg")
    titles = {"cribbing.centre": _("Centre of the cribbing")}
    yield _by_direction(report, _("Layout and moments"), [f"cribbing.{id}" for id in LAYOUT], item, titles)
    sides = _sides(report, item)
    yield matrix(report, _("Pressure at the edges of the layout"), (f"cribbing.{id}" for id in PRESSURES), sides)
    yield from pressure_map(report, item)
    edges = present(report.step("cribbing.pressure", *place) for place in sides.values())
    worst = [max(edges, key=lambda step: report.result.steps[step].value)] if edges else []
    yield Working("", [*worst, *report.steps(["cribbing.greatest_pressure"], subject=item.name)], edges)


def _seafastening(report: Manual, item: SeaCargo) -> Iterator[Block]:
    senses: dict[str, Place] = {
        f"{name}, {report.say(title)}": (None, subject, sense)
        for name, (_condition, subject, _case) in _directions(report, item).items()
        for sense, title in HEAVES.items()
    }
    yield matrix(report, _("Load combinations"), (f"seafastening.{id}" for id in COMBINED), senses)
    design = [f"seafastening.{id}" for id in ("calculated_load", "least_force", "design_load")]
    yield matrix(report, _("Design loads"), design, _directions(report, item))
    yield Working("", present(report.step(design[-1], *place) for place in _directions(report, item).values()))
    tipping = (f"seafastening.{id}" for id in ("tipping_arm", "overturning_moment", "righting_moment"))
    yield matrix(report, _("Overturning"), tipping, _sides(report, item))
    yield listing(report, item.title_of("stoppers"), item.stoppers, *ROW, "side", "x_m", "y_m")
    yield listing(
        report,
        UNTITLED,
        item.stoppers,
        "name",
        "contact_height_mm",
        "length_mm",
        "thickness_mm",
        "yield_mpa",
        "swl_kn",
        "certificate",
    )
    yield listing(report, item.title_of("braces"), item.braces, *ROW, "cargo_point_m", "deck_point_m")
    yield listing(report, UNTITLED, item.braces, "name", "area_cm2", "yield_mpa", "swl_kn", "certificate")


def _stresses(report: Manual, *ids: str) -> Iterator[Block]:
    """Each row of fasteners in a table, and the working of those that govern."""
    shear, equivalent = ids[-2:]
    figures = "fastener.load", shear, f"{shear}_limit", equivalent, f"{equivalent}_limit"
    headings = ("P", "kN"), ("tau", "N/mm2"), ("tau_a", "N/mm2"), ("sigma_e", "N/mm2"), ("sigma_a", "N/mm2")
    rows = []
    for item in report.plan.cargo:
        for row in (*item.stoppers, *item.braces):
            steps = [report.step(id, subject=joined(item.name, row.name)) for id in figures]
            if present(steps[1:]) or (steps[0] is not None and len(ids) > 2):
                rows.append([Cell(item.name), Cell(row.name), *map(report.cell, steps)])
    columns = [report.text_column(_("Cargo")), report.text_column(_("Fastener"))]
    titles = (
        _("Load on one fastener"),
        _("Shear stress"),
        _("Permitted shear stress"),
        _("Equivalent stress"),
        _("Permitted equivalent stress"),
    )
    legend = report.legend(zip((symbol for symbol, _unit in headings), titles, strict=True))
    yield Table("", [*columns, *(report.column(*heading) for heading in headings)], rows, legend)
    yield from closest(report, *ids)
