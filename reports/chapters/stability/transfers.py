"""Loading and discharge, stage by stage."""

from reports.blocks import Block, Chapter, Facts, Figure, Section
from reports.chapters.curve_tables import curve_table
from reports.chapters.inputs import facts_of, fills
from reports.drawings.plot import plot
from reports.report import Report
from reports.words import _
from rules_core.plan.schema import Transfer


def chapter(report: Report) -> Chapter:
    sections = [Section(c.name, _transfer(report, c.name, c.transfer)) for c in report.plan.conditions if c.transfer]
    return Chapter(report.say(_("Loading and discharge")), sections)


def _transfer(report: Report, name: str, transfer: Transfer) -> list[Block]:
    ballast = [
        (report.say(transfer.title_of(field)), fills(report, given))
        for field in ("tank_fill_ashore", "tank_fill_boarded")
        if (given := getattr(transfer, field)) is not None
    ]
    blocks: list[Block] = [Facts(report.say(_("Transfer")), facts_of(report, transfer) + ballast)]
    stages, ramp = report.curve("transfer.stages", name), report.curve("transfer.ramp", name)
    if stages is None:
        return blocks
    views = [plot(report, stages, ["d_A", "d_F"], report.say(_("Draughts")), height_mm=42)]
    views += [plot(report, ramp, ["s"], report.say(_("Step at the quay")), height_mm=38)] if ramp else []
    if any(series.symbol == "M_h" for series in stages.ys):
        views.append(plot(report, stages, ["M_h", "M_s"], report.say(_("Still-water bending moments")), height_mm=42))
    note = _('Stage 1 has the cargo ashore. The worst stages are assessed in full, under names such as "{name} #5".')
    blocks += [
        curve_table(report, stages, report.say(_("Stages"))),
        Figure("", views, report.say(note.format(name=name))),
    ]
    return [*blocks, curve_table(report, ramp, titled=True)] if ramp else blocks
