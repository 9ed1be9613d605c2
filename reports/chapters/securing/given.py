"""The rows, the vehicles and their gear, as the plan gives them."""

from reports.blocks import Block, Cell, Chapter, Facts, Section, Table
from reports.figures import exact
from reports.report import NOTHING, Report
from reports.words import _
from rules_core.plan.fields import Part, unit_of
from rules_core.plan.securing import ContainerRow, Securing, Vehicle

VEHICLE_TABLES = (
    {"name": 1.3, "mass_t": 0.7, "x_m": 1.2, "y_m": 1.2, "z_m": 1.1, "cog_m": 1.6, "axles_x_m": 1.6},
    {"name": 1.3, "points_per_side": 1, "point_strength_kn": 1, "point_aperture_mm": 1},
    {"name": 1.3, "lashings_per_side": 1, "lashing_gear": 2, "to_vertical_deg": 1, "to_length_deg": 1.3},
)
CONFIRMED = [field for field in Securing.model_fields if field.startswith(("is_", "has_"))]


def chapter(report: Report) -> Chapter:
    plan = report.plan
    sections = [Section(row.name, row_blocks(report, row)) for row in plan.container_rows]
    sections.append(Section(report.say(_("Vehicles")), [vehicle_table(report, widths) for widths in VEHICLE_TABLES]))
    shared = Facts("", facts(report, plan.securing, "gear", *CONFIRMED))
    if plan.units:
        sections.append(Section(report.say(_("Arrangements on board")), [shared, confirmations(report)]))
    return Chapter(report.say(_("Containers and vehicles")), sections)


def entered(report: Report, part: Part, field: str) -> str:
    """As `Report.given`, but the names of gear are never taken for terms."""
    content = getattr(part, field)
    if field.endswith("_gear") and content:
        return report.names([content] if isinstance(content, str) else content)
    return report.given(part, field)


def facts(report: Report, part: Part, *left_out: str) -> list[tuple[str, str]]:
    fields = [field for field, content in part if content is not None and field not in left_out]
    return [
        (report.say(part.title_of(field)), entered(report, part, field))
        if field.endswith("_gear")
        else report.fact(part, field)
        for field in fields
    ]


def row_blocks(report: Report, row: ContainerRow) -> list[Block]:
    """Its facts, and its masses as they are seen from aft."""
    stacks = range(row.columns)[::-1]
    columns = [report.text_column(_("Tier"), 1.5), report.column(_("Height"), "m")]
    columns += [report.column(_("Stack {number}").format(number=k + 1), "t") for k in stacks]
    rows = [
        [
            Cell(tier.name),
            Cell(report.given(tier, "height_m"), is_number=True),
            *(Cell(exact(tier.masses_t[k]) if tier.masses_t else NOTHING, is_number=True) for k in stacks),
        ]
        for tier in row.tiers[::-1]
    ]
    note = _("The containers' masses, looking forward. Stack 1 is to starboard.")
    return [Facts("", facts(report, row, "name", "tiers")), Table("", columns, rows, report.say(note))]


def vehicle_table(report: Report, widths: dict[str, float]) -> Table:
    words = "name", "lashing_gear"
    columns = [
        report.text_column(Vehicle.title_of(field), width)
        if field in words
        else report.column(Vehicle.title_of(field), unit_of(field), width)
        for field, width in widths.items()
    ]
    rows = [
        [Cell(entered(report, vehicle, field), is_number=field not in words) for field in widths]
        for vehicle in report.plan.vehicles
    ]
    return Table("", columns, rows)


def confirmations(report: Report) -> Table:
    securing = report.plan.securing
    due = {check.id: check.clause for check in report.result.checks}
    rows = [
        [Cell(report.say(securing.title_of(field))), Cell(due[id]), Cell(report.given(securing, field))]
        for field in CONFIRMED
        if (id := f"securing.{field}") in due
    ]
    headings = (_("Requirement"), 5), (_("Clause"), 3), (_("Confirmed by the designer"), 1.4)
    return Table("", [report.text_column(*heading) for heading in headings], rows)
