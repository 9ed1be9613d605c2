"""The route and the design weather."""

from reports.blocks import Block, Cell, Chapter, Facts, Table, Working
from reports.chapters.inputs import facts_of
from reports.chapters.semi_submersible.tables import UNTITLED, Manual, chapter_of, curves_of, listing, matrix, plotted
from reports.chapters.strength.tables import values_table
from reports.words import _

DESIGN_VALUES = "weather.wave_height", "weather.wind_speed"


def chapter(report: Manual) -> Chapter:
    return chapter_of(
        report, _("Route and weather"), (_("Route"), _route(report)), (_("Design weather"), _weather(report))
    )


def _route(report: Manual) -> list[Block]:
    route = report.plan.route
    legs = listing(report, route.title_of("legs"), route.legs, "name", "sea_area", "distance_nmi", "speed_knots")
    rows = [
        [*row, report.cell(report.step("route.time", subject=leg.name))]
        for row, leg in zip(legs.rows, route.legs, strict=True)
    ]
    if rows:
        blank = [Cell()] * (len(legs.columns) - 1)
        rows.append([Cell(report.say(_("Whole voyage"))), *blank, report.cell(report.step("route.time"))])
    return [
        Facts(report.say(_("Voyage")), facts_of(report, route, "departure", "destination")),
        Table(legs.caption, [*legs.columns, report.column(_("Sailing time"), "d")], rows),
    ]


def _weather(report: Manual) -> list[Block]:
    plan = report.plan
    weather, areas = plan.weather, plan.route.sea_areas
    consent = [report.fact(plan.consents, "design_values")] if weather.source == "given" else []
    redundancy = facts_of(report, weather.redundancy, *type(weather.redundancy).model_fields)
    fits = [
        plotted(report, curve, f"{curve.subject} · {report.say(curve.x.title)}", height_mm=40)
        for id in DESIGN_VALUES
        for curve in curves_of(report, id)
        if report.step(id, subject=curve.subject) == report.step(id)
    ]
    return [
        Facts(report.say(_("Basis")), facts_of(report, weather, "source") + consent),
        listing(report, plan.route.title_of("sea_areas"), areas, "name", "database"),
        matrix(report, UNTITLED, ("weather.exposure", *DESIGN_VALUES), {a.name: (None, a.name, None) for a in areas}),
        *fits,
        values_table(report, _("Design values"), report.steps(DESIGN_VALUES)),
        Working("", report.steps(DESIGN_VALUES)),
        Facts(report.say(weather.title_of("redundancy")), redundancy if weather.reduce_by_heading else []),
    ]
