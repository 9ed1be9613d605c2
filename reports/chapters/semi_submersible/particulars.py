"""The ship and her cargo, as they were entered."""

from reports.blocks import Block, Chapter, Facts, Prose
from reports.chapters.inputs import facts_of
from reports.chapters.semi_submersible.tables import Manual, chapter_of, listing
from reports.words import _
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.text import Text

EXTENTS = "x_m", "y_m", "z_m"


def cover(report: Manual) -> list[tuple[Text, str]]:
    plan = report.plan
    cargo = (f"{item.name} ({report.fact(item, 'mass_t')[1]})" for item in plan.cargo)
    return [
        (_("Vessel"), report.given(plan.vessel, "name")),
        (_("Cargo"), report.names(cargo)),
        (_("Route"), " – ".join(filter(None, (plan.route.departure, plan.route.destination)))),
        (plan.title_of("manual_number"), plan.manual_number or ""),
    ]


def ship(report: Manual) -> Chapter:
    vessel = report.plan.vessel
    facts = facts_of(report, vessel, "name", "length_m", "breadth_m", "depth_m") + facts_of(report, vessel.hull)
    for field in ("aft_rake", "fore_rake"):
        if vessel.hull and (rake := getattr(vessel.hull, field)):
            size = {"length": report.given(rake, "length_m"), "height": report.given(rake, "height_m")}
            facts.append(
                (
                    report.say(vessel.hull.title_of(field)),
                    report.say(_("{length} m long, {height} m high").format(**size)),
                )
            )
    axes = _("x runs forward from the aft perpendicular, y to port, and z up from the baseline.")

    def table(field: str, *columns: str) -> Block:
        return listing(report, vessel.title_of(field), getattr(vessel, field), "name", *columns)

    general: list[Block] = [
        Facts(report.say(_("Particulars")), facts),
        Prose(report.say(axes), "note"),
        table("lightship", "mass_t", "x_m", "vcg_m", "tcg_m"),
        table("casings", *EXTENTS),
        table("windage", "x_m", "z_m"),
        table("openings", "point_m", "weathertight"),
    ]
    spaces = [table("tanks", "use", *EXTENTS, "density_t_m3"), table("compartments", *EXTENTS, "machinery")]
    return chapter_of(
        report, _("Particulars of the ship"), (_("Vessel"), general), (_("Tanks and compartments"), spaces)
    )


def cargo(report: Manual) -> Chapter:
    return chapter_of(
        report, _("Particulars of the cargo"), *((item.name, _item(report, item)) for item in report.plan.cargo)
    )


def _item(report: Manual, item: SeaCargo) -> list[Block]:
    brief = item.model_copy(update={"name": None, "watertightness": None})
    blocks: list[Block] = [
        Facts(report.say(_("Particulars")), facts_of(report, brief, "mass_t", "cog_m")),
        listing(report, item.title_of("buoyancy"), item.buoyancy, "name", *EXTENTS),
    ]
    if item.watertightness:
        blocks.append(Prose(item.watertightness, "given", report.say(item.title_of("watertightness"))))
    return blocks
