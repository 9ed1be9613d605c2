"""The strength of the hull girder and of the deck."""

from collections.abc import Iterator

from reports.blocks import Block, Cell, Chapter, Facts, Prose, Table
from reports.chapters.direct import stresses
from reports.chapters.dock.tables import checks_table, compared
from reports.chapters.inputs import facts_of
from reports.chapters.semi_submersible.tables import UNTITLED, Manual, chapter_of, closest, curves_of, matrix, plotted
from reports.figures import exact
from reports.report import present
from reports.words import _
from rules_core.plan.fields import unit_of

GREATEST = "girder.hogging_moment", "girder.sagging_moment", "girder.still_water_shear"
PLOTS = {"girder.moment": _("Still-water bending moment"), "girder.shear_force": _("Still-water shear force")}
DIRECT = "direct.deck_shear", "direct.deck_equivalent"


def chapter(report: Manual) -> Chapter:
    sections = (_("Longitudinal strength"), _girder(report)), (_("Deck load"), _deck(report))
    contours = ((section.title, section.blocks) for section in stresses.chapter(report).sections)
    return chapter_of(report, _("Hull strength"), *sections, (_("Direct calculation"), _direct(report)), *contours)


def _girder(report: Manual) -> Iterator[Block]:
    plan = report.plan
    if table := plan.vessel.permissible:
        given = {field: column for field, column in table if column}
        columns = [report.column(table.title_of(field), unit_of(field)) for field in given]
        rows = [[Cell(exact(number), is_number=True) for number in row] for row in zip(*given.values(), strict=True)]
        yield Table(report.say(plan.vessel.title_of("permissible")), columns, rows)
    names = [part.name for part in (*plan.conditions, *plan.operations)]
    yield matrix(report, _("Greatest values"), GREATEST, {name: (name, None, None) for name in names})
    yield checks_table(report, _("Closest to the permissible curves"), compared(report, *PLOTS))
    for name in names:
        for id, title in PLOTS.items():
            yield from (
                plotted(report, curve, f"{name} · {report.say(title)}", height_mm=45)
                for curve in curves_of(report, id, name)
            )


def _deck(report: Manual) -> Iterator[Block]:
    yield Facts(report.say(_("Cargo deck")), facts_of(report, report.plan.vessel.deck, "permitted_load_t_m2"))
    yield from closest(report, "deck.load")


def _direct(report: Manual) -> Iterator[Block]:
    structure = report.plan.vessel.deck.structure
    if (size := report.step("direct.freedoms")) is None:
        return
    yield Facts(report.say(_("Deck structure")), facts_of(report, structure))
    for field in ("longitudinals", "web_frames"):
        yield Facts(report.say(structure.title_of(field)), facts_of(report, getattr(structure, field)))
    model = report.result.steps[size]
    yield Prose(f"{report.say(model.title)}: {exact(model.value)}", "note")
    steps = present(row.step for row in report.result.quantities if row.id in DIRECT)
    found = [(step, report.result.steps[step]) for step in steps]
    rows = [
        [Cell(report.say(its.title)), report.cell(step), Cell(report.say(its.note or UNTITLED))] for step, its in found
    ]
    columns = [
        report.text_column(_("Member"), 3),
        report.column(_("Stress"), "N/mm2"),
        report.text_column(_("Place"), 4),
    ]
    yield Table("", columns, rows)
    yield from closest(report, *DIRECT, tabulated=steps)
