"""The loads on the hull girder: those that the rule sets, and each condition's curves."""

from reports.blocks import Block, Chapter, Figure, Section, Working
from reports.chapters.comparison import by_condition
from reports.chapters.strength.tables import values_table
from reports.drawings.plot import plot
from reports.report import Report
from reports.words import CASES, _

RULE_LOADS = ("block_coefficient", "least_moment", "wave_moment", "wave_shear", "wave_height")
PEAKS = ("displacement", "lcg", "girder.hogging_moment", "girder.sagging_moment", "girder.still_water_shear")
# Each plot's curve, title, height in mm and series. Design values stand apart, so that they do not flatten the rest.
PLOTS = (
    ("girder.load_curve", _("Weight and buoyancy"), 42, ("w", "b")),
    ("girder.shear_curve", _("Shear force"), 46, ("F_s", "F_h", "F_t", "F_d")),
    ("girder.moment_curve", _("Bending moment, hogging positive"), 46, ("M_s", "M_h", "M_t")),
    ("girder.moment_curve", _("Design moments, beside that in still water"), 42, ("M_s", "M_dh", "M_ds")),
)


def chapter(report: Report) -> Chapter:
    steps = report.steps(f"girder.{id}" for id in RULE_LOADS)
    rule_loads: list[Block] = [values_table(report, _("Greatest values along the length"), steps), Working("", steps)]
    peaks: list[Block] = list(by_condition(report, _("Greatest values along the length"), PEAKS, report.conditions))
    return Chapter(
        report.say(_("Loads on the hull girder")),
        [
            Section(report.say(_("Loads set by the rule")), rule_loads),
            Section(report.say(_("Still water")), peaks),
            *_standard_wave(report),
            *(Section(name, _curves(report, name)) for name in report.conditions),
        ],
    )


def _standard_wave(report: Report) -> list[Section]:
    wave = report.steps(f"girder.standard_wave_{id}" for id in ("height", "length", "heading"))
    ids = [f"girder.standard_wave_{id}" for id in ("hogging", "sagging", "shear", "torque")]
    voyages = [condition.name for condition in report.plan.conditions if condition.is_under_way]
    blocks: list[Block] = [
        Working("", wave),
        *by_condition(report, _("Greatest values along the length"), ids, voyages),
    ]
    return [Section(report.say(CASES["standard_wave"]), blocks)] if wave else []


def _curves(report: Report, condition: str) -> list[Block]:
    views = [
        plot(report, curve, symbols, report.say(title), height_mm=height)
        for id, title, height, symbols in PLOTS
        if (curve := report.curve(id, condition))
    ]
    note = _(
        "Weight is averaged over hundredths of the length. Design values hold the rule's minimum and, under way, "
        "its wave load. Crest and trough are those of the design wave, amidships."
    )
    return [Figure("", views, report.say(note))] if views else []
