"""Stability at sea, after damage, and while submerging."""

from collections.abc import Iterator

from django.utils.html import format_html

from reports.blocks import Block, Cell, Chapter, Facts, Prose, Table
from reports.chapters import conditions
from reports.chapters.dock.tables import checks_table
from reports.chapters.inputs import facts_of
from reports.chapters.semi_submersible.tables import (
    UNTITLED,
    Manual,
    Place,
    at_sea,
    chapter_of,
    closest,
    curves_of,
    matrix,
    plotted,
    steps_of,
)
from reports.words import CASES, _
from rules_core.plan.semi_submersible.operations import Operation
from rules_core.working.result import split

CURVE = ("area_30", "area_40", "area_30_40", "gz_30", "angle_of_max_gz", "area_to_peak", "flooding_angle")
WEATHER = (
    *("windage_area", "windage_centre", "wind_lever", "gust_lever", "wind_heel", "deck_edge_angle"),
    *("roll_period", "roll_angle", "last_heel", "area_a", "area_b"),
)
CRITERIA = ("load_line", "over_ballast", "gm", *CURVE[:4], "peak_angle", "area_to_peak", "wind_heel", "wind_criterion")
FLOODED = {
    "draught": ("d", "m"),
    "trim": ("t", "m"),
    "heel": ("phi_e", "deg"),
    "gm": ("GM", "m"),
    "opening_height": ("h_o", "m"),
    "range": ("phi_r", "deg"),
    "arm": ("GZ", "m"),
    "area": ("A", "m*rad"),
}
SURVIVAL = ("limiting_kg", "summer_kg", "heel", "gm", "openings", "range", "gz", "area")


def chapter(report: Manual) -> Chapter:
    plan = report.plan
    weights = conditions.itemised(report, [condition.name for condition in plan.conditions])
    return chapter_of(
        report,
        _("Stability"),
        *((section.title, section.blocks) for section in weights.sections),
        (_("Intact stability"), _intact(report)),
        (_("Damage stability"), _damage(report)),
        *((operation.name, _submerging(report, operation)) for operation in plan.operations),
        (_("Consents"), _consents(report)),
    )


def _intact(report: Manual) -> Iterator[Block]:
    places: dict[str, Place] = {}
    for curve in curves_of(report, "stability.gz"):
        name = " · ".join(filter(None, (curve.condition, curve.case and report.say(CASES[curve.case]))))
        places[name] = curve.condition, None, curve.case
        yield plotted(report, curve, name)
    yield matrix(report, _("Curve of righting arms"), (f"stability.{id}" for id in CURVE), places)
    yield matrix(report, _("Severe wind and rolling"), (f"stability.{id}" for id in WEATHER), places)
    read_off = (f"stability.{id}" for id in CURVE)
    shown = steps_of(report, *read_off, "displacement", "kg", "lcg", "tcg", "gm")
    yield from closest(report, *(f"stability.{id}" for id in CRITERIA), tabulated=shown)


def _damage(report: Manual) -> Iterator[Block]:
    plan = report.plan
    yield Facts(report.say(plan.vessel.title_of("subdivision")), facts_of(report, plan.vessel.subdivision))
    yield matrix(report, UNTITLED, ("damage.kg", "damage.limiting_kg"), at_sea(report))
    yield from closest(report, *(f"damage.{id}" for id in SURVIVAL), with_working=False)
    extent = ("damage.penetration", "damage.bulkhead_spacing")
    yield matrix(report, _("Extent of damage"), extent, {report.say(_("Value")): (None, None, None)})
    for name in (*(condition.name for condition in plan.conditions), None):
        yield _flooded(report, name)


def _flooded(report: Manual, condition: str | None) -> Table:
    """Without a condition, at the summer load line."""
    ids = "damage.draught", "damage.lost"
    cases = [row for row in report.result.quantities if row.id in ids and row.condition == condition]
    steps = [[report.step(f"damage.{id}", *case.key[1:]) for id in FLOODED] for case in cases]
    rows = [
        [
            Cell(report.names(split(case.subject or ""))),
            Cell(report.say(CASES[case.case or ""])),
            *map(report.cell, its),
        ]
        for case, its in zip(cases, steps, strict=True)
    ]
    columns = [report.text_column(_("Spaces flooded"), 3), report.text_column(_("Side"), 1.8)]
    shown = {report.result.steps[step].symbol: report.result.steps[step].title for its in steps for step in its if step}
    legend = report.legend(shown.items())
    if any(case.id == "damage.lost" for case in cases):
        legend = format_html("{} · {}", legend, report.say(_("A row without figures: she sinks or capsizes.")))
    return Table(
        condition or report.say(_("At the summer load line")),
        [*columns, *(report.column(*heading) for heading in FLOODED.values())],
        rows,
        legend,
    )


def _submerging(report: Manual, operation: Operation) -> Iterator[Block]:
    checks = [c for c in report.result.checks if c.condition == operation.name and c.value is not None]
    yield Facts(report.say(_("Limits of submerging")), facts_of(report, report.plan.vessel.submerging))
    yield checks_table(report, UNTITLED, (check for check in checks if not check.id.startswith("girder.")))
    least = report.step("submerging.least_gm", operation.name)
    if least is not None and (where := report.result.steps[least].note):
        yield Prose(f"{report.say(report.result.steps[least].title)}: {report.say(where)}", "note")
    for curve in curves_of(report, "submerging.states", operation.name):
        yield plotted(report, curve, report.say(_("Draughts and GM")), "d_A", "d_F", "GM")
        if operation.floating_cargo:
            yield plotted(report, curve, report.say(_("Reaction of the floating cargo")), "R", height_mm=40)


def _consents(report: Manual) -> Iterator[Block]:
    consents = report.plan.consents
    given = [field for field in ("alternative_criteria", "over_ballasting") if getattr(consents, field)]
    yield Facts(report.say(_("Papers")), [report.fact(consents, field) for field in given])
    if consents.local_requirements == []:
        yield Prose(report.say(_("The plan states that no local authority has stability requirements of its own.")))
    for each in consents.local_requirements or []:
        yield Prose(report.given(each, "requirement"), "given", each.name)
