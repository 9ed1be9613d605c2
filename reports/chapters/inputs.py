"""The plan, as it was entered."""

from collections.abc import Sequence

from reports.blocks import Block, Cell, Chapter, Facts, Section, Table
from reports.figures import exact
from reports.report import Report
from reports.words import _
from rules_core.plan.cargo import Cargo, CustomSupport, Lashing
from rules_core.plan.fields import Part, unit_of
from rules_core.text import Text

WORD_FIELDS = ("name", "use", "purpose", "gear")
# Fields, with the relative widths of their columns.
WEIGHT_COLUMNS = {"name": 2.0, "mass_t": 1, "x_m": 1, "vcg_m": 1.5, "tcg_m": 1.5}
HOLD_COLUMNS = {"name": 2.0, "x_m": 1, "y_m": 1, "floor_z_m": 1.5, "coaming_top_z_m": 1.5}
LASHING_COLUMNS = {
    "name": 0.8,
    "purpose": 0.9,
    "cargo_point_m": 1.9,
    "deck_point_m": 1.9,
    "gear": 1.9,
    "breaking_load_kn": 1.1,
    "deck_point_swl_kn": 1.7,
}


def chapter(report: Report) -> Chapter:
    return _chapter(report, [Section(item.name, _cargo(report, item)) for item in report.plan.cargo])


def without_securing(report: Report) -> Chapter:
    columns = {"name": 1.6, "mass_t": 0.9, "cog_m": 1.7, "x_m": 1.1, "y_m": 1.2, "z_m": 1.1}
    return _chapter(
        report, [Section(report.say(_("Cargo")), [_list(report, Text("", ""), report.plan.cargo, columns)])]
    )


def _chapter(report: Report, cargo: list[Section]) -> Chapter:
    vessel = Section(report.say(_("Vessel and route")), _vessel(report))
    conditions = Section(report.say(_("Conditions")), _conditions(report))
    return Chapter(report.say(_("Inputs")), [vessel, *cargo, conditions])


def facts_of(report: Report, part: Part | None, *always: str) -> list[tuple[str, str]]:
    """The part's plain fields: those given, and those whose absence or default the reader should see."""
    shown = [field for field, content in part or () if field in always or _is_plain(content)]
    return [report.fact(part, field) for field in shown] if part else []


def _is_plain(content: object) -> bool:
    if isinstance(content, list):
        return bool(content) and isinstance(content[0], float)
    return isinstance(content, str | float | bool | tuple)


def fills(report: Report, tank_fill: dict[str, float]) -> str:
    return report.names(f"{name} {exact(100 * fill)}%" for name, fill in tank_fill.items())


def _list(report: Report, caption: Text, parts: Sequence[Part], widths: dict[str, float]) -> Table:
    if not parts:
        return Table("", [], [])
    columns = [
        report.text_column(parts[0].title_of(field), width)
        if field in WORD_FIELDS
        else report.column(parts[0].title_of(field), unit_of(field), width)
        for field, width in widths.items()
    ]
    rows = [[Cell(report.given(part, f), is_number=f not in WORD_FIELDS) for f in widths] for part in parts]
    return Table(report.say(caption), columns, rows)


def _vessel(report: Report) -> list[Block]:
    vessel, route = report.plan.vessel, report.plan.route
    particulars = facts_of(report, vessel) + facts_of(report, vessel.hull) + facts_of(report, vessel.convoy)
    for field in ("aft_rake", "fore_rake"):
        if vessel.hull and (rake := getattr(vessel.hull, field)):
            size = _("{length} m long, {height} m high").format(
                length=exact(rake.length_m), height=exact(rake.height_m)
            )
            particulars.append((report.say(vessel.hull.title_of(field)), report.say(size)))
    axes = _("x runs forward from the aft perpendicular, y to port, and z up from the baseline.")
    lightship = _list(report, _("Lightship"), vessel.lightship, WEIGHT_COLUMNS)
    return [
        Facts(report.say(_("Particulars")), particulars),
        Facts(report.say(_("Route")), facts_of(report, route, "zone", "rapids")),
        Table(lightship.caption, lightship.columns, lightship.rows, report.say(axes)),
        _list(report, _("Tanks"), vessel.tanks, {"name": 2, "use": 1, "x_m": 1, "y_m": 1, "z_m": 1, "density_t_m3": 1}),
        _list(report, _("Holds"), vessel.hull.holds if vessel.hull else [], HOLD_COLUMNS),
        _list(report, _("Windage"), vessel.windage, {"name": 2, "x_m": 1, "z_m": 1}),
        _list(report, _("Openings"), vessel.openings, {"name": 2, "point_m": 2}),
    ]


def _cargo(report: Report, item: Cargo) -> list[Block]:
    points = item.support.points if isinstance(item.support, CustomSupport) else []
    return [
        Facts(report.say(_("Cargo")), facts_of(report, item, "mass_t", "cog_m")[1:]),
        Facts(report.say(_("Support")), facts_of(report, item.support)),
        _list(report, _("Support points"), points, {"name": 2, "x_m": 1, "y_m": 1, "load_kn": 1}),
        _list(report, _("Lashings"), item.lashings or [], LASHING_COLUMNS),
        _fittings(report, item.lashings or []),
    ]


def _fittings(report: Report, lashings: list[Lashing]) -> Table:
    columns = [report.text_column(_("Lashing"), 1), report.text_column(_("Fitting"))]
    rows = [
        [Cell(lashing.name), Cell(fitting.name), Cell(report.given(fitting, "breaking_load_kn"), is_number=True)]
        for lashing in lashings
        for fitting in lashing.fittings
    ]
    return Table(report.say(_("Fittings")), [*columns, report.column(_("Breaking load"), "kN")], rows)


def _conditions(report: Report) -> list[Block]:
    plan = report.plan
    headings = (_("Condition"), 1.4), (_("Phase"), 1), (_("Cargo aboard"), 1.4), (_("Tanks"), 4.5)
    rows = [
        [
            Cell(condition.name),
            Cell(report.given(condition, "phase")),
            Cell(report.names(item.name for item in (*plan.aboard(condition), *plan.units_aboard(condition)))),
            Cell(fills(report, condition.tank_fill)),
        ]
        for condition in plan.conditions
    ]
    note = report.say(_("Discharge is declared the reverse of loading.")) if plan.discharge_reverses_loading else ""
    return [
        Table("", [report.text_column(*heading) for heading in headings], rows, note),
        *(
            _list(report, _("Other weights: {name}").format(name=each.name), each.weights, WEIGHT_COLUMNS)
            for each in plan.conditions
        ),
    ]


def cover(report: Report) -> list[tuple[Text, str]]:
    plan = report.plan
    cargo = (f"{item.name} ({report.fact(item, 'mass_t')[1]})" for item in plan.cargo)
    route = [report.say(_("Zone {zone}").format(zone=plan.route.zone))] if plan.route.zone else []
    route += [report.say(_("Reach {reach}").format(reach=plan.route.rapids))] if plan.route.rapids else []
    return [
        (_("Vessel"), report.given(plan.vessel, "name")),
        (_("Cargo"), report.names(cargo) if plan.is_heavy_transport else ""),
        (_("Containers and vehicles"), report.names(unit.name for unit in plan.units) if plan.units else ""),
        (_("Route"), report.names(route)),
    ]
