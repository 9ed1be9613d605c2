"""A proposal's bill of materials and pumping schedules: as tables, and as an Excel workbook."""

from dataclasses import dataclass
from io import BytesIO

from openpyxl import Workbook

from reports.words import VERDICTS, _
from reports.workbook import Value, _append, _headings, _widen
from rules_core.design.proposal import Proposal, Schedule


@dataclass(frozen=True)
class Listing:
    title: str
    headings: list[str]
    rows: list[list[Value]]
    note: str = ""


def bill_of_materials(proposal: Proposal, language: str) -> Listing:
    headings = (
        _("Cargo"),
        _("Material"),
        _("Number"),
        _("Length in all (m)"),
        _("Mass in all (kg)"),
        _("Load on each (kN)"),
    )
    rows: list[list[Value]] = [
        [
            each.cargo,
            each.description[language],
            each.count,
            *(_to(1, n) for n in (each.length_m, each.mass_kg, each.load_kn)),
        ]
        for each in proposal.materials
    ]
    note = _(
        "Lengths are from point to point. The load is the safe working load, or for a pier the greatest that it bears."
    )
    return Listing(_("Bill of materials")[language], [each[language] for each in headings], rows, note[language])


def pumping_schedule(schedule: Schedule, language: str) -> Listing:
    tanks = list(dict.fromkeys(name for step in schedule.steps for name, fill in step.tank_fill.items() if fill))
    headings = [
        *(_("Stage"), _("Travel (m)"), _("Aboard (%)")),
        *(_("{tank} (%)").format(tank=name) for name in tanks),
        *(_("Pumped (m³)"), _("Pumping (min)"), _("Deck above quay (m)")),
    ]
    rows: list[list[Value]] = [
        [
            *(step.stage, _to(1, step.travel_m), round(100 * step.share_aboard)),
            *(_to(1, 100 * step.tank_fill.get(name, 0)) for name in tanks),
            _to(1, sum(abs(volume) for volume in step.pumped_m3.values())),
            *(_to(1, step.duration_min), _to(2, step.ramp_step_m)),
        ]
        for step in schedule.steps
    ]
    title = _("Pumping schedule: {condition}").format(condition=schedule.condition)
    note = _("Each row gives the fills at that stage, and the pumping that leads to it from the stage before.")
    return Listing(title[language], [each[language] for each in headings], rows, note[language])


def _to(decimals: int, number: float | None) -> float | None:
    return None if number is None else round(number, decimals) + 0.0


def materials_xlsx(proposal: Proposal, language: str) -> bytes:
    workbook = Workbook()
    workbook.properties.creator = "Keelblock"
    sheet, bill = workbook.worksheets[0], bill_of_materials(proposal, language)
    sheet.title = bill.title
    _widen(sheet, [22, 60, 10, 16, 16, 18])
    _headings(sheet, bill.headings)
    verdict = _("The assessment's verdict on the proposal: {verdict}").format(verdict=VERDICTS[proposal.verdict])
    notes = [bill.note, verdict[language], *(proviso[language] for proviso in proposal.provisos)]
    rows: list[list[Value]] = [*bill.rows, []]
    rows.extend([note] for note in notes)
    for row in rows:
        _append(sheet, row)
    for number, schedule in enumerate(proposal.schedules, start=1):
        listing = pumping_schedule(schedule, language)
        sheet = workbook.create_sheet(_("Pumping {number}").format(number=number)[language])
        _widen(sheet, [16] * len(listing.headings))
        _append(sheet, [listing.title])
        _headings(sheet, listing.headings)
        rows = [*listing.rows, [], [listing.note]]
        for row in rows:
            _append(sheet, row)
    workbook.save(file := BytesIO())
    return file.getvalue()
